"""Classes and cross-section checks, against an independent reference and against what must always hold."""

import random
from dataclasses import fields, replace
from math import inf, sqrt

import pytest
from support.cross_section_reference import Section

import compliance

STRENGTHS = {"S235": (235, 360), "S355": (355, 490), "S460": (460, 540)}
SCALES = {"kN": 1e3, "kNm": 1e6}
UNITS = {"My": "kNm", "Mz": "kNm", "T": "kNm"}
NOISE = [{"My": [1e3, 0]}, {"Mz": [1e3, -1e3]}, {"Vz": 1}, {"Vy": 1}, {"T": 1e3}, {"compression": 1}, {"tension": 1}]
BY_PROPERTIES = {"A": "5380 mm2", "I_y": "8356 cm4", "I_z": "604 cm4", "W_el_y": "557 cm3", "W_el_z": "80.5 cm3"}
BY_PROPERTIES |= {"I_t": "20.1 cm4", "I_w": "125900 cm6", "y_0": "0 mm", "z_0": "0 mm"}


def written(key, value):
    if isinstance(value, list):
        return [written(key, each) for each in value]
    unit = UNITS.get(key, "kN")
    return f"{value / SCALES[unit]:.6f} {unit}"


def member(section, grade="S355", more=None, **load):
    held = dict.fromkeys(("about_y", "about_z", "lateral_torsional"), "restrained")
    actions = {key: written(key, value) for key, value in load.items() if value}
    return {"material": grade, "section": section, "length": "2 m", **held, "loads": [{"name": "A", **actions}]} | (
        more or {}
    )


def run(members):
    return compliance.check({"members": [{"name": f"M{i}", **each} for i, each in enumerate(members)]}).members


def value(result, name):
    found = result.values[name]
    return found.value * SCALES.get(found.unit, 1)


def used(result, check):
    return next((each.utilisation for each in result.checks if each.id == check), 0)


