"""Rules that installed packages offer. Finding them is slow, so it is done only for a name that is not known."""

from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import Fault, InputError, RuleError, suggest

GROUP = "compliance.rules"
PREFIX = "package:"


def offered() -> dict[str, set[str]]:
    """The name of each entry point, with the Python packages that it names."""
    return access().packages(_entry_points)


def _entry_points() -> dict[str, set[str]]:
    from importlib.metadata import entry_points

    found: dict[str, set[str]] = {}
    for entry in entry_points(group=GROUP):
        found.setdefault(entry.name, set()).add(entry.value)
    return dict(sorted(found.items()))


def folder_of(name: str) -> Path:
    """The package is located, but not imported."""
    return access().package_folder(name, _installed_folder)


def _installed_folder(name: str) -> Path:
    from importlib.util import find_spec

    known = offered()
    if name not in known:
        raise InputError(Fault(f"no installed package offers the rules {name[:60]}", hint=suggest(name, known)))
    module, *others = sorted(known[name])
    if others:
        raise RuleError(f"both {module} and {others[0]} offer the rules {name}; uninstall one")
    try:
        spec = find_spec(module)
    except (ImportError, ValueError):
        spec = None
    if not (spec and spec.submodule_search_locations):
        hint = "it must name the Python package whose folder holds the rule files"
        raise RuleError(Fault(f"the entry point {name} = {module} leads to no folder", hint=hint))
    return Path(next(iter(spec.submodule_search_locations)))
