"""Reads every member of a design, with what its analysis model and the defaults add."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from compliance.files.errors import Refusal
from compliance.files.yaml_files import Entries, Text
from compliance.inputs.design.keys import catalogue_of
from compliance.inputs.design.member_tables import Stated
from compliance.inputs.design.members import Member, MemberReader
from compliance.language.units import parse_quantity
from compliance.language.words import code_of

_MODEL_KEYS = ("material", "section", "length")


def read_members(stated: Sequence[Stated], reader: MemberReader) -> tuple[list[Member], dict[str, str]]:
    """The members, and why any that only the model names cannot be checked."""
    members, unusable, faults = [], {}, reader.faults
    for position, each in enumerate(stated, 1):
        before, entries, taken = len(faults), *_with_model(each)
        member = reader.read(entries, position, shared=not each.typed)
        own = faults[before:]
        if own and each.only_in_model and not any(fault.file for fault in own):
            del faults[before:]
            has = ", ".join(f"{key} {entries[key]}" for key in taken)
            causes = "; ".join(fault.problem for fault in own)
            unusable[str(each.name)] = f"Member {each.name} is not checked ({each.model_place}: {has}): {causes}"
            continue
        if own and not each.typed and len(entries) == 1:
            own = [
                replace(fault, hint="its row has only a name: delete it, if it is a heading or a note") for fault in own
            ]
        faults[before:] = [fault if fault.file else replace(fault, place=each.place) for fault in own]
        if member:
            member.place = each.place
            members.append(member)
            if each.model:
                member.not_verified += each.model.doubts
                member.warnings += _contradictions(member, each, taken)
                if taken:
                    member.assumptions.append(f"Taken from {each.model_place}: {', '.join(taken)}")
    return members, unusable


def _with_model(stated: Stated) -> tuple[Entries, list[str]]:
    own = stated.entries
    if stated.model is None or "frame" in own:
        return own, []
    wanted = [key for key in _MODEL_KEYS if key not in own and not (key == "section" and "chord" in own)]
    taken = {key: Text(text) for key in wanted if (text := getattr(stated.model, key))}
    entries = Entries({**own, **taken})
    vars(entries).update(vars(own))
    return entries, list(taken)


def _contradictions(member: Member, stated: Stated, taken: Sequence[str]) -> Iterator[str]:
    for key in _MODEL_KEYS:
        text = getattr(stated.model, key)
        if text and key not in taken and key in member.graph.inputs and not _agrees(member, key, text):
            yield f"The design's {key} is used, but the analysis model has {text} ({stated.model_place})"


def _agrees(member: Member, key: str, text: str) -> bool:
    declared, values = member.graph.inputs[key], member.reading.values
    try:
        if declared.catalogue:
            designation = catalogue_of(declared).find(text).designation
            return values.get(f"{key}.{declared.named_by}") == code_of(designation)
        return math.isclose(values.get(key, math.nan), parse_quantity(text, declared.unit or ""), rel_tol=0.002)
    except Refusal:
        return False
