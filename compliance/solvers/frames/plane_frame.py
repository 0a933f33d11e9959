"""A plane frame of straight elastic bars, to first and second order.

A node moves along x, along y and turns anticlockwise. Axial force is positive in compression.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats

if TYPE_CHECKING:
    from scipy.sparse.linalg import SuperLU

Indices = NDArray[np.intp]
HELD = -1

_MOST_ITERATIONS = 40
_TOLERANCE = 1e-7
_MOST_DOUBLINGS = 80


@dataclass(frozen=True)
class Response:
    displacements: Floats  # (nodes, 3)
    axial: Floats  # (bars,)
    moments: Floats  # (bars, 2), anticlockwise on each end of the bar


@dataclass(frozen=True)
class Frame:
    """`equations` numbers each node's three movements: HELD at a support, one number for those that move together."""

    nodes: Floats  # (nodes, 2)
    equations: Indices  # (nodes, 3), numbered from 0 without gaps
    bars: Indices  # (bars, 2)
    EA: Floats
    EI: Floats  # 0 for a bar that is pinned at both ends
    GA: Floats  # infinite where shear strain is left out
    bowing: bool = True  # whether axial force acts on a bar's own curvature, as well as on the tilt of its ends

    def first_order(self, loads: Floats) -> Response | None:
        """Under nodal loads of shape (nodes, 3). None for a mechanism."""
        return self.respond(loads, np.zeros(len(self.bars)))

    def second_order(self, loads: Floats, imposed: Floats | None = None) -> Response | None:
        """Equilibrium of the deflected frame, with small rotations. None where it has no stable one.

        The supports and ties hold the frame in the displacements `imposed`, which elsewhere have no effect.
        """
        response = self.respond(loads, np.zeros(len(self.bars)), imposed)
        for _ in range(_MOST_ITERATIONS):
            if response is None:
                break
            axial, response = response.axial, self.respond(loads, response.axial, imposed)
            if response and np.abs(response.axial - axial).max() <= _TOLERANCE * np.abs(axial).max():
                return response
        return None

    def critical_factor(self, loads: Floats) -> float:
        """The least factor on the loads at which the frame buckles; infinite if there is none.

        Bisection on the definiteness of the stiffness cannot skip a mode, however close the modes of equal panels lie.
        """
        if (response := self.first_order(loads)) is None:
            return math.nan
        low, high = 0.0, 1.0
        for _ in range(_MOST_DOUBLINGS):
            if self._factorised(high * response.axial) is None:
                break
            low, high = high, 2 * high
        else:
            return math.inf
        while high - low > _TOLERANCE * high:
            middle = (low + high) / 2
            low, high = (low, middle) if self._factorised(middle * response.axial) is None else (middle, high)
        return (low + high) / 2

    def respond(self, loads: Floats, axial: Floats, imposed: Floats | None = None) -> Response | None:
        """With the stiffness that the bars have under the forces `axial`."""
        if (factors := self._factorised(axial)) is None:
            return None
        imposed = np.zeros_like(loads) if imposed is None else imposed
        unbalanced, free = loads.copy(), self.equations != HELD
        resisting = self._kinematics.transpose(0, 2, 1) @ self._bar_forces(imposed, axial)
        np.subtract.at(unbalanced, self.bars, resisting.reshape(-1, 2, 3))
        solution = factors.solve(np.bincount(self.equations[free], unbalanced[free]).astype(np.float64))
        displacements = imposed + np.where(free, solution[self.equations], 0.0)
        forces = self._bar_forces(displacements, axial)[..., 0]
        return Response(displacements, -forces[:, 0], forces[:, 1:3])

    def _bar_forces(self, displacements: Floats, axial: Floats) -> Floats:
        return self._bar_stiffness(axial) @ self._kinematics @ displacements[self.bars].reshape(-1, 6, 1)

    def _factorised(self, axial: Floats) -> "SuperLU[np.float64] | None":
        """None unless the stiffness is positive definite: with no row exchanged, all its pivots are then positive."""
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import splu

        blocks = self._kinematics.transpose(0, 2, 1) @ self._bar_stiffness(axial) @ self._kinematics
        if not np.isfinite(blocks).all():
            return None
        free, rows, columns = self._places
        stiffness = csc_array((blocks[free], (rows, columns)), shape=(int(self.equations.max()) + 1,) * 2)
        try:
            factors = splu(stiffness, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        except RuntimeError:  # exactly singular
            return None
        return factors if (factors.perm_r == factors.perm_c).all() and (factors.U.diagonal() > 0).all() else None

    def _bar_stiffness(self, axial: Floats) -> Floats:
        """Against the four strains of `_kinematics`."""
        length = self._lengths
        shear = 12 * self.EI / (self.GA * length**2)
        bending = self.EI / (length * (1 + shear))
        softening = axial * length / 30 * (self.EI > 0) * self.bowing
        stiffness = np.zeros((len(length), 4, 4))
        stiffness[:, 0, 0] = self.EA / length
        stiffness[:, 1, 1] = stiffness[:, 2, 2] = (4 + shear) * bending - 4 * softening
        stiffness[:, 1, 2] = stiffness[:, 2, 1] = (2 - shear) * bending + softening
        stiffness[:, 3, 3] = -axial * length
        return stiffness

    @cached_property
    def _spans(self) -> Floats:
        return self.nodes[self.bars[:, 1]] - self.nodes[self.bars[:, 0]]

    @cached_property
    def _lengths(self) -> Floats:
        return np.hypot(self._spans[:, 0], self._spans[:, 1])

    @cached_property
    def _kinematics(self) -> Floats:
        """From the six movements of a bar's ends to its stretch, each end's turn against its axis, and its tilt."""
        cos, sin = self._spans.T / self._lengths
        zero = np.zeros_like(cos)
        stretch = np.column_stack([-cos, -sin, zero, cos, sin, zero])
        tilt = np.column_stack([sin, -cos, zero, -sin, cos, zero]) / self._lengths[:, None]
        return np.stack([stretch, np.eye(6)[2] - tilt, np.eye(6)[5] - tilt, tilt], axis=1)

    @cached_property
    def _places(self) -> tuple[NDArray[np.bool_], Indices, Indices]:
        ends = self.equations[self.bars].reshape(-1, 6)
        rows, columns = np.broadcast_arrays(ends[:, :, None], ends[:, None, :])
        free = (rows != HELD) & (columns != HELD)
        return free, rows[free], columns[free]
