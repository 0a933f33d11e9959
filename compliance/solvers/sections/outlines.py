"""The outline of each shape of section, from its dimensions.

An outline is a list of rings of (y, z) points: the boundary anticlockwise, then any holes clockwise. The origin is the
bottom left corner of the bounding box. Dimensions that describe no such shape give None.
"""

import math
from typing import NamedTuple

import numpy as np

from compliance.solvers.registry import Floats

Outline = list[Floats]

_ARC_SEGMENTS = 16
_QUARTER = math.pi / 2


class Dimensions(NamedTuple):
    """In mm. A size that is not given is NaN, which fails every comparison; a radius that is not given is 0."""

    h: float
    b: float
    t_w: float
    t_f: float
    t: float
    r: float
    r_2: float
    slope: float = math.nan
    gauge: float = math.nan
    c: float = math.nan

    @property
    def walls(self) -> tuple[float, float]:
        """The thickness of the webs and of the flanges."""
        return (self.t_w, self.t_f) if math.isnan(self.t) else (self.t, self.t)

    @property
    def taper(self) -> tuple[float, float]:
        """A channel's flange thickness at the web and at the toe. Without a gauge, `t_f` is their mean."""
        outstand, slope = self.b - self.t_w, 0.0 if math.isnan(self.slope) else self.slope
        toe = self.t_f - slope * (outstand / 2 if math.isnan(self.gauge) else self.gauge)
        return toe + slope * outstand, toe


def i_outline(size: Dimensions) -> Outline | None:
    h, b, t_w, t_f, r = size.h, size.b, size.t_w, size.t_f, size.r
    if not (t_w > 0 and t_f > 0 and r >= 0 and b > t_w and h > 2 * t_f and 2 * r <= min(b - t_w, h - 2 * t_f)):
        return None
    fillet = _arc(((b + t_w) / 2 + r, t_f + r), r, -_QUARTER, -2 * _QUARTER)
    lower = np.vstack([[(b, 0), (b, t_f)], fillet])
    right = np.vstack([lower, lower[::-1] * (1, -1) + (0, h)])
    return [np.vstack([right, (b, h) - right])]


def angle_outline(size: Dimensions) -> Outline | None:
    """The heel is at the origin and the leg `h` is vertical."""
    h, b, t, r, r_2 = size.h, size.b, size.t, size.r, size.r_2
    if not (0 < t < h and t < b and r >= 0 and 0 <= r_2 <= 2 * t and t + r + r_2 <= min(h, b)):
        return None
    root = _arc((t + r, t + r), r, -_QUARTER, -2 * _QUARTER)
    return [np.vstack([[(0, 0)], _toe(b, t, r_2), root, _toe(h, t, r_2)[::-1, ::-1]])]


def channel_outline(size: Dimensions) -> Outline | None:
    """The web is at the left."""
    h, b, t_w, r, r_2 = size.h, size.b, size.t_w, size.r, size.r_2
    root, toe = size.taper
    if not (t_w > 0 and 0 < toe <= root and r >= 0 and r_2 >= 0 and b > t_w + r + r_2 and h > 2 * (root + r)):
        return None
    tilt = math.atan2(root - toe, b - t_w)
    # From a corner of the inner face to where its rounding starts, for a radius of one.
    setback = math.tan((_QUARTER - tilt) / 2)
    if r_2 * setback > toe * (1 + 1e-9):
        return None
    tip = _arc((b - r_2, toe - r_2 * setback), r_2, 0, _QUARTER - tilt)
    fillet = _arc((t_w + r, root + r * setback), r, -_QUARTER - tilt, -2 * _QUARTER)
    lower = np.vstack([[(0, 0), (b, 0)], tip, fillet])
    return [np.vstack([lower, lower[::-1] * (1, -1) + (0, h)])]


