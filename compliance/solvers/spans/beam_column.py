"""The shear-flexible beam-column in closed form, for many rows at once. docs/evidence/theory.md derives the equations.

With xi = x / L and z = epsilon^2, the moment obeys M'' + z M = -gamma q L^2. A *state* stacks dM/dxi, M and the first
and second integrals of M, from which the shear, the rotation and the deflection follow.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats
from compliance.solvers.spans.diagram import SAME, Diagram

SUPPORTS = ("pinned", "cantilever", "propped", "fixed")
PINNED, CANTILEVER, PROPPED, FIXED = range(4)
# Below this z, growing exponentials would cancel each other, so decaying ones take their place.
_TAUT = -4.0
# Full precision up to epsilon = 2 pi, the highest critical value.
_TERMS = 17


def critical_force(supports: Floats, length: Floats, EI: Floats, S_v: Floats) -> Floats:
    flexibility = EI / (S_v * length**2)
    epsilon = np.select([supports == CANTILEVER, supports == PINNED], [np.pi / 2, np.pi], 2 * np.pi)
    if (propped := supports == PROPPED).any():
        # tan(epsilon) = epsilon / gamma. Each pass gains more than a digit.
        for _ in range(16):
            epsilon = np.where(propped, np.pi + np.arctan(epsilon / (1 + flexibility * epsilon**2)), epsilon)
    force: Floats = epsilon**2 * EI / length**2 / (1 + flexibility * epsilon**2)
    return force


@dataclass(frozen=True)
class BeamColumn:
    """Solved for three cases at once: the loads, the bow and the sway. N must lie below the critical force."""

    supports: Floats
    EI: Floats
    S_v: Floats
    N: Floats
    span: Diagram
    H: Floats
    V_stated: Floats
    e_0: Floats
    H_0: Floats

    def magnitudes(self, x: Floats, passed: NDArray[np.bool_]) -> Floats:
        """M, V and w as (3, points, rows), with each imperfection in its worse direction."""
        sizes = np.abs(self.cases(x, passed))
        sizes[1, 0] = np.maximum(sizes[1, 0], np.abs(self.V_stated))
        total: Floats = sizes.sum(axis=1)
        return total

    def at(self, x: Floats) -> Floats:
        """The magnitudes on the greater side of each x."""
        margin, places = SAME * self.span.length, self.span.positions[:, None]
        before, after = places < x - margin, (places <= x + margin) & (self.span.forces[:, None] != 0)
        found = self.magnitudes(x, after)
        return np.maximum(found, self.magnitudes(x, before)) if (before != after).any() else found

    def cases(self, x: Floats, passed: NDArray[np.bool_]) -> Floats:
        """Signed M, V and w as (3, cases, points, rows). `passed` tells, for each point load, whether x is past it."""
        length, xi = self.span.length, x / self.span.length
        factors, base, rotation = self._solution
        state = np.einsum("fcr,fspr->scpr", factors, self._shapes(xi))
        state[:, 0] += self._point_loads(xi, passed)
        slope, moment, _, twice = state
        _, base_moment, base_once, base_twice = base[:, :, None]
        bending = rotation[:, None] * xi - (twice - base_twice - base_once * xi)
        deflection = (bending + self._flexibility * (moment - base_moment)) * length**2 / self.EI
        return np.stack([moment, slope / length, deflection * self._sense])

    @cached_property
    def decay_length(self) -> Floats:
        """In tension, the effect of an end or a point load fades by a factor e over this length."""
        return self.span.length / np.sqrt(np.maximum(-self._z, 1))

    @cached_property
    def _gamma(self) -> Floats:
        return 1 / (1 - self.N / self.S_v)

    @cached_property
    def _z(self) -> Floats:
        return self._gamma * self.N * self.span.length**2 / self.EI

    @cached_property
    def _flexibility(self) -> Floats:
        return self.EI / (self.S_v * self.span.length**2)

    @cached_property
    def _sense(self) -> Floats:
        """A positive load gives a positive moment, which on a cantilever is the opposite curvature."""
        return np.where(self.supports == CANTILEVER, -1.0, 1.0)

    @cached_property
    def _solution(self) -> tuple[Floats, Floats, Floats]:
        """For each case: the factors on the three shapes, the state at the base, and its rotation times EI / L."""
        span, length, gamma = self.span, self.span.length, self._gamma
        nothing, ends = np.zeros_like(length), np.array([[0.0], [1.0]]) * np.ones_like(length)
        free, pinned = self.supports == CANTILEVER, self.supports == PINNED
        uniform = -gamma * np.stack([self._sense * span.q * length**2, 8 * self.N * self.e_0, nothing])
        shapes = self._shapes(ends)
        known = shapes[2][:, None] * uniform[:, None]
        known[:, 0] += self._point_loads(ends, (ends > 0) & np.ones((len(span.forces), 1, 1), np.bool_))

        M_base, M_top = (np.stack([each, nothing, nothing]) for each in (span.M_start, span.M_end))
        top_force = np.stack([self.H * length + span.M_start - span.M_end, 4 * self.N * self.e_0, self.H_0 * length])
        # The rotation with which a fixed base imposes the stated moments.
        imposed = M_base / 3 + M_top / 6 - self._flexibility * (M_top - M_base)
        wanted_first = np.select([pinned, free], [M_base, -gamma * top_force], imposed)
        wanted_second = np.where(self.supports == FIXED, (M_base + M_top) / 2, M_top)

        loaded = known.swapaxes(1, 2)
        first, second = self._conditions(loaded)
        first, second = wanted_first - first, wanted_second - second
        (a, b), (c, d) = self._conditions(shapes[:2].transpose(1, 2, 0, 3))
        factors = np.stack([first * d - second * b, second * a - first * c]) / (a * d - b * c)
        state = loaded + np.einsum("fcr,fspr->spcr", factors, shapes[:2])
        rotation = np.where(free, 0.0, self._base_rotation(state))
        return np.concatenate([factors, uniform[None]]), state[:, 0], rotation

    def _conditions(self, state: Floats) -> tuple[Floats, Floats]:
        """The two quantities that the supports prescribe, from a state at both ends."""
        slope, moment, once, _ = state
        area = once[1] - once[0]
        first = np.select(
            [self.supports == PINNED, self.supports == CANTILEVER],
            [moment[0], slope[1] + self._z * area],
            self._base_rotation(state),
        )
        return first, np.where(self.supports == FIXED, area, moment[1])

    def _base_rotation(self, state: Floats) -> Floats:
        """Times EI / L: the one that leaves the top in place."""
        _, moment, once, twice = state
        rotation: Floats = twice[1] - twice[0] - once[0] - self._flexibility * (moment[1] - moment[0])
        return rotation

    def _shapes(self, xi: Floats) -> Floats:
        """The states of two free solutions, and of one of M'' + z M = 1."""
        f = _integrals_of_cosine(np.maximum(self._z, _TAUT), xi)
        shapes = np.array([[-self._z * f[1], *f[:3]], f[:4], f[1:]])
        if (taut := self._z < _TAUT).any():
            k, xi = np.sqrt(-self._z[taut]), xi[:, taut]
            falling, rising = np.exp(-k * xi), np.exp(-k * (1 - xi))
            shapes[..., taut] = [
                [-k * falling, falling, -falling / k, falling / k**2],
                [k * rising, rising, rising / k, rising / k**2],
                np.array([0 * xi, np.ones_like(xi), xi, xi**2 / 2]) / -(k**2),
            ]
        return shapes

    def _point_loads(self, xi: Floats, passed: NDArray[np.bool_]) -> Floats:
        """The state of a solution whose shear drops by gamma F at each load."""
        span, taut = self.span, self._z < _TAUT
        k = np.sqrt(-np.minimum(self._z, _TAUT))
        total = np.zeros((4, *xi.shape))
        for force, at, past in zip(span.forces, span.positions, passed, strict=True):
            beyond = xi - at / span.length
            state = np.array(_integrals_of_cosine(np.maximum(self._z, _TAUT), beyond)[:4]) * past
            if taut.any():
                decay = np.exp(-k * np.abs(beyond)) / 2
                slope, moment = np.where(past, decay, -decay), -decay / k
                state = np.where(taut, [slope, moment, (slope - past) / k**2, (moment - beyond * past) / k**2], state)
            total -= self._sense * self._gamma * force * span.length * state
        return total


def _integrals_of_cosine(z: Floats, xi: Floats) -> list[Floats]:
    """cos(sqrt(z) xi) and its first four integrals from 0, by series that hold for either sign of z."""
    square = xi * xi
    argument = -z * square
    third, fourth = np.zeros_like(argument), np.zeros_like(argument)
    for term in reversed(range(_TERMS)):
        third *= argument
        third += 1 / math.factorial(2 * term + 3)
        fourth *= argument
        fourth += 1 / math.factorial(2 * term + 4)
    third, fourth = third * square * xi, fourth * square * square
    second = square / 2 - z * fourth
    return [1 - z * second, xi - z * third, second, third, fourth]
