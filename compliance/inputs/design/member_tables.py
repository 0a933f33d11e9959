"""The design's `members`: typed, in a table with one a row, or in an analysis model."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from compliance.files.errors import Fault, InputError, Place
from compliance.files.yaml_files import Entries, Items, Node, Text, place_of
from compliance.inputs.design.forces import Forces, path_in
from compliance.inputs.design.keys import Reading
from compliance.inputs.tables import ModelMember, read_model
from compliance.inputs.tables.cells import Sheet, read_sheets
from compliance.results.checks import passed_on

MOST_MEMBERS = 200_000
_HEADER = re.compile(r"(.*?)\s*(?:[\[(]([^\[\]()]*)[\])])?", re.DOTALL)
_WORDS = re.compile(r"[A-Za-z]{4,}([_ ][A-Za-z]+)*")
_BARE_NUMBER = re.compile(r"[-+−–]?[\d.,][\d.,'\s]*([eE][-+]?\d+)?")
_NAME_HEADERS = ("name", "member")


@dataclass
class Stated:
    """What the design says of one member, before the defaults."""

    entries: Entries
    place: Place
    typed: bool  # the design file itself names it
    model: ModelMember | None = None
    model_place: Place = field(default_factory=Place)  # as a result cites it, with no absolute path
    only_in_model: bool = False

    @property
    def name(self) -> str | None:
        return name.strip() if isinstance(name := self.entries.get("name"), str) else None


def stated_members(
    root: Entries, top: Reading, folder: Path, forces: Sequence[Forces]
) -> tuple[list[Stated], list[Path]]:
    """With the files that were read. A typed member that a table also has adds its keys to the table's."""
    listed, before = root.get("members"), len(top.faults)
    items: list[Node] = listed if isinstance(listed, Items) else [listed] if isinstance(listed, Text) else []
    models = {each.name: each for own in reversed(forces) for each in _from_model(own.table.model, own.path, own.name)}
    tabled, typed, files = list(models.values()) if "members" not in root else [], [], []
    for position, item in enumerate(items, 1):
        if isinstance(item, Entries):
            typed.append(Stated(item, item.place, typed=True))
        elif isinstance(item, Text) and Path(item).suffix:
            files.append(path := path_in(folder, item))
            try:
                tabled += _from_file(path, item.strip(), top)
            except InputError as error:
                top.faults += error.faults
        elif item is not listed:
            top.fault(f"member {position} must be a mapping", place_of(item, place_of(listed)))
    if not (tabled or typed) and len(top.faults) == before:
        hint = "start each with a dash, or give the path of a table"
        top.fault("members must list one member or more", root.key_place("members"), hint)
    by_name = _by_name(tabled, top)
    _by_name(typed, top)
    for each in typed:
        if row := by_name.get(each.name):
            row.entries, row.typed, row.only_in_model = _over(each.entries, row.entries), True, False
        else:
            tabled.append(each)
    for each in tabled:
        if each.model is None and (known := models.get(each.name)):
            each.model, each.model_place = known.model, known.model_place
    return tabled, files


def _by_name(members: Sequence[Stated], top: Reading) -> dict[str | None, Stated]:
    found: dict[str | None, Stated] = {}
    for each in members:
        if (name := each.name) is not None and found.setdefault(name, each) is not each:
            top.fault(f"two members are named {name[:60]}", place_of(each.entries["name"], each.place))
    return found


def _over(own: Entries, under: Entries, whole: Sequence[str] = ("section", "chord", "material")) -> Entries:
    merged = Entries({**own, **{key: node for key, node in under.items() if key not in own}})
    vars(merged).update(vars(own))
    for key, node in own.items():
        if isinstance(node, Entries) and isinstance(other := under.get(key), Entries) and key not in whole:
            merged[key] = _over(node, other, ("diagonal", "post"))
    return merged


