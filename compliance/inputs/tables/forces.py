"""Reads a force table: recognise the layout, parse, class the rows, and give an account."""

from pathlib import Path

import polars as pl

from compliance.files.errors import Fault, InputError, Place, Refusal, suggest
from compliance.inputs.tables.body import parse, text_of
from compliance.inputs.tables.cells import Sheet, read_sheets
from compliance.inputs.tables.layouts.descriptions import Layout, all_layouts, layout_named
from compliance.inputs.tables.layouts.headers import dimension_of
from compliance.inputs.tables.layouts.recognition import (
    QUANTITIES,
    USUAL_UNITS,
    Header,
    check_columns,
    headers_in,
    units_of,
)
from compliance.inputs.tables.model_sheets import model_of
from compliance.inputs.tables.programs.adapters import STEPS
from compliance.inputs.tables.programs.rfem import described_members
from compliance.inputs.tables.reading import NO_NAME, Reading
from compliance.inputs.tables.selection import bound_envelopes, choose_loads, classify, drop_furniture, unify_names
from compliance.inputs.tables.strays import near_miss, refuse_forces_above, refuse_strays, spare_columns
from compliance.inputs.tables.types import (
    AXIAL_SIGNS,
    COMPONENTS,
    Account,
    ForceOptions,
    ForceTable,
    Ledger,
    ModelMember,
)
from compliance.language.units import parse_unit

_COLUMNS = ("member", "load", "x", "fraction", *COMPONENTS, "bound", "sheet", "row", "kind")
_MEANINGS = {
    "N": "axial force, compression positive",
    "Vy": "shear with Mz",
    "Vz": "shear with My",
    "T": "torque",
    "My": "major axis, sagging positive",
    "Mz": "minor axis",
}
_GENERIC = "member, load, x [m], N [kN], Vy [kN], Vz [kN], T [kNm], My [kNm], Mz [kNm]"


def read(path: Path, options: ForceOptions) -> ForceTable:
    place = options.place if options.place.file else Place(str(path))
    book, ledger = read_sheets(path, options.clues), Ledger()
    try:
        _check_options(options)
        tables = _tables(book, options, ledger)
        layout = tables[0][1].layout
        _check_axial(layout, options.axial)
    except Refusal as refusal:
        raise InputError(Fault(refusal.message, place, refusal.hint)) from None
    ledger.notices += filter(None, [layout.notice, layout.second_hand])
    frames: list[pl.DataFrame] = []
    model: dict[str, ModelMember] = {}
    units: dict[str, dict[str, None]] = {}
    for sheet, header in tables:
        ledger.notices += [*sheet.notices, *check_columns(sheet, header)]
        refuse_forces_above(sheet, header, options.clues.names)
        column_units = units_of(sheet, header, options)
        for role, unit in column_units.items():
            units.setdefault(QUANTITIES[role], {})[unit] = None
        factors = {role: parse_unit(unit).size for role, unit in column_units.items()}
        factors |= {role: factors[role] * layout.sign(role, options.axial) for role in header.components}
        reading = _read_sheet(sheet, book, header, factors, ledger)
        frames.append(reading.frame.select(_COLUMNS))
        model |= described_members(reading) if "rfem" in layout.steps else {}
    rows = pl.concat(frames, rechunk=False)
    if rows.is_empty():
        others = ", ".join(ledger.set_aside)
        raise tables[0][0].error("the table has no rows of forces" + (f", only {others}" if others else ""))
    rows = choose_loads(unify_names(rows, ledger), options, ledger, place)
    used = rows.height
    rows = bound_envelopes(rows, ledger)
    account = Account(
        file=str(path),
        layout=layout.title,
        mapping=_mapping(tables[0][1], options.axial),
        units={quantity: ", ".join(found) for quantity, found in units.items()},
        rows_used=used,
        set_aside=dict(ledger.set_aside),
        notices=tuple(dict.fromkeys(ledger.notices)),
        gaps=tuple(ledger.gaps),
        title_rows=ledger.title_rows,
    )
    signs_known = layout.shear_signs_known and layout.axial is not None
    return ForceTable(rows, signs_known, account, ledger.doubts, model | model_of(book))


def _check_options(options: ForceOptions) -> None:
    if options.axial not in (None, *AXIAL_SIGNS):
        raise Refusal(f"axial cannot be {options.axial!r}", f"write {' or '.join(AXIAL_SIGNS)}")
    for quantity, unit in options.units.items():
        if quantity not in USUAL_UNITS:
            raise Refusal(f"units has the unknown key {quantity!r}", suggest(quantity, USUAL_UNITS))
        if dimension_of(unit) != dimension_of(USUAL_UNITS[quantity]):
            raise Refusal(f"units: {unit!r} is not a unit of {quantity}", f"for example {USUAL_UNITS[quantity]}")


