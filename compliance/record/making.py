"""Makes the record of a result, with names that say nothing of the machine that it ran on."""

import base64
import datetime
import hashlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from compliance.catalogues.catalogue import load_catalogue
from compliance.files.text_files import legible
from compliance.record.format import SHIPPED, File, Link, Record, fingerprint_of
from compliance.record.origin import Origin, columns_of
from compliance.record.results import figures_of
from compliance.resources import RULES
from compliance.rulebook.stack import CATALOGUE
from compliance.version import __version__

ALL_EMBEDDED_TABLES = 10_000_000


class _Names:
    """A file's name is its path from the design's folder, or from a numbered folder that stands for another."""

    def __init__(self, origin: Origin) -> None:
        # A mapping has no folder, and the working folder may be the root of the disk.
        self.roots = {origin.folder: ""} if isinstance(origin.design, Path) else {}
        taken = {(self.of(path) or "").partition("/")[0] for path in origin.files}
        labels = (
            label for number in range(1, 2 * len(origin.files) + 2) if (label := f"outside-{number}") not in taken
        )
        folders = list(dict.fromkeys(path.parent for path in origin.files if self.of(path) is None))
        for folder in folders:
            if not any(other in folder.parents for other in folders):
                self.roots[folder] = next(labels)

    def of(self, path: Path) -> str | None:
        if RULES in path.parents:
            return SHIPPED + path.relative_to(RULES).as_posix()
        for root, label in self.roots.items():
            if path.is_relative_to(root):
                return legible("/".join(filter(None, [label, *path.relative_to(root).parts])))
        return None


def make_record(result: Any, date: datetime.date, members: Collection[str] | None) -> Record:
    origin: Origin = result.origin
    names = _Names(origin)
    links = {
        (holder, path): target
        for (folder, path), found in origin.links.items()
        if (target := names.of(found)) is not None
        for holder in (names.of(folder), "" if folder == origin.folder else None)
        if holder is not None
    }
    if isinstance(origin.design, Path):
        design = names.of(origin.design)
    else:
        # A script's absolute paths are made on the spot, and are no part of the design.
        absolute = [path for holder, path in links if not holder and PureWindowsPath(path).anchor]
        moved = {path: f"/{links['', path]}" for path in absolute}
        links = {
            (holder, path if holder else moved.get(path, path)): target for (holder, path), target in links.items()
        }
        design = _plain(origin.design, moved)
    used = {name: folder for name, folder in origin.packages.items() if any(folder in p.parents for p in origin.files)}
    return Record.model_validate(
        {
            "version": __version__,
            "date": date,
            "command": origin.command,
            "options": {key: value for key, value in sorted(origin.options.items()) if value not in (None, [])},
            "members": None if members is None else sorted(members) if isinstance(members, set) else list(members),
            "design": design,
            "rules": [names.of(each) if isinstance(each, Path) else each for each in origin.rules],
            "forces": None if origin.forces is None else fingerprint_of(columns_of(origin.forces)),
            "files": list(_files(origin, names)),
            "links": [Link(folder=holder, path=path, target=links[holder, path]) for holder, path in sorted(links)],
            "packages": {name: names.of(used[name]) for name in sorted(used)},
            "shipped_rules": _shipped_rules(origin.rule_files),
            "verdict": result.verdict,
            "results": figures_of(result),
        }
    )


def _files(origin: Origin, names: _Names) -> Iterator[File]:
    room = ALL_EMBEDDED_TABLES
    for path, read in origin.files.items():
        name = names.of(path) or ""
        if name.startswith(SHIPPED):
            continue
        digest, size = (hashlib.sha256(read).hexdigest(), len(read)) if isinstance(read, bytes) else read
        embedded = base64.b64encode(read).decode() if isinstance(read, bytes) else None
        if path not in origin.tables:
            yield File(
                name=name,
                role="design" if path == origin.design else "rules",
                sha256=digest,
                size=size,
                base64=embedded,
            )
            continue
        fits = embedded is not None and size <= room
        room -= size * fits
        yield File(name=name, role="table", sha256=digest, size=size, base64=embedded if fits else None)


def _plain(node: Any, moved: Mapping[str, str]) -> Any:
    if isinstance(node, Mapping):
        return {str(key): _plain(item, moved) for key, item in node.items()}
    if isinstance(node, list):
        return [_plain(item, moved) for item in node]
    return None if node is None else moved.get(node.strip().replace("\\", "/"), str(node))


def _shipped_rules(files: Iterable[str]) -> dict[str, str]:
    paths = set()
    for file in files:
        if (path := Path(file.removeprefix(CATALOGUE))).is_relative_to(RULES):
            paths |= {path, *(load_catalogue(path).files if file.startswith(CATALOGUE) else ())}
    names = sorted(path.resolve().relative_to(RULES).as_posix() for path in paths)
    return {name: rule_hash(shipped_text(name)) for name in names}


def shipped_text(name: str) -> str:
    """With plain line ends, which a checkout on Windows may not have."""
    return (RULES / name).read_bytes().replace(b"\r\n", b"\n").decode()


def rule_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:20]
