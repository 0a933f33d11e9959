"""Makes a slip in each shipped formula, and sees whether an example notices. See docs/evidence/testing.md."""

import argparse
import gc
import math
import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import numpy as np

from compliance.authoring.examples import examples_in, run_examples
from compliance.authoring.formulas import spelt
from compliance.authoring.reach import nodes_of
from compliance.engine.evaluation import Evaluation, Mask, Rows
from compliance.files.errors import Place
from compliance.inputs.batches import MemberGroup, group
from compliance.inputs.design.members import Member
from compliance.judging.checks_and_limits import limit_outcomes, utilisations
from compliance.language.formula import Constant, Expression, Number, Operation
from compliance.language.units import parse_quantity, parse_unit
from compliance.resources import RULES
from compliance.rulebook.graph import LOAD, MEMBER, Graph, Level, Node, Term
from compliance.rulebook.library import Library
from compliance.rulebook.linking.solvers import solvers
from compliance.rulebook.reading.definitions import Formula
from compliance.rulebook.reading.schema import RuleSetFile
from compliance.solvers.registry import Floats, Solver
from compliance.tracing.trace import values_by_member

FACTORS = (0.9, 1.1)
_PAIRS = [("+", "-"), ("*", "/"), ("min", "max"), ("largest", "smallest"), ("sin", "cos"), ("and", "or"), ("==", "!=")]
_PAIRS += [("<", ">"), ("<=", ">="), ("floor", "ceil")]
OPPOSITE = {**dict(_PAIRS), **{b: a for a, b in _PAIRS}}
Route = tuple[int, ...]  # from a formula's root to one of its parts


@dataclass(frozen=True)
class Slip:
    route: Route
    part: Expression  # what stands there instead


@dataclass(eq=False)
class Site:
    """A formula in a file, with its tree in every use and every graph."""

    place: Place
    name: str
    kind: str
    expression: Expression
    holders: list[tuple[object, str | int, Term]] = field(default_factory=list)
    owners: list[Node] = field(default_factory=list)  # of each holder
    examples: set[int] = field(default_factory=set)


def slips(expression: Expression, route: Route = ()) -> Iterator[Slip]:
    if isinstance(expression, Number) and expression.value:
        for factor in FACTORS:
            yield Slip(route, Number(expression.value * factor, str(float(expression.text) * factor), expression.unit))
    if isinstance(expression, Operation):
        if expression.operator in OPPOSITE:
            yield Slip(route, replace(expression, operator=OPPOSITE[expression.operator]))
        for index, operand in enumerate(expression.operands):
            if expression.operator == "^" and index and isinstance(operand, Number):
                yield Slip((*route, index), Number(operand.value + 1, str(operand.value + 1)))
            else:
                yield from slips(operand, (*route, index))


def slip_for(site: Site, seed: int) -> Slip | None:
    """Drawn from the formula's own text, so that an edit elsewhere leaves it as it is."""
    chance = random.Random(f"{seed} {spelt(site.expression)}")
    numbers = [each for each in slips(site.expression) if isinstance(each.part, Number)]
    operators = [each for each in slips(site.expression) if not isinstance(each.part, Number)]
    kinds = [each for each in (numbers, operators) if each]
    return chance.choice(chance.choice(kinds)) if kinds else None


def written(expression: Expression, route: Route, part: Expression) -> Expression:
    if not route or not isinstance(expression, Operation):
        return part
    operands = list(expression.operands)
    operands[route[0]] = written(operands[route[0]], route[1:], part)
    return replace(expression, operands=tuple(operands))


def mutated(term: Term, route: Route, part: Expression) -> Term:
    """A copy, since other formulas share parts of the tree."""
    if route:
        parts = list(term.parts)
        parts[route[0]] = mutated(parts[route[0]], route[1:], part)
        return replace(term, parts=tuple(parts))
    if isinstance(part, Number):
        return replace(term, literal=part.value)
    return replace(term, operator=part.operator) if isinstance(part, Operation) else term


def _get(holder: object, key: str | int) -> Term:
    return holder[key] if isinstance(holder, list | dict) else getattr(holder, str(key))  # type: ignore[index]


def _put(holder: object, key: str | int, term: Term) -> None:
    if isinstance(holder, list | dict):
        holder[key] = term  # type: ignore[index]
    else:
        setattr(holder, str(key), term)


@contextmanager
def applied(site: Site, slip: Slip) -> Iterator[None]:
    try:
        for holder, key, term in site.holders:
            _put(holder, key, mutated(term, slip.route, slip.part))
        yield
    finally:
        for holder, key, term in site.holders:
            _put(holder, key, term)


