"""Users' text files, whatever their encoding and line ends."""

import codecs
from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, largest: int) -> bytes:
    return access().read(path, lambda: _load(path, largest))


def _load(path: Path, largest: int) -> bytes:
    try:
        if path.is_dir():
            raise Refusal("is a folder, not a file")
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except FileNotFoundError:
        raise Refusal("does not exist") from None
    except (OSError, ValueError) as error:
        raise Refusal(f"cannot be read: {getattr(error, 'strerror', error)}") from None
    if len(content) > largest:
        raise Refusal(f"is larger than the limit of {largest / 1e6:g} MB")
    return content


def decode(content: bytes) -> str:
    """The text, with plain line ends. Without a mark it is UTF-16 if it looks so, else UTF-8, else Windows-1252."""
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _is_mostly_utf8(content):
                line = content.count(b"\n", 0, error.start) + 1
                raise Refusal(f"is UTF-8, but line {line} has a byte that is not", "type that line again") from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise Refusal("is not text in UTF-8, UTF-16 or Windows-1252", "save it as UTF-8")


def _is_mostly_utf8(content: bytes) -> bool:
    """Read as Windows-1252, such a file would have every accent garbled."""
    text = content.decode(errors="replace")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * text.count("\N{REPLACEMENT CHARACTER}")


def _likely_encodings(content: bytes) -> list[str]:
    if marked := [encoding for mark, encoding in _MARKS if content.startswith(mark)]:
        return marked[:1]
    head = content[:200]
    if head.count(0) > len(head) / 4:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]


def read_text(path: Path, largest: int) -> str:
    return decode(read_bytes(path, largest))
