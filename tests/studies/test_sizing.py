import csv
import json

import pytest

import compliance
from compliance.cli.process import run
from compliance.resources import RULES
from compliance.studies.sizing import search

BATTENS = {"panel": "0.8 m", "planes": 2, "depth": "200 mm", "thickness": "15 mm"}
FRAME = {"name": "Frame", "material": "S235", "frame": {"height": "6 m"}}
FRAME["loads"] = [{"columns": ["100 kN"], "H": "9 kN", "drift": "5 mm"}]


def column(name="C", load=None, **keys):
    own = {} if "chord" in keys else {"section": "HEB 100"}
    loads = [load or {"compression": "1600 kN"}]
    return {"name": name, "material": "S355", "length": "4 m", **own, "loads": loads, **keys}


def sized(member, families=()):
    return compliance.size({"members": [member]}, families=families).members[0]


def brute_force(design, key, table, **options):
    """The verdict of `check` with each section, in the order of the published areas."""
    with next((RULES / "sections").rglob(table)).open(encoding="utf-8") as file:
        rows = sorted(csv.DictReader(file), key=lambda row: float(row["listed area [cm2]"]))
    for row in rows:
        try:
            members = [{**design["members"][0], key: row["designation"]}]
            yield row["designation"], compliance.check({**design, "members": members}, **options).members[0]
        except compliance.InputError:
            yield row["designation"], None


def assert_as_brute_force(found, design, key, table):
    lighter = None
    for name, result in brute_force(design, key, table):
        if result and result.verdict == "pass":
            assert (found.size.chosen.designation, found.checks) == (name, result.checks)
            assert (found.size.lighter.designation, found.size.lighter.verdict) == lighter
            return
        lighter = name, result.verdict if result else "refused"
    pytest.fail("no section passes")


@pytest.mark.parametrize("at_once", [20_000, 7])
def test_agrees_with_a_loop_over_check(monkeypatch, at_once):
    monkeypatch.setattr(search, "LOADS_AT_ONCE", at_once)
    loads = [{"compression": "300 kN", "My": ["40 kNm", "0 kNm"]}, {"Fz": [{"force": "90 kN", "at": "1 m"}]}]
    cases = [
        (column("Column"), "section", "heb.csv"),
        (column("Beam", section="IPE 600", loads=loads), "section", "ipe.csv"),
        (column("Pair", chord="HEA 100", about_z={"spacing": "400 mm", "battens": BATTENS}), "chord", "hea.csv"),
    ]
    result = compliance.size({"members": [member for member, _, _ in cases]})
    for found, (member, key, table) in zip(result.members, cases, strict=True):
        assert_as_brute_force(found, {"members": [member]}, key, table)


def test_loads_from_a_force_table(tmp_path):
    rows = [f"C,{load},{x},{force},0,0,0,0,0" for load, force in (("A", -200), ("B", -700)) for x in (0, 4)]
    heading = "member,load,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]"
    (tmp_path / "forces.csv").write_text("\n".join([heading, *rows]))
    forces = [{"file": str(tmp_path / "forces.csv"), "axial": "tension-positive"}]
    design = {"members": [column(loads=[])], "forces": forces}
    found = compliance.size(design).members[0]
    assert_as_brute_force(found, design, "section", "heb.csv")
    assert found.source.rows == (4, 5)


def test_overlapping_chords_are_never_offered():
    about_z = {"spacing": "150 mm", "battens": BATTENS}
    size = sized(column(chord="HEB 100", about_z=about_z, load={"compression": "3000 kN"})).size
    assert (size.status, size.nearest.designation, size.nearest.verdict) == ("nothing passes", "HEB 140", "fail")
    size = sized(column(chord="IPE 80", about_z=about_z | {"spacing": "90 mm"}), "HEB").size
    assert (size.status, size.nearest) == ("nothing passes", None)
    assert "is refused: about_z" in size.remarks[1]


@pytest.mark.parametrize(
    ("asked", "families"),
    [
        ("he-b", ["HEB"]),
        (["IPB, ukc", "HEB"], ["HEB", "UC"]),
        ("HFSHS,hot finished chs", ["SHS hot-finished", "CHS hot-finished"]),
        ("shs", ["SHS cold-formed"]),
    ],
)
def test_spellings_of_families(asked, families):
    found = sized(column(), asked)
    assert list(found.size.families) == families
    assert ("The family SHS is taken as SHS cold-formed" in found.assumptions) == (asked == "shs")


