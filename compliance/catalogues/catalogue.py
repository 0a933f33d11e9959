"""Catalogues: a designation, however it is spelt, stands for the fields that a user would otherwise type."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import Fault, Place, Refusal, RuleError, suggest
from compliance.files.patterns import Pattern
from compliance.files.text_files import read_text
from compliance.files.yaml_files import Entries, Items, Node, Text, place_of, read_yaml
from compliance.language.decimal_marks import mark_of, settled
from compliance.language.numbers import Mark

LONGEST_DESIGNATION = 80
LARGEST_TABLE = 5_000_000

_SUGGESTIONS = 3
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_HEADING = re.compile(r"([^\[\]]+)(?:\[([^\[\]]*)\])?")
_MARKED_THOUSANDS = re.compile(r"\d[.,]\d{3}(?!\d)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


@dataclass(frozen=True)
class Entry:
    designation: str
    fields: dict[str, str]


@dataclass(frozen=True)
class _Rewrite:
    match: Pattern
    write: str
    place: Place

    def apply(self, text: str) -> str:
        written = self.match.replace(self.write, text)
        # A chain of rewrites that each lengthen the text would otherwise grow without bound.
        if len(written) > max(len(text), 10 * LONGEST_DESIGNATION):
            raise RuleError(Fault("this rewrite makes the designation too long", self.place))
        return written


@dataclass(frozen=True)
class _Pattern:
    match: Pattern
    designation: str
    fields: dict[str, str]
    examples: list[Text]

    def entry(self, name: str) -> Entry | None:
        found = self.match.groups(name)
        if found is None:
            return None

        def fill(template: str) -> str:
            return " ".join(_PLACEHOLDER.sub(lambda group: found[group[1]], template).split())

        fields = {key: text for key, template in self.fields.items() if (text := fill(template))}
        return Entry(fill(self.designation), fields)


@dataclass(frozen=True)
class _Table:
    path: Path
    family: str
    fields: dict[str, str]


@dataclass(frozen=True)
class _Row:
    table: _Table
    line: int
    columns: list[tuple[str, str]]  # name and unit
    cells: list[str]
    mark: Callable[[], Mark]  # of its table

    @property
    def designation(self) -> str:
        return self.cells[0].strip()

    @property
    def fields(self) -> dict[str, str]:
        return {
            name: f"{cell.strip()} {unit}".rstrip()
            for (name, unit), cell in zip(self.columns[1:], self.cells[1:], strict=True)
            if cell.strip() and name.split()[0] != "listed"
        }

    def entry(self) -> Entry:
        own = self.fields
        for name, text in own.items():
            try:
                own[name] = settled(text, self.mark()) if _MARKED_THOUSANDS.search(text) else text
            except Refusal as refusal:
                place = Place(str(self.table.path), self.line)
                raise RuleError(Fault(f"{name} {refusal.message}", place, refusal.hint)) from None
        return Entry(self.designation, self.table.fields | own)


@dataclass(frozen=True)
class Sizing:
    """How a search chooses among the tables' entries."""

    least: str
    short_names: dict[str, str]  # of families
    made_for: dict[str, str]  # the word that an input must have
    bound: list[str]  # inputs that hold for one entry only
    recheck: list[str]  # inputs that may not suit another


@dataclass(frozen=True, eq=False)
class Catalogue:
    title: str
    _spellings: list[_Rewrite]
    _aliases: list[_Rewrite]
    _tables: list[_Table]
    _patterns: list[_Pattern]
    sizing: Sizing | None = None

    @property
    def files(self) -> list[Path]:
        return [table.path for table in self._tables]

    def find(self, text: str) -> Entry:
        """Tables come before patterns. A `Refusal` reads on from the name of the key that held `text`."""
        if len(text) > LONGEST_DESIGNATION:
            raise Refusal(f"is too long for a {self.title}: the limit is {LONGEST_DESIGNATION} characters")
        if row := self._rows.get(_fold(text)):
            return row.entry()
        name = self.spell(text)
        rows = [self._rows[name]] if name in self._rows else self._other_names.get(name, [])
        if len(rows) > 1:
            hint = f"did you mean {_listed([row.designation for row in rows], 'or')}?"
            raise Refusal(f"fits more than one {self.title}: '{text}'", hint)
        if rows:
            return rows[0].entry()
        for pattern in self._patterns:
            if entry := pattern.entry(name):
                return entry
        raise Refusal(f"is not a known {self.title}: '{text}'", self._hint(name))

    def families(self) -> dict[str, list[str]]:
        """The tables' designations, in the order of their files."""
        families: dict[str, list[str]] = {}
        for row in self._rows.values():
            families.setdefault(row.table.family, []).append(row.designation)
        return families

    def spell(self, text: str) -> str:
        name = _fold(text)
        for spelling in self._spellings:
            name = spelling.apply(name)
        return name

    @cached_property
    def _rows(self) -> dict[str, _Row]:
        rows: dict[str, _Row] = {}
        faults: list[Fault] = []
        for table in self._tables:
            for row in _read_table(table, faults):
                first = rows.setdefault(_fold(row.designation), row)
                if first is not row:
                    hint = f"it is also at {first.table.path.name}:{first.line}"
                    faults.append(Fault(f"{row.designation} is listed twice", Place(str(table.path), row.line), hint))
        if faults:
            raise RuleError(faults)
        return rows

    @cached_property
    def _other_names(self) -> dict[str, list[_Row]]:
        """Built only after a miss, as it runs every rewrite over every row."""
        names: dict[str, list[_Row]] = {}
        for folded, row in self._rows.items():
            for name in {self.spell(folded), *(alias.apply(folded) for alias in self._aliases)}:
                names.setdefault(name, []).append(row)
        return names

    def _hint(self, name: str) -> str:
        """An entry of another series is never offered: one letter can part a strong section from a weak one."""
        known = {folded: row.designation for folded, row in self._rows.items()}
        known |= {self.spell(example): example for pattern in self._patterns for example in pattern.examples}
        if nearest := _nearest(name, list(known)):
            return f"known {self.title}s nearby: {_listed([known[near] for near in nearest], 'and')}"
        if series := dict.fromkeys(family.split()[0] for family in self.families()):
            return f"the known series are {_listed(list(series), 'and')}; for any other, state its keys"
        samples = [example for pattern in self._patterns for example in pattern.examples[:1]]
        return f"for example {', '.join(samples[:12])}" if samples else ""


