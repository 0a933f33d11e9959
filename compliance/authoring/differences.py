"""The rules in which two annexes differ."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from compliance.authoring.formulas import body_of, condition_of, spelt
from compliance.authoring.index import Index, Rule
from compliance.rulebook.reading.schema import RuleSetFile


@dataclass(frozen=True)
class Side:
    status: str  # who made the choice
    lines: tuple[str, ...] = ()  # the whole body
    unconfirmed: bool = False


@dataclass(frozen=True)
class RuleDifference:
    code: str
    name: str
    title: str
    sides: tuple[Side, Side]
    kinds: tuple[str, ...] = ()  # of member, where the rule differs among them


def lines_of(rule: Rule) -> tuple[str, ...]:
    when, branches = rule.definition.when, rule.branches
    lines = [f"applies when {spelt(when.expression)}"] if when else []
    for branch in branches:
        lead = f"when {condition_of(branch)}: " if branch.condition else "otherwise: " * (len(branches) > 1)
        lines.append(lead + body_of(branch))
    return (*lines, *["only warns"] * rule.definition.warns)


def differences(left: Index, right: Index) -> list[RuleDifference]:
    rule_sets = {str(each.ruleset): each for index in (left, right) for each in index.rule_sets}
    found: dict[RuleDifference, list[str]] = {}
    for rule_set in rule_sets.values():
        if any(index.annex and index.library.stack(rule_set, index.annex).titles for index in (left, right)):
            first, second = (dict(_sides(index, rule_set)) for index in (left, right))
            for key, (title, _) in (second | first).items():
                one, other = (each[key][1] if key in each else Side("absent") for each in (first, second))
                if one.lines != other.lines:
                    found.setdefault(RuleDifference(str(rule_set.code), key[0], title, (one, other)), []).append(key[2])
    repeats = Counter((each.code, each.name) for each in found)
    return [
        replace(each, kinds=tuple(kinds) if repeats[each.code, each.name] > 1 else ()) for each, kinds in found.items()
    ]


def _sides(index: Index, rule_set: RuleSetFile) -> Iterator[tuple[tuple[str, str, str], tuple[str, Side]]]:
    """By name, role and kind of member: the title, and how this annex has it."""
    for rule in index.rules_of(rule_set):
        unknown = "not known, taken as recommended" if index.annex and rule.national else "recommended"
        set_here = rule.definition.citation.layer != "code"
        status = f"set by {rule.origin}" if set_here else rule.origin if rule.changed else unknown
        side = Side(status, lines_of(rule), bool(rule.doubts))
        yield from (((rule.name, rule.role, kind), (rule.title, side)) for kind in rule.kinds)
    for kind in index.library.kinds(rule_set):
        for name, declared in index.library.graph(rule_set, index.annex, kind).inputs.items():
            facts = {"choices": ", ".join(declared.choices), "unit": declared.unit, "default": declared.default}
            lines = tuple(f"{key}: {text}" for key, text in facts.items() if text) or ("optional",)
            yield (str(name), "input", str(kind)), (str(declared.title), Side("an input", lines))
