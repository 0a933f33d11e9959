"""What a comparison of annexes or codes gives back. Each tuple has an item for each variant, None where it has none."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.results.capacity import Capacity
from compliance.results.checks import CheckResult, Verdict, worst
from compliance.results.result import JSON_FORMAT, MemberResult, Result, strict
from compliance.results.steps import Step
from compliance.version import __version__


@dataclass(frozen=True)
class Variant:
    """The design under one annex and code."""

    label: str
    result: Result


@dataclass(frozen=True)
class Difference:
    """One named value under each variant."""

    name: str
    title: str
    steps: tuple[Step | None, ...]
    affects: tuple[str, ...] = ()  # the checks that differ because of it

    def to_dict(self) -> dict[str, Any]:
        keys = ("unit", "code", "clause", "origin", "load", "unconfirmed")
        values = [
            step and {"value": strict(step.value), **{key: getattr(step, key) for key in keys}} for step in self.steps
        ]
        return {"name": self.name, "title": self.title, "values": values, "affects": list(self.affects)}


@dataclass(frozen=True)
class MemberSideBySide:
    name: str
    results: tuple[MemberResult, ...]
    causes: tuple[Difference, ...]  # between variants that share their rules
    like_named: tuple[Difference, ...]  # between codes that do not
    capacities: tuple[Capacity | None, ...]  # in compression, between codes only

    @property
    def checks(self) -> dict[str, tuple[CheckResult | None, ...]]:
        own = [{check.id: check for check in result.checks} for result in self.results]
        return {name: tuple(each.get(name) for each in own) for checks in own for name in checks}

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdicts": [result.verdict for result in self.results],
            "utilisations": [result.utilisation for result in self.results],
            "checks": {name: [each and each.to_dict() for each in own] for name, own in self.checks.items()},
            "causes": [each.to_dict() for each in self.causes],
            "like_named": [each.to_dict() for each in self.like_named],
            "capacities": [each and each.to_dict() for each in self.capacities],
        }


@dataclass(frozen=True)
class SideBySide:
    variants: tuple[Variant, ...]
    members: tuple[MemberSideBySide, ...]
    remarks: tuple[str, ...] = ()
    origin: object = field(default=None, repr=False, compare=False)  # what a report's record is made from

    @property
    def verdict(self) -> Verdict:
        return worst(variant.result.verdict for variant in self.variants)

    @property
    def project(self) -> Mapping[str, str]:
        return self.variants[0].result.project

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(source for variant in self.variants for source in variant.result.sources))

    def member(self, name: str) -> MemberSideBySide:
        return {member.name: member for member in self.members}[name]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "version": __version__,
            "verdict": self.verdict,
            "labels": [variant.label for variant in self.variants],
            "members": [member.to_dict() for member in self.members],
            "remarks": list(self.remarks),
            "results": [variant.result.to_dict() for variant in self.variants],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, allow_nan=False)
