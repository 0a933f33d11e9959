"""A calculation without its bookkeeping, as a report prints it. `explain` and the JSON result keep every step."""

from collections import Counter
from collections.abc import Container, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain, count

from compliance.language.formula import Constant, Expression, Name, Operation, names_in
from compliance.report.typesetting.conditions import all_of, grounds, is_flag, is_zero, telling
from compliance.results.steps import Calculation, Step
from compliance.tracing.ordering import in_reading_order
from compliance.tracing.wording import THEORY


@dataclass(frozen=True)
class Abridged:
    calculation: Calculation
    stands_for: Mapping[Step, Step]  # a step of the whole calculation, and the printed one that gives its value
    codes: Container[str]  # the layers whose rules are not out of the ordinary


def abridge(whole: Calculation, code: str) -> Abridged:
    """A yes/no step loses its symbol and is named by its title; one with no line of its own loses its id too."""
    headings = {step: part.title for part in whole.parts for step in part.steps}
    governing = next((part.load for part in whole.parts if part.load), None)
    # An older edition is a layer over a standard, whose rules are then not out of the ordinary.
    codes = {"", code, *(origin for origin, _ in Counter(step.origin for step in headings).most_common(1))}
    used = {operand for step in headings for operand in step.operands.values()}
    short: dict[Step, Step] = {step: replace(step, symbol="") if is_flag(step) else step for step in whole.inputs}
    for step in headings:
        short[step] = _shortened(step, short, used=step in used)
    ends = [short[step] for step in headings if step not in used and not _tells_nothing(step)]
    roots = [*ends, *(short[step] for step in headings if _must_show(short[step], codes))]
    needed = _with_operands(roots)
    lines = [short[step] for step in headings if short[step] in needed and short[step].id]
    inputs = tuple(short[step] for step in whole.inputs)
    final = _merged(inputs, lines, codes, governing)
    titles: dict[Step, str] = {}
    for step, heading in headings.items():
        if (line := final.get(short[step])) and line.id == step.id:
            titles[line] = heading
    stands_for = {step: final[each] for step, each in short.items() if each in final}
    return Abridged(Calculation(inputs, in_reading_order(titles, governing), whole.drawings), stands_for, codes)


def _is_marked(step: Step, codes: Container[str]) -> bool:
    """The engineer, an annex or a doubt has a part in it."""
    special = step.kind in ("override", "unverified") or step.value is None
    return special or bool(step.unconfirmed) or step.origin not in codes


def _must_show(step: Step, codes: Container[str]) -> bool:
    return bool(step.id) and (is_flag(step) or _is_marked(step, codes))


def _tells_nothing(step: Step) -> bool:
    """No check needs it, and it is a station, which the drawings mark, or a force that is absent."""
    locates = isinstance(step.formula, Operation) and step.formula.operator == "at_largest"
    return step.informs and (locates or (step.code in THEORY and is_zero(step)))


def _shortened(step: Step, short: Mapping[Step, Step], *, used: bool) -> Step:
    """With only the conditions that tell the reader something, and only the operands that are then printed."""
    facts, formula = grounds(step) if step.deciding is None else list(step.deciding), step.formula
    if step.kind == "limit":
        formula = all_of(step.findings) if step.value and step.findings is not None else formula
        formula = None if isinstance(formula, Constant) else formula
    elif is_flag(step) and step.findings is not None:
        facts, formula = [*facts, *step.findings], None
    facts = telling(facts, step)
    printed = [formula, *facts, *(argument.formula for argument in step.arguments)]
    names = {name for each in printed if each for name in names_in(each)}
    operands = {name: short[each] for name, each in step.operands.items() if name in names or step.value is None}
    step = replace(step, formula=formula, condition=all_of(facts), passed_over=(), operands=operands)
    if not is_flag(step):
        return step
    remarked = step.note or step.method or step.unconfirmed or step.kind == "override"
    if remarked or not used or any(_decides(step, fact) for fact in facts):
        return replace(step, symbol="")
    return replace(step, symbol="", id="", operands={})


