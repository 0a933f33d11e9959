"""How a solver declares its inputs and outputs, and is registered under its name."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Port:
    """One input or output of a solver. Numbers are float64 in N and mm, one a row; `unit` fixes their dimension."""

    title: str
    unit: str = ""
    choices: tuple[str, ...] = ()  # a word, passed as its index in this tuple
    flag: bool = False  # true or false, passed as 1 or 0
    text: bool = False  # free text, for drawings only
    optional: bool = False  # NaN where the rule or the design does not give it
    listed: bool = False  # several values a row: shape (items, rows), padded with NaN


@dataclass(frozen=True)
class Solver:
    """A solver maps keyword arrays to a dict of arrays, and gives NaN for a row that it cannot solve.

    One without outputs draws: it takes one row's plain values (float, str, bool, a tuple for a list, None where
    an optional input is absent) and returns a `Figure`, or None when there is nothing to draw.
    """

    name: str
    method: str
    inputs: Mapping[str, Port]
    outputs: Mapping[str, Port]
    run: Callable[..., Any]


REGISTERED: dict[str, Solver] = {}


def solver(
    method: str, inputs: Mapping[str, Port], outputs: Mapping[str, Port] | None = None
) -> Callable[[Function], Function]:
    """Register a function under its own name. `method` is the sentence that the report prints."""

    def register(function: Function) -> Function:
        REGISTERED[function.__name__] = Solver(function.__name__, method, inputs, outputs or {}, function)
        return function

    return register
