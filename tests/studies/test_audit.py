"""Expected figures are worked out here, for a strut whose rules are in this file, or come from the papers."""

import json
import math

import pytest

import compliance
from compliance.cli.process import run
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES

RULES = """
ruleset: prop
code: Prop code
inputs:
  area: {title: Area, unit: mm2, above: 0 mm2}
  timber: {title: Timber, choices: [oak, pine], default: pine}
  spare: {title: Spare area, unit: mm2, optional: true}
  push: {title: Force, unit: kN, per: load}
parameters:
  gamma: {clause: "1", title: Partial factor, value: 1.25, national: true}
rules:
  f: {clause: "2", title: Strength, unit: MPa, formula: "20[MPa] / gamma"}
  k_y: {clause: "3", title: Factor about y, formula: 0.9}
  k_z: {clause: "3", title: Factor about z, formula: 0.754}
  k: {clause: "3", title: Lesser factor, formula: "min(k_y, k_z)"}
  R: {clause: "4", title: Resistance, unit: kN, formula: k * area * f}
  margin: {clause: "5", title: Margin, unit: kN, formula: R - push}
  reserve: {clause: "5", title: Reserve, unit: kN, formula: spare * f}
  crushing: {clause: "6", title: Share of the bearing, formula: push / (area * f)}
checks:
  push: {clause: "7", title: Buckling, demand: push, resistance: R}
  crushing: {clause: "8", title: Small forces, when: "push < 50[kN]", utilisation: crushing}
"""
ANNEX = """
annex: XX
title: Annex XX
prop:
  replaces:
    gamma: {value: 1.6, source: Invented}
"""
R = 0.754 * 10_000 * 16 / 1000


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    (folder / "prop.yaml").write_text(RULES)
    (folder / "xx.yaml").write_text(ANNEX)
    return folder


def prop(claims=None, light=None, **top):
    loads = [{"name": "Light", "push": "40 kN", "claims": light}, {"name": "Heavy", "push": "100 kN"}]
    member = {"name": "P", "code": "Prop code", "area": "100 cm2", "loads": loads, "claims": claims}
    return {"members": [member], **top}


@pytest.fixture
def audit(rules):
    def call(claims=None, light=None, top=(), **options):
        member = compliance.check(prop(claims, light, **dict(top)), rules=rules, **options).members[0]
        return {claim.name: claim for claim in member.claims}

    return call


@pytest.mark.parametrize(
    ("printed", "status"),
    [
        ("120.64 kN", "agrees"),
        ("121.2 kN", "agrees"),  # 0.46 % off
        ("121.3 kN", "differs"),
        ("120 kN", "differs"),  # its last zero is printed
        ("1.2e2 kN", "agrees"),
        ("1.20e2 kN", "differs"),
        ("0,12 MN", "agrees"),
        ("27.1 kip", "agrees"),
    ],
)
def test_a_claim_agrees_within_its_last_digit_or_the_tolerance(audit, printed, status):
    claim = audit({"R": printed})["R"]
    assert (claim.status, claim.unit, claim.computed) == (status, "kN", pytest.approx(R))


def test_the_option_goes_before_the_key_for_the_tolerance(audit):
    claims, top = {"R": "123.0 kN"}, {"claim_tolerance": "2 %"}
    assert audit(claims, top=top)["R"].status == "agrees"
    assert audit(claims, top=top, claim_tolerance="1%")["R"].status == "differs"
    with pytest.raises(compliance.InputError, match="percent sign"):
        audit(claims, claim_tolerance="0.5")


def test_only_the_first_of_a_chain_differs_whatever_the_order_in_the_file(audit):
    found = audit({"push": "69.4 %", "R": "144 kN", "k": "0.900", "f": "16 MPa"})
    assert [(name, claim.status) for name, claim in found.items()] == [
        ("f", "agrees"),
        ("k", "differs"),
        ("R", "follows"),
        ("push", "follows"),
    ]
    assert (found["R"].rests_on, found["R"].from_claims) == (("k",), pytest.approx(144))
    assert "other axis, k_y" in found["k"].cause


def test_a_second_slip_differs_too(audit):
    claim = audit({"k": "0.900", "R": "1440 kN"})["R"]
    assert claim.status == "differs"
    assert "too large by a factor of 10:" in claim.cause


