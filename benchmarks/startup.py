"""Whole-process time of a one-member check, and where it goes. Run: python benchmarks/startup.py [RUNS]"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TARGET_SECONDS = 0.7
EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
EXAMPLE = str(EXAMPLES / "laced-column.yaml")
CHECK = ["-m", "compliance", "check", EXAMPLE]

# Each stage in the order of the real command, with its settings.
STAGES = """
import gc, os, sys, time
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
gc.set_threshold(200_000)
for title, statement in {
    "import Typer and the commands": "import compliance.cli.app",
    "import NumPy": "import numpy",
    "import pydantic and PyYAML": "import yaml; from pydantic import BaseModel, Field",
    "import the engine": "from compliance import api",
    "load the rules, read the design": "design = api.read(sys.argv[1], None, None, ())",
    "evaluate": "result = api.assess(design)",
    "import Rich and print": "from compliance.cli.printing.results import print_result; print_result(result)",
}.items():
    start = time.perf_counter()
    exec(statement)
    print(f"{title}|{time.perf_counter() - start}", file=sys.stderr)
"""


def run(arguments: list[str]) -> tuple[float, str]:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"A run ended with status {done.returncode}:\n{done.stderr}")
    return time.perf_counter() - start, done.stderr


def measure(title: str, arguments: list[str], runs: int) -> float:
    run(arguments)  # fills the caches of bytecode, of linked rules and of the disk
    before = sum(os.times()[2:4])
    times = [run(arguments)[0] for _ in range(runs)]
    cpu = (sum(os.times()[2:4]) - before) / runs
    print(f"{title:<44}median {statistics.median(times):.3f} s, best {min(times):.3f} s, mean CPU {cpu:.3f} s")
    return statistics.median(times)


def main(folder: str) -> int:
    runs = int(sys.argv[1]) if len(sys.argv) > 1 else 11
    # An ordinary install has bytecode. Without it, every run would compile the libraries anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores, {runs} runs\n")
    measure("Python alone", ["-c", ""], runs)
    single = [*CHECK[:-1], str(EXAMPLES / "beam-column.yaml")]
    os.environ["COMPLIANCE_CACHE"] = "off"
    measure("check, no cache", CHECK, runs)
    measure("check of a beam-column, no cache", single, runs)
    os.environ["COMPLIANCE_CACHE"] = folder
    median = max(measure("check", CHECK, runs), measure("check of a beam-column", single, runs))
    measure("check --format json", [*CHECK, "--format", "json"], runs)
    measure("check --report FILE.html", [*CHECK, "--report", f"{folder}/report.html"], runs)
    print("\nStages of a check (median)")
    samples = [dict(line.split("|") for line in run(["-c", STAGES, EXAMPLE])[1].splitlines()) for _ in range(runs)]
    for title in samples[0]:
        print(f"  {title:<42}{statistics.median(float(sample[title]) for sample in samples):.3f} s")
    print(f"\nThe target of {TARGET_SECONDS} s is {'met' if median < TARGET_SECONDS else 'MISSED'}.")
    return int(median >= TARGET_SECONDS)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(scratch))
