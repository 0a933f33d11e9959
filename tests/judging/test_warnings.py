import pytest
from support.invented_rules import loaded, run, write

from compliance import RuleError

RULES = """\
rules:
  R: {$ formula: 10 * a}
  second: {$ formula: 10 * b}
  ratio: {$ informs: true, when: given(b), compares: [Second model, First model], formula: second / R}
checks:
  strength: {$ demand: N, resistance: R}
limits:
  modest: {$ warns: true, holds: N <= second}
"""


def test_a_broken_limit_that_warns_names_its_first_load_and_keeps_the_verdict(tmp_path):
    quiet, warned = run(write(tmp_path, RULES), loaded(1, b=1), loaded(1, 6, 7, b=0.5))
    assert (quiet.verdict, quiet.warnings) == ("pass", ())
    assert (warned.verdict, warned.not_verified) == ("pass", ())
    assert warned.to_dict()["warnings"] == ["Does not hold: Toy (modest), first under load Load 2"]
    assert [(s.value, s.load) for s in warned.calculation().steps if s.name == "modest"] == [(False, "Load 2")]


def test_the_gaps_of_a_warning_are_warnings(tmp_path):
    [member] = run(write(tmp_path, RULES), loaded(1))
    assert (member.verdict, member.not_verified) == ("pass", ())
    assert member.warnings == ("Could not be tested: Toy (modest), first under load Load 1",)


def test_a_gap_that_a_check_shares_is_still_incomplete(tmp_path):
    [member] = run(write(tmp_path, RULES.replace("resistance: R", "resistance: second")), loaded(1))
    assert member.verdict == "incomplete"


def test_reading_an_action_for_a_warning_does_not_verify_it(tmp_path):
    [member] = run(write(tmp_path, RULES.replace("N <= second", "T <= 5")), loaded({"N": 1, "T": 1}))
    assert member.verdict == "incomplete"


def test_a_comparison_applies_where_its_ratio_does_and_names_a_one_sided_override(tmp_path):
    override = {"R": {"value": 20, "reason": "Tested"}}
    without, member = run(write(tmp_path, RULES), loaded(1), loaded(1, b=3, overrides=override))
    assert without.comparisons == ()
    [found] = member.comparisons
    assert found.headings == ("First model", "Second model")
    assert [member.values[name].value for name in (*found.names, found.ratio)] == [20, 30, 1.5]
    assert member.warnings == ("The second model does not see the override of R; the first model does",)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("warns: true", "warns: true, verifies: [T]", "only `warns`"),
        ("second / R", "second * R", "one name over another"),
        ("informs: true, when: given(b), ", "", "needs `informs`"),
        ("[Second model, First model]", "[Second model]", "compares"),
    ],
)
def test_faulty_rules_are_refused(tmp_path, old, new, message):
    with pytest.raises(RuleError, match=message):
        run(write(tmp_path, RULES.replace(old, new)), loaded(1))
