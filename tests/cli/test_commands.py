import json

import pytest
import yaml

import compliance

RULES = """
ruleset: tie
code: Office rule T1
inputs:
  pull: {title: Pull, unit: kN, per: load}
parameters:
  strength: {clause: 1.1, title: Strength, value: 100 kN}
checks:
  rupture: {clause: 1.2, title: Rupture, demand: pull, resistance: strength}
"""


@pytest.fixture
def ties(tmp_path):
    def write(*pulls):
        members = [{"name": f"T{at}", "loads": [{"name": "A", "pull": f"{pull} kN"}]} for at, pull in enumerate(pulls)]
        (tmp_path / "ties.json").write_text(json.dumps({"members": members}))
        (tmp_path / "rules.yaml").write_text(RULES)
        return "check", tmp_path / "ties.json", "--rules", tmp_path / "rules.yaml", "--code", "Office rule T1"

    return write


@pytest.mark.parametrize(
    ("load", "status", "shown"),
    [("900 kN", 0, "Verdict: PASS"), ("9000 kN", 1, "Verdict: FAIL"), ("900 kN, T: 5 kNm", 3, "Not verified")],
)
def test_the_status_follows_the_verdict(command, design, load, status, shown):
    done = command("check", design(("900 kN", load)))
    assert (done.status, done.err) == (status, "")
    assert shown in done.out


def test_a_row_shows_the_check_and_a_failure_is_not_rounded_to_one(command, ties):
    rows = [line.split() for line in command(*ties(25, 100.01)).out.splitlines()]
    assert ["rupture", "Rupture", "1.2", "0.250", "A", "PASS"] in rows
    assert ["rupture", "Rupture", "1.2", "1.001", "A", "FAIL"] in rows


def test_many_members_take_a_line_each(command, ties):
    done = command(*ties(*[50] * 11, 150))
    assert done.status == 1
    assert done.out.count("rupture") == 12
    assert "greatest utilisation 1.500 (11 pass, 1 fail)" in done.out


def test_json_is_all_that_goes_to_standard_output(command, design, tmp_path):
    done = command("check", design(), "--format", "json", "--report", tmp_path / "r.html")
    assert json.loads(done.out) == compliance.check(design()).to_dict()
    assert "r.html" in done.err


def test_an_override_is_shown_with_its_reason(command, design):
    path = design(("    loads:", "    overrides: {z.S_v: {value: 134100 kN, reason: As published}}\n    loads:"))
    assert "z.S_v = 134100 kN: As published" in command("check", path).out


def test_users_text_stays_text(command, design):
    path = design(("name: C1", r'name: "[red]<b>{{ 1 }}[/x] :smile:\e[2J"'), ("ULS 1", r'"[/b]\nVerdict"'))
    out = command("check", path).out
    assert r"[red]<b>{{ 1 }}[/x] :smile:\x1b[2J" in out
    assert r"[/b]\nVerdict" in out
    assert "\x1b" not in out


def test_all_faults_are_given_with_their_lines(command, design):
    done = command("check", design(("length: 10 m", "length: 10"), ("spacing: 800 mm", "spacing: 800")))
    assert (done.status, done.out) == (2, "")
    assert "design.yaml:7: member C1: length needs a unit" in done.err
    assert "design.yaml:11: member C1: about_z.spacing needs a unit" in done.err


@pytest.mark.parametrize("option", ["--annex", "--code", "--rules", "--format", "--no-such-option"])
def test_a_bad_option_is_bad_input(command, design, option):
    done = command("check", design(), option, "nowhere")
    assert (done.status, done.out) == (2, "")
    assert "nowhere" in done.err or option in done.err


def test_explain(command, design):
    done = command("explain", design(), "C1", "z.S_v")
    assert done.status == 0
    assert "z.S_v" in done.out and "6.4.2.1" in done.out


@pytest.mark.parametrize(
    ("member", "name", "hint"), [("c1", "z.S_v", "mean C1"), ("C1", "S_v", "z.S_v"), ("C1", "Sv", "z.S_v")]
)
def test_explain_suggests_names(command, design, member, name, hint):
    done = command("explain", design(), member, name)
    assert done.status == 2
    assert hint in done.err


@pytest.mark.parametrize("name", ["check", "explain", "verify"])
def test_a_missing_argument_is_a_fault_of_usage(command, name):
    """A Typer that is too old for its Click lets it through to the command."""
    assert command(name).status == 2


def test_examples(command):
    assert "laced-column" in command("example", "--list").out.split()
    assert compliance.check(yaml.safe_load(command("example").out)).verdict == "pass"
    unknown = command("example", "laced-colum")
    assert unknown.status == 2
    assert "did you mean laced-column" in unknown.err


def test_the_example_project_comes_with_its_tables_and_replaces_nothing(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "project.yaml").write_text(command("example", "project").out, encoding="utf-8")
    assert compliance.check("project.yaml").verdict == "pass"
    assert command("example", "project").status == 0

    (tmp_path / "forces.csv").unlink()
    (tmp_path / "members.csv").write_text("mine")
    refused = command("example", "project")
    assert (refused.status, refused.out) == (2, "")
    assert "members.csv: exists already" in refused.err
    assert (tmp_path / "members.csv").read_text() == "mine"
    assert not (tmp_path / "forces.csv").exists()


@pytest.mark.parametrize("study", [["capacity"], ["size"], ["compare", "--annex", "UK"]], ids=lambda words: words[0])
def test_a_study_says_that_it_leaves_claims_out(command, tmp_path, study):
    design = yaml.safe_load(command("example", "column").out)
    design["members"][0]["claims"] = {"z.chi": 0.5}
    (path := tmp_path / "design.yaml").write_text(yaml.safe_dump(design))
    assert "The claims are left out" in command(*study, str(path)).out
    assert "left out" not in command("check", str(path)).out


def test_schema_takes_users_rules(command, ties, tmp_path):
    ties()
    assert json.loads(command("schema").out) == compliance.design_schema()
    assert '"pull"' in command("schema", "--rules", tmp_path / "rules.yaml").out


def test_version(command):
    done = command("--version")
    assert (done.status, done.out) == (0, f"compliance {compliance.__version__}\n")


def test_every_public_name_can_be_imported():
    assert all(hasattr(compliance, name) for name in compliance.__all__)
