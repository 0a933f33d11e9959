"""Lines, arrows and numbers that the drawings share."""

import math
from collections.abc import Sequence

from compliance.drawings.figure import Point, Shape, Style
from compliance.solvers.registry import Floats

Path = tuple[Point, ...]


def arrow(shaft: Path, symbol: float) -> list[Shape]:
    (x, y), (from_x, from_y) = shaft[-1], shaft[max(len(shaft) - 4, 0)]
    back = math.atan2(from_y - y, from_x - x)
    barbs = [
        (x + 0.7 * symbol * math.cos(back + turn), y + 0.7 * symbol * math.sin(back + turn)) for turn in (-0.35, 0.35)
    ]
    return [*lines([shaft], "action"), Shape((((x, y), *barbs),), "action")]


def lines(paths: Sequence[Path], style: Style) -> list[Shape]:
    return [Shape(tuple(paths), style, closed=False)] if paths else []


def rectangle(left: float, bottom: float, right: float, top: float, style: Style = "solid") -> Shape:
    return Shape((((left, bottom), (right, bottom), (right, top), (left, top)),), style)


def path_of(points: Floats) -> Path:
    return tuple((x, y) for x, y in points.tolist())


def positive(value: float | None) -> float:
    """Zero stands for a size that is absent or cannot be drawn."""
    return value if value is not None and 0 < value < math.inf else 0.0


def as_label(value: float) -> str:
    return f"{value:.6g}"
