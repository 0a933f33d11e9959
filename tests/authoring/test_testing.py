import json
from pathlib import Path

import pytest

PLAIN = "{source: Separate calculation, inputs: {area: 500 mm2, tension: 50 kN}, expect: {a.N_Rd: 100 kN}}"
OTHERS = [
    "{source: Separate calculation, inputs: {area: 2000 mm2, grade: B, tension: 50 kN}, expect: {a.N_Rd: 400 kN}}",
    "{source: Separate calculation, inputs: {area: 2e6 mm2, tension: 1 kN}, refused: too large}",
    "{source: Separate calculation, inputs: {area: 5 mm2, tension: 0.5 kN}, verdict: incomplete, mentions: [not thin]}",
]


@pytest.fixture
def trial(command, write):
    def run(*examples):
        write("tried.yaml", Path("ties.yaml").read_text() + f"examples: [{', '.join(examples)}]\n")
        done = command("rules", "test", "tried.yaml", "--format", "json")
        return done.status, json.loads(done.out)

    return run


def test_a_branch_counts_once_whatever_its_use_or_column(trial):
    status, found = trial(PLAIN)
    assert status == 0
    assert [(each["line"], each["what"]) for each in found["unreached"]] == [
        (20, "table row"),
        (27, "case"),
        (40, "limit"),
        (41, "refusal"),
    ]


def test_examples_in_one_batch_keep_their_own_results(trial):
    status, found = trial(*OTHERS, PLAIN)
    assert (status, found["examples"], found["faults"], found["unreached"]) == (0, 4, [], [])


@pytest.mark.parametrize(
    ("example", "message"),
    [
        (PLAIN.replace("100 kN", "110 kN"), "a.N_Rd is 100 kN, not 110 kN"),
        (OTHERS[1].replace("2e6", "20"), "are not refused"),
        (OTHERS[1].replace("2e6", "-1"), "for another reason"),
        (OTHERS[1].replace("refused: too large", "verdict: pass"), "too large"),
        (OTHERS[1].replace("too large", "too large, verdict: pass"), "no result to expect"),
        (OTHERS[2].replace("not thin", "slender"), "does not mention"),
        ("{source: None, inputs: {area: 50 mm2, tension: 1 kN}}", "expects nothing"),
    ],
)
def test_a_failing_example_gives_status_1(trial, example, message):
    status, found = trial(example, PLAIN)
    assert (status, found["failed"]) == (1, 1)
    assert any(message in fault["message"] and fault["line"] == 42 for fault in found["faults"])


def test_a_file_that_does_not_load_gives_status_2(command, write):
    write("xa.yaml", "annex: XA\ntitle: X\nties:\n  replaces:\n    gama: {value: 2}\n")
    done = command("rules", "test", "xa.yaml", "--rules", "ties.yaml")
    assert (done.status, done.out) == (2, "")
    assert "xa.yaml:5" in done.err
    assert command("rules", "test", "missing.yaml").status == 2


def test_office_rules_do_not_change_the_examples_of_other_files(command, write):
    layer = "title: X\nties:\n  replaces: {gamma: {value: %s}}\n  examples: [%s]\n"
    write("own/xa.yaml", "annex: XA\n" + layer % (2, PLAIN.replace("100 kN", "50 kN")))
    write("own/office.yaml", "office: Acme\n" + layer % (4, PLAIN.replace("100 kN", "25 kN")))
    done = command("rules", "test", "own", "--rules", "ties.yaml")
    assert (done.status, done.out) == (0, "Examples passed: 2 of 2\nRules and branches reached: 2 of 2\n")
