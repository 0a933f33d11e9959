"""Sets a submitted calculation's figures beside the computed ones, and finds where it first goes its own way."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from compliance.files.errors import Fault, InputError, suggest
from compliance.files.yaml_files import place_of
from compliance.inputs.batches import MemberGroup
from compliance.inputs.design.claims import Claim
from compliance.inputs.design.members import Member
from compliance.inputs.reading import Design
from compliance.results.claims import AuditedClaim, ClaimStatus, Effect, Figure
from compliance.results.result import MemberResult, Result
from compliance.results.steps import Plain
from compliance.rulebook.graph import MEMBER, Graph, Node
from compliance.studies.audit.causes import Matcher, likely_cause
from compliance.studies.audit.trials import Recalculated, Recalculation, ancestors, can_be_put_in

_NOISE = 1e-9


def audited(design: Design, result: Result, tolerance: float) -> Result:
    """The same result, with each member's claims. Nothing else in it changes."""
    claiming = {member.name: member for member in design.members if member.claims}
    results = {member.name: member for member in result.members}
    faults: list[Fault] = []
    for group in design.groups:
        for position, subject in enumerate(group.subjects):
            if member := claiming.get(subject.name):
                audit = _Audit(design, group, position, member, results[member.name], tolerance)
                if unknown := list(audit.unknown_loads()):
                    faults += unknown
                else:
                    results[member.name] = replace(results[member.name], claims=audit.claims())
    if faults:
        raise InputError(faults)
    return replace(result, members=tuple(results.values()))


@dataclass(frozen=True)
class _Judged:
    claim: Claim
    load: int
    computed: Plain
    status: ClaimStatus

    @property
    def departs(self) -> bool:
        return self.status in ("differs", "follows")


