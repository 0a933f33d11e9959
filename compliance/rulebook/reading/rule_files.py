"""Reads rule files, with those that they include. A shipped one is read once."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from compliance.catalogues.catalogue import load_catalogue
from compliance.files.errors import Fault, Place, RuleError, refuse
from compliance.files.yaml_files import Entries, Node, place_of, read_yaml
from compliance.language.decimal_marks import points_among_commas
from compliance.resources import RULES
from compliance.rulebook.disk_cache import remembered
from compliance.rulebook.reading.folders import SUFFIXES
from compliance.rulebook.reading.paths import beside
from compliance.rulebook.reading.schema import Content, Input, LayerFile, RuleSetFile, validate

_DEEPEST_INCLUDE = 8


def _read(path: Path) -> Node:
    node = read_yaml(path, RuleError)
    if not path.is_relative_to(RULES) and (faults := points_among_commas(node)):
        raise RuleError(faults)
    return node


def read_rule_file(path: Path) -> RuleSetFile | LayerFile:
    node = _read(path)
    if not isinstance(node, Entries) or len({"ruleset", "annex", "office"} & set(node)) != 1:
        raise RuleError(Fault("a rule file has one of the keys ruleset, annex and office", Place(str(path), 1)))
    return validate(RuleSetFile, node, str(path)) if "ruleset" in node else validate(LayerFile, node, str(path))


def read_content(path: Path) -> Content:
    return validate(Content, _read(path), str(path))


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
        if path.suffix.lower() not in SUFFIXES or not path.is_file():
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
