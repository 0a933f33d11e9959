"""A batten is checked by the same clauses as any other bar, so a layer that changes one reaches it."""

import math

import pytest

import compliance

BATTENS = {"panel": "0.8 m", "planes": 2, "depth": "200 mm", "thickness": "8 mm"}
STEEL = {"material": "S355", "chord": "IPE 240"}
ALUMINIUM = {"material": "EN AW-6082 T6", "chord": {"shape": "RHS", "h": "100 mm", "b": "60 mm", "t": "5 mm"}}


def batten(keys, folder=None, layer="", spacing="600 mm"):
    member = {"name": "C", "length": "4.8 m", "about_y": "restrained", "loads": [{"compression": "100 kN"}], **keys}
    member["about_z"] = {"spacing": spacing, "battens": BATTENS}
    rules = []
    if folder:
        (folder / "office.yaml").write_text(f"office: Test\ntitle: Test\n{layer}")
        rules.append(folder / "office.yaml")
    (result,) = compliance.check({"members": [member]}, rules=rules).members
    values = {name.removeprefix("z.batten."): own.value for name, own in result.values.items() if "batten." in name}
    return result, values


def chi(slenderness, alpha):
    Phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1 / (Phi + math.sqrt(Phi**2 - slenderness**2)), 1)


@pytest.mark.parametrize(("chord", "spacing"), [("IPE 240", "600 mm"), ("SHS 100x5", "120 mm")])
def test_curve_d_of_the_general_method_holds_whatever_the_chord(chord, spacing):
    _, own = batten(STEEL | {"chord": chord}, spacing=spacing)
    assert own["lambda_bar"] > 0.2
    assert own["chi_mod"] == pytest.approx(chi(own["lambda_bar"], 0.76))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("alpha_LT: {clause: NA.1, value: 1.0}", lambda slenderness: chi(slenderness, 1.0)),
        ("chi: {clause: NA.1, formula: 0.5 / (1 + lambda_bar)}", lambda slenderness: 0.5 / (1 + slenderness)),
        ("alpha_LT: {clause: NA.1, formula: 25 * s.b / s.h}", lambda slenderness: chi(slenderness, 25 * 8 / 200)),
    ],
)
def test_a_change_of_the_general_method_reaches_the_batten(tmp_path, change, expected):
    _, own = batten(STEEL, tmp_path, f"en1993-1-1:\n  replaces:\n    lateral_torsional_reduction.{change}")
    assert own["chi_mod"] == pytest.approx(expected(own["lambda_bar"]))


def test_a_rule_that_needs_a_flange_leaves_the_batten_open(tmp_path):
    change = "lateral_torsional_reduction.alpha_LT: {clause: NA.1, formula: s.t_f / s.b}"
    result, _ = batten(STEEL, tmp_path, f"en1993-1-1:\n  replaces:\n    {change}")
    assert result.check("z.batten.buckling").verdict == "incomplete"


def test_a_change_of_the_strength_at_a_weld_reaches_an_aluminium_batten(tmp_path):
    # An extruded bar of 6082-T6 up to 20 mm: f_o = 250, f_o,haz = 125 and f_u,haz = 185 MPa.
    _, own = batten(ALUMINIUM)
    assert own["omega_0"] == pytest.approx(min(125 / 250, 185 / 1.25 / (250 / 1.1)))
    _, own = batten(ALUMINIUM, tmp_path, "en1999-1-1:\n  replaces:\n    heat_affected_zone.omega_0: {value: 0.3}")
    assert own["omega_0"] == 0.3
