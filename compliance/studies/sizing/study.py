"""The lightest entry of a catalogue with which each member of a design passes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from compliance.files.errors import Refusal
from compliance.inputs.batches import MemberGroup
from compliance.inputs.design.members import Member
from compliance.inputs.reading import Design
from compliance.judging.assessment import Assessment
from compliance.judging.member_results import member_results
from compliance.judging.subject import Subject
from compliance.language.units import parse_unit, result_unit
from compliance.report.typesetting import numbers
from compliance.results.result import MemberResult
from compliance.results.sizes import Candidate, Size
from compliance.studies.interaction_curves.study import interactions
from compliance.studies.sizing.families import Range, asked_families, range_of
from compliance.studies.sizing.search import Pair, Trials, Tried
from compliance.tracing.wording import reference

_LOADS_HELD = "The loads are as stated: self-weight, and forces that depend on stiffness, are not updated by sizing"
_NOTHING_TO_SIZE = "Its rules give this kind of member no input to choose from a catalogue"
_AS_STATED = "It is checked as the design states it"


def sizes(design: Design, families: Sequence[str]) -> Iterator[MemberResult]:
    """Each member checked with its lightest entry, or else with the nearest miss, or else as it stands."""
    ranges = [range_of(group.graph) for group in design.groups]
    asked = asked_families(families, [each for each in ranges if each])
    by_name = {member.name: member for member in design.members}
    for group, sized in zip(design.groups, ranges, strict=True):
        if sized:
            yield from _Sizing(group, sized, [by_name[each.name] for each in group.subjects], asked).results()
        else:
            size = Size("not sized", remarks=(_NOTHING_TO_SIZE, _AS_STATED))
            results = member_results(Assessment(group.graph, group.batch, group.subjects), interactions)
            yield from (replace(each, size=size) for each in results)


class _Sizing:
    def __init__(self, group: MemberGroup, sized: Range, members: Sequence[Member], asked: Sequence[str]) -> None:
        self.group, self.sized, self.members = group, sized, members
        self.unit = result_unit(sized.least.unit)
        self.names: dict[int, list[str]] = {}  # of families, as asked
        self.unsized: dict[int, str] = {}
        for position, member in enumerate(members):
            try:
                self.names[position] = sized.names_for(member, asked)
            except Refusal as refusal:
                self.unsized[position] = refusal.message
        self.trials = Trials(group, sized, self._entries([name for own in self.names.values() for name in own]))
        self.measures = self.trials.measures(min(self.names)) if self.names else {}

    def _families(self, names: Sequence[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.sized.names[name] for name in names))

    def _entries(self, names: Sequence[str]) -> list[str]:
        return [entry for family in self._families(names) for entry in self.sized.families[family]]

    def results(self) -> Iterator[MemberResult]:
        ordered = {at: sorted(self._entries(own), key=self.measures.__getitem__) for at, own in self.names.items()}
        tried = self.trials.search(ordered)
        picks = {at: self._picks(own) for at, own in tried.items()}
        shown: list[Pair] = [(at, picks[at][0] if at in picks else None) for at in range(len(self.members))]
        others = self._candidates([(at, other) for at, (_, other) in picks.items() if other])
        assessment = Assessment(self.group.graph, self.trials.batch(shown), [*map(self._subject, shown)])
        for (at, name), result in zip(shown, member_results(assessment, interactions), strict=True):
            stated = self.sized.designation(self.members[at])
            size = Size("not sized", self.sized.key, stated, least=self.sized.least.name, unit=self.unit)
            if at in self.unsized:
                size = replace(size, remarks=(self.unsized[at], _AS_STATED))
            else:
                size = replace(size, families=self._families(self.names[at]), candidates=len(ordered[at]))
                size = self._described(size, self._candidate(name, result) if name else None, others.get(at))
            if not size.chosen and result.verdict == "pass":
                result = replace(result, verdict="incomplete", not_verified=(f"No {self.sized.key} was chosen",))
            yield replace(result, size=size)

    def _picks(self, tried: Tried) -> tuple[str | None, str | None]:
        """The entry to check in full, and the one to explain beside it."""
        *_, last = tried
        if tried[last][0] == "pass":
            return last, next((name for name in reversed(tried) if self.measures[name] < self.measures[last]), None)
        allowed = [name for name in reversed(tried) if tried[name][0] != "refused"]
        return (min(allowed, key=lambda name: tried[name][1]), None) if allowed else (None, next(iter(tried)))

    def _candidates(self, pairs: Sequence[tuple[int, str]]) -> Mapping[int, Candidate]:
        refused = self.trials.refusals(pairs)
        allowed = [pair for pair in pairs if pair not in refused]
        results = member_results(self.trials.assess(allowed)) if allowed else []
        return {at: self._candidate(name, result) for (at, name), result in zip(allowed, results, strict=True)} | {
            at: Candidate(name, self._measure(name), "refused", None, None, refused[at, name])
            for at, name in pairs
            if (at, name) in refused
        }

    def _measure(self, name: str) -> float:
        return self.measures[name] / parse_unit(self.unit).size

    def _candidate(self, name: str, result: MemberResult) -> Candidate:
        failing = [check for check in result.checks if check.verdict == "fail"]
        # Past a critical load most checks have no finite value, and one that has shows the cause.
        check = max(failing, key=lambda each: each.utilisation or 0, default=result.governing)
        reason = "; ".join(result.not_verified)
        if check and failing:
            amount = (
                "with no finite value" if check.utilisation is None else f"at {numbers.utilisation(check.utilisation)}"
            )
            reason = f"{check.title} ({check.id}, {reference(check.code, check.clause)}) {amount}, load {check.load}"
        return Candidate(
            name, self._measure(name), result.verdict, result.utilisation, check.id if check else None, reason
        )

    def _described(self, size: Size, shown: Candidate | None, other: Candidate | None) -> Size:
        def named(candidate: Candidate) -> str:
            measure = numbers.quantity(candidate.measure, self.unit).replace(numbers.NO_BREAK, " ")
            return f"{candidate.designation} ({size.least} = {measure})"

        def missed(candidate: Candidate) -> str:
            outcome = "fails" if candidate.verdict == "fail" else f"is {candidate.verdict}"
            return f"{named(candidate)}, {outcome}: {candidate.reason}"

        among = f"the {size.candidates} in {', '.join(size.families)}"
        if shown and shown.verdict == "pass":
            remarks = [
                f"{named(shown)} passes at {numbers.utilisation(shown.utilisation)}, and no lighter of {among} does",
                f"The next lighter, {missed(other)}" if other else "There is no lighter one",
            ]
            if size.stated != shown.designation:
                remarks.append(f"The design states {size.stated or f'another {size.input}'}, and has not been changed")
            return replace(size, status="found", chosen=shown, lighter=other, remarks=tuple(remarks))
        remarks = [f"None of {among} passes"]
        if shown:
            remarks += [
                f"The nearest, {missed(shown)}",
                f"The checks are shown with {shown.designation}, which is not offered",
            ]
        elif other:
            remarks += [f"All are refused. The lightest, {missed(other)}", _AS_STATED]
        return replace(size, status="nothing passes", nearest=shown, remarks=tuple(remarks))

    def _subject(self, pair: Pair) -> Subject:
        subject, (at, name) = self.trials.subject(pair), pair
        if name is None:
            return subject
        member, key, meant = self.members[at], self.sized.key, self.sized.names
        assumptions = [f"The family {each} is taken as {meant[each]}" for each in self.names[at] if meant[each] != each]
        warnings = []
        if dropped := self.sized.stated_keys(member):
            warnings.append(f"Stated for the design's own {key}, and dropped in sizing: {', '.join(dropped)}")
        kept = [path for path in self.sized.sizing.recheck if path in member.reading.stated]
        if kept := [*kept, *(f"the override of {each}" for each in member.overrides)]:
            warnings.append(f"Kept in sizing, so confirm that it suits the new {key}: {', '.join(kept)}")
        return replace(
            subject,
            assumptions=[_LOADS_HELD, *assumptions, *subject.assumptions],
            warnings=[*warnings, *subject.warnings],
        )
