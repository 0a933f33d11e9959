"""Tables whose forces step, against the typed loads whose statics gave them."""

from dataclasses import dataclass, field, replace

import numpy as np
import pytest

import compliance

L = 6.0
SUPPORTS = ("pinned", "cantilever", "propped", "fixed")
LACING = {"pattern": "V", "panel": "1 m", "planes": 2, "diagonal": "L 90x90x9", "joints": "welded"}
SINGLE = {"material": "S355", "section": "HEB 300", "length": "6 m"}
LACED = {"material": "S355", "chord": "HEA 200", "length": "6 m", "about_y": "restrained"}
LACED |= {"about_z": {"spacing": "630 mm", "lacing": LACING}}
# Its holes let the chord in tension govern.
HOLED = LACED | {"length": "18 m", "holes": {"number": 8, "diameter": "30 mm"}}


@dataclass(frozen=True)
class Load:
    """In kN and m. `axial`, `points` and `couples` are pairs of a size and a position."""

    N: float = 0.0
    q: float = 0.0
    axial: list = field(default_factory=list)
    points: list = field(default_factory=list)
    couples: list = field(default_factory=list)
    supports: str = "pinned"
    axis: str = "y"

    def forces(self, x, above):
        """N, M and V from the loads above x, and from the reactions that the unit-load method gives the top."""

        def free(x, above):
            def beyond(pairs):
                return [(size * (at > x + np.where(above, 1e-9, -1e-9)), at) for size, at in pairs]

            N = self.N + 0 * x + sum(size for size, _ in beyond(self.axial))
            M = -self.q * (L - x) ** 2 / 2 - sum(size * (at - x) for size, at in beyond(self.points))
            M = M + sum(size for size, _ in beyond(self.couples)) * (-1 if self.supports == "cantilever" else 1)
            return N, M, self.q * (L - x) + sum(size for size, _ in beyond(self.points))

        cells = (np.arange(6000) + 0.5) * L / 6000
        shapes = np.array([L - cells, 1 + 0 * cells])[: {"propped": 1, "fixed": 2}.get(self.supports, 0)]
        force, moment, *_ = *np.linalg.solve(shapes @ shapes.T, -shapes @ free(cells, True)[1]), 0, 0
        if self.supports == "pinned":
            force = -free(np.zeros(1), False)[1][0] / L
        N, M, V = free(x, above)
        return N, M + force * (L - x) + moment, V - force

    def table(self, stations=7, hair=(0, 0), sign=1, name="C"):
        places = sorted({at for _, at in (*self.axial, *self.points, *self.couples)})
        rows = [(x, True) for x in np.linspace(0, L, stations) if x not in places]
        rows += [(at + shift, side) for at in places for shift, side in zip(hair, (False, True), strict=True)]
        x, above = map(np.array, zip(*rows, strict=True))
        N, M, V = self.forces(x, above)
        return table(x, N, M, sign * V, self.axis, name)

    def typed(self):
        def listed(pairs, key, unit):
            return [{key: f"{size} {unit}", "at": f"{at} m"} for size, at in pairs]

        across = "z" if self.axis == "y" else "y"
        [shear] = (values for key, values in self.table().items() if key[0] == "V")
        return {
            "compression" if self.N >= 0 else "tension": f"{abs(self.N)} kN",
            "Fx": listed(self.axial, "force", "kN"),
            f"q{across}": f"{self.q} kN/m",
            f"F{across}": listed(self.points, "force", "kN"),
            f"moments_{self.axis}": listed(self.couples, "moment", "kNm"),
            f"V{across}": f"{np.abs(shear).max():.9f} kN",
        }


def table(x, N, M=0.0, V=0.0, axis="z", name="C"):
    columns = {"x [m]": x, "N [kN]": N, f"M{axis} [kNm]": M, f"V{'z' if axis == 'y' else 'y'} [kN]": V}
    labels = {"member": name, "load": "U"}
    return {key: np.broadcast_to(values, len(x)).tolist() for key, values in (labels | columns).items()}


def checked(forces, member=SINGLE, **options):
    design = {"members": [member | {"name": "C"}]}
    return compliance.check(design, forces=forces, axial="compression-positive", **options).members[0]


def typed(load, member=SINGLE, **options):
    return compliance.check({"members": [member | {"name": "C", "loads": [load]}]}, **options).members[0]


