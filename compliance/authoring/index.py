"""Every rule of a stack of layers, once, with the values that it gives and the rules that use them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from compliance.authoring.reach import is_take, is_written, nodes_of
from compliance.files.errors import Fault, InputError, Place, Refusal, suggest
from compliance.inputs.reading import NO_ANNEX
from compliance.rulebook.graph import Node, Term
from compliance.rulebook.library import Library, open_library
from compliance.rulebook.reading.definitions import Branch, Definition
from compliance.rulebook.reading.schema import LayerFile, RuleSetFile

_ROLES = {"parameters": "parameter", "rules": "rule", "checks": "check", "limits": "limit"}


@dataclass
class Rule:
    name: str  # by which a layer replaces it
    rule_set: RuleSetFile
    definition: Definition
    replaceable: bool  # what a single use gives or replaces has only the name of its value
    kinds: dict[str, None] = field(default_factory=dict)
    values: dict[str, None] = field(default_factory=dict)  # its name in each use
    used_by: dict[str, None] = field(default_factory=dict)

    @property
    def role(self) -> str:
        return _ROLES[self.definition.role]

    @property
    def title(self) -> str:
        return " ".join(self.definition.title.replace("{}", "").split())

    @property
    def clause(self) -> str:
        """With its code, where that is not the rule set's."""
        cited = self.definition.citation
        return cited.clause if cited.code == self.rule_set.code else f"{cited.code} {cited.clause}".strip()

    @property
    def branches(self) -> list[Branch]:
        return [branch for branch in self.definition.branches if is_written(branch) and not branch.kept]

    @property
    def is_listed(self) -> bool:
        return not is_take(self.definition)

    @property
    def national(self) -> bool:
        return self.definition.national

    @property
    def changed(self) -> bool:
        return self.definition.citation.layer != "code" or any(each.confirmed_by for each in self.branches)

    @property
    def origin(self) -> str:
        confirmed = next((each.confirmed_by for each in self.branches if each.confirmed_by), None)
        cited = self.definition.citation
        return f"confirmed by {confirmed.origin}" if confirmed and cited.layer == "code" else cited.origin

    @property
    def doubts(self) -> list[str]:
        cited = [each for branch in self.branches for each in (branch.citation, branch.confirmed_by) if each]
        return list(dict.fromkeys(text for each in cited for text in (each.unconfirmed, each.common_doubt) if text))

    def has_clause(self, number: str) -> bool:
        """6.3.1 finds 6.3.1.2(1), but neither 6.3.10 nor Table 6.3.1."""
        clauses = [self.definition.citation.clause, *(branch.citation.clause for branch in self.branches)]
        pattern = re.compile(rf"{re.escape(number)}(?!\d)", re.IGNORECASE)
        return any(pattern.match(part) for clause in clauses for part in clause.split(", "))

    def matches(self, word: str) -> bool:
        texts = [] if word[:1].isdigit() else [self.name, self.title, *self.values]
        return self.has_clause(word) or any(word.casefold() in text.casefold() for text in texts)


@dataclass(frozen=True)
class Index:
    library: Library
    rule_sets: Sequence[RuleSetFile]
    annex: LayerFile | None

    @property
    def label(self) -> str:
        return str(self.annex.annex) if self.annex else "recommended"

    def rules(self) -> list[Rule]:
        return [rule for rule_set in self.rule_sets for rule in self.rules_of(rule_set)]

    def rules_of(self, rule_set: RuleSetFile) -> list[Rule]:
        found: dict[tuple[str, Place], Rule] = {}
        for kind in self.library.kinds(rule_set):
            book = self.library.stack(rule_set, self.annex).rulebook(kind)
            names = {(each.place, each.name): name for name, each in book.definitions()}
            nodes, rules = nodes_of(self.library.graph(rule_set, self.annex, kind)), {}
            for node in nodes:
                if definition := node.definition:
                    target = names.get((definition.place, definition.name))
                    rule = Rule(str(target or node.name), rule_set, definition, bool(target))
                    rules[node] = found.setdefault((rule.name, definition.place), rule)
                    rules[node].kinds[str(kind)] = rules[node].values[str(node.name)] = None
            for node, user in rules.items():
                terms = [*node.guards, *(term for each in node.alternatives for term in each.terms())]
                for used in _nodes_in(terms):
                    if used in rules and used is not node:
                        rules[used].used_by[user.name] = None
        return list(found.values())

    def find(self, name: str) -> list[Rule]:
        """By a rule's or a value's full name, else by a clause, else by the end of a name."""
        rules, folded = self.rules(), name.strip().casefold()
        for fits in (
            lambda rule: name in (rule.name, *rule.values),
            lambda rule: folded and rule.is_listed and rule.has_clause(folded),
            lambda rule: any(f".{each}".casefold().endswith(f".{folded}") for each in (rule.name, *rule.values)),
        ):
            if found := list(filter(fits, rules)):
                return found
        kinds = [(rule_set, kind) for rule_set in self.rule_sets for kind in self.library.kinds(rule_set)]
        if any(name in self.library.graph(rule_set, self.annex, kind).fields for rule_set, kind in kinds):
            raise InputError(Fault(f"{name} is an input, not a rule", hint="`compliance schema` describes the inputs"))
        hint = suggest(name, [each for rule in rules for each in (rule.name, *rule.values)], most=3)
        message = f"no rule, value or clause is named {name[:60]}"
        raise InputError(Fault(message, hint=hint or "search with `compliance rules list WORD`"))


def _nodes_in(terms: Iterable[Term]) -> Iterator[Node]:
    for term in terms:
        if term.node:
            yield term.node
        yield from _nodes_in(term.parts)


def open_index(paths: Sequence[Path], code: str | None, annex: str | None) -> Index:
    annexes = [annex] if annex and annex.strip().casefold() not in NO_ANNEX else []
    library = open_library(paths, annexes, [code] if code else [])
    option = "annex"
    try:
        layer = library.annex(annexes[0]) if annexes else None
        option = "code"
        return Index(library, [library.rule_set(code)] if code else list(library.rule_sets.values()), layer)
    except Refusal as refusal:
        raise InputError(Fault(f"{option} {refusal.message}", hint=refusal.hint)) from None
