"""Runs the checks and limits of a batch, and keeps the worst of each for each member."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from compliance.engine.batch import Batch, Indices
from compliance.engine.evaluation import Evaluation
from compliance.engine.rows import Mask, first_of_each, largest_of_each
from compliance.judging import findings
from compliance.judging.checks_and_limits import NOT_APPLIED, any_by_load, limit_outcomes, utilisations_by_load
from compliance.judging.findings import Finding
from compliance.judging.notes import Gap, LimitNotMet, Note, Warned
from compliance.judging.subject import Subject
from compliance.results.checks import LoadSource
from compliance.rulebook.graph import LOAD, MEMBER, Graph, Node
from compliance.solvers.registry import Floats

# Loads are evaluated about so many at a time, which bounds the memory.
_LOADS_AT_ONCE = 20_000
_ROWS_PER_LOAD = 26  # with more stations than this, fewer loads are taken


@dataclass
class _Portion:
    """Some loads in a row, and where they stand in the whole batch."""

    batch: Batch
    members: Indices
    start: int
    verified: dict[str, Mask] = field(default_factory=dict)  # for an action, the loads under which it was verified

    def verify(self, verifier: Node, loads: Mask) -> None:
        self.verified |= {key: self.verified.get(key, False) | loads for key in verifier.actions}


class Assessment:
    """Numbers and typed notes only. `member_results` makes results of them."""

    def __init__(
        self, graph: Graph, batch: Batch, subjects: Sequence[Subject], advance: Callable[[int], None] | None = None
    ) -> None:
        """`advance` is told how many more loads are done."""
        self.graph, self.batch, self.subjects = graph, batch, subjects
        self.first_load = first_of_each(batch.member_of_load)
        shape = (len(graph.checks), batch.member_count)
        self.worst = np.full(shape, NOT_APPLIED)
        self.worst_load = np.tile(self.first_load, (shape[0], 1))
        self.open_load = np.full(shape, -1)  # a load under which the check has no value
        self.notes: dict[tuple[int, Note], Mask] = {}  # each with its order, and the members that have it
        self.warnings: dict[int, dict[Warned, int | None]] = {}  # for a member: each, with its first load
        self.loads_breaking_limits: dict[int, set[int]] = {}
        self._ratios = [node for node in graph.values.values() if node.definition and node.definition.compares]
        start, step, count = 0, _LOADS_AT_ONCE, len(batch.member_of_load)
        with np.errstate(all="ignore"):
            while start < count:
                portion = _Portion(*batch.take(np.arange(start, min(start + step, count))), start)
                step = _next_step(self._assess(portion))
                start += (loads := len(portion.batch.member_of_load))
                if advance:
                    advance(loads)
        self.largest = self.worst.max(axis=0, initial=NOT_APPLIED)
        everywhere = np.arange(batch.member_count)
        self.governing = self.worst_load[self.worst.argmax(axis=0), everywhere] if graph.checks else self.first_load

    def _assess(self, portion: _Portion) -> Evaluation:
        graph, evaluation = self.graph, Evaluation(portion.batch)
        self._run_checks(portion, evaluation)
        self._run_limits(portion, evaluation)
        self._note(portion, evaluation, findings.derivations(evaluation, graph.annex))
        self._note(portion, evaluation, findings.unverified_actions(graph, evaluation, portion.verified))
        # What only warns or informs has an evaluation of its own, so that its gaps never reach the verdict.
        advisory = Evaluation(portion.batch)
        self._run_warnings(portion, advisory)
        self._note(portion, advisory, findings.comparisons(self._ratios, advisory))
        self._note(portion, advisory, findings.inputs_read(advisory))
        # An input that is read from here on still counts as unused.
        self._note(portion, advisory, findings.subjects_not_checked(graph, advisory))
        return evaluation

    def _run_checks(self, portion: _Portion, evaluation: Evaluation) -> None:
        members, owners = portion.members, portion.batch.member_of_load
        for index, check in enumerate(self.graph.checks):
            found, gaps = utilisations_by_load(evaluation, check)
            if (applied := found > NOT_APPLIED).any():
                top = largest_of_each(found, owners)
                worse = found[top] > self.worst[index, members]
                self.worst[index, members[worse]] = found[top][worse]
                self.worst_load[index, members[worse]] = portion.start + top[worse]
                self.open_load[index, members[owners[gaps]]] = portion.start + gaps
                portion.verify(check, applied)

    def _run_limits(self, portion: _Portion, evaluation: Evaluation) -> None:
        for limit in (each for each in self.graph.limits if not each.warns):
            holds, broken, undecided = limit_outcomes(evaluation, limit)
            for tested, rows in ((True, broken), (False, undecided)):
                self._note(portion, evaluation, [Finding(limit.rank, LimitNotMet(limit, tested), limit.level, rows)])
            loads = np.flatnonzero(any_by_load(evaluation, limit.level, broken | undecided))
            for load in (portion.start + loads[first_of_each(portion.batch.member_of_load[loads])]).tolist():
                self.loads_breaking_limits.setdefault(int(self.batch.member_of_load[load]), set()).add(load)
            portion.verify(limit, any_by_load(evaluation, limit.level, holds | broken))

    def _run_warnings(self, portion: _Portion, evaluation: Evaluation) -> None:
        for limit in (each for each in self.graph.limits if each.warns):
            _, broken, undecided = limit_outcomes(evaluation, limit)
            owners = evaluation.ancestors(limit.level, MEMBER)
            for tested, mask in ((True, broken), (False, undecided)):
                rows = np.flatnonzero(mask)
                for row in rows[first_of_each(owners[rows])].tolist():
                    member, load = int(portion.members[owners[row]]), None
                    if limit.level is not MEMBER:
                        load = portion.start + int(evaluation.ancestors(limit.level, LOAD)[row])
                        self.loads_breaking_limits.setdefault(member, set()).add(load)
                    self.warnings.setdefault(member, {}).setdefault(Warned(limit, tested), load)

    def _note(self, portion: _Portion, evaluation: Evaluation, found: Iterable[Finding]) -> None:
        for order, note, level, rows in found:
            owners = portion.members if rows is None else portion.members[evaluation.ancestors(level, MEMBER)[rows]]
            if len(owners):
                self.notes.setdefault((order, note), np.zeros(self.batch.member_count, bool))[owners] = True

    def outcomes(self) -> tuple[Mask, Mask, Floats]:
        """Which members pass, which fail, and their greatest utilisations. The rest are incomplete."""
        gaps = (self.open_load >= 0).any(axis=0) | (self.largest < 0)
        gaps |= [bool(each.not_verified) for each in self.subjects]
        for (_, note), members in self.notes.items():
            if isinstance(note, Gap):
                gaps |= members
        return ~gaps & (self.largest <= 1), self.largest > 1, self.largest

    def load_name(self, load: int) -> str | None:
        subject, position = self._position(load)
        return subject.loads[position]

    def load_source(self, load: int) -> LoadSource | None:
        subject, position = self._position(load)
        return subject.source_of(position) if subject.source_of else None

    def _position(self, load: int) -> tuple[Subject, int]:
        member = int(self.batch.member_of_load[load])
        return self.subjects[member], int(load - self.first_load[member])

    def __getstate__(self) -> tuple[Graph, dict[float, str], dict[str, Any]]:
        """The graph goes first, since only it knows a shallow way through its nodes."""
        return self.graph, self.batch.words(self.graph), vars(self)

    def __setstate__(self, state: tuple[Graph, dict[float, str], dict[str, Any]]) -> None:
        graph, words, attributes = state
        vars(self).update(attributes)
        self.batch = self.batch.recoded(graph, words)


def _next_step(evaluation: Evaluation) -> int:
    """Each pass has a fixed cost, so it takes more loads where they have few stations."""
    rows = max((cell.size for cell in evaluation.cells.values()), default=1)
    loads = _ROWS_PER_LOAD * _LOADS_AT_ONCE * evaluation.size(LOAD) // rows
    return min(max(loads, 1), 4 * _LOADS_AT_ONCE)
