"""Forces that stand outside the table that is read: above it, beside it, among its notes or on another sheet."""

import re
from collections.abc import Collection, Sequence

import polars as pl

from compliance.inputs.tables.body import BEYOND
from compliance.inputs.tables.cells.sheet import Sheet, column_letters
from compliance.inputs.tables.layouts.headers import NUMBER, ROW_OF_NUMBERS, dimension_of, heading
from compliance.inputs.tables.layouts.recognition import Header
from compliance.inputs.tables.reading import Reading
from compliance.inputs.tables.types import COMPONENTS, REMARK_KEYS

FIRST = "first"  # the first column, where it has no other role: a note or a pasted line stands there
_SPLIT = "a comma in a name or a number may have split it in two"


def _is_like_forces(cells: Sequence[str], header: Header) -> bool:
    in_columns = (cells[at] if (at := header.columns[role]) < len(cells) else "" for role in header.components)
    return all(map(NUMBER.fullmatch, in_columns)) or any(re.search(ROW_OF_NUMBERS, cell[:500]) for cell in cells)


def near_miss(sheet: Sheet, read: Header) -> str:
    """What a sheet lacks, if it was probably meant as a table like the one that is `read`."""
    layout = read.layout
    # A program's other tables, such as its reactions, share some columns. A typed header may be further off.
    known, is_typed = layout.roles(), layout.axial is None
    for _, cells in sheet.head:
        headings = [heading(cell) for cell in cells if cell]
        roles, units = {known.get(each.name) for each in headings}, {dimension_of(each.unit) for each in headings}
        lacking, forces = [role for role in layout.keys if role not in roles], roles.intersection(COMPONENTS)
        near = len(forces) > 2 and (len(lacking) < 2 or (is_typed and "N" in forces))
        has_units = "load" in roles and {dimension_of("m"), dimension_of("kN")} <= units
        if near or (is_typed and (has_units or len(lacking) <= bool(forces))):
            return f"a column for {' and '.join(map(layout.label, lacking)) or 'each force'}"
    # Text pasted into one column has its numbers under its header.
    starts = [cells for at, (_, cells) in enumerate(sheet.head[:2]) if not at or sum(map(bool, cells)) == 1]
    return "a header, and a column for each number" if any(_is_like_forces(cells, read) for cells in starts) else ""


def refuse_forces_above(sheet: Sheet, header: Header, members: Collection[str]) -> None:
    for number, cells in sheet.head[: len(header.titles)]:
        numbers = [cell for cell in cells[1:] if NUMBER.fullmatch(cell)]
        if _is_like_forces(cells, header) or (cells[0] in members and len(numbers) > 1):
            hint = "move it under the header, or give each table a sheet of its own"
            raise sheet.error("this row looks like forces, but stands above the header", number, hint)


def spare_columns(sheet: Sheet, header: Header) -> dict[str, int]:
    """Those that hold nothing to check, and so must hold no numbers. The first may number the rows."""
    spare = [] if header.layout.two_header_rows else [at for at, each in enumerate(header.headings) if not each.text]
    spare += [at for at, each in header.unknown.items() if each.name in REMARK_KEYS and sheet.separator == ","]
    return {f"spare {at}": at for at in spare if at} | ({} if header.roles[0] else {FIRST: 0})


def refuse_strays(reading: Reading, spare: dict[str, int]) -> None:
    """Before any row is set aside as a note."""
    no_forces = pl.all_horizontal(pl.col(reading.header.components).is_null())
    for role in [FIRST, "member", "key"] if reading.count(no_forces) else ():
        hint = "it may have another separator, or stand in quotes as a whole"
        reading.refuse(
            no_forces & reading.matches(role, ROW_OF_NUMBERS), "this row of numbers is all in one cell", hint
        )
    for role, at in spare.items():
        if role != FIRST and reading.values(role):
            title, numbers = reading.header.headings[at].text, reading.matches(role, f"^{NUMBER.pattern}$")
            if title:
                reading.refuse(numbers, "the column of remarks holds a bare number", f"{_SPLIT}; if not, add a word")
            else:
                hint = f"give it one, or give each table a sheet of its own; or {_SPLIT}"
                reading.refuse(numbers, f"the column {column_letters(at)} has numbers but no header", hint)
                reading.ledger.notices.append(f"The column {column_letters(at)} has no header, and is not read.")
    reading.refuse(pl.col(BEYOND).is_not_null() & ~no_forces, "the row has more cells than the header", _SPLIT)
    beside = reading.matches(BEYOND, ROW_OF_NUMBERS)
    reading.refuse(beside, "the row has more cells than the header", "give each table a sheet of its own")
