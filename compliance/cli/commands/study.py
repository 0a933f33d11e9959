"""What the commands that study a design do around the study."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from compliance.cli.terminal import Format, emit, tell

if TYPE_CHECKING:
    from compliance.results.result import Result
    from compliance.results.side_by_side import SideBySide

Found = TypeVar("Found", "Result", "SideBySide")


def run_study(
    study: Callable[[], Found], inputs: Sequence[Path], reports: Sequence[Path], output_format: Format
) -> Found:
    """Refuses bad paths before the work, then writes the reports and prints the result."""
    from compliance import outputs
    from compliance.results.side_by_side import SideBySide
    from compliance.rulebook.library import reading_rules_once

    outputs.refuse_bad_paths(reports, outputs.REPORT_SUFFIXES, inputs)
    with reading_rules_once():
        found = study()
    outputs.write_reports(found, reports)
    if output_format is Format.JSON:
        emit(found.to_json())
    else:
        from compliance.cli.printing.results import print_result, print_side_by_side

        if isinstance(found, SideBySide):
            print_side_by_side(found)
        else:
            print_result(found)
    for report in dict.fromkeys(reports):
        tell(f"Wrote {report}")
    return found
