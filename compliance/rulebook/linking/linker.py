"""Turns a rulebook into a graph. Unknown names, circles and wrong dimensions are found here."""

import math
from collections.abc import Container
from dataclasses import replace

from compliance.files.errors import NOWHERE, Refusal, RuleError, collecting, refuse, suggest
from compliance.files.yaml_files import place_of
from compliance.language.dimensions import (
    FLAG,
    Type,
    common_type,
    operation_type,
)
from compliance.language.formula import Constant, Expression, Name, Operation
from compliance.language.units import parse_unit
from compliance.rulebook.graph import LOAD, MEMBER, Alternative, Call, Field, Graph, Level, Node, Term
from compliance.rulebook.layers.hiding import SUFFIX, as_hidden, is_shipped
from compliance.rulebook.layers.merging import Rulebook
from compliance.rulebook.linking.fields import fallbacks
from compliance.rulebook.linking.interaction_curves import link_interaction_curve
from compliance.rulebook.linking.names import Names, Scope, enclosing, taken_type
from compliance.rulebook.linking.solvers import solvers
from compliance.rulebook.linking.terms import FRAMES, check_one_row_a_name, deepest_level, literal_term, operation_term
from compliance.rulebook.reading.definitions import Branch, Definition, Formula, namespace, read_formula
from compliance.solvers.registry import Port

LONGEST_CHAIN = 750  # frames of Python's stack, which holds 1,000
KEYS_OF = "keys_of"  # in a group: it also has the other keys of this one, with no value
_TOO_LONG = "ends a chain of rules that is too long"


def link(book: Rulebook, code: str, edition: str, layers: tuple[str, ...], notices: tuple[str, ...]) -> Graph:
    inputs, hidden = book.inputs(), frozenset[str]()
    if book.declared.newer:
        hidden = Names(replace(book, faults=[]), Graph(code, "", (), (), inputs, {}, {}, [], [], [], [])).clashes()
        inputs = {
            as_hidden(name, hidden) if book.declared.is_newer("inputs", name) else name: declared
            for name, declared in inputs.items()
        }
        notices += tuple(
            f"{name} is that of your own rules. The shipped {name}, which is newer, is called {name}{SUFFIX} here"
            for name in sorted(hidden)
        )
    graph = Graph(code, edition, layers, notices, inputs, {}, {}, [], [], [], [], hidden=hidden)
    linker = _Linker(Names(book, graph))
    if not book.faults:
        linker.link_all()
    if not book.faults:
        for name, curve in book.interaction_curves.items():
            with collecting(book.faults):
                link_interaction_curve(graph, name, curve)
    if book.faults:
        for node in linker.faulty:
            own = node.definition
            if own and own.citation.layer != "code" and not (own.replaced or linker.names.scopes[node].outer):
                book.unlinked.add((namespace(own.role), own.name))
        # A fault in a procedure shows in each of its uses.
        raise RuleError({(each.place, each.problem): each for each in reversed(book.faults)}.values())
    return graph


