"""Pinned laced columns against a separate calculation to EN 1993-1-1 6.4, and properties that any design must have."""

from dataclasses import dataclass, replace
from math import hypot, inf, pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance

E = 210_000
ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49}
YIELD = {"S235": (235, 215), "S275": (275, 255), "S355": (355, 335), "S420 N": (420, 390), "S460 M": (460, 430)}
# From makers' tables: h, b, t_w, t_f, r in mm, A in cm2, I_y and I_z in cm4.
CHORDS = {
    "HEA 220": (210, 220, 7, 11, 18, 64.34, 5410, 1955),
    "IPE 300": (300, 150, 7.1, 10.7, 15, 53.81, 8356, 603.8),
    "IPE 600": (600, 220, 12, 19, 24, 156.0, 92080, 3387),
    "HEM 400": (432, 307, 21, 40, 27, 325.8, 104100, 19340),
    "UC 305x305x283": (365.3, 322.2, 26.8, 44.1, 15.2, 360.4, 78870, 24630),
}
# Leg and thickness in mm, A in cm2, I_y and I_v in cm4.
ANGLES = {
    "L 90x90x9": (90, 9, 15.52, 115.8, 47.88),
    "L 80x80x8": (80, 8, 12.27, 72.25, 29.88),
    "L 100x100x8": (100, 8, 15.51, 144.8, 59.86),
}


@dataclass(frozen=True)
class Column:
    """In N and mm."""

    pattern: str = "N"
    axis: str = "z"
    grade: str = "S355"
    chord: str = "HEA 220"
    diagonal: str = "L 90x90x9"
    post: str = "L 80x80x8"
    length: float = 10_000
    panel: float = 1250
    spacing: float = 800
    across: float = 5000  # the buckling length out of the plane of the lacing
    planes: int = 2
    N: float = 900e3
    M: float = 250e6

    @property
    def other(self):
        return "y" if self.axis == "z" else "z"

    @property
    def has_posts(self):
        return self.pattern in ("N", "V-posts")

    def member(self, name="C1", length=("mm", 1), force=("N", 1)):
        def long(value):
            return f"{value / length[1]!r} {length[0]}"

        lacing = {"pattern": self.pattern, "panel": long(self.panel), "planes": self.planes, "joints": "welded"}
        lacing |= {"diagonal": self.diagonal, **({"post": self.post} if self.has_posts else {})}
        load = {
            "compression": f"{self.N / force[1]!r} {force[0]}",
            f"M{self.axis}": f"{self.M / force[1] / length[1]!r} {force[0]}·{length[0]}",
        }
        return {
            "name": name,
            "material": self.grade,
            "length": long(self.length),
            "chord": self.chord,
            f"about_{self.axis}": {"spacing": long(self.spacing), "lacing": lacing},
            f"about_{self.other}": {"buckling_length": long(self.across)},
            "loads": [load],
        }


def checked(*members):
    return compliance.check({"members": list(members)}).members


def chi(slenderness, curve):
    phi = 0.5 * (1 + ALPHA[curve] * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + sqrt(phi**2 - slenderness**2)))


def slenderness(squash, inertia, length):
    return sqrt(squash / (pi**2 * E * inertia / length**2))


def chord_resistance(column, axis, length):
    h, b, t_w, t_f, r, area, *inertias = CHORDS[column.chord]
    f_y = YIELD[column.grade][t_f > 40]
    web, epsilon, area = h - 2 * t_f - 2 * r, sqrt(235 / f_y), area * 100
    if web / t_w > 42 * epsilon:
        plate = web / t_w / (28.4 * epsilon * 2)
        area -= (1 - (plate - 0.22) / plate**2) * web * t_w
    deep = h / b > 1.2 and t_f <= 40
    curves = (("a0", "a0") if deep else "aa") if column.grade.startswith("S460") else ("ab" if deep else "bc")
    index = "yz".index(axis)
    return chi(slenderness(area * f_y, inertias[index] * 1e4, length), curves[index]) * area * f_y


def angle_resistance(column, angle, length):
    leg, t, area, I_y, I_v = ANGLES[angle]
    f_y = YIELD[column.grade][0]
    plate = leg / t / (28.4 * sqrt(235 / f_y) * sqrt(0.43))
    rho = (plate - 0.188) / plate**2 if plate > 0.748 else 1
    squash = (area * 100 - 2 * (1 - rho) * leg * t) * f_y
    about_v, about_y = (slenderness(squash, inertia * 1e4, length) for inertia in (I_v, I_y))
    return chi(max(0.35 + 0.7 * about_v, 0.5 + 0.7 * about_y), "b") * squash


