import pytest

import compliance
from compliance.files.errors import InputError


def checked(load, section="IPE 330", length="6 m", **keys):
    member = {"name": "B", "material": "S235", "section": section, "length": length, **keys}
    return compliance.check({"members": [{**member, "loads": [{"name": "ULS", **load}]}]}).members[0]


def utilisation(member):
    return next(each.utilisation for each in member.checks if each.id == "LT.buckling")


def point(force, at):
    return {"force": f"{force} kN", "at": f"{at} m"}


def test_internal_forces_in_both_planes():
    member = checked(
        {"tension": "50 kN", "qz": "10 kN/m", "Mz": ["6 kNm", "0 kNm"], "Fy": [point(3, 2)], "Vz": "40 kN"}
    )
    expected = {"N_Ed": -50, "M_y_Ed": 45, "V_z_Ed": 40, "M_z_Ed": 8, "V_y_Ed": 2, "T_Ed": 0}
    assert {name: member.values[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize("layout", [{"load_height": "top"}, {"length": "2.5 m"}, {"length": "3 m"}])
def test_turning_the_member_end_for_end_changes_nothing(layout):
    one = checked({"My": ["-30 kNm", "10 kNm"], "qz": "4 kN/m", "Fz": [point(30, 2)]}, lateral_torsional=layout)
    other = checked({"My": ["10 kNm", "-30 kNm"], "qz": "4 kN/m", "Fz": [point(30, 4)]}, lateral_torsional=layout)
    assert utilisation(one) == pytest.approx(utilisation(other), rel=1e-9)


def test_a_higher_load_is_worse():
    heights = ("bottom", "centre", "100 mm", "top")
    found = [utilisation(checked({"qz": "10 kN/m"}, lateral_torsional={"load_height": each})) for each in heights]
    assert found == sorted(set(found))


def test_overriding_the_diagram_factor_scales_the_critical_moment():
    values = checked({"qz": "10 kN/m"}, overrides={"LT.C_1": {"value": 1.5, "reason": "Tabulated"}}).values
    assert values["LT.M_cr"].value == pytest.approx(1.5 * values["LT.M_cr_0"].value)


def test_a_segment_without_moment_does_no_harm():
    load = {"My": ["-30 kNm", "0 kNm"], "Fz": [point(15, 2)]}
    assert checked(load, supports="pinned", lateral_torsional={"at": ["2 m"]}).verdict == "pass"


@pytest.mark.parametrize(
    "keys",
    [
        {"lateral_torsional": "restrained"},
        {"section": "SHS 150x150x6.3 hot-finished"},
        {"section": "CHS 244.5x10 hot-finished"},
    ],
)
def test_members_that_cannot_buckle_laterally(keys):
    member = checked({"My": "20 kNm"}, **keys)
    assert member.verdict == "pass"
    assert "LT.buckling" not in [each.id for each in member.checks]


def test_a_channel_states_where_its_load_acts():
    assert "passes through its shear centre" in str(checked({"qz": "2 kN/m"}, section="UPE 200").assumptions)


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        ({"at": ["7 m"]}, "beyond the member"),
        ({"at": ["-1 m"]}, "at least"),
        ({"at": ["2 m"], "length": "2 m"}, "not both"),
        ({"length": "1 mm"}, "at most 200"),
    ],
)
def test_impossible_restraints_are_refused(layout, message):
    with pytest.raises(InputError, match=message):
        checked({"My": "20 kNm"}, lateral_torsional=layout)


@pytest.mark.parametrize(("z_0", "verified"), [("0 mm", True), ("40 mm", False)])
def test_a_section_by_properties_must_be_symmetric_about_y(z_0, verified):
    section = {"A": "62.6 cm2", "I_y": "11770 cm4", "I_z": "788 cm4", "I_t": "28 cm4", "I_w": "199000 cm6", "class": 3}
    section |= {"W_el_y": "713 cm3", "W_el_z": "98 cm3", "z_0": z_0}
    member = checked({"My": "20 kNm"}, section=section, material={"grade": "S235", "f_y": "235 MPa"})
    assert (utilisation(member) is not None) == verified
    assert ("symmetric about y" in str(member.not_verified)) != verified
