"""Reads an evaluation back as named values, and as the steps of a calculation."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from compliance.engine.batch import Indices
from compliance.engine.evaluation import GIVEN, OVERRIDDEN, Evaluation
from compliance.engine.rows import NO_ROWS, first_of_each, largest_of_each, pick, subset
from compliance.language.dimensions import REDUCTIONS, Type
from compliance.language.formula import Operation, names_in
from compliance.language.units import parse_unit, result_unit
from compliance.language.words import word_of
from compliance.results.result import Value
from compliance.results.steps import Argument, Calculation, Drawing, Plain, Step, StepKind
from compliance.rulebook.graph import LOAD, MEMBER, Alternative, Call, Graph, Level, Node, Term
from compliance.rulebook.reading.definitions import Branch, Citation
from compliance.solvers.registry import Floats
from compliance.tracing.ordering import in_reading_order
from compliance.tracing.wording import Wording, reference


def _shown(number: float, kind: Type, unit: str) -> float | str | bool | None:
    if math.isnan(number):
        return None
    if kind.kind == "number":
        return number / parse_unit(unit).size + 0.0
    return bool(number) if kind.kind == "flag" else word_of(number)


def _plain(values: Floats | float, kind: Type, unit: str) -> Plain:
    if isinstance(values, float):
        return _shown(float(values), kind, unit)
    items = [_shown(item, kind, unit) for item in values.tolist()]
    while items and items[-1] is None:
        items.pop()
    return tuple(items)


def plain(node: Node, values: Floats | float) -> Plain:
    return _plain(values, node.type, node.unit)


def _at(values: Floats, row: int) -> Floats | float:
    found = values[..., row if values.shape[-1] > 1 else 0]
    return found if found.ndim else float(found)


def reason_unverified(node: Node, branch: Branch) -> str:
    cited = branch.citation
    if cited.origin == "default":
        return branch.unverified
    reason = branch.unverified or f"{node.title}: the rules give no value for this member"
    return f"{reason} ({node.name}, {reference(cited.code, cited.clause)})"


def _citation(node: Node, how: Alternative | str) -> Citation:
    if isinstance(how, Alternative):
        return (
            replace(how.branch.citation, origin="default")
            if how.branch.assumption and node.input
            else how.branch.citation
        )
    own = (
        node.definition.citation
        if node.definition
        else Citation("", clause=str(node.input and node.input.declared.clause))
    )
    if how == GIVEN:
        return Citation("input", clause="" if node.definition else own.clause)
    return Citation("override", own.code, own.clause) if how == OVERRIDDEN else own


def _inform(graph: Graph, evaluation: Evaluation, load: int | None = None) -> list[Node]:
    """Work out the values that only inform, under one load or under all."""
    informing = [node for node in graph.values.values() if node.definition and node.definition.informs]
    for node in informing:
        level = max([node.level, *(guard.level for guard in node.guards)], key=_depth)
        rows = evaluation.applicable(node, level)[0]
        if load is not None and level is not MEMBER and rows is not NO_ROWS:
            under = evaluation.ancestors(level, LOAD) == load
            rows = subset(rows, under if rows is None else under[rows])
        if rows is not NO_ROWS:
            evaluation.term(Term(Operation("", ()), "name", node.type, node.level, node=node), level, rows)
    return informing


def _depth(level: Level) -> int:
    return 1 + _depth(level.parent) if level.parent else 0


def values_by_member(graph: Graph, evaluation: Evaluation, rows: Mapping[Node, Indices]) -> list[dict[str, Value]]:
    """For a batch of one load a member. A value along the member is taken where the worst check that needs it is."""
    _inform(graph, evaluation)
    interest: dict[Level, Floats] = {}
    for check, chosen in rows.items():
        if check.level is not LOAD and check in evaluation.cells:
            level, chosen = check.level, chosen[chosen >= 0]
            worth = np.nan_to_num(pick(evaluation.cells[check].values, chosen), nan=1.0, posinf=1e300) + 1
            while level.maker and level.parent:
                np.maximum.at(interest.setdefault(level, np.zeros(evaluation.size(level))), chosen, worth)
                chosen = evaluation.ancestors(level, level.parent)[chosen]
                level = level.parent
    _add_extremes(interest, evaluation)
    found: list[dict[str, Value]] = [{} for _ in range(evaluation.batch.member_count)]
    for node in graph.values.values():
        if (cell := evaluation.cells.get(node)) is None:
            continue
        owners = evaluation.ancestors(node.level, MEMBER)
        shown = np.zeros(cell.size, bool)
        shown[largest_of_each(np.where(cell.known(), interest.get(node.level, 0.0), -1.0), owners)] = True
        for how, derived_rows in cell.derivations:
            cited = _citation(node, how)
            own = np.flatnonzero(shown) if derived_rows is None else derived_rows[shown[derived_rows]]
            numbers = cell.values[..., own if cell.values.shape[-1] > 1 else 0 * own]
            distinct, places = numbers.T, np.arange(len(own))
            if numbers.ndim == 1 and len(own) > 1:  # most values are the same in many members, which share them
                distinct, places = np.unique(numbers, return_inverse=True)
            origin = "input" if _passes_input_on(how) else cited.origin
            values = [Value(plain(node, each), node.unit, cited.clause, origin) for each in distinct]
            for member, place in zip(owners[own].tolist(), places.tolist(), strict=True):
                if values[place].value not in ("", ()):
                    found[member][node.name] = values[place]
    return found


def _passes_input_on(how: Alternative | str) -> bool:
    """A case of the form `{when: given(x), formula: x}`."""
    if not (isinstance(how, Alternative) and how.condition and how.term):
        return False
    return (how.condition.operator, how.term.operator) == ("given", "name") and how.condition.node is how.term.node


def _add_extremes(interest: dict[Level, Floats], evaluation: Evaluation) -> None:
    """Where no check stands on a level, its first reduction chooses the row. A check's interest is 1 or more."""
    extremes = evaluation.extremes or []
    for level in sorted({level for level, _ in extremes}, key=_depth):
        worth = np.zeros(evaluation.size(level))
        for order, (own, rows) in enumerate(extremes):
            if own is level:
                worth[rows] = np.maximum(worth[rows], 0.25 / (1 + order))
        if level.parent in interest:
            shown = largest_of_each(interest[level.parent], evaluation.ancestors(level.parent, MEMBER))
            worth += 0.5 * np.isin(evaluation.ancestors(level, level.parent), shown, kind="table")
        interest[level] = np.maximum(interest.get(level, 0.0), worth)


