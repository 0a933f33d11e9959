"""Writes down what a release promises to keep. Run it once, on the commit that is released."""

import dataclasses
import inspect
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer.main

import compliance
from compliance.cli.app import app
from compliance.resources import RULES
from compliance.rulebook.library import open_library
from compliance.rulebook.linking.solvers import solvers
from compliance.rulebook.reading.paths import former_names, present_path

ROOT = Path(__file__).resolve().parent.parent
SURFACE = ROOT / "tests" / "release" / "surface.json"
NAMES = ROOT / "compliance" / "rulebook" / "layers" / "format-1-names.json"


def surface() -> dict[str, list[str]]:
    """By subject, what must stay. A name that starts with `needs` must also not grow."""
    found = dict(_python()) | dict(_commands(typer.main.get_command(app), "compliance")) | dict(_json())
    for name, solver in solvers().items():
        if not name.startswith("toy_"):
            found[f"solver {name}"] = [*solver.inputs, *(f"gives {key}" for key in solver.outputs)]
            found[f"needs solver {name}"] = [key for key, port in solver.inputs.items() if not port.optional]
    for subject, stack, kind in _stacks():
        graph = stack.graph(kind)
        found[f"values {subject}"] = list(graph.values)
        found[f"checks {subject}"] = [check.name for check in graph.checks]
        for name, procedure in stack.rulebook(kind).procedures.items():
            takes = procedure.takes.items()
            found[f"procedure {name} {subject}"] = list(procedure.takes)
            found[f"needs procedure {name} {subject}"] = [
                key for key, take in takes if not getattr(take, "default", "")
            ]
    found["annexes"] = [annex.annex for annex in open_library([]).annexes()]
    files = [path.relative_to(RULES).as_posix() for path in RULES.rglob("*.yaml") if "examples" not in path.parts]
    found["files"] = [*files, *(name for name in former_names() if present_path(RULES / name).is_file())]
    return {subject: sorted(map(str, own)) for subject, own in found.items()}


def declared_names() -> dict[str, list[str]]:
    """By rule set and kind of member, all that the shipped files declare, those of the annexes included."""
    found: dict[str, set[str]] = {}
    library = open_library([])
    for subject, stack, kind in _stacks():
        own = found.setdefault(subject, set())
        for annex in library.annexes():
            book = library.stack(stack.rule_set, annex).rulebook(kind)
            own |= {f"inputs {name}" for name in book.declared_inputs} | {f"types {name}" for name in book.types}
            own |= {f"procedures {name}" for name in book.procedures}
            for prefix, group in {"": book.top, **{f"{key}/": each for key, each in book.procedures.items()}}.items():
                own |= {f"{space} {prefix}{name}" for space, name in group.entries}
    return {subject: sorted(own) for subject, own in found.items()}


def _stacks() -> Iterator[tuple[str, Any, str]]:
    library = open_library([])
    for name, rule_set in library.rule_sets.items():
        for kind in library.kinds(rule_set):
            yield f"{name} {kind}".strip(), library.stack(rule_set, None), kind


def _python() -> Iterator[tuple[str, list[str]]]:
    yield "python", compliance.__all__
    for name in compliance.__all__:
        thing = getattr(compliance, name)
        if inspect.isclass(thing):
            own = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
            yield f"class {name}", [key for key in {*dir(thing), *own} if not key.startswith("_")]
            yield from _arguments(name, thing) if own else ()
            for key, method in vars(thing).items():
                yield from _arguments(f"{name}.{key}", method) if inspect.isfunction(method) and key[0] != "_" else ()
        elif inspect.isfunction(thing):
            yield from _arguments(name, thing)


def _arguments(name: str, function: Any) -> Iterator[tuple[str, list[str]]]:
    arguments = list(inspect.signature(function).parameters.values())
    placed = [
        each.name if each.kind is each.KEYWORD_ONLY else f"{at}: {each.name}" for at, each in enumerate(arguments)
    ]
    yield f"arguments {name}", placed
    yield f"needs arguments {name}", [each.name for each in arguments if each.default is each.empty]


def _commands(command: Any, name: str) -> Iterator[tuple[str, list[str]]]:
    yield f"command {name}", [flag for each in command.params for flag in each.opts]
    yield f"needs command {name}", [each.name for each in command.params if each.required]
    for key, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{name} {key}")


def _json() -> Iterator[tuple[str, list[str]]]:
    examples = ROOT / "examples"
    results = {
        "check": compliance.check(examples / "project" / "project.yaml"),
        "audit": compliance.check(examples / "talat-as-printed.yaml"),
        "overrides": compliance.check(ROOT / "tests" / "release" / "stored" / "design.yaml"),
        "capacity": compliance.capacity(examples / "column.yaml"),
        "size": compliance.size(examples / "column.yaml"),
        "compare": compliance.compare(examples / "column.yaml", annexes=["UK", "DE"]),
        "verify": compliance.verify(ROOT / "tests" / "verification" / "format-1.html"),
    }
    for name, result in results.items():
        yield f"json {name}", list(set(_keys(result.to_dict(), "")))


def _keys(data: Any, path: str) -> Iterator[str]:
    if isinstance(data, dict):
        for key, item in data.items():
            yield (inner := f"{path}/{'*' if path.endswith(('/values', '/set_aside')) else key}")
            yield from _keys(item, inner)
    elif isinstance(data, list):
        for item in data:
            yield from _keys(item, path)


def _write(path: Path, data: dict[str, list[str]]) -> None:
    lines = ",\n".join(f"{json.dumps(subject)}: {json.dumps(own)}" for subject, own in sorted(data.items()))
    path.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")


if __name__ == "__main__":
    _write(SURFACE, surface())
    if not NAMES.exists():
        _write(NAMES, declared_names())
