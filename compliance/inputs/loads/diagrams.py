"""One plane's moment diagram, rebuilt from the stations of a force table as end moments and loads between them.

Arrays are (stations, loads). docs/checking/force-tables.md states the method.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.engine.rows import Mask

Floats = NDArray[np.float64]
# A table's rounding: this share of the largest value, and one unit in the second decimal of kN and kNm.
_SHARE, _MOMENT_ROUNDING, _SHEAR_ROUNDING = 0.001, 1e4, 10.0
# Second-order analyses and meshing leave shears that are not quite the slope of the moments.
SLACK = 0.05
_UNEXPLAINED_SHEAR = 1.25


@dataclass(frozen=True)
class Stations:
    """At each distinct position, the extremes of the rows that stand there. A shear that is not given is NaN."""

    x: Floats
    M_low: Floats
    M_high: Floats
    V_low: Floats
    V_high: Floats

    def of(self, loads: Mask) -> "Stations":
        return self if loads.all() else Stations(*(each[:, loads] for each in vars(self).values()))

    @property
    def peak(self) -> Floats:
        peak: Floats = np.maximum(self.M_high.max(axis=0), -self.M_low.min(axis=0))
        return peak

    @property
    def shear(self) -> Floats:
        shear: Floats = np.nan_to_num(np.fmax(np.fmax.reduce(self.V_high), -np.fmin.reduce(self.V_low)))
        return shear

    @property
    def rounding(self) -> Floats:
        peak = self.peak
        return _SHARE * peak + np.where(peak > 0, np.minimum(_MOMENT_ROUNDING, 0.02 * peak), _MOMENT_ROUNDING)

    @property
    def M(self) -> Floats:
        return np.where(self.M_high >= -self.M_low, self.M_high, self.M_low)


@dataclass(frozen=True)
class Steps:
    """The moment drops by each couple at its position. Where there is none it is NaN."""

    M: Floats  # at the stations, with the couples passed added back
    passed: Floats  # their sum below each station, and above it
    couples: Floats
    at: Floats

    def of(self, loads: Mask) -> "Steps":
        return Steps(*(each[..., loads] for each in vars(self).values()))


@dataclass(frozen=True)
class Span:
    """A simply supported span. Point loads and couples are (items, loads), padded with NaN."""

    base: Floats
    top: Floats
    q: Floats
    forces: Floats
    at: Floats
    couples: Floats
    couples_at: Floats

    @classmethod
    def uniform(cls, moment: Floats) -> "Span":
        none = np.empty((0, len(moment)))
        return cls(moment, moment, np.zeros_like(moment), none, none, none, none)


@dataclass(frozen=True)
class Rebuilt:
    span: Span
    other: Span  # a second reading, where `twofold`
    twofold: Mask
    from_shears: Mask  # only the ends are given, and the shears show a load between them
    without_shears: Mask  # they disagree with the moments, which alone were used
    unknown: Mask  # the moment between the stations cannot be told


def rebuild(stations: Stations, length: Floats, signs_known: Mask, steps: Steps | None = None) -> Rebuilt:
    """Simultaneous forces at two stations or more, with no jump in the moment other than `steps`."""
    x, shear, rounding = stations.x, stations.shear, stations.rounding
    none = np.empty((0, len(length)))
    steps = steps or Steps(stations.M, np.zeros((1, 1, len(length))), none, none)
    M = steps.M
    h = np.diff(x, axis=0)
    slope = np.diff(M, axis=0) / h
    slack = SLACK * (shear + stations.peak / length) + 2 * rounding / h + _SHEAR_ROUNDING
    as_given = _end_shears(stations.V_low, stations.V_high, slope)
    negated = _end_shears(-stations.V_high, -stations.V_low, slope)
    fits, fits_negated = (
        ((slope >= np.minimum(a, b) - slack) & (slope <= np.maximum(a, b) + slack)).all(axis=0)
        for a, b in (as_given, negated)
    )
    either = fits & fits_negated & ~signs_known
    misfit, misfit_negated = (np.abs((a + b) / 2 - slope).sum(axis=0) for a, b in (as_given, negated))
    negate = (fits_negated & ~fits) | (either & (misfit_negated < misfit))
    usable = np.asarray(fits | fits_negated)
    first, last = (np.where(usable, np.where(negate, b, a), slope) for a, b in zip(as_given, negated, strict=True))
    total = first - last
    loaded = (np.abs(total) * h / 4 > rounding).any(axis=0)
    nothing = np.zeros(len(length), np.bool_)
    if len(x) > 2:
        q = _uniform_load(x, M, np.where(usable, total / h, np.nan), rounding, shear)
        span = _through(x, steps, q, first, np.where(usable, total - q * h, 0.0), rounding, length)
        explained = np.abs(slope).max(axis=0) + np.abs(q) * h.max(axis=0) / 2
        # Without shears, a kink may stand for a point load anywhere beside it. Three points fit any parabola.
        kinks = np.diff(slope, axis=0) + (q * (h[:-1] + h[1:]) / 2 if len(x) > 3 else 0.0)
        hidden = (np.abs(kinks) * np.maximum(h[:-1], h[1:]) / 2).max(axis=0) > SLACK * stations.peak + 2 * rounding
        unknown = ~usable & (hidden | (shear > _UNEXPLAINED_SHEAR * explained + slack.max(axis=0)))
        return Rebuilt(span, span, nothing, nothing, ~usable & ~unknown, unknown)
    # Of all loads that act one way and give these shears, a single point load bends the span most.
    zero = np.zeros_like(length)
    span = _through(x, steps, zero, first, total, rounding, length)
    # Where it works against the end moments, a load that is spread out relieves them less.
    relieves = total[0] * M.sum(axis=0) < 0
    reverse = either & loaded
    q = np.where(reverse, 0.0, total[0] / h[0])
    other = _through(x, steps, q, -first, np.where(reverse, -total, 0.0), rounding, length) if loaded.any() else span
    return Rebuilt(span, other, reverse | (loaded & relieves), loaded, nothing, ~usable)


def bounds(stations: Stations, length: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """For moments with no one diagram: the most that they sag and hog, and the uniform loads seen down and up."""
    x, low, high = stations.x, np.nan_to_num(stations.V_low), np.nan_to_num(stations.V_high)
    h, shear, inner = np.diff(x, axis=0), np.maximum(high, -low), ((x - x[0]) / (x[-1] - x[0]))[1:-1]
    # A load moves one bound of the shear before it and the other after it. Bounds that stay as they are show none.
    moved = np.abs(np.diff(low, axis=0)) + np.abs(np.diff(high, axis=0))
    height = np.minimum(moved, np.maximum(high[:-1] - low[1:], high[1:] - low[:-1])) * h
    peaks, loads = [], []
    for M in (stations.M_high, -stations.M_low):
        # As a point load at the share t of an interval, it adds height * t * (1 - t).
        rise = np.diff(M, axis=0)
        t = np.clip(0.5 + np.divide(rise, 2 * height, out=np.zeros_like(rise), where=height > 0), 0, 1)
        reach = np.minimum(M[:-1] + shear[:-1] * h, M[1:] + shear[1:] * h)
        between = np.minimum(M[:-1] + rise * t + height * t * (1 - t), reach).max(axis=0)
        before, after = M[0] + shear[0] * x[0], M[-1] + shear[-1] * (length - x[-1])
        peaks.append(np.max([M.max(axis=0), between, before, after], axis=0))
        sag = M[1:-1] - M[0] - (M[-1] - M[0]) * inner
        bulges = np.where(sag > stations.rounding, sag / (4 * inner * (1 - inner)), 0.0) if len(sag) else height / 4
        loads.append(np.where(bulges > stations.rounding, 8 * bulges / (x[-1] - x[0]) ** 2, 0.0).max(axis=0))
    return peaks[0], peaks[1], loads[0], -loads[1]


def packed(kept: Mask, *lists: Floats) -> list[Floats]:
    """Each load's kept items first, padded with NaN to the longest."""
    order = np.argsort(~kept, axis=0, kind="stable")[: kept.sum(axis=0).max(initial=0)]
    return [np.take_along_axis(np.where(kept, each, np.nan), order, 0) for each in lists]


