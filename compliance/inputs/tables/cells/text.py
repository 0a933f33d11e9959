"""A text table. Python's parser says what its cells are; Polars gets only text on which no two parsers differ."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import BinaryIO

import numpy as np

from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.text_files import Clues, decoded, encoding_named, legible, read_bytes
from compliance.inputs.tables.cells.sheet import HEAD_ROWS, PlainText, Row, Sheet

LARGEST_TEXT = 1_500_000_000
LARGEST_RECODED = 200_000_000  # text that is not UTF-8 with ordinary line ends is decoded in memory
MOST_ROWS = 12_000_000
LONG_TEXT = 1_000_000  # longer text is not held in memory, if it can be helped
_WIDEST_PLAIN, _LONGEST_PLAIN = 500, 100_000  # cells and bytes of a row
_BARE_NUMBER = re.compile(r"\s*[-+−]?\d[\d.,]*([eE][-+]?\d+)?\s*")


def text_sheet(path: Path, clues: Clues) -> Sheet:
    size = path.stat().st_size
    if size > LARGEST_TEXT:
        raise Refusal(f"is larger than the limit of {LARGEST_TEXT / 1e6:g} MB", "split it into several files")
    source: Path | bytes = path
    code_page = ""
    has_odd_path = legible(str(path.absolute())) != str(path.absolute())  # Polars opens only those in UTF-8
    if size <= LONG_TEXT or has_odd_path or not _is_ordinary_utf8(path, clues.stated):
        if size > LARGEST_RECODED:
            message = f"is larger than {LARGEST_RECODED / 1e6:g} MB and is not UTF-8 with ordinary line ends"
            raise Refusal(message, "save it so")
        whole, code_page = decoded(read_bytes(path, LARGEST_RECODED), clues)
        source = whole.encode()
        _limit_rows(source.count(b"\n"))
    with _opened(source) as text:
        separator = _separator(text.read(50_000))
    rows = partial(_rows, str(path), source, separator)
    return Sheet(str(path), "", rows, separator, _plain(source, separator), isinstance(source, Path), code_page)


def _binary(source: Path | bytes) -> BinaryIO:
    return source.open("rb") if isinstance(source, Path) else io.BytesIO(source)


def _opened(source: Path | bytes) -> io.TextIOWrapper:
    return io.TextIOWrapper(_binary(source), encoding="utf-8-sig", newline="")


def _whole_lines(source: Path | bytes) -> Iterator[bytes]:
    with _binary(source) as file:
        while chunk := file.read(1 << 20):
            yield chunk + file.readline(1 << 20)


def _is_ordinary_utf8(path: Path, stated: str | None) -> bool:
    is_stated_otherwise, lines = stated is not None and not encoding_named(stated).startswith("utf-8"), 0
    for chunk in _whole_lines(path):
        _limit_rows(lines := lines + chunk.count(b"\n"))
        if b"\0" in chunk or (b"\r" in chunk and chunk.count(b"\r") != chunk.count(b"\r\n")):
            return False
        if not chunk.isascii() and (is_stated_otherwise or chunk.decode(errors="ignore").encode() != chunk):
            return False
    return True


def _limit_rows(lines: int) -> None:
    if lines > MOST_ROWS:
        raise Refusal(f"has more than the limit of {MOST_ROWS:,} rows", "split it into several files")


def _plain(source: Path | bytes, separator: str) -> PlainText | None:
    mark = re.escape(separator)
    simply_quoted = re.compile(rf'(?:[^"]*+(?<![^{mark}\n])"[^"\n]*+"(?![^{mark}\r\n]))*+[^"]*+'.encode())
    width = 1
    for chunk in _whole_lines(source):
        if b'"' in chunk and not simply_quoted.fullmatch(chunk.removeprefix(b"\xef\xbb\xbf")):
            return None
        letters = np.frombuffer(chunk, np.uint8)
        ends = np.append(np.flatnonzero(letters == ord("\n")), len(chunk))
        separators = np.searchsorted(np.flatnonzero(letters == ord(separator)), ends)
        width = max(width, int(np.diff(separators, prepend=0).max()) + 1)
        if width > _WIDEST_PLAIN or np.diff(ends, prepend=0).max() > _LONGEST_PLAIN:
            return None
    return PlainText(source, width)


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


def _rows(file: str, source: Path | bytes, separator: str) -> Iterator[Row]:
    def fault(message: str) -> InputError:
        return InputError(Fault(message, Place(file, line), "look for a stray quotation mark"))

    with _opened(source) as text:
        reader, line = csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True), 1
        try:
            for cells in reader:
                if reader.line_num > line and any(_holds_rows(cell, separator, len(cells)) for cell in cells):
                    raise fault(f"a quoted cell runs on to line {reader.line_num}, over what looks like rows")
                if line > 1 or not re.fullmatch("sep=.?", "".join(cells), re.IGNORECASE):
                    yield line, [cell.strip() for cell in cells]
                line = reader.line_num + 1
        except csv.Error as error:
            raise fault(f"the row cannot be split into cells: {error}") from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Two stray marks enclose about a row's separators. A remark has fewer, and a space after each."""
    if "\n" not in cell:
        return False
    pieces = cell.split(separator)[1:]
    like_cells = [piece for piece in pieces if not piece.startswith(" ")]
    has_numbers = any(map(_BARE_NUMBER.fullmatch, (piece.partition("\n")[0] for piece in pieces)))
    return len(pieces if has_numbers else like_cells) >= (1 if width == 2 else max(width - 2, 2))
