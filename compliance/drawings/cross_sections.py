"""The cross-section of a single or built-up member, to scale."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from compliance.drawings.figure import Dimension, Figure, Label, Shape
from compliance.drawings.strokes import Path, as_label, lines, path_of, positive, rectangle
from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.sections.outlines import Dimensions
from compliance.solvers.sections.polygons import moments
from compliance.solvers.sections.properties import DIMENSION_PORTS, SHAPES, dimensions_of, outline_of
from compliance.solvers.sections.zones import WELD_PORTS, Welded

# More than this would print as a solid block.
_MOST_PLANES = 12

_RADII = {"RHS": {"r": "outer radius", "r_2": "inner radius"}, "CHS": {}, "bar": {}, "lipped-C": {"r": "inner radius"}}
_OPEN_RADII = {"r": "root radius", "r_2": "toe radius"}


@solver(
    "The true outline of the section, or of the chords about their common centroid.",
    {
        "shape": Port("Shape", choices=tuple(SHAPES), optional=True),
        **DIMENSION_PORTS,
        "designation": Port("Designation", text=True, optional=True),
        "spacing_y": Port("Distance between chord centroids, for bending about y", "mm", optional=True),
        "spacing_z": Port("Distance between chord centroids, for bending about z", "mm", optional=True),
        "planes_y": Port("Planes of lacing, for bending about y", optional=True),
        "planes_z": Port("Planes of lacing, for bending about z", optional=True),
        "batten_planes_y": Port("Planes of battens, for bending about y", optional=True),
        "batten_planes_z": Port("Planes of battens, for bending about z", optional=True),
        "packed_y": Port("Joined through packs, for bending about y", flag=True, optional=True),
        "packed_z": Port("Joined through packs, for bending about z", flag=True, optional=True),
        "star": Port("Two angles set heel to heel", flag=True, optional=True),
        **WELD_PORTS,
    },
)
def cross_section(
    shape: str | None = None,
    designation: str | None = None,
    spacing_y: float | None = None,
    spacing_z: float | None = None,
    planes_y: float | None = None,
    planes_z: float | None = None,
    batten_planes_y: float | None = None,
    batten_planes_z: float | None = None,
    packed_y: bool | None = None,
    packed_z: bool | None = None,
    star: bool | None = None,
    welds_y: Sequence[float | None] | None = None,
    welds_z: Sequence[float | None] | None = None,
    reach: float | None = None,
    edge: float | None = None,
    **dimensions: float | None,
) -> Figure | None:
    size = dimensions_of(*(math.nan if (value := dimensions.get(name)) is None else value for name in DIMENSION_PORTS))
    outline = outline_of(shape, size) if shape in SHAPES else None
    if outline is None:
        return None
    section = moments(outline)
    # Bending about z parts the chords along y, and the other way round.
    half_y, half_z = positive(spacing_z) / 2, positive(spacing_y) / 2
    centred = [ring - (section.c_y, section.c_z) for ring in outline]
    halves, packed = np.array([half_y, half_z]), np.array([bool(packed_z), bool(packed_y)])
    mirrors = list(product((1, -1) if half_y else (1,), (1, -1) if half_z else (1,)))
    if star and len(mirrors) == 2:
        # The gap between the heels is the same both ways.
        heel = -centred[0].min(axis=0)
        halves, packed = heel + (halves - heel)[halves > 0], np.array([True, True])
        mirrors = [(1, 1), (-1, -1)]
    chord = _bottom_left_chord(centred, halves, packed)
    (left, bottom), (chord_right, chord_top) = chord[0].min(axis=0).tolist(), chord[0].max(axis=0).tolist()
    right, top = -left if halves[0] else chord_right, -bottom if halves[1] else chord_top

    planes_y, planes_z = planes_y or batten_planes_y, planes_z or batten_planes_z
    lacing = [((-half_y, z), (half_y, z)) for z in _plane_positions(planes_z, bottom, chord_top, top) if half_y]
    lacing += [((y, -half_z), (y, half_z)) for y in _plane_positions(planes_y, left, chord_right, right) if half_z]
    gaps = [(chord_right, bottom, -chord_right, top), (left, chord_top, right, -chord_top)]
    packs = [rectangle(*gap, "secondary") for gap, is_packed in zip(gaps, packed, strict=True) if is_packed]
    overrun = max(right - left, top - bottom) / 30
    y_end, z_end = (right + 2 * overrun, 0.0), (0.0, top + 2 * overrun)
    axes: list[Path] = [((left - overrun, 0), y_end), ((0, bottom - overrun), z_end)]
    # A chord's own size moves to the far side, where the spacing's extension line cannot cross its text.
    depth_at, depth_tier = (right, -1) if half_z else (left, 1)
    width_at, width_tier = (top, 1) if half_y else (bottom, -1)
    sizes = [
        Dimension((depth_at, bottom), (depth_at, chord_top), as_label(chord_top - bottom), depth_tier),
        Dimension((left, width_at), (chord_right, width_at), as_label(chord_right - left), width_tier),
    ]
    if shape == "CHS" or (shape == "bar" and size.r):
        del sizes[1]
    if half_y:
        axes += [((y, bottom), (y, top)) for y in (-half_y, half_y)]
        sizes.append(Dimension((-half_y, bottom), (half_y, bottom), as_label(2 * half_y), tier=-1))
    if half_z:
        axes += [((left, z), (right, z)) for z in (-half_z, half_z)]
        sizes.append(Dimension((left, -half_z), (left, half_z), as_label(2 * half_z)))
    chords = [Shape(tuple(path_of(ring * mirror) for ring in chord)) for mirror in mirrors]
    places = [(y, z) for y, z in zip(welds_y or (), welds_z or (), strict=False) if y is not None and z is not None]
    dot = overrun / 2
    welds = [rectangle(y - dot, z - dot, y + dot, z + dot, "action") for y, z in places]
    welded = Welded.of(str(shape), size, np.array(places), reach, edge) if reach and edge else None
    rings = [path_of(ring - (section.c_y, section.c_z)) for ring in welded.zones()] if welded else []
    zones = [Shape(tuple(rings), "secondary")] if rings else []
    return Figure(
        (*lines(lacing, "secondary"), *packs, *chords, *zones, *lines(axes, "axis"), *welds),
        tuple(sizes),
        (Label(y_end, "y", "right"), Label(z_end, "z", "above")),
        _section_caption(str(shape), designation, len(chords), size)
        + (" Squares mark longitudinal welds." if welds else "")
        + (" The metal that they soften is lighter." if zones else ""),
    )


def _bottom_left_chord(centred: list[Floats], half_spacing: Floats, packed: NDArray[np.bool_]) -> list[Floats]:
    """Angles point their toes inwards, or stand back to back where they are packed or too close for that."""
    too_close = (half_spacing > 0) & (packed | (centred[0].max(axis=0) > half_spacing))
    return [ring * np.where(too_close, -1, 1) - half_spacing for ring in centred]


def _plane_positions(planes: float | None, low: float, chord_edge: float, high: float) -> list[float]:
    count = min(round(positive(planes)), _MOST_PLANES)
    if count == 4 and chord_edge < high:
        return [low, chord_edge, -chord_edge, high]
    return [0.0] if count == 1 else [float(position) for position in np.linspace(low, high, count)]


def _section_caption(shape: str, designation: str | None, chords: int, size: Dimensions) -> str:
    # Walls and radii are too small on the page to carry dimension lines.
    walls = {"t": "thickness"} if size.t > 0 else {"t_w": "web thickness", "t_f": "flange thickness"}
    words = walls | _RADII.get(shape, _OPEN_RADII) | {"slope": "flange slope", "c": "lips"}
    details = [f"{words[key]} {as_label(value)}" for key, value in size._asdict().items() if key in words and value > 0]
    name = designation or f"{shape} section"
    subject = f"{chords} × {name}" if chords > 1 else name
    return f"{', '.join([subject, *details])}. Dimensions in mm."
