"""The closed-form beam-column against a numerical solution, closed forms and two papers."""

import math

import numpy as np
import pytest
from scipy.linalg import expm

from compliance.solvers.spans.diagram import SUPPORTS
from compliance.solvers.spans.second_order import even_stations, second_order, second_order_at
from compliance.solvers.spans.strut import critical_force, propped_critical_force

L, EI = 8000.0, 4e13
BARE = {"length": L, "EI": EI, "S_v": math.inf, "N": 0, "M_base": 0, "M_top": 0, "q": 0, "forces": (), "positions": ()}
BARE |= {"H": 0, "V_stated": math.nan, "e_0": 0, "H_0": 0}
CELLS = 400


def arrays(case, rows=1):
    case = BARE | case | {"supports": SUPPORTS.index(case["supports"])}
    return {name: np.repeat(np.array(value, float)[..., None], rows, -1) for name, value in case.items()}


def largest(supports, **case):
    return {name: value[0] for name, value in second_order(**arrays(case | {"supports": supports})).items()}


def critical(supports, S_v):
    return critical_force(*(np.array([each], float) for each in (SUPPORTS.index(supports), L, EI, S_v)))[0]


def integrate(supports, S_v, N, M_base=0, M_top=0, q=0, forces=(), positions=(), H=0, e_0=0):
    """Steps the first-order system in w, rotation, M and the transverse force T. Gives M, V on both sides, and w.

    Lengths are in L and forces in EI / L^2, with M positive in sagging.
    """
    unit, sign = EI / L**2, -1 if supports == "cantilever" else 1
    n, soft, bow = N / unit, unit / S_v, e_0 / L
    M_base, M_top = sign * M_base / unit / L, sign * M_top / unit / L
    w, turn, M, T, x, one = np.eye(6)
    # V = T + N (w' + w_0') and w' = rotation + V / S_v.
    V = (T + n * (turn + bow * (4 * one - 8 * x))) / (1 - n * soft)
    step = expm(np.array([turn + soft * V, -M, V, -q * L / unit * one, one, 0 * one]) / CELLS)
    drops = np.zeros(CELLS + 1)
    np.add.at(drops, np.rint(np.array(positions) / L * CELLS).astype(int), np.array(forces) / unit)
    before, after = [np.eye(6)], [np.eye(6)]
    for drop in drops[1:]:
        before.append(step @ after[-1])
        after.append(before[-1] - drop * np.outer(T, one))
    top = after[-1]
    base_turn = M_base / 3 + M_top / 6 - soft * (M_top - M_base)
    conditions = {
        "pinned": [(M, M_base), (M @ top, M_top), (w @ top, 0)],
        "cantilever": [(turn, 0), (M @ top, M_top), (T @ top, H / unit + M_top - M_base)],
        "propped": [(turn, base_turn), (M @ top, M_top), (w @ top, 0)],
        "fixed": [(turn, base_turn), (turn @ top, base_turn - (M_base + M_top) / 2), (w @ top, 0)],
    }[supports]
    start = np.linalg.solve(*zip(*conditions, (w, 0), (x, 0), (one, 1), strict=True))
    before, after = np.array(before) @ start, np.array(after) @ start
    after[-1] = before[-1]
    return np.abs([before @ M * unit * L, before @ V * unit, after @ V * unit, before @ w * L])


def random_case(seed):
    random = np.random.default_rng(seed)
    supports, S_v = SUPPORTS[seed % 4], random.choice([math.inf, 10 ** random.uniform(6.3, 8.5)])
    count = random.integers(4)

    def sometimes(size):
        return random.normal() * size * (random.random() < 0.7)

    common = {"supports": supports, "S_v": S_v, "N": critical(supports, S_v) * random.uniform(-2, 0.98)}
    loads = {"M_base": sometimes(1e8), "M_top": sometimes(1e8), "q": sometimes(20), "H": sometimes(2e4)}
    loads |= {"forces": random.normal(size=count) * 5e4, "positions": random.integers(0, 21, count) * L / 20}
    return common, loads, {"e_0": sometimes(20), "H_0": sometimes(5e3), "V_stated": sometimes(3e4)}


