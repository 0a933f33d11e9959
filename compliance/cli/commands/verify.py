"""`compliance verify`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from compliance.cli.commands.options import FormatOption
from compliance.cli.terminal import Format, emit
from compliance.files.errors import InputError, Refusal, printable, suggest
from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.verification.outcome import Verification

_OUTCOMES = {
    "holds": (0, "The report HOLDS"),
    "does not hold": (1, "The report DOES NOT HOLD"),
    "not completed": (3, "The verification was NOT COMPLETED"),
}
_MOST_LINES = 20


def verify(
    report: Annotated[Path, typer.Argument(metavar="REPORT", help="A report, in HTML or PDF.")],
    tables: Annotated[
        list[Path] | None,
        typer.Option("--table", metavar="FILE", help="A table that the report holds only by hash. Repeatable."),
    ] = None,
    design: Annotated[
        Path | None, typer.Option("--design", metavar="FILE", help="A design to compare with the embedded one.")
    ] = None,
    show: Annotated[
        str | None, typer.Option("--show", metavar="NAME", help="Only print an embedded file, or `record`.")
    ] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Run a report's embedded inputs again, and compare. This shows reproducibility, and is no signature.

    Exit status, whatever the design's verdict: 0 holds, 1 does not hold, 2 unreadable, 3 not completed.
    """
    from compliance.verification import running

    if show is not None:
        if tables or design or output_format is Format.JSON:
            raise InputError("--show verifies nothing, and so takes no other option")
        try:
            emit("\n".join(map(printable, _embedded(report, show).expandtabs().splitlines())))
        except Refusal as refusal:
            raise running.unreadable(report, refusal) from None
        return
    found = running.verify(report, tables=tables or (), design=design)
    emit(found.to_json() if output_format is Format.JSON else "\n".join(map(printable, _lines(found))))
    raise typer.Exit(_OUTCOMES[found.status][0])


def _embedded(report: Path, name: str) -> str:
    from compliance.files.text_files import decode
    from compliance.verification.changes import content_of
    from compliance.verification.running import read_report

    record = read_report(report).record
    if name == "record":
        return record.model_dump_json(indent=1, exclude={"files": {"__all__": {"base64"}}})
    files = {file.name: file for file in record.files if file.base64 is not None}
    if name not in files:
        raise InputError(f"the report does not embed {name[:100]}; {suggest(name, [*files, 'record'])}")
    try:
        return decode(content_of(files[name]))
    except Refusal:
        raise InputError(f"{name} is not text, and cannot be printed") from None


def _lines(found: "Verification") -> Iterator[str]:
    from compliance.record.format import short
    from compliance.verification.outcome import NO_SIGNATURE

    yield _OUTCOMES[found.status][1]
    if found.own_rules:
        yield f"WARNING: it uses its author's rule files, which can make anything pass: {', '.join(found.own_rules)}"
        yield "         Read each with --show NAME."
    now = found.verdict.upper() if found.verdict else "not computed"
    recorded = "" if found.verdict == found.recorded_verdict else f" (the record says {found.recorded_verdict})"
    yield ""
    yield f"The design's verdict: {now}{recorded}"
    yield f"Fingerprint:          {short(found.fingerprint)}"
    yield f"Written by:           compliance {found.report_version} {found.command}, {found.date}"
    yield f"Verified by:          compliance {__version__}"
    yield f"Inputs:               {', '.join(found.inputs) or 'given from Python'}"
    sections = {
        "Edited": found.edits,
        "Inputs that changed": found.changed_inputs,
        "Rules that changed": found.changed_rules,
        "Results that moved": [
            f"{each.subject}, {each.name}: {_figure(each.recorded)} recorded, now {_figure(each.computed)}"
            for each in found.moved
        ],
        "Not compared": found.not_compared,
        "The same": found.compared,
    }
    for heading, items in sections.items():
        if items:
            yield from ("", heading, *(f"  {item}" for item in items[:_MOST_LINES]))
            if len(items) > _MOST_LINES:
                yield f"  and {len(items) - _MOST_LINES} more, which --format json lists"
    yield from ("", NO_SIGNATURE)


def _figure(value: object) -> str:
    return "none" if value is None else f"{value:.7g}" if isinstance(value, float) else str(value)[:100]
