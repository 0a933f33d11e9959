"""The torsion constant and modulus, warping constant and shear centre of each shape of section.

Junctions follow El Darwish and Johnston (1965), as section tables do. Theirs is a fit that runs away for a large
fillet or a web thicker than the flange, so it is given a smaller junction there: less material is never stiffer.
"""

import math
from typing import NamedTuple

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.sections.outlines import Dimensions, lipped_line

_LARGEST_FILLET = 2  # times the thickness of the flange or leg


class Torsion(NamedTuple):
    I_t: float
    W_t: float  # the torque over the largest shear stress, away from re-entrant corners
    I_w: float
    shear_centre: tuple[float, float]  # in the outline's coordinates


def i_torsion(size: Dimensions) -> Torsion:
    h, b, t_w, t_f = size.h, size.b, size.t_w, size.t_f
    web = min((h - 2 * t_f) * t_w**3 / 3, _rectangle(h, t_w))
    w, r = min(t_w / t_f, 1), min(size.r / t_f, _LARGEST_FILLET)
    alpha = -0.042 + 0.2204 * w + 0.1355 * r - 0.0865 * r * w - 0.0725 * w**2
    inscribed_diameter = min(t_f * ((1 + r) ** 2 + w * (r + w / 4)) / (2 * r + 1), b)
    I_t = 2 * _rectangle(b, t_f) + web + 2 * alpha * inscribed_diameter**4
    return Torsion(I_t, I_t / max(t_w, t_f), t_f * b**3 * (h - t_f) ** 2 / 24, (b / 2, h / 2))


def angle_torsion(size: Dimensions) -> Torsion:
    """Thin-walled theory puts the shear centre where the legs' mid-lines meet, and leaves no warping constant."""
    t, r = size.t, min(size.r / size.t, _LARGEST_FILLET)
    inscribed_diameter = 2 * t * (3 * r + 2 - math.sqrt(2) * (2 * r + 1))
    I_t = (size.h + size.b - t) * t**3 / 3 + (0.0768 + 0.0479 * r) * inscribed_diameter**4 - 0.315 * t**4
    return Torsion(I_t, I_t / t, 0.0, (t / 2, t / 2))


def channel_torsion(size: Dimensions) -> Torsion:
    h, b, t_w = size.h, size.b, size.t_w
    root, toe = size.taper
    outstand = (b - t_w) * (root + toe) * (root**2 + toe**2) / 12
    flange = min(outstand + t_w * root**3 / 3 - 0.105 * (root**4 + toe**4), _rectangle(b, root))
    web = min((h - 2 * root) * t_w**3 / 3, _rectangle(h, t_w))
    # The fit is for parallel flanges, and would overstate the junction with a taper's thick end.
    t_f = (root + toe) / 2
    w, r = min(t_w / t_f, 1), min(size.r / t_f, _LARGEST_FILLET)
    alpha = -0.0908 + 0.2621 * w + 0.1231 * r - 0.0752 * r * w - 0.0945 * w**2
    inscribed_diameter = min(2 * t_f * (3 * r + w + 1 - math.sqrt(2 * (2 * r + w) * (2 * r + 1))), b)
    # Squat plates defeat the fit, but the whole is never less stiff than its web or its flanges alone.
    I_t = max(2 * flange + web + 2 * alpha * inscribed_diameter**4, _rectangle(h, t_w), 2 * _rectangle(b, toe))
    offset, I_w = _channel_warping(size)
    return Torsion(I_t, I_t / max(t_w, root), I_w, (t_w / 2 - offset, h / 2))


def _channel_warping(size: Dimensions) -> tuple[float, float]:
    """The shear centre's distance behind the web's mid-line, and I_w, by sectorial coordinates along the mid-lines."""
    root, toe = size.taper
    slope, width = (root - toe) / (size.b - size.t_w), size.b - size.t_w / 2
    # Two Gauss points are exact: the integrands are cubic at most.
    y = width * (1 + np.array([-1, 1]) / math.sqrt(3)) / 2
    thickness = toe + slope * (width - y)
    both_flanges, z = thickness * width, (size.h - thickness) / 2
    half_web = (size.h - toe - slope * width) / 2
    sectorial = half_web * y
    I_y = 2 * size.t_w * half_web**3 / 3 + both_flanges @ z**2
    offset = both_flanges @ (sectorial * z) / I_y
    return float(offset), float(both_flanges @ sectorial**2 - offset**2 * I_y)


def lipped_torsion(size: Dimensions) -> Torsion:
    """By sectorial coordinates along the mid-line, bends included."""
    y, z = (lipped_line(size, size.t / 2) - (0, size.h / 2)).T
    areas = size.t * np.hypot(np.diff(y), np.diff(z))

    def integral(f: Floats, g: Floats) -> float:
        return float(areas @ (f[:-1] * (2 * g[:-1] + g[1:]) + f[1:] * (g[:-1] + 2 * g[1:])) / 6)

    sectorial = np.concatenate([[0], np.cumsum(y[:-1] * z[1:] - y[1:] * z[:-1])])
    sectorial -= sectorial[-1] / 2
    centre = integral(sectorial, z) / integral(z, z)
    sectorial -= centre * z
    I_t = _rectangle(float(areas.sum()) / size.t, size.t)
    return Torsion(I_t, I_t / size.t, integral(sectorial, sectorial), (centre, size.h / 2))


def box_torsion(size: Dimensions) -> Torsion:
    """Bredt's shear flow round the mid-line, plus the walls' own stiffness, as hollow section tables have it."""
    t_w, t_f = size.walls
    radius = (size.r + size.r_2) / 2
    depth, width = size.h - t_f, size.b - t_w
    enclosed = depth * width - (4 - math.pi) * radius**2
    webs, flanges = (2 * side - (4 - math.pi) * radius for side in (depth, width))
    flow = 2 * enclosed / (webs / t_w + flanges / t_f)
    I_t = 2 * flow * enclosed + (webs * t_w**3 + flanges * t_f**3) / 3
    return Torsion(I_t, I_t / max(t + flow / t for t in (t_w, t_f)), 0.0, (size.b / 2, size.h / 2))


def tube_torsion(size: Dimensions) -> Torsion:
    radius = size.h / 2
    I_t = math.pi * (radius**4 - (radius - size.t) ** 4) / 2
    return Torsion(I_t, I_t / radius, 0.0, (radius, radius))


def bar_torsion(size: Dimensions) -> Torsion:
    """The modulus of a rectangle is a polynomial fit to Saint-Venant's series."""
    if size.r > 0:
        return tube_torsion(size._replace(t=size.r))
    short, long = sorted((size.h, size.b))
    peak = float(np.polyval([0.91, -1.8023, 0.8865, 0.6095, 1], short / long))
    return Torsion(_rectangle(short, long), long * short**2 / (3 * peak), 0.0, (size.b / 2, size.h / 2))


def _rectangle(width: float, height: float) -> float:
    short, long = sorted((width, height))
    ratio = short / long
    return long * short**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12))
