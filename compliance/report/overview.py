"""A project at a glance: its worst members, and each remark once."""

import math
from collections.abc import Collection, Iterable, Sequence

from compliance.files.errors import Fault, InputError, suggest
from compliance.report.typesetting import numbers
from compliance.results.result import MemberResult, Result, TableAccount
from compliance.tracing.wording import reference

FEW_MEMBERS = 10
MOST_CALCULATIONS = 25
NOT_VERIFIED, WARNINGS, OVERRIDES, ASSUMPTIONS, UNCONFIRMED = HEADINGS = (
    "Not verified",
    "Warnings",
    "Overrides",
    "Assumptions",
    "Unconfirmed rules",
)
_URGENCY = {"fail": 0, "incomplete": 1, "pass": 2}


def worst_first(members: Iterable[MemberResult]) -> list[MemberResult]:
    """The failing, the incomplete and the passing, each by falling utilisation. One with no value leads."""

    def rank(member: MemberResult) -> tuple[int, float]:
        return _URGENCY[member.verdict], -math.inf if member.utilisation is None else -member.utilisation

    return sorted(members, key=rank)


def chosen_members(
    result: Result, asked: Collection[str] | None = None, most: int = MOST_CALCULATIONS
) -> list[MemberResult]:
    """The members to show in full, in the design's order. `asked` holds names, `all` or `none`."""
    if asked is None:
        not_passing = sum(member.verdict != "pass" for member in result.members)
        count = max(FEW_MEMBERS, min(not_passing, most))
        names = {member.name for member in worst_first(result.members)[:count]}
    else:
        known = dict.fromkeys(member.name for member in result.members)
        words = {name: name.lower() for name in asked if name not in known}
        if unknown := [name for name, word in words.items() if word not in ("all", "none")]:
            raise InputError(
                Fault(f"no member is named {name[:60]!r}", hint=suggest(name, [*known, "all", "none"], most=3))
                for name in unknown
            )
        names = set(known if "all" in words.values() else asked)
    return [member for member in result.members if member.name in names]


def remarks(member: MemberResult) -> dict[str, Sequence[str]]:
    """What a member's verdict depends on, by heading."""
    overrides = [
        f"{each.name} = {numbers.quantity(each.value, each.unit, 8).replace(numbers.NO_BREAK, ' ')}: {each.reason}"
        for each in member.overrides
    ]
    doubts = [f"{rule.title} ({reference(rule.code, rule.clause)}): {rule.doubt}" for rule in member.unconfirmed]
    texts = (member.not_verified, member.warnings, overrides, member.assumptions, doubts)
    return dict(zip(HEADINGS, texts, strict=True))


def not_checked(members: Iterable[MemberResult]) -> str:
    """One line on what lies outside the verdict of any of these members."""
    subjects = dict.fromkeys(subject for member in members for subject in member.not_checked)
    return f"Not checked, and outside the verdict: {', '.join(subjects)}." if subjects else ""


def gathered_remarks(members: Iterable[MemberResult]) -> dict[str, dict[str, list[str]]]:
    """By heading, each remark with the names of its members. The commonest comes first."""
    found: dict[str, dict[str, list[str]]] = {heading: {} for heading in HEADINGS}
    for member in members:
        for heading, texts in remarks(member).items():
            for text in dict.fromkeys(texts):
                found[heading].setdefault(text, []).append(member.name)
    return {heading: dict(sorted(own.items(), key=lambda each: -len(each[1]))) for heading, own in found.items()}


def whose(names: Sequence[str], members: Sequence[MemberResult], most: int | None = None) -> str:
    """Names the members, or the exceptions where those are few."""
    if len(names) == len(members) > 1:
        return "all"
    if len(names) > max(FEW_MEMBERS, len(members) * 2 / 3):
        own = set(names)
        return f"all but {_listed([member.name for member in members if member.name not in own], most)}"
    return _listed(names, most)


def _listed(names: Sequence[str], most: int | None) -> str:
    shown = names[:most]
    return ", ".join(shown) + (f" and {len(names) - len(shown)} more" if len(shown) < len(names) else "")


def account_entries(account: TableAccount) -> list[tuple[str, str]]:
    """How a table was read, as pairs of a label and a text."""
    counts = {"titles above the header": account.title_rows, **account.set_aside}
    set_aside = [f"{count} {'row' if count == 1 else 'rows'}: {why}" for why, count in counts.items() if count]
    entries = [
        ("Layout", account.layout),
        *(("Signs and axes", words) for words in account.mapping),
        ("Units", account.units),
        ("Rows used", str(account.rows_used)),
        *(("Set aside", words) for words in set_aside or ["none"]),
        *(("Notice", notice) for notice in account.notices),
    ]
    return [(label, text) for label, text in entries if text]
