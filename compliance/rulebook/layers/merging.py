"""The definitions that hold for one kind of member, once all layers are stacked."""

from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, field, replace

from compliance.files.errors import Fault, collecting, refuse, suggest
from compliance.files.yaml_files import place_of
from compliance.rulebook.layers.hiding import SUFFIX, Declared, is_shipped
from compliance.rulebook.reading.definitions import (
    ROLES,
    Citation,
    Definition,
    Role,
    define,
    namespace,
    redefine,
    with_confirmed,
)
from compliance.rulebook.reading.schema import (
    Block,
    Cited,
    Confirmation,
    Content,
    Entry,
    Input,
    InteractionCurve,
    Take,
    Use,
)

_DEEPEST_INPUT = 8


@dataclass(frozen=True)
class CitedUse:
    use: Use
    citation: Citation
    name: str


@dataclass(eq=False)
class EntryTable:
    """The top level of a rule set, or one procedure. Entries stand in reading order, each with its heading."""

    title: str = ""
    takes: dict[str, Take] = field(default_factory=dict)
    entries: dict[tuple[str, str], tuple[Definition | CitedUse, str]] = field(default_factory=dict)
    groups: dict[str, dict[str, str]] = field(default_factory=dict)

    def find(self, name: str) -> Definition | None:
        entries = (self.entries.get((space, name), (None, ""))[0] for space in ("rules", "checks", "limits"))
        return next((entry for entry in entries if isinstance(entry, Definition)), None)

    def put(self, definition: Definition) -> None:
        key = (space := namespace(definition.role), definition.name)
        if definition.newer and (hidden := (space, definition.name + SUFFIX)) in self.entries:
            key = hidden
        self.entries[key] = (definition, self.entries[key][1])

    def add(self, space: str, name: str, entry: Definition | CitedUse, heading: str) -> None:
        if (space, name) in self.entries:
            raise refuse(name, "is defined twice", place_of(name), "a layer changes a rule under `replaces`")
        self.entries[space, name] = (entry, heading)

    def replace(self, name: str, target: str, entry: Entry, citation: Citation) -> bool:
        if beneath := self.find(name):
            self.put(redefine(beneath, target, entry, citation))
        return beneath is not None


