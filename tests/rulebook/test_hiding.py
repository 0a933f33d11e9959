"""A user's file of format 1 keeps its meaning when a later release ships one of its names."""

import pytest

import compliance

BEAM = {"name": "B", "material": "S355", "section": "IPE 300", "length": "4 m", "loads": [{"qz": "10 kN/m"}]}
CITED = "clause: '1', title: Own"


def checked(tmp_path, layer, forces=None, **keys):
    (path := tmp_path / "office.yaml").write_text(
        f"office: O\ntitle: O\nen1993-1-1:\n  kinds:\n    section: {layer.replace('$', CITED)}\n"
    )
    design = {"members": [BEAM | keys]}
    return compliance.check(design, rules=path, **({"forces": forces, "axial": "tension-positive"} if forces else {}))


OWN_SUPPORTS = """{inputs: {supports: {choices: [cantilever, pads]}},
      checks: {pads: {$, when: supports == 'cantilever', utilisation: 0.5}}}"""


def test_an_own_input_keeps_its_key_and_the_shipped_one_moves(tmp_path):
    (member,) = checked(tmp_path, OWN_SUPPORTS, supports="cantilever").members
    assert (member.check("pads").utilisation, member.values["M_y_Ed"].value) == (0.5, 20)
    assert "is called supports_shipped here" in member.assumptions[0]
    (member,) = checked(tmp_path, OWN_SUPPORTS, supports="pads", supports_shipped="cantilever").members
    assert member.values["M_y_Ed"].value == pytest.approx(80)


def test_an_own_input_does_not_turn_a_force_table_into_a_cantilever_s(tmp_path):
    forces = {
        "member": ["B"] * 3,
        "load": ["T"] * 3,
        "x [m]": [0, 2, 4],
        "My [kNm]": [0, 20, 0],
        "Vz [kN]": [20, 0, -20],
    }
    (member,) = checked(tmp_path, OWN_SUPPORTS, forces, supports="cantilever", loads=[]).members
    assert member.values["M_y_Ed"].value == pytest.approx(20)


@pytest.mark.parametrize("name", ["supports", "free_top", "y.k_L", "LT.buckles", "N_web"])
@pytest.mark.parametrize("declared", ["rules: {NAME: {$, value: 0.25}}", "inputs: {NAME: {default: 0.25}}"])
def test_an_own_value_never_stands_in_for_a_shipped_one(tmp_path, name, declared):
    name = name.rpartition(".")[2] if declared.startswith("inputs") else name
    layer = f"{{{declared}, checks: {{own: {{$, utilisation: NAME}}}}}}".replace("NAME", name)
    *shipped, own = checked(tmp_path, layer).members[0].checks
    assert (tuple(shipped), own.utilisation) == (compliance.check({"members": [BEAM]}).members[0].checks, 0.25)


def test_a_newer_name_in_a_procedure_does_not_capture_an_own_one(tmp_path):
    layer = """{rules: {C_V: {$, value: 2}}, replaces: {critical_moment.C_1: {formula: C_V}}}"""
    assert checked(tmp_path, layer).members[0].values["LT.C_1"].value == 2


def test_own_procedures_types_and_limits_stand_beside_newer_ones(tmp_path):
    layer = """{types: {positions: {default: 3}}, inputs: {bays: {type: positions}},
      procedures: {plane_loading: {takes: {a: ~}, checks: {own: {$, utilisation: a / 10}}}},
      uses: {top_flange: {procedure: plane_loading, with: {a: bays}}}, limits: {y.load_on_support: {$, holds: true}}}"""
    (member,) = checked(tmp_path, layer, lateral_torsional={"top": {"at": ["2 m"]}}).members
    assert (member.verdict, member.check("top_flange.own").utilisation) == ("pass", pytest.approx(0.3))


def test_a_released_name_is_still_defined_twice(tmp_path):
    with pytest.raises(compliance.RuleError, match="defined twice"):
        checked(tmp_path, "{rules: {gamma_M0: {$, value: 2}}}")


def test_a_rule_for_a_uniform_load_never_takes_a_varying_one(tmp_path):
    layer = "{checks: {own: {$, when: given(qz), utilisation: 'qz / 100[kN/m]'}}}"
    (equal,) = checked(tmp_path, layer, loads=[{"qz": ["10 kN/m", "10 kN/m"]}]).members
    (varying,) = checked(tmp_path, layer, loads=[{"qz": ["0 kN/m", "10 kN/m"]}]).members
    assert equal.check("own").utilisation == pytest.approx(0.1)
    assert (varying.verdict, varying.check("own").verdict) == ("incomplete", "incomplete")
    assert "qz varies" in varying.not_verified[0]


def test_an_own_critical_moment_is_for_forks_unless_it_says_otherwise(tmp_path):
    layer = "{replaces: {critical_moment.M_cr: {value: 999 kNm%s}}}"
    forks, free = (checked(tmp_path, layer % "", supports=each).members[0] for each in ("pinned", "cantilever"))
    assert forks.values["LT.M_cr"].value == 999 > 3 * free.values["LT.M_cr"].value
    assert "is not applied (LT.M_cr)" in " ".join(free.assumptions)
    (anywhere,) = checked(tmp_path, layer % ", replaced_where: true", supports="cantilever").members
    assert anywhere.values["LT.M_cr"].value == 999
