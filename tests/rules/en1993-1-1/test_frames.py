"""What the examples of 5.2.1 and 5.3.2 cannot show: assumptions and refusals."""

import pytest

import compliance


def check(**keys):
    return compliance.check({"members": [{"name": "A", "material": "S355", **keys}]}).members[0]


# A quarter of the pin-ended critical force about z is 1232 kN.
@pytest.mark.parametrize(("sway", "force", "printed"), [(True, 1240, True), (True, 1225, False), (False, 1240, False)])
def test_a_bow_that_belongs_in_the_analysis_is_an_assumption(sway, force, printed):
    about_z, loads = {"sway": sway, "buckling_length": "6 m"}, [{"compression": f"{force} kN"}]
    member = check(section="HEB 300", length="6 m", about_z=about_z, loads=loads)
    assert any("5.3.2(6)" in text for text in member.assumptions) == printed


@pytest.mark.parametrize(
    ("frame", "load", "message"),
    [({"storey_height": "7 m"}, {}, "cannot be higher"), ({}, {"compression": "1 kN"}, "unknown key compression")],
)
def test_refusals(frame, load, message):
    with pytest.raises(compliance.InputError, match=message):
        check(frame={"height": "6 m", **frame}, loads=[{"columns": ["9 kN"], "H": "1 kN", "drift": "1 mm", **load}])
