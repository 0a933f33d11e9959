"""Verifies a report."""

import os
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from compliance.api import FilePath, rule_paths
from compliance.files.access import accessing
from compliance.files.errors import ComplianceError, Fault, InputError, OutputError, Place, Refusal
from compliance.files.text_files import decode, read_bytes
from compliance.outputs import render_report
from compliance.record.format import Record, fingerprint_of, short, unpack
from compliance.record.making import make_record
from compliance.record.origin import COMMANDS, columns_of
from compliance.report.pages.stamping import extract, stamp_of
from compliance.results.checks import Verdict
from compliance.solvers.shells.calculix import find_solver
from compliance.verification import changes
from compliance.verification.outcome import MovedResult, Verification
from compliance.verification.pages import html_differences
from compliance.verification.sealed import BesideOwnDesign, Sealed
from compliance.version import __version__

LARGEST_REPORT = 200_000_000
_FRAME_ALONE = {"shell": False, "cross_check": True}


@dataclass(frozen=True)
class Report:
    content: bytes | str  # a PDF, or a page
    packed: bytes
    record: Record
    fingerprint: str
    intact: bool


@dataclass
class _Findings:
    compared: list[str] = field(default_factory=list)
    edits: list[str] = field(default_factory=list)
    changed_inputs: list[str] = field(default_factory=list)
    changed_rules: list[str] = field(default_factory=list)
    moved: list[MovedResult] = field(default_factory=list)
    not_compared: list[str] = field(default_factory=list)


def verify(
    report: FilePath,
    *,
    tables: FilePath | Iterable[FilePath] = (),
    design: FilePath | None = None,
    forces: object = None,
) -> Verification:
    """Run the inputs that a report carries again, and compare the results and the pages. This is no signature.

    `tables` are those that the report holds only by hash, and `forces` those given to `check` if they were too many to
    embed. `design` is a file to compare with the embedded design.
    Raises `InputError` if the report or one of these cannot be read.
    """
    try:
        return _verify(read_report(Path(report)), rule_paths(tables), None if design is None else Path(design), forces)
    except Refusal as refusal:
        raise unreadable(Path(report), refusal) from None


def unreadable(path: Path, refusal: Refusal) -> InputError:
    return InputError(Fault(f"the report cannot be verified: {refusal.message}", Place(str(path)), refusal.hint))


def read_report(path: Path) -> Report:
    try:
        raw = read_bytes(path, LARGEST_REPORT, may_be_pipe=True)
        content = raw if raw.startswith(b"%PDF") else decode(raw)
    except Refusal as refusal:
        raise Refusal(f"it {refusal.message}") from None
    if isinstance(content, bytes):
        from compliance.verification.pdf_pages import attached_record

        packed = attached_record(content)
    else:
        packed = extract(content)
    return Report(content, packed, *unpack(packed))


def _verify(report: Report, tables: Sequence[Path], design: Path | None, forces: object) -> Verification:
    record, found, verdict = report.record, _Findings(), None
    if not report.intact:
        found.edits.append("The record does not match its fingerprint")
    found.edits += changes.damaged_files(record)
    if isinstance(report.content, str) and short(report.fingerprint) not in report.content:
        found.edits.append(f"The pages do not show the record's fingerprint, {short(report.fingerprint)}")
    if not found.edits:
        found.compared.append("The record matches its fingerprint")
    supplied, found.changed_inputs = changes.match_tables(record, tables)
    options = _options(record, forces, found)
    if options.get("shell"):
        try:
            find_solver()
        except InputError as error:
            found.not_compared.append(f"No shell model was run again: {error}")
            options |= _FRAME_ALONE
    try:
        temporary = tempfile.TemporaryDirectory(prefix="compliance-verify-")
    except OSError:
        raise Refusal(
            "there is no temporary folder to run it in", "set TMPDIR to a folder that can be written"
        ) from None
    with temporary as scratch:
        sealed = Sealed(record, Path(scratch))
        try:
            sealed.lay_out(supplied)
            options["rules"] = list(map(sealed.rule_option, record.rules))
        except (OSError, ValueError, InputError):
            raise Refusal("the files of its record cannot be laid out in a scratch folder") from None
        if obstacles := _obstacles(record, supplied, options):
            found.not_compared += obstacles
        else:
            verdict = _run_again(report, sealed, options, found)
        if design and record.command in COMMANDS:
            with accessing(BesideOwnDesign(record, sealed.scratch)):
                _compare_design(record, design, options, found)
    return Verification(
        report.fingerprint,
        record.command,
        record.date.isoformat(),
        record.version,
        record.verdict,
        verdict,
        tuple(file.name for file in record.files if file.role == "rules"),
        tuple(file.name for file in record.files if file.role != "rules"),
        **{key: tuple(dict.fromkeys(items)) for key, items in vars(found).items()},
    )


