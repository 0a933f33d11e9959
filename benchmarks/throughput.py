"""Checks a second, beside steelsnakes in the same run. A check is one member under one load, with all its clauses.

The source of the figures in docs/evidence/performance.md.
The exit status is 1 if a target is missed. Needs Linux or macOS.
"""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import peer

LOADS, MEMBERS, PEER_LOADS = 200_000, 2_000, 5_000
EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "beam-column.yaml"
VERDICTS = (0, 1)  # an incomplete member may have skipped work

# Runs in the peer's environment, with its section made once and no traffic between the processes.
_PEER_LOOP = """
import json, sys, time
from steelsnakes.EU import HE
from steelsnakes.EU.checks import uls
loads, section, largest = json.load(sys.stdin), HE("HE-300-B"), 0
start = time.perf_counter()
for N, My, Mz in loads:
    forces = {"section": section, "fy": 355.0, "N_Ed": N * 1e3, "M_y_Ed": My * 1e6, "M_z_Ed": Mz * 1e6}
    uls.check_cross_section(**forces)
    found = uls.check_bending_and_axial_compression(**forces, L_cr_y=6000.0, L_cr_z=6000.0, steel_grade="S355")
    largest = max(largest, found.utilisation_y, found.utilisation_z)
print(json.dumps([time.perf_counter() - start, largest]))
"""


class Run(NamedTuple):
    seconds: float
    gigabytes: float


def in_memory(count: int, runs: int, python: Path) -> tuple[float, float, float, float]:
    """The peer's rate, our time, and both programs' greatest utilisation under the loads that the peer checked."""
    import projects

    import compliance

    def ours(loads: projects.Loads) -> tuple[float, float]:
        table, design = projects.column_table(loads), {"members": [projects.COLUMN]}
        start = time.perf_counter()
        result = compliance.check(design, forces=table, axial="compression-positive")
        if result.verdict == "incomplete" or result.utilisation is None:
            sys.exit(f"The column was not verified: {result.members[0].not_verified}")
        return time.perf_counter() - start, result.utilisation

    loads = projects.uniform_loads(count)
    shared = {name: values[:PEER_LOADS] for name, values in loads.items()}
    rows = list(zip(*(values.tolist() for values in shared.values()), strict=True))
    utilisation = ours(shared)[1]  # also loads the rules, as the peer's imports are not timed either
    rates, times = [], []
    for _ in range(runs):
        answer = subprocess.check_output([python, "-c", _PEER_LOOP], input=json.dumps(rows), text=True)
        seconds, peer_utilisation = json.loads(answer)
        rates.append(len(rows) / seconds)
        times.append(ours(loads)[0])
    return statistics.median(rates), statistics.median(times), peer_utilisation, utilisation


def write_project(folder: Path, members: int) -> Path:
    import projects

    return projects.write_project(folder, members)


def command(arguments: Sequence[object], runs: int) -> Run:
    """The median time and the greatest memory of `compliance check`."""
    found = []
    for _ in range(runs):
        line = [sys.executable, "-m", "compliance", "check", *map(str, arguments)]
        with tempfile.TemporaryFile("w+") as messages:
            start = time.perf_counter()
            process = subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=messages)
            _, status, usage = os.wait4(process.pid, 0)
            seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
            messages.seek(0)
            if process.returncode not in VERDICTS:
                sys.exit(f"{' '.join(line)} ended with status {process.returncode}:\n{messages.read()}")
        found.append(Run(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9))
    return Run(statistics.median(run.seconds for run in found), max(run.gigabytes for run in found))


def measure(folder: Path, python: Path, scale: float, runs: int) -> bool:
    met = []

    def row(case: str, figure: str, target: str = "", reached: bool = True) -> None:
        met.append(reached)
        print(f"| {case} | {figure} | {target} | {('yes' if reached else '**no**') if target else ''} |", flush=True)

    loads, members = round(LOADS * scale), round(MEMBERS * scale)
    # A child's peak memory starts from its parent's, so the arrays stay out of this process.
    with ProcessPoolExecutor(1, get_context("spawn")) as apart:
        rate, seconds, theirs, ours = apart.submit(in_memory, loads, runs, python).result()
        design, tenfold = (apart.submit(write_project, folder / str(k), k * members).result() for k in (1, 10))

    def speed(checks: int, seconds: float) -> str:
        return f"{seconds:.2f} s, {checks / seconds:,.0f} checks/s, {checks / seconds / rate:.0f} times the peer"

    print("| Case | Measured | Target | Met |\n|---|---|---|---|")
    row(f"steelsnakes {peer.VERSION}", f"{rate:,.0f} checks/s")
    row(f"In memory, {loads:,} loads", speed(loads, seconds), "100 times", loads / seconds >= 100 * rate)
    command([EXAMPLE, "--report", folder / "first.pdf"], 1)  # fills the caches of bytecode and of linked rules
    whole, checks = command([design], runs), members * LOADS // MEMBERS
    fast = checks / whole.seconds >= 25 * rate
    row(f"Whole command, {members:,} members", speed(checks, whole.seconds), "25 times", fast)
    row("Its peak memory", f"{whole.gigabytes:.2f} GB", "under 1 GB", whole.gigabytes < 1)
    as_json = command([design, "--format", "json"], 1)
    row("With `--format json`", f"{as_json.seconds:.2f} s, {as_json.gigabytes:.2f} GB")
    large = command([tenfold], 1)
    ratio = large.seconds / whole.seconds
    row("Ten times the members and rows", f"{large.seconds:.1f} s, {ratio:.1f} times as long", "11 times", ratio <= 11)
    row("Its peak memory", f"{large.gigabytes:.2f} GB", "under 2 GB", large.gigabytes < 2)
    for case, more, limit in (("One member", [], 0.7), ("With its PDF", ["--report", folder / "report.pdf"], 3)):
        seconds = command([EXAMPLE, *more], runs).seconds
        row(case, f"{seconds:.2f} s", f"under {limit} s", seconds < limit)
    print(f"\nGreatest utilisation under the loads that both checked: {ours:.4f}, and the peer's {theirs:.4f}.")
    return all(met)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", type=Path, default=peer.DEFAULT_HOME, help="folder for the peer's environment")
    parser.add_argument("--scale", type=float, default=1.0, help="share of the full sizes, for a quick look")
    parser.add_argument("--runs", type=int, default=3, help="the median of so many is shown")
    options = parser.parse_args()
    python = peer.install(options.peer)
    # An ordinary install has bytecode. Without it, every run would compile the libraries anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    machine = f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, load average {os.getloadavg()[0]:.1f} at the start.\n")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["COMPLIANCE_CACHE"] = f"{folder}/cache"
        return 0 if measure(Path(folder), python, options.scale, options.runs) else 1


if __name__ == "__main__":
    sys.exit(main())