def utilisations(member):
    return {check.id: check.utilisation for check in member.checks}


def held(member, supports):
    if "chord" in member:
        return member | {"about_z": member["about_z"] | {"supports": supports}}
    return member | {"supports": supports}


def random_load(random, supports, axis, built_up):
    def pairs(low, high, most):
        places = random.choice([1.0, 2.5, 3.0, 4.0, 5.5], random.integers(1, most + 1), replace=False)
        return [(round(random.uniform(low, high)) * int(random.choice([1, 1, -1])), float(at)) for at in places]

    load = Load(round(random.uniform(-200, 600)), 0, pairs(50, 500, 2), [], pairs(10, 90, 3), supports, axis)
    if built_up and supports in ("propped", "fixed"):
        return replace(load, couples=[])
    return replace(load, q=random.choice([0, 6, -4]), points=pairs(10, 40, 2) if random.random() < 0.5 else [])


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize(("member", "axis"), [(SINGLE, "y"), (SINGLE, "z"), (LACED, "z")])
def test_a_stepped_table_gives_the_result_of_the_typed_load(member, axis, supports):
    random = np.random.default_rng(SUPPORTS.index(supports))
    loads = {f"C{n}": random_load(random, supports, axis, "chord" in member) for n in range(12)}
    tables = [load.table(random.choice([2, 5, 13]), sign=random.choice([1, -1]), name=n) for n, load in loads.items()]
    order = random.permutation(sum(len(each["load"]) for each in tables))
    forces = {key: np.concatenate([each[key] for each in tables])[order].tolist() for key in tables[0]}
    members = [held(member, supports) | {"name": name} for name in loads]
    found = compliance.check({"members": members}, forces=forces, axial="compression-positive")
    expected = compliance.check({"members": [each | {"loads": [loads[each["name"]].typed()]} for each in members]})
    for own, other in zip(found.members, expected.members, strict=True):
        assert utilisations(own) == pytest.approx(utilisations(other), rel=1e-3), loads[own.name]
        assert own.verdict == other.verdict


CRANE = Load(200, 5, [(900, 4.0)], [(20, 4.0)], [(120, 4.0)])


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize("hair", [(-0.001, 0), (0, 0.001), (-0.001, 0.001), (0, 0)])
def test_a_rounded_table_with_stations_a_hair_apart(supports, hair):
    load, member = replace(CRANE, supports=supports), held(SINGLE, supports)
    forces = {key: np.round(each, 2) if "[kN" in key else each for key, each in load.table(hair=hair).items()}
    assert utilisations(checked(forces, member)) == pytest.approx(utilisations(typed(load.typed(), member)), rel=3e-3)


@pytest.mark.parametrize("supports", SUPPORTS)
@pytest.mark.parametrize("at", [0.0, L])
def test_a_step_at_an_end(supports, at):
    load, member = Load(200, 8, [(900, at)], [], [(70, at)], supports), held(SINGLE, supports)
    found = checked(load.table(), member)
    assert found.utilisation == pytest.approx(typed(load.typed(), member).utilisation, rel=1e-3)
    assert any("two rows at an end" in text for text in found.assumptions)


@pytest.mark.parametrize("sign", [1, -1])
def test_shears_of_unknown_sign_may_leave_two_orders(sign):
    load, member = Load(couples=[(sign * 200, 3.0)]), SINGLE | {"lateral_torsional": {"top": "restrained"}}
    worse = max(typed(replace(load, couples=[(each, 3.0)]).typed(), member).utilisation for each in (200, -200))
    assert checked(load.table(2), member).utilisation == pytest.approx(worse)


@pytest.mark.parametrize("hair", [(0, 0), (0, 0.001)])
def test_without_shears_the_neighbouring_stations_tell_the_order(hair):
    load = replace(CRANE, points=[])
    forces, keys = load.table(13, hair), load.typed()
    del forces["Vz [kN]"], keys["Vz"]
    assert utilisations(checked(forces)) == pytest.approx(utilisations(typed(keys)), rel=3e-3)


