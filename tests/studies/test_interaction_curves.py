"""Interaction curves, against rules whose passing region is known in closed form."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

import compliance
from compliance.report.figures.charts import interaction_chart
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES

RULES = """
ruleset: posts
code: P1
inputs:
  P: {title: Force, unit: kN, per: load, default: 0 kN}
  M: {title: Moment, unit: kNm, per: load, default: 0 kNm, parts: [base, top]}
  T: {title: Torque, unit: kNm, per: load, default: 0 kNm}
rules:
  M_max: {clause: 1, title: Largest moment, unit: kNm, formula: "max(abs(M.base), abs(M.top))"}
  p: {clause: 1, title: Force, formula: "P / 100[kN]"}
  m: {clause: 1, title: Moment, formula: "M_max / 50[kNm]"}
  u: {clause: 1, title: Utilisation, cases: [CASES]}
checks:
  post: {clause: 2, title: Post, utilisation: "u + T / 10[kNm]"}
interaction_curves:
  plane: {title: Force and moment, up: {scales: [P], values: [P]}, across: {scales: [M], values: [M_max]}}
"""
SUM = "{formula: p + m}"
LOAD = {"name": "A", "P": "30 kN", "M": ["20 kNm", "-10 kNm"]}


@pytest.fixture
def post(tmp_path):
    def check(cases, *loads, rules=RULES):
        (tmp_path / "posts.yaml").write_text(rules.replace("CASES", cases))
        design = {"members": [{"name": "A", "code": "P1", "loads": list(loads or [LOAD])}]}
        return compliance.check(design, rules=tmp_path / "posts.yaml").members[0]

    return check


def vertices(pieces, scale=(50, 100)):
    return (np.array([point for piece in pieces for point in piece]) / scale).T


def area(polygons):
    corners = [vertices([each]) for each in polygons]
    return sum(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 for x, y in corners)


def test_follows_a_circle_from_within(post):
    (found,) = post("{formula: sqrt(p^2 + m^2)}").interactions()
    radii = np.hypot(*vertices(found.regions[0].edges["fail"]))
    assert 0.998 < radii.min() <= radii.max() <= 1
    assert area(found.regions[0].passing) == pytest.approx(np.pi / 4, rel=0.003)
    assert found.points == (("A", (20, 30)),)


def test_a_jump_shows_as_a_step(post):
    (found,) = post("{when: p < 0.4, formula: m}, {formula: p + 2 * m}").interactions()
    m, p = vertices(found.regions[0].edges["fail"])
    assert p[(m > 0.35) & (m < 0.95)] == pytest.approx(0.393, abs=0.007)
    assert area(found.regions[0].passing) == pytest.approx(0.4 + 0.6 * 0.3 / 2, abs=0.015)


def test_what_is_not_verified_is_never_drawn_as_passing(post):
    (found,) = post("{when: 0.3 < p < 0.5, unverified: No rule}, " + SUM).interactions()
    (region,) = found.regions
    for polygon in region.passing:
        p = vertices([polygon])[1]
        assert p.max() <= 0.3 + 1e-9 or p.min() >= 0.5 - 1e-9
    assert area(region.passing) == pytest.approx(0.5 - 0.2 * 0.6, abs=0.02)
    assert region.edges["incomplete"]
    assert "Not verified" in interaction_chart(found).svg()


def test_other_actions_are_held_and_named(post):
    (found,) = post(SUM, LOAD | {"T": "2 kNm"}).interactions()
    assert vertices(found.regions[0].edges["fail"]).sum(axis=0) == pytest.approx(0.8, abs=0.002)
    assert "Held as stated: T" in found.remarks[0]


def test_marks_only_the_loads_that_lie_in_the_plane(post):
    alike = {"name": "B", "P": "40 kN", "M": ["4 kNm", "-2 kNm"]}
    others = [
        alike,
        {"name": "C", "P": "5 kN"},
        alike | {"name": "D", "M": "4 kNm"},
        alike | {"name": "E", "T": "1 kNm"},
    ]
    (found,) = post(SUM, *others, LOAD).interactions()
    assert dict(found.points) == {"A": (20, 30), "B": pytest.approx((4, 40)), "C": pytest.approx((0, 5))}
    assert found.remarks[-1].endswith(": 2")


@pytest.mark.parametrize("loads", [[{"P": "5 kN"}], [{"M": "5 kNm"}], [{"P": "5 kN"}, {"M": "5 kNm"}]])
def test_no_chart_unless_a_load_has_both_actions(post, loads):
    assert post(SUM, *loads).interactions() == ()


def test_says_so_where_nothing_passes(post):
    page = render_html(compliance.Result((post(SUM, LOAD | {"T": "20 kNm"}),)))
    assert "No curve is drawn" in page


def test_a_load_name_stays_text(post):
    assert "<i>" not in render_html(compliance.Result((post(SUM, LOAD | {"name": "<i>"}),)))


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("scales: [M]", "scales: [N]", "names N, which is not an action"),
        ("scales: [M]", "scales: [P]", "that only this axis scales"),
        ("values: [M_max]", "values: [M_mx]", "names M_mx"),
        ("values: [M_max]", "values: [M_max, P]", "different units"),
        ("title: Force and moment", "title: A, beside: {B: [pots]}", "names pots, which is not a check"),
        ("title: Force and moment,", "", "needs a title"),
    ],
)
def test_a_faulty_curve_is_refused_with_its_line(post, right, wrong, message):
    with pytest.raises(compliance.RuleError, match=rf"posts.yaml:16: .*{message}"):
        post(SUM, rules=RULES.replace(right, wrong))


def test_a_stocky_i_section_has_the_plastic_curve():
    h, b, t_w, t_f, f_y = 300, 300, 16, 20, 235
    section = {"shape": "I", "h": "300 mm", "b": "300 mm", "t_w": "16 mm", "t_f": "20 mm", "r": "0 mm"}
    load = {"compression": "500 kN", "My": "100 kNm"}
    design = {"members": [{"name": "A", "material": "S235", "section": section, "length": "6 m", "loads": [load]}]}
    (found,) = compliance.check(design).members[0].interactions()
    web = (h - 2 * t_f) * t_w
    whole, modulus = web + 2 * b * t_f, b * t_f * (h - t_f) + web * (h - 2 * t_f) / 4
    member, alone = (vertices(each.edges["fail"], (modulus * f_y / 1e6, whole * f_y / 1e3)) for each in found.regions)
    m, n = alone
    assert m == pytest.approx(np.minimum(1, (1 - n) / (1 - 0.5 * web / whole)), abs=0.016)
    assert (m.max(), n.max()) == pytest.approx((1, 1), abs=0.014)
    assert member[1].max() < 0.8


@pytest.mark.parametrize(("name", "point"), [("beam-column", (150, 1400)), ("laced-column", (450, 900))])
def test_the_examples_show_the_chart(name, point):
    result = compliance.check(EXAMPLES / f"{name}.yaml")
    assert result.members[0].interactions()[0].points[0][1] == pytest.approx(point)
    chart = re.search(r'<svg role="img" aria-label="Axial force and bending".*?</svg>', render_html(result))
    assert {"ULS 1", "Member", "Passes"} <= set(ElementTree.fromstring(chart[0]).itertext())
