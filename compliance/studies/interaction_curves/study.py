"""Interaction curves: a member is checked again with two groups of one load's actions scaled independently."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from compliance.engine.batch import Batch, Columns
from compliance.engine.evaluation import Evaluation
from compliance.engine.rows import NO_ROWS
from compliance.judging.assessment import Assessment
from compliance.judging.subject import Subject
from compliance.language.units import parse_unit
from compliance.results.interactions import Interaction
from compliance.rulebook.graph import LOAD, Graph, Node
from compliance.rulebook.reading.schema import CurveAxis, InteractionCurve
from compliance.solvers.registry import Floats
from compliance.studies.interaction_curves.contours import FAIL, INCOMPLETE, PASS, region
from compliance.studies.variation import held_as_stated, refusals, stated_column, variable_fields

# Factors on the design's actions, tried along both axes and the diagonal to find the size of the chart.
_LADDER = 2 ** (np.arange(-24, 43) / 3)
_MARGIN = 1.08
# No action is quite zero, since no check applies to a member without load.
_LEAST_FACTOR = 1e-7
# The search stays near what passes, however far away the design point lies.
_WIDEST_SEARCH = 3


@dataclass(frozen=True)
class _Plane:
    """A point is the two axes' values, and `design` the point that gives the load as stated."""

    graph: Graph
    batch: Batch  # of one load
    subject: Subject
    patterns: tuple[Columns, Columns]
    design: Floats

    def judge(self, points: Floats) -> tuple[Floats, Floats]:
        count, factors = len(points), np.maximum(points / self.design, _LEAST_FACTOR)

        def repeated(columns: Columns) -> Columns:
            return {path: np.repeat(column, count, axis=-1) for path, column in columns.items()}

        loads = repeated(self.batch.load_columns)
        for pattern, factor in zip(self.patterns, factors.T, strict=True):
            loads |= {path: column * factor for path, column in pattern.items()}
        members, overrides = repeated(self.batch.member_columns), repeated(self.batch.overrides)
        batch = Batch(count, np.arange(count), members, loads, overrides)
        passes, fails, utilisations = Assessment(self.graph, batch, [self.subject] * count).outcomes()
        verdicts = np.where(passes, PASS, np.where(fails, FAIL, INCOMPLETE)).astype(float)
        verdicts[[member for member, _ in refusals(self.graph, batch)]] = INCOMPLETE
        return verdicts, utilisations

    def extent(self) -> Floats | None:
        """A little beyond what passes, or None where nothing was found to."""
        points = np.vstack([np.outer(_LADDER, ray) for ray in ((1, 0), (0, 1), (1, 1))]) * self.design
        passing = points[self.judge(points)[0] == PASS]
        if not len(passing):
            return None
        return np.asarray(np.maximum(passing.max(axis=0), _LADDER[0] * self.design) * _LADDER[1] / _LADDER[0] * _MARGIN)


def interactions(assessment: Assessment, member: int) -> Iterator[Interaction]:
    graph = assessment.graph.without_warnings()
    batch, _ = assessment.batch.take(np.flatnonzero(assessment.batch.member_of_load == member))
    governing = int(assessment.governing[member] - assessment.first_load[member])
    for curve in graph.interaction_curves:
        with np.errstate(all="ignore"):
            found = _interaction(graph, curve, batch, assessment.subjects[member], governing)
        if found:
            yield found