def _options(record: Record, forces: object, found: _Findings) -> dict[str, Any]:
    if forces is None:
        return dict(record.options)
    if record.forces is None:
        raise InputError("forces is given, but the report lacks none")
    if fingerprint_of(columns_of(forces)) != record.forces:
        found.changed_inputs.append("The forces given are not those that the report was made from")
    return record.options | {"forces": forces}


def _obstacles(record: Record, supplied: dict[str, Path], options: dict[str, Any]) -> list[str]:
    reasons = [
        f"it holds {file.name} ({file.size:,} bytes) only by hash; give it with --table"
        for file in record.files
        if file.base64 is None and file.name not in supplied
    ]
    if record.forces and "forces" not in options:
        reasons.append("it holds the forces given from Python only by hash; pass them to compliance.verify as forces")
    if record.command not in COMMANDS:
        reasons.append(f"this release has no command {record.command[:40]}")
    return [f"The report was not run again: {reason}" for reason in reasons]


def _run_again(report: Report, sealed: Sealed, options: dict[str, Any], found: _Findings) -> Verdict | None:
    record = report.record
    try:
        with accessing(sealed):
            design = sealed.path(record.design) if isinstance(record.design, str) else record.design
            result = COMMANDS[record.command](design, **options)
            fresh = make_record(result, record.date, record.members)
            _compare_results(record, fresh, found)
            if shells := list(changes.shells_not_repeated(record, fresh)):
                faults = [each.shell.reason for each in result.members if each.shell and each.shell.reason]
                found.not_compared += [*shells, *faults, "The pages were not compared, since they show the shell model"]
            elif options.get("shell") != record.options.get("shell"):
                found.not_compared.append("The pages were not compared, since they say why there is no shell model")
            elif not (found.changed_inputs or (found.moved and _program_changed(record, found))):
                _compare_pages(report, result, found)
            else:
                found.not_compared.append("The pages were not compared, since they no longer follow from the record")
    except Refusal:
        raise
    except Exception as error:  # the options are the report's own, and may be of any kind
        if os.environ.get("COMPLIANCE_DEBUG") and not isinstance(error, ComplianceError):
            raise
        reason = str(error).partition("\n")[0].replace(f"{sealed.scratch}{os.sep}", "")[:400]
        found.not_compared.append(f"The report could not be run again: {reason}")
        return None
    return fresh.verdict


def _compare_results(record: Record, fresh: Record, found: _Findings) -> None:
    found.moved += changes.moved_results(record, fresh)
    found.changed_rules += changes.changed_rules(record, fresh)
    # The warning about users' rules rests on what was read, not on what the record says of a file.
    stated = {(file.name.rpartition("/")[2], file.sha256) for file in record.files if file.role == "rules"}
    for file in fresh.files:
        if file.role == "rules" and (file.name.rpartition("/")[2], file.sha256) not in stated:
            found.edits.append(f"The record does not state that {file.name} is a rule file")
    if not found.changed_rules:
        found.compared.append(f"The {len(record.shipped_rules)} shipped rule files that were used are unchanged")
    if not found.moved:
        count = sum(name in fresh.results.get(subject, ()) for subject, own in record.results.items() for name in own)
        found.compared.append(f"The {count:,} recorded results came out again")


def _program_changed(record: Record, found: _Findings) -> str:
    if record.version != __version__:
        return f"version {record.version} wrote the report, and this is {__version__}"
    return "the rules have changed" if found.changed_rules else ""


def _compare_pages(report: Report, result: Any, found: _Findings) -> None:
    record, doubts = report.record, list[str]()
    stamp, is_pdf = stamp_of(record, report.fingerprint), isinstance(report.content, bytes)
    try:
        expected = render_report(result, is_pdf, record.members, stamp, report.packed)
    except OutputError as error:
        found.not_compared.append(f"The pages were not compared: {error}")
        return
    if isinstance(report.content, str):
        places = html_differences(report.content, decode(expected))
    else:
        from compliance.verification.pdf_pages import pdf_differences

        places, doubts = pdf_differences(report.content, expected)
    if places and (cause := _program_changed(record, found)):
        doubts.append(f"The pages differ, but an edit cannot be told from a change of the program: {cause}")
        doubts += [f"A difference: {place}" for place in places]
    elif places:
        found.edits += [f"The pages: {place}" for place in places]
    elif not doubts:
        found.compared.append(f"The {'text and layout of the pages are' if is_pdf else 'whole page is'} as recorded")
    found.not_compared += doubts


def _compare_design(record: Record, design: Path, options: dict[str, Any], found: _Findings) -> None:
    try:
        result = COMMANDS[record.command](design, **(options | _FRAME_ALONE if options.get("shell") else options))
    except (TypeError, AttributeError):
        raise Refusal("its record has options that this release does not know") from None
    given = make_record(result, record.date, record.members)
    if differences := list(changes.changed_inputs(record, given)):
        found.changed_inputs += differences
        found.moved += changes.moved_results(record, given)
    else:
        found.compared.append(f"{design.name} and its files are those of the report")
