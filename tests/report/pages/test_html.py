import math

import pytest
from support.invented_results import Steps, member_of, strut
from support.report_reading import Page

from compliance.files.errors import InputError
from compliance.report.pages.html import render_html
from compliance.results.result import Result

MARKUP = '<b>{{ 1 }} "</style><img src=x>'


def page_of(*members, **fields):
    return Page(render_html(Result(members, **fields)))


def test_the_first_page_holds_everything_the_verdict_depends_on():
    page = page_of(strut(verdict="incomplete"), project={"name": "Warehouse"}, sources=("/home/me/design.yaml",))
    first = page.text.partition("Drawings")[0]
    for words in (
        "Project Warehouse",
        "Office rule S1:2020",
        "Examplian annex",
        "Input design.yaml",
        "INCOMPLETE This is not a pass",
        "Elastic buckling strut.buckling 1.5 ULS 1 0.648",
        "Torsion has no rule",
        "E = 210000 MPa, in place of the rule’s value. Reason: From a test",
        "The ends are pinned",
        "the limit of 20 mm",
        "The responsible engineer must review it",
    ):
        assert words in first
    assert "width:64.8%" in page.attribute("style")
    assert "PASS" not in page.text


@pytest.mark.parametrize(
    "words",
    [
        "1.4 eq. (1) Title of N_cr Ncr = π2 · E · I (k · L)2 = π2 × 210000 MPa × 125700 mm⁴ (1 × 1500 mm)2 = 115.8 kN",
        "k = 1 table row: ends = “pinned” 1.1",
        "unconfirmed margin = 1 since d ≥ 20 mm, with d = 40 mm",
        "Title of ends ends pinned default",
        "Title of E override E = 210000 MPa Reason: From a test",
        "Examplia NA 1.1 Title of gamma_M from Examplia γM = 2.5",
        "Title of A, A = 1257 mm² for information",
        "From: diameter, d = 40 mm",
        "HOLDS",
        "= 0.6479 ≤ 1 PASS",
    ],
)
def test_the_calculation_shows(words):
    assert words in page_of(strut()).text


def test_a_solver_shows_its_method_once():
    assert page_of(strut()).text.count("Integrated round the outline.") == 1


@pytest.mark.parametrize(("value", "words"), [(1.00001, "1.001 > 1 FAIL"), (math.inf, "∞ > 1 FAIL"), (None, "FAIL")])
def test_a_failure_never_looks_like_a_pass(value, words):
    page = page_of(strut(utilisation=value, verdict="fail"))
    assert words in page.text.partition("Calculation")[2]
    assert not any(sign in page.text for sign in ("1.000", "PASS", "≤ 1"))
    assert "width:100.0%" in page.attribute("style")


def test_a_negative_ratio_is_not_shown_as_within_the_limit():
    assert "≤ 1" not in page_of(strut(utilisation=-0.3, verdict="incomplete")).text


def test_a_broken_limit_and_a_missing_value_are_shown():
    steps = Steps()
    steps.add("n", 2.99999)
    steps.add("panels", False, "", "n >= 3", kind="limit")
    steps.add("M_cr", None, "kNm", kind="unverified", note="No rule covers this")
    text = page_of(member_of(steps, verdict="incomplete")).text
    assert "2.99999 ≥ 3 BROKEN" in text
    assert "not verified Mcr = no value No rule covers this" in text
    assert "No check applied" in text


def test_several_members_have_a_summary_and_links_that_stay_within_each():
    page = page_of(strut("C1"), strut("C2", utilisation=1.2, verdict="fail"))
    summary = page.text.partition("Member C1")[0]
    assert "FAIL Passing: 1. Failing: 1." in summary
    assert "C2 Elastic buckling" in summary
    ids, links = page.attribute("id"), page.attribute("href")
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in links} <= set(ids)
    assert links.count("#m1-N_cr") == links.count("#m2-N_cr") > 0


def test_users_text_stays_text_and_nothing_is_fetched():
    page = page_of(strut(MARKUP, load=MARKUP, text=MARKUP), strut(), project={"name": MARKUP, MARKUP: "x"})
    plain = page_of(strut(), strut(), project={"name": "Warehouse", "client": "x"})
    assert [tag for tag, _ in page.elements] == [tag for tag, _ in plain.elements]
    assert f"Member {MARKUP}" in page.text
    assert not page.attribute("src")


def test_characters_that_reorder_or_cannot_be_encoded_are_spelt_out():
    assert r"Member C\u202e1\ud800" in page_of(strut("C\u202e1\ud800")).text


def test_the_date_can_be_fixed_and_the_same_input_gives_the_same_bytes(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert "Date 2001-09-09" in page_of(strut()).text
    assert render_html(Result((strut(),))) == render_html(Result((strut(),)))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH"):
        page_of(strut())
