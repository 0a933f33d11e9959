"""Sections of EN AW-6082 T6 with longitudinal welds, against a sum over fibres. N and mm."""

from math import sqrt

import numpy as np
import pytest

import compliance

F_O, RHO, CELL = 260, 125 / 260, 0.5
# The limit of class 3, C1 and C2, for welded parts of class A.
INTERNAL, OUTSTAND = (18, 29, 198), (5, 9, 20)


def thinning(beta, table):
    ratio = beta / sqrt(250 / F_O)
    return 1 if ratio <= table[0] else table[1] / ratio - table[2] / ratio**2


class Fibres:
    """Each fibre within b_haz of a weld is soft, and so is each outstand in `whole`: (side along y, side along z)."""

    def __init__(self, shape, h, b, t_w, t_f, welds, whole=()):
        y, z = (each.ravel() for each in np.meshgrid(*(np.arange(-n / 2 + CELL / 2, n / 2, CELL) for n in (b, h))))
        in_flange = np.abs(z) > h / 2 - t_f
        in_web = {"I": np.abs(y) < t_w / 2, "U": y < t_w - b / 2, "RHS": np.abs(y) > b / 2 - t_w}[shape]
        metal = in_flange | in_web
        self.y, self.z, self.edges = y[metal] - y[metal].mean(), z[metal], np.array([-b, b]) / 2 - y[metal].mean()
        self.web, self.flange = (in_web & ~in_flange)[metal], (in_flange & ~in_web)[metal]
        b_haz = 20 if max(t_w, t_f) <= 6 else 30
        soft = np.any([np.hypot(self.y - at_y, self.z - at_z) < b_haz for at_y, at_z in welds], axis=0)
        for side_y, side_z in whole:
            soft |= self.flange & (self.z * side_z > 0) & (self.y * side_y >= 0)
        self.share, self.h, self.c_w, self.t_w = np.where(soft, RHO, 1.0), h, h - 2 * t_f, t_w
        c_f = {"I": (b - t_w) / 2, "U": b - t_w, "RHS": b - 2 * t_w}[shape]
        self.rho_f = thinning(c_f / t_f, INTERNAL if shape == "RHS" else OUTSTAND)

    def elastic(self, share, lever, edges):
        centre = np.average(lever, weights=share)
        return share @ (lever - centre) ** 2 * CELL**2 / np.abs(edges - centre).max()

    def plastic(self, lever):
        order = np.argsort(lever)
        neutral = lever[order][np.searchsorted(self.share[order].cumsum(), self.share.sum() / 2)]
        return self.share @ np.abs(lever - neutral) * CELL**2

    def effective_area(self):
        thinned = np.select([self.web, self.flange], [thinning(self.c_w / self.t_w, INTERNAL), self.rho_f], 1)
        return np.minimum(thinned, self.share).sum() * CELL**2

    def effective_modulus(self, up):
        z = up * self.z
        thinned = np.where(self.flange & (z > 0), self.rho_f, 1)
        axis = np.average(z, weights=thinned)
        psi = (-self.c_w / 2 - axis) / (self.c_w / 2 - axis)
        thinned[self.web & (z > axis)] = thinning((0.7 + 0.3 * psi) * self.c_w / self.t_w, INTERNAL)
        return self.elastic(np.minimum(thinned, self.share), z, np.array([-self.h, self.h]) / 2)


def values(shape, h, b, t_w, t_f, welds):
    walls = {"t": t_w} if shape == "RHS" else {"t_w": t_w, "t_f": t_f}
    member = {
        "name": "M",
        "material": "6082 T6",
        "length": "1 m",
        "section": {"shape": shape} | {key: f"{size} mm" for key, size in {"h": h, "b": b, **walls}.items()},
        "welds": [{"type": "longitudinal", "y": f"{y} mm", "z": f"{z} mm"} for y, z in welds],
        "loads": [{"compression": "10 kN", "My": "1 kNm", "Mz": "1 kNm", "Vz": "1 kN"}],
    }
    (result,) = compliance.check({"members": [member]}).members
    assert not result.not_verified
    return {name: each.value for name, each in result.values.items()}


def fillets(y, z):
    return [(y, z), (-y, z), (y, -z), (-y, -z)]


TOP, BOTH = [(1, 1), (-1, 1)], fillets(1, 1)
SECTIONS = {
    "tees and a plate": (("I", 360, 100, 10, 12, [(0, 110), (0, -110)]), ()),
    "one seam in a web": (("I", 200, 80, 12, 12, [(0, 30)]), ()),
    "four fillets": (("I", 360, 220, 10, 12, fillets(5, 168)), ()),
    "narrow flanges": (("I", 200, 170, 8, 12, fillets(4, 88)), BOTH),
    "one narrow, thin flange": (("I", 300, 120, 6, 6, [(3, 144), (-3, 144)]), TOP),
    "a seam near one tip": (("I", 200, 220, 8, 12, [(60, -94)]), [(1, -1)]),
    "a channel": (("U", 160, 50, 10, 12, [(-11, 10)]), ()),
    "a stocky box": (("RHS", 240, 120, 10, 10, [(0, 115), (0, -115)]), ()),
    "a slender box": (("RHS", 400, 200, 6, 6, [(97, 100), (-30, 197)]), ()),
    "corner welds": (("RHS", 200, 200, 8, 8, fillets(96, 96)), ()),
}


@pytest.mark.parametrize("name", SECTIONS)
def test_the_resistances_are_those_of_the_fibres_or_a_little_less(name):
    section, whole = SECTIONS[name]
    found, fibres = values(*section), Fibres(*section, whole)
    moduli = {
        "y": [fibres.plastic(fibres.z)] * 2
        + [fibres.elastic(fibres.share, fibres.z, np.array([-0.5, 0.5]) * fibres.h)]
        + [min(fibres.effective_modulus(1), fibres.effective_modulus(-1))],
        "z": [fibres.plastic(fibres.y)] * 2 + [fibres.elastic(fibres.share, fibres.y, fibres.edges)],
    }
    expected = {
        "N_Rd": fibres.effective_area() / 1e3,
        "z.V_Rd": found["z.nu"] * fibres.share[fibres.web].sum() * CELL**2 / sqrt(3) / 1e3,
        **{
            f"M_{axis}_Rd": by_class[int(found[f"class_{axis}"]) - 1] / 1e6
            for axis, by_class in moduli.items()
            if found[f"class_{axis}"] <= len(by_class)
        },
    }
    ratios = {key: found[key] / (size * F_O / 1.1) for key, size in expected.items()}
    assert ratios == pytest.approx(dict.fromkeys(ratios, 0.992), abs=0.011)


@pytest.mark.parametrize("listed", [[(0, 168), (0, -168)], [(0, 174), (0, -180)], fillets(5, 168) * 2])
def test_a_junction_softens_the_same_metal_however_its_welds_are_listed(listed):
    assert values("I", 360, 220, 10, 12, listed)["A_haz"] == pytest.approx(2 * (70 * 12 + 30 * 10))
