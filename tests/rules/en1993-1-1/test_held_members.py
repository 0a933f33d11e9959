"""Supports and restraints from the design file to the result, the force table and the drawing."""

import numpy as np
import pytest

import compliance
from compliance.report.pages.html import render_html

ALUMINIUM = {
    "material": "6082 T6",
    "section": {"shape": "I", "h": "200 mm", "b": "100 mm", "t_w": "6 mm", "t_f": "10 mm"},
}


def result(load=None, forces=None, **keys):
    member = {"name": "B", "material": "S355", "section": "IPE 300", "length": "4 m", **keys}
    tabled = {"forces": forces, "axial": "tension-positive"} if forces else {}
    return compliance.check({"members": [member | {"loads": [load] if load else []}]}, **tabled)


def checked(*arguments, **keys):
    return result(*arguments, **keys).members[0]


def utilisations(member):
    return {check.id: check.utilisation for check in member.checks}


@pytest.mark.parametrize("material", [{}, ALUMINIUM], ids=["steel", "aluminium"])
@pytest.mark.parametrize(
    ("supports", "base", "top"), [("cantilever", -16, 0), ("propped", -4, 0), ("fixed", -8 / 3, -8 / 3)]
)
def test_a_force_table_gives_what_the_typed_load_does(material, supports, base, top):
    keys = material | {"supports": supports, "lateral_torsional": {"top": "restrained", "load_height": "top"}}
    x = np.linspace(0, 4, 9)
    forces = {"member": ["B"] * 9, "load": ["ULS"] * 9, "x [m]": x}
    forces |= {"My [kNm]": base + (top - base) * x / 4 + x * (4 - x), "Vz [kN]": (top - base) / 4 + 4 - 2 * x}
    typed, tabled = checked({"qz": "2 kN/m"}, **keys), checked(forces=forces, **keys)
    assert (typed.verdict, tabled.verdict) == ("pass", "pass")
    assert utilisations(tabled) == pytest.approx(utilisations(typed), rel=1e-3)


def test_the_hogging_bound_of_an_envelope_meets_the_flange_that_is_not_held(tmp_path):
    rows = [f"B,E,{bound},{x},0,0,0,0,{M},0" for bound, M in (("max", 150), ("min", -140)) for x in (0, 3, 6)]
    header = "member,load,bound,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]"
    (table := tmp_path / "forces.csv").write_text("\n".join([header, *rows]))
    member = {"name": "B", "material": "S355", "section": "IPE 300", "length": "6 m"}
    design = {"members": [member | {"lateral_torsional": {"top": "restrained"}}]}
    (found,) = compliance.check(design | {"forces": [{"file": str(table), "axial": "tension-positive"}]}).members
    assert (found.verdict, found.load) == ("fail", "E (other flange)")


def test_an_envelope_that_only_sags_leaves_a_held_top_flange_nothing_to_buckle(tmp_path):
    rows = [
        f"B,E,{bound},{x},0,0,{extreme(20 * (9 - 2 * x), 5 * (9 - 2 * x))},0,{q * x * (9 - x)},0"
        for bound, extreme, q in (("max", max, 20), ("min", min, 5))
        for x in np.linspace(0, 9, 7)
    ]
    header = "member,load,bound,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]"
    (table := tmp_path / "forces.csv").write_text("\n".join([header, *rows]))
    member = {"name": "B", "material": "S355", "section": "IPE 400", "length": "9 m"}
    design = {"members": [member | {"lateral_torsional": {"top": "restrained", "load_height": "top"}}]}
    (found,) = compliance.check(design | {"forces": [{"file": str(table), "axial": "tension-positive"}]}).members
    assert (found.verdict, found.utilisation) == ("pass", pytest.approx(405 / 464, rel=0.05))


def test_an_aluminium_cantilever_has_the_published_critical_moment():
    """kappa_wt = 0.6 and a tip load at the shear centre: C = 1.60 in NCCI SN006."""
    section = ALUMINIUM["section"] | {"I_z": "167 cm4", "I_t": "8 cm4", "I_w": "15000 cm6"}
    length = np.sqrt(70 * 15e9 / (27 * 8e4)) / 0.6
    member = checked({"Hz": "1 kN"}, material="6082 T6", section=section, length=f"{length} mm", supports="cantilever")
    expected = 1.6 * np.pi / length * np.sqrt(70e3 * 167e4 * 27e3 * 8e4) / 1e6
    assert member.values["LT.M_cr"].value == pytest.approx(expected, rel=0.015)


