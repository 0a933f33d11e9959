"""How many figures a line's numbers need, so that working it by hand gives its result."""

import math

import numpy as np

from compliance.engine.arithmetic import OPERATORS
from compliance.language.formula import Constant, Expression, Name, Number, Operation
from compliance.language.units import parse_unit
from compliance.report.typesetting.numbers import FIGURES, rounded
from compliance.results.steps import Step

MOST_FIGURES = 8
# A product of several numbers of four figures may be off by this much, which troubles nobody.
_TOLERANCE = 2e-3


def figures_needed(step: Step) -> int:
    """More than usual only where terms nearly cancel, as in 1 - 0.9934."""
    if step.formula is None or not isinstance(step.value, float) or not step.value:
        return FIGURES
    result = step.value * parse_unit(step.unit).size
    with np.errstate(all="ignore"):
        for figures in range(FIGURES, MOST_FIGURES + 1):
            if math.isclose(worked := _worked(step.formula, step, figures).item(), result, rel_tol=_TOLERANCE):
                return figures
            if math.isnan(worked):
                return FIGURES
    return MOST_FIGURES


def _worked(expression: Expression, step: Step, figures: int) -> np.ndarray:
    """NaN for what is not arithmetic on single numbers."""
    value = math.nan
    match expression:
        case Number(text=text, unit=unit):
            value = float(text) * parse_unit(unit).size
        case Constant("pi"):
            value = math.pi
        case Name(name=name) if (operand := step.operands.get(name)) and isinstance(operand.value, float):
            value = rounded(operand.value, figures) * parse_unit(operand.unit).size
        case Operation("largest" | "smallest" | "at_largest", operands):
            return _worked(operands[0], step, figures)
        case Operation(operator, operands) if operator in OPERATORS:
            return OPERATORS[operator](*(_worked(operand, step, figures) for operand in operands))
    return np.array([value])
