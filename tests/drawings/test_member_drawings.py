import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import Polygon

from compliance.rulebook.linking.solvers import solvers

HEA_220 = {"shape": "I", "h": 210.0, "b": 220.0, "t_w": 7.0, "t_f": 11.0, "r": 18.0}
ANGLE = {"shape": "L", "h": 150.0, "b": 90.0, "t": 10.0, "r": 12.0, "r_2": 6.0}
LACED = {"length": 4000.0, "depth": 220.0, "spacing": 800.0, "panel": 1000.0}


def draw(name, **given):
    drawing = solvers()[name]
    return drawing.run(**dict.fromkeys(drawing.inputs) | given)


def paths(figure, style):
    return [path for shape in figure.shapes if shape.style == style for path in shape.paths]


def solids(figure):
    return [Polygon(path) for path in paths(figure, "solid")]


def measured(figure):
    """The dimensions' numbers, each checked against the length of its own line."""
    for dimension in figure.dimensions:
        assert float(dimension.text) == pytest.approx(math.dist(dimension.start, dimension.end))
    return sorted(float(dimension.text) for dimension in figure.dimensions)


def test_a_section_is_drawn_true_about_its_centroid():
    figure = draw("cross_section", **HEA_220, designation="HEA 220")
    (outline,) = solids(figure)
    assert outline.is_valid
    assert outline.area == pytest.approx(6434, abs=0.5)
    assert outline.bounds == pytest.approx((-110, -105, 110, 105))
    assert measured(figure) == [210, 220]
    assert [label.text for label in figure.labels] == ["y", "z"]
    assert "HEA 220, web thickness 7, flange thickness 11, root radius 18." in figure.caption


@pytest.mark.parametrize("chord", [HEA_220, ANGLE])
@pytest.mark.parametrize(
    ("spacings", "centroids"),
    [
        ({"spacing_z": 800.0}, [(-400, 0), (400, 0)]),
        ({"spacing_y": 600.0}, [(0, -300), (0, 300)]),
        ({"spacing_y": 600.0, "spacing_z": 800.0}, [(-400, -300), (-400, 300), (400, -300), (400, 300)]),
    ],
)
def test_spacing_is_between_chord_centroids(chord, spacings, centroids):
    figure = draw("cross_section", **chord, **spacings)
    assert sorted(tuple(np.round(solid.centroid.coords[0], 6)) for solid in solids(figure)) == centroids
    assert measured(figure) == sorted([chord["h"], chord["b"], *spacings.values()])


def test_close_angles_stand_back_to_back():
    left, right = solids(draw("cross_section", **ANGLE, spacing_z=52.0))
    assert left.distance(right) == pytest.approx(52 - 2 * 20.4, abs=0.2)


@pytest.mark.parametrize(("planes", "levels"), [(None, []), (1.0, [0]), (2.0, [-105, 105])])
def test_lacing_planes_join_the_chords(planes, levels):
    lines = paths(draw("cross_section", **HEA_220, spacing_z=800.0, planes_z=planes), "secondary")
    np.testing.assert_allclose(lines, [((-400, z), (400, z)) for z in levels], atol=1e-9)


def test_nothing_is_drawn_without_a_possible_shape_or_a_length():
    assert draw("cross_section", spacing_z=800.0) is None
    assert draw("cross_section", **HEA_220 | {"t_f": 200.0}) is None
    assert draw("elevation", length=math.nan) is None


@pytest.mark.parametrize(
    ("pattern", "slopes", "inner_posts"),
    [("V", [-1.6, 1.6] * 4, 0), ("V-posts", [-0.8, 0.8] * 2, 3), ("N", [-0.8] * 4, 3), ("X", [0.8, -0.8] * 4, 0)],
)
def test_lacing_patterns(pattern, slopes, inner_posts):
    figure = draw("elevation", **LACED, pattern=pattern, axis="z")
    bars = [np.subtract(end, start) for start, end in paths(figure, "secondary")]
    assert [rise / run for run, rise in bars if run] == pytest.approx(slopes)
    assert sum(run == 0 for run, _ in bars) == inner_posts + 2
    assert [chord.bounds for chord in solids(figure)] == [(0, -510, 4000, -290), (0, 290, 4000, 510)]
    assert measured(figure) == [800, 1000, 4000]
    assert f"about z, {pattern} lacing." in figure.caption


