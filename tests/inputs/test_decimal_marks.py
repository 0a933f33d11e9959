"""Design files, member tables, force tables, catalogues and rule files read a number alike."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.office_files import (
    COLUMN,
    FORCE_HEADER,
    OVER_4_M,
    OVER_6_M,
    as_text,
    check_forces,
    check_members,
    workbook,
)

import compliance
from compliance.catalogues.catalogue import load_catalogue
from compliance.files.errors import Refusal
from compliance.inputs.tables import ForceOptions, read_forces
from compliance.language.decimal_marks import mark_of, settled
from compliance.language.formula import parse_formula
from compliance.language.units import parse_quantity


def lengths(tmp_path, cells, unit="mm", separator=";"):
    rows = [["name", f"length [{unit}]"], *([f"C{at}", f'"{cell}"'] for at, cell in enumerate(cells))]
    (path := tmp_path / "members.csv").write_text(as_text(rows, separator), encoding="utf-8")
    return [member.values["length"].value for member in check_members(path).members]


@pytest.mark.parametrize(
    ("cells", "unit", "separator", "millimetres"),
    [
        (["6.000", "4.250,5"], "mm", ";", [6000, 4250.5]),
        (["6.000", "4,5 m"], "mm", "\t", [6000, 4500]),
        (["6,000", "4250.5"], "mm", ",", [6000, 4250.5]),
        (["6.000", "4.125"], "m", ";", [6000, 4125]),
        (["6,000", "4,125"], "m", ";", [6000, 4125]),
        (["6.125", "4,5"], "m", ";", [6125, 4500]),
        (["600.125"], "cm", ",", [6001.25]),
    ],
)
def test_a_member_table_settles_its_mark(tmp_path, cells, unit, separator, millimetres):
    assert lengths(tmp_path, cells, unit, separator) == pytest.approx(millimetres)


@pytest.mark.parametrize(
    ("cells", "separator"), [(["6.000"], ";"), (["6.000"], "\t"), (["6,000"], ","), (["6.000", "1,5", "1.5"], ",")]
)
def test_a_member_table_that_does_not_settle_it_is_refused(tmp_path, cells, separator):
    with pytest.raises(compliance.InputError, match=r":2: length has two readings.*write 6000 or 6\.0$"):
        lengths(tmp_path, cells, separator=separator)


def test_names_and_sections_prove_no_mark(tmp_path):
    (path := tmp_path / "m.csv").write_text("name;section;length [mm];remarks\n1.5;CHS 168.3x8;6.000;0.5\n")
    with pytest.raises(compliance.InputError, match="two readings"):
        check_members(path)


def test_a_workbooks_numbers_are_exact_whatever_its_text_has(tmp_path):
    rows = [["name", "length [cm]"], ["A", 400.125], ["B", "600,0"], ["C", "1.000"]]
    members = check_members(workbook(tmp_path / "m.xlsx", {"A": rows})).members
    assert [member.values["length"].value for member in members] == [4001.25, 6000, 10000]
    forces = [FORCE_HEADER, ["C1", "U", 0, 1.125, "0,5", "1.125", 0, 1.5e-7, 0]]
    table = read_forces(workbook(tmp_path / "f.xlsx", {"A": forces}), ForceOptions(axial="compression-positive"))
    assert table.rows.select("N", "Vy", "Vz", "My").row(0) == pytest.approx((1125, 500, 1125e3, 0.15))


@pytest.mark.parametrize("name", ["f.txt", "f.xlsx"])
def test_a_force_with_nothing_to_settle_it_is_refused(tmp_path, name):
    rows = [FORCE_HEADER, ["C1", "U", 0, "-2.000", 0, 0, 0, 0, 0.5 if name == "f.xlsx" else 0]]
    if name == "f.xlsx":
        workbook(tmp_path / name, {"A": rows})
    else:
        (tmp_path / name).write_text(as_text(rows, "\t"))
    with pytest.raises(compliance.InputError, match="two readings"):
        check_forces(tmp_path / name)


SPELLINGS = ["1.250", "1,250", "12", "0.5", "0,5", "1.250,5", "1,250.5", "1 250", "1 250.500", "1.250E+03", "1,250E+03"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(SPELLINGS), min_size=1, max_size=3), st.sampled_from(",;\t"))
def test_a_cell_means_the_same_in_either_kind_of_table(tmp_path_factory, cells, separator):
    rows = [FORCE_HEADER, *(["C1", "U", x, f'"{cell}"', 0, 0, 0, 0, 0] for x, cell in enumerate(cells))]
    (path := tmp_path_factory.mktemp("marks") / "f.csv").write_text(as_text(rows, separator))
    texts = [f"{cell} kN" for cell in cells]
    try:
        as_members = [parse_quantity(settled(text, mark_of(texts, separator)), "kN") for text in texts]
    except Refusal:
        with pytest.raises(compliance.InputError, match="two readings"):
            read_forces(path, ForceOptions(axial="compression-positive"))
    else:
        assert read_forces(path, ForceOptions(axial="compression-positive")).rows["N"].to_list() == as_members


@pytest.mark.parametrize("comma", ["length: 6,5 m", "length: 6 m, about_z: {at: ['2,5 m']}", "section: 'CHS 168,3x8'"])
def test_a_point_before_three_digits_is_refused_in_a_design_with_commas(tmp_path, comma):
    (path := tmp_path / "d.yaml").write_text(
        f"defaults: {{material: S355, section: HEB 200, length: 6 m}}\nmembers:\n- {{name: C1, {comma},\n"
        "   loads: [{compression: 1.200 kN}]}\n"
    )
    with pytest.raises(compliance.InputError, match=r"(?s)d.yaml:4: 1.200 kN has two readings.*write 1200 or 1\.2$"):
        compliance.check(path)


def test_a_design_keeps_what_has_one_reading():
    with_commas = COLUMN | {"name": "C1", "length": "6.000 m", "loads": [{"compression": "900,0 kN"}]}
    assert compliance.check({"members": [with_commas]}).utilisation == OVER_6_M
    without = COLUMN | {"name": "1,2", "length": "4 m", "loads": [{"compression": "900.000 kN"}]}
    assert compliance.check({"project": {"revision": "1,1"}, "members": [without]}).utilisation == OVER_4_M


@pytest.mark.parametrize(
    ("written", "cure"), [("6,000", "6000 or 6.0"), ("1,250", "1250 or 1.25"), ("1,125", "1125 or 1.1250")]
)
def test_a_cure_has_one_reading(written, cure):
    with pytest.raises(Refusal) as raised:
        parse_quantity(f"{written} kN", "kN")
    assert raised.value.hint == f"write {cure}"


@pytest.mark.parametrize(
    ("text", "like", "hint"),
    [
        ("90000 kg", "kN", '"90000 kgf", which is 882.6 kN'),
        ("500 kg/m", "kN/m", '"500 kgf/m", which is 4.9033 kN/m'),
        ("90 t", "kN", "1 tf"),
        ("90000 mm", "kN", "convert it to a unit such as kN"),
    ],
)
def test_a_hint_never_puts_another_unit_on_the_same_figure(text, like, hint):
    with pytest.raises(Refusal) as raised:
        parse_quantity(text, like)
    assert hint in raised.value.hint


@pytest.mark.parametrize(
    "formula",
    [
        "min(1,1, 1,25)",
        "max(a, 0,5 * b)",
        "min(a,1,1)",
        "2 * max(abs(a), 0,2)",
        "a in (0,5, 0,7)",
        "1,1 * a",
        "sqrt(0,5)",
    ],
)
def test_a_decimal_comma_in_a_formula_is_refused(formula):
    with pytest.raises(Refusal) as raised:
        parse_formula(formula)
    assert "decimals with a point" in raised.value.hint


@pytest.mark.parametrize(
    "formula",
    ["min(1,2)", "max(0,1-a)", "clamp(a,0,1)", "a in (1,2,3)", "min(1.1,1.25,a)", "min(a1,2,b)", "min(a, b, max(0,1))"],
)
def test_commas_that_can_only_part_values_need_no_spaces(formula):
    assert parse_formula(formula) == parse_formula(formula.replace(",", ", "))


def test_a_rule_file_with_commas_has_no_point_before_three_digits(tmp_path):
    (path := tmp_path / "office.yaml").write_text(
        "office: O\ntitle: T\nen1993-1-1:\n  replaces:\n    gamma_M1: {clause: A, source: S, value: 1,1}\n"
        "    E: {clause: A, source: S, value: 210.000 MPa}\n"
    )
    with pytest.raises(compliance.RuleError, match=r"office.yaml:6: 210.000 MPa has two readings"):
        compliance.check({"members": [COLUMN | {"name": "C1", "length": "4 m"}]}, rules=path)


def test_a_catalogue_settles_its_mark(tmp_path):
    (tmp_path / "c.yaml").write_text("title: section\ntables: [{file: t.csv, family: X}]\n")
    (tmp_path / "t.csv").write_text("designation;A [mm2];t [mm]\nX 1;5.380;7,1\n")
    assert load_catalogue(tmp_path / "c.yaml").find("X 1").fields == {"A": "5380 mm2", "t": "7,1 mm"}


@pytest.mark.parametrize(
    ("section", "length", "warns"),
    [
        ("HEB 200", "199 mm", True),
        ("HEB 200", "200 mm", False),
        ("CHS 168.3x8", "160 mm", True),
        ({"A": "78.1 cm2", "I_y": "5700 cm4", "I_z": "2000 cm4"}, "6 mm", True),
        ({"A": "78.1 cm2", "I_y": "5700 cm4", "I_z": "2000 cm4"}, "6 m", False),
    ],
)
def test_a_member_shorter_than_its_depth_is_warned_of(section, length, warns):
    [member] = compliance.check({"members": [COLUMN | {"name": "C1", "section": section, "length": length}]}).members
    assert any("less than the depth" in warning for warning in member.warnings) is warns