def calculation(
    graph: Graph,
    evaluation: Evaluation,
    check_rows: Mapping[Node, int],
    loads: Sequence[str | None],
    governing: int,
    reasons: Mapping[str, str],
) -> Calculation:
    """For a batch of one member."""
    tracer = _Tracer(graph, evaluation, loads, reasons)
    for check, row in check_rows.items():
        if row >= 0:
            tracer.step(check, row, "check")
    for limit in graph.limits:
        if (cell := evaluation.cells.get(limit)) is not None:
            failing = np.flatnonzero(cell.known() & (cell.values != 1))
            for row in failing[:1].tolist() or tracer.rows_under(limit, governing)[:1]:
                tracer.step(limit, row, "limit")
    tracer.informing = True
    needed = {node for node, _ in tracer.steps}
    for node in _inform(graph, evaluation, governing):
        if node not in needed:
            for row in tracer.rows_under(node, governing)[:1]:
                tracer.step(node, row)
    drawings = [drawing for node in graph.drawings if (drawing := tracer.drawing(node, governing))]
    tracer.add_stated_inputs(graph)
    ranked = sorted(tracer.steps.items(), key=lambda item: (item[0][0].rank, item[0][1]))
    inputs = dict.fromkeys(step for _, step in ranked if step.kind in ("input", "default") and not step.operands)
    headings = {step: node.heading for (node, _), step in ranked if step not in inputs}
    return Calculation(tuple(inputs), in_reading_order(headings, loads[governing]), tuple(drawings))


