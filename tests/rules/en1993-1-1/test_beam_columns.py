"""Struts and beam-columns against a second derivation of 6.3.1 and Annexes A and B, in N and mm."""

import random
from dataclasses import dataclass, replace
from math import inf, pi, sqrt

import numpy as np
import pytest

import compliance

E, G = 210_000, 81_000
ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
SIZES = {"mm": 1, "mm2": 1, "mm3": 1, "mm4": 1, "mm6": 1, "MPa": 1, "kN": 1e3, "kNm": 1e6, "m": 1e3}
# Rough resistances in S355, to scale the loads: N in kN, M_y and M_z in kNm.
SECTIONS = {
    "HEB 300": (5300, 660, 300),
    "HEA 300": (4000, 450, 150),
    "IPE 200": (1000, 78, 16),
    "IPE 500": (3800, 780, 110),
    "SHS 150x150x6.3 hot-finished": (1270, 68, 68),
    "CHS 244.5x10 hot-finished": (2600, 195, 195),
}


@dataclass(frozen=True)
class Plane:
    base: float = 0
    top: float = 0
    q: float = 0
    points: tuple = ()  # force, and position as a share of the length

    def moments(self, length):
        at = np.linspace(0, 1, 2001)
        moments = self.base + (self.top - self.base) * at + self.q * length**2 * at * (1 - at) / 2
        return moments + sum(force * length * np.minimum(at * (1 - a), a * (1 - at)) for force, a in self.points)

    def scaled(self, by):
        return Plane(self.base * by, self.top * by, self.q * by, tuple((force * by, a) for force, a in self.points))

    def turned(self):
        return Plane(self.top, self.base, self.q, tuple((force, 1 - a) for force, a in self.points))

    def keys(self, about, along, length):
        keys = {f"M{about}": [f"{self.base!r} Nmm", f"{self.top!r} Nmm"], f"q{along}": f"{self.q!r} kN/m"}
        points = [{"force": f"{force!r} N", "at": f"{a * length!r} mm"} for force, a in self.points]
        return keys | ({f"F{along}": points} if points else {})

    def ends(self):
        larger, smaller = sorted([self.base, self.top], key=abs, reverse=True)
        return larger, smaller / larger if larger else 1

    def table_B3(self, length):
        M_h, psi = self.ends()
        if not self.q and not self.points:
            return max(0.6 + 0.4 * psi, 0.4)
        moments = self.moments(length)
        steps, middle = np.diff(moments), moments[1000]
        M_s = max(moments[1:-1][steps[:-1] * steps[1:] <= 0], key=abs, default=middle)
        point = len(self.points) == 1 and not self.q
        if abs(M_s) > abs(M_h):
            share = M_h / M_s * (1 + 2 * psi if M_h / M_s < 0 and psi < 0 else 1)
            return 0.9 + 0.1 * share if point else 0.95 + 0.05 * share
        start = 0.2 if M_s / M_h >= 0 else -0.2 * min(psi, 0) if point else 0.1 * (1 - min(psi, 0))
        return max(start + 0.8 * abs(M_s / M_h), 0.2 + 0.8 * middle / M_h, 0.4)

    def table_A2(self, length, r):
        M_h, psi = self.ends()
        if not self.q and not self.points:
            return 0.79 + 0.21 * psi + 0.36 * (psi - 0.33) * r
        if not M_h and not self.points:
            return 1 + 0.03 * r
        moments = self.moments(length)
        shape = np.cumsum(np.cumsum(moments) - moments / 2) / 2000**2
        deflection = np.abs(shape - np.linspace(shape[0], shape[-1], len(shape))).max()
        return 1 + (pi**2 * deflection / np.abs(moments).max() - 1) * r


@dataclass(frozen=True)
class Member:
    section: str = "HEB 300"
    length: float = 6000
    N: float = 1000e3
    y: Plane = Plane()
    z: Plane = Plane()
    annex: str = "B"
    held: bool = False  # against lateral-torsional buckling

    def keys(self, **more):
        load = {"name": "ULS", "compression" if self.N >= 0 else "tension": f"{abs(self.N)!r} N"}
        load |= self.y.keys("y", "z", self.length) | self.z.keys("z", "y", self.length)
        keys = {"material": "S355", "section": self.section, "length": f"{self.length} mm", "interaction": self.annex}
        return keys | ({"lateral_torsional": "restrained"} if self.held else {}) | {"loads": [load]} | more


def run(members, **more):
    return compliance.check({"members": [each.keys(name=f"M{n}", **more) for n, each in enumerate(members)]}).members


def one(member, **more):
    return run([member], **more)[0]


def value(result, name):
    found = result.values[name]
    return found.value * SIZES[found.unit] if found.unit else found.value


