"""The marks of an elevation that show how a single member is held between its ends."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from compliance.drawings.figure import Shape
from compliance.drawings.strokes import Path, as_label, lines, path_of, positive
from compliance.solvers.registry import Port
from compliance.solvers.spans.held_member import RESTRAINT_PORTS, spaced

MARK_PORTS = {
    **RESTRAINT_PORTS,
    "both_along": Port("Both flanges are held all along", flag=True, optional=True),
    "restraints": Port("Positions of lateral restraints", "mm", optional=True, listed=True),
    "braces": Port("Braces in the plane of the drawing", "mm", optional=True, listed=True),
    "cross_braces": Port("Braces square to the drawing", "mm", optional=True, listed=True),
}
_FLANGES = {"both": ("both flanges", (1, -1)), "top": ("the top flange", (1,)), "bottom": ("the bottom flange", (-1,))}
_MOST_CROSSES = 50  # more would print as a solid block


class Marks(NamedTuple):
    shapes: list[Shape]
    words: list[str]  # for the caption
    stops: list[float]  # the stated positions, for the dimensions


def restraint_marks(length: float, edge: float, symbol: float, given: Mapping[str, Any]) -> Marks:
    def positions(*names: str) -> list[float]:
        return [x for name in names for x in given.get(name) or () if 0 <= x <= length]

    marks = Marks([], [], [])
    for kind, (flanges, sides) in _FLANGES.items():
        stated = positions(f"{kind}_at", *["restraints"] * (kind == "both"))
        spacing = positive(given.get(f"{kind}_spacing"))
        along = given.get(f"{kind}_along") or length > _MOST_CROSSES * (spacing or math.inf)
        places = [] if along else [*stated, *spaced(length, spacing or math.inf)]
        apart = f" {as_label(spacing)} apart" if spacing else ""
        if along:
            marks.shapes.extend(lines([_zigzag(length, side * edge, symbol) for side in sides], "support"))
            marks.words.append(f"the zigzag marks restraint of {flanges}{apart or ' all along'}")
        elif places:
            crosses = [stroke for x in places for side in sides for stroke in _cross(x, side * edge, symbol / 2.5)]
            marks.shapes.extend(lines(crosses, "support"))
            marks.words.append(f"crosses mark restraints of {flanges}{apart}")
        marks.stops.extend(stated)
    if braces := positions("braces"):
        marks.shapes.extend(lines([((x, -edge), (x, -edge - symbol)) for x in braces], "support"))
        marks.shapes.extend(_rings(braces, -edge - 1.25 * symbol, symbol / 4))
        marks.words.append("links mark braces in this plane")
    if across := positions("cross_braces"):
        marks.shapes.extend(_rings(across, 0, symbol / 3))
        marks.words.append("rings on the axis mark braces square to this plane")
    marks.stops.extend([*braces, *across])
    return marks


def _cross(x: float, level: float, arm: float) -> list[Path]:
    return [((x - arm, level - side * arm), (x + arm, level + side * arm)) for side in (1, -1)]


def _zigzag(length: float, level: float, symbol: float) -> Path:
    x = np.linspace(0, length, 2 * max(round(length / symbol), 1) + 1)
    return path_of(np.column_stack([x, level + math.copysign(symbol / 2.5, level) * (np.arange(len(x)) % 2)]))


def _rings(places: Iterable[float], level: float, radius: float) -> list[Shape]:
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    ring = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    return [Shape((path_of(ring + np.array([x, level])),), "support") for x in places]
