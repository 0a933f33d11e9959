import json

import pytest
from support.invented_rules import loaded, write

import compliance
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES

BASE = """\
parameters:
  gamma: {$ value: 1}
  f: {$ value: 10}
rules:
  R: {$ formula: f / gamma}
  S: {$ formula: "min(f, 8)"}
checks:
  first: {$ utilisation: N / R}
  second: {$ utilisation: T / S}
"""
LAYERS = {
    "XA": "gamma: {clause: NA.1, value: 2}",
    "XB": "f: {value: 20}, R: {formula: f / gamma - 4}",
    "XC": "gamma: {value: 1}, R: {title: Reworded}",
    "XD": "R: {cases: [{when: N < 4, value: 2}]}",
}
BROWN = EXAMPLES / "brown-axial.yaml"


@pytest.fixture
def rules(tmp_path):
    layers = [
        write(tmp_path, f"annex: {name}\ntoy: {{replaces: {{{text}}}}}\n", f"{name}.yaml", "title: Layer\n")
        for name, text in LAYERS.items()
    ]
    return [write(tmp_path, BASE), *layers]


def toy(*loads, name="M", **top):
    return {"members": [{"name": name, "code": "Toy", **loaded(*loads or [{"N": 6, "T": 2}])}], **top}


def causes(compared):
    return {each.name: ([step.value for step in each.steps], each.affects) for each in compared.members[0].causes}


def test_only_the_first_value_that_differs_is_a_cause(rules):
    compared = compliance.compare(toy(), annexes="XA", rules=rules)
    assert [variant.label for variant in compared.variants] == ["Recommended", "XA"]
    assert [check.utilisation for check in compared.member("M").checks["first"]] == [0.6, 1.2]
    assert causes(compared) == {"gamma": ([1, 2], ("first",))}
    assert compared.verdict == "fail"


def test_a_replaced_rule_is_a_cause_even_where_its_operands_differ(rules):
    compared = compliance.compare(toy(), annexes=["none", "XB"], rules=rules)
    assert causes(compared) == {"f": ([10, 20], ("first",)), "R": ([10, 16], ("first",))}


def test_an_annex_that_changes_no_value_causes_nothing(rules):
    assert causes(compliance.compare(toy(), annexes="XC", rules=rules)) == {}


def test_a_cause_is_found_where_another_load_governs(rules):
    assert causes(compliance.compare(toy(6, 3), annexes="XD", rules=rules)) == {"R": ([10, 2], ("first",))}


def test_none_sets_the_designs_annex_aside(rules):
    compared = compliance.compare(toy(annex="XA"), annexes="None", rules=rules)
    assert [(each.label, each.result.utilisation) for each in compared.variants] == [("XA", 1.2), ("Recommended", 0.6)]


def test_names_stay_text(rules):
    page = render_html(compliance.compare(toy(name="<b>M</b>"), annexes="XA", rules=rules))
    assert "Member &lt;b&gt;M" in page


def test_the_command(command, rules, tmp_path):
    (design := tmp_path / "design.json").write_text(json.dumps(toy()))
    line = ["compare", design, *(part for path in rules for part in ("--rules", path)), "--annex", "XA"]
    done = command(*line, "--annex", "XB", "--report", tmp_path / "out.html")
    assert done.status == 1
    for text in (done.out, (tmp_path / "out.html").read_text(encoding="utf-8")):
        assert "gamma; changes first" in text
        assert "XA NA to Toy NA.1" in text
    cause = json.loads(command(*line, "--format", "json").out)["members"][0]["causes"][0]
    assert [(each["value"], each["clause"], each["origin"]) for each in cause["values"]] == [
        (1, "1", "Toy"),
        (2, "NA.1", "XA"),
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "name an annex or a code"),
        (["--annex", "none"], "nothing to compare"),
        (["--annex", ""], "is empty"),
        (["--annex", "Atlantis"], "annex 'Atlantis' is not known"),
        (["--annex", "none"] * 33, "at most 32"),
    ],
)
def test_bad_options_are_refused(command, options, message):
    done = command("compare", BROWN, *options)
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def test_browns_column_under_both_codes(command):
    done = command("compare", BROWN, "--code", "EN 1993-1-1", "--code", "BS 5950-1", "--format", "json")
    flat, steep = json.loads(done.out)["members"]
    assert (done.status, flat["verdicts"], steep["verdicts"]) == (3, ["pass", "incomplete"], ["pass", "pass"])
    # Brown's figure for EN 1993, and his BS 5950 calculation without the rounding of the slenderness.
    assert flat["capacities"][0]["value"] == pytest.approx(4167, rel=0.002)
    assert flat["capacities"][1]["value"] is None
    assert steep["capacities"][1]["value"] == pytest.approx(4206, rel=0.002)
    moduli = next(each for each in flat["like_named"] if each["name"] == "E")
    assert [each["value"] for each in moduli["values"]] == [210000, 205000]
