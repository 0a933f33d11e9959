"""The shape of a rule file."""

import re
from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    field_validator,
)

from compliance.files.errors import Fault, Place, RuleError, suggest
from compliance.files.yaml_files import Entries, Items, Node, place_of

_NAME = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*)*", re.ASCII)
_FORMER: dict[str, Any] = {"deprecated": True}  # released files may have the key


def _keep_text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("must be text or a number")
    return value


def _keep_name(value: object) -> str:
    if not _NAME.fullmatch(name := _keep_text(value)):
        raise ValueError("is not a name: use letters, digits and underscores")
    return name


# Pydantic's own `str` would drop the place that each text carries.
Str = Annotated[str, PlainValidator(_keep_text, json_schema_input_type=str | float | bool)]
Name = Annotated[str, PlainValidator(_keep_name, json_schema_input_type=str)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)


class Input(Model):
    """One key of a member or a load."""

    title: Str = ""
    type: Str = ""  # an entry of `types`, which the other fields here refine
    like: Str = ""  # a key is declared as this input of the member, and takes its value where it is left out
    symbol: Str = ""
    subscript: Str = ""  # for the symbols of its keys
    clause: Str = ""
    unit: Str | None = None
    above: Str | None = None
    below: Str | None = None
    at_least: Str | None = None
    at_most: Str | None = None
    whole: bool = False
    choices: list[Str] = []
    flag: bool = False
    text: bool = False
    default: Str | None = None
    optional: bool = False
    per: Literal["member", "load"] = "member"
    keys: dict[Name, "Input"] = {}
    parts: list[Name] = []  # one value for all of them, or a list with one for each
    uniform: bool = False  # with `parts`: its own name is their one value, and has none where they differ
    listed: bool = Field(default=False, alias="list")
    catalogue: Str = ""
    named_by: Str = ""  # the key that holds the catalogue's designation
    scales_with: Str = ""  # the key of a load to which this one is proportional


class Cited(Model):
    code: Str = ""  # where the clause is of another standard than the file's
    clause: Str = ""
    equation: Str = ""
    source: Str = ""
    unconfirmed: Str = ""
    note: Str = ""


class Table(Model):
    by: Str | list[Str]
    columns: list[Str] = []
    rows: dict[Str, Any]


class Body(Cited):
    value: Str | None = None
    formula: Str | None = None
    table: Table | None = None
    solver: Str | None = None
    arguments: dict[Name, Str] = Field(default={}, alias="with")
    output: Str = ""  # a solver's output or a table's column; else the rule's own name
    unverified: Str | None = None  # why there is no value
    assumption: Str = ""


class Case(Body):
    when: Str | None = None


class Entry(Case):
    """A parameter, rule, check or limit, or what replaces one."""

    title: Str = ""
    symbol: Str = ""
    unit: Str | None = None
    cases: list[Case] = []
    national: bool = False
    informs: bool = False
    compares: list[Str] | None = None  # the headings of a ratio's numerator and denominator
    partial: Str = Field(default="", json_schema_extra=_FORMER)  # a limit against overriding this value
    doubted: Str = ""  # a pass is tried again with this flag true. The text says what to state instead
    replaced_where: Str | None = None  # elsewhere, the body that a layer gives does not apply
    per: Name = ""  # names a new level, with a row for each item of this rule's list
    demand: Str | None = None
    resistance: Str | None = None
    utilisation: Str | None = None
    holds: Str | None = None
    verifies: list[Str] | None = None
    warns: bool = False  # breaking the limit leaves the verdict as it is
    rejects: Str = ""  # the input that is at fault when the limit is broken


class Use(Model):
    procedure: Str
    arguments: dict[Name, Str] = Field(default={}, alias="with")
    when: Str | None = None
    prefix: Str | None = Field(default=None, alias="as")
    title: Str = ""
    label: Str = ""  # stands for {} in the titles within
    subscript: Str | None = None
    replaces: dict[Name, Entry] = {}  # for this use alone
    sees: dict[Name, Name] = {}  # a top-level name, and what stands for it in this use and all those within


class Block(Model):
    title: Str = ""
    parameters: dict[Name, Entry] = {}
    rules: dict[Name, Entry] = {}
    uses: dict[Name, Use] = {}
    checks: dict[Name, Entry] = {}
    limits: dict[Name, Entry] = {}
    drawings: dict[Name, Entry] = {}
    groups: dict[Name, dict[Name, Str]] = {}  # values that go to a solver or a procedure together


class Take(Model):
    unit: Str = ""  # or `word`, `flag` or `group`
    title: Str = ""
    default: Name = ""  # the take that stands for this one where a use leaves it out


def _as_take(value: object) -> object:
    return value if isinstance(value, dict) else {"unit": "" if value is None else value}


class Procedure(Block):
    clause: Str = ""
    takes: dict[Name, Annotated[Take, BeforeValidator(_as_take)]] = {}
    reads: list[Name] | None = None  # from outside. Where it is stated, it must be complete


