"""What a report says once, and what it must never fold away."""

import re

import yaml
from support.report_reading import Page

import compliance
from compliance.report.pages.abridged import abridge
from compliance.report.pages.html import render_html
from compliance.report.pages.repeats import blocks
from compliance.resources import EXAMPLES


def mast(**diagonal_about_z):
    design = yaml.safe_load((EXAMPLES / "aluminium-mast.yaml").read_text(encoding="utf-8"))
    member = design["members"][0]
    lacing = member["about_z"]["lacing"]
    lacing = lacing | {"diagonal": lacing["diagonal"] | diagonal_about_z}
    member["about_z"] = member["about_z"] | {"lacing": lacing}
    (result,) = compliance.check(design).members
    calculation = abridge(result.calculation(), result.code).calculation
    rows = [row for block in blocks(calculation.parts) for row in block.rows]
    assert {step for row in rows for step in row.steps} == {step for part in calculation.parts for step in part.steps}
    return {step.name: step for row in rows if row.like for step in row.steps}


def test_equal_lacing_is_worked_once_and_checked_twice():
    folded = mast()
    assert {"z.S_v", "z.diagonal.N_b_Rd"} <= folded.keys()
    assert not any(step.kind == "check" for step in folded.values())


def test_lacing_that_differs_is_worked_in_full():
    assert not {"z.S_v", "z.diagonal.N_b_Rd"} & mast(t="2.9 mm").keys()


def test_a_doubt_is_stated_once_with_all_its_rules():
    result = compliance.check(EXAMPLES / "talat.yaml")
    text = Page(render_html(result)).text.partition("Unconfirmed rules")[2].partition("Drawings")[0]
    rules = result.members[0].unconfirmed
    assert len({rule.doubt for rule in rules}) < len(rules)
    for rule in rules:
        assert text.count(rule.doubt) == 1
        assert rule.title[1:] in text


def test_theory_is_cited_without_a_clause():
    text = Page(render_html(compliance.check(EXAMPLES / "balaz-cfs.yaml"))).text
    assert "(Mechanics)" in text
    assert not re.search(r"Mechanics (Stability|Statics)|Geometry \(section\)|: value of ", text)
