"""The plane frame against closed forms, and against PyNite, an independent frame program."""

import math

import numpy as np
import pytest
from Pynite import FEModel3D

from compliance.solvers.frames.lattice import Lattice
from compliance.solvers.frames.plane_frame import HELD, Frame

E, A, I, L = 210e3, 5e3, 2e7, 4e3


def column(held, divisions=8, GA=math.inf):
    """Along x. `held` lists (node, movement)."""
    free = np.ones((divisions + 1, 3), bool)
    free[tuple(zip(*held, strict=True))] = False
    nodes = np.column_stack([np.linspace(0, L, divisions + 1), np.zeros(divisions + 1)])
    bars = np.column_stack([np.arange(divisions), np.arange(1, divisions + 1)])
    equations = np.where(free, free.cumsum().reshape(-1, 3) - 1, HELD)
    return Frame(nodes, equations, bars, *(np.full(divisions, each) for each in (E * A, E * I, GA)))


def at_top(frame, *load):
    loads = np.zeros((len(frame.nodes), 3))
    loads[-1] = load
    return loads


CLAMPED = [(0, 0), (0, 1), (0, 2)]


@pytest.mark.parametrize(
    ("held", "factor"),
    [
        ([(0, 0), (0, 1), (-1, 1)], 1),
        (CLAMPED, 2),
        ([*CLAMPED, (-1, 1)], 0.69916),
        ([*CLAMPED, (-1, 1), (-1, 2)], 0.5),
    ],
)
def test_euler_loads(held, factor):
    frame = column(held)
    assert frame.critical_factor(at_top(frame, -1, 0, 0)) == pytest.approx(math.pi**2 * E * I / (factor * L) ** 2, 1e-3)


def test_a_tie_never_buckles_and_a_mechanism_has_no_answer():
    frame = column(CLAMPED, 1)
    assert frame.critical_factor(at_top(frame, 1, 0, 0)) == math.inf
    hinged = Frame(frame.nodes, frame.equations, frame.bars, frame.EA, 0 * frame.EI, frame.GA)
    assert hinged.first_order(at_top(frame, 0, 1, 0)) is None


def test_shear_strain_of_a_cantilever():
    frame = column(CLAMPED, 1, GA=1e7)
    tip = frame.first_order(at_top(frame, 0, 1e3, 0)).displacements[-1, 1]
    assert tip == pytest.approx(1e3 * L**3 / (3 * E * I) + 1e3 * L / 1e7)


@pytest.mark.parametrize(("N", "tangent"), [(5e5, math.tan), (-5e5, math.tanh)])
def test_second_order_moment_of_a_cantilever(N, tangent):
    frame, epsilon = column(CLAMPED), L * math.sqrt(abs(N) / (E * I))
    base = frame.second_order(at_top(frame, -N, 1e3, 0)).moments[0, 0]
    assert -base == pytest.approx(1e3 * L * tangent(epsilon) / epsilon, 1e-4)


def test_no_equilibrium_past_the_critical_load():
    frame = column(CLAMPED)
    assert frame.second_order(at_top(frame, -1.01 * math.pi**2 * E * I / (2 * L) ** 2, 1, 0)) is None


def in_pynite(frame, loads):
    model = FEModel3D()
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    for number, ((x, y), equations, load) in enumerate(zip(frame.nodes, frame.equations, loads, strict=True)):
        model.add_node(f"n{number}", x, y, 0)
        along, across, turn = (equations == HELD).tolist()
        model.def_support(f"n{number}", along, across, True, True, True, turn)
        for direction, value in zip(("FX", "FY", "MZ"), load, strict=True):
            model.add_node_load(f"n{number}", direction, value)
    for number, ((start, end), EA, EI) in enumerate(zip(frame.bars, frame.EA, frame.EI, strict=True)):
        model.add_section(f"s{number}", EA / E, 1e6, EI / E or 1e3, 1e6)
        model.add_member(f"m{number}", f"n{start}", f"n{end}", "steel", f"s{number}")
        if not EI:
            model.def_releases(f"m{number}", Rzi=True, Rzj=True)
    model.analyze_PDelta(check_stability=False)
    sideways = [node.DY["Combo 1"] for node in model.nodes.values()]
    return np.array(sideways), np.array([member.axial(0) for member in model.members.values()])


@pytest.mark.parametrize(
    ("pattern", "N", "parts"),
    [
        ("V", 8e5, {}),
        ("X", 8e5, {}),
        ("N", 8e5, {"post_EA": E * 40}),
        ("V-posts", 8e5, {"post_EA": E * 40}),
        ("battens", 6e5, {"web_EI": E * 2e5}),
    ],
)
def test_second_order_against_pynite(pattern, N, parts):
    lattice = Lattice(5500, 1000, pattern, 300, "pinned", E * 3e3, E * 5e6, E * 25, **parts)
    mesh = lattice.mesh(offset=lambda x: 11 * np.sin(np.pi * x / 5500))
    loads = np.zeros((len(mesh.frame.nodes), 3))
    for joints in mesh.joints:
        loads[joints[[0, -1]], 0], loads[joints[1:-1], 1] = (N / 2, -N / 2), 3e3
    sideways, axial = in_pynite(mesh.frame, loads)
    # PyNite stops after one pass, with the first-order axial forces. Ours goes on until they settle.
    ours, settled = mesh.frame.respond(loads, mesh.frame.first_order(loads).axial), mesh.frame.second_order(loads)
    assert mesh.frame.respond(loads, settled.axial).axial == pytest.approx(settled.axial, abs=1e-6 * N)
    largest = np.abs(sideways).max()
    assert largest > 1.1 * np.abs(mesh.frame.first_order(loads).displacements[:, 1]).max()
    assert ours.displacements[:, 1] == pytest.approx(sideways, abs=0.005 * largest)
    assert ours.axial == pytest.approx(axial, abs=0.002 * N)
