"""What the commands for authors print."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from textwrap import wrap

from compliance.authoring.differences import RuleDifference, lines_of
from compliance.authoring.formulas import body_of, condition_of, spelt
from compliance.authoring.index import Rule
from compliance.authoring.testing import RulesTested
from compliance.cli.terminal import Format, emit
from compliance.files.errors import Place, printable
from compliance.rulebook.reading.definitions import Citation

_WIDTH = 110


def _emit_lines(lines: Iterable[str]) -> None:
    emit("\n".join(printable(line).rstrip() for line in lines))


def _emit_json(data: object) -> None:
    emit(json.dumps(data, indent=1))


def _short(file: str, line: int) -> str:
    path = Path(file)
    return f"{path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path}:{line}"


def _source_line(place: Place) -> str:
    return place.source[place.line - 1][place.column :][:70] if 0 < place.line <= len(place.source) else ""


def print_tested(tested: RulesTested, output_format: Format) -> None:
    faults, unreached = [fault for outcome in tested.failures for fault in outcome.faults], tested.unreached
    if output_format is Format.JSON:
        failures = [{"file": each.file, "line": each.line, "message": each.message} for each in faults]
        missed = [
            {"file": each.place.file, "line": each.place.line, "name": each.name, "what": each.what}
            for each in unreached
        ]
        counts = {"examples": len(tested.outcomes), "failed": len(tested.failures), "branches": len(tested.targets)}
        _emit_json(counts | {"faults": failures, "unreached": missed})
        return
    lines = ["No example reaches:"] if unreached else []
    for each in unreached:
        text = "" if each.what in ("rule", "check", "limit", "refusal") else f": {_source_line(each.place)}"
        lines.append(f"  {_short(each.place.file, each.place.line)}: {each.name}, {each.what}{text}")
    lines += [line for fault in faults for line in str(fault).split("\n")]
    passed, reached = len(tested.outcomes) - len(tested.failures), len(tested.targets) - len(unreached)
    lines.append(f"Examples passed: {passed} of {len(tested.outcomes)}")
    lines.append(f"Rules and branches reached: {reached} of {len(tested.targets)}")
    _emit_lines(lines)


def _data(rule: Rule) -> dict[str, object]:
    definition, cited = rule.definition, rule.definition.citation
    branches = [
        {"when": condition_of(each) or None, "gives": body_of(each), "origin": each.citation.origin}
        | {"clause": each.citation.clause, "equation": each.citation.equation, "source": each.citation.source}
        for each in rule.branches
    ]
    return {
        "name": rule.name,
        "role": rule.role,
        "title": rule.title,
        "rule_set": rule.rule_set.code,
        "code": cited.code,
        "clause": cited.clause,
        "origin": rule.origin,
        "unit": definition.unit,
        "national": rule.national,
        "unconfirmed": rule.doubts,
        "file": definition.place.file,
        "line": definition.place.line,
        "when": spelt(definition.when.expression) if definition.when else None,
        "branches": branches,
        "kinds": list(filter(None, rule.kinds)),
        "values": list(rule.values),
        "used_by": list(rule.used_by),
    }


def print_list(rules: Sequence[Rule], output_format: Format) -> None:
    if output_format is Format.JSON:
        _emit_json(list(map(_data, rules)))
        return
    lines = []
    for code, group in groupby(rules, lambda rule: rule.rule_set.code):
        own = list(group)
        repeats = Counter((rule.name, rule.role) for rule in own)
        names, clauses = (min(max(len(getattr(rule, key)) for rule in own), 40) for key in ("name", "clause"))
        lines += ["", code]
        for rule in own:
            marks = [rule.role] * (rule.role in ("check", "limit")) + ["national"] * rule.national
            marks += [rule.origin] * rule.changed + ["unconfirmed"] * bool(rule.doubts)
            marks += [f"with {' or '.join(rule.kinds)}"] * (repeats[rule.name, rule.role] > 1)
            tail = f" [{', '.join(marks)}]" if marks else ""
            lines.append(f"  {rule.name:{names}}  {rule.clause:{clauses}}  {rule.title}{tail}")
    _emit_lines(lines[1:] or ["No rule matches"])


def print_rules(rules: Sequence[Rule], output_format: Format) -> None:
    if output_format is Format.JSON:
        _emit_json(list(map(_data, rules)))
    else:
        _emit_lines([line for rule in rules for line in ("", *_described(rule))][1:])


def _described(rule: Rule) -> Iterator[str]:
    definition, cited = rule.definition, rule.definition.citation
    yield f"{rule.name}: {rule.title} [{rule.role} of {rule.rule_set.code}{', national choice' * rule.national}]"
    lines, first = lines_of(rule), bool(definition.when)
    remarks = {first + index: _beside(branch.citation, cited) for index, branch in enumerate(rule.branches)}
    yield from (f"    {line}{remarks.get(index, '')}" for index, line in enumerate(lines))
    citations = [each for branch in rule.branches for each in (branch.citation, branch.confirmed_by) if each]
    facts = {
        "unit": definition.unit,
        "clause": f"{cited.code} {cited.clause}" + (f", eq. ({cited.equation})" if cited.equation else ""),
        "origin": rule.origin,
        "source": "; ".join(dict.fromkeys(each.source for each in citations if each.source)),
        "note": cited.note,
        "unconfirmed": "; ".join(rule.doubts),
        "file": _short(definition.place.file, definition.place.line),
        "members with": ", ".join(rule.kinds),
        "gives": ", ".join(rule.values),
        "used by": ", ".join(rule.used_by),
    }
    for label, text in facts.items():
        if text:
            yield from wrap(
                f"  {label}: {text}", _WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
            )


def _beside(own: Citation, rule: Citation) -> str:
    """What a case cites that its rule does not."""
    clause = f"{own.code} {own.clause}" if (own.code, own.clause) != (rule.code, rule.clause) else ""
    equation = f"eq. ({own.equation})" if own.equation and own.equation != rule.equation else ""
    return f"  [{text}]" if (text := ", ".join(filter(None, [clause, equation]))) else ""


def print_differences(labels: tuple[str, str], found: Sequence[RuleDifference], output_format: Format) -> None:
    if output_format is Format.JSON:
        _emit_json({"annexes": labels, "differences": list(map(asdict, found))})
        return
    lines = []
    for each in found:
        kinds = f", members with {' or '.join(each.kinds)}" if each.kinds else ""
        lines.append(f"{each.name}: {each.title} [{each.code}{kinds}]")
        for label, side, other in zip(labels, each.sides, reversed(each.sides), strict=True):
            # Where only the order differs, all the lines are shown.
            reordered = set(side.lines) == set(other.lines)
            own = [line for line in side.lines if reordered or line not in other.lines]
            status = side.status + ", unconfirmed" * side.unconfirmed
            lines.append(f"  {label}:" if status == label else f"  {label} ({status}):")
            lines += [f"    {line}" for line in own]
            if shared := len(side.lines) - len(own):
                lines.append(f"    (lines that both have: {shared})")
        lines.append("")
    _emit_lines([*lines, f"Rules in which {labels[0]} and {labels[1]} differ: {len(found)}"])