@pytest.mark.parametrize(("panel", "is_short"), [(1500.0, True), (1333.0, False), (1334.0, False)])
def test_a_panel_that_does_not_divide_the_length(panel, is_short):
    figure = draw("elevation", **LACED | {"panel": panel}, pattern="N")
    assert sorted({x for bar in paths(figure, "secondary") for x, _ in bar}) == [0, panel, 2 * panel, 4000]
    assert ("short" in figure.caption) == is_short


def test_a_million_panels_are_named_but_not_drawn():
    figure = draw("elevation", **LACED | {"panel": 0.004}, pattern="X")
    assert len(paths(figure, "secondary")) == 2
    assert "too fine to draw" in figure.caption


def test_actions_show_their_size_and_sense():
    figure = draw("elevation", length=6000.0, compression=12.5e6, moment_base=150e6, moment_top=-75e6)
    assert [label.text for label in figure.labels] == ["12500 kN", "150 kNm", "75 kNm"]
    force, base, top = paths(figure, "action")[::2]
    assert force[0][0] > force[-1][0] > 6000
    assert base[0][1] < 0 < base[-1][1]
    assert top[0][1] > 0 > top[-1][1]


def test_absent_and_zero_actions_are_not_drawn():
    figure = draw("elevation", length=6000.0, compression=0.0, moment_base=0.0)
    assert not paths(figure, "action")
    assert not figure.labels


@pytest.mark.parametrize(
    ("size", "area", "sizes", "caption"),
    [
        (
            {"shape": "RHS", "h": 100.0, "b": 200.0, "t": 8.0, "t_w": 8.0, "t_f": 8.0, "r": 12.0, "r_2": 8.0},
            4475,
            [100, 200],
            "RHS section, thickness 8, outer radius 12, inner radius 8.",
        ),
        ({"shape": "CHS", "h": 244.5, "t": 10.0, "r": 122.25}, 7367, [244.5], "CHS section, thickness 10."),
        (
            {"shape": "U", "h": 200.0, "b": 75.0, "t_w": 8.0, "t_f": 10.0, "slope": 0.08},
            2940,
            [75, 200],
            "U section, web thickness 8, flange thickness 10, flange slope 0.08.",
        ),
    ],
)
def test_hollow_sections_and_channels(size, area, sizes, caption):
    figure = draw("cross_section", **size)
    boundary, *holes = paths(figure, "solid")
    assert Polygon(boundary, holes).is_valid
    assert Polygon(boundary, holes).area == pytest.approx(area, abs=0.5)
    assert measured(figure) == sizes
    assert figure.caption == f"{caption} Dimensions in mm."


def test_transverse_loads_and_restraints_stand_where_they_act():
    figure = draw("elevation", length=6000.0, forces=(30e3, -5e3, 20e3), positions=(2e3, 5e3, 2e3), restraints=(3e3,))
    assert [label.text for label in figure.labels] == ["50 kN", "5 kN"]
    down, up = paths(figure, "action")[::2]
    assert (down[0][0], up[0][0]) == (2000, 5000)
    assert down[0][1] > down[-1][1]
    assert up[0][1] < up[-1][1]
    assert measured(figure) == [1000, 1000, 2000, 2000, 6000]
    assert figure.caption.startswith("Crosses mark restraints of both flanges.")


def test_uplift_and_tension_point_away_from_the_member():
    figure = draw("elevation", length=6000.0, q=-12.5, compression=0.0, tension=80e3)
    assert [label.text for label in figure.labels] == ["80 kN", "12.5 kN/m"]
    pull, lift = paths(figure, "action")[:4:2]
    assert pull[-1][0] > pull[0][0] > 6000
    assert lift[-1][1] > lift[0][1]


number = st.none() | st.floats(-1e12, 1e12) | st.sampled_from([math.nan, math.inf, 5e-324])
section_inputs = dict.fromkeys(["spacing_y", "spacing_z", "planes_y", "planes_z"], number)
elevation_inputs = dict.fromkeys(["depth", "spacing", "panel", "compression", "moment_base", "moment_top"], number)
elevation_inputs |= {"tension": number, "q": number}
elevation_inputs |= dict.fromkeys(["forces", "positions", "restraints"], st.lists(st.floats(-1e12, 1e12), max_size=4))
elevation_inputs |= dict.fromkeys(["axial", "moments"], st.lists(st.floats(), max_size=4))
elevation_inputs |= dict.fromkeys(["axial_at", "moments_at"], st.lists(st.floats(0, 1e3), max_size=4))
elevation_inputs |= {"length": st.floats(1e-3, 1e12), "pattern": st.sampled_from([None, "V", "V-posts", "N", "X"])}


