"""Which input of a member is sized, and from which families of its catalogue."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from compliance.catalogues.catalogue import LONGEST_DESIGNATION, Catalogue, Sizing
from compliance.files.errors import Fault, InputError, Refusal, RuleError, suggest
from compliance.files.yaml_files import place_of
from compliance.inputs.design.keys import catalogue_of
from compliance.inputs.design.members import Member
from compliance.language.words import code_of, word_of
from compliance.rulebook.graph import MEMBER, Graph, Node, Term

_SIZES = re.compile(r"\d[\d.x]*")


@dataclass
class Range:
    """The input of a graph whose catalogue has `sizing`."""

    graph: Graph
    key: str
    catalogue: Catalogue
    sizing: Sizing
    least: Node
    _found: dict[str, str | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.families = self.catalogue.families()
        self.names = {name: name for name in self.families} | self.sizing.short_names

    def owns(self, path: str) -> bool:
        return path.partition(".")[0] == self.key

    def name_of(self, text: str) -> str | None:
        """The family, or short name of one, that `text` spells: before any of its sizes, the two read alike."""

        def alike(name: str) -> bool:
            sizes = ("".join(_SIZES.findall(each)) for each in self.families[self.names[name]])
            return all(self.catalogue.spell(f"{text} {own}") == self.catalogue.spell(f"{name} {own}") for own in sizes)

        if text not in self._found:
            self._found[text] = next(filter(alike, self.names), None) if len(text) <= LONGEST_DESIGNATION else None
        return self._found[text]

    def designation(self, member: Member) -> str | None:
        code = member.reading.values.get(f"{self.key}.{self.graph.inputs[self.key].named_by}")
        return word_of(code) if code else None

    def stated_keys(self, member: Member) -> list[str]:
        """What the design itself says of the present entry, beside its designation."""
        return [path for path in member.reading.stated if self.owns(path) and path != self.key]

    def names_for(self, member: Member, asked: Sequence[str]) -> list[str]:
        """Raises a `Refusal` that says why the member cannot be sized."""
        self._refuse_unfit(member)
        if asked:
            if names := list(dict.fromkeys(filter(None, map(self.name_of, asked)))):
                return names
            raise Refusal(f"The catalogue of its {self.key} has no family {' or '.join(asked)}")
        present = self.designation(member) or ""
        listed = next((family for family, own in self.families.items() if present in own), None)
        letters = _SIZES.sub("", present)
        words = [str(member.reading.stated[path]) for path in self.stated_keys(member)]
        spellings = [*(f"{letters} {word}" for word in words), letters] if present else []
        if name := listed or next(filter(None, map(self.name_of, spellings)), None):
            return [name]
        raise Refusal(f"Its {self.key} belongs to no family of the catalogue: name one with --from")

    def _refuse_unfit(self, member: Member) -> None:
        for path, word in self.sizing.made_for.items():
            if (own := self.graph.fields.get(path)) is None:
                continue
            possible = own.type.words is None or word in own.type.words
            if not possible or member.reading.values.get(path, code_of(word)) != code_of(word):
                raise Refusal(f"The catalogue lists no {self.key} for it, only for members whose {path} is {word}")
        # Keeping such a value may flatter another entry, and so may dropping it.
        bound = [path for path in self.sizing.bound if path in member.reading.stated]
        bound += [f"the override of {name}" for name in member.overrides if self._rests_on_key(name)]
        if bound:
            raise Refusal(f"What belongs to its present {self.key} must be removed first: {', '.join(bound)}")

    def _rests_on_key(self, name: str) -> bool:
        seen = {self.graph.values[name]}
        waiting = list(seen)
        while waiting:
            if self.owns((node := waiting.pop()).name):
                return True
            terms = [*node.guards, *(term for each in node.alternatives for term in each.terms())]
            new = {each for term in terms for each in _nodes(term)} - seen
            seen |= new
            waiting += new
        return False


def _nodes(term: Term) -> Iterator[Node]:
    if term.node:
        yield term.node
    for part in term.parts:
        yield from _nodes(part)


def range_of(graph: Graph) -> Range | None:
    for key, declared in graph.inputs.items():
        if declared.catalogue and declared.per == "member" and not declared.listed:
            catalogue = catalogue_of(declared)
            if sizing := catalogue.sizing:
                least = graph.values.get(f"{key}.{sizing.least}")
                if least is None or least.level is not MEMBER or least.type.kind != "number" or least.type.listed:
                    message = f"least must name a number of the member, and {key}.{sizing.least} is none"
                    raise RuleError(Fault(message, place_of(sizing.least)))
                return Range(graph, str(key), catalogue, sizing, least)
    return None


def asked_families(texts: Sequence[str], ranges: Sequence[Range]) -> list[str]:
    """Each text may hold several, between commas."""
    asked = list(dict.fromkeys(part.strip() for text in texts for part in text.split(",")))
    known = [name for each in ranges for name in each.names]
    faults = [
        Fault(f"there is no family {text[:60]!r} to size from", hint=suggest(text, known, most=3))
        for text in asked
        if ranges and not (text and any(each.name_of(text) for each in ranges))
    ]
    if faults:
        raise InputError(faults)
    return asked
