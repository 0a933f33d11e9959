"""The general solver for M_cr and N_cr, against closed forms and published values, in N and mm."""

from math import inf, pi, sqrt

import numpy as np
import pytest

from compliance.rulebook.linking.solvers import solvers
from compliance.solvers.spans import thin_walled_beam

E, G = 210_000, 80_770
IPE = {"E": E, "G": G, "I_z": 604e4, "I_t": 20.1e4, "I_w": 126e9, "length": 6000}
UNLOADED = {"M_base": 0, "M_top": 0, "q": 0, "z_g": 0}
N_Z = pi**2 * E * IPE["I_z"] / 6000**2
TWIST = G * IPE["I_t"] + pi**2 * E * IPE["I_w"] / 6000**2


def solve(name, *rows):
    solver, arguments = solvers()[name], {}
    for key, port in solver.inputs.items():
        own = [np.atleast_1d(np.array(row.get(key, np.nan), float)) for row in rows]
        table = np.array([np.pad(each, (0, max(map(len, own)) - len(each)), constant_values=np.nan) for each in own]).T
        arguments[key] = table if port.listed else table[0]
    return next(iter(solver.run(**arguments).values()))


def M_cr(**given):
    return solve("held_critical_moment", IPE | UNLOADED | given)[0]


def N_cr(**given):
    return solve("held_critical_force", IPE | {"i_0": 129} | given)[0]


@pytest.mark.parametrize("z_j", [0, 80, -80])
def test_uniform_moment_between_forks(z_j):
    assert M_cr(M_base=1, M_top=1, z_j=z_j) == pytest.approx(N_Z * (sqrt(TWIST / N_Z + z_j**2) + z_j), rel=1e-4)


@pytest.mark.parametrize(("flange", "sign"), [("top", -1), ("bottom", 1)])
def test_a_held_flange_in_tension_and_in_compression(flange, sign):
    held = {f"{flange}_along": 1, f"z_{flange}": -sign * 150}
    assert M_cr(M_base=sign, M_top=sign, **held) == pytest.approx((N_Z * 150**2 + TWIST) / 300, rel=1e-4)
    assert M_cr(M_base=-sign, M_top=-sign, **held) == inf
    assert N_cr(**held) == pytest.approx((N_Z * 150**2 + TWIST) / (129**2 + 150**2), rel=1e-4)


def test_a_strut_with_its_centroid_off_the_shear_centre():
    N_T, share = TWIST / 129**2, (60 / 129) ** 2
    assert N_cr(z_c=60) == pytest.approx(min(np.roots([1 - share, -N_Z - N_T, N_Z * N_T])), rel=1e-4)


@pytest.mark.parametrize(("root_fixed", "waves"), [(0, 0), (1, 0.5)])
def test_twist_of_a_cantilever(root_fixed, waves):
    expected = (G * IPE["I_t"] + (waves * pi / 6000) ** 2 * E * IPE["I_w"]) / 129**2
    assert N_cr(free_top=1, twist_alone=1, root_fixed=root_fixed) == pytest.approx(expected, rel=1e-4)


# NCCI SN006, as a public program quotes it. For kappa_wt = 0.1, 0.3, 0.6 and 1: C with the load below, at and above.
SN006 = {
    ("force", 0): [(1.43, 1.30, 1.14), (1.94, 1.45, 0.81), (3.01, 1.60, 0.49), (4.63, 1.68, 0.31)],
    ("force", 1): [(1.75, 1.58, 1.37), (3.10, 2.35, 1.21), (5.52, 3.46, 1.10), (8.94, 4.98, 1.26)],
    ("uniform", 0): [(2.53, 2.13, 1.71), (4.11, 2.50, 1.17), (7.04, 2.88, 0.72), (11.2, 3.08, 0.46)],
    ("uniform", 1): [(3.33, 2.80, 2.22), (6.91, 4.57, 2.16), (12.9, 7.15, 2.17), (21.1, 10.6, 2.57)],
    ("moment", 0): [(0.50,) * 3, (0.52,) * 3, (0.54,) * 3, (0.54,) * 3],
    ("moment", 1): [(0.50,) * 3, (0.55,) * 3, (0.68,) * 3, (0.93,) * 3],
}


@pytest.mark.parametrize(("load", "root_fixed"), SN006)
def test_published_cantilevers(load, root_fixed):
    for kappa, factors in zip((0.1, 0.3, 0.6, 1), SN006[load, root_fixed], strict=True):
        length = sqrt(E * IPE["I_w"] / (G * IPE["I_t"])) / kappa
        loading = {"force": {}, "uniform": {"q": 2 / length**2}, "moment": {"M_top": -1}}[load]
        for eta, C in zip((-1, 0, 1), factors, strict=True):
            z_g = eta * sqrt(IPE["I_w"] / IPE["I_z"])
            found = M_cr(length=length, free_top=1, root_fixed=root_fixed, M_base=-1, z_g=z_g, **loading)
            assert found == pytest.approx(C * pi / length * sqrt(E * IPE["I_z"] * G * IPE["I_t"]), rel=0.015)


