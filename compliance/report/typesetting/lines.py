"""What is said of each step, the same in a report and in a terminal."""

import math
import re
from collections.abc import Container
from dataclasses import dataclass, replace

from compliance.language.formula import Constant, Expression, Name, Number, Operation, Word, names_in
from compliance.report.typesetting.conditions import all_of, grounds, is_flag, is_zero, settled_names
from compliance.report.typesetting.notation import Binding, Notation, Piece, in_a_sentence, row
from compliance.report.typesetting.numbers import FIGURES, NO_BREAK, quantity, significant, utilisation
from compliance.report.typesetting.significant_figures import figures_needed
from compliance.report.typesetting.typeset import Typesetter
from compliance.results.result import MemberResult
from compliance.results.steps import Argument, Plain, Step
from compliance.tracing.wording import reference

GIVEN_FIGURES = 8  # what the engineer typed is repeated in full
_GIVEN_KINDS = ("input", "default", "parameter", "override")
_KIND_MARKS = {"default": "default", "override": "override", "unverified": "not verified"}


@dataclass(frozen=True)
class Line:
    step: Step
    stages: tuple[Piece, ...]  # symbol, formula and numbers, each equal to the next; for a limit, its condition
    result: Piece | None
    reason: Piece | None  # the case or the table row that applied
    outcome: str  # of a check: pass, fail or incomplete; of a limit: holds, broken or incomplete
    marks: tuple[str, ...]
    places: tuple[str, ...]  # the stations at which it, or its operands, were taken

    @property
    def width(self) -> float:
        return sum(piece.width + 2 for piece in (*self.stages, self.result) if piece)

    @property
    def widest(self) -> float:
        return max((piece.width for piece in self.stages), default=0)


