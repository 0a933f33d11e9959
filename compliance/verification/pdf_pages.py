"""The attachment and the pages of a PDF report. pypdf bounds what each stream may unpack to."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pypdf import PageObject, PdfReader

from compliance.files.errors import Refusal
from compliance.report.pages.pdf_process import RECORD_FILE
from compliance.verification.pages import MOST_PLACES, contrast

_MOST_GROWTH = 10  # a page with so many times the drawing of ours is not worth the time to read


@contextmanager
def _reading() -> Iterator[None]:
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    except Refusal:
        raise
    except Exception as error:  # a damaged PDF raises errors of every kind
        raise Refusal(f"it is not a PDF that can be read: {str(error)[:100]}") from None
    finally:
        logger.setLevel(level)


def attached_record(pdf: bytes) -> bytes:
    with _reading():
        for attachment in PdfReader(io.BytesIO(pdf)).attachment_list:
            if attachment.name == RECORD_FILE:
                return attachment.content
    raise Refusal("it holds no record", "give the report as `compliance` wrote it, not a printed copy")


def pdf_differences(found: bytes, expected: bytes) -> tuple[list[str], list[str]]:
    """The places that differ, and what stands in the way of calling the pages the same or edited."""
    if found == expected:
        return [], []
    with _reading():
        theirs, ours = PdfReader(io.BytesIO(found)), PdfReader(io.BytesIO(expected))
        places, redrawn = [], []
        if len(theirs.pages) != len(ours.pages):
            places.append(f"it has {len(theirs.pages)} pages where the record gives {len(ours.pages)}")
        for number, (page, own) in enumerate(zip(theirs.pages, ours.pages, strict=False), 1):
            if len(places) >= MOST_PLACES:
                break
            if any(each.get_object().get("/Subtype") != "/Link" for each in page.annotations or ()):
                places.append(f"page {number}: an annotation was added")
            elif len(_drawing(page)) > _MOST_GROWTH * len(_drawing(own)):
                places.append(f"page {number}: much was added")
            elif (has := _text(page)) != (should := _text(own)):
                places.append(f"page {number}: the text {contrast(has, should)}")
            elif (_drawing(page), page.cropbox) != (_drawing(own), own.cropbox):
                redrawn.append(number)
        if places and (_typesetter(theirs, ours) != _typesetter(ours, ours) or not _fonts(ours) <= _fonts(theirs)):
            reason = "The PDF was set with other fonts or another WeasyPrint, so an edit cannot be told from the layout"
            return [], [f"{reason}; {places[0]}"]
        if redrawn and not places:
            return [], [f"Page {redrawn[0]} has the same text but is drawn otherwise, which could hide or cover some"]
        return places, []


def _text(page: PageObject) -> str:
    return " ".join(page.extract_text().split())


def _drawing(page: PageObject) -> bytes:
    contents = page.get_contents()
    return b"" if contents is None else contents.get_data()


def _typesetter(pdf: PdfReader, ours: PdfReader) -> str:
    """A PDF editor writes its own name here, which is no reason to expect another layout."""
    names = [str(each.metadata.producer) for each in (pdf, ours) if each.metadata]
    return next((name for name in names if name.startswith("WeasyPrint")), "")


def _fonts(pdf: PdfReader) -> set[str]:
    resources: Any = pdf.pages[0].get("/Resources", {}) if pdf.pages else {}
    fonts: Any = resources.get_object().get("/Font", {}) if resources else {}
    used = fonts.get_object().values() if fonts else ()
    return {str(font.get_object().get("/BaseFont")).rpartition("+")[2] for font in used}
