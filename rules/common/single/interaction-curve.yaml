# The report's interaction curve.
envelopes:
  interaction:
    title: Axial force and bending
    up: {scales: [compression, tension], values: [compression, tension]}
    across: {scales: [My, Mz, qz, qy, Fz, Fy, Hz, Hy, Vz, Vy], values: [M_y_Ed, M_z_Ed]}
