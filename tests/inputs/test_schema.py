import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import compliance
from compliance.resources import EXAMPLES

COLUMN = (EXAMPLES / "laced-column.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(json.dumps(compliance.design_schema()))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def changed(old, new):
    assert old in COLUMN
    return yaml.safe_load(COLUMN.replace(old, new))


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_examples_validate(validator, path):
    assert not list(validator.iter_errors(yaml.safe_load(path.read_text(encoding="utf-8"))))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("S355", "{grade: S355, f_y: 345 MPa}"),
        ("HEA 220", "{shape: I, h: 210 mm, b: 220mm, t_w: 7 mm, t_f: '1,1 cm'}"),
        ("{buckling_length: 5 m}", "restrained"),
        ("450 kNm", "[450 kNm, -4.5e2 kN·m]"),
        ("Mz: 450 kNm", "Fy: [{force: 1 kN, at: 2 m}]"),
        ("revision: A", "revision: 2"),
        ("    loads:", "    overrides: {z.S_v: {value: 134100 kN, reason: Published}}\n    loads:"),
    ],
)
def test_the_schema_and_the_reader_both_accept(validator, old, new):
    assert compliance.check(changed(old, new)).members
    assert validator.is_valid(changed(old, new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("project:", "projekt:"),
        ("about_y:", "abuot_y:"),
        ("panel:", "pannel:"),
        ("compression:", "compresion:"),
        ("pattern: N", "pattern: Z"),
        ("length: 10 m", "length: 10"),
        ("length: 10 m", "length: '1e4'"),
        ("    length: 10 m\n", ""),
        ("planes: 2", "planes: 1.5"),
        ("450 kNm", "[1 kNm, 2 kNm, 3 kNm]"),
    ],
)
def test_the_schema_and_the_reader_both_refuse(validator, old, new):
    with pytest.raises(compliance.InputError):
        compliance.check(changed(old, new))
    assert not validator.is_valid(changed(old, new))
