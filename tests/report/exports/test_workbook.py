import csv
import io

import openpyxl
import pytest
from support.invented_projects import member, project

from compliance.files.errors import OutputError
from compliance.report.exports import workbook

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1"]
OTHERS = ["001", "1-2", "1e3", "TRUE", "{=1}", "<r>&</r>", "_x0041_", 'Stütze "λ", 1\n2', "https://example.org"]


def book_of(result):
    return openpyxl.load_workbook(io.BytesIO(workbook.render_workbook(result)))


def records_of(result):
    return list(csv.DictReader(io.StringIO(workbook.render_csv(result).decode("utf-8-sig"), newline="")))


def test_a_workbook_holds_the_whole_result():
    book = book_of(project(member("C1", 0.123456, "incomplete"), not_verified=("B9 has no definition",)))
    rows = {sheet.title: list(sheet.values) for sheet in book}
    outcome = ("C1", "incomplete", 0.123456, "strut.buckling", "Elastic buckling", "Office rule S1 1.5", "ULS 1")
    assert rows["Members"][1:] == rows["Checks"][1:] == [(*outcome, "in/forces.xlsx", "Beams", "7-9, 12")]
    assert rows["Reasons"][1:] == [
        (None, "Not verified", "B9 has no definition"),
        ("C1", "Not verified", "Torsion has no rule"),
        ("C1", "Overrides", "E = 210000 MPa: From a test"),
    ]
    assert ("C1", "Assumptions", "The ends are pinned") in rows["Assumptions"]
    assert ("in/forces.xlsx", "Set aside", "30 rows: a mode shape") in rows["Tables"]
    assert list(book.active.values)[1] == ("Verdict", "incomplete")


def test_names_stay_as_typed_in_a_workbook():
    from python_calamine import CalamineWorkbook

    result = project(*(member(name, 0.5, load=name) for name in FORMULAS + OTHERS))
    rows = CalamineWorkbook.from_filelike(io.BytesIO(workbook.render_workbook(result))).get_sheet_by_name("Members")
    assert [(row[0], row[6]) for row in rows.to_python()[1:]] == [(name, name) for name in FORMULAS + OTHERS]
    cells = [cell for sheet in book_of(result) for row in sheet for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


def test_no_cell_of_a_csv_is_a_formula():
    result = project(*(member(name, 0.5) for name in [*FORMULAS, *OTHERS, "a;=1", "b\ud800\r"]))
    names = [record["Member"] for record in records_of(result) if record["Record"] == "member"]
    assert names == [
        *(f"'{name}" for name in ["=1+1", "+1", "-1", "@SUM(A1)", "\t'=1", " =1"]),
        *OTHERS,
        "a;'=1",
        r"b\ud800\r",
    ]
    assert workbook.render_csv(result).startswith(b"\xef\xbb\xbfRecord,Member,")


def test_a_csv_holds_every_kind_of_record():
    records = records_of(project(member("C1", 0.5, "incomplete")))
    assert {record["Record"] for record in records} == {"member", "check", "reason", "assumption", "table", "project"}
    assert records[1]["Source"] == "in/forces.xlsx, sheet Beams, rows 7-9, 12"


def test_a_failure_never_shows_as_one():
    result = project(member("A", 1.00001), member("B", None), member("C", 1.0))
    assert [row[1:3] for row in book_of(result)["Checks"].values][1:] == [("fail", 1.001), ("fail", None), ("pass", 1)]
    assert [record["Utilisation"] for record in records_of(result)[:3]] == ["1.001", "", "1.0"]


def test_rows_that_a_sheet_cannot_hold_are_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 1)
    with pytest.raises(OutputError, match="Members would have 2 rows"):
        workbook.render_workbook(project(member("A", 0.5), member("B", 0.5)))
