"""The rules that a result rests on: those not confirmed, and the national choices."""

from dataclasses import dataclass
from typing import Literal

ChoiceStatus = Literal["set", "confirmed", "not known", "recommended"]


@dataclass(frozen=True)
class Unconfirmed:
    """A rule that the result rests on and whose source was not seen."""

    name: str
    title: str
    code: str
    clause: str
    doubt: str


@dataclass(frozen=True)
class NationalChoice:
    """A national choice that the result rests on. One that is `not known` under an annex is taken as recommended."""

    name: str  # of the rule
    title: str
    status: ChoiceStatus
    by: str  # the annex or the office rules that set or confirmed it
    code: str
    clause: str
    source: str
    unconfirmed: str
    values: tuple[str, ...]  # the names under which the result shows it
