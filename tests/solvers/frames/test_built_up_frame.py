"""The frame of a built-up member against statics and the closed forms of the shear-flexible column."""

import math
import re

import numpy as np
import pytest

from compliance.drawings.deflected_frames import deflected_frame
from compliance.solvers.frames.built_up_frame import frame_critical_force, frame_forces
from compliance.solvers.frames.lattice import MOST_BAYS, PATTERNS
from compliance.solvers.spans.diagram import SUPPORTS
from compliance.solvers.spans.second_order import second_order, second_order_at

E, G, L, H_0, A, A_D, A_P = 210e3, 81e3, 24e3, 600.0, 4e3, 60.0, 40.0
MEMBER = {
    "supports": "pinned",
    "pattern": "V",
    "length": L,
    "spacing": H_0,
    "panel": 500.0,
    "planes": 2,
    "chords": 2,
    "E": E,
    "G": G,
    "A_chord": A,
    "I_chord": 3e5,
    "A_web": A_D,
    "I_web": 0,
    "A_post": 0,
}
UNLOADED = dict.fromkeys(("N", "M_base", "M_top", "q", "H", "e_0", "H_0"), 0) | {"forces": [], "positions": []}
EI = E * A * H_0**2 / 2


def run(solve, **row):
    words = {"supports": SUPPORTS, "pattern": PATTERNS}
    columns = {k: np.array(words[k].index(v) if k in words else v, float)[..., None] for k, v in row.items()}
    return {name: float(values[0]) for name, values in solve(**columns).items()}


def forces(**changes):
    return run(frame_forces, **MEMBER | UNLOADED | changes)


def critical(**changes):
    return run(frame_critical_force, **MEMBER | changes)


def shear_stiffness(pattern, a=500.0):
    d = math.hypot(H_0, a / 2 if pattern == "V" else a)
    share = {"V": 0.5, "V-posts": 1, "N": 1 / (1 + A_D * H_0**3 / (A_P * d**3)), "X": 2}[pattern]
    return share * 2 * E * A_D * a * H_0**2 / d**3


@pytest.mark.parametrize("pattern", PATTERNS[:4])
@pytest.mark.parametrize(("supports", "factor"), [("pinned", 1), ("cantilever", 2), ("fixed", 0.5)])
def test_critical_force_of_a_laced_member(pattern, supports, factor):
    found = critical(pattern=pattern, supports=supports, A_post=A_P * (pattern in ("N", "V-posts")))
    expected = 1 / ((factor * L) ** 2 / (math.pi**2 * EI) + 1 / shear_stiffness(pattern))
    assert found["N_cr"] == pytest.approx(expected, 0.015)


def test_critical_force_of_a_battened_member_has_the_battens_shear_strain():
    a, I_ch, A_b, I_b = 500, 4e6, 100.0, 2e7
    flexibility = a**2 / (24 * E * I_ch) + a * H_0 / (12 * E * 2 * I_b) + 1.2 * a / (H_0 * G * 2 * A_b)
    # The chords' own bending acts beside the couple that they form.
    expected = 1 / (L**2 / (math.pi**2 * EI) + flexibility) + 2 * math.pi**2 * E * I_ch / L**2
    found = critical(pattern="battens", I_chord=I_ch, A_web=A_b, I_web=I_b)
    assert found["N_cr"] == pytest.approx(expected, 0.005)


def test_a_chord_buckling_between_joints_is_kept_apart_from_the_overall_mode():
    found = critical(pattern="N", A_post=A_P, I_chord=2e4)
    assert found["N_cr_lowest"] == pytest.approx(2 * math.pi**2 * E * 2e4 / 500**2, 0.005)
    assert found["N_cr"] == pytest.approx(1 / (L**2 / (math.pi**2 * EI) + 1 / shear_stiffness("N")), 0.01)


@pytest.mark.parametrize("length", [L, L + 130, L + 1])
def test_statics_of_a_cantilever_whatever_the_last_panel(length):
    found = forces(supports="cantilever", length=length, H=1e3, I_chord=1e4, A_web=1e3)
    assert found["N_ch_max"] == pytest.approx(1e3 * length / H_0, 0.002)
    assert found["N_d"] == pytest.approx(1e3 * math.hypot(H_0, 250) / (2 * H_0), 0.002)


def test_batten_moment_under_a_constant_shear():
    found = forces(pattern="battens", supports="cantilever", H=1e3, A_web=2e3, I_web=1e7, A_chord=1e5)
    assert found["M_b"] == pytest.approx(1e3 * 500 / 2 / 2, 0.02)


