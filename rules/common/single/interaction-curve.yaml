# The report's interaction curve.
interaction_curves:
  interaction:
    title: Axial force and bending
    up: {scales: [compression, tension], values: [compression, tension]}
    across: {scales: [My, Mz, qz, qy, Fz, Fy, Hz, Hy, Vz, Vy], values: [M_y_Ed, M_z_Ed]}