class LineWriter:
    def __init__(self, member: MemberResult, notation: Notation, unmarked: Container[str] = ()) -> None:
        """`unmarked` are the layers, beside the member's code, whose steps do not say where they come from."""
        self._member, self._notation, self._unmarked = member, notation, unmarked
        self._checks = {check.id: check for check in member.checks}

    def line(self, step: Step) -> Line:
        setter = Typesetter(self._notation, step.operands, figures=figures_needed(step))
        places = [step.position] if step.position else [operand.position for operand in step.operands.values()]
        stages: tuple[Piece, ...] = ()
        result, outcome = None, ""
        if step.kind == "limit":
            outcome = "incomplete" if step.value is None else "holds" if step.value else "broken"
            if step.formula:
                stages = (self._limit(setter, step.formula, holds=bool(step.value)),)
        elif step.kind == "check":
            outcome, result = self._verdict(step), self._notation.words(_against_unity(step.value))
            stages = self._stages(setter, step.formula, setter.value(step.value, step.unit))
        else:
            figures = GIVEN_FIGURES if step.kind in _GIVEN_KINDS else FIGURES
            result = self._notation.words(quantity(step.value, step.unit, figures))
            formula = None if _is_literal(step.formula, step.unit) else step.formula
            working = self._stages(setter, formula, setter.value(step.value, step.unit))
            if all(map(is_zero, (step, *step.operands.values()))):
                working = working[:1]
            if _renames_itself(step):
                working = ()
            stages = (self.symbol(step), *working) if step.symbol else working
        if step.position.startswith(f"{step.symbol} = "):  # it is the station
            places = []
        stations = tuple(dict.fromkeys(filter(None, places)))
        return Line(step, stages, result, self._reason(step), outcome, self._marks(step), stations)

    def station(self, position: str) -> Piece:
        symbol, _, value = position.partition(" = ")
        return row(self._notation.symbol(symbol), self._notation.words(f" = {value}".replace(" ", NO_BREAK)))

    def symbol(self, step: Step) -> Piece:
        return self._notation.symbol(step.symbol)

    def mention(self, step: Step) -> Piece:
        """How a remark refers to a step."""
        by_symbol = step.symbol and step.kind not in ("check", "limit")
        return self.symbol(step) if by_symbol else self._notation.words(f"“{step.title}”")

    def named(self, step: Step, titled: bool) -> Piece:
        """What stands before a value in a run of several. A word whose title holds its symbol needs only the title."""
        words = self._notation.words
        title = in_a_sentence(step.short_title) if titled else ""
        if is_flag(step) or (isinstance(step.value, str) and step.symbol.partition("_")[0] in step.title.lower()):
            return words(title and f"{title}: ")
        return row(words(title and f"{title}, "), self.symbol(step), words(f"{NO_BREAK}={NO_BREAK}"))

    def arguments(self, step: Step, *, titled: bool = True, omitted: Container[str] = ()) -> list[tuple[str, Piece]]:
        """The title of each input of a step's solver, with its formula and value. A bare number is always titled."""
        setter = Typesetter(self._notation, step.operands, inline=True)
        return [
            (given.title if titled or not names_in(given.formula) else "", self._argument(setter, given))
            for given in step.arguments
            if given.value is not None and given.name not in omitted
        ]

    def _argument(self, setter: Typesetter, argument: Argument) -> Piece:
        value = self._notation.words(quantity(argument.value, argument.unit))
        if not names_in(argument.formula):
            return value
        formula = self._notation.bound(setter.write(argument.formula), Binding.SUM)
        return setter.joined(f"{NO_BREAK}={NO_BREAK}", (formula, value))

    def _stages(self, setter: Typesetter, formula: Expression | None, result: Piece) -> tuple[Piece, ...]:
        if formula is None:
            return ()
        symbols = setter.write(formula)
        if symbols.binding < Binding.SUM:
            return (self._notation.fence(self._with_values(setter, formula, holds=False)),)
        numbers = replace(setter, substitute=True).write(formula)
        known = any(setter.operands[name].value is not None for name in names_in(formula) if name in setter.operands)
        return (symbols, numbers) if known and numbers.text not in (symbols.text, result.text) else (symbols,)

    def _limit(self, setter: Typesetter, condition: Expression, *, holds: bool) -> Piece:
        # Rounded to four figures, a limit that is only just broken would seem to hold.
        setter = setter if holds else replace(setter, figures=GIVEN_FIGURES)
        symbols, numbers = setter.write(condition), replace(setter, substitute=True).write(condition)
        if symbols.binding == Binding.COMPARISON and all(isinstance(s.value, float) for s in setter.operands.values()):
            return symbols if symbols.text == numbers.text else setter.joined(", that is ", (symbols, numbers))
        return self._with_values(setter, condition, holds=holds)

    def _reason(self, step: Step) -> Piece | None:
        if not (condition := all_of(grounds(step))):
            return None
        setter = Typesetter(self._notation, step.operands, inline=True)
        lead = self._notation.words("table row: " if step.kind == "table" else "since ")
        return row(lead, self._with_values(setter, condition, holds=True, beside=step.formula))

    def _with_values(
        self, setter: Typesetter, condition: Expression, *, holds: bool, beside: Expression | None = None
    ) -> Piece:
        """A condition, followed by the values in it that it does not itself state."""
        written, settled = setter.write(condition), settled_names(condition) if holds else set()
        settled |= set(names_in(beside)) if beside else set()
        values = [
            setter.joined(f"{NO_BREAK}={NO_BREAK}", (setter.write(Name(name)), setter.value(step.value, step.unit)))
            for name in names_in(condition)
            if name not in settled and (step := setter.operands.get(name)) and step.value is not None
        ]
        return row(written, self._notation.words(", with "), setter.joined(", ", values)) if values else written

    def _verdict(self, step: Step) -> str:
        check = self._checks.get(step.name)
        if check and step.load in (check.load, None):
            return check.verdict
        # The same check under a load that does not govern it: the result holds no verdict to repeat.
        return ""

    def _marks(self, step: Step) -> tuple[str, ...]:
        ordinary = step.origin in ("", "default", self._member.code) or step.origin in self._unmarked
        from_layer = step.kind not in ("input", "default", "override") and not ordinary
        marks = (
            _KIND_MARKS.get(step.kind) or (step.origin == "default" and "default"),
            from_layer and f"from {step.origin}",
            step.unconfirmed and "unconfirmed",
            step.informs and "for information",
        )
        return tuple(mark for mark in marks if isinstance(mark, str) and mark)


def clause_of(step: Step, member: MemberResult) -> str:
    clause = re.sub(r"\b(Table|Figure|Annex) ", rf"\1{NO_BREAK}", step.clause)
    return clause and reference(step.code, clause, member.code)


def _against_unity(value: Plain) -> str:
    if not isinstance(value, int | float) or math.isnan(value):
        return "no finite value"
    if value < 0:
        return f"{significant(value)}, which is no utilisation"
    if value > 1:
        return f"{utilisation(value)}{NO_BREAK}>{NO_BREAK}1"
    return f"{significant(value)}{NO_BREAK}≤{NO_BREAK}1"


def _renames_itself(step: Step) -> bool:
    source = step.operands.get(step.formula.name) if isinstance(step.formula, Name) else None
    return source is not None and source.symbol == step.symbol


def _is_literal(formula: Expression | None, unit: str) -> bool:
    if isinstance(formula, Operation) and formula.operator == "neg":
        return _is_literal(formula.operands[0], unit)
    if isinstance(formula, Number):
        same_unit = formula.unit == unit or float(formula.text) == 0
        return same_unit and float(f"{float(formula.text):.4g}") == float(formula.text)
    return isinstance(formula, Word | Constant) and formula != Constant("pi")
