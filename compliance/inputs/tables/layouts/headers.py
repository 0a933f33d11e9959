"""Column headers: a name and perhaps a unit, however they are spelt."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest

from compliance.files.errors import Refusal
from compliance.language.units import Dimension, parse_unit

NUMBER = re.compile(r"[-+−–]?[\d.,'’ ]*\d([eE][-+]?\d+)?")
ROW_OF_NUMBERS = r'(?<![,;|\s"])([,;|\s"]++[-+−]?\d++([.,]\d+)?([eE][-+]?\d+)?){4}'  # in one cell, whatever parts them
TOTAL = re.compile(r"((grand |sub-?)?total(s|e|t|en)?|summ?[ae]?|som|gesamt|totaal|razem|Σ)\W*$", re.IGNORECASE)
_BRACKETS = re.compile(r"\[([^][]*)\]|\(([^()]*)\)")


@dataclass(frozen=True)
class Heading:
    text: str
    name: str
    unit: str


def plain(text: str) -> str:
    """Lower case, with letters and digits only."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))))


def dimension_of(unit: str) -> Dimension | None:
    try:
        return parse_unit(unit).dimension if unit else None
    except Refusal:
        return None


@lru_cache(maxsize=4096)
def heading(cell: str) -> Heading:
    """Reads `N [kN]`, `FX (kN)`, `Fx kip` and `Member/Point (m)/Case`."""
    text = " ".join(cell[:200].split())
    for found in _BRACKETS.finditer(text):
        unit = (found[1] or found[2] or "").strip()
        if found.end() == len(text) or dimension_of(unit):
            return Heading(text, plain(text[: found.start()] + text[found.end() :]), unit)
    name, _, unit = text.replace("_", " ").rpartition(" ")
    if name and dimension_of(unit):
        return Heading(text, plain(name), unit)
    return Heading(text, plain(text), "")


def stacked(upper: list[str], lower: list[str]) -> list[Heading]:
    """The headings of a header on two rows, each read from top to bottom."""
    return [heading(f"{above} {below}") for above, below in zip_longest(upper, lower, fillvalue="")]
