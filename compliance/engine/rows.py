"""Sets of rows, and the values known on them. Most of the evaluator's time goes on choosing and moving rows."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.engine.batch import Indices
from compliance.rulebook.graph import Alternative
from compliance.solvers.registry import Floats

# Rows of a level, in rising order. None stands for all of them, and an array of one value for the same in each.
Rows = Indices | None
Mask = NDArray[np.bool_]
NO_ROWS: Indices = np.empty(0, np.intp)
NOTHING = np.full(1, np.nan)


def subset(rows: Rows, mask: Mask) -> Rows:
    count = np.count_nonzero(mask)
    if count == mask.size or not count:
        return rows if count else NO_ROWS
    chosen = mask.nonzero()[0]
    return chosen if rows is None else rows.take(chosen)


def split(rows: Rows, truth: Floats) -> tuple[Rows, Rows, Rows]:
    """The rows where a condition holds, where it does not, and where it has no value."""
    if truth.size == 1:
        only = truth.item()
        return rows if only == 1 else NO_ROWS, rows if only == 0 else NO_ROWS, NO_ROWS if only in (0, 1) else rows
    if (holds := subset(rows, truth == 1)) is rows:
        return rows, NO_ROWS, NO_ROWS
    return holds, subset(rows, truth == 0), subset(rows, np.isnan(truth))


def pick(values: Floats, rows: Rows) -> Floats:
    # The rows are known to lie within the array, and "clip" spares the test of each.
    return values if rows is None or values.shape[-1] == 1 else values.take(rows, axis=-1, mode="clip")


def collapsed(values: Floats) -> Floats:
    """One value, if every row has the same. All that follows from it then costs next to nothing."""
    if values.ndim > 1 or values.size <= 1 or values[0] != values[-1]:
        return values
    bits = values.view(np.int64)
    return values[:1] if (bits == bits[0]).all() else values


def padded(lists: Floats, items: int) -> Floats:
    lists = np.atleast_2d(lists)
    return lists if len(lists) == items else np.vstack([lists, np.full((items - len(lists), lists.shape[1]), np.nan)])


class Lift(NamedTuple):
    """The rows of a higher level that some rows belong to, and for each of those rows, its place among them."""

    owners: Rows
    places: Rows

    @classmethod
    def of(cls, owner_of_each: Indices, size: int) -> "Lift":
        starts = first_of_each(owner_of_each)
        if len(starts) == size:
            return cls(None, None if len(owner_of_each) == size else owner_of_each)
        if len(starts) == len(owner_of_each):
            return cls(owner_of_each, None)
        owners, places = owner_of_each.take(starts), np.empty(size, np.intp)
        places[owners] = np.arange(len(owners))
        return cls(owners, places.take(owner_of_each))

    def spread(self, values: Floats) -> Floats:
        return values if self.places is None else pick(collapsed(values), self.places)


class Cell:
    """The rows of one value that are known so far, and how each was found.

    A value is mostly read on the very rows it was computed for, so its pieces are only joined when others are read.
    """

    def __init__(self, size: int) -> None:
        self.size = size
        self.derivations: list[tuple[Alternative | str, Rows]] = []
        self._complete = False
        self._done: Mask | None = None
        self._joined = NOTHING
        self._unmarked: list[Indices] = []
        self._unjoined: list[tuple[Indices, Floats]] = []
        self._latest: tuple[Rows, Floats] = (NO_ROWS, NOTHING)
        self._shared: Floats | None = None  # the value of all known rows, while they have but one

    def lacking(self, rows: Rows) -> Rows:
        if self._complete or rows is self._latest[0]:
            return NO_ROWS
        if self._latest[0] is NO_ROWS:
            return rows
        done = self.known()
        return NO_ROWS if self._complete else subset(rows, ~(done if rows is None else done.take(rows)))

    def store(self, rows: Rows, values: Floats) -> None:
        values = collapsed(values)
        first, shared = self._latest[0] is NO_ROWS, self._shared
        alike = values.shape == (1,) and (first or (shared is not None and shared.tobytes() == values.tobytes()))
        self._shared = values if alike else None
        self._latest = (rows, values)
        if rows is None:
            self._joined, self._complete = values, True
        else:
            self._unmarked.append(rows)
            self._unjoined.append((rows, values))

    def at(self, rows: Rows) -> Floats:
        """The values of rows that are known."""
        if self._shared is not None:
            return self._shared
        if rows is not self._latest[0]:
            self._latest = (rows, pick(self.values, rows))
        return self._latest[1]

    def known(self) -> Mask:
        if self._complete:
            return np.ones(self.size, bool)
        if self._done is None:
            self._done = np.zeros(self.size, bool)
        if self._unmarked:
            while self._unmarked:
                self._done[self._unmarked.pop()] = True
            self._complete = bool(self._done.all())
        return self._done

    @property
    def values(self) -> Floats:
        """Of all rows, with NaN where none is known."""
        for rows, piece in self._unjoined:
            if self._joined is NOTHING:
                self._joined = np.full((*piece.shape[:-1], self.size), np.nan)
            if self._joined.ndim == piece.ndim == 1:
                self._joined[rows] = piece
            else:
                items = max(len(np.atleast_2d(each)) for each in (self._joined, piece))
                self._joined = padded(self._joined, items)
                self._joined[:, rows] = padded(piece, items)
        self._unjoined.clear()
        return self._joined


def first_of_each(owners: Indices) -> Indices:
    first = np.ones(len(owners), bool)
    np.not_equal(owners[1:], owners[:-1], out=first[1:])
    return first.nonzero()[0]


def largest_of_each(values: Floats, owners: Indices) -> Indices:
    """For each run of equal owners, the position of its first largest value. One with no value goes before all."""
    starts = first_of_each(owners)
    if len(starts) == len(values):
        return starts
    best = np.repeat(np.maximum.reduceat(values, starts), np.diff(starts, append=len(values)))
    candidates = np.flatnonzero((values == best) | np.isnan(values))
    return candidates[first_of_each(owners[candidates])]
