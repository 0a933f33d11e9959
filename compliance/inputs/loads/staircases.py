"""The axial force of a force table, as stretches of constant force that bound it.

Arrays are (stations, loads), and compression is positive. Each interval is two *pieces*, for a step inside it.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.engine.batch import Columns
from compliance.engine.rows import Mask
from compliance.inputs.loads.diagrams import Floats, packed
from compliance.inputs.loads.steps import HAIR, MOST_STEPS, misfits_by_order

# Shares of the largest force. A lesser step is not worth solving for, and a gradual change is cut up by the second.
_LEAST_STEP, _TREAD = 0.01, 0.1
_LEAST_FORCE = 100.0


def least_step(peak: Floats) -> Floats:
    return np.maximum(_LEAST_STEP * peak, _LEAST_FORCE)


@dataclass(frozen=True)
class Staircase:
    """The least and the greatest force in each piece, and the positions between the pieces."""

    low: Floats
    high: Floats
    at: Floats

    def columns(self, forces: Floats, loads: Mask) -> Columns:
        """The keys of a typed load that has these forces in its pieces."""
        top, steps = forces[-1, loads], -np.diff(forces[:, loads], axis=0)
        steps, at = packed(steps != 0, steps, self.at[:, loads])
        ends = {"compression": np.maximum(top, 0.0), "tension": np.maximum(-top, 0.0)}
        return ends | {"Fx": steps * 0.0, "Fx.force": steps, "Fx.at": at}


@dataclass(frozen=True)
class AxialStations:
    """At each distinct position, the extremes of the rows that stand there."""

    x: Floats
    low: Floats
    high: Floats
    length: Floats
    whole: Mask  # the outer stations are the member's ends
    graded: Mask  # a change between stations is followed too

    @cached_property
    def peak(self) -> Floats:
        return np.asarray(np.maximum(self.high.max(axis=0), -self.low.min(axis=0)))

    @cached_property
    def hairs(self) -> Mask:
        """The short intervals that hold a step."""
        gap = np.maximum(self.low[1:] - self.high[:-1], self.low[:-1] - self.high[1:])
        return np.asarray((np.diff(self.x, axis=0) <= HAIR * self.length) & (gap > least_step(self.peak)))

    @cached_property
    def ordered(self) -> tuple[Mask, Floats, Floats]:
        """The stations with a step whose sense can be told, and the forces below and above those."""
        sides, size, h = np.array([self.high, self.low]), self.high - self.low, np.diff(self.x, axis=0)
        doubled = size > least_step(self.peak)
        if not doubled.any():
            return doubled, self.low, self.high
        found = misfits_by_order(np.moveaxis(np.abs(sides[None, :, 1:] - sides[::-1, None, :-1]), 2, 0))
        below, above = np.where(found[:, 1] < found[:, 0], sides[::-1], sides)
        # A gradual change that is as large as the step could hide its sense.
        change = np.abs(below[1:] - above[:-1]) * ~self.hairs
        change = np.pad(np.maximum(change, change.sum(axis=0) * h / self.length), ((1, 1), (0, 0)))
        told = (
            doubled & (np.abs(found[:, 0] - found[:, 1]) > size / 2) & (np.maximum(change[:-1], change[1:]) < size / 2)
        )
        told[[0, -1]] &= self.whole
        return told, below, above

    @cached_property
    def ends(self) -> tuple[Floats, Floats]:
        """The least and the greatest force at the start and at the end of each interval: (2, intervals, loads)."""
        told, below, above = self.ordered
        low, high = (
            np.array([np.where(told, above, each)[:-1], np.where(told, below, each)[1:]])
            for each in (self.low, self.high)
        )
        return low, high

    @cached_property
    def change(self) -> Floats:
        """In each interval that is followed, in treads."""
        low, high = self.ends
        return np.asarray((high.max(axis=0) - low.min(axis=0)) * (self.graded & ~self.hairs) / (_TREAD * self.peak))

    @cached_property
    def open(self) -> Mask:
        """The intervals that are so long, for the change in them, that its place matters."""
        return np.asarray(self.change * np.diff(self.x, axis=0) > self.length / 2)

    def staircase(self, share: float | None = None) -> Staircase:
        """With `share`, the force in each open interval steps at that share of its length."""
        (low, high), x = self.ends, self.x
        split = self.hairs if share is None else self.hairs | self.open
        low, high = np.where(split, low, low.min(axis=0)), np.where(split, high, high.max(axis=0))
        # The pieces with which a stretch starts.
        starts = np.array([self.ordered[0][:-1] | (self.change > 1), split])
        treads = np.floor(self.change.cumsum(axis=0) - self.change)
        starts[0, 1:] |= treads[1:] > treads[:-1]
        starts[0, 0] = False
        starts &= starts.sum(axis=(0, 1)) <= MOST_STEPS
        starts[0, 0] = True
        at = np.array([x[:-1], x[:-1] + np.where(self.hairs, 0.5, share or 0.5) * np.diff(x, axis=0)])
        # Transposed, the pieces run load by load, from the base.
        first, stretch = np.flatnonzero(starts.T), starts.T.cumsum().reshape(x.shape[1], -1).T - 1
        low, high = np.minimum.reduceat(low.T.ravel(), first), np.maximum.reduceat(high.T.ravel(), first)
        return Staircase(low[stretch], high[stretch], at.T.reshape(x.shape[1], -1).T[1:])
