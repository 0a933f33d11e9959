"""Buckling of a strut whose shear centre lies on neither principal axis."""

import numpy as np

from compliance.solvers.registry import Floats, Port, solver


@solver(
    "Lowest root of the cubic equation that couples twist with flexure about both principal axes",
    inputs={
        "N_1": Port("Flexural critical force about the first axis", "kN"),
        "N_2": Port("Flexural critical force about the second axis", "kN"),
        "N_T": Port("Torsional critical force", "kN"),
        "e_1": Port("Shear centre from the centroid, along the first axis", "mm"),
        "e_2": Port("Shear centre from the centroid, along the second axis", "mm"),
        "i_0": Port("Polar radius of gyration about the shear centre", "mm"),
    },
    outputs={"N_cr_TF": Port("Torsional-flexural critical force", "kN")},
)
def coupled_buckling(N_1: Floats, N_2: Floats, N_T: Floats, e_1: Floats, e_2: Floats, i_0: Floats) -> dict[str, Floats]:
    # The roots are the reciprocals of this symmetric matrix's eigenvalues, which stay accurate where roots coincide.
    matrix = np.zeros((np.broadcast(N_1, N_2, N_T, e_1, e_2, i_0).size, 3, 3))
    matrix[:, 2, 2] = 1 / N_T
    for axis, (force, offset) in enumerate([(N_1, e_1), (N_2, e_2)]):
        matrix[:, axis, axis] = 1 / force
        matrix[:, 2, axis] = matrix[:, axis, 2] = offset / i_0 / np.sqrt(force * N_T)
    solvable = np.isfinite(matrix).all(axis=(1, 2))
    lowest = np.full(len(matrix), np.nan)
    lowest[solvable] = 1 / np.linalg.eigvalsh(matrix[solvable])[:, -1]
    return {"N_cr_TF": lowest}