@dataclass
class Rulebook:
    """Built afresh for each stack of layers, so that no layer changes what lies beneath it."""

    types: dict[str, Input] = field(default_factory=dict)
    declared_inputs: dict[str, Input] = field(default_factory=dict)
    top: EntryTable = field(default_factory=EntryTable)
    procedures: dict[str, EntryTable] = field(default_factory=dict)
    interaction_curves: dict[str, InteractionCurve] = field(default_factory=dict)
    not_checked: dict[str, str] = field(default_factory=dict)
    declared: Declared = field(default_factory=Declared)
    faults: list[Fault] = field(default_factory=list)
    unmatched: list[Fault] = field(default_factory=list)  # targets that may yet exist for another kind of member
    unlinked: set[tuple[str, str]] = field(default_factory=set)  # keys of `top` that a layer added, and that failed
    bare_elsewhere: Callable[[str], list[str]] = lambda _: []  # `bare_homes`, for the other kinds of member
    _recommended: dict[Definition, Definition] = field(default_factory=dict)  # beneath what a layer has changed

    def add(self, content: Content, citation: Citation) -> None:
        for space, known in (("types", self.types), ("inputs", self.declared_inputs)):
            for name, declared in getattr(content, space).items():
                if (key := self.declared.key(space, name)) in known:
                    self.faults.append(Fault(f"the input {name} is defined twice", place_of(name)))
                known[key] = declared
        self._add_block(self.top, content, citation, str(content.title))
        for name, procedure in content.procedures.items():
            table = self.procedures.setdefault(self.declared.key("procedures", name), EntryTable(str(procedure.title)))
            table.takes.update(procedure.takes)
            self._add_block(table, procedure, citation, "", name)
        self.not_checked |= content.not_checked
        for name, curve in (content.envelopes | content.interaction_curves).items():
            stated = {key: getattr(curve, key) for key in curve.model_fields_set}
            self.interaction_curves[name] = self.interaction_curves.get(name, curve).model_copy(update=stated)

    def _add_block(
        self, table: EntryTable, block: Block, citation: Citation, heading: str, procedure: str = ""
    ) -> None:
        table.groups |= block.groups
        entries: list[tuple[Role | None, str, Entry | Use]] = [(None, *item) for item in block.uses.items()]
        entries += [(role, name, entry) for role in ROLES for name, entry in getattr(block, role).items()]
        for role, name, entry in sorted(entries, key=lambda item: place_of(item[1]).line):
            with collecting(self.faults):
                key = self.declared.key(space := namespace(role) if role else "uses", name, procedure)
                if isinstance(entry, Use):
                    table.add(space, key, CitedUse(entry, citation, name), heading)
                elif role:
                    target = f"{procedure}.{name}" if procedure else name
                    definition = with_confirmed(define(role, name, entry, citation), target)
                    if self.declared.is_newer(space, name, procedure):
                        definition = replace(definition, newer=True)
                    table.add(space, key, definition, heading)

    def replace(self, target: str, entry: Entry, citation: Citation) -> None:
        with collecting(self.faults):
            if found := self._target(target, "replace"):
                table, beneath = found
                table.put(changed := redefine(beneath, target, entry, citation))
                if citation.layer != "code":
                    self._recommended[changed] = self._recommended.get(beneath, beneath)

    def confirm(self, target: str, stated: Confirmation, citation: Citation) -> None:
        """The recommended value holds again, whatever an annex beneath has made of it."""
        with collecting(self.faults):
            if citation.layer == "code":
                raise refuse(target, "can be confirmed only by an annex or office rules", place_of(target))
            if not (stated.source or stated.unconfirmed):
                raise refuse(target, "needs a source, or `unconfirmed`", place_of(target))
            if not (found := self._target(target, "confirm")):
                return
            table, beneath = found
            recommended = self._recommended.get(beneath, beneath)
            if not recommended.national or any(branch.set_by for branch in recommended.branches):
                hint = suggest(target, [name for name, each in self.definitions() if each.national and name != target])
                raise refuse(target, "is not a national choice, so it cannot be confirmed", place_of(target), hint)
            cited = citation.refined(Cited(**vars(stated)))
            branches = tuple(replace(branch, confirmed_by=cited) for branch in recommended.branches)
            table.put(confirmed := replace(recommended, branches=branches, former_words=beneath.former_words))
            self._recommended[confirmed] = recommended

    def locate(self, target: str) -> list[tuple[EntryTable, Definition]]:
        """What a top-level name, `procedure.name`, or a name in a procedure that is used with no prefix may mean."""
        procedure, _, inner = target.partition(".")
        for table, name in ((self.top, target), (self.procedures.get(procedure, EntryTable()), inner)):
            if found := table.find(name):
                return [(table, found)]
        # A chord uses under a prefix what a single member uses bare, and the replacement must reach both.
        defined = any(table.find(target) for table in self.procedures.values())
        homes = self.bare_homes(target) or (self.bare_elsewhere(target) if defined else [])
        tables = [self.procedures[name] for name in homes if name in self.procedures]
        return [(table, found) for table in tables if (found := table.find(target))]

    def bare_homes(self, name: str) -> list[str]:
        """The procedures that define this name and are used with no prefix."""
        return [] if self.top.find(name) else [used for used in self._used_as("") if self.procedures[used].find(name)]

    def procedure_of(self, use: Use) -> EntryTable:
        return self.procedures[as_written(use.procedure, self.procedures)]

    def in_use(self) -> list[EntryTable]:
        """The top level and the procedures that it reaches, in a rulebook that links."""
        tables = [self.top]
        for table in tables:
            for entry, _ in table.entries.values():
                if isinstance(entry, CitedUse) and (used := self.procedure_of(entry.use)) not in tables:
                    tables.append(used)
        return tables

    def _used_as(self, wanted: str) -> list[str]:
        """The procedures whose values results show under this prefix."""
        seen: dict[tuple[str, str], None] = {}
        waiting = [("", self.top)]
        for outer, table in waiting:
            for (_, name), (entry, _) in table.entries.items():
                if isinstance(entry, CitedUse) and (used := entry.use.procedure) in self.procedures:
                    prefix = ".".join(filter(None, [outer, name if entry.use.prefix is None else entry.use.prefix]))
                    if (prefix, used) not in seen and (not prefix or f"{wanted}.".startswith(f"{prefix}.")):
                        seen[prefix, used] = None
                        waiting.append((prefix, self.procedures[used]))
        return [used for prefix, used in seen if prefix == wanted]

    def _target(self, target: str, verb: str) -> tuple[EntryTable, Definition] | None:
        if len(found := self.locate(target)) == 1:
            return found[0]
        prefix, _, last = target.rpartition(".")
        shown = [f"{name}.{last}" for name in self._used_as(prefix) if self.procedures[name].find(last)]
        if found:
            raise refuse(target, "names more than one rule", place_of(target), f"write {' or '.join(shown)}")
        known = [name for name, _ in self.definitions()]
        if within := shown or [name for name in known if name.endswith(f".{last}")]:
            hint = f"did you mean {' or '.join(within[:3])}? That holds for every use of the procedure"
        else:
            bare = [name for used in self._used_as("") for _, name in self.procedures[used].entries]
            hint = suggest(target, [*known, *bare])
        self.unmatched.append(Fault(f"there is no rule {target} to {verb}", place_of(target), hint))
        return None

    def definitions(self) -> Iterator[tuple[str, Definition]]:
        """Each definition, under the name by which a layer replaces it."""
        for prefix, table in {"": self.top, **{f"{name}.": table for name, table in self.procedures.items()}}.items():
            for (_, name), (entry, _) in table.entries.items():
                if isinstance(entry, Definition):
                    yield prefix + name, entry

    def inputs(self) -> dict[str, Input]:
        resolved = {}
        for name, declared in self.declared_inputs.items():
            with collecting(self.faults):
                resolved[name] = self._resolved(name, declared, 0)
        return resolved

    def _resolved(self, name: str, declared: Input, depth: int) -> Input:
        if depth > _DEEPEST_INPUT:
            raise refuse(f"the input {name}", f"is nested more than {_DEEPEST_INPUT} deep", place_of(name))
        if declared.type:
            if declared.type not in self.types:
                hint = suggest(declared.type, self.types)
                raise refuse(name, f"has the unknown type {declared.type}", place_of(declared.type), hint)
            base = self.types[as_written(declared.type, self.types)]
            own = {key: getattr(declared, key) for key in declared.model_fields_set - {"type"}}
            merged = base.model_copy(update={**own, "keys": {**base.keys, **declared.keys}})
            return self._resolved(name, merged, depth + 1)
        if not declared.keys:
            return declared
        keys = {
            key: self._resolved(key, self._as_its_model(inner) if inner.like else inner, depth + 1)
            for key, inner in declared.keys.items()
            # A user's rule set may include a shipped file, and lack the input.
            if not inner.like or inner.like in self.declared_inputs or not is_shipped(place_of(key))
        }
        return declared.model_copy(update={"keys": keys})

    def _as_its_model(self, declared: Input) -> Input:
        if declared.like not in self.declared_inputs:
            hint = suggest(declared.like, self.declared_inputs)
            raise refuse("a key", f"is like the unknown input {declared.like}", place_of(declared.like), hint)
        own = {key: getattr(declared, key) for key in declared.model_fields_set}
        return self.declared_inputs[declared.like].model_copy(update={**own, "optional": True})


def as_written(name: str, known: Container[str]) -> str:
    """The procedure or type that a file means: a shipped file keeps its own where a user's hides it."""
    return name + SUFFIX if name + SUFFIX in known and is_shipped(place_of(name)) else name
