"""Built-up members in EN AW-6082 T6, against closed forms in N and mm."""

from math import hypot, pi, sin, sqrt

import pytest

import compliance
from compliance.resources import EXAMPLES

E, G = 70_000, 27_000
FRACTURE = 185 / 1.25 * 1.1  # beside a MIG weld, as a proof strength


def tube(b, t):
    return {"shape": "RHS", "h": f"{b} mm", "b": f"{b} mm", "t": f"{t} mm", "r": "0 mm"}


def box(b, t):
    return b**2 - (b - 2 * t) ** 2, (b**4 - (b - 2 * t) ** 4) / 12


def reduction(slenderness, alpha=0.2, plateau=0.1):
    Phi = (1 + alpha * (slenderness - plateau) + slenderness**2) / 2
    return min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))


def strut(A, I, L, f_o, omega=1, zone=None):
    """`zone` is how far a weld softens it from a point of contraflexure. Without it, the weld is at the crest."""
    slenderness, ordinate = sqrt(A * f_o * L**2 / (pi**2 * E * I)), sin(pi * zone / L) if zone else 1
    at_weld = omega / (1 + (1 / reduction(slenderness * sqrt(omega)) - 1) * ordinate)
    return min(reduction(slenderness), at_weld) * A * f_o / 1.1


def member(connection, load=None, spacing=500, **keys):
    axis = {"spacing": f"{spacing} mm", **connection}
    plain = {"name": "M", "material": "EN AW-6082 T6", "length": "8 m", "chord": tube(100, 6), "about_z": axis}
    return plain | {"about_y": {"buckling_length": "2 m"}, "loads": [load or {"compression": "200 kN"}], **keys}


def check(*arguments, cross_check=False, **keys):
    return compliance.check({"members": [member(*arguments, **keys)]}, cross_check=cross_check).members[0]


def lacing(**keys):
    return {"lacing": {"pattern": "V", "panel": "1 m", "planes": 1, "diagonal": tube(40, 3), **keys}}


def battens(**keys):
    return {"battens": {"panel": "0.8 m", "planes": 2, "depth": "150 mm", "thickness": "10 mm", **keys}}


def used(result, expected):
    assert {name: result.check(name).utilisation for name in expected} == pytest.approx(expected, rel=2e-3)


def laced(omega_chord, omega_bar, omega_tie, node, b_haz, N=200e3):
    (A, I), (A_d, I_d), d = box(100, 6), box(40, 3), hypot(500, 500)
    N_cr, S_v = pi**2 * E * A * 500**2 / 2 / 8000**2, E * A_d * 1000 * 500**2 / (2 * d**3)
    M = N * 16 / (1 - N / N_cr - N / S_v)
    N_ch, N_d = N / 2 + M / 500, pi * M / 8000 * d / 500
    return {
        "y.chord.buckling": N_ch / strut(A, I, 2000, 260, omega_chord),
        "z.chord.buckling": N_ch / strut(A, I, 1000, 260, omega_chord, node),
        "z.diagonal.buckling": N_d / strut(A_d, I_d, d, 250, omega_bar, b_haz),
        "z.diagonal.tension": N_d / (omega_tie * A_d * 250 / 1.1),
    }


def battened(omega_chord, omega_batten, N=200e3):
    (A, I), a, h_0, W_el, W_pl = box(100, 6), 800, 300, box(100, 6)[1] / 50, (100**3 - 88**3) / 4
    I_eff = A * h_0**2 / 2 + 2 * I  # the slenderness is 52
    S_v = min(24 / (1 + I * h_0 / (10 * 150**3 / 12 * a)), 2 * pi**2) * E * I / a**2
    M = N * 16 / (1 - N * 8000**2 / (pi**2 * E * I_eff) - N / S_v)
    V, M_Rd, worst = pi * M / 8000, min(W_pl, 1.25 * W_el) * 260 / 1.1, 0
    for step in range(101):
        sine = sqrt(1 - (step / 100) ** 2)
        n = (N / 2 + M * sine * h_0 * A / (2 * I_eff)) / strut(A, I, 2000, 260, omega_chord)
        m = (V * step / 100 * a / 4 + M * sine * I / I_eff) / (omega_chord * M_Rd)
        worst = max(worst, n**0.8 + m**1.02)
    M_o = 10 * 150**2 / 6 * 250
    chi_LT = reduction(sqrt(omega_batten * M_o / (2.55 * pi / h_0 * 150 * 10**3 / 6 * sqrt(E * G))), 0.2, 0.4)
    return worst, {
        "z.batten.bending": V * a / 4 / (omega_batten * M_o / 1.1),
        "z.batten.buckling": V * a / 4 / (omega_batten * chi_LT * M_o / 1.1),
        "z.batten.shear": 1.5 * V * a / (2 * h_0) / (omega_batten * 1500 * 250 / 1.1 / sqrt(3)),
    }


WELD = [{"type": "transverse", "at": "0 m"}]


@pytest.mark.parametrize(
    ("joints", "keys", "softening"),
    [
        ({"joints": "two-bolts"}, {}, (1, 1, 1, None, None)),
        ({"joints": "welded"}, {}, (FRACTURE / 260, FRACTURE / 250, FRACTURE / 250, 40, 20)),
        ({}, {}, (FRACTURE / 260, FRACTURE / 250, FRACTURE / 250, 40, 20)),
        # The softened length of 60 mm is more than the diagonal's width, which does not count in tension.
        ({}, {"joint_process": "TIG"}, (0.8 * FRACTURE / 260, 0.8 * 125 / 250, 0.8 * FRACTURE / 250, 50, 30)),
        ({"joints": "two-bolts"}, {"welds": WELD}, (FRACTURE / 260, 1, 1, None, None)),
        ({}, {"welds": WELD}, (FRACTURE / 260, FRACTURE / 250, FRACTURE / 250, None, 20)),
    ],
)
def test_welds_soften_the_parts_that_they_join(joints, keys, softening):
    result = check(lacing(**joints), **keys)
    used(result, laced(*softening))
    assert any("taken as welded" in text for text in result.assumptions) == (not joints)
    assert not result.not_verified


