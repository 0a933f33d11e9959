"""Evaluates a graph over a batch: lazily, each value once, at its own level, and only on the rows that need it."""

import numpy as np

from compliance.engine.arithmetic import OPERATORS, REDUCERS, has_gaps
from compliance.engine.batch import Batch, Indices
from compliance.engine.rows import (
    NO_ROWS,
    NOTHING,
    Cell,
    Lift,
    Mask,
    Rows,
    first_of_each,
    largest_of_each,
    padded,
    pick,
    split,
    subset,
)
from compliance.language.words import code_of
from compliance.rulebook.graph import LOAD, MEMBER, Alternative, Call, Level, Node, Term
from compliance.solvers.registry import Floats, Port

GIVEN, OVERRIDDEN, UNDECIDED = "given", "overridden", "undecided"
_EMPTY = np.empty(0)


class Evaluation:
    """A level's rows must all be known before any is used, so a second evaluation lists them for every load.
    What it meets on the way is not recorded here until a row really needs it.
    """

    def __init__(self, batch: Batch, listing: bool = False) -> None:
        self.batch = batch
        self._lister: Evaluation | None = None if listing else Evaluation(batch, listing=True)
        self.items: dict[Level, Floats] = self._lister.items if self._lister else {}  # what each level's maker listed
        self._lists: dict[Node, Cell] = {}
        self.cells: dict[Node, Cell] = {}
        self.extremes: list[tuple[Level, Indices]] | None = None  # on request, the rows that reductions chose
        self.not_finite: list[tuple[Node, Rows]] = []
        self._asked: dict[Call, Cell] = {}
        self._solved: dict[Call, dict[str, Cell]] = self._lister._solved if self._lister else {}
        self._ancestors: dict[tuple[Level, Level], Indices] = (
            self._lister._ancestors if self._lister else {(LOAD, MEMBER): batch.member_of_load}
        )
        self._lifts: dict[tuple[Level, Level, int], tuple[Rows, Lift]] = {}  # the rows are kept, to hold their id

    def size(self, level: Level) -> int:
        return self.batch.member_count if level.parent is None else len(self.ancestors(level, level.parent))

    def ancestors(self, level: Level, above: Level) -> Indices:
        """For each row of `level`, the row of `above` that it belongs to."""
        if (level, above) not in self._ancestors:
            if level is above or level.parent is None:
                self._ancestors[level, above] = np.arange(self.size(level))
            elif level.parent is not above:
                self._ancestors[level, above] = self.ancestors(level.parent, above)[self.ancestors(level, level.parent)]
            elif level.maker:
                (self._lister or self)._make_level(level.maker, above)
        return self._ancestors[level, above]

    def column(self, node: Node) -> Floats:
        """What the design gives for an input, or as the override of a rule."""
        if node.input is None:
            return self.batch.overrides.get(node.name, NOTHING)
        columns = self.batch.load_columns if node.input.level is LOAD else self.batch.member_columns
        column = columns.get(node.name, _EMPTY)
        return column if len(column) else NOTHING[None, :] if node.type.listed else NOTHING

    def _present(self, listed: str, level: Level, rows: Rows) -> Mask:
        """Which items of a list input each row has. The rest is padding."""
        for columns, own_level in ((self.batch.load_columns, LOAD), (self.batch.member_columns, MEMBER)):
            if len(column := columns.get(listed, _EMPTY)):
                lift = self._lift(level, own_level, rows)
                return ~np.isnan(lift.spread(pick(column, lift.owners)))
        return np.zeros((1, 1), bool)

    def applicable(self, node: Node, level: Level) -> tuple[Rows, Rows]:
        """The rows where a node's guards hold, and those where one cannot be decided."""
        rows: Rows = None
        undecided: Rows = NO_ROWS
        for guard in node.guards:
            if rows is not NO_ROWS:
                rows, _, unknown = split(rows, self.term(guard, level, rows))
                if unknown is not NO_ROWS:
                    undecided = None if unknown is None or undecided is None else np.union1d(undecided, unknown)
        return rows, undecided

    def value(self, node: Node, rows: Rows) -> Floats:
        level = node.level
        cell = self.cells.get(node) or self.cells.setdefault(node, Cell(self.size(level)))
        if (lacking := cell.lacking(rows)) is not NO_ROWS:
            if level.maker is node and level.parent:
                self._take_items(node, level.parent, cell, lacking)
            else:
                self._compute(node, level, cell, lacking)
        return cell.at(rows)

    def _compute(self, node: Node, level: Level, cell: Cell, rows: Rows) -> None:
        def settle(how: Alternative | str, chosen: Rows, values: Floats) -> None:
            if chosen is not NO_ROWS:
                cell.store(chosen, values)
                cell.derivations.append((how, chosen))

        if node.input and node.type.listed:
            settle(GIVEN, rows, pick(self.column(node), rows))
            return
        stated = [(GIVEN, self.column(node), node.input.level)] if node.input else []
        # A check or a limit may bear the name of a rule.
        if node.name in self.batch.overrides and node.definition and node.definition.role in ("rules", "parameters"):
            stated.insert(0, (OVERRIDDEN, self.batch.overrides[node.name], MEMBER))
        for how, column, own_level in stated:
            if rows is not NO_ROWS:
                lift = self._lift(level, own_level, rows)
                absent = np.isnan(values := lift.spread(pick(column, lift.owners)))
                settle(how, subset(rows, ~absent), pick(values, subset(None, ~absent)))
                rows = subset(rows, absent)
        for alternative in node.alternatives:
            if rows is NO_ROWS:
                break
            chosen = rows
            rest: Rows = NO_ROWS
            if alternative.condition:
                chosen, rest, undecided = split(rows, self.term(alternative.condition, level, rows))
                settle(UNDECIDED, undecided, NOTHING)
            if chosen is not NO_ROWS:
                settle(alternative, chosen, self._alternative(node, alternative, level, chosen))
            rows = rest
        if rows is not NO_ROWS:
            cell.store(rows, NOTHING)

    def _alternative(self, node: Node, alternative: Alternative, level: Level, rows: Rows) -> Floats:
        if alternative.call:
            lift = self._lift(level, alternative.call.level, rows)
            values = lift.spread(self.solve(alternative.call, lift.owners)[alternative.branch.output].at(lift.owners))
        elif alternative.term:
            values = self.term(alternative.term, level, rows)
        else:
            return NOTHING
        if node.makes_level:
            if alternative.term and alternative.term.type.listed:
                # An item that failed must not pass for padding: it keeps its row, as an item that is not finite.
                present = self._present(alternative.term.type.listed, level, rows)
                return np.where(present, np.where(np.isnan(values), np.inf, values), np.nan)
        elif not (finite := np.isfinite(values)).all():
            if not (node.unbounded or (alternative.term and alternative.term.operator == "ratio")):
                values = np.where(finite, values, np.nan)
            self.not_finite.append((node, subset(rows, np.isnan(values))))
        return values

    def term(self, term: Term, level: Level, rows: Rows) -> Floats:
        if term.operator == "literal":
            return np.array([code_of(term.literal) if isinstance(term.literal, str) else term.literal])
        if term.level is not level:
            lift = self._lift(level, term.level, rows)
            return lift.spread(self.term(term, term.level, lift.owners))
        if term.node and term.operator == "given":
            return (~np.isnan(pick(self.column(term.node), rows))).astype(np.float64)
        if term.node:
            return self.value(term.node, rows)
        if term.operator in REDUCERS or term.operator == "at_largest":
            return self._reduce(term, rows)
        if term.operator in ("and", "or") and not term.type.listed:
            return self._short_circuit(term, rows)
        operands = []
        for part in term.parts:  # a comprehension would double the depth of the stack
            operands.append(self.term(part, level, rows))
        return OPERATORS[term.operator](*operands)

    def _lift(self, level: Level, above: Level, rows: Rows) -> Lift:
        if level is above or len(ancestors := self.ancestors(level, above)) == self.size(above):
            return Lift(rows, None)
        if rows is None:
            return Lift(None, ancestors)
        if (key := (level, above, id(rows))) not in self._lifts:
            self._lifts[key] = rows, Lift.of(ancestors.take(rows), self.size(above))
        return self._lifts[key][1]

    def _short_circuit(self, term: Term, rows: Rows) -> Floats:
        decisive, combine = float(term.operator == "or"), OPERATORS[term.operator]
        truth = self.term(term.parts[0], term.level, rows)
        for part in term.parts[1:]:
            still_open = subset(None, truth != decisive)
            if still_open is NO_ROWS:
                break
            own_rows = rows if still_open is None else still_open if rows is None else rows.take(still_open)
            found = self.term(part, term.level, own_rows)
            if has_gaps(truth):
                found = combine(pick(truth, still_open), found)
            if still_open is None:
                truth = found
            else:
                truth = truth.copy()
                truth[still_open] = found
        return truth

    def _reduce(self, term: Term, rows: Rows) -> Floats:
        operation, empty = REDUCERS["largest" if term.operator == "at_largest" else term.operator]
        if listed := next((part.type.listed for part in term.parts if part.type.listed), ""):
            present = self._present(listed, term.level, rows)
            *wanted, items = (np.where(present, self.term(part, term.level, rows), empty) for part in term.parts)
            best: Floats = operation.reduce(items, axis=0)
            if wanted:
                values, items = np.broadcast_arrays(wanted[0], items)
                return np.where(np.isfinite(best), values[items.argmax(axis=0), np.arange(items.shape[1])], np.nan)
            return best
        below = self.reduced_level(term)
        owners = self.ancestors(below, term.level)
        inner: Rows = None
        if rows is not None:
            inner = np.flatnonzero(self._among(rows, term.level, owners))
            owners = owners[inner]
        items = np.broadcast_to(self.term(term.parts[-1], below, inner), owners.shape)
        if self.extremes is not None and term.operator in ("largest", "smallest", "at_largest"):
            extreme = largest_of_each(-items if term.operator == "smallest" else items, owners)
            self.extremes.append((below, extreme if inner is None else inner[extreme]))
        if term.operator != "at_largest":
            return operation.reduceat(items, first_of_each(owners))
        governing = largest_of_each(items, owners)
        values = self.term(term.parts[0], below, governing if inner is None else inner[governing])
        return np.where(np.isnan(items[governing]), np.nan, values)

    @staticmethod
    def reduced_level(term: Term) -> Level:
        return next(part.level for part in term.parts if part.level.parent is term.level)

    def _make_level(self, maker: Node, parent: Level) -> None:
        """A row without items still gets one child, with no value, so that its checks cannot pass unseen."""
        lists = self._listed(maker, parent, None)
        values = padded(lists.values, max(len(np.atleast_2d(lists.values)), 1))
        items = np.broadcast_to(values, (len(values), lists.size)).T
        present = ~np.isnan(items)
        present[:, 0] |= ~present.any(axis=1)
        self._ancestors[maker.level, parent] = np.repeat(np.arange(lists.size), present.sum(axis=1))
        found = items[present]
        self.items[maker.level] = np.where(np.isinf(found), np.nan, found)

    def _listed(self, maker: Node, parent: Level, rows: Rows) -> Cell:
        lists = self._lists.setdefault(maker, Cell(self.size(parent)))
        if (lacking := lists.lacking(rows)) is not NO_ROWS:
            self._compute(maker, parent, lists, lacking)
        return lists

    def _take_items(self, maker: Node, parent: Level, cell: Cell, rows: Rows) -> None:
        lists = self._listed(maker, parent, self._lift(maker.level, parent, rows).owners)
        owners = self.ancestors(maker.level, parent)
        for how, parents in lists.derivations:
            chosen = rows if parents is None else subset(rows, self._among(parents, parent, owners, rows))
            if chosen is not NO_ROWS:
                cell.derivations.append((how, chosen))
        cell.store(rows, values := pick(self.items[maker.level], rows))
        self.not_finite.append((maker, subset(rows, np.isnan(values))))

    def _among(self, parents: Indices, level: Level, owners: Indices, rows: Rows = None) -> Mask:
        """Which of `rows` have their owner among these rows of `level`."""
        chosen = np.zeros(self.size(level), bool)
        chosen[parents] = True
        return chosen[owners if rows is None else owners[rows]]

    def argument(self, term: Term, port: Port, level: Level, rows: Rows) -> Floats:
        """An optional input that the design leaves out is no fault here."""
        node = term.node
        if not (node and node.input and _may_be_absent(term, port) and node.input.declared.default is None):
            return self.term(term, level, rows)
        lift = self._lift(level, node.level, rows)
        values = lift.spread(pick(self.column(node), lift.owners))
        given = subset(rows, np.asarray(~np.isnan(np.atleast_2d(values)).all(axis=0)))
        if given is not NO_ROWS:
            self.value(node, self._lift(level, node.level, given).owners)
        return values

    def solve(self, call: Call, rows: Rows) -> dict[str, Cell]:
        size = self.size(call.level)
        cells = self._solved.setdefault(call, {name: Cell(size) for name in call.solver.outputs})
        asked = self._asked.setdefault(call, Cell(size))
        if (rows := asked.lacking(rows)) is NO_ROWS:
            return cells
        asked.store(rows, NOTHING)
        if (unsolved := next(iter(cells.values())).lacking(rows)) is not rows:
            # What was solved to list a level is not solved again, but its arguments are still recorded.
            for name, term in call.arguments.items():
                self.argument(term, call.solver.inputs[name], call.level, rows)
        if unsolved is not NO_ROWS:
            self._run(call, cells, unsolved)
        return cells

    def _run(self, call: Call, cells: dict[str, Cell], rows: Rows) -> None:
        solver, count = call.solver, self.size(call.level) if rows is None else len(rows)
        arguments, usable = {}, np.ones(count, bool)
        for name, port in solver.inputs.items():
            term = call.arguments.get(name)
            values = NOTHING if term is None else self.argument(term, port, call.level, rows)
            if port.choices:
                matches = values[..., None] == [code_of(choice) for choice in port.choices]
                values = np.where(matches.any(axis=-1), matches.argmax(axis=-1), np.nan)
            # Only what the design leaves out may be absent: a value that failed must not pass for "not given".
            if term and not term.type.listed and not _may_be_absent(term, port):
                if has_gaps(values):
                    usable &= ~np.isnan(values)
            elif term and term.type.listed and term.operator != "name":
                present = self._present(term.type.listed, call.level, rows)
                usable &= ~(present & np.isnan(values)).any(axis=0)
                values = np.where(present, values, np.nan)
            values = np.atleast_2d(values) if port.listed else values
            arguments[name] = np.broadcast_to(values, (*values.shape[:-1], count))
        chosen = subset(None, usable)
        results = {} if chosen is NO_ROWS else solver.run(**{k: pick(v, chosen) for k, v in arguments.items()})
        for name, port in solver.outputs.items():
            found = np.asarray(results.get(name, NOTHING), np.float64)
            if port.choices and results:
                found = np.append([code_of(choice) for choice in port.choices], np.nan)[
                    np.where(np.isnan(found), -1, found).astype(np.intp)
                ]
            if chosen is not None:
                found, usable_rows = np.full((*found.shape[:-1], count), np.nan), found
                found[..., chosen] = usable_rows
            cells[name].store(rows, found)


def _may_be_absent(term: Term, port: Port) -> bool:
    return port.optional and term.operator == "name" and term.node is not None and term.node.definition is None
