"""Sections, materials and lengths from the model sheets of SAF, RFEM and ETABS workbooks."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from compliance.files.errors import Fault, InputError, Refusal
from compliance.inputs.tables.cells.sheet import Sheet
from compliance.inputs.tables.layouts.headers import dimension_of, heading, plain, stacked
from compliance.inputs.tables.types import ModelMember
from compliance.language.units import parse_quantity

_VARYING = "its section varies along it in the analysis model"
_CURVED = "it is not straight in the analysis model"


@dataclass(frozen=True)
class Record:
    """A row whose cells are looked up by their plain header. A column that is not there reads as empty."""

    sheet: str
    row: int
    cells: dict[str, str]
    units: dict[str, str]
    broken: dict[str, Fault] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        if name in self.broken:
            raise InputError(self.broken[name])
        return self.cells.get(name, "")

    def quantity(self, name: str) -> str:
        return f"{self[name]} {self.units[name]}".strip() if self[name] else ""


_NOTHING = Record("", 0, {}, {})


def records(book: list[Sheet], title: str, key: str, *, two_rows: bool = False) -> Iterator[Record]:
    """The rows of the sheets whose name matches `title`, under the header that holds `key`."""
    for sheet in book:
        if not re.fullmatch(title, plain(sheet.name), re.IGNORECASE):
            continue
        for at, (_, cells) in enumerate(sheet.head[:-1]):
            below = sheet.head[at + 1][1]
            headings = stacked(cells, below) if two_rows else list(map(heading, cells))
            names = [each.name for each in headings]
            if key not in names:
                continue
            unit_row = not two_rows and not below[names.index(key)]
            units = dict(zip(names, below if unit_row else (each.unit for each in headings), strict=False))
            for number, row in sheet.body(sheet.head[at + (two_rows or unit_row)][0], unused=range(len(cells))):
                if row[names.index(key)]:
                    broken = {names[column]: fault for column, fault in sheet.broken_in((number, row)).items()}
                    yield Record(sheet.name, number, dict(zip(names, row, strict=False)), units, broken)
            break


def _by(book: list[Sheet], title: str, key: str, *, two_rows: bool = False) -> dict[str, Record]:
    return {record[key]: record for record in records(book, title, key, two_rows=two_rows)}


def saf_setting(book: list[Sheet], name: str) -> str:
    rows = (list(filter(None, cells)) for sheet in book if plain(sheet.name) == "model" for _, cells in sheet.head)
    return next((cells[1] for cells in rows if len(cells) > 1 and plain(cells[0]) == plain(name)), "")


def model_of(book: list[Sheet]) -> dict[str, ModelMember]:
    return _saf(book) or _rfem(book) or _etabs(book)


def _name(text: str) -> str:
    """`IPE 200 | -- | British Steel` names its source after the bar."""
    return text.split("|")[0].strip()


def _saf(book: list[Sheet]) -> dict[str, ModelMember]:
    sections, materials = _by(book, "StructuralCrossSection", "name"), _by(book, "StructuralMaterial", "name")
    nodes = _by(book, "StructuralPointConnection", "name")
    members = {}
    for name, member in _by(book, "StructuralCurveMember", "name").items():
        section = sections.get(member["crosssection"], _NOTHING)
        # Only a catalogue name is taken: programs write wrong section properties into these files.
        described = f"{section['shape']} {section['parameters']}".strip()
        catalogued = plain(section["crosssectiontype"]) == "manufactured"
        straight = plain(member["segments"]) in ("line", "")
        stated = member.quantity("length") if member["length"].strip("0.,") else ""
        members[name] = ModelMember(
            section=_name(section["profile"]) if catalogued else described,
            material=materials.get(section["material"], _NOTHING)["quality"],
            length=stated or (_distance(member["nodes"], nodes) if straight else ""),
            sheet=member.sheet,
            row=member.row,
            doubts=(_VARYING,) * bool(member["arbitrarydefinition"]) + (_CURVED,) * (not straight),
        )
    return members


def _distance(listed: str, nodes: dict[str, Record]) -> str:
    ends = [nodes.get(name.strip(), _NOTHING) for name in listed.split(";")]
    try:
        points = [[parse_quantity(end.quantity(f"coordinate{axis}"), "m") for axis in "xyz"] for end in ends]
    except Refusal:
        return ""
    return f"{math.dist(*points):.1f} mm" if len(points) == 2 else ""


def _rfem(book: list[Sheet]) -> dict[str, ModelMember]:
    sections = _by(book, "sections", "sectionno", two_rows=True)
    materials = _by(book, "materials", "materialno", two_rows=True)
    members = {}
    for name, member in _by(book, "members", "memberno", two_rows=True).items():
        section = sections.get(member["sectionstarti"], _NOTHING)
        material = materials.get(section["material"].split(" ")[0], _NOTHING)
        uniform = plain(member["sectiondistribution"]) in ("uniform", "")
        members[name] = ModelMember(
            section=_name(section["sectionname"]),
            material=_name(material["materialname"]),
            length=member.quantity("lengthl"),
            sheet=member.sheet,
            row=member.row,
            doubts=() if uniform else (_VARYING,),
        )
    return members


def _etabs(book: list[Sheet]) -> dict[str, ModelMember]:
    sections = _by(book, "frame(sec(tion)?)?prop.*summary", "name")
    members = {}
    for name, member in _by(book, "frameassign.*summary", "uniquename").items():
        # The forces belong to the section that was analysed, whatever the design module chose later.
        section = sections.get(member["analysissection"], _NOTHING)
        members[name] = ModelMember(
            section=member["analysissection"],
            material=section["material"],
            length=member.quantity("length") if dimension_of(member.units.get("length", "")) else "",
            sheet=member.sheet,
            row=member.row,
            doubts=(_VARYING,) * ("nonprismatic" in plain(section["shape"])),
        )
    return members
