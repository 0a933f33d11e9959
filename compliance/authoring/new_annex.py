"""An annex to start from: it loads as it is, and holds every national choice as a comment."""

import os
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path

import yaml

from compliance.authoring.index import Index, Rule
from compliance.files.errors import Fault, InputError, OutputError, Place, printable
from compliance.files.yaml_files import Entries, Node, parse_yaml, place_of
from compliance.inputs.reading import NO_ANNEX
from compliance.outputs import refuse_bad_paths, write_files
from compliance.rulebook.reading.schema import RuleSetFile

_BODY = {"value", "formula", "cases", "table", "solver", "with", "output", "unverified"}
_BODY |= {"when", "demand", "resistance", "utilisation", "holds"}
_HEAD = """\
## Lines that start with ## explain. To use a line that starts with one #, remove the # and the space after it.
## For each national choice below, do one of three things:
##   The annex changes it: uncomment it, edit it, and put `clause` and `source` in the place of `unconfirmed`.
##   The annex keeps the recommended value: name it under `confirms`.
##   You do not know: leave it. Reports then say that it is not known, and taken as recommended.
## Try the file with `compliance rules test FILE`, and use it with `compliance check DESIGN --rules FILE --annex {id}`.
annex: {id}
title: National annex {id}
"""


def annex_text(name: str, index: Index) -> str:
    if not re.fullmatch(r"[A-Za-z][\w-]{0,39}", name, re.ASCII) or name.casefold() in (*NO_ANNEX, "null"):
        raise InputError(Fault(f"{name[:60]} cannot be the id of an annex", hint="use letters and digits, such as XA"))
    # An older edition repeats the choices of the rule set that it extends.
    rule_sets = [each for each in index.rule_sets if not each.extends or len(index.rule_sets) == 1]
    choices = [
        (each, [rule for rule in index.rules_of(each) if rule.national and rule.replaceable]) for each in rule_sets
    ]
    choices = sorted((each for each in choices if each[1]), key=lambda each: -len(each[1]))
    if not choices:
        raise InputError(f"{rule_sets[0].code} has no national choices")
    lines = _HEAD.format(id=name).splitlines()
    for position, (rule_set, rules) in enumerate(choices):
        # A heading that is not a comment would claim that the annex covers this code.
        lines += ["", *_layer(rule_set, rules, "# " * bool(position))]
    return "".join(f"{printable(line)}\n" for line in lines)


def _layer(rule_set: RuleSetFile, rules: Sequence[Rule], mark: str) -> Iterator[str]:
    names = [rule.name for rule in rules]
    by_kind: dict[str, list[Rule]] = {}
    for rule in rules:
        for kind in rule.kinds if names.count(rule.name) > 1 else [""]:
            by_kind.setdefault(kind, []).append(rule)
    yield f"## {rule_set.edition or rule_set.code}" + (". Uncomment the headings too." if mark else "")
    yield from (f"{mark}{rule_set.ruleset}:", f"  {mark}confirms:")
    yield f"    ## For example, {names[0]}: {{clause: NA.1, source: Where you read it}}"
    yield from ("", f"  {mark}replaces:", *_choices(by_kind.pop("", []), "    "))
    if by_kind:
        yield f"  {mark}kinds:"
    for kind, own in by_kind.items():
        yield from (f"    {mark}{kind}:", f"      {mark}replaces:", *_choices(own, "        "))
    yield f"  {mark}examples:"
    yield "    ## - source: Worked separately"
    yield "    ##   inputs: {...}  the keys of a member and of one load"
    yield "    ##   expect: {...}  the names of values, each with its figure"


def _choices(rules: Sequence[Rule], indent: str) -> Iterator[str]:
    for rule in rules:
        place = rule.definition.place
        written = _entry_at(_parsed(place.file, place.source), place) or Entries()
        entry = {str(key): _plain(node) for key, node in written.items() if key in _BODY}
        entry["unconfirmed"] = "Not yet read in the annex"
        text = yaml.dump({rule.name: entry}, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10_000)
        yield f"{indent}## {rule.clause}: {rule.title}"
        yield from (f"{indent}# {line}" for line in text.splitlines())
        yield ""


class _Dumper(yaml.SafeDumper):
    """Rule files read every scalar as text, so a number needs no quotes."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [each for each in resolvers if each[0].endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


_Dumper.add_representer(
    tuple, lambda dumper, cells: dumper.represent_sequence("tag:yaml.org,2002:seq", cells, flow_style=True)
)


def _plain(node: Node) -> object:
    """A list of single values becomes a tuple, which is written on one line."""
    if isinstance(node, dict):
        return {str(key): _plain(inner) for key, inner in node.items()}
    if isinstance(node, list):
        return (list if any(isinstance(each, dict) for each in node) else tuple)(map(_plain, node))
    return None if node is None else str(node)


@lru_cache(maxsize=4)
def _parsed(file: str, source: tuple[str, ...]) -> Node:
    return parse_yaml("\n".join(source), file)


def _entry_at(node: Node, place: Place) -> Entries | None:
    """The entry as it is written, with its aliases resolved."""
    for key, inner in node.items() if isinstance(node, Entries) else ():
        if isinstance(inner, Entries) and (found := inner if place_of(key) == place else _entry_at(inner, place)):
            return found
    return None


def write_new(path: Path, text: str) -> None:
    if os.path.lexists(path):
        raise OutputError(Fault("cannot be written: it exists already", Place(str(path)), "choose another name"))
    refuse_bad_paths([path], (".yaml", ".yml"), ())
    write_files({path: text.encode()})
