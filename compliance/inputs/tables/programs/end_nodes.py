"""Tables that name a member's ends by their nodes: STAAD and Robot."""

import re

import polars as pl

from compliance.inputs.tables.layouts.headers import dimension_of
from compliance.inputs.tables.reading import Reading, doubt
from compliance.inputs.tables.types import COMPONENTS
from compliance.language.units import parse_unit

_PLANES = (("My", "Vz"), ("Mz", "Vy"))
_LOAD = ("member", "load")
_KEY = r"^([^/]+?)\s*/\s*(\d+/\d+|\+/-[^/]+|[^/]+?)\s*/\s*(.+)$"  # the middle part may be "2/6"
_STEADY = 0.02  # shears this close at both ends show a span without load


def staad(reading: Reading) -> None:
    unsorted = "export the table in STAAD's own order: the start node, then the end node"
    reading.fill_down(*_LOAD)
    reading.refuse(pl.col("node").is_null(), "the row has no node")
    reading.set(fraction=pl.int_range(pl.len()).over(_LOAD).cast(pl.Float64))
    apart = pl.int_range(pl.len()).cast(pl.Float64) - pl.col("fraction")
    paired = (pl.len().over(_LOAD) == 2) & (pl.col("node").n_unique().over(_LOAD) == 2)
    in_step = (pl.col("node").n_unique().over("member", "fraction") == 1) & (apart == apart.shift()).or_(
        pl.col("fraction") == 0
    )
    reading.refuse(~paired | ~in_step, "beam {member} under {load} is not a pair of start and end rows", unsorted)
    at_end = pl.col("fraction") == 1
    reading.set(**{role: pl.when(at_end).then(-pl.col(role)).otherwise(role) for role in COMPONENTS})
    backwards = _agreement(reading.frame).filter(pl.col("agreement") < 0)["member"]
    doubt(reading.ledger, backwards, "its moments and shears do not balance: its end rows may have been swapped")


def robot(reading: Reading) -> None:
    key = pl.col("key").cast(pl.String).str.replace_all(r"\s+", " ")
    parts = {role: key.str.extract(_KEY, group) for group, role in enumerate(("member", "point", "load"), 1)}
    reading.set(**{role: part.cast(pl.Categorical) for role, part in parts.items()})
    reading.refuse(pl.col("member").is_null(), "{key!r} is not a bar, a point and a case")
    unit = reading.header.headings[reading.header.columns["key"]].unit
    size = parse_unit(unit).size if dimension_of(unit) == dimension_of("m") else None
    reading.set(
        fraction=reading.mapped("point", lambda point: _fraction(point, size), pl.Float64),
        x=reading.mapped("point", lambda point: _distance(point, size), pl.Float64),
        at_node=reading.matches("point", r"^\d+$"),
    )
    unplaced = pl.col("fraction").is_null() & pl.col("x").is_null() & ~pl.col("at_node")
    reading.refuse(unplaced, "the point {point!r} is not a node or a position along the bar")
    _place_nodes(reading)


def _fraction(point: str, unit_size: float | None) -> float | None:
    if (counted := re.fullmatch(r"(\d{1,9})/(\d{1,9})", point)) and 1 <= int(counted[1]) <= int(counted[2]) > 1:
        return (int(counted[1]) - 1) / (int(counted[2]) - 1)
    if end := re.match(r"(origin|origem|origine)\b|(end|fim|extr\w+)\b", point, re.IGNORECASE):
        return 0.0 if end[1] else 1.0
    if unit_size is None and re.fullmatch(r"0[.,]\d+|1[.,]0+", point):
        return float(point.replace(",", "."))
    return None


def _distance(point: str, unit_size: float | None) -> float | None:
    written = re.search(r"^(\d{1,9}[.,]\d+)$|x= ?(\d{1,9}(?!\d)(?:[.,]\d+)?)", point, re.IGNORECASE)
    return float((written[1] or written[2]).replace(",", ".")) * unit_size if written and unit_size else None


def _place_nodes(reading: Reading) -> None:
    """Tells the start node from the end node by equilibrium, and by the order of the rows where that is silent."""
    at_node = pl.col("at_node")
    nodes = pl.col("point").filter(at_node)
    not_two = nodes.n_unique().over("member") != 2
    reading.refuse(at_node & not_two, "bar {member} does not have exactly two end nodes", "export both of its ends")
    later = (pl.col("point") != nodes.first().over("member")).cast(pl.Float64)
    as_listed, turned = (pl.when(at_node).then(ends).otherwise("fraction") for ends in (later, 1 - later))
    scores = [_agreement(reading.frame.with_columns(fraction=each)) for each in (as_listed, turned)]
    both = scores[0].join(scores[1], on="member")
    gain = pl.col("agreement_right") - pl.col("agreement")
    backwards = pl.col("member").is_in(both.filter(gain > 0)["member"].implode())
    reading.set(fraction=pl.when(backwards).then(turned).otherwise(as_listed))
    if reading.count(at_node & pl.col("member").is_in(both.filter(gain == 0)["member"].implode())):
        reading.ledger.notices.append("Where equilibrium does not show a bar's start, it is the node listed first.")


def _agreement(frame: pl.DataFrame) -> pl.DataFrame:
    """For each member, a sum that is positive when the moments rise where the shears are positive."""
    fraction = pl.col("fraction")
    along = frame.sort(*_LOAD, fraction.fill_null(0.5), "x")
    terms = []
    for moment, shear in _PLANES:
        here, before = pl.col(shear), pl.col(shear).shift().over(_LOAD)
        # A load between the two ends can make the mean shear point either way.
        telling = (pl.len().over(_LOAD) > 2) | ((here - before).abs() <= _STEADY * here.abs())
        terms.append(pl.when(telling).then(pl.col(moment).diff().over(_LOAD) * (here + before)))
    return along.with_columns(agreement=pl.sum_horizontal(terms)).group_by("member").agg(pl.col("agreement").sum())
