"""A whole design, read into batches of members that share their rules."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, overload

import numpy as np

from compliance.engine.batch import Batch, Columns, put_rows
from compliance.files.errors import NOWHERE, Fault, InputError, Place, Refusal, suggest
from compliance.files.yaml_files import Entries, Items, Node, as_node, place_of, read_yaml
from compliance.inputs.design.claims import DEFAULT_TOLERANCE, TOLERANCE_KEY, stated_tolerance
from compliance.inputs.design.defaults import refuse_unfit
from compliance.inputs.design.forces import given_forces, listed_forces, path_in
from compliance.inputs.design.keys import Reading
from compliance.inputs.design.member_tables import stated_members
from compliance.inputs.design.members import Member, MemberReader
from compliance.inputs.models.members import read_members
from compliance.judging.checks_and_limits import rejections
from compliance.judging.subject import Subject
from compliance.results.checks import LoadSource
from compliance.results.result import TableAccount
from compliance.rulebook.graph import Field, Graph
from compliance.rulebook.library import Library, open_library
from compliance.rulebook.reading import installed

if TYPE_CHECKING:
    from compliance.inputs.loads.table_loads import TableLoads

DESIGN_FORMAT = 1
NO_ANNEX = ("none", "recommended")
PROJECT_KEYS = ("name", "reference", "revision", "client", "engineer", "checker", "date", "notes")
_KEYS = ("format", "project", "annex", "rules", "defaults", "members", "forces", TOLERANCE_KEY, "$schema")


@dataclass(frozen=True)
class MemberGroup:
    """The members that one graph checks."""

    graph: Graph
    batch: Batch
    subjects: Sequence[Subject]


@dataclass(frozen=True)
class Design:
    members: Sequence[Member]
    groups: Sequence[MemberGroup]
    project: Mapping[str, str]
    annex: str | None
    sources: tuple[str, ...]
    tables: tuple[TableAccount, ...] = ()
    not_verified: tuple[str, ...] = ()
    claim_tolerance: float = DEFAULT_TOLERANCE
    library: Library | None = None  # an audit looks up other annexes in it


@dataclass(frozen=True)
class _Loads(Sequence[str | None]):
    """The names of a member's loads. Those of a table are made when they are asked for."""

    typed: Sequence[tuple[str | None, Reading]]
    rows: range
    tables: "TableLoads | None"

    def __len__(self) -> int:
        return len(self.typed) + len(self.rows)

    @overload
    def __getitem__(self, index: int) -> str | None: ...
    @overload
    def __getitem__(self, index: slice) -> list[str | None]: ...
    def __getitem__(self, index: int | slice) -> str | list[str | None] | None:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        if (row := range(len(self))[index] - len(self.typed)) >= 0 and self.tables:
            return self.tables.name(self.rows[row])
        return self.typed[row][0]

    def source(self, index: int) -> LoadSource | None:
        row = index - len(self.typed)
        return self.tables.source(self.rows[row]) if row >= 0 and self.tables else None


