"""An axial force that steps at point loads along the member, for many rows at once."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.diagram import LOADING_PORTS, SAME, at_the_ends, inner_points

AXIAL_PORTS = {
    "N": Port("Axial force at the top, positive in compression", "kN"),
    "axial": Port("Point loads along the member", "kN", optional=True, listed=True),
    "axial_at": Port("Their distances from the base", "m", optional=True, listed=True),
}
_METHOD = "Each point load along the member is carried to its base."


@dataclass(frozen=True)
class AxialForce:
    """Stretches of constant force, as (stretches, rows). A row with fewer is padded with empty ones at its top."""

    starts: Floats
    ends: Floats
    forces: Floats

    @classmethod
    def of(cls, length: Floats, N: Floats, axial: Floats | None = None, axial_at: Floats | None = None) -> "AxialForce":
        nothing = np.zeros((1, len(length)))
        if axial is None or axial_at is None or not (np.abs(axial) > 0).any():
            return cls(nothing, length[None], N[None])
        steps, (loads,) = inner_points(length, axial_at, axial[None])
        top = N + at_the_ends(length, axial_at, axial)[1]
        forces = top + np.vstack([loads, nothing])[::-1].cumsum(axis=0)[::-1]
        # Loads that cancel leave no rounding behind, which would count as a force.
        forces[np.abs(forces) <= SAME * np.nansum(np.abs(axial), axis=0)] = 0
        return cls(np.vstack([nothing, steps]), np.vstack([steps, length]), forces)

    @cached_property
    def compression(self) -> Floats:
        """The largest."""
        return np.asarray(self.forces.max(axis=0).clip(min=0))

    def stretch_of(self, x: Floats) -> NDArray[np.intp]:
        """For (points, rows). A point on a step belongs to the stretch below it."""
        return np.asarray((x > self.ends[:-1, None]).sum(axis=0))


@solver(
    _METHOD,
    {"length": LOADING_PORTS["length"], **AXIAL_PORTS},
    {
        "N_c": Port("Largest compression", "kN"),
        "N_t": Port("Largest tension", "kN"),
        "Delta_N": Port("Range of the force", "kN"),
    },
)
def axial_extremes(**given: Floats) -> dict[str, Floats]:
    force = AxialForce.of(**given)
    least = force.forces.min(axis=0)
    return {"N_c": force.compression, "N_t": np.abs(least.clip(max=0)), "Delta_N": force.forces.max(axis=0) - least}


@solver(
    f"{_METHOD} At a step, the force below it.",
    {"length": LOADING_PORTS["length"], **AXIAL_PORTS, "x": Port("Distance from the base", "m")},
    {"N_x": Port("Axial force, positive in compression", "kN")},
)
def axial_force_at(x: Floats, **given: Floats) -> dict[str, Floats]:
    force = AxialForce.of(**given)
    return {"N_x": np.take_along_axis(force.forces, force.stretch_of(x[None] - SAME * given["length"]), 0)[0]}
