"""The terms of a linked formula, and the level at which each is worked out."""

import math
from collections.abc import Iterator

from compliance.files.errors import Refusal
from compliance.language.dimensions import REDUCTIONS, Type, literal_type
from compliance.language.formula import CONSTANTS, Constant, Expression, Name, Number, Operation, Word
from compliance.rulebook.graph import MEMBER, Alternative, Level, Term

# The evaluator recurses, and takes so many frames of Python's stack for each.
FRAMES = {"name": 4, "solver": 3, "level": 6, "reduction": 3}


def literal_term(expression: Number | Word | Constant) -> Term:
    value: float | str
    if isinstance(expression, Constant):
        value = CONSTANTS[expression.name]
    else:
        value = expression.value if isinstance(expression, Number) else expression.text
    return Term(expression, "literal", literal_type(expression), literal=value, unbounded=value == math.inf)


def operation_term(expression: Operation, parts: tuple[Term, ...], result: Type) -> Term:
    operator, level = expression.operator, parts[0].level
    height, unbounded, actions, reduces = 0, False, parts[0].actions, False
    for part in parts:
        if part.level is not level:
            level = deepest_level([level, part.level])
    for part in parts:
        height = max(height, part.height + (part.level is not level))
        reduces |= part.reduces
        unbounded |= part.unbounded and result.kind == "number"
        actions = actions | part.actions if part.actions else actions
    if operator in REDUCTIONS and not any(part.type.listed for part in parts):
        if level.maker is None or level.parent is None:
            raise Refusal(f"takes {operator} of a single value", "it needs a list, or values at stations")
        level, reduces = level.parent, True
    height += FRAMES["reduction"] if operator in REDUCTIONS else 2 if operator in ("and", "or") else 1
    return Term(expression, operator, result, level, parts, None, 0.0, unbounded, height, actions, reduces)


def check_one_row_a_name(alternatives: list[Alternative]) -> None:
    """A step shows one value for each name, so it cannot read a name at two rows of a level."""
    conditions = [each.condition for each in alternatives if each.condition and not each.branch.in_table]
    for each in alternatives:
        rows: dict[str, tuple[object, ...]] = {}
        for term in [*([] if each.condition else conditions), *each.terms()]:
            for name, level, row in _readings(term, ()):
                if rows.setdefault(name, row) != row:
                    hint = "give each reduction a rule of its own, and use their names here"
                    raise Refusal(f"reads {name} at more than one {level.name}", hint)


def _readings(
    term: Term, around: tuple[tuple[Level, bool, Expression], ...]
) -> Iterator[tuple[str, Level, tuple[object, ...]]]:
    """Each name, with the reductions around it that choose its row."""
    if isinstance(term.expression, Name):
        yield term.expression.name, term.level, tuple(each for each in around if term.level.within(each[0]))
    if term.operator in REDUCTIONS and not any(part.type.listed for part in term.parts):
        below = deepest_level([part.level for part in term.parts])
        around = (*around, (below, term.operator == "smallest", term.parts[-1].expression))
    for part in term.parts:
        yield from _readings(part, around)


def deepest_level(levels: list[Level]) -> Level:
    deepest = MEMBER
    for level in levels:
        if level is deepest or level is MEMBER:
            continue
        if level.within(deepest):
            deepest = level
        elif not deepest.within(level):
            raise Refusal(f"mixes values of each {deepest.name} and of each {level.name}", "take the largest of one")
    return deepest
