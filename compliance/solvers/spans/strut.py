"""Elastic critical forces of a strut: shear-flexible, braced, under a force that steps, or twisting as it bends."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.axial_force import AXIAL_PORTS, AxialForce
from compliance.solvers.spans.diagram import CANTILEVER, FIXED, LOADING_PORTS, PINNED, PROPPED, SUPPORTS

STIFFNESS_PORTS = {"EI": Port("Bending stiffness", "N*mm2"), "S_v": Port("Shear stiffness", "kN")}
# A shorter piece is left out, since its stiffness would drown the others in rounding.
_SHORTEST = 2e-4
_RIGID = 1e24
_HALVINGS = 36


def critical_force(supports: Floats, length: Floats, EI: Floats, S_v: Floats) -> Floats:
    """Under a constant force."""
    flexibility = EI / (S_v * length**2)
    epsilon = np.select([supports == CANTILEVER, supports == PINNED], [np.pi / 2, np.pi], 2 * np.pi)
    if (propped := supports == PROPPED).any():
        # tan(epsilon) = epsilon / gamma. Each pass gains more than a digit.
        for _ in range(16):
            epsilon = np.where(propped, np.pi + np.arctan(epsilon / (1 + flexibility * epsilon**2)), epsilon)
    force: Floats = epsilon**2 * EI / length**2 / (1 + flexibility * epsilon**2)
    return force


@dataclass(frozen=True)
class Strut:
    """Of unit length and bending stiffness, in pieces between its steps and braces: (pieces, rows)."""

    supports: Floats
    flexibility: Floats  # EI / (S_v L^2)
    sizes: Floats
    shares: Floats  # of the largest compression
    braced: NDArray[np.bool_]  # at the piece's end

    @classmethod
    def of(cls, supports: Floats, flexibility: Floats, force: AxialForce, braces: Floats | None = None) -> "Strut":
        length = force.ends[-1]
        braces = np.empty((0, len(length))) if braces is None else braces
        cuts = np.vstack([force.ends, np.fmin(braces, length)])
        order = np.argsort(cuts, axis=0)
        ends = np.take_along_axis(cuts, order, 0)
        braced = np.take_along_axis(np.vstack([np.zeros(force.ends.shape, np.bool_), ~np.isnan(braces)]), order, 0)
        shares = np.take_along_axis(force.forces, force.stretch_of(ends), 0) / force.compression
        return cls(supports, flexibility, np.diff(ends, axis=0, prepend=0) / length, shares, braced)

    def is_stable(self, load: Floats) -> NDArray[np.bool_]:
        """Whether its exact stiffness matrix is positive definite, where `load` is the largest N L^2 / EI."""
        stable = load < self._clamped_load()
        # The stiffness of the part below a node, against its displacement w and its rotation t.
        ww, wt, tt = np.full(len(load), _RIGID), np.zeros(len(load)), np.where(self.supports == PINNED, 0.0, _RIGID)
        for size, share, braced in zip(self.sizes, self.shares, self.braced, strict=True):
            sway, mixed, near, far = self._stiffness(np.maximum(size, _SHORTEST), share * load)
            a, b, c = ww + sway, wt + mixed, tt + near
            counts, determinant = size >= _SHORTEST, a * c - b * b
            stable &= ~counts | ((a > 0) & (determinant > 0))
            ww, wt, tt = np.where(
                counts,
                [
                    sway - (c * sway**2 - 2 * b * sway * mixed + a * mixed**2) / determinant,
                    -mixed + (c * sway * mixed - b * (sway * far + mixed**2) + a * mixed * far) / determinant,
                    near - (c * mixed**2 - 2 * b * mixed * far + a * far**2) / determinant,
                ],
                [ww, wt, tt],
            )
            ww = ww + _RIGID * braced
        ww, tt = ww + _RIGID * (self.supports != CANTILEVER), tt + _RIGID * (self.supports == FIXED)
        return np.asarray(stable & (ww > 0) & (ww * tt > wt * wt))

    def critical_load(self) -> Floats:
        """By halving, between a cantilever under the whole force and the weakest piece with its ends clamped."""
        low, high = 1 / (4 / np.pi**2 + self.flexibility), self._clamped_load()
        for _ in range(_HALVINGS):
            stable = self.is_stable(trial := np.sqrt(low * high))
            low, high = np.where(stable, trial, low), np.where(stable, high, trial)
        return low

    def _clamped_load(self) -> Floats:
        compliance = (np.maximum(self.sizes, _SHORTEST) / (2 * np.pi)) ** 2 + self.flexibility
        return np.asarray(1 / (self.shares * compliance).max(axis=0))

    def _stiffness(self, size: Floats, load: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Of one piece: force for sway, moment for sway, and the moments at the near and the far end for a rotation."""
        square = load / (1 - load * self.flexibility) * size**2 / 4
        u, small = np.sqrt(np.abs(square)), np.abs(square) < 1e-4
        # (1 - u cot u) / u^2, which is 1/3 without a force.
        softening = np.where(small, 1 / 3 + square / 45, (1 - u / np.where(square > 0, np.tan(u), np.tanh(u))) / square)
        single = 2 * (1 - softening * square) / size
        double = size / (size**2 * softening / 2 + 2 * self.flexibility)
        return 2 * double / size**2 - load / size, double / size, (double + single) / 2, (double - single) / 2