class Example(Model):
    title: Str = ""
    source: Str
    inputs: dict[Str, Any]
    expect: dict[Str, Str] = {}
    checks: dict[Str, Str] = {}
    verdict: Literal["pass", "fail", "incomplete"] | None = None
    mentions: list[Str] = []  # parts of the result's reasons, warnings or assumptions
    refused: Str = ""  # part of the message with which the inputs must be refused
    tolerance: float = Field(0.005, ge=0)


class CurveAxis(Model):
    scales: list[Name] = Field(min_length=1)  # keys of a load
    values: list[Name] = Field(min_length=1)  # the greatest of them labels the axis


class InteractionCurve(Model):
    """A plane of two groups of actions, in which the report draws what passes. A later file may add keys."""

    title: Str = ""
    across: CurveAxis | None = None
    up: CurveAxis | None = None
    beside: dict[Str, list[Name]] = {}  # further curves, each of some checks alone


class Confirmation(Model):
    """A layer's word that it keeps the recommended value of a national choice."""

    clause: Str = ""
    source: Str = ""
    unconfirmed: Str = ""


class Content(Block):
    """An included file, or the body of a rule set, a kind of member or a layer."""

    code: Str = ""
    include: list[Str] = []
    types: dict[Name, Input] = {}
    inputs: dict[Name, Input] = {}
    procedures: dict[Name, Procedure] = {}
    replaces: dict[Name, Entry] = {}
    confirms: dict[Name, Confirmation] = {}
    interaction_curves: dict[Name, InteractionCurve] = {}
    envelopes: dict[Name, InteractionCurve] = Field(default={}, json_schema_extra=_FORMER)  # interaction_curves
    not_checked: dict[Str, Str] = {}  # a subject outside the verdict, and the condition under which it is
    examples: list[Example] = []

    @field_validator("replaces", "confirms", "examples", mode="before")
    @classmethod
    def _may_be_empty(cls, value: object, info: ValidationInfo) -> object:
        """A new annex has these keys with only comments beneath."""
        return value if value is not None else [] if info.field_name == "examples" else {}


class Borrowed(Model):
    """How the included files of another standard are cited."""

    folder: Str
    code: Str  # of the standard that lends them
    title: Str
    clause: Str
    unconfirmed: Str = ""
    confirmed: dict[Str, Str] = {}  # a rule that is not in doubt: `all`, or the `when` of the one case that is not
    numbers: dict[Str, Str] = {}  # the lender's equation, figure or table: this standard's
    foreign: list[Str] = []  # clauses that this standard lacks, which are cited as the lender's


class Layer(Content):
    borrowed: Borrowed | None = None
    kinds: dict[Name, Content] = {}  # what holds only for members that have this key


class RuleSetFile(Layer):
    ruleset: Str
    code: Str
    edition: Str = ""
    extends: Str = ""
    chosen_by: dict[Str, Str] = {}  # member key: a pattern that its text starts with


class LayerFile(Model):
    """An annex or an office's rules. Every other key names a rule set, and holds the layer over it."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Layer] = Field(init=False)

    annex: Str = ""
    office: Str = ""
    title: Str
    aliases: list[Str] = []
    extends: Str = ""

    @property
    def layers(self) -> dict[str, Layer]:
        return self.__pydantic_extra__


AnyModel = TypeVar("AnyModel", bound=Model)
_EXPECTED = {"dict_type": "a mapping", "model_type": "a mapping", "list_type": "a list", "bool": "true or false"}


def validate(model: type[AnyModel], node: Node, file: str) -> AnyModel:
    try:
        return model.model_validate(node)
    except ValidationError as error:
        raise RuleError(_fault(dict(problem), node, file) for problem in error.errors()) from None


def _fault(problem: dict[str, Any], node: Node, file: str) -> Fault:
    place, path = place_of(node, Place(file)), []
    for key in problem["loc"]:
        if isinstance(node, Entries) and key in node:
            place, node = node.key_place(key), node[key]
        elif isinstance(node, Items) and isinstance(key, int):
            place, node = place_of(node[key], place), node[key]
        else:
            continue
        path.append(str(key))
    name, kind = ".".join(path) or "the file", problem["type"]
    if kind == "extra_forbidden":
        models = (Input, Entry, Table, Use, Procedure, Example, InteractionCurve, CurveAxis, RuleSetFile, Borrowed)
        known = {field.alias or key for each in models for key, field in each.model_fields.items()} - {path[-1]}
        return Fault(f"unknown key {name}", place, suggest(path[-1], sorted(known)))
    if kind == "missing":
        return Fault(f"{name} needs the key {problem['loc'][-1]}", place)
    expected = _EXPECTED.get(kind) or _EXPECTED.get(kind.split("_")[0])
    reason = f"must be {expected}" if expected else problem["msg"].removeprefix("Value error, ").removeprefix("Input ")
    return Fault(f"{name} {reason}", place)
