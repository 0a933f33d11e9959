"""Forces from Python: a mapping of columns, or a pandas or Polars frame, in the generic layout."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from compliance.files.errors import Fault, InputError, Place, Refusal, suggest
from compliance.files.text_files import as_name
from compliance.inputs.tables import Account, ForceOptions, ForceTable
from compliance.inputs.tables.cells.text import MOST_ROWS
from compliance.inputs.tables.types import AXIAL_SIGNS, COMPONENTS
from compliance.language.units import LARGEST_NUMBER, parse_quantity

NAME = "the forces given"
_QUANTITIES = {"x": "length", "N": "force", "Vy": "force", "Vz": "force", "T": "moment", "My": "moment", "Mz": "moment"}
_USUAL_UNITS = {"length": "m", "force": "kN", "moment": "kNm"}
_KEYS = {key.casefold(): key for key in ("member", "load", *_QUANTITIES)}
_HEADER = re.compile(r"\s*(.*?)\s*(?:\[(.*)\])?\s*", re.DOTALL)


def read_arrays(data: Any, options: ForceOptions) -> ForceTable:
    """Rows count from 1. A component that is left out is zero, but for a shear, which is then not known."""
    if options.axial is None:
        raise _error(
            "axial must give the sign of the axial force", hint=f"pass axial={' or '.join(map(repr, AXIAL_SIGNS))}"
        )
    columns: dict[str, pl.Series] = {}
    units: dict[str, str] = {}
    for key, unit, values in _columns(data):
        if key in columns:
            raise _error(f"the column {key} is given twice")
        if quantity := _QUANTITIES.get(key):
            units[quantity] = unit = unit or _stated_unit(quantity, options)
            columns[key] = _numbers(key, unit, values)
        else:
            columns[key] = _names(key, values)
    if missing := [key for key in ("member", "load", "x") if key not in columns]:
        raise _error(f"the column {missing[0]} is missing")
    if len(counts := {len(column) for column in columns.values()}) > 1:
        raise _error("the columns differ in length")
    if not 0 < (count := counts.pop()) <= MOST_ROWS:
        raise _error(f"there are {count:,} rows, and from 1 to {MOST_ROWS:,} are accepted")
    absent = [key for key in COMPONENTS if key not in columns]
    rows = pl.DataFrame(columns).with_columns(
        **{key: pl.lit(None if key[0] == "V" and _bent(key, columns) else 0.0, pl.Float64) for key in absent},
        fraction=pl.lit(None, pl.Float64),
        bound=pl.lit(None, pl.Categorical),
        sheet=pl.lit("", pl.Categorical),
        row=pl.int_range(1, count + 1, dtype=pl.UInt32),
    )
    if options.axial == "tension-positive":
        rows = rows.with_columns(-pl.col("N"))
    mapping = (f"The axial force is {options.axial}", "My is about the major axis, and positive in sagging")
    notices = (f"No column is given for {', '.join(absent)}.",) if absent else ()
    return ForceTable(rows, False, Account(NAME, "generic", mapping, units, count, {}, notices))


def _bent(shear: str, columns: dict[str, pl.Series]) -> bool:
    return {"Vz": "My", "Vy": "Mz"}[shear] in columns


def _error(message: str, row: int = 0, hint: str = "") -> InputError:
    return InputError(Fault(message, Place(NAME, row), hint))


def _columns(data: Any) -> Iterator[tuple[str, str, Any]]:
    headers = data.keys() if hasattr(data, "keys") else data.columns if isinstance(data, pl.DataFrame) else None
    if headers is None:
        raise _error(
            "forces takes a mapping of columns, or a data frame", hint="list a file under `forces` in the design"
        )
    for header in headers:
        name, unit = found.groups("") if (found := _HEADER.fullmatch(str(header))) else ("", "")
        if name.casefold() not in _KEYS:
            raise _error(f"unknown column {name[:60]}", hint=suggest(name, _KEYS.values()))
        yield _KEYS[name.casefold()], unit, data[header]


def _stated_unit(quantity: str, options: ForceOptions) -> str:
    units = options.units
    if quantity == "moment" and "moment" not in units and {"force", "length"} <= units.keys():
        return f"{units['force']}*{units['length']}"
    return units.get(quantity, "")


def _numbers(key: str, unit: str, values: Any) -> pl.Series:
    usual = _USUAL_UNITS[_QUANTITIES[key]]
    try:
        size = parse_quantity(f"1 {unit}", usual)
    except Refusal as refusal:
        raise _error(f"the column {key} {refusal.message}", hint=f"call it '{key} [{usual}]', or pass units") from None
    try:
        numbers = np.asarray(values, np.float64)
    except (TypeError, ValueError):
        numbers = np.empty(())
    if numbers.ndim != 1:
        raise _error(f"the column {key} must be a sequence of numbers")
    if not (usable := np.abs(numbers) < LARGEST_NUMBER / size).all():
        raise _error(f"{key} is not a finite number", int(usable.argmin()) + 1)
    return pl.Series(numbers * size)


def _names(key: str, values: Any) -> pl.Series:
    if not isinstance(values, pl.Series):
        if isinstance(values, str) or not hasattr(values, "__len__"):
            raise _error(f"the column {key} must be a sequence of names")
        values = pl.Series(values.tolist() if hasattr(values, "tolist") else list(values), strict=False)
    if values.dtype.is_nested() or values.dtype == pl.Object:
        raise _error(f"the column {key} must be a sequence of names")
    names: pl.Series = values.cast(pl.String).str.strip_chars()
    if (empty := names.fill_null("").is_in(["", "NaN"])).any():
        raise _error(f"{key} is empty", int(empty.arg_true()[0]) + 1)
    respelt = {name: as_name(name) for name in names.unique().to_list() if not name.isascii()}
    return (names.replace(respelt) if respelt else names).cast(pl.Categorical)
