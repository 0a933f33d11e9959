"""What must hold for any member, tried on random ones. Where the standard itself has a step, its clause is named."""

import random
from copy import deepcopy
from math import inf

import numpy as np
import pytest
from support.random_members import PLANES, check, flange_restraint, members, position, scaled, supports_of

from compliance.resources import RULES

COUNT = 200
SEED = 0
ANNEXES = sorted(path.stem for path in (RULES / "annexes").glob("*.yaml"))


def used(result):
    return inf if result.verdict == "fail" and result.utilisation is None else result.utilisation or 0


def value(result, name):
    return result.values[name].value if name in result.values else None


def changed(stated, change, seed=0):
    """Each member with its result, and the same after the change, unless that gives False."""
    pick, pairs = random.Random(seed), []
    for member in stated:
        if change(other := deepcopy(member), pick) is not False:
            pairs.append((member, other))
    before, after = (check([pair[side] for pair in pairs]) for side in (0, 1))
    assert len(pairs) >= 20
    return [(*pair, old, new) for pair, old, new in zip(pairs, before, after, strict=True)]


def raised(found, excused=lambda old, new: False, slack=1.005):
    """Past twice the resistance, the interactions of 6.3.3 are outside their range."""
    return [
        (round(used(old), 3), round(used(new), 3), new.governing.id, member, other)
        for member, other, old, new in found
        if used(old) < 2 and used(new) > slack * used(old) and not excused(old, new)
    ]


def rose(old, new, *names):
    return any((value(new, name) or 0) > (value(old, name) or 0) + 1e-6 for name in names)


def by_the_standard(old, new):
    """Where a restraint raises a factor of the standard itself."""
    check, growth = new.governing.id, used(new) / used(old)
    if new.code == "EN 1999-1-1":
        # 6.3.3.5 relieves the stations away from a mode's crest, whose place is known only for one half-wave.
        known = any(value(new, name) is False for name in ("y.half_wave", "z.half_wave", "one_segment"))
        return check.endswith("interaction") and (known or value(new, "can_twist")) and growth < 1.6
    if value(new, "twist_solved") and value(new, "about_z.at") and value(new, "T.N_cr") < value(old, "T.N_cr"):
        return True  # BB.3.3.1: braces that turn out to be on one flange let the column twist about it
    if check == "T.interaction":
        # Table A.1 does not cover twist about a held flange, so its k_zy gives way to 1.
        return growth < 1 / value(new, "k_zy")
    if check == "LT.buckling":
        # Table 6.6: a shorter segment has a more uniform diagram.
        return rose(old, new, "LT.k_c_held") and growth < 1.05
    # Tables A.2 and B.3 take C_m between braced points. In Tables A.1 and B.2, k_ij can grow as a slenderness falls.
    factors = rose(old, new, "k_yy", "k_yz", "k_zy", "k_zz") and (growth < 1.05 or value(new, "interaction") == "A")
    return check.endswith(".interaction") and (factors or rose(old, new, "C_my", "C_mz", "C_mLT"))


def test_smaller_loads_never_raise_the_utilisation():
    def lighten(member, pick):
        member["load"] = scaled(member["load"], pick.choice([0.99, 0.9, 0.5, 0.1]))

    def less_relief(old, new):
        """Table 5.2 takes the class under the design force, and less tension leaves more of the web compressed."""
        return value(old, "N_Ed") < 0 and rose(old, new, "section_class")

    assert raised(changed(members(SEED + 1, COUNT), lighten), less_relief, slack=1) == []


def test_a_shorter_buckling_length_never_raises_the_utilisation():
    def shorten(member, pick):
        about = member.setdefault(axis := pick.choice(["about_y", "about_z"]), {})
        if "chord" in member:
            member["about_y"]["buckling_length"] = 3.0
        elif about:
            return False
        else:
            usual = {"pinned": 1, "cantilever": 2, "propped": 0.7, "fixed": 0.5}[supports_of(member, axis)]
            about["buckling_length"] = pick.choice([0.95, 0.85, 0.7]) * usual * member["length"]
        return None

    assert raised(changed(members(SEED + 2, COUNT), shorten), by_the_standard) == []


def test_a_shorter_member_under_the_same_moments_is_no_worse():
    def shorten(member, _):
        # Shears grow as the member shortens, so only end moments and long members are tried.
        if "chord" in member or member["length"] < 4 or {"qz", "qy", "Fz", "Fy", "Hz", "Hy"} & set(member["load"]):
            return False
        groups = [member, *(each for each in [*member.values(), *member["lateral_torsional"].values()])]
        for group in (each for each in groups if isinstance(each, dict) and each is not member["load"]):
            group |= {"length": group["length"] * 0.8} if "length" in group else {}
            group |= {"at": [x * 0.8 for x in group["at"]]} if "at" in group else {}
        return None

    found = changed(members(SEED + 3, 2 * COUNT), shorten)
    assert raised(found, lambda _, new: new.governing.id.endswith("shear")) == []


