"""Reads what a submitted calculation states: each claim's name, its figure, and how finely it is printed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from compliance.files.errors import Fault, InputError, Refusal, suggest
from compliance.files.yaml_files import Entries, Text, place_of
from compliance.inputs.design.keys import Reading, as_input, read_text, read_value
from compliance.language.units import last_digit, parse_quantity, parse_unit, split_quantity
from compliance.rulebook.graph import Graph, Node

TOLERANCE_KEY = "claim_tolerance"
DEFAULT_TOLERANCE = 0.005
MOST_CLAIMS = 500  # of one member or load, since each that departs is evaluated again
_LOOSEST = 0.2
_KINDS = ("value", "check")


@dataclass(frozen=True, eq=False)
class Claim:
    node: Node
    is_check: bool
    load: str | None  # None for a claim on the member
    printed: str
    value: float  # in N and mm, or the number of a word
    rounding: float  # half of its last printed digit


def read_claims(graph: Graph, entries: Entries, reading: Reading, load: str | None = None) -> list[Claim]:
    """The key `claims` of a member, or of the load with this name."""
    stated = entries.get("claims") or Entries()
    if not isinstance(stated, Entries):
        reading.fault("claims takes a mapping", entries.key_place("claims"), "name: value")
        return []
    listed = list(_flattened(graph, stated, "", load)) if stated else []
    if len(listed) > MOST_CLAIMS:
        reading.fault(f"has more than {MOST_CLAIMS} claims", entries.key_place("claims"))
        return []
    claims = []
    for name, key, text, own_load in listed:
        if not (candidates := _named(graph, name)):
            reading.fault(f"there is no value or check {name[:60]} to claim", place_of(key), _hint(graph, name))
            continue
        try:
            claims.append(_claim(candidates, text, own_load))
        except Refusal as refusal:
            reading.fault(f"the claim of {name} {refusal.message}", place_of(text, place_of(key)), refusal.hint)
    return claims


def stated_tolerance(root: Entries, top: Reading) -> float:
    try:
        return _tolerance(text) if (text := top.text(root, TOLERANCE_KEY)) else DEFAULT_TOLERANCE
    except Refusal as refusal:
        top.fault(f"{TOLERANCE_KEY} {refusal.message}", place_of(root[TOLERANCE_KEY]), refusal.hint)
        return DEFAULT_TOLERANCE


def given_tolerance(text: str) -> float:
    """One from the command line or from Python."""
    try:
        return _tolerance(str(text))
    except Refusal as refusal:
        raise InputError(Fault(f"the claim tolerance {refusal.message}", hint=refusal.hint)) from None


def _tolerance(text: str) -> float:
    number, unit = split_quantity(text)
    # A bare 0.5 may be meant as a half or as half a percent.
    if number and unit != "%":
        raise Refusal("needs a percent sign", 'for example "1 %"')
    if not 0 <= number / 100 <= _LOOSEST:
        raise Refusal(f"must be from 0 % to {_LOOSEST * 100:g} %")
    return number / 100


def _flattened(
    graph: Graph, stated: Entries, within: str, load: str | None
) -> Iterator[tuple[str, str, object, str | None]]:
    """A mapping continues a dotted name, as the headers of a member table do. Any other holds a load's claims."""
    for key, inner in stated.items():
        name = within + key
        if isinstance(inner, Entries) and any(each.startswith(f"{name}.") for each in _names(graph)):
            yield from _flattened(graph, inner, f"{name}.", load)
        elif isinstance(inner, Entries) and load is None and not within and not _named(graph, name):
            yield from _flattened(graph, inner, "", key)
        else:
            yield name, key, inner, load


def _is_value(node: Node) -> bool:
    return not (node.input and node.input.structural and not node.input.declared.choices)


def _names(graph: Graph) -> list[str]:
    return [*(name for name, node in graph.values.items() if _is_value(node)), *(each.name for each in graph.checks)]


def _named(graph: Graph, stated: str) -> list[tuple[Node, bool]]:
    """Each node that the name may mean, and whether it is a check."""
    kind, _, name = stated.partition(" ")
    kinds, name = ((kind,), name.strip()) if kind in _KINDS and name else (_KINDS, stated)
    node = graph.values.get(name)
    values = [(node, False)] if node and _is_value(node) and "value" in kinds else []
    return [*values, *((check, True) for check in graph.checks if check.name == name and "check" in kinds)]


def _hint(graph: Graph, name: str) -> str:
    def parts(text: str) -> list[str]:
        return sorted(re.split(r"[._, ]", text.casefold()))

    # A calculation writes chi_z for z.chi, and leaves out the axis where there is but one.
    known = _names(graph)
    alike = [each for each in known if parts(each) == parts(name)]
    alike += sorted((each for each in known if each.endswith(f".{name}") or each.startswith(f"{name}.")), key=len)
    if alike:
        return f"did you mean {' or '.join(list(dict.fromkeys(alike))[:3])}?"
    return suggest(name, known, most=3) or "`--format json` lists the names"


def _claim(candidates: list[tuple[Node, bool]], text: object, load: str | None) -> Claim:
    if not isinstance(text, Text) or not text.strip():
        raise Refusal("takes a single value")
    claims, refusals = [], []
    for node, is_check in candidates:
        try:
            claims.append(_read(node, is_check, read_text(text), load))
        except Refusal as refusal:
            refusals.append(refusal)
    if not claims:
        raise refusals[0]
    if len(claims) > 1 and not text.strip().endswith("%"):
        name = claims[0].node.name
        raise Refusal("may mean the value or the check of that name", f"write `value {name}` or `check {name}`")
    return claims[-1]


def _read(node: Node, is_check: bool, text: str, load: str | None) -> Claim:
    if node.type.listed:
        raise Refusal("is of a list, and only single values can be claimed")
    figure = re.sub(r"(?i)^class\s+", "", text)
    if node.type.kind != "number":
        return Claim(node, is_check, load, text, read_value(as_input(node), figure), 0.0)
    value = parse_quantity(figure, node.unit)
    rounding = last_digit(figure) / 2 * parse_unit(split_quantity(figure)[1]).size
    if max(abs(value), rounding) > 1e30:
        raise Refusal("is too large")
    return Claim(node, is_check, load, text, value, rounding)
