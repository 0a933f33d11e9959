"""What each program's table needs beyond its entry in layouts/descriptions.yaml."""

import re
from collections.abc import Callable

import polars as pl

from compliance.inputs.tables.model_sheets import records, saf_setting
from compliance.inputs.tables.programs.end_nodes import robot, staad
from compliance.inputs.tables.programs.rfem import EXTREMES_ONLY, PRINCIPAL_AXES, rfem
from compliance.inputs.tables.reading import Reading

_EVERY_ROW = pl.col("row").is_not_null()


def known_steps(reading: Reading) -> None:
    if reading.has("step"):
        unknown = pl.col("step").is_not_null() & ~reading.matches("step", "^(max|min|mode)")
        reading.refuse(unknown, "the bound {step!r} is not known", "write max or min, or leave it empty")


def numbered_steps(reading: Reading) -> None:
    """Each step of a multi-step case is a load of its own."""
    reading.fill_down("member", "load")
    if reading.has("step_number"):
        stepped = pl.col("step_number").is_not_null() & ~reading.matches("step", "^(max|min|mode)")
        name = pl.format("{} (step {})", "load", "step_number").cast(pl.Categorical)
        reading.set(load=pl.when(stepped).then(name).otherwise("load"))


def midas(reading: Reading) -> None:
    reading.set(fraction=reading.mapped("part", _midas_fraction, pl.Float64))
    reading.refuse(pl.col("fraction").is_null(), "Part is {part!r}", "it must be I, J, 1/4, 2/4 or 3/4")


def _midas_fraction(part: str) -> float | None:
    return {"i": 0.0, "1/4": 0.25, "2/4": 0.5, "1/2": 0.5, "3/4": 0.75, "j": 1.0}.get(
        part.split("[")[0].strip().lower()
    )


def scia(reading: Reading) -> None:
    # "ULS/7" is the seventh combination of the envelope ULS, listed only where it governs.
    reading.fill_down("member", "load")
    reading.mark("bound", reading.matches("load", r"/\d+$"), "set")
    reading.set(load=reading.mapped("load", lambda load: re.sub(r"/\d+$", "", load)))
    titles = "\n".join(reading.header.titles)
    if re.search(r"^load case\b", titles, re.IGNORECASE | re.MULTILINE):
        reading.mark("kind", _EVERY_ROW, "unfactored")
    extreme = re.search(r"extreme(?: 1D)?\s*:\s*([\w-]+)", titles, re.IGNORECASE)
    if not extreme:
        reading.ledger.notices.append("The table does not state Extreme 1D: it is taken to list every section.")
    elif extreme[1].lower() not in ("section", "no", "none"):
        reading.doubt(_EVERY_ROW, EXTREMES_ONLY)
    if re.search(r"system\s*:\s*principal", titles, re.IGNORECASE):
        reading.ledger.notices.append("The forces are in principal axes, which are y and z only in symmetric sections.")
        reading.doubt(reading.matches("description", r"(^|- )(L|Z|RSE?A|UA|EA) ?\d|angle"), PRINCIPAL_AXES)


def saf(reading: Reading) -> None:
    loads = [role for role in ("combination", "case") if reading.has(role)]
    reading.set(load=pl.coalesce(loads) if loads else pl.lit(None, pl.Categorical))
    if reading.has("rib"):
        reading.set(member=pl.coalesce("member", "rib"))
    for role in ("member", "load"):
        reading.refuse(pl.col(role).is_null(), f"the row has no {role}")
    if reading.has("key"):
        reading.mark("bound", pl.col("key").n_unique().over("member", "load") > 1, "set")
    serviceability = [
        each["name"]
        for each in records(reading.book, "StructuralLoadCombination", "name")
        if "SLS" in (each["category"] + each["nationalstandard"]).upper()
    ]
    reading.mark("kind", pl.col("load").cast(pl.String).is_in(serviceability), "serviceability")
    axes = saf_setting(reading.book, "LCS of cross-section")
    if axes.upper() != "ZYX":
        reading.doubt(_EVERY_ROW, f"the file's LCS of cross-section is {axes or 'not given'}; only ZYX is mapped")


STEPS: dict[str, Callable[[Reading], None]] = {
    step.__name__: step for step in (known_steps, numbered_steps, midas, scia, saf, rfem, robot, staad)
}
