"""The elevation of a single or built-up member to scale, with its supports and loads."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from compliance.drawings.bracket_marks import BRACKET_PORTS, bracket_marks, totals_by_position
from compliance.drawings.figure import Dimension, Figure, Label, Shape
from compliance.drawings.restraint_marks import MARK_PORTS, restraint_marks
from compliance.drawings.strokes import Path, arrow, as_label, lines, path_of, positive, rectangle
from compliance.solvers.registry import Port, solver
from compliance.solvers.spans.diagram import SUPPORTS

# More than this would print as a solid block.
_MOST_BAYS = 150


@solver(
    "The member lying down with its base at the left.",
    {
        "length": Port("Length", "mm"),
        "depth": Port("Size of the section or chord in the plane of the drawing", "mm", optional=True),
        "spacing": Port("Distance between chord centroids", "mm", optional=True),
        "pattern": Port("Lacing pattern", choices=("V", "V-posts", "N", "X"), optional=True),
        "panel": Port("Panel length", "mm", optional=True),
        "axis": Port("Axis of bending", text=True, optional=True),
        "compression": Port("Compression", "N", optional=True),
        "moment_base": Port("Moment at the base", "Nmm", optional=True),
        "moment_top": Port("Moment at the top", "Nmm", optional=True),
        "tension": Port("Tension", "N", optional=True),
        "q": Port("Uniform load", "N/mm", optional=True),
        "forces": Port("Point loads", "N", optional=True, listed=True),
        "positions": Port("Positions of the point loads", "mm", optional=True, listed=True),
        "q_base": Port("Load that varies, at the base", "N/mm", optional=True),
        "q_top": Port("Load that varies, at the top", "N/mm", optional=True),
        **MARK_PORTS,
        **BRACKET_PORTS,
        "centroid": Port("From an edge of a chord to its centroid", "mm", optional=True),
        "supports": Port("Supports", choices=SUPPORTS, optional=True),
        "top_force": Port("Transverse force at the top", "N", optional=True),
        "batten_panel": Port("Distance between battens", "mm", optional=True),
        "batten_depth": Port("Size of a batten along the member", "mm", optional=True),
        "pack_panel": Port("Distance between packs", "mm", optional=True),
        "welds": Port("Positions of transverse welds", "mm", optional=True, listed=True),
        "reach": Port("From a transverse weld to the edges of its softened zone", "mm", optional=True),
        "seams": Port("Longitudinal welds from the axis", "mm", optional=True, listed=True),
    },
)
def elevation(
    length: float | None,
    depth: float | None = None,
    spacing: float | None = None,
    pattern: str | None = None,
    panel: float | None = None,
    axis: str | None = None,
    compression: float | None = None,
    moment_base: float | None = None,
    moment_top: float | None = None,
    tension: float | None = None,
    q: float | None = None,
    forces: Sequence[float] | None = None,
    positions: Sequence[float] | None = None,
    q_base: float | None = None,
    q_top: float | None = None,
    centroid: float | None = None,
    supports: str | None = None,
    top_force: float | None = None,
    batten_panel: float | None = None,
    batten_depth: float | None = None,
    pack_panel: float | None = None,
    welds: Sequence[float | None] | None = None,
    reach: float | None = None,
    seams: Sequence[float | None] | None = None,
    **marked: Any,
) -> Figure | None:
    length, depth, spacing, panel = map(positive, (length, depth, spacing, panel or batten_panel or pack_panel))
    if not length:
        return None
    half = spacing / 2
    middle = _chord_middle(half, depth, positive(centroid), packed=bool(pack_panel))
    edge = middle + depth / 2
    # Symbols have no true size. This one comes to about 3 mm on the page.
    symbol = max(length, 6 * edge) / 50
    chord_lines = (-half, half) if spacing else (0.0,)
    remarks = [f"Bending about {axis}"] if axis else []

    shapes = [_chord(length, depth, math.copysign(middle, level)) for level in chord_lines]
    shapes += [*lines([((0, 0), (length, 0))], "axis"), *_supports(supports or "pinned", length, edge, symbol)]
    is_loaded = bool(q or q_base or q_top or forces)
    brackets = bracket_marks(
        length, edge, symbol, marked, hogging=supports == "cantilever", free_side=-1 if is_loaded else 1
    )
    # The transverse loads and the dimensions keep clear of the brackets.
    roof, ground = edge + brackets.room[1], -edge - max(1.5 * symbol, brackets.room[-1])
    sizes = [Dimension((0, ground), (length, ground), as_label(length), tier=-1)]
    if spacing:
        if panel and (batten_panel or pack_panel):
            # No size is given for a pack, so it is drawn as a symbol.
            name, size = ("battens", positive(batten_depth)) if batten_panel else ("packs", symbol / 2)
            plates, remark = _plates(name, length, panel, size, half)
            shapes += plates
        else:
            lacing, remark = _lacing(pattern, length, panel, half) if pattern and panel else ([], "")
            shapes += lines([*lacing, *_posts((0, length), half)], "secondary")
        remarks += [remark] if remark else []
        clear_of_moment = -2.5 * symbol
        shapes += lines([((clear_of_moment, level), (length, level)) for level in chord_lines], "axis")
        sizes.append(Dimension((clear_of_moment, -half), (clear_of_moment, half), as_label(spacing)))
        if 0 < panel <= length:
            # Transverse loads stand on the upper chord, so the panel then joins the dimensions below.
            below = Dimension((0, ground), (panel, ground), as_label(panel), tier=-1)
            sizes.append(below if is_loaded or brackets.room[1] else _panel_dimension(length, panel, edge))

    labels = []
    uniform = _distributed_load(q or q_base or 0.0, q or q_top or 0.0, length, roof, symbol)
    if force := positive(compression) or positive(tension):
        shaft = ((length + 8 * symbol, 0.0), (length + 2.5 * symbol, 0.0))
        shapes += arrow(shaft if positive(compression) else shaft[::-1], symbol)
        labels.append(Label((length + 5.5 * symbol, symbol / 3), f"{as_label(force / 1e3)} kN", "above"))
    for moment, end, outwards in ((moment_base, 0.0, -1), (moment_top, length, 1)):
        if moment and math.isfinite(moment):
            shapes += arrow(
                _moment_arc(end, outwards * symbol, sagging=(moment > 0) != (supports == "cantilever")), symbol
            )
            text, level = f"{as_label(abs(moment) / 1e6)} kNm", max(edge, 1.5 * symbol)
            if uniform.shapes or brackets.room[1]:
                # Beyond the end, since the room above it is taken.
                at = (end + outwards * symbol / 2, level + 2 * symbol)
                labels.append(Label(at, text, "right" if outwards > 0 else "left"))
            else:
                labels.append(Label((end + outwards * symbol / 2, level + symbol / 2), text, "above"))
    loads = [(x, force) for x, force in zip(positions or (), forces or (), strict=False) if 0 <= x <= length]
    loads += [(length, top_force)] if top_force else []
    is_crowded = uniform.shapes or (moment_top and top_force)
    points = _point_loads(loads, roof + (3.5 if is_crowded else 0) * symbol, symbol)
    shapes += [*uniform.shapes, *points.shapes, *brackets.shapes]
    labels += [*uniform.labels, *points.labels, *brackets.labels]
    remarks += brackets.words
    restraints = restraint_marks(length, edge, symbol, marked)
    shapes += restraints.shapes
    remarks += restraints.words
    joints = [x for x in welds or () if x is not None and 0 <= x <= length]
    levels = [level for level in seams or () if level is not None and abs(level) <= depth]
    marks, words = _welds(joints, positive(reach), levels, length, edge)
    shapes += marks
    remarks += words
    stops = sorted({0.0, length, *restraints.stops, *brackets.stops, *joints, *(x for x, force in loads if force)})
    if len(stops) > 2 and min(np.diff(stops)) > 2.5 * symbol:
        tier = _next_tier(sizes[1:])
        sizes += [Dimension((x, ground), (to, ground), as_label(to - x), tier) for x, to in pairwise(stops)]
    sizes[0] = replace(sizes[0], tier=_next_tier(sizes[1:]))
    caption = ", ".join(remarks)
    caption = f"{caption[0].upper()}{caption[1:]}. " if caption else ""
    return Figure(tuple(shapes), tuple(sizes), tuple(labels), f"{caption}Base at the left, dimensions in mm.")


def _welds(
    joints: Sequence[float], reach: float, seams: Sequence[float], length: float, edge: float
) -> tuple[list[Shape], list[str]]:
    zones = [rectangle(max(x - reach, 0), -edge, min(x + reach, length), edge, "support") for x in joints if reach]
    across = lines([((x, -edge), (x, edge)) for x in joints], "line")
    along = lines([((0, level), (length, level)) for level in seams], "dashed")
    words = ["white bands mark transverse welds with their softened zones"] if zones else []
    return [*zones, *across, *along], words + (["dashes mark longitudinal welds"] if along else [])


def _next_tier(sizes: Iterable[Dimension]) -> int:
    return min([0, *(each.tier for each in sizes)]) - 1


def _distributed_load(first: float, last: float, length: float, level: float, symbol: float) -> Figure:
    if not (greatest := max(positive(abs(first)), positive(abs(last)))):
        return Figure(())
    places, loads = np.linspace(0, length, 21).tolist(), np.linspace(first, last, 21).tolist()
    tops = [level + 1.6 * symbol * abs(q) / greatest for q in loads]
    shapes: list[Shape] = []
    for x, top, q in zip(places, tops, loads, strict=True):
        shapes += _transverse_arrow(x, level, top, q, symbol) if top - level > 0.7 * symbol else []
    shapes += lines([tuple(zip(places, tops, strict=True))], "action")
    text = as_label(abs(first)) if first == last else f"{as_label(first)} to {as_label(last)}".replace("-", "−")
    return Figure(tuple(shapes), labels=(Label((length / 2, level + 1.85 * symbol), f"{text} kN/m", "above"),))


def _point_loads(loads: Iterable[tuple[float, float]], level: float, symbol: float) -> Figure:
    """Loads at one position are drawn as their sum. A label that would touch the one before is left out."""
    shapes: list[Shape] = []
    labels: list[Label] = []
    top = level + 3.5 * symbol
    for x, force in totals_by_position(sorted(loads)).items():
        if positive(abs(force)):
            shapes += _transverse_arrow(x, level, top, force, symbol)
            if not labels or x - labels[-1].at[0] > 4 * symbol:
                labels.append(Label((x, top + symbol / 4), f"{as_label(abs(force) / 1e3)} kN", "above"))
    return Figure(tuple(shapes), labels=tuple(labels))


def _transverse_arrow(x: float, low: float, high: float, load: float, symbol: float) -> list[Shape]:
    """A positive load points down the page."""
    return arrow(((x, high), (x, low)) if load > 0 else ((x, low), (x, high)), symbol)


def _chord_middle(half: float, depth: float, centroid: float, packed: bool) -> float:
    """As in the cross-section, toes point inwards unless the chords are packed or too close for that."""
    offset = abs(depth / 2 - centroid) if half and 0 < centroid < depth else 0.0
    return half + offset if packed or half - offset < depth / 2 else half - offset


def _chord(length: float, depth: float, level: float) -> Shape:
    if not depth:
        return Shape((((0, level), (length, level)),), "line", closed=False)
    return rectangle(0, level - depth / 2, length, level + depth / 2)


def _supports(supports: str, length: float, edge: float, symbol: float) -> list[Shape]:
    """Whatever holds the top slides along the member."""
    base = _pin(0, -edge, symbol, gap=0) if supports == "pinned" else _wall(edge + symbol, symbol)
    if supports == "cantilever":
        return base
    if supports == "fixed":
        guides = [
            _hatched(length - 2 * symbol, length, side * (edge + 0.3 * symbol), side * symbol) for side in (1, -1)
        ]
        return [*base, *lines([*guides[0], *guides[1]], "support")]
    return [*base, *_pin(length, -edge, symbol, gap=0.3 * symbol)]


def _pin(x: float, level: float, symbol: float, gap: float) -> list[Shape]:
    foot, half_width = level - symbol, 0.6 * symbol
    triangle = Shape((((x, level), (x - half_width, foot), (x + half_width, foot)),), "support")
    return [triangle, *lines([((x - symbol, foot - gap), (x + symbol, foot - gap))], "support")]


def _wall(reach: float, symbol: float) -> list[Shape]:
    return lines([tuple((x, y) for y, x in path) for path in _hatched(-reach, reach, 0, -symbol)], "support")


def _hatched(start: float, end: float, level: float, outwards: float) -> list[Path]:
    places = np.linspace(start, end, round((end - start) / abs(outwards) * 2) + 1).tolist()
    return [((start, level), (end, level)), *(((to, level), (x, level + outwards / 2)) for x, to in pairwise(places))]


def _nodes(length: float, bay: float) -> tuple[list[float], str]:
    """The ends of the bays, with words for the caption where the last is short."""
    # A sliver left by a rounded panel length, such as 3333 mm in 10 m, is not a bay.
    count = max(math.ceil(length / bay - 0.02), 1)
    nodes = [*(number * bay for number in range(count)), length]
    return nodes, ", with the last panel drawn short to fit" if length - nodes[-2] < 0.98 * bay else ""


def _plates(name: str, length: float, panel: float, size: float, half: float) -> tuple[list[Shape], str]:
    """Battens or packs from one chord's centre line to the other's. Those at the ends lie within the length."""
    if length > _MOST_BAYS * panel:
        return [], f"{name} too close to draw"
    nodes, remark = _nodes(length, panel)
    starts = [max(min(x - size / 2, length - size), 0) for x in nodes]
    plates = [rectangle(x, -half, x + size, half, "secondary") for x in starts]
    return plates, (f"battens {as_label(size)} deep" if name == "battens" else name) + remark


def _lacing(pattern: str, length: float, panel: float, half: float) -> tuple[list[Path], str]:
    """The diagonals and inner posts, with words for the caption. A bay is the length that one diagonal spans."""
    bay = panel / 2 if pattern == "V" else panel
    if length > _MOST_BAYS * bay:
        return [], f"{pattern} lacing too fine to draw"
    nodes, remark = _nodes(length, bay)
    bars: list[Path] = []
    for number, (start, end) in enumerate(pairwise(nodes)):
        rising, falling = ((start, -half), (end, half)), ((start, half), (end, -half))
        if pattern == "X":
            bars += [rising, falling]
        else:
            bars.append(rising if pattern != "N" and number % 2 else falling)
    if pattern in ("V-posts", "N"):
        bars += _posts(nodes[1:-1], half)
    return bars, f"{pattern} lacing{remark}"


def _posts(positions: Iterable[float], half: float) -> list[Path]:
    return [((x, -half), (x, half)) for x in positions]


def _panel_dimension(length: float, panel: float, level: float) -> Dimension:
    """Between two nodes of the upper chord near midspan, clear of the end moments."""
    start = max(length / 2 - panel / 2, 0)
    start -= start % panel
    return Dimension((start, level), (start + panel, level), as_label(panel))


def _moment_arc(end: float, outwards: float, sagging: bool) -> Path:
    """Beyond the member's end, turning towards the side that the moment compresses."""
    angles = np.linspace(-1.3, 1.3, 17) * (1 if sagging else -1)
    return path_of(
        np.column_stack([end + outwards * (0.3 + 1.5 * np.cos(angles)), 1.5 * abs(outwards) * np.sin(angles)])
    )
