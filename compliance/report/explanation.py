"""One value's derivation as plain text."""

import textwrap

from compliance.files.errors import Fault, InputError, suggest
from compliance.report.typesetting.lines import Line, LineWriter
from compliance.report.typesetting.notation import Notation, one_line
from compliance.report.typesetting.numbers import NO_BREAK
from compliance.results.result import MemberResult
from compliance.results.steps import Step
from compliance.tracing.wording import reference

WIDTH = 100
_WORKED_DEPTH = 2  # levels of operands whose formulas are shown; the level beneath shows values only


def explain(member: MemberResult, name: str) -> str:
    step = _find(member, name)
    writer = LineWriter(member, Notation())
    heading = f"Member {member.name}" + (f", load {step.load}" if step.load else "")
    lines = [one_line(heading), "", *_worked(writer, step)]
    worked, beneath = _rests_on(step)
    if worked:
        lines += ["", "It rests on:"]
    for operand in worked:
        lines += ["", *_worked(writer, operand, "  ")]
    if beneath:
        lines += ["", "With these values, each of which can be explained by its name:" if worked else "With:"]
        lines += [text for operand in beneath for text in _wrap(_brief(writer.line(operand)), "  ")]
    return "\n".join(lines).replace(NO_BREAK, " ")


def _find(member: MemberResult, name: str) -> Step:
    """Of the steps with this name, the one under the check's own load, or else under the member's governing load."""
    steps = member.calculation().steps
    named = [step for step in steps if step.name == name]
    if not named:
        names = dict.fromkeys(step.name for step in steps)
        ending = f".{name}".replace("_", "").casefold()
        endings = [known for known in names if f".{known}".replace("_", "").casefold().endswith(ending)]
        hint = f"did you mean {' or '.join(endings[:6])}?" if endings else suggest(name, names, most=3)
        raise InputError(Fault(f"member {member.name} has no value or check named {name[:100]}", hint=hint))
    load = next((check.load for check in member.checks if check.id == name), member.load)
    return next((step for step in named if step.load == load), named[0])


def _rests_on(step: Step) -> tuple[list[Step], list[Step]]:
    """The operands to work through, nearest first, and those to list by value."""
    seen, level = {step.id}, [step]
    worked: list[Step] = []
    listed: list[Step] = []
    for depth in range(_WORKED_DEPTH + 1):
        found = {operand.id: operand for user in level for operand in user.operands.values() if operand.id not in seen}
        seen |= found.keys()
        level = [operand for operand in found.values() if depth < _WORKED_DEPTH and _has_working(operand)]
        worked += level
        listed += [operand for operand in found.values() if operand not in level]
    return worked, listed


def _has_working(step: Step) -> bool:
    return step.kind in ("override", "unverified") or (bool(step.operands) and step.kind != "solver")


def _worked(writer: LineWriter, step: Step, indent: str = "") -> list[str]:
    line = writer.line(step)
    body = _equation(line, WIDTH - len(indent) - 2)
    if line.reason:
        body.append(line.reason.text)
    if step.method:
        body.append(one_line(f"method: {step.method}"))
        body += [f"  {one_line(title)}: {piece.text}" for title, piece in writer.arguments(step)]
    body += [one_line(f"at {place}") for place in line.places]
    remarks = {"reason" if step.kind == "override" else "note": step.note, "unconfirmed": step.unconfirmed}
    body += [one_line(f"{label}: {text}") for label, text in {**remarks, "source": step.source}.items() if text]
    heading = _wrap(one_line(f"{step.name}: {step.title} [{_provenance(line)}]"), indent)
    return heading + [text for entry in body for text in _wrap(entry, indent + "  ")]


def _equation(line: Line, width: int) -> list[str]:
    stages = [piece.text for piece in (*line.stages, line.result) if piece]
    if line.outcome:
        stages[-1:] = [": ".join([*stages[-1:], line.outcome.upper()])]
    if line.step.kind == "check":
        stages.insert(0, "utilisation")
    if len(whole := " = ".join(stages)) <= width or len(stages) < 3:
        return [whole]
    return [f"{stages[0]} = {stages[1]}", *(f"{' ' * min(len(stages[0]), 20)} = {stage}" for stage in stages[2:])]


def _brief(line: Line) -> str:
    step = line.step
    value = " = ".join(piece.text for piece in (*line.stages[:1], line.result) if piece)
    return f"{value}  " + one_line(f"({step.name}: {step.title}) [{_provenance(line)}]")


def _provenance(line: Line) -> str:
    step = line.step
    clause = reference(step.code, step.clause) if step.clause else ""
    origin = step.origin if step.origin != step.code or not clause else ""
    marks = [mark for mark in line.marks if mark not in (origin, f"from {origin}", f"from {step.code}")]
    return ", ".join(
        filter(None, (clause, step.equation and f"eq. ({step.equation})", origin and f"origin: {origin}", *marks))
    )


def _wrap(text: str, indent: str) -> list[str]:
    hanging = indent + " " * (len(text) - len(text.lstrip()) + 4)
    return textwrap.wrap(
        text, WIDTH, initial_indent=indent, subsequent_indent=hanging, break_on_hyphens=False, break_long_words=False
    )
