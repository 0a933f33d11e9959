"""Puts steps in the order in which an engineer reads them."""

from collections import Counter
from collections.abc import Mapping
from statistics import median_high

from compliance.results.steps import Part, Step

Place = tuple[str | None, str]  # a load and a heading
_FEW = 2


def in_reading_order(headings: Mapping[Step, str], governing: str | None) -> tuple[Part, ...]:
    """Each heading once for each load, in the order of the rule files, but no step before its operands.

    The member's own steps stand among those of the governing load; other loads follow. Where two headings need each
    other, the one that needs fewer steps comes first, and takes them over. A step or two are also taken over from
    a later heading that has checks, which would otherwise stand out of their order.
    """
    places = {step: (governing if step.load is None else step.load, heading) for step, heading in headings.items()}
    groups: dict[Place, list[Step]] = {}
    for step in sorted(headings, key=lambda step: step.rank):
        groups.setdefault(places[step], []).append(step)
    loads = list(dict.fromkeys([governing, *(load for load, _ in groups)]))
    # The median, since a few steps of a heading may be defined in a much earlier file.
    ranks = {place: (loads.index(place[0]), median_high(s.rank for s in steps)) for place, steps in groups.items()}
    placed: set[Step] = set()
    parts: list[Part] = []

    def missing(place: Place) -> list[Step]:
        """The heading's steps that have no place yet and all that they need, operands first."""
        found: dict[Step, None] = {}

        def visit(step: Step) -> None:
            if step in headings and step not in placed and step not in found:
                for operand in step.operands.values():
                    visit(operand)
                found[step] = None

        for step in groups[place]:
            visit(step)
        return list(found)

    def add(place: Place, waiting: frozenset[Place]) -> None:
        waiting |= {place}
        needed = Counter(places[step] for step in missing(place))
        for other in sorted(needed.keys() - waiting, key=ranks.__getitem__):
            theirs = missing(other)
            if ranks[other] > ranks[place] and needed[other] <= _FEW and any(step.kind == "check" for step in theirs):
                continue
            if sum(places[step] in waiting for step in theirs) < needed[other]:
                add(other, waiting)
        if steps := missing(place):
            placed.update(steps)
            parts.append(Part(place[1], next((step.load for step in steps if step.load), None), tuple(steps)))

    for place in sorted(groups, key=ranks.__getitem__):
        add(place, frozenset())
    return tuple(parts)
