"""Which rows are loads to be checked, and what becomes of envelopes."""

import re
import unicodedata

import polars as pl

from compliance.files.errors import Fault, InputError, Place, suggest
from compliance.files.text_files import as_name
from compliance.inputs.tables.layouts.headers import TOTAL
from compliance.inputs.tables.reading import SUMMARY, Reading, doubt, without
from compliance.inputs.tables.types import COMPONENTS, ForceOptions, Ledger

_STATION = ("member", "load", "x", "fraction")
_NOT_FOR_DESIGN = {"unfactored": "unfactored load cases", "serviceability": "serviceability combinations"}
_SHOWN_LOADS = 8


def drop_furniture(reading: Reading) -> None:
    """Sets aside repeated headers, totals, and notes among or under the rows."""
    header, frame = reading.header, reading.frame
    numbers = [role for role in ("x", *header.components) if role in header.columns]
    if reading.has("member") and reading.has("load"):  # a spreadsheet's total may add up the positions too
        reading.set_aside(reading.matches("member", f"^{TOTAL.pattern}") & pl.col("load").is_null(), SUMMARY)
        frame = reading.frame
    if reading.count(pl.all_horizontal(pl.col(numbers).is_finite())) == frame.height:
        return
    for line in header.lines:
        cells = {role: (line + [""] * len(header.headings))[header.columns[role]] for role in numbers}
        same = pl.all_horizontal(pl.col(role).fill_null("").str.strip_chars() == cell for role, cell in cells.items())
        if any(cells.values()):
            rows = reading.text.filter(same).select("row").collect(engine="streaming")["row"]
            reading.set_aside(pl.col("row").is_in(rows.implode()), "repeated headers")
    name = "member" if reading.has("member") else "key"
    if not header.layout.two_header_rows:
        title = reading.matches(name, f"^{re.escape(header.headings[header.columns[name]].text)}$")
        hint = "give each table a sheet or a file of its own"
        reading.refuse(title & pl.col(numbers[-1]).is_nan(), "this header differs from the first", hint)
    no_forces = pl.all_horizontal(pl.col(header.components).is_null())
    placed = pl.col("x").is_finite().fill_null(False) if reading.has("x") else pl.lit(False)
    for role in {"node", "part"} & set(frame.columns):
        placed |= reading.matches(role, r"^\d|^[IJ]\b")
    named = reading.matches(name, r"^\d+/") | pl.col(name).is_in(pl.col(name).filter(~no_forces).implode())
    reading.set_aside(no_forces & ~placed & ~named.fill_null(False), "notes without forces")
    if not header.layout.two_header_rows:
        totals = reading.matches(name, rf"^({TOTAL.pattern}|(max|min)(imum)?\W*$)")
        reading.set_aside(totals & ~placed, SUMMARY)


def classify(reading: Reading) -> None:
    """Applies the layout's classes: `kind` says what a load is for, and `bound` what part of an envelope it is."""
    for each in reading.header.layout.classes:
        if each.without in reading.header.columns:
            continue
        rows = reading.matches(each.column, each.pattern)
        if each.name == "mode":
            reading.set_aside(rows, "mode shapes")
        else:
            reading.mark("kind" if each.name in _NOT_FOR_DESIGN else "bound", rows, each.name)
        if each.name in ("max", "min") and each.column == "load" and reading.count(rows):
            cut = re.compile(each.pattern, re.IGNORECASE)
            reading.set(load=reading.mapped("load", lambda load, cut=cut: cut.sub("", load)))  # type: ignore[misc]


def unify_names(frame: pl.DataFrame, ledger: Ledger) -> pl.DataFrame:
    """Names that differ only in letter case or spacing are one name, or a diagram would fall into pieces."""
    for role in ("member", "load"):
        spellings: dict[str, list[str]] = {}
        for name in sorted(frame[role].unique().to_list()):
            spellings.setdefault(_folded(name), []).append(name)
        renamed: dict[str, str] = {}
        for names in spellings.values():
            if len(names) == 1 or not _meet(frame, role, names):
                usual = as_name(names[0])
                renamed |= {name: usual for name in names if name != usual}
        if renamed:
            frame = frame.with_columns(pl.col(role).cast(pl.String).replace(renamed).cast(pl.Categorical))
        for name, usual in renamed.items() if role == "member" else ():
            for reason in ledger.doubts.pop(name, []):
                doubt(ledger, pl.Series([usual]), reason)
    return frame


