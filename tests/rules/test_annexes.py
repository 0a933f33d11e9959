"""The shipped annexes, on whole designs. The figures of single rules are examples in the annexes' own files."""

from itertools import product

import pytest

import compliance
from compliance.resources import EXAMPLES
from compliance.rulebook.library import open_library

LIBRARY = open_library([])
ANNEXES = [str(annex.annex) for annex in LIBRARY.annexes()]

COLUMN = {"material": "S355", "section": "HEB 300", "length": "6 m", "loads": [{"compression": "2000 kN"}]}
BUILT_UP = {"material": "S355", "length": "10 m", "chord": "HEA 220", "about_y": "restrained"}
BUILT_UP["loads"] = [{"compression": "900 kN"}]
LACING = {"pattern": "V", "panel": "1250 mm", "planes": 2, "diagonal": "L 90x90x9", "joints": "welded"}
BATTENS = {"panel": "1 m", "planes": 2, "depth": "200 mm", "thickness": "20 mm"}
MEMBERS = {
    "column": COLUMN,
    "laced": BUILT_UP | {"about_z": {"spacing": "800 mm", "lacing": LACING}},
    "thick lacing": BUILT_UP | {"about_z": {"spacing": "800 mm", "lacing": LACING | {"diagonal": "L 200x200x20"}}},
    "battened": BUILT_UP | {"about_z": {"spacing": "400 mm", "battens": BATTENS}},
    "frame": {
        "material": "S355",
        "frame": {"height": "6 m"},
        "loads": [{"columns": ["500 kN", "500 kN"], "H": "20 kN", "drift": "10 mm"}],
    },
}


def checked(annex, members=MEMBERS):
    design = [
        member | {"name": name, "loads": [{"name": "ULS"} | load for load in member["loads"]]}
        for name, member in members.items()
    ]
    return {member.name: member for member in compliance.check({"members": design}, annex=annex).members}


def ratios(member, recommended):
    before = {check.id: check.utilisation for check in recommended.checks}
    return {check.id: check.utilisation / before[check.id] for check in member.checks if before.get(check.id)}


@pytest.fixture(scope="module")
def recommended():
    return checked(None)


def test_the_promised_annexes_ship():
    assert set(ANNEXES) >= {"UK", "SG", "MY", "DE", "FR", "NL", "BE", "NO", "DK", "FI", "IT", "ES", "PL", "CZ"}
    assert LIBRARY.annex("GB").annex == "UK"


@pytest.mark.parametrize("annex", ANNEXES)
def test_every_value_has_a_source_or_a_doubt(annex):
    stack = LIBRARY.stack(LIBRARY.rule_set("en1993-1-1"), LIBRARY.annex(annex))
    cited = [
        (name, citation)
        for kind in stack.kinds
        for name, definition in stack.rulebook(kind).definitions()
        if definition.national or definition.replaced
        for branch in definition.branches
        if (citation := branch.confirmed_by or (branch.set_by and branch.citation))
    ]
    assert cited
    assert {name for name, citation in cited if not (citation.source or citation.unconfirmed)} == set()


@pytest.mark.parametrize(("annex", "factor"), [("DE", 1.1), ("NO", 1.05), ("IT", 1.05), ("ES", 1.05), ("CZ", 1)])
def test_the_partial_factors_reach_every_part(recommended, annex, factor):
    members = checked(annex)
    expected = {
        "column": ["z.buckling"],
        "laced": ["z.chord.buckling", "z.diagonal.buckling"],
        "battened": ["z.chord.buckling", "z.batten.bending", "z.batten.shear", "z.batten.buckling"],
    }
    for name, checks in expected.items():
        found = ratios(members[name], recommended[name])
        assert [found[check] for check in checks] == pytest.approx([factor] * len(checks))
    assert members["frame"].utilisation == pytest.approx(10 / 12)


def test_germany_raises_only_the_section_checks_that_stand_in_for_stability(recommended):
    members = checked("DE")
    assert ratios(members["column"], recommended["column"])["compression"] == pytest.approx(1)
    assert ratios(members["battened"], recommended["battened"])["chord.compression"] == pytest.approx(1.1)


@pytest.mark.parametrize("annex", ["UK", "SG", "MY"])
def test_each_part_has_the_strength_of_its_own_thickness(annex):
    members = checked(annex)
    assert members["laced"].values["z.diagonal.f_y"].value == 355
    assert members["thick lacing"].values["z.diagonal.f_y"].value == 345
    assert members["battened"].values["z.batten.f_y"].value == 345
    assert members["battened"].values["f_y"].value == 355
    assert {member.verdict for member in members.values()} == {"pass"}


def test_a_grade_is_known_to_the_uk_wherever_it_is_to_the_standard():
    classes = ("S235", "S275", "S355", "S420", "S450", "S460")
    deliveries = [{}, *({"delivery": each} for each in ("N", "M", "W", "Q", "H", "NH", "MH", "QH"))]
    tie = COLUMN | {"holes": {"number": 1, "diameter": "20 mm"}, "loads": [{"tension": "10 kN"}]}
    ties = {
        f"{nominal} {delivery.get('delivery')}": tie | {"material": {"metal": "steel", "nominal": nominal} | delivery}
        for nominal, delivery in product(classes, deliveries)
    }
    plain, british = ({name: each.verdict for name, each in checked(annex, ties).items()} for annex in (None, "UK"))
    assert british == plain
    assert set(british.values()) == {"pass", "incomplete"}


@pytest.mark.parametrize(("annex", "doubted"), [("UK", False), ("SG", True), ("MY", True)])
def test_strengths_inherited_from_the_uk_are_in_doubt(annex, doubted):
    column = checked(annex, {"column": COLUMN})["column"]
    assert any("product standards" in each.doubt for each in column.unconfirmed) == doubted


def test_italy_warns_of_a_slender_member():
    members = checked("IT", {"stocky": COLUMN, "slender": COLUMN | {"length": "16 m"}})
    assert not members["stocky"].warnings
    assert any("200 radii" in warning for warning in members["slender"].warnings)


def test_a_bare_name_is_replaced_for_chords_too(tmp_path):
    annex = tmp_path / "xa.yaml"
    annex.write_text(
        "annex: XA\ntitle: Test\nen1993-1-1:\n  replaces:\n    N_pl_Rd: {clause: NA.1, formula: 0.5 * s.A * f_y}\n"
    )
    (member,) = compliance.check(EXAMPLES / "laced-column.yaml", annex="XA", rules=[annex]).members
    assert member.values["chord.N_pl_Rd"].origin == "XA"
    assert member.values["chord.N_pl_Rd"].value == pytest.approx(0.5 * 6434 * 0.355, rel=1e-3)