class _Audit:
    def __init__(
        self, design: Design, group: MemberGroup, position: int, member: Member, result: MemberResult, tolerance: float
    ) -> None:
        self.design, self.member, self.result, self.tolerance = design, member, result, tolerance
        self.loads = list(group.subjects[position].loads)
        self.whole = Recalculation(
            group.graph, group.batch.take(np.flatnonzero(group.batch.member_of_load == position))[0]
        )
        self.under = cache(lambda *loads: self.whole.under(loads))
        self.ancestors = cache(ancestors)
        self.judged: list[_Judged] = []

    def unknown_loads(self) -> Iterator[Fault]:
        for load in dict.fromkeys(claim.load for claim in self.member.claims):
            if load is not None and load not in self.loads:
                message = f"member {self.member.name[:60]}: claims names {load[:60]}, which is none of its loads"
                yield Fault(message, place_of(load, self.member.place), suggest(load, filter(None, self.loads)))

    def claims(self) -> tuple[AuditedClaim, ...]:
        return tuple(self._audited(claim) for claim in self._in_order())

    def _in_order(self) -> list[Claim]:
        """Inputs, values, checks, then values that only inform; but none before a claim that it rests on."""
        ranked = sorted(self.member.claims, key=lambda claim: (_stage(claim), claim.node.rank, self._load(claim)))
        ordered: dict[Claim, None] = {}

        def visit(claim: Claim) -> None:
            if claim not in ordered:
                for other in ranked:
                    if other.node in self.ancestors(claim.node) and claim.node not in self.ancestors(other.node):
                        visit(other)
                ordered[claim] = None

        for claim in ranked:
            visit(claim)
        return list(ordered)

    def _load(self, claim: Claim) -> int:
        own = (check.load for check in self.result.checks if claim.is_check and check.id == claim.node.name)
        return self.loads.index(claim.load or next(own, self.result.load))

    def _audited(self, claim: Claim) -> AuditedClaim:
        node, load, match = claim.node, self._load(claim), Matcher(claim, self.tolerance)
        trial = self.under(load)
        found = trial.find(node, claim.is_check)
        status: ClaimStatus = "agrees" if match.agrees(found.value) else "differs"
        needed = claim.is_check or found.value is None or node.definition is None or node.name in trial.values
        remarks, given = [found.remark or ("" if needed else "No check needs it under this load")], None
        rests_on: tuple[str, ...] = ()
        if found.value is None:
            status = "not computed"
        elif carried := self._carried(match, load, departures_only=status == "agrees"):
            given, rests_on = carried
            if status == "differs" and match.agrees(given):
                status = "follows"
            elif status == "agrees" and match.agrees(given):
                given, rests_on = None, ()
        if status == "agrees":
            remarks.append(_caution(match, found.value))
        elif found.value == math.inf:
            remarks.append("It has no finite value" + (", so the check fails" if claim.is_check else ""))
        self.judged.append(judged := _Judged(claim, load, found.value, status))
        cause = ""
        if status == "differs":
            cause = likely_cause(match, trial, [found.value, given], found.read, self._annexes(found.read))
        code, clause = _cited(node, None if claim.is_check else trial)
        return AuditedClaim(
            node.name,
            "check" if claim.is_check else "value",
            node.title,
            code,
            clause,
            None if node.level is MEMBER else self.loads[load],
            claim.printed,
            _claimed(match),
            _figure(found.value),
            node.unit,
            status,
            self.tolerance,
            _figure(given),
            rests_on,
            self._effect(judged) if judged.departs else None,
            cause,
            ". ".join(filter(None, remarks)),
        )

    def _carried(self, match: Matcher, load: int, departures_only: bool) -> tuple[Plain, tuple[str, ...]] | None:
        """What the earlier claims give for this one, and which of them it rests on."""
        claim = match.claim
        earlier = {
            each.claim.node: each
            for each in sorted(self.judged, key=lambda each: (each.load == load, each.claim.load == claim.load))
            if each.claim.node in self.ancestors(claim.node) and (each.load == load or each.claim.node.level is MEMBER)
            if can_be_put_in(each.claim, each.computed)
        }
        departed = [each for each in earlier.values() if each.departs]
        # An author may carry the printed figures forward, or the unrounded ones behind those that agree.
        sets = [departed] if departures_only or len(departed) == len(earlier) else [list(earlier.values()), departed]
        outcomes = []
        for chosen in filter(None, sets):
            if trial := self.under(load).with_claims(each.claim for each in chosen):
                found = trial.find(claim.node, claim.is_check)
                if found.value is not None and (names := self._used(chosen, found)):
                    if match.agrees(found.value):
                        return found.value, names
                    outcomes += [(found.value, names)] if departed and chosen is sets[-1] else []
        return outcomes[0] if outcomes else None

    def _used(self, chosen: Sequence[_Judged], found: Recalculated) -> tuple[str, ...]:
        """The departures that were read, or else the claims that are only rounded."""
        used = [each for each in self.judged if each in chosen and each.claim.node in found.read]
        inexact = [each for each in used if not Matcher(replace(each.claim, rounding=0), 0).agrees(each.computed)]
        return tuple(each.claim.node.name for each in [each for each in used if each.departs] or inexact)

    def _effect(self, judged: _Judged) -> Effect | None:
        """By the greatest utilisation with this claim alone put in, or by the other checks if that one stays."""
        claim = judged.claim
        if claim.is_check:
            return "safer" if isinstance(judged.computed, float) and claim.value < judged.computed else "less safe"
        worst_loads = {self.loads.index(check.load) for check in self.result.checks}
        stated = self.under(*sorted({judged.load, *(worst_loads if claim.node.level is MEMBER else ())}))
        trial = stated.with_claims([claim]) if can_be_put_in(claim, judged.computed) else None
        if trial is None:
            return None
        before, after = stated.utilisations(), trial.utilisations()
        known = ~np.isnan(before + after)
        for old, new in ((before[known].max(initial=0), after[known].max(initial=0)), (before[known], after[known])):
            if np.any(new < old * (1 - _NOISE)):
                return "safer"
            if np.any(new > old * (1 + _NOISE)):
                return "less safe"
        return "none" if np.array_equal(np.isnan(before), np.isnan(after)) else None

    def _annexes(self, read: Collection[Node]) -> Iterator[tuple[str, Graph]]:
        """The recommended values, then the other annexes. Linking is slow, so only those that change what was read."""
        library, own = self.design.library, self.design.annex or ""
        if library is None:
            return
        rule_set = library.rule_set(self.whole.graph.code)
        kind = next(each for each in library.kinds(rule_set) if not each or each in self.member.reading.stated)
        rules = {node.definition.name.rpartition(".")[2] for node in read if node.definition}
        if own:
            yield "", library.graph(rule_set, None, kind)
        for annex in library.annexes():
            contents = library.stack(rule_set, annex).contents(kind)
            targets = (target for content, cited in contents if cited.layer == "annex" for target in content.replaces)
            if annex.annex != own and any(target.rpartition(".")[2] in rules for target in targets):
                yield str(annex.annex), library.graph(rule_set, annex, kind)


def _stage(claim: Claim) -> int:
    definition = claim.node.definition
    return 0 if definition is None else 2 if claim.is_check else 3 if definition.informs else 1


def _caution(match: Matcher, computed: Plain) -> str:
    if match.claim.is_check and isinstance(computed, float) and match.claim.value <= 1 < computed:
        return "The claim passes, but the check fails"
    return "" if match.fits(computed) or computed == 0 else "It agrees only because so few digits are printed"


def _cited(node: Node, trial: Recalculation | None) -> tuple[str, str]:
    shown = trial.values.get(node.name) if trial else None
    if node.definition is None or (shown and shown.origin == "input"):
        return "", ""
    citation = node.definition.citation
    return citation.code, shown.clause if shown and shown.clause else citation.clause


def _claimed(match: Matcher) -> Figure:
    figure = _figure(match.claimed)
    # A change of unit and back leaves noise in the last bits.
    return float(f"{figure:.15g}") if isinstance(figure, float) else match.claim.printed if figure is None else figure


def _figure(value: Plain) -> Figure | None:
    return None if isinstance(value, tuple) or (isinstance(value, float) and not math.isfinite(value)) else value