def _from_model(model: Mapping[str, ModelMember], path: Path | None, written: str) -> Iterator[Stated]:
    files = str(path), passed_on(written)
    for name, member in model.items():
        place, cited = (Place(f"{file}[{member.sheet}]" if member.sheet else file, member.row) for file in files)
        yield Stated(Entries({"name": Text(name)}), place, False, member, cited, only_in_model=True)


def _from_file(path: Path, written: str, top: Reading) -> list[Stated]:
    sheets = read_sheets(path)
    if len(sheets) > 1 and (model := read_model(path)):
        return list(_from_model(model, path, written))
    tables = [(sheet, header) for sheet in sheets if (header := _header_row(sheet))]
    named = [each for each in tables if each[0].name.strip().casefold() == "members"]
    if not tables:
        hint = "a member table has a header such as name, material, section, length [m]"
        raise InputError(Fault("the table has no column called name", Place(str(path)), hint))
    members = [member for sheet, header in named or tables for member in _rows(sheet, header, top)]
    for sheet, _ in tables if named else ():
        if sheet is not named[0][0] and sheet.name.strip().casefold().startswith("members"):
            members += _rows(sheet, _header_row(sheet), top)
    if not members:
        raise InputError(Fault("the table has no members under its header", Place(str(path))))
    return members


def _header_row(sheet: Sheet) -> int:
    """Zero where there is none. A force table's header is not one."""
    for number, cells in sheet.head:
        keys = {_column(cell)[0][0].casefold() for cell in cells if cell}
        if len(keys) > 1 and keys.intersection(_NAME_HEADERS):
            return 0 if "load" in keys else number
    return 0


def _column(header: str) -> tuple[tuple[str, ...], str]:
    header = " ".join(header.split())  # a long run of spaces would make the pattern slow
    key, unit = found.groups("") if (found := _HEADER.fullmatch(header)) else (header, "")
    parts = [part.strip() for part in key.split(".")]
    # Symbols such as I_y keep their case.
    path = [part.lower().replace(" ", "_") if _WORDS.fullmatch(part) else part for part in parts]
    if path[0] == "overrides" and len(path) > 3:
        path = [path[0], ".".join(parts[1:-1]), path[-1]]
    return ("name",) if path == ["member"] else tuple(path), "" if unit.strip() == "-" else unit.strip()


def _rows(sheet: Sheet, header: int, top: Reading) -> Iterator[Stated]:
    titles = dict(sheet.head)[header]
    columns = [_column(title) if title else None for title in titles]
    paths = Counter(column[0] for column in columns if column)
    if twice := next((path for path, count in paths.items() if count > 1), None):
        raise sheet.error(f"the column {'.'.join(twice)[:60]} is given twice", header, "keep one")
    known: list[dict[str, Node]] = [{} for _ in columns]
    for count, (number, cells) in enumerate(row for row in sheet if row[0] > header):
        if count >= MOST_MEMBERS:
            raise sheet.error(f"the table has more than the limit of {MOST_MEMBERS:,} members", number)
        entries, place = Entries(), sheet.place(number)
        for position, cell in enumerate(cells):
            if not cell:
                continue
            if position >= len(columns) or not (column := columns[position]):
                top.fault(f"the cell {cell[:40]!r} has no header", place, "is there a stray separator in the row?")
                continue
            if cell not in known[position]:
                known[position][cell] = _cell(cell, column[1])
            if not _put(entries, column[0], known[position][cell]):
                top.fault(f"{column[0][0][:60]} is given both as a whole and by its keys", place, "keep one")
        yield Stated(entries, place, typed=False)


def _cell(cell: str, unit: str) -> Node:
    def one(text: str) -> Text:
        return Text(f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text)

    parts = [part.strip() for part in cell.split(";")]
    return Items(map(one, parts)) if parts[1:] and all(part[:1].isdigit() for part in parts) else one(cell)


def _put(entries: Entries, path: Sequence[str], node: Node) -> bool:
    for key in path[:-1]:
        if not isinstance(inner := entries.setdefault(key, Entries()), Entries):
            return False
        entries = inner
    return entries.setdefault(path[-1], node) is node
