"""A whole design, read into batches of members that share their rules."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from compliance.files.errors import NOWHERE, Fault, InputError, Place, Refusal, suggest
from compliance.files.yaml_files import Entries, Items, as_node, place_of, read_yaml
from compliance.inputs.batches import MemberGroup, group_by_size
from compliance.inputs.design.claims import DEFAULT_TOLERANCE, TOLERANCE_KEY, stated_tolerance
from compliance.inputs.design.defaults import refuse_unfit
from compliance.inputs.design.forces import given_forces, listed_forces, path_in
from compliance.inputs.design.keys import Reading
from compliance.inputs.design.member_tables import listed_members, stated_members
from compliance.inputs.design.members import Member, MemberReader
from compliance.inputs.models.members import read_members
from compliance.inputs.tables import refusing_panics
from compliance.language.decimal_marks import points_among_commas
from compliance.results.result import TableAccount
from compliance.rulebook.library import Library, open_library
from compliance.rulebook.reading import installed

DESIGN_FORMAT = 1
NO_ANNEX = ("none", "recommended")
PROJECT_KEYS = ("name", "reference", "revision", "client", "engineer", "checker", "date", "notes")
_KEYS = ("format", "project", "annex", "rules", "defaults", "members", "forces", TOLERANCE_KEY, "$schema")


@dataclass(frozen=True)
class Design:
    members: Sequence[Member]
    groups: Sequence[MemberGroup]
    project: Mapping[str, str]
    annex: str | None
    sources: tuple[str, ...]
    tables: tuple[TableAccount, ...] = ()
    not_verified: tuple[str, ...] = ()
    claim_tolerance: float = DEFAULT_TOLERANCE
    library: Library | None = None  # an audit looks up other annexes in it
    member_tables: tuple[TableAccount, ...] = ()


def read_design(
    source: Path | Mapping[str, object],
    annex: str | None,
    code: str | None,
    rules: Sequence[Path],
    flags: Sequence[str] = (),
    arrays: tuple[object, Mapping[str, object]] | None = None,
    compared: Sequence[str | None] = (),
    audits: bool = False,
) -> Design:
    """`flags` are set to true on every member whose rules have them. `arrays` are more forces, with their options.

    A key that only one of the `compared` annexes adds is left aside, with a warning. None is the design's own annex.
    """
    faults: list[Fault] = []
    root = read_yaml(source, InputError, faults) if isinstance(source, Path) else as_node(source)
    if not isinstance(root, Entries):
        place = Place(str(source), 1) if isinstance(source, Path) else NOWHERE
        raise InputError(Fault("a design is a mapping with the key members", place, "see `compliance example`"))
    top = Reading("", faults)
    top.refuse_unknown(root, _KEYS)
    faults += points_among_commas(root)
    if (version := top.text(root, "format")) not in (None, str(DESIGN_FORMAT)):
        top.fault(f"format is {version[:40]}, but this release reads format {DESIGN_FORMAT}", root.key_place("format"))
    own_annex, layer, rule_set = top.text(root, "annex"), None, None
    annexes = [name] if (name := annex or own_annex) and name.strip().casefold() not in NO_ANNEX else []
    others = [name for each in compared if (name := each or own_annex) and name.strip().casefold() not in NO_ANNEX]
    folder = source.parent if isinstance(source, Path) else Path()
    own_rules, defaults = _rules(root, top, folder), _defaults(root, top)
    listed, before = listed_members(root, top, folder), len(faults)
    forces = [*listed_forces(root, top, folder, listed.names), *([given_forces(*arrays, top)] if arrays else [])]
    if len(faults) > before:  # members may rest on the tables
        raise InputError(faults)
    stated = stated_members(root, top, listed, forces)
    codes = [each.get("code") for each in (defaults, *(member.entries for member in stated))]
    library = open_library(
        [*own_rules, *rules],
        [*annexes, *others],
        list({each: None for each in (code, *codes) if each and isinstance(each, str)}),
    )
    try:
        layer = library.annex(annexes[0]) if annexes else None
    except Refusal as refusal:
        top.fault(f"annex {refusal.message}", NOWHERE if annex else place_of(root["annex"]), refusal.hint)
    try:
        rule_set = library.rule_set(code) if code else None
    except Refusal as refusal:
        raise InputError([*faults, Fault(f"code {refusal.message}", hint=refusal.hint)]) from None
    project, tolerance = _project(root, top), stated_tolerance(root, top)
    layers = []
    for other in others:
        with suppress(Refusal):  # its own variant reports it
            layers.append(library.annex(other))
    reader = MemberReader(library, layer, rule_set, faults, defaults, layers, audits=audits)
    members, unusable = read_members(stated, reader)
    refuse_unfit(defaults, [*reader.graphs, *(twin for own in reader.twins.values() for twin in own)], top)
    if unusable and not (members or faults):
        raise InputError([Fault("no member of the model can be checked"), *map(Fault, unusable.values())])
    for member in members:
        member.reading.values |= {key: 1.0 for key in flags if (own := member.graph.inputs.get(key)) and own.flag}
    tables = None
    if forces and members:
        from compliance.inputs.loads.table_loads import TableLoads

        with refusing_panics(", ".join(each.table.account.file for each in forces)):
            tables = TableLoads(forces, members, unusable)
    files = [*listed.files, *(each.path for each in forces if each.path)]
    del forces  # the tables' own rows are not needed again
    groups = group_by_size(members, tables)
    if faults:
        raise InputError(faults)
    sources = map(str, [*([source] if isinstance(source, Path) else []), *files, *library.files_read()])
    accounts, gaps = (tuple(tables.accounts), tables.not_verified) if tables else ((), [])
    named = str(layer.annex) if layer else None
    read, open_points = tuple(dict.fromkeys(sources)), (*listed.not_verified, *unusable.values(), *gaps)
    return Design(
        members, groups, project, named, read, accounts, open_points, tolerance, library, tuple(listed.accounts)
    )


def _rules(root: Entries, top: Reading, folder: Path) -> list[Path]:
    """Nothing else can be judged without the design's own rules, so a fault here ends the reading."""
    stated, paths, before = root.get("rules"), [], len(top.faults)
    for item in stated if isinstance(stated, Items) else [stated] if "rules" in root else []:
        place = place_of(item, root.key_place("rules"))
        if not (isinstance(item, str) and item.strip()):
            top.fault("rules takes a path, or a list of paths", place)
        elif item.startswith(installed.PREFIX):
            paths.append(Path(item))
            if (name := item.removeprefix(installed.PREFIX)) not in (known := installed.offered()):
                top.fault(f"no installed package offers the rules {name[:60]}", place, suggest(name, known))
        else:
            paths.append(path_in(folder, item))
            if not os.path.exists(paths[-1]):  # noqa: PTH110  (Path.exists raises on a name that is too long)
                top.fault(f"there is no rule file {item[:200]}", place, "a path is relative to the design file")
    if len(top.faults) > before:
        raise InputError(top.faults)
    return paths


def _project(root: Entries, top: Reading) -> dict[str, str]:
    project = root.get("project") or Entries()
    if not isinstance(project, Entries):
        top.fault("project takes a mapping", root.key_place("project"), f"with keys from {', '.join(PROJECT_KEYS)}")
        return {}
    top.refuse_unknown(project, PROJECT_KEYS, "project.")
    return {key: text for key in PROJECT_KEYS if (text := top.text(project, key))}


def _defaults(root: Entries, top: Reading) -> Entries:
    defaults = root.get("defaults") or Entries()
    if isinstance(defaults, Entries):
        return defaults
    top.fault("defaults takes a mapping", root.key_place("defaults"), "with the keys of a member")
    return Entries()
