import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from support.tie_reports import edit_file, record_of, replace_in, rewrite, write_job, write_report

import compliance
from compliance.record import origin
from compliance.resources import EXAMPLES

COLUMN = {"name": "C1", "material": "S355", "section": "HEB 300", "length": "4 m"}
FORCES = "member,load,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]\n" + "C1,U,{},-900,0,0,0,0,0\n" * 2


@pytest.fixture
def report(tmp_path):
    return write_report(tmp_path)


def test_a_report_holds_without_its_files_and_warns_of_its_own_rules(report, command):
    for folder in ("job", "office"):
        shutil.rmtree(report.parent / folder)
    done = command("verify", report)
    assert (done.status, done.out.splitlines()[0]) == (0, "The report HOLDS")
    assert "can make anything pass: outside-1/ties.yaml" in done.out.splitlines()[1]
    assert "verdict: PASS" in done.out
    assert "no signature" in done.out
    assert "own rule files were used:</b> ties.yaml" in report.read_text(encoding="utf-8")
    assert "200 MPa" in command("verify", report, "--show", "outside-1/parts/strength.yaml").out


def test_a_failing_design_holds_and_the_record_has_the_bytes_that_were_checked(tmp_path, command):
    replace_in(design := write_job(tmp_path), "123 kN", "300 kN")
    result = compliance.check(design)
    replace_in(design, "300 kN", "100 kN")
    compliance.write_report(result, report := tmp_path / "r.html")
    done = command("verify", report, "--format", "json")
    assert (done.status, json.loads(done.out)["verdict"]) == (0, "fail")
    found = compliance.verify(report, design=design)
    assert "members[T1].loads[ULS].tension: 300 kN in the report, 100 kN in the file" in found.changed_inputs[0]
    assert compliance.MovedResult("member T1", "check pull utilisation", 1.5, 0.5) in found.moved


def test_a_design_that_is_given_is_compared_with_its_files(report):
    replace_in(design := report.parent / "job/design.yaml", "members:", "members:  # a comment")
    assert compliance.verify(report, design=design).holds
    replace_in(report.parent / "office/parts/strength.yaml", "200 MPa", "100 MPa")
    (change,) = compliance.verify(report, design=design).changed_inputs
    assert "strength.yaml is not the file" in change


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("0.615", "0.415", "(Member T1): the text reads"),
        ("</style>", ".banner { display: none }</style>", "the markup or style"),
        ("</body>", "<script>document.title = 1</script></body>", "the markup or style"),
        ("</html>", "</html><p>Approved", "Approved"),
    ],
)
def test_an_edited_page_is_caught(report, command, old, new, told):
    replace_in(report, old, new)
    done = command("verify", report)
    assert done.status == 1
    assert told in done.out


def test_other_line_ends_are_no_edit(report):
    report.write_bytes(report.read_bytes().replace(b"\n", b"\r\n"))
    assert compliance.verify(report).holds


@pytest.mark.parametrize("reseal", [False, True])
def test_an_edited_record_is_caught(report, reseal):
    rewrite(report, lambda record: edit_file(record, "design.yaml", "123 kN", "100 kN"), reseal)
    found = compliance.verify(report)
    assert found.status == "does not hold"
    assert compliance.MovedResult("member T1", "utilisation", 0.615, 0.5) in found.moved
    assert ("The record does not match its fingerprint" in found.edits) != reseal


def test_under_another_version_pages_that_differ_neither_hold_nor_count_as_edited(report, command):
    rewrite(report, lambda record: record.update(version="0.0.1"))
    done = command("verify", report)
    assert done.status == 3
    assert "version 0.0.1 wrote the report" in done.out
    assert "recorded results came out again" in done.out


def test_a_changed_rule_is_named_with_the_results_that_moved(tmp_path):
    design = {"members": [COLUMN | {"loads": [{"compression": "900 kN"}]}]}
    compliance.write_report(compliance.check(design, annex="UK"), report := tmp_path / "r.html", members="none")
    used = record_of(report)["shipped_rules"]
    assert {"annexes/uk.yaml", "sections/open/heb.csv", "en1993-1-1/ruleset.yaml"} <= used.keys()
    assert "annexes/de.yaml" not in used

    def as_under_older_rules(record):
        record["shipped_rules"]["annexes/uk.yaml"] = "0" * 20
        record["results"]["member C1"]["utilisation"] = 0.1

    rewrite(report, as_under_older_rules)
    found = compliance.verify(report)
    assert (found.status, found.changed_rules) == ("does not hold", ("rules/annexes/uk.yaml has changed",))
    assert [(each.subject, each.recorded) for each in found.moved] == [("member C1", 0.1)]


