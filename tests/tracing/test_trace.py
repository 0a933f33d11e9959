import pytest
from support.invented_rules import assert_in_order, loaded, rows_solved, run, write

from compliance.files.errors import RuleError
from compliance.language.formula import parse_formula

RULES = """\
checks:
  bending: {$ utilisation: peak / 10}
  twisting: {$ utilisation: T}
rules:
  peak: {$ formula: largest(M)}
  M: {$ formula: N * x * (4 - x)}
  x: {$ per: station, solver: toy_steps, with: {n: 4, to: 4}}
  total: {$ informs: true, when: a == 1, solver: toy_add, with: {u: N}}
"""


def test_each_check_stands_under_its_own_load_and_station(tmp_path):
    (member,) = run(write(tmp_path, RULES), loaded(0.1, 2, {"N": 1, "T": 0.5}))
    assert_in_order(calculation := member.calculation())
    steps = {step.name: step for step in calculation.steps}
    assert [(steps[name].value, steps[name].load) for name in ("bending", "twisting")] == [
        (0.8, "Load 2"),
        (0.5, "Load 3"),
    ]
    moment = steps["peak"].operands["M"]
    assert (moment.value, moment.position, moment.operands["x"].value) == (8, "x = 2", 2)


def test_an_informing_value_is_worked_out_for_the_governing_load_where_it_applies(tmp_path):
    rows_solved.clear()
    told, silent = run(write(tmp_path, RULES), loaded(2, {"N": 1, "T": 0.5}), loaded(1, a=2))
    assert rows_solved == []
    (step,) = [step for step in told.calculation().steps if step.informs]
    assert (step.name, step.value, rows_solved) == ("total", 2, [2])
    assert "total" in told.values
    assert "total" not in silent.values


def test_a_use_guards_its_informing_values_even_by_what_rests_on_them(tmp_path):
    text = """\
rules:
  large: {$ formula: y.r > 2}
procedures:
  p:
    rules:
      r: {$ informs: true, formula: 2 * a}
      s: {$ informs: true, formula: 3 * a}
uses:
  y: {procedure: p, when: large}
"""
    assert ["y.s" in each.values for each in run(write(tmp_path, text), loaded(0), loaded(0, a=2))] == [False, True]


def steps_of(member):
    assert_in_order(calculation := member.calculation())
    return {step.name: step for step in calculation.steps}


@pytest.mark.parametrize(
    "body",
    [
        "formula: M / largest(M)",
        "formula: largest(M) - smallest(M)",
        "formula: largest(M) + largest(M * x)",
        "cases: [{when: smallest(M) < 0, value: 0}, {formula: largest(M)}]",
    ],
)
def test_a_step_cannot_read_one_name_at_two_stations(tmp_path, body):
    with pytest.raises(RuleError, match=r"(?s)r reads M at more than one station.*a rule of its own"):
        run(write(tmp_path, f"{RULES}  r: {{$ {body}}}\n"), loaded(1))


def test_reductions_that_agree_on_the_station_may_share_a_step(tmp_path):
    text = RULES.replace("largest(M)", "'N * largest(N * M) + at_largest(x, N * M)'")
    assert steps_of(*run(write(tmp_path, text), loaded(1)))["peak"].value == 4 + 2


@pytest.mark.parametrize(("formula", "x"), [("largest(M)", 2), ("-smallest(-x)", 4)])
def test_values_of_a_level_without_checks_are_those_of_its_reduction(tmp_path, formula, x):
    (member,) = run(write(tmp_path, RULES.replace("largest(M)", formula)), loaded(1))
    assert member.values["x"].value == x


USES = """\
procedures:
  p:
    title: Toy buckling
    takes: {s: "", k: {title: Factor}, e: mm, sway: flag}
    rules:
      r: {$ assumption: Ends (both) held, cases: [{when: sway, value: 9}, {formula: k + e / L}]}
      t: {$ cases: [{when: given(s), value: 1}, {value: 2}]}
uses:
  y: {procedure: p, with: {s: b, k: 2 * a, e: "0[mm]", sway: false}}
  z: {procedure: p, with: {s: b, k: a, e: L / 2, sway: a > 1}}
checks:
  c: {$ utilisation: N * (y.r + z.r + y.t)}
"""


def test_given_shows_the_input_or_its_full_name(tmp_path):
    stated, silent = (steps_of(each)["y.t"] for each in run(write(tmp_path, USES), loaded(1, b=3), loaded(1)))
    assert (stated.operands["s"].name, stated.operands["s"].value) == ("b", 3)
    assert silent.passed_over == (parse_formula("given('b')"),)


def test_takes_have_titles_and_literal_ones_have_no_step(tmp_path):
    steps = steps_of(*run(write(tmp_path, USES), loaded(1)))
    assert (steps["y.k"].title, steps["z.e"].title) == ("Factor", "Toy buckling: value of e")
    assert not {"y.e", "y.sway"} & steps.keys()
    assert (steps["y.r"].formula, steps["y.r"].passed_over) == (parse_formula("k + 0[mm] / L"), ())


def test_an_overridden_literal_take_keeps_its_step(tmp_path):
    (member,) = run(write(tmp_path, USES), loaded(1, overrides={"y.e": {"value": "500 mm", "reason": "Measured"}}))
    step = steps_of(member)["y.r"]
    assert (step.value, step.operands["e"].value) == (2.5, 500)


def test_an_assumption_of_several_uses_is_given_once(tmp_path):
    (member,) = run(write(tmp_path, USES), loaded(1))
    assert [text for text in member.assumptions if "held" in text] == ["Ends (both) held (y.r, z.r)"]
