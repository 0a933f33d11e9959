"""Capacities of a made-up rule set, whose answers are known in closed form, and of real members."""

import json
import re
from xml.etree import ElementTree

import pytest

import compliance
from compliance.cli.process import run
from compliance.judging import assessment
from compliance.report.figures.charts import Axis, Chart, Line
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES

RULES = """
ruleset: posts
code: P1
inputs:
  P: {title: Force, unit: kN, per: load, default: 0 kN, at_most: 1e12}
  M: {title: Moment, unit: kNm, per: load, default: 0 kNm, parts: [base, top]}
rules:
  p: {clause: 1, title: Force, formula: "P / 1[kN]"}
  m: {clause: 1, title: Moment, formula: "max(abs(M.base), abs(M.top)) / 1[kNm]"}
  u: {clause: 1, title: Utilisation, cases: [CASES]}
checks:
  post: {clause: 2, title: Post, utilisation: u}
"""
SUM = "{formula: p / 100 + m / 50}"


@pytest.fixture
def post(tmp_path):
    def find(cases, *loads, vary="P", top="1e12"):
        (tmp_path / "posts.yaml").write_text(RULES.replace("CASES", cases).replace("1e12", top))
        design = {"members": [{"name": "A", "code": "P1", "loads": list(loads or [{"P": "10 kN"}])}]}
        return compliance.capacity(design, vary=vary, rules=tmp_path / "posts.yaml").member("A")

    return find


def says(member, text):
    return any(text in remark for remark in member.capacity.remarks)


@pytest.mark.parametrize("stated", ["0.001 kN", "10 kN", "1e7 kN"])
def test_is_rounded_down_whatever_the_design_states(post, stated):
    member = post("{formula: p / 123.49}", {"P": stated})
    assert (member.capacity.value, member.capacity.unit, member.verdict) == (123.4, "kN", "pass")
    assert member.utilisation == pytest.approx(123.4 / 123.49)
    assert member.capacity.limited_by.id == "post"


def test_stops_at_a_jump(post):
    member = post("{when: p <= 70, formula: p / 100}, {formula: p / 50}")
    assert (member.capacity.value, member.utilisation) == (70, pytest.approx(0.7))


def test_stays_below_a_pole(post):
    member = post("{when: p < 200, formula: p / 1000 / (1 - p / 200)}, {formula: infinity}")
    assert member.capacity.value == 166.6


@pytest.mark.parametrize("drop", [120, 100.25])
def test_a_failure_before_a_drop_limits_the_capacity(post, drop):
    member = post(f"{{when: p <= {drop}, formula: p / 100.15}}, {{formula: p / 170}}")
    assert member.capacity.value == 100.1
    assert says(member, "Some higher loads pass")


def test_small_loads_that_fail_leave_no_capacity(post):
    member = post("{formula: 1.5 - p / 100}", {"P": "80 kN"})
    assert (member.capacity.value, member.verdict) == (None, "fail")
    assert says(member, "Some higher loads pass")


def test_an_incomplete_load_is_never_offered(post):
    member = post("{when: p <= 40, formula: p / 100}, {unverified: No rule}")
    assert (member.capacity.value, member.capacity.limited_by) == (40, None)
    assert says(member, "No rule")
    member = post("{unverified: No rule}")
    assert (member.capacity.value, member.verdict) == (None, "incomplete")


def test_stays_within_the_range_of_the_input(post):
    assert post(SUM, top="60").capacity.value == 60


def test_no_limit_is_not_a_capacity(post):
    member = post("{formula: 0.5 + 0 * p}")
    assert (member.capacity.value, member.verdict) == (None, "incomplete")


def test_several_loads_share_one_factor(post):
    member = post(SUM, {"P": "20 kN"}, {"name": "B", "P": "10 kN", "M": "40 kNm"})
    assert (member.capacity.value, member.load) == (40, "B")
    assert says(member, "Held as stated: M")


@pytest.mark.parametrize("vary", ["all", "ALL", ["P", "M"]])
def test_several_keys_give_a_factor(post, vary):
    capacity = post(SUM, {"P": "10 kN", "M": ["5 kNm", "-10 kNm"]}, vary=vary).capacity
    assert (capacity.value, capacity.unit) == (3.333, "")


def test_an_action_that_is_zero_is_added(post):
    capacity = post(SUM, {"P": "33.33 kN"}, vary="M").capacity
    assert (capacity.value, capacity.unit, capacity.stated) == (33.33, "kNm", None)


