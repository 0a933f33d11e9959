"""The member's loads as forces on nodes, and its imperfections."""

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.shells.member import Plane, X
from compliance.solvers.shells.mesh import Mesh
from compliance.solvers.shells.supports import BASE, TOP, Supports


def bowed_nodes(mesh: Mesh) -> Floats:
    nodes, length = np.array(mesh.nodes), mesh.member.length
    for direction, plane in mesh.member.planes.items():
        nodes[:, direction] += plane.sense(length) * plane.bow * 4 * nodes[:, X] * (length - nodes[:, X]) / length**2
    return nodes


def nodal_loads(mesh: Mesh, supports: Supports, swayed: bool) -> Floats:
    """As (nodes, 3). They keep their direction."""
    loads, member = _Loads(mesh, supports), mesh.member
    axial = [(member.N, member.length), *member.axial]
    for force, at in axial:
        loads.force(X, -force, at)
    for direction, plane in member.planes.items():
        free = plane.supports == "cantilever"
        # Each moment steps the sagging diagram. A cantilever's are stated the other way round.
        for moment, at in [(plane.M_top, member.length), (0 if free else -plane.M_base, 0), *plane.moments]:
            loads.moment(direction, -moment if free else moment, at)
        if free:
            loads.force(direction, plane.H + (plane.M_base - plane.M_top) / member.length, member.length)
        for force, at in plane.forces:
            loads.on_one_side(direction, force, mesh.ring_at(at))
        for force, at in axial if swayed else ():
            loads.force(direction, plane.sense(member.length) * plane.sway * force, at)
        loads.spread(direction, plane)
    return loads.found


class _Loads:
    def __init__(self, mesh: Mesh, supports: Supports) -> None:
        self.mesh, self.section, self.supports = mesh, mesh.section, supports
        self.found = np.zeros((len(mesh.nodes), 3))
        self.chords = np.arange(len(self.section.centres))
        self.ends = {0: BASE, len(mesh.rings) - 1: TOP}

    def _on_ring(self, ring: int, direction: int, forces: Floats) -> None:
        self.found[ring * len(forces) : (ring + 1) * len(forces), direction] += forces

    def _on_end(self, size: float, *movement: str | int) -> None:
        """What a support holds, it takes."""
        if (node := self.supports.node(*movement)) is not None:
            self.found[node, X] += size

    def force(self, direction: int, size: float, at: float) -> None:
        if end := self.ends.get(ring := self.mesh.ring_at(at)):
            self._on_end(size, end, "shift", direction)
        else:
            self._on_ring(ring, direction, size * self.section.shares(self.chords))

    def moment(self, direction: int, size: float, at: float) -> None:
        built_up, chords = bool(self.mesh.member.planes[direction].web), self.chords
        if (end := self.ends.get(ring := self.mesh.ring_at(at))) and built_up:
            self._on_end(size, end, "turn", direction)
        elif end:
            for chord in chords.tolist():
                self._on_end(size / len(chords), end, "turn", direction, chord)
        elif built_up:
            far, near = (self.section.shares(self.section.side(direction, sign)) for sign in (1, -1))
            self._on_ring(ring, X, size / self.mesh.member.planes[direction].spacing * (far - near))
        else:
            self._on_ring(ring, X, size * self.section.gradient(chords, direction))

    def on_one_side(self, direction: int, size: float, ring: int) -> None:
        """On the side that the load comes from, unless only the other has a node there."""
        if ring in self.ends:
            self._on_end(size, self.ends[ring], "shift", direction)
            return
        near, far = (ring in self.mesh.joints.get((direction, side), ()) for side in (0, 1))
        chords = self.section.side(direction, 1 if far and not near else -1)
        self._on_ring(ring, direction, size * self.section.shares(chords))

    def spread(self, direction: int, plane: Plane) -> None:
        at_nodes = self.mesh.joints.get((direction, 0), set()) | self.mesh.joints.get((direction, 1), set())
        rings = sorted(at_nodes if at_nodes and not plane.on_chord else range(len(self.mesh.rings)))
        spans = np.diff(self.mesh.rings[rings])
        for ring, length in zip(rings, (np.append(spans, 0) + np.append(0, spans)) / 2, strict=True):
            self.on_one_side(direction, plane.q * length, ring)