def test_a_claim_follows_from_one_that_is_only_rounded(audit):
    found = audit({"k": "0.8", "R": "128.0 kN"})
    assert (found["k"].status, found["R"].status, found["R"].rests_on) == ("agrees", "follows", ("k",))
    assert "few digits" in found["k"].remark


def test_a_claim_on_an_input_is_carried_forward(audit):
    found = audit({"area": "110 cm2", "R": "132.7 kN", "value push": "90 kN", "margin": "42.7 kN"})
    assert {name: claim.status for name, claim in found.items()} == {
        "area": "differs",
        "push": "differs",
        "R": "follows",
        "margin": "follows",
    }


def test_a_right_figure_after_a_wrong_one_is_said_not_to_follow(audit):
    claim = audit({"area": "110 cm2", "R": "120.6 kN"})["R"]
    assert (claim.status, claim.rests_on, claim.from_claims) == ("agrees", ("area",), pytest.approx(1.1 * R))


@pytest.mark.parametrize(
    ("name", "printed", "looks"),
    [
        ("gamma", "1.10", "safer"),
        ("gamma", "1.40", "less safe"),
        ("R", "140 kN", "safer"),
        ("push", "90 kN", "safer"),
        ("push", "0.95", "less safe"),
        ("k_y", "0.95", "none"),
        ("k_y", "0.50", "less safe"),
        ("area", "-100 cm2", None),
    ],
)
def test_the_effect_is_found_by_evaluation(audit, name, printed, looks):
    assert audit({name: printed})[name].looks == looks


@pytest.mark.parametrize(
    ("claims", "annex", "cause"),
    [
        ({"R": "120.6 N"}, None, "too small by a factor of 1000"),
        ({"R": "-120.6 kN"}, None, "sign"),
        ({"push": "82.9"}, None, "percent sign"),
        ({"k_z": "0.90"}, None, "other axis, k_y"),
        ({"f": "12.5 MPa"}, None, "annex XX"),
        ({"f": "16.0 MPa"}, "XX", "recommended values"),
    ],
)
def test_a_likely_cause(audit, claims, annex, cause):
    (claim,) = audit(claims, annex=annex).values()
    assert cause in claim.cause


def test_no_cause_is_invented(audit):
    assert audit({"f": "14.1 MPa"})["f"].cause == ""


def test_each_claim_is_compared_under_its_own_load(audit):
    found = audit({"check crushing": "0.25", "value push": "100 kN"}, {"margin": "80.6 kN"})
    assert {name: (claim.load, claim.status) for name, claim in found.items()} == {
        "crushing": ("Light", "agrees"),
        "push": ("Heavy", "agrees"),
        "margin": ("Light", "agrees"),
    }


def test_a_slip_under_one_load_excuses_nothing_under_another(audit):
    assert audit({"margin": "90.6 kN"}, {"push": "30 kN"})["margin"].status == "differs"


def test_a_value_that_no_check_needs_is_still_worked_out(audit):
    claim = audit({"margin": "20.6 kN"})["margin"]
    assert (claim.status, claim.computed) == ("agrees", pytest.approx(R - 100))
    assert "No check needs it" in claim.remark


def test_what_cannot_be_worked_out_never_agrees(audit):
    found = audit({"reserve": "0 kN", "Heavy": {"crushing": "0 %"}, "timber": "Pine"})
    assert [(found[name].status, found[name].computed) for name in ("reserve", "crushing")] == [
        ("not computed", None)
    ] * 2
    assert found["timber"].status == "agrees"


def test_claims_change_nothing_else(rules):
    plain = compliance.check(prop(), rules=rules).to_dict()
    claimed = compliance.check(prop({"R": "1 kN", "margin": "3 kN", "area": "1 mm2"}), rules=rules).to_dict()
    assert claimed["members"][0].pop("first_departure") == "area"
    assert len(claimed["members"][0].pop("claims")) == 3
    assert claimed == plain


