"""The report as an A4 PDF, from the templates of the HTML page."""

import contextlib
import gc
import io
from collections.abc import Collection, Iterator
from types import ModuleType

from compliance.files.errors import OutputError
from compliance.report.pages.html import render_html
from compliance.report.pages.pdf_process import convert, convert_in_waiting_process
from compliance.results.result import Result
from compliance.results.side_by_side import SideBySide

_HOW_TO_INSTALL = (
    "a PDF needs WeasyPrint and its system libraries (Pango), which could not be loaded. Install them with "
    "`apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` (Debian, Ubuntu), "
    "`dnf install pango` (Fedora), `brew install pango` (macOS) or "
    "`pacman -S mingw-w64-ucrt-x86_64-pango` in MSYS2, with WEASYPRINT_DLL_DIRECTORIES set to its ucrt64\\bin folder "
    "(Windows). An HTML report needs none of them"
)


def render_pdf(result: Result | SideBySide, members: Collection[str] | None = None) -> bytes:
    return html_to_pdf(render_html(result, "paper", members))


@contextlib.contextmanager
def _rare_collections() -> Iterator[None]:
    """A layout makes many boxes and frees few, so frequent searches for garbage cost a fifth of the time."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@_rare_collections()
def html_to_pdf(page: str) -> bytes:
    return convert_in_waiting_process(page) or convert(_load_weasyprint(), page)


def _load_weasyprint() -> ModuleType:
    try:
        # WeasyPrint prints its own advice to standard output, where a result may be going.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError) as error:
        raise OutputError(_HOW_TO_INSTALL) from error
    module: ModuleType = weasyprint
    return module
