"""What a check gives back."""

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from itertools import groupby
from pathlib import PureWindowsPath
from typing import Any, Literal, Protocol

from compliance.results.claims import AuditedClaim, first_departure
from compliance.results.sizes import Size
from compliance.results.steps import Calculation, Plain
from compliance.version import __version__

Verdict = Literal["pass", "fail", "incomplete"]
ChoiceStatus = Literal["set", "confirmed", "not known", "recommended"]
JSON_FORMAT = 1
_MOST_INDENTED = 50  # members


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


@dataclass(frozen=True)
class Value:
    value: Plain
    unit: str
    clause: str
    origin: str


def passed_on(file: str) -> str:
    """A report is passed on, so it gives a file's path from the design's folder, or else its name alone."""
    path = PureWindowsPath(file)  # which reads the paths of every system
    return path.name if path.anchor else path.as_posix()


@dataclass(frozen=True)
class LoadSource:
    """Where a load stands in a force table."""

    file: str
    sheet: str  # empty in a text file
    rows: tuple[int, ...]  # in rising order

    def __str__(self) -> str:
        runs = [[row for _, row in run] for _, run in groupby(enumerate(self.rows), lambda each: each[1] - each[0])]
        rows = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
        sheet = f", sheet {self.sheet}" if self.sheet else ""
        return f"{self.file}{sheet}, {'rows' if len(self.rows) > 1 else 'row'} {rows}"

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "rows": list(self.rows)}


@dataclass(frozen=True)
class TableAccount:
    """How a force table was read, and what became of its rows."""

    file: str
    layout: str
    mapping: tuple[str, ...]  # its signs and axes, in words
    units: str
    rows_used: int
    set_aside: Mapping[str, int]  # the number of rows, by reason
    notices: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        lists = {"mapping": list(self.mapping), "set_aside": dict(self.set_aside), "notices": list(self.notices)}
        return vars(self) | lists


@dataclass(frozen=True)
class CheckResult:
    """A check under its own worst load. The utilisation is None where it has no finite value."""

    id: str
    title: str
    code: str
    clause: str
    verdict: Verdict
    utilisation: float | None
    load: str | None
    source: LoadSource | None = None  # of that load, if a table gave it

    def to_dict(self) -> dict[str, Any]:
        own = {key: value for key, value in vars(self).items() if key != "source"}
        return own | {"source": self.source.to_dict()} if self.source else own


@dataclass(frozen=True)
class Override:
    name: str
    value: Plain
    unit: str
    reason: str


@dataclass(frozen=True)
class Unconfirmed:
    """A rule that the result rests on and whose source was not seen."""

    name: str
    title: str
    code: str
    clause: str
    doubt: str


@dataclass(frozen=True)
class NationalChoice:
    """A national choice that the result rests on. One that is `not known` under an annex is taken as recommended."""

    name: str  # of the rule
    title: str
    status: ChoiceStatus
    by: str  # the annex or the office rules that set or confirmed it
    code: str
    clause: str
    source: str
    unconfirmed: str
    values: tuple[str, ...]  # the names under which the result shows it


@dataclass(frozen=True)
class Comparison:
    """Two of a member's values that are shown side by side, with the second over the first."""

    title: str
    headings: tuple[str, str]
    names: tuple[str, str]
    ratio: str


@dataclass(frozen=True)
class Trial:
    """A member under one value of a varied load."""

    value: float
    verdict: Verdict
    utilisation: float | None
    reason: str = ""  # why it is incomplete
    check: CheckResult | None = None  # the one that governs, unless it is incomplete


@dataclass(frozen=True)
class Capacity:
    """The largest load below which everything passes. With no unit, it is a factor on the design's loads."""

    value: float | None  # None where nothing passes, or nothing fails
    unit: str
    varied: tuple[str, ...]  # the keys of the loads
    stated: float | None  # the value that gives the design's own loads, unless that is zero
    checked_at: float  # the value that the member's checks belong to
    limited_by: CheckResult | None  # the check that fails first
    remarks: tuple[str, ...]
    trials: tuple[Trial, ...] = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        shown = {key: value for key, value in vars(self).items() if key != "trials"}
        limited_by = self.limited_by.id if self.limited_by else None
        return shown | {"varied": list(self.varied), "limited_by": limited_by, "remarks": list(self.remarks)}


Point = tuple[float, float]


@dataclass(frozen=True)
class Region:
    """What passes in a plane. Each end of an edge is a load that was checked and passes."""

    label: str
    edges: Mapping[Verdict, tuple[tuple[Point, Point], ...]]  # by the verdict just beyond them
    passing: tuple[tuple[Point, ...], ...]  # polygons
    incomplete: tuple[tuple[Point, ...], ...]


@dataclass(frozen=True)
class Interaction:
    """One load of a member, with two groups of its actions scaled independently. Pairs are (across, up)."""

    title: str
    load: str | None
    axes: tuple[str, str]
    units: tuple[str, str]
    reach: Point
    regions: tuple[Region, ...]  # the member's, then those of some checks alone
    points: tuple[tuple[str | None, Point], ...]  # this load, then the others that lie in the plane
    remarks: tuple[str, ...]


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
            "checks": [check.to_dict() for check in self.checks],
            "values": {name: {**vars(value), "value": strict(value.value)} for name, value in self.values.items()},
            "not_verified": list(self.not_verified),
            "not_checked": list(self.not_checked),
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
        return {
            "format": JSON_FORMAT,
            "version": __version__,
            "project": dict(self.project),
            "annex": self.annex,
            "verdict": self.verdict,
            "utilisation": self.utilisation,
            "not_verified": list(self.not_verified),
            "tables": [table.to_dict() for table in self.tables],
            "members": [member.to_dict() for member in self.members],
        }

    def to_json(self) -> str:
        # Indenting makes Python's encoder several times slower, and nobody reads a whole project by eye.
        return json.dumps(self.to_dict(), indent=1 if len(self.members) <= _MOST_INDENTED else None, allow_nan=False)


def strict(value: Plain) -> object:
    if isinstance(value, tuple):
        return [strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
