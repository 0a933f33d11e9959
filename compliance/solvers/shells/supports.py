"""Each chord ends in a rigid plate, and a diaphragm keeps the plates of one end in place.

A plate is written as linear equations: CalculiX converges badly on its own rigid bodies of folded shells.
"""

from collections.abc import Hashable, Iterator

import numpy as np

from compliance.solvers.shells.member import X, Y, Z
from compliance.solvers.shells.mesh import Equation, Mesh, Term

BASE, TOP = "base", "top"


class Supports:
    """A *movement* of an end has a node of its own, unless a support holds it."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self._nodes: dict[Hashable, int] = {}
        self.equations: list[Equation] = [*self._end(BASE, 0), *self._end(TOP, len(mesh.rings) - 1), *self._braces()]

    def node(self, *movement: Hashable) -> int | None:
        return self._nodes.get(movement)

    def _clamped(self, end: str, direction: int) -> bool:
        supports = self.mesh.member.planes[direction].supports
        return supports == "fixed" or (end == BASE and supports != "pinned")

    def _sways(self, end: str, direction: int) -> bool:
        return end == TOP and self.mesh.member.planes[direction].supports == "cantilever"

    def _end(self, end: str, ring: int) -> Iterator[Equation]:
        section = self.mesh.section
        turns = {each: not self._clamped(end, each) for each in (Y, Z)}
        sways = {each: self._sways(end, each) for each in (Y, Z)}
        twists = sways[Y] and sways[Z]
        for point, (place, chord) in enumerate(zip(section.points, section.chord_of.tolist(), strict=True)):
            centre = section.centres[chord]
            movements: dict[int, dict[tuple[Hashable, ...], float]] = {
                X: {
                    ("shift", X): end == TOP,
                    **{("turn", each): turns[each] * centre[each] for each in (Y, Z)},
                    **{("turn", each, chord): turns[each] * (place - centre)[each] for each in (Y, Z)},
                    ("warp",): (turns[Y] or turns[Z]) * np.sign(centre[Y] * centre[Z]),
                },
                Y: {("shift", Y): sways[Y], ("twist",): -place[Z] * twists},
                Z: {("shift", Z): sways[Z], ("twist",): place[Y] * twists},
            }
            for direction, factors in movements.items():
                terms = [self._term((end, *name), float(each)) for name, each in factors.items() if abs(each) > 1e-6]
                yield [(ring * len(section.points) + point, direction, -1.0), *terms]

    def _term(self, movement: Hashable, factor: float) -> Term:
        if movement not in self._nodes:
            self._nodes[movement] = self.mesh.new_node(np.zeros(3))
        return self._nodes[movement], X, factor

    def _braces(self) -> Iterator[Equation]:
        """They hold each chord's mean movement, and leave its walls and its twist free."""
        mesh = self.mesh
        for direction, plane in mesh.member.planes.items():
            rings = range(1, len(mesh.rings) - 1) if plane.held_all_along else map(mesh.ring_at, plane.braces)
            for ring in rings:
                for chord in range(len(mesh.section.centres)):
                    terms = mesh.terms(ring, direction, mesh.section.shares(np.array([chord])))
                    yield sorted(terms, key=lambda term: -term[2])
