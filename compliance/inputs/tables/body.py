"""The rows under a header as a frame of names and numbers. An empty cell is null; an unreadable number is NaN."""

import re
from collections.abc import Collection
from itertools import islice

import polars as pl

from compliance.inputs.tables.cells.sheet import Figure, PlainText, Row, Sheet
from compliance.inputs.tables.layouts.recognition import Header
from compliance.language.numbers import GROUPING, Mark, ambiguity, has_two_readings, spelling, two_readings

BEYOND = "beyond"  # the cells to the right of the header's last column
_SAMPLE = 500
_ROWS_AT_ONCE = 50_000


def text_of(sheet: Sheet, header: Header, columns: dict[str, int], numeric: Collection[str]) -> pl.LazyFrame:
    """The chosen columns as text, with `row` and BEYOND."""
    width = len(header.headings)
    if sheet.plain_text:
        return _scanned(sheet.plain_text, sheet.separator, header.last_row, columns, width)

    def frame(rows: list[Row]) -> pl.DataFrame:
        data = {role: [cells[at] if at < len(cells) else "" for _, cells in rows] for role, at in columns.items()}
        data |= {role: list(map(_without_mark, data[role])) for role in numeric if sheet.name}
        data[BEYOND] = [" ".join(filter(None, cells[width:])) for _, cells in rows]
        text = pl.DataFrame(data, schema=dict.fromkeys(data, pl.String)).select(pl.all().replace("", None))
        return text.with_columns(row=pl.Series([number for number, _ in rows], dtype=pl.UInt32))

    body = sheet.body(header.last_row, unused=set(range(width)) - set(columns.values()))
    return pl.concat([frame([]), *map(frame, iter(lambda: list(islice(body, _ROWS_AT_ONCE)), []))]).lazy()


def _scanned(text: PlainText, separator: str, skipped: int, columns: dict[str, int], width: int) -> pl.LazyFrame:
    scanned = pl.scan_csv(
        text.source,
        has_header=False,
        separator=separator,
        skip_lines=skipped,
        schema={str(at): pl.String for at in range(max(text.width, width + 1))},
        missing_columns="insert",
        extra_columns="ignore",
        truncate_ragged_lines=True,
        raise_if_empty=False,
        glob=False,
    )
    named = {role: pl.col(str(at)) for role, at in columns.items()}
    beyond = (
        pl.concat_str(map(str, range(width, text.width)), separator=" ", ignore_nulls=True)
        if text.width > width
        else pl.lit(None)
    )
    named[BEYOND] = beyond.cast(pl.String).replace("", None)
    return scanned.with_row_index("row", skipped + 1).select("row", **named)


def _without_mark(cell: str) -> str:
    """A workbook's 1.125 as 1125e-3, which says nothing of the marks in its text cells and reads the same by either."""
    if type(cell) is not Figure or "." not in cell:
        return cell
    digits, _, power = cell.partition("e")
    whole, _, decimals = digits.partition(".")
    return f"{whole}{decimals}e{int(power or 0) - len(decimals)}"


def parse(sheet: Sheet, text: pl.LazyFrame, factors: dict[str, float]) -> pl.DataFrame:
    """The columns named in `factors` as numbers, multiplied by them; the others as categories."""
    others = [name for name in text.collect_schema() if name not in factors and name != "row"]
    stripped = [pl.col(name).str.strip_chars() for name in others]
    names = [pl.when(name != "").then(name).cast(pl.Categorical) for name in stripped]
    filled = text.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))

    def collect(numbers: dict[str, pl.Expr]) -> pl.DataFrame:
        scaled = {role: number * factors[role] for role, number in numbers.items()}
        return _collect(sheet, filled.select("row", *names, **scaled))

    # Plain numbers with one decimal mark throughout are the common case, and need little more than a cast.
    cells = {role: _tidy(pl.col(role)) for role in factors}
    likely = _decimal_mark(sheet, filled.head(_SAMPLE), list(cells.values()))
    frame = collect({role: _plain_number(pl.col(role), likely) for role in factors})
    if not any(frame[role].has_nulls() for role in factors):
        return frame
    del frame
    mark = _decimal_mark(sheet, filled, list(cells.values()))
    frame = collect({role: _spelt_number(cell, mark) for role, cell in cells.items()})
    blank = pl.all_horizontal(pl.exclude("row").is_null())
    return frame.filter(~blank) if frame.select(blank.any()).item() else frame


def _collect(sheet: Sheet, query: pl.LazyFrame) -> pl.DataFrame:
    try:
        return query.collect(engine="streaming")
    except pl.exceptions.PolarsError as error:
        raise sheet.error(f"the rows cannot be split into cells: {str(error).splitlines()[0][:200]}") from None


def _number(cell: pl.Expr) -> pl.Expr:
    return cell.cast(pl.Float64, strict=False)


def _plain_number(cell: pl.Expr, mark: Mark) -> pl.Expr:
    """Null wherever the rest of the table may have a say."""
    if mark in (Mark.POINT, Mark.LIKELY_POINT):
        return _number(cell)
    whole_or_comma = cell.str.replace(",", ".", literal=True) if mark is Mark.COMMA else cell
    return pl.when(~cell.str.contains(".", literal=True)).then(_number(whole_or_comma))


def _tidy(cell: pl.Expr) -> pl.Expr:
    return cell.str.strip_chars().str.replace(r"^[−–]", "-")


def _decimal_mark(sheet: Sheet, text: pl.LazyFrame, cells: list[pl.Expr]) -> Mark:
    def proves(mark: str, other: str) -> pl.Expr:
        spelt = (cell.str.contains(spelling(mark)) & ~cell.str.contains(spelling(other)) for cell in cells)
        return pl.any_horizontal(spelt).any()

    point, comma = _collect(sheet, text.select(point=proves(".", ","), comma=proves(",", "."))).row(0)
    return Mark.of(point, comma, sheet.separator)


def _spelt_number(cell: pl.Expr, mark: Mark) -> pl.Expr:
    point = _number(cell.str.replace_all(f",|{GROUPING}", ""))
    comma = _number(cell.str.replace_all(rf"\.|{GROUPING}", "").str.replace(",", ".", literal=True))
    as_point, as_comma = cell.str.contains(spelling(".")), cell.str.contains(spelling(","))
    unsettled = cell.str.contains(two_readings(mark.refused)) if mark.refused else pl.lit(False)
    as_comma = as_comma if mark is Mark.COMMA else as_comma & ~as_point
    number = pl.when(unsettled).then(None).when(as_comma).then(comma).when(as_point).then(point)
    return pl.when(cell != "").then(number.fill_null(float("nan")))


def why_unreadable(cell: str | None) -> tuple[str, str]:
    """What is wrong with a cell that gave no usable number, and a hint."""
    text = (cell or "").strip()
    if not text:
        return "is empty", "write 0 where there is none"
    if has_two_readings(text):
        refusal = ambiguity(text)
        return refusal.message, refusal.hint
    if re.fullmatch(r"[-+−]?\d[\d.,]*[eE]\+?\d\d+|[-+−]?\d{20}[\d.,]*", text):
        return f"is too large: {text[:40]!r}", ""
    return f"is not a finite number: {text[:40]!r}", ""