@pytest.mark.parametrize(("joints", "omegas"), [({"joints": "two-bolts"}, (1, 1)), ({}, (125 / 260, 0.5))])
def test_a_battened_member(joints, omegas):
    result, (chord, plates) = check(battens(**joints), spacing=300), battened(*omegas)
    used(result, plates)
    # Each station takes the larger of the sine's forces and those of a parabolic bow.
    assert result.check("chord.interaction").utilisation == pytest.approx(chord, rel=0.01)
    assert result.verdict == "pass"


def test_a_welded_tie():
    result = check(lacing(), {"tension": "700 kN"})
    squash = 2 * box(100, 6)[0] * FRACTURE / 1.1
    assert 700e3 / squash < result.check("chord_tension").utilisation < 1.07 * 700e3 / squash


def test_closely_spaced_chords_buckle_as_one_section():
    A, I = box(100, 6)
    result = check({"packs": {"panel": "0.5 m", "joints": "two-bolts"}}, spacing=110)
    used(result, {"z.solid.buckling": 200e3 / strut(2 * A, 2 * (I + A * 55**2), 8000, 260)})


def test_an_angle_twists_with_its_own_section_and_not_the_chords():
    angle = {"shape": "L", "h": "40 mm", "b": "40 mm", "t": "6 mm", "r": "0 mm"}
    result = check(lacing(diagonal=angle, joints="two-bolts"))
    value = {name: each.value for name, each in result.values.items()}
    A, N_cr = 6 * 74, value["z.diagonal.T.N_cr"] * 1e3
    twisting = reduction(sqrt(A * 260 / N_cr), 0.2, 0.6) * A * 260 / 1.1
    assert value["z.diagonal.T.N_b_Rd"] * 1e3 == pytest.approx(twisting)
    flexure = strut(A, value["about_z.lacing.diagonal.I_v"], hypot(500, 500), 260)
    used(result, {"z.diagonal.eccentric_buckling": value["z.diagonal.N_Ed"] * 1e3 / (0.4 * min(twisting, flexure))})
    assert check(lacing(diagonal=angle, joints="one-bolt")).verdict == "incomplete"


def test_the_shared_rules_cite_aluminium_and_list_their_doubt_once():
    result = compliance.check(EXAMPLES / "aluminium-mast.yaml").members[0]
    steps = {step.name: step for step in result.calculation().steps}
    assert (steps["N_ch_Ed"].code, steps["N_ch_Ed"].equation) == ("EN 1999-1-1", "6.72")
    assert steps["z.S_v_lacing"].clause == "6.4.2.1, Figure 6.17"
    assert steps["z.I_eff"].equation == ""
    assert not any("1993" in step.code for step in steps.values())
    assert not any(steps[name].unconfirmed for name in ("phi_0", "z.sway.phi", "z.H_0", "z.e_0", "z.d", "z.S_v_lacing"))
    assert steps["z.I_eff"].unconfirmed
    assert sum("those of steel" in each.doubt for each in result.unconfirmed) == 1
    assert result.verdict == "pass"


METALS = [
    {"material": "EN AW-6082 T6", "about_y": "restrained"},
    {"material": "S355", "about_y": "restrained"},
]


@pytest.mark.parametrize("metal", METALS)
def test_crossed_diagonals_must_resist_the_shortening_of_the_chords(metal):
    def crossed(bar):
        bars = lacing(pattern="X", diagonal=bar, post=tube(40, 3), joints="two-bolts")
        return check(bars, {"compression": "600 kN"}, cross_check=True, **metal)

    stout, slender = crossed(tube(50, 4)), crossed(tube(25, 2))
    guarded = stout.values["z.diagonal.N_Ed"].value + stout.values["z.diagonal.Delta_N"].value
    assert stout.values["z.frame.N_d"].value <= guarded <= 1.4 * stout.values["z.frame.N_d"].value
    assert (stout.verdict, slender.verdict) == ("pass", "fail")
    assert [each.id for each in slender.checks if each.utilisation > 1] == ["z.diagonal.total"]


@pytest.mark.parametrize("metal", METALS)
@pytest.mark.parametrize("supports", ["cantilever", "propped", "fixed"])
def test_the_lean_of_n_lacing_bounds_the_frames_chord_force(metal, supports):
    bars = lacing(pattern="N", post=tube(40, 3), joints="two-bolts") | {"supports": supports}
    value = check(bars, cross_check=True, **metal).values
    continuum, frame = value["N_ch_Ed"].value, value["z.frame.N_ch_max"].value
    assert frame <= continuum + value["Delta_N_lean"].value <= 1.12 * frame
    assert supports == "cantilever" or frame > 1.03 * continuum


def test_chords_that_cannot_resist_the_lean_do_not_pass():
    bars = lacing(pattern="N", planes=2, diagonal=tube(50, 4), post=tube(50, 4), joints="two-bolts")
    result = check(bars | {"supports": "fixed"}, {"compression": "620 kN"})
    assert result.values["N_ch_Ed"].value < result.values["N_ch_Rd"].value
    assert result.verdict == "fail"
