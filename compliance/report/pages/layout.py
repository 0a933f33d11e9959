"""Gathers steps into the rows of a report's tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from compliance.report.typesetting.conditions import is_zero
from compliance.results.sources import Unconfirmed
from compliance.results.steps import Part, Step
from compliance.tracing.wording import reference


@dataclass(frozen=True)
class Inputs:
    groups: dict[str, list[Step]]  # the member's own, under the title of the key that holds them
    columns: list[Step]  # one for each key that is not zero under some load
    loads: dict[tuple[str, str], dict[str, Step]]  # by load and station, then by key
    zeros: list[list[Step]]  # for each key that is zero under every load, its steps
    empty: list[Step]  # with no word or no items: nothing to show, but a formula may link to one


def arrange_inputs(inputs: Sequence[Step]) -> Inputs:
    empty = [step for step in inputs if step.value in ("", ())]
    by_key: dict[str, list[Step]] = {}
    by_name: dict[str, list[Step]] = {}
    for step in inputs:
        if step.value not in ("", ()):
            if step.load is None:
                by_key.setdefault(step.name.rpartition(".")[0] or step.name, []).append(step)
            else:
                by_name.setdefault(step.name, []).append(step)
    groups: dict[str, list[Step]] = {}
    for key, steps in by_key.items():
        titled = (step.within for step in steps if step.within)
        spoken = key.replace("_", " ").replace(".", ": ").capitalize()
        groups.setdefault(steps[0].title if key == steps[0].name else next(titled, spoken), []).extend(steps)
    zeros = [steps for steps in by_name.values() if all(map(is_zero, steps))]
    stated = [steps for steps in by_name.values() if steps not in zeros]
    loads: dict[tuple[str, str], dict[str, Step]] = {}
    for steps in stated:
        for step in steps:
            loads.setdefault((step.load or "", step.position), {})[step.name] = step
    return Inputs(groups, [steps[0] for steps in stated], loads, zeros, empty)


def rows_of(part: Part) -> list[list[Step]]:
    """A step a row, but the values that one run of a solver gave share the row of the first."""
    rows: dict[object, list[Step]] = {}
    for step in part.steps:
        place = "" if step.position.startswith(f"{step.symbol} = ") else step.position
        own = (step.call, step.clause, step.condition, place, step.informs) if step.call else step
        remarks = (step.note, step.unconfirmed, step.source, step.origin, step.equation)
        row = rows.setdefault((own, remarks), [])
        if row and set(step.operands.values()) != set(row[0].operands.values()):
            row = rows.setdefault(step, [])
        row.append(step)
    return list(rows.values())


def shared_arguments(step: Step, first: Step) -> set[str]:
    """At a further station, the inputs of a solver that are those of its first run."""
    values, earlier = ({each.name: each.value for each in run.arguments} for run in (step, first))
    if (
        step is first
        or not step.position
        or (step.name, step.load, values.keys()) != (first.name, first.load, earlier.keys())
    ):
        return set()
    return {name for name, value in values.items() if earlier[name] == value}


def by_doubt(rules: Iterable[Unconfirmed]) -> dict[str, dict[str, list[Unconfirmed]]]:
    """Each doubt once, with its rules under their clauses."""
    doubts: dict[str, dict[str, list[Unconfirmed]]] = {}
    for rule in rules:
        doubts.setdefault(rule.doubt, {}).setdefault(reference(rule.code, rule.clause), []).append(rule)
    return doubts


def first_uses(steps: Iterable[Step], field: str) -> dict[str, Step]:
    """For each text of this field, the first step that has it: there alone it is printed in full."""
    return {text: step for step in reversed(list(steps)) if (text := getattr(step, field))}
