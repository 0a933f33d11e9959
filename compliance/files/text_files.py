"""Users' text files, whatever their encoding and line ends."""

import codecs
import os
import re
import stat
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from compliance.files.access import access
from compliance.files.code_pages import JAPANESE, likely_pages
from compliance.files.errors import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FOR_TEXT = re.compile(r"cp\d|iso8859|utf-(8|16|32)|shift_jis|gb|big5|euc|koi8|mac-|ascii")
_NO_WAITING = getattr(os, "O_NONBLOCK", 0)  # or opening a pipe would wait for a writer


@dataclass(frozen=True)
class Clues:
    """What a design knows of another file's encoding."""

    stated: str | None = None
    names: Sequence[str] = ()  # that the file is likely to hold
    of_others: Sequence[str] = ()  # the encodings stated for the design's other files


NO_CLUES = Clues()


def read_bytes(path: Path, largest: int, may_be_pipe: bool = False) -> bytes:
    return access().read(path, lambda: _load(path, largest, may_be_pipe))


def _load(path: Path, largest: int, may_be_pipe: bool) -> bytes:
    try:
        if path.is_dir():
            raise Refusal("is a folder, not a file")
        with open(path, "rb", opener=lambda name, flags: os.open(name, flags | _NO_WAITING)) as file:
            if not stat.S_ISREG(os.fstat(file.fileno()).st_mode):
                if not may_be_pipe:
                    raise Refusal("is a pipe or a device, not an ordinary file")
                os.set_blocking(file.fileno(), True)
            content = file.read(largest + 1)
    except Refusal:
        raise
    except FileNotFoundError:
        raise Refusal("does not exist") from None
    except (OSError, ValueError) as error:
        raise Refusal(f"cannot be read: {getattr(error, 'strerror', error)}") from None
    if len(content) > largest:
        raise Refusal(f"is larger than the limit of {largest / 1e6:g} MB")
    return content


def as_name(text: str) -> str:
    """Names that look the same are the same, whatever pasted in their spaces or composed their accents."""
    return re.sub("[\xa0\u2000-\u200a\u202f]", " ", unicodedata.normalize("NFC", text)).strip()


def legible(file_name: str) -> str:
    """Python holds a byte of a name that is not UTF-8 as half a character, which no page can show."""
    return re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), file_name)


def encoding_named(name: str) -> str:
    try:
        codec = codecs.lookup(name.strip()).name
    except (LookupError, ValueError):
        codec = ""
    if not _FOR_TEXT.match(codec):
        raise Refusal(f"cannot be {name[:40]!r}", "for example utf-8, windows-1250, windows-1251 or shift_jis")
    return JAPANESE if codec == "shift_jis" else codec


def decode(content: bytes) -> str:
    return decoded(content)[0]


def decoded(content: bytes, clues: Clues = NO_CLUES) -> tuple[str, str]:
    """The text with plain line ends, and the code page if it had to be inferred."""
    unicode = _unicode_of(content)
    if clues.stated:
        text = _as(content, encoding_named(clues.stated))
        if unicode and not content.isascii() and text != _as(content, unicode):
            shown = unicode.removesuffix("-sig").upper()
            raise Refusal(f"is {shown}, but encoding says {clues.stated}", "leave encoding out")
        if text is None:
            raise Refusal(f"is not text in {clues.stated}", "correct encoding, or save the file as UTF-8")
        return text, ""
    if unicode:
        pages = [unicode]
    elif _is_mostly_utf8(content):
        line = content.count(b"\n", 0, _first_stray_byte(content)) + 1
        raise Refusal(f"is UTF-8, but line {line} has a byte that is not", "type that line again")
    else:
        pages = [*map(encoding_named, clues.of_others), *likely_pages(content, clues.names)]
    for page in pages:
        if (text := _as(content, page)) is not None:
            return text, "" if unicode else "Shift-JIS" if page == JAPANESE else page
    raise Refusal("is not text in Unicode or a Windows code page", "save it as UTF-8")


def _as(content: bytes, encoding: str) -> str | None:
    try:
        text = content.decode(encoding).removeprefix("\N{BYTE ORDER MARK}")
    except UnicodeError:
        return None
    return None if "\0" in text else text.replace("\r\n", "\n").replace("\r", "\n")


def _unicode_of(content: bytes) -> str:
    """Without a mark it is UTF-16 if it looks so, else UTF-8 if it can be."""
    if marked := [encoding for mark, encoding in _MARKS if content.startswith(mark)]:
        return marked[0]
    head = content[:200]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8" if _first_stray_byte(content) is None else ""


def _first_stray_byte(content: bytes) -> int | None:
    try:
        content.decode()
    except UnicodeDecodeError as error:
        return error.start
    return None


def _is_mostly_utf8(content: bytes) -> bool:
    """Read in a code page, such a file would have every accent garbled."""
    text = content.decode(errors="replace")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * text.count("\N{REPLACEMENT CHARACTER}")


def read_text(path: Path, largest: int, may_be_pipe: bool = False) -> str:
    return decode(read_bytes(path, largest, may_be_pipe))
