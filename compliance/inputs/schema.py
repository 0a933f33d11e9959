"""The JSON Schema of design files, built from the inputs that the rule sets declare.

It helps an editor with keys and choices. Units, ranges and designations are judged when the design is read.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.inputs.design.claims import TOLERANCE_KEY
from compliance.inputs.design.forces import CHOICES, FORCE_KEYS, UNIT_KEYS
from compliance.inputs.design.keys import LONGEST_LIST, LONGEST_TEXT
from compliance.inputs.reading import DESIGN_FORMAT, PROJECT_KEYS
from compliance.language.units import NONE, parse_unit
from compliance.rulebook.library import Library
from compliance.rulebook.reading.schema import Input
from compliance.rulebook.stack import Stack

Schema = dict[str, Any]
_TABLE: Schema = {"type": "string", "pattern": r"\.\w+$", "description": "The path of a table"}
_NUMBER = r"^\s*[-+−–]?[.,]?[0-9]"
# A digit, and later something that can only be part of a unit.
_QUANTITY = _NUMBER + r".*[A-DF-Za-df-z%°]"
_CLAIMS: Schema = {
    "type": "object",
    "description": "What a submitted calculation states, by the name of a value or a check",
    "additionalProperties": {"type": ["string", "number", "boolean", "object"]},
}


def schema_of(library: Library) -> Schema:
    members = _distinct(
        _member(library.stack(rule_set, annex), kind)
        for rule_set in library.rule_sets.values()
        for annex in [None, *(file for file in library.annexes() if rule_set.ruleset in file.layers)]
        for kind in library.kinds(rule_set)
        if annex is None or _adds_inputs(library.stack(rule_set, annex), kind)
    )
    # Defaults, a table or an analysis model may supply any key of a member but its name.
    named = {"$ref": "#/$defs/member", "required": ["name"]}
    keys: dict[str, Schema] = {
        "$schema": {"type": "string"},
        "format": {"enum": [DESIGN_FORMAT, str(DESIGN_FORMAT)]},
        "project": _mapping({key: _text() for key in PROJECT_KEYS}) | {"description": "The title block"},
        "annex": _text("The national annex", sorted({str(file.annex) for file in library.annexes()})),
        "rules": {"description": "Your own rule files, relative to this file"}
        | _any_of([{"type": "string"}, {"type": "array", "items": {"type": "string"}}]),
        "defaults": {"$ref": "#/$defs/member", "description": "Keys for every member", "not": {"required": ["name"]}},
        "members": _any_of([_TABLE, {"type": "array", "minItems": 1, "items": _any_of([_TABLE, named])}]),
        TOLERANCE_KEY: _text("How far a claim may be off and still agree", ["0.5 %"]),
        "forces": _any_of([*_forces(), {"type": "array", "minItems": 1, "items": _any_of(_forces())}]),
    }
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Design file for compliance"}
    has_tables = {"properties": {"members": {"contains": {"type": "string"}}}}
    whole = {"required": ["members"], "properties": {"members": {"items": _any_of(members)}}}
    needs = _any_of(
        [whole, {"required": ["forces"]}, {"required": ["members"]} | _any_of([has_tables, {"required": ["defaults"]}])]
    )
    return head | _mapping(keys) | needs | {"$defs": {"member": _any_of([_partial(each) for each in members])}}


def _partial(schema: Schema) -> Schema:
    """The same keys, none of them required."""
    own = {key: value for key, value in schema.items() if key != "required"}
    if "properties" in own:
        own["properties"] = {key: _partial(each) for key, each in own["properties"].items()}
    return own | ({"anyOf": [_partial(each) for each in own["anyOf"]]} if "anyOf" in own else {})


def _forces() -> list[Schema]:
    keys = {key: _text() for key in FORCE_KEYS} | {key: {"enum": list(words)} for key, words in CHOICES.items()}
    keys["units"] = _mapping({key: _text() for key in UNIT_KEYS})
    keys["only"] = _any_of([_text(), {"type": "array", "minItems": 1, "items": _text()}])
    return [_TABLE, _mapping(keys, ["file"])]


def _adds_inputs(stack: Stack, kind: str) -> bool:
    """Most annexes leave a member's keys as they are."""
    return any(content.inputs for content, citation in stack.contents(kind) if citation.layer == "annex")


