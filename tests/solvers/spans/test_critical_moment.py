import numpy as np
import pytest
from scipy.linalg import eigh

from compliance.solvers.spans.critical_moment import load_height_factor, moment_gradient_factor

E, G, I_Z, I_T, L = 210000.0, 81000.0, 6e6, 2e5, 6000.0
Q, F = 8e6 / L**2, 4e6 / L  # each gives 1 kNm at midspan
HEIGHT_UNIT = L * np.sqrt(G * I_T / (E * I_Z))


def uniform_moment(I_w):
    return np.pi / L * np.sqrt(E * I_Z * (G * I_T + np.pi**2 * E * I_w / L**2))


def warping_constant(ratio):
    return ratio * G * I_T * L**2 / E


def factors(I_w, z_g=0.0, M_base=0.0, M_top=0.0, q=0.0, loads=()):
    numbers = {"length": L, "L": L, "M_base": M_base, "M_top": M_top, "q": q, "start": np.nan, "end": np.nan}
    given = {
        name: np.array([each], float) for name, each in {**numbers, "E": E, "G": G, "I_t": I_T, "I_w": I_w}.items()
    }
    given["forces"], given["positions"] = np.array([*loads, (np.nan, np.nan)]).T[:, :, None]
    height = load_height_factor(I_z=np.array([I_Z]), z_g=np.array([z_g]), **given)
    return moment_gradient_factor(**given)["C_1"][0], height["C_z"][0]


def finite_elements(I_w, z_g=0.0, M_base=0.0, M_top=0.0, q=0.0, loads=(), elements=40):
    """Cubic elements for both the deflection and the twist, with the mesh closing in on each point load."""

    def moment(x):
        free = sum(force * np.minimum(x * (L - at), at * (L - x)) / L for force, at in loads)
        return M_base + (M_top - M_base) * x / L + q * x * (L - x) / 2 + free

    nodes = [0, L, *(at for _, at in loads)]
    for x in [*(at + step * L for _, at in loads for step in (-8e-3, -1e-3, 1e-3, 8e-3)), *np.linspace(0, L, elements)]:
        if 0 < x < L and np.abs(np.array(nodes) - x).min() > 5e-4 * L:
            nodes.append(x)
    nodes = np.unique(nodes)
    size = 2 * len(nodes)
    stiffness, geometric = np.zeros((2, 2 * size, 2 * size))
    points, weights = np.polynomial.legendre.leggauss(5)
    s = (points + 1) / 2
    for index, h in enumerate(np.diff(nodes)):
        shape = np.array([1 - 3 * s**2 + 2 * s**3, h * s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, h * s**2 * (s - 1)])
        slope = np.array([6 * s * (s - 1) / h, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / h, 3 * s**2 - 2 * s])
        curve = np.array([(12 * s - 6) / h, 6 * s - 4, (6 - 12 * s) / h, 6 * s - 2]) / h
        dx = weights * h / 2
        v, t = slice(2 * index, 2 * index + 4), slice(size + 2 * index, size + 2 * index + 4)
        stiffness[v, v] += E * I_Z * curve * dx @ curve.T
        stiffness[t, t] += E * I_w * curve * dx @ curve.T + G * I_T * slope * dx @ slope.T
        coupling = curve * moment(nodes[index] + s * h) * dx @ shape.T
        geometric[v, t] += coupling
        geometric[t, v] += coupling.T
        geometric[t, t] += q * z_g * shape * dx @ shape.T
    for force, at in loads:
        twist = size + 2 * np.searchsorted(nodes, at)
        geometric[twist, twist] += force * z_g
    free = np.delete(np.arange(2 * size), [0, size - 2, size, 2 * size - 2])
    largest = eigh(geometric[np.ix_(free, free)], stiffness[np.ix_(free, free)], eigvals_only=True)[-1]
    return np.abs(moment(np.union1d(nodes, np.linspace(0, L, 2001)))).max() / largest


def error(I_w, z_g, loading):
    return np.prod(factors(I_w, z_g, **loading)) * uniform_moment(I_w) / finite_elements(I_w, z_g, **loading) - 1


