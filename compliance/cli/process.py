"""Starts and ends the process: whatever happens, there is no traceback and no status that reads as a verdict."""

import contextlib
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

from compliance.cli import status
from compliance.files.errors import ComplianceError, printable


class _Stopped(KeyboardInterrupt):
    """Unwinds as Ctrl-C does, so that every temporary file is removed. Its argument is the signal's number."""


_STOPPING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


def _stop(number: int, _: object) -> NoReturn:
    for each in _STOPPING:  # a second one must not cut the cleaning short
        signal.signal(each, signal.SIG_IGN)
    raise _Stopped(number)


def main() -> NoReturn:
    # The arrays are too small for threads to pay for their start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Start-up makes many objects and frees few, so searching them for garbage is wasted time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    handled = [each for each in _STOPPING if signal.getsignal(each) == signal.SIG_DFL]  # nohup ignores one
    for each in handled:
        signal.signal(each, _stop)
    code = run(sys.argv[1:])
    for each in handled:
        signal.signal(each, signal.SIG_DFL)
    _drop_unwritable_output()
    gc.freeze()
    sys.exit(code)


def run(arguments: Sequence[str]) -> int:
    """Run one command, and give its exit status."""
    try:
        return _dispatch(arguments)
    except _Stopped as stopped:
        return status.SIGNALLED + int(stopped.args[0])
    except KeyboardInterrupt:
        return status.INTERRUPTED
    except BrokenPipeError:
        return status.CLOSED_PIPE
    except ComplianceError as error:
        _complain(str(error))
        return status.BAD_INPUT
    except BaseException as error:  # a library's panic is no `Exception`, and would end with 1
        if os.environ.get("COMPLIANCE_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        _complain(printable(f"internal error, so there is no verdict: {type(error).__name__}: {error}"[:500]))
        _complain("Please report it with the design file. COMPLIANCE_DEBUG=1 shows where it happened.")
        return status.INTERNAL_ERROR


def _dispatch(arguments: Sequence[str]) -> int:
    from compliance.cli.app import app

    try:
        app(list(arguments), prog_name="compliance")
    except SystemExit as ending:
        # Typer and Rich end with 1 on a closed pipe or Ctrl-C, which would read as "fail".
        cause = ending.__context__
        while cause:
            if isinstance(cause, BrokenPipeError | KeyboardInterrupt | EOFError):
                raise cause from None
            cause = cause.__context__
        return int(ending.code or 0)
    raise RuntimeError("the command gave no exit status")


def _complain(message: str) -> None:
    if sys.stderr:
        with contextlib.suppress(OSError):
            print(message, file=sys.stderr, flush=True)


def _drop_unwritable_output() -> None:
    """Python would try it again on the way out, print the error and change the status."""
    for stream in filter(None, (sys.__stdout__, sys.__stderr__)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
