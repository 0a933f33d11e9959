import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from compliance.rulebook.linking.solvers import solvers
from compliance.solvers.sections.polygons import moments, plastic_moduli

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

SOLVER = solvers()["section_properties"]
IPE_330 = {"shape": "I", "h": 330, "b": 160, "t_w": 7.5, "t_f": 11.5, "r": 18}
IPE_500 = {"shape": "I", "h": 500, "b": 200, "t_w": 10.2, "t_f": 16, "r": 21}
HEM_300 = {"shape": "I", "h": 340, "b": 310, "t_w": 21, "t_f": 39, "r": 27}
EQUAL_ANGLE = {"shape": "L", "h": 90, "b": 90, "t": 9, "r": 11, "r_2": 5.5}
UNEQUAL_ANGLE = {"shape": "L", "h": 150, "b": 90, "t": 10, "r": 12, "r_2": 6}
UPE_200 = {"shape": "U", "h": 200, "b": 80, "t_w": 6, "t_f": 11, "r": 13}
UPN_200 = {"shape": "U", "h": 200, "b": 75, "t_w": 8.5, "t_f": 11.5, "r": 11.5, "r_2": 6, "slope": 0.08}
FLAT_RHS = {"shape": "RHS", "h": 100, "b": 200, "t": 8, "r": 20, "r_2": 12}
BOX = {"shape": "RHS", "h": 400, "b": 300, "t_w": 10, "t_f": 20}
TUBE = {"shape": "CHS", "h": 244.5, "t": 10}
SECTIONS = [IPE_330, HEM_300, EQUAL_ANGLE, UNEQUAL_ANGLE]
FURTHER_SECTIONS = [UPE_200, UPN_200, FLAT_RHS, BOX, TUBE]


def solve(rows):
    rows = [row | {"shape": SOLVER.inputs["shape"].choices.index(row["shape"])} for row in rows]
    return SOLVER.run(**{name: np.array([row.get(name, np.nan) for row in rows], float) for name in SOLVER.inputs})


def properties(section):
    return {name: values[0] for name, values in solve([section]).items()}


def meshed(size, arc_points, element_area=0):
    if size["shape"] == "I":
        geometry = library.i_section(size["h"], size["b"], size["t_f"], size["t_w"], size["r"], arc_points)
    elif "slope" in size:
        sizes = [size[name] for name in ("h", "b", "t_f", "t_w", "r", "r_2")]
        geometry = library.tapered_flange_channel(*sizes, math.degrees(math.atan(size["slope"])), arc_points)
    elif size["shape"] == "U":
        geometry = library.channel_section(size["h"], size["b"], size["t_f"], size["t_w"], size["r"], arc_points)
    elif size["shape"] == "CHS":
        geometry = library.circular_hollow_section(size["h"], size["t"], 8 * arc_points)
    elif size is BOX:
        geometry = library.rectangular_section(400, 300) - library.rectangular_section(360, 280).shift_section(10, 20)
    elif size["shape"] == "RHS":
        geometry = library.rectangular_hollow_section(size["h"], size["b"], size["t"], size["r"], arc_points)
    else:
        geometry = library.angle_section(size["h"], size["b"], size["t"], size["r"], size["r_2"], arc_points)
    section = Section(geometry.create_mesh(element_area, coarse=not element_area))
    section.calculate_geometric_properties()
    return section


@pytest.mark.parametrize("size", SECTIONS + FURTHER_SECTIONS)
def test_area_inertia_and_moduli_match_finite_elements(size):
    section = meshed(size, arc_points=64)
    section.calculate_plastic_properties()
    moduli = section.get_z()
    # That library centres a circle on the origin.
    corner = section.geometry.geom.bounds[:2]
    expected = {
        "A": section.get_area(),
        **dict(zip(("c_y", "c_z"), np.subtract(section.get_c(), corner), strict=True)),
        **dict(zip(("I_y", "I_z"), section.get_ic()[:2], strict=True)),
        **dict(zip(("I_u", "I_v"), section.get_ip(), strict=True)),
        **dict(zip(("W_pl_y", "W_pl_z"), section.get_s(), strict=True)),
        "W_el_y": min(moduli[:2]),
        "W_el_z": min(moduli[2:]),
    }
    found = properties(size)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4 if size is TUBE else 1e-4)


