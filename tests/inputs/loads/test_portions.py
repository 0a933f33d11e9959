"""Large tables are turned into loads a portion at a time, which must change nothing."""

import json

import numpy as np
import polars as pl
import pytest

import compliance
from compliance.inputs.loads import table_loads


def table():
    """Loads of many kinds: with a point load or none, and with an axial force that may reverse."""
    random, rows = np.random.default_rng(4), []
    for member, load in np.ndindex(3, 12):
        force, N, slope = random.choice([0, 0, 20]), random.normal() * 200, random.choice([0, 150])
        for x in np.linspace(0, 6, random.choice([3, 5])):
            My, Vz = 10 + force * min(x, 6 - x) / 2, force / 2 * (1 if x <= 3 else -1)
            rows.append((f"C{member}", f"ULS {load}", x, N + slope * (x - 3), My, Vz))
    return pl.DataFrame(rows, ["member", "load", "x [m]", "N [kN]", "My [kNm]", "Vz [kN]"], orient="row")


def checked(forces, members=3):
    design = [{"name": f"C{n}", "material": "S355", "section": "HEB 300", "length": "6 m"} for n in range(members)]
    return compliance.check({"members": design}, forces=forces, axial="tension-positive")


@pytest.mark.parametrize("rows", [1, 17])
@pytest.mark.parametrize("shuffled", [False, True])
def test_portions_give_what_the_whole_gives(monkeypatch, rows, shuffled):
    forces = table().sample(fraction=1, shuffle=shuffled, seed=1)
    whole = checked(forces)
    monkeypatch.setattr(table_loads, "_ROWS_AT_ONCE", rows)
    for found, expected in zip(checked(forces).members, whole.members, strict=True):
        assert (found.checks, set(found.assumptions)) == (expected.checks, set(expected.assumptions))
        assert set(found.not_verified) == set(expected.not_verified)


def test_of_equal_loads_the_first_by_number_is_named():
    names = ["U10", "U9b", "U9", "U100"]
    forces = {"member": ["C0"] * 8, "load": names * 2, "x [m]": [0] * 4 + [6] * 4, "N [kN]": [-100] * 8}
    assert checked(forces, 1).members[0].load == "U9"


def test_the_json_of_many_members_holds_them_all():
    result = checked(table(), 60)
    assert json.loads(result.to_json()) == result.to_dict()
