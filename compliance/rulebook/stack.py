"""A rule set under its annex and office rules, and the graph of each kind of member."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from compliance.files.errors import Fault, RuleError, refuse
from compliance.files.yaml_files import place_of
from compliance.resources import RULES
from compliance.rulebook.disk_cache import remembered
from compliance.rulebook.graph import Graph
from compliance.rulebook.layers.hiding import Declared, is_shipped
from compliance.rulebook.layers.merging import Rulebook
from compliance.rulebook.linking.linker import link
from compliance.rulebook.linking.outside_names import undeclared_reads
from compliance.rulebook.reading.definitions import Borrowing, Citation
from compliance.rulebook.reading.paths import beside
from compliance.rulebook.reading.rule_files import catalogues, with_included
from compliance.rulebook.reading.schema import Content, Input, Layer, RuleSetFile

CATALOGUE = "catalogue:"  # marks one among the files of a graph


@contextmanager
def _no_collection() -> Iterator[None]:
    """Loading makes many lasting objects and no garbage, so the collector would only walk them again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@dataclass(frozen=True)
class Stack:
    """A rule set with the layers over it, lowest first."""

    rule_set: RuleSetFile
    layers: tuple[tuple[Layer, Citation], ...]
    titles: tuple[str, ...] = ()  # of the annex and the office rules
    notices: tuple[str, ...] = ()
    annex: str = ""
    homes: tuple[str, ...] = ()  # the files of the layers
    cache_key: tuple[str, str] | None = None  # only where every layer is a shipped one
    _books: dict[str, Rulebook] = field(default_factory=dict, init=False, compare=False, repr=False)
    _graphs: dict[str, Graph] = field(default_factory=dict, init=False, compare=False, repr=False)

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(kind for layer, _ in self.layers for kind in layer.kinds)) or [""]

    def contents(self, kind: str) -> Iterator[tuple[Content, Citation]]:
        for layer, citation in self.layers:
            lender = _lender(layer)
            for content in (layer, *([layer.kinds[kind]] if kind in layer.kinds else [])):
                for part, path in with_included(content, 0):
                    if part.code and part is not layer:
                        yield part, replace(citation, code=str(part.code))
                    elif layer.borrowed and lender and path and path.is_relative_to(lender):
                        yield part, replace(citation, borrowing=Borrowing(citation.code, layer.borrowed))
                    else:
                        yield part, citation

    def undeclared_reads(self, kind: str, shipped: bool) -> Iterator[Fault]:
        """In the shipped procedures, or else in those of a user's that state `reads`."""
        in_use = (book := self.rulebook(kind)).in_use()
        for name, procedure in (each for content, _ in self.contents(kind) for each in content.procedures.items()):
            asked = is_shipped(place_of(name)) == shipped and (shipped or procedure.reads is not None)
            if asked and book.procedures.get(name) in in_use:
                yield from undeclared_reads(name, procedure, book)

    def _only_shipped(self, kind: str) -> bool:
        included = (beside(reference) for content, _ in self.contents(kind) for reference in content.include)
        return all(path.resolve().is_relative_to(RULES) for path in included)

    def inputs(self, kind: str) -> dict[str, Input]:
        """Those of the graph, without the cost of linking it."""
        book = Rulebook()
        for content, _ in self.contents(kind):
            book.types |= content.types
            book.declared_inputs |= content.inputs
        inputs = book.inputs()
        if book.faults:
            raise RuleError(book.faults)
        return inputs

    def graph(self, kind: str) -> Graph:
        if kind not in self._graphs:
            with _no_collection():
                self._graphs[kind] = (
                    remembered((*self.cache_key, kind), lambda: self._linked(kind), lambda: self._only_shipped(kind))
                    if self.cache_key
                    else self._linked(kind)
                )
        return self._graphs[kind]

    def _linked(self, kind: str) -> Graph:
        """What a layer adds outside `kinds` holds for the kinds of member that have the names it uses."""
        book = self.rulebook(kind)
        try:
            graph = self._link(book)
        except RuleError:
            del self._books[kind]  # it now holds the faults of this attempt
            others = (self._unlinked(each) for each in self.kinds if each != kind)
            foreign = {key for unlinked in others for key in book.unlinked - unlinked}
            foreign &= self.rulebook("").top.entries.keys()  # and not written for this very kind
            if not foreign:
                raise
            book, notices = self._new_rulebook(kind), []
            for key in sorted(foreign):
                entry, _ = book.top.entries.pop(key)
                if key[0] in ("checks", "limits"):
                    notices.append(
                        f"{key[1]} of {entry.citation.code} is not applied: it is for another kind of member"
                    )
            graph = self._link(book, notices)
        graph.annex, graph.files = self.annex, self._files(kind)
        return graph

    def _link(self, book: Rulebook, notices: Sequence[str] = ()) -> Graph:
        code = str(self.rule_set.code)
        return link(book, code, str(self.rule_set.edition or code), self.titles, (*self.notices, *notices))

    def _unlinked(self, kind: str) -> set[tuple[str, str]]:
        book = self._new_rulebook(kind)
        with suppress(RuleError):
            self._link(book)
        return book.unlinked

    def _files(self, kind: str) -> tuple[str, ...]:
        files = list(self.homes)
        for layer, _ in self.layers:
            for content in (layer, *([layer.kinds[kind]] if kind in layer.kinds else [])):
                for part, path in with_included(content, 0):
                    files += [str(path)] if path else []
                    files += [
                        f"{CATALOGUE}{each}" for each in catalogues([*part.types.values(), *part.inputs.values()])
                    ]
        return tuple(dict.fromkeys(files))

    def rulebook(self, kind: str) -> Rulebook:
        """Shared by all who ask, so it is only to be read."""
        if kind not in self._books:
            with _no_collection():
                self._books[kind] = self._new_rulebook(kind)
        return self._books[kind]

    def _new_rulebook(self, kind: str) -> Rulebook:
        contents = list(self.contents(kind))
        declared = Declared.of((content for content, _ in contents), f"{self.rule_set.ruleset} {kind}".strip())
        book = Rulebook(declared=declared, bare_elsewhere=lambda name: self._bare_homes(name, kind))
        for content, citation in contents:
            book.add(content, citation)
            for target, stated in content.confirms.items():
                book.confirm(target, stated, citation)
            for target, entry in content.replaces.items():
                book.replace(target, entry, citation)
        return book

    def _bare_homes(self, name: str, but_for: str) -> list[str]:
        homes: dict[str, None] = {}
        for kind in self.kinds:
            if kind != but_for:
                book = Rulebook()
                for content, citation in self.contents(kind):
                    book.add(content, citation)
                homes |= dict.fromkeys(book.bare_homes(name))
        return list(homes)


def _lender(layer: Layer) -> Path | None:
    if layer.borrowed is None:
        return None
    if not (folder := beside(layer.borrowed.folder).resolve()).is_dir():
        raise refuse(layer.borrowed.folder, "is not a folder to borrow from", place_of(layer.borrowed.folder))
    return folder
