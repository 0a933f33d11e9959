"""The summary in a real browser."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright
from support.invented_projects import member, project

from compliance.report.pages.html import render_html

MARKUP = "</script><img src=x>"
WORST_FIRST = ["B3", "B10", "B1", "B2", MARKUP]


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium or Chrome is installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def report(browser, tmp_path):
    members = [member("B1", 0.2, "incomplete"), member("B2", 0.9, load="Wind"), member("B3", None)]
    path = tmp_path / "report.html"
    path.write_text(render_html(project(*members, member("B10", 12.0), member(MARKUP, 0.3))), encoding="utf-8")
    complaints = []

    def open_it(**options):
        page = browser.new_page(**options)
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.goto(path.as_uri())
        return page

    yield open_it
    for context in browser.contexts:
        context.close()
    assert not complaints


def names(page):
    return page.locator("#members tbody tr:visible td:first-child").all_inner_texts()


def test_the_summary_sorts(report):
    page = report()
    assert names(page) == WORST_FIRST
    for heading, order in (
        ("Member", [MARKUP, "B1", "B2", "B3", "B10"]),
        ("Member", ["B10", "B3", "B2", "B1", MARKUP]),
        ("Utilisation", ["B3", "B10", "B2", MARKUP, "B1"]),
        ("Utilisation", ["B1", MARKUP, "B2", "B10", "B3"]),
        ("Verdict", WORST_FIRST),
    ):
        page.get_by_role("button", name=heading).click()
        assert names(page) == order


def test_the_summary_filters_and_links_to_the_calculation(report):
    page = report()
    page.get_by_label("Verdict").select_option(label="Not passing")
    assert names(page) == ["B3", "B10", "B1"]
    page.get_by_label("Text").fill("TORSION")
    page.get_by_label("Text").press("Enter")
    assert (names(page), page.locator("output").inner_text()) == (["B1"], "1 of 5 shown")
    page.get_by_label("Verdict").select_option(label="Passing")
    assert names(page) == []
    page.get_by_label("Text").fill("wind")
    page.get_by_role("link", name="B2", exact=True).click()
    assert page.locator("article:target h1").inner_text() == "Member B2"


def test_without_scripts_every_member_shows_and_no_control_does(report):
    page = report(java_script_enabled=False)
    assert names(page) == WORST_FIRST
    assert page.locator("input:visible, select:visible, button:visible").count() == 0
    assert "Torsion has no rule" in page.locator("#members").inner_text()