def random_members(seed, count):
    pick = random.Random(seed)

    def plane(moment, length):
        def some():
            return pick.choice([-1, 1]) * pick.uniform(0.05, 0.3) * moment * 1e6

        ends = pick.choice([(some(), some()), (some(), some()), (some(), 0), (0, 0)])
        q = pick.choice([0, 8 * some() / length**2])
        points = tuple((4 * some() / length, a / 20) for a in pick.sample(range(1, 20), pick.choice([0, 0, 1, 2])))
        return Plane(*ends, q, points) if any(ends) or q or points else Plane(some(), some())

    for _ in range(count):
        section, (N, M_y, M_z) = pick.choice(list(SECTIONS.items()))
        length = pick.choice([800, 2000, 3500, 5000])
        force = pick.choice([0, -0.1, *(pick.uniform(0.02, 0.35) for _ in range(8))]) * N * 1e3
        yield Member(
            section, length, force, plane(M_y, length), plane(M_z, length), pick.choice("AB"), pick.random() < 0.3
        )


def reduction(slenderness, curve):
    phi = (1 + ALPHA[curve] * (slenderness - 0.2) + slenderness**2) / 2
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))


class Derivation:
    """Takes the section's properties, its class and the lateral-torsional values from the result; derives the rest."""

    def __init__(self, member, result):
        self.member, self.get = member, lambda name: value(result, name)
        get, length = self.get, member.length
        self.N, self.N_Rk = max(member.N, 0), get("A_c" if member.N > 0 else "section.A") * 355
        self.open = "HS" not in member.section
        self.twists, self.plastic = self.open and not member.held, get("section_class") <= 2
        self.I = np.array([get("section.I_y"), get("section.I_z")])
        self.M = np.array([np.abs(plane.moments(length)).max() for plane in (member.y, member.z)])
        critical, self.N_T = pi**2 * E * self.I / length**2, inf
        if self.twists:
            self.stiffness = G * get("section.I_t") + pi**2 * E * get("section.I_w") / length**2
            self.N_T = self.stiffness * get("section.A") / self.I.sum()
        self.r, self.slender = self.N / critical, np.sqrt(self.N_Rk / critical)
        curves = [get("curve_y"), get("curve_z")] if self.N else ["a", "a"]
        self.chi = np.array([*map(reduction, self.slender, curves)])
        self.slender_T = sqrt(self.N_Rk / self.N_T)
        self.n = self.N / self.N_Rk / np.minimum(self.chi, [1, reduction(self.slender_T, curves[1])])

    def utilisations(self):
        if self.member.annex == "A" and max(*self.r, self.N / self.N_T) >= 1:
            return [inf, inf]
        self.m = self.M / [self.get("LT.chi_mod") * self.get("M_y_Rk"), self.get("M_z_Rk")]
        return list(self.n + np.array(self.annex_A() if self.member.annex == "A" else self.annex_B()) @ self.m)

    def annex_B(self):
        (l_y, l_z), (n_y, n_z) = self.slender, self.n
        C_y, C_z = (plane.table_B3(self.member.length) for plane in (self.member.y, self.member.z))
        if not self.plastic:
            yy, zz = C_y * min(1 + 0.6 * l_y * n_y, 1 + 0.6 * n_y), C_z * min(1 + 0.6 * l_z * n_z, 1 + 0.6 * n_z)
            twisting = max(1 - 0.05 * l_z * n_z / (C_y - 0.25), 1 - 0.05 * n_z / (C_y - 0.25), 0)
            return [[yy, zz], [twisting if self.twists else 0.8 * yy, zz]]
        yy = C_y * min(1 + (l_y - 0.2) * n_y, 1 + 0.8 * n_y)
        slope, cap = (2 * l_z - 0.6, 1.4) if self.open else (l_z - 0.2, 0.8)
        zz = C_z * min(1 + slope * n_z, 1 + cap * n_z)
        twisting = max(1 - 0.1 * l_z * n_z / (C_y - 0.25), 1 - 0.1 * n_z / (C_y - 0.25), 0)
        if max(l_z, self.slender_T) < 0.4:
            twisting = min(twisting, 0.6 + max(l_z, self.slender_T))
        return [[yy, 0.6 * zz], [twisting if self.twists else 0.6 * yy, zz]]

    def annex_A(self):
        get, length, r = self.get, self.member.length, self.r
        C = np.array([self.member.y.table_A2(length, r[0]), self.member.z.table_A2(length, r[1])])
        a, l_0, C_LT = 0, 0, 1
        if self.twists:
            a = 1 - get("section.I_t") / self.I[0]
            l_0 = sqrt(get("M_y_Rk") / (pi / length * sqrt(E * self.I[1] * self.stiffness)))
            left = (1 - r[1]) * (1 - self.N / self.N_T)
            if l_0 > 0.2 * sqrt(get("LT.C_1")) * left**0.25:
                bending = a * sqrt(self.M[0] / get("section.W_el_y"))
                C[0] += (1 - C[0]) * bending / (bending + sqrt(self.N * 355 / self.N_Rk))
                C_LT = max(1, C[0] ** 2 * a / sqrt(left))
        elastic = np.outer((1 - r) / (1 - self.chi * r), C * [C_LT, 1] / (1 - r))
        if not self.plastic:
            return elastic
        shape = np.array([get(f"section.W_pl_{axis}") / get(f"section.W_el_{axis}") for axis in "yz"])
        w, n, l_z, l_max = np.minimum(shape, 1.5), self.N / self.N_Rk, self.slender[1], self.slender.max()
        m_y, m_z = self.m / C
        b, c = 0.5 * a * l_0**2 * self.m.prod(), 10 * a * l_0**2 * m_y / (5 + l_z**4)
        d, e = np.array([2 * m_z, 1.7]) * a * l_0 * m_y / (0.1 + l_z**4)
        own = 1 + (w - 1) * ((2 - 1.6 * C**2 * l_max / w - 1.6 * C**2 * l_max**2 / w) * n - [b, e * n])
        across = 1 + (w - 1) * ((2 - 14 * C**2 * l_max**2 / w**5) * n - [d, c])
        weight = 0.6 * np.sqrt(w / w[::-1])
        own, across = 1 / np.maximum(own, 1 / shape), weight / np.maximum(across, weight / shape)
        return elastic * [[own[0], across[1]], [across[0], own[1]]]