def separately(column):
    """Values in kN, kNm and mm, and utilisations."""
    L, a, h_0, n, N, axis = column.length, column.panel, column.spacing, column.planes, column.N, column.axis
    A_ch, A_d, A_v = CHORDS[column.chord][5] * 100, ANGLES[column.diagonal][2] * 100, ANGLES[column.post][2] * 100
    d = hypot(h_0, a / 2 if column.pattern == "V" else a)
    share = {"V": 0.5, "V-posts": 1, "N": 1 / (1 + A_d * h_0**3 / (A_v * d**3)), "X": 2}[column.pattern]
    S_v = share * n * E * A_d * a * h_0**2 / d**3
    I_eff = 0.5 * h_0**2 * A_ch
    N_cr = pi**2 * E * I_eff / L**2
    M_Ed = (N * L / 500 + abs(column.M)) / (1 - N / N_cr - N / S_v)
    V_Ed = pi * M_Ed / L
    N_ch = N / 2 + M_Ed / h_0
    N_d = V_Ed * d / (n * h_0) / (2 if column.pattern == "X" else 1)
    forces = {"N_cr": N_cr, "S_v": S_v, "V_Ed": V_Ed, "diagonal.N_Ed": N_d}
    values = {f"{axis}.{name}": force / 1e3 for name, force in forces.items()}
    values |= {f"{axis}.I_eff": I_eff, f"{axis}.M_Ed": M_Ed / 1e6, "N_ch_Ed": N_ch / 1e3}
    checks = {
        f"{axis}.chord.buckling": N_ch / chord_resistance(column, axis, a),
        f"{column.other}.chord.buckling": N_ch / chord_resistance(column, column.other, column.across),
        f"{axis}.diagonal.buckling": N_d / angle_resistance(column, column.diagonal, d),
        f"{axis}.diagonal.tension": N_d / (A_d * YIELD[column.grade][0]),
    }
    if column.pattern == "N":
        checks[f"{axis}.post.buckling"] = V_Ed / n / angle_resistance(column, column.post, h_0)
    return values, checks


PATTERNS = ["V", "V-posts", "N", "X"]
CASES = {
    **{f"{pattern} about {axis}": Column(pattern, axis) for pattern in PATTERNS for axis in "yz"},
    **{f"{chord} in {grade}": Column(chord=chord, grade=grade) for chord in CHORDS for grade in YIELD},
    "class 4 diagonal": Column(diagonal="L 100x100x8", grade="S460 M"),
    "short diagonal": Column("V", panel=500, spacing=400, M=50e6),
    "one plane": Column(planes=1),
    "negative moment": Column(M=-250e6),
    "no moment": Column(M=0),
    "overloaded": Column(N=3500e3),
}


@pytest.mark.parametrize("column", CASES.values(), ids=CASES)
def test_agrees_with_a_hand_calculation(column):
    values, checks = separately(column)
    (member,) = checked(column.member())
    assert {name: member.values[name].value for name in values} == pytest.approx(values, rel=2e-3)
    assert {name: member.check(name).utilisation for name in checks} == pytest.approx(checks, rel=2e-3)
    assert member.verdict == ("pass" if max(checks.values()) <= 1 else "fail")


columns = st.builds(
    Column,
    pattern=st.sampled_from(PATTERNS),
    axis=st.sampled_from("yz"),
    grade=st.sampled_from(list(YIELD)),
    chord=st.sampled_from(list(CHORDS)),
    diagonal=st.sampled_from(list(ANGLES)),
    length=st.sampled_from([3000, 6000, 12_000, 30_000]),
    panel=st.sampled_from([500, 1000, 1500]),
    spacing=st.integers(650, 1500),
    across=st.integers(1000, 3000),
    planes=st.integers(1, 2),
    N=st.integers(1, 8000).map(lambda kN: kN * 1e3),
    M=st.integers(-900, 900).map(lambda kNm: kNm * 1e6),
)
seeded = settings(derandomize=True, deadline=None, max_examples=30, database=None)


def about(value):
    return pytest.approx(value, rel=1e-12, nan_ok=True) if isinstance(value, float) else value


def utilisations(member):
    return {check.id: inf if check.utilisation is None else check.utilisation for check in member.checks}


@seeded
@given(
    columns,
    st.sampled_from([("cm", 10), ("m", 1000), ("in", 25.4), ("ft", 304.8)]),
    st.sampled_from([("kN", 1e3), ("MN", 1e6), ("kip", 4448.2216152605), ("kgf", 9.80665)]),
)
def test_other_units_change_nothing(column, length, force):
    plain, other = checked(column.member(), column.member("C2", length, force))
    assert other.verdict == plain.verdict
    assert utilisations(other) == pytest.approx(utilisations(plain), rel=1e-9)


@seeded
@given(columns, st.floats(1, 20), st.floats(1, 5))
def test_more_load_never_lowers_a_utilisation(column, on_force, on_moment):
    heavier = replace(column, N=column.N * on_force, M=column.M * on_moment)
    light, heavy = checked(column.member(), heavier.member("C2"))
    before, after = utilisations(light), utilisations(heavy)
    assert max(after.values()) >= max(before.values())
    # Compression that grows faster than the moment relieves the chord in tension.
    relieved = {"chord_tension"} if on_force > on_moment else set()
    assert all(after[name] >= before[name] * (1 - 1e-12) for name in before.keys() & after.keys() - relieved)
    assert light.verdict != "fail" or heavy.verdict == "fail"


@seeded
@given(st.lists(columns, min_size=2, max_size=4))
def test_members_together_give_what_each_gives_alone(several):
    members = [column.member(f"C{number}") for number, column in enumerate(several)]
    for member, together in zip(members, checked(*members), strict=True):
        (alone,) = checked(member)
        assert (together.verdict, together.not_verified) == (alone.verdict, alone.not_verified)
        assert (together.assumptions, together.unconfirmed) == (alone.assumptions, alone.unconfirmed)
        assert utilisations(together) == pytest.approx(utilisations(alone), rel=1e-12)
        values = [{name: each.value for name, each in result.values.items()} for result in (together, alone)]
        assert values[0] == {name: about(value) for name, value in values[1].items()}
