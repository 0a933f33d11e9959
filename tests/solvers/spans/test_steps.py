"""Loads at a height, against closed forms and a solution by many small elements."""

import math

import numpy as np
import pytest
from support.stepped_reference import ELEMENTS, Stepped

from compliance.rulebook.linking.solvers import solvers
from compliance.solvers.spans.diagram import SUPPORTS

L, EI = 8000.0, 4e13
EULER = math.pi**2 * EI / L**2
UNLOADED = {"M_base": 0, "M_top": 0, "q": 0}
IPE_400 = {"E": 210e3, "G": 81e3, "I_t": 51.1e4, "I_w": 490e9}


def run(name, rows=1, **given):
    """As the engine calls a solver: with NaN for what is absent."""
    solver, columns = solvers()[name], {}
    for key, port in solver.inputs.items():
        value = given.get(key, L if key == "length" else [math.nan] if port.listed else math.nan)
        value = np.array(SUPPORTS.index(value) if isinstance(value, str) else value, float)
        columns[key] = value if key == "x" and value.ndim else np.repeat(value[..., None], rows, -1)
    with np.errstate(all="ignore"):
        return {key: each if rows > 1 else each[..., 0] for key, each in solver.run(**columns).items()}


def listed(loads, sizes, places):
    return {sizes: list(loads.values()), places: list(loads)}


def random_member(seed):
    random = np.random.default_rng(seed)

    def scattered(count, size):
        return dict(
            zip(random.choice(21, count, replace=False) * L / 20, random.normal(size=count) * size, strict=True)
        )

    S_v = random.choice([1e13, 10 ** random.uniform(6.8, 8.5)])
    axial = {at: force + 1 for at, force in scattered(3, 1).items()} | {L / 10: 6}
    member = Stepped(L, EI, S_v, SUPPORTS[seed % 4], random.choice([0, 1, -3]), axial)
    member.N = max(member.N, 0.5 - sum(force for at, force in axial.items() if at > 0))
    return member, {"q": random.normal() * 10, "points": scattered(2, 5e4), "moments": scattered(2, 1e8)}, random


def arguments(member):
    return {"supports": member.supports, "EI": EI, "S_v": member.S_v, "N": member.N} | listed(
        member.axial, "axial", "axial_at"
    )


@pytest.mark.parametrize(
    ("supports", "N", "axial", "factor"),
    [
        ("pinned", 0, {L / 2: 1}, 1.892),
        ("pinned", 1, {L / 2: 1}, 1.325),
        ("cantilever", 0, {0.6 * L: 1}, 1 / 1.2**2),
        ("fixed", 0, {L: 1}, 4),
        ("pinned", 1, {0: 5}, 1),
    ],
)
def test_critical_forces_of_closed_form(supports, N, axial, factor):
    found = run("stepped_strut", **arguments(Stepped(L, EI, math.inf, supports, N, axial)))
    assert found["N_cr"] == pytest.approx(factor * EULER, rel=5e-4)


@pytest.mark.parametrize("seed", range(24))
def test_critical_forces_agree_with_the_elements(seed):
    member, _, random = random_member(seed)
    member.braces = tuple(random.integers(1, 21, seed % 3) * L / 20)
    found = run("stepped_strut", **arguments(member), braces=member.braces)
    assert found["N_cr"] == pytest.approx(member.critical(), rel=5e-4)


@pytest.mark.parametrize("seed", range(48))
def test_second_order_forces_agree_with_the_elements(seed):
    member, loads, random = random_member(seed)
    scale = member.critical() / member.forces.max() * random.uniform(0.1, 0.9)
    member.N, member.axial = member.N * scale, {at: force * scale for at, force in member.axial.items()}
    free, phi, e_0 = member.supports == "cantilever", 0.004, 16
    expected = abs(member.solve(**loads))
    if not free:
        imperfection, shape = {"e_0": e_0}, lambda x: 4 * e_0 * x * (L - x) / L**2
    elif seed % 8 < 4:
        imperfection, shape = {"H_0": phi * member.forces.max()}, lambda x: phi * x
    else:
        imperfection, shape = {"e_top": e_0}, lambda x: e_0 * (1 - np.cos(np.pi * x / (2 * L)))
    expected += abs(member.solve(crooked=shape))
    moments = {at: -each if free else each for at, each in loads["moments"].items()}
    given = arguments(member) | UNLOADED | imperfection | {"q": loads["q"]}
    given |= listed(loads["points"], "forces", "positions") | listed(moments, "moments", "moments_at")
    along = run("second_order_at", ELEMENTS, x=(member.x[1:] + member.x[:-1]) / 2, **given)
    largest = run("second_order", **given)
    for name, values in zip("MV", expected, strict=True):
        assert along[name] == pytest.approx(values, abs=1e-3 * values.max())
        assert values.max() * 0.999 <= largest[f"{name}_II"] <= values.max() * 1.02


