"""The tables and limits of BS 5950-1. Whole struts are in the rule set's examples."""

import pytest

import compliance

LACING = {"pattern": "V", "panel": "1 m", "planes": 2, "diagonal": "L 90x90x9", "joints": "welded"}
BATTENS = {"panel": "1 m", "planes": 2, "depth": "450 mm", "thickness": "12 mm"}


def strut(about_z=None, **keys):
    about_z = {"spacing": "600 mm", **(about_z or {"lacing": LACING})}
    member = {"name": "C", "code": "BS 5950-1", "material": "S355", "length": "10 m", "chord": "HEA 220"}
    member |= {"about_y": "restrained", "about_z": about_z, "loads": [{"compression": "100 kN"}], **keys}
    return compliance.check({"members": [member]}).members[0]


def shape(kind, **sizes):
    return {"shape": kind} | {key: size if key == "welded" else f"{size} mm" for key, size in sizes.items()}


@pytest.mark.parametrize(
    ("grade", "strengths"),
    [("S275", (275, 265, 255, 245, 235)), ("S355", (355, 345, 335, 325, 315)), ("S460", (460, 440, 430, 410, 400))],
)
def test_design_strength(grade, strengths):
    chords = [shape("I", h=400, b=300, t_w=15, t_f=t_f) for t_f in (16, 40, 63, 80, 100)]
    assert tuple(strut(material=grade, chord=chord).values["p_y"].value for chord in chords) == strengths


def test_stated_strengths():
    assert strut(material={"f_y": "400 MPa", "f_u": "450 MPa"}).values["p_y"].value == pytest.approx(375)
    assert strut(material={"f_y": "400 MPa"}).values["p_y"].value == 400
    assert strut(material="S235").verdict == "incomplete"


@pytest.mark.parametrize(
    ("chord", "robertson", "p_y"),
    [
        ("IPE 240", 3.5, 355),
        (shape("I", h=500, b=300, t_w=20, t_f=41), 5.5, 335),
        (shape("I", h=300, b=300, t_w=20, t_f=41), 8, 335),
        (shape("I", h=300, b=200, t_w=10, t_f=15, welded=True), 5.5, 335),
        (shape("I", h=300, b=200, t_w=10, t_f=41, welded=True), 8, 315),
        (shape("RHS", h=300, b=300, t=15, welded=True), 3.5, 335),
        (shape("RHS", h=300, b=300, t=41, welded=True), 5.5, 315),
        ("SHS 150x150x6.3 hot-finished", 2, 355),
        (shape("RHS", h=150, b=150, t=6), 5.5, 355),
        (shape("CHS", d=150, t=6), 5.5, 355),
        ("UPN 300", 5.5, 355),
        ({"A": "5000 mm2", "I_y": "2e7 mm4", "I_z": "2e7 mm4", "class": 3}, 8, 345),
    ],
)
def test_strut_curve(chord, robertson, p_y):
    member = strut(chord=chord)
    assert (member.values["robertson"].value, member.values["p_y_strut"].value) == (robertson, p_y)
    assert member.verdict == "pass"


@pytest.mark.parametrize(("supports", "factor"), [("pinned", 1), ("propped", 0.85), ("fixed", 0.7), ("cantilever", 2)])
def test_effective_length(supports, factor):
    assert strut({"lacing": LACING, "supports": supports}).values["z.L_E"].value == pytest.approx(factor * 10_000)


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"chord": "IPE 600"}, "not_slender"),
        ({"about_z": {"lacing": LACING | {"panel": "0.4 m"}}}, "z.lacing_angle"),
        ({"about_z": {"lacing": LACING | {"diagonal": shape("L", h=20, b=20, t=3)}}}, "z.diagonal.stocky"),
        ({"about_z": {"lacing": LACING | {"pattern": "X", "panel": "0.6 m", "post": "L 80x80x8"}}}, "without_posts"),
        ({"about_z": {"battens": BATTENS | {"panel": "2.8 m"}}}, "z.chord.stocky"),
        ({"about_z": {"battens": BATTENS}, "length": "2 m"}, "z.enough_bays"),
        ({"about_z": {"battens": BATTENS | {"thickness": "11 mm"}}}, "z.batten_thickness"),
        ({"about_z": {"battens": BATTENS | {"depth": "430 mm"}}}, "z.batten_depth"),
    ],
)
def test_a_broken_limit_is_incomplete(keys, limit):
    member = strut(**keys)
    assert member.verdict == "incomplete"
    assert [limit in reason for reason in member.not_verified] == [True]
