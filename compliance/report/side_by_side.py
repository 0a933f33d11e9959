"""The tables of a comparison, the same in a report and in a terminal."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.report.national_choices import tally
from compliance.report.typesetting.numbers import quantity, utilisation
from compliance.results.capacity import Capacity
from compliance.results.checks import CheckResult, Verdict
from compliance.results.result import MemberResult
from compliance.results.side_by_side import Difference, MemberSideBySide, SideBySide
from compliance.results.steps import Step
from compliance.tracing.wording import reference

_COLUMNS = 5  # variants in one table; further ones continue in the next
_NAMED_CHECKS = 4


@dataclass(frozen=True)
class Cell:
    text: str
    detail: str = ""
    verdict: Verdict | None = None


@dataclass(frozen=True)
class Sheet:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def summary(compared: SideBySide) -> Iterator[Sheet]:
    rows = [[Cell(member.name), *map(_outcome, member.results)] for member in compared.members]
    return _sheets(compared, "Greatest utilisations", "Member", rows)


def sheets(compared: SideBySide, member: MemberSideBySide) -> Iterator[Sheet]:
    rows = [[Cell("Member"), *map(_outcome, member.results)]]
    if any(member.capacities):
        rows.append([Cell("Capacity in compression"), *map(_capacity, member.capacities)])
    for name, checks in member.checks.items():
        own = [check for check in checks if check]
        loads = len({check.load for check in own}) > 1
        cited = len({(check.code, check.clause) for check in own}) > 1 or len(own) < len(checks)
        head = Cell(own[0].title, name if cited else f"{name}, {own[0].clause}")
        rows.append([head, *(_check(check, cited, loads) for check in checks)])
    yield from _sheets(compared, "Utilisations", "Check", rows)
    yield from _sheets(compared, "What causes the differences", "Value", [*map(_difference, member.causes)])
    title = "Like-named values that differ (each code has its own definition)"
    yield from _sheets(compared, title, "Value", [*map(_difference, member.like_named)])


def reservations(compared: SideBySide, member: MemberSideBySide) -> dict[str, list[str]]:
    """Each remark once, after the variants that it holds for unless it holds for all."""
    found: dict[str, dict[str, list[str]]] = {}
    for variant, result, capacity in zip(compared.variants, member.results, member.capacities, strict=True):
        clauses = dict.fromkeys(reference(rule.code, rule.clause) for rule in result.unconfirmed)
        own = {
            "Not verified": result.not_verified,
            "Warnings": result.warnings,
            "Overrides": [
                f"{each.name} = {quantity(each.value, each.unit)}: {each.reason}" for each in result.overrides
            ],
            # The last remark places the checks of a capacity's own result, which are not the ones shown here.
            "Capacity": capacity.remarks[:-1] if capacity else (),
            "Basis": [tally(result.national_choices)],
            "Assumptions": result.assumptions,
            "Unconfirmed rules": ["; ".join(clauses)],
        }
        for heading, remarks in own.items():
            under = found.setdefault(heading, {})
            for remark in filter(None, remarks):
                under.setdefault(remark, []).append(variant.label)
    everywhere = len(compared.variants)
    return {
        heading: [text if len(whose) == everywhere else f"{'; '.join(whose)}: {text}" for text, whose in under.items()]
        for heading, under in found.items()
        if under
    }


def _sheets(compared: SideBySide, title: str, subject: str, rows: Sequence[Sequence[Cell]]) -> Iterator[Sheet]:
    labels = [variant.label for variant in compared.variants]
    for start in range(0, len(labels) if rows else 0, _COLUMNS):
        part = [[head, *cells[start : start + _COLUMNS]] for head, *cells in rows]
        yield Sheet(f"{title}, continued" if start else title, [subject, *labels[start : start + _COLUMNS]], part)


def _outcome(member: MemberResult) -> Cell:
    return Cell(utilisation(member.utilisation), member.governing.id if member.governing else "", member.verdict)


def _capacity(found: Capacity | None) -> Cell:
    if found is None or found.value is None:
        return Cell("none found" if found else "–")
    shown = quantity(found.value, found.unit) + ("" if found.unit else " times")
    return Cell(shown, found.limited_by.id if found.limited_by else "")


def _check(check: CheckResult | None, cited: bool, loads: bool) -> Cell:
    if check is None:
        return Cell("–")
    details = [check.clause] * cited + [f"load {check.load}"] * loads
    return Cell(utilisation(check.utilisation), ", ".join(details), None if check.verdict == "pass" else check.verdict)


def _difference(difference: Difference) -> list[Cell]:
    named, more = difference.affects[:_NAMED_CHECKS], len(difference.affects) - _NAMED_CHECKS
    affects = f"; changes {', '.join(named)}" * bool(named) + f" and {more} more" * (more > 0)
    loads = len({step.load for step in difference.steps if step and step.load}) > 1
    return [Cell(difference.title, difference.name + affects), *(_value(step, loads) for step in difference.steps)]


def _value(step: Step | None, loads: bool) -> Cell:
    if step is None:
        return Cell("–")
    details = (
        reference(step.code, step.clause),
        "" if step.code.startswith(step.origin) else f"from {step.origin}",
        f"load {step.load}" if loads and step.load else "",
        "unconfirmed" if step.unconfirmed else "",
    )
    return Cell(quantity(step.value, step.unit), ", ".join(filter(None, details)))
