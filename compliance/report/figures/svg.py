"""Draw a figure at a standard scale. Lines and lettering keep their size on paper whatever the scale."""

import math
from dataclasses import dataclass
from html import escape

from compliance.report.typesetting.notation import one_line
from compliance.results.steps import Dimension, Figure, Label, Shape

Point = tuple[float, float]

POINTS_PER_MM = 72 / 25.4
# The room for the geometry on paper, in mm: half a page's width, or all of it for a long, flat figure.
_UPRIGHT, _COMPACT, _FLAT = (50.0, 170.0), (62.0, 62.0), (150.0, 60.0)
_DIAGRAM = (140.0, 170.0)
_SCALE_STEPS = (1, 2, 2.5, 5, 10)
# At 1:100 a member of 7 m would fill less than half the page.
_FLAT_SCALE_STEPS = (1, 1.5, 2, 2.5, 4, 5, 7.5, 10)
# In points.
_LETTERING, _LETTER_WIDTH, _TIER, _TICK, _GAP = 7.5, 4.4, 15.0, 2.0, 3.0
_INK = "#1c2430"
_STYLES = {
    "solid": ("#b9c4d2", f'stroke="{_INK}" stroke-width="0.5"'),
    "secondary": ("#e6ebf1", 'stroke="#55606e" stroke-width="0.4"'),
    "line": ("none", f'stroke="{_INK}" stroke-width="0.8"'),
    "dashed": ("none", f'stroke="{_INK}" stroke-width="0.7" stroke-dasharray="3 2"'),
    "axis": ("none", 'stroke="#55606e" stroke-width="0.3" stroke-dasharray="7 2 1 2"'),
    "support": ("#fff", f'stroke="{_INK}" stroke-width="0.7"'),
    "action": ("#b3261e", 'stroke="#b3261e" stroke-width="1"'),
}
_SIDES = {"centre": (0, 0), "left": (-1, 0), "right": (1, 0), "above": (0, -1), "below": (0, 1)}


@dataclass(frozen=True)
class Picture:
    svg: str
    scale: str  # "1:50", true where the picture is printed at its own size; empty for a diagram


def draw(figure: Figure, title: str) -> Picture | None:
    """None for a figure that has no extent, or none that is finite."""
    points = [point for shape in figure.shapes for path in shape.paths for point in path]
    points += [point for dimension in figure.dimensions for point in (dimension.start, dimension.end)]
    points += [label.at for label in figure.labels]
    if not points or not all(math.isfinite(coordinate) for point in points for coordinate in point):
        return None
    width, height = (max(axis) - min(axis) for axis in zip(*points, strict=True))
    room = _FLAT if width > 2.5 * height else _UPRIGHT if height > 2.5 * width else _COMPACT
    room = room if figure.to_scale else _DIAGRAM
    reduction = max(width / room[0], height / room[1])
    if not 1e-9 < reduction < 1e12:
        return None
    scale = ""
    if figure.to_scale:
        decade = 10.0 ** math.floor(math.log10(reduction))
        steps = _FLAT_SCALE_STEPS if room is _FLAT and decade >= 10 else _SCALE_STEPS
        reduction = next((step * decade for step in steps if step * decade >= reduction), 10 * decade)
        scale = f"1:{reduction:g}" if reduction >= 1 else f"{1 / reduction:g}:1"
    sheet = _Sheet(POINTS_PER_MM / reduction)
    for shape in figure.shapes:
        sheet.shape(shape)
    for dimension in figure.dimensions:
        sheet.dimension(dimension)
    for label in figure.labels:
        sheet.label(label)
    return Picture(sheet.svg(title), scale)


class _Sheet:
    """Collects elements in points, y down, and grows to hold them all."""

    def __init__(self, factor: float) -> None:
        self._factor = factor
        self._elements: list[str] = []
        self._covered: list[Point] = []

    def shape(self, shape: Shape) -> None:
        fill, stroke = _STYLES[shape.style]
        outline = "".join(self._path(*map(self._place, path)) + "Z" * shape.closed for path in shape.paths if path)
        self._elements.append(
            f'<path d="{outline}" fill="{fill if shape.closed else "none"}" {stroke} fill-rule="evenodd"/>'
        )

    def dimension(self, dimension: Dimension) -> None:
        start, end = self._place(dimension.start), self._place(dimension.end)
        length = math.dist(start, end)
        if not length:
            return
        along = ((end[0] - start[0]) / length, (end[1] - start[1]) / length)
        side = math.copysign(1, dimension.tier)
        outward, offset = (along[1] * side, -along[0] * side), abs(dimension.tier) * _TIER
        first, second = _moved(start, outward, offset), _moved(end, outward, offset)
        slant = (along[0] + along[1], along[1] - along[0])
        outline = self._path(first, second)
        for foot, head in ((start, first), (end, second)):
            outline += self._path(_moved(foot, outward, min(_GAP, offset)), _moved(head, outward, _TICK))
            outline += self._path(_moved(head, slant, -_TICK), _moved(head, slant, _TICK))
        self._elements.append(f'<path d="{outline}" fill="none" stroke="{_INK}" stroke-width="0.3"/>')
        # Lettering reads from the bottom or the right of the sheet, and lies on the outer side of its line.
        angle = (round(math.degrees(math.atan2(along[1], along[0])), 3) + 90) % 180 - 90
        middle = _moved(first, along, length / 2)
        self._text(_moved(middle, outward, _LETTERING / 2 + _TICK), dimension.text, angle)

    def label(self, label: Label) -> None:
        (x, y), (right, down) = self._place(label.at), _SIDES[label.side]
        anchor = {-1: "end", 0: "middle", 1: "start"}[right]
        self._text((x + right * _GAP, y + down * (_GAP + _LETTERING / 2)), label.text, anchor=anchor)

    def svg(self, title: str) -> str:
        xs, ys = zip(*self._covered, strict=True)
        left, top = min(xs) - _GAP, min(ys) - _GAP
        width, height = max(xs) + _GAP - left, max(ys) + _GAP - top
        return (
            f'<svg role="img" aria-label="{escape(one_line(title))}" width="{width:.2f}pt" height="{height:.2f}pt" '
            f'viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}" stroke-linejoin="round" '
            f'font-family="Liberation Sans, Arial, sans-serif" font-size="{_LETTERING}">{"".join(self._elements)}</svg>'
        )

    def _place(self, point: Point) -> Point:
        return point[0] * self._factor, -point[1] * self._factor

    def _path(self, *points: Point) -> str:
        self._covered += points
        return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)

    def _text(self, at: Point, text: str, angle: float = 0, anchor: str = "middle") -> None:
        """`at` is at half the height of the letters."""
        text = one_line(text)
        along = (math.cos(math.radians(angle)), math.sin(math.radians(angle)))
        down, length = (-along[1], along[0]), len(text) * _LETTER_WIDTH
        begin = _moved(at, along, -length * {"start": 0, "middle": 0.5, "end": 1}[anchor])
        for tip in (begin, _moved(begin, along, length)):
            self._covered += [_moved(tip, down, _LETTERING / 2), _moved(tip, down, -_LETTERING / 2)]
        x, y = _moved(at, down, 0.35 * _LETTERING)
        self._elements.append(
            f'<text transform="translate({x:.2f} {y:.2f}) rotate({angle:g})" text-anchor="{anchor}" fill="{_INK}">'
            f"{escape(text)}</text>"
        )


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance
