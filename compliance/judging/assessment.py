"""Runs the checks and limits of a batch, and decides each member's verdict."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

import numpy as np

from compliance.engine.batch import Batch, Indices
from compliance.engine.evaluation import GIVEN, Evaluation
from compliance.engine.rows import NO_ROWS, Mask, Rows, first_of_each, largest_of_each, subset
from compliance.judging.notes import Note, merged_assumptions, remarks
from compliance.results.result import (
    CheckResult,
    Interaction,
    LoadSource,
    MemberResult,
    Override,
    Unconfirmed,
    Value,
    Verdict,
    worst,
)
from compliance.results.steps import Calculation
from compliance.rulebook.graph import LOAD, MEMBER, Graph, Level, Node
from compliance.solvers.registry import Floats
from compliance.tracing.comparisons import basis, comparison, unseen_overrides
from compliance.tracing.national_choices import merged_choices
from compliance.tracing.trace import calculation, plain, values_by_member
from compliance.tracing.wording import reference

# Loads are evaluated about so many at a time, which bounds the memory.
_LOADS_AT_ONCE = 20_000
_ROWS_PER_LOAD = 26  # with more stations than this, fewer loads are taken
_NOT_APPLIED, _NO_VALUE = -2.0, -1.0


@dataclass(frozen=True)
class Subject:
    """What the verdict needs to know of a member beyond its columns."""

    name: str
    loads: Sequence[str | None]
    typed: Sequence[str] = ()  # the inputs that the design itself states
    reasons: Mapping[str, str] = field(default_factory=dict)  # for its overrides
    assumptions: Sequence[str] = ()
    not_verified: Sequence[str] = ()
    source_of: Callable[[int], LoadSource | None] = lambda _: None  # by position in `loads`
    warnings: Sequence[str] = ()


def utilisations(evaluation: Evaluation, check: Node) -> Floats:
    """For each row of the check's level: its utilisation, or a negative mark where it has none."""
    found = np.full(evaluation.size(check.level), _NOT_APPLIED)
    rows, undecided = evaluation.applicable(check, check.level)
    if rows is not NO_ROWS:
        values = evaluation.value(check, rows)
        found[_all(rows)] = np.where(values >= 0, values, _NO_VALUE)
    found[_all(undecided)] = _NO_VALUE
    return found


def utilisations_by_load(evaluation: Evaluation, check: Node) -> tuple[Floats, Indices]:
    """Each load's greatest, and the loads under which a row has none."""
    found, loads = utilisations(evaluation, check), evaluation.ancestors(check.level, LOAD)
    gaps = loads[found == _NO_VALUE]
    if len(found) > evaluation.size(LOAD):
        found = np.maximum.reduceat(found, first_of_each(loads))
    return found, gaps


def broken(evaluation: Evaluation, limit: Node) -> tuple[Mask, Mask, Mask]:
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
            rows = np.flatnonzero(broken(evaluation, limit)[1])
        if limit.level is MEMBER:
            yield from ((limit, member, None) for member in rows.tolist())
        else:
            for load in dict.fromkeys(evaluation.ancestors(limit.level, LOAD)[rows].tolist()):
                yield limit, int(batch.member_of_load[load]), load


def _next_step(evaluation: Evaluation) -> int:
    """Each pass has a fixed cost, so it takes more loads where they have few stations."""
    rows = max((cell.size for cell in evaluation.cells.values()), default=1)
    loads = _ROWS_PER_LOAD * _LOADS_AT_ONCE * evaluation.size(LOAD) // rows
    return min(max(loads, 1), 4 * _LOADS_AT_ONCE)


def _all(rows: Rows) -> Indices | slice:
    return slice(None) if rows is None else rows


def _owners(evaluation: Evaluation, level: Level, rows: Rows) -> Indices:
    return evaluation.ancestors(level, MEMBER)[_all(rows)]


