"""Member tables, defaults, and how force tables meet the members of a design."""

import json

import polars as pl
import pytest
import xlsxwriter
import yaml
from jsonschema import Draft202012Validator

import compliance
from compliance import api
from compliance.resources import EXAMPLES

HEADER = "member,load,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]\n"
COLUMN = {"name": "C1", "material": "S355", "section": "HEB 300", "length": "6 m"}
LOADS = [{"name": "U", "compression": "900 kN", "My": "100 kNm"}]
ARRAYS = {"member": ["C1", "C1"], "load": ["U", "U"], "x [m]": [0, 6], "N [kN]": [-900, -900]}
FRAME = {"name": "F", "frame": {"height": "4 m"}, "loads": [{"columns": ["9 kN"], "H": "9 kN", "drift": "1 mm"}]}
SAF_SHEETS = {
    "StructuralMaterial": [["Name", "Quality"], ["M1", "S235"], ["M2", "C25/30"]],
    "StructuralCrossSection": [
        ["Name", "Material", "Cross-section Type", "Profile", "Shape", "Parameters [mm]"],
        ["S1", "M1", "Manufactured", "HEB300", "", ""],
        ["S2", "M2", "Parametric", "", "Rectangle", "300;300"],
    ],
    "StructuralCurveMember": [["Name", "Cross section", "Length [m]"], ["C1", "S1", 6], ["C2", "S2", 6]],
}


def rows(member="C1", load="U", N=-900, length=6):
    return "".join(f"{member},{load},{x},{N},0,0,0,100,0\n" for x in (0, length))


@pytest.fixture
def write(tmp_path):
    def written(name, content):
        if isinstance(content, str):
            (tmp_path / name).write_text(content, encoding="utf-8")
            return str(tmp_path / name)
        with xlsxwriter.Workbook(tmp_path / name) as book:
            for title, lines in content.items():
                sheet = book.add_worksheet(title)
                for number, line in enumerate(lines):
                    sheet.write_row(number, 0, line)
        return str(tmp_path / name)

    return written


@pytest.fixture
def forces(write):
    return lambda text, name="f.csv", **keys: {"file": write(name, HEADER + text), "axial": "tension-positive", **keys}


def faults(design, **options):
    with pytest.raises(compliance.InputError) as raised:
        compliance.check(design, **options)
    return [(fault.file.rpartition("/")[2], fault.line, fault.message) for fault in raised.value.faults]


def typed(**keys):
    return compliance.check({"members": [COLUMN | {"loads": LOADS} | keys]}).utilisation


def test_a_row_of_a_member_table_is_the_typed_member(write):
    text = (
        "Members of hall 2\n\nName;Material;Section;Length [m];about_z.buckling_length [mm];lateral_torsional.at [m]\n"
    )
    path = write("m.csv", text + 'C1;S355;HEB 300;6,0;3000;"2; 4"\nC2;S355;HEB 300;600 cm;;\n')
    first, second = compliance.check({"members": path, "defaults": {"loads": LOADS}}).members
    assert first.utilisation == typed(about_z={"buckling_length": "3 m"}, lateral_torsional={"at": ["2 m", "4 m"]})
    assert second.utilisation == typed() > first.utilisation


def test_faults_name_each_row_and_the_sheet(write):
    lines = [["name", "material", "section", "length [m]", "lateral_torsional.at [m]"]]
    lines += [["A", "S355", "HEB 301", 6], ["B", "S355", "HEB 301", 6], ["C", "S355", "HEB 300", 6, 5]]
    lines += [["D", "S355", "HEB 300", 4, 5], ["C", "S355", "HEB 300", 6], ["E", "S355", "HEB 300"]]
    found = faults({"members": write("m.xlsx", {"Notes": [["nothing"]], "Steel": lines})})
    assert [(file, line) for file, line, _ in found] == [("m.xlsx[Steel]", line) for line in (2, 3, 5, 6, 7)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,material,section,length\nA,S355,HEB 300,6\n", "needs a unit"),
        ("name,material,section,length [m]\nA,S355,HEB 300,6,5\n", "has no header"),
        ("name,length [m],length [mm]\nA,6,6\n", "given twice"),
        ("name,material,section,lenght [m]\nA,S355,HEB 300,6\n", "unknown key lenght"),
        ("name,about_z,about_z.sway\nA,restrained,true\n", "both as a whole"),
        ("name,material\n", "no members"),
        (HEADER + rows(), "no column called name"),
    ],
)
def test_a_bad_member_table_is_refused(write, text, message):
    assert any(message in each for _, _, each in faults({"members": write("m.csv", text)}))


