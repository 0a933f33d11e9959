"""Feeds the readers of users' files with mutated input. docs/evidence/testing.md gives the method. POSIX only."""

import argparse
import gc
import json
import re
import signal
import sys
import tempfile
import time
import traceback
import warnings
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from random import Random

import fuzz_cases

import compliance
from compliance.authoring.testing import try_rules
from compliance.files.errors import Refusal
from compliance.language import formula, units
from compliance.report.explanation import explain
from compliance.report.pages.html import render_html

TARGETS = ("text", "formulas", "rules", "annexes", "designs", "extremes", "members", "forces")
HANG = 5  # seconds of processor time, so that a busy machine finds no more than an idle one


class Finding(BaseException):
    """Not an `Exception`, so that nothing in the product can catch it."""


def _collect_seldom() -> None:
    gc.set_threshold(200_000)  # as the command line does


def _raise(message: str) -> None:
    raise Finding(message)


def _check_batch(folder: Path) -> compliance.Result:
    """Members that are refused are taken out, and the rest are checked."""
    path = folder / fuzz_cases.BATCH
    while True:
        try:
            return compliance.check(path)
        except compliance.InputError as error:
            if not (refused := {fault.line for fault in error.faults} - {0, 1}):
                raise
            lines = enumerate(path.read_text().splitlines(), 1)
            path.write_text("\n".join(line for number, line in lines if number not in refused))


def use(folder: Path, case: fuzz_cases.Case, random: Random) -> str:
    """Does what a user would do with the files, and gives the verdict."""
    result = _check_batch(folder) if fuzz_cases.BATCH in case else compliance.check(folder / "design.yaml")
    text = result.to_json()
    json.loads(text.encode(), parse_constant=lambda word: _raise(f"the JSON holds {word}"))
    if result.verdict == "pass" and any(fuzz_cases.ABSURD.encode() in content for content in case.values()):
        raise Finding("an absurd load passes")
    if passing := [each.name for each in result.members if each.verdict == "pass" and fuzz_cases.ABSURD in each.name]:
        raise Finding(f"an absurd load passes in {passing}")
    for member in (shown := random.sample(result.members, min(len(result.members), 2))):
        names = [step.name for step in member.calculation().steps]
        for name in random.sample(names, min(len(names), 3)):
            explain(member, name)
    if random.random() < 0.25:  # the report takes longer than all the rest
        text += render_html(result, members=[each.name for each in shown]).encode().decode()
    if str(folder) in text:
        raise Finding("a result holds an absolute path")
    if "rules.yaml" in case and random.random() < 0.5:
        try_rules([folder / "rules.yaml"])
    return result.verdict


def outcome(run: Callable[[], str]) -> tuple[str, str]:
    """How the run ended, and the traceback if that is a finding."""
    signal.setitimer(signal.ITIMER_PROF, HANG)
    try:
        return run(), ""
    except compliance.ComplianceError as error:
        return ("refused", "") if str(error).encode() else ("an empty error", traceback.format_exc())
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # a panic in a Rust library is no `Exception`
        own = [frame for frame in traceback.extract_tb(error.__traceback__) if "/compliance/" in frame.filename]
        where = f" in {Path(own[-1].filename).name}:{own[-1].name}" if own else ""
        return f"{type(error).__name__}{where}: {re.sub(r'[0-9]+', 'N', str(error))[:60]}", traceback.format_exc()
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def fuzz_files(target: str, first: int, seconds: float, kept: Path) -> int:
    counts: Counter[str] = Counter()
    found, end, number = 0, time.monotonic() + seconds, first
    while time.monotonic() < end:
        random = Random(number)
        case = getattr(fuzz_cases, target)(random)
        with tempfile.TemporaryDirectory() as name:
            _write(folder := Path(name), case)
            kind, trace = outcome(lambda: use(folder, case, random))  # noqa: B023
            if "a hang" in kind:  # the first run may have had rules to link
                kind, trace = outcome(lambda: use(folder, case, random))  # noqa: B023
        counts[kind] += 1
        if trace and counts[kind] <= 3:
            _write(home := kept / f"{target}-{number}", case | {"traceback.txt": trace.encode(errors="replace")})
            print(f"{home}: {kind!a}", flush=True)
        found, number = found + bool(trace), number + 1
    print(f"{target}: {counts.total()} cases, {dict(counts.most_common())}")
    return found


def _write(folder: Path, case: fuzz_cases.Case) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in case.items():
        (folder / name).write_bytes(content)


def fuzz_text(first: int, seconds: float, kept: Path) -> None:
    """Quantities and formulas are fast enough to be guided by coverage. Atheris ends the process at a finding."""
    import atheris

    for module in (units, formula):
        for function in vars(module).values():
            if hasattr(function := getattr(function, "__wrapped__", function), "__code__"):
                atheris.instrument_func(function)

    def read(content: bytes) -> None:
        text = content.decode(errors="ignore")
        for like in ("", "kNm"):
            with suppress(Refusal):
                json.dumps(units.parse_quantity(text, like), allow_nan=False)
        with suppress(Refusal):
            json.dumps(1 / units.parse_unit(text).size, allow_nan=False)
        with suppress(Refusal):
            formula.parse_formula(text)

    texts = [f"1 234,5e3 {unit}" for unit in fuzz_cases.UNITS] + [fuzz_cases.formula(Random(n)) for n in range(50)]
    _write(corpus := kept / "corpus", {str(number): text.encode() for number, text in enumerate(texts)})
    options = [f"-max_total_time={seconds:.0f}", f"-seed={first + 1}", f"-timeout={HANG}", f"-artifact_prefix={kept}/"]
    atheris.Setup([sys.argv[0], str(corpus), *options], read)
    atheris.Fuzz()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS, help="`text` is quantities, units and formulas, and needs atheris")
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--first", type=int, default=0, help="the number of the first case, which is its seed")
    parser.add_argument("--keep", type=Path, help="the folder for findings; by default a new temporary one")
    asked = parser.parse_args()
    kept = asked.keep or Path(tempfile.mkdtemp(prefix="fuzz-"))
    for category in (RuntimeWarning, SyntaxWarning, UserWarning, FutureWarning):
        warnings.simplefilter("error", category)
    if asked.target == "text":
        fuzz_text(asked.first, asked.seconds, kept)
    _collect_seldom()
    signal.signal(signal.SIGPROF, lambda *_: _raise("a hang"))
    sys.exit(fuzz_files(asked.target, asked.first, asked.seconds, kept) > 0)


if __name__ == "__main__":
    main()
