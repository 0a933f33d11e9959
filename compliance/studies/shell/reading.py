"""A member's values under one load, as the description of a shell model. What that cannot hold is refused."""

import math
from dataclasses import replace

import numpy as np

from compliance.engine.batch import Batch
from compliance.engine.evaluation import Evaluation
from compliance.language.words import word_of
from compliance.rulebook.graph import Graph
from compliance.rulebook.layers.hiding import as_hidden
from compliance.solvers.sections.outlines import Dimensions
from compliance.solvers.shells.cross_section import OPEN_SHAPES
from compliance.solvers.shells.member import Battens, BuiltUp, Chord, Lacing, Loads, NotModelledError, Plane, Y, Z

DIRECTIONS = {"z": Y, "y": Z}  # bending about an axis moves the member along the other
_EVEN = 0.02  # of a brace's spacing
_EXPLAINED = 0.05  # of a stated shear, which a table's rounding may leave over
_UNKNOWN_LOAD = "its stated shear shows a load about {} whose place is not known"


class Described:
    def __init__(self, graph: Graph, batch: Batch) -> None:
        self.graph, self.evaluation = graph, Evaluation(batch)
        self.notes: list[str] = []

    def member(self) -> BuiltUp:
        if "z.e_0" not in self.graph.values:
            raise NotModelledError(f"{self.graph.code} gives it no imperfections or second-order forces")
        shape = self.word("chord.shape") if self.given("chord.shape") else ""
        if shape not in OPEN_SHAPES:
            kind = f"of shape {shape}" if shape else "given by their properties"
            raise NotModelledError(f"its chords are {kind}, and only {', '.join(OPEN_SHAPES)} are meshed")
        if abs(self.number("T")) > self.number("n_ch") * self.number("sigma_noise") * self.number("chord.W_t"):
            raise NotModelledError("its governing load has a torque")
        if self.given("lateral_torsional") or self.given("torsional_length"):
            self.notes.append(
                "Restraints against twist between the supports are left out, which can only lower the factor"
            )
        return BuiltUp(
            self.number("length"),
            self.number("E"),
            self.number("G"),
            self._chord(shape),
            {direction: self._plane(axis) for axis, direction in DIRECTIONS.items()},
            self.number("compression") - self.number("tension"),
            self._loads("Fx", "force"),
        )

    def given(self, name: str) -> bool:
        return not np.isnan(self.evaluation.column(self.graph.values[as_hidden(name, self.graph.hidden)])).all()

    def values(self, name: str) -> list[float]:
        with np.errstate(all="ignore"):
            found = self.evaluation.value(self.graph.values[as_hidden(name, self.graph.hidden)], None)
        return [each for each in found.ravel().tolist() if math.isfinite(each)]

    def number(self, name: str) -> float:
        if not (found := self.values(name)):
            raise NotModelledError(f"{name} has no value")
        return found[0]

    def word(self, name: str) -> str:
        return word_of(self.number(name))

    def _chord(self, shape: str) -> Chord:
        walls = ("t", "t") if shape in ("L", "lipped-C") else ("t_w", "t_f")
        h, b, t_w, t_f, A = (self.number(f"chord.{name}") for name in ("h", "b", *walls, "A"))
        c, slope, gauge, I_y, I_z = (self._stated(f"chord.{name}") for name in ("c", "slope", "gauge", "I_y", "I_z"))
        taper = Dimensions(h, b, t_w, t_f, math.nan, 0, 0, slope, gauge).taper if slope > 0 else None
        return Chord(shape, h, b, t_w, t_f, c, A, taper, (I_y, I_z))

    def _stated(self, name: str) -> float:
        return self.number(name) if self.given(name) or name in self.evaluation.batch.overrides else math.nan

    def _loads(self, name: str, size: str) -> Loads:
        return [each for each in zip(self.values(f"{name}.{size}"), self.values(f"{name}.at"), strict=True) if each[0]]

    def _shear(self, axis: str) -> float:
        return abs(self.number("Vy" if axis == "z" else "Vz"))

    def _plane(self, axis: str) -> Plane:
        along = "y" if axis == "z" else "z"
        if self.given(f"q{along}.base"):
            raise NotModelledError("its governing load varies along it")
        base, top, q, H = map(self.number, (f"M{axis}.base", f"M{axis}.top", f"q{along}", f"H{along}"))
        loads = Plane(base, top, q, H, self._loads(f"F{along}", "force"), self._loads(f"moments_{axis}", "moment"))
        plane = self._built_up(axis, loads) if self.given(f"about_{axis}.spacing") else self._other(axis, loads)
        if plane.H and plane.supports != "cantilever":
            raise NotModelledError(f"it has a force at its top, and is no cantilever about {axis}")
        return plane

    def _built_up(self, axis: str, loads: Plane) -> Plane:
        about, supports = f"about_{axis}", self.word(f"about_{axis}.supports")
        if self.given(f"{about}.packs"):
            raise NotModelledError("its packs have no stated size")
        sways = self.given(f"{about}.sway") and self.number(f"{about}.sway") and supports != "cantilever"
        if sways or not self.number(f"{axis}.own_length") or self.given(f"{axis}.L_cr"):
            raise NotModelledError(
                f"its supports do not give the sway or the buckling length that is stated about {axis}"
            )
        bent = self.number(f"{axis}.bent")
        if bent and self.number(f"{axis}.V_extra") > _EXPLAINED * self._shear(axis):
            raise NotModelledError(_UNKNOWN_LOAD.format(axis))
        if bent and supports in ("propped", "fixed") and (loads.M_base or loads.M_top):
            raise NotModelledError(f"its stated end moments about {axis} would have to turn a fixed end")
        if self.given(f"{about}.chord_buckling_length"):
            self.notes.append(
                f"The chords are held by their joints alone, whatever buckling length they state about {axis}"
            )
        compression = self.number("N_c_max")
        return replace(
            loads,
            supports=supports,
            spacing=self.number(f"{about}.spacing"),
            web=self._web(about),
            on_chord=self.given("span_loads") and self.word("span_loads") == "on-chord",
            bow=self.number(f"{axis}.e_0"),
            sway=self.number(f"{axis}.H_0") / compression if compression else 0.0,
        )

    def _web(self, about: str) -> Lacing | Battens:
        if self.given(key := f"{about}.battens"):
            panel, planes, depth, thickness = (
                self.number(f"{key}.{each}") for each in ("panel", "planes", "depth", "thickness")
            )
            return Battens(panel, int(planes), depth, thickness)
        key = f"{about}.lacing"
        post = self.number(f"{key}.post.A") if self.given(f"{key}.post") else 0.0
        panel, planes, diagonal = (self.number(f"{key}.{each}") for each in ("panel", "planes", "diagonal.A"))
        self.notes.append(
            "Lacing bars are pinned level with the chords' axes, and do not buckle. Two planes or more hold a chord "
            "against twist at its nodes. The lacing has one hand, while the frame takes the worse for each force"
        )
        return Lacing(self.word(f"{key}.pattern"), panel, int(planes), diagonal, post)

    def _other(self, axis: str, loads: Plane) -> Plane:
        """The axis that is not built up states only a buckling length, which must say how it is held."""
        about, length, bent = f"about_{axis}", self.number("length"), self.number(f"{axis}.bent")
        stated = self.number(f"{about}.buckling_length") if self.given(f"{about}.buckling_length") else None
        bays = length / (stated or length)
        if (
            self.number("cantilever")
            and abs(bays - 0.5) <= _EVEN / 2
            and not (bent and self.number(f"{axis}.span_load"))
        ):
            self.notes.append(f"A buckling length of twice the height is taken as a cantilever about {axis} too")
            return replace(loads, supports="cantilever")
        propped = self.word(f"about_{'y' if axis == 'z' else 'z'}.supports") == "propped"
        if propped and abs(bays * 0.7 - 1) <= _EVEN and not bent:
            self.notes.append(f"A buckling length of 0.7 times the length is taken as propped about {axis} too")
            return Plane(supports="propped")
        if self.given(about) and self.word(about) == "restrained":
            held = Plane(held_all_along=True)
        elif self.given(f"{about}.sway") and self.number(f"{about}.sway"):
            raise NotModelledError(f"the design does not say how it is held as it sways about {axis}")
        elif self.number("cantilever") and not stated:
            raise NotModelledError(f"the design does not say how its top is held about {axis}")
        elif round(bays) < 1 or abs(bays - round(bays)) > _EVEN:
            raise NotModelledError(f"its buckling length about {axis} is not that of evenly spaced braces")
        elif round(bays) == 1:
            if bent and loads.M_base == loads.M_top and not self.number(f"{axis}.span_load") and self._shear(axis):
                raise NotModelledError(_UNKNOWN_LOAD.format(axis))
            return loads
        else:
            self.notes.append(f"The buckling length about {axis} is taken as the spacing of rigid braces")
            held = Plane(braces=np.linspace(0, length, round(bays) + 1)[1:-1].tolist())
        if bent:
            raise NotModelledError(f"its restraints about {axis} would carry the loads that bend it that way")
        return held
