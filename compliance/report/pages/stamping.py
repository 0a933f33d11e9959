"""Puts a record into a report's page, and takes it out again."""

import base64
from collections.abc import Collection
from typing import Any

from compliance.files.errors import OutputError, Refusal
from compliance.record.format import Record, pack, short
from compliance.record.making import make_record
from compliance.report.pages.html import Stamp, report_date
from compliance.report.pages.pdf_process import RECORD_ELEMENT, STORED_RECORD

_END = "</body>"


def stamp_of(record: Record, fingerprint: str) -> Stamp:
    own_rules = tuple(file.name.rpartition("/")[2] for file in record.files if file.role == "rules")
    return Stamp(record.date, record.version, short(fingerprint), own_rules)


def prepare(result: Any, members: Collection[str] | None) -> tuple[Stamp, bytes]:
    """A result that was put together by hand has no record."""
    if result.origin is None:
        return Stamp(report_date()), b""
    record = make_record(result, report_date(), members)
    try:
        packed, fingerprint = pack(record)
    except Refusal as refusal:
        raise OutputError(f"the report cannot be written: {refusal.message}; {refusal.hint}") from None
    return stamp_of(record, fingerprint), packed


def embed(page: str, packed: bytes) -> str:
    before, end, after = page.rpartition(_END)
    return before + RECORD_ELEMENT.format(base64.b64encode(packed).decode()) + end + after if packed else page


def extract(page: str) -> bytes:
    if not (found := STORED_RECORD.search(page)):
        raise Refusal("it holds no record", "give the report as `compliance` wrote it, not a copy saved by a browser")
    try:
        return base64.b64decode(found[1], validate=True)
    except ValueError:
        raise Refusal("its record is damaged") from None