class _Tracer:
    def __init__(
        self, graph: Graph, evaluation: Evaluation, loads: Sequence[str | None], reasons: Mapping[str, str]
    ) -> None:
        self.graph, self.evaluation, self.loads, self.reasons = graph, evaluation, loads, reasons
        self.steps: dict[tuple[Node, int], Step] = {}
        self.calls: dict[tuple[Call, int], str] = {}
        self.informing = False

    def rows_under(self, node: Node, load: int) -> list[int]:
        """The rows of a node that are known under a load."""
        if (cell := self.evaluation.cells.get(node)) is None:
            return []
        own = True if node.level is MEMBER else self.evaluation.ancestors(node.level, LOAD) == load
        return [int(row) for row in np.flatnonzero(cell.known() & own)]

    def add_stated_inputs(self, graph: Graph) -> None:
        """The report lists all that the design states, needed or not."""
        for path, given in graph.fields.items():
            node = graph.values[path]
            column = np.atleast_2d(self.evaluation.column(node))
            if node.level is given.level and not (given.structural and not given.declared.choices):
                for row in np.flatnonzero(~np.isnan(column).all(axis=0) & (column.any() or not given.structural)):
                    self.evaluation.value(node, np.array([row]))
                    self.step(node, int(row))

    def step(self, node: Node, row: int, kind: StepKind | None = None) -> Step:
        if (node, row) not in self.steps:
            cell = self.evaluation.cells.get(node)
            how = next((how for how, rows in cell.derivations if rows is None or row in rows), "") if cell else ""
            if node.input and node.input.whole and how != GIVEN:  # a part that only repeats the uniform value
                return self.step(self.graph.values[node.input.whole], row)
            cited = _citation(node, how)
            step = Step(
                re.sub(r"\W", "-", f"{kind or 'value'}-{node.name}-{row}"),
                node.name,
                node.symbol,
                node.title,
                "input" if how == GIVEN else "override" if how == OVERRIDDEN else "unverified",
                plain(node, _at(cell.values, row)) if cell and how else None,
                node.unit,
                cited.code,
                cited.clause,
                cited.equation,
                cited.origin,
                note=self.reasons[node.name] if how == OVERRIDDEN else cited.note,
                unconfirmed=cited.unconfirmed or cited.common_doubt,
                source=cited.source,
                load=None if node.level is MEMBER else self.loads[self.evaluation.ancestors(node.level, LOAD)[row]],
                position=self._position(node.level, row),
                informs=self.informing and node.definition is not None,
                rank=node.rank,
                within=node.input.within if node.input and not node.definition else "",
            )
            if how not in (GIVEN, OVERRIDDEN):
                step = self._derived(step, node, row, how)
            self.steps[node, row] = replace(step, kind=kind or step.kind)
        return self.steps[node, row]

    def _derived(self, step: Step, node: Node, row: int, how: Alternative | str) -> Step:
        level = node.level
        if node.makes_level and level.parent:
            row = int(self.evaluation.ancestors(level, level.parent)[row])
            level = level.parent
        if not isinstance(how, Alternative):
            tests = [*node.guards, *(each.condition for each in node.alternatives if each.condition)]
            operands = {name: each for name, each in self._operands(tests, level, row).items() if each.value is None}
            return replace(step, operands=operands, note="A value that decides this one is missing")
        branch, before = how.branch, node.alternatives[: node.alternatives.index(how)]
        tried = (
            [] if how.condition else [each.condition for each in before if each.condition and not each.branch.in_table]
        )
        # A table's keys keep their steps, which say why the row applies.
        operands = self._operands([*tried, *how.terms()], level, row, literals=branch.in_table)
        wording = Wording(operands, self._is_literal)

        def holds(term: Term) -> bool | None:
            found = float(self.evaluation.term(term, level, np.array([row])).flat[0])
            return None if math.isnan(found) else bool(found)

        tests = [how.condition] if how.condition else tried
        step = replace(
            step,
            kind="formula" if branch.kind == "ratio" else branch.kind,
            formula=wording.formula(how.term) if how.term else None,
            condition=wording.condition(how.condition) if how.condition else None,
            passed_over=tuple(filter(None, map(wording.condition, tried))),
            deciding=tuple(dict.fromkeys(fact for test in tests for fact in wording.deciding(test, holds))),
            findings=wording.deciding(how.term, holds) if how.term and isinstance(step.value, bool) else None,
            operands=operands,
            note=reason_unverified(node, branch) if branch.kind == "unverified" else branch.assumption or step.note,
        )
        if how.call is None:
            return step
        own_row = int(self.evaluation.ancestors(level, how.call.level)[row])
        call = self.calls.setdefault((how.call, own_row), f"call-{len(self.calls)}")
        arguments = tuple(
            replace(each, formula=wording.formula(how.call.arguments[each.name]))
            for each in self._arguments(how.call, own_row)
        )
        return replace(step, method=how.call.solver.method, call=call, arguments=arguments)

    def _is_literal(self, node: Node) -> bool:
        return bool(node.definition and node.definition.literal_take) and not (node.input or node.name in self.reasons)

    def _given(self, asked: Node, level: Level, row: int) -> Step | None:
        """The step of the number or the word that the design states for an input."""
        evaluation = self.evaluation
        for node in (self.graph.values[asked.name.removesuffix(".choice")], asked):
            if node.input and node.level is node.input.level and level.within(node.level):
                own_row = int(evaluation.ancestors(level, node.level)[row])
                if plain(node, _at(evaluation.column(node), own_row)) not in (None, "", ()):
                    evaluation.value(node, np.array([own_row]))
                    return self.step(node, own_row)
        return None

    def _arguments(self, call: Call, row: int, in_base_units: bool = False) -> tuple[Argument, ...]:
        arguments = []
        for name, term in call.arguments.items():
            port = call.solver.inputs[name]
            unit = "" if in_base_units else result_unit(port.unit)
            value = _plain(_at(self.evaluation.argument(term, port, call.level, np.array([row])), 0), term.type, unit)
            if value not in (None, ()):
                arguments.append(Argument(name, port.title, term.expression, value, unit))
        return tuple(arguments)

    def _operands(self, terms: Iterable[Term], level: Level, row: int, literals: bool = False) -> dict[str, Step]:
        operands: dict[str, Step] = {}
        for term in terms:
            if term.node and term.operator == "given":
                if step := self._given(term.node, level, row):
                    operands[names_in(term.expression)[0]] = step
            elif term.node:
                own_row = (
                    int(self.evaluation.ancestors(level, term.node.level)[row]) if level.within(term.node.level) else -1
                )
                cell = self.evaluation.cells.get(term.node)
                if cell and own_row >= 0 and cell.known()[own_row] and (literals or not self._is_literal(term.node)):
                    operands[names_in(term.expression)[0]] = self.step(term.node, own_row)
            elif term.operator in REDUCTIONS and not any(part.type.listed for part in term.parts):
                own_row = int(self.evaluation.ancestors(level, term.level)[row])
                operands |= self._operands(term.parts, *self._governing_row(term, own_row), literals)
            else:
                operands |= self._operands(term.parts, level, row, literals)
        return operands

    def _governing_row(self, term: Term, row: int) -> tuple[Level, int]:
        below = self.evaluation.reduced_level(term)
        rows = np.flatnonzero(self.evaluation.ancestors(below, term.level) == row)
        values = self.evaluation.term(term.parts[-1], below, rows) * (-1 if term.operator == "smallest" else 1)
        return below, int(rows[np.argmax(values)])

    def _position(self, level: Level, row: int) -> str:
        """Left empty where a load has only one such row."""
        if level.maker is None or level.parent is None:
            return ""
        owners = self.evaluation.ancestors(level, level.parent)
        if len(first_of_each(owners)) == len(owners):
            return self._position(level.parent, int(owners[row]))
        value = plain(level.maker, _at(self.evaluation.items[level], row))
        text = f"{value:.5g}" if isinstance(value, float) else value
        return f"{level.maker.symbol} = {text} {level.maker.unit}".strip()

    def drawing(self, node: Node, load: int) -> Drawing | None:
        call, evaluation = node.alternatives[0].call, self.evaluation
        rows = evaluation.applicable(node, node.level)[0]
        own = [0] if node.level is MEMBER else np.flatnonzero(evaluation.ancestors(node.level, LOAD) == load).tolist()
        row = next((row for row in own if rows is None or row in rows), None)
        if call is None or row is None:
            return None
        given = {
            each.name: each.value
            for each in self._arguments(call, evaluation.ancestors(node.level, call.level)[row], True)
        }
        ports = call.solver.inputs
        usable = {
            name: value
            for name, value in given.items()
            if not ports[name].choices or ports[name].listed or value in ports[name].choices
        }
        if any(name not in usable and not port.optional for name, port in ports.items()):
            return None
        figure = call.solver.run(**{name: usable.get(name) for name in ports})
        return Drawing(node.title, figure, None if node.level is MEMBER else self.loads[load]) if figure else None
