"""Members and their loads, as batches of columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, overload

import numpy as np

from compliance.engine.batch import Batch, Columns, put_rows, size_class
from compliance.files.errors import NOWHERE
from compliance.files.yaml_files import Node, place_of
from compliance.inputs.design.keys import Reading
from compliance.inputs.design.members import Member
from compliance.judging.checks_and_limits import rejections
from compliance.judging.subject import Subject
from compliance.results.checks import LoadSource
from compliance.rulebook.graph import Field, Graph

if TYPE_CHECKING:
    from compliance.inputs.loads.table_loads import TableLoads


@dataclass(frozen=True)
class MemberGroup:
    """The members that one graph checks."""

    graph: Graph
    batch: Batch
    subjects: Sequence[Subject]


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


def group_by_size(members: Sequence[Member], tables: "TableLoads | None") -> list[MemberGroup]:
    """Every list of a batch is padded to the longest, so members with long lists get batches of their own."""
    alike: dict[object, list[Member]] = {}
    for member in members:
        readings = (member.reading, *(reading for _, reading in member.loads))
        longest = max((len(items) for reading in readings for items in reading.lists.values()), default=0)
        lot, point_loads = tables.size_of(member) if tables else (0, 0)
        alike.setdefault((lot, size_class(max(longest, point_loads))), []).append(member)
    return [each for own in alike.values() for each in group(own, tables)]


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
        member.remarks,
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
