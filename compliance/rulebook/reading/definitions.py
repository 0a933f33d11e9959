"""Every entry of a rule file in one form: a list of branches, of which the first that applies gives the value."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal

from compliance.files.errors import NOWHERE, Place, Refusal, refuse
from compliance.files.yaml_files import place_of
from compliance.language.formula import Constant, Expression, Number, Operation, Word, parse_formula
from compliance.language.units import parse_unit, split_quantity
from compliance.rulebook.reading.schema import Body, Borrowed, Case, Cited, Entry, Table

Role = Literal["parameters", "rules", "checks", "limits", "drawings"]
ROLES: tuple[Role, ...] = ("parameters", "rules", "checks", "limits", "drawings")

_BODIES = ("value", "formula", "table", "solver", "unverified")
_BODY_KEYS = {*_BODIES, "cases", "arguments", "output", "assumption"}
_VALUE_KEYS = {*_BODY_KEYS, "unit", "informs", "compares", "partial", "doubted", "replaced_where", "per", "when"}
_CITED_KEYS = tuple(Cited.model_fields)
_COMMON_KEYS = {*_CITED_KEYS, "title", "symbol", "national"}
_KEYS: dict[Role, set[str]] = {
    "parameters": _VALUE_KEYS,
    "rules": _VALUE_KEYS,
    "checks": {"when", "demand", "resistance", "utilisation", "verifies", "assumption"},
    "limits": {"when", "holds", "verifies", "rejects", "warns", "assumption"},
    "drawings": {"when", "solver", "arguments"},
}


@dataclass(frozen=True)
class Formula:
    expression: Expression
    place: Place = NOWHERE


@dataclass(frozen=True, eq=False)
class Borrowing:
    """Turns the numbers in another standard's file into those of the rule set that includes it."""

    borrower: str
    terms: Borrowed

    def recited(self, given: dict[str, str], code: str) -> dict[str, str]:
        if code not in (self.borrower, self.terms.code):
            return given
        parts = given.get("clause", "").split(", ")
        if parts[0] in self.terms.foreign or (code != self.borrower and "clause" not in given):
            return given | {"code": str(self.terms.code)}
        own = {"code": self.borrower}
        if "clause" in given:
            own["clause"] = self._mapped(parts, "Figure|Table") or str(self.terms.clause)
        if "equation" in given or code != self.borrower:
            own["equation"] = self._mapped(given.get("equation", "").split(", "), "")
        return given | own

    def _mapped(self, parts: list[str], dropped: str) -> str:
        """A part with no counterpart is left out if it starts with the pattern `dropped`."""
        mapped = (self.terms.numbers.get(part, "" if re.match(dropped, part) else part) for part in parts)
        return ", ".join(filter(None, mapped))


@dataclass(frozen=True)
class Citation:
    origin: str  # the layer: a code, or an annex's id
    code: str = ""
    clause: str = ""
    equation: str = ""
    source: str = ""
    unconfirmed: str = ""
    note: str = ""
    borrowing: "Borrowing | None" = None
    layer: Literal["code", "annex", "office"] = "code"
    sourced: bool = False  # borrowed, and known to be the borrower's rule too

    @property
    def common_doubt(self) -> str:
        """What is in doubt about every borrowed rule. Mechanics is the same under any standard."""
        borrowed = self.borrowing and self.code in (self.borrowing.borrower, self.borrowing.terms.code)
        return str(self.borrowing.terms.unconfirmed) if self.borrowing and borrowed and not self.sourced else ""

    def refined(self, cited: Cited) -> "Citation":
        stated = vars(cited)
        given: dict[str, Any] = {key: str(stated[key]) for key in _CITED_KEYS if stated[key]}
        if self.borrowing and "code" not in given:
            given = self.borrowing.recited(given, self.code)
        return Citation(**vars(self) | given) if given else self


@dataclass(frozen=True, eq=False)
class Branch:
    citation: Citation
    kind: Literal["parameter", "formula", "table", "solver", "unverified", "default", "ratio"]
    place: Place
    condition: Formula | None = None
    formula: Formula | None = None
    solver: str = ""
    arguments: Mapping[str, Formula] = field(default_factory=dict)
    output: str = ""
    assumption: str = ""
    unverified: str = ""
    in_table: bool = False
    kept: bool = False  # repeats the first body ahead of a replacement, outside `replaced_where`
    set_by: Citation | None = None  # the annex or office rules that gave this body, and not only its wording
    confirmed_by: Citation | None = None


