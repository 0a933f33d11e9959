"""One connected plane of a built-up member, laid out as a plane frame.

The member lies along x with its base at the origin. Chord 0 is below the axis and chord 1 above it.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from compliance.solvers.frames.plane_frame import HELD, Frame, Indices
from compliance.solvers.registry import Floats

PATTERNS = ("V", "V-posts", "N", "X", "battens")
MOST_BAYS = 400

# Four cubic elements give the buckling load of a chord between its nodes to 0.1 %.
_DIVISIONS = 4
# What a rounded panel length leaves over, such as 3333 mm in 10 m, is not a bay.
_SLIVER = 0.02

Joint = tuple[int, int]  # a chord, and a station along it


@dataclass(frozen=True)
class Mesh:
    frame: Frame
    joints: tuple[Indices, Indices]  # for each chord, its nodes at the ends and wherever lacing or battens meet it
    chord_bars: slice
    web_bars: slice  # the diagonals or the battens


@dataclass(frozen=True)
class Layout:
    """Where the lacing or the battens of one plane meet the chords."""

    length: float
    panel: float
    pattern: str

    @property
    def bay(self) -> float:
        """The length that one diagonal spans, or that lies between two battens."""
        return self.panel / 2 if self.pattern == "V" else self.panel

    @cached_property
    def stations(self) -> Floats:
        """Whole bays from the base, and what is left as a short one at the top."""
        count = max(math.ceil(self.length / self.bay - _SLIVER), 1)
        return np.append(np.arange(count) * self.bay, self.length)

    def webs(self, hand: int) -> Iterator[tuple[Joint, Joint]]:
        if self.pattern == "battens":
            yield from (((0, station), (1, station)) for station in range(len(self.stations)))
            return
        for bay in range(len(self.stations) - 1):
            starts = {"X": (0, 1), "N": (hand,)}.get(self.pattern, ((hand + bay) % 2,))
            yield from (((chord, bay), (1 - chord, bay + 1)) for chord in starts)

    def posts(self) -> Iterator[tuple[Joint, Joint]]:
        return (((0, station), (1, station)) for station in range(1, len(self.stations) - 1))


@dataclass(frozen=True)
class Lattice(Layout):
    """Stiffnesses are those of all the parts that lie behind one another in the elevation."""

    spacing: float
    supports: str
    chord_EA: float
    chord_EI: float
    web_EA: float
    web_EI: float = 0.0
    web_GA: float = math.inf
    post_EA: float = 0.0

    @property
    def is_solvable(self) -> bool:
        sizes = (self.length, self.spacing, self.panel, self.chord_EA, self.chord_EI, self.web_EA)
        return all(0 < size < math.inf for size in sizes) and self.length / self.bay - _SLIVER <= MOST_BAYS

    @property
    def hands(self) -> tuple[int, ...]:
        """The chords on which the first diagonal may start. A design does not say which."""
        return (0,) if self.pattern in ("X", "battens") else (0, 1)

    def mesh(self, hand: int = 0, offset: Callable[[Floats], Floats] = np.zeros_like, bowing: bool = True) -> Mesh:
        """`offset` moves the joints sideways, and the chords run straight between them.

        Without `bowing` a chord cannot buckle between its joints.
        """
        last, divisions = len(self.stations) - 1, _DIVISIONS if bowing else 1
        webs, posts = [*self.webs(hand)], [*self.posts()] if self.post_EA > 0 else []
        met = {joint for bar in (*webs, *posts) for joint in bar}
        node_of: dict[Joint, int] = {}
        chords: list[Floats] = []
        bars: list[tuple[int, int]] = []
        joints = []
        for chord in (0, 1):
            own = [station for station in range(last + 1) if station in (0, last) or (chord, station) in met]
            x, first = self.stations[own], sum(map(len, chords))
            steps = np.arange((len(own) - 1) * divisions + 1) / divisions
            y = (chord - 0.5) * self.spacing + offset(x)
            chords.append(np.column_stack([np.interp(steps, np.arange(len(own)), each) for each in (x, y)]))
            joints.append(first + divisions * np.arange(len(own)))
            node_of |= {(chord, station): int(node) for station, node in zip(own, joints[-1], strict=True)}
            bars += pairwise(range(first, first + len(steps)))
        counts = (len(bars), len(webs), len(posts))
        bars += [(node_of[start], node_of[end]) for start, end in (*webs, *posts)]
        nodes = np.vstack(chords)
        frame = Frame(
            nodes,
            self._equations(len(nodes), *([int(own[end]) for own in joints] for end in (0, -1))),
            np.array(bars),
            np.repeat([self.chord_EA, self.web_EA, self.post_EA], counts),
            np.repeat([self.chord_EI, self.web_EI, 0.0], counts),
            np.repeat([math.inf, self.web_GA, math.inf], counts),
            bowing,
        )
        return Mesh(frame, (joints[0], joints[1]), slice(counts[0]), slice(counts[0], counts[0] + counts[1]))

    def _equations(self, count: int, base: list[int], top: list[int]) -> Indices:
        """A tie keeps the chords' ends at their spacing. A fixed end also clamps each chord."""
        numbers = np.arange(3 * count).reshape(count, 3)
        if self.supports == "pinned":
            # The axial loads at the two ends balance, so this support along x carries nothing.
            numbers[base, 1] = numbers[base[0], 0] = HELD
        else:
            numbers[base] = HELD
        numbers[top, 1] = numbers[top[0], 1] if self.supports == "cantilever" else HELD
        if self.supports == "fixed":
            numbers[top, 0], numbers[top, 2] = numbers[top[0], 0], HELD
        # HELD sorts first, and keeps its number.
        return np.unique(numbers, return_inverse=True)[1].reshape(count, 3) + HELD
