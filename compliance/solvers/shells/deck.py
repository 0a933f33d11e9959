"""CalculiX's input. It holds numbers only, and no text of a design."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.shells.mesh import Equation, Mesh

_PRINT_STATE = ("*NODE PRINT, NSET=NALL, FREQUENCY=999", "U", "*EL PRINT, ELSET=EALL, GLOBAL=YES, FREQUENCY=999", "S")
_PRINT_ENERGY = ("*EL PRINT, ELSET=EALL, TOTALS=ONLY", "ELSE")
STEPS = {
    "linear": (("*STEP", "*STATIC"), (*_PRINT_STATE, *_PRINT_ENERGY)),
    "buckling": (("*STEP", "*BUCKLE", "2, 1.0e-5"), ("*NODE PRINT, NSET=NALL", "U")),
    "second-order": (("*STEP, NLGEOM, INC=30", "*STATIC", "1.0, 1.0, 0.01, 1.0"), _PRINT_STATE),
}
_TERMS_IN_A_LINE = 4
# CalculiX makes a bar a square brick, which would buckle long before the real section. A stout, soft one does not.
STOUTER = 200


def deck(mesh: Mesh, equations: Sequence[Equation], nodes: Floats, loads: Floats, analysis: str) -> str:
    start, output = STEPS[analysis]
    loaded = [f"{node + 1}, {each + 1}, {_number(loads[node, each])}" for node, each in np.argwhere(loads).tolist()]
    return "\n".join(
        [*_model(mesh, nodes), *_constraints(equations), *start, "*CLOAD", *loaded, *output, "*END STEP\n"]
    )


def _number(value: float) -> str:
    """CalculiX cuts a number after 20 characters without a word, and refuses some without a decimal point."""
    return f"{value:.10e}"


def _model(mesh: Mesh, nodes: Floats) -> Iterator[str]:
    member = mesh.member
    yield "*NODE, NSET=NALL"
    yield from (f"{number}, {', '.join(map(_number, place))}" for number, place in enumerate(nodes.tolist(), 1))
    yield from ("*MATERIAL, NAME=SHELL", "*ELASTIC", f"{_number(member.E)}, {_number(member.E / member.G / 2 - 1)}")
    yield from _elements("S4", "SHELL", mesh.shells, mesh.thickness, 1)
    # Springs would count twice in the buckling analysis.
    yield from ("*MATERIAL, NAME=SOLID", "*ELASTIC", f"{_number(member.E / STOUTER)}, 0.0")
    yield from _elements("T3D2", "SOLID", mesh.bars, [STOUTER * area for area in mesh.bar_areas], len(mesh.shells) + 1)
    yield from ("*ELSET, ELSET=EALL, GENERATE", f"1, {len(mesh.shells) + len(mesh.bars)}")


def _elements(
    kind: str, section: str, corners: Iterable[Iterable[int]], sizes: list[float], first: int
) -> Iterator[str]:
    by_size: dict[str, list[str]] = {}
    for number, (own, size) in enumerate(zip(corners, sizes, strict=True), first):
        by_size.setdefault(_number(size), []).append(f"{number}, {', '.join(str(node + 1) for node in own)}")
    for number, (written, lines) in enumerate(by_size.items()):
        yield from (f"*ELEMENT, TYPE={kind}, ELSET={section}{number}", *lines)
        yield from (f"*{section} SECTION, ELSET={section}{number}, MATERIAL={section}", written)


def _constraints(equations: Sequence[Equation]) -> Iterator[str]:
    yield "*BOUNDARY"
    yield from (f"{node + 1}, {each + 1}, {each + 1}" for (node, each, _), *others in equations if not others)
    yield "*EQUATION"
    for equation in (each for each in equations if len(each) > 1):
        terms = [f"{node + 1}, {direction + 1}, {_number(factor)}" for node, direction, factor in equation]
        yield str(len(terms))
        yield from (", ".join(terms[at : at + _TERMS_IN_A_LINE]) for at in range(0, len(terms), _TERMS_IN_A_LINE))
