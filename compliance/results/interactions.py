"""A member's interaction curves."""

from collections.abc import Mapping
from dataclasses import dataclass

from compliance.results.checks import Verdict

Point = tuple[float, float]


@dataclass(frozen=True)
class Region:
    """What passes in a plane. Each end of an edge is a load that was checked and passes."""

    label: str
    edges: Mapping[Verdict, tuple[tuple[Point, Point], ...]]  # by the verdict just beyond them
    passing: tuple[tuple[Point, ...], ...]  # polygons
    incomplete: tuple[tuple[Point, ...], ...]


@dataclass(frozen=True)
class Interaction:
    """One load of a member, with two groups of its actions scaled independently. Pairs are (across, up)."""

    title: str
    load: str | None
    axes: tuple[str, str]
    units: tuple[str, str]
    reach: Point
    regions: tuple[Region, ...]  # the member's, then those of some checks alone
    points: tuple[tuple[str | None, Point], ...]  # this load, then the others that lie in the plane
    remarks: tuple[str, ...]