class _Linker:
    def __init__(self, names: Names) -> None:
        self.names, self.book, self.graph = names, names.book, names.graph
        self.linked: set[Node] = set()
        self.faulty: set[Node] = set()
        self.open: list[Node] = []
        self.calls: dict[object, Call] = {}
        self.terms: dict[tuple[Scope | None, str | int, bool], Term] = {}
        self.types: dict[Type, Type] = {}
        self.checked: dict[tuple[int, ...], Type] = {}  # by the identity of what `terms` keeps alive

    def link_all(self) -> None:
        for node in self.names.scopes:
            with collecting(self.book.faults):
                try:
                    self._link(node)
                except RecursionError:
                    place = node.definition.place if node.definition else NOWHERE
                    raise refuse(node.name, _TOO_LONG, place, "define a value before the rules that use it") from None
        # These come last, since such a guard may rest on the value itself.
        for node, scope in self.names.scopes.items():
            if node.definition and node.definition.informs and node in self.linked:
                with collecting(self.book.faults):
                    level = self._guard(node, node.definition, scope)
                    if node.definition.compares and level not in (MEMBER, LOAD):
                        problem = "has `compares`, so it needs one value for each load"
                        raise refuse(node.name, problem, node.definition.place)
        for name, formula, scope, unit in self.names.promised:
            with collecting(self.book.faults):
                if self.graph.values.get(name) not in self.faulty:
                    self._fitted(name, formula, scope, taken_type(name, unit))
        for subject, text in self.book.not_checked.items():
            with collecting(self.book.faults):
                self.graph.not_checked[str(subject)] = self._fitted(subject, read_formula(subject, text), Scope(), FLAG)

    def _node(self, name: str, scope: Scope, shipped: bool) -> Node:
        node = self.graph.values.get(full := self.names.resolve(name, scope, shipped))
        if node is None:
            near = [*scope.aliases, *(known.removeprefix(f"{scope.prefix}.") for known in self.graph.values)]
            raise Refusal(f"uses the unknown name {full}", suggest(full, near))
        if node in self.open:
            circle = " → ".join(each.name for each in [*self.open[self.open.index(node) :], node])
            raise Refusal(f"depends on itself: {circle}")
        self._link(node)
        return node

    def _link(self, node: Node) -> None:
        if node in self.faulty:
            raise RuleError([])
        if node in self.linked:
            return
        self.open.append(node)
        try:
            self._link_alternatives(node)
            self.linked.add(node)
        except (RuleError, RecursionError):
            self.faulty.add(node)
            raise
        finally:
            self.open.pop()

    def _link_alternatives(self, node: Node) -> None:
        definition, scope, given = node.definition, self.names.scopes[node], node.input
        branches = [*(definition.branches if definition else ())]
        if given and (not branches or branches[-1].condition):
            branches += fallbacks(given)
        elif (last := branches[-1]).condition:
            branches.append(Branch(last.citation, "unverified", last.place))
        if given and given.type.listed:
            branches = []
        node.alternatives = [self._alternative(node, branch, scope) for branch in branches]
        terms = [term for alternative in node.alternatives for term in alternative.terms()]
        node.depth = max([0, *(term.height for term in terms)])
        node.depth += FRAMES["solver"] * any(each.call for each in node.alternatives)
        node.unbounded = any(each.term.unbounded if each.term else bool(each.call) for each in node.alternatives)
        node.actions = frozenset().union(*(term.actions for term in terms))
        if given:
            node.type, node.level = self._shared(given.type), given.level
            node.actions |= {given.key} if given.level is LOAD else set()
        try:
            node.level = deepest_level([node.level, *(term.level for term in terms)])
            if any(term.reduces for term in terms):
                check_one_row_a_name(node.alternatives)
            if definition:
                self._finish(node, definition, scope)
        except Refusal as refusal:
            place = definition.place if definition else branches[0].place
            raise refuse(node.name, refusal.message, place, refusal.hint) from None

    def _finish(self, node: Node, definition: Definition, scope: Scope) -> None:
        if node.depth > LONGEST_CHAIN:
            raise Refusal(_TOO_LONG)
        if definition.role != "drawings":
            node.type = self._shared(self._value_type(node, definition))
        if bool(node.type.listed) != bool(definition.per) and not node.input:
            raise Refusal("has `per`, but gives no list" if definition.per else "gives a list, not one value")
        if definition.per:
            node.type = replace(node.type, listed="")
            node.level = Level(str(definition.per), deepest_level([node.level, LOAD]), node)
            node.depth += FRAMES["level"]
        if definition.role not in ("rules", "parameters"):
            floor = LOAD if definition.role == "checks" else MEMBER
            node.level = deepest_level([self._guard(node, definition, scope), floor])
            self._finish_verification(node, definition, scope)
        elif definition.when and not definition.informs:
            raise Refusal("has `when`, which only a rule that `informs` may have", "write a choice as `cases`")
        if definition.warns and (definition.rejects or definition.verifies):
            raise Refusal("only `warns`, so it cannot have `rejects` or `verifies`")
        if definition.doubted and (node.type != FLAG or node.level is not MEMBER):
            raise Refusal("is `doubted`, so it must be true or false for the whole member")
        if definition.compares:
            term = node.alternatives[0].term
            is_ratio = term and term.operator == "/" and all(part.operator == "name" for part in term.parts)
            if not (definition.informs and is_ratio and len(node.alternatives) == 1 and len(definition.compares) == 2):
                raise Refusal("has `compares`, which needs `informs`, two headings, and one name over another")

    def _guard(self, node: Node, definition: Definition, scope: Scope) -> Level:
        """Gives the level at which the node's guards decide."""
        conditions = [(each.when, each.outer) for each in reversed(enclosing(scope))] + [(definition.when, scope)]
        node.guards = [self._fitted(node.name, when, seen, FLAG) for when, seen in conditions if when and seen]
        try:
            return deepest_level([node.level, *(guard.level for guard in node.guards)])
        except Refusal as refusal:
            raise refuse(node.name, refusal.message, definition.place, refusal.hint) from None

    def _finish_verification(self, node: Node, definition: Definition, scope: Scope) -> None:
        if definition.verifies is not None or definition.role == "limits":
            node.actions = frozenset(self._field(name, scope).partition(".")[0] for name in definition.verifies or ())
        if definition.rejects:
            node.rejects = self._field(definition.rejects, scope)

    def _field(self, name: str, scope: Scope) -> str:
        path = scope.prefix if name == "this" else self.names.resolve(name, scope, is_shipped(place_of(name)))
        if path not in self.graph.fields:
            raise Refusal(f"names the unknown input {path}", suggest(path, self.graph.fields))
        return path

    def _value_type(self, node: Node, definition: Definition) -> Type:
        declared = FLAG if definition.role == "limits" else Type(dimension=parse_unit(definition.unit).dimension)
        found = [(node.input.type, definition.place)] if node.input else []
        for each in reversed(node.alternatives):
            if each.term and each.branch.formula:
                found.append((each.term.type, each.branch.formula.place))
            elif each.call:
                found.append((_port_type(each.call.solver.outputs[each.branch.output]), each.branch.place))
        free = not definition.unit and definition.role in ("rules", "parameters")
        result = found[0][0] if found and free and found[0][0].kind != "number" else declared
        for own, place in found:
            try:
                if own != result:
                    result = replace(common_type([result, own], ""), listed=own.listed or result.listed)
            except Refusal:
                hint = "state its `unit`" * (free and own.kind == result.kind == "number")
                raise refuse(node.name, f"must be {result}, but its formula gives {own}", place, hint) from None
        if definition.former_words and result.words:
            return replace(result, words=result.words | definition.former_words)
        return result

    def _alternative(self, node: Node, branch: Branch, scope: Scope) -> Alternative:
        linked = Alternative(
            branch, self._fitted(node.name, branch.condition, scope, FLAG) if branch.condition else None
        )
        if branch.kind == "solver":
            linked.call = self._call(node, branch, scope)
        elif branch.formula and branch.kind != "unverified":
            linked.term = self._fitted(node.name, branch.formula, scope)
            if branch.kind == "ratio":
                linked.term.operator = "ratio"
        return linked

    def _call(self, node: Node, branch: Branch, scope: Scope) -> Call:
        solver, place = solvers().get(branch.solver), place_of(branch.solver)
        draws = node.definition is not None and node.definition.role == "drawings"
        if solver is None or draws == bool(solver.outputs):
            known = [name for name, each in solvers().items() if draws != bool(each.outputs)]
            raise refuse(node.name, f"calls the unknown solver {branch.solver}", place, suggest(branch.solver, known))
        if not draws and branch.output not in solver.outputs:
            hint = f"set `output` to one of {', '.join(solver.outputs)}"
            raise refuse(node.name, f"asks {solver.name} for {branch.output}, which it does not give", place, hint)
        key = (solver.name, scope, tuple((name, each.expression) for name, each in branch.arguments.items()))
        if key in self.calls:
            return self.calls[key]
        given = self._spread(branch, scope, solver.inputs)
        if missing := [name for name, port in solver.inputs.items() if not port.optional and name not in given]:
            raise refuse(node.name, f"must give {', '.join(missing)} to {solver.name}", place, "add it under `with`")
        arguments = {}
        for name, (formula, seen) in given.items():
            if name not in solver.inputs:
                raise refuse(solver.name, f"does not take {name}", place_of(name), suggest(name, solver.inputs))
            arguments[str(name)] = self._fitted(
                f"{name} of {node.name}", formula, seen, _port_type(solver.inputs[name])
            )
        try:
            self.calls[key] = Call(solver, arguments, deepest_level([term.level for term in arguments.values()]))
        except Refusal as refusal:
            raise refuse(node.name, refusal.message, place, refusal.hint) from None
        return self.calls[key]

    def _spread(self, branch: Branch, scope: Scope, ports: Container[str]) -> dict[str, tuple[Formula, Scope]]:
        """A solver's arguments, with each group replaced by its members. One that is named goes before a group's."""
        given: dict[str, tuple[Formula, Scope]] = {}
        for name, formula in branch.arguments.items():
            group = None
            if name not in ports and isinstance(formula.expression, Name):
                group = self.names.groups.get(self.names.resolve(formula.expression.name, scope, False))
            if group is None:
                given[name] = formula, scope
            else:
                given = {key: (read_formula(key, text), group[1]) for key, text in group[0].items()} | given
        return given

    def _fitted(self, name: str, formula: Formula, scope: Scope, wanted: Type | None = None) -> Term:
        try:
            term = self._term(formula.expression, scope, is_shipped(formula.place))
        except Refusal as refusal:
            raise refuse(name, refusal.message, formula.place, refusal.hint) from None
        if wanted is not None:
            fits = term.type.kind == wanted.kind and term.type.dimension in (None, wanted.dimension)
            if not fits or (term.type.listed and not wanted.listed):
                found = "a list" if fits else term.type
                raise refuse(name, f"needs {wanted} here, but has {found}", formula.place)
        return term

    def _term(self, expression: Expression, scope: Scope, shipped: bool) -> Term:
        """Terms are shared: the rows of a table repeat their tests, and the uses of a procedure their literals."""
        if isinstance(expression, Name):
            key: tuple[Scope | None, str | int, bool] = (scope, expression.name, shipped)
        else:
            key = (scope if isinstance(expression, Operation) else None, id(expression), shipped)
        if term := self.terms.get(key):
            return term
        if isinstance(expression, Name) and (member := self._group_member(expression, scope, shipped)):
            term = member
        elif isinstance(expression, Name):
            node = self._node(expression.name, scope, shipped)
            height = node.depth + FRAMES["name"]
            term = Term(expression, "name", node.type, node.level, (), node, 0.0, node.unbounded, height, node.actions)
        elif not isinstance(expression, Operation):
            term = literal_term(expression)
        elif expression.operator == "given":
            term = self._given(expression, scope, shipped)
        else:
            parts = []
            for operand in expression.operands:  # a comprehension would double the depth of the stack
                parts.append(self._term(operand, scope, shipped))
            term = operation_term(expression, tuple(parts), self._type(expression, parts))
        self.terms[key] = term
        return term

    def _group_member(self, name: Name, scope: Scope, shipped: bool) -> Term | None:
        """A key of an entry of `groups` stands for its name or its literal, and makes no value of its own."""
        full = self.names.resolve(name.name, scope, shipped)
        if not (group := self.names.group_of(full)):
            return None
        (members, home), key = group, full.rpartition(".")[2]
        if key not in members:
            if KEYS_OF not in members:
                raise Refusal(f"uses the unknown name {full}", suggest(key, members))
            like = self._node(f"{members[KEYS_OF]}.{key}", home, is_shipped(place_of(members[KEYS_OF])))
            return Term(name, "literal", like.type, literal=math.nan)
        formula = read_formula(full, members[key])
        if isinstance(formula.expression, Operation):
            raise Refusal(f"uses {full}, which must then be a name or a literal")
        term = self._term(formula.expression, home, is_shipped(formula.place))
        if term.node:
            return replace(term, expression=name)
        return replace(term, type=self._shared(replace(term.type, words=None)))  # other uses may give other words

    def _type(self, expression: Operation, parts: list[Term]) -> Type:
        """The uses of a procedure mostly give it the same types, so each check is made once."""
        key = (id(expression), *[id(part.type) for part in parts])
        if (found := self.checked.get(key)) is None:
            found = self.checked[key] = self._shared(operation_type(expression, [part.type for part in parts]))
        return found

    def _shared(self, kind: Type) -> Type:
        return self.types.setdefault(kind, kind)

    def _given(self, expression: Operation, scope: Scope, shipped: bool) -> Term:
        if not isinstance(operand := expression.operands[0], Name):
            raise Refusal("asks `given` of something that is not an input")
        fields, path = self.graph.fields, self.names.resolve(operand.name, scope, shipped)
        if group := self.names.group_of(path):
            return literal_term(Constant("true" if path.rpartition(".")[2] in group[0] else "false"))
        if path not in fields:
            if path in self.graph.values:  # a rule, which a design gives by an override
                return Term(expression, "given", FLAG, MEMBER, node=self.graph.values[path])
            raise Refusal(f"names the unknown input {path}", suggest(path, fields))

        def asked(given: Field) -> Term:
            flag = self._shared(Type("flag", listed=given.type.listed))
            return Term(expression, "given", flag, given.level, node=self.graph.values[given.path])

        term = asked(fields.get(f"{path}.choice", fields[path]))  # set by a word and by a number alike
        if (declared := fields[path].declared).uniform:
            parts = (term, asked(fields[f"{path}.{declared.parts[0]}"]))
            return operation_term(Operation("or", (expression, expression)), parts, FLAG)
        return term


def _port_type(port: Port) -> Type:
    listed = "solver" * port.listed
    if port.choices or port.text:
        return Type("word", words=frozenset(port.choices) or None, listed=listed)
    return Type("flag", listed=listed) if port.flag else Type(dimension=parse_unit(port.unit).dimension, listed=listed)
