"""A built-up member as a discrete frame, before and after it deflects."""

import math
from typing import Any

import numpy as np

from compliance.drawings.figure import Dimension, Figure, Shape, Style
from compliance.solvers.frames.built_up_frame import FRAME_MODEL, FRAME_PORTS, lattice_of, loading_of, solved_cases
from compliance.solvers.registry import Floats, solver

# The largest deflection is drawn at no more than this share of the length.
_DRAWN_DEFLECTION = 0.06


@solver(f"{FRAME_MODEL}, before and after it deflects.", FRAME_PORTS)
def deflected_frame(**row: Any) -> Figure | None:
    lattice = lattice_of(row)
    if not lattice.is_solvable or (cases := solved_cases(lattice, loading_of(row))) is None:
        return None
    case = max(cases, key=lambda each: float(np.abs(each.chord_forces).max()))
    frame, moved = case.mesh.frame, case.response.displacements[:, :2]
    largest = float(np.abs(moved).max())
    if largest == 0:
        return None
    factor = _round_down(_DRAWN_DEFLECTION * lattice.length / largest)

    def lines(points: Floats, bars: slice, style: Style) -> Shape:
        paths = tuple(tuple((x, y) for x, y in ends) for ends in points[frame.bars[bars]].tolist())
        return Shape(paths, style, closed=False)

    deflected, chords = frame.nodes + factor * moved, case.mesh.chord_bars
    foot = float(min(deflected[:, 1].min(), frame.nodes[:, 1].min()))
    shapes = (
        Shape(tuple(tuple((x, y) for x, y in frame.nodes[own].tolist()) for own in case.mesh.joints), "axis", False),
        lines(deflected, slice(chords.stop, None), "secondary"),
        lines(deflected, chords, "line"),
    )
    caption = (
        f"The case with the largest chord force, base at the left. Movements are drawn {factor:g} times their size; "
        f"the largest sideways is {np.abs(moved[:, 1]).max():.3g} mm. Broken lines show the unloaded chords."
    )
    return Figure(shapes, (Dimension((0, foot), (lattice.length, foot), f"{lattice.length:.6g}", -1),), (), caption)


def _round_down(factor: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(factor))
    return power * max((step for step in (2, 5) if step * power <= factor), default=1)