def _meet(frame: pl.DataFrame, role: str, names: list[str]) -> bool:
    """Two spellings at one station are two things after all."""
    stations = frame.filter(pl.col(role).is_in(names)).group_by(*(key for key in _STATION if key != role), "bound")
    return stations.agg(pl.col(role).n_unique())[role].max() != 1


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def choose_loads(frame: pl.DataFrame, options: ForceOptions, ledger: Ledger, place: Place) -> pl.DataFrame:
    if options.only:
        loads = sorted(frame["load"].unique().to_list())
        chosen = {str(name): _loads_called(str(name), loads) for name in options.only}
        faults = [
            Fault(
                f"only: the table has no load {name!r}, other than mode shapes"
                if ledger.set_aside["mode shapes"]
                else f"only: the table has no load {name!r}",
                place,
                suggest(name, loads, most=3) or f"it has {_listed(loads)}",
            )
            for name, found in chosen.items()
            if not found
        ]
        if faults:
            raise InputError(faults)
        wanted = [load for found in chosen.values() for load in found]
        frame = without(ledger, frame, ~pl.col("load").is_in(wanted), "loads not chosen by only")
    elif frame["kind"].has_nulls():
        for kind, words in _NOT_FOR_DESIGN.items():
            frame = without(ledger, frame, pl.col("kind") == kind, words)
    for kind, words in _NOT_FOR_DESIGN.items() if frame["kind"].count() else ():
        if used := sorted(frame.filter(pl.col("kind") == kind)["load"].unique().to_list()):
            why = "they were chosen" if options.only else "the table has no design combination"
            ledger.notices.append(f"Checked as they stand, because {why}: the {words} {_listed(used)}.")
    return frame.drop("kind")


def _loads_called(name: str, loads: list[str]) -> list[str]:
    """A load answers to its name, to the number before its title, and to its name without a step."""
    wanted = _folded(name)
    folded = {load: _folded(load) for load in loads}
    suffix = r"( .*)?" if wanted.isdigit() else r"( \(step .*\))?"
    exact = [load for load in loads if folded[load] == wanted]
    return exact or [load for load in loads if re.fullmatch(re.escape(wanted) + suffix, folded[load])]


def _listed(loads: list[str]) -> str:
    more = len(loads) - _SHOWN_LOADS
    return ", ".join(loads[:_SHOWN_LOADS]) + (f" and {more:,} more" if more > 0 else "")


def bound_envelopes(frame: pl.DataFrame, ledger: Ledger) -> pl.DataFrame:
    """Gives each station of an envelope one row of maxima and one of minima, in our signs.

    A reversed sign turns a file's maximum into a minimum, so the bounds are found again. They also enclose
    the sets of forces that go with each component's extreme (the bound "set").
    """
    if not frame["bound"].count():
        return frame
    bound = pl.col("bound")
    in_envelope = bound.is_not_null().any().over("member", "load")
    rows = frame.filter(in_envelope)
    lopsided = ((bound == "max").any() != (bound == "min").any()).over(_STATION)
    doubt(ledger, rows.filter(lopsided)["member"], "its envelope has a maximum without a minimum, or the reverse")
    if (rows["bound"] == "set").any():
        ledger.notices.append("Sets of forces that go with an extreme are enclosed in one envelope, on the safe side.")
    if (mirrored := rows.filter(bound == "either_sign")).height:
        ledger.notices.append("Spectral and absolute results are taken with either sign.")
        rows = pl.concat([rows, mirrored.with_columns(-pl.col(COMPONENTS))])
    forces, stations = pl.col(COMPONENTS), rows.group_by(_STATION, maintain_order=True)
    bounds = [
        stations.agg(extreme, pl.col("sheet", "row").sort_by((bound != name).fill_null(True), "row").first())
        .with_columns(bound=pl.lit(name, pl.Categorical))
        .select(frame.columns)
        for name, extreme in (("max", forces.max()), ("min", forces.min()))
    ]
    return pl.concat([frame.filter(~in_envelope), *bounds])
