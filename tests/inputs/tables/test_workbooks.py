"""Merged cells, broken cells, and sheets that are hidden or nearly fit."""

import zipfile

import openpyxl
import pytest
import python_calamine
import xlwt
from support.office_files import FORCE_HEADER, OVER_4_M, OVER_6_M, check_forces, check_members, force_rows, workbook

import compliance

HEADER = ["name", "length [m]", "about_y.buckling_length [m]", "about_z.buckling_length [m]"]
MEMBERS = [HEADER, ["C1", 4], ["C2", 4]]
FORCES = [FORCE_HEADER, *force_rows()]


def utilisations(result):
    return [member.utilisation for member in result.members]


def ods(path, *rows):
    """Each row is the XML of its cells after the name and the length."""
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    four = '<table:table-cell office:value-type="float" office:value="4"/>'
    lines = ["".join(map(text, HEADER)), *(text(f"C{at}") + four + row for at, row in enumerate(rows, 1))]
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="A">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def xls(path, change):
    sheet = (book := xlwt.Workbook()).add_sheet("A")
    for number, row in enumerate(MEMBERS):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    change(sheet)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("cells", "expected"), [("D2:D3", [OVER_6_M] * 2), ("C2:D2", [OVER_6_M, OVER_4_M]), ("C2:D9", [OVER_6_M] * 2)]
)
def test_a_merged_cell_counts_wherever_it_lies(tmp_path, cells, expected):
    path = workbook(tmp_path / "m.xlsx", {"A": MEMBERS}, lambda pages: pages["A"].merge_range(cells, 6))
    assert utilisations(check_members(path))[:2] == expected


def test_merged_cells_of_the_other_formats(tmp_path):
    spanned = 'office:value-type="float" office:value="6" table:number-rows-spanned="2"'
    rows = f"<table:table-cell/><table:table-cell {spanned}/>", "<table:table-cell/><table:covered-table-cell/>"
    for path in (
        ods(tmp_path / "m.ods", *rows),
        xls(tmp_path / "m.xls", lambda sheet: sheet.write_merge(1, 2, 3, 3, 6)),
    ):
        assert utilisations(check_members(path)) == [OVER_6_M] * 2


def test_a_heading_merged_across_the_table_is_set_aside(tmp_path):
    def headings(pages):
        pages["A"].merge_range("A1:D1", "Hall 2")
        pages["A"].merge_range("A4:D4", "First floor")

    result = check_members(workbook(tmp_path / "m.xlsx", {"A": [[], HEADER, ["C1", 4], [], ["C2", 6]]}, headings))
    assert utilisations(result) == [OVER_4_M, OVER_6_M]
    [account] = result.member_tables
    assert (account.rows_used, account.set_aside, account.title_rows) == (2, {"headings merged across the table": 1}, 1)


def test_a_merged_force_counts_on_each_row(tmp_path):
    rows = [FORCE_HEADER, *([*row[:3], None, *row[4:]] for row in force_rows())]
    path = workbook(tmp_path / "f.xlsx", {"A": rows}, lambda pages: pages["A"].merge_range("D2:D3", -900))
    assert check_forces(path).utilisation == OVER_4_M


@pytest.mark.parametrize(
    ("stored", "says"),
    [("#REF!", "the error #REF!"), ("#N/A", "the error #N/A"), ("", "a formula with no"), (0, "a formula with no")],
)
def test_a_broken_cell_is_named(tmp_path, stored, says):
    def formula(cell):
        return lambda pages: pages["A"].write_formula(cell, "=2*3", None, stored)

    with pytest.raises(compliance.InputError, match=rf"m.xlsx\[A\]:3: the cell D3 holds {says}"):
        check_members(workbook(tmp_path / "m.xlsx", {"A": MEMBERS}, formula("D3")))
    with pytest.raises(compliance.InputError, match=f"the cell A7 holds {says}"):
        check_forces(workbook(tmp_path / "f.xlsx", {"A": FORCES}, formula("A7")))
    with pytest.raises(compliance.InputError, match=f"the cell J1 holds {says}"):
        check_forces(workbook(tmp_path / "f.xlsx", {"A": FORCES}, formula("J1")))


def test_broken_cells_of_other_writers_and_formats(tmp_path):
    book = openpyxl.Workbook()
    for row in [*MEMBERS[:2], ["C2", 4, None, "=2*3"]]:
        book.active.append(row)
    book.save(tmp_path / "m.xlsx")
    error = 'table:formula="of:=1/0" office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p'
    paths = [
        tmp_path / "m.xlsx",
        xls(tmp_path / "m.xls", lambda sheet: sheet.row(2).set_cell_error(3, "#REF!")),
        ods(tmp_path / "error.ods", "", f"<table:table-cell/><table:table-cell {error}></table:table-cell>"),
        ods(tmp_path / "unworked.ods", "", '<table:table-cell/><table:table-cell table:formula="of:=2*3"/>'),
    ]
    for path in paths:
        with pytest.raises(compliance.InputError, match="the cell D3 holds"):
            check_members(path)


