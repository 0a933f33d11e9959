"""A shell model in oblique view, with its faces coloured by a value."""

from dataclasses import dataclass
from html import escape
from itertools import groupby

import numpy as np

from compliance.report.typesetting.numbers import significant
from compliance.results.shells import ShellPicture
from compliance.solvers.registry import Floats

_WIDTH, _LEGEND = 480, 26  # pt
_GRID = 4  # coordinates are whole numbers, so many to a point
# Each is darker than the last, so that the order survives a grey print.
_COLOURS = ("#fdf3c4", "#fbd87f", "#f7b05a", "#ee7f46", "#d8503f", "#ab2c4b", "#741a52", "#3b0f45")
_RISE, _RUN = 0.45, 0.35  # on the page, for a unit into it
_HEIGHT = 0.2  # of the length
_MOVEMENT = 0.25  # of the height
_LAYERS = 200


@dataclass(frozen=True)
class Drawn:
    svg: str
    widened: int  # the factor on the cross-section


def shell_picture(picture: ShellPicture) -> Drawn:
    length, up, into = np.ptp(picture.faces.reshape(-1, 3), axis=0)
    widened = max(int(_HEIGHT * length / (up + _RISE * into)), 1)
    faces, bars = (each * (1, widened, widened) for each in (picture.faces, picture.bars))
    if picture.moved_faces is not None and picture.moved_bars is not None:
        size = _MOVEMENT * widened * (up + _RISE * into)
        faces, bars = faces + size * picture.moved_faces, bars + size * picture.moved_bars
    faces, bars = _projected(faces), _projected(bars)
    corner, extent = faces.min(axis=(0, 1)), np.ptp(faces.reshape(-1, 2), axis=0)
    scale = _GRID * (_WIDTH - 2) / extent[0]
    paths = [*(_path(each, corner, scale) + "z" for each in faces), *(_path(each, corner, scale) for each in bars)]
    top = float(picture.values.max())
    shades = [
        *np.minimum(picture.values / top * len(_COLOURS), len(_COLOURS) - 1).astype(int).tolist(),
        *[-1] * len(bars),
    ]
    # The member is prismatic, so a place in its cross-section tells what hides what.
    places = np.vstack([picture.faces.mean(axis=1), picture.bars.mean(axis=1)])
    nearness = _RISE * places[:, 1] - places[:, 2]
    layers = ((nearness - nearness.min()) / np.ptp(nearness) * _LAYERS).round().tolist()
    drawn = [
        f'<path d="{"".join(each[2] for each in own)}" '
        + (f'fill="{_COLOURS[shade]}"/>' if shade >= 0 else f'fill="none" stroke="#333" stroke-width="{_GRID}"/>')
        for (_, shade), own in groupby(sorted(zip(layers, shades, paths, strict=True)), key=lambda each: each[:2])
    ]
    height = round(extent[1] * scale / _GRID) + 2
    svg = (
        f'<svg role="img" aria-label="{escape(picture.title)}" width="{_WIDTH}pt" height="{height + _LEGEND}pt" '
        f'viewBox="-1 -1 {_WIDTH} {height + _LEGEND}" font-family="Liberation Sans, Arial, sans-serif" font-size="7">'
        f'<g transform="scale({1 / _GRID})" stroke="#555" stroke-width="0.25" stroke-linejoin="round">'
        f"{''.join(drawn)}</g>{_legend(top, picture.unit, height + 4)}</svg>"
    )
    return Drawn(svg, widened)


def _projected(points: Floats) -> Floats:
    along, up, into = np.moveaxis(points, -1, 0)
    return np.stack([along + _RUN * into, -up - _RISE * into], axis=-1)


def _path(points: Floats, corner: Floats, scale: float) -> str:
    steps = np.diff(((points - corner) * scale).round().astype(int), axis=0, prepend=0).tolist()
    return "M" + "l".join(f"{x} {y}" for x, y in steps)


def _legend(top: float, unit: str, level: float) -> str:
    step = 28
    left = (_WIDTH - step * len(_COLOURS)) / 2
    parts = [
        f'<rect x="{left + number * step:g}" y="{level}" width="{step}" height="7" fill="{colour}"/>'
        for number, colour in enumerate(_COLOURS)
    ]
    for number in range(0, len(_COLOURS) + 1, 2):
        text = f"{significant(top * number / len(_COLOURS), 3)} {unit * (number == len(_COLOURS))}".strip()
        parts.append(f'<text x="{left + number * step:g}" y="{level + 16}" text-anchor="middle">{text}</text>')
    return "".join(parts)
