"""`--shell`, with one coarse model on the real CalculiX, and with scripts that stand for its faults."""

import json
import math
import os
import pickle
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import yaml

import compliance
from compliance.resources import EXAMPLES
from compliance.solvers.shells import analysis

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the stand-ins are shell scripts")

LACING = {"pattern": "V", "panel": "1 m", "planes": 2, "diagonal": "L 50x50x5", "joints": "welded"}
AXIS = {"spacing": "600 mm", "lacing": LACING}
COLUMN = {"name": "<C1>", "material": "S355", "length": "4 m", "chord": "HEB 200", "about_y": AXIS}
LOADS = [{"name": "Light", "compression": "10 kN"}, {"name": "ULS", "compression": "600 kN", "My": "60 kNm"}]


def design(load=None, **changes):
    return {"members": [COLUMN | {"loads": [load] if load else LOADS} | changes]}


@pytest.fixture(scope="module")
def ccx():
    found = shutil.which(os.environ.get("COMPLIANCE_CCX") or "ccx")
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("CalculiX is not installed")
    return found


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    def install(script):
        path = tmp_path / "solver"
        path.write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
        path.chmod(0o755)
        monkeypatch.setenv("COMPLIANCE_CCX", str(path))

    return install


@pytest.fixture(scope="module")
def solved(ccx, tmp_path_factory):
    folder, stages = tmp_path_factory.mktemp("shell"), []
    (folder / "design.yaml").write_text(yaml.safe_dump(design()), encoding="utf-8")
    result = compliance.check(folder / "design.yaml", shell=True, shell_progress=lambda *stage: stages.append(stage))
    compliance.write_report(result, folder / "report.html")
    return result, folder / "report.html", stages


def test_a_coarse_model_agrees_with_statics_and_euler(solved):
    (member,) = solved[0].members
    found = {name: member.values[f"shell.{name}"].value for name in ("N_ch_max", "N_ch_min", "alpha_cr")}
    # The chords' own inertia takes its share of the moment.
    bending = (60e6 + 600e3 * 4000 / 500) * 7808 * 300 / (2 * 7808 * 300**2 + 2 * 5696e4) / 1e3
    assert (found["N_ch_max"], found["N_ch_min"]) == pytest.approx((300 + bending, 300 - bending), rel=0.01)
    # Both chords buckle sideways together, a little sooner for the moment.
    assert 0.94 <= found["alpha_cr"] / (2 * math.pi**2 * 210e3 * 2003e4 / 4000**2 / 600e3) <= 1.01
    assert (member.shell.load, member.shell.mode.partition(",")[0]) == ("ULS", "the chords about z")


def test_it_changes_no_verdict_and_runs_each_analysis_once(solved):
    result, _, stages = solved
    plain = compliance.check(design()).members[0]
    assert (result.members[0].checks, result.members[0].warnings) == (plain.checks, ())
    again = pickle.loads(pickle.dumps(result.members[0]))
    assert json.loads(result.to_json())["members"][0]["shell"]["rows"] == again.shell.to_dict()["rows"]
    assert [stage[1:] for stage in stages] == [(0, 3), (1, 3), (2, 3)]


def test_the_report_sets_three_models_side_by_side_with_two_pictures(solved):
    page = solved[1].read_text(encoding="utf-8")
    assert "Continuum, frame and shell compared, load ULS" in page
    assert 'aria-label="Von Mises stress' in page and 'aria-label="Lowest buckling mode"' in page


def test_a_bent_tie_keeps_its_forces_although_it_does_not_buckle(ccx):
    (member,) = compliance.check(design({"tension": "600 kN", "My": "30 kNm"}), shell=True).members
    assert member.values["shell.N_ch_min"].value == pytest.approx(-346, rel=0.03)
    assert ("shell.alpha_cr" in member.values, member.warnings) == (False, ())


def test_a_report_is_verified_where_the_solver_repeats_it(solved):
    assert compliance.verify(solved[1]).status == "holds"


@pytest.mark.parametrize(("script", "words"), [(None, "needs CalculiX"), ("exit 255", "could not be run again")])
def test_verify_says_when_it_cannot_repeat_the_run(solved, stand_in, monkeypatch, script, words):
    stand_in(script) if script else monkeypatch.setenv("COMPLIANCE_CCX", "absent")
    found = compliance.verify(solved[1])
    assert (found.status, found.verdict) == ("not completed", "pass")
    assert words in " ".join(found.not_compared)


