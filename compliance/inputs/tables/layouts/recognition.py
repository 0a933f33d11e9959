"""Finds a sheet's header, its layout and the units of its columns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import zip_longest

from compliance.files.errors import Refusal
from compliance.inputs.tables.cells.sheet import Sheet
from compliance.inputs.tables.layouts.descriptions import Layout
from compliance.inputs.tables.layouts.headers import Heading, dimension_of, heading, stacked
from compliance.inputs.tables.types import COMPONENTS, ForceOptions
from compliance.language.units import parse_unit

QUANTITIES = {"x": "length", "N": "force", "Vy": "force", "Vz": "force", "T": "moment", "My": "moment", "Mz": "moment"}
USUAL_UNITS = {"length": "m", "force": "kN", "moment": "kNm"}
_GROUPS = {"force": r"force|kraft|krafte", "moment": r"moment"}
_PLANE_FRAMES = ({"Vy", "T", "Mz"}, {"Vz", "T", "My"}, {"T"})
_LIKE_A_FORCE = re.compile(r"([fvmq][xyzuvt123]|[npvm][xt]?)(ed|max|min)?|.*(axial|shear|moment|torsion|torque).*")


@dataclass
class Header:
    layout: Layout
    last_row: int
    lines: list[list[str]]  # the header's own rows
    titles: list[str]  # the rows above them
    headings: list[Heading]
    roles: list[str | None]  # of each column; None where it is not known
    columns: dict[str, int] = field(init=False)

    def __post_init__(self) -> None:
        self.columns = {role: index for index, role in enumerate(self.roles) if role}

    @property
    def lacking(self) -> list[str]:
        return [role for role in self.layout.keys if role not in self.columns]

    @property
    def components(self) -> list[str]:
        return [component for component in COMPONENTS if component in self.columns]

    @property
    def unknown(self) -> dict[int, Heading]:
        return {at: each for at, each in enumerate(self.headings) if self.roles[at] is None and each.name}

    @property
    def unknown_forces(self) -> dict[int, Heading]:
        forces = (dimension_of("kN"), dimension_of("kNm"), dimension_of("kNm2"))
        return {
            at: each
            for at, each in self.unknown.items()
            if dimension_of(each.unit) in forces or _LIKE_A_FORCE.fullmatch(each.name)
        }


def headers_in(sheet: Sheet, layouts: Iterable[Layout]) -> list[Header]:
    """For each layout, the first row that fits it, or else the row that comes nearest."""
    found = []
    for layout in layouts:
        known, nearest = layout.roles(), None
        for at in range(len(sheet.head)):
            header = _header_at(sheet, at, layout, known)
            if header and (nearest is None or len(header.lacking) < len(nearest.lacking)):
                nearest = header
            if nearest and not nearest.lacking:
                break
        found += [nearest] if nearest else []
    fitting = {header.layout.name for header in found if not header.lacking}
    return [header for header in found if header.layout.yields_to not in fitting]


def _header_at(sheet: Sheet, at: int, layout: Layout, known: dict[str, str]) -> Header | None:
    number, cells = sheet.head[at]
    headings, lines = list(map(heading, cells)), [cells]
    if not any(known.get(each.name) in COMPONENTS for each in headings):
        return None
    if layout.two_header_rows and at:
        lines.insert(0, sheet.head[at - 1][1])
        both = zip_longest(headings, stacked(*lines), fillvalue=heading(""))
        headings = [whole if whole.name in known else alone for alone, whole in both]
    titles = [" ".join(filter(None, cells)) for _, cells in sheet.head[: at + 1 - len(lines)]]
    roles = [known.get(each.name) for each in headings]
    if at + 1 < len(sheet.head):
        below = [cell.strip("[]() ") for cell in sheet.head[at + 1][1]]
        if any(dimension_of(cell) for cell, role in zip(below, roles, strict=False) if role in QUANTITIES):
            number = sheet.head[at + 1][0]
            lines.append(sheet.head[at + 1][1])
            units = below + [""] * len(headings)
            headings = [_with_unit(each, unit) for each, unit in zip(headings, units, strict=False)]
    return Header(layout, number, lines, titles, headings, roles)


def _with_unit(column: Heading, below: str) -> Heading:
    """Two units that differ make one that is not known, which is refused where the column is read."""
    differs = dimension_of(column.unit) and dimension_of(below) and parse_unit(column.unit) != parse_unit(below)
    return Heading(column.text, column.name, f"{column.unit} or {below}" if differs else column.unit or below)


def check_columns(sheet: Sheet, header: Header) -> list[str]:
    """Refuses a faulty header, and gives notices of the columns that may be left out."""
    sheet.refuse_broken(sheet.head[len(header.titles) :][: len(header.lines)])
    for role, index in header.columns.items():
        if header.roles.count(role) > 1:
            first, second = header.headings[header.roles.index(role)].text, header.headings[index].text
            hint = "delete one, or give each table a sheet of its own"
            raise sheet.error(f"the columns {first!r} and {second!r} both give {role}", header.last_row, hint)
    notices = []
    if missing := [component for component in COMPONENTS if component not in header.columns]:
        names = ", ".join(map(header.layout.label, missing))
        if set(missing) not in _PLANE_FRAMES:
            others = ", ".join(repr(each.text) for each in header.unknown.values())
            hint = "export all the components, or add a column of zeros" + (f" (not known: {others})" if others else "")
            raise sheet.error(f"the table has no column for {names}", header.last_row, hint)
        notices.append(f"The table has no column for {names}: taken as zero, as in a plane frame.")
    if header.unknown:
        notices.append(f"Columns not read: {', '.join(each.text for each in header.unknown.values())}.")
    return notices


def units_of(sheet: Sheet, header: Header, options: ForceOptions) -> dict[str, str]:
    """The unit of each numeric column. The options may fill a gap, but never overrule the file."""
    given = dict(options.units)
    implied = {"moment": f"{given['force']}·{given['length']}"} if {"force", "length"} <= given.keys() else {}
    units = {}
    for role, quantity in QUANTITIES.items():
        if role not in header.columns:
            continue
        column = header.headings[header.columns[role]]
        unit = column.unit or _group_unit(header, quantity) or (implied | given).get(quantity)
        if not unit:
            hint = "state them beside the file, for example units: {force: kN, length: m}"
            raise sheet.error(f"the table gives no units for {column.text!r}", header.last_row, hint)
        try:
            stated = parse_unit(unit)
        except Refusal as refusal:
            raise sheet.error(f"the column {column.text!r} {refusal.message}", header.last_row, refusal.hint) from None
        if stated.dimension != dimension_of(USUAL_UNITS[quantity]):
            raise sheet.error(f"the column {column.text!r} needs a unit of {quantity}, not {unit}", header.last_row)
        if quantity in given and parse_unit(given[quantity]) != stated:
            message = f"the column {column.text!r} is in {unit}, but units gives {quantity} in {given[quantity]}"
            raise sheet.error(message, header.last_row, "give units only where the file states none")
        units[role] = unit
    return units


def _group_unit(header: Header, quantity: str) -> str:
    groups = map(heading, header.lines[0]) if header.layout.two_header_rows and quantity in _GROUPS else ()
    return next((group.unit for group in groups if re.match(_GROUPS[quantity], group.name)), "")
