"""First-order forces in a simply supported span under end moments, a distributed load and point loads."""

from dataclasses import replace

import numpy as np

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.axial_force import AXIAL_PORTS
from compliance.solvers.spans.diagram import ABOVE, LOADING_PORTS, SAME, STRETCH_PORTS, Diagram, distinct

# A parabola from -M to +M and back is missed by at most 2 / 20^2 = 0.5 % between two stations.
_DIVISIONS = 20
_DEFLECTION_CELLS = 64
_CHUNK = 2048  # rows with many cells each, which then stay in the cache
_STATIONS_AT_ONCE = 16_384
_CENTRAL = 0.005
_NOISE = 0.001  # a load that adds less than this share of the largest moment does not change the kind of diagram
_SMALL_STEP = 0.01  # of the largest moment
STATED_SHEAR = {"V_stated": Port("Stated shear", "kN", optional=True)}


@solver(
    "Equilibrium of a simply supported span.",
    {**LOADING_PORTS, **STRETCH_PORTS, **STATED_SHEAR},
    {
        "M_start": Port("Moment at the start", "kNm"),
        "M_end": Port("Moment at the end", "kNm"),
        "M_max": Port("Largest magnitude of the moment", "kNm"),
        "M_span": Port("Extreme moment between the ends, or else that at the middle", "kNm"),
        "V_max": Port("Largest magnitude of the shear", "kN"),
        "uniform_load": Port("Carries a distributed load", flag=True),
        "point_loads": Port("Point loads between the ends"),
        "central": Port("Carries one point load, at the middle", flag=True),
        "stepped": Port("Point moments make it step by more than 1 % of its largest moment", flag=True),
    },
)
def moment_diagram(start: Floats, end: Floats, V_stated: Floats, **loading: Floats) -> dict[str, Floats]:
    diagram = Diagram.of(**loading).between(start, end)
    noise, length = _NOISE * diagram.largest_moment, diagram.length
    loaded = np.abs(diagram.forces) * diagram.positions * (length - diagram.positions) / length > noise
    spread = np.maximum(np.abs(diagram.q), np.abs(diagram.q + diagram.rise)) * length**2 / 8 > noise
    at_middle = loaded & (np.abs(diagram.positions / diagram.length - 0.5) <= _CENTRAL)
    count = loaded.sum(axis=0)
    return {
        "M_start": diagram.M_start,
        "M_end": diagram.M_end,
        "M_max": diagram.largest_moment,
        "M_span": diagram.span_extreme[1],
        "V_max": _at_least(diagram.largest_shear, V_stated),
        "uniform_load": spread.astype(np.float64),
        "point_loads": count.astype(np.float64),
        "central": ((count == 1) & at_middle.any(axis=0)).astype(np.float64),
        "stepped": (np.abs(diagram.couples).sum(axis=0) > _SMALL_STEP * diagram.largest_moment).astype(np.float64),
    }


@solver(
    "Double integration of the moment diagram.",
    {**LOADING_PORTS, **STRETCH_PORTS},
    {"EI_deflection": Port("Largest deflection from the chord, times EI", "N*mm3")},
)
def chord_deflection(start: Floats, end: Floats, **loading: Floats) -> dict[str, Floats]:
    return {"EI_deflection": _largest_deflection(Diagram.of(**loading).between(start, end))}


@solver(
    "The moments that the span loads alone would cause in a simply supported stretch.",
    {**LOADING_PORTS, **STRETCH_PORTS},
    {"M_free": Port("Their extreme", "kNm"), "M_mean": Port("Their mean", "kNm")},
)
def free_moments(start: Floats, end: Floats, **loading: Floats) -> dict[str, Floats]:
    span = Diagram.of(**loading).between(start, end)
    free = replace(span, M_start=np.zeros(len(start)), M_end=np.zeros(len(start)))
    at, rest = span.positions, span.length - span.positions
    from_points = (span.forces * at * rest + span.couples * (at - rest)).sum(axis=0) / (2 * span.length)
    extreme = free.span_extreme[1]
    if free.stepped:
        after = free.pieces.moment[1:]
        sides = np.vstack([extreme, after, after + free.couples])
        largest = np.take_along_axis(sides, np.abs(sides).argmax(axis=0)[None], 0)[0]
        extreme = np.where(free.couples.any(axis=0), largest, extreme)
    return {"M_free": extreme, "M_mean": span.load_at(span.length / 2) * span.length**2 / 12 + from_points}


@solver(
    "Equilibrium of a simply supported span. At a point load, the greater of the two shears.",
    {**LOADING_PORTS, **STATED_SHEAR, "x": Port("Distance from the base", "m")},
    {"M": Port("Magnitude of the moment", "kNm"), "V": Port("Magnitude of the shear", "kN")},
)
def forces_at(x: Floats, V_stated: Floats, **loading: Floats) -> dict[str, Floats]:
    moment, shear = np.empty(len(x)), np.empty(len(x))
    for first in range(0, len(x), _STATIONS_AT_ONCE):
        rows = slice(first, first + _STATIONS_AT_ONCE)
        diagram = Diagram.of(**{name: values[..., rows] for name, values in loading.items()})
        before, after = diagram.shears(x[rows])
        moment[rows] = np.abs(diagram.moment(x[rows]))
        shear[rows] = _at_least(np.maximum(np.abs(before), np.abs(after)), V_stated[rows])
    return {"M": moment, "V": shear}