def _check_axial(layout: Layout, axial: str | None) -> None:
    if layout.axial is None and axial is None:
        hint = f"add axial: {' or axial: '.join(AXIAL_SIGNS)}"
        raise Refusal("a table in the generic layout needs axial, the sign of its axial force", hint)
    if layout.axial and axial and axial != layout.axial:
        raise Refusal(f"axial is {axial}, but tables from {layout.title} are {layout.axial}", "leave axial out")


def _tables(book: list[Sheet], options: ForceOptions, ledger: Ledger) -> list[tuple[Sheet, Header]]:
    """The sheets that hold forces, each with its header."""
    layouts = [layout_named(options.layout)] if options.layout else list(all_layouts().values())
    sheets = book
    if options.sheet is not None:
        sheets = [sheet for sheet in book if sheet.name.strip().casefold() == options.sheet.strip().casefold()]
        if not sheets:
            names = [sheet.name for sheet in book if sheet.name]
            raise Refusal(f"the file has no sheet {options.sheet!r}", suggest(options.sheet, names))
    found = [(sheet, header) for sheet in sheets for header in headers_in(sheet, layouts)]
    tables = [(sheet, header) for sheet, header in found if not header.lacking]
    if len(fitting := dict.fromkeys(header.layout.name for _, header in tables)) > 1:
        raise Refusal(f"the table fits more than one layout: {' and '.join(fitting)}", "choose one with layout:")
    if not tables:
        raise _no_table(book, found, layouts)
    unread = [sheet for sheet in book if all(sheet is not used for used, _ in tables)]
    near = {sheet.name: near_miss(sheet, tables[0][1]) for sheet in unread if options.sheet is None}
    cures = {name: f"give it {lack}, name the sheet to read with `sheet`" for name, lack in near.items() if lack}
    ledger.leave_out(unread, "forces", cures)
    return tables


def _no_table(book: list[Sheet], near: list[tuple[Sheet, Header]], layouts: list[Layout]) -> Exception:
    if near:
        sheet, header = max(near, key=lambda pair: len(pair[1].columns) - len(pair[1].lacking))
        lacking = ", ".join(map(header.layout.label, header.lacking))
        message = f"the header is nearest to the {header.layout.title} layout, but has no column for {lacking}"
        return sheet.error(message, header.last_row, f"the generic layout is {_GENERIC}")
    if model_of(book):
        return Refusal("the workbook holds a model but no member forces", "export it again with its results")
    if not any(sheet.head for sheet in book):
        return Refusal("the force table is empty")
    names = ", ".join(layout.name for layout in layouts)
    return Refusal(f"no header of a force table was found (layouts: {names})", f"the generic layout is {_GENERIC}")


def _read_sheet(sheet: Sheet, book: list[Sheet], header: Header, factors: dict[str, float], ledger: Ledger) -> Reading:
    strangers = {f"unknown {at}": at for at in header.unknown_forces}
    spare = spare_columns(sheet, header)
    columns = header.columns | strangers | spare
    unnamed = [at for at, heading in enumerate(header.headings) if not heading.text]
    if header.layout.two_header_rows:
        columns |= {f"tag {at}": at for at in unnamed}
    numeric = factors | dict.fromkeys(strangers, 1.0)
    text = text_of(sheet, header, columns, numeric)
    reading = Reading(sheet, book, header, text, parse(sheet, text, numeric), ledger)
    ledger.title_rows += len(header.titles)
    refuse_strays(reading, spare)
    drop_furniture(reading)
    absent = dict.fromkeys(COMPONENTS, pl.lit(0.0)) | dict.fromkeys(("x", "fraction"), pl.lit(None, pl.Float64))
    absent |= {"bound": NO_NAME, "kind": NO_NAME, "sheet": pl.lit(sheet.name, pl.Categorical)}
    reading.set(**{role: value for role, value in absent.items() if not reading.has(role)})
    for step in header.layout.steps:
        STEPS[step](reading)
    reading.fill_down("member", "load")
    classify(reading)
    reading.refuse_unreadable(list(factors))
    for role, at in strangers.items():
        reading.doubt(pl.col(role) != 0, f"the column {header.headings[at].text!r} looks like a force and was not read")
    return reading


def _mapping(header: Header, axial: str | None) -> tuple[str, ...]:
    layout = header.layout
    lines = [
        f"{role} = {'−' if layout.sign(role, axial) < 0 else ''}{layout.label(role)} of the file ({_MEANINGS[role]})"
        for role in header.components
    ]
    return (f"The file's axial force is {layout.axial or axial}", *lines)