def _member(stack: Stack, kind: str) -> Schema:
    inputs, code = stack.inputs(kind), str(stack.rule_set.code)
    per_load = {key: declared for key, declared in inputs.items() if declared.per == "load"}
    own = {key: declared for key, declared in inputs.items() if key not in per_load}
    load = _mapping({"name": _text("Name of the load"), **_keys(per_load), "claims": _CLAIMS}, _required(per_load))
    override = _mapping({"value": _text(), "reason": _text()}, ["value", "reason"])
    keys = {
        "name": _text("Name of the member"),
        "code": _text("The code to check against", [code]),
        **_keys(own),
        "loads": {"type": "array", "items": load},
        "overrides": {"type": "object", "additionalProperties": override},
        "claims": _CLAIMS,
    }
    keys.setdefault("remarks", _text("Free text, which is shown with the result"))
    title = f"Member to {code}" + (f", with {kind}" if kind else "")
    return {"title": title} | _mapping(keys, ["name", *filter(None, [kind]), *_required(own)])


def _keys(inputs: Mapping[str, Input]) -> dict[str, Schema]:
    return {str(key): _input(declared) for key, declared in inputs.items()}


def _required(inputs: Mapping[str, Input]) -> list[str]:
    return [str(key) for key, declared in inputs.items() if declared.default is None and not declared.optional]


def _input(declared: Input) -> Schema:
    forms = _group(declared) if declared.keys else _scalar(declared)
    if count := len(declared.parts):
        forms = [*forms, {"type": "array", "items": _any_of(forms), "minItems": count, "maxItems": count}]
    if declared.listed:
        forms = [*forms, {"type": "array", "items": _any_of(forms), "maxItems": LONGEST_LIST}]
    description = declared.title + (f" (with a unit such as {declared.unit})" if declared.unit else "")
    notes = {"description": description.strip(), "default": declared.default}
    return {key: str(note) for key, note in notes.items() if note} | _any_of(forms)


def _group(declared: Input) -> list[Schema]:
    group, required = _mapping(_keys(declared.keys)), _required(declared.keys)
    if required:
        # A catalogue's entry supplies the keys that go with a designation.
        needs = [required, *([[str(declared.named_by)]] if declared.catalogue else [])]
        group |= _any_of([{"required": keys} for keys in needs])
    if declared.choices:
        return [_choice(declared), group]
    return [_text(), group] if declared.catalogue else [group]


def _scalar(declared: Input) -> list[Schema]:
    if declared.flag:
        return [{"enum": [True, False, "true", "false", "yes", "no"]}]
    if declared.text:
        return [_text()]
    choices = [_choice(declared)] if declared.choices else []
    if choices and declared.unit is None:
        return choices
    if parse_unit(declared.unit or "").dimension == NONE:
        return [*choices, {"type": ["integer" if declared.whole else "number", "string"], "pattern": _NUMBER}]
    return [*choices, {"type": "string", "pattern": _QUANTITY}]


def _choice(declared: Input) -> Schema:
    """An editor reads `class: 2` as a number."""
    words = [str(choice) for choice in declared.choices]
    return {"enum": [*words, *(int(word) for word in words if word.isdecimal())]}


def _text(description: str = "", examples: list[str] | None = None) -> Schema:
    """An editor may read `revision: 2` or `annex: NO` as something other than text."""
    notes = {"description": description, "examples": examples}
    return {key: note for key, note in notes.items() if note} | {
        "type": ["string", "number", "boolean"],
        "maxLength": LONGEST_TEXT,
    }


def _mapping(keys: Mapping[str, Schema], required: Iterable[str] = ()) -> Schema:
    needed = list(dict.fromkeys(map(str, required)))
    schema: Schema = {"type": "object", "properties": dict(keys), "additionalProperties": False}
    return schema | ({"required": needed} if needed else {})


def _any_of(forms: list[Schema]) -> Schema:
    return forms[0] if len(forms) == 1 else {"anyOf": forms}


def _distinct(schemas: Iterable[Schema]) -> list[Schema]:
    return list({repr(schema): schema for schema in schemas}.values())