@dataclass(frozen=True, eq=False)
class Definition:
    role: Role
    name: str
    title: str
    citation: Citation
    branches: tuple[Branch, ...]
    place: Place
    symbol: str = ""
    unit: str = ""
    when: Formula | None = None
    national: bool = False
    replaced: bool = False
    informs: bool = False
    per: str = ""
    verifies: tuple[str, ...] | None = None
    rejects: str = ""
    warns: bool = False
    compares: tuple[str, ...] = ()
    partial: str = ""
    doubted: str = ""
    replaced_where: Formula | None = None
    original: tuple[Branch, ...] = ()  # what applies outside `replaced_where`
    newer: bool = False  # shipped, and not known to users' files of format 1
    literal_take: bool = False  # printed in the formulas that use it, and not as a step
    former_words: frozenset[str] = frozenset()  # of the rules that it replaces, with which others may still compare


def namespace(role: Role) -> str:
    return "rules" if role == "parameters" else role


def read_formula(name: str, text: str) -> Formula:
    try:
        return Formula(parse_formula(str(text)), place_of(text))
    except Refusal as refusal:
        raise refuse(f"the formula of {name}", refusal.message, place_of(text), refusal.hint) from None


def read_literal(name: str, text: str, place: Place = NOWHERE) -> Formula:
    """A quantity, a fraction such as 1/300, true, false or a word."""
    if "/" in text and re.fullmatch(r"[\d.]+ ?/ ?[\d.]+", text):
        return read_formula(name, text)
    place = place_of(text, place)
    try:
        return Formula(_literal(str(text)), place)
    except Refusal as refusal:
        raise refuse(f"the value of {name}", refusal.message, place, refusal.hint) from None


@lru_cache(maxsize=4096)
def _literal(text: str) -> Expression:
    """Tables repeat their headings and cells, and equal literals are then linked once."""
    if not re.match(r"[-+.]*\d", text):
        return Constant(text) if text in ("true", "false", "infinity") else Word(text)
    number, unit = split_quantity(text)
    literal = Number(abs(number) * parse_unit(unit).size, f"{abs(number):.12g}", unit)
    return Operation("neg", (literal,)) if number < 0 else literal


def define(role: Role, name: str, entry: Entry, citation: Citation) -> Definition:
    place = place_of(name)
    _check_keys(role, name, entry)
    for key in ("title",) if role == "drawings" or entry.rejects else ("clause", "title"):
        if not getattr(entry, key):
            raise refuse(name, f"needs a {key}", place)
    citation = citation.refined(entry)
    branches = _attributed(_branches(role, name, entry, citation))
    if not branches:
        needs = {"checks": "demand and resistance, or a utilisation", "limits": "`holds`", "drawings": "a solver"}
        raise refuse(name, f"needs {needs.get(role, 'a value, formula, cases, table or solver')}", place)
    literal = branches[0].formula.expression if entry.value and branches[0].formula else None
    literal = literal.operands[0] if isinstance(literal, Operation) else literal
    unit = literal.unit if isinstance(literal, Number) else ""
    return _with_fields(Definition(role, str(name), "", citation, branches, place, unit=unit, original=branches), entry)


def with_confirmed(definition: Definition, target: str) -> Definition:
    """Lifts the doubt about borrowed rules from the cases that the borrower lists under this target."""
    borrowing = definition.citation.borrowing
    if not (borrowing and (case := borrowing.terms.confirmed.get(target))):
        return definition
    wanted = None if case == "all" else read_formula(target, case).expression
    branches = tuple(
        replace(branch, citation=replace(branch.citation, sourced=True))
        if wanted is None or (branch.condition and branch.condition.expression == wanted)
        else branch
        for branch in definition.branches
    )
    if not any(branch.citation.sourced for branch in branches):
        raise refuse(target, "has no case with this condition to confirm", place_of(case))
    return replace(definition, branches=branches, original=branches)


