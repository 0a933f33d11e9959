"""Reads the keys of one member or load into values, against what the rule set declares."""

import math
import operator
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from compliance.catalogues.catalogue import Catalogue, load_catalogue
from compliance.files.errors import MOST_FAULTS, NOWHERE, Fault, InputError, Place, Refusal, suggest
from compliance.files.yaml_files import Entries, Items, Node, Text, place_of, split_at_comma
from compliance.language.units import LARGEST_NUMBER, parse_quantity
from compliance.language.words import code_of
from compliance.resources import RULES
from compliance.rulebook.graph import Node as Named
from compliance.rulebook.linking.fields import bound, is_number
from compliance.rulebook.reading.paths import beside
from compliance.rulebook.reading.schema import Input

LONGEST_LIST = 200
LONGEST_TEXT = 500
_FLAGS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
_RANGES = {
    "above": (operator.gt, "greater than"),
    "at_least": (operator.ge, "at least"),
    "below": (operator.lt, "less than"),
    "at_most": (operator.le, "at most"),
}

_shipped_catalogue = cache(load_catalogue)


@cache
def _location(reference: str, file: str) -> tuple[str, bool]:
    path = beside(reference).resolve()
    return str(path), path.is_relative_to(RULES)


def catalogue_of(declared: Input) -> Catalogue:
    path, shipped = _location(declared.catalogue, place_of(declared.catalogue).file)
    return (_shipped_catalogue if shipped else load_catalogue)(RULES / path)


def as_input(node: Named) -> Input:
    """How a value that the design states for a rule is read."""
    if node.type.kind == "word":
        return Input(choices=sorted((node.type.words or set()) - {""}), text=node.type.words is None)
    return Input(flag=True) if node.type.kind == "flag" else Input(unit=node.unit)


def read_value(declared: Input, text: str) -> float:
    if declared.flag:
        if text.casefold() not in _FLAGS:
            raise Refusal("must be true or false")
        return _FLAGS[text.casefold()]
    if not is_number(declared):
        return code_of(read_text(text) if declared.text else read_choice(declared.choices, text))
    value = parse_quantity(text, declared.unit or "")
    for key, (holds, words) in _RANGES.items():
        if (limit := getattr(declared, key)) is not None and not holds(value, bound(declared, limit)):
            raise Refusal(f"must be {words} {limit}")
    if abs(value) > LARGEST_NUMBER:
        raise Refusal("is too large")
    if declared.whole and value != round(value):
        raise Refusal("must be a whole number")
    return value


def read_choice(choices: Collection[str], text: str) -> str:
    folded = [choice for choice in choices if _fold(choice) == _fold(text)]
    if text not in choices and len(folded) != 1:
        raise Refusal(f"cannot be {text[:40]!r}", f"choose from {', '.join(choices)}")
    return text if text in choices else folded[0]


