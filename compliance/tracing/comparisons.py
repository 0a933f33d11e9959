"""Ratios whose two sides are shown next to each other."""

from collections.abc import Collection, Iterable, Iterator

from compliance.results.result import Comparison
from compliance.rulebook.graph import Node, Term


def comparison(ratio: Node) -> Comparison:
    (other_heading, other), (own_heading, own) = _sides(ratio)
    return Comparison(ratio.title, (own_heading, other_heading), (own.name, other.name), ratio.name)


def unseen_overrides(ratios: Iterable[Node], overridden: Collection[str]) -> Iterator[str]:
    """An override that reaches only one side of a comparison is a cause of the difference."""
    for ratio in ratios if overridden else ():
        (other_heading, other), (own_heading, own) = _sides(ratio)
        for name in sorted((basis(own) - basis(other)).intersection(overridden)):
            yield f"The {other_heading.lower()} does not see the override of {name}; the {own_heading.lower()} does"


def _sides(ratio: Node) -> list[tuple[str, Node]]:
    term = ratio.alternatives[0].term
    nodes = [part.node for part in (term.parts if term else ()) if part.node]
    return list(zip(ratio.definition.compares if ratio.definition else (), nodes, strict=True))


def basis(node: Node) -> set[str]:
    """The names of all that a value may rest on, with its own."""
    return {node.name, *_names_beneath(node, set())}


def resting_on(name: str, nodes: Iterable[Node]) -> Iterator[Node]:
    """Those whose basis has this name. What has led nowhere is not searched again."""
    cleared: set[str] = set()
    for node in nodes:
        if name in _names_beneath(node, seen := set(cleared)):
            yield node
        else:
            cleared = seen


def _names_beneath(node: Node, seen: set[str]) -> Iterator[str]:
    terms: list[Term] = [*node.guards, *(term for each in node.alternatives for term in each.terms())]
    while terms:
        term = terms.pop()
        terms += term.parts
        if term.node and term.operator != "given" and term.node.name not in seen:
            seen.add(term.node.name)
            yield term.node.name
            terms += [inner for each in term.node.alternatives for inner in each.terms()]
