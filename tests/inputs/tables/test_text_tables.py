"""Quotation marks, code pages, and rows that are no member."""

import json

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
    force_rows,
)

import compliance
from compliance.files.text_files import decode
from compliance.inputs.tables import ForceOptions, read_forces
from compliance.inputs.tables.cells import text

HEADER = as_text([FORCE_HEADER])
LIGHT, HEAVY = (as_text(force_rows(load=load, force=force)) for load, force in (("U", 900), ("V", 2000)))


@pytest.fixture
def write(tmp_path):
    def written(content, name="t.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(content.encode(encoding))
        return tmp_path / name

    return written


@pytest.fixture(params=[0, text.LONG_TEXT], ids=["large", "small"])
def _either_size(request, monkeypatch):
    monkeypatch.setattr(text, "LONG_TEXT", request.param)


@pytest.mark.usefixtures("_either_size")
@pytest.mark.parametrize(
    "content",
    [
        f"Pipe rack\nForces\n{HEADER}{HEAVY}{LIGHT}".replace("\n", "\r\r\n"),
        HEADER + LIGHT + HEAVY.replace(",V,", ',Ice 2",'),
        HEADER + LIGHT + HEAVY.replace(",V,", ', "V, wind",'),
        HEADER + LIGHT + HEAVY.replace(",V,", ',"V ""wind""\nleft",'),
        f'"Two\nlines"\n{HEADER}{HEAVY}{LIGHT}',
    ],
)
def test_no_habit_loses_a_load(write, content):
    assert check_forces(write(content)).utilisation == pytest.approx(2000 / 1443, rel=0.003)


@pytest.mark.usefixtures("_either_size")
@pytest.mark.parametrize(
    ("content", "says"),
    [
        (HEADER + LIGHT.replace("\n", ",,,C1,V,0,-2000\n"), ":2: the row has more cells"),
        (
            HEADER.replace("\n", ",note\n") + LIGHT[:-1] + ',"6 in\n' + HEAVY[:-1] + ',pipe"\n',
            ":3: a quoted cell runs on",
        ),
        (HEADER + LIGHT + HEAVY.replace(",V,", ',",'), ":4: a quoted cell runs on to line 5"),
        (HEAVY + HEADER + LIGHT, ":1: this row looks like forces, but stands above the header"),
    ],
)
def test_rows_that_would_be_lost_are_refused(write, content, says):
    with pytest.raises(compliance.InputError, match=says):
        check_forces(write(content))


CELLS = ["1", "1", "2", " 3 ", "", '""', '"4"', '"5,5"', ' "6"', '7"', '"', "\xa08", "x", "\r", "\n", ",", "#"]


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 2), st.integers(0, 9), st.sampled_from(CELLS)), max_size=3))
def test_the_two_parsers_agree(tmp_path_factory, changes):
    rows = [["C1", "U", x, 9, 0, 0, 0, 0, 0, ""] for x in range(3)]
    for row, column, cell in changes:
        rows[row][column] = cell
    (path := tmp_path_factory.mktemp("parsers") / "t.csv").write_bytes((HEADER + as_text(rows)).encode())

    def outcome(**replaced):
        with pytest.MonkeyPatch.context() as patch:
            for name, value in replaced.items():
                patch.setattr(text, name, value)
            try:
                table = read_forces(path, ForceOptions(axial="tension-positive"))
            except compliance.InputError as error:
                return str(error)
            return table.rows.rows(), table.account

    assert outcome() == outcome(LONG_TEXT=0) == outcome(_plain=lambda *_: None)


NAMES = [
    ("windows-1250", "Słup środkowy"),
    ("windows-1250", "Příčel střední"),
    ("windows-1251", "Колонна К1"),
    ("windows-1253", "Υποστύλωμα 1"),
    ("windows-1254", "Çatı kirişi"),
    ("shift_jis", "柱C1 ブレース"),
    *(("windows-1252", name) for name in ("Stütze", "Poteau côté", "Søjle Ø20", "Ação", "äöü éèà", "m² ½ 90°", "“Öl”")),
]


