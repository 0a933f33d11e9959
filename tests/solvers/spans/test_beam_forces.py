import numpy as np
import pytest

from compliance.drawings.force_diagrams import force_diagrams
from compliance.solvers.spans.beam_forces import chord_deflection, forces_at, moment_diagram, stations
from compliance.solvers.spans.segments import next_restraint, restrained_segments, spaced_segments

L = 6000.0
NAN = np.nan


def plane(M_base=0, M_top=0, q=0, loads=(), rows=1):
    numbers = {"length": L, "M_base": M_base, "M_top": M_top, "q": q}
    forces, positions = np.array([*loads, (NAN, NAN)]).T[:, :, None].repeat(rows, axis=2)
    return {**{k: np.full(rows, v, float) for k, v in numbers.items()}, "forces": forces, "positions": positions}


def described(start=NAN, end=NAN, V_stated=NAN, **loading):
    found = moment_diagram(np.array([start]), np.array([end]), np.array([V_stated]), **plane(**loading))
    found |= chord_deflection(np.array([start]), np.array([end]), **plane(**loading))
    return {name: values[0] for name, values in found.items()}


def moment(x, M_base=0, M_top=0, q=0, loads=()):
    """From the forces on the part below the cut."""
    reaction = (M_top - M_base + q * L**2 / 2 + sum(force * (L - at) for force, at in loads)) / L
    return M_base + reaction * x - q * x**2 / 2 - sum(force * np.maximum(x - at, 0) for force, at in loads)


def stations_of(about_y, about_z):
    names = ("My_base", "My_top", "qz", "Fz", "Fz_at", "Mz_base", "Mz_top", "qy", "Fy", "Fy_at")
    values = [*list(plane(**about_y).values())[1:], *list(plane(**about_z).values())[1:]]
    x = stations(np.array([L]), **dict(zip(names, values, strict=True)))["x"][:, 0]
    return x[~np.isnan(x)]


def random_loading(random):
    loads = [(random.normal() * 1e4, random.integers(0, 13) * L / 12) for _ in range(random.choice([0, 0, 1, 6]))]
    ends = random.normal(size=2) * 2e7
    return {"M_base": ends[0], "M_top": ends[1], "q": random.normal() * 10 * random.choice([0, 1]), "loads": loads}


@pytest.mark.parametrize(
    ("loading", "expected"),
    [
        ({"q": 10}, {"M_max": 45e6, "M_span": 45e6, "V_max": 30e3, "EI_deflection": 5 * 10 * L**4 / 384}),
        ({"q": 10, "M_base": -45e6}, {"M_max": 45e6, "M_span": 9 / 128 * 10 * L**2, "V_max": 37.5e3}),
        ({"loads": [(-8e3, 3000)]}, {"M_span": -12e6, "central": 1, "EI_deflection": 8e3 * L**3 / 48}),
        ({"loads": [(9e3, 4000), (9e3, 2000)]}, {"M_span": 18e6, "point_loads": 2, "central": 0}),
        ({"loads": [(4e3, 3000), (4e3, 3000), (9e9, 0), (9e9, L)]}, {"M_max": 12e6, "V_max": 4e3, "central": 1}),
        ({"M_base": 6e6, "M_top": 6e6}, {"M_span": 6e6, "V_max": 0, "EI_deflection": 6e6 * L**2 / 8}),
        ({"M_base": 6e6}, {"M_span": 3e6, "V_max": 1e3, "EI_deflection": 6e6 * L**2 / (9 * 3**0.5)}),
        ({"M_base": 6e6, "V_stated": -5e3}, {"V_max": 5e3}),
        ({"loads": [(8e3, 3000)], "start": 3000, "end": L}, {"M_start": 12e6, "M_end": 0, "point_loads": 0}),
        ({"q": 10, "start": 2000, "end": 4000}, {"M_end": 40e6, "EI_deflection": 2000**2 * (5e6 + 25e6 / 48)}),
    ],
)
def test_closed_forms(loading, expected):
    found = described(**loading)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4, abs=1e-6)


