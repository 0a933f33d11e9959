"""Units and quantities. Values are held in N, mm, s and degrees Celsius."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from compliance.files.errors import Refusal
from compliance.language.numbers import ambiguity, has_two_readings

Exponent = int | Fraction
Dimension = tuple[Exponent, ...]  # powers of force, length, time and temperature

NONE: Dimension = (0, 0, 0, 0)
_FORCE: Dimension = (1, 0, 0, 0)
_LENGTH: Dimension = (0, 1, 0, 0)
_STRESS: Dimension = (1, -2, 0, 0)
_POUND = 4.4482216152605
_LONGEST_TEXT = 100
LARGEST_NUMBER = 1e30  # in N and mm. Products of several stay finite


@dataclass(frozen=True, slots=True)
class Unit:
    size: float
    dimension: Dimension


_FORCES = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tonf": 9806.65, "tf": 9806.65}
_FORCES |= {"lbf": _POUND, "lb": _POUND, "kip": 1e3 * _POUND, "kips": 1e3 * _POUND}
_LENGTHS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1e3, "in": 25.4, "ft": 304.8}
_STRESSES = {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3, "psi": _POUND / 25.4**2, "ksi": 1e3 * _POUND / 25.4**2}
UNITS = {
    **{name: Unit(size, _FORCE) for name, size in _FORCES.items()},
    **{name: Unit(size, _LENGTH) for name, size in _LENGTHS.items()},
    **{name: Unit(size, _STRESS) for name, size in _STRESSES.items()},
    "rad": Unit(1.0, NONE),
    "deg": Unit(math.pi / 180, NONE),
    "%": Unit(0.01, NONE),
    "s": Unit(1.0, (0, 0, 1, 0)),
    "kg": Unit(1e-3, (1, -1, 2, 0)),
    "degC": Unit(1.0, (0, 0, 0, 1)),
}
_FOLDED = {name.lower(): unit for name, unit in UNITS.items()}
_FORCE_TIMES_LENGTH = re.compile(f"({'|'.join(_FORCES)})({'|'.join(_LENGTHS)})", re.IGNORECASE)
_FACTOR = re.compile(r"([A-Za-z]+|%)\^?(-?\d)?")

# The unit in which results are given, and what a message calls the dimension.
_USUAL: dict[Dimension, tuple[str, str]] = {
    NONE: ("", "a plain number"),
    _LENGTH: ("mm", "length"),
    (0, 2, 0, 0): ("mm2", "area"),
    (0, 3, 0, 0): ("mm3", "section modulus"),
    (0, 4, 0, 0): ("mm4", "second moment of area"),
    (0, 6, 0, 0): ("mm6", "warping constant"),
    _FORCE: ("kN", "force"),
    (1, 1, 0, 0): ("kNm", "moment"),
    (1, -1, 0, 0): ("kN/m", "force per length"),
    _STRESS: ("MPa", "stress"),
}


def combine(left: Dimension, right: Dimension, power: Exponent = 1) -> Dimension:
    """The dimension of left * right^power."""
    return tuple(a + b * power for a, b in zip(left, right, strict=True))


def describe(dimension: Dimension) -> str:
    if dimension in _USUAL:
        return _USUAL[dimension][1]
    powers = zip(("N", "mm", "s", "degC"), dimension, strict=True)
    return " ".join(name if power == 1 else f"{name}^{power}" for name, power in powers if power)


def result_unit(unit: str) -> str:
    """The unit in which a value declared in `unit` is reported."""
    return _USUAL.get(parse_unit(unit).dimension, (unit,))[0]


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    plain = unicodedata.normalize("NFKC", text).replace("**", "^").replace("−", "-")
    plain = plain.replace("°C", "degC").replace("°", "deg").strip()
    size, dimension = 1.0, NONE
    for position, side in enumerate(plain.split("/")):
        factors = [factor for factor in re.split(r"[\s*·⋅.×]+|-(?=[A-Za-z])", side) if factor]
        if plain and (not factors or len(plain) > 30):
            raise Refusal(f"has the unknown unit {text!r}")
        for factor in [] if factors == ["1"] and position == 0 and "/" in plain else factors:
            for unit, power in _factor_units(factor, text):
                signed = -power if position else power
                size, dimension = size * unit.size**signed, combine(dimension, unit.dimension, signed)
    if not 1 / LARGEST_NUMBER <= size <= LARGEST_NUMBER:
        raise Refusal(f"has the unit {text!r}, which is too {'large' if size > 1 else 'small'}")
    return Unit(size, dimension)


def _factor_units(factor: str, text: str) -> list[tuple[Unit, int]]:
    match = _FACTOR.fullmatch(factor)
    if match:
        name, power = match[1], int(match[2] or 1)
        # Letter case is free, except where it tells mega from milli.
        if re.match(r"m[Nn]|mPa|Mm$", name):
            raise Refusal(f"has the unit {text!r}, which could be milli or mega", "write MN, MPa or mm")
        if name.lower() in _FOLDED:
            return [(_FOLDED[name.lower()], power)]
        if product := _FORCE_TIMES_LENGTH.fullmatch(name):
            return [(_FOLDED[product[1].lower()], 1), (_FOLDED[product[2].lower()], power)]
    if factor.lower() in ("t", "ton", "tons", "tonne", "tonnes"):
        raise Refusal(f"has the unknown unit {text!r}", "the weight of a tonne is 1 tf, which is 9.81 kN")
    raise Refusal(f"has the unknown unit {text!r}", "units are such as mm, m, cm2, kN, kNm, kN/m and MPa")


_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_QUANTITY = re.compile(r"([-+]?(?:\d|[.,]\d)(?:[\d.,]|[ '’_](?=\d{3}(?!\d)))*)([eE][-+]?\d+)?\s*(.*)", re.ASCII)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit's text of `6,5 m`."""
    match = _matched(text)
    number = float(_plain_digits(match) + (match[2] or ""))
    if not math.isfinite(number):
        raise Refusal("is too large")
    return number, match[3]


