"""Diagrams rebuilt from stations, against the statics of the beams that gave them."""

import numpy as np
import pytest

import compliance
from compliance import api

L = 6.0
BEAM = {"name": "B", "material": "S355", "section": "IPE 400", "length": "6 m"}
TOP = {"lateral_torsional": {"load_height": "top"}}
FINE = np.linspace(0, L, 601)
LACED = {"name": "B", "material": "S355", "chord": "HEA 220", "length": "6 m", "about_y": "restrained"}
LACING = {"pattern": "V", "panel": "1.2 m", "planes": 2, "diagonal": "L 90x90x9", "joints": "welded"}


def statics(x, base=0.0, top=0.0, q=0.0, points=(), side=1):
    """M and V of a simply supported span, in kN and m."""
    x = np.asarray(x, float)
    M, V = base + (top - base) * x / L + q * x * (L - x) / 2, (top - base) / L + q * (L / 2 - x)
    for force, at in points:
        M = M + force * np.minimum(x * (L - at), at * (L - x)) / L
        V = V + force * ((L - at) / L - (x + 1e-9 * np.asarray(side) > at))
    return M, V


def table(x, M, V, N=0.0, axis="y"):
    count = len(x)
    columns = {"member": ["B"] * count, "load": ["U"] * count, "x [m]": x, "N [kN]": np.broadcast_to(N, count)}
    shear = {} if V is None else {f"V{'z' if axis == 'y' else 'y'} [kN]": V}
    return columns | {f"M{axis} [kNm]": M} | shear


def checked(forces, member=BEAM):
    return compliance.check({"members": [member]}, forces=forces, axial="compression-positive").members[0]


def typed(load, member=BEAM):
    return compliance.check({"members": [member | {"loads": [load]}]}).members[0]


def readings(forces):
    """Each load that the table gives, as the arguments of `statics`."""
    design = api.read({"members": [BEAM]}, None, None, (), (), (forces, {"axial": "compression-positive"}))
    columns = design.groups[0].batch.load_columns
    none = np.empty((0, len(columns["qz"])))
    forces, at = columns.get("Fz.force", none) / 1e3, columns.get("Fz.at", none) / 1e3
    return [
        {
            "base": columns["My.base"][row] / 1e6,
            "top": columns["My.top"][row] / 1e6,
            "q": q,
            "points": [pair for pair in zip(forces[:, row], at[:, row], strict=True) if not np.isnan(pair[0])],
        }
        for row, q in enumerate(columns["qz"])
    ]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("stations", [3, 4, 5, 11, 41])
@pytest.mark.parametrize(
    "beam", [{"q": 10}, {"q": -7.3, "base": 41, "top": 9}, {"base": 50, "top": -25}, {"q": 12, "base": -36, "top": -36}]
)
def test_a_rounded_table_gives_back_its_uniform_load_and_no_point_loads(beam, stations, sign):
    x = np.linspace(0, L, stations)
    M, V = statics(x, **beam)
    [found] = readings(table(x.round(3), M.round(2), sign * V.round(2)))
    assert found.pop("points") == []
    assert found == pytest.approx({"base": 0, "top": 0, "q": 0} | beam, abs=0.06)


@pytest.mark.parametrize("at", [3, 2.2, 0.4])
@pytest.mark.parametrize("stations", [3, 5, 9])
@pytest.mark.parametrize("q", [0, 5])
def test_the_shears_place_a_point_load_between_stations(at, stations, q):
    x = np.linspace(0, L, stations)
    [found] = readings(table(x, *statics(x, q=q, points=[(80, at)])))
    assert found["q"] == pytest.approx(q)
    assert found["points"] == [pytest.approx((80, at))]


@pytest.mark.parametrize("order", [[0, 1, 2, 3, 4, 5], [5, 2, 4, 1, 3, 0]])
def test_a_repeated_station_is_a_jump_in_shear_in_any_row_order(order):
    x, side = np.array([0, 2, 2, 4, 4, 6.0])[order], np.array([1, -1, 1, -1, 1, -1])[order]
    [found] = readings(table(x, *statics(x, points=[(30, 2), (30, 4)], side=side)))
    assert found["q"] == 0
    assert found["points"] == [pytest.approx((30, 2)), pytest.approx((30, 4))]


