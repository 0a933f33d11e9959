"""Notes what a command reads while it runs. A record is made of these notes only when a report is written."""

import hashlib
import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar, cast

from compliance.files.access import Access, access, accessing
from compliance.files.errors import InputError, Refusal
from compliance.files.text_files import read_bytes
from compliance.files.yaml_files import LARGEST_FILE, as_node
from compliance.resources import RULES
from compliance.rulebook.reading.installed import PREFIX

LARGEST_EMBEDDED_TABLE = 1_000_000
MOST_EMBEDDED_ROWS = 10_000  # of forces given from Python
COMMANDS: dict[str, Callable[..., Any]] = {}

Arguments = ParamSpec("Arguments")
Outcome = TypeVar("Outcome")


def real(path: Path) -> Path:
    """One spelling for each file. A link to a file keeps its own name, since reports show that name."""
    whole = Path(os.path.realpath(path))
    return whole if os.path.isdir(whole) else Path(os.path.realpath(path.parent), path.name)  # noqa: PTH112


def digest_of(path: Path) -> tuple[str, int]:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest(), file.tell()


class Recording(Access):
    def __init__(self, outer: Access) -> None:
        self.outer, self.may_write = outer, outer.may_write
        self.contents: dict[Path, bytes] = {}
        self.streamed: dict[Path, tuple[str, int]] = {}
        self.tables: set[Path] = set()
        self.links: dict[tuple[Path, str], Path] = {}
        self.package_folders: dict[str, Path] = {}
        self.rule_files: set[tuple[str, ...]] = set()

    def locate(self, folder: Path, name: str, follow: bool = False) -> Path:
        path = self.outer.locate(folder, name, follow)
        if not folder.is_relative_to(RULES):
            self.links[folder, str(name)] = path
        return path

    def packages(self, installed: Callable[[], dict[str, set[str]]]) -> dict[str, set[str]]:
        return self.outer.packages(installed)

    def package_folder(self, name: str, installed: Callable[[str], Path]) -> Path:
        return self.package_folders.setdefault(name, self.outer.package_folder(name, installed))

    def admit(self, path: Path) -> None:
        self.outer.admit(path)

    def read(self, path: Path, load: Callable[[], bytes]) -> bytes:
        """A file is read once, so one that changes during the run cannot give two answers."""
        self.admit(path)
        try:
            key = real(path)
        except ValueError:
            return load()
        if key not in self.contents:
            self.contents[key] = load()
        return self.contents[key]

    def opens_table(self, path: Path, whole: bool) -> None:
        self.tables.add(key := real(path))
        if not whole and key not in self.streamed:
            self.streamed[key] = digest_of(path)

    def uses(self, rule_files: tuple[str, ...]) -> None:
        self.rule_files.add(rule_files)


@dataclass(frozen=True)
class Origin:
    """How a result came about. Its paths are absolute, so the working folder may change afterwards."""

    command: str
    design: Path | Mapping[str, Any]
    options: Mapping[str, Any]
    rules: tuple[Path | str, ...]  # those of the option; a package is text
    forces: object  # given from Python, and too many to embed
    files: Mapping[Path, bytes | tuple[str, int]]  # the content, or its hash and size
    tables: frozenset[Path]
    links: Mapping[tuple[Path, str], Path]
    packages: Mapping[str, Path]
    rule_files: frozenset[str]
    folder: Path  # that the design's paths start from


def recorded(command: Callable[Arguments, Outcome]) -> Callable[Arguments, Outcome]:
    """Lets a command's reports be verified.

    It takes `design` and `rules`, its other options are plain data, and its result has `sources` and `origin`.
    """
    signature = inspect.signature(command)

    @wraps(command)
    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Outcome:
        call = signature.bind(*arguments, **keywords)
        given = call.arguments
        for key, value in given.items():  # an iterator could be read only once
            if key != "forces" and isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
                given[key] = sorted(value, key=str) if isinstance(value, set | frozenset) else list(value)
        with accessing(notes := Recording(access())):
            result: Any = command(*call.args, **call.kwargs)
            origin = _origin(command.__name__, dict(given), notes, result.sources)
        return cast(Outcome, replace(result, origin=origin))

    COMMANDS[command.__name__] = run
    return run


def _origin(command: str, options: dict[str, Any], notes: Recording, sources: Iterable[str]) -> Origin:
    design, rules, forces = options.pop("design"), options.pop("rules", []), options.pop("forces", None)
    options = {key: value for key, value in options.items() if not key.endswith("progress")}
    if forces is not None and all(len(forces[header]) <= MOST_EMBEDDED_ROWS for header in _headers(forces)):
        options["forces"], forces = columns_of(forces), None
    paths = map(Path, rules if isinstance(rules, list) else [rules])
    return Origin(
        command,
        cast(Mapping[str, Any], as_node(design)) if isinstance(design, Mapping) else real(Path(design)),
        {key: dict(value) if isinstance(value, Mapping) else value for key, value in options.items()},
        tuple(str(path) if str(path).startswith(PREFIX) else real(path) for path in paths),
        forces,
        {path: _as_read(path, notes) for path in (real(Path(source)) for source in sources)},
        frozenset(notes.tables),
        {(real(folder), name): real(path) for (folder, name), path in notes.links.items()},
        {name: real(folder) for name, folder in notes.package_folders.items()},
        frozenset(file for files in notes.rule_files for file in files),
        real(Path() if isinstance(design, Mapping) else Path(design).parent),
    )


def _as_read(path: Path, notes: Recording) -> bytes | tuple[str, int]:
    if (content := notes.contents.get(path)) is not None:
        by_hash = path in notes.tables and len(content) > LARGEST_EMBEDDED_TABLE
        return (hashlib.sha256(content).hexdigest(), len(content)) if by_hash else content
    try:
        # A catalogue's table that no member needed has not been read yet.
        return notes.streamed.get(path) or read_bytes(path, LARGEST_FILE)
    except Refusal as refusal:
        raise InputError(f"{path} {refusal.message}") from None


def _headers(forces: Any) -> list[Any]:
    return list(forces.keys() if hasattr(forces, "keys") else forces.columns)


def columns_of(forces: Any) -> dict[str, list[Any]]:
    """Forces from Python as plain lists."""
    found = {}
    for header in _headers(forces):
        values = (each.item() if hasattr(each, "item") else each for each in forces[header])
        found[str(header)] = [each if isinstance(each, str | int | float) else str(each) for each in values]
    return found
