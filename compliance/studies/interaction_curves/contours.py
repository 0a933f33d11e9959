"""Finds the passing part of a rectangle on a grid that is refined wherever the verdict changes.

Nothing is assumed of its shape, so steps, holes and islands show, down to the size of the first grid.
"""

from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np

from compliance.engine.rows import Mask
from compliance.results.checks import Verdict
from compliance.results.interactions import Point, Region
from compliance.solvers.registry import Floats

PASS, FAIL, INCOMPLETE = 0, 1, 2
# From points, one a row, to the verdict and the utilisation of each.
Judge = Callable[[Floats], tuple[Floats, Floats]]
Knot = tuple[int, int]

_FIRST_CELLS, _HALVINGS = 12, 3
_CELLS = _FIRST_CELLS * 2**_HALVINGS
# A crossing is placed just short of a utilisation of 1, so that the trial there nearly always passes.
_AIM = 0.9995


def region(label: str, judge: Judge, reach: Floats) -> Region:
    verdicts, utilisations = _survey(judge, reach)
    size = reach / _CELLS
    rings = [
        [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)] for i, j in np.argwhere(_mixed(verdicts == PASS)).tolist()
    ]
    sides = {side for ring in rings for _, side in _walk(ring, verdicts) if side}
    crossings = _crossings(judge, sorted(sides), verdicts, utilisations, size)
    edges: dict[Verdict, list[tuple[Point, Point]]] = {"fail": [], "incomplete": []}
    passing = list(_blocks(verdicts == PASS, size))
    for ring in rings:
        steps = list(_walk(ring, verdicts))
        # A cell with two passing corners that face each other is left out: its middle was not tried.
        if len(cuts := [side for _, side in steps if side]) == 2:
            passing.append(tuple(crossings[side] if side else _point(knot * size) for knot, side in steps))
            fails = all(verdicts[outer] == FAIL for _, outer in cuts)
            edges["fail" if fails else "incomplete"].append((crossings[cuts[0]], crossings[cuts[1]]))
    lines = {verdict: tuple(own) for verdict, own in edges.items()}
    return Region(label, lines, tuple(passing), tuple(_blocks(verdicts == INCOMPLETE, size)))


def _survey(judge: Judge, reach: Floats) -> tuple[Floats, Floats]:
    """A knot that is not tried lies between knots that agree, and takes their verdict."""
    shape = (_CELLS + 1, _CELLS + 1)
    verdicts, utilisations, tried = np.zeros(shape), np.full(shape, np.nan), np.zeros(shape, bool)

    def attempt(wanted: Mask) -> bool:
        if not (new := wanted & ~tried).any():
            return False
        verdicts[new], utilisations[new] = judge(np.argwhere(new) * reach / _CELLS)
        tried[new] = True
        return True

    step, wanted = 2**_HALVINGS, np.zeros(shape, bool)
    wanted[::step, ::step] = True
    attempt(wanted)
    while step > 1:
        coarse, step = verdicts[::step, ::step].copy(), step // 2
        verdicts[::step, ::step] = _doubled(coarse)[:-1, :-1]
        wanted[::step, ::step] = _corners(_doubled(_mixed(coarse)))
        attempt(wanted)
    # The boundary may have entered a cell whose corners agreed.
    while attempt(_corners(_mixed(verdicts))):
        pass
    return verdicts, utilisations


def _doubled(grid: np.ndarray) -> np.ndarray:
    return grid.repeat(2, axis=0).repeat(2, axis=1)


def _mixed(knots: np.ndarray) -> Mask:
    first = knots[:-1, :-1]
    return np.asarray((first != knots[1:, :-1]) | (first != knots[:-1, 1:]) | (first != knots[1:, 1:]))


def _corners(cells: Mask) -> Mask:
    padded = np.pad(cells, 1)
    return padded[:-1, :-1] | padded[1:, :-1] | padded[:-1, 1:] | padded[1:, 1:]


def _walk(ring: list[Knot], verdicts: Floats) -> Iterator[tuple[Knot, tuple[Knot, Knot] | None]]:
    """Round a cell: each passing corner, and each side from a passing corner to another."""
    for here, there in zip(ring, [*ring[1:], ring[0]], strict=True):
        if passes := verdicts[here] == PASS:
            yield here, None
        if passes != (verdicts[there] == PASS):
            yield here, (here, there) if passes else (there, here)


def _crossings(
    judge: Judge, sides: list[tuple[Knot, Knot]], verdicts: Floats, utilisations: Floats, size: Floats
) -> dict[tuple[Knot, Knot], Point]:
    """Where the utilisation should reach 1, if a trial there passes. Otherwise the passing corner."""
    if not sides:
        return {}
    inner, outer = np.array(sides).transpose(1, 0, 2)
    low, high = utilisations[*inner.T], utilisations[*outer.T]
    with np.errstate(all="ignore"):
        share = np.where(verdicts[*outer.T] == FAIL, np.clip((_AIM - low) / (high - low), 0, 1), 0)
    guesses = (inner + share[:, None] * (outer - inner)) * size
    points = np.where((judge(guesses)[0] == PASS)[:, None], guesses, inner * size)
    return dict(zip(sides, map(_point, points), strict=True))


def _blocks(knots: Mask, size: Floats) -> Iterator[tuple[Point, ...]]:
    """The cells whose corners all hold, joined into strips."""
    for j, row in enumerate((knots[:-1, :-1] & ~_mixed(knots)).T.tolist()):
        start = 0
        for holds, run in groupby(row):
            end = start + len(list(run))
            if holds:
                yield tuple(_point(each * size) for each in ((start, j), (end, j), (end, j + 1), (start, j + 1)))
            start = end


def _point(pair: Floats) -> Point:
    return float(pair[0]), float(pair[1])
