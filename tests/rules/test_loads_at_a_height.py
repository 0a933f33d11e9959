"""What must hold of any member with loads at a height, in both metals."""

import pytest

import compliance

LACING = {"pattern": "V", "panel": "1 m", "planes": 2, "diagonal": "L 60x60x6", "joints": "welded"}
TUBE = {"shape": "RHS", "h": "200 mm", "b": "200 mm", "t": "10 mm"}
BATTENS = {"panel": "1 m", "planes": 2, "depth": "250 mm", "thickness": "15 mm"}


def members(supports):
    axis = {"spacing": "500 mm", "supports": supports}
    built_up = {"material": "S355", "chord": "HEB 200", "about_y": "restrained"}
    return {
        "steel": {"material": "S355", "section": "HEB 260", "supports": supports},
        "aluminium": {"material": "EN AW-6082 T6", "section": TUBE, "supports": supports},
        "laced": built_up | {"about_z": axis | {"lacing": LACING}},
        "N-laced": built_up | {"about_z": axis | {"lacing": LACING | {"pattern": "N", "post": "L 60x60x6"}}},
        "battened": built_up | {"about_z": axis | {"battens": BATTENS}},
    }


def utilisations(supports, load):
    design = [{"name": name, "length": "6 m", "loads": [load], **each} for name, each in members(supports).items()]
    results = compliance.check({"members": design}).members
    assert "incomplete" not in [each.verdict for each in results]
    return {each.name: each.utilisation for each in results}


@pytest.fixture(params=["pinned", "cantilever", "propped", "fixed"])
def supports(request):
    return request.param


def test_a_load_at_the_top_is_the_force_at_the_top(supports):
    typed = utilisations(supports, {"compression": "200 kN"})
    found = utilisations(supports, {"compression": "50 kN", "Fx": [{"force": "150 kN", "at": "6 m"}]})
    assert found == pytest.approx(typed, rel=1e-3)


def test_a_negligible_step_moves_nothing(supports):
    load = {"compression": "200 kN", "Mz": ["20 kNm", "5 kNm"]}
    steps = {"Fx": [{"force": "0.001 kN", "at": "2 m"}], "moments_z": [{"moment": "0.0001 kNm", "at": "4 m"}]}
    assert utilisations(supports, load | steps) == pytest.approx(utilisations(supports, load), rel=1e-3)


def test_a_load_lower_down_is_no_worse_than_at_the_top(supports):
    low, high = (utilisations(supports, {"Fx": [{"force": "200 kN", "at": at}]}) for at in ("3 m", "6 m"))
    assert all(low[name] <= high[name] for name in low)


def test_mirrored_loads_give_the_same(supports):
    def load(sign):
        steps = {"Fx": [{"force": "150 kN", "at": "4 m"}], "moments_z": [{"moment": f"{30 * sign} kNm", "at": "4 m"}]}
        return steps | {"compression": "50 kN", "Fy": [{"force": f"{5 * sign} kN", "at": "2 m"}]}

    assert utilisations(supports, load(1)) == pytest.approx(utilisations(supports, load(-1)), rel=1e-6)


def test_a_rule_set_that_cannot_verify_them_says_so():
    member = members("pinned")["laced"] | {"name": "C", "length": "6 m", "code": "BS 5950-1"}
    load = {"compression": "100 kN", "Fx": [{"force": "100 kN", "at": "3 m"}]}
    (result,) = compliance.check({"members": [member | {"loads": [load]}]}).members
    assert result.verdict == "incomplete"
    assert any("Fx" in reason for reason in result.not_verified)


@pytest.mark.parametrize(("force", "verdict"), [("compression", "incomplete"), ("N_c_max", "fail")])
def test_an_office_rule_that_would_overlook_them_does_not_pass(tmp_path, force, verdict):
    check = f"{{clause: O1, title: Office limit, demand: {force}, resistance: '150[kN]'}}"
    (tmp_path / "office.yaml").write_text(
        f"office: Us\ntitle: Us\nen1993-1-1:\n  checks:\n    cap: {check}\n", encoding="utf-8"
    )
    load = {"compression": "100 kN", "Fx": [{"force": "100 kN", "at": "3 m"}]}
    member = members("pinned")["steel"] | {"name": "C", "length": "6 m", "loads": [load]}
    assert compliance.check({"members": [member]}, rules=[tmp_path / "office.yaml"]).members[0].verdict == verdict