def lipped_outline(size: Dimensions) -> Outline | None:
    """The web is at the left, `c` is the outer length of a lip and `r` the inner radius of the bends."""
    bend = size.r + size.t
    if not (size.t > 0 and size.r >= 0 and size.b > 2 * bend and bend <= size.c < size.h / 2):
        return None
    return [np.vstack([lipped_line(size, 0), lipped_line(size, size.t)[::-1]])]


def lipped_line(size: Dimensions, depth: float) -> Floats:
    """From the tip of the upper lip to that of the lower one, at a depth below the outer face."""
    bend = size.r + size.t
    heel = _arc((bend, bend), bend - depth, -2 * _QUARTER, -_QUARTER)
    toe = _arc((size.b - bend, bend), bend - depth, -_QUARTER, 0)
    lower = np.vstack([heel, toe, [(size.b - depth, size.c)]])
    return np.vstack([lower[::-1] * (1, -1) + (0, size.h), lower])


def box_outline(size: Dimensions) -> Outline | None:
    """`r` rounds the outer corners and `r_2` the inner ones."""
    h, b, r, r_2 = size.h, size.b, size.r, size.r_2
    t_w, t_f = size.walls
    clear_h, clear_b = h - 2 * t_f, b - 2 * t_w
    if not (t_w > 0 and t_f > 0 and clear_h > 0 and clear_b > 0):
        return None
    corner = math.sqrt(2) * min(t_w, t_f) - (math.sqrt(2) - 1) * (r - r_2)
    if not (0 <= 2 * r <= min(h, b) and 0 <= 2 * r_2 <= min(clear_h, clear_b) and corner > 0):
        return None
    hole = _rounded_rectangle(clear_b, clear_h, r_2) + np.array([t_w, t_f])
    return [_rounded_rectangle(b, h, r), hole[::-1]]


def tube_outline(size: Dimensions) -> Outline | None:
    """The diameter is `h`."""
    d, t = size.h, size.t
    if not 0 < 2 * t < d:
        return None
    return [_circle(d / 2) + d / 2, _circle(d / 2 - t)[::-1] + d / 2]


def bar_outline(size: Dimensions) -> Outline | None:
    """Solid: a rectangle, or a circle where `r` is half the depth."""
    if size.h == size.b == 2 * size.r > 0:
        return [_circle(size.r) + size.r]
    return [_rounded_rectangle(size.b, size.h, 0)] if size.h > 0 and size.b > 0 and size.r == 0 else None


def _circle(radius: float) -> Floats:
    quarter = _arc((0, 0), radius, 0, _QUARTER)[:-1]
    half = np.vstack([quarter, quarter[:, ::-1] * (-1, 1)])
    return np.vstack([half, -half])


def _rounded_rectangle(b: float, h: float, radius: float) -> Floats:
    lower = _arc((b - radius, radius), radius, -_QUARTER, 0)
    right = np.vstack([lower, lower[::-1] * (1, -1) + (0, h)])
    return np.vstack([right, (b, h) - right])


def _toe(leg: float, t: float, radius: float) -> Floats:
    """The end of a horizontal leg. Thin rolled angles list a radius above t, which runs out at the back of the leg."""
    start = math.asin(1 - t / radius) if radius > t else 0.0
    rounding = _arc((leg - radius * math.cos(start), t - radius), radius, start, _QUARTER)
    return np.vstack([[(leg, 0)], rounding])


def _arc(centre: tuple[float, float], radius: float, start: float, end: float) -> Floats:
    """Points along an arc. The inner ones stand slightly proud, so that the chords enclose the arc's own area."""
    if radius == 0:
        return np.array([centre], dtype=np.float64)
    angles = np.linspace(start, end, _ARC_SEGMENTS + 1)
    step, inner = abs(end - start) / _ARC_SEGMENTS, _ARC_SEGMENTS - 2
    radii = np.full(angles.size, radius, dtype=np.float64)
    radii[1:-1] *= (math.sqrt(1 + inner * _ARC_SEGMENTS * step / math.sin(step)) - 1) / inner
    return np.column_stack([centre[0] + radii * np.cos(angles), centre[1] + radii * np.sin(angles)])
