"""One member under some of its loads, evaluated with or without claims put in."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from compliance.engine.batch import Batch
from compliance.engine.evaluation import Evaluation
from compliance.engine.rows import NO_ROWS
from compliance.files.errors import Refusal
from compliance.inputs.design.claims import Claim
from compliance.inputs.design.keys import read_value
from compliance.judging.assessment import Assessment
from compliance.judging.checks_and_limits import rejections, utilisations
from compliance.judging.details import Retrace
from compliance.judging.subject import Subject
from compliance.results.result import Value
from compliance.results.steps import Plain
from compliance.rulebook.graph import LOAD, MEMBER, Graph, Node, Term
from compliance.tracing.trace import plain


@dataclass(frozen=True)
class Recalculated:
    value: Plain  # in the result's unit; None where there is none
    remark: str = ""
    read: frozenset[Node] = frozenset()  # all that was needed for it


@dataclass(frozen=True)
class Recalculation:
    graph: Graph
    batch: Batch  # of one member

    def under(self, loads: Iterable[int]) -> "Recalculation":
        return Recalculation(self.graph, self.batch.take(np.array(sorted(set(loads))))[0])

    def with_claims(self, claims: Iterable[Claim]) -> "Recalculation | None":
        """A claim overrides its rule, or takes the place of its input. None where the inputs then contradict."""
        batch, loads = self.batch, len(self.batch.member_of_load)
        members, per_load, overrides = dict(batch.member_columns), dict(batch.load_columns), dict(batch.overrides)
        inputs = False
        for claim in claims:
            node = claim.node
            if node.definition and not (node.input and node.definition.role not in ("rules", "parameters")):
                overrides[node.name] = np.array([claim.value])
            elif node.input:
                columns, rows = (per_load, loads) if node.input.level is LOAD else (members, 1)
                columns[node.name], inputs = np.full(rows, claim.value), True
        batch = replace(batch, member_columns=members, load_columns=per_load, overrides=overrides)
        return None if inputs and any(rejections(self.graph, batch)) else Recalculation(self.graph, batch)

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.graph, self.batch, [Subject("", [None] * len(self.batch.member_of_load))])

    @cached_property
    def values(self) -> dict[str, Value]:
        """Those that the checks need, as the result shows them."""
        return Retrace(self.assessment).values[0]

    def utilisations(self) -> np.ndarray:
        """Each check's greatest: zero where it does not apply, and NaN where it has no value."""
        worst, gaps = self.assessment.worst[:, 0], self.assessment.open_load[:, 0] >= 0
        return np.where(gaps & (worst <= 1), np.nan, np.maximum(worst, 0))

    def find(self, node: Node, is_check: bool) -> Recalculated:
        """For a trial of one load."""
        evaluation = Evaluation(self.batch)
        with np.errstate(all="ignore"):
            found = self._check(node, evaluation) if is_check else self._value(node, evaluation)
        return replace(found, read=frozenset(evaluation.cells))

    def _check(self, check: Node, evaluation: Evaluation) -> Recalculated:
        rows, undecided = evaluation.applicable(check, check.level)
        if rows is NO_ROWS and undecided is NO_ROWS:
            return Recalculated(None, "This check does not apply to the member under this load")
        found = utilisations(evaluation, check)
        gaps = undecided is not NO_ROWS or bool(np.any((found if rows is None else found[rows]) < 0))
        if gaps and found.max() <= 1:
            return Recalculated(None, "This check could not be completed")
        return Recalculated(float(found.max()))

    def _value(self, node: Node, evaluation: Evaluation) -> Recalculated:
        unmet = [guard for guard in node.guards if not np.any(evaluation.term(guard, guard.level, None) == 1)]
        # A part that this load does not call on can still be worked out. One that the member lacks cannot.
        if any(guard.level is MEMBER for guard in unmet) and node.name not in self.values:
            return Recalculated(None, "Its rule does not apply to this member")
        values, remark = evaluation.value(node, None), ""
        if node.level not in (MEMBER, LOAD):
            if node.name in self.values:
                return Recalculated(self.values[node.name].value)
            remark = "No check needs it, so its greatest magnitude along the member is taken"
        elif unmet and node.name not in self.values:
            remark = "No check uses its rule under this load"
        value = plain(node, float(values[np.abs(values).argmax()]))
        if value is None or value == "":
            return Recalculated(None, "The rules give no value for it from this design's inputs")
        return Recalculated(value, remark)


def can_be_put_in(claim: Claim, computed: Plain) -> bool:
    """The evaluator is given only what a design file could state."""
    node = claim.node
    if claim.is_check or node.makes_level:
        return False
    if node.input and node.type.kind == "number":
        try:
            read_value(node.input.declared, claim.printed)
        except Refusal:
            return False
    # A negative force or resistance is a sign convention, and would switch its checks off.
    return not (node.unit and claim.value < 0 and isinstance(computed, float) and computed > 0)


def ancestors(node: Node) -> set[Node]:
    """All that a node may rest on, by any of its cases."""
    found: set[Node] = set()
    waiting = [node]
    while waiting:
        own = waiting.pop()
        terms = [*own.guards, *(term for each in own.alternatives for term in each.terms())]
        new = {each for term in terms for each in _nodes(term)} - found
        found |= new
        waiting += new
    return found - {node}


def _nodes(term: Term) -> Iterator[Node]:
    if term.node:
        yield term.node
    if term.level.maker:
        yield term.level.maker
    for part in term.parts:
        yield from _nodes(part)