def hold_a_flange(member, pick):
    if "chord" in member or (flange := pick.choice(["top", "bottom"])) in member["lateral_torsional"]:
        return False
    member["lateral_torsional"][flange] = flange_restraint(pick, member["length"])
    return None


def hold_both_flanges(member, pick):
    if "chord" in member:
        return False
    member["lateral_torsional"].setdefault("at", []).append(position(pick, member["length"]))
    return None


def hold_all_along(member, _):
    member["lateral_torsional"] = "restrained"


def brace(member, pick):
    if "chord" in member:
        return False
    member.setdefault(pick.choice(["about_y", "about_z"]), {}).setdefault("at", []).append(
        position(pick, member["length"])
    )
    return None


def restrain_an_axis(member, pick):
    member["about_y" if "chord" in member else pick.choice(["about_y", "about_z"])] = "restrained"


@pytest.mark.parametrize("more", [hold_a_flange, hold_both_flanges, hold_all_along, brace, restrain_an_axis])
def test_more_restraint_never_raises_the_utilisation(more):
    assert raised(changed(members(SEED + 4, COUNT), more), by_the_standard) == []


def test_noise_moves_nothing():
    def add_noise(member, pick):
        load = member["load"]
        for key in pick.sample(["compression", "My", "Mz", "qz", "qy", "Vz", "Vy", "T"], 4):
            if key in load and key[0] == "M":
                load[key] = [each + pick.choice([-1e-4, 1e-4]) for each in load[key]]
            elif key not in load and not (key == "compression" and "tension" in load):
                load[key] = 1e-4 if key == "compression" else pick.choice([-1e-6, 1e-6])
        return "chord" not in member or load.pop("T", None)

    moved = [
        (used(old), used(new), new.not_verified, other)
        for _, other, old, new in changed(members(SEED + 5, 2 * COUNT), add_noise)
        if new.verdict != old.verdict or used(new) != pytest.approx(used(old), rel=0.003)
    ]
    assert moved == []


def upside_down(member, _):
    opposite = {"top": "bottom", "bottom": "top", "centre": "centre"}
    load = member["load"]
    member["load"] = {
        key: each if key in ("compression", "tension") else scaled(each, -1) for key, each in load.items()
    }
    if held := member.get("lateral_torsional"):
        held["load_height"] = opposite[held["load_height"]]
        member["lateral_torsional"] = {opposite.get(key, key): each for key, each in held.items()}


def end_for_end(member, _):
    def turn(group):
        for key, each in group.items():
            if key == "at":
                group[key] = [member["length"] - x for x in each] if isinstance(each, list) else member["length"] - each
            elif isinstance(each, dict):
                turn(each)
            elif isinstance(each, list):
                group[key] = each[::-1]
                for item in each:
                    turn(item if isinstance(item, dict) else {})

    if {supports_of(member, axis) for axis in ("about_y", "about_z")} - {"pinned", "fixed"}:
        return False
    return turn(member)


@pytest.mark.parametrize("mirror", [upside_down, end_for_end])
def test_a_mirrored_member_gives_the_same_result(mirror):
    for member, _, old, new in changed(members(SEED + 6, COUNT), mirror):
        checks = [{check.id: check.utilisation or -1 for check in each.checks} for each in (old, new)]
        assert (new.verdict, checks[1]) == (old.verdict, pytest.approx(checks[0], rel=1e-3)), member


def moments(x, length, ends, spread, points):
    (base, top), (first, last) = ends, spread
    found = x * (length - x) * (first * (2 * length - x) + last * (length + x)) / 6
    found += sum(each["force"] * np.minimum(x * (length - each["at"]), each["at"] * (length - x)) for each in points)
    return base + ((top - base) * x + found) / length


def statics(member, x):
    """The internal forces of a pinned member, just before and just after each station."""
    length, load, step = member["length"], member["load"], 1e-6
    sides = np.clip(x + np.array([[-2], [2]]) * step, 2 * step, length - 2 * step)
    found = {"N [kN]": np.full(sides.shape, load.get("compression", 0) - load.get("tension", 0))}
    for M, q, F, _, V, _ in PLANES:
        loading = length, load.get(M, [0, 0]), load.get(q, [0, 0]), load.get(F, ())
        shears = (moments(sides + step, *loading) - moments(sides - step, *loading)) / (2 * step)
        found |= {f"{M} [kNm]": moments(sides, *loading), f"{V} [kN]": shears}
    return found


