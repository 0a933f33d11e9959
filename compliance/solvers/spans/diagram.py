"""The moment diagram of a simply supported span, for many rows at once."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port

SUPPORTS = ("pinned", "cantilever", "propped", "fixed")
PINNED, CANTILEVER, PROPPED, FIXED = range(4)
LOADING_PORTS = {
    "length": Port("Length of the member", "m"),
    "M_base": Port("Moment at the base", "kNm"),
    "M_top": Port("Moment at the top", "kNm"),
    "q": Port("Distributed load", "kN/m"),
    "q_top": Port("Distributed load at the top, where it varies", "kN/m", optional=True),
    "forces": Port("Point loads", "kN", optional=True, listed=True),
    "positions": Port("Their distances from the base", "m", optional=True, listed=True),
    "moments": Port("Point moments", "kNm", optional=True, listed=True),
    "moments_at": Port("Their distances from the base", "m", optional=True, listed=True),
    "ends": Port("Supports: a cantilever's point moments are positive where they hog", choices=SUPPORTS, optional=True),
}
UNIFORM_LOADING_PORTS = {name: port for name, port in LOADING_PORTS.items() if name not in ("q_top", "ends")}
STRETCH_PORTS = {
    "start": Port("Start of the stretch", "m", optional=True),
    "end": Port("End of the stretch", "m", optional=True),
}
# Positions closer than this share of the length are the same.
SAME = 1e-9
# A station stands this share of the length above each step, for the forces on that side.
ABOVE = 1e-7


@dataclass(frozen=True)
class Diagram:
    """Sagging is positive. Point loads have the shape (items, rows), in order along the span, padded with zeros.

    The moment drops by a couple at its position. A point that lies on one is taken before it.
    """

    length: Floats
    M_start: Floats
    M_end: Floats
    q: Floats  # at the start
    forces: Floats
    positions: Floats
    rise: Floats  # of the distributed load, from the start to the end
    couples: Floats  # at the same positions

    @classmethod
    def of(
        cls,
        length: Floats,
        M_base: Floats,
        M_top: Floats,
        q: Floats,
        forces: Floats,
        positions: Floats,
        q_top: Floats | None = None,
        moments: Floats | None = None,
        moments_at: Floats | None = None,
        ends: Floats | None = None,
    ) -> "Diagram":
        """Loads at one place become one. At an end, a force is left to the support, and a moment joins the end's."""
        rise = np.zeros(len(length)) if q_top is None else np.where(np.isnan(q_top), 0.0, q_top - q)
        if moments is None or moments_at is None or not (np.abs(moments) > 0).any():
            positions, (forces,) = inner_points(length, positions, forces[None])
            return cls(length, M_base, M_top, q, forces, positions, rise, np.broadcast_to(0.0, forces.shape))
        moments = moments if ends is None else np.where(ends == CANTILEVER, -moments, moments)
        at_base, at_top = at_the_ends(length, moments_at, moments)
        both = np.stack([np.vstack([forces, 0 * moments]), np.vstack([0 * forces, moments])])
        positions, (forces, couples) = inner_points(length, np.vstack([positions, moments_at]), both)
        return cls(length, M_base - at_base, M_top + at_top, q, forces, positions, rise, couples)

    def rows(self, chosen: NDArray[Any] | slice) -> "Diagram":
        ends = (self.length, self.M_start, self.M_end, self.q)
        forces, couples, positions = (each[:, chosen] for each in (self.forces, self.couples, self.positions))
        used = forces.any(axis=1) | couples.any(axis=1)
        length, M_start, M_end, q = (each[chosen] for each in ends)
        return Diagram(length, M_start, M_end, q, forces[used], positions[used], self.rise[chosen], couples[used])

    @cached_property
    def stepped(self) -> bool:
        return bool(self.couples.any())

    @cached_property
    def varies(self) -> bool:
        return bool(self.rise.any())

    @property
    def distributed(self) -> NDArray[np.bool_]:
        return np.asarray((self.q != 0) | (self.rise != 0))

    @property
    def loaded(self) -> NDArray[np.bool_]:
        """Whether anything acts between the ends."""
        return np.asarray(self.distributed | self.forces.any(axis=0) | self.couples.any(axis=0))

    def load_at(self, x: Floats) -> Floats:
        return self.q + self.rise * x / self.length if self.varies else self.q

    def _load_before(self, x: Floats) -> Floats:
        """The distributed load's resultant up to x."""
        return x * self.load_at(x / 2)

    def between(self, start: Floats, end: Floats) -> "Diagram":
        """The same moments, as a span of their own. NaN stands for the member's end."""
        start, end = np.where(np.isnan(start), 0.0, start), np.where(np.isnan(end), self.length, end)
        if not start.any() and (end == self.length).all():
            return self
        length = np.where(end > start, end - start, np.nan)
        ends, at = (self.moment(start), self.moment(end)), self.positions - start
        couples = np.where(at < (1 - SAME) * length, self.couples, 0.0) if self.stepped else None
        return Diagram.of(length, *ends, self.load_at(start), self.forces, at, self.load_at(end), couples, at)

    @cached_property
    def first_shear(self) -> Floats:
        from_loads: Floats = (self.forces * (self.length - self.positions) + self.couples).sum(axis=0)
        return (self.M_end - self.M_start + from_loads) / self.length + self.load_at(self.length / 3) * self.length / 2

    def moment(self, x: Floats) -> Floats:
        """Written so that the end moments come back exactly."""
        share, rest = x / self.length, self.length - x
        q = self.load_at((self.length + x) / 3) if self.varies else self.q
        moment: Floats = self.M_start + (self.M_end - self.M_start) * share + q * x * rest / 2
        for force, at in zip(self.forces, self.positions, strict=True):
            moment += force * np.minimum(share * (self.length - at), at * rest / self.length)
        if self.stepped:
            for couple, at in zip(self.couples, self.positions, strict=True):
                moment += couple * (share - (x > at + SAME * self.length))
        return moment

    def shears(self, x: Floats) -> tuple[Floats, Floats]:
        """Just before and just after x."""
        before = self.first_shear - self._load_before(x)
        after, margin = before.copy(), SAME * self.length
        for force, at in zip(self.forces, self.positions, strict=True):
            before -= force * (at < x - margin)
            after -= force * (at <= x + margin)
        return before, after

    @cached_property
    def pieces(self) -> "Pieces":
        nothing = np.zeros((1, len(self.length)))
        starts, ends = np.vstack([nothing, self.positions]), np.vstack([self.positions, self.length])
        shear = self.first_shear - np.vstack([nothing, _running_sum(self.forces)]) - self._load_before(starts)
        size = ends - starts
        last_shear = shear - self.load_at((starts + ends) / 2) * size
        gain = (shear - self.load_at(starts + size / 3) * size / 2) * size
        gain[:-1] -= self.couples
        return Pieces(starts, ends, shear, last_shear, self.M_start + _running_sum(gain) - gain)

    @cached_property
    def largest_shear(self) -> Floats:
        """A load that changes its sign has one more extreme there."""
        if not self.varies:
            return self.pieces.largest_shear
        unloaded = np.clip(-self.q / np.where(self.rise == 0, np.inf, self.rise), 0, 1) * self.length
        inside = (unloaded > 0) & (unloaded < self.length)
        return np.asarray(np.maximum(self.pieces.largest_shear, np.abs(self.shears(unloaded)[0]) * inside))

    @cached_property
    def turning_points(self) -> tuple[Floats, Floats]:
        """Positions and moments, padded with NaN, where the shear changes sign inside the span."""
        each = self.pieces
        noise = SAME * each.largest_shear
        if self.varies:
            places = [each.starts + run for run in self._runs_to_no_shear()]
            moments = [self.moment(x) for x in places]
        else:
            crosses = (each.shear * each.last_shear < 0) & (np.minimum(abs(each.shear), abs(each.last_shear)) > noise)
            run = each.shear / np.where(crosses, self.q, np.nan)
            places, moments = [each.starts + run], [each.moment + each.shear * run / 2]
        before, after = each.last_shear[:-1], each.shear[1:]
        turns = (np.minimum(before, after) <= noise) & (np.maximum(before, after) >= -noise) & (self.forces != 0)
        positions = np.vstack([*places, np.where(turns, self.positions, np.nan)])
        return positions, np.vstack([*moments, np.where(turns, each.moment[1:], np.nan)])

    def _runs_to_no_shear(self) -> list[Floats]:
        """From the start of each piece, under a load that varies: the two roots of a parabola, or NaN."""
        each, slope, margin = self.pieces, self.rise / self.length, SAME * self.length
        q = self.load_at(each.starts)
        with np.errstate(all="ignore"):
            half = (q + np.copysign(np.sqrt(q**2 + 2 * slope * each.shear), q)) / 2
            roots = (each.shear / half, -2 * half / slope)
        return [np.where((run > margin) & (run < each.ends - each.starts - margin), run, np.nan) for run in roots]

    @cached_property
    def span_extreme(self) -> tuple[Floats, Floats]:
        """Position and moment of the largest turning point, or of the middle where there is none."""
        position, moment = self.length / 2, self.moment(self.length / 2)
        if len(self.forces) or self.distributed.any():
            largest = np.full(len(position), -1.0)
            for at, turning in zip(*self.turning_points, strict=True):
                larger = np.flatnonzero(np.abs(turning) > largest)
                position[larger], moment[larger] = at[larger], turning[larger]
                largest = np.fmax(largest, np.abs(turning))
        return position, moment

    @cached_property
    def largest_moment(self) -> Floats:
        largest = np.maximum(np.maximum(np.abs(self.M_start), np.abs(self.M_end)), np.abs(self.span_extreme[1]))
        if self.stepped:
            after = self.pieces.moment[1:]
            largest = np.maximum(largest, np.maximum(np.abs(after), np.abs(after + self.couples)).max(axis=0))
        return np.asarray(largest)

    def moments_at_cells(self, count: int) -> Floats:
        """At the middles of equal cells, as (count, rows). The work does not grow with cells times loads."""
        share = (np.arange(count) + 0.5) / count
        terms = np.stack([self.M_start, self.first_shear * self.length, -self.q * self.length**2 / 2])
        moments: Floats = np.vander(share, 3, increasing=True) @ terms
        if self.varies:
            moments -= np.outer(share**3, self.rise * self.length**2 / 6)
        if len(self.forces):
            # A load adds a ramp, whose second differences fall on the two cells after it.
            rows = len(self.length)
            place = np.nan_to_num(self.positions / self.length) * count - 0.5
            cell, kink = np.ceil(place), self.forces * self.length / count
            index = (cell.astype(np.intp) * rows + np.arange(rows)).ravel()
            first = kink * (cell - place)
            weights = np.concatenate([first.ravel(), (kink - first).ravel()])
            ramps = np.bincount(np.concatenate([index, index + rows]), weights, (count + 2) * rows).reshape(-1, rows)
            moments -= _running_sum(_running_sum(np.asarray(ramps[:count], np.float64)))
        if self.stepped:
            # The cell that holds a step takes its mean.
            for couple, at in zip(self.couples, self.positions, strict=True):
                moments -= couple * np.clip((share[:, None] - at / self.length) * count + 0.5, 0, 1)
        return moments

    def squares_at_cells(self, count: int) -> Floats:
        """The mean square of the moment in each cell, which at a step is more than the square of its mean."""
        squares = self.moments_at_cells(count) ** 2
        if self.stepped:
            for couple, at in zip(self.couples, self.positions, strict=True):
                before = np.clip(at / self.length * count - np.arange(count)[:, None], 0, 1)
                squares += couple**2 * before * (1 - before)
        return squares


