"""Cubic beam elements for a member's sideways displacement v and twist t, and its lowest buckling load.

Lengths along the member are shares of its length, and heights are measured up from the shear centre in the same unit.
The stiffnesses are over E I_z. docs/evidence/theory.md gives the energy.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from compliance.solvers.registry import Floats

# Restraints closer than this act as one. Two of them would otherwise clamp the member, as no real pair does.
NEAR = 0.005
_ELEMENTS, _LEAST_IN_A_BAY = 20, 3
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_MATRIX_ENTRIES = 2_000_000  # in one chunk of loads
_NO_BUCKLING = 1e-9  # of the largest eigenvalue's magnitude

# What a restraint keeps at zero, as its factors on v and on t.
Hold = tuple[float, float]
SIDEWAYS: Hold = (1.0, 0.0)
TWIST: Hold = (0.0, 1.0)


@dataclass(frozen=True)
class Beam:
    torsion: float  # G I_t / (E I_z)
    warping: float  # I_w / (I_z L^2)
    points: Sequence[tuple[float, Hold]]
    along: Sequence[Hold] = ()
    root: Sequence[Hold] = ()  # whose slopes are held at 0
    tip: Sequence[Hold] = ()  # and at 1
    steps: Sequence[float] = ()  # of the moment, where the curvature must be free to step too

    @cached_property
    def _stops(self) -> Floats:
        """The ends, the steps, and where the restraints act."""
        inner = np.sort([x for x, _ in self.points if NEAR < x < 1 - NEAR])
        clusters = np.split(inner, np.flatnonzero(np.diff(inner) > NEAR * 0.999) + 1) if len(inner) else []
        stops = [0.0, *(each for own in clusters for each in _places(own)), 1.0]
        for step in self.steps:
            if NEAR < step < 1 - NEAR and min(abs(step - stop) for stop in stops) > 2 * NEAR:
                stops.append(step)
        return np.sort(stops)

    @cached_property
    def nodes(self) -> Floats:
        """Elements are finer beside the restraints, where a mode can be short."""
        found = [np.zeros(1)]
        for start, end in pairwise(self._stops):
            count = max(int(np.ceil(_ELEMENTS * (end - start) - 1e-6)), _LEAST_IN_A_BAY)
            even = np.arange(1, count + 1) / count
            grading = 0.85 if count > 2 * _LEAST_IN_A_BAY else 0.0
            found.append(start + (end - start) * (even - grading * np.sin(2 * np.pi * even) / (2 * np.pi)))
        return np.concatenate(found)

    @cached_property
    def x(self) -> Floats:
        """The points of integration."""
        return (self.nodes[:-1, None] + np.diff(self.nodes)[:, None] * (_POINTS + 1) / 2).ravel()

    @cached_property
    def weights(self) -> Floats:
        return np.outer(np.diff(self.nodes), _WEIGHTS / 2).ravel()

    def _cubics(self, x: Floats, derivative: int) -> Floats:
        """Each node's value and slope, as they show at x: (points, 2 nodes)."""
        element = np.clip(np.searchsorted(self.nodes, x) - 1, 0, len(self.nodes) - 2)
        size = np.diff(self.nodes)[element]
        factors = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]], np.float64)
        slopes = np.polynomial.polynomial.polyder(factors, derivative)
        local = np.vander((x - self.nodes[element]) / size, len(slopes), increasing=True) @ slopes
        local[:, 1::2] *= size[:, None]
        found = np.zeros((len(x), 2 * len(self.nodes)))
        np.put_along_axis(found, 2 * element[:, None] + np.arange(4), local / size[:, None] ** derivative, axis=1)
        return found

    @cached_property
    def _modes(self) -> tuple[Floats, Floats]:
        """The nodes' v and t in the shapes that the restraints allow, scaled to an identity stiffness matrix."""
        holds: list[set[Hold]] = [set(self.along) for _ in range(2 * len(self.nodes))]
        holds[1] |= set(self.root)
        holds[-1] |= set(self.tip)
        for x, hold in self.points:
            at = 0.0 if x <= NEAR else 1.0 if x >= 1 - NEAR else x
            stop = self._stops[np.abs(self._stops - at).argmin()]
            holds[2 * int(np.abs(self.nodes - stop).argmin())].add(hold)
        free = [(place, motion) for place, own in enumerate(holds) for motion in _free_motions(own)]
        v, t = np.zeros((2, len(holds), len(free)))
        for column, (place, motion) in enumerate(free):
            v[place, column], t[place, column] = motion
        slope, curvature = (self._cubics(self.x, order) * np.sqrt(self.weights)[:, None] for order in (1, 2))
        strains = [curvature @ v, np.sqrt(self.torsion) * slope @ t, np.sqrt(self.warping) * curvature @ t]
        # QR, since the stiffness matrix itself would square the spread between long and short elements.
        scale = np.linalg.inv(np.linalg.qr(np.vstack(strains), mode="r"))
        return v @ scale, t @ scale

    def v(self, x: Floats, derivative: int) -> Floats:
        return self._cubics(x, derivative) @ self._modes[0]

    def t(self, x: Floats, derivative: int) -> Floats:
        return self._cubics(x, derivative) @ self._modes[1]

    def under_compression(self, polar: float, centroid: float = 0.0) -> float:
        """N_cr L^2 / (E I_z). `polar` is the radius of gyration about the shear centre."""
        v, t = (each(self.x, 1) * np.sqrt(self.weights)[:, None] for each in (self.v, self.t))
        coupling = centroid * v.T @ t
        return float(_lowest_factor((v.T @ v + coupling + coupling.T + polar**2 * t.T @ t)[None])[0])

    def under_bending(
        self, moments: Floats, lifts: Floats, forces: Floats, at: Floats, tip_moment: Floats, asymmetry: float = 0.0
    ) -> Floats:
        """For each load, the factor on it at buckling. Moments are M L / (E I_z).

        `moments` and `lifts` (a distributed load times its height) are (points, loads), at `x`. `forces` (times their
        heights) and `at` are (items, loads).
        """
        curvature, twist, rate = self.v(self.x, 2), self.t(self.x, 0), self.t(self.x, 1)
        end = np.ones(1)
        size, found = twist.shape[1], []
        step = max(_MATRIX_ENTRIES // max(size * len(self.x), 1), 1)
        for loads in (slice(first, first + step) for first in range(0, len(tip_moment), step)):
            M, lift = ((each[:, loads].T * self.weights)[..., None] for each in (moments, lifts))
            half = twist.T @ (lift * twist / 2 - M * curvature)
            half += tip_moment[loads, None, None] * (self.t(end, 0).T @ self.v(end, 1))
            if asymmetry:
                half -= rate.T @ (asymmetry * M * rate)
            if forces[:, loads].any():
                under = self.t(at[:, loads].T.ravel(), 0).reshape(len(M), len(at), size)
                half += under.mT @ (forces[:, loads].T[..., None] * under / 2)
            found.append(_lowest_factor(half + half.mT))
        return np.concatenate(found)


def _places(cluster: Floats) -> list[float]:
    """A long run of close restraints keeps its two ends."""
    return [float(cluster.mean())] if cluster[-1] - cluster[0] <= 2 * NEAR else [cluster[0], cluster[-1]]


def _free_motions(holds: set[Hold]) -> list[Hold]:
    if not holds:
        return [SIDEWAYS, TWIST]
    on_v, on_t = next(iter(holds))
    return [(-on_t, on_v)] if len(holds) == 1 else []


def _lowest_factor(work: Floats) -> Floats:
    """Infinite where no positive factor on the load buckles the member."""
    if not work.shape[-1]:
        return np.full(len(work), np.inf)
    values = np.linalg.eigvalsh(work)
    buckles = values[:, -1] > _NO_BUCKLING * np.abs(values).max(axis=1)
    return np.asarray(np.divide(1, values[:, -1], out=np.full(len(work), np.inf), where=buckles))