def test_a_large_table_is_supplied_and_a_mapping_leaks_no_path(tmp_path, command):
    (table := tmp_path / "forces.csv").write_text(FORCES.format(0, 4) + (" " * 1000 + "\n") * 1000)
    design = {"members": [COLUMN], "forces": {"file": table, "axial": "tension-positive"}}
    compliance.write_report(compliance.check(design), report := tmp_path / "r.html", members="none")
    assert tmp_path.name not in json.dumps(record_of(report)) + report.read_text(encoding="utf-8")
    done = command("verify", report)
    assert (done.status, "give it with --table" in done.out) == (3, True)
    table = table.rename(tmp_path / "renamed.csv")
    assert command("verify", report, "--table", table).status == 0
    replace_in(table, "-900", "-1800")
    found = compliance.verify(report, tables=table)
    assert "renamed.csv is not the table" in found.changed_inputs[0]
    assert found.moved[0].computed == pytest.approx(2 * found.moved[0].recorded)


@pytest.mark.parametrize("most", [1, 2])
def test_forces_from_python_are_embedded_or_asked_for(tmp_path, monkeypatch, most):
    monkeypatch.setattr(origin, "MOST_EMBEDDED_ROWS", most)
    forces = {"member": ["C1"] * 2, "load": np.array([1, 1]), "x [m]": [0, 4], "N [kN]": np.array([900.0, 900.0])}
    result = compliance.check({"members": [COLUMN]}, forces=forces, axial="compression-positive")
    compliance.write_report(result, report := tmp_path / "r.html", members="none")
    assert compliance.verify(report).status == ("not completed" if most == 1 else "holds")
    assert compliance.verify(report, forces=forces if most == 1 else None).holds


@pytest.mark.parametrize("arguments", [("capacity", "--vary", "compression"), ("compare", "--annex", "DE"), ("size",)])
def test_every_command_s_report_holds(tmp_path, command, arguments):
    command(*arguments, EXAMPLES / "column.yaml", "--report", report := tmp_path / "r.html")
    found = compliance.verify(report)
    assert (found.status, found.command) == ("holds", arguments[0])


def test_a_pdf_holds_until_a_page_is_changed(tmp_path):
    report = write_report(tmp_path, ".pdf")
    (writer := PdfWriter(clone_from=report)).write(report)
    assert compliance.verify(report).holds
    writer.add_annotation(0, FreeText(text="PASS", rect=(50, 700, 200, 750)))
    writer.pages[1].merge_page(PdfWriter(clone_from=report).pages[0])
    writer.write(report)
    first, second = compliance.verify(report).edits
    assert "page 1: an annotation" in first
    assert "page 2: the text reads" in second


def test_a_stored_record_of_format_1_still_runs():
    found = compliance.verify(Path(__file__).with_name("format-1.html"))
    assert (found.verdict, found.moved) == ("pass", ())
    assert {"The record matches its fingerprint", "The 7 recorded results came out again"} <= set(found.compared)


def test_the_bytes_depend_on_neither_the_working_folder_nor_the_hash_seed(tmp_path):
    outputs = []
    for seed, folder in enumerate((EXAMPLES / "project", tmp_path), 1):
        design = "project.yaml" if seed == 1 else EXAMPLES / "project/project.yaml"
        options = ["--format", "json", "--members", "B1", "--report", report := tmp_path / f"{seed}.html"]
        environment = os.environ | {"PYTHONHASHSEED": str(seed), "SOURCE_DATE_EPOCH": "86400"}
        call = [sys.executable, "-m", "compliance", "check", design, *options]
        done = subprocess.run(call, cwd=folder, env=environment, capture_output=True, check=True)
        outputs.append((done.stdout, report.read_bytes()))
    assert outputs[0] == outputs[1]
    assert record_of(report)["date"] == "1970-01-02"
