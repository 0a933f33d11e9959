import pint
import pytest

from compliance.files.errors import Refusal
from compliance.language.units import UNITS, parse_quantity, parse_unit

PINT = pint.UnitRegistry()
IN_PINT = {"tonf": "force_metric_ton", "lb": "lbf", "kips": "kip", "degC": "delta_degC"}
SPELLINGS = {"kNm": "kN*m", "kN·m": "kN*m", "kN-m": "kN*m", "KNM": "kN*m", "Nmm": "N*mm", "kip ft": "kip*ft"}
SPELLINGS |= {"N/mm2": "MPa", "N/mm²": "MPa", "N mm^-2": "MPa", "cm⁴": "cm**4", "kg/m3": "kg/m**3", "1/m": "1/m"}


@pytest.mark.parametrize(("ours", "theirs"), ({name: IN_PINT.get(name, name) for name in UNITS} | SPELLINGS).items())
def test_a_unit_agrees_with_pint(ours, theirs):
    unit = parse_unit(ours)
    base = "*".join(f"{name}**{power}" for name, power in zip(("N", "mm", "s", "K"), unit.dimension, strict=True))
    assert unit.size == pytest.approx(PINT.Quantity(1, theirs).to(base).magnitude, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "like", "value"),
    [
        ("6 m", "m", 6000),
        ("6000mm", "m", 6000),
        ("6,5 m", "m", 6500),
        ("0,125 m", "m", 125),
        (".5 m", "m", 500),
        ("1.250 m", "m", 1250),
        ("6e3 mm", "m", 6000),
        ("6\u00a0000\u202fmm", "m", 6000),
        ("1'250 kN", "kN", 1.25e6),
        ("1,250.5 kN", "kN", 1_250_500),
        ("1.250,5 kN", "kN", 1_250_500),
        ("1,250,000 N", "kN", 1.25e6),
        ("64.3 cm²", "mm2", 6430),
        ("−450 kN·m", "kNm", -450e6),
        ("355 N/mm2", "MPa", 355),
        ("12 kip", "kN", 53378.66),
        ("85 %", "", 0.85),
    ],
)
def test_spellings_of_a_quantity(text, like, value):
    assert parse_quantity(text, like) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("900", "needs a unit of force"),
        ("900 kNm", "kNm is moment"),
        ("1,250 kN", "two readings"),
        ("1,25,0 kN", "not a number"),
        ("1 25 kN", "unknown unit"),
        ("1/2 kN", "unknown unit"),
        ("900 kN + 5 kN", "unknown unit"),
        ("9 mN", "milli or mega"),
        ("nan kN", "not a number"),
        ("1e999 kN", "too large"),
    ],
)
def test_a_doubtful_force_is_refused(text, says):
    with pytest.raises(Refusal, match=says):
        parse_quantity(text, "kN")
