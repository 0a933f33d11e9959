"""Makes each member's result of an assessment."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import TypeVar

import numpy as np

from compliance.judging import notes, sentences
from compliance.judging.assessment import Assessment
from compliance.judging.checks_and_limits import NOT_APPLIED
from compliance.judging.details import Curves, MemberDetails, Retrace
from compliance.judging.doubts import passes_by_default
from compliance.results.checks import CheckResult, Verdict
from compliance.results.result import MemberResult, Override
from compliance.results.sources import NationalChoice, Unconfirmed
from compliance.tracing.comparisons import comparison, unseen_overrides
from compliance.tracing.national_choices import merged_choices
from compliance.tracing.trace import plain

Kind = TypeVar("Kind")
Shown = TypeVar("Shown")


def member_results(assessment: Assessment, curves: Curves | None = None) -> list[MemberResult]:
    """`curves` finds a member's interaction curves. That is a study, which runs assessments of its own."""
    maker = _Maker(assessment, curves)
    return [maker.result(member) for member in range(len(assessment.subjects))]


class _Maker:
    def __init__(self, assessment: Assessment, curves: Curves | None) -> None:
        self.assessment, self.curves, self.retrace = assessment, curves, Retrace(assessment)
        self.passes, self.fails, _ = assessment.outcomes()
        self.gaps = self._by_member(notes.Gap, sentences.gap)
        self.not_finite = self._by_member(notes.NotFinite, lambda note: note)
        self.read = self._by_member(notes.Read, lambda note: note.name)
        self.assumed = self._by_member(notes.Assumed, lambda note: note)
        self.compared = self._by_member(notes.Compared, lambda note: note.ratio.name)
        self.not_checked = self._by_member(notes.NotChecked, lambda note: note.subject)
        self.choices = self._by_member(NationalChoice, lambda note: note)
        self.unconfirmed = self._by_member(Unconfirmed, lambda note: note)
        self.doubts: dict[int, list[notes.PassesByDefault]] = {}
        for member, doubt in passes_by_default(assessment):
            self.doubts.setdefault(member, []).append(doubt)
        self.merged_choices = cache(merged_choices)  # most members of a batch rest on the same ones
        self.source = cache(assessment.load_source)  # and most checks of a member on the same few loads

    def _by_member(self, kind: type[Kind], shown: Callable[[Kind], Shown]) -> list[list[Shown]]:
        every = self.assessment.notes.items()
        noted = [(order, shown(note), mask) for (order, note), mask in every if isinstance(note, kind)]
        found: list[list[Shown]] = [[] for _ in self.assessment.subjects]
        # Sorted, since the order in which they arose depends on the other members of the batch.
        for _, note, mask in sorted(noted, key=lambda each: (each[0], str(each[1]))):
            for member in np.flatnonzero(mask).tolist():
                found[member].append(note)
        return found

    def result(self, member: int) -> MemberResult:
        own = self.assessment
        graph, subject, checks = own.graph, own.subjects[member], tuple(self._checks(member))
        largest, governing = float(own.largest[member]), int(own.governing[member])
        ratios = [graph.values[name] for name in self.compared[member]]
        assumed, unused = sentences.assumptions(self.assumed[member]), sentences.unused(subject, {*self.read[member]})
        warnings = [*subject.warnings, *self._warnings(member), *unseen_overrides(ratios, subject.reasons)]
        return MemberResult(
            subject.name,
            graph.code,
            graph.edition,
            graph.layers,
            "fail" if self.fails[member] else "pass" if self.passes[member] else "incomplete",
            largest if 0 <= largest < np.inf else None,
            own.load_name(governing),
            checks,
            tuple(dict.fromkeys([*self._not_verified(member), *([] if checks else [sentences.NO_CHECK])])),
            (*graph.notices, *subject.assumptions, *assumed, *unused),
            tuple(self._overrides(member)),
            tuple(dict.fromkeys(self.unconfirmed[member])),
            MemberDetails(self.retrace, member, self.curves),
            warnings=tuple(dict.fromkeys(warnings)),
            comparisons=tuple(map(comparison, ratios)),
            national_choices=self.merged_choices(tuple(self.choices[member])),
            source=self.source(governing),
            not_checked=tuple(self.not_checked[member]),
            remarks=tuple(subject.remarks),
        )

    def _checks(self, member: int) -> Iterator[CheckResult]:
        own = self.assessment
        columns = (each[:, member].tolist() for each in (own.worst, own.worst_load, own.open_load))
        for check, found, load, open_load in zip(own.graph.checks, *columns, strict=True):
            if found > NOT_APPLIED and check.definition:
                verdict: Verdict = "fail" if found > 1 else "incomplete" if open_load >= 0 else "pass"
                cited, shown = check.definition.citation, open_load if verdict == "incomplete" else load
                utilisation = found if 0 <= found < np.inf and verdict != "incomplete" else None
                name, source = own.load_name(shown), self.source(shown)
                yield CheckResult(check.name, check.title, cited.code, cited.clause, verdict, utilisation, name, source)

    def _not_verified(self, member: int) -> list[str]:
        own = self.assessment
        reasons = [*own.subjects[member].not_verified, *self.gaps[member]]
        if names := [own.graph.checks[index].name for index in np.flatnonzero(own.open_load[:, member] >= 0)]:
            reasons += sentences.open_checks(names, [] if reasons else self.not_finite[member][:1])
        return reasons

    def _warnings(self, member: int) -> list[str]:
        own = self.assessment
        ranked = [(note.flag.rank, sentences.passes_by_default(note)) for note in self.doubts.get(member, ())]
        for note, load in own.warnings.get(member, {}).items():
            ranked.append((note.limit.rank, sentences.warned(note, None if load is None else own.load_name(load))))
        return [text for _, text in sorted(ranked)]

    def _overrides(self, member: int) -> Iterator[Override]:
        own = self.assessment
        for name, reason in own.subjects[member].reasons.items():
            node = own.graph.values[name]
            yield Override(name, plain(node, own.batch.overrides[name][member]), node.unit, reason)
