"""Second-order moment, shear and deflection of a shear-flexible member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.beam_column import CANTILEVER, PROPPED, SUPPORTS, BeamColumn, critical_force
from compliance.solvers.spans.beam_forces import STATED_SHEAR
from compliance.solvers.spans.diagram import SAME, UNIFORM_LOADING_PORTS, Diagram, distinct

_DIVISIONS = 40
# Of each stretch between point loads, in the search for the largest values.
_SEARCH_CELLS = 24
_DECAY_LENGTHS = 8
_CHUNK = 1024
_STIFFNESS_PORTS = {"EI": Port("Bending stiffness", "N*mm2"), "S_v": Port("Shear stiffness", "kN")}
BEAM_COLUMN_PORTS = {
    "supports": Port("Supports", choices=SUPPORTS),
    **UNIFORM_LOADING_PORTS,
    **_STIFFNESS_PORTS,
    "N": Port("Axial force, positive in compression", "kN"),
    "H": Port("Force at a cantilever's top", "kN", optional=True),
    **STATED_SHEAR,
    "e_0": Port("Parabolic bow between the ends", "mm", optional=True),
    "H_0": Port("Equivalent sway force at a cantilever's top", "kN", optional=True),
}
METHOD = "Closed-form solution of the shear-flexible beam-column, with the imperfections in the worse direction."


@solver(
    METHOD,
    BEAM_COLUMN_PORTS,
    {
        "M_I": Port("Largest first-order moment", "kNm"),
        "M_I_mid": Port("First-order moment at mid-length", "kNm"),
        "M_II": Port("Largest second-order moment", "kNm"),
        "V_II": Port("Largest second-order shear", "kN"),
        "w_II": Port("Largest second-order deflection", "mm"),
    },
)
def second_order(**given: Floats) -> dict[str, Floats]:
    found = np.full((5, len(given["length"])), np.nan)
    for rows, column, unstable in beam_columns(given):
        linear = first_order(column)
        found[0, rows] = _largest(linear)[0]
        found[1, rows] = linear.at(column.span.length[None] / 2)[0, 0]
        found[2:, rows] = np.where(unstable, np.inf, _largest(column))
    return dict(zip(("M_I", "M_I_mid", "M_II", "V_II", "w_II"), found, strict=True))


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
    "The lowest root of tan(ε) = ε / γ, for a shear-flexible member fixed at one end and pinned at the other.",
    {"length": UNIFORM_LOADING_PORTS["length"], **_STIFFNESS_PORTS},
    {"N_cr_v": Port("Critical force with shear flexibility", "kN")},
)
def propped_critical_force(length: Floats, EI: Floats, S_v: Floats) -> dict[str, Floats]:
    return {"N_cr_v": critical_force(np.full_like(length, PROPPED), length, EI, S_v)}


@solver(
    f"The ends, the point loads, {_DIVISIONS} equal divisions, and any peaks and weakened zones with their edges.",
    {
        "length": UNIFORM_LOADING_PORTS["length"],
        "positions_y": Port("Positions of the point loads along y", "m", optional=True, listed=True),
        "positions_z": Port("Positions of the point loads along z", "m", optional=True, listed=True),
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
    **peaks: Floats,
) -> dict[str, Floats]:
    found = [np.linspace(0, 1, _DIVISIONS + 1)[:, None] * length, positions_y, positions_z, *peaks.values()]
    if zones is not None:
        found += [zones - reach, zones, zones + reach]
    return {"x": distinct(np.clip(np.vstack(found), 0, length), length)}


def beam_columns(given: Mapping[str, Floats]) -> Iterator[tuple[NDArray[np.intp], BeamColumn, NDArray[np.bool_]]]:
    """The rows that can be solved, a few at a time, and which of them are unstable. Those lose their axial force."""
    sizes = np.array([given["length"], given["EI"], given["S_v"]])
    solvable = np.flatnonzero((sizes > 0).all(axis=0) & np.isfinite([*sizes[:2], given["N"]]).all(axis=0))
    for first in range(0, len(solvable), _CHUNK):
        rows = solvable[first : first + _CHUNK]
        each = {name: values[..., rows] for name, values in given.items()}
        supports, length, EI, S_v = each["supports"], each["length"], each["EI"], each["S_v"]
        H, V_stated, e_0, H_0 = (np.where(np.isnan(each[k]), 0.0, each[k]) for k in ("H", "V_stated", "e_0", "H_0"))
        # No support takes a point load at a free end.
        at_top = (each["positions"] >= (1 - SAME) * length) & (supports == CANTILEVER)
        H = H + np.where(at_top, each["forces"], 0.0).sum(axis=0)
        unstable = each["N"] >= (1 - SAME) * critical_force(supports, length, EI, S_v)
        span = Diagram.of(**{name: each[name] for name in UNIFORM_LOADING_PORTS})
        N = np.where(unstable, 0.0, each["N"])
        yield rows, BeamColumn(supports, EI, S_v, N, span, H, V_stated, e_0, H_0), unstable


def first_order(column: BeamColumn) -> BeamColumn:
    return replace(column, N=np.zeros_like(column.N))


def stretches(column: BeamColumn, cells: int) -> Iterator[tuple[Floats, NDArray[np.bool_]]]:
    """Evenly spaced points of each stretch between point loads, and which loads lie before it."""
    pieces, share = column.span.pieces, np.linspace(0, 1, cells + 1)[:, None]
    loads = np.arange(len(column.span.forces))[:, None, None]
    for number, (start, end) in enumerate(zip(pieces.starts, pieces.ends, strict=True)):
        yield start + share * (end - start), loads < number


def _search_grids(column: BeamColumn) -> Iterator[tuple[Floats, NDArray[np.bool_]]]:
    """High tension moves the crests close to the ends of a stretch, which then get finer grids of their own."""
    for x, passed in stretches(column, _SEARCH_CELLS):
        yield x, passed
        zoom = np.minimum(_DECAY_LENGTHS * column.decay_length / column.span.length, 1)
        if (zoom < 1).any():
            yield from ((end + zoom * (x - end), passed) for end in (x[0], x[-1]))


def _largest(column: BeamColumn) -> Floats:
    """M, V and w at the best point of a grid, or at the highest crest of the parabolas through its neighbours."""
    largest = np.zeros((3, len(column.N)))
    for x, passed in _search_grids(column):
        values = column.magnitudes(x, passed)
        before, middle, after = values[:, :-2], values[:, 1:-1], values[:, 2:]
        rise, bend = (after - before) / 2, 2 * middle - before - after
        shift = np.clip(np.divide(rise, bend, out=np.zeros_like(rise), where=bend > 0), -1, 1)
        best = (middle + shift * (rise - bend * shift / 2)).argmax(axis=1)[:, None]
        crests = np.take_along_axis(x[1:-1] + shift * (x[1] - x[0]), best, 1)[:, 0]
        largest = np.max([largest, values.max(axis=1), column.magnitudes(crests, passed).max(axis=1)], axis=0)
    return largest