@solver(
    "The lowest root of tan(ε) = ε / γ, for a shear-flexible member fixed at one end and pinned at the other.",
    {"length": LOADING_PORTS["length"], **STIFFNESS_PORTS},
    {"N_cr_v": Port("Critical force with shear flexibility", "kN")},
)
def propped_critical_force(length: Floats, EI: Floats, S_v: Floats) -> dict[str, Floats]:
    return {"N_cr_v": critical_force(np.full_like(length, PROPPED), length, EI, S_v)}


@solver(
    "The lowest factor on all the axial loads at which the exact stiffness matrix of the stretches is singular.",
    {
        "supports": Port("Supports", choices=SUPPORTS),
        "length": LOADING_PORTS["length"],
        **AXIAL_PORTS,
        "L_cr": Port("Buckling length under a constant force", "m", optional=True),
        "braces": Port("Rigid braces", "m", optional=True, listed=True),
        **{name: replace(port, optional=True) for name, port in STIFFNESS_PORTS.items()},
    },
    {
        "N_cr": Port("Largest compression at buckling", "kN"),
        "k_N": Port("That over the Euler force of L_cr, and at most the largest compression over the least"),
    },
)
def stepped_strut(
    supports: Floats, braces: Floats, EI: Floats, S_v: Floats, L_cr: Floats, **given: Floats
) -> dict[str, Floats]:
    force, length = AxialForce.of(**given), given["length"]
    with np.errstate(all="ignore"):
        load = Strut.of(supports, np.nan_to_num(EI / (S_v * length**2)), force, braces).critical_load()
        load = np.where(force.compression > 0, load, np.nan)
        # A buckling length may be on the safe side, and a slight step must not take that margin away.
        most = force.compression / force.forces.min(axis=0).clip(min=0)
    return {"N_cr": load * EI / length**2, "k_N": np.clip(load * (L_cr / (np.pi * length)) ** 2, 1, np.abs(most))}


@solver(
    "Lowest root of the cubic equation that couples twist with flexure about both principal axes",
    inputs={
        "N_1": Port("Flexural critical force about the first axis", "kN"),
        "N_2": Port("Flexural critical force about the second axis", "kN"),
        "N_T": Port("Torsional critical force", "kN"),
        "e_1": Port("Shear centre from the centroid, along the first axis", "mm"),
        "e_2": Port("Shear centre from the centroid, along the second axis", "mm"),
        "i_0": Port("Polar radius of gyration about the shear centre", "mm"),
    },
    outputs={"N_cr_TF": Port("Torsional-flexural critical force", "kN")},
)
def coupled_buckling(N_1: Floats, N_2: Floats, N_T: Floats, e_1: Floats, e_2: Floats, i_0: Floats) -> dict[str, Floats]:
    # The roots are the reciprocals of this symmetric matrix's eigenvalues, which stay accurate where roots coincide.
    matrix = np.zeros((np.broadcast(N_1, N_2, N_T, e_1, e_2, i_0).size, 3, 3))
    matrix[:, 2, 2] = 1 / N_T
    for axis, (force, offset) in enumerate([(N_1, e_1), (N_2, e_2)]):
        matrix[:, axis, axis] = 1 / force
        matrix[:, 2, axis] = matrix[:, axis, 2] = offset / i_0 / np.sqrt(force * N_T)
    solvable = np.isfinite(matrix).all(axis=(1, 2))
    lowest = np.full(len(matrix), np.nan)
    lowest[solvable] = 1 / np.linalg.eigvalsh(matrix[solvable])[:, -1]
    return {"N_cr_TF": lowest}