@pytest.mark.parametrize("size", FURTHER_SECTIONS)
def test_torsion_of_channels_and_hollow_sections_matches_finite_elements(size):
    section = meshed(size, arc_points=8, element_area=(size.get("t") or size["t_f"]) ** 2 / 3)
    section.calculate_warping_properties()
    found = properties(size)
    assert 0.95 < found["I_t"] / section.get_j() < 1.02
    # Thin-walled theory leaves out the fillets, which draw the shear centre towards the web.
    assert found["y_0"] == pytest.approx(abs(section.get_sc()[0] - section.get_c()[0]), rel=0.04, abs=0.05)
    assert found["z_0"] == 0
    assert found["I_w"] == (pytest.approx(section.get_gamma(), rel=0.03) if size["shape"] == "U" else 0)


@pytest.mark.parametrize("size", SECTIONS)
def test_torsion_matches_finite_elements(size):
    thickness = size.get("t") or size["t_f"]
    section = meshed(size, arc_points=8, element_area=thickness**2 / 3)
    section.calculate_warping_properties()
    found = properties(size)
    assert found["I_t"] == pytest.approx(section.get_j(), rel=0.02)
    offsets = np.abs([*np.subtract(section.get_sc(), section.get_c()), *section.get_sc_p()])
    assert [found[name] for name in ("y_0", "z_0", "u_0", "v_0")] == pytest.approx(offsets, abs=0.2 * thickness)
    assert found["I_w"] == (pytest.approx(section.get_gamma(), rel=0.03) if size["shape"] == "I" else 0)


@pytest.mark.parametrize(
    ("h", "b", "t_w", "t_f", "r"),
    [(200, 100, 6, 6, 30), (200, 100, 24, 8, 10), (100, 100, 80, 5, 0), (200, 20, 8, 40, 4)],
)
def test_odd_proportions_do_not_overstate_the_torsion_constant(h, b, t_w, t_f, r):
    size = {"shape": "I", "h": h, "b": b, "t_w": t_w, "t_f": t_f, "r": r}
    section = meshed(size, arc_points=8, element_area=30)
    section.calculate_warping_properties()
    assert 0 < properties(size)["I_t"] / section.get_j() < 1.02


@pytest.mark.parametrize(("size", "I_t", "I_w"), [(IPE_330, 28.15e4, 199.1e9), (IPE_500, 89.29e4, 1249e9)])
def test_torsion_matches_the_section_tables(size, I_t, I_w):
    found = properties(size)
    assert found["I_t"] == pytest.approx(I_t, rel=4e-3)
    assert found["I_w"] == pytest.approx(I_w, rel=4e-4)


