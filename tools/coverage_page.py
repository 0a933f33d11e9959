"""Writes docs/reference/coverage.md from the shipped rule sets and the `not-covered.yaml` beside each."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from compliance.resources import RULES
from compliance.rulebook.graph import Graph, Node
from compliance.rulebook.library import open_library
from compliance.rulebook.reading.definitions import Citation

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference" / "coverage.md"
_INTRODUCTION = """# Coverage

Which clauses are checked, and which are not, with no national annex. `python tools/coverage_page.py` writes this page
from the rules and from the `not-covered.yaml` beside each rule set.

A member outside a limit is `incomplete`. An unconfirmed rule is one whose source was not seen, or that goes beyond
the standard. A report lists those that its result rests on, `compliance rules list --unconfirmed` lists them all, and
`compliance rules show CLAUSE` prints a clause's rules with their doubts."""
_SHARED = "Limits that several codes share"
_KINDS = {"section": "Single", "chord": "Built up", "frame": "Frame"}
# One procedure serves both axes and both kinds of bar, so its titles differ only in these words.
_ALTERNATIVES = re.compile(r"((?:(?<=about )|(?<=along ))[yzv]\b|(?<=\b[Aa] )(?:diagonal|post)\b)")

Row = tuple[str, ...]
Entry = tuple[str, str, str]  # code, clause and text


@dataclass
class Coverage:
    code: str
    edition: str
    not_checked: list[Row]
    checks: dict[str, list[Entry]] = field(default_factory=dict)  # by kind of member
    limits: list[Entry] = field(default_factory=list)
    doubts: list[Entry] = field(default_factory=list)
    base: str = ""

    def add(self, kind: str, graph: Graph) -> None:
        def entry(citation: Citation, text: str) -> Entry:
            return citation.code or graph.code, citation.clause, text

        nodes = [*graph.values.values(), *graph.checks, *graph.limits]
        cited = [citation for node in nodes for citation in _citations(node)]
        self.checks[kind] = [entry(_citations(node)[0], node.title) for node in graph.checks]
        self.limits += [entry(_citations(node)[0], node.title) for node in graph.limits if _tested(node)]
        branches = (each.branch for node in nodes for each in node.alternatives)
        # A gap with no clause is a missing input.
        self.limits += [entry(b.citation, b.unverified) for b in branches if b.unverified and b.citation.clause]
        self.doubts += [entry(each, "") for each in cited if each.unconfirmed]
        borrowed = (each.borrowing for each in cited if each.borrowing)
        self.doubts += [(each.borrower, each.terms.clause, "") for each in borrowed if each.terms.unconfirmed]

    def leave_out(self, base: "Coverage") -> None:
        self.base = base.code
        self.checks = {kind: [e for e in own if e not in base.checks[kind]] for kind, own in self.checks.items()}
        self.limits = [entry for entry in self.limits if entry not in base.limits]
        self.doubts = [entry for entry in self.doubts if entry not in base.doubts]


def page() -> str:
    codes = _coverages()
    users = Counter(text for each in codes for text in {text for _, _, text in each.limits})
    blocks = [_INTRODUCTION]
    for each in codes:
        blocks.append(f"## {each.edition}")
        if each.base:
            blocks.append(f"Only what differs from {each.base} is listed.")
        checks = [
            (_KINDS[kind], *row) for kind, entries in each.checks.items() for row in _by_clause(entries, each.code)
        ]
        blocks += _table("### Checked", ("Member", "Clause", "Checks"), checks)
        blocks += _table("### Not checked", ("Clause", "Subject", "Result"), each.not_checked)
        own = [entry for entry in each.limits if users[entry[2]] == 1]
        blocks += _table("### Limits", ("Clause", "Limit"), _by_clause(own, each.code))
        doubted = "; ".join(clause for clause, _ in _by_clause(each.doubts, each.code))
        blocks += ["### Clauses with unconfirmed rules", f"{doubted}."] if doubted else []
    shared: dict[str, dict[str, None]] = {}
    for each in codes:
        for _, _, text in each.limits:
            if users[text] > 1:
                shared.setdefault(text, {})[each.code] = None
    groups: dict[str, list[str]] = {}
    for text, names in shared.items():
        groups.setdefault(", ".join(names), []).append(text)
    blocks.append(f"## {_SHARED}")
    for names, texts in groups.items():
        blocks += [f"{names}:", "\n".join(f"- {text}." for text in _merged(texts))]
    return "\n\n".join(blocks) + "\n"


def _coverages() -> list[Coverage]:
    library, found = open_library([]), {}
    # The Eurocodes come first, and a rule set follows the one that it extends.
    for path in sorted(RULES.glob("*/ruleset.yaml"), key=lambda path: (not path.parent.name.startswith("en"), path)):
        stated = _read(path)
        rule_set = library.rule_set(stated["ruleset"])
        gaps = _read(path.with_name("not-covered.yaml"))["not_covered"]
        rows: list[Row] = [(gap["clause"], gap["title"], gap["result"]) for gap in gaps]
        coverage = found[stated["ruleset"]] = Coverage(rule_set.code, rule_set.edition or rule_set.code, rows)
        for kind in library.kinds(rule_set):
            coverage.add(kind, library.graph(rule_set, None, kind))
        if "extends" in stated:
            coverage.leave_out(found[stated["extends"]])
    return list(found.values())


def _read(path: Path) -> Any:
    # The base loader keeps every scalar as text, so that clause 6.10 stays 6.10.
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def _by_clause(entries: Iterable[Entry], own_code: str) -> list[Row]:
    texts: dict[tuple[str, str], list[str]] = {}
    for code, clause, text in entries:
        texts.setdefault(("" if code == own_code else code, clause), []).append(text)
    order = sorted(texts, key=lambda key: (key[0], _natural(key[1])))
    return [(" ".join(key).strip(), "<br>".join(_merged(texts[key]))) for key in order]


def _merged(texts: Iterable[str]) -> list[str]:
    """Texts that differ only in an axis or a bar become one, as in `Bending about y or z`."""
    alike: dict[tuple[str, ...], list[list[str]]] = {}
    for text in texts:
        parts = _ALTERNATIVES.split(text)
        alike.setdefault(tuple(parts[::2]), []).append(parts)
    return [
        "".join(" or ".join(dict.fromkeys(words)) for words in zip(*group, strict=True)) for group in alike.values()
    ]


def _citations(node: Node) -> list[Citation]:
    """The entry's own, then those of its cases."""
    if node.definition is None:
        return []
    return [node.definition.citation, *(branch.citation for branch in node.definition.branches)]


def _tested(limit: Node) -> bool:
    """A limit written `holds: true` only prints its assumption, and one that warns leaves the verdict alone."""
    assumed = all(each.term and each.term.operator == "literal" and each.term.literal for each in limit.alternatives)
    return not assumed and not (limit.definition and limit.definition.warns)


def _natural(clause: str) -> str:
    """Sorts 6.2.9 before 6.2.10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(4), clause)


def _table(heading: str, columns: Row, rows: list[Row]) -> Iterator[str]:
    if rows:
        lines = [" | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in row) for row in (columns, *rows)]
        head, *body = (f"| {line} |" for line in lines)
        yield heading
        yield "\n".join([head, "|---" * len(columns) + "|", *body])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
