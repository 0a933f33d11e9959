"""A member with loads at a height, as many small shear-flexible elements. It shares nothing with the closed forms.

Units are N and mm. Loads are {position: size}, and stand on nodes.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import eigsh, spsolve

ELEMENTS = 1000


@dataclass
class Stepped:
    L: float
    EI: float
    S_v: float
    supports: str
    N: float = 0  # at the top
    axial: dict = field(default_factory=dict)
    braces: tuple = ()

    @property
    def x(self):
        return np.linspace(0, self.L, ELEMENTS + 1)

    @property
    def forces(self):
        """In each element."""
        middles = (self.x[1:] + self.x[:-1]) / 2
        return self.N + sum((force * (middles < at) for at, force in self.axial.items()), 0 * middles)

    def node(self, at):
        return round(at / self.L * ELEMENTS)

    def operators(self):
        """From each node's w and rotation: each element's slope, curvature and shear strain."""
        ahead = sparse.eye(ELEMENTS, ELEMENTS + 1, 1) - sparse.eye(ELEMENTS, ELEMENTS + 1)
        rate, nothing = ahead * ELEMENTS / self.L, 0 * ahead
        slope = sparse.hstack([rate, nothing])
        return slope, sparse.hstack([nothing, rate]), slope - sparse.hstack([nothing, abs(ahead) / 2])

    @property
    def shear_stiffness(self):
        """With the bending that a straight element cannot show."""
        return 1 / (1 / self.S_v + (self.L / ELEMENTS) ** 2 / (12 * self.EI))

    def matrices(self):
        slope, curvature, strain = self.operators()
        top, turn = ELEMENTS, ELEMENTS + 1
        ends = {"pinned": [top], "cantilever": [turn], "propped": [turn, top], "fixed": [turn, top, turn + top]}
        free = np.setdiff1d(range(2 * turn), [0, *ends[self.supports], *map(self.node, self.braces)])
        elastic = self.EI * curvature.T @ curvature + self.shear_stiffness * strain.T @ strain
        geometric = slope.T @ sparse.diags(self.forces) @ slope
        return free, *(sparse.csc_matrix(each)[free][:, free] * self.L / ELEMENTS for each in (elastic, geometric))

    def critical(self):
        """The largest compression at buckling."""
        _, elastic, geometric = self.matrices()
        start = np.ones(elastic.shape[0])
        return self.forces.max() / eigsh(geometric, 1, elastic, which="LA", v0=start, tol=1e-8)[0][0]

    def solve(self, q=0, points=(), moments=(), crooked=np.zeros_like):
        """Sagging M and V at the elements' middles. Just below a moment, the sagging exceeds that above it."""
        (slope, curvature, strain), size = self.operators(), self.L / ELEMENTS
        loads = slope.T @ (self.forces * np.diff(crooked(self.x)))
        loads[: ELEMENTS + 1] += q * size * np.r_[0.5, np.ones(ELEMENTS - 1), 0.5]
        for at, force in dict(points).items():
            loads[self.node(at)] += force
        for at, moment in dict(moments).items():
            loads[ELEMENTS + 1 + self.node(at)] -= moment
        free, elastic, geometric = self.matrices()
        found = np.zeros(len(loads))
        found[free] = spsolve(elastic - geometric, loads[free])
        return np.array([-self.EI * curvature @ found, self.shear_stiffness * strain @ found])
