"""Elastic lateral-torsional buckling on fork supports, for sections symmetric about the axis of bending.

With the lateral deflection eliminated, the twist t of a span of unit length makes this energy stationary:

    integral of (t'^2 + w t''^2 - k^2 m^2 t^2)  -  k (sum of the loads times their height times t^2)

Here w = E I_w / (G I_t L^2), m is the moment over its largest value, and k = M_cr L / sqrt(E I_z G I_t).
With t as a sine series scaled to unit stiffness, the beam is stable while I - k B - k^2 A is positive definite.
"""

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.diagram import LOADING_PORTS, STRETCH_PORTS, Diagram
from compliance.solvers.spans.unstated_loads import with_unstated_load

TWIST_PORTS = {
    "E": Port("Modulus of elasticity", "MPa"),
    "G": Port("Shear modulus", "MPa"),
    "I_t": Port("Torsion constant", "mm4"),
    "I_w": Port("Warping constant", "mm6"),
}
_BEAM_PORTS = {**LOADING_PORTS, **STRETCH_PORTS, "L": Port("Length between the restraints", "m"), **TWIST_PORTS}
HEIGHT_PORTS = {
    "I_z": Port("Second moment of area about z", "mm4"),
    "z_g": Port("Height of the load above the shear centre", "mm"),
}
_METHOD = (
    "Lowest buckling load of the segment by the Ritz method, with the twist as a sine series. The ends are held "
    "against lateral movement and twist, and free to warp and to turn on plan."
)
# Sine terms, for loads at the shear centre and away from it. Warping stiffness smooths the twist, so that fewer do.
_WARPING_BANDS = (0.001, 0.02)
_TERMS = np.array([[8, 8, 6], [24, 14, 8]])
# A high factor means that a short part of the span buckles. The terms are then doubled, until they reach these.
_TERMS_PER_FACTOR = 2.5
_MOST_TERMS = np.array([64, 28, 14])
_CELLS = 48  # of the midpoint rule
_CELLS_FOR_SEVERAL_LOADS = 192
_WARPING_RANGE = (1e-12, 1e4)
_TOLERANCE = 2e-4
_POWER_STEPS = 5
_MATRIX_ENTRIES = 100_000  # in one chunk of rows, which then stays in the cache


@solver(_METHOD, _BEAM_PORTS, {"C_1": Port("Critical moment over that under uniform bending")})
def moment_gradient_factor(
    start: Floats, end: Floats, L: Floats, E: Floats, G: Floats, I_t: Floats, I_w: Floats, **loading: Floats
) -> dict[str, Floats]:
    diagram = Diagram.of(**loading).between(start, end)
    return {"C_1": _factor(diagram, E * I_w / (G * I_t * L**2), np.zeros(len(L)))}


@solver(
    _METHOD, _BEAM_PORTS | HEIGHT_PORTS, {"C_z": Port("Critical moment over that with the load at the shear centre")}
)
def load_height_factor(
    start: Floats,
    end: Floats,
    L: Floats,
    E: Floats,
    G: Floats,
    I_t: Floats,
    I_w: Floats,
    I_z: Floats,
    z_g: Floats,
    **loading: Floats,
) -> dict[str, Floats]:
    diagram = Diagram.of(**loading).between(start, end)
    warping, height = _warping_and_height(L, E, G, I_t, I_w, I_z, z_g)
    return {"C_z": _factor(diagram, warping, height) / _factor(diagram, warping, np.zeros(len(L)))}


@solver(
    "The lowest buckling load under a uniform or a central load, either way, that adds this shear and keeps the "
    "member's largest moment. Otherwise as for C_1.",
    {**_BEAM_PORTS, **HEIGHT_PORTS, "V": Port("Shear that the stated moments do not explain", "kN")},
    {"C_V": Port("The segment's stated moment at buckling, over the critical moment under uniform bending")},
)
def unstated_load_factor(start: Floats, end: Floats, V: Floats, **given: Floats) -> dict[str, Floats]:
    stated = Diagram.of(**{name: given.pop(name) for name in LOADING_PORTS if name in given})
    warping, height = _warping_and_height(**given)
    own, found = stated.between(start, end).largest_moment, np.full(len(V), np.inf)
    for whole in with_unstated_load(stated, V):
        span = whole.between(start, end)
        share = np.divide(own, span.largest_moment, out=np.full(len(V), np.inf), where=own * span.largest_moment > 0)
        found = np.minimum(found, _factor(span, warping, height) * share)
    return {"C_V": found}