def _end_shears(low: Floats, high: Floats, slope: Floats) -> tuple[Floats, Floats]:
    """Of each interval. Where a station has two shears, the moments tell which is on which side, not the row order."""
    first, last = low[:-1], low[1:]
    if not (low < high).any():
        return first, last

    def misfit(a: Floats, b: Floats) -> Floats:
        return np.abs((a + b) / 2 - slope) + 0.1 * np.abs(a - b)

    for a, b in ((low[:-1], high[1:]), (high[:-1], low[1:]), (high[:-1], high[1:])):
        better = misfit(a, b) < misfit(first, last)
        first, last = np.where(better, a, first), np.where(better, b, last)
    return first, last


def _uniform_load(x: Floats, M: Floats, intensity: Floats, rounding: Floats, shear: Floats) -> Floats:
    """That of a parabola through all the moments if the shears allow it, else the least load that acts everywhere."""
    h, along = np.diff(x, axis=0), x - x[0]
    shape = along * (x[-1] - x) / 2
    sag = M - M[0] - (M[-1] - M[0]) * along / along[-1]
    fitted = (sag * shape).sum(axis=0) / (shape * shape).sum(axis=0)
    noise = 2 * (_SHARE * shear + _SHEAR_ROUNDING)
    apart = np.abs(intensity - fitted) * h > noise + 8 * rounding * h / along[-1] ** 2
    parabola = (np.abs(sag - fitted * shape) <= rounding).all(axis=0) & ~apart.any(axis=0)
    curvature = -2 * np.diff(np.diff(M, axis=0) / h, axis=0) / (h[:-1] + h[1:])
    intensity = np.where(np.isnan(intensity), np.vstack([curvature, curvature[-1:]]), intensity)
    # A short interval says little of the load on it, so each is given the benefit of the shears' rounding.
    sense = np.sign((intensity * h).sum(axis=0))
    alike = (intensity * sense - (intensity * sense + noise / h).min(axis=0)) * h <= noise
    least = (intensity * h * alike).sum(axis=0) / (h * alike).sum(axis=0)
    q = np.where(parabola, fitted, np.where(least * sense > 0, least, 0.0))
    return np.where(np.abs(q) * along[-1] ** 2 / 8 > rounding, q, 0.0)


