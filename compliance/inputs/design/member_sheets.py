"""A table with one member a row: which sheets hold members, and what each cell says."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.yaml_files import Entries, Items, Node, Text
from compliance.inputs.design.keys import Reading
from compliance.inputs.tables.cells.sheet import Banner, Figure, Row, Sheet
from compliance.inputs.tables.layouts.headers import TOTAL, dimension_of
from compliance.inputs.tables.types import REMARK_KEYS, Ledger
from compliance.language.decimal_marks import mark_of, settled
from compliance.language.numbers import Mark

MOST_MEMBERS = 200_000
_HEADER = re.compile(r"(.*?)\s*(?:[\[(]([^\[\]()]*)[\])])?", re.DOTALL)
_WORDS = re.compile(r"[A-Za-z]{4,}([_ ][A-Za-z]+)*")
_BARE_NUMBER = re.compile(r"[-+−–]?[\d.,][\d.,'’\s]*+([eE][-+]?\d+)?")
_NO_UNIT = re.compile(r"[-–—]?|text|units?:?", re.IGNORECASE)
_QUANTITY = re.compile(rf"{_BARE_NUMBER.pattern}(mm|cm|m)?")
# Only to recognise a sheet that was meant to be read.
_OTHER_WORDS = {
    **dict.fromkeys(("name", "mark", "pos", "pos.", "position", "id", "ref", "label"), "name"),
    **dict.fromkeys(("section", "size", "profile", "profil"), "section"),
    **dict.fromkeys(("length", "span", "l", "height"), "length"),
    **dict.fromkeys(("material", "grade", "steel"), "material"),
}
_LOAD_KEYS = frozenset(("load", "loadcase", "load_case", "combination"))


@dataclass(frozen=True)
class _Column:
    path: tuple[str, ...]
    unit: str

    @cached_property
    def key(self) -> str:
        return ".".join(self.path).casefold()

    @property
    def is_free_text(self) -> bool:
        return self.key in ("name", *REMARK_KEYS) or self.path[-1] == "reason"


@dataclass
class MemberTable:
    rows: list[tuple[Entries, Place]] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)


def read_member_table(sheets: Sequence[Sheet], file: str, top: Reading) -> MemberTable:
    """If a sheet is called Members, only those whose names start so are read."""
    tables = [(sheet, header) for sheet in sheets if (header := _header_row(sheet))]
    if not tables:
        hint = "a member table has a header such as name, material, section, length [m]"
        raise InputError(Fault("the table has no column called name", Place(file), hint))
    cure = "head its members' names with `name`"
    if any(sheet.name.strip().casefold() == "members" for sheet, _ in tables):
        tables = [each for each in tables if each[0].name.strip().casefold().startswith("members")]
        cure += " and start its own name with Members"
    table, before = MemberTable(), len(top.faults)
    for sheet, header in tables:
        table.ledger.notices += sheet.notices
        table.rows += _rows(sheet, header, table.ledger, top)
    if not table.rows and len(top.faults) == before:
        raise InputError(Fault("the table has no members under its header", Place(file)))
    keys = {key for sheet, header in tables for key in _keys(dict(sheet.head)[header])}
    unread = [sheet for sheet in sheets if all(sheet is not used for used, _ in tables)]
    shapes = {_shape(cells) for sheet, header in tables for number, cells in sheet.head if number > header}
    near = [
        sheet for sheet in unread if _nearly_fits(sheet, keys) or any(_is_like(row, shapes) for row in sheet.head[:1])
    ]
    table.ledger.leave_out(unread, "members", {sheet.name: cure for sheet in near})
    return table


def _keys(cells: Sequence[str]) -> set[str]:
    return {_column(cell).key for cell in cells if cell}


def _header_row(sheet: Sheet) -> int:
    """Zero where there is none. A force table's header is not one."""
    for number, cells in sheet.head:
        if len(keys := _keys(cells)) > 1 and "name" in keys:
            return 0 if keys & _LOAD_KEYS else number
    return 0


