"""Sections as a design states them: table rows against their listed values, defaults, and faulty keys."""

import csv

import pytest

import compliance
from compliance.catalogues.catalogue import load_catalogue
from compliance.files.errors import InputError
from compliance.language.units import parse_quantity
from compliance.resources import RULES

FOLDER = RULES / "sections"
SECTIONS = load_catalogue(FOLDER / "catalogue.yaml")
ROWS = {
    row["designation"]: row
    for path in sorted(FOLDER.rglob("*.csv"))
    for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines())
}
KG_PER_M_PER_MM2 = 7850e-6
# Reads every property, so that sections are tested apart from any standard.
PROBE = """
ruleset: probe
code: Probe
include: [section.yaml]
inputs:
  section: {type: section, title: Section}
  force: {title: Force, unit: kN, per: load}
uses:
  section: {procedure: section_properties}
checks:
  read:
    clause: "1"
    title: All properties have a value
    utilisation: >-
      force / (section.A * 1[MPa]) + 0 * (section.I_y + section.I_z + section.I_t + section.I_w / 1[mm2]
      + (section.W_t + section.W_pl_y) * section.y_0) / 1[mm4]
"""


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    folder = tmp_path_factory.mktemp("probe")
    rules = (RULES / "common" / "section.yaml").read_text(encoding="utf-8").partition("\nexamples:")[0]
    (folder / "section.yaml").write_text(rules.replace("../sections", FOLDER.as_posix()), encoding="utf-8")
    (folder / "ruleset.yaml").write_text(PROBE, encoding="utf-8")

    def members(*sections):
        member = {"code": "Probe", "loads": [{"name": "1", "force": "1 N"}]}
        design = [member | {"name": f"M{number}", "section": each} for number, each in enumerate(sections)]
        return compliance.check({"members": design}, rules=[folder]).members

    return members


def sized(shape, **keys):
    words = ("welded", "finish", "slope", "class")
    return {"shape": shape} | {key: value if key in words else f"{value} mm" for key, value in keys.items()}


def test_every_row_is_a_possible_section_with_its_listed_mass_or_area(check):
    for (designation, row), member in zip(ROWS.items(), check(*ROWS), strict=True):
        assert member.verdict == "pass", designation
        area = member.values["section.A"].value
        if row.get("listed area [cm2]"):
            # The areas of I-sections are listed to 1 mm2, the others to three figures.
            tolerance = 0.001 if designation.startswith(("IPE", "HE")) else 0.005
            assert area == pytest.approx(100 * float(row["listed area [cm2]"]), rel=tolerance), designation
        elif row.get("listed mass [kg/m]"):
            mass = float(row["listed mass [kg/m]"])
            # UB and UC masses are those of the designations, in whole kilograms.
            tolerance = 0.5 + 0.002 * mass if designation.startswith("U") else 0.006 * mass
            assert area * KG_PER_M_PER_MM2 == pytest.approx(mass, abs=tolerance), designation


@pytest.mark.parametrize(
    ("section", "published", "tolerance"),
    [
        ("HEM 280", {"A": 24020}, 2e-4),
        ("HEA 220", {"A": 6430}, 8e-4),
        ("L 90x90x9", {"A": 1550}, 0.003),
        ("SHS 150x150x6.3 hot-finished", {"A": 3580, "I_y": 1220e4}, 0.003),
        ("CHS 244.5x10 hot-finished", {"A": 7370}, 0.001),
        # eurocodepy's tables
        ("RHS 50x30x2.5 HF", {"I_y": 11.8e4, "I_z": 5.22e4, "W_pl_y": 5920, "I_t": 11.7e4, "W_t": 5730}, 0.004),
        ("CHS 26.9x3.2", {"A": 238, "I_y": 1.70e4, "W_pl_y": 1810, "I_t": 3.40e4, "W_t": 2530}, 0.004),
        # ArcelorMittal's tables
        ("UPN 200", {"A": 3220, "I_y": 1910e4, "I_z": 148e4, "W_pl_y": 228e3}, 0.003),
        ("UPN 400", {"A": 9150, "I_y": 20350e4, "I_z": 846e4, "W_pl_y": 1240e3}, 0.007),
        ("UPN 200", {"I_t": 11.9e4, "I_w": 9.07e9, "y_0": 39.4}, 0.04),
        ("UPN 400", {"I_t": 81.6e4, "I_w": 221e9, "y_0": 51.1}, 0.04),
    ],
)
def test_published_properties(check, section, published, tolerance):
    (member,) = check(section)
    found = {name: member.values[f"section.{name}"].value for name in published}
    assert found == pytest.approx(published, rel=tolerance)


