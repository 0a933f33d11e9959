import os
import subprocess
import sys
import tempfile

import pytest
import rich.console

from compliance import api


def python(*arguments, stdout=subprocess.PIPE, **variables):
    line = [sys.executable, *map(str, arguments)]
    return subprocess.run(line, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | variables, check=False)


@pytest.mark.parametrize(("error", "status"), [(ZeroDivisionError, 70), (MemoryError, 70), (KeyboardInterrupt, 130)])
def test_an_accident_never_reads_as_a_verdict(command, design, monkeypatch, error, status):
    def broken(*_, **__):
        raise error

    monkeypatch.setattr(api, "check", broken)
    done = command("check", design())
    assert (done.status, done.out) == (status, "")
    assert "Traceback" not in done.err


@pytest.mark.parametrize("options", [[], ["--format", "json"], ["--help"]])
def test_a_closed_pipe_ends_quietly(design, options):
    reader, writer = os.pipe()
    os.close(reader)
    done = python("-m", "compliance", "check", design(), *options, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_terminal_without_unicode(design):
    path = design(("name: C1", "name: Stütze λ"))
    done = python("-m", "compliance", "check", path, PYTHONIOENCODING="cp1252")
    assert done.returncode == 0
    assert "Stütze lambda" in done.stdout.decode("cp1252")
    done = python("-m", "compliance", "explain", design(), "C1", "z.S_v", PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert b"mm^2" in done.stdout and b"\\" not in done.stdout


def test_a_plain_check_loads_no_heavy_library(design):
    script = "import sys; from compliance.cli.process import run; run(sys.argv[1:]); print(*sys.modules)"
    loaded = set(python("-c", script, "check", design()).stdout.decode().split())
    assert "numpy" in loaded
    assert not loaded & {"weasyprint", "jinja2", "scipy", "polars"}


def test_a_panic_never_reads_as_a_verdict(command, design, monkeypatch):
    def panic(*_, **__):
        raise type("PanicException", (BaseException,), {})

    monkeypatch.setattr(api, "check", panic)
    assert command("check", design()).status == 70


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_a_terminated_run_leaves_no_temporary_file(design, tmp_path):
    script = (
        "import os, signal; from compliance.cli import main\n"
        "os.fsync = lambda _: signal.raise_signal(signal.SIGTERM)\n"
        "main()"
    )
    done = python("-c", script, "check", design(), "--report", tmp_path / "r.html")
    assert (done.returncode, done.stderr) == (143, b"")
    assert [path.name for path in tmp_path.iterdir()] == ["design.yaml"]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_a_file_name_that_is_not_utf8_reaches_the_report(command, design, tmp_path):
    path, report = design(name=os.fsdecode(b"St\xfctze.yaml")), tmp_path / "r.html"
    assert command("check", path, "--report", report, "--export", tmp_path / "r.xlsx").status == 0
    assert "Stütze.yaml" in report.read_text(encoding="utf-8")
    assert command("verify", report).status == 0


def test_verify_without_a_temporary_folder_says_so(command, design, tmp_path, monkeypatch):
    command("check", design(), "--report", tmp_path / "r.html")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    done = command("verify", tmp_path / "r.html")
    assert (done.status, "TMPDIR" in done.err) == (2, True)


@pytest.mark.parametrize("legacy", [True, False])
def test_a_legacy_windows_console_gets_no_colour_codes(command, design, monkeypatch, legacy):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(rich.console, "detect_legacy_windows", lambda: legacy)
    assert ("\x1b[" in command("check", design()).out) is not legacy
