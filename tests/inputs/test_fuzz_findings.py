"""Inputs that once crashed or stalled a reader. tools/fuzz.py looks for more."""

import pytest
from support import table_files as files

import compliance
from compliance.files import yaml_files
from compliance.files.errors import Refusal
from compliance.files.text_files import decode
from compliance.inputs.tables import read_forces
from compliance.language.units import parse_unit
from compliance.report.pages.html import render_html

RULES = """\
ruleset: ties
code: T1
inputs:
  tension: {title: Axial force, unit: kN, per: load}
checks:
  yielding: {clause: 1, title: Yielding, demand: tension, resistance: "100[kN]"}
"""
TIE = {"members": [{"name": "T", "code": "T1", "loads": [{"tension": "50 kN"}]}]}
LONG_NAME = "x" * 300


def check(folder, design, **others):
    for name, text in others.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    (folder / "design.yaml").write_text(design, encoding="utf-8")
    return compliance.check(folder / "design.yaml")


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ('chosen_by: {grade: "A{99999999999}"}', "faulty pattern"),
        ('chosen_by: {grade: "[[A]"}', "faulty pattern"),
        ('include: ["a\\0.yaml"]', "not a path that can be opened"),
        (f"include: [{LONG_NAME}.yaml]", "not a path that can be opened"),
        (f"borrowed: {{folder: {LONG_NAME}, code: A, title: A, clause: 1, unconfirmed: A}}", "not a path"),
        (f"rules: {{a: {{clause: 1, title: A, unit: {'Pa9 ' * 7}, formula: '1[MPa]^63'}}}}", "too small"),
    ],
    ids=["repeats", "nested set", "null in a path", "long file name", "long folder name", "unit of size zero"],
)
def test_faults_in_a_rule_file_have_their_line(tmp_path, line, says):
    (path := tmp_path / "rules.yaml").write_text(RULES + line, encoding="utf-8")
    with pytest.raises(compliance.RuleError, match=says) as caught:
        compliance.check(TIE, rules=path)
    assert caught.value.faults[0].line == 7


def test_a_unit_has_a_size_that_can_be_divided_by():
    assert parse_unit("m6").size == 1e18
    with pytest.raises(Refusal, match="too large"):
        parse_unit("MN9 MN9 MN9 MN9 MN9 MN9")


@pytest.mark.parametrize("cell", ["1e300", "-1.5E+40", "9" * 40])
def test_a_force_that_would_overflow_is_refused(tmp_path, cell):
    with pytest.raises(compliance.InputError, match=r"CO1.csv:3: My \[kNm\] is too large"):
        files.read(tmp_path, files.GENERIC.replace(",24,", f",{cell},"), axial="tension-positive")


def test_a_point_with_thousands_of_digits_is_refused(tmp_path):
    with pytest.raises(compliance.InputError, match=r"CO1.csv:3: "):
        files.read(tmp_path, files.ROBOT.replace("2/3/", f"2/{'9' * 5000}/"))


@pytest.mark.parametrize(
    ("header", "says"),
    [("a" + " " * 100_000 + "b", "unknown key a b"), (",".join(f"k{n}" for n in [*range(16_000), 15_999]), "twice")],
    ids=["spaces", "columns"],
)
def test_a_huge_header_is_refused(tmp_path, header, says):
    with pytest.raises(compliance.InputError, match=says):
        check(tmp_path, "members: m.csv", m=f"name,material,section,{header}\nC1,S355,HEB 200,1")


def test_the_number_of_values_is_limited(monkeypatch):
    monkeypatch.setattr(yaml_files, "MOST_VALUES", 4)
    assert yaml_files.parse_yaml("[&a 1, 2, 3, *a, *a]", "a.yaml") == list("12311")
    with pytest.raises(compliance.InputError, match=r"a.yaml:4: .* limit of 4 keys and values"):
        yaml_files.parse_yaml("- 1\n" * 9, "a.yaml")


@pytest.mark.parametrize(
    ("members", "says"),
    [("", "Taken from CO1.csv"), ("members: [{name: 5, section: IPE 300}]", "has IPE 240 (CO1.csv")],
)
def test_a_model_is_cited_from_the_folder_of_the_design(tmp_path, members, says):
    result = check(tmp_path, f"defaults: {{material: S355}}\nforces: CO1.csv\n{members}", CO1=files.RFEM6)
    assert says in result.to_json()
    assert tmp_path.name not in result.to_json() + render_html(result)


def test_one_stray_byte_does_not_turn_utf8_into_another_encoding():
    assert decode("Träger 5 cm²".encode("cp1252")) == "Träger 5 cm²"
    with pytest.raises(Refusal, match="line 2 has a byte"):
        decode("Träger, Stütze\n".encode() + b"\xeb")


def test_a_workbook_whose_index_points_outside_it_is_refused(tmp_path):
    path = files.write_workbook(tmp_path / "forces.xlsx", {"CO1": files.ETABS})
    path.write_bytes(path.read_bytes()[:-6] + b"\xff\xff\xff\x7f\0\0")
    with pytest.raises(compliance.InputError, match="not a workbook that can be read"):
        read_forces(path)