def interactions(result):
    return [check.utilisation or inf for check in result.checks if check.id in ("y.interaction", "z.interaction")]


def test_both_annexes_match_a_second_derivation():
    members = list(random_members(1, 600))
    for member, result in zip(members, run(members), strict=True):
        stresses = sum(value(result, f"M_{axis}_Ed") / value(result, f"section.W_el_{axis}") for axis in "yz")
        tips = "HS" not in member.section and not member.held and stresses > -member.N / value(result, "section.A")
        expected = Derivation(member, result).utilisations() if member.N > 0 or tips else []
        assert interactions(result) == pytest.approx(expected, rel=2e-3), member


@pytest.mark.parametrize(
    "change", [lambda plane: plane.scaled(-1), Plane.turned], ids=["moments reversed", "end for end"]
)
@pytest.mark.parametrize("more", [{}, {"lateral_torsional": {"at": ["400 mm"]}}], ids=["one segment", "two segments"])
def test_symmetry_changes_nothing(change, more):
    members = [replace(each, length=800) if more else each for each in random_members(2, 120)]
    changed = [replace(each, y=change(each.y), z=change(each.z)) for each in members]
    for member, before, after in zip(members, run(members, **more), run(changed, **more), strict=True):
        assert interactions(after) == pytest.approx(interactions(before), rel=1e-4), member
        assert after.verdict == before.verdict


@pytest.mark.parametrize("by", [1.5, 30, 1e4])
@pytest.mark.parametrize("more", [{}, {"about_y": "restrained", "about_z": "restrained"}], ids=["free", "restrained"])
def test_an_overload_fails_every_interaction(by, more):
    members = [replace(each, N=by * SECTIONS[each.section][0] * 1e3) for each in random_members(3, 60)]
    members += [replace(each, y=each.y.scaled(100 * by), z=each.z.scaled(100 * by)) for each in random_members(4, 60)]
    for member, result in zip(members, run(members, **more), strict=True):
        assert {check.verdict for check in result.checks if check.id.endswith("interaction")} == {"fail"}, member


@pytest.mark.parametrize("annex", "AB")
@pytest.mark.parametrize(
    ("clean", "noisy"),
    [
        ({}, {"y": Plane(1e3, -1e3), "z": Plane(-1e3, 0)}),
        ({"y": Plane(150e6, -75e6)}, {"y": Plane(150e6, -75e6, q=1e-4), "z": Plane(1e3, 0)}),
        ({"z": Plane(80e6, 0)}, {"y": Plane(1e3, -1e3), "z": Plane(80e6, 1e3)}),
        ({"N": 0, "y": Plane(400e6, 0)}, {"N": 1, "y": Plane(400e6, 0), "z": Plane(1e3, 1e3)}),
    ],
)
def test_noise_changes_nothing(annex, clean, noisy):
    before, after = run([Member(annex=annex, **clean), Member(annex=annex, **noisy)])
    assert (after.verdict, after.utilisation) == ("pass", pytest.approx(before.utilisation, rel=1e-3))


