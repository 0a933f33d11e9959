"""The results that a record keeps: for each subject, its figures by name."""

import hashlib
from collections.abc import Iterator, Mapping
from typing import Any

from compliance.record.format import Figure
from compliance.results.result import MemberResult, Result, strict
from compliance.results.shells import ShellModel
from compliance.results.side_by_side import SideBySide

MOST_CHECKS = 100_000  # past this, only each member's own figures are kept
_DIGITS = 9  # the last bits differ from one processor to another
SHELL, PRINTED = "shell", "output"

Figures = dict[str, dict[str, Figure]]


def figures_of(result: Result | SideBySide) -> Figures:
    if isinstance(result, SideBySide):
        return {
            f"{variant.label}, {subject}": own
            for variant in result.variants
            for subject, own in figures_of(variant.result).items()
        }
    in_full = sum(len(member.checks) for member in result.members) <= MOST_CHECKS
    found: dict[str, dict[str, Any]] = {"the design": {"verdict": result.verdict, "utilisation": result.utilisation}}
    found |= {f"member {member.name}": _of_member(member, in_full) for member in result.members}
    return {subject: dict(_flat(own, "")) for subject, own in found.items()}


def _of_member(member: MemberResult, in_full: bool) -> dict[str, Any]:
    own: dict[str, Any] = {"verdict": member.verdict, "utilisation": member.utilisation, "load": member.load}
    if member.capacity:
        own["capacity"] = member.capacity.value
    if member.size:
        own["size"] = member.size.chosen.designation if member.size.chosen else member.size.status
    for number, claim in enumerate(member.claims, 1):
        own[f"claim {number} ({claim.name})"] = claim.status
    if member.shell and not member.shell.reason:
        own[SHELL] = {row.title: row.shell for row in member.shell.rows} | {PRINTED: _digest(member.shell)}
    for check in member.checks if in_full else ():
        own[f"check {check.id}"] = {"verdict": check.verdict, "utilisation": check.utilisation}
    return own


def _digest(shell: ShellModel) -> str:
    """Of all that the pages may show of it."""
    digest = hashlib.sha256(repr(shell).encode())
    for picture in shell.pictures:
        digest.update(picture.values.tobytes())
    return digest.hexdigest()[:20]


def _flat(data: Any, name: str) -> Iterator[tuple[str, Figure]]:
    if isinstance(data, Mapping):
        for key, item in data.items():
            yield from _flat(item, f"{name} {key}".strip())
    elif isinstance(data, float):
        yield name, None if strict(data) is None else float(f"{data:.{_DIGITS}g}")
    else:
        yield name, data
