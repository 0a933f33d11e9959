"""Exact integrals over an outline: area, centroid, second moments and plastic moduli."""

import math
from typing import NamedTuple

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.sections.outlines import Outline


class Moments(NamedTuple):
    """The second moments are about the centroid (c_y, c_z)."""

    A: float
    c_y: float
    c_z: float
    I_y: float
    I_z: float
    I_yz: float

    @property
    def principal(self) -> tuple[float, float]:
        """The major and the minor second moment."""
        mean, swing = (self.I_y + self.I_z) / 2, math.hypot((self.I_y - self.I_z) / 2, self.I_yz)
        return mean + swing, mean - swing

    @property
    def major_angle(self) -> float:
        """From the y axis to the major principal axis, anticlockwise."""
        return math.atan2(-2 * self.I_yz, self.I_y - self.I_z) / 2


def moments(outline: Outline) -> Moments:
    """By Green's theorem, edge by edge."""
    start, end = _edges(outline)
    cross = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    area = cross.sum() / 2
    centroid = cross @ (start + end) / (6 * area)
    (y, z), (next_y, next_z) = (start - centroid).T, (end - centroid).T
    cross = y * next_z - next_y * z
    I_y = cross @ (z * z + z * next_z + next_z * next_z) / 12
    I_z = cross @ (y * y + y * next_y + next_y * next_y) / 12
    I_yz = cross @ (2 * y * z + y * next_z + next_y * z + 2 * next_y * next_z) / 24
    return Moments(*map(float, (area, *centroid, I_y, I_z, I_yz)))


def plastic_moduli(outline: Outline) -> tuple[float, float]:
    """About the lines parallel to y and to z that halve the area."""
    start, end = _edges(outline)
    # Swapping y and z mirrors the outline, so its edges are reversed to keep it anticlockwise.
    return _plastic_modulus(start, end), _plastic_modulus(end[:, ::-1], start[:, ::-1])


def area_of(outline: Outline) -> float:
    if not outline:
        return 0.0
    start, end = _edges(outline)
    return float(start[:, 0] @ end[:, 1] - end[:, 0] @ start[:, 1]) / 2


def clipped(outline: Outline, normal: tuple[float, float], offset: float) -> Outline:
    """The part where point · normal <= offset. Edges may run to and fro along the cut, which no integral notices."""
    found = []
    for ring in outline:
        beyond = ring @ normal - offset
        if (beyond < 0).any():
            ahead, next_beyond = np.roll(ring, -1, axis=0), np.roll(beyond, -1)
            crosses = beyond * next_beyond < 0
            share = beyond / np.where(crosses, beyond - next_beyond, 1)
            points = np.stack([ring, ring + share[:, None] * (ahead - ring)], axis=1)
            found.append(points[np.column_stack([beyond <= 0, crosses])])
    return found


def _edges(outline: Outline) -> tuple[Floats, Floats]:
    return np.vstack(outline), np.vstack([np.roll(ring, -1, axis=0) for ring in outline])


def _plastic_modulus(start: Floats, end: Floats) -> float:
    # Between the levels of neighbouring vertices the section is a slab whose width varies linearly.
    levels = np.array(sorted(set(start[:, 1].tolist())))  # np.unique would import numpy.ma at start-up
    areas = np.diff(_below(start, end, levels)[0])
    half = areas.sum() / 2
    slab = min(int(np.searchsorted(areas.cumsum(), half)), areas.size - 1)
    low, high = levels[slab : slab + 2]
    under, midway = _below(start, end, np.array([low, (low + high) / 2]))[0]
    linear = 4 * (midway - under) - areas[slab]
    wanted = half - under
    root = linear + np.sqrt(max(linear**2 + 4 * (areas[slab] - linear) * wanted, 0))
    neutral = low + (high - low) * (2 * wanted / root if root > 0 else 0)
    area, moment = _below(start, end, np.array([neutral, levels[-1]]))
    return float(moment[1] - 2 * moment[0] - neutral * (area[1] - 2 * area[0]))


def _below(start: Floats, end: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """The area below each level, and its first moment about z = 0."""
    sloping = start[:, 1] != end[:, 1]
    (y, z), (next_y, next_z) = start[sloping].T, end[sloping].T
    slope = (next_y - y) / (next_z - z)
    z_1, z_2 = np.minimum(z, levels[:, None]), np.minimum(next_z, levels[:, None])
    y_1, y_2 = y + slope * (z_1 - z), y + slope * (z_2 - z)
    area = (z_2 - z_1) * (y_1 + y_2) / 2
    moment = (z_2 - z_1) * (y_1 * (2 * z_1 + z_2) + y_2 * (z_1 + 2 * z_2)) / 6
    return area.sum(axis=1), moment.sum(axis=1)