@pytest.mark.parametrize("supports", SUPPORTS)
def test_the_forces_are_infinite_from_the_critical_load_on(supports):
    member = Stepped(L, EI, 3e7, supports, 1, {0.4 * L: 3})
    for share, finite in ((0.995, True), (1.005, False), (3, False)):
        top = share * member.critical() / 4
        given = arguments(member) | UNLOADED | {"N": top, "axial": [3 * top], "e_0": 10}
        assert np.isfinite(run("second_order", **given)["M_II"]) == finite


def test_a_stretch_in_step_with_the_bow_has_its_forces():
    member = Stepped(L, EI, math.inf, "cantilever", 0, {L / 2: EULER / 4})
    expected = abs(member.solve(crooked=lambda x: 30 * (1 - np.cos(np.pi * x / (2 * L))))[0]).max()
    assert run("second_order", **arguments(member), **UNLOADED, e_top=30)["M_II"] == pytest.approx(expected, rel=1e-3)


def test_a_shear_that_is_only_stated_is_amplified_at_least_as_a_force_at_the_top():
    """The largest moment and shear of a shear-flexible cantilever, against the closed form for that force."""
    N, S_v, H = 0.05 * EULER, 0.25 * EULER, 4e4
    given = {
        "supports": "cantilever",
        "EI": EI,
        "S_v": S_v,
        "N": N,
        "M_base": H * L,
        "M_top": H * L,
        "q": 0,
        "V_stated": H,
    }
    found = run("second_order", **given, **run("unexplained_shear", **given))
    gamma = 1 / (1 - N / S_v)
    epsilon = L * math.sqrt(gamma * N / EI)
    assert 1 <= found["M_II"] / (gamma * H * L * math.tan(epsilon) / epsilon) < 1.2
    assert found["V_II"] >= gamma * H / math.cos(epsilon)
    assert run("unexplained_shear", **given | {"M_top": 0})["V_extra"] == 0


def test_the_diagram_of_a_point_moment():
    given = UNLOADED | {"moments": [100e6], "moments_at": [0.7 * L]}
    assert run("moment_diagram", **given)["M_max"] == pytest.approx(70e6)
    assert run("moment_diagram", **given)["V_max"] == pytest.approx(100e6 / L)
    assert run("free_moments", **given) == pytest.approx({"M_free": 70e6, "M_mean": 20e6})
    below, above = run("moment_diagram", **given, end=0.7 * L), run("moment_diagram", **given, start=0.7 * L)
    assert (below["M_end"], above["M_start"], above["M_max"]) == pytest.approx((70e6, -30e6, 30e6))
    assert not below["stepped"] and not above["stepped"]
    x = run(
        "stations", moments_y=[100e6], moments_y_at=[0.7 * L], qz=0, qy=0, My_base=0, My_top=0, Mz_base=0, Mz_top=0
    )["x"]
    assert run("forces_at", 4, **given, x=x)["M"] == pytest.approx([0, 70e6, 30e6, 0], abs=20)
    # A central one deflects each half by C L^2 / (72 sqrt(3) EI).
    central = run("chord_deflection", **given | {"moments_at": [L / 2]})["EI_deflection"]
    assert central == pytest.approx(100e6 * L**2 / (72 * math.sqrt(3)), rel=3e-3)


@pytest.mark.parametrize("at", [0.13, 0.5, 0.777])
def test_a_step_from_sagging_to_hogging_buckles_as_a_uniform_moment_does(at):
    """Only the square of the moment enters the equation of the twist."""
    given = {"M_base": 1e8, "M_top": -1e8, "q": 0, "moments": [2e8], "moments_at": [at * L]} | IPE_400
    assert run("moment_gradient_factor", **given, L=L)["C_1"] == pytest.approx(1, rel=1e-3)
    uniform = math.pi / L * math.sqrt(210e3 * 1318e4 * (81e3 * 51.1e4 + math.pi**2 * 210e3 * 490e9 / L**2))
    assert run("held_critical_moment", **given, I_z=1318e4, z_g=0)["M_cr"] == pytest.approx(uniform, rel=1e-3)


@pytest.mark.parametrize(
    ("at", "staggered", "either_chord", "moment"),
    [
        ([2500], 0, 0, 1 / 4),
        ([2000, 3000], 0, 0, 0),
        ([2250, 2750], 0, 0, 1 / 4),
        ([2500], 1, 1, 1 / 4),
        ([2250], 1, 0, 3 / 16),
        ([2500, 3000], 1, 0, 0),
        ([2500, 3000], 1, 1, 1 / 4),
        ([5500], 0, 0, 0),
    ],
)
def test_a_panel_is_bent_by_the_loads_between_its_nodes(at, staggered, either_chord, moment):
    given = {"forces": [-1.0] * len(at), "positions": at, "panel": 1000, "x": 2400}
    assert run("panel_bending", **given, staggered=staggered, either_chord=either_chord)["M"] == pytest.approx(
        1000 * moment
    )