def redefine(beneath: Definition, name: str, entry: Entry, citation: Citation) -> Definition:
    """Without a body, only the wording and the clause change. Cases that all have a condition fall through."""
    _check_keys(beneath.role, name, entry)
    if entry.unit is not None and _dimension(name, entry.unit) != _dimension(name, beneath.unit):
        raise refuse(name, f"must keep the dimension of its unit, {beneath.unit or 'none'}", place_of(entry.unit))
    citation = citation.refined(entry)
    if not entry.clause:
        citation = replace(citation, code=beneath.citation.code, clause=beneath.citation.clause)
    branches = _attributed(_branches(beneath.role, name, entry, citation))
    if not branches:
        branches = tuple(replace(branch, citation=_recited(branch, citation)) for branch in beneath.branches)
        citation = branches[-1].citation
    else:
        falls_through = branches[-1].condition is not None and not branches[-1].in_table
        kept = _kept(beneath, citation) if entry.replaced_where is None else ()
        branches = (*kept, *branches, *(beneath.branches if falls_through else ()))
    formulas = [branch.formula.expression for branch in beneath.branches if branch.formula]
    words = beneath.former_words | {each.text for each in formulas if isinstance(each, Word)}
    if entry.replaced_where is not None:
        beneath = replace(beneath, original=branches)
    changed = replace(beneath, citation=citation, branches=branches, place=place_of(name), former_words=words)
    return _with_fields(replace(changed, replaced=True), entry)


def _kept(beneath: Definition, citation: Citation) -> Iterator[Branch]:
    """The first body, for the members that a replacement was not written for."""
    if beneath.replaced_where is None:
        return
    outside = Operation("not", (beneath.replaced_where.expression,))
    notice = f"The rule of {citation.code} is not for a member held or loaded like this one, and is not applied"
    for branch in beneath.original:
        test = Operation("and", (outside, branch.condition.expression)) if branch.condition else outside
        condition = Formula(test, beneath.replaced_where.place)
        yield replace(branch, condition=condition, assumption=branch.assumption or notice, kept=True)


def _attributed(branches: tuple[Branch, ...]) -> tuple[Branch, ...]:
    return tuple(each if each.citation.layer == "code" else replace(each, set_by=each.citation) for each in branches)


def _recited(branch: Branch, citation: Citation) -> Citation:
    kept = {key: getattr(citation, key) or getattr(branch.citation, key) for key in ("unconfirmed", "note", "source")}
    return replace(citation, borrowing=branch.citation.borrowing, **kept)


def _dimension(name: str, unit: str) -> object:
    try:
        return parse_unit(unit).dimension
    except Refusal as refusal:
        raise refuse(name, refusal.message, place_of(unit), refusal.hint) from None


def _with_fields(definition: Definition, entry: Entry) -> Definition:
    keys = {"title", "symbol", "unit", "national", "informs", "partial", "doubted", "per", "rejects", "warns"}
    fields = entry.model_fields_set & keys
    given: dict[str, Any] = {key: getattr(entry, key) for key in fields if getattr(entry, key) is not None}
    _dimension(definition.name, given.get("unit", ""))
    for key, text in (("when", entry.when), ("replaced_where", entry.replaced_where)):
        if text is not None:
            given[key] = read_formula(definition.name, text)
    if entry.compares is not None:
        given["compares"] = tuple(map(str, entry.compares))
    if entry.verifies is not None:
        given["verifies"] = tuple(entry.verifies)
    return Definition(**vars(definition) | given)


def _check_keys(role: Role, name: str, entry: Entry) -> None:
    if stray := sorted(entry.model_fields_set - _COMMON_KEYS - _KEYS[role]):
        key = Entry.model_fields[stray[0]].alias or stray[0]
        raise refuse(name, f"stands under {role}, where {key} has no meaning", place_of(name))


def _branches(role: Role, name: str, entry: Entry, citation: Citation) -> tuple[Branch, ...]:
    place = place_of(name)
    branch = Branch(citation, "formula", place, assumption=str(entry.assumption))
    if entry.demand is not None or entry.resistance is not None:
        if entry.demand is None or entry.resistance is None or entry.utilisation is not None:
            raise refuse(name, "needs demand and resistance, or a utilisation", place)
        demand, resistance = read_formula(name, entry.demand), read_formula(name, entry.resistance)
        ratio = Formula(Operation("/", (demand.expression, resistance.expression)), resistance.place)
        return (replace(branch, kind="ratio", formula=ratio),)
    if text := entry.utilisation or entry.holds:
        return (replace(branch, formula=read_formula(name, text)),)
    if not entry.cases:
        return tuple(_body(name, entry, branch))
    if any(getattr(entry, key) is not None for key in _BODIES):
        raise refuse(name, "has cases, so its value belongs in one of them", place)
    if any(case.when is None for case in entry.cases[:-1]):
        raise refuse(name, "has a case without `when` that is not the last", place)
    return tuple(each for case in entry.cases for each in _case(name, case, branch))


