"""The row of a comparison, the same in a report and in a terminal."""

from collections.abc import Mapping

from compliance.report.typesetting.numbers import quantity, utilisation
from compliance.results.result import Comparison, Value


def cells(comparison: Comparison, values: Mapping[str, Value]) -> list[str]:
    """The two values and their ratio. A dash stands for one that is missing."""
    sides = [values.get(name) for name in comparison.names]
    ratio = values[comparison.ratio].value if comparison.ratio in values else None
    shown = ["–" if side is None or side.value is None else quantity(side.value, side.unit) for side in sides]
    return [*shown, utilisation(ratio if isinstance(ratio, float) else None)]
