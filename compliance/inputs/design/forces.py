"""The design's `forces`: which tables there are, and how each is to be read."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from compliance.files.access import access
from compliance.files.errors import Fault, InputError, Refusal, printable
from compliance.files.text_files import Clues, encoding_named
from compliance.files.yaml_files import BACKSLASHES, Entries, Items, Node, Text, as_node, place_of
from compliance.inputs.design.keys import Reading, read_choice
from compliance.inputs.tables import ForceOptions, ForceTable, read_forces
from compliance.inputs.tables.types import AXIAL_SIGNS

FORCE_KEYS = ("file", "layout", "axial", "units", "sheet", "only", "unlisted", "encoding")
UNIT_KEYS = ("force", "length", "moment")
UNLISTED = ("incomplete", "ignore")
CHOICES = {"axial": AXIAL_SIGNS, "unlisted": UNLISTED}


@dataclass(frozen=True)
class Forces:
    table: ForceTable
    ignores_unlisted: bool
    path: Path | None
    name: str = ""  # as the design gives it, so that a result does not depend on the working folder


def path_in(folder: Path, name: str) -> Path:
    if re.search("[\0-\x1f\x85\u2028\u2029]", name.strip(" \n")):
        raise InputError(
            Fault(f"the path {printable(name[:200])} holds a control character", place_of(name), BACKSLASHES)
        )
    return access().locate(folder, name.strip().replace("\\", "/"))


def stated_encodings(root: Entries) -> list[str]:
    """An office's other files are likely to have them too."""
    items = stated if isinstance(stated := root.get("forces"), Items) else [stated]
    found: list[str] = []
    for item in items:
        if isinstance(item, Entries) and isinstance(name := item.get("encoding"), Text):
            with suppress(Refusal):  # its own table reports it
                found += [] if encoding_named(name).startswith("utf") else [name]
    return found


def listed_forces(root: Entries, top: Reading, folder: Path, names: Sequence[str]) -> list[Forces]:
    """The members' `names` help to tell a file's code page."""
    if "forces" not in root:
        return []
    stated, found = root["forces"], []
    for item in stated if isinstance(stated, Items) and stated else [stated]:
        entries = Entries({"file": item}) if isinstance(item, Text) else item
        if not isinstance(entries, Entries) or "file" not in entries:
            place = place_of(item, root.key_place("forces"))
            top.fault("each item of forces needs the key file", place, "for example `- {file: forces.csv}`")
            continue
        before = len(top.faults)
        top.refuse_unknown(entries, FORCE_KEYS, "forces.")
        file, (options, ignores) = top.text(entries, "file"), _options(entries, top, names)
        if file and len(top.faults) == before:
            try:
                path = path_in(folder, cast(Text, entries["file"]))
                found.append(Forces(read_forces(path, options), ignores, path, file))
            except InputError as error:
                top.faults += error.faults
    return found


def given_forces(data: object, keys: Mapping[str, object], top: Reading) -> Forces:
    """Columns from Python, with the keys that an item of `forces` would have."""
    from compliance.inputs.tables.arrays import read_arrays

    options, ignores = _options(Entries({key: as_node(value) for key, value in keys.items() if value}), top)
    if top.faults:
        raise InputError(top.faults)
    return Forces(read_arrays(data, options), ignores, None)


def _options(entries: Entries, top: Reading, names: Sequence[str] = ()) -> tuple[ForceOptions, bool]:
    words = {key: top.text(entries, key) for key in ("layout", "sheet", "encoding", *CHOICES)}
    for key, word in words.items():
        try:
            if word and key in CHOICES:
                words[key] = read_choice(CHOICES[key], word)
            elif word and key == "encoding":
                encoding_named(word)
        except Refusal as refusal:
            top.fault(f"{key} {refusal.message}", place_of(entries[key]), refusal.hint)
    units = entries.get("units", Entries())
    if not isinstance(units, Entries):
        top.fault("units takes a mapping", entries.key_place("units"), "for example {force: kN, length: m}")
        units = Entries()
    top.refuse_unknown(units, UNIT_KEYS, "units.")
    only: list[Node] = chosen if isinstance(chosen := entries.get("only"), Items) else [chosen]
    if "only" in entries and not (only and all(isinstance(name, Text) for name in only)):
        top.fault("only takes the names of one load or more", entries.key_place("only"))
    loads = [name.strip() for name in only if isinstance(name, Text)]
    options = ForceOptions(
        layout=words["layout"],
        axial=words["axial"],
        units={key: text for key in UNIT_KEYS if (text := top.text(units, key))},
        sheet=words["sheet"],
        only=loads,
        place=place_of(entries, place_of(entries.get("file"))),
        clues=Clues(words["encoding"], [*loads, *names]),
    )
    return options, words["unlisted"] == "ignore"