@settings(derandomize=True, deadline=None)
@given(st.fixed_dictionaries(section_inputs), st.fixed_dictionaries(elevation_inputs))
def test_any_numbers_give_a_small_finite_figure(section, member):
    for figure in (draw("cross_section", **ANGLE, **section), draw("elevation", **member)):
        points = [point for shape in figure.shapes for path in shape.paths for point in path]
        assert len(points) < 1200
        assert np.isfinite(points).all()


def test_battens_stand_at_the_panel_points_and_within_the_length():
    figure = draw("elevation", **LACED | {"panel": None}, batten_panel=1000.0, batten_depth=200.0)
    plates = [Polygon(path).bounds for path in paths(figure, "secondary")]
    assert plates == [(x, -400, x + 200, 400) for x in (0, 900, 1900, 2900, 3800)]
    assert measured(figure) == [800, 1000, 4000]
    assert figure.caption.startswith("Battens 200 deep.")


@pytest.mark.parametrize(
    ("supports", "pins", "top_held"),
    [("pinned", 2, True), ("cantilever", 0, False), ("propped", 1, True), ("fixed", 0, True)],
)
def test_supports(supports, pins, top_held):
    strokes = paths(draw("elevation", **LACED, supports=supports), "support")
    assert sum(len(path) == 3 for path in strokes) == pins
    assert any(x > 2000 for path in strokes for x, _ in path) == top_held


def test_a_top_force_and_a_top_moment_bend_a_cantilever_the_same_way():
    figure = draw("elevation", length=6000.0, supports="cantilever", top_force=22e3, moment_top=350e6)
    moment, force = paths(figure, "action")[::2]
    assert moment[0][1] > moment[-1][1]
    assert force[0][1] > force[-1][1]
    assert [label.text for label in figure.labels] == ["350 kNm", "22 kN"]


def test_a_pack_fills_the_gap_between_the_backs():
    figure = draw("cross_section", **ANGLE, spacing_z=52.0, packed_z=True)
    (pack,) = map(Polygon, paths(figure, "secondary"))
    left, right = solids(figure)
    assert pack.bounds == pytest.approx((left.bounds[2], left.bounds[1], right.bounds[0], right.bounds[3]))


def test_star_angles_stand_in_opposite_corners():
    low, high = solids(draw("cross_section", **ANGLE, spacing_z=52.0, packed_z=True, star=True))
    assert (*low.bounds[2:], *high.bounds[:2]) == pytest.approx((-5.6, -5.6, 5.6, 5.6), abs=0.1)


def test_four_planes_lie_on_the_faces_of_four_chords():
    lines = paths(draw("cross_section", **HEA_220, spacing_y=1000.0, spacing_z=800.0, planes_z=4.0), "secondary")
    assert [line[0][1] for line in lines] == pytest.approx([-605, -395, 395, 605])


def test_second_order_diagrams_show_the_first_order_moment_dashed():
    column = {"length": 1e4, "EI": 1e14, "S_v": math.inf, "M_base": 0.0, "M_top": 0.0, "q": 0.0, "H": 1e4}
    column |= {"axis": "z", "supports": "cantilever"}
    figure = draw("second_order_diagrams", **column, N=1e6)
    # With epsilon = 1: H L tan(1), H / cos(1) and H L (tan(1) - 1) / N.
    assert [label.text for label in figure.labels] == ["Mz [kNm]", "155.7", "Vy [kN]", "18.51", "w [mm]", "55.74"]
    (dashed,), moment = paths(figure, "dashed"), paths(figure, "secondary")[0]
    assert (moment[1][1] - moment[0][1]) / (dashed[0][1] - moment[0][1]) == pytest.approx(math.tan(1))
    assert not figure.to_scale
    assert draw("second_order_diagrams", **column, N=2.5e6) is None


def test_packed_angles_leave_their_gap_in_the_elevation():
    figure = draw("elevation", length=3000.0, depth=100.0, centroid=28.0, spacing=68.0, pack_panel=600.0)
    assert [chord.bounds for chord in solids(figure)] == [(0, -106, 3000, -6), (0, 6, 3000, 106)]
    assert len(paths(figure, "secondary")) == 6