def _fold(text: str) -> str:
    plain = "".join(unicodedata.normalize("NFKC", text).upper().split())
    return _DECIMAL_COMMA.sub(".", plain.replace("×", "X").replace("*", "X"))


def _listed(designations: list[str], word: str) -> str:
    *others, last = designations
    return f"{', '.join(others)} {word} {last}" if others else last


def _letters_and_sizes(name: str) -> tuple[str, list[float]]:
    letters = "".join(part for part in _NUMBER.split(name) if part != "X")
    return letters, [float(number) for number in _NUMBER.findall(name)]


def _nearest(name: str, known: list[str]) -> list[str]:
    """The nearest sizes under the same letters or, where letters are only missing, the entries of that size."""
    letters, sizes = _letters_and_sizes(name)
    parts = {other: _letters_and_sizes(other) for other in known}

    def distance(other: str) -> float:
        gaps = (abs(a - b) / (a + b or 1) for a, b in zip(sizes, parts[other][1], strict=False))
        # The leading sizes name the series, so they count for more.
        return sum(gap / 2**position for position, gap in enumerate(gaps))

    close = [other for other, (own, _) in parts.items() if own == letters]
    close = close or [other for other, (own, size) in parts.items() if own.startswith(letters) and size == sizes]
    return sorted(close, key=distance)[:_SUGGESTIONS]


def _read_table(table: _Table, faults: list[Fault]) -> list[_Row]:
    file, rows = str(table.path), list[_Row]()
    try:
        text = read_text(table.path, LARGEST_TABLE)
    except Refusal as refusal:
        faults.append(Fault(f"the file {refusal.message}", Place(file), refusal.hint))
        return rows
    separator = max(",;\t", key=text.partition("\n")[0].count)
    lines = csv.reader(io.StringIO(text), delimiter=separator, strict=True)
    mark = cache(lambda: mark_of((cell for row in rows for cell in row.fields.values()), separator))
    try:
        columns = _columns(next(lines, []), table)
        for cells in lines:
            if len(cells) == len(columns) and cells[0].strip():
                rows.append(_Row(table, lines.line_num, columns, cells, mark))
            elif "".join(cells).strip():
                message = f"a row needs a designation and {len(columns)} cells in all, as the heading has"
                faults.append(Fault(message, Place(file, lines.line_num)))
    except Refusal as refusal:
        faults.append(Fault(refusal.message, Place(file, 1), refusal.hint))
    except csv.Error as error:
        faults.append(Fault(f"this is not valid CSV: {error}", Place(file, lines.line_num)))
    return rows


def _columns(headings: list[str], table: _Table) -> list[tuple[str, str]]:
    if not headings or headings[0].strip().casefold() != "designation":
        raise Refusal("the first column must be designation")
    columns: dict[str, str] = {}
    for heading in headings:
        parts = _HEADING.fullmatch(heading.strip())
        if parts is None:
            raise Refusal(f"the heading '{heading}' cannot be read", "write a name and its unit, such as h [mm]")
        name = parts[1].strip()
        if name in columns or name in table.fields:
            raise Refusal(f"the field {name} is given twice", "keep one column, or the catalogue's set")
        columns[name] = (parts[2] or "").strip()
    return list(columns.items())


def load_catalogue(path: Path) -> Catalogue:
    """Checks the catalogue file. Its tables are read, and their faults raised, when first needed."""
    return _Loader(path).catalogue()