@pytest.mark.parametrize("material", [{}, ALUMINIUM], ids=["steel", "aluminium"])
@pytest.mark.parametrize(
    ("keys", "load"),
    [
        ({"about_z": {"buckling_length": "8 m"}}, {"My": ["5 kNm", "0 kNm"]}),
        ({"about_y": {"sway": True}}, {"Fz": [{"force": "2 kN", "at": "3.95 m"}]}),
        ({"about_y": {"sway": True}, "supports": "fixed"}, {"qz": "1 kN/m"}),
    ],
)
def test_a_top_that_nothing_holds_never_passes_as_a_support(material, keys, load):
    member = checked(load, **material, **keys)
    assert (member.verdict, "State supports: cantilever" in member.not_verified[0]) == ("incomplete", True)


def test_a_kind_default_warns_only_where_it_decides():
    warnings = [checked({"qz": f"{q} kN/m"}, length="6 m").warnings for q in (15, 20, 25)]
    assert [len(each) for each in warnings] == [0, 1, 0]
    assert not checked({"qz": "20 kN/m"}, length="6 m", lateral_torsional={"load_height": "centre"}).warnings


def test_no_warning_speaks_of_an_override_that_nobody_made():
    member = checked({"compression": "100 kN", "My": "10 kNm"}, section="CHS 508x4")
    assert (member.verdict, member.warnings) == ("incomplete", ())


def test_a_pass_says_what_it_leaves_out(command, tmp_path):
    beam, strut = result({"qz": "5 kN/m"}), result({"compression": "5 kN"})
    assert {"deflection", "connections", "web bearing"} <= set(beam.to_dict()["members"][0]["not_checked"])
    assert "web bearing" not in strut.members[0].not_checked
    assert "outside the verdict: web bearing, deflection" in render_html(beam)
    (design := tmp_path / "beam.yaml").write_text(command("example", "beam").out)
    assert command("check", design).out.splitlines()[-2].startswith("Not checked, and outside the verdict: ")


def test_a_varying_load_is_scaled_whole():
    member = {"name": "B", "material": "S235", "section": "IPE 270", "length": "6 m", "lateral_torsional": "restrained"}
    design = {"members": [member | {"loads": [{"qz": ["0 kN/m", "45 kN/m"]}]}]}
    expected = 484e3 * 235 * 9 * np.sqrt(3) / 6000**2
    assert compliance.capacity(design, vary="qz").members[0].capacity.value == pytest.approx(expected, rel=0.003)


def marks(**keys):
    figure = checked({"qz": "1 kN/m"}, **keys).calculation().drawings[0].figure
    points = np.array(
        [point for shape in figure.shapes if shape.style == "support" for path in shape.paths for point in path]
    )
    return points[(points[:, 0] > 200) & (points[:, 0] < 3800)], points, figure.caption


@pytest.mark.parametrize(("flange", "side"), [("top", 1), ("bottom", -1)])
@pytest.mark.parametrize("restraint", ["restrained", {"at": ["2 m"]}, {"length": "1 m"}])
def test_the_elevation_marks_a_restraint_on_its_own_flange(flange, side, restraint):
    inner, _, caption = marks(lateral_torsional={flange: restraint})
    assert inner[:, 1] == pytest.approx(side * 150, abs=40)
    assert f"the {flange} flange" in caption


def test_the_elevation_of_a_cantilever_has_no_support_at_its_top():
    assert marks(supports="cantilever")[1][:, 0].max() <= 0 < 4000 <= marks(supports="propped")[1][:, 0].max()


@pytest.mark.parametrize(("qz", "label"), [("3 kN/m", "3 kN/m"), (["0 kN/m", "-3 kN/m"], "0 to −3 kN/m")])
def test_the_elevation_shows_the_distributed_load(qz, label):
    assert [each.text for each in checked({"qz": qz}).calculation().drawings[0].figure.labels] == [label]
