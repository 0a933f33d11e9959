"""Point loads that act on a chord between its nodes."""

import numpy as np

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.diagram import LOADING_PORTS, SAME, inner_points

# A load within this share of a panel is on the node.
_AT_A_NODE = 0.02


@solver(
    "The panel at the station as a simple span, with its loads all acting one way. Nodes are counted from the base.",
    {
        **{name: LOADING_PORTS[name] for name in ("length", "forces", "positions")},
        "panel": Port("Distance between the nodes of one chord", "m"),
        "staggered": Port("The other chord's nodes lie halfway between", flag=True),
        "either_chord": Port("A load at a node of one chord may act on the other", flag=True),
        "x": Port("Distance from the base", "m"),
    },
    {"M": Port("Largest moment in the panel", "kNm"), "V": Port("Largest shear in the panel", "kN")},
)
def panel_bending(
    length: Floats, forces: Floats, positions: Floats, panel: Floats, staggered: Floats, either_chord: Floats, x: Floats
) -> dict[str, Floats]:
    positions, (forces,) = inner_points(length, positions, np.abs(forces)[None])
    at, offsets = positions / panel, (0 * staggered, staggered / 2)
    on_first, on_second = ((forces > 0) & (np.abs(at - each - np.round(at - each)) <= _AT_A_NODE) for each in offsets)
    found = np.zeros((2, len(x)))
    for offset, on_own in zip(offsets, (on_first, on_second), strict=True):
        between = np.where(np.where(either_chord == 1, on_own, on_first | on_second), 0.0, forces)
        for margin in (-SAME, SAME):  # a node belongs to the panels on both sides
            found = np.maximum(found, _simple_span(between, at - offset - np.floor(x / panel - offset + margin)))
    return {"M": found[0] * panel, "V": found[1]}


def _simple_span(forces: Floats, at: Floats) -> Floats:
    """The largest moment and shear of a unit span, under those of the ordered loads that lie on it."""
    forces = np.where((at > 0) & (at < 1), forces, 0.0)
    first = (forces * (1 - at)).sum(axis=0)
    moments = (first - forces.cumsum(axis=0)) * at + (forces * at).cumsum(axis=0)
    return np.array([np.where(forces > 0, moments, 0).max(axis=0, initial=0), np.maximum(first, forces.sum(0) - first)])
