"""Dlubal's tables: blocks of stations, each followed by its extremes and totals."""

import re
from pathlib import Path

import polars as pl

from compliance.inputs.tables.reading import NO_NAME, SUMMARY, Reading
from compliance.inputs.tables.types import COMPONENTS, ModelMember

PRINCIPAL_AXES = "its forces are in the principal axes u and v, not in y and z"
EXTREMES_ONLY = "the table gives only its extreme forces, not the forces along it"
_CASE = re.compile(r"(?<![A-Za-z])(LC|CO|RC|DS|LF|LK|EK|BS) ?(\d+)", re.IGNORECASE)
_EXTREME_ROWS = 12  # a maximum and a minimum of six components


def rfem(reading: Reading) -> None:
    source = reading.sheet.name if _CASE.search(reading.sheet.name) else Path(reading.sheet.file).stem
    case = _CASE.search(source)
    name = case[1].upper() + case[2] if case else reading.sheet.name or source
    tags = [pl.col(role) for role in reading.frame.columns if role.startswith("tag ")]
    if reading.has("node"):  # RFEM 5 writes "Max N" in place of the node
        tags.append(pl.when(reading.matches("node", r"^m(ax|in)\b")).then("node"))
    reading.set(load=pl.lit(name, pl.Categorical), tag=pl.coalesce(*tags, NO_NAME))
    _drop_totals(reading)
    reading.fill_down("member", "load")
    reading.doubt(reading.matches("tag", r"^(m(ax|in) )?[VM][_ ]?[uv]$"), PRINCIPAL_AXES)
    tagged = pl.col("tag").is_not_null()
    # Where stations are listed too, an extreme counts only if it is none of them, as between two listed ends.
    has_stations = (~tagged).any().over("member")
    state = [pl.col("member"), pl.col("x").round(0), *map(pl.col, COMPONENTS)]
    repeated = (~tagged).any().over(state) | ~pl.struct(state).is_first_distinct()
    reading.set_aside(tagged & has_stations & repeated, SUMMARY)
    reading.mark("bound", ~has_stations, "set")
    only_extremes = (pl.len() <= _EXTREME_ROWS).over("member") & ~reading.matches("tag", "^m(ax|in)$")
    reading.doubt(~has_stations & only_extremes, EXTREMES_ONLY)


def _drop_totals(reading: Reading) -> None:
    member, tag = pl.col("member"), pl.col("tag")
    total = reading.matches("member", r"^(total|gesamt|max/min)")
    # The row of minima under each total carries the member's number and no location.
    minima = pl.col("x").is_null() & tag.is_null() & ~total
    footers = reading.count(reading.matches("member", "^max/min"))  # the footer has two rows of totals of its own
    one_each = minima.sum() + 2 * footers == total.sum()
    reading.set_aside(total | (minima & (total.shift() | one_each)), SUMMARY)
    first_extreme = reading.matches("member", "^extrem")
    paired = tag == tag.shift(-1)
    if reading.has("description") and reading.values("description"):
        # The footer's extremes of the whole model describe no member.
        reading.set_aside(tag.is_not_null() & pl.col("description").is_null(), SUMMARY)
        paired &= pl.col("description") == pl.col("description").shift(-1)
    reading.set(member=pl.when(first_extreme & paired).then(member.shift(-1)).otherwise(member))
    reading.set_aside(first_extreme, SUMMARY)


def described_members(reading: Reading) -> dict[str, ModelMember]:
    """Sections and lengths from the last column: `Beam | 4 - HEB 200 | L : 4.000 m | comment`."""
    if not reading.has("description"):
        return {}
    members = {}
    firsts = reading.frame.drop_nulls("description").unique("member", keep="first", maintain_order=True)
    for member, description, row in firsts.select("member", "description", "row").iter_rows():
        sections = re.findall(r"\| *\d+ - ([^|]+)", description)
        length = re.search(r"\| *L *: *([\d.,]+) *(\w+)", description)
        members[member] = ModelMember(
            section=sections[0].strip() if len(sections) == 1 else "",
            length=f"{length[1].replace(',', '.')} {length[2]}" if length else "",
            sheet=reading.sheet.name,
            row=row,
        )
    return members
