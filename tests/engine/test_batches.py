from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.invented_rules import assert_in_order, loaded, rows_solved, run, write

from compliance.judging import assessment

RULES = """\
rules:
  k:
    {$ cases: [
      {when: "ends == 'fixed'", solver: toy_add, output: total, with: {u: a, v: b}, assumption: Fixed},
      {when: a > 2, formula: b, unconfirmed: Invented},
      {table: {by: ends, rows: {pinned: 1}}}]}
  s:
    {$ per: segment, cases: [
      {when: count(P.F > 0) > 0, formula: P.F},
      {when: N > 2, solver: toy_steps, output: x, with: {n: a, to: N}, assumption: Equal segments},
      {when: k > 1, solver: toy_steps, output: x, with: {n: 2, to: k}},
      {formula: 1}]}
  x: {$ per: station, solver: toy_steps, with: {n: a + ceil(s), to: s}}
  M: {$ cases: [{when: x > 1 and N > 0, formula: x * N + sum(P.F * x)}, {formula: x * (s - x)}]}
  peak: {$ formula: largest(M)}
  where: {$ formula: "at_largest(x, M)"}
  y: {$ per: point, solver: toy_steps, output: x, with: {n: 2, to: b}}
  extra: {$ cases: [{when: N == 3, formula: sum(y)}, {formula: 0}]}
  total: {$ solver: toy_total, with: {items: P.F * k}}
  told: {$ informs: true, when: N > 1, formula: smallest(where)}
checks:
  along: {$ when: N > 1 and x > 0, demand: M, resistance: 40 * k}
  segments: {$ when: a > 1 or N == 0, utilisation: (peak + where) / 50}
  whole: {$ utilisation: (N + extra + total) / 20}
  far: {$ when: any(P.F > 2), utilisation: "at_largest(P.at, P.F) / 9"}
limits:
  low: {$ when: N == 4, holds: M < 12}
"""
small = st.integers(1, 4)
points = st.lists(st.fixed_dictionaries({"F": small}, optional={"at": small}), max_size=3)
load = st.fixed_dictionaries({"N": st.integers(0, 4)}, optional={"P": points})
override = st.dictionaries(st.sampled_from(["k", "M", "peak"]), st.just({"value": 2, "reason": "Test"}), max_size=1)
member = st.fixed_dictionaries(
    {"loads": st.lists(load, min_size=1, max_size=4), "a": small},
    optional={"b": small, "ends": st.sampled_from(["pinned", "fixed", "free"]), "overrides": override},
)


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return write(tmp_path_factory.mktemp("rules"), RULES)


@settings(derandomize=True, deadline=None, max_examples=40, database=None)
@given(members=st.lists(member, min_size=2, max_size=5), at_once=st.sampled_from([1, 3, 100]))
def test_a_batch_gives_what_its_members_give_alone(rules, members, at_once):
    with patch.object(assessment, "_LOADS_AT_ONCE", at_once):
        together = run(rules, *members)
    for design, result in zip(members, together, strict=True):
        (alone,) = run(rules, {**design, "name": result.name})
        assert result.to_dict() == alone.to_dict()
        assert_in_order(calculation := result.calculation())
        shown = {step.name: step for step in calculation.steps if step.kind == "check"}
        for check in result.checks:
            assert (shown[check.id].value, shown[check.id].load) == (check.utilisation, check.load)


def test_nested_levels_by_hand(rules):
    # Segments 1 and 2; the second has stations at thirds of 2, and M = x N + 3 x at the last two.
    (result,) = run(rules, loaded({"N": 2, "P": [{"F": 1}, {"F": 2}]}))
    assert result.check("along").utilisation == 10 / 40
    assert [result.values[name].value for name in ("s", "x", "M", "total")] == [2, 2, 10, 3]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum({v})", 9),
        ("largest({v})", 5),
        ("smallest({v})", 1),
        ("count({v} > 2)", 2),
        ("at_largest({v}, -abs({v} - 3))", 3),
    ],
)
@pytest.mark.parametrize("over", ["P.F", "x"])
def test_reductions(tmp_path, formula, expected, over):
    text = f'rules:\n  x: {{$ per: point, formula: P.F}}\nchecks:\n  c: {{$ utilisation: "{formula.format(v=over)}"}}\n'
    members = [loaded({"P": [{"F": force} for force in forces]}) for forces in ([7], [3, 5, 1], [1, 1, 1, 1])]
    assert run(write(tmp_path, text), *members)[1].utilisation == expected


def test_a_branch_is_evaluated_only_on_its_rows(tmp_path):
    text = """\
rules:
  total: {$ solver: toy_add, with: {u: N, v: b}}
  r: {$ cases: [{when: N > 2, formula: total}, {formula: 0}]}
checks:
  c: {$ utilisation: (r + N) / 100}
"""
    rows_solved.clear()
    results = run(write(tmp_path, text), loaded(1, 3), loaded(2), loaded(4, 0, b=2))
    assert rows_solved == [3, 4]
    assert [(each.verdict, each.utilisation) for each in results] == [("pass", 0.06), ("pass", 0.02), ("pass", 0.1)]


def test_stations_that_no_check_needs_ask_for_no_input(tmp_path):
    text = """\
rules:
  x: {$ per: station, solver: toy_steps, with: {n: 2, to: b}}
checks:
  along: {$ when: a > 1, utilisation: x / 10}
  whole: {$ utilisation: N}
"""
    results = run(write(tmp_path, text), loaded(0.5), loaded(0.5, a=2, b=1), loaded(0.5, a=2))
    assert [each.verdict for each in results] == ["pass", "pass", "incomplete"]
    assert "b is needed but not given" in results[2].not_verified
