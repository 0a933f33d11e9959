"""Why a case applied, put as shortly as it can be without losing anything."""

from collections.abc import Sequence

from compliance.language.formula import Constant, Expression, Name, Number, Operation, Word, names_in
from compliance.results.steps import Step
from compliance.tracing.wording import THEORY, opposite


def grounds(step: Step) -> list[Expression]:
    """What was true for the step's case to apply: its condition, or the opposite of each that was passed over."""
    conditions = [step.condition] if step.condition else map(opposite, step.passed_over)
    facts = list(dict.fromkeys(fact for condition in conditions for fact in _conjuncts(condition)))
    # That a value is given goes without saying where the step shows it.
    formulas = [step.formula, *(argument.formula for argument in step.arguments)]
    formulas += [fact for fact in facts if not (isinstance(fact, Operation) and fact.operator == "given")]
    shown = {name for formula in formulas if formula for name in names_in(formula) if name in step.operands}
    evident = {Operation("given", (Name(name),)) for name in shown}
    return [fact for fact in facts if fact not in evident]


def all_of(facts: Sequence[Expression]) -> Expression | None:
    return Operation("and", tuple(facts)) if len(facts) > 1 else next(iter(facts), None)


def is_flag(step: Step) -> bool:
    return isinstance(step.value, bool) and step.kind != "limit"


def is_zero(step: Step) -> bool:
    return isinstance(step.value, float) and step.value == 0


def telling(facts: Sequence[Expression], step: Step) -> list[Expression]:
    """Those facts that a checker would ask for."""
    # A formula shows by itself that the ordinary case applies. A bare number needs its reason.
    worked = bool(step.method or is_flag(step) or (step.formula and names_in(step.formula)))
    return list(dict.fromkeys(told for fact in facts if (told := _told(fact, step, worked=worked))))


def _told(fact: Expression, step: Step, *, worked: bool) -> Expression | None:
    operands = [step.operands[name] for name in names_in(fact) if name in step.operands]
    if not operands or all(each.value in ("", ()) for each in operands):
        return None
    first = operands[0]
    match fact:
        case Operation("given") | Operation("not", (Operation("given"),)):
            return None
        case Operation("==" | "!=", (Name() as name, Constant("true" | "false"))):
            return name if first.value else Operation("not", (name,))
        case Operation("not", (Name(),)) if worked and not is_flag(step):
            return None
        case Name() if worked and first.load is None and first.code in THEORY and not is_flag(step):
            return None
        case Operation("!=" | "<", (_, Constant("infinity"))):
            return None
        case Operation("!=") | Operation("not", (Operation("in"),)) if isinstance(first.value, str):
            return None
        case Operation("==" | "in", (Name() as name, *_)) if isinstance(first.value, str):
            return None if worked and first.code == "Geometry" else Operation("==", (name, Word(first.value)))
        case Operation(_, (Name(), Number(text="0"))) if worked and (first.unit or (is_flag(step) and is_zero(first))):
            return None
    return fact


def settled_names(condition: Expression) -> set[str]:
    """The names whose values follow from the condition being true."""
    match condition:
        case Name(name=name) | Operation("not", (Name(name=name),)):
            return {name}
        case Operation("==", (Name(name=name), Word() | Number(unit=""))):
            return {name}
        case Operation("and", parts):
            return {name for part in parts for name in settled_names(part)}
    return set()


def _conjuncts(condition: Expression) -> list[Expression]:
    if isinstance(condition, Operation) and condition.operator == "and":
        return [fact for part in condition.operands for fact in _conjuncts(part)]
    return [condition]
