"""Says who made each national choice that a result rests on."""

from collections.abc import Iterable
from dataclasses import replace

from compliance.results.sources import ChoiceStatus, NationalChoice
from compliance.rulebook.graph import Node
from compliance.rulebook.reading.definitions import Branch


def national_choice(node: Node, branch: Branch, annex: str) -> NationalChoice | None:
    """For the branch that applied. What an annex replaces is its choice, whether or not the code marks it as one."""
    if (definition := node.definition) is None or branch.kind in ("unverified", "default"):
        return None
    by_annex = branch.set_by is not None and branch.set_by.layer == "annex" and definition.replaced
    if not (definition.national or by_annex):
        return None
    layer = branch.set_by or branch.confirmed_by
    status: ChoiceStatus = "set" if branch.set_by else "confirmed" if layer else "not known" if annex else "recommended"
    cited = branch.confirmed_by if branch.confirmed_by and branch.confirmed_by.clause else branch.citation
    return NationalChoice(
        definition.name,
        " ".join(definition.title.replace("{}", "").split()),
        status,
        layer.origin if layer else "",
        cited.code,
        cited.clause,
        (layer or cited).source,
        (layer or cited).unconfirmed,
        (node.name,),
    )


def merged_choices(notes: Iterable[object]) -> tuple[NationalChoice, ...]:
    """The uses of a procedure and the cases of a rule repeat a choice, which is given once."""
    alike: dict[tuple[str, ...], list[NationalChoice]] = {}
    for choice in notes:
        if isinstance(choice, NationalChoice):
            alike.setdefault((choice.name, choice.title, choice.status, choice.by, choice.code), []).append(choice)
    return tuple(map(_as_one, alike.values()))


def _as_one(choices: list[NationalChoice]) -> NationalChoice:
    def joined(key: str) -> str:
        return "; ".join(dict.fromkeys(text for choice in choices if (text := getattr(choice, key))))

    values = tuple(dict.fromkeys(name for choice in choices for name in choice.values))
    return replace(
        choices[0], clause=joined("clause"), source=joined("source"), unconfirmed=joined("unconfirmed"), values=values
    )
