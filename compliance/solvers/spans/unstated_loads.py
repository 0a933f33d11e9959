"""The diagrams that a span may really have, where its stated shear is more than its stated moments explain."""

from collections.abc import Iterator

import numpy as np

from compliance.solvers.registry import Floats
from compliance.solvers.spans.diagram import Diagram

_SHARES = np.linspace(-1, 1, 9)
_HALVINGS = 16


def with_unstated_load(stated: Diagram, V: Floats) -> Iterator[Diagram]:
    """Under the uniform load and the central one that add the shear V, each either way, with the stated peak."""
    peak, length = stated.largest_moment, stated.length
    q, force = np.minimum(2 * V / length, 16 * peak / length**2), np.minimum(2 * V, 4 * peak / length)
    for sign in (1, -1):
        yield _fitted(stated, sign * q, 0 * force)
        yield _fitted(stated, 0 * q, sign * force)


def _fitted(stated: Diagram, q: Floats, force: Floats) -> Diagram:
    """With as much of the stated diagram as its peak leaves room for."""

    def mixed(share: Floats, scale: Floats | float = 1.0) -> Diagram:
        ends = (scale * share * each for each in (stated.M_start, stated.M_end))
        first, last = (scale * (share * each + q) for each in (stated.q, stated.q + stated.rise))
        forces = scale * np.vstack([share * stated.forces, force])
        positions = np.vstack([stated.positions, stated.length / 2])
        couples = (scale * share * stated.couples, stated.positions)
        return Diagram.of(stated.length, next(ends), next(ends), first, forces, positions, last, *couples)

    peak, high = stated.largest_moment * (1 + 1e-9), np.ones(len(q))
    low = _SHARES[np.argmin([mixed(share * high).largest_moment for share in _SHARES], axis=0)]
    for _ in range(_HALVINGS):
        fits = mixed(middle := (low + high) / 2).largest_moment <= peak
        low, high = np.where(fits, middle, low), np.where(fits, high, middle)
    found = mixed(low).largest_moment
    return mixed(low, np.divide(peak, found, out=np.ones(len(q)), where=found > peak))
