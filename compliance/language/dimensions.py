"""What kind of value a formula gives, and whether its parts fit together."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from compliance.files.errors import Refusal, suggest
from compliance.language.formula import Constant, Expression, Number, Operation, Word
from compliance.language.units import NONE, Dimension, combine, describe, parse_unit


@dataclass(frozen=True, slots=True)
class Type:
    kind: Literal["number", "word", "flag"] = "number"
    dimension: Dimension | None = NONE  # None fits any dimension: zero and infinity
    words: frozenset[str] | None = None  # the words it can be, where they are known
    listed: str = ""  # the list whose items it runs over

    def __str__(self) -> str:
        if self.kind == "number":
            return describe(self.dimension or NONE)
        return "a word" if self.kind == "word" else "a condition"


PLAIN, FLAG, ANY_NUMBER = Type(), Type("flag"), Type(dimension=None)
REDUCTIONS = ("largest", "smallest", "sum", "count", "any", "at_largest")


def literal_type(literal: Number | Constant | Word) -> Type:
    if isinstance(literal, Number):
        return Type(dimension=parse_unit(literal.unit).dimension) if literal.value or literal.unit else ANY_NUMBER
    if isinstance(literal, Word):
        return Type("word", words=frozenset([literal.text]))
    return {"pi": PLAIN, "infinity": ANY_NUMBER}.get(literal.name, FLAG)


def common_type(types: Sequence[Type], doing: str) -> Type:
    """The type of values that must be alike. `doing` reads on into "... length and force"."""
    if types[0].kind != "word" and types.count(types[0]) == len(types):
        return types[0]
    first = next((each for each in types if each.dimension is not None), types[0])
    for other in types:
        if other.kind != first.kind or other.dimension not in (None, first.dimension):
            plain = first.kind == other.kind and NONE in (first.dimension, other.dimension)
            raise Refusal(f"{doing} {first} and {other}", "write a quantity with its unit, as 235[MPa]" * plain)
    known = [each.words for each in types if each.words is not None]
    words = frozenset().union(*known) if len(known) == len(types) else None
    return first if words == first.words else Type(first.kind, first.dimension, words, first.listed)


def operation_type(operation: Operation, operands: Sequence[Type]) -> Type:
    lists = {operand.listed for operand in operands} - {""}
    if len(lists) > 1:
        raise Refusal(f"mixes the lists {' and '.join(sorted(lists))}")
    result = _item_type(operation, operands)
    listed = "" if operation.operator in REDUCTIONS or not lists else lists.pop()
    return result if result.listed == listed else replace(result, listed=listed)


def _item_type(operation: Operation, operands: Sequence[Type]) -> Type:
    operator, first = operation.operator, operands[0]
    if operator in ("==", "!=", "in"):
        common_type(operands, "compares")
        _check_words(operation.operands, operands)
        return FLAG
    if operator == "given":
        return FLAG
    if operator in ("and", "or", "not", "any", "count"):
        _require("flag", operator, operands)
        return PLAIN if operator == "count" else FLAG
    if operator == "at_largest":
        _require("number", operator, operands[1:])
        return first
    _require("number", operator, operands)
    match operator:
        case "<" | "<=" | ">" | ">=":
            common_type(operands, "compares")
            return FLAG
        case "+" | "-":
            return common_type(operands, "adds" if operator == "+" else "subtracts")
        case "min" | "max" | "clamp":
            return common_type(operands, f"takes the {operator} of")
        case "*" | "/":
            if first.dimension is None or operands[1].dimension is None:
                return ANY_NUMBER
            return Type(dimension=combine(first.dimension, operands[1].dimension, 1 if operator == "*" else -1))
        case "^":
            common_type([PLAIN, operands[1]], "needs a plain exponent, but has")
            return _raised(first, None if first.dimension in (None, NONE) else _exponent(operation.operands[1]))
        case "sqrt":
            return _raised(first, Fraction(1, 2))
        case "neg" | "abs" | "largest" | "smallest" | "sum":
            return first
    if first.dimension not in (None, NONE):
        raise Refusal(f"takes {operator} of {first}, not of a plain number", "divide by a unit, as h / 1[m]")
    return PLAIN


def _require(kind: str, operator: str, operands: Sequence[Type]) -> None:
    for operand in operands:
        if operand.kind != kind:
            wanted = "a number" if kind == "number" else "a condition"
            raise Refusal(f"uses {operator.replace('neg', '-')} on {operand}, not on {wanted}")


def _check_words(expressions: Sequence[Expression], types: Sequence[Type]) -> None:
    """A misspelt word would make its condition quietly false."""
    known = next((t.words for e, t in zip(expressions, types, strict=True) if not isinstance(e, Word)), None)
    for expression in expressions:
        if isinstance(expression, Word) and known is not None and expression.text not in known:
            hint = suggest(expression.text, sorted(known - {""}))
            raise Refusal(f"compares with {expression.text!r}, which the value can never be", hint)


def _raised(base: Type, power: Fraction | None) -> Type:
    if base.dimension is None or power is None:
        return PLAIN if base.dimension is None else base
    return Type(dimension=tuple(int(p) if p.denominator == 1 else p for p in (power * d for d in base.dimension)))


def _exponent(expression: Expression) -> Fraction:
    match expression:
        case Number(value=value) if abs(value) <= 100:
            return Fraction(value).limit_denominator(1000)
        case Operation("neg", (operand,)):
            return -_exponent(operand)
        case Operation("/", (top, Number() as bottom)) if _exponent(bottom):
            return _exponent(top) / _exponent(bottom)
    raise Refusal("raises a value with a unit to a power that is not a small, fixed number")
