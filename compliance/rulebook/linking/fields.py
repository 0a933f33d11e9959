"""Declared inputs, flattened into the columns that formulas name."""

from collections.abc import Iterator
from dataclasses import replace

from compliance.files.errors import Refusal, refuse
from compliance.files.yaml_files import place_of
from compliance.language.dimensions import Type
from compliance.language.formula import Name, Number, Operation, Word
from compliance.language.units import NONE, parse_quantity, parse_unit, split_quantity
from compliance.rulebook.graph import LOAD, MEMBER, Field, Level
from compliance.rulebook.reading.definitions import Branch, Citation, Formula, read_literal
from compliance.rulebook.reading.schema import Input

RESERVED_KEYS = ("name", "code", "loads", "overrides", "claims")
BOUNDS = ("above", "at_least", "below", "at_most")


def is_number(declared: Input) -> bool:
    return declared.unit is not None or not (declared.choices or declared.flag or declared.text or declared.keys)


def bound(declared: Input, text: str) -> float:
    """A limit of an input's range. A bare number is in the input's own unit."""
    unit = declared.unit or ""
    return parse_quantity(text if split_quantity(text)[1] else f"{text} {unit}", unit)


def fields_of(name: str, declared: Input) -> Iterator[Field]:
    if name in RESERVED_KEYS or "." in name:
        raise refuse(name, "cannot be the name of an input", place_of(name))
    return _flattened(name, str(name), declared, LOAD if declared.per == "load" else MEMBER, "", "", "")


def _flattened(
    key: str, path: str, declared: Input, level: Level, listed: str, subscript: str, within: str
) -> Iterator[Field]:
    _check(key, declared, listed)
    listed = path if declared.listed else listed
    own_title = str(declared.title or key)
    title = f"{within}: {own_title[:1].lower()}{own_title[1:]}" if within else own_title
    symbol = "_".join(filter(None, [declared.symbol or key, subscript]))
    words = Type("word", words=frozenset(["", *map(str, declared.choices)]), listed=listed)
    number = Type(dimension=parse_unit(declared.unit or "").dimension, listed=listed)
    whole = Field(path, declared, title, symbol, words, level, within=within)
    if declared.keys:
        yield replace(whole, structural=True)
        inner_subscript = "_".join(filter(None, [declared.subscript, subscript]))
        for inner_key, inner in declared.keys.items():
            yield from _flattened(inner_key, f"{path}.{inner_key}", inner, level, listed, inner_subscript, title)
    elif declared.parts:
        own, one = declared, path * declared.uniform
        if declared.uniform:
            own = declared.model_copy(update={"default": None, "uniform": False})
        yield replace(whole, type=number) if declared.uniform else replace(whole, structural=True, declared=Input())
        for part in declared.parts:
            named = (f"{title}, {part}", f"{symbol}_{part}")
            yield Field(f"{path}.{part}", own, *named, number, level, whole=one, within=within)
    elif not is_number(declared):
        kind = Type("flag", listed=listed) if declared.flag else replace(words, words=None) if declared.text else words
        yield replace(whole, type=kind)
    elif declared.choices:
        yield replace(whole, type=number, declared=declared.model_copy(update={"default": None}))
        yield replace(whole, path=f"{path}.choice")
    else:
        yield replace(whole, type=number)


def _check(key: str, declared: Input, listed: str) -> None:
    text: str | None = declared.unit
    try:
        parse_unit(text or "")
        for text in (getattr(declared, name) for name in BOUNDS):
            if text is not None:
                bound(declared, text)
        if (text := declared.default) is not None and text not in declared.choices:
            if declared.choices or (declared.flag and text not in ("true", "false")):
                raise Refusal("has a default that is not among its choices")
            if is_number(declared):
                bound(declared, text)
    except Refusal as refusal:
        raise refuse(f"the input {key}", refusal.message, place_of(text), refusal.hint) from None
    if declared.listed and (listed or declared.parts):
        raise refuse(f"the input {key}", "is a list within a list", place_of(key))
    if declared.uniform and not declared.parts:
        raise refuse(f"the input {key}", "is `uniform`, which needs `parts`", place_of(key))
    if bool(declared.catalogue) != bool(declared.named_by in declared.keys):
        raise refuse(f"the input {key}", "needs both a catalogue and, in `named_by`, one of its keys", place_of(key))


def fallbacks(field: Field) -> Iterator[Branch]:
    """What an input is when neither the design nor a rule gives it."""
    declared, place = field.declared, place_of(field.declared.title)
    branch = Branch(Citation("default", clause=str(declared.clause)), "default", place)
    if declared.uniform:
        varies = Formula(Operation("given", (Name(f"{field.path}.{declared.parts[0]}"),)), place)
        reason = f"{field.path} varies, and a rule needs it to be uniform: state its greatest value instead"
        yield replace(branch, kind="unverified", condition=varies, unverified=reason)
    yield replace(branch, formula=Formula(Name(field.whole), place)) if field.whole else _default(field, branch)


def _default(field: Field, branch: Branch) -> Branch:
    declared, place = field.declared, branch.place
    if declared.default is not None:
        text = declared.default
        if field.type.kind == "number" and field.type.dimension != NONE and not split_quantity(text)[1]:
            text = f"{text} {declared.unit}"
        formula = (
            Formula(Word(str(text)), place) if field.type.kind == "word" else read_literal(field.path, text, place)
        )
        no_action = field.level is LOAD and isinstance(formula.expression, Number) and not formula.expression.value
        return replace(branch, formula=formula, assumption="" if no_action else f"{field.title}: taken as {text}")
    if field.structural or (field.type.kind == "word" and declared.unit is not None):
        return replace(branch, formula=Formula(Word(""), place))
    return replace(branch, kind="unverified", unverified=f"{field.path} is needed but not given")
