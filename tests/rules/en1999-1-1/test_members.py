import random
from itertools import pairwise

import pytest
from support.aluminium_reference import ALLOYS, Member

import compliance

I_SECTION = {"shape": "I", "h": "200 mm", "b": "100 mm", "t_w": "6 mm", "t_f": "10 mm"}
BOX = {"shape": "RHS", "h": "180 mm", "b": "120 mm", "t": "6 mm"}
SECTIONS = [
    I_SECTION,
    BOX,
    {**I_SECTION, "shape": "U", "b": "70 mm"},
    {"shape": "CHS", "d": "150 mm", "t": "5 mm"},
    {"shape": "CHS", "d": "300 mm", "t": "2 mm"},
    {"shape": "bar", "h": "100 mm", "b": "40 mm"},
    {"shape": "bar", "d": "80 mm"},
]
WELD = {"type": "transverse", "at": "0.7 m"}


def check(section, loads, **keys):
    """One result for each load."""
    member = {"material": "EN AW-6082 T6", "section": section, "length": "2 m", **keys}
    members = [{**member, "name": str(at), "loads": [{"name": "ULS", **load}]} for at, load in enumerate(loads)]
    return compliance.check({"members": members}).members


def seeded(number):
    dice = random.Random(number)
    shape, t_w = dice.choice(["I", "RHS"]), dice.uniform(2, 9)
    length = dice.uniform(600, 6000)
    weld = dice.choice([None, dice.uniform(40, length - 40)])
    t_f = t_w if shape == "RHS" else dice.uniform(4, 12)
    b = dice.uniform(70, 150)
    reference = Member(dice.choice(list(ALLOYS)), shape, b * dice.uniform(1.1, 2.5), b, t_w, t_f, length, weld)
    N = dice.uniform(0.1, 0.6) * reference.chi(reference.I_z) * reference.A_eff * reference.f_d
    # Small enough for shear to cost nothing.
    M = min(dice.uniform(0.1, 0.6) * reference.W_y, 0.05 * reference.h * t_w * length) * reference.f_d
    restrained = dice.random() < 0.5
    M_top = M * dice.uniform(-1, 1) if restrained else M
    M_z = dice.choice([0, dice.uniform(0.05, 0.3)]) * reference.W_z * reference.f_d
    walls = {"t": t_w} if shape == "RHS" else {"t_w": t_w, "t_f": t_f}
    section = {key: f"{size:.9f} mm" for key, size in {"h": reference.h, "b": b, **walls}.items()}
    member = {
        "name": str(number),
        "material": reference.alloy,
        "section": {"shape": shape, **section, "I_t": f"{reference.I_t:.9f} mm4"},
        "length": f"{length:.9f} mm",
        "loads": [
            {
                "name": "ULS",
                "compression": f"{N:.6f} N",
                "My": [f"{M:.6f} Nmm", f"{M_top:.6f} Nmm"],
                "Mz": f"{M_z:.6f} Nmm",
            }
        ],
        **({"lateral_torsional": "restrained"} if restrained else {}),
        **({"welds": [{"type": "transverse", "at": f"{weld:.9f} mm"}]} if weld else {}),
    }
    return member, reference, (N, M, M_top, M_z, restrained)


def test_seeded_members_agree_with_the_reference():
    members, references, loads = zip(*map(seeded, range(200)), strict=True)
    results = compliance.check({"members": list(members)}).members
    for result, reference, load in zip(results, references, loads, strict=True):
        assert not result.not_verified
        for name in ("class_N", "class_y", "class_z", "A_eff", "alpha_y", "alpha_z"):
            assert result.values[name].value == pytest.approx(getattr(reference, name), rel=1e-4), (result.name, name)
        found = {each.id: each.utilisation for each in result.checks}
        for name, expected in reference.utilisations(*load).items():
            assert found[name] == pytest.approx(expected, rel=0.002), (result.name, name)
    assert {each.class_y for each in references} == {1, 2, 3, 4}
    assert {each.verdict for each in results} == {"pass", "fail"}


