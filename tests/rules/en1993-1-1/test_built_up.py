"""Built-up members, against an independent reference and against what must always hold."""

import random

import numpy as np
import pytest
from support.built_up_reference import STEPS, Actions, Plane, acts_as_one, strut

import compliance

# From section tables: A, I_y, I_z, and the imperfection factors about y and z.
CHORDS = {"HEA 220": (6434, 5410e4, 1955e4, 0.34, 0.49), "IPE 240": (3912, 3892e4, 283.6e4, 0.21, 0.34)}
BARS = {"L 90x90x9": 1552, "L 80x80x8": 1227}
SUPPORTS = ["pinned", "cantilever", "propped", "fixed"]
ACROSS = {"y": "z", "z": "y"}
SCALES = {"kN": 1e3, "kNm": 1e6}
BATTENS = {"panel": "1 m", "planes": 2, "depth": "150 mm", "thickness": "10 mm"}
LACING = {"pattern": "V", "panel": "750 mm", "planes": 2, "diagonal": "L 50x50x5", "joints": "welded"}
NOISE = [{}, {"My": "0.001 kNm"}, {"Mz": ["0.001 kNm", "0 kNm"]}, {"Vy": "0.001 kN"}, {"Vz": "0.001 kN"}]
NOISE += [{"T": "0.001 kNm"}, {"qy": "0.0001 kN/m"}, {"qz": "0.0001 kN/m"}]


def run(members):
    return compliance.check({"members": [{"name": f"M{i}", **each} for i, each in enumerate(members)]}).members


def value(result, name):
    found = result.values[name]
    return found.value * SCALES.get(found.unit, 1)


def random_plane(rng, length, chord, axis, n_ch):
    A, I_y, I_z = CHORDS[chord][:3]
    panel, spacing, supports = length / rng.choice([5, 8, 10]), rng.randrange(300, 900), rng.choice(SUPPORTS)
    common = (length, supports, spacing, panel, 2, n_ch, A, I_y if axis == "y" else I_z)
    keys = {"spacing": f"{spacing} mm", "supports": supports}
    web = {"panel": f"{panel} mm", "planes": 2}
    if pattern := rng.choice(["", "", "", "V", "V-posts", "N", "X"]):
        post = {"post": "L 80x80x8"} if pattern in ("N", "V-posts") else {}
        keys["lacing"] = web | post | {"pattern": pattern, "diagonal": "L 90x90x9", "joints": "welded"}
        return Plane(*common, pattern, *BARS.values()), keys
    depth = rng.randrange(150, 300)
    keys["battens"] = web | {"depth": f"{depth} mm", "thickness": "12 mm"}
    return Plane(*common, depth=depth, thickness=12), keys


def random_actions(rng, plane, axis):
    def some(size):
        return rng.choice([0, rng.randint(-size, size)])

    acts = Actions(some(60) * 1e6, some(60) * 1e6, some(5), some(10) * 1e3 * (plane.supports == "cantilever"))
    if force := some(30) * 1e3:
        acts.points = {rng.randrange(1, STEPS): force}
    across = ACROSS[axis]
    return acts, {
        f"M{axis}": [f"{acts.base} Nmm", f"{acts.top} Nmm"],
        f"q{across}": f"{acts.q} kN/m",
        f"H{across}": f"{acts.H} N",
        f"F{across}": [{"force": f"{F} N", "at": f"{at * plane.L / STEPS} mm"} for at, F in acts.points.items()],
    }


def random_member(seed):
    """A design, its axial force, and the reference's plane and actions for each built-up axis."""
    rng = random.Random(seed)
    length, chord, axes = rng.randrange(4, 16) * 1000, rng.choice(list(CHORDS)), rng.choice(["y", "z", "z", "yz"])
    design = {"material": "S235", "length": f"{length} mm", "chord": chord, "method": "exact"}
    design |= {"about_y": "restrained", "about_z": "restrained"}
    load, planes = {}, {}
    for axis in axes:
        plane, design[f"about_{axis}"] = random_plane(rng, length, chord, axis, 2 * len(axes))
        acts, keys = random_actions(rng, plane, axis)
        planes[axis] = (plane, acts)
        load |= keys
    N = round(rng.uniform(-0.3, 0.7) * min(3e6, *(plane.N_cr_v for plane, _ in planes.values())))
    load["compression" if N > 0 else "tension"] = f"{abs(N)} N"
    return design | {"loads": [load]}, N, planes


@pytest.fixture(scope="module")
def sample():
    members = [random_member(seed) for seed in range(80)]
    return [(*member, result) for member, result in zip(members, run([each[0] for each in members]), strict=True)]


