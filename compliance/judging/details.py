"""What a result works out only when it is asked: the loads that matter are evaluated again, and traced."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.engine.batch import Indices
from compliance.engine.evaluation import Evaluation
from compliance.engine.rows import largest_of_each
from compliance.judging.assessment import Assessment
from compliance.judging.checks_and_limits import NO_VALUE, NOT_APPLIED, limit_outcomes, utilisations
from compliance.results.interactions import Interaction
from compliance.results.result import Value
from compliance.results.steps import Calculation
from compliance.rulebook.graph import LOAD, Node
from compliance.tracing.trace import calculation, values_by_member

Curves = Callable[[Assessment, int], Iterable[Interaction]]


@dataclass(frozen=True)
class Retrace:
    """Shared by the members of an assessment."""

    assessment: Assessment

    @cached_property
    def values(self) -> list[dict[str, Value]]:
        """Of each member, under its governing load."""
        with np.errstate(all="ignore"):
            return values_by_member(self.assessment.graph, *self._again(self.assessment.governing))

    def calculation(self, member: int) -> Calculation:
        own, graph = self.assessment, self.assessment.graph
        worst, open_load, governing = own.worst[:, member], own.open_load[:, member], int(own.governing[member])
        shown = np.where((open_load >= 0) & (worst <= 1), open_load, own.worst_load[:, member])
        shown[worst == NOT_APPLIED] = governing
        loads = sorted({governing, *shown.tolist(), *own.loads_breaking_limits.get(member, ())})
        with np.errstate(all="ignore"):
            evaluation, rows = self._again(np.array(loads))
            worst_rows = {
                check: int(rows[check][loads.index(load)])
                for check, load in zip(graph.checks, shown.tolist(), strict=True)
            }
            names, reasons = [own.load_name(load) for load in loads], own.subjects[member].reasons
            return calculation(graph, evaluation, worst_rows, names, loads.index(governing), reasons)

    def _again(self, loads: Indices) -> tuple[Evaluation, dict[Node, Indices]]:
        """Evaluate these loads in full. For each check and load: the row to show, or -1 where it does not apply."""
        graph, evaluation, rows = self.assessment.graph, Evaluation(self.assessment.batch.take(loads)[0]), {}
        evaluation.extremes = []
        found = {check: utilisations(evaluation, check) for check in graph.checks}
        for check, values in found.items():
            ranked = np.where(values == NO_VALUE, np.nextafter(1, 2), values)
            chosen = largest_of_each(ranked, evaluation.ancestors(check.level, LOAD))
            rows[check] = np.where(values[chosen] > NOT_APPLIED, chosen, -1)
        for limit in graph.limits:
            limit_outcomes(evaluation, limit)
        return evaluation, rows


@dataclass(frozen=True)
class MemberDetails:
    retrace: Retrace
    member: int
    curves: Curves | None

    def values(self) -> Mapping[str, Value]:
        return self.retrace.values[self.member]

    def calculation(self) -> Calculation:
        return self.retrace.calculation(self.member)

    def interactions(self) -> tuple[Interaction, ...]:
        return self._interactions

    @cached_property
    def _interactions(self) -> tuple[Interaction, ...]:
        return tuple(self.curves(self.retrace.assessment, self.member)) if self.curves else ()
