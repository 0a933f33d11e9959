"""Checks at load that an interaction curve names only what its rule set has."""

from collections.abc import Collection, Iterable

from compliance.files.errors import refuse, suggest
from compliance.files.yaml_files import place_of
from compliance.rulebook.graph import LOAD, MEMBER, Graph
from compliance.rulebook.reading.schema import InteractionCurve


def link_interaction_curve(graph: Graph, name: str, curve: InteractionCurve) -> None:
    def require(names: Iterable[str], known: Collection[str], what: str) -> None:
        for each in names:
            if each not in known:
                raise refuse(name, f"names {each}, which is not {what}", place_of(each), suggest(each, known))

    if not (curve.title and curve.across and curve.up):
        raise refuse(name, "needs a title, `across` and `up`", place_of(name))
    actions = {field.key for field in graph.fields.values() if field.is_action}
    numbers = {
        key
        for key, node in graph.values.items()
        if node.level in (MEMBER, LOAD) and node.type.kind == "number" and not node.type.listed
    }
    require(curve.up.scales, actions, "an action of a load")
    require(curve.across.scales, actions - set(curve.up.scales), "an action of a load that only this axis scales")
    for axis in (curve.across, curve.up):
        require(axis.values, numbers, "one number for each load")
        if len({graph.values[each].unit for each in axis.values}) > 1:
            raise refuse(name, "has values of different units on one axis", place_of(axis.values[0]))
    for checks in curve.beside.values():
        require(checks, [check.name for check in graph.checks], "a check")
    graph.interaction_curves.append(curve)