def read_text(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise Refusal(f"is longer than {LONGEST_TEXT} characters")
    return str(text).strip()


def _items(declared: Input, items: Items) -> list[Node]:
    if len(items) > LONGEST_LIST:
        raise Refusal(f"has more than {LONGEST_LIST} items")
    for left, right in pairwise(items if declared.unit else ()):
        # [0,5 kNm] may mean one value or two, so it is not joined as it is in a mapping.
        if split_at_comma(left, right) and not any(map(str.isalpha, str(left))):
            hint = f'write a decimal point, or put "{left},{right}" in quotes'
            raise Refusal("has a decimal comma, which inside [ ] separates values", hint)
    return items


def _fold(text: str) -> str:
    return text.strip().casefold().replace("_", "-").replace(" ", "-")


@dataclass
class Reading:
    """The values of one member or load, by the path of their input."""

    owner: str  # how a message names it
    faults: list[Fault]
    values: dict[str, float] = field(default_factory=dict)
    lists: dict[str, list[float]] = field(default_factory=dict)
    stated: dict[str, Node] = field(default_factory=dict)  # what the design itself says, for its place
    assumptions: list[str] = field(default_factory=list)

    def fault(self, message: str, place: Place, hint: str = "") -> None:
        self.faults.append(Fault(f"{self.owner}: {message}" if self.owner else message, place, hint, message))
        if len(self.faults) >= MOST_FAULTS:
            raise InputError([*self.faults, Fault(f"reading stopped after {MOST_FAULTS} faults", Place(place.file))])

    def refuse_unknown(self, entries: Entries, known: Collection[str], within: str = "") -> None:
        for key in entries:
            if key not in known:
                hint = "put a space after the colon" if key.partition(":")[0] in known else suggest(key, known)
                self.fault(f"unknown key {within}{key[:60]}", place_of(key), hint)

    def text(self, entries: Entries, key: str) -> str | None:
        """A key that holds free text, if it is there."""
        if key not in entries:
            return None
        try:
            if (node := entries[key]) is None or (isinstance(node, Text) and not node.strip()):
                raise Refusal("has no value")
            if not isinstance(node, Text):
                raise Refusal("must be text", "put text that holds {, [ or : in quotes")
            return read_text(node)
        except Refusal as refusal:
            self.fault(f"{key} {refusal.message}", entries.key_place(key), refusal.hint)
            return None

    def mapping(
        self, inputs: Mapping[str, Input], entries: Entries, within: str = "", others: Collection[str] = ()
    ) -> None:
        self.refuse_unknown(entries, [*inputs, *others], within)
        for key, declared in inputs.items():
            if key not in entries:
                if declared.default is None and not declared.optional:
                    self.fault(f"{within}{key} is missing", entries.place, str(declared.title))
            elif (node := entries[key]) is None:
                self.fault(f"{within}{key} has no value", entries.key_place(key))
            else:
                try:
                    (self._list if declared.listed else self._one)(within + key, declared, node)
                except Refusal as refusal:
                    self.fault(f"{within}{key} {refusal.message}", place_of(node, entries.key_place(key)), refusal.hint)

    def inherit(self, path: str, like: str) -> None:
        """A key that is left out of its group takes the value of the input that it is declared like."""
        if path not in self.values and path.rpartition(".")[0] in self.values:
            own = [name for name in self.values if name.partition(".")[0] == like]
            self.values |= {path + name.removeprefix(like): self.values[name] for name in own}

    def _one(self, path: str, declared: Input, node: Node) -> None:
        self.stated[path] = node
        if declared.keys:
            self._group(path, declared, node)
        elif declared.parts:
            items = _items(declared, node) if isinstance(node, Items) else [node] * len(declared.parts)
            if len(items) != len(declared.parts) or not all(isinstance(item, Text) for item in items):
                raise Refusal(f"takes one value, or a list [{', '.join(declared.parts)}]")
            values = [read_value(declared, str(item)) for item in items]
            if declared.uniform and len(set(values)) == 1:
                self.values[path] = values[0]
                return
            self.values |= {} if declared.uniform else {path: 0.0}
            self.values |= {f"{path}.{part}": value for part, value in zip(declared.parts, values, strict=True)}
        elif not isinstance(node, Text):
            raise Refusal("takes a single value")
        elif declared.choices and declared.unit is not None and node[:1].isalpha():
            self.values[f"{path}.choice"] = code_of(read_choice(declared.choices, node))
            self.stated[f"{path}.choice"] = self.stated.pop(path)
        else:
            self.values[path] = read_value(declared, node)
            if declared.choices and declared.unit is not None:
                self.values[f"{path}.choice"] = 0.0

    def _group(self, path: str, declared: Input, node: Node) -> None:
        if isinstance(node, Text) and declared.choices:
            self.values[path] = code_of(read_choice(declared.choices, node))
            return
        if isinstance(node, Text) and declared.catalogue:
            node = Entries({declared.named_by: node})
        if not isinstance(node, Entries):
            raise Refusal("takes a mapping", f"with keys from {', '.join(declared.keys)}")
        self.values[path] = 0.0
        if not (declared.catalogue and isinstance(designation := node.get(declared.named_by), Text)):
            self.mapping(declared.keys, node, f"{path}.")
            return
        try:
            entry = catalogue_of(declared).find(designation)
        except Refusal as refusal:
            self.fault(f"{path} {refusal.message}", place_of(designation, NOWHERE), refusal.hint)
            return
        listed = {
            key: declared.keys[key].model_copy(update={"optional": True})
            for key in entry.fields
            if key in declared.keys
        }
        self.mapping({**declared.keys, **listed}, node, f"{path}.")
        for key, text in entry.fields.items():
            if key not in listed:
                raise Refusal(f"has the key {key} in its catalogue, which the rules do not declare")
            value = read_value(listed[key], text)
            if not math.isclose(self.values.setdefault(f"{path}.{key}", value), value):
                self.fault(f"{path}.{key} contradicts {entry.designation}, which has {text}", node.key_place(key))
        self.values[f"{path}.{declared.named_by}"] = code_of(entry.designation)
        del self.stated[f"{path}.{declared.named_by}"]

    def _list(self, path: str, declared: Input, node: Node) -> None:
        items = _items(declared, node) if isinstance(node, Items) else [node]
        for position, item in enumerate(items):
            own = Reading(self.owner, self.faults)
            try:
                own._one(path, declared, item)
            except Refusal as refusal:
                self.fault(f"{path} {refusal.message}", place_of(item, place_of(node)), refusal.hint)
            for key, inner in declared.keys.items():
                if inner.default is not None and f"{path}.{key}" not in own.values:
                    own.values[f"{path}.{key}"] = read_value(inner, inner.default)
                    self.assumptions.append(f"{inner.title or key}: taken as {inner.default} ({path}.{key})")
            for name, value in own.values.items():
                self.lists.setdefault(name, [math.nan] * len(items))[position] = value
            self.stated.update(own.stated)
        self.stated[path] = node