def _through(x: Floats, steps: Steps, q: Floats, first: Floats, rest: Floats, rounding: Floats, length: Floats) -> Span:
    """The span through these moments, with `rest` as a point load in each interval where the shear `first` puts it."""
    M, h = steps.M, np.diff(x, axis=0)
    polygon = M - q * x * (length - x) / 2
    lift = first - np.diff(M, axis=0) / h - q * h / 2
    t = np.clip(1 - np.divide(lift, rest, out=np.ones_like(rest), where=rest != 0), 0, 1)
    height = rest * h * t * (1 - t)
    real = np.abs(height) > rounding
    nodes, values = x, polygon
    if real.any():
        t, height = np.where(real, t, 0.5), np.where(real, height, 0.0)
        nodes, values = np.repeat(x, 2, axis=0)[:-1], np.repeat(polygon, 2, axis=0)[:-1]
        nodes[1::2] += t * h
        values[1::2] += t * np.diff(polygon, axis=0) + height
    kept, line = _corners(nodes, values, rounding)
    slopes = np.diff(line, axis=0) / np.diff(nodes, axis=0)
    forces, at = packed(kept[1:-1], -np.diff(slopes, axis=0), nodes[1:-1])
    base, top = line[0] - slopes[0] * x[0], line[-1] + slopes[-1] * (length - x[-1]) - steps.passed[-1, -1]
    couples, couples_at = packed(~np.isnan(steps.couples), steps.couples, steps.at)
    # What was dropped as rounding must not lower the larger moments.
    given, found = np.abs(M - steps.passed), np.abs(M - polygon + (line if nodes is x else line[::2]) - steps.passed)
    matters = given > np.maximum(0.5 * given.max(axis=(0, 1)), 4 * rounding)
    factor = np.divide(given, found, out=np.ones_like(given), where=matters).max(axis=(0, 1)).clip(min=1)
    return Span(base * factor, top * factor, q * factor, forces * factor, at, couples * factor, couples_at)


def _corners(x: Floats, y: Floats, tolerance: Floats) -> tuple[Mask, Floats]:
    """Few points of a polygon that keep it within the tolerance (Douglas and Peucker), and the line through them."""
    kept = np.zeros(x.shape, np.bool_)
    kept[[0, -1]] = True
    line = y[0] + (y[-1] - y[0]) * (x - x[0]) / (x[-1] - x[0])
    line[-1] = y[-1]
    index = np.arange(len(x))[:, None]
    active = np.flatnonzero((np.abs(y - line) > tolerance).any(axis=0))
    while len(active):
        own_x, own_y = x[:, active], y[:, active]
        kept[np.abs(own_y - line[:, active]).argmax(axis=0), active] = True
        before = np.maximum.accumulate(np.where(kept[:, active], index, 0), axis=0)
        after = np.minimum.accumulate(np.where(kept[:, active], index, len(x))[::-1], axis=0)[::-1]
        x_0, x_1, y_0, y_1 = (np.take_along_axis(each, end, 0) for each in (own_x, own_y) for end in (before, after))
        line[:, active] = y_0 + (y_1 - y_0) * (own_x - x_0) / np.where(after > before, x_1 - x_0, 1.0)
        active = active[(np.abs(own_y - line[:, active]) > tolerance[active]).any(axis=0)]
    return kept, line