def test_stored_values_count_and_a_broken_cell_that_is_not_read_does_no_harm(tmp_path):
    def formulas(pages):
        pages["A"].write_formula("D3", "=2*3", None, 6)
        pages["A"].write_formula("E2", "=1/0", None, "#DIV/0!")
        pages["Sums"].write_formula("A1", "=1/0", None, "#DIV/0!")

    path = workbook(tmp_path / "m.xlsx", {"A": [[*HEADER, "remarks"], *MEMBERS[1:]], "Sums": []}, formulas)
    assert utilisations(check_members(path)) == [OVER_4_M, OVER_6_M]


def test_a_broken_cell_of_a_model_is_named(tmp_path):
    sheets = {"StructuralCurveMember": [["Name", "Cross section", "Length [m]"], ["C1", "S1"]], "Model": []}
    path = workbook(
        tmp_path / "m.xlsx",
        sheets,
        lambda pages: pages["StructuralCurveMember"].write_formula("C2", "=A", None, "#NAME?"),
    )
    with pytest.raises(compliance.InputError, match="the cell C2 holds the error #NAME"):
        check_members(path, length="4 m")


@pytest.mark.parametrize(
    ("first", "header"),
    [
        ("A", ["mark", "length [m]"]),
        ("A", ["Mark", "Size", "Span"]),
        ("A", ["Pos.", "section", "length"]),
        ("Members", ["name", "length [m]"]),
    ],
)
def test_a_sheet_that_seems_to_hold_members_makes_the_result_incomplete(tmp_path, first, header):
    path = workbook(tmp_path / "m.xlsx", {first: [["name", "length [m]"], ["C1", 4]], "Posts": [header, ["P1", 9]]})
    result = check_members(path)
    assert (result.verdict, result.members[0].verdict) == ("incomplete", "pass")
    assert "the sheet Posts seems to hold members" in result.not_verified[0]


@pytest.mark.parametrize(
    "renamed",
    [{"x [m]": "pos [m]"}, {"member": "mark", "load": "case", "x [m]": "at"}, dict.fromkeys(FORCE_HEADER[3:], "?")],
)
def test_a_sheet_that_seems_to_hold_forces_makes_the_result_incomplete(tmp_path, renamed):
    second = [[renamed.get(each, each) for each in FORCE_HEADER], *force_rows(load="V", force=2000)]
    path = workbook(tmp_path / "f.xlsx", {"First": FORCES, "Second": second})
    result = check_forces(path)
    assert (result.verdict, "the sheet Second seems to hold forces" in result.not_verified[0]) == ("incomplete", True)
    assert check_forces(path, sheet="First").verdict == "pass"


@pytest.mark.parametrize(
    "rows", [force_rows(load="V"), [["a,b"], ["C1,V,0,-2000,0,0"]], [["Column", "Combination", "At [m]", "Axial [kN]"]]]
)
def test_forces_under_no_known_header_make_the_result_incomplete(tmp_path, rows):
    assert check_forces(workbook(tmp_path / "f.xlsx", {"First": FORCES, "Second": rows})).verdict == "incomplete"


def test_other_sheets_are_named_and_change_nothing(tmp_path):
    reactions = [["node", "load", "Fx", "Fy", "Fz", "Mx", "My", "Mz"]]
    sheets = {
        "M": [["name", "length [m]"], ["C1", 4]],
        "F": FORCES,
        "Reactions": reactions,
        "Steel": [["section", "kg"]],
    }
    path = workbook(tmp_path / "all.xlsx", sheets, lambda pages: pages["Steel"].hide())
    members, forces = check_members(path), check_forces(path)
    assert (members.verdict, forces.verdict) == ("pass", "pass")
    assert members.member_tables[0].notices == ("Sheets not read for members: F, Reactions, Steel (hidden).",)
    assert forces.tables[0].notices == ("Sheets not read for forces: M, Reactions, Steel (hidden).",)


def test_a_hidden_sheet_is_read_and_named(tmp_path):
    def hide(pages):
        pages["Old"].hide()

    old = [FORCE_HEADER, *force_rows(load="V", force=2000)]
    result = check_forces(workbook(tmp_path / "f.xlsx", {"New": FORCES, "Old": old}, hide))
    assert (result.verdict, "The sheet Old is hidden" in result.tables[0].notices[0]) == ("fail", True)
    with pytest.raises(compliance.InputError, match=r"\[Old \(hidden\)\]:2: two members are named C1"):
        check_members(workbook(tmp_path / "m.xlsx", {"New": MEMBERS, "Old": MEMBERS}, hide))


def test_a_panic_of_a_parser_is_a_refusal_of_its_file(tmp_path, monkeypatch):
    class PanicException(BaseException):
        pass

    class Panicking:
        @staticmethod
        def from_filelike(_):
            raise PanicException("index out of bounds")

    monkeypatch.setattr(python_calamine, "CalamineWorkbook", Panicking)
    for check in (check_members, check_forces):
        with pytest.raises(compliance.InputError, match=r"t.xlsx: the table cannot be read.*index out of bounds"):
            check(workbook(tmp_path / "t.xlsx", {"A": FORCES}))


def test_a_merged_block_that_starts_in_an_empty_row_is_no_heading(tmp_path):
    rows = [HEADER, [], ["C1", 4]]
    path = workbook(tmp_path / "m.xlsx", {"A": rows}, lambda pages: pages["A"].merge_range("C2:D3", 6))
    with pytest.raises(compliance.InputError, match=":2: the row has no name"):
        check_members(path)