@pytest.mark.parametrize("seed", range(160))
def test_agrees_with_a_numerical_solution(seed):
    common, loads, rest = random_case(seed)
    total = integrate(**common, **loads)
    total[1:3] = np.maximum(total[1:3], abs(rest["V_stated"]))
    total += integrate(**common, e_0=rest["e_0"]) + integrate(**common, H=rest["H_0"])
    expected = {"M": total[0], "V": total[1:3].max(axis=0), "w": total[3]}
    case = common | loads | rest
    along = second_order_at(x=np.linspace(0, L, CELLS + 1), **arrays(case, CELLS + 1))
    found = largest(**case)
    for name, values in expected.items():
        assert along[name] == pytest.approx(values, abs=1e-7 * values.max() + 1e-9)
        assert found[f"{name}_II"] == pytest.approx(values.max(), rel=5e-4, abs=1e-9)
    linear = common | {"N": 0}
    moments = integrate(**linear, **loads)[0] + integrate(**linear, H=rest["H_0"])[0]
    assert found["M_I"] == pytest.approx(moments.max(), rel=5e-4, abs=1e-3)
    assert found["M_I_mid"] == pytest.approx(moments[CELLS // 2], abs=1)


def test_a_batch_gives_what_its_rows_give_alone():
    cases = [arrays(common | loads | rest) for common, loads, rest in map(random_case, range(40))]
    for case in cases:
        for name in ("forces", "positions"):
            case[name] = np.vstack([case[name], np.full((3 - len(case[name]), 1), np.nan)])
    together = second_order(**{name: np.concatenate([case[name] for case in cases], -1) for name in cases[0]})
    for name, values in together.items():
        assert values == pytest.approx([second_order(**case)[name][0] for case in cases], rel=1e-9, abs=1e-6)


@pytest.mark.parametrize("N", [0, 1e-9, -1e-9, 1e-3])
@pytest.mark.parametrize(
    ("supports", "moment", "deflection"),
    [
        ("pinned", 1 / 8, 5 / 384),
        ("cantilever", 1 / 2, 1 / 8),
        ("propped", 1 / 8, 0.00541612),
        ("fixed", 1 / 12, 1 / 384),
    ],
)
def test_a_vanishing_axial_force_gives_the_beam_tables(N, supports, moment, deflection):
    found = largest(supports, N=N, q=10)
    assert found["M_II"] == pytest.approx(moment * 10 * L**2, rel=1e-8)
    assert found["w_II"] == pytest.approx(deflection * 10 * L**4 / EI, rel=1e-5)


@pytest.mark.parametrize("epsilon", [1.9, 2.1, 30, 1e3, 1e6])
def test_tension_of_any_size(epsilon):
    N = epsilon**2 * EI / L**2
    found = largest("pinned", N=-N, forces=[1e4], positions=[L / 2])
    moment = 1e4 * L / 2 * math.tanh(epsilon / 2) / epsilon
    assert (found["M_II"], found["w_II"]) == pytest.approx((moment, (1e4 * L / 4 - moment) / N))
    assert largest("cantilever", N=-N, H=1e4)["M_II"] == pytest.approx(1e4 * L * math.tanh(epsilon) / epsilon)


def test_a_fixed_member_passes_smoothly_through_the_pinned_critical_force():
    moment = 10 * L**2 / math.pi**2
    assert largest("fixed", N=math.pi**2 * EI / L**2, q=10)["M_II"] == pytest.approx(moment)


@pytest.mark.parametrize("S_v", [math.inf, 5e6])
@pytest.mark.parametrize("supports", SUPPORTS)
def test_the_moment_grows_without_bound_at_the_critical_force(supports, S_v):
    N_cr = critical(supports, S_v)
    near, nearer = (largest(supports, S_v=S_v, N=N_cr * (1 - gap), q=10)["M_II"] for gap in (1e-5, 1e-6))
    assert nearer / near == pytest.approx(10, rel=0.01)
    for factor in (1, 1.01, 3, 100):
        found = largest(supports, S_v=S_v, N=N_cr * factor, q=10)
        assert found["M_II"] == found["V_II"] == found["w_II"] == math.inf
        assert found["M_I"] == largest(supports, S_v=S_v, q=10)["M_I"]


def test_the_propped_critical_force_is_below_the_combination_formula():
    rigid, soft = propped_critical_force(np.full(2, L), np.full(2, EI), np.array([math.inf, 1e7]))["N_cr_v"]
    assert rigid == pytest.approx(20.190729 * EI / L**2)
    assert 0.9 < soft * (1 / rigid + 1 / 1e7) < 0.97


def test_a_member_without_stiffness_has_no_result():
    assert all(math.isnan(value) for value in largest("pinned", S_v=0, q=1).values())


def test_the_chord_forces_of_the_cold_formed_column():
    """Baláž et al., Built-up CFS column with lacings and battens, Table 3. Its 408.64 kN is a slip for 408.67."""
    column = {"length": 8250, "S_v": 60595e3, "N": 1e6, "M_base": 90e6, "M_top": 90e6, "H": 41518, "H_0": 3482}
    # The linear column keeps gamma and lets epsilon vanish.
    for stiffness, printed in ((1e30, (94.18, 405.83)), (210000 * 6.727e9, (91.33, 408.67))):
        chord = largest("cantilever", EI=stiffness, **column)["M_II"] / (2 * 1500) / 1e3
        assert (250 - chord, 250 + chord) == pytest.approx(printed, abs=0.02)


@pytest.mark.parametrize(
    ("gamma", "epsilon", "M_top", "M_I", "M_II"),
    [(1.118, 0.863, 0, 181.5, 274.7), (1.0314, 0.418, 350e6, 531.5, 581.7)],
)
def test_the_cantilevers_of_the_metal_paper(gamma, epsilon, M_top, M_I, M_II):
    """Baláž et al., Analysis of metal built-up members, Table 1."""
    stiffness = {"EI": gamma * 860e3 * (7200 / epsilon) ** 2, "S_v": 860e3 / (1 - 1 / gamma)}
    found = largest("cantilever", length=7200, N=860e3, M_base=M_top, M_top=M_top, H=22e3, H_0=3205, **stiffness)
    assert (found["M_I"] / 1e6, found["M_II"] / 1e6) == pytest.approx((M_I, M_II), rel=1e-3)


def test_stations_hold_each_position_once():
    x = even_stations(np.array([L]), np.array([[L / 2], [123.0]]), np.empty((0, 1)))["x"][:, 0]
    assert x.tolist() == pytest.approx(sorted([123, *range(0, 8001, 200)]))


@pytest.mark.parametrize("epsilon", [20, 70, 300, 5000])
def test_high_tension_moves_the_largest_deflection_to_the_bent_end(epsilon):
    N = epsilon**2 * EI / L**2
    crest = 1e8 / N * (1 - (1 + math.log(epsilon)) / epsilon)
    assert largest("pinned", N=-N, M_base=1e8)["w_II"] == pytest.approx(crest, rel=5e-4)
