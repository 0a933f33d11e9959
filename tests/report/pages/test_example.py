"""The reports of the shipped examples, from the engine's own results."""

import re
from functools import cache

import pytest
from support.report_reading import Page, flatten, value_of

import compliance
from compliance.language.formula import names_in
from compliance.language.units import parse_unit
from compliance.report.explanation import explain
from compliance.report.pages.abridged import abridge
from compliance.report.pages.html import render_html
from compliance.report.typesetting.lines import LineWriter
from compliance.report.typesetting.notation import HtmlNotation, Notation
from compliance.report.typesetting.typeset import Typesetter
from compliance.resources import EXAMPLES

DESIGNS = [(path.stem, None) for path in sorted(EXAMPLES.glob("*.yaml"))] + [("beam-column", "UK")]
every_design = pytest.mark.parametrize(("name", "annex"), DESIGNS)
# A list, a sum over one, or a value at one of several places cannot be worked from the line alone.
NOT_ARITHMETIC = re.compile(r"[\[“∞]|Σ|count|any")


@cache
def result_of(name, annex=None):
    return compliance.check(EXAMPLES / f"{name}.yaml", annex=annex)


def printed(member):
    return abridge(member.calculation(), member.code).calculation


@every_design
def test_every_line_of_numbers_gives_its_result_as_printed(name, annex):
    for member in result_of(name, annex).members:
        lines = map(LineWriter(member, HtmlNotation()).line, (*member.calculation().steps, *printed(member).steps))
        worked = [line for line in lines if len(line.stages) == (2 if line.step.kind == "check" else 3)]
        assert len(worked) > 20
        for line in worked:
            if not NOT_ARITHMETIC.search(numbers := flatten(line.stages[-1].text)):
                expected = line.step.value * parse_unit(line.step.unit).size
                if expected == 0:  # rounded terms do not cancel
                    exact = Typesetter(Notation(), line.step.operands, substitute=True, figures=14)
                    numbers = exact.write(line.step.formula).text
                assert value_of(numbers, {}) == pytest.approx(expected, rel=3e-3, abs=1e-9), line.step.name


@every_design
def test_every_printed_comparison_is_true(name, annex):
    tried = 0
    for step in (step for member in result_of(name, annex).members for step in printed(member).steps):
        joined = step.condition and getattr(step.condition, "operator", "") == "and"
        for fact in step.condition.operands if joined else filter(None, [step.condition]):
            if all(name in step.operands and isinstance(step.operands[name].value, float) for name in names_in(fact)):
                numbers = Typesetter(Notation(), step.operands, substitute=True, figures=14).write(fact).text
                if not NOT_ARITHMETIC.search(numbers) and " of " not in numbers:
                    assert value_of(numbers, {}) is True, step.name
                    tried += 1
    assert tried


@every_design
def test_abridging_keeps_what_a_checker_needs(name, annex):
    for member in result_of(name, annex).members:
        whole, short = member.calculation(), printed(member)
        seen = set()
        for step in short.steps:
            assert all(operand in seen for operand in step.operands.values() if operand.id), step.name
            seen.add(step)
        lines = {(step.name, step.value) for step in short.steps}
        for step in whole.steps:
            if step.kind in ("check", "limit", "input", "override", "unverified") or step.unconfirmed:
                assert (step.name, step.value) in lines
        meanings = {}
        for step in short.steps:
            if step.symbol and step.kind not in ("check", "limit") and step.formula is not None:
                renamed = any(each.symbol == step.symbol for each in step.operands.values())
                assert renamed or meanings.setdefault(step.symbol, step.name) == step.name
        headings = [(part.title, part.load) for part in short.parts]
        assert len(headings) == len(set(headings))


@every_design
def test_every_link_has_one_target(name, annex):
    page = Page(render_html(result_of(name, annex)))
    ids, links = page.attribute("id"), page.attribute("href")
    assert len(ids) == len(set(ids))
    assert len(links) > 50
    assert {link.removeprefix("#") for link in links} <= set(ids)


def test_a_beam_column_reads_from_the_material_to_the_interaction():
    titles = [part.title for part in printed(result_of("beam-column").members[0]).parts]
    starts = ["Material", "Section", "Internal", "Cross-section", "Flexural", "Lateral", "Bending and axial"]
    places = [next(place for place, title in enumerate(titles) if title.startswith(start)) for start in starts]
    assert places == sorted(places)


def test_bookkeeping_is_left_to_explain():
    member = result_of("beam-column").members[0]
    names = [step.name for step in printed(member).steps]
    for name in ("span_load_z", "k_yy", "T_Ed", "sigma_0"):
        assert name not in names
        assert f"{name}: " in explain(member, name)
    assert (names.count("M_y_Rk"), names.count("LT.M_cr")) == (1, 2)


def test_an_action_that_is_neglected_is_shown_with_its_threshold():
    load = {"name": "ULS", "compression": "1000 kN", "My": "100 kNm", "Mz": "0.01 kNm"}
    column = {"name": "C", "material": "S355", "section": "HEB 300", "length": "4 m", "loads": [load]}
    text = Page(render_html(compliance.check({"members": [column]}))).text
    assert "Bending about z counts: no since σz ≤ σ0" in text


def test_every_check_can_be_explained():
    member = result_of("laced-column").members[0]
    assert member.checks
    for check in member.checks:
        assert "≤ 1: PASS" in explain(member, check.id)
