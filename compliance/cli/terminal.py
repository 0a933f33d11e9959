"""Results go to standard output and messages to standard error."""

import contextlib
import sys
import unicodedata
from enum import StrEnum

from compliance.files.errors import OutputError, printable

_SPELT_OUT = {"−": "-", "–": "-", "×": "x", "·": "*", "√": "sqrt", "≤": "<=", "≥": ">=", "≠": "!=", "∞": "inf"}
_SPELT_OUT |= {"“": '"', "”": '"', "‘": "'", "’": "'", "°": "deg"}


def emit(text: str) -> None:
    """Print a result. Users' text in it must have been through `printable`."""
    if sys.stdout is None:
        raise BrokenPipeError
    try:
        print(encodable(text), flush=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"standard output cannot be written: {error.strerror}") from None


def tell(message: str) -> None:
    """Print one line that is no part of the result."""
    if sys.stderr:
        with contextlib.suppress(OSError):
            print(printable(message), file=sys.stderr, flush=True)


def encodable(text: str) -> str:
    """Spell out what the terminal's encoding lacks: λ becomes lambda, and mm⁴ becomes mm^4."""
    if text.isascii():
        return text
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    missing = {letter for letter in set(text) if not letter.encode(encoding, "ignore")}
    if not missing:
        return text
    if any(map(_is_raised, missing)):
        missing |= set(filter(_is_raised, set(text)))
        pairs = zip(f" {text}", text, strict=False)
        text = "".join(f"^{this}" if _is_raised(this) and not _is_raised(last) else this for last, this in pairs)
    return text.translate({ord(letter): _spell(letter) for letter in missing})


def _is_raised(letter: str) -> bool:
    return unicodedata.name(letter, "").startswith("SUPERSCRIPT")


def _spell(letter: str) -> str:
    name = unicodedata.name(letter, "").replace("LAMDA", "LAMBDA")
    if name.startswith("GREEK"):
        return name.split()[-1].lower() if "SMALL" in name else name.split()[-1].title()
    if name in ("COMBINING MACRON", "COMBINING OVERLINE"):
        return "_bar"
    plain = "".join(_SPELT_OUT.get(part, part) for part in unicodedata.normalize("NFKC", letter))
    return plain.encode("ascii", "backslashreplace").decode()


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