@pytest.mark.parametrize(
    ("claim", "says"),
    [
        ("gama: 1.25", "did you mean gamma"),
        ("y.k: 0.9", "did you mean k_y"),
        ("R: 120", "needs a unit of force"),
        ("R: [1 kN, 2 kN]", "single value"),
        ("R:", "single value"),
        ("R: 0e400 kN", "too large"),
        ("timber: ash", "oak, pine"),
        ("crushing: 0.25", "`value crushing` or `check crushing`"),
        ("Havy: {R: 120 kN}", "did you mean Heavy"),
    ],
)
def test_a_bad_claim_is_refused_with_its_line(rules, tmp_path, claim, says):
    design = tmp_path / "design.yaml"
    design.write_text(
        "members:\n- name: P\n  code: Prop code\n  area: 100 cm2\n  loads: [{name: Heavy, push: 100 kN}]\n"
        f"  claims:\n    {claim}\n"
    )
    with pytest.raises(compliance.InputError) as raised:
        compliance.check(design, rules=rules)
    (fault,) = raised.value.faults
    assert (fault.file, fault.line) == (str(design), 7)
    assert says in str(fault)


def test_the_slip_of_the_talat_example_is_found(capsys):
    design = str(EXAMPLES / "talat.yaml")
    assert run(["check", design, "--format", "json"]) == 1
    member = json.loads(capsys.readouterr().out)["members"][0]
    departed = {each["name"]: each for each in member["claims"] if each["status"] != "agrees"}
    assert member["first_departure"] == "chi_min"
    assert [(name, each["status"], each["claimed"], each["looks"]) for name, each in departed.items()] == [
        ("chi_min", "differs", 0.779, "safer"),
        ("interaction", "follows", 0.939, "safer"),
    ]
    assert departed["chi_min"]["computed"] == pytest.approx(0.586, abs=5e-4)
    assert run(["check", design]) == 1
    text = capsys.readouterr().out
    assert "First departure: chi_min, claimed 0.779, computed 0.586" in text
    assert "other axis, y.chi" in text


def test_the_sway_force_of_the_ipe_240_paper_is_found():
    result = compliance.check(EXAMPLES / "balaz-ipe240.yaml")
    for member in result.members:
        (force,) = (claim for claim in member.claims if claim.name == member.first_departure)
        assert (force.name, force.claimed) == ("z.sway.H", 3.205)
        assert force.computed == pytest.approx(850 / 200 * 2 / math.sqrt(7.2))
    page = render_html(result, members=["Laced"])
    assert page.count("First departure: z.sway.H") == 4  # both in the summary, and twice in the one chapter


def test_the_other_two_papers():
    brown, cfs = (compliance.check(EXAMPLES / f"{name}.yaml").members[0] for name in ("brown", "balaz-cfs"))
    assert [claim.name for claim in brown.claims if claim.status != "agrees"] == ["z.S_v"]
    assert {claim.status for claim in cfs.claims} == {"agrees"}


def test_claims_under_the_loads_of_a_force_table(tmp_path):
    (tmp_path / "members.csv").write_text("name,material,section,length [m],claims.z.L_cr [m]\nC,S355,HEB 200,4,2.0\n")
    (tmp_path / "design.yaml").write_text(
        "members:\n- members.csv\n"
        "- {name: D, material: S355, section: HEB 200, length: 4 m, claims: {N_Ed: 300 kN, A: {N_Ed: 200 kN}}}\n"
    )
    forces = {
        "member": ["C", "C", "D", "D", "D", "D"],
        "load": ["A", "A", "A", "A", "B", "B"],
        "x [m]": [0, 4] * 3,
        "N [kN]": [-100, -100, -200, -200, -300, -300],
    } | {header: [0] * 6 for header in ("Vy [kN]", "Vz [kN]", "T [kNm]", "My [kNm]", "Mz [kNm]")}
    result = compliance.check(tmp_path / "design.yaml", forces=forces, axial="tension-positive")
    assert [(each.load, each.status) for each in result.member("D").claims] == [("A", "agrees"), ("B", "agrees")]
    assert [(each.name, each.computed, each.looks) for each in result.member("C").claims] == [("z.L_cr", 4000, "safer")]


def test_other_commands_tolerate_claims(rules):
    design = prop({"R": "1 kN", "of_another_code": "2"})
    assert compliance.capacity(design, rules=rules).members[0].capacity.value == pytest.approx(R / 100, rel=1e-3)
    assert len(compliance.compare(design, annexes="XX", rules=rules).variants) == 2


def test_a_load_name_stays_text_in_the_report(rules):
    design = prop(light={"margin": "1 kN"})
    design["members"][0]["loads"][0]["name"] = "<i>x"
    page = render_html(compliance.check(design, rules=rules))
    assert "First departure: margin under &lt;i&gt;x" in page
    assert "<i>x" not in page
