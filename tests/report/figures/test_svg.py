import math
import re
from xml.etree import ElementTree

import pytest

from compliance.report.figures.svg import draw
from compliance.results.steps import Dimension, Figure, Label, Shape


def corners(path):
    return [(float(x), float(y)) for x, y in re.findall(r"[ML](\S+) ([-\d.]+)", path.get("d"))]


def rectangle(width, height, **fields):
    return Figure((Shape((((0, 0), (width, 0), (width, height), (0, height)),)),), **fields)


@pytest.mark.parametrize(("width", "height"), [(8, 5), (300, 300), (800, 10_000), (60_000, 900)])
def test_the_stated_scale_is_true_and_the_lettering_keeps_its_size(width, height):
    picture = draw(rectangle(width, height), "Plate")
    svg = ElementTree.fromstring(picture.svg)
    paper_width = float(svg.get("width").removesuffix("pt")) * 25.4 / 72
    mm_per_unit = paper_width / float(svg.get("viewBox").split()[2])
    drawn, real = map(float, picture.scale.split(":"))
    base, _, top, _ = corners(svg[0])
    assert (top[0] - base[0]) * mm_per_unit == pytest.approx(width * drawn / real, rel=1e-3)
    assert (base[1] - top[1]) * mm_per_unit == pytest.approx(height * drawn / real, rel=1e-3)
    assert float(svg.get("font-size")) * mm_per_unit > 2.5
    assert paper_width < 180


@pytest.mark.parametrize(("tier", "side"), [(1, -1), (-2, 1)])
def test_a_dimension_lies_on_its_side_and_within_the_picture(tier, side):
    figure = rectangle(1, 100, dimensions=(Dimension((0, 0), (0, 100), "100", tier),))
    svg = ElementTree.fromstring(draw(figure, "Bar").svg)
    left, _, width, _ = map(float, svg.get("viewBox").split())
    x = corners(svg[1])[0][0]
    assert x * side > 0
    assert left < x < left + width
    assert "rotate(-90)" in svg[2].get("transform")


def test_labels_stay_text():
    svg = ElementTree.fromstring(draw(rectangle(5, 5, labels=(Label((0, 0), "<b>&"),)), '"<').svg)
    assert (svg[1].text, svg.get("aria-label")) == ("<b>&", '"<')


@pytest.mark.parametrize("figure", [Figure(()), rectangle(0, 0), rectangle(math.nan, 1), rectangle(1, math.inf)])
def test_a_figure_without_a_finite_extent_is_not_drawn(figure):
    assert draw(figure, "Nothing") is None


@pytest.mark.parametrize("size", [(6000, 1000), (6000, 3500), (23_000, 12_000)])
def test_a_diagram_fills_the_page_and_states_no_scale(size):
    picture = draw(rectangle(*size, to_scale=False), "Forces")
    assert not picture.scale
    assert 130 < float(ElementTree.fromstring(picture.svg).get("width").removesuffix("pt")) * 25.4 / 72 < 150