DIAGRAMS = {
    "double curvature": {"M_base": 1e6, "M_top": -1e6},
    "steep": {"M_base": 1e6, "M_top": -0.75e6},
    "uniform load": {"q": Q},
    "uplift": {"q": -Q, "M_base": 0.3e6},
    "fixed ends": {"q": Q, "M_base": -2e6 / 3, "M_top": -2e6 / 3},
    "hogging throughout": {"q": Q, "M_base": -0.85e6, "M_top": -0.85e6},
    "central load": {"loads": [(F, L / 2)]},
    "fixed, central load": {"loads": [(F, L / 2)], "M_base": -0.5e6, "M_top": -0.5e6},
    "load near a support": {"loads": [(F, 0.04 * L)]},
    "opposite loads": {"loads": [(F, 0.3 * L), (-F, 0.36 * L)]},
    "short overhang": {"M_top": -1e6, "loads": [(1e6 / (0.92 * L), 0.92 * L)]},
    "propped by a load": {"q": Q, "loads": [(-1.25 * F, L / 2)]},
}


@pytest.mark.parametrize("warping", [0, 0.003, 0.021, 1])
@pytest.mark.parametrize("name", DIAGRAMS)
def test_agrees_with_finite_elements(name, warping):
    top = (np.sqrt(warping) + 0.1) * HEIGHT_UNIT
    for z_g in (0, top, -top):
        assert abs(error(warping_constant(warping), z_g, DIAGRAMS[name])) < 0.005


def random_case(random):
    warping = random.choice([0, 1, 1, 1]) * 10 ** random.uniform(-4, 1)
    loads = [(F * random.normal(), L * random.integers(2, 99) / 100) for _ in range(random.choice([0, 1, 2, 5]))]
    ends = random.normal(size=2) * 1e6 * random.choice([0, 1], 2)
    q = Q * random.normal() * (random.choice([0, 1]) if loads else 1)
    z_g = random.choice([-1, 0, 1]) * (np.sqrt(warping) + random.uniform(0, 0.3)) * HEIGHT_UNIT
    return warping_constant(warping), z_g, {"M_base": ends[0], "M_top": ends[1], "q": q, "loads": loads}


def test_random_loads_agree_with_finite_elements():
    random = np.random.default_rng(3)
    assert max(abs(error(*random_case(random))) for _ in range(60)) < 0.005


@pytest.mark.parametrize(("psi", "C_1"), [(1, 1), (0.75, 1.14), (0.5, 1.31), (0.25, 1.52), (0, 1.77), (-0.5, 2.33)])
def test_end_moments_match_the_table_of_sn003(psi, C_1):
    """The published values are for a beam with no warping stiffness."""
    assert factors(0, M_base=1e6, M_top=psi * 1e6)[0] == pytest.approx(C_1, abs=0.011)


@pytest.mark.parametrize(("name", "C_1", "C_2"), [("uniform load", 1.127, 0.454), ("central load", 1.348, 0.630)])
def test_span_loads_match_the_table_of_sn003(name, C_1, C_2):
    assert factors(0, **DIAGRAMS[name])[0] == pytest.approx(C_1, rel=0.002)
    I_w, z_g = 1.26e11, 150
    shift = C_2 * z_g / np.sqrt(I_w / I_Z + L**2 * G * I_T / (np.pi**2 * E * I_Z))
    # The published C_2 of a point load is rounded towards safety.
    tolerance = 0.005 if name == "uniform load" else 0.04
    assert factors(I_w, z_g, **DIAGRAMS[name])[1] == pytest.approx(np.hypot(1, shift) - shift, rel=tolerance)


def test_uplift_on_the_top_flange_is_a_hanging_load():
    assert factors(1e11, 150, q=-Q) == factors(1e11, -150, q=Q)
    assert factors(1e11, 150, q=-Q)[1] > 1


def test_no_moment_is_taken_as_uniform():
    assert factors(1e11, 150) == (1, 1)