def test_random_members_agree_with_the_reference(sample):
    differences = []
    for design, N, planes, result in sample:
        expected, bending = {}, 0
        for axis, (plane, acts) in planes.items():
            M, V = plane.forces(N, acts)
            bending += plane.chord_force(M)
            found = {"S_v": plane.S_v, "EI": plane.EI / 1e9, "M_Ed": max(M), "V_Ed": V} | plane.web_forces(V)
            if N > 0:
                A, _, _, *alphas = CHORDS[design["chord"]]
                found["N_cr_v"] = plane.N_cr_v
                found["chord.N_b_Rd"] = strut(A, plane.I_ch, plane.a, 235, alphas["yz".index(axis)])
            expected |= {f"{axis}.{name}": each for name, each in found.items()}
        expected["N_ch_Ed"] = N / (2 * len(planes)) + np.max(bending)
        for name, each in expected.items():
            ours = value(result, name) if name in result.values else None
            if ours != pytest.approx(each, rel=0.005, abs=100 if name == "N_ch_Ed" else 1):
                differences.append((result.name, [p.supports for p, _ in planes.values()], N, name, ours, each))
    assert differences == []


def member(chord="IPE 240", length="6 m", about_y="restrained", about_z=None, more=None, **load):
    about_z = about_z or {"spacing": "250 mm", "battens": BATTENS}
    design = {"material": "S235", "length": length, "chord": chord, "about_y": about_y, "about_z": about_z}
    return design | {"loads": [load]} | (more or {})


def packed(panel, **load):
    about_z = {"spacing": "60 mm", "packs": {"panel": f"{panel} mm"}}
    return member("L 90x90x9", "3 m", {"buckling_length": "1.5 m"}, about_z, compression="200 kN", **load)


def scaled(load, factor):
    if isinstance(load, dict):
        return {key: each if key == "at" else scaled(each, factor) for key, each in load.items()}
    if isinstance(load, list):
        return [scaled(each, factor) for each in load]
    number, unit = load.split()
    return f"{float(number) * factor:.3f} {unit}"


def test_the_simplified_method_follows_its_equations():
    plane = Plane(6000, "pinned", 250, 1000, 2, 2, 3912, 283.6e4, depth=150, thickness=10)
    M, V = plane.simplified(800e3, Actions(20e6, 20e6))
    [result] = run([member(compression="800 kN", Mz="20 kNm")])
    assert (value(result, "z.M_Ed"), value(result, "z.V_Ed")) == pytest.approx((M, V), rel=0.002)


def test_packs_act_as_one_within_table_6_9():
    panels = [250, 270]  # i_min is 17.6 mm
    found = [result.values["z.solid"].value for result in run([packed(panel) for panel in panels])]
    assert found == [acts_as_one(panel, 17.6, star=False) for panel in panels] == [True, False]


def test_more_load_never_lowers_the_utilisation_and_an_overload_fails(sample):
    for design, N, _, result in sample[:24]:
        factors = (1.3, 5, 1000) if N > 0 else (1000,)
        heavier = run([design | {"loads": scaled(design["loads"], factor)} for factor in factors])
        used = [np.inf if each.utilisation is None else each.utilisation for each in (result, *heavier)]
        assert used == sorted(used), design
        assert heavier[-1].verdict == "fail", design


def test_noise_changes_no_verdict():
    laced = {"spacing": "400 mm", "lacing": LACING}
    designs = [
        packed(250),
        member(compression="800 kN"),
        member("L 90x90x9", about_z=laced, compression="200 kN"),
        member("L 90x90x9", about_y=laced, about_z=laced, compression="400 kN"),
    ]
    for design in designs:
        quiet, *noisy = run([design | {"loads": [design["loads"][0] | noise]} for noise in NOISE])
        for result in (quiet, *noisy):
            assert (result.verdict, result.not_verified) == ("pass", quiet.not_verified)
            assert [each.utilisation for each in result.checks] == pytest.approx(
                [each.utilisation for each in quiet.checks], abs=0.002
            )


def test_bending_or_wider_packs_never_help():
    close, bent, wide = run([packed(250), packed(250, Mz="0.05 kNm"), packed(270)])
    assert min(bent.utilisation, wide.utilisation) >= close.utilisation


def test_a_critical_force_overridden_upwards_gives_no_negative_moment():
    overrides = {"z.N_cr_v": {"value": "1e5 kN", "reason": "Test"}}
    [result] = run([member(length="24 m", more={"overrides": overrides}, compression="600 kN")])
    assert result.verdict == "fail"


def test_a_row_of_columns_needs_a_cantilever():
    with pytest.raises(compliance.InputError, match="columns_in_row is for a cantilever"):
        run([member(about_z={"spacing": "250 mm", "battens": BATTENS, "columns_in_row": 3}, compression="1 kN")])
