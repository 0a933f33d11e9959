"""The zones that welds soften, and what they leave of a cross-section. Zones that overlap count once."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.sections.outlines import Dimensions, Outline
from compliance.solvers.sections.plates import Layout, Y, Z, box, gaps, layout_of
from compliance.solvers.sections.polygons import area_of, clipped, moments, plastic_moduli
from compliance.solvers.sections.properties import DIMENSION_PORTS, SHAPES, dimensions_of, distinct_rows, outline_of

# A part of the section, and the share of its thickness that counts.
Piece = tuple[Outline, float]
Window = tuple[Floats, float]

_ROUNDING = 1e-6  # mm

WELD_PORTS = {
    "welds_y": Port("Longitudinal welds from the centroid, along y", "mm", optional=True, listed=True),
    "welds_z": Port("Longitudinal welds from the centroid, along z", "mm", optional=True, listed=True),
    "reach": Port("Extent of a zone", "mm", optional=True),
    "edge": Port("Distance within which a zone runs on to a free edge", "mm", optional=True),
}
_PORTS = {
    "shape": Port("Shape", choices=tuple(SHAPES)),
    **DIMENSION_PORTS,
    **WELD_PORTS,
    "rho": Port("Share of the thickness that counts in a zone"),
}
_OUTPUTS = {
    "A": Port("Softened area", "mm2"),
    "gap": Port("Greatest distance from a weld to the metal", "mm"),
    "share_y": Port("Softened share of the plates that carry shear along y"),
    "share_z": Port("Softened share of the plates that carry shear along z"),
    "k_el_y": Port("Share of the elastic modulus about y that is left"),
    "k_el_z": Port("Share of the elastic modulus about z that is left"),
    "k_pl_y": Port("Share of the plastic modulus about y that is left"),
    "k_pl_z": Port("Share of the plastic modulus about z that is left"),
}


class Welded(NamedTuple):
    """A section with its welds. Each weld is a box: a point on the metal, or the junction in which it lies."""

    shape: str
    size: Dimensions
    outline: Outline
    layout: Layout
    welds: list[Floats]
    gap: float
    reach: float
    edge: float

    @classmethod
    def of(cls, shape: str, size: Dimensions, places: Floats, reach: float, edge: float) -> "Welded | None":
        """`places` has a row (y, z) for each weld, from the centroid."""
        outline = outline_of(shape, size)
        if outline is None or shape == "lipped-C" or not len(places) or not (reach >= 0 and edge >= 0):
            return None
        section, layout = moments(outline), layout_of(shape, size)
        stated = places + np.array([section.c_y, section.c_z])
        if shape == "CHS":
            points, gap = stated, np.abs(np.hypot(*places.T) - (size.h - size.t) / 2).max() - size.t / 2
        else:
            nearest = np.array([np.clip(stated, *plate.box.T) for plate in (*layout.flats, *layout.corners)])
            distances = np.linalg.norm(nearest - stated, axis=2)
            points, gap = nearest[distances.argmin(axis=0), np.arange(len(places))], distances.min(axis=0).max()
        welds = [
            next((each for each in layout.junctions if gaps(each, point).max() <= _ROUNDING), point)
            for point in (box((y, y), (z, z)) for y, z in points)
        ]
        return cls(shape, size, outline, layout, welds, max(float(gap), 0), reach, edge)

    def zones(self) -> Outline:
        """The softened metal, as rings that do not overlap."""
        if self.shape == "CHS":
            return list(self._sectors())
        return [ring for rings, _ in self.pieces([(window, 0) for window in self.windows()]) for ring in rings]

    def windows(self) -> Iterator[Floats]:
        """A plate is softened through its thickness, wherever a fibre of it is within reach of a weld."""
        for weld, plate in product(self.welds, (*self.layout.flats, *self.layout.corners)):
            apart, axis = gaps(weld, plate.box), plate.axis
            if math.hypot(*apart) >= self.reach:
                continue
            across, near = apart[1 - axis], self.edge - _ROUNDING
            if plate.free_edge is not None and np.abs(weld[axis] - plate.free_edge).min() + across < near:
                yield plate.box
                continue
            window, spread = plate.box.copy(), math.sqrt(self.reach**2 - across**2)
            window[axis] = np.clip(weld[axis] + (-spread, spread), *plate.box[axis])
            if self.shape == "bar":
                window[axis] = np.where(np.abs(plate.box[axis] - weld[axis]) < near, plate.box[axis], window[axis])
            yield window

    def pieces(self, windows: list[Window]) -> list[Piece]:
        """The metal within the windows, cut where they overlap. Each piece takes the least of their shares."""
        boxes = np.array([window for window, _ in windows]).reshape(-1, 2, 2)
        shares = np.array([share for _, share in windows])
        found = []
        for y, z in product(*(pairwise(sorted(set(boxes[:, axis].ravel().tolist()))) for axis in (Y, Z))):
            centre = np.array([sum(y), sum(z)]) / 2
            over = ((boxes[..., 0] < centre) & (centre < boxes[..., 1])).all(axis=1)
            if (share := float(shares[over].min(initial=1))) < 1:
                found.append((_within(self.outline, box(y, z)), share))
        return found

    def _sectors(self) -> Iterator[Floats]:
        """In a round tube the reach is measured along the middle of the wall."""
        centre, half = self.size.h / 2, 2 * self.reach / (self.size.h - self.size.t)
        angles = np.array([math.atan2(weld[Z, 0] - centre, weld[Y, 0] - centre) for weld in self.welds])
        cuts = np.concatenate([angles - half, angles + half]) % math.tau
        # The quarters keep each wedge convex.
        for start, end in pairwise(sorted({*cuts.tolist(), *np.linspace(0, math.tau, 5).tolist()})):
            if (np.abs((angles - (start + end) / 2 + math.pi) % math.tau - math.pi) < half).any():
                rings = self.outline
                for normal in ((math.sin(start), -math.cos(start)), (-math.sin(end), math.cos(end))):
                    rings = clipped(rings, normal, centre * sum(normal))
                yield from rings

    def thinned(self, pieces: list[Piece], depth: int) -> Outline:
        """An outline whose area, and whose moments with their lever along `depth`, are those of what is left."""
        lost = [(ring, (1 - share, 1) if depth == Z else (1, 1 - share)) for rings, share in pieces for ring in rings]
        return [*self.outline, *(ring[::-1] * scale for ring, scale in lost)]

    def elastic_modulus(self, pieces: list[Piece], depth: int) -> float:
        left = moments(self.thinned(pieces, depth))
        inertia, centroid, size = (left.I_y, left.c_z, self.size.h) if depth == Z else (left.I_z, left.c_y, self.size.b)
        return inertia / max(centroid, size - centroid)


def _within(outline: Outline, window: Floats) -> Outline:
    (left, right), (bottom, top) = window.tolist()
    for normal, offset in (((-1, 0), -left), ((1, 0), right), ((0, -1), -bottom), ((0, 1), top)):
        outline = clipped(outline, normal, offset)
    return outline


@solver(
    "Integration over the outline. Each plate is softened through its thickness, as far as it is within reach of a "
    "weld or of the junction that holds one; an outstand is softened in full if its free edge is near. Zones that "
    "overlap count once.",
    _PORTS,
    _OUTPUTS,
)
def softened_zones(**given: Floats) -> dict[str, Floats]:
    return _tabulate(given, _OUTPUTS, _softened)


def _softened(section: Welded, row: Mapping[str, float]) -> dict[str, float]:
    zones = section.zones()
    found, pieces = {"A": area_of(zones), "gap": section.gap}, [(zones, row["rho"])]
    for name, plates in zip("yz", section.layout.sheared, strict=True):
        soft, whole = (sum(area_of(_within(rings, each)) for each in plates) for rings in (zones, section.outline))
        found[f"share_{name}"] = soft / whole
    for number, (name, depth) in enumerate((("y", Z), ("z", Y))):
        elastic = section.elastic_modulus(pieces, depth) / section.elastic_modulus([], depth)
        plastic = plastic_moduli(section.thinned(pieces, depth))[number] / plastic_moduli(section.outline)[number]
        found |= {f"k_el_{name}": min(elastic, 1), f"k_pl_{name}": plastic}
    return found


@solver(
    "Integration over the outline, with the flat parts thinned. Where a softened zone lies in one, the lesser of the "
    "two thicknesses counts. In bending, the worse side is taken in compression.",
    {
        **_PORTS,
        "rho_w": Port("Share of the thickness that counts in a flat part along z"),
        "rho_f": Port("Share of the thickness that counts in a flat part along y"),
        "about": Port("Axis of bending; without it, uniform compression", choices=("y", "z"), optional=True),
        "b_c": Port("Depth in compression of the parts that are bent in their plane", "mm", optional=True),
    },
    {"k": Port("Share of the thinned area, or elastic modulus, that the zones leave")},
)
def thinned_zones(**given: Floats) -> dict[str, Floats]:
    return _tabulate(given, {"k": None}, _thinned)


def _thinned(section: Welded, row: Mapping[str, float]) -> dict[str, float]:
    soft = [(window, row["rho"]) for window in section.windows()]
    shares = row["rho_f"], row["rho_w"]
    if math.isnan(row.get("about", math.nan)):
        flats = [(plate.box, shares[plate.axis]) for plate in section.layout.flats]
        after, before = (area_of(section.thinned(section.pieces(each), Z)) for each in (flats + soft, flats))
        return {"k": after / before}
    depth, ratios = Z if row["about"] == 0 else Y, [1.0]
    middle = (section.size.b, section.size.h)[depth] / 2
    for side in (0, 1):
        flats = []
        for plate in section.layout.flats:
            window = plate.box.copy()
            if plate.axis == depth:
                window[depth, 1 - side] = window[depth, side] + (-row["b_c"] if side else row["b_c"])
            if plate.axis == depth or (window[depth, 0] > middle) == side:
                flats.append((window, shares[plate.axis]))
        after, before = (section.elastic_modulus(section.pieces(each), depth) for each in (flats + soft, flats))
        ratios.append(after / before)
    return {"k": min(ratios)}


def _tabulate(
    given: Mapping[str, Floats],
    outputs: Mapping[str, object],
    work_out: Callable[[Welded, Mapping[str, float]], dict[str, float]],
) -> dict[str, Floats]:
    names = [name for name in given if name not in ("welds_y", "welds_z")]
    places = np.broadcast_arrays(given["welds_y"], given["welds_z"])
    sections, section_of_row = distinct_rows(np.vstack([*(given[name] for name in names), *places]).astype(np.float64))
    table = np.full((len(outputs), len(sections)), np.nan)
    for number, values in enumerate(sections):
        row, welds = dict(zip(names, values.tolist(), strict=False)), values[len(names) :].reshape(2, -1).T
        if math.isnan(row["shape"]):
            continue
        size = dimensions_of(*(row.get(name, math.nan) for name in Dimensions._fields))
        shape, placed = list(SHAPES)[int(row["shape"])], welds[~np.isnan(welds).any(axis=1)]
        if section := Welded.of(shape, size, placed, row["reach"], row["edge"]):
            found = work_out(section, row)
            table[:, number] = [found[name] for name in outputs]
    return {name: values[section_of_row] for name, values in zip(outputs, table, strict=True)}


@solver(
    "Welds whose zones touch or overlap make one run.",
    {"welds": Port("Transverse welds", "m", optional=True, listed=True), "reach": Port("Extent of a zone", "mm")},
    {"longest": Port("From the first weld to the last of the longest run", "mm")},
)
def weld_runs(welds: Floats, reach: Floats) -> dict[str, Floats]:
    run = longest = np.zeros(len(reach))
    for step in np.diff(np.sort(welds, axis=0), axis=0):
        run = np.where(step <= 2 * reach + _ROUNDING, run + step, 0)
        longest = np.maximum(longest, run)
    return {"longest": longest}
