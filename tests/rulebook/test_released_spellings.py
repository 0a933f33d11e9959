"""Paths and keys that released rule files may hold, and that the shipped files no longer use."""

import hashlib
import json

import pytest

import compliance
from compliance.record.format import Record
from compliance.resources import RULES
from compliance.rulebook.reading.paths import former_names
from compliance.verification.changes import changed_rules

POSTS = """\
ruleset: posts
code: P1
inputs:
  P: {title: Force, unit: kN, per: load}
  M: {title: Moment, unit: kNm, per: load}
rules:
  P_Ed: {clause: 1, title: Design force, unit: kN, formula: P, partial: the second check; change P instead}
checks:
  first: {clause: 2, title: First, demand: P_Ed, resistance: "100[kN]"}
  second: {clause: 3, title: Second, utilisation: "P / 100[kN] + M / 10[kNm]"}
envelopes:
  plane: {title: Force and moment, up: {scales: [P], values: [P]}, across: {scales: [M], values: [M]}}
"""


def post(folder, text=POSTS, **keys):
    (folder / "posts.yaml").write_text(text)
    member = {"name": "A", "code": "P1", "loads": [{"P": "20 kN", "M": "3 kNm"}], **keys}
    return compliance.check({"members": [member]}, rules=folder / "posts.yaml").members[0]


def test_partial_is_a_limit_against_an_override(tmp_path):
    assert post(tmp_path).verdict == "pass"
    member = post(tmp_path, overrides={"P_Ed": {"value": "30 kN", "reason": "Test"}})
    assert member.verdict == "incomplete"
    assert "P_Ed must not be overridden: an override does not reach the second check" in member.not_verified[0]


def test_envelopes_are_interaction_curves(tmp_path):
    (curve,) = post(tmp_path).interactions()
    assert (curve.title, curve.points[0][1]) == ("Force and moment", (3, 20))


def test_a_shipped_file_is_included_by_its_released_path(tmp_path):
    released = RULES / "en1993-1-1" / "5.3.2-sway.yaml"
    assert not released.exists()
    use = "uses:\n  lean: {procedure: sway, with: {h: '4[m]', m: 1, N: P}}\n"
    text = POSTS.replace("demand: P_Ed", "demand: lean.H") + f"include: [{json.dumps(str(released))}]\n{use}"
    assert post(tmp_path, text).values["lean.H"].value == pytest.approx(20 / 200)


def test_every_moved_file_has_a_place():
    assert [then for then, now in former_names().items() if not (RULES / now).is_file()] == []


def test_an_old_report_does_not_list_a_file_for_its_move_alone():
    def digest(text):
        return hashlib.sha256(text.encode()).hexdigest()[:20]

    def changes(then, now):
        return list(
            changed_rules(Record.model_construct(shipped_rules=then), Record.model_construct(shipped_rules=now))
        )

    table, catalogue = ((RULES / "sections" / name).read_text("utf-8") for name in ("open/heb.csv", "catalogue.yaml"))
    now = {"sections/open/heb.csv": digest(table), "sections/catalogue.yaml": digest(catalogue)}
    flat = catalogue.replace("file: open/", "file: ").replace("file: hollow/", "file: ")
    assert flat != catalogue
    then = {"sections/heb.csv": digest(table), "sections/catalogue.yaml": digest(flat)}
    assert changes(then, now) == []
    assert changes(then | {"sections/heb.csv": digest("other")}, now) == ["rules/sections/open/heb.csv has changed"]
