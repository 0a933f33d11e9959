"""Critical moments and forces of a member however it is held: free at its top, or restrained on one flange."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from compliance.solvers.registry import Floats, Port, solver
from compliance.solvers.spans.critical_moment import HEIGHT_PORTS, TWIST_PORTS
from compliance.solvers.spans.diagram import LOADING_PORTS, SAME, STRETCH_PORTS, SUPPORTS, Diagram
from compliance.solvers.spans.thin_walled_beam import NEAR, SIDEWAYS, TWIST, Beam, Hold
from compliance.solvers.spans.unstated_loads import with_unstated_load


def _restraint_ports(name: str, what: str) -> dict[str, Port]:
    return {
        f"{name}_at": Port(f"Restraints of {what}", "m", optional=True, listed=True),
        f"{name}_spacing": Port(f"Spacing of the restraints of {what}", "m", optional=True),
    }


RESTRAINT_PORTS = {
    **_restraint_ports("both", "both flanges"),
    **_restraint_ports("top", "the top flange"),
    **_restraint_ports("bottom", "the bottom flange"),
    "top_along": Port("The top flange is held all along", flag=True, optional=True),
    "bottom_along": Port("The bottom flange is held all along", flag=True, optional=True),
}
_MEMBER_PORTS = {
    "length": LOADING_PORTS["length"],
    **TWIST_PORTS,
    "I_z": HEIGHT_PORTS["I_z"],
    "free_top": Port("The top is free to move sideways and to twist", flag=True, optional=True),
    "root_fixed": Port("The root is held against warping", flag=True, optional=True),
    "z_top": Port("Height of the top flange's restraints above the shear centre", "mm", optional=True),
    "z_bottom": Port("Height of the bottom flange's restraints", "mm", optional=True),
    **RESTRAINT_PORTS,
}
_METHOD = (
    "Lowest buckling load by cubic beam elements for the sideways displacement and the twist. Restraints are rigid, "
    "and the web does not distort. A spacing that does not divide the member is tried from each end and the middle."
)
# With less warping stiffness than this, a fixed root gains under 1 %, which the elements could not resolve.
_LEAST_WARPING = 0.004**2


@dataclass(frozen=True)
class _Member:
    """One row's arguments. NaN is one that is absent."""

    given: Mapping[str, Floats]

    def number(self, name: str, absent: float = 0.0) -> float:
        value = float(self.given.get(name, np.nan))
        return absent if np.isnan(value) else value

    @property
    def stretch(self) -> tuple[float, float]:
        start = self.number("start")
        return start, self.number("end", self.number("length")) - start

    def beams(self, along: tuple[Hold, ...] = ()) -> Iterator[Beam]:
        """One for each way in which the spaced restraints may lie."""
        (start, size), EI = self.stretch, self.number("E") * self.number("I_z")
        torsion = self.number("G") * self.number("I_t") / EI
        warping = self.number("I_w") / (self.number("I_z") * size**2)
        holds: dict[str, tuple[Hold, ...]] = {
            side: ((1.0, self.number(f"z_{side}") / size),) for side in ("top", "bottom")
        }
        along += tuple(hold for side, own in holds.items() if self.number(f"{side}_along") for hold in own)
        free = bool(self.number("free_top"))
        ends = [(x, hold) for x in ((0.0,) if free else (0.0, 1.0)) for hold in (SIDEWAYS, TWIST)]
        clamp = (SIDEWAYS, TWIST) if warping > _LEAST_WARPING * torsion else (SIDEWAYS,)
        clamped = SUPPORTS[int(self.number("clamped"))]
        root = clamp if clamped in ("propped", "fixed") or self.number("root_fixed") else (SIDEWAYS,) * free
        kinds = {**holds, "both": (SIDEWAYS, TWIST)}
        braces = self._stated("braces")
        # A brace's height is not known. On a flange that is held already, it adds the least.
        braced = [own for side, own in holds.items() if self._holds(side)] or [()]
        layouts = {
            tuple(
                (share, hold)
                for places, own in [
                    *((self._positions(kind, trial), own) for kind, own in kinds.items()),
                    (braces, layout),
                ]
                for x in places
                if -SAME <= (share := round((x - start) / size, 9)) <= 1 + SAME
                for hold in own
            )
            for trial in range(4)
            for layout in braced
        }
        tip, steps = clamp * (clamped == "fixed"), [(x - start) / size for x in self._stated("steps")]
        return (Beam(torsion, warping, [*ends, *points], along, root, tip, steps) for points in layouts)

    def _stated(self, name: str) -> list[float]:
        return [x for x in np.atleast_1d(self.given.get(name, np.nan)).tolist() if not np.isnan(x)]

    def _holds(self, side: str) -> bool:
        return bool(self._stated(f"{side}_at") or self.number(f"{side}_spacing") or self.number(f"{side}_along"))

    def _positions(self, kind: str, trial: int) -> list[float]:
        length, spacing = self.number("length"), self.number(f"{kind}_spacing", np.inf)
        return [*self._stated(f"{kind}_at"), *spaced(length, spacing, trial)]


def spaced(length: float, spacing: float, trial: int = 0) -> list[float]:
    """Restraints between the ends. No spacing is taken to put one at a free end, or so near an end as to clamp it."""
    if spacing >= (1 - NEAR) * length:
        return []
    count = round(length / spacing)
    if abs(count * spacing - length) <= NEAR * length:
        return [number * length / count for number in range(1, count)]
    first = (0, length, length / 2, (length + spacing) / 2)[trial] % spacing
    return [x for x in np.arange(first, length, spacing).tolist() if NEAR * length < x < (1 - NEAR) * length]