def test_a_load_on_a_support_is_no_span_load():
    [found] = readings(table([0, 3, 6], [0, 15, 30], [105, 5, 5]))
    assert found == {"base": 0, "top": 30, "q": 0, "points": []}


def test_random_beams_are_never_below_their_tables_and_keep_their_peaks():
    random = np.random.default_rng(7)
    for _ in range(90):
        points = [(random.uniform(5, 60), random.uniform(0.1, 5.9)) for _ in range(random.integers(3))]
        beam = dict(zip(("base", "top"), random.uniform(-90, 30, 2), strict=True))
        beam |= {"q": random.choice([0, random.uniform(1, 20)]), "points": points}
        x = np.linspace(0, L, random.choice([2, 5, 7, 13]))
        M, V = statics(x, **beam)
        found = readings(table(x, M.round(2), random.choice([1, -1]) * V.round(2)))
        peak = np.abs(statics(FINE, **beam)[0]).max()
        assert (np.abs(statics(x, **found[0])[0]) >= np.abs(M) - 0.003 * peak - 0.02).all()
        assert max(np.abs(statics(FINE, **each)[0]).max() for each in found) >= 0.99 * peak


def test_a_table_gives_the_result_of_the_typed_load():
    x = np.linspace(0, L, 7)
    own = checked(table(x, *statics(x, base=-40, q=15, points=[(20, 2.5)]), N=100), BEAM | TOP)
    point = {"force": "20 kN", "at": "2.5 m"}
    other = typed({"compression": "100 kN", "My": ["-40 kNm", "0 kNm"], "qz": "15 kN/m", "Fz": [point]}, BEAM | TOP)
    assert own.values["LT.M_cr"].value == pytest.approx(other.values["LT.M_cr"].value)
    assert own.utilisation == pytest.approx(other.utilisation)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_ends_alone_are_read_as_a_point_load_in_the_worse_direction(sign):
    own = checked(table([0, 6], [0, 0], [30 * sign, -30 * sign]), BEAM | TOP)
    other = typed({"Fz": [{"force": "60 kN", "at": "3 m"}]}, BEAM | TOP)
    assert own.utilisation == pytest.approx(other.utilisation)
    assert any("Only the ends" in text for text in own.assumptions)


@pytest.mark.parametrize(
    ("x", "M", "V", "reason"),
    [
        ([0, 6], [0, 10], None, "between the stations is not known"),
        ([0, 6], [0, 0], [30, 30], "between the stations is not known"),
        ([0, 3, 6], [0, 0, 0], [30, 30, 30], "between the stations is not known"),
        ([0, 3, 6], [0, 40, 0], None, "between the stations is not known"),
        ([0, 1.5, 3, 4.5, 6], [0, 76, 88, 44, 0], [0] * 5, "between the stations is not known"),
        ([3], [10], [0], "one station"),
        ([0, 1, 2], [0, 1, 2], [1, 1, 1], "uncovered"),
    ],
)
def test_what_the_stations_cannot_tell_is_incomplete(x, M, V, reason):
    member = checked(table(x, M, V))
    assert member.verdict == "incomplete"
    assert reason in member.not_verified[0]


def test_moments_alone_give_the_uniform_load():
    x = np.linspace(0, L, 5)
    assert readings(table(x, statics(x, q=10)[0], None))[0]["q"] == pytest.approx(10)


def test_the_diagram_is_continued_to_the_ends():
    x = np.linspace(0.3, 5.5, 5)
    [found] = readings(table(x, *statics(x, base=-30, top=-50, q=10)))
    assert found.pop("points") == []
    assert found == pytest.approx({"base": -30, "top": -50, "q": 10})


def test_a_jump_that_the_shears_do_not_explain_gives_a_uniform_moment():
    [found] = readings(table([0, 2, 2, 6], [0, 20, -40, 0], [15] * 4))
    assert found == {"base": 40, "top": 40, "q": 0, "points": []}


def test_an_axial_force_that_changes_sign_gives_two_loads():
    member = checked(table([0, 6], [0, 0], [0, 0], N=[100, -900]))
    assert member.check("compression").utilisation == typed({"compression": "100 kN"}).check("compression").utilisation
    assert member.check("tension").utilisation == typed({"tension": "900 kN"}).utilisation
    assert member.check("tension").load == "U (tension)"


