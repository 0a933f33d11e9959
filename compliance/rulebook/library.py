"""Finds rule sets, annexes and office rules by name, and says which of them are stacked."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property, lru_cache
from pathlib import Path

from compliance.files.access import Access, access
from compliance.files.errors import Fault, InputError, Place, Refusal, RuleError, collecting, refuse, suggest
from compliance.files.patterns import Pattern
from compliance.files.text_files import legible
from compliance.files.yaml_files import place_of
from compliance.resources import RULES
from compliance.rulebook.graph import Graph
from compliance.rulebook.reading import installed
from compliance.rulebook.reading.definitions import Citation
from compliance.rulebook.reading.folders import others_in, rule_files
from compliance.rulebook.reading.rule_files import (
    catalogue_files,
    read_content,
    read_rule_file,
    read_shipped,
    with_included,
)
from compliance.rulebook.reading.schema import Example, Layer, LayerFile, RuleSetFile
from compliance.rulebook.stack import Stack

_ANNEXES = RULES / "annexes"
_opened: ContextVar[dict[tuple[Access, tuple[Path, ...]], "Library"] | None] = ContextVar("opened", default=None)


def _folded(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).casefold()


class Library:
    """The shipped rules, with a user's own files."""

    def __init__(self, paths: Iterable[Path] = ()) -> None:
        self._given = list(paths)
        files = (file for path in self._given for file in rule_files(path))
        self.paths = list({os.path.realpath(file): file for file in files}.values())
        self._stacks: dict[tuple[str, str], Stack] = {}
        faults: list[Fault] = []
        self.own: list[RuleSetFile | LayerFile] = []
        for path in self.paths:
            with collecting(faults):
                self.own.append(read_rule_file(path))
        annexes = [file.annex for file in self.own if isinstance(file, LayerFile) and file.annex]
        for index, name in enumerate(annexes):
            if _folded(name) in map(_folded, annexes[:index]):
                faults.append(Fault(f"the annex {name} is loaded twice", place_of(name), "rename one, or leave it out"))
        for file in [] if faults else self.own:
            with collecting(faults):
                self.verify(file)
        if faults:
            raise RuleError(faults)

    @cached_property
    def rule_sets(self) -> dict[str, RuleSetFile]:
        found: dict[str, RuleSetFile] = {}
        for file in [*map(read_shipped, sorted(RULES.glob("*/ruleset.yaml"))), *self.own]:
            if isinstance(file, RuleSetFile):
                if any(
                    file.ruleset == other.ruleset or _folded(file.code) == _folded(other.code)
                    for other in found.values()
                ):
                    hint = "rename it, or change the other one with an annex or office rules"
                    raise refuse(f"the rule set {file.ruleset}", "exists already", place_of(file.ruleset), hint)
                found[str(file.ruleset)] = file
        return found

    @cached_property
    def choosers(self) -> list[tuple[str, Pattern, RuleSetFile]]:
        """A member falls under the first rule set whose pattern fits the text at this path."""
        return [
            (path, Pattern(str(pattern), place_of(pattern), re.IGNORECASE), rule_set)
            for rule_set in self.rule_sets.values()
            for path, pattern in rule_set.chosen_by.items()
        ]

    def rule_set(self, code: str) -> RuleSetFile:
        for file in self.rule_sets.values():
            if _folded(code) in map(_folded, (file.code, file.ruleset, file.edition or file.code)):
                return file
        known = ", ".join(file.code for file in self.rule_sets.values())
        raise Refusal(f"{code[:40]!r} is not known", f"known: {known}; load others with --rules")

    def annexes(self) -> Iterator[LayerFile]:
        """A user's own come first, and so hide a shipped one of the same name."""
        yield from (file for file in self.own if isinstance(file, LayerFile) and file.annex)
        yield from (file for file in map(read_shipped, sorted(_ANNEXES.glob("*.yaml"))) if isinstance(file, LayerFile))

    def annex(self, name: str) -> LayerFile:
        own = [file for file in self.own if isinstance(file, LayerFile) and file.annex]
        likely = [read_shipped(path) for path in _ANNEXES.glob("*.yaml") if path.stem == _folded(name)]
        for files in ([*own, *likely], self.annexes()):
            for file in files:
                if isinstance(file, LayerFile) and _folded(name) in map(_folded, (file.annex, *file.aliases)):
                    return file
        known = ", ".join(sorted({file.annex for file in self.annexes()})) or "none"
        raise Refusal(f"{name[:40]!r} is not known", f"known: {known}; load others with --rules")

    def stack(self, rule_set: RuleSetFile, annex: LayerFile | None) -> Stack:
        key = (str(rule_set.ruleset), str(annex.annex) if annex else "")
        if key not in self._stacks:
            self._stacks[key] = self._new_stack(rule_set, annex, key)
        return self._stacks[key]

    def _new_stack(self, rule_set: RuleSetFile, annex: LayerFile | None, key: tuple[str, str]) -> Stack:
        layers = [(file, Citation(str(file.code), str(file.code))) for file in self._lineage(rule_set)]
        offices = [file for file in self.own if isinstance(file, LayerFile) and file.office]
        annexes = self._annex_lineage(annex)
        over = [file for file in (*annexes, *offices) if rule_set.ruleset in file.layers]
        # A user's annex counts even where it holds nothing for this rule set: it may hide a shipped one that does.
        used = [*(file for file, _ in layers), *annexes, *over]
        shipped = not any(file is own for file in used for own in self.own)
        if shipped and self.own:
            return _shipped_library().stack(rule_set, annex)
        notices = []
        if annex and not any(file.annex for file in over):
            notices.append(
                f"The annex {annex.annex} holds nothing for {rule_set.code}: its recommended values are used"
            )
        cited = [(file.layers[rule_set.ruleset], _citation(file, rule_set)) for file in over]
        titles = tuple(str(file.title) for file in over)
        heads = [*(file.ruleset for file, _ in layers), *(file.title for file in over)]
        homes = tuple(place_of(head).file for head in heads)
        return Stack(rule_set, (*layers, *cited), titles, tuple(notices), key[1], homes, key if shipped else None)

    def kinds(self, rule_set: RuleSetFile) -> list[str]:
        """The keys that tell one kind of member from another, or only "" where there is one kind."""
        return list(dict.fromkeys(kind for file in self._lineage(rule_set) for kind in file.kinds)) or [""]

    def graph(self, rule_set: RuleSetFile, annex: LayerFile | None, kind: str) -> Graph:
        graph = self.stack(rule_set, annex).graph(kind)
        access().uses(graph.files)
        return graph

    def files_read(self, only: Iterable[Path] | None = None) -> list[Path]:
        """A user's files, or `only` these of them, with those that they include and their catalogues."""
        wanted = {
            os.path.realpath(file) for path in (self.paths if only is None else only) for file in rule_files(path)
        }
        own = {path: file for path, file in zip(self.paths, self.own, strict=True) if os.path.realpath(path) in wanted}
        layers = [
            each for file in own.values() for each in ([file] if isinstance(file, Layer) else file.layers.values())
        ]
        contents = [content for layer in layers for content in (layer, *layer.kinds.values())]
        found: list[Path] = []
        for part, path in (each for content in contents for each in with_included(content, 0)):
            if not (path and path.is_relative_to(RULES)):
                found += [*filter(None, [path]), *catalogue_files([*part.types.values(), *part.inputs.values()])]
        return list(dict.fromkeys([*own, *found]))

    def files_not_used(self, annex: str | None, sources: Iterable[str]) -> list[str]:
        """A user's annexes that were not chosen, and what lies in the folders given beside the `sources` read."""
        read = set(map(os.path.realpath, sources))
        chosen = self._annex_lineage(self.annex(annex)) if annex and self.own else []
        idle = [
            f"{legible(path.name)}, since its annex is not chosen: state annex: {file.annex} to apply it"
            for path, file in zip(self.paths, self.own, strict=True)
            if isinstance(file, LayerFile) and file.annex and all(file is not each for each in chosen)
        ]
        return [*idle, *(notice for path in self._given for notice in others_in(path, read))]

    @staticmethod
    def examples(layer: Layer) -> list[Example]:
        """With those in a folder `examples` beside a `ruleset.yaml`, which a check need not read.

        Those in a file of another rule set's folder belong to that rule set.
        """
        home = Path(place_of(layer.code).file)
        apart = sorted(home.parent.glob("examples/**/*.yaml")) if home.name == "ruleset.yaml" else []
        found = {
            id(example): example
            for content in (layer, *layer.kinds.values(), *map(read_content, apart))
            for part, _ in with_included(content, 0, own_folder_only=True)
            for example in part.examples
        }
        return list(found.values())

    def verify(self, file: RuleSetFile | LayerFile) -> None:
        """Link all that a file touches, for every kind of member, so that its faults show whatever the design."""
        shipped = not any(file is own for own in self.own)
        if isinstance(file, RuleSetFile):
            for pattern in file.chosen_by.values():
                try:
                    Pattern(str(pattern), place_of(pattern))
                except Refusal as error:
                    raise refuse("chosen_by", f"has a faulty pattern: {error}", place_of(pattern)) from None
            self._verify_stack(file, None, shipped)
            return
        for name in file.layers:
            if name not in self.rule_sets:
                place = Place(place_of(file.title).file, _line_of(name, file))
                raise refuse(name, "is not a known rule set", place, suggest(name, self.rule_sets))
            self._verify_stack(self.rule_sets[name], file if file.annex else None, shipped)

    def _verify_stack(self, rule_set: RuleSetFile, annex: LayerFile | None, shipped: bool) -> None:
        stack = self.stack(rule_set, annex)
        unmatched = [stack.rulebook(kind).unmatched for kind in stack.kinds]
        faults = [fault for fault in unmatched[0] if all(fault.place in [f.place for f in each] for each in unmatched)]
        own_kinds = self.kinds(rule_set)
        for kind, missed in zip(stack.kinds, unmatched, strict=True):
            if kind not in own_kinds:
                faults.append(Fault(f"{kind} is no kind of member here", place_of(kind), suggest(kind, own_kinds)))
                continue
            parts = [layer.kinds[kind] for layer, _ in stack.layers if kind in layer.kinds]
            narrowed = {place_of(target) for part in parts for target in (*part.replaces, *part.confirms)}
            faults += [fault for fault in missed if fault.place in narrowed]
            with collecting(faults):
                self.graph(rule_set, annex, kind)
                faults += stack.undeclared_reads(kind, shipped)
        if faults:
            raise RuleError(faults)

    def _lineage(self, rule_set: RuleSetFile) -> list[RuleSetFile]:
        lineage = [rule_set]
        while base := lineage[0].extends:
            if base not in self.rule_sets or len(lineage) > len(self.rule_sets):
                raise refuse(
                    base, "is not a rule set that can be extended", place_of(base), suggest(base, self.rule_sets)
                )
            lineage.insert(0, self.rule_sets[base])
        return lineage

    def _annex_lineage(self, annex: LayerFile | None) -> list[LayerFile]:
        lineage = [annex] if annex else []
        while lineage and (base := lineage[0].extends):
            try:
                beneath = self.annex(base)
            except Refusal as refusal:
                raise refuse("the extended annex", refusal.message, place_of(base), refusal.hint) from None
            if any(beneath is file for file in lineage):
                raise refuse(base, "extends itself", place_of(base))
            lineage.insert(0, beneath)
        return lineage


