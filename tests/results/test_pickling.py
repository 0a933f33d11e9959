"""A result crosses to another process, where words have other numbers, and is still whole."""

import json
import pickle
import subprocess
import sys

import pytest

import compliance
from compliance.resources import EXAMPLES

READER = """
import json, pickle, sys
from pathlib import Path
import compliance
from compliance.language.words import code_of

for number in range(500):  # so that no word keeps its number
    code_of(f"word {number}")
folder = Path(sys.argv[1])
result = pickle.loads((folder / "result.pickle").read_bytes())
compliance.write_report(result, folder / "there.html")
print(result.to_json())
"""
OVERRIDDEN = {
    "name": "C1",
    "material": "S355",
    "section": "HEB 200",
    "length": "5 m",
    "overrides": {"curve_z": {"value": "d", "reason": "A word that is overridden"}},
    "loads": [{"compression": "500 kN"}],
}
RUNS = {
    "interaction curves": lambda: compliance.check(EXAMPLES / "beam-column.yaml", annex="UK"),
    "force table": lambda: compliance.check(EXAMPLES / "project" / "project.yaml"),
    "aluminium": lambda: compliance.check(EXAMPLES / "aluminium-mast.yaml"),
    "audit": lambda: compliance.check(EXAMPLES / "talat-as-printed.yaml"),
    "override": lambda: compliance.check({"members": [OVERRIDDEN]}),
    "capacity": lambda: compliance.capacity(EXAMPLES / "column.yaml"),
    "size": lambda: compliance.size(EXAMPLES / "beam.yaml"),
    "compare": lambda: compliance.compare(EXAMPLES / "column.yaml", annexes=["UK", "DE"]),
}


def body(report):
    """Without the record, which has the time of writing."""
    return [line for line in report.read_text(encoding="utf-8").splitlines() if "application/json" not in line]


@pytest.mark.parametrize("run", RUNS)
def test_a_fresh_process_gives_the_same_json_and_report(run, tmp_path):
    result = RUNS[run]()
    (tmp_path / "result.pickle").write_bytes(pickle.dumps(result))  # before anything lazy is worked out
    there = subprocess.run([sys.executable, "-c", READER, tmp_path], capture_output=True, text=True, check=False)
    assert there.returncode == 0, there.stderr
    assert json.loads(there.stdout) == json.loads(result.to_json())
    compliance.write_report(result, tmp_path / "here.html")
    assert body(tmp_path / "there.html") == body(tmp_path / "here.html")


def test_a_result_that_has_been_read_pickles_too():
    result = compliance.check(EXAMPLES / "beam-column.yaml")
    before = result.to_dict(), result.members[0].interactions()
    again = pickle.loads(pickle.dumps(result))
    assert (again.to_dict(), again.members[0].interactions()) == before
