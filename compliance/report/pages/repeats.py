"""Finds what a calculation would print twice: the working about the other axis, a station, a reason."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from compliance.language.formula import names_in
from compliance.report.pages.layout import rows_of
from compliance.results.steps import Part, Step

_AXIS = re.compile(r"(?<![A-Za-z])[yz](?![A-Za-z])")
_SHORTEST_RUN = 3


@dataclass(frozen=True)
class Row:
    steps: list[Step]  # one, the values of one run of a solver, or a run of steps that repeat another axis's
    like: str = ""  # that axis
    same_reason: bool = False  # as the row above


@dataclass(frozen=True)
class Block:
    part: Part
    rows: list[Row]
    station: str  # where all its steps that have one agree


def blocks(parts: Iterable[Part]) -> Iterator[Block]:
    firsts: dict[Hashable, Step] = {}

    def repeated_axis(steps: list[Step]) -> str:
        axes = {_other_axis(step, firsts.setdefault(_working(step), step)) for step in steps}
        return axes.pop() if len(axes) == 1 else ""

    for part in parts:
        rows: list[Row] = []
        for axis, group in groupby(rows_of(part), repeated_axis):
            run = list(group)
            if axis and len(run) >= _SHORTEST_RUN:
                rows.append(Row([step for steps in run for step in steps], axis))
                continue
            for steps in run:
                above = rows[-1].steps[0] if rows and not rows[-1].like else None
                rows.append(Row(steps, same_reason=above is not None and _same_reason(steps[0], above)))
        if rows:
            yield Block(part, rows, _only_station(part))


def _working(step: Step) -> Hashable:
    """Equal for two steps whose lines differ in nothing but the axis that they name."""
    return (
        (_AXIS.sub("", step.name), step.kind, step.value, step.load, step.position, step.informs),
        (step.code, step.clause, step.equation, step.origin, step.note, step.unconfirmed, step.source),
        (step.formula, step.condition, step.method, tuple((each.name, each.value) for each in step.arguments)),
        tuple((name, each.value) for name, each in step.operands.items()),
    )


def _other_axis(step: Step, first: Step) -> str:
    """A check, and whatever does not hold or was not worked out by the rules, always has a line of its own."""
    if step.kind in ("check", "override", "unverified") or step.value is None:
        return ""
    if step.kind == "limit" and not step.value:
        return ""
    pairs = zip(_AXIS.findall(step.name), _AXIS.findall(first.name), strict=False)
    return next((theirs for own, theirs in pairs if own != theirs), "")


def _same_reason(step: Step, above: Step) -> bool:
    if not step.condition or (step.kind, step.condition) != (above.kind, above.condition) or step.kind != "table":
        return False
    return all(step.operands.get(name) is above.operands.get(name) for name in names_in(step.condition))


def _only_station(part: Part) -> str:
    places = Counter(each.position for step in part.steps for each in (step, *step.operands.values()) if each.position)
    return next(iter(places)) if len(places) == 1 and places.total() >= _SHORTEST_RUN else ""