def _warping_and_height(
    L: Floats, E: Floats, G: Floats, I_t: Floats, I_w: Floats, I_z: Floats, z_g: Floats
) -> tuple[Floats, Floats]:
    warping = E * I_w / (G * I_t * L**2)
    # Beyond the range of w only the ratio of the height to the warping stiffness matters.
    return warping, z_g / L * np.sqrt(E * I_z / (G * I_t) / np.maximum(warping / _WARPING_RANGE[1], 1))


def _factor(diagram: Diagram, warping: Floats, height: Floats) -> Floats:
    """The critical moment over that under uniform bending. `height` is z_g sqrt(E I_z / (G I_t)) / L."""
    warping = np.clip(warping, *_WARPING_RANGE)
    loads = np.count_nonzero(diagram.forces, axis=0) + 2 * np.count_nonzero(diagram.couples, axis=0)
    solvable = np.isfinite(diagram.largest_moment + warping + height)
    uniform = (diagram.largest_moment == 0) | ((diagram.M_start == diagram.M_end) & ~diagram.loaded)
    band = np.digitize(warping, _WARPING_BANDS)
    terms = _TERMS[(height != 0).astype(np.intp), band]
    factor, pending = np.where(solvable, 1.0, np.nan), solvable & ~uniform
    while pending.any():
        # Rows of one kind are solved together. None, one and several loads need different work.
        kinds = np.where(pending, 3 * terms + np.minimum(loads, 2), 0)
        for kind in np.flatnonzero(np.bincount(kinds[pending])):
            rows = np.flatnonzero(kinds == kind)
            factor[rows] = _solve(diagram.rows(rows), warping[rows], height[rows], int(terms[rows[0]]))
        pending &= (terms < _TERMS_PER_FACTOR * factor) & (terms < _MOST_TERMS[band])
        terms = 2 * terms
    return factor


