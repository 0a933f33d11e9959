"""Folders of rules as they lie on an office's disk, and patterns that would never end."""

import os

import pytest
from support.office_files import COLUMN, OVER_4_M

import compliance
from compliance.catalogues.catalogue import load_catalogue
from compliance.files import patterns

DESIGN = {"members": [COLUMN | {"name": "C1", "length": "4 m"}]}
OFFICE = "office: O\ntitle: T\nen1993-1-1:\n  replaces:\n    gamma_M1: {clause: A, source: S, value: 2}\n"
ENDLESS = "(x+)+(x|xx)+(?!x)y$"


def test_a_folder_accounts_for_every_file(tmp_path, command):
    (tmp_path / "Factors.YAML").write_text(OFFICE)
    (tmp_path / "._Factors.yaml").write_bytes(b"\0\5\x16\7")
    (tmp_path / "Factors.yaml.bak").write_text(OFFICE)
    (tmp_path / "old").mkdir()
    result = compliance.check(DESIGN, rules=tmp_path)
    assert result.utilisation / 2 == OVER_4_M
    [notice] = result.to_dict()["files_not_used"]
    assert ": Factors.yaml.bak, old/, since only the YAML files" in notice
    assert (
        "Factors.yaml.bak" in command("check", compliance.resources.EXAMPLES / "column.yaml", "--rules", tmp_path).out
    )


def test_a_rule_file_that_an_editor_renamed_is_refused(tmp_path):
    (tmp_path / "a.yaml").write_text(OFFICE)
    (tmp_path / "office.yaml.txt").write_text(OFFICE)
    with pytest.raises(compliance.InputError, match=r"office.yaml.txt: this looks like a rule file"):
        compliance.check(DESIGN, rules=tmp_path)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_named_pipe_does_not_block(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.yaml")
    for rules in (pipe, tmp_path):
        with pytest.raises(compliance.RuleError, match="is a pipe"):
            compliance.check(DESIGN | {"rules": str(rules)})
    with pytest.raises(compliance.InputError, match="a design is a mapping"):
        compliance.check(pipe)


def test_a_pattern_that_would_never_end_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(patterns, "SECONDS", 0.05)
    (rules := tmp_path / "own.yaml").write_text(
        f"ruleset: own\ncode: Own\ntitle: T\nextends: en1993-1-1\nchosen_by: {{material: '{ENDLESS}'}}\n"
    )
    with pytest.raises(compliance.RuleError, match=r"own.yaml:5: this pattern takes too long"):
        compliance.check({"members": [COLUMN | {"name": "C1", "material": "x" * 70 + "zy"}]}, rules=rules)
    (catalogue := tmp_path / "c.yaml").write_text(
        f"title: T\npatterns:\n- {{match: '(?i){ENDLESS}', designation: X}}\n"
    )
    with pytest.raises(compliance.RuleError, match=r"c.yaml:3: this pattern takes too long"):
        load_catalogue(catalogue).find("x" * 70 + "zy")


def test_a_pattern_that_would_fill_the_memory_is_refused(tmp_path):
    (catalogue := tmp_path / "c.yaml").write_text("title: T\npatterns:\n- {match: '(x{9999}){9999}', designation: X}\n")
    with pytest.raises(compliance.RuleError, match="repeats"):
        load_catalogue(catalogue)


def test_an_annex_that_is_loaded_but_not_chosen_is_named(tmp_path):
    (path := tmp_path / "xa.yaml").write_text(OFFICE.replace("office: O", "annex: XA"))
    assert "state annex: XA" in compliance.check(DESIGN, rules=path).files_not_used[0]
    assert compliance.check(DESIGN, rules=path, annex="XA").files_not_used == ()