def read_design(
    source: Path | Mapping[str, object],
    annex: str | None,
    code: str | None,
    rules: Sequence[Path],
    flags: Sequence[str] = (),
    arrays: tuple[object, Mapping[str, object]] | None = None,
    compared: Sequence[str | None] = (),
    audits: bool = False,
) -> Design:
    """`flags` are set to true on every member whose rules have them. `arrays` are more forces, with their options.

    A key that only one of the `compared` annexes adds is left aside, with a warning. None is the design's own annex.
    """
    faults: list[Fault] = []
    root = read_yaml(source, InputError, faults) if isinstance(source, Path) else as_node(source)
    if not isinstance(root, Entries):
        place = Place(str(source), 1) if isinstance(source, Path) else NOWHERE
        raise InputError(Fault("a design is a mapping with the key members", place, "see `compliance example`"))
    top = Reading("", faults)
    top.refuse_unknown(root, _KEYS)
    if (version := top.text(root, "format")) not in (None, str(DESIGN_FORMAT)):
        top.fault(f"format is {version[:40]}, but this release reads format {DESIGN_FORMAT}", root.key_place("format"))
    own_annex, layer, rule_set = top.text(root, "annex"), None, None
    annexes = [name] if (name := annex or own_annex) and name.strip().casefold() not in NO_ANNEX else []
    others = [name for each in compared if (name := each or own_annex) and name.strip().casefold() not in NO_ANNEX]
    folder = source.parent if isinstance(source, Path) else Path()
    own_rules, defaults, before = _rules(root, top, folder), _defaults(root, top), len(faults)
    forces = [*listed_forces(root, top, folder), *([given_forces(*arrays, top)] if arrays else [])]
    if len(faults) > before:  # members may rest on the tables
        raise InputError(faults)
    stated, files = stated_members(root, top, folder, forces)
    codes = [each.get("code") for each in (defaults, *(member.entries for member in stated))]
    library = open_library(
        [*own_rules, *rules],
        [*annexes, *others],
        list({each: None for each in (code, *codes) if each and isinstance(each, str)}),
    )
    try:
        layer = library.annex(annexes[0]) if annexes else None
    except Refusal as refusal:
        top.fault(f"annex {refusal.message}", NOWHERE if annex else place_of(root["annex"]), refusal.hint)
    try:
        rule_set = library.rule_set(code) if code else None
    except Refusal as refusal:
        raise InputError([*faults, Fault(f"code {refusal.message}", hint=refusal.hint)]) from None
    project, tolerance = _project(root, top), stated_tolerance(root, top)
    layers = []
    for other in others:
        with suppress(Refusal):  # its own variant reports it
            layers.append(library.annex(other))
    reader = MemberReader(library, layer, rule_set, faults, defaults, layers, audits=audits)
    members, unusable = read_members(stated, reader)
    refuse_unfit(defaults, [*reader.graphs, *(twin for own in reader.twins.values() for twin in own)], top)
    if unusable and not (members or faults):
        raise InputError([Fault("no member of the model can be checked"), *map(Fault, unusable.values())])
    for member in members:
        member.reading.values |= {key: 1.0 for key in flags if (own := member.graph.inputs.get(key)) and own.flag}
    tables = None
    if forces and members:
        from compliance.inputs.loads.table_loads import TableLoads

        tables = TableLoads(forces, members, unusable)
    files += [each.path for each in forces if each.path]
    del forces  # the tables' own rows are not needed again
    groups = group(members, tables)
    if faults:
        raise InputError(faults)
    sources = map(str, [*([source] if isinstance(source, Path) else []), *files, *library.files_read()])
    accounts, gaps = (tuple(tables.accounts), tables.not_verified) if tables else ((), [])
    named = str(layer.annex) if layer else None
    read, open_points = tuple(dict.fromkeys(sources)), (*unusable.values(), *gaps)
    return Design(members, groups, project, named, read, accounts, open_points, tolerance, library)


def _rules(root: Entries, top: Reading, folder: Path) -> list[Path]:
    """Nothing else can be judged without the design's own rules, so a fault here ends the reading."""
    stated, paths, before = root.get("rules"), [], len(top.faults)
    for item in stated if isinstance(stated, Items) else [stated] if "rules" in root else []:
        place = place_of(item, root.key_place("rules"))
        if not (isinstance(item, str) and item.strip()):
            top.fault("rules takes a path, or a list of paths", place)
        elif item.startswith(installed.PREFIX):
            paths.append(Path(item))
            if (name := item.removeprefix(installed.PREFIX)) not in (known := installed.offered()):
                top.fault(f"no installed package offers the rules {name[:60]}", place, suggest(name, known))
        else:
            paths.append(path_in(folder, item))
            if not os.path.exists(paths[-1]):  # noqa: PTH110  (Path.exists raises on a name that is too long)
                top.fault(f"there is no rule file {item[:200]}", place, "a path is relative to the design file")
    if len(top.faults) > before:
        raise InputError(top.faults)
    return paths


def _project(root: Entries, top: Reading) -> dict[str, str]:
    project = root.get("project") or Entries()
    if not isinstance(project, Entries):
        top.fault("project takes a mapping", root.key_place("project"), f"with keys from {', '.join(PROJECT_KEYS)}")
        return {}
    top.refuse_unknown(project, PROJECT_KEYS, "project.")
    return {key: text for key in PROJECT_KEYS if (text := top.text(project, key))}


