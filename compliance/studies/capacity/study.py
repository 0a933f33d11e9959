"""The largest load that each member of a design passes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from compliance.files.errors import Fault, InputError, suggest
from compliance.inputs.batches import MemberGroup
from compliance.inputs.reading import Design
from compliance.judging.assessment import Assessment
from compliance.judging.member_results import member_results
from compliance.report.typesetting.numbers import NO_BREAK, quantity
from compliance.results.capacity import Capacity, Trial
from compliance.results.checks import worst
from compliance.results.result import MemberResult
from compliance.rulebook.graph import Graph
from compliance.studies.capacity import search
from compliance.studies.interaction_curves.study import interactions
from compliance.studies.variation import ALL, Variation, refusals, stacked, variable_fields, variation_of
from compliance.tracing.wording import reference

# Members are searched together until they have so many loads, which bounds the memory.
_LOADS_AT_ONCE = 100
Trials = Mapping[float, Trial]


def capacities(design: Design, vary: Sequence[str]) -> Iterator[MemberResult]:
    """Each member checked at its capacity. One that has none never passes."""
    keys = _known_keys(design, vary)
    for group in design.groups:
        for variations in _portions(group, keys):
            trials = _searched(group.graph.without_warnings(), variations)
            found = [_capacity(group.graph, *each) for each in zip(variations, trials, strict=True)]
            wanted = [(variation, [each.checked_at]) for variation, each in zip(variations, found, strict=True)]
            subjects = [variation.subject for variation in variations]
            results = member_results(Assessment(group.graph, stacked(wanted), subjects), interactions)
            for member, own in zip(results, found, strict=True):
                if own.value is None and member.verdict == "pass":
                    verdict, reasons = worst([member.verdict, "incomplete"]), ("No capacity was found",)
                    member = replace(member, verdict=verdict, not_verified=reasons)
                yield replace(member, capacity=own)


def _known_keys(design: Design, vary: Sequence[str]) -> list[str]:
    known = [ALL, *dict.fromkeys(field.key for group in design.groups for field in variable_fields(group.graph))]
    keys = []
    for key in (each.strip() for each in vary or [""]):
        alike = [each for each in known if each.casefold() == key.casefold()]
        if key not in known and len(alike) != 1:
            message = f"cannot vary {key[:60]!r}: it is not a number of a load, nor `{ALL}`"
            raise InputError(Fault(message, hint=suggest(key, known)))
        keys.append(key if key in known else alike[0])
    return list(dict.fromkeys(keys))


def _portions(group: MemberGroup, keys: Sequence[str]) -> Iterator[list[Variation]]:
    portion: list[Variation] = []
    for member, subject in enumerate(group.subjects):
        batch, _ = group.batch.take(np.flatnonzero(group.batch.member_of_load == member))
        portion.append(variation_of(group.graph, batch, subject, keys))
        if sum(len(each.subject.loads) for each in portion) >= _LOADS_AT_ONCE or member == len(group.subjects) - 1:
            yield portion
            portion = []


def _searched(graph: Graph, variations: Sequence[Variation]) -> list[dict[float, Trial]]:
    """Each round is one batch, with the next values of every member."""
    trials: list[dict[float, Trial]] = [{} for _ in variations]
    while rounds := [
        (variation, values, own)
        for variation, own in zip(variations, trials, strict=True)
        if variation.pattern and (values := search.next_values(own, variation.stated))
    ]:
        batch = stacked([(variation, values) for variation, values, _ in rounds])
        rows = [(variation.subject, value, own) for variation, values, own in rounds for value in values]
        results = member_results(Assessment(graph, batch, [subject for subject, _, _ in rows]))
        refused = dict(refusals(graph, batch))
        for row, ((_, value, own), result) in enumerate(zip(rows, results, strict=True)):
            own[value] = Trial(value, "incomplete", None, refused[row]) if row in refused else _trial(value, result)
    return trials


def _trial(value: float, result: MemberResult) -> Trial:
    if result.verdict == "incomplete":
        return Trial(value, result.verdict, result.utilisation, "; ".join(result.not_verified))
    failing = [check for check in result.checks if check.verdict == "fail"]
    # Past a critical load most checks have no finite value, and one that has shows the cause.
    check = max(failing, key=lambda each: each.utilisation or 0, default=result.governing)
    return Trial(value, result.verdict, result.utilisation, check=check)


def _capacity(graph: Graph, variation: Variation, trials: Trials) -> Capacity:
    def shown(value: float) -> str:
        number = quantity(value, variation.unit).replace(NO_BREAK, " ")
        return number if variation.unit else f"a factor of {number}"

    last, beyond = search.boundary(trials)
    stated, value = variation.stated, last.value if last and beyond else None
    checked_at = value or stated or 1.0
    remarks = [variation.description]
    if last and beyond:
        remarks.append(f"At {shown(beyond.value)} {_cause(beyond)}")
        if stated:
            side = "within" if stated <= last.value else "above"
            remarks.append(f"The design states {shown(stated)}, which is {side} the capacity")
    elif beyond:
        remarks.append(f"Even at {shown(beyond.value)} {_cause(beyond)}")
        if not stated or getattr(trials.get(search.rounded(stated)), "verdict", None) != beyond.verdict:
            checked_at = beyond.value
    elif last:
        remarks.append(f"Nothing fails up to {shown(last.value)}, so no check limits this load")
    if again := [each for each in trials if beyond and each > beyond.value and trials[each].verdict == "pass"]:
        remarks.append(f"Some higher loads pass, from about {shown(min(again))} to about {shown(max(again))}")
    if variation.pattern:
        remarks += [
            f"The override of {name} is held as stated, although its rule depends on the load that is varied"
            for name in variation.subject.reasons
            if graph.values[name].actions & set(variation.keys)
        ]
        remarks.append(f"The checks are shown at {shown(checked_at)}")
    ordered = tuple(trial for _, trial in sorted(trials.items()))
    governing = beyond.check if beyond else None
    return Capacity(value, variation.unit, variation.keys, stated, checked_at, governing, tuple(remarks), ordered)


def _cause(trial: Trial) -> str:
    if trial.check is None:
        return f"the member is incomplete: {trial.reason}"
    check = trial.check
    return f"this check fails: {check.title} ({check.id}, {reference(check.code, check.clause)}), load {check.load}"
