"""A formula as its step prints it: the same value, with no name that the reader cannot look up."""

from collections.abc import Callable, Container
from dataclasses import dataclass

from compliance.language.formula import Constant, Expression, Name, Operation, Word, names_in
from compliance.rulebook.graph import Node, Term

THEORY = ("Geometry", "Mechanics")  # codes that are no standard, and have no clauses
_TRUE, _FALSE = Constant("true"), Constant("false")
_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Wording:
    operands: Container[str]
    is_literal: Callable[[Node], bool]

    def formula(self, term: Term) -> Expression:
        """A literal take stands in place of its name, and `given` names in full an input that has no step."""
        expression, node = term.expression, term.node
        if node and names_in(expression)[0] not in self.operands:
            if not isinstance(expression, Name):
                return Operation("given", (Word(node.name.removesuffix(".choice")),))
            if self.is_literal(node) and (literal := node.alternatives[0].term):
                return literal.expression
        if not (term.parts and isinstance(expression, Operation)):
            return expression
        parts = tuple(map(self.formula, term.parts))
        return expression if parts == expression.operands else _folded(expression.operator, parts)

    def condition(self, term: Term) -> Expression | None:
        """None where the use's literals alone decide it, so that it says nothing of the member."""
        written = self.formula(term)
        return None if written in (_TRUE, _FALSE) else written

    def deciding(self, term: Term, holds: Callable[[Term], bool | None]) -> tuple[Expression, ...]:
        """The parts that settle a condition, each turned so that it is true."""
        truth = holds(term)
        if truth is None or (written := self.condition(term)) is None:
            return ()
        if term.operator == "not":
            return self.deciding(term.parts[0], holds)
        if term.operator not in ("and", "or"):
            return (written if truth else opposite(written),)
        if truth == (term.operator == "and"):
            return tuple(fact for part in term.parts for fact in self.deciding(part, holds))
        return next((self.deciding(part, holds) for part in term.parts if holds(part) == truth), ())


def reference(code: str, clause: str, own_code: str = "") -> str:
    """A clause, after its standard unless that is `own_code`. Theory has no clauses to cite."""
    if code in THEORY:
        return code
    return clause if code == own_code else f"{code} {clause}".strip()


def opposite(condition: Expression) -> Expression:
    match condition:
        case Operation("not", (inside,)):
            return inside
        case Operation("or", parts):
            return Operation("and", tuple(map(opposite, parts)))
        case Operation(operator, sides) if operator in _OPPOSITES:
            return Operation(_OPPOSITES[operator], sides)
    return Operation("not", (condition,))


def _folded(operator: str, parts: tuple[Expression, ...]) -> Expression:
    if operator in ("==", "!=", "in") and all(isinstance(part, Word) for part in parts):
        return _TRUE if (parts[0] in parts[1:]) != (operator == "!=") else _FALSE
    if operator == "not" and parts[0] in (_TRUE, _FALSE):
        return _TRUE if parts[0] == _FALSE else _FALSE
    if operator in ("and", "or"):
        decisive, neutral = (_FALSE, _TRUE) if operator == "and" else (_TRUE, _FALSE)
        if decisive in parts:
            return decisive
        parts = tuple(part for part in parts if part != neutral)
        if len(parts) < 2:
            return parts[0] if parts else neutral
    return Operation(operator, parts)
