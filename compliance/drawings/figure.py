"""What a drawing solver returns: plain geometry in mm, x to the right and y up, which the report turns into SVG."""

from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Side = Literal["centre", "left", "right", "above", "below"]
Style = Literal["solid", "secondary", "line", "dashed", "axis", "support", "action"]


@dataclass(frozen=True)
class Shape:
    """Closed rings filled even-odd (so a second ring is a hole), or open polylines."""

    paths: tuple[tuple[Point, ...], ...]
    style: Style = "solid"
    closed: bool = True


@dataclass(frozen=True)
class Dimension:
    """A dimension line. `tier` 1, 2, ... sets it off to the left of start → end; -1, -2, ... to the right."""

    start: Point
    end: Point
    text: str
    tier: int = 1


@dataclass(frozen=True)
class Label:
    at: Point
    text: str
    side: Side = "centre"


@dataclass(frozen=True)
class Figure:
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...] = ()
    labels: tuple[Label, ...] = ()
    caption: str = ""
    to_scale: bool = True  # a diagram is not: it fills the width of the page, and states no scale
