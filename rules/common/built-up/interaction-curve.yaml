# The report's interaction curve. The second-order moment grows with the axial force, so it cannot label an axis.
code: Mechanics
title: Interaction curve

rules:
  M_y_I:
    clause: Statics
    title: Largest first-order moment about y
    unit: kNm
    cases: [{when: given(about_y.spacing), formula: y.M_I}, {formula: y.M_other}]
  M_z_I:
    clause: Statics
    title: Largest first-order moment about z
    unit: kNm
    cases: [{when: given(about_z.spacing), formula: z.M_I}, {formula: z.M_other}]

interaction_curves:
  interaction:
    title: Axial force and bending
    up: {scales: [compression, tension, Fx], values: [N_c_max, N_t_max]}
    across: {scales: [My, Mz, qz, qy, Fz, Fy, moments_y, moments_z, Hz, Hy, Vz, Vy], values: [M_y_I, M_z_I]}
