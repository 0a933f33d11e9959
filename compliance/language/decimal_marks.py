"""Applies a file's decimal mark to its quantities."""

import re
from collections.abc import Iterable, Iterator

from compliance.files.errors import Fault, Refusal
from compliance.files.yaml_files import Entries, Items, Node, Text, place_of
from compliance.language.numbers import Mark, ambiguity, as_whole, has_two_readings, proved_mark
from compliance.language.units import NONE, Unit, parse_unit, written_parts

_FREE_TEXT = frozenset(("name", "project", "reason", "remarks", "only", "sheet", "title", "clause", "source"))
_COMMA_IN_SIZE = re.compile(r"\d,\d+ ?[x×*] ?\d|\d ?[x×*] ?\d+,\d", re.IGNORECASE)  # CHS 168,3x8


def _quantity(text: str) -> tuple[str, Unit] | None:
    try:
        written, unit = written_parts(text)
        return written, parse_unit(unit)
    except Refusal:
        return None


def _may_be_thousands(written: str, unit: Unit) -> bool:
    """No factor or count is in the thousands, and no member is kilometres long."""
    return has_two_readings(written) and unit.dimension != NONE and unit != parse_unit("m")


def mark_of(cells: Iterable[str], separator: str) -> Mark:
    """That of a table, from its quantities. A bare 1.4301 may be a grade, and proves nothing."""
    quantities = [quantity for cell in set(cells) if ("." in cell or "," in cell) and (quantity := _quantity(cell))]
    point = any(proved_mark(written) == "." for written, unit in quantities if unit.dimension != NONE)
    return Mark.of(point, any(proved_mark(written) == "," for written, _ in quantities), separator)


def settled(text: str, mark: Mark) -> str:
    """A table's cell, spelt so that it reads the same without the rest of the table."""
    if not (quantity := _quantity(text)) or not has_two_readings(written := quantity[0]):
        return text
    own, digits = written[-4], written.lstrip("+-")
    if _may_be_thousands(*quantity):
        if own in mark.refused:
            raise ambiguity(written)
        if own != ("," if mark is Mark.COMMA else "."):
            return text.replace(digits, as_whole(digits), 1)
    return text.replace(digits, digits.replace(",", "."), 1)


def points_among_commas(root: Node) -> list[Fault]:
    """In a typed file with decimal commas, a point before three digits is refused, never guessed at."""
    texts = list(_values(root))
    comma = next((text for text in texts if "," in text and _has_decimal_comma(text)), None)
    if comma is None:
        return []
    faults = []
    for text in texts:
        if "." in text and (quantity := _quantity(text)) and _may_be_thousands(*quantity):
            refusal = ambiguity(quantity[0])
            message = f"{text} {refusal.message}, since {comma[:40]} has a decimal comma"
            faults.append(Fault(message, place_of(text), refusal.hint))
    return faults


def _has_decimal_comma(text: str) -> bool:
    return proved_mark(quantity[0]) == "," if (quantity := _quantity(text)) else bool(_COMMA_IN_SIZE.search(text[:80]))


def _values(node: Node) -> Iterator[Text]:
    if isinstance(node, Text):
        yield node
    elif isinstance(node, Items):
        for item in node:
            yield from _values(item)
    elif isinstance(node, Entries):
        for key, item in node.items():
            if key not in _FREE_TEXT:
                yield from _values(item)
