"""The rows under a header as a frame of names and numbers. An empty cell is null; an unreadable number is NaN."""

import re

import polars as pl

from compliance.inputs.tables.cells import Sheet
from compliance.inputs.tables.layouts.recognition import Header

BEYOND = "beyond"  # a cell to the right of the header's last column
_SAMPLE = 500
# Beside "." and ",", what a table's numbers may say about its decimal mark:
_UNPROVEN = "unproven"  # nothing suggests commas: 1.250 has decimals, and 1,250 is refused
_TEXT_COMMAS = "text commas"  # a workbook's text cells have decimal commas: 1.250 is refused
_MIXED = "mixed"  # both are refused
_GROUPING = r"[\s'’]"


def text_of(sheet: Sheet, header: Header, columns: dict[str, int]) -> pl.LazyFrame:
    """The chosen columns as text, with `row` and BEYOND."""
    width = len(header.headings)
    if sheet.long_text is None:
        rows = [(number, cells) for number, cells in sheet if number > header.last_row]
        data = {role: [cells[at] if at < len(cells) else "" for _, cells in rows] for role, at in columns.items()}
        data[BEYOND] = ["".join(cells[width:]) for _, cells in rows]
        text = pl.DataFrame(data, schema=dict.fromkeys(data, pl.String)).select(pl.all().replace("", None))
        return text.with_columns(row=pl.Series([number for number, _ in rows], dtype=pl.UInt32)).lazy()
    scanned = pl.scan_csv(
        sheet.long_text,
        has_header=False,
        separator=sheet.separator,
        skip_lines=header.last_row,
        schema={str(at): pl.String for at in range(width + 1)},
        missing_columns="insert",
        extra_columns="ignore",
        truncate_ragged_lines=True,
        raise_if_empty=False,
        glob=False,
    )
    named = {role: pl.col(str(at)) for role, at in (columns | {BEYOND: width}).items()}
    return scanned.with_row_index("row", header.last_row + 1).select("row", **named)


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
    if likely not in (_MIXED, _TEXT_COMMAS):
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
    except pl.exceptions.ComputeError as error:
        for _ in sheet:  # the slower reader names the line
            pass
        cause = str(error).splitlines()[0][:200]
        raise sheet.error(f"the rows cannot be split into cells: {cause}", hint="look for a stray quote") from None


def _number(cell: pl.Expr) -> pl.Expr:
    return cell.cast(pl.Float64, strict=False)


def _plain_number(cell: pl.Expr, mark: str) -> pl.Expr:
    if mark != ",":
        return _number(cell)
    return pl.when(~cell.str.contains(".", literal=True)).then(_number(cell.str.replace(",", ".", literal=True)))


def _tidy(cell: pl.Expr) -> pl.Expr:
    return cell.str.strip_chars().str.replace(r"^[−–]", "-")


def _two_readings(mark: str) -> str:
    return rf"^[-+]?[1-9]\d{{0,2}}\{mark}\d{{3}}$"


def _spelling(decimal: str) -> str:
    thousands = "," if decimal == "." else r"\."
    whole = rf"(\d*|[1-9]\d{{0,2}}(({thousands}|{_GROUPING})\d{{3}})+)"
    return rf"^[-+]?{whole}(\{decimal}\d*)?([eE][-+]?\d+)?$"


def _decimal_mark(sheet: Sheet, text: pl.LazyFrame, cells: list[pl.Expr]) -> str:
    """The mark that the table's own numbers prove, or why there is none."""

    def proves(mark: str, other: str) -> pl.Expr:
        spelt = (cell.str.contains(_spelling(mark)) & ~cell.str.contains(_spelling(other)) for cell in cells)
        return pl.any_horizontal(spelt).any()

    point, comma = _collect(sheet, text.select(point=proves(".", ","), comma=proves(",", "."))).row(0)
    if sheet.name:
        # A workbook's numeric cells come with points, which say nothing about the commas in its text cells.
        return _TEXT_COMMAS if comma else _UNPROVEN
    if point != comma:
        return "." if point else ","
    return _UNPROVEN if not point and sheet.separator != ";" else _MIXED


def _spelt_number(cell: pl.Expr, mark: str) -> pl.Expr:
    point = _number(cell.str.replace_all(f",|{_GROUPING}", ""))
    comma = _number(cell.str.replace_all(rf"\.|{_GROUPING}", "").str.replace(",", ".", literal=True))
    as_point, as_comma = cell.str.contains(_spelling(".")), cell.str.contains(_spelling(","))
    number: pl.Expr
    if mark in (".", ","):
        number = pl.when(as_point).then(point) if mark == "." else pl.when(as_comma).then(comma)
    else:
        refused = {_UNPROVEN: ",", _TEXT_COMMAS: ".", _MIXED: ",."}[mark]
        unsettled = cell.str.contains("|".join(map(_two_readings, refused)))
        as_comma &= cell.str.contains(",", literal=True)
        number = pl.when(unsettled).then(None).when(as_comma).then(comma).when(as_point).then(point)
    return pl.when(cell != "").then(number.fill_null(float("nan")))


def why_unreadable(cell: str | None) -> tuple[str, str]:
    """What is wrong with a cell that gave no usable number, and a hint."""
    text = (cell or "").strip()
    if not text:
        return "is empty or holds an error", "write 0 where there is none"
    if re.match(f"{_two_readings(',')}|{_two_readings('.')}", text.replace("−", "-")):
        readings = f"write {re.sub('[.,]', '', text)} or {text}0"
        return f"has two readings: the mark in {text} may be for thousands or decimals", readings
    if re.fullmatch(r"[-+−]?\d[\d.,]*[eE]\+?\d\d+|[-+−]?\d{20}[\d.,]*", text):
        return f"is too large: {text[:40]!r}", ""
    return f"is not a finite number: {text[:40]!r}", ""
