"""Nodes and elements: the chords and battens as shells, and the lacing as pinned bars."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from compliance.solvers.frames.lattice import Layout
from compliance.solvers.frames.plane_frame import Indices
from compliance.solvers.registry import Floats
from compliance.solvers.shells.cross_section import SAME_PLACE, CrossSection
from compliance.solvers.shells.member import Battens, BuiltUp, Lacing, NotModelledError, X, Y, Z

# About 1.5 GB of memory.
MOST_ELEMENTS = 14_000
# An element's length, over the chord's larger side. The first that keeps within the limit is used.
_LENGTHS = (0.5, 0.7, 1.0)
_NEAREST_RINGS = 3.0  # mm

Term = tuple[int, int, float]  # a node, a direction and a factor
Equation = list[Term]  # its sum is zero, and it settles its first term


class Mesh:
    """The chords' nodes come first, ring by ring from the base, and so do their shells."""

    def __init__(self, member: BuiltUp, size: float) -> None:
        self.member, self.size, self.section = member, size, CrossSection.of(member)
        self.layouts = {
            direction: Layout(member.length, web.panel, web.pattern if isinstance(web, Lacing) else "battens")
            for direction, plane in member.planes.items()
            if (web := plane.web)
        }
        self.rings = self._rings()
        count, strips = len(self.section.points), self.section.strips
        self.nodes = [point + np.array([x, 0, 0]) for x in self.rings for point in self.section.points]
        first = np.arange(len(self.rings) - 1)[:, None, None] * count
        self.shells: list[list[int]] = (first + strips[:, [0, 0, 1, 1]] + [0, count, count, 0]).reshape(-1, 4).tolist()
        self.thickness: list[float] = np.tile(self.section.thickness, len(self.rings) - 1).tolist()
        self.bars: list[tuple[int, int]] = []
        self.bar_areas: list[float] = []
        self.equations: list[Equation] = []
        self.joints: dict[tuple[int, int], set[int]] = {}  # by direction and side: the rings that the web meets
        self._twist_held: set[tuple[int, int]] = set()
        for direction, plane in member.planes.items():
            if isinstance(plane.web, Lacing):
                self._lace(direction, plane.web)
            elif plane.web:
                self._batten(direction, plane.web)

    def ring_at(self, x: float) -> int:
        return int(np.abs(self.rings - x).argmin())

    def terms(self, ring: int, direction: int, shares: Floats) -> list[Term]:
        first = ring * len(shares)
        return [(first + point, direction, share) for point, share in enumerate(shares.tolist()) if abs(share) > 1e-12]

    def new_node(self, place: Floats) -> int:
        self.nodes.append(place)
        return len(self.nodes) - 1

    @cached_property
    def stops(self) -> list[float]:
        """Where the web, a support or a load meets the chords."""
        member = self.member
        found = [0.0, member.length, *(edge for direction in self.layouts for edge in self._batten_edges(direction))]
        found += [x for layout in self.layouts.values() for x in layout.stations.tolist()]
        for plane in member.planes.values():
            found += [*plane.braces, *(at for _, at in (*plane.forces, *plane.moments))]
        kept: list[float] = []
        for x in (*found, *(at for _, at in member.axial)):
            if all(abs(x - other) > _NEAREST_RINGS for other in kept):
                kept.append(x)
        return sorted(kept)

    def _rings(self) -> Floats:
        if self.member.length / min(self.size, *(each.bay for each in self.layouts.values())) > MOST_ELEMENTS / 10:
            raise _TooLargeError
        stretches = pairwise(self.stops)
        lines = [np.linspace(start, end, math.ceil((end - start) / self.size - 0.2) + 1) for start, end in stretches]
        return np.unique(np.concatenate([self.stops, *lines]))

    def _batten_edges(self, direction: int) -> list[float]:
        """In pairs. The battens at the ends lie within the length."""
        web, length = self.member.planes[direction].web, self.member.length
        if not isinstance(web, Battens):
            return []
        starts = np.clip(self.layouts[direction].stations - web.depth / 2, 0, length - web.depth).tolist()
        return [edge for start in starts for edge in (start, start + web.depth)]

    def _faces(self, direction: int, planes: int) -> list[float]:
        """Where two or four planes lie, across the direction that they span: on the chords' faces."""
        across = self.section.points[:, Y + Z - direction]
        if planes == 2:
            return [across.min(), across.max()]
        if planes == 4:
            return [across.min(), across[across < 0].max(), across[across > 0].min(), across.max()]
        raise NotModelledError(f"the design does not say where {planes} planes lie")

    def _lace(self, direction: int, lacing: Lacing) -> None:
        layout, across = self.layouts[direction], Y + Z - direction
        # Mirrored loads meet a mirrored lacing, and give the same forces.
        hand = int(self.member.planes[direction].sense(self.member.length) < 0)
        bars = [(each, lacing.A_diagonal) for each in layout.webs(hand)]
        bars += [(each, lacing.A_post) for each in layout.posts() if lacing.A_post]
        for face in [0.0] if lacing.planes == 1 else self._faces(direction, lacing.planes):
            ends = {}
            for side, station in sorted({joint for joints, _ in bars for joint in joints}):
                chords, ring = self.section.side(direction, 2 * side - 1), self.ring_at(layout.stations[station])
                chords = chords[self.section.centres[chords, across] * face >= 0]
                ends[side, station] = self._joint(chords, ring, across, face)
                self.joints.setdefault((direction, side), set()).add(ring)
            self.bars += [(ends[start], ends[end]) for (start, end), _ in bars]
            self.bar_areas += [area for _, area in bars]
        for side in (0, 1) if lacing.planes > 1 else ():
            for ring in sorted(self.joints[direction, side] - {0, len(self.rings) - 1}):
                for chord in self.section.side(direction, 2 * side - 1).tolist():
                    self._hold_twist(ring, chord, direction)

    def _hold_twist(self, ring: int, chord: int, direction: int) -> None:
        """The chord turns with its lacing, as any real joint makes it. On pins alone the section would rack."""
        if (ring, chord) in self._twist_held:
            return
        self._twist_held.add((ring, chord))
        section, across = self.section, Y + Z - direction
        own, arms = section.weights * (section.chord_of == chord), section.points - section.centres[chord]
        own = own / (own @ (arms**2).sum(axis=1))
        far, near = (section.shares(section.side(direction, sign)) for sign in (1, -1))
        chord_line = (far - near) / self.member.planes[direction].spacing
        along = sorted(self.terms(ring, direction, -own * arms[:, across]), key=lambda term: -abs(term[2]))
        self.equations.append([*along, *self.terms(ring, across, own * arms[:, direction] - chord_line)])

    def _joint(self, chords: Indices, ring: int, across: int, face: float) -> int:
        """A node level with the chords' axes, which moves with their whole section, so that no wall is dented."""
        place = self.section.centres[chords].mean(axis=0)
        shares = self.section.shares(chords, across, face - place[across])
        place[X], place[across] = self.rings[ring], face
        node = self.new_node(place)
        self.equations += [[(node, each, -1.0), *self.terms(ring, each, shares)] for each in (X, Y, Z)]
        return node

    def _batten(self, direction: int, battens: Battens) -> None:
        edges = [self.ring_at(x) for x in self._batten_edges(direction)]
        rings = {self.ring_at(x) for x in self.layouts[direction].stations}
        self.joints |= {(direction, side): rings for side in (0, 1)}
        faces = [self._only_wall(direction)] if battens.planes == 1 else self._faces(direction, battens.planes)
        covered = sorted(
            {ring for first, last in zip(edges[::2], edges[1::2], strict=True) for ring in range(first, last)}
        )
        for start, end in (gap for face in faces for gap in self._gaps(direction, face)):
            lines = {ring: self._line(ring, start, end) for ring in sorted({*covered, *(each + 1 for each in covered)})}
            for ring in covered:
                near, far = lines[ring], lines[ring + 1]
                self.shells += [[near[at], far[at], far[at + 1], near[at + 1]] for at in range(len(near) - 1)]
        self.thickness += [battens.thickness] * (len(self.shells) - len(self.thickness))

    def _only_wall(self, direction: int) -> float:
        ends = self.section.points[self.section.strips, Y + Z - direction]
        walls = np.unique(ends[np.abs(ends[:, 0] - ends[:, 1]) < SAME_PLACE, 0].round(3))
        if len(walls) != 1:
            raise NotModelledError("the design does not say which wall its one plane of battens lies on")
        return float(walls[0])

    def _gaps(self, direction: int, face: float) -> Iterator[tuple[int, int]]:
        """Between neighbouring points on this face that no wall joins."""
        points, walls = self.section.points, {frozenset(each) for each in self.section.strips.tolist()}
        on_face = np.flatnonzero(np.abs(points[:, Y + Z - direction] - face) < SAME_PLACE)
        in_order = on_face[np.argsort(points[on_face, direction])].tolist()
        return (pair for pair in pairwise(in_order) if frozenset(pair) not in walls)

    def _line(self, ring: int, start: int, end: int) -> list[int]:
        first, last = (ring * len(self.section.points) + each for each in (start, end))
        count = max(math.ceil(math.dist(self.nodes[first], self.nodes[last]) / self.size), 2)
        return [first, *map(self.new_node, np.linspace(self.nodes[first], self.nodes[last], count + 1)[1:-1]), last]


def mesh_of(member: BuiltUp) -> Mesh:
    if all(plane.web and plane.web.planes == 1 for plane in member.planes.values()):
        raise NotModelledError("one plane each way does not join four chords")
    for share in _LENGTHS:
        try:
            mesh = Mesh(member, share * max(member.chord.h, member.chord.b))
        except _TooLargeError:
            continue
        if len(mesh.shells) + len(mesh.bars) <= MOST_ELEMENTS:
            return mesh
    raise NotModelledError(f"its mesh would pass the limit of {MOST_ELEMENTS:,} elements")


class _TooLargeError(Exception):
    """Seen before any node is made."""