DOUBLE_CURVATURE = Member(y=Plane(150e6, -150e6))


@pytest.mark.parametrize(
    ("about_y", "C_my"),
    [
        ({"buckling_length": "6 m"}, 0.4),
        ({"buckling_length": "4.2 m"}, 0.4),
        ({"buckling_length": "3 m"}, 0.6),
        ({"at": ["2 m", "4 m"]}, 0.6 + 0.4 / 3),
        ({"buckling_length": "9 m"}, 1),
        ({"buckling_length": "9 m", "sway": True}, 0.9),
        ("restrained", 1),
    ],
)
def test_the_diagram_counts_only_between_braced_points(about_y, C_my):
    result = one(DOUBLE_CURVATURE, about_y=about_y)
    assert value(result, "C_my") == pytest.approx(C_my)
    assert any("that of a uniform moment" in each for each in result.assumptions) == (C_my == 1)


def test_sway_without_a_buckling_length_warns():
    result = one(DOUBLE_CURVATURE, about_y={"sway": True})
    assert result.values["y.L_cr"].value == result.values["length"].value
    assert "should state its buckling length" in result.warnings[0]


def test_each_segment_has_its_own_factor():
    result = one(DOUBLE_CURVATURE, lateral_torsional={"at": ["3 m"]})
    assert (value(result, "C_my"), value(result, "C_mLT")) == pytest.approx((0.4, 0.6))


def test_torsional_buckling_enters_the_interaction():
    member = Member("IPE 330", 8504, 500e3, Plane(20e6, 20e6), held=True)
    result = one(member, about_z={"buckling_length": "1936 mm"}, torsional_length="8504 mm")
    assert value(result, "n_z") == pytest.approx(500 / 995, rel=0.02)


@pytest.mark.parametrize("annex", "AB")
def test_an_override_of_the_moment_factor_takes_effect(annex):
    member = replace(DOUBLE_CURVATURE, annex=annex)
    raised = one(member, overrides={"C_my": {"value": 1, "reason": "Uniform"}})
    assert value(raised, "k_yy") > 1.1 * value(one(member), "k_yy")


@pytest.mark.parametrize("annex", "AB")
def test_a_channel_is_checked_elastically_and_marked(annex):
    result = one(Member("UPN 200", 2000, 100e3, Plane(10e6, 10e6), Plane(1e6, 1e6), annex))
    stresses = 100e3 / 3220 + 10e6 / 191e3 + 1e6 / 27e3  # with A, W_el,y and W_el,z from makers' tables
    assert min(interactions(result)) > stresses / 355
    assert "symmetric" in {each.name for each in result.unconfirmed}


@pytest.mark.parametrize(("section", "axes"), [("UPN 200", "yz"), ("L 100x100x8", "uv"), ("L 150x90x10", "uv")])
@pytest.mark.parametrize("length", [500, 1500, 4000])
def test_torsional_flexural_force_is_the_lowest_coupled_root(section, axes, length):
    result = one(Member(section, length, 10e3))
    inertias = [value(result, f"section.I_{axis}") for axis in axes]
    offsets = [value(result, f"T.e_{axis}") for axis in "12"]
    polar = sum(inertias) / value(result, "section.A") + offsets[0] ** 2 + offsets[1] ** 2
    twisting = G * value(result, "section.I_t") + pi**2 * E * value(result, "section.I_w") / length**2
    coupled = [n for n in (0, 1) if offsets[n] > 0.01]
    stiffness = np.diag([*(pi**2 * E * inertias[n] / length**2 for n in coupled), twisting])
    loading = np.diag([*(1.0 for _ in coupled), polar])
    loading[-1, :-1] = loading[:-1, -1] = [offsets[n] for n in coupled]
    assert len(coupled) == (2 if section == "L 150x90x10" else 1)
    assert value(result, "T.N_cr") == pytest.approx(np.linalg.eigvals(np.linalg.solve(loading, stiffness)).min())


@pytest.mark.parametrize(
    ("section", "more", "modes"),
    [
        ("HEB 300", {}, "Tyz"),
        ("HEB 300", {"about_z": "restrained"}, "Ty"),
        ("HEB 300", {"about_y": "restrained", "about_z": "restrained"}, "T"),
        ("SHS 150x150x6.3 hot-finished", {}, "yz"),
        ("L 100x100x8", {}, "Tvyz"),
        ("L 100x100x8", {"about_y": "restrained"}, "Tvz"),
    ],
)
def test_modes_that_are_checked(section, more, modes):
    result = one(Member(section, 2000, 50e3), **more)
    assert result.verdict == "pass"
    assert {each.id for each in result.checks if each.id.endswith(".buckling")} == {f"{m}.buckling" for m in modes}
