"""What a procedure reads from outside, and groups that are passed to one."""

import pytest

import compliance

RULES = """\
ruleset: bars
code: B1
inputs:
  P: {title: Force, unit: kN, per: load}
  bar: {title: Bar, keys: {A: {unit: mm2}, t: {unit: mm}, form: {choices: [I, O]}}}
  half: {title: Area of the plate, unit: mm2}
parameters:
  f: {clause: 1, title: Strength, value: 100 MPa}
groups:
  plate: {keys_of: bar, A: half, form: "'flat'"}
procedures:
  tie:
    takes: {s: group}
    reads: [f, P]
    rules:
      k: {clause: 2, title: Factor, cases: [{when: s.form == 'I', value: 0.5}, {value: 1}]}
      R: {clause: 2, title: Resistance, unit: kN, formula: k * s.A * f}
    checks:
      pull: {clause: 3, title: Tension, demand: P, resistance: R}
uses:
  whole: {procedure: tie, with: {s: bar}}
  part: {procedure: tie, with: {s: plate}}
"""
BAR = {"A": "1000 mm2", "t": "5 mm", "form": "I"}


@pytest.fixture
def checked(tmp_path):
    def run(old="", new=""):
        (tmp_path / "bars.yaml").write_text(RULES.replace(old, new))
        member = {"name": "A", "code": "B1", "bar": BAR, "half": "400 mm2", "loads": [{"P": "10 kN"}]}
        return compliance.check({"members": [member]}, rules=tmp_path / "bars.yaml").members[0]

    return run


def test_a_group_of_names_and_literals_stands_for_an_input(checked):
    member = checked()
    assert {check.id: check.utilisation for check in member.checks} == {"whole.pull": 10 / 50, "part.pull": 10 / 40}
    (step,) = (step for step in member.calculation().steps if step.name == "part.R")
    assert step.operands["s.A"].name == "half"


def test_a_key_that_the_group_leaves_out_has_no_value(checked, tmp_path):
    member = checked("k * s.A", "k * s.A * s.t / s.t")
    assert [check.verdict for check in member.checks] == ["pass", "incomplete"]
    compliance.write_report(compliance.Result((member,)), tmp_path / "report.html")
    asked = checked("s.form == 'I'", "given(s.t) and given(s.A)")
    assert (asked.values["whole.k"].value, asked.values["part.k"].value) == (0.5, 1)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[f, P]", "[P]", "bars.yaml:17: the procedure tie reads f from outside"),
        ("[f, P]", "[f, P, half]", "bars.yaml:14: the procedure tie does not read half"),
        ("keys_of: bar, A: half", "a: half", "unknown name plate.A"),
        ("A: half", "A: 2 * half", "uses plate.A, which must then be a name or a literal"),
    ],
)
def test_faults(checked, old, new, message):
    with pytest.raises(compliance.RuleError, match=message):
        checked(old, new)


def test_a_users_procedure_need_not_declare_what_it_reads(checked):
    assert checked("    reads: [f, P]\n", "").verdict == "pass"
