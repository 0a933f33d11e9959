"""What an annex adds outside `kinds`, and the origin of a stated value."""

import pytest

import compliance
from compliance.files.errors import RuleError

ANNEX = """\
annex: XA
title: Invented
en1993-1-1:
  rules:
    tall: {clause: NA.1, title: Length in metres, formula: "length / 1[m]"}
  checks:
    height: {clause: NA.1, title: Height, demand: tall, resistance: 5}
  limits:
    mild: {clause: NA.2, title: The steel must be mild, holds: "f_y <= 355[MPa]"}
"""
COLUMN = {"name": "C", "material": "S355", "section": "HEB 300", "length": "6 m", "loads": [{"compression": "100 kN"}]}
STOREY = {"columns": ["100 kN"], "H": "5 kN", "drift": "2 mm"}
FRAME = {"name": "F", "material": "S355", "frame": {"height": "6 m"}, "loads": [STOREY]}


def checked(folder, text):
    (folder / "xa.yaml").write_text(text)
    return compliance.check({"members": [COLUMN, FRAME]}, annex="XA", rules=folder / "xa.yaml").members


def test_an_added_check_holds_for_the_kinds_that_have_its_names(tmp_path):
    column, frame = checked(tmp_path, ANNEX)
    assert (column.verdict, column.utilisation) == ("fail", pytest.approx(6 / 5))
    assert frame.verdict == "pass"
    assert sum("is not applied" in text for text in frame.assumptions) == 2
    assert not any("is not applied" in text for text in column.assumptions)


def test_a_name_that_no_kind_has_is_the_only_fault(tmp_path):
    with pytest.raises(RuleError, match="unknown name f_yy") as caught:
        checked(tmp_path, ANNEX.replace("f_y", "f_yy"))
    assert "unknown name length" not in str(caught.value)


def test_an_entry_for_one_kind_must_fit_that_kind(tmp_path):
    head, _, body = ANNEX.partition("en1993-1-1:\n")
    nested = "".join(f"    {line}\n" for line in body.splitlines())
    with pytest.raises(RuleError, match="unknown name length"):
        checked(tmp_path, f"{head}en1993-1-1:\n  kinds:\n    frame:\n{nested}")


def test_a_stated_value_has_the_origin_input():
    stated = COLUMN | {"name": "S", "material": {"grade": "S355", "f_y": "345 MPa"}}
    members = compliance.check({"members": [COLUMN, stated]}).members
    assert [member.values["f_y"].origin for member in members] == ["EN 1993-1-1", "input"]