def sap(tmp_path, rows, member):
    head = "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3\n"
    lines = [f"B,{x},E,Combination,{step},{P},{-V},0,0,0,{M}" for x, step, P, V, M in rows]
    (path := tmp_path / "sap.csv").write_text(
        f"{head}Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n" + "\n".join(lines)
    )
    return compliance.check({"members": [member], "forces": [{"file": str(path)}]}).members[0]


def test_an_envelope_joins_the_worst_compression_to_the_worst_moment_as_uniform(tmp_path):
    rows = [(0, "Max", 50, 5, 80), (6, "Max", 50, 5, 10), (0, "Min", -300, -15, -20), (6, "Min", -300, -15, -10)]
    member = sap(tmp_path, rows, BEAM)
    assert member.utilisation == pytest.approx(typed({"compression": "300 kN", "My": "80 kNm"}).utilisation)
    assert member.check("tension").load == "E (tension)"
    assert any("not simultaneous" in text for text in member.assumptions)


@pytest.mark.parametrize("stations", [2, 4, 5])
def test_an_envelope_is_no_better_than_a_load_on_the_top_flange_within_it(tmp_path, stations):
    x = np.linspace(0, L, stations)
    rows = [
        (at, step, 0, V, M)
        for step, q in (("Max", 20), ("Min", 8))
        for at, M, V in zip(x, *statics(x, q=q), strict=True)
    ]
    assert sap(tmp_path, rows, BEAM | TOP).utilisation >= typed({"qz": "20 kN/m"}, BEAM | TOP).utilisation * 0.9999


@pytest.mark.parametrize("stations", [2, 3, 4, 5])
@pytest.mark.parametrize("at", [1, 2.2, 3])
def test_an_envelope_bounds_a_point_load_between_its_stations(tmp_path, stations, at):
    x = np.linspace(0, L, stations)
    rows = []
    for place, M, V in zip(x, *statics(x, points=[(60, at)]), strict=True):
        rows += [(place, "Max", 0, max(V, 0), M), (place, "Min", 0, min(V, 0), 0)]
    assert sap(tmp_path, rows, BEAM).values["M_y_Ed"].value >= 60 * at * (L - at) / L - 1e-6


def test_the_moments_at_a_programs_end_offsets_are_the_end_moments(tmp_path):
    member = sap(tmp_path, [(x, "", 0, 10, 10 * x) for x in (0.5, 3, 5.5)], BEAM)
    assert member.values["M_y_Ed"].value == pytest.approx(55)


@pytest.mark.parametrize(
    ("supports", "beam", "load"),
    [
        ("cantilever", {"base": 10 * 18 + 20 * 6, "q": -10}, {"qy": "10 kN/m", "Hy": "20 kN"}),
        ("cantilever", {"base": 90, "points": [(-30, 3)]}, {"Fy": [{"force": "30 kN", "at": "3 m"}]}),
        ("fixed", {"base": -30, "top": -30, "q": 10}, {"qy": "10 kN/m"}),
    ],
)
def test_a_built_up_member_off_pinned_supports_keeps_its_diagram(supports, beam, load):
    member = LACED | {"about_z": {"spacing": "800 mm", "lacing": LACING, "supports": supports}}
    x = np.linspace(0, L, 5)
    own = checked(table(x, *statics(x, **beam), N=900, axis="z"), member)
    other = typed(load | {"compression": "900 kN"}, member)
    assert own.values["z.M_Ed"].value == pytest.approx(other.values["z.M_Ed"].value)
    assert own.verdict == other.verdict == "pass"


@pytest.mark.parametrize(("supports", "beam"), [("cantilever", {"top": 50}), ("propped", {"base": -45, "q": 10})])
def test_a_diagram_that_the_supports_cannot_give_back_is_incomplete(supports, beam):
    member = LACED | {"about_z": {"spacing": "800 mm", "lacing": LACING, "supports": supports}}
    x = np.linspace(0, L, 5)
    assert checked(table(x, *statics(x, **beam), N=900, axis="z"), member).verdict == "incomplete"
