"""What verifying a report gives back."""

import json
from dataclasses import asdict, dataclass
from typing import Any, Literal

from compliance.record.format import Figure
from compliance.results.checks import Verdict
from compliance.results.result import JSON_FORMAT
from compliance.version import __version__

Status = Literal["holds", "does not hold", "not completed"]
NO_SIGNATURE = (
    "This shows only whether the report can be reproduced from the inputs that it carries. It is no signature: "
    "it does not show who wrote the report, or that those inputs describe the structure."
)


@dataclass(frozen=True)
class MovedResult:
    """A figure is None where it has no finite value, or is absent on that side."""

    subject: str
    name: str
    recorded: Figure
    computed: Figure


@dataclass(frozen=True)
class Verification:
    fingerprint: str  # of the record; the report's first page shows its start
    command: str
    date: str
    report_version: str
    recorded_verdict: Verdict
    verdict: Verdict | None  # the design's, as computed now; None if it could not be run
    own_rules: tuple[str, ...]  # users' rule files, which can make anything pass
    inputs: tuple[str, ...]
    compared: tuple[str, ...]  # what was found to be the same
    edits: tuple[str, ...]  # to the record or the pages
    changed_inputs: tuple[str, ...]
    changed_rules: tuple[str, ...]
    moved: tuple[MovedResult, ...]
    not_compared: tuple[str, ...]

    @property
    def status(self) -> Status:
        """A changed rule alone does not count, if the results and the pages are the same."""
        if self.edits or self.changed_inputs or self.moved:
            return "does not hold"
        return "not completed" if self.not_compared else "holds"

    @property
    def holds(self) -> bool:
        return self.status == "holds"

    def to_dict(self) -> dict[str, Any]:
        own = {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(self).items()}
        return {"format": JSON_FORMAT, "version": __version__, "status": self.status, **own, "note": NO_SIGNATURE}

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, allow_nan=False)
