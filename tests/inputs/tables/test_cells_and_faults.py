import pytest
import xlsxwriter
from support import table_files as files
from support.table_files import EXPECTED, GENERIC, stations

from compliance.files.errors import InputError
from compliance.inputs.tables import read_forces
from compliance.inputs.tables.cells import text, workbooks

HEADER = GENERIC.splitlines()[0]


@pytest.fixture(params=["in memory", "streamed", "not plain"])
def read(request, tmp_path, monkeypatch):
    """Text has three ways in, which must agree."""
    if request.param == "streamed":
        monkeypatch.setattr(text, "LONG_TEXT", 0)
    if request.param == "not plain":
        monkeypatch.setattr(text, "_plain", lambda *_: None)
    return lambda content, **options: files.read(tmp_path, content, **{"axial": "tension-positive"} | options)


def with_moments(*moments, separator=";"):
    rows = [f"B1;ULS;{x};0;0;0;0;{moment};0" for x, moment in enumerate(moments)]
    return "\n".join([HEADER.replace(",", ";"), *rows]).replace(";", separator)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings(read, encoding, line_end):
    table = read(GENERIC.replace("B1", "Träger").replace("\n", line_end), encoding=encoding)
    assert (stations(table), set(table.rows["member"])) == (EXPECTED, {"Träger"})


def test_rows_keep_their_numbers_among_titles_gaps_and_totals(read):
    head, first, *rest = GENERIC.splitlines()
    lines = ["Hall", "", head, "", first, ",,,,,,,,", head, *rest, "Total,,,-300,3,6,6,32,15", "Printed today"]
    table = read("\n".join(lines))
    assert (table.rows["row"].to_list(), table.account.title_rows) == ([5, 8, 9], 1)
    assert table.account.set_aside == dict.fromkeys(["repeated headers", "summary rows", "notes without forces"], 1)


@pytest.mark.parametrize(
    ("written", "values"),
    [
        (["1,250", "0,5"], [1.25, 0.5]),
        (["1,250", "0.5"], [1250, 0.5]),
        (["1.250", "2.000,5"], [1250, 2000.5]),
        (["1.250", "0.125"], [1.25, 0.125]),
        (["−1 250,5", " 1,5E+02 "], [-1250.5, 150]),
        (["1'250.5", "+.5"], [1250.5, 0.5]),
    ],
)
def test_the_file_settles_its_decimal_mark(read, written, values):
    assert read(with_moments(*written)).rows["My"].to_list() == [value * 1e6 for value in values]


@pytest.mark.parametrize("written", [["1,250", "3"], ["1.250", "3"], ["1,250", "0.5", "0,5"]])
def test_a_number_with_two_readings_is_refused(read, written):
    with pytest.raises(InputError, match=r":2: My \[kNm\] has two readings"):
        read(with_moments(*written))


@pytest.mark.parametrize("separator", [";", ","])
@pytest.mark.parametrize("cell", ["", " ", "n/a", "#REF!", "nan", "inf", "1e999", "-", "1 2", "1.2.3", "5 kNm"])
def test_an_unreadable_cell_is_named(read, cell, separator):
    with pytest.raises(InputError, match=r"CO1.csv:3: My \[kNm\] is (empty|not a finite number|too large)"):
        read(with_moments("0.5", cell, separator=separator))


def test_a_fault_in_a_workbook_names_its_sheet(read):
    with pytest.raises(InputError, match=r"CO1.xlsx\[Roof\]:3: My"):
        read({"Roof": with_moments("1", "x")})


def test_names_written_once_are_filled_down(read):
    head, first, *rest = GENERIC.splitlines()
    table = read("\n".join([head, first, *(row.replace("B1,ULS 1", ",") for row in rest)]))
    assert table.rows.select("member", "load").unique().rows() == [("B1", "ULS 1")]