@pytest.mark.parametrize(
    "section", ["SHS 151x151x6 hot-finished", {"designation": "SHS 150x150x6", "finish": "hot-finished"}]
)
def test_the_members_own_finish_is_kept(section):
    assert sized(column(section=section)).size.families == ("SHS hot-finished",)


@pytest.mark.parametrize(("asked", "hint"), [("HEBB", "did you mean HEB"), ("HEB,", "IPE"), ("HEB 200", "HEB")])
def test_unknown_family(asked, hint):
    with pytest.raises(compliance.InputError) as caught:
        sized(column(), asked)
    assert hint in caught.value.faults[0].hint


def test_nothing_of_the_old_section_is_carried_over():
    found = sized(column(section={"designation": "HEB 100", "I_z": "90000 cm4"}))
    assert (found.size.chosen.designation, found.checks) == ("HEB 220", sized(column()).checks)
    assert "dropped in sizing: section.I_z" in found.warnings[0]
    kept = sized(column(overrides={"gamma_M1": {"value": 1.25, "reason": "Client"}}))
    assert (kept.size.chosen.designation, "gamma_M1" in kept.warnings[0]) == ("HEB 240", True)


def test_members_that_cannot_be_sized_are_named():
    light = {"compression": "1 kN"}
    members = {
        "override of z.chi": column("A", light, overrides={"z.chi": {"value": 1, "reason": "Test"}}),
        "holes.thickness": column("B", light, holes={"number": 2, "diameter": "18 mm", "thickness": "6 mm"}),
        "--from": column("C", light, section={"shape": "CHS", "d": "100 mm", "t": "5 mm"}),
        "steel": column("D", light, material="EN AW-6060 T6", section="SHS 100x100x5"),
        "no input": FRAME,
    }
    result = compliance.size({"members": [*members.values(), column("E")]})
    for reason, found in zip(members, result.members, strict=False):
        assert (found.size.status, reason in found.size.remarks[0]) == ("not sized", True)
    assert [each.verdict for each in result.members] == ["incomplete"] * 4 + ["pass"] * 2


def test_a_users_own_catalogue(tmp_path):
    (tmp_path / "ropes.csv").write_text("designation,F [kN],price\nR 1,10,1\nR 2,30,9\nR 3,40,5\n")
    (tmp_path / "ropes.yaml").write_text("title: rope\nsizing: {least: price}\ntables: [{file: ropes.csv, family: R}]")
    (rules := tmp_path / "rules.yaml").write_text("""
ruleset: ropes
code: Ropes
title: Ropes
inputs:
  rope: {catalogue: ropes.yaml, named_by: id, keys: {id: {text: true}, F: {unit: kN}, price: {}}}
  pull: {unit: kN, per: load}
checks:
  breaking: {clause: 1, title: Breaking, demand: pull, resistance: rope.F}
""")
    design = {"members": [{"name": "A", "code": "Ropes", "rope": "R 1", "loads": [{"pull": "20 kN"}]}]}
    size = compliance.size(design, rules=rules).members[0].size
    assert (size.chosen.designation, size.chosen.utilisation, size.lighter.designation) == ("R 3", 0.5, "R 1")


def test_command(tmp_path, capsys):
    def call(member, *options):
        (tmp_path / "design.json").write_text(json.dumps({"members": [member]}))
        return run(["size", str(tmp_path / "design.json"), "--from", "HEB", *options]), capsys.readouterr().out

    status, out = call(column(), "--format", "json", "--report", str(tmp_path / "report.html"))
    size = json.loads(out)["members"][0]["size"]
    assert (status, size["chosen"]["designation"], size["lighter"]["check"]) == (0, "HEB 220", "z.buckling")
    assert size["lighter"]["utilisation"] == pytest.approx(1600 / 1443, abs=0.002)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("Lightest section that passes: HEB 220", "self-weight"))
    status, out = call(column(load={"compression": "90000 kN"}))
    assert (status, "The nearest, HEB 1000" in out) == (1, True)
    status, out = call(column(load={"compression": "100 kN", "T": "5 kNm"}))
    assert (status, "is incomplete" in out, "Lightest" in out) == (1, True, False)