def _citation(file: LayerFile, rule_set: RuleSetFile) -> Citation:
    default = f"{file.annex} NA to {rule_set.code}" if file.annex else file.office
    code = str(file.layers[rule_set.ruleset].code or default)
    return Citation(str(file.annex or file.office), code, layer="annex" if file.annex else "office")


def _line_of(key: str, file: LayerFile) -> int:
    source = place_of(file.title).source
    return next((number for number, line in enumerate(source, 1) if line.lstrip("\"'").startswith(key)), 1)


@lru_cache(maxsize=1)
def _shipped_library() -> Library:
    return Library()


@contextmanager
def reading_rules_once() -> Iterator[None]:
    """For one command, which may open the same files for each of several variants."""
    token = _opened.set({})
    try:
        yield
    finally:
        _opened.reset(token)


def _library_of(paths: Sequence[Path]) -> Library:
    if not paths:
        return _shipped_library()
    if (opened := _opened.get()) is None:
        return Library(paths)
    # Each way of access must see the files being read, to record or to confine them.
    if (key := (access(), tuple(paths))) not in opened:
        opened[key] = Library(paths)
    return opened[key]


def open_library(paths: Sequence[Path], annexes: Iterable[str] = (), codes: Iterable[str] = ()) -> Library:
    """Users' files are read anew each time, since they may have changed, except within `reading_rules_once`.

    Those of `annexes` and `codes` that are not known are sought among the installed packages.
    """
    library = _library_of(paths)
    lacking = [name for name in dict.fromkeys(annexes) if not _knows(library.annex, name)]
    lacking += [code for code in dict.fromkeys(codes) if not _knows(library.rule_set, code)]
    more = _installed_files(library, lacking) if lacking else []
    return _library_of([*more, *paths]) if more else library


