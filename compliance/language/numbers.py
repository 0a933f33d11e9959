"""Decimal marks. `1.250` and `1,250` have two readings, and only a file's other numbers can choose between them."""

import re
from enum import Enum

from compliance.files.errors import Refusal

GROUPING = r"[\s'’]"


class Mark(Enum):
    """What a file shows of its decimal mark."""

    POINT = "."
    COMMA = ","
    LIKELY_POINT = "likely"  # nothing suggests commas: 1.250 has decimals, and 1,250 is refused
    UNKNOWN = "unknown"  # both are refused

    @classmethod
    def of(cls, point: bool, comma: bool, separator: str) -> "Mark":
        """From the marks that a table's numbers prove. Where commas part the cells, points are the custom."""
        if point != comma:
            return cls.POINT if point else cls.COMMA
        return cls.LIKELY_POINT if not point and separator == "," else cls.UNKNOWN

    @property
    def refused(self) -> str:
        """The marks that leave a number with two readings."""
        return {Mark.LIKELY_POINT: ",", Mark.UNKNOWN: ".,"}.get(self, "")


# Both Python and Polars read these patterns.
def two_readings(marks: str = ".,") -> str:
    return rf"^[-+−–]?[1-9]\d{{0,2}}[{marks}]\d{{3}}$"


def spelling(decimal: str) -> str:
    """A number with this decimal mark."""
    decimals, thousands = rf"(\{decimal}\d*)?", "," if decimal == "." else r"\."
    grouped = rf"[1-9]\d{{0,2}}(({thousands}\d{{3}})+|({GROUPING}\d{{3}})+)"
    return rf"^[-+−–]?(\d*{decimals}([eE][-+]?\d+)?|{grouped}{decimals})$"


def has_two_readings(written: str) -> bool:
    return bool(re.match(two_readings(), written))


def proved_mark(written: str) -> str:
    """The decimal mark, if the number can have only one."""
    fitting = [mark for mark in ".," if re.match(spelling(mark), written)]
    return fitting[0] if len(fitting) == 1 else ""


def as_whole(written: str) -> str:
    return re.sub("[.,]", "", written)


def as_decimals(written: str) -> str:
    """A number that has two readings, spelt so that it has one."""
    whole, decimals = written[:-4], written[-3:]
    return f"{whole}.{decimals.rstrip('0') or 0}" if decimals.endswith("0") else f"{whole}.{decimals}0"


def ambiguity(written: str) -> Refusal:
    mark = "comma" if "," in written else "point"
    message = f"has two readings: the {mark} in {written} may mark thousands or decimals"
    return Refusal(message, f"write {as_whole(written)} or {as_decimals(written)}")
