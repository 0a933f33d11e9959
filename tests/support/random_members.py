"""Seeded random members of every kind, in plain numbers (kN and m), and the design that states them."""

import random
from copy import deepcopy

import compliance

# The material, and rough resistances that scale the loads: N, M_y and M_z.
STEEL, ALLOY = "S355", "6082 T6"
WELDED = {"shape": "I", "h": "800 mm", "b": "250 mm", "t_w": "8 mm", "t_f": "16 mm", "welded": True}
SECTIONS = [
    ("IPE 300", STEEL, 1800, 220, 44),
    ("IPE 500", STEEL, 3800, 780, 110),
    ("HEB 200", STEEL, 2700, 228, 108),
    ("HEA 300", STEEL, 4000, 450, 150),
    (WELDED, STEEL, 3400, 1300, 110),
    ("UPE 200", STEEL, 1000, 70, 14),
    ("RHS 300x100x5 cold-formed", STEEL, 1000, 120, 40),
    ("SHS 150x150x6.3 hot-finished", STEEL, 1270, 68, 68),
    ("CHS 168.3x8 hot-finished", STEEL, 1400, 73, 73),
    ({"shape": "lipped-C", "h": "200 mm", "b": "70 mm", "c": "20 mm", "t": "2 mm", "r": "3 mm"}, STEEL, 140, 12, 2),
    ("L 100x100x8", STEEL, 500, 0, 0),
    ({"shape": "I", "h": "200 mm", "b": "100 mm", "t_w": "6 mm", "t_f": "10 mm"}, ALLOY, 700, 50, 8),
    ({"shape": "U", "h": "100 mm", "b": "50 mm", "t_w": "6 mm", "t_f": "8 mm"}, ALLOY, 290, 10, 2),
    ({"shape": "RHS", "h": "180 mm", "b": "80 mm", "t": "6 mm"}, ALLOY, 650, 35, 18),
]
LACING = {"pattern": "V", "panel": 1.0, "planes": "2", "diagonal": "L 60x60x6", "joints": "welded"}
BATTENS = {"panel": 1.0, "planes": "2", "depth": "150 mm", "thickness": "10 mm"}
PLANES = (("My", "qz", "Fz", "Hz", "Vz", "about_y"), ("Mz", "qy", "Fy", "Hy", "Vy", "about_z"))
_UNITS = {"M": "kNm", "q": "kN/m", "H": "kN", "V": "kN", "T": "kNm"}
_UNITS |= dict.fromkeys(("compression", "tension", "force"), "kN")


def supports_of(member, axis):
    about = member.get(axis)
    return (isinstance(about, dict) and about.get("supports")) or member.get("supports", "pinned")


def single(pick, supports=("pinned", "pinned", "pinned", "cantilever", "propped", "fixed")):
    section, material, *resistances = pick.choice(SECTIONS)
    length = pick.choice([2.0, 3.0, 4.0, 6.0])
    member = {"material": material, "section": section, "length": length, "supports": pick.choice(supports)}
    held = {"load_height": pick.choice(["top", "centre", "bottom"])}
    for flange in pick.choice([[], [], [], ["top"], ["bottom"], ["top", "bottom"]]):
        held[flange] = flange_restraint(pick, length)
    if pick.random() < 0.25:
        held["at"] = [position(pick, length)]
    member["lateral_torsional"] = held
    for axis in ("about_y", "about_z"):
        if pick.random() < 0.2:
            member[axis] = {"at": [position(pick, length)]}
    if material == STEEL:
        member["interaction"] = pick.choice("ABB")
    return member | {"load": load_on(pick, member, *resistances)}


def built_up(pick):
    about_z = {"spacing": 0.4, "supports": pick.choice(["pinned", "cantilever", "fixed"])}
    about_z |= deepcopy(pick.choice([{"lacing": LACING}, {"battens": BATTENS}]))
    member = {"material": STEEL, "chord": pick.choice(["HEA 160", "UPN 200"]), "length": pick.choice([6.0, 8.0])}
    member |= {"about_y": {"buckling_length": 4.0}, "about_z": about_z}
    return member | {"load": load_on(pick, member, 2000, 0, 200)}


def position(pick, length):
    return pick.randrange(1, 10) * length / 10


def flange_restraint(pick, length):
    spacing = pick.choice([length / 4, length / 2, 0.3 * length])
    return pick.choice(["restrained", {"length": spacing}, {"at": [position(pick, length)]}])


def load_on(pick, member, N, M_y, M_z):
    length, load = member["length"], {}
    if axial := pick.choice(["compression", "compression", "tension"] + [None] * bool(M_z)):
        load[axial] = pick.uniform(0.02, 0.4) * N
    for (M, q, F, H, _, axis), resistance, share in zip(PLANES, (M_y, M_z), (0.9, 0.4), strict=True):
        if not resistance or (load and pick.random() > share):
            continue
        free = supports_of(member, axis) == "cantilever"
        first, second = (pick.choice([-1, 1]) * pick.uniform(0.05, 0.3) * resistance for _ in range(2))
        spread = (2 if free else 8) / length**2
        shapes = [
            {M: [first, pick.choice([0.0, second, first])]},
            {q: [second * spread] * 2},
            {F: [{"force": (1 if free else 4) * first / length, "at": position(pick, length)}]},
            {q: [first * spread, pick.choice([0.0, second * spread])]} if "section" in member else {},
            {H: second / length} if free else {},
        ]
        for shape in pick.sample([each for each in shapes if each], pick.choice([1, 1, 2])):
            load |= shape
    return load


def members(seed, count, **options):
    pick = random.Random(seed)
    return [built_up(pick) if number % 10 == 9 and not options else single(pick, **options) for number in range(count)]


def scaled(value, by, key=""):
    """All the actions of a load, or of a part of one."""
    if isinstance(value, dict):
        return {name: scaled(each, by, name) for name, each in value.items()}
    if isinstance(value, list):
        return [scaled(each, by, key) for each in value]
    return value if key == "at" else value * by


def _typed(value, key=""):
    if isinstance(value, dict):
        return {name: _typed(each, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_typed(each, key) for each in value]
    return f"{value!r} {_UNITS.get(key) or _UNITS.get(key[0], 'm')}" if isinstance(value, float) else value


def check(stated, forces=None, **options):
    """With `forces`, the loads are those of these tables."""
    typed = [_typed(each) | {"name": f"M{number}"} for number, each in enumerate(stated)]
    for member in typed:
        member["loads"] = [member.pop("load")][: not forces]
    return compliance.check({"members": typed} | ({"forces": forces} if forces else {}), **options).members