def test_without_the_solver_the_command_says_how_to_install_it(command, tmp_path, monkeypatch):
    (tmp_path / "design.yaml").write_text(yaml.safe_dump(design()), encoding="utf-8")
    monkeypatch.delenv("COMPLIANCE_CCX", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    done = command("check", tmp_path / "design.yaml", "--shell", "--report", tmp_path / "report.html")
    assert (done.status, done.out, (tmp_path / "report.html").exists()) == (2, "", False)
    assert "apt install calculix-ccx" in done.err
    assert command("check", tmp_path / "design.yaml").status == 0


@pytest.mark.parametrize(
    ("script", "reason"),
    [
        ("exit 255", "status 255"),
        ("kill -9 $$", "signal 9"),
        ("echo ' *ERROR in e_c3d: nonpositive jacobian'; exit 201", "nonpositive jacobian"),
        ("exit 0", "gave no stresses"),
        (
            "printf ' stresses (elem) for set EALL and time  0.1000000E+01\\n\\n 1 1 NaN\\n' > model.dat",
            "cannot be read",
        ),
        ("printf ' stresses (elem) for set EALL and time  0.5000000E+00\\n' > model.dat", "before the whole load"),
        ("sed -i.old 's/^.CLOAD/*CLAOD/' model.inp; exec {ccx} \"$@\"", "CalculiX says|did no work"),
        ("sed -i.old 's/, 1, -6.0/, 1, -5.0/' model.inp; exec {ccx} \"$@\"", "not in equilibrium"),
        ("sed -i.old 's/, 1, \\(-*\\)6.0000000000e+07/, 1, \\13.0e+07/' model.inp; exec {ccx} \"$@\"", "strain energy"),
    ],
)
def test_a_fault_of_the_solver_is_named_and_never_read_as_a_result(request, stand_in, script, reason):
    stand_in(script.replace("{ccx}", request.getfixturevalue("ccx")) if "{ccx}" in script else script)
    (member,) = compliance.check(design(), shell=True).members
    assert member.verdict == "pass"
    assert not [name for name in member.values if name.startswith("shell.")]
    assert any(each in member.shell.reason for each in reason.split("|"))
    assert member.warnings == (member.shell.reason,)


def has_ended(pid):
    for _ in range(100):
        try:
            os.kill(int(pid), 0)
            # Where nothing reaps it, it stays in the table as a zombie.
            if (state := Path(f"/proc/{pid}/stat")).exists() and ") Z" in state.read_text(encoding="ascii"):
                return True
        except OSError:
            return True
        time.sleep(0.05)
    return False


def test_a_run_past_the_time_limit_is_named(stand_in, monkeypatch):
    stand_in("sleep 600")
    monkeypatch.setattr(analysis, "SECONDS", 0)
    assert "time limit" in compliance.check(design(), shell=True).members[0].shell.reason


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_the_solver_and_removes_its_files(stand_in, tmp_path, number):
    (tmp_path / "design.yaml").write_text(yaml.safe_dump(design()), encoding="utf-8")
    (scratch := tmp_path / "scratch").mkdir()
    os.mkfifo(started := tmp_path / "started")
    stand_in(f"sleep 600 & echo $! > {started}; wait")
    process = subprocess.Popen(
        [sys.executable, "-m", "compliance", "check", tmp_path / "design.yaml", "--shell"],
        env=os.environ | {"TMPDIR": str(scratch)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    solver = started.read_text(encoding="utf-8").strip()
    process.send_signal(number)
    assert process.wait(60) == 128 + number
    assert has_ended(solver)
    assert not list(scratch.iterdir())


@pytest.mark.parametrize(
    ("changes", "load", "reason"),
    [
        ({"chord": "SHS 100x100x5"}, None, "of shape RHS"),
        ({"chord": {"A": "7808 mm2", "I_y": "5696 cm4", "I_z": "2003 cm4"}}, None, "given by their properties"),
        ({"chord": {"designation": "HEB 200", "I_z": "1200 cm4"}}, None, "not those of its dimensions"),
        ({"chord": {"designation": "HEB 200", "A": "60 cm2"}}, None, "not those of its dimensions"),
        ({"about_y": {"spacing": "220 mm", "packs": {"panel": "500 mm"}}}, None, "packs"),
        ({"about_y": AXIS | {"buckling_length": "9 m"}}, None, "buckling length that is stated about y"),
        ({"about_z": {"buckling_length": "3 m"}}, None, "evenly spaced braces"),
        ({"about_z": {"buckling_length": "9 m", "sway": True}}, None, "as it sways"),
        ({"about_y": AXIS | {"supports": "cantilever"}}, None, "how its top is held"),
        ({"about_y": AXIS | {"supports": "fixed"}}, None, "turn a fixed end"),
        ({"about_z": "restrained"}, {"qy": "2 kN/m"}, "would carry the loads"),
        ({}, {"compression": "10 kN", "T": "5 kNm"}, "torque"),
        ({}, {"My": "10 kNm", "Vz": "20 kN"}, "whose place is not known"),
        ({}, {"Mz": "10 kNm", "Vy": "20 kN"}, "whose place is not known"),
        ({}, {"qz": ["1 kN/m", "2 kN/m"]}, "varies along it"),
        ({}, {"Hz": "5 kN"}, "no cantilever"),
        ({"code": "BS 5950-1"}, {"compression": "10 kN"}, "BS 5950-1"),
        ({"loads": []}, None, "does not strain it"),
    ],
)
def test_what_the_mesh_cannot_stand_for_is_named_and_not_run(stand_in, changes, load, reason):
    stand_in("exit 255")
    (member,) = compliance.check(design(load, **changes), shell=True).members
    assert member.shell.reason.startswith("There is no shell model") and reason in member.shell.reason
    assert member.shell.reason in member.warnings


def test_a_design_with_no_built_up_member_is_told_so(command, stand_in):
    stand_in("exit 255")
    done = command("check", EXAMPLES / "beam.yaml", "--shell")
    assert (done.status, "--shell had no effect" in done.err) == (0, True)
