"""The properties of a cross-section from its shape and dimensions. y is horizontal and z vertical, along the web."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.sections.outlines import (
    Dimensions,
    Outline,
    angle_outline,
    bar_outline,
    box_outline,
    channel_outline,
    i_outline,
    lipped_outline,
    tube_outline,
)
from compliance.solvers.sections.polygons import moments, plastic_moduli
from compliance.solvers.sections.torsion import (
    Torsion,
    angle_torsion,
    bar_torsion,
    box_torsion,
    channel_torsion,
    i_torsion,
    lipped_torsion,
    tube_torsion,
)


class _Shape(NamedTuple):
    outline: Callable[[Dimensions], Outline | None]
    torsion: Callable[[Dimensions], Torsion]


SHAPES = {
    "I": _Shape(i_outline, i_torsion),
    "L": _Shape(angle_outline, angle_torsion),
    "U": _Shape(channel_outline, channel_torsion),
    "RHS": _Shape(box_outline, box_torsion),
    "CHS": _Shape(tube_outline, tube_torsion),
    "lipped-C": _Shape(lipped_outline, lipped_torsion),
    "bar": _Shape(bar_outline, bar_torsion),
}

DIMENSION_PORTS = {
    "h": Port("Depth", "mm", optional=True),
    "b": Port("Width", "mm", optional=True),
    "t_w": Port("Web thickness", "mm", optional=True),
    "t_f": Port("Flange thickness", "mm", optional=True),
    "t": Port("Thickness", "mm", optional=True),
    "r": Port("Root or outer corner radius", "mm", optional=True),
    "r_2": Port("Toe or inner corner radius", "mm", optional=True),
    "slope": Port("Flange slope", optional=True),
    "gauge": Port("From the toe to where a tapered flange is measured", "mm", optional=True),
    "c": Port("Length of a lip", "mm", optional=True),
}

_OUTPUTS = {
    "A": Port("Area", "mm2"),
    "I_y": Port("Second moment of area about y", "mm4"),
    "I_z": Port("Second moment of area about z", "mm4"),
    "I_u": Port("Second moment of area about the major principal axis", "mm4"),
    "I_v": Port("Second moment of area about the minor principal axis", "mm4"),
    "I_t": Port("Torsion constant", "mm4"),
    "I_w": Port("Warping constant", "mm6"),
    "W_el_y": Port("Least elastic modulus about y", "mm3"),
    "W_el_z": Port("Least elastic modulus about z", "mm3"),
    "W_pl_y": Port("Plastic modulus about y", "mm3"),
    "W_pl_z": Port("Plastic modulus about z", "mm3"),
    "W_t": Port("Elastic torsion modulus", "mm3"),
    "y_0": Port("Centroid to shear centre, along y", "mm"),
    "z_0": Port("Centroid to shear centre, along z", "mm"),
    "u_0": Port("Centroid to shear centre, along the major principal axis", "mm"),
    "v_0": Port("Centroid to shear centre, along the minor principal axis", "mm"),
    "c_y": Port("Left edge to centroid", "mm"),
    "c_z": Port("Bottom edge to centroid", "mm"),
}

_PRINCIPAL = {
    "theta": Port("Acute angle between y and the major principal axis u, in radians"),
    "W_el_u": Port("Least elastic modulus about u", "mm3"),
    "W_el_v": Port("Least elastic modulus about v", "mm3"),
    "beta_u": Port("Magnitude of the monosymmetry constant for bending about u", "mm"),
}

# Beyond these sizes in mm, rounding would swamp a thin wall and powers could overflow.
_SMALLEST, _LARGEST = 1e-3, 1e6


@solver(
    "Integration over the outline, fillets included. Torsion by thin-walled theory, with the junctions of "
    "El Darwish and Johnston; warping along the mid-lines, and none for an angle, a bar or a hollow section.",
    {"shape": Port("Shape", choices=tuple(SHAPES)), **DIMENSION_PORTS},
    _OUTPUTS,
)
def section_properties(shape: Floats, **dimensions: Floats) -> dict[str, Floats]:
    return _tabulate(shape, dimensions, _OUTPUTS, _properties)


def _tabulate(
    shape: Floats,
    dimensions: dict[str, Floats],
    outputs: dict[str, Port],
    work_out: Callable[[str, Dimensions], dict[str, float] | None],
) -> dict[str, Floats]:
    columns = np.broadcast_arrays(shape, *(dimensions.get(name, np.nan) for name in Dimensions._fields))
    sections, section_of_row = distinct_rows(np.array([column.ravel() for column in columns], dtype=np.float64))
    shapes = dict(enumerate(SHAPES))
    table = np.full((len(outputs), len(sections)), np.nan)
    for number, (choice, *sizes) in enumerate(sections.tolist()):
        if choice in shapes and (found := work_out(shapes[choice], dimensions_of(*sizes))):
            table[:, number] = [found[name] for name in outputs]
    rows = section_of_row.reshape(columns[0].shape)
    return {name: values[rows] for name, values in zip(outputs, table, strict=True)}


@solver(
    "Integration over the outline of an angle, about its principal axes. The shear centre is where the mid-lines meet.",
    {name: DIMENSION_PORTS[name] for name in ("h", "b", "t", "r", "r_2")},
    _PRINCIPAL,
)
def principal_bending(**dimensions: Floats) -> dict[str, Floats]:
    return _tabulate(np.array(float(list(SHAPES).index("L"))), dimensions, _PRINCIPAL, _principal)


@solver(
    "The largest magnitude among those that are stated.",
    {"offsets": Port("Offsets from the centroid", "mm", optional=True, listed=True)},
    {"distance": Port("Greatest distance", "mm")},
)
def farthest(offsets: Floats) -> dict[str, Floats]:
    return {"distance": np.nan_to_num(np.abs(offsets)).max(axis=0, initial=0)}


def dimensions_of(*sizes: float) -> Dimensions:
    """From sizes in the order of `Dimensions`, NaN where absent. An absent radius is a sharp corner."""
    size = Dimensions(*sizes)
    return size._replace(r=0.0 if math.isnan(size.r) else size.r, r_2=0.0 if math.isnan(size.r_2) else size.r_2)


def outline_of(shape: str, size: Dimensions) -> Outline | None:
    if any(0 < value < _SMALLEST or value > _LARGEST for value in size):
        return None
    return SHAPES[shape].outline(size)


def distinct_rows(columns: Floats) -> tuple[Floats, NDArray[np.intp]]:
    """The distinct rows, and which of them each row is. Bits are compared, so that NaN equals NaN."""
    bits = columns.view(np.int64)
    order = np.lexsort(bits)
    ordered = bits[:, order]
    is_first = np.ones(order.size, dtype=bool)
    is_first[1:] = (ordered[:, 1:] != ordered[:, :-1]).any(axis=0)
    inverse = np.empty_like(order)
    inverse[order] = is_first.cumsum() - 1
    return columns[:, order[is_first]].T, inverse


def _properties(shape: str, size: Dimensions) -> dict[str, float] | None:
    outline = outline_of(shape, size)
    if outline is None:
        return None
    section, torsion = moments(outline), SHAPES[shape].torsion(size)
    centroid = np.array([section.c_y, section.c_z])
    reach_y, reach_z = np.abs(outline[0] - centroid).max(axis=0)
    y_0, z_0 = torsion.shear_centre - centroid
    cos, sin = math.cos(section.major_angle), math.sin(section.major_angle)
    offsets = {"y_0": y_0, "z_0": z_0, "u_0": y_0 * cos + z_0 * sin, "v_0": z_0 * cos - y_0 * sin}
    # Rules test symmetry by comparing an offset with zero, so rounding noise must not survive.
    noise = 1e-9 * max(reach_y, reach_z)
    I_u, I_v = section.principal
    W_pl_y, W_pl_z = plastic_moduli(outline)
    return {
        **section._asdict(),
        **{name: abs(offset) if abs(offset) > noise else 0.0 for name, offset in offsets.items()},
        "I_u": I_u,
        "I_v": I_v,
        "I_t": torsion.I_t,
        "W_t": torsion.W_t,
        "I_w": torsion.I_w,
        "W_el_y": section.I_y / reach_z,
        "W_el_z": section.I_z / reach_y,
        "W_pl_y": W_pl_y,
        "W_pl_z": W_pl_z,
    }


def _principal(shape: str, size: Dimensions) -> dict[str, float] | None:
    outline = outline_of(shape, size)
    if outline is None:
        return None
    section = moments(outline)
    centroid = np.array([section.c_y, section.c_z])
    cos, sin = math.cos(section.major_angle), math.sin(section.major_angle)
    to_principal = np.array([[cos, -sin], [sin, cos]])
    corners = (outline[0] - centroid) @ to_principal
    reach_u, reach_v = np.abs(corners).max(axis=0)
    _, v_0 = (SHAPES[shape].torsion(size).shear_centre - centroid) @ to_principal
    # The integral of v (u² + v²) by Green's theorem. Three Gauss points on each edge are exact.
    edges = np.roll(corners, -1, axis=0) - corners
    points, weights = np.polynomial.legendre.leggauss(3)
    u, v = (corners + edges * (points[:, None, None] + 1) / 2).T
    wagner = edges[:, 1] @ (v * u**3 / 3 + u * v**3) @ weights / 2
    I_u, I_v = section.principal
    return {
        "theta": abs(section.major_angle),
        "W_el_u": I_u / reach_v,
        "W_el_v": I_v / reach_u,
        "beta_u": abs(wagner / I_u - 2 * v_0),
    }