def _formulas(node: Node) -> Iterator[tuple[str, Formula, object, str | int, Term]]:
    if not (definition := node.definition):
        return
    if definition.when and node.guards:
        yield "conditions", definition.when, node.guards, -1, node.guards[-1]
    for each in node.alternatives:
        branch = each.branch
        if each.term and branch.formula and branch.kind != "default":
            kind = "refusals" if definition.rejects else "limits" if definition.role == "limits" else "formulas"
            yield "tables" if branch.in_table else kind, branch.formula, each, "term", each.term
        if each.condition and branch.condition and not branch.in_table:
            yield "conditions", branch.condition, each, "condition", each.condition
        if each.call:
            for name, formula in branch.arguments.items():
                if name in each.call.arguments:  # and is no group's name
                    yield "formulas", formula, each.call.arguments, name, each.call.arguments[name]


def sites_of(graphs: Sequence[Graph]) -> list[Site]:
    sites: dict[tuple[Place, Expression], Site] = {}
    for node in (node for graph in graphs for node in nodes_of(graph)):
        for kind, formula, holder, key, term in _formulas(node):
            place, expression = formula.place, formula.expression
            if node.definition and not isinstance(expression, Constant):
                site = sites.setdefault((place, expression), Site(place, node.definition.name, kind, expression))
                site.holders.append((holder, key, term))
                site.owners.append(node)
    return sorted(sites.values(), key=lambda each: (each.place.file, each.place.line, each.place.column))


class Watched(Evaluation):
    """Notes the members for which each term is worked out."""

    def watch(self, graph: Graph) -> dict[Term, set[int]]:
        self.seen: dict[Term, set[int]] = {}
        for check in graph.checks:
            utilisations(self, check)
        for limit in (*graph.limits, *graph.rejections):
            limit_outcomes(self, limit)
        values_by_member(graph, self, {})
        return self.seen

    def term(self, term: Term, level: Level, rows: Rows) -> Floats:
        owners = self.ancestors(level, MEMBER)
        self.seen.setdefault(term, set()).update((owners if rows is None else owners[rows]).tolist())
        return super().term(term, level, rows)


def remembering(solver: Solver) -> Solver:
    """Most mutants leave a solver's arguments as they were, so each row is solved once."""
    known: dict[bytes, list[float]] = {}

    def run(**arguments: Floats) -> dict[str, Floats]:
        shape = repr([(name, each.shape[:-1]) for name, each in arguments.items()]).encode()
        keys = [shape + row.tobytes() for row in np.vstack(list(arguments.values())).T]
        if new := [row for row, key in enumerate(keys) if key not in known]:
            found = solver.run(**{name: each[..., new] for name, each in arguments.items()})
            table = np.array([np.broadcast_to(found.get(name, np.nan), len(new)) for name in solver.outputs], float)
            known.update(zip((keys[row] for row in new), table.T.tolist(), strict=True))
        return dict(zip(solver.outputs, np.array([known[key] for key in keys]).T, strict=True))

    return solver if any(port.listed for port in solver.outputs.values()) else replace(solver, run=run)


@cache
def rests_on(part: Node | Term) -> frozenset[Node]:
    if isinstance(part, Node):
        return frozenset([part]).union(*(rests_on(term) for each in part.alternatives for term in each.terms()))
    if part.operator == "given":  # asks for no value, and may ask of a rule that rests on it
        return frozenset()
    return rests_on(part.node) if part.node else frozenset().union(*map(rests_on, part.parts))


