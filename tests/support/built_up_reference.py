"""Built-up members in N and mm, written from clause 6.4 and the Baláž papers without sight of the rules.

The beam-column is integrated with a matrix exponential, which shares nothing with the solver's series.
"""

from dataclasses import dataclass, field
from math import hypot, pi, sqrt

import numpy as np
from scipy.linalg import expm
from scipy.optimize import brentq

E = 210_000
STEPS = 400  # point loads stand on this grid


@dataclass
class Actions:
    """In one plane."""

    base: float = 0
    top: float = 0
    q: float = 0
    H: float = 0
    points: dict = field(default_factory=dict)  # step: force


@dataclass
class Plane:
    L: float
    supports: str
    h_0: float
    a: float
    planes: int
    n_ch: int
    A_ch: float
    I_ch: float
    pattern: str = ""  # none: battened
    A_d: float = 0
    A_v: float = 0
    depth: float = 0
    thickness: float = 0

    @property
    def d(self):
        return hypot(self.h_0, self.a / 2 if self.pattern == "V" else self.a)

    @property
    def EI(self):
        apart = self.n_ch * self.A_ch * self.h_0**2 / 4
        own = self.n_ch * self.I_ch
        slenderness = self.L_cr / sqrt((apart + own) / (self.n_ch * self.A_ch))
        return E * (apart + (0 if self.pattern else np.clip(2 - slenderness / 75, 0, 1)) * own)

    @property
    def L_cr(self):
        return self.L * {"pinned": 1, "cantilever": 2, "propped": 0.7, "fixed": 0.5}[self.supports]

    @property
    def S_v(self):
        if not self.pattern:
            I_b = self.thickness * self.depth**3 / 12
            frame = 24 / (1 + 2 * self.I_ch * self.h_0 / (self.planes * I_b * self.a))
            return min(frame, 2 * pi**2) * E * self.I_ch / self.a**2
        one = self.planes * E * self.A_d * self.a * self.h_0**2 / self.d**3
        if self.pattern == "N":
            return one / (1 + self.A_d * self.h_0**3 / (self.A_v * self.d**3))
        return one * {"V": 0.5, "V-posts": 1, "X": 2}[self.pattern]

    @property
    def N_cr_v(self):
        def force(root):
            return 1 / (self.L**2 / (root**2 * self.EI) + 1 / self.S_v)

        if self.supports == "propped":
            return force(brentq(lambda root: np.tan(root) - root * (1 - force(root) / self.S_v), pi, 4.6))
        return force({"pinned": pi, "cantilever": pi / 2, "fixed": 2 * pi}[self.supports])

    def states(self, N, acts, supports):
        """Rows of w, rotation, M and the shear Q across the original axis; and the shear V of the web."""
        gamma, L, EI = 1 / (1 - N / self.S_v), self.L, self.EI
        shear = np.array([0, gamma * N, 0, gamma, 0])
        slope = np.array([0, 1, 0, 0, 0]) + shear / self.S_v
        step = expm(np.array([slope, [0, 0, -1 / EI, 0, 0], shear, [0, 0, 0, 0, -acts.q], [0] * 5]) * L / STEPS)
        maps = [np.eye(5)]
        for i in range(1, STEPS + 1):
            maps.append(step @ maps[-1])
            if i in acts.points:
                maps.append(maps[-1].copy())
                maps[-1][3, 4] -= acts.points[i]
        w, turn, M, Q = range(4)
        if supports == "cantilever":
            ends = [(0, turn, 0), (-1, M, -acts.top), (-1, Q, acts.H + (acts.base - acts.top) / L)]
        else:
            ends = [(-1, w, 0), (0, M, acts.base), (-1, M, acts.top)]
            if supports != "pinned":
                turns = self.states(0, Actions(acts.base, acts.top), "pinned")[0][:, turn]
                ends[1] = (0, turn, turns[0])
                if supports == "fixed":
                    ends[2] = (-1, turn, turns[-1])
        rows = np.array([maps[at][what] for at, what, _ in ends])
        start = np.linalg.solve(rows[:, 1:4], [end[2] for end in ends] - rows[:, 4])
        states = np.array(maps) @ [0, *start, 1]
        return states, states @ shear

    def forces(self, N, acts):
        """The moment at each step, and the largest shear, with the imperfection in its worse direction."""
        push = max(N, 0)  # tension straightens a sway, but a bowed tie still bends
        states, V = self.states(N, acts, self.supports)
        if self.supports == "cantilever":
            phi = np.clip(2 / sqrt(self.L / 1000), 2 / 3, 1) / 200
            extra, V_0 = self.states(N, Actions(H=phi * push), self.supports)
        else:
            extra, V_0 = self.states(N, Actions(q=8 * N / 500 / self.L), self.supports)
        steps = sorted([*range(STEPS + 1), *acts.points])
        M = np.zeros(STEPS + 1)
        M[steps] = abs(states[:, 2])
        return M + abs(extra[:, 2]), max(abs(V) + abs(V_0[steps]))

    def simplified(self, N, acts):
        """Equations 6.69 and 6.70, no lower than the end moments and the real shear."""
        first = abs(self.states(0, acts, "pinned")[0][STEPS // 2, 2])
        M = (N * self.L / 500 + first) / (1 - N / self.N_cr_v)
        return max(M, abs(acts.base), abs(acts.top)), pi * M / self.L

    def chord_force(self, M):
        return M * self.h_0 * self.A_ch * E / (2 * self.EI)

    def web_forces(self, V):
        if not self.pattern:
            return {"batten.V_Ed": V * self.a / (self.planes * self.h_0), "batten.M_Ed": V * self.a / (2 * self.planes)}
        return {"diagonal.N_Ed": V * self.d / (self.planes * self.h_0) / (2 if self.pattern == "X" else 1)}


def strut(A, I, L_cr, f_y, alpha):
    """Equations 6.47 and 6.49."""
    slenderness = sqrt(A * f_y * L_cr**2 / (pi**2 * E * I))
    Phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return A * f_y * min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))


def acts_as_one(panel, i_min, star):
    """Table 6.9."""
    return panel <= (70 if star else 15) * i_min