def _knows(find: Callable[[str], object], name: str) -> bool:
    try:
        return bool(find(name))
    except Refusal:
        return False


def _names(file: RuleSetFile | LayerFile) -> list[str]:
    if isinstance(file, RuleSetFile):
        return [file.ruleset, file.code, file.edition or file.code]
    return [file.annex, *file.aliases] if file.annex else []


def _installed_files(library: Library, wanted: Sequence[str]) -> list[Path]:
    """From the packages that have these names. Office rules, and files that would hide a known one, are left out."""
    faults: list[Fault] = []
    packages: dict[str, dict[Path, list[str]]] = {}
    for package in installed.offered():
        try:
            files = {path: _names(read_rule_file(path)) for path in rule_files(installed.folder_of(package))}
        except (InputError, RuleError) as error:
            faults += error.faults
            continue
        packages[package] = {
            path: list(map(_folded, names))
            for path, names in files.items()
            if names and not any(_knows(find, name) for name in names for find in (library.annex, library.rule_set))
        }
    chosen: list[Path] = []
    for name in wanted:
        owners = [key for key, own in packages.items() if any(_folded(name) in names for names in own.values())]
        if len(owners) > 1:
            hint = f"name one, as in --rules {installed.PREFIX}{owners[0]}"
            raise InputError(Fault(f"the packages {' and '.join(owners)} each offer {name}", hint=hint))
        if faults and not owners:
            raise RuleError([*faults, Fault(f"{name[:40]} is not known, and may be in a package that does not load")])
        chosen += [path for owner in owners for path in packages[owner]]
    return chosen
