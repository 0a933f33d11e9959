"""Line charts as SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby, pairwise
from typing import Literal

from compliance.report.typesetting import numbers
from compliance.report.typesetting.notation import one_line
from compliance.results.capacity import Capacity
from compliance.results.interactions import Interaction, Point

Style = Literal["pass", "fail", "incomplete", "guide", "beside"]

# In points.
_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 440.0, 170.0, 42.0, 16.0, 20.0, 32.0
_LETTERING, _LETTER_WIDTH = 7.5, 4.2
_INK, _GRID = "#1c2430", "#d5dae1"
# Dashes tell the lines apart on a page printed in grey.
_STROKES: dict[Style, str] = {
    "pass": 'stroke="#17663a" stroke-width="1.5"',
    "fail": 'stroke="#b3261e" stroke-width="1.2" stroke-dasharray="4 2"',
    "incomplete": 'stroke="#8a5300" stroke-width="1.2" stroke-dasharray="1 2"',
    "guide": f'stroke="{_INK}" stroke-width="0.6"',
    "beside": 'stroke="#2458a6" stroke-width="1" stroke-dasharray="5 2"',
}
_FILLS: dict[Style, str] = {"pass": "#d9eddf", "incomplete": "#fbeccb"}
_MOST_INTERVALS = 8
_HIGHEST_UTILISATION = 2.0
_MOST_LABELS = 6


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float

    def ticks(self) -> list[float]:
        least = (self.high - self.low) / _MOST_INTERVALS
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(each * decade for each in (1, 2, 2.5, 5, 10) if each * decade >= least * (1 - 1e-9))
        return [index * step for index in range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class Line:
    """It is broken where a point is not finite, and cut off at the frame."""

    points: Sequence[Point]
    style: Style
    label: str = ""


@dataclass(frozen=True)
class Area:
    """It lies within the frame."""

    polygons: Sequence[Sequence[Point]]
    style: Style
    label: str


@dataclass(frozen=True)
class Marker:
    at: Point
    label: str
    hollow: bool = False


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    lines: Sequence[Line]
    markers: Sequence[Marker] = ()
    areas: Sequence[Area] = ()

    def svg(self) -> str:
        elements = [
            *map(self._area, self.areas),
            *self._frame(),
            *map(self._line, self.lines),
            *self._markers(),
            *self._legend(),
        ]
        return (
            f'<svg role="img" aria-label="{escape(one_line(self.title))}" width="{_WIDTH:g}pt" height="{_HEIGHT:g}pt" '
            f'viewBox="0 0 {_WIDTH:g} {_HEIGHT:g}" stroke-linejoin="round" '
            f'font-family="Liberation Sans, Arial, sans-serif" font-size="{_LETTERING}">{"".join(elements)}</svg>'
        )

    def _place(self, point: Point) -> Point:
        return (
            _LEFT + self.x.share(point[0]) * (_WIDTH - _LEFT - _RIGHT),
            _HEIGHT - _BOTTOM - self.y.share(point[1]) * (_HEIGHT - _TOP - _BOTTOM),
        )

    def _frame(self) -> Iterator[str]:
        (left, bottom), (right, top) = self._place((self.x.low, self.y.low)), self._place((self.x.high, self.y.high))
        grid = f'stroke="{_GRID}" stroke-width="0.4"'
        for tick in self.x.ticks():
            x = self._place((tick, 0))[0]
            yield _path([[(x, bottom), (x, top)]], grid) + _text((x, bottom + 11), numbers.significant(tick))
        for tick in self.y.ticks():
            y = self._place((0, tick))[1]
            yield _path([[(left, y), (right, y)]], grid) + _text((left - 4, y + 2.6), numbers.significant(tick), "end")
        yield _path([[(left, top), (left, bottom), (right, bottom)]], _STROKES["guide"])
        yield _text(((left + right) / 2, _HEIGHT - 6), self.x.title)
        yield _text((10, (top + bottom) / 2), self.y.title, angle=-90)

    def _area(self, area: Area) -> str:
        outline = _outline([[self._place(point) for point in polygon] for polygon in area.polygons])
        return f'<path d="{outline}" fill="{_FILLS[area.style]}"/>'

    def _line(self, line: Line) -> str:
        runs: list[list[Point]] = []
        for start, end in filter(None, (self._clipped(*ends) for ends in pairwise(line.points))):
            if runs and math.dist(runs[-1][-1], start) < 0.01:
                runs[-1].append(end)
            else:
                runs.append([start, end])
        return _path(runs, _STROKES[line.style]) if runs else ""

    def _clipped(self, start: Point, end: Point) -> tuple[Point, Point] | None:
        """The part of a segment within the frame, on the sheet."""
        if not all(map(math.isfinite, (*start, *end))):
            return None
        first, last = 0.0, 1.0
        for axis, a, b in zip((self.x, self.y), start, end, strict=True):
            if a != b:
                enters, leaves = sorted(((axis.low - a) / (b - a), (axis.high - a) / (b - a)))
                first, last = max(first, enters), min(last, leaves)
            elif not axis.low <= a <= axis.high:
                return None

        def at(share: float) -> Point:
            return self._place((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))

        return (at(first), at(last)) if first < last else None

    def _markers(self) -> Iterator[str]:
        for marker in self.markers:
            x, y = self._place(marker.at)
            paint = f'fill="#fff" stroke="{_INK}" stroke-width="0.7"' if marker.hollow else f'fill="{_INK}"'
            yield f'<circle cx="{x:.2f}" cy="{y:.2f}" r="2.2" {paint}/>'
            # On opposite sides, so that two loads that lie close together can both be read.
            room = 5 + len(marker.label) * _LETTER_WIDTH
            left = x + room > _WIDTH if marker.hollow else x - room > _LEFT
            at = (x - 5 if left else x + 5, min(y + 2.6, _HEIGHT - _BOTTOM - 3))
            yield _text(at, marker.label, "end" if left else "start")

    def _legend(self) -> Iterator[str]:
        x = _LEFT
        for label, style in {line.label: line.style for line in self.lines if line.label}.items():
            yield _path([[(x, 8), (x + 16, 8)]], _STROKES[style]) + _text((x + 20, 10.6), label, "start")
            x += 34 + len(label) * _LETTER_WIDTH
        for area in self.areas:
            yield f'<rect x="{x:.2f}" y="4" width="10" height="8" fill="{_FILLS[area.style]}"/>'
            yield _text((x + 14, 10.6), area.label, "start")
            x += 24 + len(area.label) * _LETTER_WIDTH


def _outline(runs: Sequence[Sequence[Point]]) -> str:
    return "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in run) for run in runs)


def _path(runs: Sequence[Sequence[Point]], stroke: str) -> str:
    return f'<path d="{_outline(runs)}" fill="none" {stroke}/>'


def _text(at: Point, text: str, anchor: str = "middle", angle: float = 0) -> str:
    return (
        f'<text transform="translate({at[0]:.2f} {at[1]:.2f}) rotate({angle:g})" text-anchor="{anchor}" fill="{_INK}">'
        f"{escape(one_line(text))}</text>"
    )


def capacity_chart(capacity: Capacity) -> Chart | None:
    """Utilisation against load, or None where no trial has one."""
    reach = 2 * (capacity.value or capacity.stated or 1)
    trials = [trial for trial in capacity.trials if trial.value <= 1.001 * reach]
    if all(trial.utilisation is None for trial in trials):
        return None
    lines = [Line([(0, 1), (reach, 1)], "guide")]
    # Runs of different verdicts are not joined, so that a jump shows as one.
    for verdict, run in groupby(trials, key=lambda trial: trial.verdict):
        points = [(trial.value, math.nan if trial.utilisation is None else trial.utilisation) for trial in run]
        lines.append(Line(points, verdict, verdict.capitalize()))
    markers = [
        Marker((trial.value, trial.utilisation or 0), numbers.quantity(trial.value, capacity.unit))
        for trial in trials
        if trial.value == capacity.value
    ]
    varied = ", ".join(capacity.varied)
    title = f"{varied} [{capacity.unit}]" if capacity.unit else f"Factor on {varied}"
    lowest = min(trial.utilisation for trial in trials if trial.utilisation is not None)
    utilisation = Axis("Greatest utilisation", 0, _HIGHEST_UTILISATION * max(1, math.floor(lowest)))
    return Chart("Utilisation against load", Axis(title, 0, reach), utilisation, lines, markers)


def interaction_chart(found: Interaction) -> Chart | None:
    """The passing region with the loads on it, or None where nothing passes."""
    if not found.regions:
        return None
    member, *others = found.regions
    lines = [Line(_joined(each.edges["fail"]), "beside", each.label) for each in others if each.edges["fail"]]
    lines += [
        Line(_joined(edges), "pass", member.label) if beyond == "fail" else Line(_joined(edges), beyond)
        for beyond, edges in member.edges.items()
        if edges
    ]
    areas = [Area(member.passing, "pass", "Passes"), Area(member.incomplete, "incomplete", "Not verified")]
    (name, design), *rest = found.points
    markers = [Marker(at, (label or "")[:30] if len(rest) < _MOST_LABELS else "", hollow=True) for label, at in rest]
    markers.append(Marker(design, (name or "Design")[:30]))
    x, y = (
        Axis(f"{title} [{unit}]" if unit else title, 0, reach)
        for title, unit, reach in zip(found.axes, found.units, found.reach, strict=True)
    )
    return Chart(found.title, x, y, lines, markers, [area for area in areas if area.polygons])


def _joined(edges: Sequence[tuple[Point, Point]]) -> list[Point]:
    """Edges end to end, so that dashes run on. A point with no value parts one run from the next."""
    neighbours: dict[Point, list[Point]] = {}
    for start, end in edges:
        neighbours.setdefault(start, []).append(end)
        neighbours.setdefault(end, []).append(start)
    points = []
    for here in sorted(neighbours, key=lambda point: len(neighbours[point])):
        if neighbours[here]:
            points += [(math.nan, math.nan), here]
        while neighbours[here]:
            neighbours[following := neighbours[here].pop()].remove(here)
            points.append(here := following)
    return points
