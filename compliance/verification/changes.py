"""How two records differ: in their inputs, their rules and their results."""

import base64
import hashlib
import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any

from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.text_files import decode
from compliance.files.yaml_files import parse_yaml
from compliance.record.format import Figure, File, Record
from compliance.record.making import rule_hash, shipped_text
from compliance.record.origin import digest_of
from compliance.record.results import PRINTED, SHELL
from compliance.rulebook.reading.paths import before_the_move, former_names
from compliance.verification.outcome import MovedResult

TOLERANCE = 1e-6
_SHELL = 0.01
_MOST_KEYS = 10


def moved_results(stored: Record, fresh: Record) -> Iterator[MovedResult]:
    if stored.verdict != fresh.verdict:
        yield MovedResult("the design", "verdict", stored.verdict, fresh.verdict)
    for subject in stored.results | fresh.results:
        before, after = stored.results.get(subject, {}), fresh.results.get(subject, {})
        for name in before | after:
            old, new = before.get(name), after.get(name)
            if name.startswith(f"{SHELL} "):
                # A run that was not repeated says nothing, and another build of the solver differs a little.
                if isinstance(old, float) and isinstance(new, float) and abs(new - old) > _SHELL * max(abs(old), 1):
                    yield MovedResult(subject, name, old, new)
            elif not _same(old, new):
                yield MovedResult(subject, name, old, new)


def shells_not_repeated(stored: Record, fresh: Record) -> Iterator[str]:
    key = f"{SHELL} {PRINTED}"
    for subject, own in stored.results.items():
        before, after = own.get(key), fresh.results.get(subject, {}).get(key)
        if before and not after:
            yield f"The shell model of {subject} could not be run again"
        elif before != after:
            yield f"The solver's output for the shell model of {subject} is not the recorded one, to the last digit"


def _same(before: Figure, after: Figure) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=TOLERANCE, abs_tol=1e-9)
    return before == after


def changed_rules(stored: Record, fresh: Record) -> Iterator[str]:
    before = {former_names().get(name, name): digest for name, digest in stored.shipped_rules.items()}
    after = fresh.shipped_rules
    for name in sorted(before | after):
        if name not in after or name not in before:
            yield f"rules/{name} {'is no longer used' if name in before else 'is now used too'}"
        elif before[name] not in (after[name], rule_hash(before_the_move(name, shipped_text(name)))):
            yield f"rules/{name} has changed"


def damaged_files(record: Record) -> Iterator[str]:
    for file in record.files:
        if file.base64 is not None and hashlib.sha256(content_of(file)).hexdigest() != file.sha256:
            yield f"The embedded {file.name} does not match its hash"


def content_of(file: File) -> bytes:
    try:
        return base64.b64decode(file.base64 or "", validate=True)
    except ValueError:
        raise Refusal(f"its record is damaged at {file.name}") from None


def match_tables(record: Record, supplied: Sequence[Path]) -> tuple[dict[str, Path], list[str]]:
    """The file for each of the record's tables, by hash or else by name, and those that have changed."""
    tables = [file for file in record.files if file.role == "table"]
    found: dict[str, Path] = {}
    strangers, changed = [], []
    for path in supplied:
        try:
            if not path.is_file():
                raise InputError(Fault("the table is not a file that exists", Place(str(path))))
            digest, _ = digest_of(path)
        except OSError as error:
            raise InputError(Fault(f"the table cannot be read: {error.strerror}", Place(str(path)))) from None
        same = {file.name: path for file in tables if file.sha256 == digest}
        found |= same
        strangers += [] if same else [path]
    for path in strangers:
        left = [file for file in tables if file.name not in found]
        alike = [file for file in left if _base_name(file) == path.name] or [f for f in left if f.base64 is None]
        if len(alike) != 1:
            hint = f"it has {', '.join(file.name for file in tables)[:300] or 'none'}"
            raise InputError(Fault("this is none of the report's tables, by content or name", Place(str(path)), hint))
        found[alike[0].name] = path
        changed.append(f"{path.name} is not the table {alike[0].name} that the report was made from")
    return found, changed


def _base_name(file: File) -> str:
    return file.name.rpartition("/")[2]


def changed_inputs(stored: Record, given: Record) -> Iterator[str]:
    """The design is compared as data, so comments, layout and encoding do not count."""
    for count, key in enumerate(_changed_keys(_design(stored), _design(given), "")):
        if count == _MOST_KEYS:
            yield "The design differs in further keys"
            break
        yield f"The design differs at {key}"
    before, after = ([file for file in each.files if file.role != "design"] for each in (stored, given))
    known = {file.sha256 for file in before}
    new = [file for file in after if file.sha256 not in known]
    for file in new:
        yield f"{file.name} is not the file that the report was made from"
    accounted = {*(file.sha256 for file in after), *map(_base_name, new)}
    for file in before:
        if not {file.sha256, _base_name(file)} & accounted:
            yield f"{file.name} is not read by the design given"


def _design(record: Record) -> Any:
    if not isinstance(record.design, str):
        return record.design
    content = b"".join(content_of(file) for file in record.files if file.name == record.design)
    return parse_yaml(decode(content), record.design)


def _changed_keys(before: Any, after: Any, path: str) -> Iterator[str]:
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from _changed_keys(before.get(key), after.get(key), f"{path}.{key}" if path else key)
    elif isinstance(before, list) and isinstance(after, list):
        for number, (old, new) in enumerate(zip_longest(before, after), 1):
            label = old.get("name", number) if isinstance(old, dict) else number
            yield from _changed_keys(old, new, f"{path}[{label}]")
    elif before != after:
        old, new = ("nothing" if each is None else str(each)[:60] for each in (before, after))
        yield f"{path}: {old} in the report, {new} in the file"