@solver(
    "Equilibrium of a simply supported span.",
    LOADING_PORTS,
    {"x_peak": Port("Position of the extreme moment between the ends", "m")},
)
def moment_peak(**loading: Floats) -> dict[str, Floats]:
    return {"x_peak": Diagram.of(**loading).span_extreme[0]}


def _plane_ports(axis: str, direction: str) -> dict[str, Port]:
    return {
        f"M{axis}_base": Port(f"Moment about {axis} at the base", "kNm"),
        f"M{axis}_top": Port(f"Moment about {axis} at the top", "kNm"),
        f"q{direction}": Port(f"Distributed load along {direction}", "kN/m"),
        f"F{direction}": Port(f"Point loads along {direction}", "kN", optional=True, listed=True),
        f"F{direction}_at": LOADING_PORTS["positions"],
        f"q{direction}_top": Port(f"Distributed load along {direction} at the top", "kN/m", optional=True),
        f"moments_{axis}": Port(f"Point moments about {axis}", "kNm", optional=True, listed=True),
        f"moments_{axis}_at": LOADING_PORTS["moments_at"],
        f"ends_{axis}": LOADING_PORTS["ends"],
    }


_PLANES = (_plane_ports("y", "z"), _plane_ports("z", "y"))


@solver(
    "The ends, the point loads, both sides of each step and, under a distributed load, the extremes of the moments "
    f"and {_DIVISIONS} equal divisions. The middle alone where the forces are uniform.",
    {"length": LOADING_PORTS["length"], **_PLANES[0], **_PLANES[1], "axial_at": AXIAL_PORTS["axial_at"]},
    {"x": Port("Distances from the base", "m", listed=True)},
)
def stations(length: Floats, axial_at: Floats | None = None, **loading: Floats) -> dict[str, Floats]:
    planes = [Diagram.of(length, *(loading[name] for name in ports if name in loading)) for ports in _PLANES]
    curved = np.any([each.distributed for each in planes], axis=0)
    steps = [np.where(each.couples != 0, each.positions, np.nan) for each in planes if each.stepped]
    varies = np.any([(each.M_start != each.M_end) | each.loaded for each in planes], axis=0)
    if axial_at is not None and (placed := ~np.isnan(axial_at)).any():
        steps, varies = [*steps, axial_at], varies | placed.any(axis=0)
    found = [np.where(varies, 0.0, length / 2), np.where(varies, length, np.nan)]
    found += [np.where(each.forces != 0, each.positions, np.nan) for each in planes]
    found += [np.minimum(each + beyond * length, length) for each in steps for beyond in (0, ABOVE)]
    if curved.any():
        found.append(np.arange(1, _DIVISIONS)[:, None] / _DIVISIONS * np.where(curved, length, np.nan))
        found += [each.turning_points[0] for each in planes]
    candidates = np.vstack(found)
    return {"x": distinct(candidates[~np.isnan(candidates).all(axis=1)], length)}


def _at_least(shear: Floats, stated: Floats) -> Floats:
    return np.maximum(shear, np.fmax(np.abs(stated), 0.0))


def _largest_deflection(diagram: Diagram) -> Floats:
    """In closed form for end moments; otherwise from the curvature of each cell, as a load on the conjugate beam."""
    first, last = diagram.M_start, diagram.M_end
    swap = np.abs(first) > np.abs(last)
    small, large = np.where(swap, last, first), np.where(swap, first, last)
    psi = small / np.where(large == 0, 1.0, large)
    peak = (2 * psi + 1) / 3 / np.maximum(psi + np.sqrt((psi**2 + psi + 1) / 3), SAME)
    # The expression above is 0/0 at psi = -1/2, so steep gradients take the other form of the root.
    steep = (np.sqrt((psi**2 + psi + 1) / 3) - psi) / np.maximum(1 - psi, SAME)
    peak = np.where(psi < 0, steep, peak)
    deflection: Floats = np.abs(large) * peak * (1 - peak) * (psi * (2 - peak) + 1 + peak) / 6

    loaded = np.flatnonzero(diagram.loaded)
    nodes = np.arange(1, _DEFLECTION_CELLS)[:, None] / _DEFLECTION_CELLS
    cells = (np.arange(_DEFLECTION_CELLS) + 0.5) / _DEFLECTION_CELLS
    influence = np.minimum(nodes * (1 - cells), cells * (1 - nodes)) / _DEFLECTION_CELLS
    for start in range(0, len(loaded), _CHUNK):
        rows = loaded[start : start + _CHUNK]
        deflection[rows] = np.abs(influence @ diagram.rows(rows).moments_at_cells(_DEFLECTION_CELLS)).max(axis=0)
    return deflection * diagram.length**2
