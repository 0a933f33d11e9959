"""YAML in which every scalar stays text and remembers its place, so `6.10` and `NO` mean what they say."""

import json
import re
from collections.abc import Iterator, Mapping
from numbers import Real
from pathlib import Path
from typing import Any

import yaml

from compliance.files.errors import MOST_FAULTS, NOWHERE, ComplianceError, Fault, InputError, Place, Refusal
from compliance.files.text_files import read_text

LARGEST_FILE = 5_000_000
DEEPEST_NESTING = 30
MOST_VALUES = 500_000  # keys, lists and mappings count too
MOST_ALIASED_VALUES = 1_000_000
BACKSLASHES = "in double quotes a backslash starts an escape: write a path with /, or in single quotes"

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"the file is nested more than {DEEPEST_NESTING} deep"
_LONGEST_NUMBER = 100
# Text pasted from a web page has no-break spaces where YAML needs plain ones.
_LAYOUT_SPACES = re.compile(r"^[- \xa0]+|:\xa0+", re.MULTILINE)
_KEY_LINE = re.compile(r"( *+)[-{ ]*+[\w.]++:(\s|$)")
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_JSON_ESCAPE = re.compile(r"\\\\|(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})")


class Placed:
    """Most places are never asked for, so one is made only on request."""

    origin: tuple[str, tuple[str, ...]] = ("", ())
    mark: Any = None

    @property
    def place(self) -> Place:
        if self.mark is None:
            return Place(self.origin[0])
        width = len(self) if isinstance(self, str) else 1
        return Place(self.origin[0], self.mark.line + 1, self.mark.column, width, self.origin[1])


class Text(str, Placed):
    pass


class Items(list["Node"], Placed):
    pass


class Entries(dict[str, "Node"], Placed):
    """A mapping, whose keys are `Text`."""

    def key_place(self, key: str) -> Place:
        return next((place_of(own) for own in self if own == key), self.place)


Node = Text | Items | Entries | None


def place_of(node: object, fallback: Place = NOWHERE) -> Place:
    return node.place if isinstance(node, Placed) and node.mark is not None else fallback


def read_yaml(path: Path, error: type[ComplianceError] = InputError, faults: list[Fault] | None = None) -> Node:
    """Given `faults`, those that leave the rest readable are added to it and not raised."""
    try:
        text = read_text(path, LARGEST_FILE, may_be_pipe=error is InputError)  # a design may be piped in
    except Refusal as refusal:
        raise error(Fault(f"the file {refusal.message}", Place(str(path)), refusal.hint)) from None
    return parse_yaml(text, str(path), error, faults)