@pytest.mark.parametrize(("page", "name"), NAMES)
def test_words_show_their_code_page(write, page, name):
    assert decode(f"name: {name}\n".encode(page)) == f"name: {name}\n"
    result = check_members(write(f"name;length [m]\n{name};4\n", encoding=page))
    assert result.members[0].name == name
    assert page in result.member_tables[0].notices[0].lower().replace("t-j", "t_j")


@pytest.mark.usefixtures("_either_size")
@pytest.mark.parametrize(
    ("page", "name"), [("cp1250", "Sloup č. 1"), ("cp1251", "К1"), ("cp1255", "עמוד"), ("gbk", "柱1")]
)
def test_the_designs_names_settle_a_code_page(write, page, name):
    path = write(HEADER + as_text(force_rows(name)), encoding=page)
    assert check_forces(path, [name]).utilisation == OVER_4_M
    members = write(f"name,length [m]\n{name},4\n", "m.csv")
    table = {"file": str(path), "axial": "tension-positive"}
    design = {"defaults": COLUMN | {"loads": []}, "members": str(members), "forces": [table]}
    assert compliance.check(design).utilisation == OVER_4_M


def test_a_stated_encoding_also_serves_the_member_table(write):
    forces = write(HEADER + as_text(force_rows("č1", "MSÚ č. 1")), encoding="cp1250")
    table = {"file": str(forces), "axial": "tension-positive", "encoding": "Windows-1250"}
    members = write("name,length [m]\nč1,4\n", "m.csv", "cp1250")
    result = compliance.check({"defaults": COLUMN | {"loads": []}, "members": str(members), "forces": [table]})
    assert [(each.name, each.load, each.verdict) for each in result.members] == [("č1", "MSÚ č. 1", "pass")]


@pytest.mark.usefixtures("_either_size")
@pytest.mark.parametrize(
    ("written", "stated", "says"),
    [
        ("utf-8", "cp1250", "is UTF-8, but encoding says cp1250"),
        ("cp1250", "utf-8", "is not text in utf-8"),
        ("cp1250", "czech", "encoding cannot be 'czech'"),
        ("cp1250", "unicode_escape", "encoding cannot be"),
    ],
)
def test_a_wrong_encoding_is_refused(write, written, stated, says):
    with pytest.raises(compliance.InputError, match=says):
        check_forces(write(HEADER + as_text(force_rows(load="č")), encoding=written), encoding=stated)


@pytest.mark.parametrize("units", [",m", "[-],[m]", "Text,(m)"])
def test_a_row_of_units_and_a_row_of_totals_are_understood(write, units):
    result = check_members(write(f"name,length\n{units}\nC1,4\nname,length\nC2,6\nTotal:,10\n"))
    assert [member.utilisation for member in result.members] == [OVER_4_M, OVER_6_M]
    assert result.member_tables[0].set_aside == {"repeated headers": 1, "totals": 1}


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("name,length [m]\nC1,4\n,4\n", ":3: the row has no name.*totals"),
        ("name,length [m]\n,mm\nC1,4\n", ":2: the header gives length in m, and the row under it in mm"),
        ("C2,HEB 100,9\nname,section,length [m]\nC1,HEB 200,4\n", ":1: this row looks like a member"),
        ('name,length [m],remarks\nC1,4,"6 in\nC2,9,pipe"\n', ":2: a quoted cell runs on"),
        ("Mark,section,length\nC2,HEB 100,9 m\nname,section,length [m]\nC1,HEB 200,4\n", ":2: this row looks like a"),
        ("name,length [m]\nC1,4\nname,length [mm]\nC2,6000\n", ":3: this header differs"),
        ("name,length [m],remarks\nC1,4,9,\n", ":2: 4,9 may be one number"),
        ("name,length [m]\nGround floor\nC1,4\n", ":2: .*if it is a heading"),
        ("name,length [m]\nC1,2026-05-06\n", "length is a date"),
        ("name,length [m],remakrs\nC1,4,new\n", "unknown key remakrs"),
    ],
)
def test_a_member_table_names_the_cause(write, content, says):
    with pytest.raises(compliance.InputError, match=says):
        check_members(write(content))


