"""The diagrams of forces and deflection along a member."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.drawings.figure import Figure
from compliance.drawings.plots import Plot, stacked
from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.axial_force import AXIAL_PORTS, AxialForce
from compliance.solvers.spans.beam_column import BeamColumn
from compliance.solvers.spans.beam_forces import STATED_SHEAR
from compliance.solvers.spans.diagram import ABOVE, LOADING_PORTS, SAME, Diagram
from compliance.solvers.spans.second_order import (
    BEAM_COLUMN_PORTS,
    METHOD,
    beam_columns,
    first_order,
    second_order,
    stretches,
)

_POINTS = 41
_EXPLAINED = 1.1  # a stated shear up to this multiple of the diagram's, as in the rules
_AXIS_PORT = Port("Axis of bending", choices=("y", "z"))
_LENGTHS = "Lengths in mm, from the base on the left. Each diagram has its own scale."
_TENSION_SIDE = "Moments are drawn on the side in tension."
_FIRST_ORDER_PORTS = {**LOADING_PORTS, **AXIAL_PORTS, "N": replace(AXIAL_PORTS["N"], optional=True)}


@solver(
    "Equilibrium of a simply supported span.",
    {
        **_FIRST_ORDER_PORTS,
        **STATED_SHEAR,
        "axis": _AXIS_PORT,
        "marked": Port("Position of the governing cross-section", "m", optional=True),
    },
)
def force_diagrams(
    axis: str, V_stated: float | None = None, marked: float | None = None, **given: Any
) -> Figure | None:
    row, length = _as_row(_FIRST_ORDER_PORTS, given), given["length"]
    diagram = Diagram.of(**{name: row[name] for name in LOADING_PORTS})
    steps = diagram.positions[diagram.couples != 0]
    points = [diagram.positions[:, 0], steps + ABOVE * length, diagram.turning_points[0][:, 0]]
    x = np.concatenate([np.linspace(0, length, _POINTS), *points])
    x = np.unique(x[~np.isnan(x)])[:, None]
    shear, stated = np.hstack(diagram.shears(x)).ravel(), abs(V_stated or 0)
    notes = [_LENGTHS]
    if stated > _EXPLAINED * np.abs(shear).max():
        shear = np.where(shear < 0, -stated, stated)
        notes.append("The stated shear is more than the loads explain, and is taken all along.")
    elif stated > 1.001 * np.abs(shear).min():
        notes.append(f"The checks take no shear as less than the stated {stated / 1e3:.4g} kN.")
    moment, axial = diagram.moment(x)[:, 0], _axial_plot(row)
    if axial.values.any():
        notes.append("Compression is positive.")
    if moment.any():
        notes.append(_TENSION_SIDE)
    plots = [
        axial,
        Plot(f"V{_across(axis)} [kN]", np.repeat(x, 2), shear / 1e3),
        Plot(f"M{axis} [kNm]", x[:, 0], moment / 1e6, upwards=-1, steps=steps.tolist()),
    ]
    return stacked(plots, length, marked, notes)


@solver(
    METHOD,
    {
        **BEAM_COLUMN_PORTS,
        "e_top": Port("A cantilever's bow, as a second case whose largest forces are quoted", "mm", optional=True),
        "axis": _AXIS_PORT,
    },
)
def second_order_diagrams(axis: str, **given: Any) -> Figure | None:
    row = _as_row(BEAM_COLUMN_PORTS, given)
    _, column, unstable = next(beam_columns(row | {"e_top": np.zeros(1)}), (None, None, None))
    if column is None or unstable:
        return None
    parts = list(stretches(column, 2 * (_POINTS - 1)))
    x, steps = np.concatenate(parts)[:, 0], column.span.positions[column.span.couples != 0].tolist()
    (M, V, w), (M_I, _, _) = (_signed(each, parts) for each in (column, first_order(column)))
    plots = [
        Plot(f"M{axis} [kNm]", x, M / 1e6, upwards=-1, dashed=M_I / 1e6, steps=steps, signed=False),
        Plot(f"V{_across(axis)} [kN]", x, V / 1e3, signed=False),
        Plot("w [mm]", x, w, upwards=-1, signed=False),
    ]
    notes = [_LENGTHS, "Magnitudes by the exact solution, with the imperfections in the worse direction at each point."]
    notes.append(_TENSION_SIDE + (" The first-order moment is dashed." if M_I.any() else ""))
    if (axial := _axial_plot(row)).steps:
        plots.insert(0, axial)
        notes.append("Compression is positive.")
        if given.get("N_constant") and axial.values.max() > 0:
            notes.append("The largest is taken all along for the other diagrams.")
    if given["supports"] == "cantilever" and given.get("e_top") and column.axial.compression > 0:
        bowed = second_order(**row | {"H_0": np.zeros(1)})
        moment, shear = bowed["M_II"][0] / 1e6, bowed["V_II"][0] / 1e3
        notes.append(f"The sway is drawn; the bow in its place gives up to {moment:.4g} kNm and {shear:.4g} kN.")
    return stacked(plots, given["length"], None, notes)


def _as_row(ports: Mapping[str, Port], given: Mapping[str, Any]) -> dict[str, Floats]:
    """A drawing's plain values, as the one row of a solver."""
    row = {}
    for name, port in ports.items():
        if (value := given.get(name)) is None:
            value = () if port.listed else math.nan
        elif port.choices:
            value = port.choices.index(value)
        row[name] = np.array(value, np.float64)[..., None]
    return row


def _axial_plot(row: Mapping[str, Floats]) -> Plot:
    force = AxialForce.of(row["length"], np.nan_to_num(row["N"]), row["axial"], row["axial_at"])
    x = np.hstack([force.starts, force.ends]).ravel()
    return Plot("N [kN]", x, np.repeat(force.forces, 2) / 1e3, steps=force.starts[1:, 0].tolist())


def _signed(column: BeamColumn, parts: Sequence[Floats]) -> list[Floats]:
    """M, V and w, each with the sign of the loads' own diagram, or else of the imperfections'."""
    sizes = np.hstack([column.magnitudes(part)[..., 0] for part in parts])
    cases = np.concatenate([column.cases(part)[..., 0] for part in parts], axis=-1)
    found = []
    for size, (loads, bow, lean) in zip(sizes, cases, strict=True):
        noise = SAME * size.max()
        own = loads if np.abs(loads).max() > noise else bow + lean
        # Where that is zero, the nearest point that has a sign gives it.
        told = np.flatnonzero(np.abs(own) > noise)
        sign = np.interp(np.arange(len(size)), told, np.sign(own[told])) if len(told) else 1
        found.append(np.where(sign < 0, -size, size))
    return found


def _across(axis: str) -> str:
    return "z" if axis == "y" else "y"
