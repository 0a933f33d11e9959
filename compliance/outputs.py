"""Writes files whole or not at all, and never over an input."""

import contextlib
import os
import stat
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from compliance.files.errors import Fault, OutputError, Place, Refusal
from compliance.results.result import Result
from compliance.results.side_by_side import SideBySide

if TYPE_CHECKING:
    from compliance.report.pages.html import Stamp

REPORT_SUFFIXES = (".html", ".htm", ".pdf")
EXPORT_SUFFIXES = (".xlsx", ".csv")
Inputs = Collection[str | Path]
Members = Collection[str] | None


def write_reports(result: Result | SideBySide, paths: Sequence[Path], members: Members = None) -> None:
    refuse_bad_paths(paths, REPORT_SUFFIXES, result.sources)
    write_files(render_reports(result, paths, members))


def write_results(result: Result, reports: Sequence[Path], exports: Sequence[Path], members: Members = None) -> None:
    """Reports and exports together, so that none is written unless all can be."""
    refuse_bad_paths(reports, REPORT_SUFFIXES, result.sources)
    refuse_bad_paths(exports, EXPORT_SUFFIXES, result.sources)
    write_files(render_reports(result, reports, members) | _render_exports(result, exports))


def render_reports(result: Result | SideBySide, paths: Iterable[Path], members: Members = None) -> dict[Path, bytes]:
    is_pdf = {path: path.suffix.lower() == ".pdf" for path in paths}
    if not is_pdf:
        return {}
    # Imported here, so that a check without a report does not wait for Jinja.
    from compliance.report.pages.stamping import prepare

    stamp, record = prepare(result, members)
    rendered = {pdf: render_report(result, pdf, members, stamp, record) for pdf in sorted(set(is_pdf.values()))}
    return {path: rendered[pdf] for path, pdf in is_pdf.items()}


def render_report(result: Result | SideBySide, pdf: bool, members: Members, stamp: "Stamp", record: bytes) -> bytes:
    from compliance.report.pages.html import render_html
    from compliance.report.pages.pdf import html_to_pdf
    from compliance.report.pages.stamping import embed

    page = embed(render_html(result, "paper" if pdf else "screen", members, stamp), record)
    return html_to_pdf(page) if pdf else page.encode()


def _render_exports(result: Result, paths: Sequence[Path]) -> dict[Path, bytes]:
    if not paths:
        return {}
    from compliance.report.exports.workbook import render_csv, render_workbook

    renderers = {path: render_csv if path.suffix.lower() == ".csv" else render_workbook for path in paths}
    rendered = {render: render(result) for render in set(renderers.values())}
    return {path: rendered[render] for path, render in renderers.items()}


def refuse_bad_paths(paths: Iterable[Path], suffixes: Sequence[str], inputs: Inputs) -> None:
    """Cheap enough to call before the work, and again after it when all the inputs are known."""
    faults = []
    for path in paths:
        try:
            _examine(path, suffixes, inputs)
        except Refusal as refusal:
            faults.append(_fault(path, refusal.message, refusal.hint))
        except (OSError, ValueError) as error:
            faults.append(_fault(path, getattr(error, "strerror", None) or str(error)))
    if faults:
        raise OutputError(faults)


def _examine(path: Path, suffixes: Sequence[str], inputs: Inputs) -> None:
    target = _target(path)
    try:
        existing = target.stat()
    except (FileNotFoundError, NotADirectoryError):
        existing = None
    if existing and any(_is_same_file(target, source) for source in inputs):
        raise Refusal("it is an input of this check", "choose another name")
    if existing and not stat.S_ISREG(existing.st_mode):
        raise Refusal("it is a folder" if target.is_dir() else "it is not an ordinary file")
    if path.suffix.lower() not in suffixes:
        raise Refusal(f"its name must end in {' or '.join(suffixes)}")
    # A link must not lead the output over a file of another kind, such as a design.
    if target.suffix.lower() != path.suffix.lower():
        raise Refusal(f"it is a link to {target.name}, another kind of file")
    if not target.parent.is_dir():
        raise Refusal("its folder does not exist")
    if not os.access(target.parent, os.W_OK | os.X_OK) or (existing and not os.access(target, os.W_OK)):
        raise Refusal("it or its folder is read-only")


def _is_same_file(path: Path, other: str | Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def _target(path: Path) -> Path:
    """A link stays a link: the file that it points to is the one replaced."""
    return Path(os.path.realpath(path))


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Every file is complete on disk, under a temporary name, before the first takes its place."""
    drafts = {path: _target(path).with_name(f".compliance-{os.urandom(8).hex()}.tmp") for path in contents}
    try:
        for path, draft in drafts.items():
            _write_draft(draft, contents[path], _target(path))
        for path, draft in drafts.items():
            draft.replace(_target(path))
    except OSError as error:
        raise OutputError(_fault(path, error.strerror or str(error))) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()


def _write_draft(draft: Path, content: bytes, target: Path) -> None:
    with draft.open("xb") as file:
        if target.exists():
            # Fails now, with nothing replaced yet, where a viewer holds the old report locked.
            target.open("r+b").close()
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _fault(path: Path, reason: str, hint: str = "") -> Fault:
    return Fault(f"cannot be written: {reason}", Place(str(path)), hint)
