"""What a check gives back."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Protocol

from compliance.results.capacity import Capacity
from compliance.results.checks import CheckResult, LoadSource, Verdict, worst
from compliance.results.claims import AuditedClaim, first_departure
from compliance.results.interactions import Interaction
from compliance.results.shells import ShellModel
from compliance.results.sizes import Size
from compliance.results.sources import NationalChoice, Unconfirmed
from compliance.results.steps import Calculation, Plain
from compliance.version import __version__

JSON_FORMAT = 1
_MOST_INDENTED = 50  # members


@dataclass(frozen=True)
class Value:
    value: Plain
    unit: str
    clause: str
    origin: str


@dataclass(frozen=True)
class TableAccount:
    """How a table was read, and what became of its rows. A member table has no layout, mapping or units."""

    file: str
    layout: str
    mapping: tuple[str, ...]  # its signs and axes, in words
    units: str
    rows_used: int
    set_aside: Mapping[str, int]  # the number of rows, by reason
    notices: tuple[str, ...]
    title_rows: int = 0  # above the header, and so in neither count

    def to_dict(self) -> dict[str, Any]:
        lists = {"mapping": list(self.mapping), "set_aside": dict(self.set_aside), "notices": list(self.notices)}
        return {key: value for key, value in (vars(self) | lists).items() if value or key != "title_rows"}

    @property
    def is_plain(self) -> bool:
        """All was read, and there is nothing to say of it."""
        return not (self.set_aside or self.notices or self.title_rows)


@dataclass(frozen=True)
class Override:
    name: str
    value: Plain
    unit: str
    reason: str


@dataclass(frozen=True)
class Comparison:
    """Two of a member's values that are shown side by side, with the second over the first."""

    title: str
    headings: tuple[str, str]
    names: tuple[str, str]
    ratio: str


class Details(Protocol):
    """What is worked out only when it is asked for."""

    def values(self) -> Mapping[str, Value]: ...

    def calculation(self) -> Calculation: ...

    def interactions(self) -> tuple[Interaction, ...]: ...


@dataclass(frozen=True)
class MemberResult:
    name: str
    code: str
    edition: str  # in full: EN 1993-1-1:2005+A1:2014
    layers: tuple[str, ...]  # the titles of the annex and the office rules that lie over the code
    verdict: Verdict
    utilisation: float | None
    load: str | None  # the governing load
    checks: tuple[CheckResult, ...]
    not_verified: tuple[str, ...]
    assumptions: tuple[str, ...]
    overrides: tuple[Override, ...]
    unconfirmed: tuple[Unconfirmed, ...]
    _details: Details = field(repr=False, compare=False)
    capacity: Capacity | None = None
    warnings: tuple[str, ...] = ()  # they leave the verdict as it is
    comparisons: tuple[Comparison, ...] = ()
    national_choices: tuple[NationalChoice, ...] = ()
    source: LoadSource | None = None  # of the governing load, if a table gave it
    size: Size | None = None
    claims: tuple[AuditedClaim, ...] = ()  # in the order of calculation
    not_checked: tuple[str, ...] = ()  # subjects that lie outside the verdict
    remarks: tuple[str, ...] = ()  # the design's own free text
    shell: ShellModel | None = None

    @property
    def values(self) -> Mapping[str, Value]:
        """The values under the governing load, by name."""
        return self._details.values()

    @property
    def governing(self) -> CheckResult | None:
        """The check with the greatest utilisation."""
        unbounded = {"fail": math.inf, "incomplete": -1.0, "pass": 0.0}
        return max(
            self.checks,
            key=lambda check: unbounded[check.verdict] if check.utilisation is None else check.utilisation,
            default=None,
        )

    @property
    def first_departure(self) -> str | None:
        """The name of the earliest claim that differs."""
        return first.name if (first := first_departure(self.claims)) else None

    def check(self, check_id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[check_id]

    def calculation(self) -> Calculation:
        """Every step behind the checks, each check under its own worst load."""
        return self._details.calculation()

    def interactions(self) -> tuple[Interaction, ...]:
        """The interaction curves that the rules declare. The first call searches for them."""
        return self._details.interactions()

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "code": self.code,
            "verdict": self.verdict,
            "utilisation": self.utilisation,
            "load": self.load,
            **({"source": self.source.to_dict()} if self.source else {}),
            **({"capacity": self.capacity.to_dict()} if self.capacity else {}),
            **({"size": self.size.to_dict()} if self.size else {}),
            **({"claims": [claim.to_dict() for claim in self.claims]} if self.claims else {}),
            **({"first_departure": self.first_departure} if self.claims else {}),
            **({"shell": self.shell.to_dict()} if self.shell else {}),
            "checks": [check.to_dict() for check in self.checks],
            "values": {name: {**vars(value), "value": strict(value.value)} for name, value in self.values.items()},
            "not_verified": list(self.not_verified),
            "not_checked": list(self.not_checked),
            **({"remarks": list(self.remarks)} if self.remarks else {}),
            "warnings": list(self.warnings),
            "assumptions": list(self.assumptions),
            "overrides": [asdict(override) for override in self.overrides],
            "unconfirmed": [asdict(rule) for rule in self.unconfirmed],
            "national_choices": [{**vars(each), "values": list(each.values)} for each in self.national_choices],
        }


@dataclass(frozen=True)
class Result:
    members: tuple[MemberResult, ...]
    project: Mapping[str, str] = field(default_factory=dict)  # the title block
    annex: str | None = None
    sources: tuple[str, ...] = ()  # the user's files that were read, the design first
    tables: tuple[TableAccount, ...] = ()
    not_verified: tuple[str, ...] = ()  # what belongs to no member that was checked
    origin: object = field(default=None, repr=False, compare=False)  # what a report's record is made from
    member_tables: tuple[TableAccount, ...] = ()
    files_not_used: tuple[str, ...] = ()  # notices of rule files and their folders

    @property
    def accounts(self) -> list[tuple[str, TableAccount]]:
        """Every table's, with what kind of table it is."""
        return [
            *(("Member table", each) for each in self.member_tables),
            *(("Force table", each) for each in self.tables),
        ]

    @property
    def verdict(self) -> Verdict:
        verdicts: list[Verdict] = [member.verdict for member in self.members]
        return worst([*verdicts, "incomplete"] if self.not_verified else verdicts)

    @property
    def utilisation(self) -> float | None:
        """The greatest of the members', or None where a member fails without a finite one."""
        if any(member.utilisation is None and member.verdict == "fail" for member in self.members):
            return None
        return max((member.utilisation for member in self.members if member.utilisation is not None), default=None)

    def member(self, name: str) -> MemberResult:
        return {member.name: member for member in self.members}[name]

    def to_dict(self) -> dict[str, Any]:
        member_tables = [table.to_dict() for table in self.member_tables if not table.is_plain]
        return {
            "format": JSON_FORMAT,
            "version": __version__,
            "project": dict(self.project),
            "annex": self.annex,
            "verdict": self.verdict,
            "utilisation": self.utilisation,
            "not_verified": list(self.not_verified),
            "tables": [table.to_dict() for table in self.tables],
            **({"member_tables": member_tables} if member_tables else {}),
            **({"files_not_used": list(self.files_not_used)} if self.files_not_used else {}),
            "members": [member.to_dict() for member in self.members],
        }

    def to_json(self) -> str:
        # Indenting makes Python's encoder several times slower, and nobody reads a whole project by eye.
        return json.dumps(self.to_dict(), indent=1 if len(self.members) <= _MOST_INDENTED else None, allow_nan=False)


def strict(value: Plain) -> object:
    if isinstance(value, tuple):
        return [strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
