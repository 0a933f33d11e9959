"""A verdict, and one check's outcome with the load that gave it."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from pathlib import PureWindowsPath
from typing import Any, Literal

Verdict = Literal["pass", "fail", "incomplete"]


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    found = set(verdicts)
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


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
