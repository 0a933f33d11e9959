"""A key that is like an input, and a use that sees it in that input's place."""

import pytest

import compliance

RULES = """\
ruleset: bars
code: B1
inputs:
  P: {title: Force, unit: kN, per: load}
  metal: {title: Metal, keys: {f: {unit: MPa}, cap: {unit: MPa, optional: true}}}
  link: {title: Link, keys: {A: {unit: mm2}, metal: {like: metal}}}
procedures:
  strength:
    rules:
      f_d:
        {clause: 1, title: f_d, unit: MPa, cases: [{when: given(metal.cap), formula: metal.cap}, {formula: metal.f}]}
  tie:
    uses: {deep: {procedure: strength}}
    checks:
      pull: {clause: 2, title: Pull, demand: P, resistance: link.A * deep.f_d}
uses:
  own: {procedure: tie, sees: {metal: link.metal}}
  plain: {procedure: tie}
"""


@pytest.fixture
def checked(tmp_path):
    def check(link, rules=RULES):
        (tmp_path / "bars.yaml").write_text(rules, encoding="utf-8")
        member = {"name": "B", "code": "B1", "metal": {"f": "200 MPa", "cap": "100 MPa"}, "loads": [{"P": "10 kN"}]}
        design = {"members": [member | {"link": {"A": "500 mm2", **link}}]}
        (result,) = compliance.check(design, rules=[tmp_path / "bars.yaml"]).members
        return {check.id: check.utilisation for check in result.checks}

    return check


def test_a_key_that_is_left_out_takes_the_inputs_value(checked):
    assert checked({}) == {"own.pull": 0.2, "plain.pull": 0.2}


def test_a_stated_key_is_taken_whole_and_reaches_the_uses_within(checked):
    assert checked({"metal": {"f": "50 MPa"}}) == {"own.pull": 0.4, "plain.pull": 0.2}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("like: metal", "like: metl", "bars.yaml:6: a key is like the unknown input metl"),
        ("link.metal}", "link.metl}", "metal"),
    ],
)
def test_faults(checked, old, new, message):
    with pytest.raises(compliance.RuleError, match=message):
        checked({}, RULES.replace(old, new))
