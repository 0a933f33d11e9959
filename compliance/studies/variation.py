"""One member with some keys of its loads scaled, as batches for the engine."""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.engine.batch import Batch, Columns
from compliance.judging.checks_and_limits import rejections
from compliance.judging.subject import Subject
from compliance.language.units import parse_unit, result_unit
from compliance.rulebook.graph import LOAD, Field, Graph
from compliance.rulebook.linking.fields import bound

ALL = "all"
_RANGES = {"above": operator.le, "at_least": operator.lt, "below": operator.ge, "at_most": operator.gt}


def variable_fields(graph: Graph) -> list[Field]:
    """The numbers of a load that can be scaled."""
    return [
        field
        for field in graph.fields.values()
        if field.level is LOAD and field.type.kind == "number" and not field.declared.whole
        if field.is_action or not graph.inputs[field.key].keys
    ]


@dataclass(frozen=True)
class Variation:
    """At a value v, each column of `pattern` is multiplied by v. With no pattern, nothing can be varied."""

    batch: Batch  # of the one member
    subject: Subject
    pattern: Columns
    keys: tuple[str, ...]
    unit: str
    stated: float | None  # the value that gives the design's own loads, unless that is zero
    description: str

    def load_columns(self, values: Sequence[float]) -> Columns:
        """The member's loads, once for each value."""
        factors = np.repeat(values, len(self.batch.member_of_load))
        columns = {path: np.tile(column, len(values)) for path, column in self.batch.load_columns.items()}
        return columns | {path: np.tile(column, len(values)) * factors for path, column in self.pattern.items()}


def variation_of(graph: Graph, batch: Batch, subject: Subject, vary: Sequence[str]) -> Variation:
    fields = [each for each in variable_fields(graph) if each.key in vary or (ALL in vary and each.is_action)]
    stated = {field.path: stated_column(field, batch) for field in fields}
    acting = [field for field in fields if np.any(np.abs(stated[field.path]) > 0)]
    keys = tuple(dict.fromkeys(field.key for field in acting))
    units = {result_unit(field.declared.unit or "") for field in acting or fields}
    single = len(vary) == 1 and ALL not in vary and len(units) == 1
    unit = units.pop() if single else ""
    size, where = parse_unit(unit).size, " in every load" if len(subject.loads) > 1 else ""
    followers = [each for each in variable_fields(graph) if each.declared.scales_with in keys and each.key not in keys]
    following = {field.path: stated_column(field, batch) for field in followers}
    held = "".join(f", and {field.key} follows {field.declared.scales_with}" for field in followers)
    held += held_as_stated(graph, batch, [*(keys or vary), *(field.key for field in followers)])
    if acting and single:
        greatest = max(float(np.nanmax(np.abs(stated[field.path]))) for field in acting) / size
        pattern = {field.path: stated[field.path] / greatest for field in acting}
        several = sum(column.size for column in pattern.values()) > 1
        scaled = f"is scaled by one factor{where}, and the capacity is its greatest magnitude"
        pattern |= {path: column / greatest for path, column in following.items()}
        text = f"{keys[0]} {scaled if several else 'is varied'}"
        return Variation(batch, subject, pattern, keys, unit, greatest, f"{text}{held}")
    if acting:
        pattern = {field.path: stated[field.path] for field in acting} | following
        return Variation(batch, subject, pattern, keys, "", 1.0, f"One factor scales {', '.join(keys)}{where}{held}")
    if single and not any(field.type.listed or graph.inputs[field.key].keys for field in fields):
        added = _added(graph, batch, subject, fields, size)
        if added:
            loads, pattern = added
            where = f" in {', '.join(loads)}" if len(loads) < len(subject.loads) else where
            text = f"{vary[0]} is zero in the design, and is given one positive value{where}{held}"
            return Variation(batch, subject, pattern, (vary[0],), unit, None, text)
    what = "an action" if ALL in vary else " or ".join(vary)
    return Variation(batch, subject, {}, (), unit, None, f"No load of this member has {what} to scale")


def stated_column(field: Field, batch: Batch) -> np.ndarray:
    column = batch.load_columns.get(field.path, np.full(len(batch.member_of_load), np.nan))
    default = field.declared.default
    if default is None or field.type.listed or field.declared.choices:
        return column
    return np.where(np.isnan(column), bound(field.declared, default) or np.nan, column)


def held_as_stated(graph: Graph, batch: Batch, keys: Sequence[str]) -> str:
    held = dict.fromkeys(
        field.key
        for field in variable_fields(graph)
        if field.key not in keys and np.any(np.abs(stated_column(field, batch)) > 0)
    )
    return f". Held as stated: {', '.join(held)}" if held else ""


def _added(
    graph: Graph, batch: Batch, subject: Subject, fields: Sequence[Field], size: float
) -> tuple[list[str], Columns] | None:
    """A unit action in each load that can take it: compression, say, cannot join tension."""
    column = np.full(len(batch.member_of_load), size)
    pattern = {field.path: column for field in fields}
    # A key with parts has a column of zeros, which says that it is given.
    pattern |= {field.key: np.zeros_like(column) for field in fields if graph.fields[field.key].structural}
    trial = stacked([(Variation(batch, subject, pattern, (), "", None, ""), [1.0])])
    refused = {load for _, _, load in rejections(graph, trial)}
    takes = np.array([load not in refused for load in range(len(column))])
    if not takes.any():
        return None
    pattern = {path: np.where(takes, own, batch.load_columns.get(path, np.nan)) for path, own in pattern.items()}
    return [str(name) for name, taken in zip(subject.loads, takes, strict=True) if taken], pattern


def stacked(wanted: Sequence[tuple[Variation, Sequence[float]]]) -> Batch:
    """A batch with a member for each value of each variation."""
    counts = [len(values) for _, values in wanted]
    loads = np.repeat([len(variation.batch.member_of_load) for variation, _ in wanted], counts)

    def repeated(each: list[Columns]) -> Columns:
        return {path: np.repeat(column, counts, axis=-1) for path, column in _joined(each, [1] * len(each)).items()}

    return Batch(
        len(loads),
        np.repeat(np.arange(len(loads)), loads),
        repeated([variation.batch.member_columns for variation, _ in wanted]),
        _joined(
            [variation.load_columns(values) for variation, values in wanted],
            [len(variation.batch.member_of_load) * len(values) for variation, values in wanted],
        ),
        repeated([variation.batch.overrides for variation, _ in wanted]),
    )


def _joined(parts: Sequence[Columns], rows: Sequence[int]) -> Columns:
    """Only a column that a variation added can be missing from another, and that is never a list's."""
    return {
        path: np.concatenate(
            [part[path] if path in part else np.full(count, np.nan) for part, count in zip(parts, rows, strict=True)],
            axis=-1,
        )
        for path in dict.fromkeys(path for part in parts for path in part)
    }


def refusals(graph: Graph, batch: Batch) -> Iterator[tuple[int, str]]:
    """The members whose scaled loads a design file could not state, and why."""
    yield from ((member, limit.title) for limit, member, _ in rejections(graph, batch))
    for field in variable_fields(graph):
        for name, breaks in _RANGES.items():
            if field.path in batch.load_columns and (limit := getattr(field.declared, name)) is not None:
                outside = breaks(np.atleast_2d(batch.load_columns[field.path]), bound(field.declared, limit))
                for member in np.unique(batch.member_of_load[outside.any(axis=0)]).tolist():
                    yield member, f"{field.path} must be {name.replace('_', ' ')} {limit}"
