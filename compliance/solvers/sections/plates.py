"""A cross-section as rectangles that cover its metal, in the coordinates of its outline."""

from typing import NamedTuple

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.sections.outlines import Dimensions

Y, Z = 0, 1


def box(y: tuple[float, float], z: tuple[float, float]) -> Floats:
    """A rectangle: `box[axis]` is its lower and its upper bound."""
    return np.array([sorted(y), sorted(z)], dtype=np.float64)


def gaps(first: Floats, second: Floats) -> Floats:
    """The clear distance between two boxes along y and along z."""
    return np.maximum(np.maximum(first[:, 0] - second[:, 1], second[:, 0] - first[:, 1]), 0)


class Plate(NamedTuple):
    box: Floats
    axis: int  # along which it runs
    free_edge: float | None = None  # of an outstand


class Layout(NamedTuple):
    flats: list[Plate]
    corners: list[Plate]  # what lies between the flats, radii included
    junctions: list[Floats]  # where an outstand's thickness crosses that of the plate that holds it
    sheared: tuple[list[Floats], list[Floats]]  # what carries the shear along y, and along z


def layout_of(shape: str, size: Dimensions) -> Layout:
    """A round tube or a bar is one plate."""
    h, b, r = size.h, size.b, size.r
    t_w, t_f = size.walls
    whole = box((0, b), (0, h))
    if shape in ("bar", "CHS"):
        return Layout([Plate(whole, Z if h >= b else Y)], [], [], ([whole], [whole]))
    if shape == "L":
        legs = [Plate(box((t_w + r, b), (0, t_f)), Y, b), Plate(box((0, t_w), (t_f + r, h)), Z, h)]
        sheared = [box((0, b), (0, t_f))], [box((0, t_w), (0, h))]
        return Layout(legs, [Plate(box((0, t_w + r), (0, t_f + r)), Y)], [box((0, t_w), (0, t_f))], sheared)
    between_flanges = [box((0, b), (t_f, h - t_f))]
    if shape == "RHS":
        side, end = max(t_w, r), max(t_f, r)
        flats = [Plate(box((side, b - side), z), Y) for z in _both_ends(t_f, h)]
        flats += [Plate(box(y, (end, h - end)), Z) for y in _both_ends(t_w, b)]
        corners = [Plate(box(y, z), Y) for y in _both_ends(side, b) for z in _both_ends(end, h)]
        return Layout(flats, corners, [], ([box((t_w, b - t_w), (0, h))], between_flanges))
    left = (b - t_w) / 2 if shape == "I" else 0
    right, root = left + t_w, size.taper[0]
    flanges = _both_ends(root, h)
    outstands = [(right + r, b), (left - r, 0)] if shape == "I" else [(right + r, b)]
    flats = [Plate(box(y, z), Y, y[1]) for y in outstands for z in flanges]
    flats.append(Plate(box((left, right), (root + r, h - root - r)), Z))
    corners = [Plate(box((max(left - r, 0), right + r), z), Y) for z in _both_ends(root + r, h)]
    junctions = [box((left, right), z) for z in flanges]
    return Layout(flats, corners, junctions, ([box((0, b), z) for z in flanges], between_flanges))


def _both_ends(part: float, whole: float) -> list[tuple[float, float]]:
    return [(0, part), (whole - part, whole)]
