"""What a search for the lightest section gives back."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

Outcome = Literal["pass", "fail", "incomplete", "refused"]


@dataclass(frozen=True)
class Candidate:
    """A member with one entry of the catalogue. It is `refused` where a design file could not state it."""

    designation: str
    measure: float  # what the search makes least
    verdict: Outcome
    utilisation: float | None
    check: str | None  # the id of the one that governs
    reason: str  # why it does not pass


@dataclass(frozen=True)
class Size:
    status: Literal["found", "nothing passes", "not sized"]
    input: str | None = None  # the key of the member that was searched
    stated: str | None = None  # the design's own designation
    families: tuple[str, ...] = ()
    candidates: int = 0
    least: str | None = None  # the name of the value that is made least
    unit: str = ""
    chosen: Candidate | None = None
    lighter: Candidate | None = None  # the next below the chosen one
    nearest: Candidate | None = None  # where nothing passes
    remarks: tuple[str, ...] = ()

    @property
    def heading(self) -> str:
        if self.chosen:
            return f"Lightest {self.input} that passes: {self.chosen.designation}"
        return f"No {self.input} passes" if self.status == "nothing passes" else "Not sized"

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"families": list(self.families), "remarks": list(self.remarks)}
