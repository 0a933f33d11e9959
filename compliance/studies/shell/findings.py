"""A solved shell model as values, rows beside the other two models, warnings and pictures."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from compliance.results.result import Value
from compliance.results.shells import ShellModel, ShellPicture, ShellRow
from compliance.solvers.registry import Floats
from compliance.solvers.shells.analysis import Mode, Model, State
from compliance.solvers.shells.member import X, Y, Z
from compliance.studies.shell.reading import DIRECTIONS

_MARGIN = 1.05


class Findings:
    def __init__(
        self, model: Model, linear: State, mode: Mode | None, second_order: State | None, known: Mapping[str, Value]
    ) -> None:
        self.model, self.mesh, self.mode, self.second_order = model, model.mesh, mode, second_order
        self.linear, self.known = linear, known
        self.axes = [axis for axis in "yz" if self.mesh.member.planes[DIRECTIONS[axis]].web]
        self.figures = self._forces(linear, "linear.") | (self._forces(second_order, "") if second_order else {})
        self.figures |= {"alpha_cr": mode.factor} if mode else {}
        self.buckles, self.overall_axis = self._what_buckles(mode) if mode else ("", "")

    @property
    def values(self) -> dict[str, Value]:
        units = {name: "" if name == "alpha_cr" else "kN" for name in self.figures}
        return {
            f"shell.{name}": Value(each, units[name], "Shell model", "CalculiX") for name, each in self.figures.items()
        }

    def _forces(self, state: State, prefix: str) -> dict[str, float]:
        """In kN. Of four chords, the means of the two on each side, and also the worst single one."""
        forces, found = state.chord_forces / 1e3, dict[str, float]()
        for axis in self.axes:
            sides = [forces[:, self.mesh.section.side(DIRECTIONS[axis], sign)].mean(axis=1) for sign in (1, -1)]
            found |= {f"{axis}.N_ch_max": float(np.max(sides)), f"{axis}.N_ch_min": float(np.min(sides))}
        found |= {"N_ch_max": max(found.values()), "N_ch_min": min(found.values()), "N_ch_Ed": float(forces.max())}
        return {prefix + name: each for name, each in found.items() if not prefix or name in ("N_ch_max", "N_ch_min")}

    def _known(self, name: str) -> float | None:
        value = self.known[name].value if name in self.known else None
        return value if isinstance(value, float) and math.isfinite(value) else None

    def _rows(self) -> Iterator[ShellRow]:
        for axis in self.axes:
            for name, title in (("N_ch_max", "Largest"), ("N_ch_min", "Least")):
                others = (self._known(f"{axis}.{name}"), self._known(f"{axis}.frame.{name}"))
                yield ShellRow(f"{title} chord force about {axis}", "kN", *others, self.figures.get(f"{axis}.{name}"))
        if len(self.axes) > 1:
            yield ShellRow(
                "Largest force in one of the four", "kN", self._known("N_ch_Ed"), None, self.figures.get("N_ch_Ed")
            )
        if self.mode:
            force = max(self._known("N_Ed") or 0, 0)
            critical = (
                [each for axis in self.axes if (each := self._known(f"{axis}.{name}"))]
                for name in ("N_cr_v", "frame.N_cr")
            )
            continuum, frame = (min(each) / force if each and force else None for each in critical)
            yield ShellRow("Lowest factor at buckling", "", continuum, frame, self.mode.factor)

    def warnings(self) -> Iterator[str]:
        if self.mode and not self.second_order:
            yield (
                f"The shell model buckles at {self.mode.factor:.3g} times the load ({self.buckles}), so it has no "
                "second-order forces"
            )
        elif self.mode and (own := self._known(f"{self.overall_axis}.alpha_cr")) and own > _MARGIN * self.mode.factor:
            yield (
                f"The shell model buckles about {self.overall_axis} at {self.mode.factor:.3g} times the load, "
                f"more than 5 % below the continuum's {own:.3g}"
            )
        forces = [row for row in self._rows() if row.unit and row.continuum is not None and row.shell is not None]
        # A slight force beside a large one would make any ratio meaningless.
        slight = max((abs(row.continuum or 0) for row in forces), default=0) / 2
        for row in forces:
            sign = -1 if row.title.startswith("Least") else 1
            if sign * (row.shell or 0) > max(_MARGIN * sign * (row.continuum or 0), slight):
                yield (
                    f"{row.title}: the shell model's {row.shell:.4g} kN is more than 5 % beyond the continuum's "
                    f"{row.continuum:.4g} kN"
                )

    def _what_buckles(self, mode: Mode) -> tuple[str, str]:
        """In words, and the axis if it is a built-up one about which the member buckles as a whole."""
        mesh, section = self.mesh, self.mesh.section
        on_chords = len(mesh.rings) * len(section.points)
        nodes = np.unique(mesh.shells)
        peak = int(nodes[np.abs(mode.shape[nodes]).max(axis=1).argmax()])
        place = f", most at {mesh.nodes[peak][X] / 1e3:.1f} m from the base"
        shares = np.array([section.shares(np.array([chord])) for chord in range(len(section.centres))])
        moved = np.abs(shares @ mode.shape[:on_chords].reshape(len(mesh.rings), -1, 3))  # (rings, chords, 3)
        axis, direction = max(DIRECTIONS.items(), key=lambda each: moved[..., each[1]].max())
        if (most := moved[..., direction].max()) < 0.5:
            return ("a batten" if peak >= on_chords else "a chord's walls, or its twist") + place, ""
        if axis not in self.axes:
            return f"the chords about {axis}{place}", ""
        sides = ((sorted(mesh.joints[direction, side]), section.side(direction, 2 * side - 1)) for side in (0, 1))
        if max(moved[rings][:, chords, direction].max() for rings, chords in sides) < most / 2:
            return f"a chord between its nodes, about {axis}{place}", ""
        return f"the member about {axis}{place}", axis

    def summary(self, load: str | None, notes: Sequence[str]) -> ShellModel:
        solver, elements = f"CalculiX {self.model.version}".strip(), len(self.mesh.shells) + len(self.mesh.bars)
        if self.model.stable_to and not self.mode:
            notes = [f"No buckling mode lies below {self.model.stable_to:.3g} times the load", *notes]
        rows, pictures = tuple(self._rows()), tuple(self._pictures())
        return ShellModel(load, "", solver, elements, self.buckles, rows, tuple(dict.fromkeys(notes)), pictures)

    def _pictures(self) -> Iterator[ShellPicture]:
        planes, mesh = self.mesh.member.planes, self.mesh
        order = [X, *sorted((Y, Z), key=lambda each: -planes[each].spacing)]

        def laid_out(points: Floats) -> tuple[Floats, Floats]:
            """As in the elevation, a positive load points down the page."""
            turned = points[:, order] * (1, -1, 1)
            return turned[np.array(mesh.shells)], turned[np.array(mesh.bars, np.intp).reshape(-1, 2)]

        faces, bars = laid_out(np.array(mesh.nodes))
        title = f"Von Mises stress on the mid-surface, to {'second' if self.second_order else 'first'} order"
        yield ShellPicture(title, "MPa", faces, (self.second_order or self.linear).stresses, bars)
        if self.mode:
            moved = laid_out(self.mode.shape)
            sizes = np.linalg.norm(moved[0], axis=2).mean(axis=1)
            yield ShellPicture("Lowest buckling mode", "", faces, sizes / sizes.max(), bars, *moved)
