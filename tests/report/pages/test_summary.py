from dataclasses import replace

import pytest
from support.invented_projects import ACCOUNT, member, project
from support.report_reading import Page

from compliance.cli.printing.results import print_result
from compliance.files.errors import InputError
from compliance.report.overview import chosen_members, whose
from compliance.report.pages.html import render_html

PASSING = [member(f"P{at}", at / 100) for at in range(40)]
OPEN = member("Open", 0.01, "incomplete", text="Tested on site")


def chosen(members, asked=None):
    return [each.name for each in chosen_members(project(*members), asked)]


def test_by_default_the_failing_the_incomplete_and_the_worst_are_calculated():
    assert chosen(PASSING[:10]) == [f"P{at}" for at in range(10)]
    assert chosen([OPEN, *PASSING, member("F", 1.2)]) == ["Open", *(f"P{at}" for at in range(32, 40)), "F"]
    failing = [member(f"F{at}", 2 + at) for at in range(30)]
    assert chosen([*PASSING, *failing[:15], OPEN]) == [*(f"F{at}" for at in range(15)), "Open"]
    assert chosen([member("Unstable", None), *failing]) == ["Unstable", *(f"F{at}" for at in range(6, 30))]


@pytest.mark.parametrize(("medium", "count"), [("screen", 25), ("paper", 10)])
def test_the_report_states_its_limit(medium, count):
    page = Page(render_html(project(*(member(f"F{at}", 2 + at) for at in range(30))), medium))
    assert [tag for tag, _ in page.elements].count("article") == count
    assert f"follow for {count} of the 30 members: the first in this ranking, and never more than {count}" in page.text


def test_members_are_chosen_by_name():
    assert chosen(PASSING, ["P7", "P3", "P7"]) == ["P3", "P7"]
    assert (len(chosen(PASSING, ["ALL"])), chosen(PASSING, ["none"])) == (40, [])
    assert chosen([member("all", 0.1), OPEN], ["all"]) == ["all"]
    with pytest.raises(InputError, match="no member is named 'opne'; did you mean Open"):
        chosen([OPEN], ["all", "opne"])


def test_a_member_without_its_calculation_keeps_what_its_verdict_depends_on():
    page = Page(render_html(project(*PASSING, OPEN), members=["P3"]))
    summary, _, chapter = page.text.partition("Member P3")
    for words in (
        "Full calculations follow for 1 of the 41 members, as asked",
        "Open Elastic buckling, 1.5 strut.buckling",
        "Not verified: Torsion has no rule Overrides: E = 210000 MPa: Tested on site",
        "ULS 1 in/forces.xlsx, sheet Beams, rows 7-9, 12 0.010 INCOMPLETE",
        "The ends are pinned [all]",
        "the limit of 20 mm [all]",
    ):
        assert words in summary
    assert "load ULS 1 (in/forces.xlsx, sheet Beams, rows 7-9, 12)" in chapter
    assert [tag for tag, _ in page.elements].count("article") == 1
    assert {link.removeprefix("#") for link in page.attribute("href")} <= set(page.attribute("id"))


@pytest.mark.parametrize("medium", ["screen", "paper", "terminal"])
def test_a_lone_passing_member_does_not_hide_the_project_s_reasons_or_its_tables(medium, capsys):
    result = project(PASSING[5], not_verified=("B9 has forces, but no definition",))
    print_result(result)
    printed = " ".join(capsys.readouterr().out.split())
    text = printed if medium == "terminal" else Page(render_html(result, medium)).text.partition("Member P5")[0]
    for words in (
        "INCOMPLETE",
        "B9 has forces, but no definition",
        "Force table in/forces.xlsx Layout Invented layout Signs and axes N is positive in tension M3 is My",
        "Units kN and m Rows used 120 Set aside 30 rows: a mode shape Notice Envelopes are combined",
        "forces.xlsx, sheet Beams, rows 7-9, 12",
    ):
        assert words in text


def test_the_terminal_stays_short_for_a_large_project(capsys):
    members = [replace(OPEN, name=f"M{at}", not_verified=(f"Reason {at}",)) for at in range(1999)]
    print_result(project(*members, member("Last", 1.0004)))
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert len(lines) < 60
    assert "- and 1991 more: see --report or --export" in lines
    first = lines[lines.index("The worst 20 of 2000 members (--report and --export list all)") + 2]
    assert first.startswith("Last ")
    assert first.endswith("1.001 ULS 1 FAIL in/forces.xlsx, sheet Beams, rows 7-9, 12")
    assert lines[-1].endswith("(1 fail, 1999 incomplete)")


def test_the_owners_of_a_remark_are_named_briefly():
    names = [each.name for each in PASSING]
    assert whose(names[2:], PASSING) == "all but P0, P1"
    assert whose(names[:20], PASSING, 2) == "P0, P1 and 18 more"


@pytest.mark.parametrize(("file", "shown"), [("in/f.csv", "in/f.csv"), ("/job/in/f.csv", "f.csv")])
def test_a_report_names_no_folder_outside_the_design_s(file, shown):
    result = replace(project(OPEN), tables=(replace(ACCOUNT, file=file),))
    assert f"Force table {shown} Layout" in Page(render_html(result)).text


def test_office_rules_are_not_called_a_national_annex():
    text = Page(render_html(project(replace(OPEN, layers=("Acme rules",))))).text
    assert text.count("Annex and office rules Acme rules") == 2
    assert "National annex" not in text
