import pytest
from support.invented_rules import loaded, run, write

from compliance.files.errors import InputError

PLAIN = "checks:\n  c: {$ utilisation: N}\n"


def using(body):
    return f"rules:\n  r: {{$ {body}}}\nchecks:\n  c: {{$ utilisation: N * r}}\n"


@pytest.mark.parametrize(("force", "verdict"), [(0, "pass"), (1, "pass"), (1.0000001, "fail")])
def test_a_check_holds_up_to_one(tmp_path, force, verdict):
    assert run(write(tmp_path, PLAIN), loaded(force))[0].verdict == verdict


@pytest.mark.parametrize(
    ("text", "load", "reason"),
    [
        (using("formula: b"), {}, "b is needed but not given"),
        (using('formula: "min(b, 1)"'), {}, "b is needed"),
        (using("formula: b^0"), {}, "b is needed"),
        (using("cases: [{when: b > 1, formula: 1}, {formula: 1}]"), {}, "b is needed"),
        (using("cases: [{when: a > 1, formula: 1}]"), {}, "the rules give no value"),
        (using("table: {by: ends, rows: {fixed: 1}}"), {}, "the rules give no value"),
        (using("table: {by: [ends, a], rows: {pinned: {< 1: 1}, otherwise: 1}}"), {}, "the rules give no value"),
        (using("cases: [{when: a > 0, table: {by: a, rows: {2: 1}}}, {value: 1}]"), {}, "the rules give no value"),
        (using("unverified: Not covered"), {}, "Not covered"),
        (using("formula: sqrt(-a)"), {}, "r has no finite value"),
        (using("formula: 1 / (a - 1)"), {}, "r has no finite value"),
        (using("formula: -1"), {}, "could not be completed: c"),
        (using("formula: largest(P.F)"), {}, "r has no finite value"),
        (using("formula: largest(P.F)"), {"P": []}, "r has no finite value"),
        (using("per: point, formula: P.F"), {}, "r has no finite value"),
        (using("per: point, formula: sqrt(P.F)"), {"P": [{"F": 1}, {"F": -1}]}, "r has no finite value"),
        (using("solver: toy_add, output: total, with: {u: 1, v: sqrt(-a)}"), {}, "r has no finite value"),
        (using("solver: toy_total, output: total, with: {items: sqrt(P.F)}"), {"P": [{"F": -1}]}, "no finite value"),
        ("checks:\n  c: {$ demand: N, resistance: -a}\n", {}, "could not be completed"),
        ("checks:\n  c: {$ demand: -N, resistance: -a}\n", {}, "could not be completed"),
        ("checks:\n  c: {$ demand: N, resistance: 1 / (a - 1)}\n", {}, "could not be completed"),
        (PLAIN + "  d: {$ when: sqrt(-a) > 1, utilisation: N}\n", {}, "could not be completed: d"),
        (PLAIN + "limits:\n  l: {$ holds: a > 1}\n", {}, "Limit not met"),
        (PLAIN + "limits:\n  l: {$ holds: sqrt(-a) > 1}\n", {}, "A limit could not be tested"),
        (PLAIN, {"T": -1}, "T is given, but no rule verifies"),
        (PLAIN, {"P": [{"F": 1}]}, "P is given, but no rule verifies"),
        (PLAIN + "  d: {$ when: T > 5, utilisation: T}\n", {"T": 1}, "T is given, but no rule verifies"),
        ("checks:\n  c: {$ utilisation: N * T, verifies: [N]}\n", {"T": 1}, "T is given, but no rule verifies"),
        ("checks:\n  c: {$ when: a > 1, utilisation: N}\n", {"N": 0}, "No check applies"),
        ("", {"N": 0}, "No check applies"),
    ],
)
def test_what_was_not_verified_never_passes(tmp_path, text, load, reason):
    (member,) = run(write(tmp_path, text), loaded({"N": 0.5, **load}))
    assert member.verdict == "incomplete"
    assert reason in " ".join(member.not_verified)
    assert member.calculation().inputs
    assert member.to_dict()["verdict"] == "incomplete"


def test_a_failure_goes_before_a_gap(tmp_path):
    (member,) = run(write(tmp_path, PLAIN), loaded(-1, 2, {"T": 1}))
    assert (member.verdict, member.utilisation, member.load) == ("fail", 2, "Load 2")


def test_no_resistance_fails(tmp_path):
    (member,) = run(write(tmp_path, "checks:\n  c: {$ demand: N, resistance: a - 1}\n"), loaded(1))
    assert (member.verdict, member.utilisation) == ("fail", None)


def test_a_limit_may_answer_for_an_action(tmp_path):
    rules = write(tmp_path, PLAIN + "limits:\n  l: {$ holds: T < 2, verifies: [T]}\n")
    assert [each.verdict for each in run(rules, loaded({"T": 1}), loaded({"T": 3}))] == ["pass", "incomplete"]


def test_an_override_leaves_a_check_of_the_same_name_alone(tmp_path):
    rules = write(tmp_path, "rules:\n  c: {$ value: 1}\nchecks:\n  c: {$ utilisation: N * c}\n")
    (member,) = run(rules, loaded(4, overrides={"c": {"value": 0.5, "reason": "Test"}}))
    assert (member.verdict, member.utilisation, member.values["c"].origin) == ("fail", 2, "override")


def test_a_limit_that_rejects_is_an_input_error(tmp_path):
    rules = write(tmp_path, PLAIN + "limits:\n  l: {title: too much, holds: N < 2, rejects: N}\n")
    with pytest.raises(InputError, match="member M1, load Load 2: N: too much"):
        run(rules, loaded(1), loaded(1, 3))
