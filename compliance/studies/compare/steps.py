"""Finds where the calculations of one member under several variants part."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from compliance.results.result import MemberResult
from compliance.results.side_by_side import Difference
from compliance.results.steps import Plain, Step

_VERIFICATIONS = ("check", "limit")
Key = tuple[bool, str]


def _key(step: Step) -> Key:
    """A check may bear the name of a value."""
    return step.kind in _VERIFICATIONS, step.name


def _same(one: Plain, other: Plain) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def _other_rule(one: Step, other: Step) -> bool:
    return one.origin != other.origin and (one.formula, one.method) != (other.formula, other.method)


class Working:
    """The steps that a member's verdict rests on, each after its operands."""

    def __init__(self, member: MemberResult) -> None:
        self.member = member
        self.steps = [step for step in member.calculation().steps if not step.informs]
        self.origins = {step.origin for step in self.steps}
        self.named: dict[Key, list[Step]] = {}
        for step in self.steps:
            self.named.setdefault(_key(step), []).append(step)

    def shares_rules(self, other: "Working") -> bool:
        """Under one code, or where one rule set extends the other."""
        return self.member.code in {other.member.code, *other.origins} or other.member.code in self.origins

    def nearest(self, step: Step) -> Step | None:
        own = self.named.get(_key(step), [])
        return max(own, key=lambda each: (each.load == step.load, each.position == step.position), default=None)

    def counterpart(self, step: Step) -> Step | None:
        """Under another load or at another station a value differs anyway, which counts only if its rule does too."""
        found = self.nearest(step)
        if found and ((found.load, found.position) == (step.load, step.position) or _other_rule(step, found)):
            return found
        return None

    def departing(self, other: "Working") -> set[Step]:
        """The steps that differ, and those with no counterpart that pass a difference on."""
        found: set[Step] = set()
        for step in self.steps:
            twin = other.counterpart(step)
            if not _same(step.value, twin.value) if twin else not found.isdisjoint(step.operands.values()):
                found.add(step)
        return found


def _roots(own: Working, other: Working) -> Iterator[tuple[Step, list[str]]]:
    """Each step that differs although its operands do not, or by a rule of its own, with the checks that it changes."""
    here, there = own.departing(other), other.departing(own)
    behind: dict[Step, set[Step]] = {}
    roots = []
    for step in own.steps:
        if step in here:
            behind[step] = set().union(*(behind.get(operand, ()) for operand in step.operands.values()))
            if twin := other.counterpart(step):
                inherited = here.intersection(step.operands.values()) or there.intersection(twin.operands.values())
                if not inherited or _other_rule(step, twin):
                    behind[step].add(step)
                    roots.append(step)
    for root in roots:
        yield root, [step.name for step, found in behind.items() if step.kind == "check" and root in found]


def causes(workings: Sequence[Working]) -> tuple[Difference, ...]:
    """Each variant is held against the first that shares its rules."""
    first: dict[Key, Step] = {}
    affects: dict[Key, dict[str, None]] = {}
    related: set[Working] = set()
    for index, working in enumerate(workings):
        if base := next((each for each in workings[:index] if each.shares_rules(working)), None):
            related |= {base, working}
            for step, checks in (*_roots(base, working), *_roots(working, base)):
                first.setdefault(_key(step), step)
                affects.setdefault(_key(step), {}).update(dict.fromkeys(checks))
    return tuple(
        Difference(
            step.name,
            step.title,
            tuple(each.nearest(step) if each in related else None for each in workings),
            tuple(affects[key]),
        )
        for key, step in first.items()
    )


def like_named(workings: Sequence[Working]) -> tuple[Difference, ...]:
    """The values that unrelated codes give one name and one unit, and that differ."""
    found: dict[str, Difference] = {}
    for own, other in combinations(workings, 2):
        for step in [] if own.shares_rules(other) else own.steps:
            twin = other.nearest(step)
            if not twin or step.kind in _VERIFICATIONS or (twin.unit, twin.load) != (step.unit, step.load):
                continue
            if step.name not in found and not _same(step.value, twin.value):
                found[step.name] = Difference(step.name, step.title, tuple(each.nearest(step) for each in workings))
    return tuple(found.values())
