"""The design's `defaults`, which lie under every member's own keys."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from compliance.files.errors import suggest
from compliance.files.yaml_files import Entries, place_of
from compliance.inputs.design.keys import Reading
from compliance.rulebook.graph import Graph
from compliance.rulebook.reading.schema import Input

_COMMON_KEYS = ("code", "loads", "overrides")


def with_defaults(own: Entries, defaults: Entries, inputs: Mapping[str, Input], top: bool = True) -> Entries:
    """A section or a material is taken whole: half of one and half of another would be neither."""
    merged = Entries(own)
    vars(merged).update(vars(own))
    for key, default in defaults.items():
        if (declared := inputs.get(key)) is None:
            if top and key in _COMMON_KEYS:
                stated = merged.setdefault(key, default)
                if isinstance(stated, Entries) and isinstance(default, Entries):
                    merged[key] = Entries({**default, **stated})
        elif _by_keys(declared) and isinstance(default, Entries):
            if isinstance(inner := own.get(key, Entries()), Entries):
                inner = with_defaults(inner, default, declared.keys, top=False)
                merged.update({key: inner} if inner else {})
        else:
            merged.setdefault(key, default)
    return merged


def refuse_unfit(defaults: Entries, graphs: Collection[Graph], top: Reading) -> None:
    if graphs:
        for path, key, known in _unfit(defaults, [graph.inputs for graph in graphs], "", _COMMON_KEYS):
            top.fault(f"defaults: no member can take the key {path[:80]}", place_of(key), suggest(key, known))


def _by_keys(declared: Input) -> bool:
    return bool(declared.keys) and not (declared.catalogue or declared.listed)


def _unfit(
    defaults: Entries, inputs: Sequence[Mapping[str, Input]], within: str, others: Collection[str] = ()
) -> Iterator[tuple[str, str, list[str]]]:
    for key, node in defaults.items():
        declared = [own[key] for own in inputs if key in own]
        if not declared and key not in others:
            yield f"{within}{key}", key, [*others, *(name for own in inputs for name in own)]
        elif declared and isinstance(node, Entries) and all(map(_by_keys, declared)):
            yield from _unfit(node, [each.keys for each in declared], f"{within}{key}.")
