"""A procedure lists under `reads` the names that it takes from outside, so that its file can be read alone."""

from collections.abc import Iterable, Iterator

from compliance.files.errors import Fault
from compliance.files.yaml_files import place_of
from compliance.language.formula import names_in
from compliance.rulebook.layers.merging import CitedUse, Rulebook
from compliance.rulebook.reading.definitions import ROLES, read_formula
from compliance.rulebook.reading.schema import Entry, Procedure, Use


def undeclared_reads(name: str, procedure: Procedure, book: Rulebook) -> Iterator[Fault]:
    """For one file's part of a procedure, which has been linked."""
    outside, declared = dict(outside_names(procedure, book)), procedure.reads or []
    for read, text in outside.items():
        if not _covered(read, declared):
            yield Fault(f"the procedure {name} reads {read} from outside", place_of(text), "add it under `reads`")
    written = [read for text, _ in _formulas(procedure, book) for read in _names(text)]
    for each in declared:
        if not any(_covered(read, [each]) for read in written):
            yield Fault(f"the procedure {name} does not read {each}", place_of(each), "take it out of `reads`")


def outside_names(procedure: Procedure, book: Rulebook) -> Iterator[tuple[str, str]]:
    """Each with a formula in which it stands."""
    own = {*procedure.takes, *procedure.parameters, *procedure.rules, *procedure.groups}
    own |= {name for key, use in procedure.uses.items() for name in _defined_by(key, use, book)}
    for text, inner in _formulas(procedure, book):
        for read in _names(text):
            # A group is passed by the start that its values share.
            if not (_covered(read, own | inner) or any(each.startswith(f"{read}.") for each in own)):
                yield read, text


def _names(text: str) -> list[str]:
    return names_in(read_formula("", text).expression)


def _covered(name: str, known: Iterable[str]) -> bool:
    """A group's name covers its keys."""
    return any(f"{name}.".startswith(f"{each}.") for each in known)


def _defined_by(key: str, use: Use, book: Rulebook) -> Iterator[str]:
    prefix, used = key if use.prefix is None else use.prefix, book.procedure_of(use)
    names = [*used.groups]
    for (space, name), (entry, _) in used.entries.items():
        if isinstance(entry, CitedUse):
            names += _defined_by(entry.name, entry.use, book)
        elif space == "rules":
            names.append(name)
    yield from (f"{prefix}.{name}" if prefix else name for name in names)


def _formulas(procedure: Procedure, book: Rulebook) -> Iterator[tuple[str, set[str]]]:
    """Each with the further names that it sees: a use's replacement stands within the procedure that is used."""
    entries = [entry for role in ROLES for entry in getattr(procedure, role).values()]
    texts = [text for entry in entries for text in _formulas_of(entry)]
    texts += [text for members in procedure.groups.values() for text in members.values()]
    for use in procedure.uses.values():
        texts += [*use.arguments.values(), *use.sees.values(), *filter(None, [use.when])]
        used = book.procedure_of(use)
        inner = {*used.takes, *_defined_by("", use.model_copy(update={"prefix": ""}), book)}
        yield from ((text, inner) for entry in use.replaces.values() for text in _formulas_of(entry))
    yield from ((text, set()) for text in texts)


def _formulas_of(entry: Entry) -> Iterator[str]:
    yield from filter(None, (entry.demand, entry.resistance, entry.utilisation, entry.holds, entry.replaced_where))
    yield from (name for name in (*(entry.verifies or ()), entry.rejects) if name not in ("", "this"))
    for body in (entry, *entry.cases):
        by = body.table.by if body.table else []
        yield from filter(None, (body.when, body.formula, *body.arguments.values()))
        yield from by if isinstance(by, list) else [by]