def test_defaults_lie_under_each_key_and_skip_a_kind_without_it():
    defaults = {"material": {"grade": "S355", "f_y": "345 MPa"}, "about_y": {"buckling_length": "9 m", "sway": True}}
    own = COLUMN | {"material": "S235", "about_y": {"buckling_length": "12 m"}, "loads": LOADS}
    result = compliance.check({"defaults": defaults | {"section": "HEB 100"}, "members": [own, FRAME]})
    assert result.members[0].utilisation == typed(material="S235", about_y={"buckling_length": "12 m", "sway": True})
    assert result.members[1].verdict == "pass"


@pytest.mark.parametrize("defaults", [{"lenght": "6 m"}, {"about_z": {"spacing": "1 m"}}, {"name": "A"}])
def test_a_default_that_fits_no_member_is_refused(defaults):
    [(_, _, message)] = faults({"defaults": defaults, "members": [COLUMN]})
    assert "no member can take" in message


def test_a_model_gives_the_members_and_the_design_adds_to_them(write, forces):
    held = {"about_z": {"buckling_length": "3 m"}}
    design = {"members": [write("saf.xlsx", SAF_SHEETS), {"name": "C1", **held}], "defaults": {"material": "S460"}}
    result = compliance.check(design | {"forces": [forces(rows() + rows("C2"))]})
    assert [(member.name, member.verdict) for member in result.members] == [("C1", "pass")]
    assert result.utilisation == typed(material="S235", **held)
    [reason] = result.not_verified
    assert "C2" in reason
    assert "C25/30" in reason
    assert result.verdict == "incomplete"


def test_the_design_goes_before_the_model_and_says_so(write):
    own = {"name": "C1", "section": "HE 300 B", "material": "S355", "loads": LOADS}
    member = compliance.check({"members": [write("saf.xlsx", SAF_SHEETS), own]}).member("C1")
    assert member.utilisation == typed()
    [warning] = member.warnings
    assert "S235" in warning


def test_each_check_points_to_its_rows_and_typed_loads_stand_beside_them(forces):
    table = forces(rows(load="A") + rows(load="B", N=2000))
    members = [COLUMN | {"loads": [{"name": "typed", "Mz": "10 kNm"}]}, COLUMN | {"name": "C2", "loads": LOADS}]
    result = compliance.check({"members": members, "forces": [table]})
    member = result.member("C1")
    assert member.check("tension").source == compliance.LoadSource(table["file"], "", (4, 5))
    assert member.check("compression").source.rows == (2, 3)
    assert (member.check("z.bending").load, member.check("z.bending").source) == ("typed", None)
    assert result.member("C2").utilisation == typed()
    assert table["file"] in result.sources
    shown = json.loads(result.to_json())
    assert shown["tables"][0]["rows_used"] == 4
    assert shown["members"][0]["source"]["rows"] == list(member.source.rows)


@pytest.mark.parametrize(("keys", "verdict"), [({}, "incomplete"), ({"unlisted": "ignore"}, "pass")])
def test_forces_without_a_member(forces, keys, verdict):
    result = compliance.check({"members": [COLUMN], "forces": [forces(rows() + rows("X9"), **keys)]})
    assert result.verdict == verdict
    assert "X9" in " ".join([*result.not_verified, *result.tables[0].notices])
    assert (result.tables[0].rows_used, sum(result.tables[0].set_aside.values())) == (2, 2)


@pytest.mark.parametrize("others", [[], [COLUMN]])
def test_a_member_without_forces_is_incomplete(forces, others):
    design = {"members": [COLUMN | {"name": "C2"}, *others], "forces": [forces(rows(), unlisted="ignore")]}
    assert "no force table has this member" in compliance.check(design).member("C2").not_verified[0]


def test_a_member_that_lacks_a_load_of_its_table_is_warned_of(forces):
    design = {"members": [COLUMN, COLUMN | {"name": "C2"}], "forces": [forces(rows() + rows("C2") + rows(load="W"))]}
    first, second = compliance.check(design).members
    assert (first.warnings, second.warnings) == ((), ("The table has no forces for this member under W",))


def test_a_station_beyond_the_length_is_refused_with_its_row(forces):
    [(file, line, message)] = faults({"members": [COLUMN], "forces": [forces(rows(length=6.1))]})
    assert (file, line, "beyond" in message) == ("f.csv", 3, True)


