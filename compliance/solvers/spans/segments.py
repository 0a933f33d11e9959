"""The segments of a member between its lateral restraints."""

import numpy as np

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.diagram import LOADING_PORTS, SAME, Diagram, distinct

_RESTRAINTS = {
    "length": LOADING_PORTS["length"],
    "restraints": Port("Restraints between the ends", "m", optional=True, listed=True),
    "others": Port("Further restraints", "m", optional=True, listed=True),
}
_STARTS = {"x_start": Port("Starts of the segments", "m", listed=True)}
_MOST_SEGMENTS = 200
_EVEN_TRIALS = 9
# Where a trial segment has a peak of the moment, as shares of its length.
_PEAK_AT = np.array([0.3, 0.4, 0.5, 0.6, 0.7])[:, None]


@solver(
    "One segment between each two restraints. The ends of the member are restraints.",
    _RESTRAINTS,
    {**_STARTS, "longest": Port("Length of the longest", "m")},
)
def restrained_segments(length: Floats, restraints: Floats, others: Floats | None = None) -> dict[str, Floats]:
    restraints = restraints if others is None else np.vstack([restraints, others])
    inside = np.where(restraints < (1 - SAME) * length, restraints, np.nan)
    starts = distinct(np.vstack([np.zeros(len(length)), inside]), length)
    bounds = np.sort(np.vstack([starts, length]), axis=0)
    return {"x_start": starts, "longest": np.nanmax(np.diff(bounds, axis=0), axis=0)}


@solver(
    "The next restraint, or the end of the member.",
    {**_RESTRAINTS, "start": Port("Start of the segment", "m")},
    {"x_end": Port("End of the segment", "m")},
)
def next_restraint(
    length: Floats, restraints: Floats, start: Floats, others: Floats | None = None
) -> dict[str, Floats]:
    restraints = restraints if others is None else np.vstack([restraints, others])
    return {"x_end": np.where(restraints > start + SAME * length, restraints, length).min(axis=0)}


@solver(
    "Equal segments where the spacing divides the member. Otherwise trial segments: at both ends, evenly between "
    "them, and around the peaks of the moment.",
    {**LOADING_PORTS, "spacing": Port("Spacing of the restraints", "m")},
    _STARTS,
)
def spaced_segments(spacing: Floats, **loading: Floats) -> dict[str, Floats]:
    diagram = Diagram.of(**loading)
    length = diagram.length
    count = np.round(length / spacing)
    divides = (np.abs(count * spacing - length) <= SAME * length) & (count <= _MOST_SEGMENTS)
    number = np.arange(count[divides].max(initial=1))[:, None]
    found = [np.where(divides & (number < count), number * spacing, np.nan)]

    room = np.where(divides, np.nan, np.maximum(length - spacing, 0))
    found += [0 * room, room]
    # Under end moments alone the worst segment is at an end.
    room = np.where(diagram.loaded, room, np.nan)
    if not np.isnan(room).all():
        found.append(np.linspace(0, 1, _EVEN_TRIALS)[:, None] * room)
        found.append(np.clip(diagram.span_extreme[0] - _PEAK_AT * spacing, 0, room))
        found.append(np.clip(diagram.turning_points[0] - spacing / 2, 0, room))
        if diagram.stepped:
            steps = np.where(diagram.couples != 0, diagram.positions, np.nan)
            found += [np.clip(steps - before, 0, room) for before in (0, spacing)]
    return {"x_start": distinct(np.vstack(found), length)}
