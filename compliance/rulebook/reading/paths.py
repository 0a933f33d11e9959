"""Which file a rule file means by a path. A shipped file that has moved is still found where it was."""

import json
import posixpath
import re
from functools import cache
from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import refuse
from compliance.files.yaml_files import place_of
from compliance.resources import RULES

_PATH = re.compile(r"[\w./-]+\.(?:yaml|csv)\b")


def beside(reference: str) -> Path:
    """The file that a rule file names, relative to itself."""
    try:
        path = access().locate(Path(place_of(reference).file).parent, reference, follow=True)
        return path if path.exists() else present_path(path)
    except (OSError, RuntimeError, ValueError):
        raise refuse(reference[:60], "is not a path that can be opened", place_of(reference)) from None


@cache
def former_names() -> dict[str, str]:
    """The path within `rules/` that each moved file had, and the one that it has."""
    moved: dict[str, str] = json.loads(Path(__file__).with_name("moved-files.json").read_text(encoding="utf-8"))
    return moved


def present_path(path: Path) -> Path:
    name = path.relative_to(RULES).as_posix() if path.is_relative_to(RULES) else ""
    return RULES / former_names()[name] if name in former_names() else path


def before_the_move(name: str, text: str) -> str:
    """A shipped file's text, with the paths in it spelt as they were before any file moved."""
    former = {now: then for then, now in former_names().items()}

    def respelt(path: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path[0]))
        if not (RULES / target).is_file():
            return path[0]
        return posixpath.relpath(f"/{former.get(target, target)}", posixpath.dirname(f"/{former.get(name, name)}"))

    return _PATH.sub(respelt, text)