@pytest.mark.parametrize(
    ("section", "radii"),
    [
        ("SHS 200x10 HF", [15, 10]),
        ({"designation": "SHS 200x10", "finish": "hot-finished"}, [15, 10]),
        ("SHS 200x6 CF", [12, 6]),
        ("SHS 200x10 CF", [25, 15]),
        ("SHS 200x12 CF", [36, 24]),
        (sized("RHS", h=100, b=200, t=6, r=20, finish="hot-finished"), [20, 14]),
        (sized("RHS", h=100, b=200, t=6, r=0), [0, 0]),
        (sized("RHS", h=100, b=200, t=6, welded=True), [0, 0]),
        (sized("RHS", h=100, b=200, t_w=6, t_f=12, welded=True), [0, 0]),
    ],
)
def test_corner_radii(check, section, radii):
    (member,) = check(section)
    assert [member.values[f"section.{name}"].value for name in ("r", "r_2")] == radii


@pytest.mark.parametrize(
    ("section", "assumed"),
    [
        ("SHS 150x6", ["cold-formed"]),
        ("SHS 150x6 CF", []),
        ("IPE 300", []),
        ("UPE 200", []),
        (sized("I", h=300, b=150, t_w=7, t_f=10), ["0 mm"]),
        (sized("I", h=300, b=150, t_w=7, t_f=10, welded=True), []),
    ],
)
def test_defaults_are_printed(check, section, assumed):
    (member,) = check(section)
    assert len(member.assumptions) == len(assumed)
    assert all(word in " ".join(member.assumptions) for word in assumed)


PLATES = {"h": 300, "b": 150, "t_w": 7, "t_f": 10}


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ({"A": "10 cm2", "r": "5 mm"}, "give a designation"),
        ({"A": "10 cm2", "finish": "hot-finished"}, "has a finish"),
        ({"A": "10 cm2", "welded": True}, "can be welded"),
        (sized("U", h=200, b=80, t=6), "takes h, b, t_w and t_f"),
        (sized("I", **PLATES, d=5), "takes h, b, t_w and t_f"),
        (sized("RHS", **PLATES), "takes h, b and t"),
        (sized("RHS", **PLATES, t=6, welded=True), "a welded box takes"),
        (sized("RHS", h=200, b=100, t_f=6, welded=True), "a welded box takes"),
        (sized("CHS", h=200, t=6), "takes d and t"),
        (sized("CHS", d=200, t=6, r=3), "takes d and t"),
        (sized("CHS", d=200, t=100), "do not fit"),
        (sized("CHS", d=200, t=6, welded=True), "can be welded"),
        (sized("I", **PLATES, welded=True, r=5), "has no radii"),
        (sized("I", **PLATES, weld_throat=5), "needs welded"),
        (sized("I", **PLATES, welded=True, weld_throat=80), "welds do not fit"),
        (sized("I", **PLATES, finish="hot-finished"), "has a finish"),
        (sized("RHS", **PLATES, welded=True, finish="hot-finished"), "has a finish"),
        (sized("I", **PLATES, r_2=2), "no r_2"),
        (sized("I", **PLATES, slope=0.08), "only a channel"),
        (sized("U", **PLATES, gauge=30), "needs a slope"),
        (sized("U", **PLATES, slope=0.2), "too steep"),
        (sized("U", **PLATES, r=145), "do not fit"),
        (sized("RHS", h=200, b=100, t=5, r=30, r_2=0), "much thinner"),
        ({"designation": "IPE 300", "class": 1}, "follows from the shape"),
        ({"designation": "IPE 300", "welded": True}, "contradicts"),
        ({"designation": "SHS 150x6 CF", "finish": "hot-finished"}, "contradicts"),
        ("SHS 40x12", "do not fit"),
        ("SHS 40x0", "greater than 0"),
    ],
)
def test_faulty_sections_are_refused(check, section, message):
    with pytest.raises(InputError) as caught:
        check(section)
    assert message in caught.value.faults[0].message


def test_every_row_is_in_one_family_and_is_found_under_its_own_name():
    families = SECTIONS.families()
    assert sorted(name for names in families.values() for name in names) == sorted(ROWS)
    for family, designations in families.items():
        for designation in designations:
            series, _, *finish = designation.split()
            assert " ".join([series, *finish]) == family
            assert SECTIONS.find(designation.lower().replace(" ", "-")).designation == designation


def test_a_listed_hollow_section_equals_the_one_that_its_name_spells_out():
    for designation in ROWS:
        if "HS " in designation:
            unlisted, _, finish = designation.rpartition(" ")
            assert SECTIONS.find(designation).fields == SECTIONS.find(unlisted).fields | {"finish": finish}


def test_an_angle_has_the_sizes_in_its_name_with_the_longer_leg_first():
    for designation in SECTIONS.families()["L"]:
        h, b, t = (parse_quantity(SECTIONS.find(designation).fields[name], "mm") for name in ("h", "b", "t"))
        assert designation == f"L {h:g}x{b:g}x{t:g}"
        assert h >= b
        assert SECTIONS.find(f"L {b:g}x{h:g}x{t:g}").designation == designation
