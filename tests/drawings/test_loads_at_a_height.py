"""Brackets in the elevation, and diagrams that step or change their sign."""

import itertools
import math

import numpy as np
import pytest

import compliance
from compliance.rulebook.linking.solvers import solvers

L = 10e3
MEMBER = {"length": L, "depth": 240.0}
BEAM = {"length": L, "axis": "y", "M_base": 0.0, "M_top": 0.0, "q": 0.0}
COLUMN = BEAM | {"supports": "pinned", "EI": 1e14, "S_v": math.inf}


def draw(name, **given):
    drawing = solvers()[name]
    return drawing.run(**dict.fromkeys(drawing.inputs) | given)


def paths(figure, style):
    return [np.array(path) for shape in figure.shapes if shape.style == style for path in shape.paths]


def texts(figure):
    return [label.text.replace("\N{MINUS SIGN}", "-") for label in figure.labels]


def heights(figure, number, places):
    """Of one diagram above its axis."""
    axis, *outline, _ = paths(figure, "secondary")[number]
    return np.interp(places, *np.transpose(outline)) - axis[1]


@pytest.mark.parametrize(
    ("supports", "force", "moment", "side"),
    # A compression on the upper side sags the part below it. A cantilever's positive moment hogs.
    [("pinned", 1, 1, 1), ("pinned", 1, -1, -1), ("fixed", -1, 1, -1), ("cantilever", 1, 1, -1)],
)
def test_a_bracket_stands_on_the_side_that_gives_its_moment(supports, force, moment, side):
    loads = {"axial": (force * 880e3,), "axial_at": (7e3,), "moments": (moment * 176e6,), "moments_at": (7e3,)}
    figure = draw("elevation", **MEMBER, **loads, supports=supports)
    shaft, bracket = paths(figure, "action")[0], paths(figure, "solid")[-1]
    assert (side * bracket[:, 1]).min() == 120
    assert (side * shaft[:, 1] > 120).all()
    assert np.sign(shaft[0, 0] - shaft[-1, 0]) == force
    assert texts(figure) == ["880 kN, 176 kNm"]
    assert sorted(each.text for each in figure.dimensions) == ["10000", "3000", "7000"]


def test_a_load_alone_is_on_the_axis_and_a_moment_alone_is_an_arc():
    loads = {"axial": (5e4, 5e4), "axial_at": (7e3, 7e3), "moments": (2e7,), "moments_at": (3e3,)}
    figure = draw("elevation", **MEMBER, **loads)
    arc, shaft = paths(figure, "action")[::2]
    assert texts(figure) == ["20 kNm", "100 kN"]
    assert shaft[-1].tolist() == [7e3, 0]
    # It turns as a sagging moment at the top does.
    assert arc[0, 1] < 0 < arc[-1, 1]
    assert arc[len(arc) // 2, 0] > 3e3


def test_close_brackets_get_a_line_each_and_transverse_loads_stand_clear():
    loads = {"axial": (1e5,) * 3, "moments": (2e7,) * 3} | dict.fromkeys(("axial_at", "moments_at"), (5e3, 5.4e3, 6e3))
    figure = draw("elevation", **MEMBER, **loads, q=5.0)
    levels = sorted(label.at[1] for label in figure.labels)
    assert len(levels) == 4
    assert all(high - low > L / 30 for low, high in itertools.pairwise(levels))


def test_the_diagrams_step_and_give_the_values_on_both_sides():
    loads = {"N": 160e3, "axial": (880e3,), "axial_at": (7e3,), "moments": (176e6,), "moments_at": (7e3,)}
    figure = draw("force_diagrams", **BEAM, **loads, ends="pinned")
    assert set(texts(figure)) == {"N [kN]", "1040", "160", "Vz [kN]", "17.6", "My [kNm]", "123.2", "-52.8"}
    (N_below, N_above), (M_below, M_above) = (heights(figure, each, [6999.99, 7000.01]) for each in (0, 2))
    assert (N_below / N_above, M_below / M_above) == pytest.approx((1040 / 160, -7 / 3), 1e-4)
    assert M_below < 0


@pytest.mark.parametrize(("stated", "ratio", "words"), [(50e3, 0.5, "stated 50 kN"), (80e3, 1, "more than the loads")])
def test_the_real_shear_is_drawn_where_the_loads_explain_the_stated_one(stated, ratio, words):
    figure = draw("force_diagrams", **BEAM | {"q": 10.0}, V_stated=stated)
    near_the_end, further = heights(figure, 0, [1e-3, L / 4])
    assert further / near_the_end == pytest.approx(ratio, 1e-4)
    assert words in figure.caption


def test_double_curvature_is_drawn_on_both_sides_with_the_bow_added():
    figure = draw("second_order_diagrams", **COLUMN | {"M_base": 1e8, "M_top": -1e8}, N=1e6, e_0=20.0)
    # With epsilon = 1, at a quarter of the length: the end moments' share, and that of a parabolic bow.
    quarter = 100 * math.sin(0.25) / math.sin(0.5) + 8 * 20 * (math.cos(0.25) / math.cos(0.5) - 1)
    drawn = heights(figure, 0, [0, L / 4, 3 * L / 4, L])
    assert drawn / drawn[-1] * 100 == pytest.approx([-100, -quarter, quarter, 100], 1e-3)
    assert drawn[0] < 0


def test_the_caption_of_a_cantilever_gives_the_forces_with_the_bow():
    N_cr = math.pi**2 * 1e14 / (2 * L) ** 2
    figure = draw("second_order_diagrams", **COLUMN | {"supports": "cantilever"}, N=N_cr / 2, H_0=4e3, e_top=40.0)
    moment = N_cr * 40 / 1e6
    assert f"the bow in its place gives up to {moment:.4g} kNm and {moment * math.pi / 20:.4g} kN" in figure.caption


def test_a_crane_column_is_drawn_under_the_loads_that_it_is_checked_for():
    lacing = {"pattern": "V", "panel": "1.5 m", "planes": 2, "diagonal": "L 70x70x7", "joints": "welded"}
    load = {"compression": "400 kN", "Hy": "45 kN", "Fx": [{"force": "1600 kN", "at": "7.5 m"}]}
    load["moments_z"] = [{"moment": "480 kNm", "at": "7.5 m"}]
    member = {"name": "C", "material": "S355", "length": "12 m", "chord": "HEB 240", "about_y": "restrained"}
    member |= {"about_z": {"spacing": "600 mm", "supports": "cantilever", "lacing": lacing}, "loads": [load]}
    drawn = {
        text
        for each in compliance.check({"members": [member]}).members[0].calculation().drawings
        for text in texts(each.figure)
    }
    # The base moment and the shear of the shear-flexible column, integrated piece by piece.
    assert {"1600 kN, 480 kNm", "2000", "400", "1280", "91.65"} <= drawn