def test_random_stretches_match_a_fine_grid():
    random = np.random.default_rng(1)
    for _ in range(200):
        loading, start, end = random_loading(random), 500 * random.integers(0, 5), 500 * random.integers(6, 13)
        x = np.linspace(start, end, (end - start) * 2 + 1)
        moments, found = moment(x, **loading), described(start, end, **loading)
        deflection = moments.cumsum().cumsum() / 4
        deflection -= np.linspace(deflection[0], deflection[-1], len(x))
        assert found["M_max"] == pytest.approx(np.abs(moments).max(), rel=1e-6)
        assert found["V_max"] == pytest.approx(np.abs(np.diff(moments)).max() * 2, rel=2e-3)
        assert found["EI_deflection"] == pytest.approx(np.abs(deflection).max(), rel=5e-3)


def test_shear_at_a_point_load_is_the_greater_side():
    found = forces_at(np.array([0, 4500, 5000.0]), np.array([3e3, NAN, NAN]), **plane(loads=[(8e3, 4500)], rows=3))
    assert found["V"] == pytest.approx([3e3, 6e3, 6e3])
    assert found["M"] == pytest.approx([0, 9e6, 6e6])


def test_few_stations_where_few_are_enough():
    assert stations_of({"M_base": 5, "M_top": 5}, {}).tolist() == [L / 2]
    assert stations_of({}, {"M_base": 5}).tolist() == [0, L]
    assert stations_of({"loads": [(1, 1000)]}, {"loads": [(1, 1000), (1, 200)]}).tolist() == [0, 200, 1000, L]


def test_stations_find_the_largest_combined_moment():
    random, fine = np.random.default_rng(2), np.linspace(0, L, 6001)
    for _ in range(200):
        planes = random_loading(random), random_loading(random)
        found, true = (sum(abs(moment(x, **each)) for each in planes).max() for x in (stations_of(*planes), fine))
        assert found == pytest.approx(true, rel=0.005)


def test_segments_between_restraints_given_in_any_order():
    length, restraints = np.array([L]), np.array([[4500], [L], [1000], [0], [1000], [NAN]])
    found = restrained_segments(length, restraints)
    assert (found["x_start"][:, 0].tolist(), found["longest"][0]) == ([0, 1000, 4500], 3500)
    assert next_restraint(length, restraints, found["x_start"][:, 0])["x_end"].tolist() == [1000, 4500, L]


@pytest.mark.parametrize(
    ("spacing", "loading", "starts"),
    [(2000, {"q": 1}, [0, 2000, 4000]), (2500, {"M_base": 1}, [0, 3500]), (9000, {"q": 1}, [0])],
)
def test_spaced_segments(spacing, loading, starts):
    assert spaced_segments(np.array([spacing], float), **plane(**loading))["x_start"][:, 0].tolist() == starts


def test_a_trial_segment_is_centred_on_the_peak():
    starts = spaced_segments(np.array([2500.0]), **plane(loads=[(1, 2100)]))["x_start"][:, 0].tolist()
    assert {0, 850, 3500} <= set(starts)


def test_diagrams_show_their_extremes_and_the_marked_station():
    figure = force_diagrams("y", length=L, M_base=-45e6, M_top=0, q=10, N=-200e3, marked=1500)
    texts = {label.text.replace("\N{MINUS SIGN}", "-") for label in figure.labels}
    assert {"N [kN]", "-200", "Vz [kN]", "37.5", "-22.5", "My [kNm]", "-45", "25.31"} <= texts
    (mark,) = (shape for shape in figure.shapes if shape.style == "action")
    assert {x for x, _ in mark.paths[0]} == {1500}


def test_no_forces_no_diagram():
    assert force_diagrams("z", length=L, M_base=0, M_top=0, q=0) is None
