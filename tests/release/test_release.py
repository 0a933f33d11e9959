"""What the last release promised. `stored/` and `surface.json` were written by it, and are never edited."""

import json
import runpy
from pathlib import Path

import pytest

import compliance

HERE = Path(__file__).parent
STORED = HERE / "stored"


def test_the_public_surface_is_kept():
    released = json.loads((HERE / "surface.json").read_text(encoding="utf-8"))
    today = runpy.run_path(str(HERE.parents[1] / "tools" / "release_surface.py"))["surface"]()
    broken = {}
    for subject, names in released.items():
        now = set(today.get(subject, ()))
        if wrong := now - set(names) if subject.startswith("needs ") else set(names) - now:
            broken[subject] = sorted(wrong)
    assert broken == {}


def test_a_stored_design_and_its_rules_give_their_stored_result():
    (stored,) = json.loads((STORED / "result.json").read_text(encoding="utf-8"))["members"]
    (member,) = compliance.check(STORED / "design.yaml").members
    assert member.verdict == stored["verdict"]
    checks = {check.id: check.utilisation for check in member.checks}
    assert checks == pytest.approx({check["id"]: check["utilisation"] for check in stored["checks"]})
    for name in ("supports", "deflection", "bearing", "qz", "LT.M_cr", "M_y_Ed"):
        assert member.values[name].value == pytest.approx(stored["values"][name]["value"])


def test_a_stored_report_runs_again_and_is_not_accused():
    found = compliance.verify(STORED / "report.html")
    assert (found.verdict, found.moved, found.edits) == ("pass", (), ())
