"""A user's name hides a shipped one that is newer than the format of rule files, so that old files keep loading."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from compliance.files.errors import Place
from compliance.files.yaml_files import place_of
from compliance.resources import RULES
from compliance.rulebook.reading.definitions import ROLES, namespace
from compliance.rulebook.reading.schema import Block, Content

SUFFIX = "_shipped"  # a hidden name is still there, under this ending


@cache
def _is_shipped_file(file: str) -> bool:
    return not file or Path(file).is_relative_to(RULES)


def is_shipped(place: Place) -> bool:
    return _is_shipped_file(place.file)


@cache
def _released(subject: str) -> frozenset[str]:
    """A user's rule set may include any shipped file, so it is set against them all."""
    names: dict[str, list[str]] = json.loads(
        Path(__file__).with_name("format-1-names.json").read_text(encoding="utf-8")
    )
    return frozenset(names.get(subject) or (name for own in names.values() for name in own))


def declared_as(space: str, name: str, procedure: str = "") -> str:
    return f"{space} {procedure}/{name}" if procedure else f"{space} {name}"


def _in_block(block: Block, procedure: str) -> Iterator[tuple[str, str]]:
    spaces = [("uses", block.uses), *((namespace(role), getattr(block, role)) for role in ROLES)]
    return ((declared_as(space, name, procedure), name) for space, own in spaces for name in own)


def _declarations(content: Content) -> Iterator[tuple[str, str]]:
    for space in ("inputs", "types", "procedures"):
        yield from ((declared_as(space, name), name) for name in getattr(content, space))
    yield from _in_block(content, "")
    for name, procedure in content.procedures.items():
        yield from _in_block(procedure, name)


@dataclass(frozen=True)
class Declared:
    """What the files of one stack declare, where a user's are among them."""

    own: frozenset[str] = field(default_factory=frozenset)
    newer: frozenset[str] = field(default_factory=frozenset)

    @classmethod
    def of(cls, contents: Iterable[Content], subject: str) -> "Declared":
        found = [(key, is_shipped(place_of(name))) for content in contents for key, name in _declarations(content)]
        own = frozenset(key for key, shipped in found if not shipped)
        return cls(own, frozenset(key for key, shipped in found if shipped) - _released(subject)) if own else cls()

    def is_newer(self, space: str, name: str, procedure: str = "") -> bool:
        return declared_as(space, name, procedure) in self.newer and is_shipped(place_of(name))

    def key(self, space: str, name: str, procedure: str = "") -> str:
        """Where a declaration is kept: beside the user's, if that has its name."""
        hidden = self.is_newer(space, name, procedure) and declared_as(space, name, procedure) in self.own
        return name + SUFFIX if hidden else name


def as_hidden(name: str, hidden: Iterable[str]) -> str:
    """A full name as the shipped rules know it. The keys of a hidden input go with it."""
    for each in hidden:
        if f"{name}.".startswith(f"{each}."):
            return each + SUFFIX + name[len(each) :]
    return name