@pytest.mark.parametrize(
    ("content", "options", "says"),
    [
        (GENERIC, {"axial": None}, "needs axial"),
        (GENERIC, {"axial": "up"}, "axial cannot be"),
        (files.ROBOT, {}, "Robot are compression-positive"),
        (GENERIC, {"layout": "etab"}, "did you mean etabs"),
        (GENERIC, {"layout": "staad"}, "nearest to the STAAD"),
        (GENERIC, {"sheet": "Roof"}, "no sheet 'Roof'"),
        ({"A": GENERIC, "B": files.ETABS}, {}, "generic and etabs.*layout:"),
        (GENERIC.replace(" [kN]", ""), {}, "no units for 'N'"),
        (GENERIC, {"units": {"force": "N"}}, "is in kN, but units gives"),
        (GENERIC, {"units": {"force": "m"}}, "not a unit of force"),
        (GENERIC.replace("My [kNm]", "My [kN]"), {}, "needs a unit of moment"),
        (GENERIC.replace("My [kNm]", "My [foo]"), {}, "unknown unit"),
        (GENERIC.replace("My [", "M1 ["), {}, "no column for My.*M1"),
        (GENERIC.replace("Mz [", "My ["), {}, "both give My"),
        (GENERIC.replace("member", "bar"), {}, "no column for member"),
        (GENERIC.replace("B1,ULS 1,4", ",ULS 1,4"), {}, ":4: the row has no member"),
        (GENERIC.replace("2.0,", "2,0,"), {}, ":3: the row has more cells"),
        (GENERIC + "B1,ULS 2", {}, r":5: x \[m\] is empty"),
        (GENERIC + "B2,ULS 2,0", {}, r":5: N \[kN\] is empty"),
        (GENERIC.replace("B1,ULS 1,2", '"B1,ULS 1,2'), {}, ":3: the row cannot be split"),
        (GENERIC.replace("\n", "\n,,mm,-\n", 1), {}, "unknown unit 'm or mm'"),
        (HEADER, {}, "no rows of forces"),
        ("", {}, "is empty"),
        ("name,section\nB1,IPE 200", {}, "no header of a force table"),
        ("PK\x03\x04 broken", {}, "not a workbook"),
    ],
)
def test_refusals(read, content, options, says):
    with pytest.raises(InputError, match=says):
        read(content, **options)


def test_units_and_the_axial_sign_may_be_stated(read):
    bare = GENERIC.replace(" [kN]", "").replace(" [kNm]", "").replace(" [m]", "")
    assert stations(read(bare, units={"force": "kN", "length": "m"})) == EXPECTED
    assert read(GENERIC, axial="compression-positive").rows["N"].to_list() == [-100e3] * 3


def test_a_plane_frame_gets_a_notice_and_a_strange_force_a_doubt(read):
    table = read("member,load,x [m],N [kN],Vz [kN],My [kNm],Q [kN]\nB1,U,0,1,2,3,4\nB2,U,0,1,2,3,0")
    assert "no column for Vy, T, Mz" in table.account.notices[0]
    assert table.doubts == {"B1": ["the column 'Q [kN]' looks like a force and was not read"]}


@pytest.mark.parametrize(
    ("limit", "content"),
    [
        ("LARGEST_TEXT", GENERIC),
        ("MOST_ROWS", GENERIC),
        ("LARGEST_WORKBOOK", {"A": GENERIC}),
        ("LARGEST_UNPACKED", {"A": GENERIC}),
    ],
)
def test_limits(read, monkeypatch, limit, content):
    monkeypatch.setattr(text if isinstance(content, str) else workbooks, limit, 2)
    with pytest.raises(InputError, match="the limit of"):
        read(content)


def test_a_stray_cell_in_the_far_corner_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as book:
        book.add_worksheet().write("XFD1048576", 1)
    with pytest.raises(InputError, match="stray cells"):
        read_forces(tmp_path / "far.xlsx")


def test_spellings_of_a_name_do_not_split_a_diagram(read):
    table = read(GENERIC.replace("B1,ULS 1,2", "b1,uls\xa01,2") + "Total,,6,-300,3,6,6,32,15")
    assert table.rows.select("member", "load").rows() == [("B1", "ULS 1")] * 3
    assert set(read(GENERIC + "B1,uls 1,0,0,0,0,0,0,0").rows["load"]) == {"ULS 1", "uls 1"}
