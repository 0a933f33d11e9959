"""Numbers, units and values as the reader sees them."""

import math
import re
from decimal import ROUND_HALF_UP, Context

from compliance.results.capacity import Capacity
from compliance.results.steps import Plain

FIGURES = 4
NO_BREAK = "\N{NO-BREAK SPACE}"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_POSITIONAL = range(-3, 6)  # the powers of ten that are written out


def rounded(value: float, figures: int) -> float:
    """A half rounds up, as it does by hand."""
    near = float(Context(figures, ROUND_HALF_UP).create_decimal(f"{value:.15g}"))
    return near if math.isfinite(near) else value


def significant(value: float, figures: int = FIGURES) -> str:
    """Round to significant figures. Trailing zeros stay only on a rounded number, so 355 is exact and 355.0 is not."""
    if math.isnan(value):
        return "no value"
    sign = "−" if value < 0 else ""
    if math.isinf(value):
        return f"{sign}∞"
    near = rounded(abs(value), figures)
    scientific = f"{near:.{figures - 1}e}" if near else "0e0"
    digits, _, exponent = scientific.partition("e")
    power = int(exponent)
    if power in _POSITIONAL:
        digits = f"{near:.{max(figures - 1 - power, 0)}f}"
    if "." in digits and math.isclose(near, abs(value), rel_tol=1e-12):
        digits = digits.rstrip("0").rstrip(".")
    return sign + digits + ("" if power in _POSITIONAL else "×10" + str(power).translate(_RAISED))


def utilisation(value: float | None) -> str:
    """Three decimals. One that exceeds 1 is never shown as 1.000."""
    if value is None or math.isnan(value):
        return "–"
    if abs(value) >= 1000:
        return significant(value)
    return f"{max(value, 1.001) if value > 1 else value + 0.0:.3f}".replace("-", "−")


def capacity(found: Capacity) -> str:
    if found.value is None:
        return "Capacity: none found"
    if found.unit:
        return f"Capacity: {found.varied[0]} = {quantity(found.value, found.unit)}"
    return f"Capacity: {quantity(found.value)} times the stated loads ({', '.join(found.varied)})"


def with_unit(number: str, unit: str) -> str:
    """`mm4` becomes mm⁴, and never parts from its number."""
    shown = re.sub(r"(?<=[A-Za-z])(?:\^|\*\*)?(-?\d)", lambda power: power[1].translate(_RAISED), unit)
    shown = re.sub(r"[\s*]+", "·", shown.replace("degC", "°C").replace("deg", "°"))
    return number + (shown if shown in ("", "°") else NO_BREAK + shown)


def quantity(value: Plain, unit: str = "", figures: int = FIGURES) -> str:
    """Any value of a step, as plain text."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return "no value"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if isinstance(value, tuple):
        return f"[{', '.join(quantity(item, unit, figures) for item in value)}]"
    return with_unit(significant(value, figures), unit)
