"""What the table readers take and give."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from compliance.files.errors import NOWHERE, Place
from compliance.files.text_files import NO_CLUES, Clues

if TYPE_CHECKING:
    import polars as pl

    from compliance.inputs.tables.cells.sheet import Sheet

COMPONENTS = ("N", "Vy", "Vz", "T", "My", "Mz")
AXIAL_SIGNS = ("tension-positive", "compression-positive")
# What offices call a column of free text.
REMARK_KEYS = ("remarks", "remark", "comments", "comment", "notes", "note", "description", "bemerkung", "bemerkungen")


@dataclass(frozen=True)
class ForceOptions:
    layout: str | None = None
    axial: str | None = None
    units: Mapping[str, str] = field(default_factory=dict)  # force, length, moment
    sheet: str | None = None
    only: Sequence[str] = ()
    place: Place = NOWHERE  # where the options were written, for faults in them
    clues: Clues = NO_CLUES


@dataclass
class Ledger:
    """What became of a file's sheets and rows, other than being used."""

    set_aside: Counter[str] = field(default_factory=Counter)  # reason: number of rows
    notices: list[str] = field(default_factory=list)
    doubts: dict[str, list[str]] = field(default_factory=dict)  # member: why it is incomplete
    gaps: list[str] = field(default_factory=list)  # why the project is
    title_rows: int = 0  # above the headers

    def leave_out(self, sheets: Sequence["Sheet"], what: str, cures: Mapping[str, str]) -> None:
        """Sheets that are not read. Those with a cure, by their names, look as if they were meant to be."""
        if sheets:
            self.notices.append(f"Sheets not read for {what}: {', '.join(sheet.label for sheet in sheets)}.")
        self.gaps += [
            f"the sheet {sheet.label} seems to hold {what}, but was not read: {cure}, or move it to another file"
            for sheet in sheets
            if (cure := cures.get(sheet.name))
        ]


@dataclass(frozen=True)
class ModelMember:
    """A member of the analysis model, as a user would type it. Empty text means that the file does not say."""

    section: str = ""
    material: str = ""
    length: str = ""
    sheet: str = ""
    row: int = 0
    doubts: tuple[str, ...] = ()  # why a check of it as a straight, uniform member is incomplete


@dataclass(frozen=True)
class Account:
    """How a file was read."""

    file: str
    layout: str
    mapping: tuple[str, ...]
    units: dict[str, str]
    rows_used: int
    set_aside: dict[str, int]  # reason: number of rows
    notices: tuple[str, ...]
    gaps: tuple[str, ...] = ()
    title_rows: int = 0


@dataclass(frozen=True)
class ForceTable:
    """Internal forces in N and mm: compression and sagging positive, y the major axis, Vz = dMy/dx, Vy = dMz/dx.

    `rows` has member, load and sheet (categorical), x or else fraction, the six components, bound (null for a
    simultaneous set, else "max" or "min" of each component on its own) and row. The rows are in no particular order.
    """

    rows: "pl.DataFrame"
    shear_signs_known: bool
    account: Account
    doubts: dict[str, list[str]] = field(default_factory=dict)
    model: dict[str, ModelMember] = field(default_factory=dict)
