"""What the verdict needs to know of a member beyond its columns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from compliance.results.checks import LoadSource


@dataclass(frozen=True)
class Subject:
    name: str
    loads: Sequence[str | None]
    typed: Sequence[str] = ()  # the inputs that the design itself states
    reasons: Mapping[str, str] = field(default_factory=dict)  # for its overrides
    assumptions: Sequence[str] = ()
    not_verified: Sequence[str] = ()
    source_of: Callable[[int], LoadSource | None] | None = None  # by position in `loads`
    warnings: Sequence[str] = ()
    remarks: Sequence[str] = ()