def _decides(flag: Step, fact: Expression) -> bool:
    """Whether a checker would work this comparison: a standard asks for it, or it sets aside something not zero."""
    numbers = [each for name in names_in(fact) if (each := flag.operands.get(name)) and isinstance(each.value, float)]
    if flag.code not in THEORY:
        return bool(numbers)
    return bool(numbers) and not flag.value and not is_zero(numbers[0])


def _with_operands(roots: Iterable[Step]) -> set[Step]:
    found = set(waiting := list(roots))
    while waiting:
        waiting += (fresh := set(waiting.pop().operands.values()) - found)
        found |= fresh
    return found


def _source(step: Step, codes: Container[str]) -> Step | None:
    """The step whose value this one only takes over."""
    if not isinstance(step.formula, Name) or step.condition or step.note or step.source or _is_marked(step, codes):
        return None
    return None if step.kind == "limit" else step.operands.get(step.formula.name)


def _merged(
    inputs: Iterable[Step], lines: list[Step], codes: Container[str], governing: str | None
) -> dict[Step, Step]:
    """Each step's printed line. A mere renaming joins its source, and a repetition joins the first of its kind."""
    final = {step: step for step in inputs}
    given = set(final)
    users = Counter(operand for step in lines for operand in set(step.operands.values()))
    sums = {
        source: step
        for step in lines
        if step.kind == "check" and (source := _source(step, codes)) and users[source] == 1
        if source.kind == "formula" and not (_is_marked(source, codes) or _source(source, codes))
        if (source.code, source.load, source.position) == (step.code, step.load, step.position)
    }
    whole_checks = {check: _as_check(source, check) for source, check in sums.items()}
    # One symbol for both would print as L ≤ L.
    compared = {
        operand
        for step in lines
        for operand in step.operands.values()
        if _source(operand, codes) in step.operands.values()
    }
    owners = {step.symbol: step.name for step in given}
    firsts: dict[Hashable, Step] = {}
    for step in sorted(lines, key=lambda step: 0 if step.load is None else 1 if step.load == governing else 2):
        if step in sums:
            continue
        line = whole_checks.get(step, step)
        line = replace(line, operands={name: final.get(each, each) for name, each in line.operands.items()})
        source = None if step.kind == "check" or step.equation or step in compared else _source(step, codes)
        if source and (source not in given or _is_another_name(step, source)):
            line = final[source]
        elif step.kind not in ("check", "limit"):
            line = replace(line, symbol=_own_symbol(line, owners))
            load, working = None if step.load == governing else step.load, _working(line, given)
            line = firsts.get((None, working)) or firsts.setdefault((load, working), line)
        final[step] = line
    return final


def _own_symbol(step: Step, owners: dict[str, str]) -> str:
    """Numbered, where another quantity has taken the symbol."""
    if not step.symbol or any(
        each.symbol == step.symbol and each.value == step.value for each in step.operands.values()
    ):
        return step.symbol
    symbols = chain([step.symbol], (f"{step.symbol}_({number})" for number in count(2)))
    return next(symbol for symbol in symbols if owners.setdefault(symbol, step.name) == step.name)


def _is_another_name(step: Step, stated: Step) -> bool:
    """To take an input as some other quantity (a length as the buckling length) is a choice, and keeps its line."""
    statics = step.code in THEORY and step.load is not None
    return stated.symbol == step.symbol or isinstance(step.value, str) or step.code == "Geometry" or statics


def _as_check(source: Step, check: Step) -> Step:
    """A check on a sum that nothing else uses shows that sum's working."""
    clause = check.clause if source.clause in check.clause else source.clause
    named = replace(source, id=check.id, name=check.name, title=check.title, kind="check", rank=check.rank)
    return replace(named, clause=clause, equation=check.equation or source.equation)


def _working(step: Step, given: set[Step]) -> Hashable:
    """Equal for two steps that print the same and rest on the same lines. Of a formula's condition, values suffice."""
    formulas = [step.formula, *(argument.formula for argument in step.arguments)]
    worked = {name for formula in formulas if formula for name in names_in(formula)} or step.operands.keys()
    operands = tuple(
        each if name in worked and each.id and each not in given else (each.symbol, each.value)
        for name, each in step.operands.items()
    )
    return step.name, step.value, step.formula, step.condition, step.note, step.arguments, operands
