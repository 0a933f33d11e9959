import math
import operator
from dataclasses import replace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support.invented_results import Steps
from support.report_reading import flatten, value_of

from compliance.language.formula import Name, Number, Operation, parse_formula
from compliance.report.typesetting.conditions import grounds
from compliance.report.typesetting.notation import HtmlNotation, Notation
from compliance.report.typesetting.typeset import Typesetter

# Name: value as shown, unit, value in N and mm, and symbol as read. Four figures hold each value exactly.
OPERANDS = {
    "a": (1.75, "", 1.75, "a"),
    "b": (-0.625, "", -0.625, "b"),
    "h_0": (2.5, "mm", 2.5, "h_0"),
    "N_Ed": (-0.003, "kN", -3.0, "N_Ed"),
    "I_y": (1.234e6, "mm4", 1.234e6, "I_y"),
    "alpha_h": (2.5e-5, "", 2.5e-5, "α_h"),
}
SYMBOLS = {symbol: value for _, _, value, symbol in OPERANDS.values()}
STEPS = Steps()
for name, (shown, unit, _, _) in OPERANDS.items():
    STEPS.add(name, shown, unit)
STEPS.add("F", (1.0, 2.0), "kN")
STEPS.add("M", -5.0, "kNm", position="x = 1900 mm")
STEPS.add("ends", "pinned")

UNARY = {"neg": operator.neg, "sqrt": math.sqrt, "abs": abs, "atan": math.atan}
BINARY = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow, "max": max}
COMPARISONS = {"<": operator.lt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
MEANINGS = UNARY | BINARY | COMPARISONS | {"and": operator.and_, "or": operator.or_, "not": operator.not_}
MEANINGS["clamp"] = lambda value, least, most: min(max(value, least), most)


def evaluate(tree):
    if isinstance(tree, Operation):
        return MEANINGS[tree.operator](*map(evaluate, tree.operands))
    return OPERANDS[tree.name][2] if isinstance(tree, Name) else tree.value if isinstance(tree, Number) else math.pi


def applied(operators, *operands):
    return st.builds(Operation, st.sampled_from(list(operators)), st.tuples(*operands))


LEAVES = st.sampled_from([*OPERANDS, "2", "3", "0.5", "1.5e-4", "pi", "3[mm]", "0.002[m]"]).map(parse_formula)


@st.composite
def formulas(draw, depth=4):
    if depth == 0 or draw(st.integers(0, 7)) == 7:
        return draw(LEAVES)
    sign = draw(st.sampled_from([*"+-*/^" * 3, "neg", *UNARY, "max", "clamp"]))
    count = 1 if sign in UNARY else 3 if sign == "clamp" else 2
    return Operation(sign, tuple(draw(formulas(draw(st.integers(0, depth - 1)))) for _ in range(count)))


CONDITIONS = st.recursive(
    applied(COMPARISONS, LEAVES, LEAVES),
    lambda inner: applied(["and", "or", "==", "!="], inner, inner) | applied(["not"], inner),
    max_leaves=6,
)


def readings(tree):
    for substitute in (False, True):
        yield flatten(Typesetter(HtmlNotation("m1-"), STEPS, substitute).write(tree).text)
        yield Typesetter(Notation(), STEPS, substitute).write(tree).text


@settings(derandomize=True, deadline=None, max_examples=600)
@given(formulas())
def test_a_typeset_formula_read_back_gives_the_value_of_its_tree(tree):
    try:
        expected = evaluate(tree)
    except (ArithmeticError, ValueError):
        expected = math.nan
    assume(math.isfinite(expected))
    for line in readings(tree):
        assert value_of(line, SYMBOLS) == pytest.approx(expected, rel=1e-7, abs=1e-9), line


@settings(derandomize=True, deadline=None, max_examples=150)
@given(CONDITIONS)
def test_a_typeset_condition_read_back_is_as_true_as_its_tree(tree):
    for line in readings(tree):
        assert value_of(line, SYMBOLS) == evaluate(tree), line


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.lists(CONDITIONS, min_size=1, max_size=3))
def test_the_grounds_of_a_last_case_hold_just_when_no_earlier_case_does(passed_over):
    facts = grounds(replace(STEPS["a"], passed_over=tuple(passed_over)))
    read = [value_of(next(readings(fact)), SYMBOLS) for fact in facts]
    assert all(read) == (not any(map(evaluate, passed_over)))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("(a + a) + (a - a)", "a + a + a − a", "1.75 + 1.75 + 1.75 − 1.75"),
        ("a - (a + b)", "a − (a + b)", "1.75 − (1.75 + (−0.625))"),
        ("(a * b) * (a * a)", "a · b · a · a", "1.75 × (−0.625) × 1.75 × 1.75"),
        ("(a + a) / (a * a)", "⟦⟦a + a⟧/⟦a · a⟧⟧", "⟦⟦1.75 + 1.75⟧/⟦1.75 × 1.75⟧⟧"),
        ("a / (a / b)", "⟦⟦a⟧/⟦a / b⟧⟧", "⟦⟦1.75⟧/⟦1.75 / (−0.625)⟧⟧"),
        ("-b^2", "−b^⟦2⟧", "−(−0.625)^⟦2⟧"),
        ("h_0^2 + a^2", "h_0^⟦2⟧ + a^⟦2⟧", "(2.5 mm)^⟦2⟧ + 1.75^⟦2⟧"),
        ("alpha_h^(1/3)", "α_h^⟦1 / 3⟧", "(2.5×10⁻⁵)^⟦1 / 3⟧"),
        ("sqrt(a + 1)", "√⟦a + 1⟧", "√⟦1.75 + 1⟧"),
        ("clamp(a, 0, 1)", "min(max(a, 0), 1)", "min(max(1.75, 0), 1)"),
        ("max(a, unneeded)", "max(a, unneeded)", "max(1.75, unneeded)"),
        ("given(a) and not given(b)", "a is given and b is not given", "a is given and b is not given"),
        ("ends not in ('x', 'y')", "ends is none of {“x”, “y”}", "“pinned” is none of {“x”, “y”}"),
        ("sum(F)", "Σ(F)", "Σ([1 kN, 2 kN])"),
        ("largest(F)", "largest(F)", "largest([1 kN, 2 kN])"),
        ("2 * largest(abs(M) + M)", "2 · largest(|M| + M)", "2 × (|−5 kNm| + (−5 kNm))"),
        ("at_largest(a, M)", "(a where M is largest)", "1.75"),
    ],
)
def test_formulas_read_as_an_engineer_writes_them(formula, symbols, numbers):
    in_symbols, _, in_numbers, _ = readings(parse_formula(formula))
    assert (in_symbols, in_numbers) == (symbols, numbers)


def test_a_symbol_has_greek_an_overbar_and_subscripts():
    assert HtmlNotation().symbol("lambda_bar_z_ch").text == '<span class="bar">λ</span><sub>z,ch</sub>'
    assert Notation().symbol("Phi_LT").text == "Φ_LT"
