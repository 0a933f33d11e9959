"""A workbook's sheets. Calamine reads the values, and `flaws` finds the cells that it would give as empty."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.text_files import read_bytes
from compliance.inputs.tables.cells.flaws import flaws_in, limit_span
from compliance.inputs.tables.cells.sheet import Figure, Merge, Row, Sheet, column_number

LARGEST_WORKBOOK = 50_000_000
LARGEST_UNPACKED = 300_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, LookupError, SyntaxError)
_SAVE_AGAIN = "save it as .xlsx, with no password"


def is_workbook(start: bytes) -> bool:
    return start in (_ZIP, _OLD_EXCEL)


def workbook_sheets(path: Path) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    content = read_bytes(path, LARGEST_WORKBOOK)
    try:
        archive = zipfile.ZipFile(io.BytesIO(content)) if content.startswith(_ZIP) else None
        if archive:
            _limit_unpacked(archive)
        flaws_of = flaws_in(archive or content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except Refusal:
        raise
    except (CalamineError, *_DAMAGED) as error:
        raise Refusal(f"is not a workbook that can be read: {error}", _SAVE_AGAIN) from None

    @cache
    def load(name: str) -> tuple[list[list[object]], list[Merge]]:
        try:
            flaws, sheet = flaws_of(name), book.get_sheet_by_name(name)
            values: list[list[object]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
        except (CalamineError, *_DAMAGED) as error:
            raise InputError(
                Fault(f"the sheet {name} cannot be read: {error}", Place(str(path)), _SAVE_AGAIN)
            ) from None
        if flaws.broken:
            values += [[] for _ in range(max(row for row, _ in flaws.broken) - len(values))]
            width = max(len(values[0]), max(column for _, column in flaws.broken) + 1)
            values = [row + [""] * (width - len(row)) for row in values]
            for (row, column), cell in flaws.broken.items():
                values[row - 1][column] = cell
        ranges = sheet.merged_cell_ranges or []
        merges = [Merge(range(top + 1, bottom + 2), range(left, right + 1)) for (top, left), (bottom, right) in ranges]
        return values, [merge for merge in merges or flaws.merges if all(merge)]

    def rows(name: str) -> Iterator[Row]:
        return ((number, list(map(_as_text, row))) for number, row in enumerate(load(name)[0], 1))

    def merges(name: str) -> list[Merge]:
        return load(name)[1]

    return [
        Sheet(
            str(path),
            each.name,
            partial(rows, each.name),
            hidden=each.visible != SheetVisibleEnum.Visible,
            merges=partial(merges, each.name),
        )
        for each in book.sheets_metadata
        if each.typ == SheetTypeEnum.WorkSheet
    ]


def _limit_unpacked(archive: zipfile.ZipFile) -> None:
    if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
        raise Refusal(f"unpacks to more than the limit of {LARGEST_UNPACKED / 1e6:g} MB", "export it as CSV")
    for name in archive.namelist():
        if re.search(r"worksheets/[^/]*\.xml$", name):
            xml = archive.read(name)
            last_row = re.match(rb'<row r="(\d{1,9})"', xml[max(xml.rfind(b"<row r="), 0) :][:30])
            far_columns = set(re.findall(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>', xml))
            if last_row:
                limit_span(int(last_row[1]), max((column_number(each.decode()) for each in far_columns), default=0))


def _as_text(value: object) -> str:
    if type(value) is str:
        return value.strip()
    if isinstance(value, float):
        return Figure(repr(value).removesuffix(".0"))
    return value if isinstance(value, str) else str(value)
