"""The design's `members`: typed, in a table with one a row, or in an analysis model."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from compliance.files.errors import InputError, Place
from compliance.files.text_files import Clues, as_name
from compliance.files.yaml_files import Entries, Items, Node, Text, place_of
from compliance.inputs.design.forces import Forces, path_in, stated_encodings
from compliance.inputs.design.keys import Reading
from compliance.inputs.tables import ModelMember, refusing_panics
from compliance.results.checks import passed_on
from compliance.results.result import TableAccount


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
        return as_name(name) if isinstance(name := self.entries.get("name"), str) else None


@dataclass
class Listed:
    """All that stands under `members`."""

    typed: list[Stated] = field(default_factory=list)
    tabled: list[Stated] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    accounts: list[TableAccount] = field(default_factory=list)
    not_verified: list[str] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        return [name for each in (*self.typed, *self.tabled) if (name := each.name)]

    def add_file(self, path: Path, written: str, clues: Clues, top: Reading) -> None:
        # Imported here, so that a design without tables starts sooner.
        from compliance.inputs.design.member_sheets import read_member_table
        from compliance.inputs.tables.cells import read_sheets
        from compliance.inputs.tables.model_sheets import model_of

        self.files.append(path)
        sheets = read_sheets(path, clues)
        if len(sheets) > 1 and (model := model_of(sheets)):
            self.tabled += _from_model(model, path, written)
            return
        table = read_member_table(sheets, str(path), top)
        self.tabled += [Stated(entries, place, typed=False) for entries, place in table.rows]
        rest = dict(table.ledger.set_aside), tuple(table.ledger.notices), table.ledger.title_rows
        self.accounts.append(TableAccount(written, "", (), "", len(table.rows), *rest))
        self.not_verified += [f"In {passed_on(written)}, {gap}" for gap in table.ledger.gaps]


def listed_members(root: Entries, top: Reading, folder: Path) -> Listed:
    stated = root.get("members")
    items: list[Node] = stated if isinstance(stated, Items) else [stated] if isinstance(stated, Text) else []
    listed = Listed([Stated(item, item.place, typed=True) for item in items if isinstance(item, Entries)])
    clues = Clues(None, listed.names, stated_encodings(root))
    for position, item in enumerate(items, 1):
        if isinstance(item, Text) and Path(item).suffix:
            try:
                with refusing_panics(str(path := path_in(folder, item))):
                    listed.add_file(path, item.strip(), clues, top)
            except InputError as error:
                top.faults += error.faults
        elif item is not stated and not isinstance(item, Entries):
            top.fault(f"member {position} must be a mapping", place_of(item, place_of(stated)))
    return listed


def stated_members(root: Entries, top: Reading, listed: Listed, forces: Sequence[Forces]) -> list[Stated]:
    """A typed member that a table also has adds its keys to the table's."""
    models = {each.name: each for own in reversed(forces) for each in _from_model(own.table.model, own.path, own.name)}
    tabled, typed = list(listed.tabled if "members" in root else models.values()), listed.typed
    if not (tabled or typed or (top.faults and root.get("members"))):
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
    return tabled


def _by_name(members: Sequence[Stated], top: Reading) -> dict[str | None, Stated]:
    found: dict[str | None, Stated] = {}
    for each in members:
        if (name := each.name) is not None and (first := found.setdefault(name, each)) is not each:
            hint = f"the other is at {first.place}" if first.place.file else ""
            top.fault(f"two members are named {name[:60]}", place_of(each.entries["name"], each.place), hint)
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
