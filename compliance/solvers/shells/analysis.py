"""The three analyses of a shell model, each held against equilibrium before it is believed."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.shells import calculix
from compliance.solvers.shells.calculix import Output, SolverError
from compliance.solvers.shells.deck import STOUTER, deck
from compliance.solvers.shells.loads import bowed_nodes, nodal_loads
from compliance.solvers.shells.member import BuiltUp, NotModelledError, X
from compliance.solvers.shells.mesh import mesh_of
from compliance.solvers.shells.supports import Supports

SECONDS = 600  # for one member
_BALANCE = 0.02
_FIRST_STRESS, _HIGHEST_STRESS = 2.0, 1000.0  # MPa, between which a mode is sought
_LEAST_FACTOR = 2.0
_MOST_TRIALS = 6
_SLIGHT = 0.02  # of the peak stress
_GAUSS_POINTS = 8


@dataclass(frozen=True)
class State:
    chord_forces: Floats  # (places, chords), positive in compression
    stresses: Floats  # of each shell: von Mises, on its mid-surface
    compression: float  # the greatest axial stress in a shell
    work: float


@dataclass(frozen=True)
class Mode:
    factor: float
    shape: Floats  # (nodes, 3), with its largest movement 1


class Model:
    def __init__(self, member: BuiltUp) -> None:
        self.mesh = mesh_of(member)
        self.supports = Supports(self.mesh)
        self.loads = nodal_loads(self.mesh, self.supports, swayed=True)
        if not self.loads.any():
            raise NotModelledError("its governing load does not strain it")
        self.version = ""
        self.stable_to = 0.0  # the factor below which a search found no mode

    def solve(self, program: str, begin: Callable[[str], object]) -> tuple[State, Mode | None, State | None]:
        """To first order, its lowest mode if it has one, and to second order if it is stable."""
        deadline, mesh, bowed = time.monotonic() + SECONDS, self.mesh, bowed_nodes(self.mesh)

        def run(analysis: str, nodes: Floats, loads: Floats) -> Output:
            begin(analysis)
            written = deck(mesh, [*self.supports.equations, *mesh.equations], nodes, loads, analysis)
            try:
                output = calculix.solve(program, written, deadline - time.monotonic())
            except TimeoutError:
                raise SolverError(f"it passed the time limit of {SECONDS:g} s in the {analysis} analysis") from None
            except SolverError as error:
                raise SolverError(f"in the {analysis} analysis, {error}") from None
            self.version = output.version
            return output

        linear = self._state(output := run("linear", bowed, self.loads))
        if not abs(output.table("total internal energy")[0, 0] / linear.work * 2 - 1) <= _BALANCE:
            raise SolverError("the strain energy is not the work of the loads")
        perfect, nodes = nodal_loads(mesh, self.supports, swayed=False), np.array(mesh.nodes)
        mode = self._lowest_mode(lambda scale: run("buckling", nodes, perfect * scale), linear)
        if mode and mode.factor <= 1:
            return linear, mode, None
        return linear, mode, self._state(run("second-order", bowed, self.loads))

    def _lowest_mode(self, buckle: Callable[[float], Output], linear: State) -> Mode | None:
        """CalculiX finds the factors nearest to 1, not the lowest. So the loads start at a stress that buckles nothing.

        If the nearest are those of the reversed loads, nothing buckles within their distance, and the loads grow by it.
        """
        if linear.compression <= _SLIGHT * linear.stresses.max():
            return None
        scale = _FIRST_STRESS / linear.stresses.max()
        for _ in range(_MOST_TRIALS):
            output = buckle(scale)
            if not len(output.factors):
                raise SolverError("CalculiX gave no buckling factors")
            lowest = np.where(output.factors > 0, output.factors, np.inf).min()
            if lowest == np.inf:
                scale = self.stable_to = scale * (2 - output.factors.min())
                if scale * linear.compression > _HIGHEST_STRESS:
                    return None
            elif lowest >= _LEAST_FACTOR or self.stable_to:
                return self._mode(output, output.factors.tolist().index(lowest), scale)
            else:
                scale /= 100
        if not self.stable_to:
            raise SolverError("it buckles under almost no load, as a mechanism does")
        return None

    def _mode(self, output: Output, number: int, scale: float) -> Mode:
        # The first table may be that of the static loads.
        table = len(output.tables.get("displacements", ())) - len(output.factors) + number
        shape = self._movements(output.table("displacements", max(table, 0)))
        if not (peak := (own := shape[np.unique(self.mesh.shells)]).flat[np.abs(own).argmax()]):
            raise SolverError("the lowest mode moves none of the walls")
        return Mode(float(output.factors[number] * scale), shape / peak)

    def _movements(self, table: Floats) -> Floats:
        if not np.array_equal(table[:, 0], np.arange(len(self.mesh.nodes)) + 1):
            raise SolverError("CalculiX gave the movements of other nodes")
        return table[:, 1:]

    def _state(self, output: Output) -> State:
        mesh, table = self.mesh, output.table("stresses")
        table = table[np.argsort(table[:, 0], kind="stable")]
        if not np.array_equal(table[:, 0], np.repeat(np.arange(len(mesh.shells) + len(mesh.bars)) + 1, _GAUSS_POINTS)):
            raise SolverError("CalculiX gave the stresses of other elements")
        means = table[:, 2:].reshape(-1, _GAUSS_POINTS, 6).mean(axis=1)
        means[len(mesh.shells) :] *= STOUTER
        work = float((self.loads * self._movements(output.table("displacements"))).sum())
        if not work > 0:
            raise SolverError("the loads did no work")
        normal, shear = means[: len(mesh.shells), :3], means[: len(mesh.shells), 3:]
        von_mises = np.sqrt(((normal - np.roll(normal, 1, axis=1)) ** 2).sum(axis=1) / 2 + 3 * (shear**2).sum(axis=1))
        forces = np.array([self._forces(ring, -means[:, X]) for ring in self._places()])
        return State(forces, von_mises, float(-normal[:, X].min()), work)

    def _places(self) -> Iterator[int]:
        """The rings midway between connections. Beside an end plate or a batten, the stresses mislead."""
        mesh = self.mesh
        count = len(mesh.section.strips) * (len(mesh.rings) - 1)
        at_battens = {round(mesh.nodes[corners[0]][X], 3) for corners in mesh.shells[count:]}
        stretches = [(start, end) for start, end in pairwise(mesh.stops) if round(start, 3) not in at_battens]
        if not stretches:
            raise NotModelledError("its battens leave no length of chord between them")
        shortest = min(2.5 * mesh.size, max(end - start for start, end in stretches) / 2)
        middles = (mesh.rings[:-1] + mesh.rings[1:]) / 2
        return (int(np.abs(middles - (a + b) / 2 - 0.1).argmin()) for a, b in stretches if b - a >= shortest)

    def _forces(self, ring: int, compression: Floats) -> Floats:
        """In each chord. With the bars that cross the ring, they must add up to the axial force."""
        mesh, section = self.mesh, self.mesh.section
        strips, x = len(section.strips), float(mesh.rings[ring : ring + 2].mean())
        forces = compression[ring * strips : (ring + 1) * strips] * section.areas
        in_bars = [
            stress * area * np.linalg.norm(start - end) / abs(start[X] - end[X])
            for (first, last), area, stress in zip(
                mesh.bars, mesh.bar_areas, compression[len(mesh.shells) :], strict=True
            )
            if ((start := mesh.nodes[first])[X] - x) * ((end := mesh.nodes[last])[X] - x) < 0
        ]
        found, expected = forces.sum() + sum(in_bars), mesh.member.axial_force(x)
        if abs(found - expected) > _BALANCE * max(np.abs(compression).max() * section.areas.sum() / 4, abs(expected)):
            carried = f"{found / 1e3:.4g} kN of {expected / 1e3:.4g} kN"
            raise SolverError(f"it is not in equilibrium: at {x / 1e3:.2f} m it carries {carried}")
        return np.asarray(np.bincount(section.chord_of[section.strips[:, 0]], forces), np.float64)
