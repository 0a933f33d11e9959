"""Finds and runs `ccx`, and reads what it prints."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import tempfile
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from compliance.files.errors import InputError
from compliance.solvers.registry import Floats

SETTING = "COMPLIANCE_CCX"
_INSTALL = (
    "Install it with `sudo apt install calculix-ccx` on Debian or Ubuntu, or `conda install -c conda-forge calculix`, "
    f"and put `ccx` on PATH or its path in {SETTING}"
)
_HEADING = re.compile(r"^ (displacements|stresses|total internal energy) .* time +(\S+)\s*$", re.MULTILINE)
_ROWS = re.compile(r"\s*((?:^ *[-\d].*\n)+)", re.MULTILINE)
_FACTORS = re.compile(r"MODE NO +BUCKLING\s+FACTOR *\n")
_COLUMNS = {"displacements": 4, "stresses": 8, "total internal energy": 1}


class SolverError(Exception):
    """The run gave nothing that can be trusted. The text says why."""


@dataclass(frozen=True)
class Output:
    version: str
    tables: dict[str, list[Floats]]  # by heading, one for each mode
    factors: Floats

    def table(self, heading: str, mode: int = 0) -> Floats:
        if len(self.tables.get(heading, ())) <= mode:
            raise SolverError(f"CalculiX gave no {heading}")
        return self.tables[heading][mode]


def find_solver() -> str:
    stated = os.environ.get(SETTING, "").strip()
    if found := shutil.which(stated or "ccx"):
        return str(Path(found).absolute())
    missing = f"{SETTING} names {stated[:200]}, which is no program" if stated else "`ccx` is not on PATH"
    raise InputError(f"the shell model needs CalculiX, and {missing}. {_INSTALL}")


def solve(program: str, deck: str, seconds: float) -> Output:
    """In a folder of its own, which is removed whatever happens. Raises `TimeoutError` after so many seconds."""
    try:
        with tempfile.TemporaryDirectory(prefix="compliance-shell-") as folder:
            Path(folder, "model.inp").write_text(deck, encoding="ascii")
            status = _run(program, Path(folder), seconds)
            log, printed = (_text(Path(folder, name)) for name in ("log", "model.dat"))
    except TimeoutError:
        raise
    except OSError as error:
        raise SolverError(f"CalculiX could not be run: {error.strerror}") from None
    # After a warning it goes on without the card that it did not understand.
    if complaint := re.search(r"\*(ERROR|WARNING reading).*(\n +\S.*)?", log):
        raise SolverError(f"CalculiX says: {' '.join(complaint[0].split())[:160]}")
    if status:
        raise SolverError(f"CalculiX ended with {f'signal {-status}' if status < 0 else f'status {status}'}")
    version = re.search(r"CalculiX Version (\d+(\.\d+)*)", log)
    try:
        return _read(printed, version[1] if version else "")
    except ValueError:
        raise SolverError("the results of CalculiX cannot be read") from None


def _run(program: str, folder: Path, seconds: float) -> int:
    # One thread, so that the last digits are the same in every run.
    settings = {name: each for name, each in os.environ.items() if not name.startswith(("CCX_NPROC", "NUMBER_OF_CPUS"))}
    process = None
    try:
        with (folder / "log").open("wb") as log, _interrupts_held():
            process = subprocess.Popen(
                [program, "-i", "model"],
                cwd=folder,
                env=settings | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        return process.wait(max(seconds, 0))
    except subprocess.TimeoutExpired:
        raise TimeoutError from None
    finally:
        if process and process.poll() is None:
            # The whole group, since the program may be a script that starts the solver.
            with contextlib.suppress(OSError, AttributeError):
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.wait()


@contextlib.contextmanager
def _interrupts_held() -> Iterator[None]:
    """One that came while the solver starts would leave it running, with nothing to end it by."""
    numbers = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
    in_main = threading.current_thread() is threading.main_thread()
    handlers = {number: each for number in numbers if in_main and callable(each := signal.getsignal(number))}
    held: list[int] = []
    try:
        for number in handlers:
            signal.signal(number, lambda came, _: held.append(came))
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in held:
            signal.raise_signal(number)


def _text(path: Path) -> str:
    return path.read_text(encoding="latin-1") if path.is_file() else ""


def _read(printed: str, version: str) -> Output:
    tables: dict[str, list[Floats]] = {}
    for heading in _HEADING.finditer(printed):
        if float(heading[2]) not in (0, 1):
            raise SolverError("CalculiX stopped before the whole load")
        tables.setdefault(heading[1], []).append(_numbers(printed, heading.end(), _COLUMNS[heading[1]]))
    factors = _FACTORS.search(printed)
    return Output(version, tables, _numbers(printed, factors.end(), 2)[:, 1] if factors else np.empty(0))


def _numbers(printed: str, start: int, columns: int) -> Floats:
    if not (rows := _ROWS.match(printed, start)):
        raise ValueError
    # Fortran drops the E before an exponent of three digits, and a shell's rows end in the name of their axes.
    cells = (line.split()[:columns] for line in re.sub(r"(?<=\d)([-+]\d{3})", r"E\1", rows[1]).splitlines())
    if (found := np.array(list(cells), np.float64)).shape[1] != columns or not np.isfinite(found).all():
        raise ValueError
    return found