def parse_yaml(
    text: str, file: str, error: type[ComplianceError] = InputError, faults: list[Fault] | None = None
) -> Node:
    reader = _Reader(text, file)
    try:
        node = reader.document()
    except yaml.MarkedYAMLError as problem:
        raise error([*reader.faults, reader.syntax_fault(problem)]) from None
    except yaml.YAMLError:
        odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        place = Place(file, text.count("\n", 0, odd.start()) + 1 if odd else 0)
        raise error(Fault("the file holds a control character", place, "delete it")) from None
    if faults is not None:
        faults += reader.faults
    elif reader.faults:
        raise error(reader.faults)
    return node


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.origin = (file, tuple(text.split("\n")))
        source = _json_as_yaml(text) if text.lstrip().startswith("{") else text
        if "\xa0" in source:
            source = _LAYOUT_SPACES.sub(lambda found: found[0].replace("\xa0", " "), source)
        self.events: Iterator[Any] = yaml.parse(source, _LOADER)
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = self.aliased = self.deepest = 0
        self.faults: list[Fault] = []

    def document(self) -> Node:
        root, seen = None, False
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if seen and node is not None:
                    raise _stop("the file holds more than one YAML document", event)
                root, seen = (root, seen) if node is None else (node, True)
        return root

    def node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event, depth)
        if depth > DEEPEST_NESTING:
            raise _stop(_TOO_DEEP, event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise _stop("the file holds a YAML tag, and tags are not read", event)
        before, outer, self.deepest = self.values, self.deepest, depth
        self.values += 1
        if self.values - self.aliased > MOST_VALUES:
            raise _stop(f"the file holds more than the limit of {MOST_VALUES:,} keys and values", event)
        node: Node
        if kind is yaml.ScalarEvent:
            if event.style in ("'", '"') and self.swallows_keys(event.start_mark.line, event.end_mark.line):
                message = f"this quoted text runs on to line {event.end_mark.line + 1}, over what looks like keys"
                raise _stop(f"{message}: close the quote, or indent the text's further lines", event)
            node = None if not event.style and event.value in _NULLS else Text(event.value)
        elif kind is yaml.SequenceStartEvent:
            node = Items(self.node(item, depth + 1) for item in self.until(yaml.SequenceEndEvent))
        else:
            node = self.mapping(depth + 1)
        if node is not None:
            node.origin, node.mark = self.origin, event.start_mark
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - before, self.deepest - depth)
        self.deepest = max(outer, self.deepest)
        return node

    def swallows_keys(self, first: int, last: int) -> bool:
        """Two stray quotation marks make valid YAML of all that lies between them."""
        if first == last:
            return False
        start, *others = self.origin[1][first : last + 1] or [""]
        indent = len(start) - len(start.lstrip("- "))
        return any((key := _KEY_LINE.match(line)) and len(key[1]) <= indent for line in others)

    def until(self, end: type) -> Iterator[Any]:
        while type(event := next(self.events)) is not end:
            yield event

    def alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise _stop(f"the alias *{event.anchor} has no anchor before it", event)
        node, size, height = self.anchors[event.anchor]
        self.values, self.aliased = self.values + size, self.aliased + size
        self.deepest = max(self.deepest, depth + height)
        if self.aliased > MOST_ALIASED_VALUES:
            raise _stop(f"the file's aliases stand for more than {MOST_ALIASED_VALUES} values", event)
        if self.deepest > DEEPEST_NESTING:
            raise _stop(_TOO_DEEP, event)
        return node

    def mapping(self, depth: int) -> Entries:
        entries, merged, merges = Entries(), Entries(), False
        start = None  # of the latest value
        for event in self.until(yaml.MappingEndEvent):
            key, value = self.node(event, depth), self.node(next(self.events), depth)
            if not isinstance(key, Text):
                raise _stop("a key must be plain text; put text that holds { or [ in quotes", event)
            if value is None and entries and split_at_comma(entries[last := next(reversed(entries))], key):
                entries[last] = whole = Text(f"{entries[last]},{key}")
                whole.origin, whole.mark = self.origin, start
                continue
            start = getattr(value, "mark", None)
            if key == "<<" and not merges:
                merges = True
                for source in value if isinstance(value, Items) else [value]:
                    if not isinstance(source, Entries):
                        raise _stop("<< merges only mappings", event)
                    merged.update({name: item for name, item in source.items() if name not in merged})
            elif key in entries or key == "<<":
                hint = "merge several as <<: [*first, *second], where the first wins" if key == "<<" else "keep one"
                self.faults.append(Fault(f"the key {key} is given twice", key.place, hint))
                if len(self.faults) >= MOST_FAULTS:
                    raise _stop(f"reading stopped after {MOST_FAULTS} faults", event)
            else:
                entries[key] = value
        entries.update({name: item for name, item in merged.items() if name not in entries})
        return entries

    def syntax_fault(self, problem: yaml.MarkedYAMLError) -> Fault:
        file, lines = self.origin
        unclosed = problem.context and ("flow" in problem.context or "quoted" in problem.context)
        mark = problem.context_mark if unclosed else problem.problem_mark
        place = Place(file, min(mark.line + 1, len(lines)), mark.column, 1, lines) if mark else Place(file)
        if isinstance(problem, _Stop):
            return Fault(str(problem.problem), place)
        if "nesting depth" in str(problem.problem):  # the scanner reads ahead, and may meet its own limit first
            return Fault(_TOO_DEEP, place)
        line = lines[place.line - 1] if place.line else ""
        hint = "indent with spaces, not tabs" if "\t" in line else "check the indentation, brackets and quotes"
        if re.search("escape|hex[a]?decimal", str(problem.problem)):
            hint = BACKSLASHES
        if line.startswith("```"):
            hint = "delete the lines of the Markdown fence"
        return Fault(f"this is not valid YAML: {problem.problem}", place, hint)


def _json_as_yaml(text: str) -> str:
    """JSON may be indented with tabs and may escape a character as a surrogate pair. YAML allows neither."""
    return _JSON_ESCAPE.sub(
        lambda found: json.loads(f'"{found[1]}"') if found[1] else found[0], text.replace("\t", " ")
    )


def split_at_comma(left: Node, right: Node) -> bool:
    """Whether YAML made two values of one, at a comma between digits as in `{length: 6,5 m}`."""
    if not (isinstance(left, Text) and isinstance(right, Text) and left[-1:].isdigit() and right[:1].isdigit()):
        return False
    first, second = left.place, right.place
    return len(left) < _LONGEST_NUMBER and (second.line, second.column) == (first.line, first.column + len(left) + 1)


class _Stop(yaml.MarkedYAMLError):
    """Valid YAML that is refused."""


def _stop(message: str, event: Any) -> _Stop:
    return _Stop(problem=message, problem_mark=event.start_mark)


def as_node(value: object, depth: int = 0) -> Node:
    """Python data in the form that `read_yaml` gives."""
    if depth > DEEPEST_NESTING:
        raise InputError(f"the design is nested more than {DEEPEST_NESTING} deep")
    if value is None or isinstance(value, Text | Items | Entries):
        return value
    if isinstance(value, Mapping):
        return Entries({Text(key): as_node(item, depth + 1) for key, item in value.items()})
    if isinstance(value, list | tuple):
        return Items(as_node(item, depth + 1) for item in value)
    if isinstance(value, bool):
        return Text(str(value).lower())
    return Text(repr(float(value)) if isinstance(value, Real) and not isinstance(value, int) else value)