def _defaults(root: Entries, top: Reading) -> Entries:
    defaults = root.get("defaults") or Entries()
    if isinstance(defaults, Entries):
        return defaults
    top.fault("defaults takes a mapping", root.key_place("defaults"), "with the keys of a member")
    return Entries()


def group(members: Sequence[Member], tables: "TableLoads | None" = None) -> list[MemberGroup]:
    """Inputs that contradict each other are added to their members' faults."""
    by_graph: dict[Graph, list[Member]] = {}
    for member in members:
        by_graph.setdefault(member.graph, []).append(member)
    return [_group(graph, own, tables) for graph, own in by_graph.items()]


def _group(graph: Graph, members: Sequence[Member], tables: "TableLoads | None") -> MemberGroup:
    """A member's typed loads stand before those of the tables."""
    tabled = [tables.rows_of(member) if tables else range(0) for member in members]
    loads = [
        _Loads(member.loads or ([] if rows else [(None, Reading("", []))]), rows, tables)
        for member, rows in zip(members, tabled, strict=True)
    ]
    readings = [reading for own in loads for _, reading in own.typed]
    overrides = [Reading("", [], {name: value for name, (value, _) in each.overrides.items()}) for each in members]
    counts = np.array([(len(own.typed), len(own.rows)) for own in loads])
    is_typed = np.repeat(np.tile([True, False], len(members)), counts.ravel())
    load_columns = _columns(readings)
    if tables and not is_typed.all():
        typed_columns, load_columns = load_columns, tables.columns_for(graph, members)
        if readings:
            table_columns, load_columns = load_columns, {}
            put_rows(load_columns, len(is_typed), np.flatnonzero(is_typed), typed_columns)
            put_rows(load_columns, len(is_typed), np.flatnonzero(~is_typed), table_columns)
    batch = Batch(
        len(members),
        np.repeat(np.arange(len(members)), counts.sum(axis=1)),
        _columns([member.reading for member in members]),
        load_columns,
        _columns(overrides),
    )
    by_load = dict(zip(np.flatnonzero(is_typed).tolist(), readings, strict=True))
    for limit, position, load in rejections(graph, batch):
        member = members[position]
        reading = member.reading
        if load is not None and limit.rejects not in reading.stated:
            reading = by_load.get(load, reading)
        reading.fault(f"{limit.rejects}: {limit.title}", place_of(_nearest(reading, limit.rejects), member.place))
    return MemberGroup(graph, batch, [_subject(member, own) for member, own in zip(members, loads, strict=True)])


def _nearest(reading: Reading, path: str) -> Node:
    """What the design says of this input, or else of the group around it."""
    while path and place_of(reading.stated.get(path)) is NOWHERE:
        path = path.rpartition(".")[0]
    return reading.stated.get(path)


def _subject(member: Member, loads: _Loads) -> Subject:
    fields, typed = member.graph.fields, (text for _, own in loads.typed for text in own.assumptions)
    none = "No loads are given" + (": no force table has this member" if loads.tables else "")
    return Subject(
        member.name,
        loads,
        [path for path in member.reading.stated if _could_matter(fields[path], member.reading)],
        {name: reason for name, (_, reason) in member.overrides.items()},
        list(dict.fromkeys([*member.reading.assumptions, *member.assumptions, *typed])),
        [*member.not_verified, *([] if member.loads or loads.rows else [none])],
        loads.source,
        member.warnings,
    )


def _could_matter(given: Field, reading: Reading) -> bool:
    """A key with a single choice, such as the metal, has done its work in choosing the code."""
    if given.structural:
        return bool(reading.values.get(given.path))  # a word stands in place of its keys
    return len(given.declared.choices) != 1


def _columns(readings: Sequence[Reading]) -> Columns:
    columns: Columns = {}
    for row, reading in enumerate(readings):
        for path, value in reading.values.items():
            if path not in columns:
                columns[path] = np.full(len(readings), np.nan)
            columns[path][row] = value
    for path in {path for reading in readings for path in reading.lists}:
        # All the keys of one list need the same number of items.
        family = [key for reading in readings for key in reading.lists.items() if f"{path}.".startswith(f"{key[0]}.")]
        columns[path] = np.full((max(len(items) for _, items in family), len(readings)), np.nan)
        for row, reading in enumerate(readings):
            items = reading.lists.get(path, [])
            columns[path][: len(items), row] = items
    return columns
