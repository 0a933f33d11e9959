"""The guard under which a record is run: a path means an embedded file or a shipped rule, or nothing."""

import base64
import os
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path

from compliance.files.access import Access
from compliance.files.errors import InputError, Refusal
from compliance.record.format import SHIPPED, Record
from compliance.resources import RULES
from compliance.rulebook.reading.installed import PREFIX

_OUTSIDE = "is not among the report's files, and nothing else is read"


def _lies_in(path: Path, folder: Path) -> bool:
    """Told from the text alone, since even asking about a path can reach a network."""
    return Path(os.path.abspath(path)).is_relative_to(folder)  # noqa: PTH100


def _within(folder: Path, name: str) -> Path:
    if not _lies_in(path := folder / name, folder):
        raise InputError(f"{name[:200]} {_OUTSIDE}")
    return path


class Sealed(Access):
    may_write = False

    def __init__(self, record: Record, scratch: Path) -> None:
        self.record, self.scratch = record, scratch.resolve()
        self.links = {(link.folder, link.path): link.target for link in record.links}

    def lay_out(self, tables: Mapping[str, Path]) -> None:
        """Writes the embedded files, and copies of the `tables` that were supplied."""
        for file in self.record.files:
            (path := _within(self.scratch, file.name)).parent.mkdir(parents=True, exist_ok=True)
            if file.name in tables:
                shutil.copyfile(tables[file.name], path)
            elif file.base64 is not None:
                path.write_bytes(base64.b64decode(file.base64))

    def path(self, name: str) -> Path:
        if name.startswith(SHIPPED):
            return _within(RULES, name.removeprefix(SHIPPED))
        return _within(self.scratch, name)

    def rule_option(self, name: str) -> Path:
        return Path(name) if name.startswith(PREFIX) else self.path(name)

    def locate(self, folder: Path, name: str, follow: bool = False) -> Path:
        if folder.is_relative_to(RULES):
            return super().locate(folder, name, follow)
        # A design that is a mapping starts from the working folder.
        holder = "/".join(folder.relative_to(self.scratch).parts) if folder.is_relative_to(self.scratch) else ""
        if (holder, name) not in self.links:
            raise InputError(f"{name[:200]} {_OUTSIDE}")
        return self.path(self.links[holder, name])

    def packages(self, installed: Callable[[], dict[str, set[str]]]) -> dict[str, set[str]]:
        return {name: set() for name in self.record.packages}

    def package_folder(self, name: str, installed: Callable[[str], Path]) -> Path:
        if name not in self.record.packages:
            raise InputError(f"{PREFIX}{name[:200]} {_OUTSIDE}")
        return self.path(self.record.packages[name])

    def admit(self, path: Path) -> None:
        if not (_lies_in(path, self.scratch) or _lies_in(path, RULES)):
            raise Refusal(_OUTSIDE)


class BesideOwnDesign(Sealed):
    """For a design that the user named, which reads its own files. Embedded files still reach only each other."""

    def locate(self, folder: Path, name: str, follow: bool = False) -> Path:
        if folder.is_relative_to(self.scratch):
            return super().locate(folder, name, follow)
        return Access.locate(self, folder, name, follow)

    def packages(self, installed: Callable[[], dict[str, set[str]]]) -> dict[str, set[str]]:
        return installed() | super().packages(installed)

    def package_folder(self, name: str, installed: Callable[[str], Path]) -> Path:
        return super().package_folder(name, installed) if name in self.record.packages else installed(name)

    def admit(self, path: Path) -> None:
        pass
