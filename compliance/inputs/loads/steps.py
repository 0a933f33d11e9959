"""Where the moments of a force table step, and which of two rows at a station is the one below it.

Arrays are (stations, loads). A station's *order* is 0 where its greater value lies below it, and 1 where it lies above.
"""

from itertools import product

import numpy as np

from compliance.engine.rows import Mask
from compliance.inputs.loads.diagrams import SLACK, Floats, Stations, Steps

HAIR = 0.002  # of the length: two stations this close may be the two sides of a step
MOST_STEPS = 50  # as for a typed load
_CONTRADICTS = 1e4  # a misfit that no number of lesser ones comes to


def misfits_by_order(misfit: Floats) -> Floats:
    """The least misfit of the whole member for each order of each station: (stations, 2, loads).

    `misfit` is that of each interval, by the orders at its start and its end: (intervals, 2, 2, loads).
    """
    before, after = np.zeros((2, len(misfit) + 1, *misfit.shape[2:]))
    for at, each in enumerate(misfit):
        before[at + 1] = (before[at][:, None] + each).min(axis=0)
        after[-at - 2] = (misfit[-at - 1] + after[-at - 1]).min(axis=1)
    return np.asarray(before + after)


def moment_jumps(stations: Stations, length: Floats) -> Mask:
    """For each load, whether it does at a station or between two that are a hair apart."""
    jumps = _doubled(stations).any(axis=0)
    if (np.diff(stations.x, axis=0) <= HAIR * length).any():
        jumps |= _hairs(stations, length).any(axis=0)
    return np.asarray(jumps)


def moment_steps(stations: Stations, length: Floats, signs_known: Mask, whole: Mask) -> list[tuple[Mask, Steps]]:
    """Two readings, each with the loads that have it. The second is the mirror that shears of unknown sign allow.

    The outer row at an end is left to the support. Only where the stations cover the `whole` member is it an end.
    """
    doubled, hairs = _doubled(stations), _hairs(stations, length)
    sides = np.where(doubled, [stations.M_high, stations.M_low], stations.M)
    guessed, unknown = _slopes_beside(stations, doubled, hairs), np.asarray(np.isnan(stations.V_low).any(axis=0))
    totals, readings = [], []
    for sign in (1, -1):
        low, high = sign * stations.V_low, sign * stations.V_high
        shears = np.where(unknown, guessed, [[low[:-1], high[:-1]], [low[1:], high[1:]]])
        found = misfits_by_order(
            np.where(hairs[:, None, None], 0.0, _misfits(stations, length, sides, shears, unknown))
        )
        below, above = np.where(found[:, 1] < found[:, 0], sides[::-1], sides)
        below[0], above[-1] = above[0], below[-1]
        slope = np.nan_to_num(shears.mean(axis=(0, 1)))
        steps = _steps(stations.x, below, above, np.where(hairs, slope, np.nan))
        told = ~(doubled & (found[:, 0] == found[:, 1])).any(axis=0) & (whole | ~doubled[[0, -1]].any(axis=0))
        readings.append((told & ((~np.isnan(steps.couples)).sum(axis=0) <= MOST_STEPS), steps, below))
        totals.append(found[0].min(axis=0) + 0.5 * (signs_known & (sign < 0)))
    (told, steps, below), (mirror_told, mirror, mirror_below) = readings
    fits, mirror_fits = (total == np.minimum(*totals) for total in totals)
    sure = (told | ~fits) & (mirror_told | ~mirror_fits) & (np.minimum(*totals) < _CONTRADICTS)
    twofold = fits & mirror_fits & (below != mirror_below).any(axis=0)
    first = Steps(*(np.where(fits, a, b) for a, b in zip(vars(steps).values(), vars(mirror).values(), strict=True)))
    return [(sure, first), (sure & twofold, mirror)]


def _doubled(stations: Stations) -> Mask:
    return np.asarray(stations.M_high - stations.M_low > stations.rounding)


def _hairs(stations: Stations, length: Floats) -> Mask:
    """The short intervals in which the moment changes by more than the shear explains."""
    h, low, high = np.diff(stations.x, axis=0), stations.M_low, stations.M_high
    shear = np.where(stations.shear > 0, stations.shear, 8 * stations.peak / length)
    gap = np.maximum(low[1:] - high[:-1], low[:-1] - high[1:])
    return np.asarray((h <= HAIR * length) & (gap > (1 + SLACK) * shear * h + 2 * stations.rounding))


def _slopes_beside(stations: Stations, doubled: Mask, hairs: Mask) -> Floats:
    """In place of missing shears: the slopes of the intervals before and after, where no step disturbs them."""
    slope = np.diff(stations.M, axis=0) / np.diff(stations.x, axis=0)
    slope = np.pad(
        np.where(doubled[:-1] | doubled[1:] | hairs, np.nan, slope), ((1, 1), (0, 0)), constant_values=np.nan
    )
    return np.array([[np.fmin(slope[:-2], slope[2:]), np.fmax(slope[:-2], slope[2:])]] * 2)


def _misfits(stations: Stations, length: Floats, sides: Floats, shears: Floats, guessed: Mask) -> Floats:
    """In whole numbers, so that rounding never decides an order. `shears` holds two choices for each end."""
    h, rounding, size = np.diff(stations.x, axis=0), stations.rounding, sides[0] - sides[1]
    rise = sides[None, :, 1:] - sides[::-1, None, :-1]
    half_step = np.maximum(np.maximum(size[:-1], size[1:]) / 2, 2 * rounding)
    slack = np.where(guessed, np.inf, SLACK * (stations.shear + stations.peak / length) * h + 2 * rounding)
    found = []
    for first, last in product(*(shears * h)):
        # A uniform load gives the mean of the two shears. A point load gives anything between them.
        off_mean = np.abs(rise - (first + last) / 2)
        outside = off_mean - np.abs(first - last) / 2
        found.append((off_mean > rounding) + 2 * (outside > half_step) + _CONTRADICTS * (outside > slack))
    return np.asarray(np.moveaxis(np.min(found, axis=0), 2, 0))


def _steps(x: Floats, below: Floats, above: Floats, slope: Floats) -> Steps:
    """`slope` is that of the intervals with a step at their middle, and NaN in the others."""
    couples, at = np.zeros((2, 2 * len(x) - 1, x.shape[1]))
    couples[::2], couples[1::2] = below - above, np.nan_to_num(above[:-1] + slope * np.diff(x, axis=0) - below[1:])
    at[::2], at[1::2] = x, (x[:-1] + x[1:]) / 2
    passed = couples.cumsum(axis=0)[::2]
    return Steps(above + passed, np.array([passed - couples[::2], passed]), np.where(couples != 0, couples, np.nan), at)