@dataclass(frozen=True)
class Pieces:
    """The stretches between point loads, as (pieces, rows). `shear` and `moment` are at their starts."""

    starts: Floats
    ends: Floats
    shear: Floats
    last_shear: Floats
    moment: Floats

    @cached_property
    def largest_shear(self) -> Floats:
        largest: Floats = np.maximum(np.abs(self.shear), np.abs(self.last_shear)).max(axis=0)
        return largest


def _running_sum(values: Floats) -> Floats:
    """Down the first axis. With many rows this is several times as fast as `cumsum`."""
    if len(values) > values.shape[1]:
        return values.cumsum(axis=0)
    total = values.copy()
    for item in range(1, len(total)):
        total[item] += total[item - 1]
    return total


def inner_points(length: Floats, positions: Floats, loads: Floats) -> tuple[Floats, Floats]:
    """The loads between the ends, as (kinds, items, rows): in order, one to a place, and padded with zeros."""
    inside = (np.abs(loads) > 0).any(axis=0) & (positions > SAME * length) & (positions < (1 - SAME) * length)
    if not inside.any():
        return np.empty((0, len(length))), np.empty((len(loads), 0, len(length)))
    loads, positions = np.where(inside, loads, 0.0), np.where(inside, positions, length)
    if (positions[1:] < positions[:-1]).any():
        order = np.argsort(positions, axis=0)
        loads, positions = np.take_along_axis(loads, order[None], 1), np.take_along_axis(positions, order, 0)
    items = int(inside.sum(axis=0).max())
    for item in range(1, items):
        moved = np.where(positions[item] - positions[item - 1] <= SAME * length, loads[:, item - 1], 0.0)
        loads[:, item - 1] -= moved
        loads[:, item] += moved
    return positions[:items], loads[:, :items]


def at_the_ends(length: Floats, positions: Floats, loads: Floats) -> Floats:
    """The sum of the loads at the base, and that at the top."""
    ends = np.array([0 * length, length])[:, None]
    return np.asarray(np.where(np.abs(positions - ends) <= SAME * length, np.nan_to_num(loads), 0.0).sum(axis=1))


def distinct(positions: Floats, length: Floats) -> Floats:
    """Each row's positions once, in order, padded with NaN."""
    positions = np.sort(positions, axis=0)
    positions[1:][np.diff(positions, axis=0) <= SAME * length] = np.nan
    return positions[~np.isnan(positions).all(axis=1)]
