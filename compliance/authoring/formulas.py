"""A rule's body in the language's own spelling, with the names that an author would write."""

from compliance.language.formula import Constant, Expression, Name, Number, Operation, Word
from compliance.rulebook.reading.definitions import Branch

_BINDING = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(("<", "<=", ">", ">=", "==", "!=", "in"), 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}


def spelt(expression: Expression, least: int = 0) -> str:
    """In brackets where it binds less tightly than `least`."""
    match expression:
        case Number(text=text, unit=unit):
            return f"{float(text):.12g}" + (f"[{unit}]" if unit else "")
        case Word(text=text):
            return f"'{text}'"
        case Name(name=name) | Constant(name=name):
            return name
        case Operation(operator=operator, operands=operands):
            if operator not in _BINDING:
                return f"{operator}({', '.join(map(spelt, operands))})"
            text = _operation(operator, operands)
            return f"({text})" if _BINDING[operator] < least else text


def _operation(operator: str, operands: tuple[Expression, ...]) -> str:
    binding, (first, *rest) = _BINDING[operator], operands
    if operator in ("neg", "not"):
        return ("-" if operator == "neg" else "not ") + spelt(first, binding + 1)
    if operator == "in":
        return f"{spelt(first, binding + 1)} in ({', '.join(map(spelt, rest))})"
    parts = [
        spelt(first, binding + (operator not in ("+", "-", "*", "/", "and", "or"))),
        *(spelt(each, binding + 1) for each in rest),
    ]
    return ("^" if operator == "^" else f" {operator} ").join(parts)


def body_of(branch: Branch) -> str:
    if branch.kind == "unverified":
        return f"not verified: {branch.unverified}" if branch.unverified else "no value"
    if branch.formula:
        return spelt(branch.formula.expression)
    arguments = ", ".join(f"{name}: {spelt(each.expression)}" for name, each in branch.arguments.items())
    return f"{branch.output} from the solver {branch.solver}, with {arguments}"


def condition_of(branch: Branch) -> str:
    return spelt(branch.condition.expression) if branch.condition else ""
