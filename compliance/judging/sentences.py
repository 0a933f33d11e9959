"""Puts notes into words. Nothing reads these sentences back."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from compliance.judging.notes import (
    Assumed,
    Gap,
    LimitNotMet,
    NotFinite,
    NoValue,
    PassesByDefault,
    UnverifiedAction,
    Warned,
)
from compliance.judging.subject import Subject
from compliance.tracing.trace import reason_unverified
from compliance.tracing.wording import reference

NO_CHECK = "No check applies to this member and its loads"


def gap(note: Gap) -> str:
    match note:
        case NoValue(node, branch):
            return reason_unverified(node, branch)
        case LimitNotMet(limit, tested):
            cited = limit.definition and reference(limit.definition.citation.code, limit.definition.citation.clause)
            opening = "Limit not met" if tested else "A limit could not be tested"
            return f"{opening}: {limit.title} ({limit.name}, {cited})"
        case UnverifiedAction(key, title):
            return f"{key} is given, but no rule verifies this action ({_within_a_sentence(title)})"
    raise TypeError(note)


def open_checks(names: Sequence[str], causes: Iterable[NotFinite]) -> Iterator[str]:
    yield from (f"{cause.name} has no finite value" for cause in causes)
    yield f"These checks could not be completed: {', '.join(names)}"


def assumptions(notes: Iterable[Assumed]) -> list[str]:
    """The uses of a procedure repeat an assumption, which is given once with all their names."""
    names: dict[str, dict[str, None]] = {}
    for note in notes:
        names.setdefault(note.assumption, {})[note.name] = None
    return [f"{text} ({', '.join(own)})" for text, own in names.items()]


def unused(subject: Subject, read: Collection[str]) -> Iterator[str]:
    for path in subject.typed:
        if path not in read:
            yield f"{path.removesuffix('.choice')} is given, but no check needed it"
    for name in subject.reasons:
        if name not in read:
            yield f"The override of {name} had no effect: no check needed it"


def warned(note: Warned, load: str | None) -> str:
    text = f"{'Does not hold' if note.tested else 'Could not be tested'}: {note.limit.title} ({note.limit.name})"
    return f"{text}, first under load {load}" if load else text


def passes_by_default(note: PassesByDefault) -> str:
    return (
        f"The utilisation of {note.utilisation:.3f} rests on a default. If {_within_a_sentence(note.flag.title)}, "
        f"it is {max(note.otherwise, 1.001):.3f} and the member fails. "
        f"{note.flag.definition and note.flag.definition.doubted}"
    )


def _within_a_sentence(title: str) -> str:
    return title[:1].lower() + title[1:]
