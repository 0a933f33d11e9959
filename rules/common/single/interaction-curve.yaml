# The report's interaction curve.
interaction_curves:
  interaction:
    title: Axial force and bending
    up: {scales: [compression, tension, Fx], values: [N_c_max, N_t_max]}
    across: {scales: [My, Mz, qz, qy, Fz, Fy, moments_y, moments_z, Hz, Hy, Vz, Vy], values: [M_y_Ed, M_z_Ed]}