class Bench:
    """The examples, read once, and the formulas that each of them reaches."""

    def __init__(self) -> None:
        self.library = library = Library()
        files = [*library.rule_sets.values(), *library.annexes()]
        self.examples = [each for file in files for each in examples_in(library, file)]
        graphs = [
            library.graph(library.rule_sets[name], None if isinstance(file, RuleSetFile) else file, kind)
            for file in files
            for name in ([file.ruleset] if isinstance(file, RuleSetFile) else file.layers)
            for kind in library.kinds(library.rule_sets[name])
        ]
        remembered = {name: remembering(each) for name, each in solvers().items()}
        for call in {each.call for graph in graphs for node in nodes_of(graph) for each in node.alternatives}:
            if call:
                call.solver = remembered[call.solver.name]
        self.sites = sites_of(graphs)
        self.groups = self._groups()
        seen: dict[Term, set[int]] = {}
        for each, indices in self.groups:
            for term, rows in Watched(each.batch).watch(each.graph).items():
                seen.setdefault(term, set()).update(indices[row] for row in rows)
        for site in self.sites:
            site.examples.update(*(seen.get(term, ()) for _, _, term in site.holders))

    def _groups(self) -> list[tuple[MemberGroup, list[int]]]:
        by_graph: dict[Graph, dict[int, Member]] = {}
        for index, outcome in enumerate(run_examples(self.library, self.examples).outcomes):
            if outcome.faults:
                sys.exit(f"An example fails with no mutation:\n{outcome.faults[0]}")
            if member := self.examples[index].read(self.library, []):
                by_graph.setdefault(member.graph, {})[index] = member
        return [(group(list(members.values()))[0], list(members)) for members in by_graph.values()]

    def notices(self, site: Site) -> bool:
        """The first failure ends the search. Expected numbers go first, since they need only what they rest on."""
        reached = [(each, indices) for each, indices in self.groups if not site.examples.isdisjoint(indices)]
        return any(self._moves_a_figure(site, *each) for each in reached) or any(
            self._fails_otherwise(site, *each) for each in reached
        )

    def _expected(self, site: Site, graph: Graph, index: int) -> Iterator[tuple[Node, str, bool]]:
        """What an example expects of values that rest on the formula, and whether each is one plain number."""
        example = self.examples[index].example
        checks = {check.name: check for check in graph.checks} if example.checks else {}
        for stated, nodes in ((example.expect, graph.values), (example.checks, checks)):
            for name, text in stated.items():
                if not rests_on(node := nodes[name]).isdisjoint(site.owners):
                    number = node.type.kind == "number" and not node.type.listed and text != "infinity"
                    yield node, text, number and node.level in (MEMBER, LOAD)

    def _moves_a_figure(self, site: Site, members: MemberGroup, indices: list[int]) -> bool:
        wanted: dict[Node, list[tuple[int, str, float]]] = {}
        for row, index in enumerate(indices):
            for node, text, plain in self._expected(site, members.graph, index) if index in site.examples else ():
                if plain:
                    wanted.setdefault(node, []).append((row, text, max(self.examples[index].example.tolerance, 1e-9)))
        evaluation = Evaluation(members.batch)
        for node in sorted(wanted, key=lambda each: len(rests_on(each))):
            rows, texts, tolerances = zip(*wanted[node], strict=True)
            found = np.broadcast_to(evaluation.value(node, np.array(rows)), len(rows))
            least = 1e-9 * parse_unit(node.unit).size
            for value, text, tolerance in zip(found, texts, tolerances, strict=True):
                if not math.isclose(value, parse_quantity(text, node.unit), rel_tol=tolerance, abs_tol=least):
                    return True
        return False

    def _fails_otherwise(self, site: Site, members: MemberGroup, indices: list[int]) -> bool:
        """Runs in full the examples that expect something else, and for which the slip changes the formula's value."""
        changed = self._changed(site, members)
        chosen = []
        for row, index in enumerate(indices):
            example = self.examples[index].example
            if index in site.examples and changed[row]:
                others = any(not plain for _, _, plain in self._expected(site, members.graph, index))
                if others or example.verdict or example.mentions or example.refused or site.kind != "formulas":
                    chosen.append(self.examples[index])
        return bool(chosen) and any(outcome.faults for outcome in run_examples(self.library, chosen).outcomes)

    @staticmethod
    def _changed(site: Site, members: MemberGroup) -> Mask:
        changed = np.zeros(members.batch.member_count, bool)
        evaluation, own = Evaluation(members.batch), set(nodes_of(members.graph))
        for (holder, key, term), node in zip(site.holders, site.owners, strict=True):
            if node in own:
                if term.type.listed:
                    return ~np.zeros_like(changed)
                before, after = (evaluation.term(each, term.level, None) for each in (term, _get(holder, key)))
                owners = evaluation.ancestors(term.level, MEMBER)
                same = (before == after) | (np.isnan(before) & np.isnan(after))
                changed[owners[~np.broadcast_to(same, owners.shape)]] = True
        return changed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[RULES], help="rule files or folders")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--also", action="append", default=[], choices=["conditions", "tables"])
    parser.add_argument("--again", type=Path, help="the output of an earlier run: try only its survivors")
    options = parser.parse_args()
    kinds, paths = ["formulas", "limits", "refusals", *options.also], [path.resolve() for path in options.paths]
    earlier = options.again.read_text(encoding="utf-8") if options.again else None
    made: Counter[str] = Counter()
    caught: Counter[str] = Counter()
    with np.errstate(all="ignore"):
        bench = Bench()
        gc.freeze()
        for site in bench.sites:
            file = Path(site.place.file).resolve()
            slip = slip_for(site, options.seed)
            if not slip or site.kind not in kinds or not any(map(file.is_relative_to, paths)):
                continue
            if earlier is not None and f"  - {spelt(site.expression)}\n" not in earlier:
                continue
            with applied(site, slip):
                noticed = bench.notices(site)
            made[site.kind] += 1
            caught[site.kind] += noticed
            if not noticed:
                print(f"{file.relative_to(RULES.parent)}:{site.place.line}: {site.name}")
                print(f"  - {spelt(site.expression)}")
                print(f"  + {spelt(written(site.expression, slip.route, slip.part))}", flush=True)
    if not made:
        sys.exit("These paths hold no shipped formula")
    for kind in made:
        print(f"{kind}: {caught[kind]} of {made[kind]}")
    print(f"Caught: {caught.total()} of {made.total()}, {caught.total() / made.total():.1%}")
    return int(caught.total() < 0.95 * made.total())


if __name__ == "__main__":
    sys.exit(main())
