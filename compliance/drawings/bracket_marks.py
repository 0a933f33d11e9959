"""The marks of an elevation for loads at a height: axial loads, point moments, and the two together as a bracket."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from compliance.drawings.figure import Label, Shape
from compliance.drawings.strokes import arrow, as_label, lines, path_of
from compliance.solvers.spans.axial_force import AXIAL_PORTS
from compliance.solvers.spans.diagram import LOADING_PORTS

BRACKET_PORTS = {
    **{name: AXIAL_PORTS[name] for name in ("axial", "axial_at")},
    **{name: LOADING_PORTS[name] for name in ("moments", "moments_at")},
}
# In symbols: how far a bracket stands out, and the width of a letter and the height of a line at the smallest scale.
_REACH, _LETTER, _LINE = 1.6, 0.9, 1.8
_MOST_LINES = 3


class Brackets(NamedTuple):
    shapes: list[Shape]
    labels: list[Label]
    words: list[str]  # for the caption
    stops: list[float]  # for the dimensions
    room: dict[int, float]  # what they take up above the member (1) and below it (-1)


def bracket_marks(
    length: float, edge: float, symbol: float, given: Mapping[str, Any], *, hogging: bool, free_side: int
) -> Brackets:
    """`hogging` says that a positive moment stretches the upper side. Other loads are labelled on `free_side`."""
    forces, moments = (_drawn(given, name, length) for name in ("axial", "moments"))
    marks = Brackets([], [], [], sorted({*forces, *moments}), {1: 0.0, -1: 0.0})
    taken: dict[tuple[int, int], float] = {}  # where the last label of each line ends
    for x in marks.stops:
        force, moment, side = forces.get(x, 0.0), moments.get(x, 0.0), free_side
        sagging = (moment > 0) != hogging
        if force and moment:
            side = 1 if sagging == (force > 0) else -1
            root, tip = side * edge, side * (edge + _REACH * symbol)
            marks.shapes.append(Shape((((x, root), (x, tip), (x - 0.3 * symbol, tip), (x - 1.4 * symbol, root)),)))
            marks.words[:] = ["brackets mark eccentric loads and are not to scale"]
        if force:
            level = side * (edge + 0.7 * _REACH * symbol) if moment else 0.0
            shaft = ((x + 3.5 * symbol, level), (x, level))
            marks.shapes.extend(arrow(shaft if force > 0 else shaft[::-1], symbol))
        else:
            # A moment that sags the part below it turns anticlockwise.
            angles = np.linspace(-2.3, 2.3, 25) * (1 if sagging else -1)
            marks.shapes.extend(
                arrow(path_of(1.3 * symbol * np.column_stack([np.cos(angles), np.sin(angles)]) + (x, 0)), symbol)
            )
        sizes = ((force / 1e3, "kN"), (moment / 1e6, "kNm"))
        text = ", ".join(f"{as_label(abs(size))} {unit}" for size, unit in sizes if size)
        half = (len(text) * _LETTER + 1) * symbol / 2
        middle = max(min(x, length - half), half)
        line = next((each for each in range(_MOST_LINES) if taken.get((side, each), -math.inf) <= middle - half), None)
        reach = (_REACH + _LINE * (line or 0)) * symbol
        marks.room[side] = max(marks.room[side], reach + (_LINE + 0.6) * symbol)
        if not (force and moment):
            marks.shapes.extend(lines([((x, -side * edge), (x, side * (edge + _REACH * symbol)))], "line"))
        if line is not None:
            taken[side, line] = middle + half
            marks.labels.append(Label((middle, side * (edge + reach)), text, "above" if side > 0 else "below"))
    return marks


def totals_by_position(loads: Iterable[tuple[float, float]]) -> dict[float, float]:
    totals: dict[float, float] = {}
    for x, size in loads:
        totals[x] = totals.get(x, 0.0) + size
    return totals


def _drawn(given: Mapping[str, Any], name: str, length: float) -> dict[float, float]:
    totals = totals_by_position(zip(given.get(f"{name}_at") or (), given.get(name) or (), strict=False))
    return {x: size for x, size in totals.items() if 0 <= x <= length and 0 < abs(size) < math.inf}