def _nearly_fits(sheet: Sheet, keys_read: set[str]) -> bool:
    for _, cells in sheet.head:
        if (keys := _keys(cells)) & _LOAD_KEYS and "x" in keys:
            return False
        known = {_OTHER_WORDS.get(key, key) for key in keys if key in keys_read or key in _OTHER_WORDS}
        if len(known) > 1 or keys >= keys_read - {"name"} > set():
            return True
    return False


def _column(header: str) -> _Column:
    header = " ".join(header.split())  # a long run of spaces would make the pattern slow
    key, unit = found.groups("") if (found := _HEADER.fullmatch(header)) else (header, "")
    parts = [part.strip() for part in key.split(".")]
    # Symbols such as I_y keep their case.
    path = [part.lower().replace(" ", "_") if _WORDS.fullmatch(part) else part for part in parts]
    if path[0] == "overrides" and len(path) > 3:
        path = [path[0], ".".join(parts[1:-1]), path[-1]]
    return _Column(("name",) if path == ["member"] else tuple(path), "" if unit.strip() == "-" else unit.strip())


def _columns(sheet: Sheet, header: int) -> dict[int, _Column]:
    titles = dict(sheet.head)[header]
    sheet.refuse_broken([(header, titles)])
    columns = {at: _column(title) for at, title in enumerate(titles) if title}
    paths = Counter(column.path for column in columns.values() if column.key not in REMARK_KEYS)
    if twice := next((path for path, count in paths.items() if count > 1), None):
        raise sheet.error(f"the column {'.'.join(twice)[:60]} is given twice", header, "keep one")
    return columns


def _take_units(sheet: Sheet, row: Row, columns: dict[int, _Column]) -> bool:
    """Whether this is a row of units, which then go to the columns."""
    texts = (cell.strip("[]() ") for cell in row[1])
    units = {at: text for at, text in enumerate(texts) if not _NO_UNIT.fullmatch(text)}
    if not units or any(at not in columns or columns[at].key == "name" or not dimension_of(units[at]) for at in units):
        return False
    for at, unit in units.items():
        if columns[at].unit not in ("", unit):
            message = f"the header gives {columns[at].key[:60]} in {columns[at].unit}, and the row under it in {unit}"
            raise sheet.error(message, row[0], "keep one")
        columns[at] = _Column(columns[at].path, unit)
    return True


def _why_no_member(cells: Sequence[str], name: str, header_lines: Sequence[Sequence[str]]) -> str:
    if cells in header_lines:
        return "repeated headers"
    if any(type(cell) is Banner for cell in cells):
        return "headings merged across the table"
    if not TOTAL.match(re.sub(r"(?i) (length|weight|mass).*", "", name)):
        return ""
    return "totals" if all(_BARE_NUMBER.fullmatch(cell) for cell in cells if cell and cell is not name) else ""


def _member_rows(sheet: Sheet, header: int, columns: dict[int, _Column], ledger: Ledger) -> list[Row]:
    name_at = next(at for at, column in columns.items() if column.key == "name")
    header_lines, rows = [dict(sheet.head)[header]], list[Row]()
    remarks = [at for at, column in columns.items() if column.key in REMARK_KEYS]
    for count, (number, cells) in enumerate(sheet.body(header, unused=remarks)):
        if len(rows) >= MOST_MEMBERS:
            raise sheet.error(f"the table has more than the limit of {MOST_MEMBERS:,} members", number)
        name = cells[name_at] if name_at < len(cells) else ""
        if not count and _take_units(sheet, (number, cells), columns):
            header_lines.append(cells)
        elif why := _why_no_member(cells, name, header_lines):
            ledger.set_aside[why] += 1
        elif name == header_lines[0][name_at] and len(_keys(cells) & _keys(header_lines[0])) > 1:
            raise sheet.error("this header differs from the first", number, "give each table a sheet of its own")
        elif any(cells):
            rows.append((number, cells))
    shapes = {_shape(cells) for _, cells in rows[:100]}
    for row in (row for row in sheet.head if row[0] < header):
        if _is_like(row, shapes):
            raise sheet.error("this row looks like a member, but stands above the header", row[0], "move it down")
        ledger.title_rows += 1
    return rows


