"""The chords' walls on their mid-lines, cut into strips."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from compliance.solvers.frames.plane_frame import Indices
from compliance.solvers.registry import Floats
from compliance.solvers.shells.member import BuiltUp, Chord, NotModelledError, Y, Z

Point = tuple[float, float]
OPEN_SHAPES = ("I", "U", "L", "lipped-C")
SAME_PLACE = 1e-3  # mm
# Of the chord's larger side. A wall then has enough strips for its own half-wave.
_STRIP = 0.27
_TAPERED = 3  # strips in such a flange
# How far the walls may be from a stated area or second moment, as a share of it.
_FIT = 0.1


@dataclass(frozen=True)
class CrossSection:
    points: Floats  # (points, 3), with x = 0
    strips: Indices  # (strips, 2)
    thickness: Floats
    chord_of: Indices  # for each point
    centres: Floats  # (chords, 3)

    @classmethod
    def of(cls, member: BuiltUp) -> "CrossSection":
        """As the drawing has it: toes point inwards, unless the chords are too close for that."""
        points, strips, thickness = _profile(member.chord)
        half = np.array([0, member.planes[Y].spacing, member.planes[Z].spacing]) / 2
        corner = points * np.where((half > 0) & (points.max(axis=0) >= half), -1, 1) - half
        if (corner.max(axis=0) > -SAME_PLACE)[half > 0].any():
            raise NotModelledError("its chords touch")
        mirrors = np.array(list(product(*((1, -1) if each else (1,) for each in half))))
        numbers = np.arange(len(mirrors))
        return cls(
            np.vstack([corner * mirror for mirror in mirrors]),
            np.vstack([strips + number * len(points) for number in numbers]),
            np.tile(thickness, len(mirrors)),
            np.repeat(numbers, len(points)),
            -half * mirrors,
        )

    @cached_property
    def areas(self) -> Floats:
        """Of the strips."""
        return _widths(self.points, self.strips) * self.thickness

    @cached_property
    def weights(self) -> Floats:
        """The area that belongs to each point."""
        return np.asarray(np.bincount(self.strips.ravel(), np.repeat(self.areas / 2, 2)), np.float64)

    def side(self, direction: int, sign: float) -> Indices:
        """The chords on one side of the axis. All of them, where they are not parted that way."""
        return np.flatnonzero(self.centres[:, direction] * sign >= 0)

    def shares(self, chords: Indices, direction: int = Y, offset: float = 0.0) -> Floats:
        """Of each point, in the mean movement of these chords. `offset` moves that mean aside from their centres."""
        weights = self.weights * np.isin(self.chord_of, chords)
        return np.asarray(weights / weights.sum() + offset * self.gradient(chords, direction))

    def gradient(self, chords: Indices, direction: int) -> Floats:
        """Forces in proportion to the distance from these chords' centre, with a unit moment in one plane alone."""
        weights = self.weights * np.isin(self.chord_of, chords)
        arms = (self.points - weights @ self.points / weights.sum())[:, 1:]
        return np.asarray(weights * (arms @ np.linalg.inv(arms.T * weights @ arms))[:, direction - 1])


def _walls(chord: Chord) -> Iterator[tuple[list[Point], float]]:
    """Each as its corners and its thickness, with the web or the heel at y = 0."""
    h, b, t_w, t_f = chord.h, chord.b, chord.t_w, chord.t_f
    top = h - t_f
    if chord.shape == "I":
        # The fillets lie near the web, so it takes their area. It gives up no more than its overlap with the flanges.
        yield [(0, 0), (0, top / 2), (0, top)], max(chord.A - 2 * b * t_f, (top - t_f) * t_w) / top
        yield from (([(-b / 2, z), (0, z), (b / 2, z)], t_f) for z in (0, top))
    elif chord.shape == "U":
        yield [(0, 0), (0, top)], t_w
        places = np.linspace(0, b - t_w / 2, _TAPERED + 1 if chord.taper else 2).tolist()
        for near, far in pairwise(places):
            t = float(np.interp((near + far) / 2, (t_w / 2, b - t_w / 2), chord.taper or (t_f, t_f)))
            yield from (([(near, z), (far, z)], t) for z in (0, top))
    elif chord.shape == "L":
        yield [(0, h - t_f / 2), (0, 0), (b - t_w / 2, 0)], t_w
    else:
        tip, lip = b - t_w, chord.c - t_w / 2
        yield [(tip, lip), (tip, 0), (0, 0), (0, top), (tip, top), (tip, top - lip)], t_w


def _profile(chord: Chord) -> tuple[Floats, Indices, Floats]:
    """About its own centroid. Corners are sharp, so the thickness is scaled to keep the true area."""
    numbers: dict[Point, int] = {}
    strips: list[tuple[int, int]] = []
    thickness: list[float] = []
    for corners, t in _walls(chord):
        for start, end in pairwise(corners):
            count = math.ceil(math.dist(start, end) / (_STRIP * max(chord.h, chord.b)))
            line = [numbers.setdefault((y, z), len(numbers)) for y, z in np.linspace(start, end, count + 1).round(6)]
            strips += pairwise(line)
            thickness += [t] * count
    points, pairs = np.array([(0, *point) for point in numbers]), np.array(strips)
    areas = _widths(points, pairs) * thickness
    centroid = areas @ points[pairs].mean(axis=1) / areas.sum()
    points, scale = points - centroid, chord.A / areas.sum()
    start, end = points[pairs[:, 0]], points[pairs[:, 1]]
    inertia = scale * areas @ (start**2 + start * end + end**2)[:, [Z, Y]] / 3
    if (np.abs([scale - 1, *(inertia / chord.stated_inertia - 1)]) > _FIT).any():
        raise NotModelledError("the chord's stated area or second moments are not those of its dimensions")
    return points, pairs, np.array(thickness) * scale


def _widths(points: Floats, strips: Indices) -> Floats:
    return np.asarray(np.linalg.norm(points[strips[:, 0]] - points[strips[:, 1]], axis=1))
