from math import pi

import numpy as np
import pytest

from compliance.drawings.cross_sections import cross_section
from compliance.drawings.elevations import elevation
from compliance.solvers.sections.polygons import area_of
from compliance.solvers.sections.properties import SHAPES, section_properties


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        # Saint-Venant's factors for sides of 2 to 1 are 0.229 and 0.246.
        ((40, 20, 0), {"A": 800, "W_el_y": 16000 / 3, "W_pl_z": 4000, "I_t": 0.229 * 320000, "W_t": 0.246 * 16000}),
        ((20, 20, 10), {"A": 100 * pi, "W_el_y": 250 * pi, "W_pl_z": 4000 / 3, "I_t": 5000 * pi, "W_t": 500 * pi}),
    ],
)
def test_a_bar_has_its_closed_form_properties(size, expected):
    h, b, r = np.array(size, dtype=float)[:, None]
    found = section_properties(np.array([list(SHAPES).index("bar")]), h=h, b=b, r=r)
    assert {name: found[name][0] for name in expected} == pytest.approx(expected, rel=0.005)


def test_a_weld_is_drawn_with_its_zone_cut_at_the_end():
    figure = elevation(1000, depth=100, welds=(10, None), reach=30, seams=(None, 45))
    paths = [path for shape in figure.shapes for path in shape.paths]
    assert ((0, -50), (40, -50), (40, 50), (0, 50)) in paths
    assert ((0, 45), (1000, 45)) in paths


def test_only_a_placed_longitudinal_weld_is_drawn_in_the_section():
    figure = cross_section("RHS", h=100, b=60, t=6, welds_y=(None, 27), welds_z=(None, 10))
    (weld,) = (shape for shape in figure.shapes if shape.style == "action")
    assert np.mean(weld.paths[0], axis=0) == pytest.approx((27, 10))


def test_the_softened_metal_is_drawn_around_its_weld():
    figure = cross_section("RHS", h=100, b=60, t=6, welds_y=(27,), welds_z=(10,), reach=20, edge=60)
    (zone,) = (shape for shape in figure.shapes if shape.style == "secondary" and shape.closed)
    assert area_of([np.array(path) for path in zone.paths]) == pytest.approx(40 * 6)
