import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.report_reading import value_of

from compliance.report.typesetting.numbers import quantity, significant, utilisation


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (355.0, "355"),
        (355.04, "355.0"),
        (0.1 + 0.2, "0.3"),
        (1234.5, "1235"),
        (133154.0, "133200"),
        (9999.6, "10000"),
        (999960.0, "1.000×10⁶"),
        (2.0576e9, "2.058×10⁹"),
        (0.0012345678, "0.001235"),
        (-0.00012, "−1.2×10⁻⁴"),
        (-0.0, "0"),
        (-math.inf, "−∞"),
    ],
)
def test_four_significant_figures(value, text):
    assert significant(value) == text


@settings(derandomize=True, deadline=None)
@given(st.floats(1e-200, 1e200))
def test_a_number_is_within_half_a_unit_of_its_fourth_figure(value):
    assert value_of(significant(value), {}) == pytest.approx(value, rel=5.001e-4, abs=0)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.5936, "0.594"), (0.99996, "1.000"), (1.0, "1.000"), (1 + 1e-15, "1.001"), (1.2344, "1.234"), (None, "–")],
)
def test_a_failing_utilisation_never_reads_as_one(value, text):
    assert utilisation(value) == text


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [(64.3, "cm2", "64.3 cm²"), (30.0, "deg", "30°"), (True, "", "yes"), (None, "kN", "no value"), ("b", "", "b")],
)
def test_quantities(value, unit, text):
    assert quantity(value, unit).replace("\xa0", " ") == text