@pytest.mark.parametrize("radius", [{}, {"r": 0}])
def test_a_welded_section_matches_closed_forms(radius):
    found = properties({"shape": "I", "h": 400, "b": 200, "t_w": 8, "t_f": 20, **radius})
    expected = {
        "A": 2 * 200 * 20 + 360 * 8,
        "I_y": (200 * 400**3 - 192 * 360**3) / 12,
        "I_z": (40 * 200**3 + 360 * 8**3) / 12,
        "W_pl_y": 200 * 20 * 380 + 8 * 360**2 / 4,
        "W_pl_z": (40 * 200**2 + 360 * 8**2) / 4,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_fillets_have_their_exact_area():
    expected = 9 * (90 + 90 - 9) + (1 - math.pi / 4) * (11**2 - 2 * 5.5**2)
    assert properties(EQUAL_ANGLE)["A"] == pytest.approx(expected, rel=1e-12)


def test_a_toe_radius_may_exceed_the_thickness():
    expected = 3 * (50 + 50 - 3) + (1 - math.pi / 4) * (7**2 - 2 * 3.5**2)
    found = properties({"shape": "L", "h": 50, "b": 50, "t": 3, "r": 7, "r_2": 3.5})
    assert found["A"] == pytest.approx(expected, rel=1e-3)


def test_symmetry_gives_offsets_of_exactly_zero():
    beam, angle = properties(IPE_330), properties(EQUAL_ANGLE)
    assert [beam["y_0"], beam["z_0"], beam["u_0"], beam["v_0"], angle["v_0"]] == [0] * 5
    assert angle["u_0"] == pytest.approx(math.sqrt(2) * (angle["c_y"] - 9 / 2))


def test_a_hole_is_taken_away():
    box = [np.array([(0, 0), (6, 0), (6, 10), (0, 10)], float), np.array([(1, 1), (1, 9), (5, 9), (5, 1)], float)]
    assert moments(box).I_y == pytest.approx((6 * 10**3 - 4 * 8**3) / 12)
    assert plastic_moduli(box) == pytest.approx(((6 * 10**2 - 4 * 8**2) / 4, (10 * 6**2 - 8 * 4**2) / 4))


def test_the_plastic_axis_may_cross_sloping_edges():
    triangle = [np.array([(0, 0), (6, 0), (3, 10)], float)]
    assert plastic_moduli(triangle)[0] == pytest.approx(6 * 10**2 * (2 - math.sqrt(2)) / 6)


@pytest.mark.parametrize(
    "size",
    [
        *(IPE_330 | fault for fault in ({"t_f": 165}, {"t_w": 160}, {"r": 80}, {"r": -1}, {"t_w": 0}, {"h": math.inf})),
        *(EQUAL_ANGLE | fault for fault in ({"t": 90}, {"t": math.nan}, {"r": 80}, {"r_2": 30}, {"b": -90})),
        *(UPN_200 | fault for fault in ({"slope": 0.4}, {"slope": -0.1}, {"r_2": 12}, {"t_w": 75}, {"t_f": 99})),
        *(FLAT_RHS | fault for fault in ({"t": 50}, {"r": 51}, {"r_2": 43}, {"r": 45, "r_2": 0}, {"t": math.nan})),
        *(TUBE | fault for fault in ({"t": 122.25}, {"t": 0})),
    ],
)
def test_impossible_dimensions_give_nan(size):
    assert np.isnan(list(properties(size).values())).all()


def test_an_absent_shape_gives_nan():
    assert np.isnan(SOLVER.run(shape=np.array([np.nan]))["A"]).all()


def test_a_batch_equals_its_rows():
    rows = [IPE_330, EQUAL_ANGLE, IPE_330 | {"h": 1}, IPE_500, IPE_330, EQUAL_ANGLE]
    batch = solve(rows)
    assert batch.keys() == SOLVER.outputs.keys()
    for number, row in enumerate(rows):
        np.testing.assert_equal({name: values[number] for name, values in batch.items()}, properties(row))
    assert solve([])["A"].shape == (0,)


large, small = st.floats(50, 1000), st.floats(0, 60)
sizes = {"h": large, "b": large, "t_w": small, "t_f": small, "t": small, "r": small, "r_2": small}
sizes["slope"] = st.floats(0, 0.2)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.fixed_dictionaries({"shape": st.sampled_from(SOLVER.inputs["shape"].choices), **sizes}),
    st.dictionaries(st.sampled_from(list(sizes)), st.floats(), max_size=2),
)
def test_any_dimensions_give_a_consistent_section_or_none(size, oddities):
    found = properties(size | oddities)
    if not np.isnan(list(found.values())).all():
        assert np.isfinite(list(found.values())).all()
        assert 0 < found["I_t"] < (found["I_y"] + found["I_z"]) * (1.001 if size["shape"] == "CHS" else 1)
        assert 0 < found["I_v"] <= min(found["I_y"], found["I_z"]) * (1 + 1e-9)
        assert 0 < found["W_el_y"] < found["W_pl_y"]
        assert 0 < found["W_el_z"] < found["W_pl_z"]


@pytest.mark.parametrize("size", [EQUAL_ANGLE, UNEQUAL_ANGLE, UNEQUAL_ANGLE | {"h": 90, "b": 150}])
def test_principal_bending_of_an_angle_matches_finite_elements(size):
    section = meshed(size, arc_points=16, element_area=40)
    section.calculate_warping_properties()
    solver = solvers()["principal_bending"]
    found = {
        name: rows[0] for name, rows in solver.run(**{n: np.array([size[n]], float) for n in solver.inputs}).items()
    }
    moduli = section.get_zp()
    assert [found["W_el_u"], found["W_el_v"]] == pytest.approx([min(moduli[:2]), min(moduli[2:])], rel=1e-3)
    assert math.cos(found["theta"]) == pytest.approx(abs(math.cos(math.radians(section.get_phi()))), rel=1e-3)
    assert found["beta_u"] == pytest.approx(abs(section.get_beta_p()[0]), rel=0.04, abs=0.05)
