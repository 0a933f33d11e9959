"""What the search for a member's capacity gives back."""

from dataclasses import dataclass, field
from typing import Any

from compliance.results.checks import CheckResult, Verdict


@dataclass(frozen=True)
class Trial:
    """A member under one value of a varied load."""

    value: float
    verdict: Verdict
    utilisation: float | None
    reason: str = ""  # why it is incomplete
    check: CheckResult | None = None  # the one that governs, unless it is incomplete


@dataclass(frozen=True)
class Capacity:
    """The largest load below which everything passes. With no unit, it is a factor on the design's loads."""

    value: float | None  # None where nothing passes, or nothing fails
    unit: str
    varied: tuple[str, ...]  # the keys of the loads
    stated: float | None  # the value that gives the design's own loads, unless that is zero
    checked_at: float  # the value that the member's checks belong to
    limited_by: CheckResult | None  # the check that fails first
    remarks: tuple[str, ...]
    trials: tuple[Trial, ...] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        shown = {key: value for key, value in vars(self).items() if key != "trials"}
        limited_by = self.limited_by.id if self.limited_by else None
        return shown | {"varied": list(self.varied), "limited_by": limited_by, "remarks": list(self.remarks)}
