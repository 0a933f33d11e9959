"""Write a formula's tree in symbols or in numbers, with brackets where precedence needs them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from compliance.language.formula import Constant, Expression, Name, Number, Operation, Word, names_in
from compliance.report.typesetting.notation import Binding, Notation, Piece, in_a_sentence, row
from compliance.report.typesetting.numbers import FIGURES, NO_BREAK, quantity, significant, with_unit
from compliance.results.steps import Plain, Step

_CONSTANTS = {"pi": "π", "infinity": "∞", "true": "yes", "false": "no"}
_COMPARISONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTION_NAMES = {"atan": "arctan", "sum": "Σ"}


@dataclass(frozen=True)
class Typesetter:
    """With `substitute`, each name among the operands is written as its value and unit."""

    notation: Notation
    operands: Mapping[str, Step]
    substitute: bool = False
    figures: int = FIGURES
    inline: bool = False  # no stacked fractions
    depth: int = 0  # of the fractions around

    def write(self, expression: Expression) -> Piece:
        match expression:
            case Number(text=text, unit=unit):
                return self._amount(with_unit(significant(float(text), 15) if "e" in text.lower() else text, unit))
            case Constant(name=name):
                return self.notation.words(_CONSTANTS[name])
            case Word(text=text):
                return self.notation.words(f"“{text}”")
            case Name(name=name):
                return self._name(name)
            case Operation(operator=operator, operands=operands):
                return self._operation(operator, operands)

    def value(self, value: Plain, unit: str) -> Piece:
        if isinstance(value, str):
            return self.notation.words(f"“{value}”")
        text = quantity(value, unit, self.figures)
        return self.notation.words(text) if isinstance(value, tuple) else self._amount(text)

    def joined(self, separator: str, pieces: Iterable[Piece], binding: Binding = Binding.ATOM) -> Piece:
        between = self.notation.words(separator)
        return row(*[part for piece in pieces for part in (between, piece)][1:], binding=binding)

    def _amount(self, text: str) -> Piece:
        signed, bare = text.startswith("−"), text.replace(".", "").isdecimal() or text == "∞"
        binding = Binding.PRODUCT if signed else Binding.ATOM if bare else Binding.QUANTITY
        return replace(self.notation.words(text), binding=binding, signed=signed)

    def _name(self, name: str) -> Piece:
        step = self.operands.get(name)
        if step is None:
            return self.notation.symbol(name.rpartition(".")[2])
        if self.substitute and step.value is not None:
            return self.value(step.value, step.unit)
        if not step.symbol:
            return self.notation.words(in_a_sentence(step.title))
        return self.notation.symbol(step.symbol, step.id, f"{step.title}: {quantity(step.value, step.unit)}")

    def _bound(self, expression: Expression, least: Binding, *, unsigned: bool = False) -> Piece:
        return self.notation.bound(self.write(expression), least, unsigned=unsigned)

    def _operation(self, operator: str, operands: tuple[Expression, ...]) -> Piece:
        notation, first, last = self.notation, operands[0], operands[-1]
        match operator:
            case "+" | "-":
                right = self._bound(last, Binding.SUM if operator == "+" else Binding.QUOTIENT, unsigned=True)
                sign = operator.replace("-", "−")
                return self.joined(f" {sign}{NO_BREAK}", (self._bound(first, Binding.SUM), right), Binding.SUM)
            case "*":
                left, right = self._bound(first, Binding.PRODUCT), self._bound(last, Binding.QUOTIENT, unsigned=True)
                sign = "×" if self.substitute or isinstance(last, Number) else "·"
                return self.joined(f" {sign}{NO_BREAK}", (left, right), min(right.binding, Binding.PRODUCT))
            case "/" if self.inline or self.depth >= notation.stacked_fractions:
                return notation.slash(self.write(first), self.write(last))
            case "/":
                # A fraction straight over or under another would hide which rule is the main one.
                top, bottom = (replace(self, depth=self.depth + 1, inline=_is(side, "/")) for side in operands)
                return notation.fraction(top.write(first), bottom.write(last))
            case "^":
                return notation.power(self._bound(first, Binding.ATOM), replace(self, inline=True).write(last))
            case "neg":
                inside = self._bound(first, Binding.QUOTIENT, unsigned=True)
                return row(
                    replace(notation.words("−"), signed=True), inside, binding=min(inside.binding, Binding.PRODUCT)
                )
            case "sqrt":
                return notation.root(self.write(first))
            case "abs":
                return notation.fence(self.write(first), "|", "|")
            case "clamp":
                return self._call("min", (Operation("max", operands[:2]), last))
            case "largest" | "smallest" | "at_largest" | "sum" | "count" | "any":
                return self._reduction(operator, operands)
        return self._logic(operator, operands) or self._call(operator, operands)

    def _logic(self, operator: str, operands: tuple[Expression, ...]) -> Piece | None:
        words, first = self.notation.words, operands[0]
        match operator, first:
            case "and" | "or", _:
                # An `and` within an `or` is bracketed too: few readers know which binds more tightly.
                least, binding = Binding.NOT, Binding.AND if operator == "and" else Binding.OR
                parts = (self._bound(part, binding if _is(part, operator) else least) for part in operands)
                return self.joined(f" {operator} ", parts, binding)
            case ("given", _) | ("not", Operation(operator="given")):
                subject = first.operands[0] if operator == "not" and isinstance(first, Operation) else first
                verb = words(" is given" if operator == "given" else " is not given")
                return row(replace(self, substitute=False).write(subject), verb, binding=Binding.COMPARISON)
            case "not", Operation(operator="in", operands=among):
                return self._among(among, " is none of ")
            case "not", Name(name=name) if name in self.operands and not self.operands[name].symbol:
                return replace(words(f"“{self.operands[name].title}” is false"), binding=Binding.COMPARISON)
            case "not", _:
                return row(words("not "), self._bound(first, Binding.SUM), binding=Binding.NOT)
            case "in", _:
                return self._among(operands, " is one of ")
        if operator not in _COMPARISONS:
            return None
        sides = (self._bound(side, Binding.SUM) for side in operands)
        return self.joined(f" {_COMPARISONS[operator]}{NO_BREAK}", sides, Binding.COMPARISON)

    def _among(self, operands: tuple[Expression, ...], verb: str) -> Piece:
        choices = self.notation.fence(self.joined(", ", map(self.write, operands[1:])), "{", "}")
        return self.joined(verb, (self._bound(operands[0], Binding.SUM), choices), Binding.COMPARISON)

    def _call(self, function: str, operands: tuple[Expression, ...]) -> Piece:
        name = self.notation.words(_FUNCTION_NAMES.get(function, function))
        return row(name, self.notation.fence(self.joined(", ", map(self.write, operands))), binding=Binding.POWER)

    def _reduction(self, function: str, operands: tuple[Expression, ...]) -> Piece:
        """Over a list, the operands hold every item. Along the member, they hold the governing station alone."""
        steps = [self.operands[name] for name in names_in(Operation(function, operands)) if name in self.operands]
        writer = self
        if self.substitute and not any(isinstance(step.value, tuple) for step in steps):
            if function in ("largest", "smallest", "at_largest"):
                return self.write(operands[0])
            writer = replace(self, substitute=False)
        if function != "at_largest":
            return writer._call(function, operands)
        wanted, leading = (writer._bound(operand, Binding.QUOTIENT) for operand in operands)
        words = self.notation.words
        return self.notation.fence(row(wanted, words(" where "), leading, words(" is largest")))


def _is(expression: Expression, operator: str) -> bool:
    return isinstance(expression, Operation) and expression.operator == operator
