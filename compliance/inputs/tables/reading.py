"""A sheet's rows on their way to becoming forces, and the record of what was done to them."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from compliance.files.errors import MOST_FAULTS, Fault, InputError
from compliance.inputs.tables.body import why_unreadable
from compliance.inputs.tables.cells import Sheet
from compliance.inputs.tables.layouts.recognition import Header
from compliance.inputs.tables.types import Ledger
from compliance.language.units import LARGEST_NUMBER

SUMMARY = "summary rows"
NO_NAME = pl.lit(None, pl.Categorical)


def doubt(ledger: Ledger, members: pl.Series, reason: str) -> None:
    for member in sorted(members.drop_nulls().unique().to_list()):
        reasons = ledger.doubts.setdefault(member, [])
        reasons += [] if reason in reasons else [reason]


def without(ledger: Ledger, frame: pl.DataFrame, rows: pl.Expr, reason: str) -> pl.DataFrame:
    chosen = frame.with_columns(chosen=rows.fill_null(False))["chosen"]
    if not chosen.any():
        return frame
    ledger.set_aside[reason] += int(chosen.sum())
    return frame.filter(~chosen)


@dataclass
class Reading:
    sheet: Sheet
    book: list[Sheet]
    header: Header
    text: pl.LazyFrame
    frame: pl.DataFrame
    ledger: Ledger

    def has(self, role: str) -> bool:
        return role in self.frame.columns

    def values(self, role: str) -> list[str]:
        return self.frame[role].unique().drop_nulls().to_list() if self.has(role) else []

    def matches(self, role: str, pattern: str) -> pl.Expr:
        found = [value for value in self.values(role) if re.search(pattern, value, re.IGNORECASE)]
        return pl.col(role).is_in(found).fill_null(False) if found else pl.lit(False)

    def mapped(self, role: str, change: Callable[[str], object], to: type[pl.DataType] = pl.Categorical) -> pl.Expr:
        """A column with `change` applied once to each of its distinct values."""
        changed = {value: change(value) for value in self.values(role)}
        held = pl.String if to is pl.Categorical else to
        return pl.col(role).cast(pl.String).replace_strict(changed, default=None, return_dtype=held).cast(to)

    def set(self, **columns: pl.Expr) -> None:
        self.frame = self.frame.with_columns(**columns)

    def mark(self, column: str, rows: pl.Expr, value: str) -> None:
        if self.count(rows):
            self.set(**{column: pl.when(rows).then(pl.lit(value, pl.Categorical)).otherwise(column)})

    def count(self, rows: pl.Expr) -> int:
        return int(self.frame.select(rows.sum()).item()) if self.frame.height else 0

    def set_aside(self, rows: pl.Expr, reason: str) -> None:
        self.frame = without(self.ledger, self.frame, rows, reason)

    def doubt(self, rows: pl.Expr, reason: str) -> None:
        doubt(self.ledger, self.frame.filter(rows)["member"], reason)

    def refuse(self, rows: pl.Expr, message: str, hint: str = "") -> None:
        """Raises for the chosen rows, if there are any. The message may name their columns in braces."""
        if self.count(rows):
            found = self.frame.filter(rows).head(MOST_FAULTS).iter_rows(named=True)
            raise InputError(Fault(message.format(**row), self.sheet.place(row["row"]), hint) for row in found)

    def refuse_unreadable(self, roles: list[str]) -> None:
        faults = []
        for role in roles:
            unreadable = ~(pl.col(role).abs() <= LARGEST_NUMBER).fill_null(False)
            if self.count(unreadable):
                rows = self.frame.filter(unreadable)["row"].head(MOST_FAULTS).to_list()
                cells = self.text.filter(pl.col("row").is_in(rows)).select("row", role).collect(engine="streaming")
                for row, cell in cells.iter_rows():
                    cause, hint = why_unreadable(cell)
                    column = self.header.headings[self.header.columns[role]].text
                    faults.append(Fault(f"{column} {cause}", self.sheet.place(row), hint))
        if faults:
            raise InputError(faults)

    def fill_down(self, *roles: str) -> None:
        """Fills names that are written once for a block of rows. In any other table a gap is a fault."""
        filled = {role: pl.col(role).forward_fill() for role in roles}
        repeated = pl.all_horizontal(name == name.shift() for name in filled.values())
        gaps = {role: count for role in roles if (count := self.frame[role].null_count())}
        for role, count in gaps.items():
            not_in_blocks = (repeated & pl.col(role).is_not_null()).any()
            self.refuse(filled[role].is_null() | (pl.col(role).is_null() & not_in_blocks), f"the row has no {role}")
            self.ledger.notices.append(f"{count:,} empty {role} cells take the name above them.")
        self.set(**{role: filled[role] for role in gaps})
