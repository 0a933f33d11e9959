import gzip
import shutil
import tempfile

import pytest
from support.tie_reports import edit_file, replace_in, rewrite, store, write_job, write_report

import compliance
from compliance.files import text_files
from compliance.files.access import accessing
from compliance.files.errors import Refusal
from compliance.record import format as record_format
from compliance.resources import RULES
from compliance.rulebook import disk_cache
from compliance.rulebook.reading import installed
from compliance.verification.running import read_report
from compliance.verification.sealed import Sealed


@pytest.fixture
def report(tmp_path, monkeypatch):
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return write_report(tmp_path)


@pytest.mark.parametrize("start", ["{folder}", "../..", "../../.."])
@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("design.yaml", "members.csv", "{}/job/members.csv"),
        ("design.yaml", "../office/ties.yaml", "{}/office/ties.yaml"),
        ("design.yaml", "members:", "forces: {}/job/members.csv\nmembers:"),
        ("ties.yaml", "parts/strength.yaml", "{}/office/parts/strength.yaml"),
        ("ties.yaml", "bars.yaml", "{}/office/bars.yaml"),
        ("bars.yaml", "bars.csv", "{}/office/bars.csv"),
    ],
)
def test_a_path_that_the_report_names_is_not_read(report, monkeypatch, start, file, old, new):
    rewrite(report, lambda record: edit_file(record, file, old, new.format(start.format(folder=report.parent))))
    opened, load = [], text_files._load
    monkeypatch.setattr(text_files, "_load", lambda path, *rest: opened.append(path.resolve()) or load(path, *rest))
    found = compliance.verify(report)
    assert (found.status, found.verdict) == ("not completed", None)
    assert "is not among the report's files" in found.not_compared[0]
    assert [path for path in opened if not {RULES, report.parent / "scratch"} & set(path.parents)] == [report]
    assert not list((report.parent / "scratch").iterdir())


def test_the_door_itself_is_shut(report):
    with (
        accessing(Sealed(read_report(report).record, report.parent / "scratch")),
        pytest.raises(Refusal, match="among"),
    ):
        text_files.read_text(report.parent / "scratch/../job/design.yaml", 1000)


def test_an_absolute_path_of_the_author_s_leads_to_the_embedded_file(tmp_path):
    replace_in(design := write_job(tmp_path), "../office", str(tmp_path / "office"))
    compliance.write_report(compliance.check(design), report := tmp_path / "r.html")
    replace_in(tmp_path / "office/parts/strength.yaml", "200 MPa", "1 MPa")
    assert compliance.verify(report).holds


def test_a_package_is_embedded_and_an_installed_one_is_not_used(tmp_path, monkeypatch):
    design, package = write_job(tmp_path), tmp_path / "office"
    replace_in(design, "../office/ties.yaml", "package:acme")
    shutil.move(package / "ties.yaml", package / "ruleset.yaml")
    monkeypatch.setattr(installed, "_entry_points", lambda: {"acme": {"acme"}})
    monkeypatch.setattr(installed, "_installed_folder", lambda name: package)
    compliance.write_report(compliance.check(design), report := tmp_path / "r.html")
    replace_in(package / "parts/strength.yaml", "200 MPa", "1 MPa")
    assert compliance.verify(report).holds
    rewrite(report, lambda record: record["packages"].clear())
    assert compliance.verify(report).status == "not completed"


@pytest.mark.parametrize("name", ["../../written.yaml", "{folder}/written.yaml", "shipped:../written.yaml"])
@pytest.mark.parametrize(("part", "key"), [("files", "name"), ("links", "target")])
def test_a_name_cannot_leave_the_scratch_folder(report, command, name, part, key):
    rewrite(report, lambda record: record[part][0].update({key: name.format(folder=report.parent)}))
    done = command("verify", report)
    assert (done.status, "not a name within the record" in done.err) == (2, True)
    assert not list(report.parent.rglob("written.yaml"))


def test_the_cache_of_linked_rules_is_not_written(report, monkeypatch):
    monkeypatch.setenv(disk_cache.VARIABLE, str(cache := report.parent / "cache"))
    monkeypatch.setattr(disk_cache, "_settled", lambda: True)
    monkeypatch.setattr(disk_cache, "_fingerprint", disk_cache._first_fingerprint)
    with accessing(Sealed(read_report(report).record, report.parent / "scratch")):
        disk_cache.remembered("name", lambda: 1)
    assert not cache.exists()
    disk_cache.remembered("name", lambda: 1)
    assert cache.exists()


def test_a_rule_file_cannot_be_passed_off_as_a_table(report):
    rewrite(report, lambda record: [file.update(role="table") for file in record["files"][1:]])
    assert "is a rule file" in compliance.verify(report).edits[0]


def test_options_of_the_wrong_kind_do_not_hold(report):
    rewrite(report, lambda record: record["options"].update(annex=[1], progress="x"))
    assert compliance.verify(report).status == "not completed"


@pytest.mark.parametrize(
    ("packed", "told"),
    [
        (gzip.compress(b" " * 200_000), "unpacks to more than"),
        (gzip.compress(b"[" * 50_000), "damaged"),
        (gzip.compress(b'{"format": 1}')[:-9], "damaged"),
        (gzip.compress(b'{"format": 1}'), "damaged at version"),
        (gzip.compress(b'{"format": 2}'), "has format 2"),
    ],
    ids=["large", "deep", "cut", "empty", "later"],
)
def test_an_unreadable_record_is_refused(report, command, monkeypatch, packed, told):
    monkeypatch.setattr(record_format, "LARGEST_RECORD", 100_000)
    store(report, packed)
    done = command("verify", report)
    assert (done.status, told in done.err) == (2, True)


@pytest.mark.parametrize("content", [b"", b"<html></html>", b"%PDF-1.7 cut short", bytes(range(256))], ids=range(4))
def test_a_file_that_is_no_report_is_refused(tmp_path, command, content):
    (path := tmp_path / "r.html").write_bytes(content)
    done = command("verify", path)
    assert (done.status, done.out, "cannot be verified" in done.err) == (2, "", True)
