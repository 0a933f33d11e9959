"""Which files a folder of rules stands for. Every other file in it is named, or refused if it may be meant as rules."""

import os
import re
from collections.abc import Collection
from pathlib import Path

from compliance.files.errors import Fault, InputError, Place
from compliance.files.text_files import legible
from compliance.rulebook.reading import installed

SUFFIXES = (".yaml", ".yml")
_OF_THE_SYSTEM = re.compile(r"\._|\.#|~\$|(\.ds_store|thumbs\.db|desktop\.ini|__pycache__|\.git\w*)$", re.IGNORECASE)
# An editor added the ending, and Windows hides it. A backup's ending says that it is not meant.
_MISNAMED = re.compile(r".*\.ya?ml(\.(txt|rtf|docx?)|\s+)$", re.IGNORECASE)
_SHOWN = 10


def rule_files(path: Path) -> list[Path]:
    """A folder stands for its `ruleset.yaml`, or else for all its YAML files. `package:NAME` is an installed folder."""
    if str(path).startswith(installed.PREFIX):
        path = installed.folder_of(str(path).removeprefix(installed.PREFIX))
    if not os.path.isdir(path):  # noqa: PTH112  (Path.is_dir raises on a name that is too long)
        return [path]
    entries = _entries(path)
    if misnamed := [each for each in entries if _MISNAMED.match(each.name)]:
        hint = "end its name in .yaml, or move it out of the folder"
        raise InputError(
            Fault("this looks like a rule file, but is not named as one", Place(str(each)), hint) for each in misnamed
        )
    files = [each for each in entries if each.suffix.lower() in SUFFIXES]
    if not files:
        raise InputError(Fault("the folder holds no rule files", Place(str(path)), "their names end in .yaml"))
    return [each for each in files if each.name.lower() == "ruleset.yaml"] or files


def others_in(path: Path, read: Collection[str]) -> list[str]:
    """A notice of what a folder holds beside the files that were `read`, which are real paths."""
    if not os.path.isdir(path):  # noqa: PTH112
        return []
    used = {*read, *(str(folder) for file in read for folder in Path(file).parents)}
    entries = _entries(path)
    others = [each.name + "/" * each.is_dir() for each in entries if os.path.realpath(each) not in used]
    if not others:
        return []
    has_rule_set = any(each.name.lower() == "ruleset.yaml" for each in entries)
    reason = "its ruleset.yaml does not include them" if has_rule_set else "only the YAML files directly in it are read"
    more = f" and {len(others) - _SHOWN} more" if len(others) > _SHOWN else ""
    return [legible(f"In the rules folder {path.resolve().name}: {', '.join(others[:_SHOWN])}{more}, since {reason}")]


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(each for each in folder.iterdir() if not _OF_THE_SYSTEM.match(each.name))
    except OSError as error:
        raise InputError(Fault(f"the folder cannot be read: {error.strerror}", Place(str(folder)))) from None
