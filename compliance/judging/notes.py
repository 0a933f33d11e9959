"""What a result says of a value, by the way in which it was found."""

from collections.abc import Iterator, Sequence

from compliance.engine.evaluation import GIVEN, OVERRIDDEN
from compliance.results.result import NationalChoice, Unconfirmed
from compliance.rulebook.graph import Alternative, Node
from compliance.tracing.national_choices import national_choice
from compliance.tracing.trace import reason_unverified

Note = str | Unconfirmed | NationalChoice


def remarks(node: Node, way: Alternative | str, annex: str) -> Iterator[tuple[str, Note]]:
    if way in (GIVEN, OVERRIDDEN):
        yield "read", node.name
    if isinstance(way, Alternative):
        branch, cited = way.branch, way.branch.citation
        if branch.kind == "unverified":
            yield "unverified", reason_unverified(node, branch)
        elif branch.assumption:
            yield "assumption", f"{branch.assumption} ({node.name})"
        if node.definition and node.definition.doubted:
            yield "doubted", node.name
        if choice := national_choice(node, branch, annex):
            yield "choice", choice
        for each in (cited, branch.confirmed_by):
            if each and each.unconfirmed and node.definition:
                clause = each.clause or cited.clause
                yield "unconfirmed", Unconfirmed(node.definition.name, node.title, each.code, clause, each.unconfirmed)
        if cited.loan and (doubt := cited.common_doubt):
            terms = cited.loan.terms
            yield "unconfirmed", Unconfirmed("", str(terms.title), cited.loan.borrower, str(terms.clause), doubt)


def merged_assumptions(assumptions: Sequence[object]) -> list[str]:
    """Each is "text (name)". The uses of a procedure repeat a text, which is given once with all their names."""
    names: dict[str, dict[str, None]] = {}
    for each in assumptions:
        text, _, name = str(each).removesuffix(")").rpartition(" (")
        names.setdefault(text, {})[name] = None
    return [f"{text} ({', '.join(own)})" for text, own in names.items()]
