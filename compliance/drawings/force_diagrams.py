"""The diagrams of forces and deflection along a member."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from compliance.drawings.figure import Dimension, Figure, Label, Shape, Side
from compliance.drawings.strokes import lines, path_of
from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.beam_forces import STATED_SHEAR
from compliance.solvers.spans.diagram import LOADING_PORTS, SAME, SUPPORTS, Diagram
from compliance.solvers.spans.second_order import BEAM_COLUMN_PORTS, METHOD, beam_columns, first_order, stretches

# As shares of the length: the height of one diagram, and the room between two.
_HEIGHT, _GAP = 0.055, 0.06
_POINTS = 41
_AXIS_PORT = Port("Axis of bending", choices=("y", "z"))
_LENGTHS = "Lengths in mm, from the base on the left. Each diagram has its own scale."


class _Plot(NamedTuple):
    name: str
    x: Floats
    values: Floats
    upwards: int = 1
    dashed: Floats | None = None


@solver(
    "Equilibrium of a simply supported span.",
    {
        **LOADING_PORTS,
        **STATED_SHEAR,
        "axis": _AXIS_PORT,
        "N": Port("Axial force, positive in compression", "kN", optional=True),
        "marked": Port("Position of the governing cross-section", "m", optional=True),
    },
)
def force_diagrams(
    length: float,
    M_base: float,
    M_top: float,
    q: float,
    axis: str,
    forces: Sequence[float] | None = None,
    positions: Sequence[float] | None = None,
    V_stated: float | None = None,
    N: float | None = None,
    marked: float | None = None,
    q_top: float | None = None,
    **steps: Any,
) -> Figure | None:
    loads, places = (np.array(each or (), np.float64).reshape(-1, 1) for each in (forces, positions))
    span, base, top, first, last = np.array([[length], [M_base], [M_top], [q], [q_top]], np.float64)
    diagram = Diagram.of(span, base, top, first, loads, places, last)
    x = np.concatenate([np.linspace(0, length, _POINTS), diagram.positions[:, 0], diagram.turning_points[0][:, 0]])
    x = np.unique(x[~np.isnan(x)])[:, None]
    shear = np.hstack(diagram.shears(x)).ravel()
    notes = [_LENGTHS]
    if V_stated and abs(V_stated) > np.abs(shear).min():
        shear = np.where(shear < 0, -1, 1) * np.maximum(np.abs(shear), abs(V_stated))
        notes.append("The shear is nowhere taken as less than the stated one.")
    moment = diagram.moment(x)[:, 0]
    if N:
        notes.append("Compression is positive.")
    if moment.any():
        notes.append("Moments are drawn on the side in tension.")
    plots = [
        _Plot("N [kN]", np.array([0, length]), np.full(2, (N or 0) / 1e3)),
        _Plot(f"V{_across(axis)} [kN]", np.repeat(x, 2), shear / 1e3),
        _Plot(f"M{axis} [kNm]", x[:, 0], moment / 1e6, upwards=-1),
    ]
    return _stacked(plots, length, marked, notes)


@solver(METHOD, {**BEAM_COLUMN_PORTS, "axis": _AXIS_PORT})
def second_order_diagrams(axis: str, supports: str, **given: Any) -> Figure | None:
    row = {"supports": np.array([SUPPORTS.index(supports)], np.float64)}
    for name, value in given.items():
        absent = () if BEAM_COLUMN_PORTS[name].listed else math.nan
        row[name] = np.array(absent if value is None else value, np.float64)[..., None]
    _, column, unstable = next(beam_columns(row), (None, None, None))
    if column is None or unstable:
        return None
    parts = list(stretches(column, 2 * (_POINTS - 1)))
    x = np.concatenate([points[:, 0] for points in parts])
    (M, V, w), (M_I, _, _) = (
        np.hstack([each.magnitudes(part)[..., 0] for part in parts]) for each in (column, first_order(column))
    )
    plots = [
        _Plot(f"M{axis} [kNm]", x, M / 1e6, dashed=M_I / 1e6),
        _Plot(f"V{_across(axis)} [kN]", x, V / 1e3),
        _Plot("w [mm]", x, w),
    ]
    notes = [_LENGTHS, "Magnitudes by the exact solution, with the imperfections in the worse direction at each point."]
    if M_I.any():
        notes.append("The first-order moment is dashed.")
    return _stacked(plots, given["length"], None, notes)


def _across(axis: str) -> str:
    return "z" if axis == "y" else "y"


def _stacked(plots: Sequence[_Plot], length: float, marked: float | None, notes: Sequence[str]) -> Figure | None:
    """The diagrams that are not zero, one below the other."""
    plots = [plot for plot in plots if plot.values.any()]
    if not plots:
        return None
    tops = [-row * (_HEIGHT + _GAP) * length for row in range(len(plots))]
    drawn = [_hung(plot, top) for plot, top in zip(plots, tops, strict=True)]
    shapes = [shape for each in drawn for shape in each.shapes]
    labels = [label for each in drawn for label in each.labels]
    if marked is not None and math.isfinite(marked):
        # Broken between the diagrams, where their values stand.
        strokes = tuple(((marked, top), (marked, top - _HEIGHT * length)) for top in tops)
        shapes.append(Shape(strokes, "action", closed=False))
        side: Side = "right" if marked < 0.2 * length else "left" if marked > 0.8 * length else "centre"
        labels.append(Label((marked, 0.7 * _GAP * length), f"governing cross-section, x = {marked:.0f}", side))
    foot = tops[-1] - (_HEIGHT + _GAP / 2) * length
    span = Dimension((0, foot), (length, foot), f"{length:.0f}", tier=-1)
    return Figure(tuple(shapes), (span,), tuple(labels), " ".join(notes), to_scale=False)


def _hung(plot: _Plot, top: float) -> Figure:
    """One diagram hanging from `top`, with its largest value of each sign."""
    length, drawn = float(plot.x[-1]), plot.values * plot.upwards
    highest, lowest = max(float(drawn.max()), 0), min(float(drawn.min()), 0)
    ceiling = highest if plot.dashed is None else max(highest, float(plot.dashed.max()))
    scale = _HEIGHT * length / (ceiling - lowest)
    base = top - ceiling * scale
    outline = path_of(np.column_stack([plot.x, base + drawn * scale]))
    shapes = [Shape((((0, base), *outline, (length, base)),), "secondary")]
    if plot.dashed is not None and plot.dashed.any():
        shapes += lines([path_of(np.column_stack([plot.x, base + plot.dashed * scale]))], "dashed")
    labels = [Label((-0.04 * length, top - _HEIGHT * length / 2), plot.name, "left")]
    for extreme in (highest, lowest):
        if abs(extreme) > SAME * (highest - lowest):
            at = int(np.abs(drawn - extreme).argmin())
            text = np.format_float_positional(plot.values[at], 4, fractional=False, trim="-")
            labels.append(Label(outline[at], text.replace("-", "\N{MINUS SIGN}"), "above" if extreme > 0 else "below"))
    return Figure(tuple(shapes), labels=tuple(labels))
