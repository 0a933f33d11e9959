"""A check's utilisation and a limit's truth, row by row."""

from collections.abc import Iterator

import numpy as np

from compliance.engine.batch import Batch, Indices
from compliance.engine.evaluation import Evaluation
from compliance.engine.rows import NO_ROWS, Mask, Rows, first_of_each
from compliance.rulebook.graph import LOAD, MEMBER, Graph, Level, Node
from compliance.solvers.registry import Floats

# In place of a utilisation. Both lie below every real one, so that the greatest of several is still the worst.
NOT_APPLIED, NO_VALUE = -2.0, -1.0


def utilisations(evaluation: Evaluation, check: Node) -> Floats:
    """For each row of the check's level."""
    found = np.full(evaluation.size(check.level), NOT_APPLIED)
    rows, undecided = evaluation.applicable(check, check.level)
    if rows is not NO_ROWS:
        values = evaluation.value(check, rows)
        found[_all(rows)] = np.where(values >= 0, values, NO_VALUE)
    found[_all(undecided)] = NO_VALUE
    return found


def utilisations_by_load(evaluation: Evaluation, check: Node) -> tuple[Floats, Indices]:
    """Each load's greatest, and the loads under which a row has none."""
    found, loads = utilisations(evaluation, check), evaluation.ancestors(check.level, LOAD)
    gaps = loads[found == NO_VALUE]
    if len(found) > evaluation.size(LOAD):
        found = np.maximum.reduceat(found, first_of_each(loads))
    return found, gaps


def limit_outcomes(evaluation: Evaluation, limit: Node) -> tuple[Mask, Mask, Mask]:
    """For each row of the limit's level: whether it holds, is broken, or cannot be decided."""
    truth = np.full(evaluation.size(limit.level), -1.0)
    rows, undecided = evaluation.applicable(limit, limit.level)
    if rows is not NO_ROWS:
        truth[_all(rows)] = evaluation.value(limit, rows)
    truth[_all(undecided)] = np.nan
    return truth == 1, truth == 0, np.isnan(truth)


def rejections(graph: Graph, batch: Batch) -> Iterator[tuple[Node, int, int | None]]:
    """Inputs that contradict each other: the limit, the member and, for a load's input, the load."""
    evaluation = Evaluation(batch)
    for limit in graph.rejections:
        with np.errstate(all="ignore"):
            rows = np.flatnonzero(limit_outcomes(evaluation, limit)[1])
        if limit.level is MEMBER:
            yield from ((limit, member, None) for member in rows.tolist())
        else:
            for load in dict.fromkeys(evaluation.ancestors(limit.level, LOAD)[rows].tolist()):
                yield limit, int(batch.member_of_load[load]), load


def any_by_load(evaluation: Evaluation, level: Level, mask: Mask) -> Mask:
    if level is MEMBER:
        return mask[evaluation.batch.member_of_load]
    return mask if level is LOAD else np.logical_or.reduceat(mask, first_of_each(evaluation.ancestors(level, LOAD)))


def _all(rows: Rows) -> Indices | slice:
    return slice(None) if rows is None else rows
