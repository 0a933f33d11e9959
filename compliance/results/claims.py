"""What a submitted calculation states, set beside what the rules give."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

Figure = float | str | bool
ClaimStatus = Literal["agrees", "follows", "differs", "not computed"]
Effect = Literal["safer", "less safe", "none"]


@dataclass(frozen=True)
class AuditedClaim:
    """Numbers are in `unit`, and a check's are utilisations."""

    name: str
    kind: Literal["value", "check"]
    title: str
    code: str
    clause: str
    load: str | None  # the one that it was compared under; None for a value that no load changes
    printed: str  # as the design file has it
    claimed: Figure
    computed: Figure | None  # None where there is no finite value
    unit: str
    status: ClaimStatus
    tolerance: float  # a share of the computed value
    from_claims: Figure | None = None  # what the earlier claims give, where they matter
    rests_on: tuple[str, ...] = ()  # those claims
    looks: Effect | None = None  # how a departure makes the design look
    cause: str = ""
    remark: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "rests_on": list(self.rests_on)}


def first_departure(claims: Iterable[AuditedClaim]) -> AuditedClaim | None:
    """Of claims in the order of calculation."""
    return next((claim for claim in claims if claim.status == "differs"), None)
