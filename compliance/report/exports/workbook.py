"""A result as a workbook or a CSV file, in which text is never taken for a formula."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from compliance.files.errors import OutputError, printable
from compliance.files.text_files import legible
from compliance.report import overview
from compliance.report.typesetting import numbers
from compliance.results.checks import CheckResult
from compliance.results.result import MemberResult, Result
from compliance.tracing.wording import reference
from compliance.version import __version__

Row = Mapping[str, str | float | None]

MOST_ROWS = 1_048_575  # under the heading of a sheet
_LONGEST_TEXT = 32_767
_WIDEST_COLUMN = 70
_COLOURS = {"pass": "#17663a", "fail": "#b3261e", "incomplete": "#8a5300"}
_OUTCOME = ("Member", "Verdict", "Utilisation", "Check", "Title", "Clause", "Load")
_PLACE = ("File", "Sheet", "Rows")
_CSV_COLUMNS = ("Record", *_OUTCOME, "Source", "Item", "Text")
# Where the list separator is a semicolon, a spreadsheet starts a new cell after each.
_FORMULA_START = re.compile(r"^(?=\s*[=+\-@＝＋－＠]|[\t\n])|(?<=[;\t\n])(?=[=+\-@])")


@dataclass(frozen=True)
class Sheet:
    name: str
    record: str  # what one of its rows is called in a CSV file
    columns: tuple[str, ...]
    rows: list[Row]


def sheets(result: Result) -> list[Sheet]:
    members = [_outcome(member, member, member.governing) for member in result.members]
    checks = [_outcome(member, check, check) for member in result.members for check in member.checks]
    reasons: list[Row] = [{"Item": overview.NOT_VERIFIED, "Text": reason} for reason in result.not_verified]
    assumptions: list[Row] = []
    for member in result.members:
        assumptions += [{"Member": member.name, "Item": "Remarks", "Text": text} for text in member.remarks]
        for heading, texts in overview.remarks(member).items():
            own = assumptions if heading in (overview.ASSUMPTIONS, overview.UNCONFIRMED) else reasons
            own += [{"Member": member.name, "Item": heading, "Text": text} for text in texts]
    accounts: list[Row] = [
        {"File": table.file, "Source": table.file, "Item": label, "Text": text}
        for _, table in result.accounts
        for label, text in overview.account_entries(table)
    ]
    return [
        Sheet("Members", "member", (*_OUTCOME, *_PLACE), members),
        Sheet("Checks", "check", (*_OUTCOME, *_PLACE), checks),
        Sheet("Reasons", "reason", ("Member", "Item", "Text"), reasons),
        Sheet("Assumptions", "assumption", ("Member", "Item", "Text"), assumptions),
        Sheet("Tables", "table", ("File", "Item", "Text"), accounts),
        Sheet("Project", "project", ("Item", "Text"), [{"Item": item, "Text": text} for item, text in _facts(result)]),
    ]


def _outcome(member: MemberResult, item: MemberResult | CheckResult, check: CheckResult | None) -> Row:
    row = {"Member": member.name, "Verdict": item.verdict, "Utilisation": _utilisation(item), "Load": item.load}
    if check:
        # With its code before it, a clause such as 6.10 is not taken for a number or a date.
        row |= {"Check": check.id, "Title": check.title, "Clause": reference(check.code, check.clause)}
    if source := item.source:
        rows = str(source).rpartition(", row")[2].removeprefix("s").strip()
        row |= {"File": source.file, "Sheet": source.sheet, "Rows": rows, "Source": str(source)}
    return row


def _utilisation(item: MemberResult | CheckResult) -> float | None:
    """In full, but for a failure that three decimals would show as 1.000."""
    value = item.utilisation
    return max(value, 1.001) if value is not None and value > 1 else value


def _facts(result: Result) -> Iterator[tuple[str, str]]:
    yield "Verdict", result.verdict
    yield "Greatest utilisation", numbers.utilisation(result.utilisation)
    if subjects := overview.not_checked(result.members):
        yield "Scope", subjects
    yield from ((key.replace("_", " ").capitalize(), text) for key, text in result.project.items())
    yield from (("Code", edition) for edition in dict.fromkeys(member.edition for member in result.members))
    layers = dict.fromkeys("; ".join(member.layers) or "None: recommended values" for member in result.members)
    yield from (("Annex and office rules", titles) for titles in layers)
    yield from (("Input", legible(source)) for source in result.sources)
    yield "Program", f"compliance {__version__}"


def _opening_sheets(result: Result) -> list[Sheet]:
    """The project's verdict leads where the members' own would hide that something else was not verified."""
    *others, project = sheets(result)
    project.rows[1:1] = [{"Item": overview.NOT_VERIFIED, "Text": reason} for reason in result.not_verified]
    return [project, *others] if result.not_verified else [*others, project]


@lru_cache(maxsize=4096)
def _storable(text: str) -> str:
    """Tabs and line breaks stay. Other control characters are spelt out."""
    if text.isprintable():
        return text
    return "".join(letter if letter in "\t\n" else printable(letter) for letter in text)


def render_csv(result: Result) -> bytes:
    """One table, whose first column says what each row is. The byte order mark tells Excel that it is UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_CSV_COLUMNS)
    for sheet in _opening_sheets(result):
        for row in sheet.rows:
            cells = map(row.get, _CSV_COLUMNS[1:])
            writer.writerow([sheet.record, *(_inert(cell) if isinstance(cell, str) else cell for cell in cells)])
    return text.getvalue().encode("utf-8-sig")


def _inert(text: str) -> str:
    return _FORMULA_START.sub("'", _storable(text))


def render_workbook(result: Result) -> bytes:
    import xlsxwriter

    content = _opening_sheets(result)
    for sheet in content:
        if len(sheet.rows) > MOST_ROWS:
            raise OutputError(
                f"the sheet {sheet.name} would have {len(sheet.rows)} rows, and a workbook holds {MOST_ROWS}: "
                "export a .csv file"
            )
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        for sheet in content:
            _write_sheet(book, sheet)
    return file.getvalue()


def _write_sheet(book: Any, sheet: Sheet) -> None:
    page = book.add_worksheet(sheet.name)
    text, number = book.add_format({"num_format": "@"}), book.add_format({"num_format": "0.000"})
    verdicts = {word: book.add_format({"bold": True, "font_color": colour}) for word, colour in _COLOURS.items()}
    page.write_row(0, 0, sheet.columns, book.add_format({"bold": True, "bottom": 1}))
    for column, heading in enumerate(sheet.columns):
        cells = [row.get(heading) for row in sheet.rows]
        longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
        page.set_column(column, column, min(max(longest, len(heading) + 2), _WIDEST_COLUMN) + 2)
        for at, cell in enumerate(cells, 1):
            if not isinstance(cell, str):
                if cell is not None:
                    page.write_number(at, column, cell, number)
            elif cell:
                _write_text(page, at, column, _storable(cell), verdicts[cell] if heading == "Verdict" else text)
    page.freeze_panes(1, 0)
    page.autofilter(0, 0, len(sheet.rows), len(sheet.columns) - 1)


def _write_text(page: Any, row: int, column: int, text: str, style: Any) -> None:
    if len(text) > _LONGEST_TEXT:
        text = text[: _LONGEST_TEXT - 1] + "…"
    if text.startswith("<r>"):
        # XlsxWriter would store this unescaped, as its own markup. In pieces it is escaped.
        page.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        page.write_string(row, column, text, style)
