"""A member's calculation, as the report and `explain` read it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from compliance.drawings.figure import Dimension, Figure, Label, Shape
from compliance.language.formula import Expression

__all__ = ["Argument", "Calculation", "Dimension", "Drawing", "Figure", "Label", "Part", "Plain", "Shape", "Step"]

# A number is in its step's unit, and may be infinite. None means that there is no value.
Plain = float | str | bool | tuple[float | str | bool | None, ...] | None
StepKind = Literal[
    "input", "default", "parameter", "formula", "table", "solver", "override", "unverified", "check", "limit"
]


@dataclass(frozen=True)
class Argument:
    """One input of a solver. The names in `formula` are among the step's operands."""

    name: str
    title: str
    formula: Expression
    value: Plain
    unit: str


@dataclass(frozen=True, eq=False)
class Step:
    """One value at one place (the member, a load, a station), with how it was found.

    A check's value is its utilisation and its formula is demand / resistance, or the utilisation's own.
    A limit's value is true or false, and its formula is the condition that must hold.
    """

    id: str  # unique in the member's calculation, and safe as an HTML id
    name: str  # as in the JSON result: z.chord.N_b_Rd
    symbol: str  # base, then subscripts after underscores; Greek by name, `bar` for an overbar: lambda_bar_z_ch
    title: str
    kind: StepKind
    value: Plain
    unit: str = ""
    code: str = ""  # the standard or the annex in which `clause` stands
    clause: str = ""
    equation: str = ""
    origin: str = ""
    formula: Expression | None = None
    condition: Expression | None = None  # of the case or the table row that applied
    passed_over: tuple[Expression, ...] = ()  # where a last, unconditional case applied: the conditions that were false
    operands: Mapping[str, "Step"] = field(default_factory=dict, repr=False)  # a name left out was not needed
    method: str = ""  # of a solver
    call: str = ""  # the same for all the steps that one run of a solver gave
    arguments: tuple[Argument, ...] = ()
    note: str = ""  # a rule's note or assumption, an override's reason, or why there is no value
    unconfirmed: str = ""
    source: str = ""
    load: str | None = None  # None for a value of the member itself
    position: str = ""  # "x = 1900 mm", for a value at a station
    informs: bool = False  # no check rests on it
    rank: int = 0  # its place in the rule files
    deciding: tuple[Expression, ...] | None = None  # the true comparisons that chose its case, with no and/or left
    findings: tuple[Expression, ...] | None = None  # likewise, those that gave a yes/no formula its value
    within: str = ""  # of an input: the title of its group, with which its own starts

    @property
    def short_title(self) -> str:
        return self.title[len(self.within) + len(": ") :] if self.within else self.title


@dataclass(frozen=True)
class Part:
    """A run of steps under one heading, for one load (None: for the member itself)."""

    title: str
    load: str | None
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Drawing:
    title: str
    figure: Figure
    load: str | None = None


@dataclass(frozen=True)
class Calculation:
    """Every operand of a step is among `inputs`, or stands earlier in `parts`."""

    inputs: tuple[Step, ...]
    parts: tuple[Part, ...]
    drawings: tuple[Drawing, ...]

    @property
    def steps(self) -> tuple[Step, ...]:
        return (*self.inputs, *(step for part in self.parts for step in part.steps))