class Assessment:
    """The worst of each check for each member, with all that its result rests on."""

    def __init__(
        self, graph: Graph, batch: Batch, subjects: Sequence[Subject], advance: Callable[[int], None] | None = None
    ) -> None:
        """`advance` is told how many more loads are done."""
        self.graph, self.batch, self.subjects = graph, batch, subjects
        self.first_load = first_of_each(batch.member_of_load)
        shape = (len(graph.checks), batch.member_count)
        self.worst = np.full(shape, _NOT_APPLIED)
        self.worst_load = np.tile(self.first_load, (shape[0], 1))
        self.open_load = np.full(shape, -1)  # a load under which the check has no value
        self.notes: dict[tuple[int, str, Note], Mask] = {}  # by order, kind and content
        self.trouble: dict[int, set[int]] = {}  # for a member, loads under which a limit is broken
        self.warning_limits = [limit for limit in graph.limits if limit.definition and limit.definition.warns]
        self.ratios = [node for node in graph.values.values() if node.definition and node.definition.compares]
        self.warnings: dict[int, dict[tuple[int, str], str | None]] = {}  # for a member: each, with its first load
        self._choices = cache(merged_choices)  # most members of a batch rest on the same ones
        self._source = cache(self._load_source)  # and most checks of a member on the same few loads
        start, step, count = 0, _LOADS_AT_ONCE, len(batch.member_of_load)
        with np.errstate(all="ignore"):
            while start < count:
                part, members = batch.take(np.arange(start, min(start + step, count)))
                self._assess(evaluation := Evaluation(part), members, start)
                loads = len(part.member_of_load)
                start, step = start + loads, _next_step(evaluation)
                if advance:
                    advance(loads)
        everywhere = np.arange(batch.member_count)
        self.governing = self.worst_load[self.worst.argmax(axis=0), everywhere] if graph.checks else self.first_load

    def _assess(self, evaluation: Evaluation, members: Indices, start: int) -> None:
        def note(order: int, kind: str, what: Note, level: Level, rows: Rows | Mask) -> None:
            owners = members if rows is None else members[evaluation.ancestors(level, MEMBER)[rows]]
            if len(owners):
                self.notes.setdefault((order, kind, what), np.zeros(self.batch.member_count, bool))[owners] = True

        def by_load(level: Level, mask: Mask) -> Mask:
            if level is MEMBER:
                return mask[evaluation.batch.member_of_load]
            return (
                mask
                if level is LOAD
                else np.logical_or.reduceat(mask, first_of_each(evaluation.ancestors(level, LOAD)))
            )

        verified: dict[str, Mask] = {}
        owners = evaluation.batch.member_of_load
        for index, check in enumerate(self.graph.checks):
            found, gaps = utilisations_by_load(evaluation, check)
            if not (applied := found > _NOT_APPLIED).any():
                continue
            top = largest_of_each(found, owners)
            worse = found[top] > self.worst[index, members]
            self.worst[index, members[worse]] = found[top][worse]
            self.worst_load[index, members[worse]] = start + top[worse]
            self.open_load[index, members[owners[gaps]]] = start + gaps
            verified.update({key: verified.get(key, False) | applied for key in check.actions})
        for limit in self.graph.limits:
            if limit in self.warning_limits:
                continue
            holds, fails, undecided = broken(evaluation, limit)
            cited = f"{limit.title} ({limit.name}, {_reference(limit)})"
            note(limit.rank, "unverified", f"Limit not met: {cited}", limit.level, fails)
            note(limit.rank, "unverified", f"A limit could not be tested: {cited}", limit.level, undecided)
            loads = np.flatnonzero(by_load(limit.level, fails | undecided))
            for load in (start + loads[first_of_each(evaluation.batch.member_of_load[loads])]).tolist():
                self.trouble.setdefault(int(self.batch.member_of_load[load]), set()).add(load)
            applied = by_load(limit.level, holds | fails)
            verified.update({key: verified.get(key, False) | applied for key in limit.actions})
        aside = self._warn(Evaluation(evaluation.batch), members, start)
        for ratio in self.ratios:
            note(ratio.rank, "compared", ratio.name, LOAD, aside.applicable(ratio, LOAD)[0])
        omissions = Evaluation(evaluation.batch)  # apart, so that an input read only here still counts as unused
        for order, (subject, term) in enumerate(self.graph.not_checked.items()):
            note(order, "not checked", subject, term.level, subset(None, omissions.term(term, term.level, None) != 0))
        for node, cell in aside.cells.items():
            for way, rows in cell.ways:
                if way == GIVEN:
                    note(node.rank, "read", node.name, MEMBER, _owners(aside, node.level, rows))
        for node, cell in evaluation.cells.items():
            for way, rows in cell.ways:
                for kind, what in remarks(node, way, self.graph.annex):
                    note(node.rank, kind, what, node.level, rows)
        for node, rows in evaluation.not_finite:
            note(node.depth, "not finite", node.name, node.level, rows)  # a cause is less deep than its effects
        for path, column in evaluation.batch.load_columns.items():
            given, node = self.graph.fields[path], self.graph.values[path]
            if given.type.kind == "number":
                acting = np.count_nonzero(np.abs(np.atleast_2d(column)) > 0, axis=0) > 0
                read = by_load(node.level, evaluation.cells[node].known()) if node in evaluation.cells else False
                title = self.graph.fields[given.key].title
                text = f"{given.key} is given, but no rule verifies this action ({title[:1].lower()}{title[1:]})"
                note(node.rank, "unverified", text, LOAD, acting & ~(verified.get(given.key, np.False_) & read))

    def _warn(self, aside: Evaluation, members: Indices, start: int) -> Evaluation:
        """Limits that only warn have an evaluation of their own, so that their gaps never reach the verdict."""
        for limit in self.warning_limits:
            _, fails, undecided = broken(aside, limit)
            owners = aside.ancestors(limit.level, MEMBER)
            for opening, mask in (("Does not hold", fails), ("Could not be tested", undecided)):
                rows = np.flatnonzero(mask)
                for row in rows[first_of_each(owners[rows])].tolist():
                    member, name = int(members[owners[row]]), None
                    if limit.level is not MEMBER:
                        name = self.load_name(load := start + int(aside.ancestors(limit.level, LOAD)[row]))
                        self.trouble.setdefault(member, set()).add(load)
                    text = f"{opening}: {limit.title} ({limit.name})"
                    self.warnings.setdefault(member, {}).setdefault((limit.rank, text), name)
        return aside

    def outcomes(self) -> tuple[Mask, Mask, Floats]:
        """For searches, without the wording: which members pass, which fail, and their greatest utilisations."""
        largest = self.worst.max(axis=0, initial=_NOT_APPLIED)
        gaps = (self.open_load >= 0).any(axis=0) | (largest < 0) | [bool(each.not_verified) for each in self.subjects]
        for (_, kind, _), mask in self.notes.items():
            if kind == "unverified":
                gaps |= mask
        return ~gaps & (largest <= 1), largest > 1, largest

    def results(self) -> list[MemberResult]:
        notes: list[dict[str, list[Note]]] = [{} for _ in self.subjects]
        for (_, kind, what), mask in self.notes.items():
            if kind == "doubted":
                self._try_worse(self.graph.values[str(what)], mask)
        # Sorted, since the order in which they arose depends on the other members of the batch.
        for (_, kind, what), mask in sorted(self.notes.items(), key=lambda item: (item[0][0], str(item[0][2]))):
            for member in np.flatnonzero(mask).tolist():
                notes[member].setdefault(kind, []).append(what)
        return [self._result(member, own) for member, own in enumerate(notes)]

    def _try_worse(self, flag: Node, asked: Mask) -> None:
        """Warns the members that pass only by a kind default, with the figure that the other reading gives."""
        largest = self.worst.max(axis=0, initial=_NOT_APPLIED)
        if not len(loads := np.flatnonzero((asked & (largest <= 1))[self.batch.member_of_load])):
            return
        batch, members = self.batch.take(loads)
        batch = replace(batch, overrides=batch.overrides | {flag.name: np.ones(len(members))})
        checks = [check for check in self.graph.checks if flag.name in basis(check)]
        graph = replace(self.graph, checks=checks, limits=[], not_checked={})
        worse = Assessment(graph, batch, [self.subjects[each] for each in members]).worst.max(axis=0, initial=0)
        for member, found in zip(members[worse > 1].tolist(), worse[worse > 1].tolist(), strict=True):
            text = (
                f"The utilisation of {largest[member]:.3f} rests on a default. If {flag.title[:1].lower()}"
                f"{flag.title[1:]}, it is {max(found, 1.001):.3f} and the member fails. "
                f"{flag.definition and flag.definition.doubted}"
            )
            self.warnings.setdefault(member, {})[flag.rank, text] = None

    def _result(self, member: int, notes: dict[str, list[Note]]) -> MemberResult:
        subject, graph = self.subjects[member], self.graph
        checks = tuple(self._checks(member))
        reasons = [*subject.not_verified, *map(str, notes.get("unverified", []))]
        if open_checks := [graph.checks[index].name for index in np.flatnonzero(self.open_load[:, member] >= 0)]:
            causes = notes.get("not finite", [])[:1] if not reasons else []
            reasons += [f"{cause} has no finite value" for cause in causes]
            reasons.append(f"These checks could not be completed: {', '.join(open_checks)}")
        if not checks:
            reasons.append("No check applies to this member and its loads")
        read = set(notes.get("read", []))
        unread = [path.removesuffix(".choice") for path in subject.typed if path not in read]
        unused = [f"{path} is given, but no check needed it" for path in unread]
        unused += [
            f"The override of {name} had no effect: no check needed it" for name in subject.reasons if name not in read
        ]
        verdicts: list[Verdict] = [check.verdict for check in checks]
        largest = float(self.worst[:, member].max(initial=_NOT_APPLIED))
        overrides = [
            Override(name, plain(node := graph.values[name], self.batch.overrides[name][member]), node.unit, reason)
            for name, reason in subject.reasons.items()
        ]
        ratios = [graph.values[str(name)] for name in notes.get("compared", [])]
        warnings = [
            f"{text}, first under load {load}" if load else text
            for (_, text), load in sorted(self.warnings.get(member, {}).items())
        ]
        return MemberResult(
            subject.name,
            graph.code,
            graph.edition,
            graph.layers,
            worst([*verdicts, "incomplete"] if reasons else verdicts),
            largest if 0 <= largest < np.inf else None,
            self.load_name(self.governing[member]),
            checks,
            tuple(dict.fromkeys(reasons)),
            (*graph.notices, *subject.assumptions, *merged_assumptions(notes.get("assumption", [])), *unused),
            tuple(overrides),
            tuple(each for each in dict.fromkeys(notes.get("unconfirmed", [])) if isinstance(each, Unconfirmed)),
            _Details(self, member),
            warnings=tuple(dict.fromkeys([*subject.warnings, *warnings, *unseen_overrides(ratios, subject.reasons)])),
            comparisons=tuple(map(comparison, ratios)),
            national_choices=self._choices(tuple(notes.get("choice", []))),
            source=self._source(int(self.governing[member])),
            not_checked=tuple(map(str, notes.get("not checked", []))),
        )

    def _checks(self, member: int) -> Iterator[CheckResult]:
        columns = (each[:, member].tolist() for each in (self.worst, self.worst_load, self.open_load))
        for check, found, load, open_load in zip(self.graph.checks, *columns, strict=True):
            if found > _NOT_APPLIED and check.definition:
                verdict: Verdict = "fail" if found > 1 else "incomplete" if open_load >= 0 else "pass"
                cited, shown = check.definition.citation, open_load if verdict == "incomplete" else load
                utilisation = found if 0 <= found < np.inf and verdict != "incomplete" else None
                name, source = self.load_name(shown), self._source(shown)
                yield CheckResult(check.name, check.title, cited.code, cited.clause, verdict, utilisation, name, source)

    def _load_source(self, load: int) -> LoadSource | None:
        member = int(self.batch.member_of_load[load])
        return self.subjects[member].source_of(int(load - self.first_load[member]))

    def load_name(self, load: int) -> str | None:
        member = int(self.batch.member_of_load[load])
        return self.subjects[member].loads[int(load - self.first_load[member])]

    @cached_property
    def values(self) -> list[dict[str, Value]]:
        with np.errstate(all="ignore"):
            return values_by_member(self.graph, *self._again(self.governing))

    def calculation(self, member: int) -> Calculation:
        shown = np.where(
            (self.open_load[:, member] >= 0) & (self.worst[:, member] <= 1),
            self.open_load[:, member],
            self.worst_load[:, member],
        )
        governing = int(self.governing[member])
        shown[self.worst[:, member] == _NOT_APPLIED] = governing
        loads = sorted({governing, *shown.tolist(), *self.trouble.get(member, ())})
        own_loads = {check: loads.index(load) for check, load in zip(self.graph.checks, shown.tolist(), strict=True)}
        with np.errstate(all="ignore"):
            evaluation, rows = self._again(np.array(loads))
            names = [self.load_name(load) for load in loads]
            worst_rows = {check: int(rows[check][load]) for check, load in own_loads.items()}
            return calculation(
                self.graph, evaluation, worst_rows, names, loads.index(governing), self.subjects[member].reasons
            )

    def _again(self, loads: Indices) -> tuple[Evaluation, dict[Node, Indices]]:
        """Evaluate these loads in full. For each check and load: the row to show, or -1 where it does not apply."""
        evaluation, rows = Evaluation(self.batch.take(loads)[0]), {}
        evaluation.extremes = []
        found = {check: utilisations(evaluation, check) for check in self.graph.checks}
        for check, values in found.items():
            ranked = np.where(values == _NO_VALUE, np.nextafter(1, 2), values)
            chosen = largest_of_each(ranked, evaluation.ancestors(check.level, LOAD))
            rows[check] = np.where(values[chosen] > _NOT_APPLIED, chosen, -1)
        for limit in self.graph.limits:
            broken(evaluation, limit)
        return evaluation, rows


@dataclass(frozen=True)
class _Details:
    assessment: Assessment
    member: int

    def values(self) -> Mapping[str, Value]:
        return self.assessment.values[self.member]

    def calculation(self) -> Calculation:
        return self.assessment.calculation(self.member)

    def interactions(self) -> tuple[Interaction, ...]:
        return self._interactions

    @cached_property
    def _interactions(self) -> tuple[Interaction, ...]:
        # Only a report needs this module, which itself runs assessments.
        from compliance.studies.interaction_curves.study import interactions

        return tuple(interactions(self.assessment, self.member))


def _reference(node: Node) -> str:
    return reference(node.definition.citation.code, node.definition.citation.clause) if node.definition else ""