def _solve(diagram: Diagram, warping: Floats, height: Floats, terms: int) -> Floats:
    loads = int(np.count_nonzero(diagram.forces, axis=0).max())
    cells = max(_CELLS_FOR_SEVERAL_LOADS if loads > 1 or diagram.stepped else _CELLS, 6 * terms)
    step = max(_MATRIX_ENTRIES // (terms + loads * bool(height.any())) ** 2, 1)
    chunks = (slice(first, first + step) for first in range(0, len(height), step))
    found = [_critical(*_matrices(diagram.rows(rows), warping[rows], height[rows], terms, cells)) for rows in chunks]
    factor: Floats = np.concatenate(found) / (np.pi * np.sqrt(1 + np.pi**2 * warping))
    return factor


def _matrices(diagram: Diagram, warping: Floats, height: Floats, terms: int, cells: int) -> tuple[Floats, Floats]:
    """A and B, as (terms, terms, rows)."""
    order = np.arange(1, terms + 1)
    wave = np.pi * order[:, None]
    scale = 1 / (wave * np.sqrt(1 + warping * wave**2))
    cosines = np.cos(np.pi * np.outer(np.arange(2 * terms + 1), (np.arange(cells) + 0.5) / cells)) / cells
    spectrum = cosines @ (diagram.squares_at_cells(cells) / diagram.largest_moment**2)
    bending = spectrum[abs(order[:, None] - order)] - spectrum[order[:, None] + order]
    bending *= scale[:, None] * scale
    if not height.any():
        return bending, np.zeros((terms, terms, 1))

    lever = height * diagram.length / diagram.largest_moment
    at = diagram.positions / diagram.length
    twist = np.sqrt(2) * np.sin(wave[:, None] * at) * scale[:, None]  # (terms, loads, rows)
    if len(at):
        twist = np.concatenate([twist, _kinks(at, warping, twist)])
        bending = np.pad(bending, ((0, len(at)), (0, len(at)), (0, 0)))
    lifting: Floats = np.einsum("ilr,jlr->ijr", twist * (diagram.forces * lever), twist)
    lifting[order - 1, order - 1] += diagram.load_at(diagram.length / 2) * diagram.length * lever * scale**2
    if diagram.varies:
        i, j = order[:, None], order
        ramp = np.where((i + j) % 2, -8 * i * j / np.pi**2 / np.maximum((i**2 - j**2) ** 2, 1), 0.0)
        lifting[:terms, :terms] += ramp[..., None] * scale[:, None] * scale * diagram.rise * diagram.length * lever
    return bending, lifting


def _kinks(at: Floats, warping: Floats, twist: Floats) -> Floats:
    """Further shapes, at the loads: the part of the exact twist under point torques that the sines leave out."""
    near, far = np.minimum(at[:, None], at), 1 - np.maximum(at[:, None], at)
    decay = 1 / np.sqrt(warping)
    ends = np.expm1(-2 * decay * near) * np.expm1(-2 * decay * far) / -np.expm1(-2 * decay)
    flexibility = near * far - np.exp(-decay * (1 - near - far)) * ends / (2 * decay)
    left_out = np.moveaxis(flexibility - np.einsum("ikr,ilr->klr", twist, twist), -1, 0)
    return np.linalg.cholesky(left_out + 1e-11 * np.eye(len(at))).T.astype(np.float64)


def _critical(bending: Floats, lifting: Floats) -> Floats:
    """The least k at which I - k B - k^2 A stops being positive definite, or up to `_TOLERANCE` less.

    Any shape gives a lower bound of 1 / k. Power iteration mostly makes it so close that one test proves it.
    """
    lifts = bool(lifting.any())
    shape = np.zeros(bending.shape[1:])
    shape[0] = 1
    bent, lifted = bending[0], lifting[0]
    low = _root(bent[0], lifted[0])
    for _ in range(_POWER_STEPS):
        shape = bent + low * lifted if lifts else bent
        shape = shape / np.sqrt(_dot(shape, shape))
        bent = np.einsum("ijr,jr->ir", bending, shape)
        if lifts:
            lifted = np.einsum("ijr,jr->ir", lifting, shape)
            low = _root(_dot(bent, shape), _dot(lifted, shape))
    if not lifts:
        low = np.sqrt(_dot(bent, shape))
    high = low * (1 + _TOLERANCE / 2)
    if len(rest := np.flatnonzero(~(_stable(bending, lifting, high) & (low > 0)))):
        high[rest] = _bisect(bending[..., rest], lifting[..., rest] if lifts else lifting, low[rest])
    return 1 / high


def _dot(a: Floats, b: Floats) -> Floats:
    product: Floats = np.einsum("ir,ir->r", a, b)
    return product


def _root(a: Floats, b: Floats) -> Floats:
    """1 / k for a single shape."""
    return (b + np.sqrt(b**2 + 4 * a)) / 2


def _bisect(bending: Floats, lifting: Floats, low: Floats) -> Floats:
    # Each single term gives a bound on one side, and the norms of the matrices give one on the other.
    diagonal = np.arange(len(bending))
    low = np.fmax(low, _root(bending[diagonal, diagonal], lifting[diagonal, diagonal]).max(axis=0))
    high = _root(*(np.sqrt(np.einsum("ijr,ijr->r", each, each)) for each in (bending, lifting)))
    low, high = np.where(low > 0, low, np.nan), np.where(low > 0, high, np.nan)
    # A row stops at its own tolerance, so that its result does not depend on the rows beside it.
    while (open_rows := high > low * (1 + _TOLERANCE)).any():
        trial = np.sqrt(low * high)
        stable = _stable(bending, lifting, trial)
        high, low = np.where(open_rows & stable, trial, high), np.where(open_rows & ~stable, trial, low)
    return high


def _stable(bending: Floats, lifting: Floats, inverse_k: Floats) -> NDArray[np.bool_]:
    matrix = -bending - inverse_k * lifting if lifting.any() else -bending
    diagonal = np.arange(len(bending))
    matrix[diagonal, diagonal] += inverse_k**2
    return _positive_definite(matrix)


def _positive_definite(matrix: Floats) -> NDArray[np.bool_]:
    """By elimination, which overwrites the upper triangle."""
    size = len(matrix)
    with np.errstate(all="ignore"):
        for pivot in range(size - 1):
            ratios = matrix[pivot, pivot + 1 :] / matrix[pivot, pivot]
            for row in range(pivot + 1, size):
                matrix[row, row:] -= ratios[row - pivot - 1] * matrix[pivot, row:]
    return np.asarray((np.diagonal(matrix) > 0).all(axis=1))