def test_four_chords_are_two_pairs():
    load = {"N": 8e5, "q": 1, "e_0": 48}
    four, two = forces(chords=4, **load), forces(A_chord=2 * A, I_chord=6e5, **load)
    assert (four["N_ch_max"], four["N_d"]) == pytest.approx((two["N_ch_max"] / 2, two["N_d"]))


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize(
    ("N", "load"),
    [
        (3e5, {}),
        (3e5, {"M_base": 9e7, "M_top": -3e7}),
        (-3e5, {"M_base": -2e7, "M_top": -6e7, "q": 2}),
        (3e5, {"M_base": 3e7, "M_top": 3e7, "forces": [2e4, -5e3, math.nan], "positions": [9e3, 17.1e3, math.nan]}),
    ],
)
def test_many_panels_act_as_the_continuum(supports, N, load):
    sways = supports == "cantilever"
    load = UNLOADED | load | {"N": N, "supports": supports} | ({"H": 1e3, "H_0": 1.5e3} if sways else {"e_0": 48})
    S_v = 10 * shear_stiffness("V", 250)
    moment = run(second_order, length=L, EI=EI, S_v=S_v, V_stated=0, **load)["M_II"]
    found = forces(panel=250, A_web=10 * A_D, I_chord=1e5, **load)
    assert (found["N_ch_max"] - N / 2, N / 2 - found["N_ch_min"]) == pytest.approx((moment / H_0,) * 2, 0.03)


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize(
    ("N", "load"),
    [
        (1e5, {"axial": [4e5], "axial_at": [15e3]}),
        (1e5, {"axial": [4e5], "axial_at": [15.1e3], "moments": [12e7], "moments_at": [15.1e3], "q": 0.3}),
        (-1e5, {"axial": [5e5, -1e5], "axial_at": [18e3, 7e3], "moments": [-9e7, 4e7], "moments_at": [7e3, L]}),
        (3e5, {"moments": [-9e7, 6e7], "moments_at": [0, 9e3], "M_base": 2e7}),
    ],
)
def test_many_panels_act_as_the_continuum_under_loads_at_a_height(supports, N, load):
    imperfection = {"H_0": 2e3} if supports == "cantilever" else {"e_0": 48}
    load = UNLOADED | {"axial": [], "axial_at": []} | load | {"N": N, "supports": supports} | imperfection
    column = {"length": L, "EI": EI, "S_v": 10 * shear_stiffness("V", 250), "V_stated": 0} | load
    x = [*np.linspace(0, L, 25), *(at + side for at in (7e3, 9e3, 15e3, 15.1e3, 18e3) for side in (-1, 1))]
    couples = np.array([run(second_order_at, x=at, **column)["M"] for at in x]) / H_0
    halves = np.array([N + np.dot(load["axial"], np.array(load["axial_at"]) >= at) for at in x]) / 2
    found = forces(panel=250, A_web=10 * A_D, I_chord=1e5, **load)
    expected = ((halves + couples).max(), (halves - couples).min())
    assert (found["N_ch_max"], found["N_ch_min"]) == pytest.approx(expected, abs=0.03 * couples.max())


@pytest.mark.parametrize(
    ("supports", "N", "at", "factor"),
    [("pinned", 0, L / 2, 1.892), ("pinned", 1e5, L / 2, 1.325), ("cantilever", 0, 15e3, (L / 30e3) ** 2)],
)
def test_critical_force_under_a_load_at_a_height(supports, N, at, factor):
    """Timoshenko and Gere's struts with an intermediate load, in lacing that is stiff in shear."""
    found = critical(supports=supports, N=N, axial=[1e5], axial_at=[at], A_web=1e4)
    assert found["N_cr"] == pytest.approx(factor * math.pi**2 * EI / L**2, 0.003)


def test_a_cantilevers_bow_grows_as_its_buckling_mode():
    N_cr = 1 / (4 * L**2 / (math.pi**2 * EI) + 1 / shear_stiffness("V"))
    found = forces(supports="cantilever", N=N_cr / 2, e_top=96)
    assert found["N_ch_max"] - N_cr / 4 == pytest.approx(N_cr * 96 / H_0, 0.01)


def test_past_the_critical_force_the_chord_force_is_unbounded():
    assert forces(N=1.01 * critical()["N_cr"], e_0=48)["N_ch_max"] == math.inf


def test_a_frame_too_large_has_no_answer():
    panel = 2 * L / (MOST_BAYS + 1)
    assert math.isnan(forces(N=1e5, panel=panel)["N_ch_max"])
    assert math.isnan(critical(panel=panel)["N_cr"])
    assert deflected_frame(**MEMBER | UNLOADED | {"N": 1e5, "panel": panel}) is None


def test_the_drawing_states_the_deflection_and_its_scale():
    figure = deflected_frame(**MEMBER | UNLOADED | {"q": 1.0})
    sag = 5 * L**4 / (384 * EI) + L**2 / (8 * shear_stiffness("V"))
    stated = re.search(r"20 times their size; the largest sideways is (\S+) mm", figure.caption)
    assert float(stated[1]) == pytest.approx(sag, 0.01)
    assert min(y for path in figure.shapes[-1].paths for _, y in path) == pytest.approx(-H_0 / 2 - 20 * sag, 0.01)
    assert deflected_frame(**MEMBER | UNLOADED) is None