def random_shape(rng):
    kind = rng.choice(["I", "welded I", "U", "RHS", "box", "CHS"])
    h = rng.randrange(200, 900)
    b = round(h * rng.uniform(0.35, 0.9))
    if kind == "CHS":
        return {"shape": "CHS", "d": h, "t": round(h / rng.uniform(15, 45), 1)}
    if kind == "RHS":
        return {"shape": "RHS", "h": h, "b": b, "t": round(h / rng.uniform(20, 90), 1)}
    plates = {"h": h, "b": b, "t_w": round(h / rng.uniform(20, 140), 1)}
    if kind == "box":
        return {"shape": "RHS", "welded": True, **plates, "t_f": min(40, round(b / rng.uniform(12, 70), 1))}
    plates |= {"t_f": min(40, round(b / rng.uniform(8, 32), 1)), "t_w": min(40, plates["t_w"])}
    if kind == "U":
        return {"shape": "U", **plates, "b": b // 2, "r": 10}
    return {"shape": "I", **plates, **({"welded": True} if kind == "welded I" else {"r": 12})}


@pytest.fixture(scope="module")
def sections():
    rng = random.Random(3)
    shapes = [(random_shape(rng), rng.choice(list(STRENGTHS))) for _ in range(60)]
    inputs = [
        ({key: each if key in ("shape", "welded") else f"{each} mm" for key, each in shape.items()}, grade)
        for shape, grade in shapes
    ]
    # In so soft a steel every plate is of class 1, so the product states each gross property.
    soft = {"metal": "steel", "f_y": "5 MPa"}
    free = {"about_y": {"buckling_length": "1 m"}, "about_z": {"buckling_length": "1 m"}}
    probes = run([member(section, soft, free, compression=1e3, My=1e6, Mz=1e6, T=1e3) for section, _ in inputs])
    names = [each.name for each in fields(Section) if each.name[0] in "AIW"]
    found = []
    for (shape, grade), (section, _), probe in zip(shapes, inputs, probes, strict=True):
        sizes = [
            shape.get(key, shape.get(other)) for key, other in (("h", "d"), ("b", "d"), ("t_w", "t"), ("t_f", "t"))
        ]
        gross = {name: value(probe, f"section.{name}") for name in names}
        reference = Section(shape["shape"], "welded" in shape, *STRENGTHS[grade], *sizes, shape.get("r", 0), **gross)
        found.append((section, grade, reference))
    return found


def under(sections, load_of, repeats=1, more=None):
    """Each section's reference, load and result."""
    rng = random.Random(7)
    cases = [(*each, load) for each in sections for _ in range(repeats) if (load := load_of(each[2], rng))]
    assert cases
    results = run([member(section, grade, more, **load) for section, grade, _, load in cases])
    return [(reference, load, result) for (*_, reference, load), result in zip(cases, results, strict=True)]


def normal_actions(s, rng):
    def share():
        return rng.choice([0, 1, 1]) * rng.uniform(0.08, 0.7) * s.f_y

    load = {rng.choice(["compression", "compression", "tension"]): share() * s.A, "My": share() * s.W_el_y}
    load["Mz"] = rng.choice([0, 1]) * share() * s.W_el_z
    return load if any(load.values()) else None


def forces(load):
    return load.get("compression", 0) - load.get("tension", 0), load["My"], load["Mz"]


def test_class_and_interaction(sections):
    classes = set()
    for s, load, result in under(sections, normal_actions, 8):
        N, M_y, M_z = forces(load)
        found, expected = value(result, "section_class"), s.section_class(N, M_y, M_z)
        classes.add(found)
        if N < 0 and found != expected:
            # The reference does not let tension relieve a web.
            assert found < expected
            continue
        assert found == expected, (s, load)
        if s.form == "U" and found == 4 and (M_z or N > 0):
            continue
        checks = ("tension", "compression", "y.bending", "z.bending", "section_interaction")
        utilisation, reference = max(used(result, each) for each in checks), s.interaction(N, M_y, M_z)
        if found <= 2 and s.form != "U":
            assert (utilisation <= 1) == (reference <= 1), (s, load)
            assert not (M_y and M_z and reference > 1) or utilisation == pytest.approx(reference)
        elif s.form == "CHS" or (s.form == "I" and found == 4 and M_z):
            # The product adds a tube's moments as vectors, and reduces flange tips as in uniform compression.
            assert utilisation == pytest.approx(reference, rel=0.3)
            assert s.form == "CHS" or utilisation >= reference * 0.999
        else:
            assert utilisation == pytest.approx(reference, rel=1e-3), (s, load)
    assert classes == {1, 2, 3, 4}


def test_compression(sections):
    for s, _, result in under(sections, lambda s, _: {"compression": 0.3 * s.A * s.f_y}):
        area = s.A_eff() if s.section_class(1, 0, 0) == 4 else s.A
        assert value(result, "N_c_Rd") == pytest.approx(area * s.f_y), s


def test_tension_with_holes(sections):
    holes = {"holes": {"number": 4, "diameter": "22 mm"}}
    for s, _, result in under(sections, lambda *_: {"tension": 1e5}, more=holes):
        assert value(result, "N_t_Rd") == pytest.approx(s.N_t_Rd(88 * max(s.t_w, s.t_f))), s


@pytest.mark.parametrize("along", "yz")
def test_shear_and_torsion(sections, along):
    def load_of(s, rng):
        return {f"V{along}": 1e5, "T": rng.choice([0, 0.4]) * s.T_Rd() if s.form in ("RHS", "CHS") else 0}

    for s, load, result in under(sections, load_of, 2):
        assert value(result, f"{along}.A_v") == pytest.approx(s.A_v(along)), s
        assert value(result, f"{along}.V_Rd") == pytest.approx(s.V_Rd(along, load["T"])), s
        assert used(result, "torsion") == pytest.approx(load["T"] / s.T_Rd()), s


def test_bending_with_shear(sections):
    def load_of(s, rng):
        if s.form == "I":
            M_Rd = s.W("y", s.section_class(0, 1, 0)) * s.f_y
            return {"My": rng.uniform(0.7, 1) * M_Rd, "Vz": rng.uniform(0.55, 1) * s.V_Rd("z")}
        return None

    for s, load, result in under(sections, load_of, 10):
        utilisation = used(result, "section_interaction")
        if s.V_b_Rd("z") < inf:
            assert utilisation > 1 or s.web_interaction(load["My"], load["Vz"]) <= 1, (s, load)
        elif s.section_class(0, 1, 0) <= 2:
            assert utilisation == pytest.approx(load["My"] / s.M_y_V_Rd(load["Vz"])), (s, load)


def test_torque_lowers_the_yield_strength(sections):
    def load_of(s, rng):
        if s.form in ("RHS", "CHS") and s.section_class(1, 1, 1) <= 2:
            return {
                "compression": 0.3 * s.A * s.f_y,
                "My": rng.uniform(0.2, 0.6) * s.W_pl_y * s.f_y,
                "T": 0.8 * s.T_Rd(),
            }
        return None

    for s, load, result in under(sections, load_of, 3):
        N = load["compression"]
        M_N = replace(s, f_y=s.f_y * sqrt(1 - 0.8**2)).plastic_moments(N)[0]
        assert used(result, "section_interaction") == pytest.approx(max(load["My"] / M_N, 0.5)), (s, load)


def test_noise_changes_no_class_and_no_verdict():
    thin_tube = {"shape": "CHS", "d": "500 mm", "t": "4 mm"}
    kinds = ["IPE 600", "HEA 300", "UPE 300", "L 100x100x10", "RHS 300x100x6 cold-formed", thin_tube, BY_PROPERTIES]
    kinds.append(BY_PROPERTIES | {"class": 3})
    loads = [{"compression": 2e5}, {"tension": 2e5}, {"My": 2e7}, {"Mz": 5e6}, {"Vz": 5e4}]
    cases = [
        (section, load, noise)
        for section in kinds
        for load in loads
        for noise in NOISE
        if not (load.keys() & noise.keys() or {"compression", "tension"} <= {*load, *noise})
    ]
    clean = run([member(section, **load) for section, load, _ in cases])
    noisy = run([member(section, **load, **noise) for section, load, noise in cases])
    changed = [
        (case, after.not_verified)
        for case, before, after in zip(cases, clean, noisy, strict=True)
        if (before.verdict, value(before, "section_class")) != (after.verdict, value(after, "section_class"))
    ]
    assert changed == []


@pytest.mark.parametrize("more", [None, {"holes": {"number": 40, "diameter": "30 mm"}}])
def test_an_overload_fails(sections, more):
    def load_of(s, rng):
        limits = {"My": s.W_pl_y * s.f_y, "Mz": s.W_pl_z * s.f_y, "Vz": s.V_Rd("z"), "Vy": s.V_Rd("y")}
        limits[rng.choice(["compression", "tension"])] = s.A * s.f_y
        if s.form in ("RHS", "CHS"):
            limits["T"] = s.T_Rd()
        load = {key: rng.choice([0, 0.3, 0.9, 1]) * limit for key, limit in limits.items()}
        key = rng.choice(list(limits))
        return load | {key: rng.choice([1.01, 3, 1e4]) * limits[key]}

    assert [(s, load, r.not_verified) for s, load, r in under(sections, load_of, 5, more) if r.verdict != "fail"] == []
