"""The mesh and its loads against section properties and statics. No solver is run."""

import re
from dataclasses import replace

import numpy as np
import pytest

from compliance.solvers.shells.analysis import Model
from compliance.solvers.shells.cross_section import CrossSection
from compliance.solvers.shells.deck import deck
from compliance.solvers.shells.loads import bowed_nodes
from compliance.solvers.shells.member import Battens, BuiltUp, Chord, Lacing, NotModelledError, Plane, X, Y, Z

# With the second moments of the makers' tables, and of the Baláž paper.
CHORDS = {
    "HEB 200": (Chord("I", 200, 200, 9, 15, 0, 7808), 5696e4, 2003e4),
    "UPE 200": (Chord("U", 200, 80, 6, 11, 0, 2900), 1909e4, 187.3e4),
    "UPN 200": (Chord("U", 200, 75, 8.5, 11.5, 0, 3220, (13.82, 8.5)), 1910e4, 148e4),
    "L 100x100x10": (Chord("L", 100, 100, 10, 10, 0, 1915), 176.7e4, 176.7e4),
    "lipped": (Chord("lipped-C", 170, 138, 6, 6, 45, 2990), 1.43e7, 8.09e6),
}
LACED = Plane(spacing=500, web=Lacing("V", 1000, 2, 480))
BATTENED = Plane(spacing=500, web=Battens(1000, 2, 200, 10))


def member(along_y=LACED, along_z=None, chord="HEB 200", **more):
    planes = {Y: along_y, Z: along_z or Plane()}
    return replace(BuiltUp(4000, 210e3, 81e3, CHORDS[chord][0], planes, 100e3), **more)


@pytest.mark.parametrize("name", CHORDS)
def test_the_walls_keep_a_chords_area_centroid_and_inertia(name):
    chord, I_y, I_z = CHORDS[name]
    section = CrossSection.of(member(LACED, LACED, name))
    own = section.chord_of[section.strips[:, 0]] == 0
    start, end = np.moveaxis(section.points[section.strips[own]] - section.centres[0], 1, 0)
    areas = section.areas[own]
    assert (areas.sum(), section.areas.sum()) == pytest.approx((chord.A, 4 * chord.A))
    assert areas @ (start + end) == pytest.approx([0, 0, 0], abs=1e-3)
    assert (areas @ (start**2 + start * end + end**2) / 3)[1:] == pytest.approx([I_z, I_y], rel=0.06)


@pytest.mark.parametrize(
    ("pattern", "post", "bars"), [("V", 0, 16), ("V-posts", 300, 14), ("N", 300, 14), ("X", 0, 16)]
)
def test_each_pattern_has_its_bars(pattern, post, bars):
    mesh = Model(member(Plane(spacing=500, web=Lacing(pattern, 1000, 2, 480, post)))).mesh
    lengths = {round(float(np.linalg.norm(mesh.nodes[a] - mesh.nodes[b]))) for a, b in mesh.bars}
    assert (len(mesh.bars), lengths) == (bars, {707 if pattern == "V" else 1118} | ({500} if post else set()))


@pytest.mark.parametrize(
    ("along_y", "along_z", "width"),
    [
        (BATTENED, None, 2 * 300),
        (Plane(), BATTENED, 2 * 685),
        (Plane(), replace(BATTENED, web=Battens(1000, 1, 200, 10)), 315),
    ],
)
def test_battens_fill_what_the_walls_leave_of_their_planes(along_y, along_z, width):
    mesh = Model(member(along_y, along_z)).mesh
    corners = np.array(mesh.nodes)[mesh.shells[len(mesh.section.strips) * (len(mesh.rings) - 1) :]]
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 3] - corners[:, 0]), axis=1)
    assert areas.sum() == pytest.approx(5 * 200 * width)


@pytest.mark.parametrize("chord", CHORDS)
def test_the_ties_let_the_member_move_as_a_rigid_body(chord):
    mesh = Model(member(LACED, LACED, chord)).mesh
    moved = np.array([1.0, 2.0, 3.0]) + np.cross([3e-3, -2e-3, 1e-3], mesh.nodes)
    misfits = [sum(factor * moved[node, direction] for node, direction, factor in each) for each in mesh.equations]
    assert misfits == pytest.approx([0] * len(misfits), abs=1e-7)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_loads_of_a_crane_column_have_their_resultants(sign):
    loads = {"M_base": 30e6, "M_top": 10e6, "H": 5e3}
    plane = replace(LACED, supports="cantilever", sway=0.005, **{key: sign * each for key, each in loads.items()})
    plane = replace(plane, forces=[(sign * 7e3, 1250)], moments=[(sign * 50e6, 3000)])
    model = Model(member(plane, axial=[(200e3, 3000)]))
    nodes, ends = np.array(model.mesh.nodes), model.supports
    at_top = {name: model.loads[ends.node("top", *name), X] for name in (("shift", X), ("shift", Y), ("turn", Y))}
    inner = model.loads[: len(model.mesh.rings) * len(model.mesh.section.points)]
    moment = nodes[: len(inner), X] @ inner[:, Y] - nodes[: len(inner), Y] @ inner[:, X]
    assert inner[:, X].sum() + at_top["shift", X] == pytest.approx(-300e3)
    overturning = 30e6 + 5e3 * 4000 + 7e3 * 1250 + 50e6 + 0.005 * (100e3 * 4000 + 200e3 * 3000)
    assert moment + at_top["shift", Y] * 4000 - at_top["turn", Y] == pytest.approx(sign * overturning)


@pytest.mark.parametrize("moment", [20e6, -20e6])
def test_the_bow_follows_the_loads(moment):
    mesh = Model(member(replace(LACED, M_top=moment, bow=8))).mesh
    offsets = (bowed_nodes(mesh) - mesh.nodes)[:, Y]
    assert offsets[np.abs(offsets).argmax()] == pytest.approx(np.sign(moment) * 8)


def test_no_number_is_longer_than_calculix_reads():
    model = Model(member(replace(LACED, bow=1e-7 / 3), N=1e-5 / 3))
    written = deck(model.mesh, model.supports.equations, bowed_nodes(model.mesh), model.loads, "linear")
    assert max(map(len, re.findall(r"-?\d[\d.e+-]*", written))) <= 20


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"length": 3e9}, "limit of 14,000 elements"),
        ({"length": 150e3}, "limit of 14,000 elements"),
        ({"along_y": replace(LACED, spacing=200)}, "chords touch"),
        ({"along_y": replace(BATTENED, web=Battens(1000, 1, 200, 10))}, "which wall"),
        ({"along_z": replace(LACED, web=Lacing("V", 1000, 3, 480))}, "where 3 planes lie"),
        ({"along_y": (one := replace(LACED, web=Lacing("V", 1000, 1, 480))), "along_z": one}, "does not join four"),
        ({"N": 0}, "does not strain it"),
    ],
)
def test_what_has_no_mesh_is_named(changes, reason):
    with pytest.raises(NotModelledError, match=reason):
        Model(member(**changes))
