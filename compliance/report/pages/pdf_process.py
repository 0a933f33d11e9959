"""Turns a page into a PDF. WeasyPrint takes a second to load, so a second process can load it during the check.

That process runs this file as a script, which therefore imports nothing of ours.
"""

import base64
import contextlib
import gc
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from datetime import datetime
from types import ModuleType

RECORD_FILE = "compliance-record.json.gz"
# Base64 holds no character that could end the attribute, and a template is never shown or run.
RECORD_ELEMENT = '<template id="compliance-record" data-gzip-base64="{}"></template>\n'
STORED_RECORD = re.compile(RECORD_ELEMENT.format("([A-Za-z0-9+/=]*)"))

# Converted while the check still runs, so that the fonts and the modules that load on first use are ready.
_REHEARSAL = """<html lang="en"><table style='font: 9pt "Liberation Sans", Arial, Helvetica, "DejaVu Sans", sans-serif'>
<tr><td>a<b>b</b><svg width="9" height="9"><text>c</text></svg></table>"""

_waiting: list[subprocess.Popen[bytes]] = []


def convert(weasyprint: ModuleType, page: str) -> bytes:
    # With no protocol allowed, no file, URL or data address is ever opened.
    refuse_everything = weasyprint.URLFetcher(allowed_protocols=())
    fixed = datetime(2000, 1, 1)  # else each PDF would hold the time of day
    records = [
        weasyprint.Attachment(string=base64.b64decode(each), name=RECORD_FILE, created=fixed, modified=fixed)
        for each in STORED_RECORD.findall(page)
    ]
    document = weasyprint.HTML(string=STORED_RECORD.sub("", page), url_fetcher=refuse_everything)
    pdf: bytes = document.write_pdf(attachments=records)
    return pdf


@contextlib.contextmanager
def head_start() -> Iterator[None]:
    """Within this, the first page to be converted finds WeasyPrint loaded."""
    process = None
    if sys.executable and "weasyprint" not in sys.modules:
        # -P keeps this folder, whose html.py would hide Python's own, off the path.
        command, pipe = [sys.executable, "-P", __file__], subprocess.PIPE
        with contextlib.suppress(OSError):
            process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
    if process is None:
        yield
        return
    with process:
        _waiting.append(process)
        try:
            yield
        finally:
            _waiting.clear()
            process.kill()


def convert_in_waiting_process(page: str) -> bytes | None:
    """None if there is none or it failed. The caller then converts the page itself, and so learns the cause."""
    if not _waiting:
        return None
    process = _waiting.pop()
    pdf = process.communicate(page.encode())[0]
    return pdf if process.returncode == 0 and pdf.startswith(b"%PDF") else None


def _serve() -> None:
    gc.set_threshold(200_000)
    import weasyprint

    convert(weasyprint, _REHEARSAL)
    if page := sys.stdin.buffer.read():
        sys.stdout.buffer.write(convert(weasyprint, page.decode()))
        sys.stdout.buffer.flush()
    os._exit(0)  # freeing every box one by one would only keep the caller waiting


if __name__ == "__main__":
    _serve()
