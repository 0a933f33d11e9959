"""One table of text cells, and what a workbook says of a cell beside its text."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from compliance.files.errors import MOST_FAULTS, Fault, InputError, Place

HEAD_ROWS = 100  # a header is looked for this far down
MOST_CELLS = 20_000_000  # of a worksheet, which is held as a full rectangle

Row = tuple[int, list[str]]  # the row's number, counted from 1, and its stripped cells


class Figure(str):
    """A workbook's number. Its point is a decimal point, whatever the text cells have."""


class Banner(str):
    """A cell merged across rows that hold nothing else."""


class Broken(str):
    """A cell that a workbook holds no value for: an error such as #REF!, or else `UNCALCULATED`."""


UNCALCULATED = Broken("=")


class Merge(NamedTuple):
    rows: range  # counted from 1
    columns: range  # counted from 0


class PlainText(NamedTuple):
    """UTF-8 in which each line is a row and a quotation mark only encloses a cell, so that all parsers agree."""

    source: Path | bytes
    width: int  # no row has more cells


@dataclass
class Sheet:
    """A text file is a single sheet without a name."""

    file: str
    name: str
    read: Callable[[], Iterator[Row]]
    separator: str = ""
    plain_text: PlainText | None = None
    streamed: bool = False  # it is never in memory as a whole
    code_page: str = ""  # where it had to be inferred
    hidden: bool = False
    merges: Callable[[], list[Merge]] = list

    def __iter__(self) -> Iterator[Row]:
        """The rows that are not blank."""
        return (row for row in self.read() if any(row[1]))

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self, HEAD_ROWS))

    def body(self, header_row: int, unused: Collection[int] = ()) -> Iterator[Row]:
        """The rows under a header. A merged cell counts wherever it lies. A broken one is refused unless `unused`."""
        rows = (row for row in self if row[0] > header_row)
        if not self.name:
            return rows
        found = dict(rows)
        self._spread(found)
        self.refuse_broken(found.items(), unused)
        return iter(found.items())

    def refuse_broken(self, rows: Iterable[Row], unused: Collection[int] = ()) -> None:
        broken = (fault for row in rows for at, fault in self.broken_in(row).items() if at not in unused)
        if faults := list(islice(broken, MOST_FAULTS)):
            raise InputError(faults)

    def broken_in(self, row: Row) -> dict[int, Fault]:
        """By column."""
        return {at: self._broken(cell, row[0], at) for at, cell in enumerate(row[1]) if type(cell) is Broken}

    def _spread(self, rows: dict[int, list[str]]) -> None:
        if not rows:
            return
        first, last, room = min(rows), max(rows), 2 * MOST_CELLS
        merges = [merge for merge in self.merges() if first <= merge.rows[0] <= last]
        lone = {number for number, cells in rows.items() if sum(map(bool, cells)) == 1} if merges else set()
        for down, across in merges:
            top = rows.get(down[0], [])
            value = top[across[0]] if across[0] < len(top) else ""
            covered = range(down.start, min(down.stop, last + 1))
            stands_alone = down[0] in lone and len(across) > 1 and not any(number in rows for number in covered[1:])
            if value and stands_alone and type(value) is not Broken:
                top[across[0]] = Banner(value)
                continue
            for number in covered:
                cells = rows.get(number, [])
                count = len(cells[across.start : across.stop])
                cells[across.start : across.stop] = [value] * count
                if (room := room - count - 1) < 0:
                    raise self.error("the merged cells overlap", down[0], "unmerge them")

    def _broken(self, cell: str, row: int, column: int) -> Fault:
        start = f"the cell {column_letters(column)}{row}"
        if cell == UNCALCULATED:
            hint = "open the workbook in a spreadsheet program, let it calculate, and save it"
            return Fault(f"{start} holds a formula with no stored value", self.place(row), hint)
        return Fault(f"{start} holds the error {cell}", self.place(row), "mend its formula, or type its value")

    @property
    def label(self) -> str:
        return f"{self.name} (hidden)" if self.hidden else self.name

    @property
    def notices(self) -> list[str]:
        """Of a sheet that is read."""
        if self.hidden:
            return [f"The sheet {self.name} is hidden, and is read like the others."]
        return [f"The text is not Unicode, and is read as {self.code_page}."] if self.code_page else []

    def place(self, row: int = 0) -> Place:
        return Place(f"{self.file}[{self.label}]" if self.name else self.file, row)

    def error(self, message: str, row: int = 0, hint: str = "") -> InputError:
        return InputError(Fault(message, self.place(row), hint))


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_number(letters: str) -> int:
    """Counted from 0."""
    return sum((ord(letter) - ord("A") + 1) * int(26**power) for power, letter in enumerate(reversed(letters))) - 1
