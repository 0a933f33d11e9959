"""CSV, tab-separated text and workbooks as sheets of text cells."""

import codecs
import csv
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.text_files import decode, read_bytes

LARGEST_TEXT = 1_500_000_000
LARGEST_RECODED = 200_000_000  # text that is not UTF-8 is decoded in memory
LARGEST_WORKBOOK = 50_000_000
LARGEST_UNPACKED = 300_000_000
MOST_CELLS = 20_000_000  # of a worksheet, which is held as a full rectangle
MOST_ROWS = 12_000_000
HEAD_ROWS = 100  # a header is looked for this far down
LONG_TEXT = 1_000_000  # longer text is left for Polars to parse
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Row = tuple[int, list[str]]  # the row's number, counted from 1, and its cells


@dataclass
class Sheet:
    """One table. A text file is a single sheet without a name."""

    file: str
    name: str
    read: Callable[[], Iterator[Row]]
    separator: str = ""
    long_text: Path | bytes | None = None  # as UTF-8

    def __iter__(self) -> Iterator[Row]:
        """The rows that are not blank, with their cells stripped."""
        for number, cells in self.read():
            stripped = [cell.strip() for cell in cells]
            if any(stripped):
                yield number, stripped

    @cached_property
    def rows(self) -> list[Row]:
        return list(self)

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self, HEAD_ROWS))

    def place(self, row: int = 0) -> Place:
        return Place(f"{self.file}[{self.name}]" if self.name else self.file, row)

    def error(self, message: str, row: int = 0, hint: str = "") -> InputError:
        return InputError(Fault(message, self.place(row), hint))


def read_sheets(path: Path) -> list[Sheet]:
    """The sheets of a file, whose kind is told by its content. Cells are read when they are asked for."""
    try:
        access().admit(path)
        if not path.is_file():
            raise Refusal("is not a file" if path.exists() else "does not exist")
        with path.open("rb") as file:
            start = file.read(4)
        sheets = _workbook(path) if start in (_ZIP, _OLD_EXCEL) else [_text(path)]
        access().opens_table(path, whole=not any(isinstance(sheet.long_text, Path) for sheet in sheets))
        return sheets
    except Refusal as refusal:
        raise InputError(Fault(f"the table {refusal.message}", Place(str(path)), refusal.hint)) from None
    except OSError as error:
        raise InputError(Fault(f"the table cannot be read: {error.strerror}", Place(str(path)))) from None


def _text(path: Path) -> Sheet:
    size = path.stat().st_size
    if size > LARGEST_TEXT:
        raise Refusal(f"is larger than the limit of {LARGEST_TEXT / 1e6:g} MB", "split it into several files")
    source: Path | bytes = path
    if size <= LONG_TEXT or not _is_plain_utf8(path):
        if size > LARGEST_RECODED:
            raise Refusal(f"is larger than {LARGEST_RECODED / 1e6:g} MB and is not UTF-8", "save it as UTF-8")
        source = decode(read_bytes(path, LARGEST_RECODED)).encode()
        _limit_rows(source.count(b"\n"))
    with _opened(source) as text:
        separator = _separator(text.read(50_000))
    rows = partial(_text_rows, str(path), source, separator)
    return Sheet(str(path), "", rows, separator, source if size > LONG_TEXT else None)


def _is_plain_utf8(path: Path) -> bool:
    decoder, lines = codecs.getincrementaldecoder("utf-8")(), 0
    with path.open("rb") as file:
        while chunk := file.read(1 << 20):
            try:
                decoder.decode(chunk)
            except UnicodeDecodeError:
                return False
            lines += chunk.count(b"\n")
            if b"\0" in chunk or not lines:
                return False
            _limit_rows(lines)
    return not decoder.getstate()[0]


def _limit_rows(lines: int) -> None:
    if lines > MOST_ROWS:
        raise Refusal(f"has more than the limit of {MOST_ROWS:,} rows", "split it into several files")


def _opened(source: Path | bytes) -> io.TextIOWrapper:
    binary = source.open("rb") if isinstance(source, Path) else io.BytesIO(source)
    return io.TextIOWrapper(binary, encoding="utf-8-sig", newline="")


def _separator(start: str) -> str:
    if declared := re.match(r'"?sep=([,;|\t])', start, re.IGNORECASE):
        return declared[1]
    lines = [line for line in re.sub(r'"[^"\n]*"', "q", start).splitlines() if line.strip()][:HEAD_ROWS]

    def words(separator: str) -> int:
        # A header splits into words, which decimal commas do not give; a title has no rows as wide below it.
        split = [line.split(separator) for line in lines]
        usual = sorted(map(len, split))[len(split) * 3 // 4] if split else 0
        return min(usual, max((sum(bool(re.search(r"[^\W\d]", cell)) for cell in row) for row in split), default=0))

    return max("\t;,|", key=lambda separator: (words(separator), separator in start))


def _text_rows(file: str, source: Path | bytes, separator: str) -> Iterator[Row]:
    with _opened(source) as text:
        reader, line = csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True), 1
        try:
            for cells in reader:
                if line > 1 or not re.fullmatch("sep=.?", "".join(cells), re.IGNORECASE):
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error as error:
            hint = "look for a stray quotation mark"
            raise InputError(Fault(f"the row cannot be split into cells: {error}", Place(file, line), hint)) from None


def _workbook(path: Path) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    content = read_bytes(path, LARGEST_WORKBOOK)
    try:
        if content.startswith(_ZIP):
            _limit_unpacked(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except Refusal:
        raise
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise Refusal(f"is not a workbook that can be read: {error}", "save it as .xlsx, with no password") from None
    loaded: dict[str, list[list[object]]] = {}

    def rows(name: str) -> Iterator[Row]:
        if name not in loaded:
            try:
                loaded[name] = [list(row) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            except CalamineError as error:
                raise InputError(Fault(f"the sheet {name} cannot be read: {error}", Place(str(path)))) from None
        return ((number, list(map(_as_text, row))) for number, row in enumerate(loaded[name], 1))

    names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    return [Sheet(str(path), name, partial(rows, name)) for name in names]


def _limit_unpacked(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
            raise Refusal(f"unpacks to more than the limit of {LARGEST_UNPACKED / 1e6:g} MB", "export it as CSV")
        for name in archive.namelist():
            if re.search(r"worksheets/[^/]*\.xml$", name):
                xml = archive.read(name)
                last_row = re.match(rb'<row r="(\d{1,9})"', xml[max(xml.rfind(b"<row r="), 0) :][:30])
                far_columns = set(re.findall(rb'<c r="([A-Z]{2,3})\d+"[^>/]*>', xml))
                width = max(map(_column_number, far_columns), default=1)
                if last_row and int(last_row[1]) * width > MOST_CELLS:
                    hint = "delete stray cells far from the table"
                    raise Refusal(f"has a sheet that spans more than the limit of {MOST_CELLS:,} cells", hint)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * int(26**power) for power, letter in enumerate(reversed(letters)))


def _as_text(value: object) -> str:
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
