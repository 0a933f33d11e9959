"""The wording of national choices."""

from collections import Counter
from collections.abc import Sequence

from compliance.report.typesetting.numbers import quantity
from compliance.results.result import MemberResult
from compliance.results.sources import NationalChoice

_STATUSES = {
    "set": "set by {}",
    "confirmed": "confirmed as recommended by {}",
    "not known": "not known and taken as recommended",
    "recommended": "recommended",
}


def standing(choice: NationalChoice) -> str:
    doubted = choice.status == "confirmed" and choice.unconfirmed
    return ("thought to be kept as recommended by {}" if doubted else _STATUSES[choice.status]).format(choice.by)


def tally(choices: Sequence[NationalChoice]) -> str:
    """Empty where no annex or office rules have a say."""
    if all(choice.status == "recommended" for choice in choices):
        return ""
    counts = Counter(map(standing, sorted(choices, key=lambda choice: list(_STATUSES).index(choice.status))))
    return f"National choices used: {', '.join(f'{count} {words}' for words, count in counts.items())}"


def chosen_value(choice: NationalChoice, member: MemberResult) -> str:
    """Under the governing load, and only where that took the value from the same layer."""
    own = [member.values[name] for name in choice.values if name in member.values]
    setters = {each.by for each in member.national_choices if each.status == "set" and each.name == choice.name}
    own = [each for each in own if (each.origin == choice.by if choice.status == "set" else each.origin not in setters)]
    return "; ".join(dict.fromkeys(quantity(value.value, value.unit) for value in own))