def test_an_envelope_of_a_load_never_lowers_a_check(tmp_path):
    def held_flange_governs(member, check):
        """6.3.2.2 sets a load's M_cr against its peak, even on the held flange. An envelope takes the free one's."""
        held = member.get("lateral_torsional", {})
        My = statics(member, np.linspace(0, member["length"], 21))["My [kNm]"]
        twists = check.id == "LT.buckling" or check.id.endswith("interaction")
        return twists and ("top" in held or "bottom" in held) and My.min() < 0 < My.max()

    stated, lines = members(SEED + 7, COUNT, supports=["pinned"]), []
    for number, member in enumerate(stated):
        x = np.linspace(0, member["length"], 21)
        forces = statics(member, x)
        for bound, extreme in (("max", np.maximum), ("min", np.minimum)):
            rows = np.column_stack([x, *(extreme.reduce(np.vstack([each, each / 2])) for each in forces.values())])
            lines += [",".join([f"M{number}", "E", bound, *(f"{each:.6f}" for each in row)]) for row in rows]
    header = ",".join(["member", "load", "bound", "x [m]", *forces, "T [kNm]"])
    (table := tmp_path / "envelope.csv").write_text("\n".join([header, *(f"{line},0" for line in lines)]))
    enveloped = check(stated, forces=[{"file": str(table), "axial": "compression-positive"}])
    lowered = [
        (check.id, check.utilisation, bounds.get(check.id), member)
        for member, own, whole in zip(stated, check(stated), enveloped, strict=True)
        for bounds in [{check.id: check.utilisation or inf for check in whole.checks}]
        for check in own.checks
        if used(own) < 2 and bounds.get(check.id, 0) < 0.99 * (check.utilisation or 0)
        if not held_flange_governs(member, check)
    ]
    assert lowered == []


KEYS = {
    "supports": "fixed",
    "torsional_length": 1.3,
    "interaction": "A",
    "about_y": "restrained",
    "about_y.supports": "propped",
    "about_y.at": [0.7],
    "about_z.at": [1.1],
    "about_z.sway": True,
    "about_z.buckling_length": 1.7,
    "lateral_torsional": "restrained",
    "lateral_torsional.length": 0.9,
    "lateral_torsional.top": "restrained",
    "lateral_torsional.bottom.at": [0.9],
    "lateral_torsional.root": "fixed",
    "lateral_torsional.method": "general",
    "lateral_torsional.load_height": 0.37,
    "holes": {"number": "2", "diameter": 0.012},
}


@pytest.mark.parametrize("path", KEYS)
def test_a_key_changes_the_result_or_is_reported_as_unused(path):
    def state(member, _):
        if path == "interaction" and "interaction" not in member:
            return False
        group = member
        for key in ("about_y", "about_z", "lateral_torsional", "supports", "interaction"):
            member.pop(key, None)
        plain.append(deepcopy(member))
        *groups, key = path.split(".")
        for name in groups:
            group = group.setdefault(name, {})
        group[key] = KEYS[path]
        return None

    def outcome(result):
        found = {name: each.value for name, each in result.values.items() if not name.startswith(path.split(".")[0])}
        return result.verdict, result.warnings, found, [(check.id, check.utilisation) for check in result.checks]

    plain = []
    found = changed(members(SEED + 8, 40, supports=["pinned"]), state)
    for (_, member, _, new), old in zip(found, check(plain), strict=True):
        unused = any(path.rpartition(".")[2] in text and "no check needed it" in text for text in new.assumptions)
        assert outcome(new) != outcome(old) or unused, member


@pytest.mark.parametrize("annex", ANNEXES)
def test_an_annex_s_critical_moment_reaches_only_spans_on_forks(annex):
    beam = {"material": "S355", "section": "IPE 300", "length": 4.0, "load": {"qz": [-8.0, -8.0]}}
    stated = [beam | {"supports": each} for each in ("cantilever", "propped", "fixed")]
    stated += [beam | {axis: {"supports": "cantilever"}} for axis in ("about_y", "about_z")]
    stated += [beam | {"lateral_torsional": {"top": each}} for each in ("restrained", {"length": 1.0})]
    stated += [beam | {"load": {"qz": [0.0, 8.0]}}]
    for plain, national in zip(check(stated), check(stated, annex=annex), strict=True):
        assert national.verdict == "pass"
        assert value(national, "LT.M_cr") == pytest.approx(value(plain, "LT.M_cr"))
