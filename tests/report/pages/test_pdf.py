import io
import subprocess
import sys

import pytest
from pypdf import PdfReader
from support.invented_results import Steps, member_of, strut

from compliance.files.errors import OutputError
from compliance.report.pages import pdf_process
from compliance.report.pages.html import render_html
from compliance.report.pages.pdf import html_to_pdf, render_pdf
from compliance.results.result import Result

NAME = "<b>{{ 1 }}"


@pytest.fixture(scope="module")
def weasyprint():
    try:
        html_to_pdf("")
    except OutputError as error:
        pytest.skip(str(error))
    return sys.modules["weasyprint"]


@pytest.fixture(scope="module")
def pdf(weasyprint):
    return PdfReader(io.BytesIO(render_pdf(Result((strut(NAME),), project={"name": 'Hall "A" \\'}))))


def text_of(page):
    return " ".join(page.extract_text().split())


def test_every_page_is_a4_with_running_heads_and_its_number(pdf):
    assert len(pdf.pages) > 1
    for number, page in enumerate(pdf.pages, 1):
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        for words in (f"Member {NAME}", 'Hall "A" \\', f"page {number} of {len(pdf.pages)}"):
            assert words in text_of(page)


def test_bookmarks_show_the_name_as_typed(pdf):
    assert pdf.outline[0].title == f"Member {NAME}"
    assert {"Checks", "Calculation"} <= {entry.title for entry in pdf.outline[1] if not isinstance(entry, list)}


def test_formulas_are_searchable_text(pdf):
    text = " ".join(map(text_of, pdf.pages))
    assert all(words in text for words in ("π", "γ", "115.8 kN", "Scale 1:10"))


def test_long_steps_wrap_within_the_page_and_stay_whole(weasyprint):
    steps = Steps()
    steps.add("N_Ed", 1234.5, "kN")
    terms = " + ".join(["N_Ed"] * 25)
    for number in range(14):
        steps.add(f"x{number}", 1.0, "", f"sqrt(({terms}) / ({terms})) * ({terms})", title="W" * 60)
    document = weasyprint.HTML(string=render_html(Result((member_of(steps, "W" * 120),)), "paper")).render()
    rows = []
    for page in document.pages:
        boxes = list(page._page_box.descendants())
        assert max(box.position_x + box.width for box in boxes if hasattr(box, "text")) < page.width - 45
        rows += [box.element.get("id") for box in boxes if type(box).__name__ == "TableRowBox"]
    assert len(document.pages) > 2
    assert [row for row in rows if row and row.startswith("m1-x")] == [f"m1-x{number}" for number in range(14)]


def test_no_file_is_read_even_if_a_page_names_one(weasyprint, tmp_path):
    (tmp_path / "style.css").write_text('p::after { content: "leaked" }')
    address = (tmp_path / "style.css").as_uri()
    page = f'<link rel="stylesheet" href="{address}"><link rel="attachment" href="{address}"><p>text</p>'
    pdf = PdfReader(io.BytesIO(html_to_pdf(page)))
    assert text_of(pdf.pages[0]) == "text"
    assert not pdf.attachments


def test_a_waiting_process_converts_one_page(weasyprint, monkeypatch):
    monkeypatch.delitem(sys.modules, "weasyprint")
    with pdf_process.head_start():
        first, second = (pdf_process.convert_in_waiting_process("<p>γ text</p>") for _ in range(2))
    assert (text_of(PdfReader(io.BytesIO(first)).pages[0]), second) == ("γ text", None)


def test_the_page_is_still_converted_if_that_process_fails(weasyprint, tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.delitem(sys.modules, "weasyprint")
    with pdf_process.head_start():
        monkeypatch.setitem(sys.modules, "weasyprint", weasyprint)
        assert text_of(PdfReader(io.BytesIO(html_to_pdf("<p>text</p>"))).pages[0]) == "text"


def test_without_the_system_libraries_the_message_says_what_to_install(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library')")
    script = f"""
import sys
sys.path.insert(0, {str(tmp_path)!r})
from compliance.files.errors import OutputError
from compliance.report.pages.pdf import html_to_pdf
try:
    html_to_pdf("")
except OutputError as error:
    sys.exit(str(error))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert run.stdout == ""
    assert "apt install libpango" in run.stderr
    assert "Traceback" not in run.stderr