@pytest.mark.parametrize(
    ("held", "alpha"),
    [
        ({"both_at": 9000}, 6.9985),
        ({"both_at": 4500}, 5.1275),
        ({"top_at": 4500, "z_top": 240.5}, 5.1275),
        ({"top_at": 4500, "z_top": 0}, 4.7487),
        ({"bottom_at": 4500, "z_bottom": -240.5}, 2.9840),
    ],
)
def test_one_restraint_against_ltbeamn(held, alpha):
    I_z = 2 * 19 * 280**3 / 12 + 462 * 12.5**3 / 12
    I_t = (2 * 280 * 19**3 * (1 - 0.63 * 19 / 280) + 462 * 12.5**3) / 3
    section = {"I_z": I_z, "I_t": I_t, "I_w": I_z * 481**2 / 4, "length": 18_000}
    assert M_cr(q=3, **section, **held) == pytest.approx(alpha * 3 * 18_000**2 / 8, rel=0.015)


@pytest.mark.parametrize(("sign", "alpha"), [(1, 9.2328), (-1, 8.0443)])
def test_unequal_flanges_against_ltbeamn(sign, alpha):
    plates = [(150, 0, 12), (10, 12, 285), (200, 285, 300)]  # width, from and to
    A = sum(b * (high - low) for b, low, high in plates)
    c = sum(b * (high**2 - low**2) / 2 for b, low, high in plates) / A
    I_y = sum(b * ((high - c) ** 3 - (low - c) ** 3) / 3 for b, low, high in plates)
    small, web, large = (b**3 * (high - low) / 12 for b, low, high in plates)
    moment = sum(
        b**3 / 24 * ((high - c) ** 2 - (low - c) ** 2) + b / 4 * ((high - c) ** 4 - (low - c) ** 4)
        for b, low, high in plates
    )
    z_j = 6 + 286.5 * large / (small + large) - c - moment / (2 * I_y)
    I_t = (200 * 15**3 * (1 - 0.63 * 15 / 200) + 150 * 12**3 * (1 - 0.63 * 12 / 150) + 273 * 10**3) / 3
    section = {"I_z": small + web + large, "I_t": I_t, "I_w": small * large / (small + large) * 286.5**2}
    spans = {"length": 19_500, "both_at": 9750, "forces": [1e4, -1e4 * 11 / 16], "positions": [4875, 9750]}
    assert M_cr(**section, **spans, z_j=sign * z_j) == pytest.approx(alpha * 13 / 64 * 1e4 * 9750, rel=0.015)


def random_rows(count):
    pick = np.random.default_rng(1)
    for _ in range(count):
        length = pick.choice([2000, 6000, 12_000])
        moment = pick.normal(size=5) * pick.integers(0, 2, 5) + [0.1, 0, 0, 0, 0]
        yield IPE | {
            "length": length,
            "M_base": moment[0],
            "M_top": moment[1],
            "q": 8 * moment[2] / length**2,
            "q_top": 8 * moment[3] / length**2,
            "forces": 4 * moment[4] / length,
            "positions": pick.uniform(0.05, 0.95) * length,
            "z_g": pick.choice([-150, 0, 150]),
        }


def test_on_forks_it_agrees_with_the_sine_series():
    rows = [row | {"L": row["length"]} for row in random_rows(60)]
    lengths = np.array([row["length"] for row in rows])
    uniform = pi / lengths * np.sqrt(E * IPE["I_z"] * (G * IPE["I_t"] + pi**2 * E * IPE["I_w"] / lengths**2))
    series = solve("moment_gradient_factor", *rows) * solve("load_height_factor", *rows) * uniform
    assert solve("held_critical_moment", *rows) == pytest.approx(series, rel=0.005)


@pytest.mark.parametrize(
    "held",
    [{"top_along": 1}, {"top_spacing": 1300, "bottom_at": 700}, {"free_top": 1, "root_fixed": 1, "bottom_at": 1500}],
)
def test_finer_elements_change_little(held, monkeypatch):
    rows = [row | held | {"z_top": 150, "z_bottom": -150} for row in random_rows(15)]
    coarse = solve("held_critical_moment", *rows)
    monkeypatch.setattr(thin_walled_beam, "_ELEMENTS", 60)
    monkeypatch.setattr(thin_walled_beam, "_LEAST_IN_A_BAY", 6)
    # Past 50 times its plastic moment, a member's M_cr has no effect.
    assert np.minimum(coarse, 1e10) == pytest.approx(np.minimum(solve("held_critical_moment", *rows), 1e10), rel=0.005)


@pytest.mark.parametrize(("braces", "share"), [([0], 2), ([6000], 0.6992), ([3000], 1.2550)])
def test_buckling_length_of_a_braced_cantilever(braces, share):
    """The last solves k a tan(k a) = s(k a), with the stability function s of the span that is fixed at its far end."""
    assert solve("braced_cantilever", {"length": 6000, "braces": braces})[0] == pytest.approx(6000 * share, rel=1e-3)
