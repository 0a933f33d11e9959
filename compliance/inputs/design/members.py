"""One member of a design: which rules it falls under, its values, its loads and its overrides."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from compliance.files.errors import Fault, Place, Refusal, suggest
from compliance.files.text_files import as_name
from compliance.files.yaml_files import Entries, Items, Text, place_of
from compliance.inputs.design.claims import Claim, read_claims
from compliance.inputs.design.defaults import with_defaults
from compliance.inputs.design.keys import LONGEST_TEXT, Reading, as_input, read_value
from compliance.inputs.tables.types import REMARK_KEYS
from compliance.rulebook.graph import Graph, Node
from compliance.rulebook.library import Library
from compliance.rulebook.linking.fields import RESERVED_KEYS
from compliance.rulebook.reading.schema import Input, LayerFile, RuleSetFile

CLAIMS_LEFT_OUT = "The claims are left out: only `compliance check` audits them"
_TOP_FORCE_ONLY = (
    "A rule of your own reads compression or tension, which beside Fx is only the force at the top. "
    "Let it read N_c_max or N_t_max"
)


@dataclass
class Member:
    name: str
    graph: Graph
    place: Place
    reading: Reading
    loads: list[tuple[str | None, Reading]] = field(default_factory=list)
    overrides: dict[str, tuple[float, str]] = field(default_factory=dict)
    not_verified: list[str] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    foreign_keys: list[str] = field(default_factory=list)  # keys that only another annex of a comparison knows


@dataclass(frozen=True)
class MemberReader:
    library: Library
    annex: LayerFile | None
    rule_set: RuleSetFile | None  # one for all members, whatever each says
    faults: list[Fault]
    defaults: Entries = field(default_factory=Entries)
    compared: Sequence[LayerFile] = ()  # the annexes of a comparison
    twins: dict[Graph, list[Graph]] = field(default_factory=dict)  # the same kind of member under those
    graphs: dict[Graph, tuple[dict[str, Input], dict[str, Input]]] = field(default_factory=dict)  # with their keys
    audits: bool = False  # claims name the values of one code, so only a check reads them
    _known: dict[tuple[Graph, str, str], Reading] = field(default_factory=dict)

    def read(self, entries: Entries, position: int, shared: bool = False) -> Member | None:
        """None where it has a fault. The keys of a `shared` member have no places, so equal ones are read once."""
        before = len(self.faults)
        reading = Reading(f"member {position}", self.faults)
        if "name" not in entries:
            reading.fault("name is missing", entries.place)
        name = as_name(reading.text(entries, "name") or str(position))
        reading.owner = f"member {name[:60]}"
        graph = self._graph(entries, reading)
        if graph is None:
            return None
        member = Member(name, graph, entries.place, reading)
        if graph not in self.graphs:
            per_load = {key: declared for key, declared in graph.inputs.items() if declared.per == "load"}
            self.graphs[graph] = {key: each for key, each in graph.inputs.items() if key not in per_load}, per_load
        own, per_load = self.graphs[graph]
        if self.defaults:
            entries = with_defaults(entries, self.defaults, graph.inputs)
        for key in entries.keys() & per_load.keys():
            reading.fault(f"{key} belongs in a load", entries.key_place(key), "move it under `loads`")
        others = [*RESERVED_KEYS, *(entries.keys() & per_load.keys())]
        others += self._left_aside(member, [*entries, *self.defaults], "member")
        # A rule set's own key of such a name is an input.
        for key in [key for key in entries if key in REMARK_KEYS and key not in graph.inputs]:
            if isinstance(remark := entries[key], Text):
                line = " ".join(remark.split())
                member.remarks.append(line if len(line) <= LONGEST_TEXT else f"{line[: LONGEST_TEXT - 4]} ...")
                others.append(key)
        if shared:
            for key in (known := [key for key in own if key in entries]):
                self._once(graph, key, entries, reading)
            own, others = {key: each for key, each in own.items() if key not in known}, [*others, *known]
        reading.mapping(own, entries, others=others)
        for path, like in graph.inherited:
            reading.inherit(path, like)
        self._loads(member, entries, per_load)
        self._overrides(member, entries)
        self._claims(member, entries, reading)
        return member if len(self.faults) == before else None

    def _claims(self, member: Member, entries: Entries, reading: Reading, load: str | None = None) -> None:
        if "claims" not in entries:
            return
        if self.audits:
            member.claims += read_claims(member.graph, entries, reading, load)
        elif CLAIMS_LEFT_OUT not in member.warnings:
            member.warnings.append(CLAIMS_LEFT_OUT)

    def _left_aside(self, member: Member, keys: Sequence[str], per: str) -> list[str]:
        known = {key for twin in self.twins[member.graph] for key, each in twin.inputs.items() if each.per == per}
        foreign = [str(key) for key in keys if key in known and key not in member.graph.inputs]
        for key in foreign:
            if key not in member.foreign_keys:
                member.foreign_keys.append(key)
                member.warnings.append(f"{key} is not applied here: only another annex of the comparison knows it")
        return foreign

    def _once(self, graph: Graph, key: str, entries: Entries, reading: Reading) -> None:
        if (known := self._known.get(content := (graph, key, repr(entries[key])))) is None:
            known, before = Reading(reading.owner, self.faults), len(self.faults)
            known.mapping({key: graph.inputs[key]}, entries, others=entries)
            if len(self.faults) == before:
                self._known[content] = known
        reading.values |= known.values
        reading.lists |= known.lists
        reading.stated |= known.stated
        reading.assumptions += known.assumptions

    def _graph(self, own: Entries, reading: Reading) -> Graph | None:
        entries = Entries({**self.defaults, **own})
        vars(entries).update(vars(own))
        rule_set = self._own_rule_set(entries, reading) if "code" in entries or not self.rule_set else None
        if (rule_set := self.rule_set or rule_set) is None:
            return None
        kinds = self.library.kinds(rule_set)
        stated = [kind for kind in kinds if kind in own or not kind] or [kind for kind in kinds if kind in entries]
        if len(stated) == 1:
            if (graph := self.library.graph(rule_set, self.annex, stated[0])) not in self.twins:
                self.twins[graph] = [self.library.graph(rule_set, annex, stated[0]) for annex in self.compared]
            return graph
        if stated:
            reading.fault(f"has both {stated[0]} and {stated[1]}", entries.key_place(stated[1]), "keep one")
            return None
        reading.fault(f"needs the key {' or '.join(kinds)} under {rule_set.code}", entries.place)
        known = {key: None for kind in kinds for key in self.library.graph(rule_set, self.annex, kind).inputs}
        reading.refuse_unknown(own, [*known, *RESERVED_KEYS])
        return None

    def _own_rule_set(self, entries: Entries, reading: Reading) -> RuleSetFile | None:
        if "code" in entries:
            try:
                return self.library.rule_set(code) if (code := reading.text(entries, "code")) else None
            except Refusal as refusal:
                reading.fault(f"code {refusal.message}", place_of(entries["code"]), refusal.hint)
                return None
        for path, pattern, rule_set in self.library.choosers:
            if isinstance(text := _at(entries, path), Text) and pattern.starts(text.strip()[:80]):
                return rule_set
        rule_sets = self.library.rule_sets.values()
        deciding = list(dict.fromkeys(path.partition(".")[0] for each in rule_sets for path in each.chosen_by))
        codes = f"known codes: {', '.join(each.code for each in rule_sets)}"
        if key := next((key for key in deciding if key in entries), None):
            reading.fault(f"{key} is not one that any code covers", entries.key_place(key), f"check its name; {codes}")
        elif misspelt := next((key for key in entries if get_close_matches(key.lower()[:60], deciding, 1, 0.8)), None):
            reading.fault(f"unknown key {misspelt[:60]}", place_of(misspelt), suggest(misspelt, deciding))
        else:
            reading.fault(f"needs the key {' or '.join([*deciding, 'code'])}", entries.place, codes)
        return None

    def _loads(self, member: Member, entries: Entries, inputs: dict[str, Input]) -> None:
        loads = entries.get("loads") or Items()
        if not isinstance(loads, Items):
            member.reading.fault("loads takes a list", entries.key_place("loads"), "start each load with a dash")
            return
        names: set[str] = set()
        for position, load in enumerate(loads, 1):
            reading = Reading(f"{member.reading.owner}, load {position}", self.faults)
            if not isinstance(load, Entries):
                reading.fault("must be a mapping", place_of(load, loads.place), "for example {name: ULS, ...}")
                continue
            name = reading.text(load, "name") or f"Load {position}"
            reading.owner = f"{member.reading.owner}, load {name[:60]}"
            if name in names:
                reading.fault("the name is given to two loads", load.key_place("name"))
            names.add(name)
            reading.mapping(inputs, load, others=["name", "claims", *self._left_aside(member, list(load), "load")])
            member.loads.append((name, reading))
            self._claims(member, load, reading, name)
        if any(any(reading.lists.get("Fx.force", ())) for _, reading in member.loads):
            read = member.graph.read_by_users
            if read & {"compression", "tension"} and "Fx" not in read and "N_c_max" in member.graph.values:
                member.not_verified.append(_TOP_FORCE_ONLY)

    def _overrides(self, member: Member, entries: Entries) -> None:
        overrides, reading = entries.get("overrides") or Entries(), member.reading
        if not isinstance(overrides, Entries):
            reading.fault("overrides takes a mapping", entries.key_place("overrides"), "name: {value, reason}")
            return
        for name, stated in overrides.items():
            node = member.graph.values.get(name)
            if node is None or node.definition is None or node.makes_level:
                known = [key for key, each in member.graph.values.items() if each.definition and not each.makes_level]
                hint = "it is an input: state it as a key" if node and node.input else suggest(name, known, most=3)
                reading.fault(f"there is no rule {name[:60]} to override", place_of(name), hint)
            elif not isinstance(stated, Entries) or not {"value", "reason"} <= stated.keys():
                reading.fault(
                    f"the override of {name} needs a value and a reason", place_of(name), "{value: ..., reason: ...}"
                )
            else:
                reading.refuse_unknown(stated, ["value", "reason"], f"overrides.{name}.")
                value, reason = reading.text(stated, "value"), reading.text(stated, "reason")
                try:
                    if value and reason:
                        member.overrides[str(name)] = (_override(node, value), reason)
                except Refusal as refusal:
                    reading.fault(f"the override of {name} {refusal.message}", place_of(stated["value"]), refusal.hint)


def _override(node: Node, text: str) -> float:
    value = read_value(as_input(node), text)
    # Forces, lengths and resistances are magnitudes here, and a negative one would switch its checks off.
    if value < 0 and node.unit:
        raise Refusal("cannot be negative")
    return value


def _at(entries: Entries, path: str) -> object:
    node: object = entries
    for key in path.split("."):
        node = node.get(key) if isinstance(node, Entries) else None
    return node