def written_parts(text: str) -> tuple[str, str]:
    """The number as it is written, and the unit's text."""
    match = _matched(text)
    return match[1] + (match[2] or ""), match[3]


def last_digit(text: str) -> float:
    """What the last digit of a quantity is worth in its own unit: 1 in `1200 kN`, and 100 in `1.2e3 kN`."""
    match = _matched(text)
    decimals = _plain_digits(match).partition(".")[2]
    return float(f"1e{int((match[2] or 'e0')[1:]) - len(decimals)}")


def _matched(text: str) -> re.Match[str]:
    plain = re.sub(r"\s", " ", text[: _LONGEST_TEXT + 1]).replace("−", "-").replace("–", "-").strip()
    match = _QUANTITY.fullmatch(plain) if len(text) <= _LONGEST_TEXT else None
    if not match:
        raise Refusal(f"is not a number: {text[:40]!r}")
    if _DATE.match(plain):
        raise Refusal(f"is a date: {plain[:10]}", "a spreadsheet may have made it of a number")
    return match


def _plain_digits(quantity: re.Match[str]) -> str:
    digits = re.sub(r"[ '’_]", "", written := quantity[1])
    if "," in written and not quantity[2] and has_two_readings(written):
        raise ambiguity(written)
    if re.fullmatch(r"[-+]?\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, decimal in (",.", ".,"):
        if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{decimal}\d*)?", digits):
            return digits.replace(thousands, "").replace(decimal, ".")
    raise Refusal(f"is not a number: {written!r}")


def parse_quantity(text: str, like: str) -> float:
    """The value of `text` in N and mm. It must have the dimension of the unit `like`."""
    wanted = parse_unit(like).dimension
    number, unit_text = split_quantity(text)
    if wanted != NONE and not unit_text:
        raise Refusal(f"needs a unit of {describe(wanted)}", f'for example "{number:g} {like}"')
    unit = parse_unit(unit_text)
    if unit.dimension != wanted:
        if wanted == NONE:
            raise Refusal("is a plain number and takes no unit")
        # The same figure with another unit would be another quantity, so no hint repeats it.
        weight = re.sub("(?i)kg(?!f)", "kgf", unit_text)
        if (as_weight := parse_unit(weight)).dimension == wanted:
            converted = number * as_weight.size / parse_unit(like).size
            hint = f'write its weight: "{number:.12g} {weight}", which is {converted:.5g} {like}'
            raise Refusal(f"needs a unit of {describe(wanted)}, but {unit_text} is for a mass", hint)
        message = f"needs a unit of {describe(wanted)}, but {unit_text} is {describe(unit.dimension)}"
        raise Refusal(message, f"convert it to a unit such as {like}")
    if not math.isfinite(number * unit.size):
        raise Refusal("is too large")
    return number * unit.size