@pytest.mark.parametrize(
    "forces",
    [
        # Two loads under one name.
        table([0, 0, 3, 3, 6, 6], [500, 100, 100, 100, 300, 100], [90, 0, 45, 0, 0, 0], [-15, 0] * 3),
        # The shears fit neither order, and N is as far from both of its rows.
        table([0, 3, 3, 6], [300, 500, 100, 300], [0, 90, 30, 0], 0),
    ],
)
def test_where_the_order_cannot_be_told_the_extremes_act_all_along(forces):
    found = checked(forces)
    assert found.utilisation >= typed({"compression": "500 kN", "Mz": "90 kNm"}).utilisation
    assert any("taken as uniform" in text for text in found.assumptions)


@pytest.mark.parametrize(("x", "N"), [([0, 3, 6], [1010, 1005, 1000]), ([0, 3, 3, 6], [1010, 1010, 1003, 1003])])
def test_self_weight_and_noise_lower_nothing(x, N):
    assert utilisations(checked(table(x, N))) == utilisations(typed({"compression": "1010 kN"}))


def test_self_weight_between_steps_takes_the_extreme_of_each_stretch():
    found = checked(table([0, 4, 4, 6], [1120, 1100, 210, 200]))
    load = {"compression": "210 kN", "Fx": [{"force": "910 kN", "at": "4 m"}]}
    assert utilisations(found) == pytest.approx(utilisations(typed(load)))


def test_more_steps_than_a_load_may_have_give_the_extreme_all_along():
    x = np.linspace(0, L, 62).repeat(2)[1:-1]
    found = checked(table(x, np.linspace(1220, 20, 61).repeat(2)))
    assert found.utilisation == pytest.approx(typed({"compression": "1220 kN"}).utilisation)


@pytest.mark.parametrize("stations", [2, 3, 7, 61])
@pytest.mark.parametrize("at", [2.0, 7.0, 10.0, 16.0])
def test_a_step_between_stations_does_not_relieve_the_chord_in_tension(stations, at):
    x = np.linspace(0, 18, stations)
    found = utilisations(checked(table(x, np.where(x < at, 900, 50), 600), HOLED))
    load = {"compression": "50 kN", "Fx": [{"force": "850 kN", "at": f"{at} m"}], "Mz": "600 kNm"}
    for name, expected in utilisations(typed(load, HOLED)).items():
        assert found[name] >= 0.99 * expected, name


@pytest.mark.parametrize("method", [{}, {"method": "simplified"}])
@pytest.mark.parametrize("top", [480, 50])
def test_self_weight_does_not_relieve_the_chord_in_tension_at_the_top(method, top):
    found = checked(table(np.linspace(0, 18, 5), np.linspace(500, top, 5), 600), HOLED | method)
    # To first order, against 0.9 A_net f_u / 1.25 with eight holes in the flanges.
    assert found.check("chord_tension").utilisation >= (600 / 0.63 - top / 2) / (0.9 * (5383 - 2400) * 0.49 / 1.25)
    assert not found.not_verified


STEPPED = table([0, 3, 3, 6], [700, 700, 50, 50])


@pytest.mark.parametrize("keys", [{"method": "simplified"}, {"code": "BS 5950-1"}])
def test_rules_that_take_no_steps_get_the_extreme_all_along(keys):
    found, expected = checked(STEPPED, LACED | keys), typed({"compression": "700 kN"}, LACED | keys)
    assert (utilisations(found), found.not_verified) == (utilisations(expected), expected.not_verified)


def test_an_office_rule_that_reads_the_compression_still_gets_the_largest(tmp_path):
    check = "{clause: '1', title: Cap, demand: compression, resistance: '500[kN]'}"
    (rules := tmp_path / "office.yaml").write_text(
        f"office: Acme\ntitle: Acme\nen1993-1-1:\n  checks:\n    cap: {check}\n"
    )
    assert checked(STEPPED, rules=[rules]).check("cap").utilisation == pytest.approx(700 / 500)


@pytest.mark.parametrize("supports", ["propped", "fixed"])
def test_a_couple_on_a_restrained_built_up_member_is_bounded(supports):
    load, member = Load(300, couples=[(200, 4.0)], supports=supports, axis="z"), held(LACED, supports)
    found = checked(load.table(), member)
    assert found.verdict == "pass"
    assert found.values["z.M_I"].value == pytest.approx(np.abs(load.table()["Mz [kNm]"]).max())
    assert any("taken as uniform" in text for text in found.assumptions)