class _Loader:
    """Goes on after a fault with an empty stand-in, so that all faults are reported together."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults: list[Fault] = []

    def catalogue(self) -> Catalogue:
        root = read_yaml(self.path, RuleError, self.faults)
        top = self.mapping(root, "a catalogue", ("title",), ("spellings", "aliases", "tables", "patterns", "sizing"))
        tables = [self.table(node) for node in self.items(top, "tables")]
        patterns = [self.pattern(node) for node in self.items(top, "patterns")]
        catalogue = Catalogue(
            str(self.text(top, "title")),
            [self.rewrite(node) for node in self.items(top, "spellings")],
            [self.rewrite(node) for node in self.items(top, "aliases")],
            tables,
            patterns,
            self.sizing(top["sizing"], [table.family for table in tables]) if "sizing" in top else None,
        )
        if not self.faults:
            if not (top.get("tables") or patterns):
                self.fault("a catalogue needs tables or patterns", top)
            for pattern in patterns:
                for example in pattern.examples:
                    if pattern.entry(catalogue.spell(example)) is None:
                        self.fault(f"the example {example} does not fit its pattern", example)
        if self.faults:
            raise RuleError(self.faults)
        return catalogue

    def sizing(self, node: Node, families: list[str]) -> Sizing:
        entries = self.mapping(node, "sizing", ("least",), ("short_names", "made_for", "bound", "recheck"))
        short_names, made_for = (self.fields(entries, key) for key in ("short_names", "made_for"))
        for family in short_names.values():
            if family not in families:
                self.fault(f"there is no family {family}", entries["short_names"], suggest(family, families))
        bound, recheck = ([str(item) for item in self.items(entries, key)] for key in ("bound", "recheck"))
        return Sizing(self.text(entries, "least"), short_names, made_for, bound, recheck)

    def rewrite(self, node: Node) -> _Rewrite:
        entries = self.mapping(node, "a rewrite", ("match", "write"))
        match, write = self.expression(entries), self.text(entries, "write")
        try:
            if match.source:
                re.compile(match.source).sub(write, "")
        except (re.error, IndexError) as error:
            self.fault(f"write cannot be used: {error}", write)
        return _Rewrite(match, str(write), entries.place)

    def table(self, node: Node) -> _Table:
        entries = self.mapping(node, "a table", ("file", "family"), ("set",))
        file = self.text(entries, "file")
        path = access().locate(self.path.parent, file)
        try:
            if not path.resolve().is_relative_to(self.path.resolve().parent):
                self.fault(f"the table {file} is outside the catalogue's folder", file)
            elif file and not path.is_file():
                self.fault(f"the table {file} does not exist", file)
        except (OSError, RuntimeError, ValueError):
            self.fault(f"the table {file} cannot be read", file)
        return _Table(path, str(self.text(entries, "family")), self.fields(entries))

    def pattern(self, node: Node) -> _Pattern:
        entries = self.mapping(node, "a pattern", ("match", "designation"), ("set", "examples"))
        match, designation, fields = self.expression(entries), self.text(entries, "designation"), self.fields(entries)
        for template in (designation, *fields.values()):
            for name in _PLACEHOLDER.findall(template):
                if match.source and name not in match.group_names:
                    place = template if isinstance(template, Text) else entries["set"]
                    self.fault(f"match has no group named {name}", place, suggest(name, match.group_names))
        examples = self.items(entries, "examples")
        if not all(isinstance(example, Text) for example in examples):
            self.fault("each example must be text", entries["examples"])
        return _Pattern(match, designation, fields, [example for example in examples if isinstance(example, Text)])

    def expression(self, entries: Entries) -> Pattern:
        source = self.text(entries, "match")
        try:
            return Pattern(str(source), place_of(source, Place(str(self.path))))
        except Refusal as error:
            self.fault(f"match is not a regular expression: {error}", source)
            return Pattern("", Place(str(self.path)))

    def fields(self, entries: Entries, name: str = "set") -> dict[str, str]:
        node = entries.get(name, Entries())
        if isinstance(node, Entries):
            return {str(key): str(self.text(node, key)) for key in node}
        self.fault(f"{name} must be a mapping", entries.key_place(name))
        return {}

    def mapping(self, node: Node, noun: str, required: tuple[str, ...], optional: tuple[str, ...] = ()) -> Entries:
        if not isinstance(node, Entries):
            self.fault(f"{noun} must be a mapping with {' and '.join(required)}", node)
            return Entries()
        for key in node:
            if key not in required + optional:
                self.fault(f"{key} is not a key of {noun}", key, suggest(key, required + optional))
        for key in required:
            if key not in node or (node[key] == "" and key != "write"):
                self.fault(f"{noun} needs {key}", node)
        return node

    def items(self, entries: Entries, key: str) -> list[Node]:
        node = entries.get(key, Items())
        if isinstance(node, Items):
            return node
        self.fault(f"{key} must be a list", entries.key_place(key))
        return []

    def text(self, entries: Entries, key: str) -> Text:
        node = entries.get(key, Text())
        if isinstance(node, Text):
            return node
        self.fault(f"{key} must be text", entries.key_place(key), "put it in quotes")
        return Text()

    def fault(self, message: str, at: Node | str | Place, hint: str = "") -> None:
        place = at if isinstance(at, Place) else place_of(at, Place(str(self.path)))
        self.faults.append(Fault(message, place, hint))
