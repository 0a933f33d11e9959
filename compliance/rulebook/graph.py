"""A rule set after linking: every name resolved, every dimension checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, SupportsIndex

from compliance.language.dimensions import PLAIN, Type
from compliance.language.formula import Expression
from compliance.rulebook.layers.hiding import is_shipped
from compliance.rulebook.reading.definitions import Branch, Definition
from compliance.rulebook.reading.schema import Input, InteractionCurve
from compliance.solvers.registry import Solver


@dataclass(eq=False)
class Level:
    """Members have loads, and a load may have rows of its own: the stations that the rule `maker` lists."""

    name: str
    parent: "Level | None" = None
    maker: "Node | None" = None

    def within(self, other: "Level") -> bool:
        return self is other or (self.parent is not None and self.parent.within(other))

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """MEMBER and LOAD are compared by identity, so they are pickled by name."""
        return super().__reduce_ex__(protocol) if self.maker else self.name.upper()


MEMBER = Level("member")
LOAD = Level("load", MEMBER)


@dataclass(eq=False, slots=True)
class Term:
    """A formula's tree with its names resolved. `operator` is the formula's own, or `literal`, `name` or `ratio`."""

    expression: Expression
    operator: str
    type: Type
    level: Level = MEMBER
    parts: tuple["Term", ...] = ()
    node: "Node | None" = None
    literal: float | str = 0.0  # a word stays text, since its number differs from process to process
    unbounded: bool = False  # may be infinite by intent, and not only through a division by zero
    height: int = 1  # how many calls deep the evaluator must descend
    actions: frozenset[str] = frozenset()  # the keys of a load that it rests on
    reduces: bool = False  # it, or a part of it, takes a level to its parent


@dataclass(eq=False)
class Call:
    """One run of a solver, shared by all the rules that give it the same arguments."""

    solver: Solver
    arguments: Mapping[str, Term]
    level: Level


@dataclass(eq=False)
class Alternative:
    branch: Branch
    condition: Term | None = None
    term: Term | None = None
    call: Call | None = None

    def terms(self) -> list[Term]:
        terms = [self.condition, self.term, *(self.call.arguments.values() if self.call else ())]
        return [term for term in terms if term]


@dataclass(frozen=True)
class Field:
    """One column of a design: an input, one of its keys, or one of its parts."""

    path: str
    declared: Input
    title: str
    symbol: str
    type: Type
    level: Level
    structural: bool = False  # holds keys or parts, and is no value in itself
    whole: str = ""  # of a part of a `uniform` input: the path of its one value
    within: str = ""  # the title of the group that holds it, with which its own starts

    @property
    def key(self) -> str:
        return self.path.partition(".")[0]

    @property
    def is_action(self) -> bool:
        """A load's number whose unit holds a force, which the position of a load does not."""
        return self.level is LOAD and bool(self.type.dimension and self.type.dimension[0])


@dataclass(eq=False)
class Node:
    """A named value, or a check, limit or drawing."""

    name: str
    title: str
    symbol: str
    unit: str = ""
    heading: str = ""
    rank: int = 0
    input: Field | None = None
    definition: Definition | None = None
    type: Type = PLAIN
    level: Level = MEMBER
    alternatives: list[Alternative] = field(default_factory=list)
    guards: list[Term] = field(default_factory=list)  # its own `when`, after those of the uses around it
    unbounded: bool = False
    depth: int = 0
    actions: frozenset[str] = frozenset()  # the keys of a load that it rests on, or that it verifies
    rejects: str = ""

    @property
    def makes_level(self) -> bool:
        return self.level.maker is self

    @property
    def warns(self) -> bool:
        return self.definition is not None and self.definition.warns


@dataclass(eq=False)
class Graph:
    code: str
    edition: str
    layers: tuple[str, ...]
    notices: tuple[str, ...]
    inputs: dict[str, Input]
    fields: dict[str, Field]
    values: dict[str, Node]
    checks: list[Node]
    limits: list[Node]
    rejections: list[Node]
    drawings: list[Node]
    interaction_curves: list[InteractionCurve] = field(default_factory=list)
    annex: str = ""  # the one that was asked for, even if it holds nothing for this code
    files: tuple[str, ...] = ()  # the rule files and catalogues that it was linked from
    hidden: frozenset[str] = frozenset()  # shipped names that a user's file has taken
    not_checked: dict[str, Term] = field(default_factory=dict)  # where each subject lies outside the verdict

    @cached_property
    def inherited(self) -> list[tuple[str, str]]:
        """Each key that is declared like an input of the member, and that input."""
        return [(path, str(each.declared.like)) for path, each in self.fields.items() if each.declared.like]

    @cached_property
    def read_by_users(self) -> set[str]:
        """The inputs that a formula in a user's own file names."""
        found = set()
        waiting = [
            term
            for node in (*self.values.values(), *self.checks, *self.limits)
            for each in node.alternatives
            if not is_shipped(each.branch.place)
            for term in (*each.terms(), *node.guards)
        ]
        while waiting:
            waiting += (term := waiting.pop()).parts
            if term.node and term.node.input:
                found.add(term.node.input.key)
        return found

    def without_warnings(self) -> "Graph":
        """For searches: a limit that only warns cannot change a verdict, and may be slow."""
        return replace(self, limits=[each for each in self.limits if not each.warns])

    def __getstate__(self) -> tuple[list[Node], dict[str, Any]]:
        """With each value before those that use it, a pickler never descends a whole chain of rules."""
        return sorted(self.values.values(), key=lambda node: node.depth), vars(self)

    def __setstate__(self, state: tuple[list[Node], dict[str, Any]]) -> None:
        vars(self).update(state[1])