def _interaction(
    graph: Graph, curve: InteractionCurve, loads: Batch, subject: Subject, load: int
) -> Interaction | None:
    assert curve.across and curve.up
    axes = (curve.across, curve.up)
    across, up = (_scaled_columns(graph, loads, axis) for axis in axes)
    if not (across and up):
        return None
    sizes = [_magnitudes(graph, loads, axis, other) for axis, other in zip(axes, (up, across), strict=True)]
    both = sizes[0].max(axis=0) * sizes[1].max(axis=0)
    if not both.any():
        return None
    load = load if both[load] else int(both.argmax())
    nodes = [graph.values[axis.values[own[:, load].argmax()]] for axis, own in zip(axes, sizes, strict=True)]
    design = np.array([own[:, load].max() for own in sizes])
    batch, _ = loads.take(np.array([load]))
    patterns = (_scaled_columns(graph, batch, axes[0]), _scaled_columns(graph, batch, axes[1]))
    planes = {"Member": _Plane(graph, batch, replace(subject, loads=[subject.loads[load]]), patterns, design)}
    for label, names in curve.beside.items():
        fewer = replace(graph, checks=[check for check in graph.checks if check.name in names])
        planes[str(label)] = replace(planes["Member"], graph=fewer)
    others = dict(_in_plane(graph, loads, load, (across, up)))
    points = [(load, design), *((each, factors * design) for each, factors in others.items())]
    extents = {label: extent for label, plane in planes.items() if (extent := plane.extent()) is not None}
    reach = np.max([*extents.values(), *(point * _MARGIN for _, point in points)], axis=0)
    regions = [
        region(label, planes[label].judge, np.minimum(reach, _WIDEST_SEARCH * extent))
        for label, extent in extents.items()
        if "Member" in extents
    ]
    return Interaction(
        str(curve.title),
        subject.loads[load],
        (nodes[0].title, nodes[1].title),
        (nodes[0].unit, nodes[1].unit),
        (float(reach[0]), float(reach[1])),
        tuple(regions),
        tuple((subject.loads[each], (float(x), float(y))) for each, (x, y) in points),
        tuple(_remarks(planes["Member"], len(subject.loads) - len(points))),
    )


def _scaled_columns(graph: Graph, batch: Batch, axis: CurveAxis) -> Columns:
    fields = [field for field in variable_fields(graph) if field.is_action and field.key in axis.scales]
    stated = {field.path: stated_column(field, batch) for field in fields}
    return {path: column for path, column in stated.items() if np.any(np.abs(column) > 0)}


def _magnitudes(graph: Graph, batch: Batch, axis: CurveAxis, other: Columns) -> Floats:
    """Each of an axis's values under each load. The other axis's actions, and overrides, are left out."""
    alone = batch.load_columns | {path: column * 0 for path, column in other.items()}
    evaluation = Evaluation(replace(batch, load_columns=alone, overrides={}))

    def magnitude(node: Node) -> Floats:
        found = np.zeros(len(batch.member_of_load))
        if node.level is LOAD and (rows := evaluation.applicable(node, LOAD)[0]) is not NO_ROWS:
            found[slice(None) if rows is None else rows] = np.abs(evaluation.value(node, rows))
        return np.where(np.isfinite(found), found, 0) / parse_unit(node.unit).size

    return np.array([magnitude(graph.values[name]) for name in axis.values])


def _in_plane(graph: Graph, batch: Batch, load: int, groups: tuple[Columns, Columns]) -> Iterator[tuple[int, Floats]]:
    """The other loads that two factors make of this one, with those factors."""
    count = len(batch.member_of_load)
    columns = batch.load_columns | {field.path: stated_column(field, batch) for field in variable_fields(graph)}
    alike, factors = np.arange(count) != load, []
    for group in groups:
        actions = np.nan_to_num(np.vstack(list(group.values())))
        own = actions[:, [load]]
        factors.append(factor := actions[np.abs(own).argmax()] / own[np.abs(own).argmax()])
        alike &= (factor >= 0) & np.isclose(actions, own * factor, rtol=1e-6).all(axis=0)
    for path in columns.keys() - groups[0].keys() - groups[1].keys():
        # A key with parts has a column that only says whether it is given.
        if not graph.fields[path].structural:
            held = np.atleast_2d(columns[path])
            alike &= np.isclose(held, held[:, [load]], equal_nan=True).all(axis=0)
    for each in np.flatnonzero(alike).tolist():
        yield each, np.array([factor[each] for factor in factors])


def _remarks(plane: _Plane, unshown: int) -> Iterator[str]:
    graph = plane.graph
    across, up = (list(dict.fromkeys(graph.fields[path].key for path in pattern)) for pattern in plane.patterns)
    held = held_as_stated(graph, plane.batch, [*across, *up])
    yield f"One factor scales {', '.join(up)} and another {', '.join(across)}, so each diagram keeps its shape{held}"
    for name in plane.subject.reasons:
        if graph.values[name].actions & {*across, *up}:
            yield f"The override of {name} is held as stated, although its rule depends on what is scaled"
    if unshown:
        yield f"Loads that are not shown, since they differ from this one in more than the two factors: {unshown}"