def _case(name: str, case: Case, branch: Branch) -> list[Branch]:
    condition = None if case.when is None else read_formula(name, case.when)
    branch = replace(
        branch,
        citation=branch.citation.refined(case),
        condition=condition,
        place=condition.place if condition else branch.place,
        assumption=str(case.assumption) or branch.assumption,
    )
    branches = list(_body(name, case, branch))
    if not branches:
        raise refuse(name, "has a case with no value, formula, table or solver", branch.place)
    if case.table and condition:
        # A row that the table lacks must not fall through to a later case.
        branches.append(replace(branch, kind="unverified"))
    return branches


def _body(name: str, body: Body, branch: Branch) -> Iterator[Branch]:
    given = [key for key in _BODIES if getattr(body, key) is not None]
    if len(given) > 1:
        raise refuse(name, f"has both {given[0]} and {given[1]}", branch.place, "keep one")
    if body.arguments and body.solver is None:
        raise refuse(name, "has `with`, but no solver", branch.place)
    output = body.output or name.rpartition(".")[2]
    if body.value is not None:
        yield replace(branch, kind="parameter", formula=read_literal(name, body.value))
    elif body.formula is not None:
        yield replace(branch, formula=read_formula(name, body.formula))
    elif body.unverified is not None:
        yield replace(branch, kind="unverified", unverified=str(body.unverified))
    elif body.solver is not None:
        arguments = {key: read_formula(name, text) for key, text in body.arguments.items()}
        yield replace(branch, kind="solver", solver=body.solver, arguments=arguments, output=output)
    elif body.table is not None:
        yield from _table(name, body.table, output, branch)


def _table(name: str, table: Table, column: str, branch: Branch) -> Iterator[Branch]:
    if table.columns and column not in table.columns:
        raise refuse(name, f"has a table with no column {column}", branch.place, "name the column with `output`")
    keys = [read_formula(name, text).expression for text in (table.by if isinstance(table.by, list) else [table.by])]

    def rows(cell: object, depth: int, tests: tuple[Expression, ...], place: Place) -> Iterator[Branch]:
        if isinstance(cell, dict) and depth < len(keys):
            if not cell or "otherwise" in list(cell)[:-1]:
                raise refuse(name, "has a table with no rows, or with rows after `otherwise`", place_of(cell, place))
            for heading, inner in cell.items():
                test = () if heading == "otherwise" else (_row_test(name, keys[depth], heading),)
                yield from rows(inner, depth + 1, tests + test, place_of(heading))
            if depth and "otherwise" not in cell:
                # What this group of rows lacks must not be taken from a later group.
                yield from rows(None, depth, tests, place)
            return
        if table.columns and isinstance(cell, list) and len(cell) == len(table.columns):
            cell = cell[table.columns.index(column)]
        elif cell is not None and (table.columns or not isinstance(cell, str)):
            hint = "inside [ ] a comma parts values, so write decimals with a point" * isinstance(cell, list)
            raise refuse(name, "has a row that does not fit the table's `by` and `columns`", place, hint)
        if not isinstance(cell, str | None):
            raise refuse(name, "has a cell that is not a single value", place)
        condition = Formula(tests[0] if len(tests) == 1 else Operation("and", tests), place) if tests else None
        value = None if cell is None else read_literal(name, cell)
        kind: Literal["table", "unverified"] = "table" if value else "unverified"
        yield Branch(branch.citation, kind, place, condition, value, assumption=branch.assumption, in_table=True)

    return rows(table.rows, 0, (branch.condition.expression,) if branch.condition else (), branch.place)


def _row_test(name: str, key: Expression, heading: str) -> Expression:
    """A row's heading is a value, several with commas between them, or a band such as `<= 40 mm`."""

    def literal(text: str) -> Expression:
        return read_literal(name, text.strip(), place_of(heading)).expression

    if band := re.fullmatch(r"([<>]=?)(.*)", heading):
        return Operation(band[1], (key, literal(band[2])))
    values = [literal(text) for text in heading.split(", ")]
    return Operation("==" if len(values) == 1 else "in", (key, *values))