def _is_like(row: Row, shapes: set[str]) -> bool:
    return (shape := _shape(row[1])) in shapes and "9" in shape and len(shape) > 2


def _shape(cells: Sequence[str]) -> str:
    return "".join("9" if _QUANTITY.fullmatch(cell) else "A" if cell else " " for cell in cells).rstrip()


def _rows(sheet: Sheet, header: int, ledger: Ledger, top: Reading) -> Iterator[tuple[Entries, Place]]:
    columns = _columns(sheet, header)
    rows = _member_rows(sheet, header, columns, ledger)
    written = {(at, cell) for _, cells in rows for at, cell in enumerate(cells) if cell and type(cell) is not Figure}
    numeric = ((columns[at], cell) for at, cell in written if at in columns and not columns[at].is_free_text)
    mark = mark_of((part for column, cell in numeric for part in _quantities(cell, column.unit)), sheet.separator)
    known: dict[tuple[int, type, str], Node] = {}
    for number, cells in rows:
        entries, place, before = Entries(), sheet.place(number), len(top.faults)
        for at, cell in enumerate(cells):
            if not cell:
                continue
            if (column := columns.get(at)) is None:
                top.fault(f"the cell {cell[:40]!r} has no header", place, "is there a stray separator in the row?")
            elif column.key in REMARK_KEYS and isinstance(earlier := entries.get(column.path[0]), Text):
                entries[column.path[0]] = Text(f"{earlier}; {cell}")
            else:
                try:
                    if (content := (at, type(cell), cell)) not in known:
                        known[content] = _cell(cell, column, mark)
                    _put(entries, column.path, known[content])
                except Refusal as refusal:
                    top.fault(f"{'.'.join(column.path)[:60]} {refusal.message}", place, refusal.hint)
        if sheet.separator == "," and (split := _split_number(cells, columns)):
            doubt = f"{split} may be one number, split at its comma"
            if len(cells) > max(columns) + 1:
                top.fault(doubt, place, "write a decimal point")
            ledger.notices.append(f"In row {number}, {doubt}. It is read as two cells, the second a remark.")
        if "name" not in entries:
            top.fault("the row has no name", place, "delete it, if it is a row of totals, units or notes")
        if len(top.faults) == before:
            yield entries, place


def _split_number(cells: Sequence[str], columns: dict[int, _Column]) -> str:
    """A comma in a number moves the rest of the row on, and a column of remarks hides that."""
    for at, cell in enumerate(cells):
        if at in columns and columns[at].key in REMARK_KEYS and _BARE_NUMBER.fullmatch(cell):
            return next((",".join(pair) for pair in pairwise(cells[1 : at + 1]) if all(map(str.isdigit, pair))), "")
    return ""


def _quantities(cell: str, unit: str) -> list[str]:
    """One, or those of a list such as `2; 4`."""
    parts = [part.strip() for part in cell.split(";")]
    parts = parts if all(part[:1].isdigit() for part in parts) else [cell]
    return [f"{part} {unit}" if unit and _BARE_NUMBER.fullmatch(part) else part for part in parts]


def _cell(cell: str, column: _Column, mark: Mark) -> Node:
    if column.is_free_text:
        return Text(cell)
    texts = [Text(text if type(cell) is Figure else settled(text, mark)) for text in _quantities(cell, column.unit)]
    return Items(texts) if texts[1:] else texts[0]


def _put(entries: Entries, path: Sequence[str], node: Node) -> None:
    inner: Node = entries
    for key in path[:-1]:
        inner = inner.setdefault(key, Entries()) if isinstance(inner, Entries) else None
    if not isinstance(inner, Entries) or inner.setdefault(path[-1], node) is not node:
        raise Refusal("is given both as a whole and by its keys", "keep one")