def test_remarks_are_carried_to_every_output(write, command, tmp_path):
    write('name,length [m],Remarks,comment\nC1,4,"Grid A, B,\nand <C>",2; 4 bolts\n')
    design = write(json.dumps({"defaults": COLUMN, "members": "t.csv"}), "d.json")
    done = command("check", design, "--report", tmp_path / "r.html", "--export", tmp_path / "r.csv")
    assert (done.status, "Grid A, B, and <C>" in done.out, "Member table t.csv" in done.out) == (0, True, True)
    assert "Grid A, B, and &lt;C&gt;" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "2; 4 bolts" in (tmp_path / "r.csv").read_text(encoding="utf-8")
    assert compliance.check(design).to_dict()["members"][0]["remarks"] == ["Grid A, B, and <C>", "2; 4 bolts"]


def test_names_that_look_the_same_are_one_member(write):
    members = write("name,length [m]\nStütze\xa01,4\n", "m.csv")
    table = {"file": str(write(HEADER + as_text(force_rows("Stütze\u202f1")))), "axial": "tension-positive"}
    typed = {"name": "Stu\u0308tze 1", "about_z": {"buckling_length": "6 m"}}
    design = {"defaults": COLUMN | {"loads": []}, "members": [str(members), typed], "forces": [table]}
    assert [(each.name, each.utilisation) for each in compliance.check(design).members] == [("Stütze 1", OVER_6_M)]


@pytest.mark.usefixtures("_either_size")
@pytest.mark.parametrize(
    ("content", "says"),
    [
        ((HEADER + LIGHT.replace("-900", "-2,000")).replace("\n", ",\n"), ":2: the column J has numbers but no header"),
        (
            HEADER.replace("\n", ",remarks\n") + LIGHT.replace("-900", "-2,000"),
            ":2: the column of remarks holds a bare",
        ),
        (HEADER + LIGHT + "," * 10 + HEAVY, ":4: the row has more cells"),
        (HEADER + LIGHT + HEAVY.replace(",", ";"), ":4: this row of numbers is all in one cell"),
        (HEADER + LIGHT + HEAVY.replace(",", " "), ":4: this row of numbers is all in one cell"),
        ("Stab,LF,x,N\nC1,V,0,-2000\n" + HEADER + LIGHT, ":2: this row looks like forces"),
        (HEADER + LIGHT + HEADER.replace("kN", "MN") + HEAVY, ":4: this header differs from the first"),
    ],
)
def test_forces_outside_the_table_are_refused(write, content, says):
    with pytest.raises(compliance.InputError, match=says):
        check_forces(write(content))


def test_row_numbers_and_notes_beside_a_table_do_no_harm(write):
    rows = [["", *FORCE_HEADER, ""], *([at, *row, "see sheet 4"] for at, row in enumerate(force_rows()))]
    result = check_forces(write("Job,1234,Rev,2\n" + as_text(rows) + "U = 1.35 G + 1.5 Q + 0.9 W + 0.75 S\n"))
    assert (result.utilisation, result.tables[0].set_aside) == (OVER_4_M, {"notes without forces": 1})
    assert result.tables[0].notices == ("The column K has no header, and is not read.",)


def test_a_remark_that_may_be_the_rest_of_a_number_is_named(write):
    assert "4,9 may be one number" in check_members(write("name,length [m],note\nC1,4,9\n")).member_tables[0].notices[0]


def test_a_long_remark_without_spaces_keeps_its_start(write):
    [remark] = check_members(write(f"name,length [m],remarks\nC1,4,{'柱' * 600}\n")).members[0].remarks
    assert remark == "柱" * 496 + " ..."
