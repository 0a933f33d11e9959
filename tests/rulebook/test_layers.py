import pytest
from support.invented_rules import loaded, run, write

from compliance.files.errors import RuleError

BASE = """\
parameters:
  gamma: {$ value: 1, national: true}
rules:
  curve: {$ table: {by: ends, rows: {pinned: low, otherwise: high}}}
  k: {$ table: {by: curve, rows: {low: 1, high: 2}}}
procedures:
  p:
    takes: {n: }
    rules:
      r: {$ formula: n * gamma * k}
    checks:
      c: {$ utilisation: N * r}
uses:
  y: {procedure: p, with: {n: 1}}
  z: {procedure: p, with: {n: 2}}
"""


@pytest.fixture
def layered(tmp_path):
    def check(*layers, member=None, **options):
        files = [write(tmp_path, text, f"{index}.yaml", "title: Layer\n") for index, text in enumerate(layers)]
        return run([write(tmp_path, BASE), *files], loaded(0.1, **member or {}), **options)[0]

    return check


def layer(head, replacement):
    return f"{head}\ntoy:\n  replaces:\n    {replacement}\n"


def found(member, name):
    return member.values[name].value, member.values[name].origin


def test_layers_stack_in_order_and_leave_nothing_behind(layered):
    lower, upper = layer("annex: NO", "gamma: {value: 2}"), layer("annex: XB\nextends: NO", "k: {value: 3}")
    office = layer("office: Ours", "gamma: {value: 4}")
    member = layered(lower, upper, annex="XB")
    assert [found(member, name) for name in ("gamma", "k", "z.r")] == [(2, "NO"), (3, "XB"), (12, "Toy")]
    assert found(layered(office, lower, annex="NO"), "gamma") == (4, "Ours")
    assert found(layered(lower, upper), "gamma") == (1, "Toy")


def test_a_replacement_in_a_procedure_changes_every_use(layered):
    member = layered(layer("annex: XA", "p.r: {clause: NA.1, formula: n + 4}"), annex="XA")
    assert [found(member, name) for name in ("y.r", "z.r")] == [(5, "XA"), (6, "XA")]
    assert member.values["y.r"].clause == "NA.1"


def test_cases_fall_through_to_the_layer_beneath(layered):
    annex = layer("annex: XA", "gamma: {cases: [{when: a > 1, value: 3}]}")
    assert found(layered(annex, annex="XA"), "gamma") == (1, "Toy")
    assert found(layered(annex, annex="XA", member={"a": 2}), "gamma") == (3, "XA")


def test_a_layer_may_give_fewer_words(layered):
    assert found(layered(layer("annex: XA", "curve: {value: high}"), annex="XA"), "k") == (2, "Toy")


def test_a_rule_set_extends_another(layered):
    older = "ruleset: old\ncode: Old\nextends: toy\nreplaces:\n  gamma: {value: 5}\n"
    assert found(layered(older, code="Old"), "gamma") == (5, "Old")
    assert found(layered(older), "gamma") == (1, "Toy")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (layer("annex: XA", "r: {value: 1}"), r"0.yaml:5: there is no rule r to replace(?s:.*)did you mean p\.r"),
        (layer("annex: XA", "gamma: {value: 1 mm}"), "0.yaml:5: gamma must be"),
        ("annex: XA\ntoi: {}\n", "0.yaml:3: toi is not a known rule set"),
        ("annex: XA\nextends: XA\ntoy: {}\n", "0.yaml:3: XA extends itself"),
    ],
)
def test_a_faulty_layer_is_refused_even_when_unused(layered, text, message):
    with pytest.raises(RuleError, match=message):
        layered(text)
