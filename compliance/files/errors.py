"""Faults in users' files, each with its place."""

import difflib
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

MOST_FAULTS = 200  # reading stops here, so that a file of the wrong kind is refused quickly
_SHOWN_FAULTS = 50
_SHOWN_LINE = 160


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in a file. Lines count from 1, and 0 means that the line is not known."""

    file: str = ""
    line: int = 0
    column: int = 0
    width: int = 0
    source: tuple[str, ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Place()


def printable(text: str) -> str:
    """Spell out the characters that would steer a terminal or reorder a line."""
    return "".join(
        ascii(letter)[1:-1]
        if unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") or letter in _DIRECTION_MARKS
        else letter
        for letter in text
    )


_DIRECTION_MARKS = frozenset(map(chr, [*range(0x202A, 0x202F), *range(0x2066, 0x206A)]))


@dataclass(frozen=True)
class Fault:
    message: str
    place: Place = NOWHERE
    hint: str = ""
    _problem: str = field(default="", repr=False, compare=False)

    @property
    def problem(self) -> str:
        """The message without the member or the rule that it is said of."""
        return self._problem or self.message

    @property
    def file(self) -> str:
        return self.place.file

    @property
    def line(self) -> int:
        return self.place.line

    def __str__(self) -> str:
        place = self.place
        head = f"{place}: {self.message}" if place.file else self.message
        line = place.source[place.line - 1].replace("\t", " ") if 0 < place.line <= len(place.source) else ""
        if not line.strip():
            return printable(f"{head}; {self.hint}" if self.hint else head)
        start = max(len(line) - len(line.lstrip()), place.column - _SHOWN_LINE // 2)
        shown = line[start : start + _SHOWN_LINE].rstrip()
        indent = max(place.column - start, 0)
        marks = " " * indent + "^" * max(1, min(place.width, len(shown) - indent))
        return "\n".join(map(printable, [head, f"    {shown}", f"    {marks}  {self.hint}".rstrip()]))


class ComplianceError(Exception):
    """Something that the user can put right. `faults` lists all that were found."""

    def __init__(self, faults: Iterable[Fault] | Fault | str) -> None:
        found = [Fault(faults)] if isinstance(faults, str) else [faults] if isinstance(faults, Fault) else faults
        self.faults = tuple(sorted(dict.fromkeys(found), key=lambda fault: (fault.file, fault.line)))
        super().__init__(self.faults)

    def __str__(self) -> str:
        more = len(self.faults) - _SHOWN_FAULTS
        return "\n".join([*map(str, self.faults[:_SHOWN_FAULTS]), *([f"and {more} more"] if more > 0 else [])])


class InputError(ComplianceError):
    """A fault in a design, or in an option."""


class RuleError(ComplianceError):
    """A fault in a rule file."""


class OutputError(ComplianceError):
    """A result could not be written."""


class Refusal(ValueError):
    """Why a piece of text cannot be read. The caller knows its place, and makes a `Fault` of it."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.hint = message, hint


def refuse(name: str, message: str, place: Place, hint: str = "") -> RuleError:
    return RuleError(Fault(f"{name} {message}", place, hint, message))


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Note a fault in a rule file and go on, so that all of its faults are reported together."""
    try:
        yield
    except RuleError as error:
        faults.extend(error.faults)


def suggest(word: str, known: Iterable[str], *, most: int = 1) -> str:
    """A hint that names the nearest known words, or all of them when they are few."""
    by_folded = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold()[:100], by_folded, n=most, cutoff=0.6)
    if close:
        return f"did you mean {' or '.join(by_folded[name] for name in close)}?"
    return f"known: {', '.join(by_folded.values())}" if 0 < len(by_folded) <= 30 else ""
