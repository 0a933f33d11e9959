"""Errors and formulas with no stored value, which calamine cannot tell from empty cells, and an .ods file's merges."""

import io
import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from compliance.files.errors import Refusal
from compliance.inputs.tables.cells.sheet import MOST_CELLS, UNCALCULATED, Broken, Merge, column_number

_MAY_HAVE_FLAWS = re.compile(rb"<(?:\w+:)?f[\s>/]|\st\s*=\s*[\"']e[\"']")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


@dataclass
class Flaws:
    broken: dict[tuple[int, int], Broken] = field(default_factory=dict)  # by row from 1 and column from 0
    merges: list[Merge] = field(default_factory=list)


def flaws_in(workbook: ZipFile | bytes) -> Callable[[str], Flaws]:
    """Gives those of a sheet, by its name. What is no archive is an .xls file."""
    if isinstance(workbook, bytes):
        return _xls(workbook)
    parts = {name.replace("\\", "/").lower(): name for name in workbook.namelist()}
    if "content.xml" in parts:
        return dict(_ods(workbook.read(parts["content.xml"]))).__getitem__
    if "xl/workbook.bin" in parts:
        raise Refusal("is an .xlsb workbook, whose faulty and merged cells cannot be seen", "save it as .xlsx")
    if "xl/workbook.xml" not in parts:
        raise ValueError("it has no sheets")
    return partial(_xlsx, lambda name: workbook.read(parts[name.lower()]))


def limit_span(row: int, column: int) -> None:
    if row * (column + 1) > MOST_CELLS:
        hint = "delete stray cells far from the table"
        raise Refusal(f"has a sheet that spans more than the limit of {MOST_CELLS:,} cells", hint)


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.items()}


def _xlsx(read: Callable[[str], bytes], name: str) -> Flaws:
    book = [_attributes(each) for each in fromstring(read("xl/workbook.xml")).iter()]
    targets = {each.get("Id"): each.get("Target", "") for each in fromstring(read("xl/_rels/workbook.xml.rels"))}
    part = {each.get("name"): targets.get(each.get("id"), "") for each in book if "sheetId" in each}[name]
    xml = read(posixpath.normpath(posixpath.join("/xl", part))[1:])
    flaws, formulas, number = Flaws(), dict[tuple[int, int], str](), 0
    for _, row in iterparse(io.BytesIO(xml)) if _MAY_HAVE_FLAWS.search(xml) else ():
        if _local(row.tag) != "row":
            continue
        number, column = int(row.get("r", number + 1)), -1
        for cell in row:
            column = column_number(cell.get("r", "").upper().rstrip("0123456789")[:4]) if cell.get("r") else column + 1
            held = {_local(each.tag): each.text or "" for each in cell}
            if cell.get("t") == "e":
                flaws.broken[number, column] = Broken(held.get("v") or "#N/A")
            elif "f" in held and not (held.get("v") or "is" in held or ("v" in held and cell.get("t") == "str")):
                flaws.broken[number, column] = UNCALCULATED
            elif "f" in held:
                formulas[number, column] = held.get("v", "")
        row.clear()
    # A script that cannot calculate stores 0 for every formula, and asks the spreadsheet program to do it.
    if set(formulas.values()) == {"0"} and any(each.get("fullCalcOnLoad") in ("1", "true") for each in book):
        flaws.broken |= dict.fromkeys(formulas, UNCALCULATED)
    if flaws.broken:
        limit_span(*map(max, zip(*flaws.broken, strict=True)))
    return flaws


def _ods(xml: bytes) -> Iterator[tuple[str, Flaws]]:
    flaws, number, widest = Flaws(), 1, 0
    for _, element in iterparse(io.BytesIO(xml)):
        if _local(element.tag) == "table":
            yield _attributes(element).get("name", ""), flaws
            flaws, number, widest = Flaws(), 1, 0
        elif _local(element.tag) == "table-row":
            rows, column = range(number, number := number + _count(element, "rows-repeated")), 0
            for cell in element:
                columns, own = range(column, column := column + _count(cell, "columns-repeated")), _attributes(cell)
                if "value-type" in own or "formula" in own:
                    limit_span(number - 1, widest := max(widest, column - 1))
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down * across > 1:
                    flaws.merges.append(
                        Merge(range(rows.start, rows.start + down), range(columns.start, columns.start + across))
                    )
                if broken := _broken_in_ods(cell):
                    flaws.broken |= dict.fromkeys(product(rows, columns), broken)
            element.clear()


def _count(element: Element, name: str) -> int:
    return int(_attributes(element).get(f"number-{name}", 1))


def _broken_in_ods(cell: Element) -> Broken | None:
    attributes, text = _attributes(cell), "".join(cell.itertext()).strip()
    if attributes.get("value-type") == "error" or ("formula" in attributes and _ERROR.fullmatch(text)):
        return Broken(text or "#N/A")
    # LibreOffice writes an empty paragraph for a formula whose result is empty text.
    return UNCALCULATED if "formula" in attributes and "value-type" not in attributes and not len(cell) else None


def _xls(content: bytes) -> Callable[[str], Flaws]:
    import xlrd

    def flaws(name: str) -> Flaws:
        try:
            sheet = xlrd.open_workbook(file_contents=content, on_demand=True, logfile=io.StringIO()).sheet_by_name(name)
        except Exception as error:  # xlrd meets damage with errors of every kind
            raise ValueError(str(error)) from None
        return Flaws(
            {
                (row + 1, column): Broken(xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A"))
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            }
        )

    return flaws
