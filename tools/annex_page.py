"""Writes docs/reference/annexes.md from the shipped annexes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from compliance.authoring.formulas import body_of
from compliance.rulebook.library import Library, open_library
from compliance.rulebook.reading.definitions import Branch, Citation, Definition
from compliance.rulebook.reading.schema import LayerFile

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference" / "annexes.md"
_INTRODUCTION = """# National annexes

What each shipped annex sets, and how well it is sourced. `python tools/annex_page.py` writes this page from the files
in `rules/annexes/`. Choose an annex with `annex: UK` in the design file, or with `--annex UK`.

The sources are second-hand: software manuals and public code, not the annexes themselves. Check the values that your
design uses against your own copy. The report lists them, and `compliance rules show NAME --annex UK` prints one.

| Status | Meaning |
|---|---|
| set | The annex replaces the rule, at least in some cases. Other cases keep the rule beneath |
| confirmed | The annex keeps the recommended value |
| added | The standard has no such rule, check or limit |
| not known | Nothing was found, so the recommended value is used. The annex may well differ |

An entry is in doubt where all or part of it has no source, or only a weak one."""

_STATUSES = ("set", "confirmed", "added", "not known")
_MOST_BODIES = 3


@dataclass
class Entry:
    """A rule under one annex, over all the kinds of member that have it."""

    title: str
    added: bool
    branches: list[Branch] = field(default_factory=list)

    @property
    def status(self) -> str:
        if self.added:
            return "added"
        if any(branch.set_by for branch in self.branches):
            return "set"
        return "confirmed" if any(branch.confirmed_by for branch in self.branches) else "not known"

    @property
    def value(self) -> str:
        own = [branch for branch in self.branches if branch.set_by] or self.branches
        bodies = list(dict.fromkeys(map(body_of, own)))
        if self.added:
            return ""
        if len(bodies) > _MOST_BODIES or any(branch.in_table or not branch.formula for branch in own):
            return "by cases"
        partly = all(branch.condition for branch in own)
        return ", ".join(f"`{body}`" for body in bodies) + (" in some cases" if partly else "")

    def cited(self, key: str) -> str:
        citations: list[Citation] = [branch.confirmed_by or branch.citation for branch in self.branches]
        texts = (getattr(each, key) for each in citations if each.layer == "annex")
        return "<br>".join(dict.fromkeys(filter(None, texts)))


def page() -> str:
    library = open_library([])
    summary = []
    blocks: list[str] = []
    for annex in library.annexes():
        found = {name: _entries(library, annex, name) for name in annex.layers}
        entries = [entry for each in found.values() for entry in each.values()]
        counts = [sum(entry.status == status for entry in entries) for status in _STATUSES]
        counts.append(sum(bool(entry.cited("unconfirmed")) for entry in entries))
        summary.append((f"[{annex.annex}](#{annex.annex.lower()})", annex.title, *map(str, counts)))
        blocks += [f"## {annex.annex}", _about(library, annex)]
        for each in found.values():
            blocks += _details(each)
    overview = _table(("Annex", "Title", *map(str.capitalize, _STATUSES), "In doubt"), summary)
    return "\n\n".join([_INTRODUCTION, overview, *blocks]) + "\n"


def _entries(library: Library, annex: LayerFile, rule_set: str) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    plain, layered = (library.stack(library.rule_set(rule_set), each) for each in (None, annex))
    for kind in plain.kinds:
        beneath = dict(plain.rulebook(kind).definitions())
        for name, definition in layered.rulebook(kind).definitions():
            if definition.national or _touched(definition):
                title = definition.title.replace("{}", "")
                entries.setdefault(name, Entry(title, name not in beneath)).branches += [
                    branch for branch in definition.branches if not branch.kept
                ]
    return entries


def _touched(definition: Definition) -> bool:
    return any(branch.set_by or branch.confirmed_by for branch in definition.branches)


def _about(library: Library, annex: LayerFile) -> str:
    sentences = [f"{annex.title}.", f"It covers {', '.join(library.rule_set(name).code for name in annex.layers)}."]
    if annex.aliases:
        sentences.append(f"Other names: {', '.join(annex.aliases)}.")
    if annex.extends:
        sentences.append(f"It extends {annex.extends}, and a source below may be that annex's.")
    for rule_set in map(library.rule_set, annex.layers):
        plain, layered = (library.stack(rule_set, each) for each in (None, annex))
        added = {
            name: declared.title
            for kind in plain.kinds
            for known in [plain.rulebook(kind).declared_inputs]
            for name, declared in layered.rulebook(kind).declared_inputs.items()
            if name not in known
        }
        sentences += [f"\n\nAdded key `{name}`: {title}." for name, title in added.items()]
    return " ".join(sentences).replace(" \n", "\n")


def _details(entries: dict[str, Entry]) -> Iterator[str]:
    ordered = sorted(entries.items(), key=lambda item: _STATUSES.index(item[1].status))
    unknown = [name for name, entry in ordered if entry.status == "not known" and not entry.cited("unconfirmed")]
    rows = [
        (f"`{name}`<br>{entry.title}", entry.status, entry.value, entry.cited("source"), entry.cited("unconfirmed"))
        for name, entry in ordered
        if name not in unknown
    ]
    yield _table(("Rule", "Status", "Value", "Source", "Doubt"), rows)
    if unknown:
        yield f"Not known: {', '.join(f'`{name}`' for name in unknown)}."


def _table(columns: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> str:
    lines = (" | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in row) for row in (columns, *rows))
    head, *body = (f"| {line} |" for line in lines)
    return "\n".join([head, "|---" * len(columns) + "|", *body])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