def test_a_load_may_stand_in_one_place_only(forces):
    first, second = forces(rows()), forces(rows(N=-5), "g.csv")
    assert "is also in" in faults({"members": [COLUMN], "forces": [first, second]})[0][2]
    assert "both typed" in faults({"members": [COLUMN | {"loads": LOADS}], "forces": [first]})[0][2]
    other = forces(rows(load="V", N=-5), "h.csv")
    assert compliance.check({"members": [COLUMN], "forces": [other, first]}).members[0].source.file == first["file"]


@pytest.mark.parametrize("keys", [{"axial": "up"}, {"unlisted": "x"}, {"only": []}, {"units": "kN"}, {"fiel": "a"}])
def test_a_bad_option_of_a_force_table_is_refused(forces, keys):
    assert next(iter(keys)) in faults({"members": [COLUMN], "forces": [forces(rows(), **keys)]})[0][2]


def test_an_action_that_the_rules_have_no_key_for_is_incomplete(forces):
    result = compliance.check({"members": [FRAME | {"material": "S355"}], "forces": [forces(rows("F"))]})
    assert result.verdict == "incomplete"
    assert any("gives My" in reason for reason in result.members[0].not_verified)


@pytest.mark.parametrize("form", [dict, pl.DataFrame])
def test_forces_from_python_with_progress(form):
    calls = []
    options = {"forces": form(ARRAYS), "axial": "tension-positive", "progress": lambda *each: calls.append(each)}
    assert compliance.check({"members": [COLUMN]}, **options).utilisation == typed(loads=[{"compression": "900 kN"}])
    assert calls == [(0, 1), (1, 1)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"N [kN]": [1, float("nan")]}, "not a finite number"),
        ({"N [kN]": [1]}, "differ in length"),
        ({"N [kN]": ["a", "b"]}, "sequence of numbers"),
        ({"My": [1, 2]}, "needs a unit"),
        ({"M [kNm]": [1, 2]}, "unknown column"),
        ({"load": ["U", None]}, "is empty"),
    ],
)
def test_bad_arrays_are_refused(change, message):
    assert message in faults({"members": [COLUMN]}, forces=ARRAYS | change, axial="tension-positive")[0][2]


def test_arrays_need_their_sign():
    assert "axial" in faults({"members": [COLUMN]}, forces=ARRAYS)[0][2]


def test_capacity_and_comparison_take_a_project(forces):
    design, by_hand = {"members": [COLUMN], "forces": [forces(rows())]}, {"members": [COLUMN | {"loads": LOADS}]}
    found, expected = (compliance.capacity(each).members[0] for each in (design, by_hand))
    assert found.capacity.value == expected.capacity.value
    assert found.source.rows == (2, 3)
    assert json.loads(compliance.compare(design, annexes="UK").to_json())["results"][0]["utilisation"] == typed()


def test_the_example_project_passes_and_fits_the_schema():
    result = compliance.check(path := EXAMPLES / "project" / "project.yaml")
    validator = Draft202012Validator(compliance.design_schema())
    assert validator.is_valid(design := yaml.safe_load(path.read_text(encoding="utf-8")))
    assert validator.is_valid({"members": "members.csv"})
    assert not validator.is_valid(design | {"defaults": {"lenght": "6 m"}})
    assert (result.verdict, len(result.members)) == ("pass", 4)


def test_a_members_long_lists_pad_no_other_members(forces):
    """The third has a kink at each of 39 stations: 2 kN at every 0.15 m."""
    points = [{"force": "1 kN", "at": f"{x + 1}0 mm"} for x in range(200)]
    members = [COLUMN, COLUMN | {"name": "C2", "loads": [{"Fz": points}]}, COLUMN | {"name": "C3"}]
    kinked = "".join(
        f"C3,U,{0.15 * at:.2f},0,0,{shear},0,{0.15 * at * (40 - at):.2f},0\n"
        for at in range(41)
        for shear in {min(41 - 2 * at, 39), max(39 - 2 * at, -39)}
    )
    design = {"members": members, "forces": [forces(rows() + kinked)]}
    groups = api.read(design, None, None, ()).groups
    items = {group.subjects[0].name: len(group.batch.load_columns.get("Fz.force", ())) for group in groups}
    assert (items["C1"], items["C2"]) == (0, 200)
    result = compliance.check(design)
    assert [member.name for member in result.members] == ["C1", "C2", "C3"]
    assert result.member("C1").utilisation == typed()
    assert result.member("C3").values["M_y_Ed"].value == pytest.approx(60, rel=0.002)
    assert result.member("C3").source.rows == tuple(range(4, 84))
