"""The notes that an evaluation gives rise to, once its checks and limits have run."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from compliance.engine.evaluation import GIVEN, OVERRIDDEN, Evaluation
from compliance.engine.rows import Mask, Rows, subset
from compliance.judging import notes
from compliance.judging.checks_and_limits import any_by_load
from compliance.results.sources import Unconfirmed
from compliance.rulebook.graph import LOAD, Alternative, Graph, Level, Node
from compliance.tracing.national_choices import national_choice


class Finding(NamedTuple):
    order: int  # among the notes of its kind
    note: notes.Note
    level: Level
    rows: Rows | Mask


def derivations(evaluation: Evaluation, annex: str) -> Iterator[Finding]:
    """What each value rests on, by how it was found."""
    for node, cell in evaluation.cells.items():
        for how, rows in cell.derivations:
            if isinstance(how, Alternative):
                yield from (Finding(node.rank, note, node.level, rows) for note in _of_case(node, how, annex))
            elif how in (GIVEN, OVERRIDDEN):
                yield Finding(node.rank, notes.Read(node.name), node.level, rows)
    for node, rows in evaluation.not_finite:
        yield Finding(node.depth, notes.NotFinite(node.name), node.level, rows)  # a cause is less deep than its effects


def _of_case(node: Node, case: Alternative, annex: str) -> Iterator[notes.Note]:
    branch, cited = case.branch, case.branch.citation
    if branch.kind == "unverified":
        yield notes.NoValue(node, branch)
    elif branch.assumption:
        yield notes.Assumed(branch.assumption, node.name)
    if node.definition and node.definition.doubted:
        yield notes.Doubted(node)
    if choice := national_choice(node, branch, annex):
        yield choice
    for each in (cited, branch.confirmed_by):
        if each and each.unconfirmed and node.definition:
            clause = each.clause or cited.clause
            yield Unconfirmed(node.definition.name, node.title, each.code, clause, each.unconfirmed)
    if cited.borrowing and (doubt := cited.common_doubt):
        terms = cited.borrowing.terms
        yield Unconfirmed("", str(terms.title), cited.borrowing.borrower, str(terms.clause), doubt)


def unverified_actions(graph: Graph, evaluation: Evaluation, verified: Mapping[str, Mask]) -> Iterator[Finding]:
    """An action must be read, and under a load where a check or a limit that verifies it applies."""
    for path, column in evaluation.batch.load_columns.items():
        given, node = graph.fields[path], graph.values[path]
        if given.type.kind == "number":
            acting = np.count_nonzero(np.abs(np.atleast_2d(column)) > 0, axis=0) > 0
            cell = evaluation.cells.get(node)
            read = any_by_load(evaluation, node.level, cell.known()) if cell else False
            note = notes.UnverifiedAction(given.key, graph.fields[given.key].title)
            yield Finding(node.rank, note, LOAD, acting & ~(verified.get(given.key, np.False_) & read))


def comparisons(ratios: list[Node], evaluation: Evaluation) -> Iterator[Finding]:
    for ratio in ratios:
        yield Finding(ratio.rank, notes.Compared(ratio), LOAD, evaluation.applicable(ratio, LOAD)[0])


def inputs_read(evaluation: Evaluation) -> Iterator[Finding]:
    for node, cell in evaluation.cells.items():
        for how, rows in cell.derivations:
            if how == GIVEN:
                yield Finding(node.rank, notes.Read(node.name), node.level, rows)


def subjects_not_checked(graph: Graph, evaluation: Evaluation) -> Iterator[Finding]:
    for order, (subject, term) in enumerate(graph.not_checked.items()):
        rows = subset(None, evaluation.term(term, term.level, None) != 0)
        yield Finding(order, notes.NotChecked(subject), term.level, rows)
