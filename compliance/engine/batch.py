"""Members and their loads, as columns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from compliance.language.words import code_of, word_of
from compliance.rulebook.graph import Graph
from compliance.solvers.registry import Floats

Indices = NDArray[np.intp]
Columns = dict[str, Floats]


@dataclass(frozen=True)
class Batch:
    """A column has NaN where nothing is given, and a list's has the shape (items, rows).

    Every member has a load, and a member's loads stand together.
    """

    member_count: int
    member_of_load: Indices
    member_columns: Columns
    load_columns: Columns
    overrides: Columns = field(default_factory=dict)

    def take(self, loads: Indices) -> tuple["Batch", Indices]:
        """The batch of these loads alone (in rising order), and which members it has."""
        owners = self.member_of_load[loads]
        first = np.diff(owners, prepend=-1) > 0
        members, member_of_load = owners[first], np.cumsum(first) - 1

        def rows(columns: Columns, chosen: Indices) -> Columns:
            return {name: column[..., chosen] for name, column in columns.items()}

        columns = (rows(self.member_columns, members), rows(self.load_columns, loads), rows(self.overrides, members))
        return Batch(len(members), member_of_load, *columns), members

    def words(self, graph: Graph) -> dict[float, str]:
        """What the numbers in its columns of words stand for."""
        columns = (self.member_columns, self.load_columns, self.overrides)
        codes = [own[~np.isnan(own)] for each in columns for name, own in each.items() if _holds_words(graph, name)]
        return {code: word_of(code) for own in codes for code in np.unique(own).tolist()}

    def recoded(self, graph: Graph, words: Mapping[float, str]) -> "Batch":
        """A batch from another process, whose `words` get the numbers that they have in this one."""
        own_code = np.vectorize(lambda code: code_of(words[code]) if code in words else np.nan, otypes=[np.float64])

        def recode(columns: Columns) -> Columns:
            return {name: own_code(own) if _holds_words(graph, name) else own for name, own in columns.items()}

        columns = map(recode, (self.member_columns, self.load_columns, self.overrides))
        return Batch(self.member_count, self.member_of_load, *columns)


def _holds_words(graph: Graph, name: str) -> bool:
    return graph.values[name].type.kind == "word"


def size_class(items: int) -> int:
    """0 for up to 8 items, 1 for up to 32, and so on. Lists of one class waste little in padding."""
    return max((items - 1).bit_length() // 2 - 1, 0)


def put_rows(target: Columns, count: int, rows: Indices, columns: Columns) -> None:
    """Write columns into some of `count` rows. What is not written is NaN, and a list grows as needed."""
    for path, values in columns.items():
        if values.ndim == 1:
            if path not in target:
                target[path] = np.full(count, np.nan)
            target[path][rows] = values
        elif len(values):
            held = target.get(path, np.empty((0, count)))
            if len(held) < len(values):
                held = target[path] = np.vstack([held, np.full((len(values) - len(held), count), np.nan)])
            held[: len(values), rows] = values
