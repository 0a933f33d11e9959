"""Keeps what was read and linked from the shipped rules for the next process. Only time may depend on it."""

import contextlib
import hashlib
import io
import os
import pickle
import sys
import time
from collections.abc import Callable
from dataclasses import fields
from functools import cache
from operator import attrgetter
from pathlib import Path
from typing import Any, TypeVar, cast

import pydantic
import yaml

from compliance.files.access import access
from compliance.files.errors import Place
from compliance.language.formula import Constant, Name, Number, Operation, Word
from compliance.resources import RULES

VARIABLE = "COMPLIANCE_CACHE"
MOST_BYTES = 200_000_000  # room for every shipped graph

_PACKAGE = Path(__file__).resolve().parents[1]
_PREFIX = "linked-rules-"
# A file changed after this may differ from what the process has imported or read.
_SETTLED = time.time() - 2
_SEAL = hashlib.sha256().digest_size
_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)

Kept = TypeVar("Kept")


def folder() -> Path | None:
    if chosen := os.environ.get(VARIABLE):
        return None if chosen.casefold() in ("off", "0", "no", "false") else Path(chosen).expanduser()
    variable, usual = {"win32": ("LOCALAPPDATA", "AppData/Local"), "darwin": ("", "Library/Caches")}.get(
        sys.platform, ("XDG_CACHE_HOME", ".cache")
    )
    base = Path(os.environ.get(variable, ""))
    return (base if base.is_absolute() else Path.home() / usual) / "eurocode-compliance"


def remembered(name: object, build: Callable[[], Kept], keep: Callable[[], bool] = lambda: True) -> Kept:
    """What `build` gives. It may rest only on `name`, the package and the shipped YAML files, or `keep` must say no."""
    path = None
    # Whatever is wrong with the cache, the answer is to do without it.
    with contextlib.suppress(Exception):
        if home := folder():
            key = hashlib.sha256(_first_fingerprint() + repr(name).encode()).hexdigest()
            path = home / f"{_PREFIX}{key}"
            return cast(Kept, _load(path))
    built = build()
    with contextlib.suppress(Exception):
        if path and access().may_write and keep() and _fingerprint() == _first_fingerprint() and _settled():
            _store(path, built)
    return built


def _sources() -> list[Path]:
    kinds = ((_PACKAGE, (".py",)), (RULES, (".yaml", ".yml")))
    # Every run waits for this, and `rglob` takes three times as long.
    found = (
        f"{home}/{name}"
        for top, ends in kinds
        for home, _, names in os.walk(top)
        for name in names
        if name.endswith(ends)
    )
    return list(map(Path, sorted(found)))


def _fingerprint() -> bytes:
    digest = hashlib.sha256(repr((sys.version, pydantic.VERSION, yaml.__version__)).encode())
    for path in _sources():
        digest.update(os.fsencode(path) + hashlib.sha256(path.read_bytes()).digest())
    return digest.digest()


_first_fingerprint = cache(_fingerprint)


def _settled() -> bool:
    return all(path.stat().st_mtime < _SETTLED for path in _sources())


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _load(path: Path) -> object:
    with path.open("rb") as file:
        status = os.fstat(file.fileno())
        # Unpickling runs code, so nobody else may have written the file.
        if sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & 0o022):
            raise PermissionError(path)
        seal, content = file.read(_SEAL), file.read(min(status.st_size, MOST_BYTES))
    if seal != _seal(path, content):
        raise pickle.UnpicklingError(path)
    return pickle.loads(content)


def _store(path: Path, value: object) -> None:
    _Pickler(buffer := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_name(f"{_PREFIX}{os.urandom(8).hex()}.tmp")
    try:
        with os.fdopen(os.open(draft, _NEW_FILE, 0o600), "wb") as file:
            file.write(_seal(path, buffer.getvalue()) + buffer.getvalue())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    _prune(path.parent)


def _prune(home: Path) -> None:
    total = 0
    for path in sorted(home.glob(f"{_PREFIX}*"), key=lambda each: -each.stat().st_mtime):
        if (total := total + path.stat().st_size) > MOST_BYTES:
            path.unlink(missing_ok=True)


# Their own way through a pickle is slow.
_ARGUMENTS: dict[type, Callable[[Any], Any]] = {
    kind: attrgetter(*(each.name for each in fields(kind))) for kind in (Place, Number, Constant, Word, Name, Operation)
}


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        if arguments := _ARGUMENTS.get(type(value)):
            found = arguments(value)
            return type(value), found if len(value.__match_args__) > 1 else (found,)
        return NotImplemented
