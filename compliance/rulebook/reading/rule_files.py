"""Finds and reads rule files, with those that they include. A shipped one is read once."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from compliance.catalogues.catalogue import load_catalogue
from compliance.files.errors import Fault, InputError, Place, RuleError, refuse
from compliance.files.yaml_files import Entries, place_of, read_yaml
from compliance.resources import RULES
from compliance.rulebook.disk_cache import remembered
from compliance.rulebook.reading import installed
from compliance.rulebook.reading.paths import beside
from compliance.rulebook.reading.schema import Content, Input, LayerFile, RuleSetFile, validate

_DEEPEST_INCLUDE = 8


def rule_files(path: Path) -> list[Path]:
    """A folder stands for its `ruleset.yaml`, or else for all its YAML files. `package:NAME` is an installed folder."""
    if str(path).startswith(installed.PREFIX):
        path = installed.folder_of(str(path).removeprefix(installed.PREFIX))
    if not path.is_dir():
        return [path]
    files = sorted(path.glob("ruleset.yaml")) or sorted([*path.glob("*.yaml"), *path.glob("*.yml")])
    if not files:
        raise InputError(Fault("the folder holds no rule files", Place(str(path))))
    return files


def read_rule_file(path: Path) -> RuleSetFile | LayerFile:
    node = read_yaml(path, RuleError)
    if not isinstance(node, Entries) or len({"ruleset", "annex", "office"} & set(node)) != 1:
        raise RuleError(Fault("a rule file has one of the keys ruleset, annex and office", Place(str(path), 1)))
    return validate(RuleSetFile, node, str(path)) if "ruleset" in node else validate(LayerFile, node, str(path))


def read_content(path: Path) -> Content:
    return validate(Content, read_yaml(path, RuleError), str(path))


@cache
def read_shipped(path: Path) -> RuleSetFile | LayerFile:
    return remembered(str(path), lambda: read_rule_file(path))


_read_shipped_content = cache(read_content)


def with_included(
    content: Content, depth: int, own_folder_only: bool = False, home: Path | None = None
) -> Iterator[tuple[Content, Path | None]]:
    for reference in content.include:
        path = beside(reference).resolve()
        if depth > _DEEPEST_INCLUDE:
            raise refuse(reference, "is included in a circle, or too deeply", place_of(reference))
        if path.suffix not in (".yaml", ".yml") or not path.is_file():
            raise refuse(reference, "is not a YAML file that can be included", place_of(reference))
        read = _read_shipped_content if path.is_relative_to(RULES) else read_content
        if not (own_folder_only and reference.startswith("..")):
            yield from with_included(read(path), depth + 1, own_folder_only, path)
    yield content, home


def catalogues(inputs: Iterable[Input]) -> Iterator[Path]:
    for declared in inputs:
        if declared.catalogue:
            yield beside(declared.catalogue)
        yield from catalogues(declared.keys.values())


def catalogue_files(inputs: Iterable[Input]) -> Iterator[Path]:
    for path in catalogues(inputs):
        if not path.is_relative_to(RULES):
            yield from (path, *load_catalogue(path).files)