def test_nothing_to_scale(post):
    member = post(SUM, {"name": "Empty"}, vary="all")
    assert (member.capacity.value, member.verdict) == (None, "incomplete")


def test_an_unknown_key_is_refused(post):
    with pytest.raises(compliance.InputError, match="cannot vary 'N'"):
        post(SUM, vary="N")


def test_members_are_searched_together_and_each_on_its_own_terms():
    def member(name, *loads):
        return {"name": name, "material": "S235", "length": "1 m", "loads": list(loads), "section": "HEB 200"}

    point = {"Fz": [{"force": "10 kN", "at": "0.5 m"}]}
    frame = {"name": "Frame", "material": "S235", "frame": {"height": "6 m"}}
    frame["loads"] = [{"columns": ["100 kN"], "H": "9 kN", "drift": "5 mm"}]
    members = [member("Tie", {"tension": "1 kN"}), member("Strut", {"compression": "1 kN"})]
    members += [member("Mixed", {"compression": "1 kN"}, {"name": "Bare"}), member("Beam", point), frame]
    result = compliance.capacity({"members": members}, vary="tension")
    values = {each.name: each.capacity.value for each in result.members}
    yielding = pytest.approx(7808 * 0.235, abs=1)
    assert values | {"Beam": 0} == {"Tie": yielding, "Strut": None, "Mixed": yielding, "Beam": 0, "Frame": None}
    assert 1500 < values["Beam"] < values["Tie"]
    assert result.verdict == "incomplete"
    # alpha_cr = 9 / V x 6000 / 5 reaches 10.
    assert compliance.capacity({"members": [frame]}, vary="columns").members[0].capacity.value == 1080


def test_command_finds_the_capacity_of_browns_column(tmp_path, capsys):
    text = re.sub(r"(?m)^ *- \{name:.*\n?", "", (EXAMPLES / "laced-column.yaml").read_text(encoding="utf-8"))
    text = text.replace("about_y: {buckling_length: 5 m}", "about_y: restrained")
    design, report = tmp_path / "design.yaml", tmp_path / "report.html"
    design.write_text(text + "      - {name: ULS, compression: 50000 kN}\n", encoding="utf-8")
    assert run(["capacity", str(design), "--vary", "compression", "--format", "json", "--report", str(report)]) == 0
    capacity = json.loads(capsys.readouterr().out)["members"][0]["capacity"]
    assert (capacity["value"], capacity["unit"]) == (pytest.approx(4167, rel=0.002), "kN")
    assert "Utilisation against load" in report.read_text(encoding="utf-8")
    assert run(["capacity", str(design), "--vary", "Mz"]) == 1
    assert "Capacity: none found" in capsys.readouterr().out


def test_report_escapes_a_loads_name(post):
    assert "<i>" not in render_html(compliance.Result((post(SUM, {"name": "<i>", "P": "1 kN"}),)))


def test_chart_cuts_a_line_at_the_frame_and_breaks_it_at_a_gap():
    def outline(*points):
        svg = Chart("<", Axis("x <", 0, 10), Axis("y", -1, 1), [Line(points, "pass")]).svg()
        return ElementTree.fromstring(svg).findall("path")[-1].get("d")

    assert outline((0, -1), (10, 3)) == outline((0, -1), (5, 1))
    assert outline((0, 0), (1, 0), (2, float("inf")), (3, 0), (4, 0)).count("M") == 2
    assert Axis("", -150, 420).ticks() == [-100, 0, 100, 200, 300, 400]


def test_limits_that_only_warn_are_tested_once_and_not_in_the_search(tmp_path, monkeypatch):
    limit = "limits:\n  small: {clause: 3, title: Small, holds: p < 50, warns: true}\n"
    (tmp_path / "posts.yaml").write_text(RULES.replace("CASES", SUM) + limit)
    sizes, broken = [], assessment.limit_outcomes

    def counted(evaluation, limit):
        sizes.append(evaluation.batch.member_count)
        return broken(evaluation, limit)

    monkeypatch.setattr(assessment, "limit_outcomes", counted)
    design = {"members": [{"name": "A", "code": "P1", "loads": [{"P": "10 kN"}]}]}
    member = compliance.capacity(design, vary="P", rules=tmp_path / "posts.yaml").member("A")
    assert (member.capacity.value, len(member.warnings), sizes) == (100, 1, [1])
