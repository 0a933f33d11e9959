import numpy as np
import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre.library import cee_section

import compliance
from compliance.drawings.cross_sections import cross_section
from compliance.rulebook.linking.solvers import solvers

SOLVER = solvers()["section_properties"]
CHORD = {"h": 170, "b": 138, "c": 45, "t": 6, "r": 5}


def properties(size):
    row = size | {"shape": SOLVER.inputs["shape"].choices.index("lipped-C")}
    found = SOLVER.run(**{name: np.array([value], float) for name, value in row.items()})
    return {name: values[0] for name, values in found.items()}


@pytest.mark.parametrize(
    "size", [CHORD, {"h": 200, "b": 70, "c": 20.8, "t": 1.96, "r": 3}, {"h": 100, "b": 120, "c": 26, "t": 2, "r": 10}]
)
def test_properties_match_finite_elements(size):
    h, b, c, t, r = size.values()
    section = Section(cee_section(h, b, c, t, r + t, 16).create_mesh(2 * t**2))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    found = properties(size)
    exact = [section.get_area(), *section.get_c(), *section.get_ic()[:2], min(section.get_z()[2:])]
    assert [found[name] for name in ("A", "c_y", "c_z", "I_y", "I_z", "W_el_z")] == pytest.approx(exact, rel=1e-3)
    thin_walled = [section.get_j(), section.get_gamma(), section.get_c()[0] - section.get_sc()[0]]
    assert [found[name] for name in ("I_t", "I_w", "y_0")] == pytest.approx(thin_walled, rel=0.015)
    assert found["z_0"] == 0


def test_the_chord_of_balaz_et_al_has_its_printed_properties():
    found = properties(CHORD)
    assert [found["A"], found["I_y"], found["I_z"]] == pytest.approx([2990, 1.43e7, 8.09e6], rel=4e-3)


@pytest.mark.parametrize("change", [{"c": 85}, {"c": 10}, {"b": 22}, {"c": np.nan}])
def test_impossible_dimensions_have_no_properties(change):
    assert np.isnan(properties(CHORD | change)["A"])


def test_the_drawing_names_the_lips_and_the_inner_radius():
    caption = cross_section("lipped-C", **CHORD).caption
    assert "inner radius 5" in caption
    assert "lips 45" in caption


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("lipped-C, h: 200 mm, b: 70 mm, t: 2 mm, r: 3 mm", "takes h, b, c, t and the inner radius"),
        ("lipped-C, h: 200 mm, b: 70 mm, c: 20 mm, t: 2 mm", "takes h, b, c, t and the inner radius"),
        ("lipped-C, h: 200 mm, b: 70 mm, c: 100 mm, t: 2 mm, r: 3 mm", "the lips must not meet"),
        ("L, h: 70 mm, b: 70 mm, c: 20 mm, t: 7 mm", "only the shape lipped-C takes c"),
    ],
)
def test_wrong_dimensions_are_input_errors(tmp_path, section, message):
    design = tmp_path / "design.yaml"
    member = f"name: C, material: S355, length: 1 m, section: {{shape: {section}}}"
    design.write_text(f"members:\n  - {{{member}, loads: [{{name: ULS, compression: 5 kN}}]}}\n")
    with pytest.raises(compliance.InputError, match=message):
        compliance.check(design)
