"""Which rules and branches examples reach.

Each is known by its place in a file, so it counts once however many uses, rule sets or table columns share it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from compliance.authoring.examples import Run
from compliance.engine.evaluation import Evaluation
from compliance.files.errors import Place
from compliance.judging.checks_and_limits import limit_outcomes, utilisations
from compliance.language.formula import Constant
from compliance.rulebook.graph import Alternative, Graph, Node
from compliance.rulebook.reading.definitions import Branch, Definition
from compliance.tracing.trace import values_by_member

Key = tuple[Place, bool]  # a place, and whether a whole entry is meant: its last case has the same place


@dataclass(frozen=True)
class Target:
    place: Place
    name: str
    what: str  # rule, check, limit, refusal, case, last case or table row


def nodes_of(graph: Graph) -> list[Node]:
    return [*graph.values.values(), *graph.checks, *graph.limits, *graph.rejections]


def is_take(definition: Definition) -> bool:
    """What a use gives to a procedure is a formula with no name of its own in the file. So is `partial`."""
    formula = definition.branches[0].formula
    return formula is not None and formula.place == definition.place


def is_written(branch: Branch) -> bool:
    """The engine adds branches of its own for what a table lacks."""
    return branch.kind != "unverified" or bool(branch.unverified)


def targets(graph: Graph) -> Iterator[tuple[Key, Target]]:
    for definition in dict.fromkeys(node.definition for node in nodes_of(graph)):
        if definition is None or is_take(definition):
            continue
        what = {"checks": "check", "limits": "refusal" if definition.rejects else "limit"}.get(definition.role, "rule")
        yield (definition.place, True), Target(definition.place, definition.name, what)
        if len(definition.branches) > 1:
            for branch in filter(is_written, definition.branches):
                what = "table row" if branch.in_table else "case" if branch.condition else "last case"
                place = branch.formula.place if what == "last case" and branch.formula else branch.place
                yield (branch.place, False), Target(place, definition.name, what)


def reached(run: Run) -> set[Key]:
    found: set[Key] = set()
    with np.errstate(all="ignore"):
        for group in run.read:
            found.update(_reached(Evaluation(group.batch), group.graph.rejections))
        for group in run.assessed:
            evaluation = Evaluation(group.batch)
            for check in group.graph.checks:
                utilisations(evaluation, check)
            values_by_member(group.graph, evaluation, {})  # for the rules that only inform
            for axis in (axis for each in group.graph.interaction_curves for axis in (each.across, each.up) if axis):
                for name in axis.values:
                    evaluation.value(group.graph.values[name], None)
            found.update(_reached(evaluation, group.graph.limits))
    return found


def _reached(evaluation: Evaluation, limits: list[Node]) -> Iterator[Key]:
    """A limit has shown that it works only where it is broken, unless it always holds."""
    for limit in limits:
        holds, fails, _ = limit_outcomes(evaluation, limit)
        if limit.definition and (fails.any() or (holds.any() and _is_constant(limit.definition))):
            yield limit.definition.place, True
    for node, cell in evaluation.cells.items():
        if node.definition and node.definition.role != "limits":
            for how, _ in cell.derivations:
                if isinstance(how, Alternative) and how.branch.kind != "default" and is_written(how.branch):
                    yield from ((node.definition.place, True), (how.branch.place, False))


def _is_constant(limit: Definition) -> bool:
    formula = limit.branches[0].formula
    return formula is not None and isinstance(formula.expression, Constant)
