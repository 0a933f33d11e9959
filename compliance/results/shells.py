"""What the shell model of a member gives back."""

from dataclasses import dataclass, field
from typing import Any

from compliance.solvers.registry import Floats


@dataclass(frozen=True)
class ShellRow:
    """One quantity in the three models. None stands where a model has none."""

    title: str
    unit: str
    continuum: float | None
    frame: float | None
    shell: float | None


@dataclass(frozen=True)
class ShellPicture:
    """Places are in mm: along the member, up the page and into it."""

    title: str
    unit: str
    faces: Floats  # (faces, 4, 3)
    values: Floats  # one for each face
    bars: Floats  # (bars, 2, 3)
    moved_faces: Floats | None = None  # a mode's movements of the same points, of which the largest is 1
    moved_bars: Floats | None = None


@dataclass(frozen=True)
class ShellModel:
    """With a `reason` it has no results: the member was not modelled, or the solver failed."""

    load: str | None
    reason: str = ""
    solver: str = ""
    elements: int = 0
    mode: str = ""  # what buckles in the lowest one
    rows: tuple[ShellRow, ...] = ()
    notes: tuple[str, ...] = ()  # what the model takes for granted, or leaves out
    pictures: tuple[ShellPicture, ...] = field(default=(), repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        if self.reason:
            return {"load": self.load, "reason": self.reason}
        own = {"load": self.load, "solver": self.solver, "elements": self.elements, "mode": self.mode}
        return own | {"rows": [dict(vars(row)) for row in self.rows], "notes": list(self.notes)}
