import json
import os
import subprocess
import sys

import pytest
from rulebook.test_disk_cache import Install
from support.invented_rules import loaded, run, write

import compliance
from compliance.files.errors import RuleError
from compliance.report.national_choices import tally
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES

BASE = """\
parameters:
  gamma: {$ value: 1, national: true}
  eta: {$ value: 1, national: true}
  unused: {$ value: 1, national: true}
  k: {$ value: 1}
rules:
  b: {$ value: 1, national: true}
procedures:
  material:
    rules:
      f: {$ value: 2, national: true}
  mode:
    rules:
      chi: {$ value: 1, national: true}
    checks:
      c: {clause: 1, title: "Check of {}", utilisation: N * gamma * eta * k * b * chi / f}
  part:
    uses:
      m: {procedure: mode, as: "", label: "a bar {}"}
uses:
  steel: {procedure: material, as: ""}
  y: {procedure: part, label: about y}
  z: {procedure: part}
"""
KEEPS = "annex: XA\ntoy:\n  confirms:\n    gamma: {source: A book, clause: NA.2}\n"
SETS = "annex: XA\ntoy:\n  replaces:\n    gamma: {value: 2}\n"


@pytest.fixture
def layered(tmp_path):
    def check(*layers, loads=(0.1,), annex="XA", **member):
        files = [write(tmp_path, text, f"{index}.yaml", "title: Layer\n") for index, text in enumerate(layers)]
        return run([write(tmp_path, BASE), *files], loaded(*loads, **member), annex=annex)[0]

    return check


def standing(member, name="gamma"):
    return [(each.status, each.by) for each in member.national_choices if each.name == name]


def test_each_choice_that_was_used_is_listed_once(layered):
    member = layered(KEEPS + "  replaces:\n    f: {value: 4}\n    k: {value: 3}\n    eta: {title: Reworded}\n")
    assert {each.name: (each.status, each.by, each.values) for each in member.national_choices} == {
        "gamma": ("confirmed", "XA", ("gamma",)),
        "eta": ("not known", "", ("eta",)),
        "k": ("set", "XA", ("k",)),
        "b": ("not known", "", ("b",)),
        "f": ("set", "XA", ("f",)),
        "chi": ("not known", "", ("y.chi", "z.chi")),
    }
    assert member.utilisation == pytest.approx(0.1 * 3 / 4)
    assert tally(member.national_choices) == (
        "National choices used: 2 set by XA, 1 confirmed as recommended by XA, 3 not known and taken as recommended"
    )
    assert member.to_dict()["national_choices"][0]["source"] == "A book"
    page = render_html(compliance.Result((member,)))
    assert page.count("not known and taken as recommended</td>") == 3


def test_with_no_annex_all_are_recommended(layered):
    member = layered(SETS, annex=None)
    assert {each.status for each in member.national_choices} == {"recommended"}
    assert tally(member.national_choices) == ""


def test_the_layer_that_had_the_last_word_is_named(layered):
    assert standing(layered(SETS, "annex: XB\nextends: XA\ntoy: {}\n", annex="XB")) == [("set", "XA")]
    assert standing(layered(KEEPS, SETS.replace("annex: XA", "office: Ours"))) == [("set", "Ours")]
    restored = layered(SETS, KEEPS.replace("annex: XA", "annex: XB\nextends: XA"), annex="XB")
    assert (standing(restored), restored.values["gamma"].value) == ([("confirmed", "XB")], 1)


def test_cases_count_for_what_applied(layered):
    cases = "  replaces:\n    gamma: {cases: [{when: N > 0.2, value: 2}]}\n"
    assert standing(layered("annex: XA\ntoy:\n" + cases)) == [("not known", "")]
    assert standing(layered(KEEPS + cases)) == [("confirmed", "XA")]
    assert standing(layered(KEEPS + cases, loads=[0.3])) == [("set", "XA")]
    assert sorted(standing(layered(KEEPS + cases, loads=[0.1, 0.3]))) == [("confirmed", "XA"), ("set", "XA")]


def test_an_override_or_a_stated_input_is_no_national_choice(layered):
    member = layered(SETS, b=2, overrides={"gamma": {"value": 1.5, "reason": "Agreed"}})
    assert standing(member) == standing(member, "b") == []


def test_a_doubted_confirmation_says_so(layered):
    member = layered(KEEPS.replace("source: A book", "unconfirmed: Hearsay"))
    assert [(each.name, each.doubt) for each in member.unconfirmed] == [("gamma", "Hearsay")]
    assert "confirmed as" not in tally(member.national_choices)


def test_an_annex_with_nothing_for_the_code_says_so(layered):
    member = layered("annex: XA\n")
    assert "The annex XA holds nothing for Toy: its recommended values are used" in member.assumptions
    assert standing(member) == [("not known", "")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (KEEPS.replace("gamma", "gama"), r"0.yaml:5: there is no rule gama to confirm(?s:.*)did you mean gamma"),
        (KEEPS.replace("gamma", "k"), "0.yaml:5: k is not a national choice"),
        (KEEPS.replace("source: A book, ", ""), "0.yaml:5: gamma needs a source"),
        (KEEPS.replace("clause", "value"), "0.yaml:5: unknown key toy.confirms.gamma.value"),
        (SETS.replace("gamma", "z.chi"), r"0.yaml:5: there is no rule z.chi to replace(?s:.*)did you mean mode\.chi"),
        (
            SETS.replace("gamma", "f") + "  procedures: {p: {rules: {f: {$ value: 1}}}}\n"
            "  uses: {u: {procedure: p, as: ''}}\n",
            r"0.yaml:5: f names more than one rule(?s:.*)material\.f or p\.f",
        ),
    ],
)
def test_a_faulty_target_is_refused(layered, text, message):
    with pytest.raises(RuleError, match=message):
        layered(text, annex=None)


def test_labels_nest(layered):
    assert [check.title for check in layered(annex=None).checks] == ["Check of a bar about y", "Check of a bar"]


def test_the_inputs_of_a_report_have_no_empty_row():
    page = render_html(compliance.check(EXAMPLES / "four-chords.yaml"))
    assert 'id="m1-value-about_y-spacing-0"' in page
    assert "<b></b>" not in page


def test_a_shipped_annex_leaks_neither_into_the_next_call_nor_through_the_disk(tmp_path):
    install = Install(tmp_path)
    install.write("rules/toy/part.yaml", BASE)
    install.write("rules/annexes/xa.yaml", "title: A\n" + SETS)
    install.write("rules/annexes/xb.yaml", "title: B\n" + KEEPS.replace("XA", "XB"))
    script = (
        "import compliance, json, sys\n"
        "members = [compliance.check('design.yaml', annex=annex).members[0] for annex in sys.argv[1:]]\n"
        "print(json.dumps([[each.utilisation, each.national_choices[0].status] for each in members]))"
    )
    expected = {"XA": [2, "set"], "XB": [1, "confirmed"], "none": [1, "recommended"]}
    variables = os.environ | {"COMPLIANCE_CACHE": str(install.cache), "PYTHONPATH": str(tmp_path)}
    entries = []
    for order in (["XA", "none", "XB", "XA"], ["none", "XB", "XA", "none"]):
        printed = subprocess.check_output([sys.executable, "-c", script, *order], cwd=tmp_path, env=variables)
        assert json.loads(printed) == [expected[annex] for annex in order]
        entries.append(install.entries())
    assert entries[0] == entries[1] != {}