def _alike(given: Mapping[str, Floats]) -> Iterator[tuple[NDArray[np.intp], _Member]]:
    """The rows that share a member, and so its elements."""
    table = np.nan_to_num(np.vstack(list(given.values())), nan=-np.inf).T
    _, firsts, kinds = np.unique(table, axis=0, return_index=True, return_inverse=True)
    order = np.argsort(kinds.ravel(), kind="stable")
    for first, rows in zip(firsts, np.split(order, np.cumsum(np.bincount(kinds.ravel()))[:-1]), strict=True):
        member = _Member({name: values[..., first] for name, values in given.items()})
        # Beyond this range, which no real member leaves, the matrices would overflow.
        sizes = [*(member.number(name) for name in ("E", "G", "I_z", "I_t")), member.stretch[1]]
        if all(1e-6 < each < 1e18 for each in sizes) and member.number("I_w") < 1e30:
            yield rows, member


@solver(
    _METHOD,
    {
        **LOADING_PORTS,
        **STRETCH_PORTS,
        **_MEMBER_PORTS,
        "z_g": HEIGHT_PORTS["z_g"],
        "z_j": Port("Asymmetry of the section, positive where the top flange is the larger", "mm", optional=True),
        "propped": Port("The shear at the free top is a reaction", flag=True, optional=True),
        "V_extra": Port("Shear that the stated moments do not explain", "kN", optional=True),
    },
    {"M_cr": Port("Largest moment at buckling", "kNm")},
)
def held_critical_moment(z_g: Floats, propped: Floats, V_extra: Floats, **given: Floats) -> dict[str, Floats]:
    whole = Diagram.of(
        **{name: given[name] if name == "length" else given.pop(name) for name in LOADING_PORTS if name in given}
    )
    start, end, V_extra = given["start"], given["end"], np.nan_to_num(V_extra)
    if whole.stepped:
        given["steps"] = np.where(whole.couples != 0, whole.positions, np.nan)
    peak = whole.between(start, end).largest_moment
    found = np.where(peak == 0, np.inf, np.nan)
    for rows, member in _alike(given):
        rows = rows[(peak[rows] > 0) & np.isfinite(peak[rows] * z_g[rows])]
        if not len(rows):
            continue
        span, beams, tip = whole.rows(rows).between(start[rows], end[rows]), list(member.beams()), 0 * peak[rows]
        if member.number("free_top"):
            # A reaction, or a load that is known only by its shear, acts at the top and points at the shear centre.
            tip = span.shears(span.length)[0] * z_g[rows]
            tip = np.where(propped[rows] == 1, np.abs(tip), tip) + V_extra[rows] * np.abs(z_g[rows])
        found[rows] = _buckling_moment(member, beams, span, z_g[rows], tip, peak[rows])
        if not member.number("free_top") and len(rows := rows[V_extra[rows] > 0]):
            for each in with_unstated_load(whole.rows(rows), V_extra[rows]):
                span = each.between(start[rows], end[rows])
                other = _buckling_moment(member, beams, span, z_g[rows], 0 * peak[rows], peak[rows])
                found[rows] = np.minimum(found[rows], other)
    return {"M_cr": found}


def _buckling_moment(
    member: _Member, beams: Sequence[Beam], span: Diagram, height: Floats, tip: Floats, peak: Floats
) -> Floats:
    """`peak` times the lowest factor on these loads. `tip` is the force at a free top times its height."""
    size, factors = member.stretch[1], []
    forces = np.vstack([span.forces * height, tip]) / peak
    at = np.vstack([span.positions / size, np.ones(len(peak))])
    for beam in beams:
        x = beam.x[:, None] * span.length
        lifts = np.broadcast_to(span.load_at(x) * height * size / peak, x.shape)
        loads = (span.moment(x) / peak, lifts, forces, at, member.number("free_top") * span.M_end / peak)
        factors.append(beam.under_bending(*loads, member.number("z_j") / size))
    return np.asarray(np.min(factors, axis=0) * member.number("E") * member.number("I_z") / size)


@solver(
    _METHOD,
    {
        **_MEMBER_PORTS,
        "i_0": Port("Polar radius of gyration about the shear centre", "mm"),
        "z_c": Port("Height of the centroid above the shear centre", "mm", optional=True),
        "braces": Port("Braces about z, which are taken on a flange that is held", "m", optional=True, listed=True),
        "clamped": Port("Supports, which hold the ends against turning and warping", choices=SUPPORTS, optional=True),
        "twist_alone": Port("Bending sideways is left to its own check", flag=True, optional=True),
    },
    {"N_cr": Port("Force at buckling", "kN")},
)
def held_critical_force(**given: Floats) -> dict[str, Floats]:
    found = np.full(len(given["length"]), np.nan)
    for rows, member in _alike(given):
        size = member.number("length")
        radii = member.number("i_0") / size, member.number("z_c") / size
        beams = member.beams((SIDEWAYS,) if member.number("twist_alone") else ())
        factor = min(beam.under_compression(*radii) for beam in beams)
        found[rows] = factor * member.number("E") * member.number("I_z") / size**2
    return {"N_cr": found}


@solver(
    "Lowest buckling load of a strut that is fixed at its base and braced rigidly, by cubic beam elements.",
    {"length": LOADING_PORTS["length"], "braces": Port("Braces", "m", listed=True)},
    {"L_cr": Port("Buckling length", "m")},
)
def braced_cantilever(length: Floats, braces: Floats) -> dict[str, Floats]:
    layouts, kinds = np.unique(np.nan_to_num(braces / length).T, axis=0, return_inverse=True)
    beams = (Beam(1, 0, [(x, SIDEWAYS) for x in (0, *layout)], (TWIST,), (SIDEWAYS,)) for layout in layouts.tolist())
    return {"L_cr": np.pi * length / np.sqrt([beam.under_compression(0) for beam in beams])[kinds.ravel()]}
