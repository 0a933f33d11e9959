"""The shear-flexible beam-column in closed form, for many rows at once. docs/evidence/theory.md derives the equations.

With xi = x / L and z = epsilon^2, the moment obeys M'' + z M = -gamma q L^2 in each stretch of constant axial force.
A *state* stacks dM/dxi, M and the first and second integrals of M, from which the shear, the rotation and the
deflection follow. Three *cases* are solved at once: the loads, the bow between the ends, and a cantilever's lean.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats
from compliance.solvers.spans.axial_force import AxialForce
from compliance.solvers.spans.diagram import CANTILEVER, FIXED, PINNED, SAME, Diagram

# Below this z, growing exponentials would cancel each other, so decaying ones take their place.
_TAUT = -4.0
# Full precision up to epsilon = 2 pi, the highest critical value.
_TERMS = 17
_QUARTER_WAVE = np.pi / 2
_CASES = 3
JUST_ABOVE = 1e-13  # of the length


class _Stretch(NamedTuple):
    """Its ends as shares of the length, and its axial force."""

    start: Floats
    end: Floats
    N: Floats
    gamma: Floats
    z: Floats


@dataclass(frozen=True)
class BeamColumn:
    """The axial forces must lie below the critical ones. Loads have the signs that a design gives them."""

    supports: Floats
    EI: Floats
    S_v: Floats
    axial: AxialForce
    span: Diagram
    end_couples: Floats  # point moments at the base and the top, which are loads where `span` has imposed moments
    H: Floats
    V_stated: Floats
    V_extra: Floats
    e_0: Floats
    H_0: Floats  # of each stretch
    tilt: Floats
    e_top: Floats

    def magnitudes(self, x: Floats) -> Floats:
        """M, V and w as (3, points, rows), with each imperfection in its worse direction."""
        sizes = np.abs(self.cases(x))
        if self.V_extra.any():
            sizes[1, 0] += self.V_extra * np.maximum(self._of_points(self._stretches.gamma, x), 1)
        sizes[1, 0] = np.maximum(sizes[1, 0], np.abs(self.V_stated))
        total: Floats = sizes.sum(axis=1)
        return total

    def at(self, x: Floats) -> Floats:
        """At a step, the magnitudes below it. At a point load, the greater shear."""
        length, inner = self.span.length, self.breaks[1:-1, None]
        near = (np.abs(inner - x) <= SAME * length) & (inner < length)
        if not near.any():
            return self.magnitudes(x)
        found = self.magnitudes(np.where(near, np.minimum(inner, x), x).min(axis=0))
        above = np.where(near, inner + JUST_ABOVE * length, x).max(axis=0)
        found[1] = np.maximum(found[1], self.magnitudes(above)[1])
        return found

    def cases(self, x: Floats) -> Floats:
        """M in sagging, V and w as (3, cases, points, rows). A point on a load is taken before it."""
        length = self.span.length
        stretch, xi = _Stretch(*(self._of_points(each, x) for each in self._stretches)), x / length
        first, second, level, rotation = (self._of_points(each, x) for each in self._solution)
        free, state, dropped = self._states(stretch, xi)
        state += first * free[0][:, None] + second * free[1][:, None]
        slope, moment, _, twice = state
        deflection = level + rotation * (xi - stretch.start) - twice + self._flexibility * moment
        deflection[0] += self._flexibility * dropped
        return np.stack([moment, slope / length, deflection * length**2 / self.EI])

    @cached_property
    def breaks(self) -> Floats:
        """The ends, the point loads and the steps, in order."""
        return np.sort(np.vstack([self.axial.starts, self.span.positions, self.span.length]), axis=0)

    @cached_property
    def decay_length(self) -> Floats:
        """In tension, the effect of an end or a point load fades by a factor e over this length."""
        return np.asarray(self.span.length / np.sqrt(np.maximum(-self._stretches.z.min(axis=0), 1)))

    @cached_property
    def _stretches(self) -> _Stretch:
        length, N = self.span.length, self.axial.forces
        gamma = 1 / (1 - N / self.S_v)
        z = gamma * N * length**2 / self.EI
        if self.e_top.any():
            # A stretch in step with the cantilever's bow has no solution of the same form. One beside it has.
            z = np.where(np.abs(z - _QUARTER_WAVE**2) < 1e-7, _QUARTER_WAVE**2 - 1e-7, z)
        return _Stretch(self.axial.starts / length, self.axial.ends / length, N, gamma, z)

    def _of_points(self, values: Floats, x: Floats) -> Floats:
        """From (..., stretches, rows) to (..., points, rows)."""
        if len(self.axial.forces) == 1:
            return values
        return values[..., self.axial.stretch_of(x), np.arange(values.shape[-1])]

    @cached_property
    def _flexibility(self) -> Floats:
        return self.EI / (self.S_v * self.span.length**2)

    @cached_property
    def _sense(self) -> Floats:
        """Inside, sagging is positive. A cantilever's loads and moments are stated the other way round."""
        return np.where(self.supports == CANTILEVER, -1.0, 1.0)

    @cached_property
    def _solution(self) -> Floats:
        """For each case and stretch: the factors on the two free states, and the constants of w and of its rotation.

        Every quantity is first a row of factors on the unknowns, which are those pairs and the base's rotation and
        transverse force, followed by its known part in each case. Rotations are times EI / L, and w times EI / L^2.
        """
        span, length, count = self.span, self.span.length, 2 * len(self.axial.forces) + 2
        loads, bow, lean = range(count, count + _CASES)
        level, rotation, force = np.zeros((3, count + _CASES, len(length)))
        rotation[0] = force[1] = 1
        base_rotation, equations, constants, moments = rotation, [], [], list[Floats]()
        for number, stretch in enumerate(map(_Stretch._make, zip(*self._stretches, strict=True))):
            start, end, N, gamma, z = stretch
            free, known, dropped = self._states(stretch, np.array([start, end]))
            state = np.zeros((4, 2, count + _CASES, len(length)))
            state[:, :, 2 * number + 2 : 2 * number + 4] = free.transpose(1, 2, 0, 3)
            state[:, :, count:] = known.swapaxes(1, 2)
            slope, moment, once, twice = state
            shear = slope[0] - gamma * force - z * rotation
            shear[bow] -= gamma * N * 4 * self.e_0 * (1 - 2 * start)
            leaning = self.tilt * length + self.e_top * _QUARTER_WAVE * np.sin(_QUARTER_WAVE * start)
            shear[lean] -= gamma * (self.H_0[number] * length + N * leaning)
            equations += [shear, moment[0] - moments[-1][1]] if number else [shear]
            moments.append(moment)
            level, rotation = level + twice[0] - self._flexibility * moment[0], rotation + once[0]
            constants.append([level, rotation])
            level = level + rotation * (end - start) - twice[1] + self._flexibility * moment[1]
            level[loads] += self._flexibility * dropped[1]
            rotation = rotation - once[1]
            force[loads] -= span.q * length**2 * (end - start) + length * (span.forces * self._within(stretch)).sum(0)

        pinned, free_top, fixed = (self.supports == each for each in (PINNED, CANTILEVER, FIXED))
        M_base, M_top = span.M_start, span.M_end
        # The rotation with which a fixed base imposes the stated moments.
        imposed = M_base / 3 + M_top / 6 - self._flexibility * (M_top - M_base)
        at_base = np.where(pinned, moments[0][0], base_rotation)
        at_base[loads] -= np.select([pinned, free_top], [M_base - self.end_couples[0], 0.0], imposed)
        turning = np.where(fixed, rotation, moments[-1][1])
        turning[loads] -= np.where(fixed, imposed - (M_base + M_top) / 2, self._sense * (M_top + self.end_couples[1]))
        sliding = np.where(free_top, force, level)
        sliding[loads] -= free_top * (self.H * length + M_base - M_top)

        system = np.moveaxis(np.array([*equations, at_base, turning, sliding]), -1, 0)
        unknowns = np.linalg.solve(system[..., :count], -system[..., count:]).transpose(2, 1, 0)
        rows = np.array(constants)
        found = np.einsum("squr,cur->qcsr", rows[:, :, :count], unknowns) + rows[:, :, count:].transpose(1, 2, 0, 3)
        return np.array([unknowns[:, 2::2], unknowns[:, 3::2], *found])

    def _within(self, stretch: _Stretch) -> NDArray[np.bool_]:
        """Which point loads lie in the stretch. One on a step belongs to the stretch above it."""
        at = self.span.positions / self.span.length
        return np.asarray((at >= stretch.start) & (at < stretch.end))

    def _states(self, stretch: _Stretch, xi: Floats) -> tuple[Floats, Floats, Floats]:
        """Two free states (2, 4, points, rows), one under each case's loads (4, cases, ...), and the couples passed."""
        span, (start, end, N, gamma, z) = self.span, stretch
        taut, size = z * (end - start) ** 2 < _TAUT, end - start
        k, along, slack = np.sqrt(np.where(taut, -z, 1.0)), xi - start, np.where(taut, 0.0, z)
        f = _integrals_of_cosine(slack, along)
        shapes = np.array([[-z * f[1], *f[:3]], f[:4], f[1:]])
        if taut.any():
            falling, rising = np.exp(-k * along), np.exp(-k * (size - along))
            decaying = [
                [-k * falling, falling, -falling / k, falling / k**2],
                [k * rising, rising, rising / k, rising / k**2],
                np.array([0 * along, np.ones_like(along), along, along**2 / 2]) / -(k**2),
            ]
            shapes = np.where(taut, decaying, shapes)
        known, dropped = np.zeros((4, _CASES, *xi.shape)), np.zeros(xi.shape)
        known[:, 0], known[:, 1] = (
            shapes[2] * (-gamma * span.q * span.length**2),
            shapes[2] * (-8 * gamma * N * self.e_0),
        )
        if self.e_top.any():
            wave = _QUARTER_WAVE
            sine, cosine = np.sin(wave * xi), np.cos(wave * xi)
            amplitude = gamma * N * self.e_top * wave**2 / (z - wave**2)
            known[:, 2] = amplitude * np.array([-wave * sine, cosine, sine / wave, -cosine / wave**2])
        for force, couple, at in zip(
            span.forces, span.couples * self._sense, span.positions / span.length, strict=True
        ):
            own = (at >= start) & (at < end)
            beyond = (xi - at) * own
            past = beyond > 0
            # A unit kink in M, with the derivative that is a unit step.
            f = _integrals_of_cosine(slack, beyond * past)
            kink = np.array([-z * f[1], *f[:4]]) * past
            if taut.any():
                decay = np.exp(-k * np.abs(beyond)) / 2
                step, moment = np.where(past, decay, -decay), -decay / k
                decaying = [-k * decay, step, moment, (step - past) / k**2, (moment - beyond * past) / k**2]
                kink = np.where(taut, np.array(decaying) * own, kink)
            known[:, 0] -= gamma * force * span.length * kink[1:]
            if span.stepped:
                known[:, 0] -= couple * kink[:4]
                dropped += couple * past
        return shapes[:2], known, dropped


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
