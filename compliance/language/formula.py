"""Formulas as trees. One tree is checked for dimensions, evaluated and typeset."""

import ast
import keyword
import math
import re
from dataclasses import dataclass
from functools import lru_cache

from compliance.files.errors import Refusal, suggest
from compliance.language.units import parse_unit

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 40

CONSTANTS = {"pi": math.pi, "infinity": math.inf, "true": 1.0, "false": 0.0}
# Each function with its least and greatest number of arguments.
FUNCTIONS = {
    **dict.fromkeys(("sqrt", "abs", "sin", "cos", "tan", "atan", "exp", "ln", "floor", "ceil", "round"), (1, 1)),
    "min": (2, 20),
    "max": (2, 20),
    "clamp": (3, 3),
    "given": (1, 1),
    **dict.fromkeys(("largest", "smallest", "sum", "count", "any"), (1, 1)),
    "at_largest": (2, 2),
}


@dataclass(frozen=True, slots=True)
class Number:
    """`235[MPa]` has the text "235", the unit "MPa" and its value in N and mm."""

    value: float
    text: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Constant:
    name: str


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator (+ - * / ^ neg < <= > >= == != in and or not) or one of `FUNCTIONS`, with its operands.

    `a in ('x', 'y')` has the operands a, 'x' and 'y'.
    """

    operator: str
    operands: tuple["Expression", ...]


Expression = Number | Constant | Word | Name | Operation

_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.USub: "neg"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.And: "and", ast.Or: "or", ast.Not: "not"},
}
_TOKEN = re.compile(
    r"""(?P<word>'[^']*'|"[^"]*")
      | (?P<name>[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)
      | (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
      | (?P<sign>\*\*|[<>=!]=|[-+*/^<>(),])
      | (?P<other>\S)""",
    re.VERBOSE | re.ASCII,
)
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+(?![\d.])")
_POINTS = "write decimals with a point, and put a space after a comma between values"


@lru_cache(maxsize=8192)
def parse_formula(text: str) -> Expression:
    if len(text) > LONGEST_FORMULA:
        raise Refusal(f"is longer than {LONGEST_FORMULA} characters", "split it into several rules")
    # Python's parser sees only placeholders, so `lambda` is a name and a dot is never attribute access.
    leaves: list[Expression] = []
    pieces: list[str] = []
    for token in _TOKEN.finditer(text):
        if token["other"]:
            hint = "compare with ==" if token[0] == "=" else "write a quantity as 235[MPa]" * (token[0] == "[")
            raise Refusal(f"cannot contain {token[0]!r}", hint)
        if token["sign"] or token["name"] in ("and", "or", "not", "in"):
            pieces.append("**" if token[0] == "^" else token[0])
        else:
            pieces.append(f"_{len(leaves)}")
            leaves.append(_leaf(token))
    try:
        tree = ast.parse(" ".join(pieces), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        hint = "check the brackets, write every * and write a quantity as 235[MPa]"
        raise Refusal("is not a formula that can be read", hint) from None
    try:
        expression = _convert(tree, leaves, 0)
    except Refusal as refusal:
        raise Refusal(refusal.message, refusal.hint or _POINTS * bool(_DECIMAL_COMMA.search(text))) from None
    _refuse_decimal_commas(text)
    return expression


def _refuse_decimal_commas(text: str) -> None:
    """Only where the number of values is free can a decimal comma pass for one between values."""
    rest = re.sub(r"'[^']*'|\"[^\"]*\"", "w", text) if _DECIMAL_COMMA.search(text) else ""
    while innermost := re.search(r"(\w*)\s*\(([^()]*)\)", rest):
        opener, values = innermost.groups()
        free = values.count(",") > 1 and (opener in ("min", "max") or (opener == "in" and ", " in values))
        if free and (comma := _DECIMAL_COMMA.search(values)):
            raise Refusal(f"has two readings: {comma[0]} may be one number or two", _POINTS)
        rest = f"{rest[: innermost.start()]} b {rest[innermost.end() :]}"


def _leaf(token: re.Match[str]) -> Expression:
    if token["word"]:
        return Word(token["word"][1:-1])
    if name := token["name"]:
        if name.startswith("_") or "._" in name or (keyword.iskeyword(name) and name in ("if", "else", "for")):
            raise Refusal(f"cannot contain {name!r}", "write a choice as `cases`" * (name in ("if", "else")))
        return Constant(name) if name in CONSTANTS else Name(name)
    unit = (token["unit"] or "").strip()
    value = float(token["number"]) * parse_unit(unit).size
    if not math.isfinite(value):
        raise Refusal(f"has a number that is too large: {token['number'][:20]}")
    return Number(value, token["number"], unit)


def _convert(node: ast.expr, leaves: list[Expression], depth: int) -> Expression:
    if depth > DEEPEST_FORMULA:
        raise Refusal(f"is nested more than {DEEPEST_FORMULA} deep", "split it into several rules")

    def operation(operator: str, *operands: ast.expr) -> Operation:
        return Operation(operator, tuple(_convert(operand, leaves, depth + 1) for operand in operands))

    match node:
        case ast.Name(id=placeholder):
            return leaves[int(placeholder[1:])]
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _convert(operand, leaves, depth + 1)
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return operation(_OPERATORS[type(op)], operand)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return operation(_OPERATORS[type(op)], left, right)
        case ast.BoolOp(op=op, values=values):
            return operation(_OPERATORS[type(op)], *values)
        case ast.Compare(left=left, ops=[ast.In() | ast.NotIn() as op], comparators=[ast.Tuple(elts=[_, *_] as items)]):
            among = operation("in", left, *items)
            return among if isinstance(op, ast.In) else Operation("not", (among,))
        case ast.Compare(left=left, ops=ops, comparators=rights) if all(type(op) in _OPERATORS for op in ops):
            sides = [left, *rights]
            links = tuple(operation(_OPERATORS[type(op)], *sides[i : i + 2]) for i, op in enumerate(ops))
            return links[0] if len(links) == 1 else Operation("and", links)
        case ast.Call(func=ast.Name(id=placeholder), args=arguments, keywords=[]):
            return operation(_function_name(leaves[int(placeholder[1:])], len(arguments)), *arguments)
    raise Refusal("uses something that is not arithmetic, a comparison or a known function")


def _function_name(leaf: Expression, arguments: int) -> str:
    if not isinstance(leaf, Name):
        raise Refusal("has a bracket straight after a value", "write every *")
    if leaf.name not in FUNCTIONS:
        raise Refusal(f"calls the unknown function {leaf.name}", suggest(leaf.name, FUNCTIONS))
    least, most = FUNCTIONS[leaf.name]
    if not least <= arguments <= most:
        wanted = least if least == most else f"{least} to {most}"
        raise Refusal(f"gives {leaf.name} {arguments} arguments, but it takes {wanted}")
    return leaf.name


def names_in(expression: Expression) -> list[str]:
    """The names that a formula uses, in reading order."""
    if isinstance(expression, Operation):
        return list(dict.fromkeys(name for operand in expression.operands for name in names_in(operand)))
    return [expression.name] if isinstance(expression, Name) else []
