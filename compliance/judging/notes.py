"""What an assessment notes of a member, besides its utilisations. `sentences` puts a note into words."""

from dataclasses import dataclass

from compliance.results.sources import NationalChoice, Unconfirmed
from compliance.rulebook.graph import Node
from compliance.rulebook.reading.definitions import Branch


@dataclass(frozen=True)
class Gap:
    """Something was not verified, so the member cannot pass."""


@dataclass(frozen=True)
class NoValue(Gap):
    node: Node
    branch: Branch


@dataclass(frozen=True)
class LimitNotMet(Gap):
    limit: Node
    tested: bool


@dataclass(frozen=True)
class UnverifiedAction(Gap):
    key: str
    title: str


@dataclass(frozen=True)
class NotFinite:
    """The possible cause of a check that has no value."""

    name: str


@dataclass(frozen=True)
class Read:
    """An input or an override was needed."""

    name: str


@dataclass(frozen=True)
class Assumed:
    assumption: str
    name: str


@dataclass(frozen=True)
class Doubted:
    """The result rests on a default whose other reading is to be tried."""

    flag: Node


@dataclass(frozen=True)
class Compared:
    ratio: Node


@dataclass(frozen=True)
class NotChecked:
    subject: str


@dataclass(frozen=True)
class Warned:
    """A limit that only warns does not hold, or could not be tested."""

    limit: Node
    tested: bool


@dataclass(frozen=True)
class PassesByDefault:
    flag: Node
    utilisation: float
    otherwise: float


Note = Gap | NotFinite | Read | Assumed | Doubted | Compared | NotChecked | NationalChoice | Unconfirmed
