"""Diagrams along a member, one below the other, with their chief values."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from compliance.drawings.figure import Dimension, Figure, Label, Shape, Side
from compliance.drawings.strokes import lines, path_of
from compliance.solvers.registry import Floats
from compliance.solvers.spans.diagram import SAME

# As shares of the length: the height of one diagram, the room between two, and the size of a letter.
_HEIGHT, _GAP = 0.055, 0.06
_LETTER_WIDTH, _LETTER_HEIGHT = 0.012, 0.022


class Plot(NamedTuple):
    name: str
    x: Floats
    values: Floats
    upwards: int = 1
    dashed: Floats | None = None
    steps: Sequence[float] = ()  # where the values on both sides are written
    signed: bool = True  # otherwise magnitudes are written


def stacked(plots: Sequence[Plot], length: float, marked: float | None, notes: Sequence[str]) -> Figure | None:
    """The diagrams that are not zero, one below the other."""
    plots = [plot for plot in plots if plot.values.any()]
    if not plots:
        return None
    tops = [-row * (_HEIGHT + _GAP) * length for row in range(len(plots))]
    drawn = [_hung(plot, top) for plot, top in zip(plots, tops, strict=True)]
    shapes = [shape for each in drawn for shape in each.shapes]
    labels = [label for each in drawn for label in each.labels]
    if marked is not None and math.isfinite(marked):
        # Broken between the diagrams, where their values stand.
        strokes = tuple(((marked, top), (marked, top - _HEIGHT * length)) for top in tops)
        shapes.append(Shape(strokes, "action", closed=False))
        side: Side = "right" if marked < 0.2 * length else "left" if marked > 0.8 * length else "centre"
        labels.append(Label((marked, 0.7 * _GAP * length), f"governing cross-section, x = {marked:.0f}", side))
    foot = tops[-1] - (_HEIGHT + _GAP / 2) * length
    span = Dimension((0, foot), (length, foot), f"{length:.0f}", tier=-1)
    return Figure(tuple(shapes), (span,), tuple(labels), " ".join(notes), to_scale=False)


def _hung(plot: Plot, top: float) -> Figure:
    """One diagram hanging from `top`."""
    length, drawn = float(plot.x[-1]), plot.values * plot.upwards
    dashed = 0 * drawn if plot.dashed is None else plot.dashed * plot.upwards
    highest, lowest = max(drawn.max(), dashed.max(), 0), min(drawn.min(), dashed.min(), 0)
    scale = _HEIGHT * length / (highest - lowest)
    base = float(top - highest * scale)
    outline = path_of(np.column_stack([plot.x, base + drawn * scale]))
    shapes = [Shape((((0, base), *outline, (length, base)),), "secondary")]
    if dashed.any():
        shapes += lines([path_of(np.column_stack([plot.x, base + dashed * scale]))], "dashed")
    labels = [Label((-0.04 * length, top - _HEIGHT * length / 2), plot.name, "left")]
    for index, shift in _written(plot):
        value, sense = plot.values[index], np.sign(drawn[index])
        text = np.format_float_positional(value if plot.signed else abs(value), 4, fractional=False, trim="-")
        half = len(text) * _LETTER_WIDTH * length / 2
        x = float(plot.x[index] + shift * (half + _LETTER_WIDTH * length / 2))
        beneath = np.interp(np.linspace(x - half, x + half, 9), plot.x, drawn * sense).max() if shift else 0
        y = float(base + sense * max(beneath, abs(value)) * scale)
        label = Label((x, y), text.replace("-", "\N{MINUS SIGN}"), "above" if sense > 0 else "below")
        if not any(_clash(label, other, length) for other in labels[1:]):
            labels.append(label)
    return Figure(tuple(shapes), labels=tuple(labels))


def _written(plot: Plot) -> Iterator[tuple[int, int]]:
    """The largest value of each sign, then those beside the steps: each one's point, and the side it moves to."""
    drawn, near = plot.values * plot.upwards, 1e-6 * plot.x[-1]
    points = [(int(np.argmax(drawn * sense)), 0) for sense in (1, -1) if (drawn * sense).max() > 0]
    for step in plot.steps:
        own = np.flatnonzero(np.abs(plot.x - step) <= near)
        points += [(int(own[0]), -1), (int(own[-1]), 1)] if len(own) else []
    last: list[float] = []
    for index, shift in points:
        if (
            abs(drawn[index]) > SAME * np.ptp([*drawn, 0])
            and not np.isclose(drawn[index], last, rtol=1e-4, atol=0).any()
        ):
            last.append(drawn[index])
            yield index, shift


def _clash(one: Label, other: Label, length: float) -> bool:
    width = (len(one.text) + len(other.text) + 1) * _LETTER_WIDTH / 2
    dx, dy = np.abs(np.subtract(one.at, other.at)) / length
    return bool(one.side == other.side and dx < width and dy < _LETTER_HEIGHT)
