"""Gives every value its full name, by unfolding each use of a procedure."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from compliance.files.errors import Refusal, collecting, refuse, suggest
from compliance.files.yaml_files import place_of
from compliance.language.dimensions import (
    FLAG,
    PLAIN,
    Type,
)
from compliance.language.formula import Constant, Expression, Name, Number, Operation
from compliance.language.units import parse_unit, result_unit
from compliance.rulebook.graph import Graph, Node
from compliance.rulebook.layers.hiding import SUFFIX, as_hidden, is_shipped
from compliance.rulebook.layers.merging import CitedUse, EntryTable, Rulebook, as_written
from compliance.rulebook.linking.fields import fields_of
from compliance.rulebook.reading.definitions import Branch, Definition, Formula, read_formula
from compliance.rulebook.reading.schema import Take

MOST_NODES = 20_000


@dataclass(eq=False)
class Scope:
    """One use of a procedure. It sees its takes, then the names under its prefix, then the top level.

    A use that adds nothing to the prefix also sees the takes of the procedure around it.
    """

    prefix: str = ""
    subscript: str = ""
    heading: str = ""
    outer: "Scope | None" = None
    procedure: str = ""
    when: Formula | None = None
    label: str = ""
    sees: Mapping[str, str] = field(default_factory=dict)
    aliases: dict[str, Formula] = field(default_factory=dict)

    def qualified(self, name: str) -> str:
        return ".".join(filter(None, [self.prefix, name]))


class Names:
    def __init__(self, book: Rulebook, graph: Graph) -> None:
        self.book, self.graph = book, graph
        self.scopes: dict[Node, Scope] = {}
        self.names: set[tuple[str, str]] = set()
        self.promised: list[tuple[str, Formula, Scope, str]] = []  # what takes must turn out to be
        self.groups: dict[str, tuple[dict[str, str], Scope]] = {}
        self.own: set[tuple[str, str]] = set()  # what users' files declare, by space and full name
        self.newer: set[tuple[str, str]] = set()  # what is shipped, and newer than those files' format
        self._declare_inputs()
        self._declare(book.top, Scope())

    def _declare_inputs(self) -> None:
        for name, declared in self.graph.inputs.items():
            if name.endswith(SUFFIX) or self.book.declared.is_newer("inputs", name):
                self.newer.add(("rules", name.removesuffix(SUFFIX)))
            elif not is_shipped(place_of(name)):
                self.own.add(("rules", name))
            with collecting(self.book.faults):
                for each in fields_of(name, declared):
                    unit = result_unit(each.declared.unit or "") if each.type.kind == "number" else ""
                    node = Node(each.path, each.title, each.symbol, unit, input=each, rank=len(self.scopes))
                    self.graph.fields[each.path], self.graph.values[each.path] = each, node
                    self.scopes[node] = Scope()

    def _declare(self, table: EntryTable, scope: Scope) -> None:
        self.groups |= {scope.qualified(name): (members, scope) for name, members in table.groups.items()}
        for (space, _), (entry, heading) in table.entries.items():
            with collecting(self.book.faults):
                if isinstance(entry, CitedUse):
                    self._declare_use(entry.name, entry, scope, scope.heading or heading)
                else:
                    self._declare_node(space, entry, scope, scope, scope.heading or heading)

    def _declare_node(self, space: str, definition: Definition, scope: Scope, sees: Scope, heading: str) -> None:
        name, graph = scope.qualified(definition.name), self.graph
        if definition.newer:
            self.newer.add((space, name))
            name = as_hidden(name, graph.hidden)
        elif not is_shipped(definition.original[0].place if definition.original else definition.place):
            self.own.add((space, name))
        if (space, name) in self.names:
            raise refuse(name, "is defined twice", definition.place)
        self.names.add((space, name))
        symbol = "_".join(filter(None, [definition.symbol or definition.name.rpartition(".")[2], scope.subscript]))
        title = " ".join(definition.title.replace("{}", f" {scope.label}").split())
        node = Node(name, title, symbol, result_unit(definition.unit), heading, len(self.scopes))
        node.definition, self.scopes[node] = definition, sees
        if space == "rules":
            node.input = graph.fields.get(name)
            if node.input:
                del self.scopes[graph.values.pop(name)]
            graph.values[name] = node
        elif space == "limits":
            (graph.rejections if definition.rejects else graph.limits).append(node)
        else:
            (graph.checks if space == "checks" else graph.drawings).append(node)
        node.rank = len(self.names) + len(graph.fields)
        if definition.partial:
            self._declare_node("limits", _limit_on_override(name, definition), Scope(), Scope(), heading)

    def _declare_use(self, name: str, cited: CitedUse, outer: Scope, heading: str) -> None:
        use = cited.use
        known = as_written(use.procedure, self.book.procedures)
        procedure, place = self.book.procedures.get(known), place_of(use.procedure)
        if procedure is None:
            hint = suggest(use.procedure, self.book.procedures)
            raise refuse(name, f"uses the unknown procedure {use.procedure}", place, hint)
        if any(scope.procedure == known for scope in enclosing(outer)):
            raise refuse(f"the procedure {use.procedure}", "uses itself", place)
        if len(self.names) > MOST_NODES or len(enclosing(outer)) > 10:
            raise refuse(name, f"makes the rule set too large: over {MOST_NODES} values or 10 uses deep", place)
        self.names.add(("uses", f"{len(self.names)}"))
        for key in use.arguments.keys() - procedure.takes.keys():
            hint = suggest(key, procedure.takes)
            raise refuse(f"the procedure {use.procedure}", f"does not take {key}", place_of(key), hint)
        takes = procedure.takes.items()
        arguments = {key: use.arguments[take.default] for key, take in takes if take.default in use.arguments}
        arguments |= use.arguments
        if missing := [key for key, take in takes if key not in arguments and not (use.replaces or take.default)]:
            raise refuse(name, f"must give {', '.join(missing)} to {use.procedure}", place, "add it under `with`")
        prefix = name if use.prefix is None else use.prefix
        subscript = prefix.replace(".", "_") if use.subscript is None else use.subscript
        own_heading = use.title or (procedure.title and not outer.outer and f"{procedure.title} ({prefix or name})")
        scope = Scope(
            outer.qualified(prefix),
            "_".join(filter(None, [subscript, outer.subscript])),
            ": ".join(filter(None, [outer.heading, own_heading or ""])) or heading,
            outer,
            known,
            None if use.when is None else read_formula(name, use.when),
            use.label.replace("{}", outer.label) or outer.label,
            use.sees,
        )
        for key, take in takes:
            if key in arguments:
                self._declare_take(key, take, arguments[key], scope, outer)
            else:
                scope.aliases[key] = Formula(Name(f"{key}, which {name} does not give"))
        procedure = replace(procedure, entries=dict(procedure.entries))
        for target, entry in use.replaces.items():
            if not procedure.replace(target, target, entry, cited.citation):
                hint = suggest(target, [own for _, own in procedure.entries])
                raise refuse(
                    f"the procedure {use.procedure}", f"has no rule {target} to replace", place_of(target), hint
                )
        self._declare(procedure, scope)

    def _declare_take(self, key: str, take: Take, text: str, scope: Scope, outer: Scope) -> None:
        """A take that is only a name stands for that value. Any other becomes a value of its own."""
        formula, unit = read_formula(scope.qualified(key), text), take.unit
        if unit != "group":
            self.promised.append((scope.qualified(key), formula, outer, unit))
        if isinstance(formula.expression, Name):
            scope.aliases[key] = formula
            return
        if unit == "group":
            raise refuse(scope.qualified(key), "must be the name of a group of values", formula.place)
        procedure = self.book.procedures[scope.procedure]
        entries = procedure.entries.values()
        cited = next((entry.citation for entry, _ in entries if isinstance(entry, Definition)), None)
        if cited is None:
            raise refuse(scope.qualified(key), "must be a name, since its procedure has no rules", formula.place)
        cited = replace(cited, equation="", unconfirmed="", note="", source="")
        branch = Branch(cited, "formula", formula.place, formula=formula)
        taken_type(key, unit)
        unit = "" if unit in ("word", "flag") else unit
        title = take.title or f"{procedure.title or scope.procedure.replace('_', ' ').capitalize()}: value of {key}"
        literal = _is_literal(formula.expression)
        taken = Definition("rules", str(key), title, cited, (branch,), formula.place, unit=unit, literal_take=literal)
        self._declare_node("rules", taken, scope, outer, scope.heading)

    def resolve(self, name: str, scope: Scope, shipped: bool) -> str:
        """`shipped` says whose formula asks: each side is blind to the other's names where both have one."""
        head, dot, rest = name.partition(".")
        if (alias := scope.aliases.get(head)) and scope.outer and isinstance(alias.expression, Name):
            return self.resolve(alias.expression.name + dot + rest, scope.outer, is_shipped(alias.place))
        inner, top = scope.qualified(name), name
        theirs, ours = (self.own, self.newer) if shipped else (self.newer, self.own)
        captured = ("rules", inner) in theirs and ("rules", inner) not in ours and ("rules", top) in ours
        if shipped:
            inner, top = as_hidden(inner, self.graph.hidden), as_hidden(top, self.graph.hidden)
        if inner in self.groups or self.group_of(inner):
            return inner
        if inner in self.graph.values and not captured:
            if inner != top and top in self.graph.values and self._is_strangers(self.graph.values[inner], scope):
                hint = "rename one of them, or pass the one that is meant under `takes`"
                raise Refusal(f"uses {name}, which could be the top-level value or {inner} of another use", hint)
            return inner
        if head not in scope.sees and scope.outer and scope.outer.prefix == scope.prefix:
            return self.resolve(name, scope.outer, shipped)
        around: Scope = scope
        while around.outer:
            if other := around.sees.get(head):
                return self.resolve(other + dot + rest, around.outer, is_shipped(place_of(other)))
            around = around.outer
        return top

    def group_of(self, full_name: str) -> tuple[dict[str, str], Scope] | None:
        """The entry of `groups` that has, or might have, this name as a key."""
        return None if full_name in self.graph.values else self.groups.get(full_name.rpartition(".")[0])

    def clashes(self) -> frozenset[str]:
        """The newer names that a user's file has too."""
        own = self.own | {(space, name.partition(".")[0]) for space, name in self.own}
        return frozenset(name for space, name in self.newer if (space, name) in own)

    def _is_strangers(self, node: Node, scope: Scope) -> bool:
        """Whether another use, which only shares the prefix, defines this value."""
        around = [each for each in enclosing(scope) if each.prefix == scope.prefix]
        home = self.scopes[node]
        return home not in enclosing(scope) and around[-1] not in enclosing(home)


def _limit_on_override(name: str, rule: Definition) -> Definition:
    """What the released key `partial` stands for."""
    title, place = f"{name} must not be overridden: an override does not reach {rule.partial}", rule.place
    never = Branch(rule.citation, "formula", place, formula=Formula(Constant("false"), place))
    overridden = Formula(Operation("given", (Name(name),)), place)
    return Definition("limits", f"{name}.override", title, rule.citation, (never,), place, when=overridden)


def _is_literal(expression: Expression) -> bool:
    if isinstance(expression, Operation):
        return expression.operator == "neg" and isinstance(expression.operands[0], Number)
    return not isinstance(expression, Name)


def enclosing(scope: Scope) -> list[Scope]:
    return [scope, *(enclosing(scope.outer) if scope.outer else [])]


def taken_type(name: str, unit: str) -> Type:
    try:
        return {"word": Type("word"), "flag": FLAG, "": PLAIN}.get(unit) or Type(dimension=parse_unit(unit).dimension)
    except Refusal as refusal:
        raise refuse(name, refusal.message, place_of(unit), refusal.hint) from None