@pytest.mark.parametrize("welds", [[], [WELD], [{"type": "longitudinal"}]], ids=["plain", "across", "along"])
@pytest.mark.parametrize("section", SECTIONS, ids=lambda each: " ".join(each.values()))
def test_more_load_never_helps_and_an_overload_fails(section, welds):
    base = {"compression": (20, "kN"), "My": (2, "kNm"), "Mz": (0.5, "kNm"), "Vz": (5, "kN")}
    factors = (0, 1e-4, 0.01, 0.3, 1, 3, 10, 30, 3000)
    loads = [
        {key: f"{size * (factor if key == varied else 1):.6f} {unit}" for key, (size, unit) in base.items()}
        for varied in base
        for factor in factors
    ]
    results = check(section, loads, **({"welds": welds} if welds else {}))
    for first in range(0, len(loads), len(factors)):
        run = results[first : first + len(factors)]
        passing = [each.utilisation for each in run if each.verdict != "fail"]
        assert all(later >= earlier - 1e-9 for earlier, later in pairwise(passing))
        assert {each.verdict for each in run[len(passing) :]} == {"fail"}


@pytest.mark.parametrize("main", [{"compression": "100 kN"}, {"tension": "200 kN"}, {"My": "6 kNm"}, {"Mz": "2 kNm"}])
@pytest.mark.parametrize("section", SECTIONS, ids=lambda each: " ".join(each.values()))
def test_noise_changes_nothing(section, main):
    noise = {"My": ["0.001 kNm", "0 kNm"], "Mz": "0.001 kNm", "T": "0.001 kNm", "Vy": "0.001 kN"}
    noise |= {} if "tension" in main else {"compression": "0.001 kN"}
    clean, noisy = check(section, [main, noise | main], welds=[WELD])
    assert noisy.verdict == clean.verdict != "incomplete"
    assert noisy.utilisation == pytest.approx(clean.utilisation, rel=0.005)


def test_the_peak_between_two_even_stations_is_found():
    (result,) = check(BOX, [{"qz": "10 kN/m", "My": ["0 kNm", "0.5 kNm"]}])
    bending = next(each for each in result.checks if each.id == "y.bending")
    assert bending.utilisation * result.values["M_y_Rd"].value == pytest.approx(10.25**2 / 20, rel=1e-9)


@pytest.mark.parametrize(
    ("section", "keys", "words"),
    [
        ({**I_SECTION, "t_f": "18 mm"}, {}, "thickness"),
        ({**I_SECTION, "h": "600 mm", "t_f": "90 mm", "r": "0 mm"}, {"material": "S355"}, "state f_y"),
        ({"shape": "bar", "d": "50 mm"}, {"material": "S355"}, "solid bar"),
        (I_SECTION, {"welds": [{**WELD, "process": "TIG"}]}, "TIG"),
        (BOX, {"welds": [{"type": "longitudinal", "y": "0 mm", "z": "0 mm"}]}, "on the section's metal"),
        (BOX, {"joints": "two-bolts"}, "for an angle or a channel"),
        ({**I_SECTION, "welded": True}, {}, "longitudinal welds"),
        ({"A": "3000 mm2", "I_y": "2e7 mm4", "I_z": "2e6 mm4"}, {}, "The section must be"),
        (I_SECTION, {"code": "ENV 1999-1-1", "material": "6060 T6"}, "rectangular hollow"),
        (BOX, {"code": "ENV 1999-1-1", "material": "6082 T4"}, "class A"),
    ],
)
def test_what_is_not_covered_is_incomplete_and_says_why(section, keys, words):
    (result,) = check(section, [{"compression": "10 kN"}], **keys)
    assert result.verdict == "incomplete"
    assert words in " ".join(result.not_verified)


@pytest.mark.parametrize(
    "keys", [{"joints": "two-bolts"}, {"holes": {"number": 1, "diameter": "13 mm", "plate": "web"}}]
)
def test_steel_never_passes_with_a_key_that_only_aluminium_reads(keys):
    with pytest.raises(compliance.InputError, match=r"joints|plate"):
        check("UPE 200", [{"compression": "10 kN"}], material="S355", **keys)


@pytest.mark.parametrize(
    ("material", "section", "doubted"),
    [
        ("6060 T6", BOX, set()),
        ("6082 T6", {**BOX, "t": "5 mm"}, {"buckling_class"}),
        ("6082 T6", BOX, {"buckling_class", "f_u_haz"}),
        ("7020 T6", BOX, {"buckling_class", "f_o", "f_u"}),
    ],
)
def test_only_the_strengths_without_a_source_are_marked(material, section, doubted):
    (result,) = check(section, [{"compression": "10 kN"}], material=material, welds=[WELD])
    steps = [step for step in result.calculation().steps if step.name.startswith("thick.")]
    assert {step.name.removeprefix("thick.") for step in steps if step.unconfirmed} == doubted
