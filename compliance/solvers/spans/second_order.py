"""Second-order moment, shear and deflection of a shear-flexible member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.axial_force import AXIAL_PORTS, AxialForce
from compliance.solvers.spans.beam_column import JUST_ABOVE, BeamColumn
from compliance.solvers.spans.beam_forces import STATED_SHEAR
from compliance.solvers.spans.diagram import (
    ABOVE,
    CANTILEVER,
    SAME,
    SUPPORTS,
    UNIFORM_LOADING_PORTS,
    Diagram,
    at_the_ends,
    distinct,
)
from compliance.solvers.spans.strut import STIFFNESS_PORTS, Strut, critical_force

_DIVISIONS = 40
# Of each stretch between point loads, in the search for the largest values.
_SEARCH_CELLS = 24
_DECAY_LENGTHS = 8
_CHUNK = 1024
BEAM_COLUMN_PORTS = {
    "supports": Port("Supports", choices=SUPPORTS),
    **UNIFORM_LOADING_PORTS,
    **STIFFNESS_PORTS,
    **AXIAL_PORTS,
    "N_constant": Port("The largest compression is taken all along", flag=True, optional=True),
    "H": Port("Force at a cantilever's top", "kN", optional=True),
    **STATED_SHEAR,
    "e_0": Port("Parabolic bow between the ends", "mm", optional=True),
    "H_0": Port("A cantilever's equivalent sway force, for the largest compression", "kN", optional=True),
    "e_top": Port("A cantilever's bow, as a quarter of a cosine wave", "mm", optional=True),
    "V_extra": Port("Shear that the loads do not explain", "kN", optional=True),
    "M_extra": Port("Most that it can change the moment by, from a support", "kNm", optional=True),
}
_ZERO_IF_ABSENT = ("N_constant", "H", "V_stated", "e_0", "H_0", "e_top", "V_extra", "M_extra")
METHOD = "Closed-form solution of the shear-flexible beam-column, with the imperfections in the worse direction."


@solver(
    METHOD,
    BEAM_COLUMN_PORTS,
    {
        "M_I": Port("Largest first-order moment", "kNm"),
        "V_I": Port("Largest first-order shear", "kN"),
        "M_I_mid": Port("First-order moment at mid-length", "kNm"),
        "M_II": Port("Largest second-order moment", "kNm"),
        "V_II": Port("Largest second-order shear", "kN"),
        "w_II": Port("Largest second-order deflection", "mm"),
    },
)
def second_order(**given: Floats) -> dict[str, Floats]:
    found = np.full((6, len(given["length"])), np.nan)
    for rows, column, unstable in beam_columns(given):
        linear = first_order(column)
        found[:2, rows] = _largest(linear)[:2]
        found[2, rows] = linear.at(column.span.length[None] / 2)[0, 0]
        found[3:, rows] = np.where(unstable, np.inf, _largest(column))
    return dict(zip(("M_I", "V_I", "M_I_mid", "M_II", "V_II", "w_II"), found, strict=True))


@solver(
    f"{METHOD} At a point load, the greater of the two shears.",
    {**BEAM_COLUMN_PORTS, "x": Port("Distance from the base", "m")},
    {
        "M": Port("Magnitude of the moment", "kNm"),
        "V": Port("Magnitude of the shear", "kN"),
        "w": Port("Magnitude of the deflection", "mm"),
    },
)
def second_order_at(x: Floats, **given: Floats) -> dict[str, Floats]:
    found = np.full((3, len(x)), np.nan)
    for rows, column, unstable in beam_columns(given):
        found[:, rows] = np.where(unstable, np.inf, column.at(x[None, rows])[:, 0])
    return dict(zip(("M", "V", "w"), found, strict=True))


@solver(
    "What the stated shear exceeds the largest first-order shear of the stated loads by.",
    BEAM_COLUMN_PORTS,
    {name: replace(BEAM_COLUMN_PORTS[name], optional=False) for name in ("V_extra", "M_extra")},
)
def unexplained_shear(**given: Floats) -> dict[str, Floats]:
    found = np.full((2, len(given["length"])), np.nan)
    for rows, column, _ in beam_columns(given):
        M, V, _ = _largest(replace(first_order(column), V_stated=0 * column.H))
        extra = np.maximum(np.abs(column.V_stated) - V * (1 + SAME), 0)
        reach = column.span.length / np.where(column.supports == CANTILEVER, 1, 2)
        found[:, rows] = extra, np.minimum(extra * reach, 2 * M)
    return {"V_extra": found[0], "M_extra": found[1]}


@solver(
    f"The ends, the point loads, both sides of each step, {_DIVISIONS} equal divisions, and any peaks and weakened "
    "zones with their edges.",
    {
        "length": UNIFORM_LOADING_PORTS["length"],
        "positions_y": Port("Positions of the point loads along y", "m", optional=True, listed=True),
        "positions_z": Port("Positions of the point loads along z", "m", optional=True, listed=True),
        "steps_x": Port("Positions of the point loads along the member", "m", optional=True, listed=True),
        "steps_y": Port("Positions of the point moments about y", "m", optional=True, listed=True),
        "steps_z": Port("Positions of the point moments about z", "m", optional=True, listed=True),
        "zones": Port("Middles of the weakened zones", "m", optional=True, listed=True),
        "reach": Port("From the middle of a zone to its edges", "mm", optional=True),
        "peak_y": Port("Position of the peak moment about y", "m", optional=True),
        "peak_z": Port("Position of the peak moment about z", "m", optional=True),
    },
    {"x": Port("Distances from the base", "m", listed=True)},
)
def even_stations(
    length: Floats,
    positions_y: Floats,
    positions_z: Floats,
    zones: Floats | None = None,
    reach: Floats | float = 0.0,
    **others: Floats,
) -> dict[str, Floats]:
    found = [np.linspace(0, 1, _DIVISIONS + 1)[:, None] * length, positions_y, positions_z, *others.values()]
    found += [each + ABOVE * length for name, each in others.items() if name.startswith("steps")]
    if zones is not None:
        found += [zones - reach, zones, zones + reach]
    return {"x": distinct(np.clip(np.vstack(found), 0, length), length)}


def beam_columns(given: Mapping[str, Floats]) -> Iterator[tuple[NDArray[np.intp], BeamColumn, NDArray[np.bool_]]]:
    """The rows that can be solved, a few at a time, and which of them are unstable. Those lose their axial force."""
    sizes = np.array([given["length"], given["EI"], given["S_v"]])
    solvable = np.flatnonzero((sizes > 0).all(axis=0) & np.isfinite([*sizes[:2], given["N"]]).all(axis=0))
    for first in range(0, len(solvable), _CHUNK):
        rows = solvable[first : first + _CHUNK]
        each = {
            name: given[name][..., rows] if name in given else np.full((1,) * port.listed + rows.shape, np.nan)
            for name, port in BEAM_COLUMN_PORTS.items()
        }
        each |= {name: np.where(np.isnan(each[name]), 0.0, each[name]) for name in _ZERO_IF_ABSENT}
        axial = AxialForce.of(each["length"], *(each[name] for name in AXIAL_PORTS))
        axial = replace(
            axial, forces=np.where(each["N_constant"] * axial.compression > 0, axial.compression, axial.forces)
        )
        unstable = _is_unstable(each, axial)
        yield rows, _beam_column(each, axial, unstable), unstable


def _is_unstable(each: Mapping[str, Floats], axial: AxialForce) -> NDArray[np.bool_]:
    supports, length, EI, S_v = (each[name] for name in ("supports", "length", "EI", "S_v"))
    unstable = axial.compression >= (1 - SAME) * critical_force(supports, length, EI, S_v)
    if (stepped := unstable & (axial.forces != axial.compression).any(axis=0)).any():
        with np.errstate(all="ignore"):
            strut = Strut.of(supports, EI / (S_v * length**2), axial)
            unstable &= ~(stepped & strut.is_stable((1 + SAME) * axial.compression * length**2 / EI))
    return unstable


def _beam_column(each: Mapping[str, Floats], axial: AxialForce, unstable: NDArray[np.bool_]) -> BeamColumn:
    length, free = each["length"], each["supports"] == CANTILEVER
    span = Diagram.of(**{name: each[name] for name in UNIFORM_LOADING_PORTS})
    # Every axial load leans, so the force that stands for the sway follows the axial force.
    share = np.divide(axial.forces, axial.compression, out=np.ones(axial.forces.shape), where=axial.compression > 0)
    # A shear of unknown cause bends the member by its strain, in either direction, as an imperfection does.
    strained = each["M_extra"] / each["S_v"] * (axial.compression > 0)
    return BeamColumn(
        supports=each["supports"],
        EI=each["EI"],
        S_v=each["S_v"],
        axial=replace(axial, forces=np.where(unstable, 0.0, axial.forces)),
        span=replace(span, M_start=each["M_base"], M_end=each["M_top"]),
        end_couples=at_the_ends(length, each["moments_at"], each["moments"]),
        # No support takes a point load at a free end.
        H=each["H"] + at_the_ends(length, each["positions"], each["forces"])[1],
        V_stated=each["V_stated"],
        V_extra=each["V_extra"],
        e_0=np.abs(each["e_0"]) + strained * ~free,
        H_0=np.abs(each["H_0"]) * share,
        tilt=strained * free / length,
        e_top=each["e_top"],
    )


def first_order(column: BeamColumn) -> BeamColumn:
    nothing = np.zeros_like(column.H)
    return replace(column, axial=replace(column.axial, forces=0 * column.axial.forces), e_top=nothing)


def stretches(column: BeamColumn, cells: int) -> Iterator[Floats]:
    """Evenly spaced points of each stretch between point loads and steps, from just above the one at its start."""
    share, length = np.linspace(0, 1, cells + 1)[:, None], column.span.length
    for start, end in pairwise(column.breaks):
        first = np.minimum(start + JUST_ABOVE * length * (start > 0), end)
        yield np.minimum(first + share * (end - first), end)


def _search_grids(column: BeamColumn) -> Iterator[Floats]:
    """High tension moves the crests close to the ends of a stretch, which then get finer grids of their own."""
    for x in stretches(column, _SEARCH_CELLS):
        yield x
        zoom = np.minimum(_DECAY_LENGTHS * column.decay_length / column.span.length, 1)
        if (zoom < 1).any():
            yield from (end + zoom * (x - end) for end in (x[0], x[-1]))


def _largest(column: BeamColumn) -> Floats:
    """M, V and w at the best point of a grid, or at the highest crest of the parabolas through its neighbours."""
    largest = np.zeros((3, len(column.H)))
    for x in _search_grids(column):
        values = column.magnitudes(x)
        before, middle, after = values[:, :-2], values[:, 1:-1], values[:, 2:]
        rise, bend = (after - before) / 2, 2 * middle - before - after
        shift = np.clip(np.divide(rise, bend, out=np.zeros_like(rise), where=bend > 0), -1, 1)
        best = (middle + shift * (rise - bend * shift / 2)).argmax(axis=1)[:, None]
        crests = np.take_along_axis(x[1:-1] + shift * (x[1] - x[0]), best, 1)[:, 0]
        largest = np.max([largest, values.max(axis=1), column.magnitudes(crests.clip(x[0], x[-1])).max(axis=1)], axis=0)
    return largest
