"""A built-up member as a discrete plane frame: its forces and its critical loads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from compliance.solvers.frames.lattice import PATTERNS, Lattice, Mesh
from compliance.solvers.frames.plane_frame import Response
from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.axial_force import AXIAL_PORTS, AxialForce
from compliance.solvers.spans.diagram import UNIFORM_LOADING_PORTS
from compliance.solvers.spans.second_order import BEAM_COLUMN_PORTS

_SHEAR_AREA_OF_RECTANGLE = 5 / 6

_LATTICE_PORTS = {
    "supports": BEAM_COLUMN_PORTS["supports"],
    "length": UNIFORM_LOADING_PORTS["length"],
    "spacing": Port("Distance between chord centroids", "mm"),
    "pattern": Port("Connection", choices=PATTERNS),
    "panel": Port("Panel length", "mm"),
    "planes": Port("Planes"),
    "chords": Port("Chords"),
    "E": Port("Modulus of elasticity", "MPa"),
    "G": Port("Shear modulus", "MPa"),
    "A_chord": Port("Area of a chord", "mm2"),
    "I_chord": Port("Its second moment of area", "mm4"),
    "A_web": Port("Area of a diagonal or batten", "mm2"),
    "I_web": Port("Second moment of area of a batten", "mm4", optional=True),
    "A_post": Port("Area of a post", "mm2", optional=True),
}
FRAME_PORTS = {
    **_LATTICE_PORTS,
    **{name: BEAM_COLUMN_PORTS[name] for name in (*UNIFORM_LOADING_PORTS, *AXIAL_PORTS, "H", "e_0", "H_0", "e_top")},
}
FRAME_MODEL = "Plane frame with continuous chords, and pinned lacing or rigid-jointed battens with their shear strain"


@dataclass(frozen=True)
class Loading:
    """With the signs of the beam-column. In the frame, a positive transverse load acts towards -y."""

    N: float = 0.0
    M_base: float = 0.0
    M_top: float = 0.0
    q: float = 0.0
    H: float = 0.0
    points: Sequence[tuple[float, float]] = ()  # force and position
    axial: Sequence[tuple[float, float]] = ()
    couples: Sequence[tuple[float, float]] = ()
    e_0: float = 0.0
    H_0: float = 0.0
    e_top: float = 0.0

    def compression(self, length: float) -> float:
        """The largest."""
        forces, positions = np.reshape(self.axial, (-1, 2, 1)).swapaxes(0, 1)
        return float(AxialForce.of(np.array([length]), np.array([self.N]), forces, positions).compression[0])

    def leaning(self, H_0: float, length: float) -> "Loading":
        """With the sway force, which is that of the largest compression, shared among the axial loads."""
        if not (largest := self.compression(length)):
            return replace(self, H=self.H + H_0)
        points = [*self.points, *((H_0 * force / largest, at) for force, at in self.axial)]
        return replace(self, H=self.H + H_0 * self.N / largest, points=points)


@dataclass(frozen=True)
class SolvedFrame:
    """One direction of the imperfections, on one hand of the lacing."""

    mesh: Mesh
    response: Response

    @property
    def chord_forces(self) -> Floats:
        return self.response.axial[self.mesh.chord_bars]


@solver(
    f"{FRAME_MODEL}, solved to second order. "
    "The imperfections and the hand of the lacing are taken in the worse direction.",
    FRAME_PORTS,
    {
        "N_ch_max": Port("Largest force in one chord, positive in compression", "kN"),
        "N_ch_min": Port("Least force in one chord", "kN"),
        "N_d": Port("Largest force in one diagonal", "kN"),
        "M_b": Port("Largest moment in one batten, at the chord's axis", "kNm"),
    },
)
def frame_forces(**given: Floats) -> dict[str, Floats]:
    found = np.full((4, len(given["length"])), np.nan)
    for number, row, lattice in _rows(given):
        if (cases := solved_cases(lattice, loading_of(row))) is None:
            found[:, number] = np.inf, -np.inf, np.inf, np.inf
            continue
        chords = np.concatenate([case.chord_forces for case in cases]) / (row["chords"] / 2)
        force = max(np.abs(case.response.axial[case.mesh.web_bars]).max() for case in cases)
        moment = max(np.abs(case.response.moments[case.mesh.web_bars]).max() for case in cases)
        found[:, number] = chords.max(), chords.min(), force / row["planes"], moment / row["planes"]
    return dict(zip(("N_ch_max", "N_ch_min", "N_d", "M_b"), found, strict=True))


@solver(
    f"{FRAME_MODEL}: linear buckling under axial force alone. Where that steps, its largest value.",
    {**_LATTICE_PORTS, **AXIAL_PORTS, "N": replace(AXIAL_PORTS["N"], optional=True)},
    {
        "N_cr": Port("Critical force of the member as a whole", "kN"),
        "N_cr_lowest": Port("Lowest critical force, with the chords free to buckle between their joints", "kN"),
    },
)
def frame_critical_force(**given: Floats) -> dict[str, Floats]:
    found = np.full((2, len(given["length"])), np.nan)
    for number, row, lattice in _rows(given):
        critical = partial(critical_force, lattice, loading_of(row))
        lowest = critical(bowing=True)
        # Between battens, the bending of the chords is the member's shear strain: it belongs to the overall mode.
        found[:, number] = lowest if lattice.pattern == "battens" else critical(bowing=False), lowest
    return {"N_cr": found[0], "N_cr_lowest": found[1]}


def critical_force(lattice: Lattice, loading: Loading, bowing: bool) -> float:
    """The two hands of a lacing are mirror images, so they share it. With no compression, that of a constant one."""
    if lattice.pattern == "X" and not bowing:
        # Crosses alone let the chords snake against each other. Posts stop that, and are idle in the overall mode.
        lattice = replace(lattice, post_EA=lattice.post_EA or lattice.web_EA)
    mesh = lattice.mesh(bowing=bowing)
    trial, largest = lattice.chord_EI / lattice.panel**2, loading.compression(lattice.length)
    loads = _nodal_loads(lattice, mesh, Loading(N=loading.N, axial=loading.axial) if largest else Loading(N=1.0))
    return trial * mesh.frame.critical_factor(loads * trial / (largest or 1.0))


def solved_cases(lattice: Lattice, loading: Loading) -> list[SolvedFrame] | None:
    """None where one of them has no stable equilibrium."""
    cases = []
    imperfections = (sorted({size, -size}) for size in (loading.e_0, loading.e_top, loading.H_0))
    for hand, (e_0, e_top, H_0) in product(lattice.hands, product(*imperfections)):
        offset = partial(_bow, length=lattice.length, e_0=e_0, e_top=e_top)
        mesh, imposed = lattice.mesh(hand, offset), None
        if lattice.supports in ("propped", "fixed") and (loading.M_base or loading.M_top):
            # A fixed end takes a stated moment by turning as far as it would on a pin.
            moments = _nodal_loads(lattice, mesh, Loading(M_base=loading.M_base, M_top=loading.M_top))
            if (turned := replace(lattice, supports="pinned").mesh(hand, offset).frame.first_order(moments)) is None:
                return None
            imposed = turned.displacements
        loads = _nodal_loads(lattice, mesh, loading.leaning(H_0, lattice.length))
        if (response := mesh.frame.second_order(loads, imposed)) is None:
            return None
        cases.append(SolvedFrame(mesh, response))
    return cases


def _bow(x: Floats, length: float, e_0: float, e_top: float) -> Floats:
    return np.asarray(4 * e_0 * x * (length - x) / length**2 + e_top * (1 - np.cos(np.pi * x / (2 * length))))


def _nodal_loads(lattice: Lattice, mesh: Mesh, loading: Loading) -> Floats:
    """Each chord takes half of a transverse load at its joints, so that none bends a chord between them."""
    loads, points = np.zeros((len(mesh.frame.nodes), 3)), [*loading.points]
    sense = -1 if lattice.supports == "cantilever" else 1
    sagging = sense * np.array([loading.M_base, loading.M_top])
    if lattice.supports == "cantilever":
        # Unequal end moments stand for a force at the top.
        points.append((loading.H + (loading.M_base - loading.M_top) / lattice.length, lattice.length))
    for side, joints in zip((-1, 1), mesh.joints, strict=True):
        loads[joints[[0, -1]], 0] = (loading.N / 2 + side * sagging / lattice.spacing) * (1, -1)
        x = mesh.frame.nodes[joints, 0]
        spans = np.diff(x)
        loads[joints, 1] -= loading.q * (np.append(spans, 0) + np.append(0, spans)) / 4
        for force, at in points:
            loads[joints, 1] -= force / 2 * _shares(at, x)
        # A load along a chord does not bend it, so it may act between the joints.
        chord = slice(joints[0], joints[-1] + 1)
        for force, at in loading.axial:
            loads[chord, 0] -= force / 2 * _shares(at, mesh.frame.nodes[chord, 0])
            loads[joints[0], 0] += force / 2
        for moment, at in loading.couples:
            loads[chord, 0] -= side * sense * moment / lattice.spacing * _shares(at, mesh.frame.nodes[chord, 0])
    return loads


def _shares(at: float, x: Floats) -> Floats:
    """Of a load, for the nodes at x, by the lever rule."""
    nodes = np.arange(len(x))
    return np.asarray(np.maximum(1 - np.abs(nodes - np.interp(at, x, nodes)), 0))


def _rows(given: Mapping[str, Floats]) -> Iterator[tuple[int, dict[str, Any], Lattice]]:
    """The rows that can be solved, in the plain values that a drawing is given."""
    for number in range(len(given["length"])):
        row: dict[str, Any] = {name: values[..., number].tolist() for name, values in given.items()}
        row |= {name: FRAME_PORTS[name].choices[int(row[name])] for name in ("supports", "pattern")}
        if (lattice := lattice_of(row)).is_solvable:
            yield number, row, lattice


def lattice_of(row: Mapping[str, Any]) -> Lattice:
    chords, webs, battened = row["E"] * row["chords"] / 2, row["E"] * row["planes"], row["pattern"] == "battens"
    return Lattice(
        **{name: row[name] for name in ("length", "spacing", "panel", "pattern", "supports")},
        chord_EA=chords * row["A_chord"],
        chord_EI=chords * row["I_chord"],
        web_EA=webs * row["A_web"],
        web_EI=webs * _or_zero(row["I_web"]) * battened,
        web_GA=row["G"] * row["planes"] * _SHEAR_AREA_OF_RECTANGLE * row["A_web"] if battened else math.inf,
        post_EA=webs * _or_zero(row["A_post"]),
    )


def loading_of(row: Mapping[str, Any]) -> Loading:
    def placed(sizes: str, positions: str) -> list[tuple[float, float]]:
        pairs = zip(row.get(sizes) or (), row.get(positions) or (), strict=False)
        return [(size, at) for size, at in pairs if _or_zero(size)]

    return Loading(
        points=placed("forces", "positions"),
        axial=placed("axial", "axial_at"),
        couples=placed("moments", "moments_at"),
        **{name: _or_zero(row.get(name)) for name in ("N", "M_base", "M_top", "q", "H", "e_0", "H_0", "e_top")},
    )


def _or_zero(value: float | None) -> float:
    return 0.0 if value is None or math.isnan(value) else value
