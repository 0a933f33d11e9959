"""What a shell model is built from, in N and mm. Directions are numbered 0 for x, 1 for y and 2 for z."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from compliance.solvers.spans.diagram import Diagram

X, Y, Z = range(3)
Loads = Sequence[tuple[float, float]]  # each with its size and its distance from the base


class NotModelledError(Exception):
    """The mesh cannot stand for this member or load. The text says why."""


@dataclass(frozen=True)
class Chord:
    shape: str
    h: float
    b: float
    t_w: float
    t_f: float
    c: float
    A: float
    taper: tuple[float, float] | None = None  # a channel's flange thickness at the web and at the toe
    stated_inertia: tuple[float, float] = (math.nan, math.nan)  # about y and z, where the design gives its own


@dataclass(frozen=True)
class Lacing:
    pattern: str
    panel: float
    planes: int
    A_diagonal: float
    A_post: float = 0.0


@dataclass(frozen=True)
class Battens:
    panel: float
    planes: int
    depth: float
    thickness: float


@dataclass(frozen=True)
class Plane:
    """Bending in one direction, with the signs of a design. It is built up where it has a `web`."""

    M_base: float = 0.0
    M_top: float = 0.0
    q: float = 0.0
    H: float = 0.0
    forces: Loads = ()
    moments: Loads = ()
    supports: str = "pinned"
    spacing: float = 0.0
    web: Lacing | Battens | None = None
    braces: Sequence[float] = ()
    held_all_along: bool = False
    on_chord: bool = False  # q acts along a chord, and not at the nodes
    bow: float = 0.0
    sway: float = 0.0  # the angle by which the axial loads lean

    def sense(self, length: float) -> float:
        """The way in which the loads bend the member most, as 1 or -1. The imperfections go that way too."""
        if self.supports == "cantilever":
            overhang = self.H * length + self.q * length**2 / 2 + sum(force * at for force, at in self.forces)
            return -1.0 if self.M_base + overhang + sum(moment for moment, _ in self.moments) < 0 else 1.0
        ends = np.array([[length], [self.M_base], [self.M_top], [self.q]])
        (forces, at), (moments, moments_at) = (
            np.reshape(each, (-1, 2)).T[..., None] for each in (self.forces, self.moments)
        )
        span = Diagram.of(ends[0], ends[1], ends[2], ends[3], forces, at, None, moments, moments_at)
        along = span.moment(np.linspace(0, length, 101)[:, None])
        return -1.0 if along.flat[np.abs(along).argmax()] < 0 else 1.0


@dataclass(frozen=True)
class BuiltUp:
    length: float
    E: float
    G: float
    chord: Chord
    planes: Mapping[int, Plane]  # by the direction of their loads
    N: float = 0.0  # at the top, positive in compression
    axial: Loads = ()

    def axial_force(self, x: float) -> float:
        return self.N + sum(force for force, at in self.axial if at > x)
