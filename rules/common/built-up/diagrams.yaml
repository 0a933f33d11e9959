# For a rule set that gives each built-up plane its stiffnesses and imperfections.
drawings:
  second_order_y:
    title: Second-order forces and deflection, bending about y
    when: given(about_y.spacing) and not y.solid
    solver: second_order_diagrams
    with:
      {axis: "'y'", supports: about_y.supports, length: length, EI: y.EI, S_v: y.S_v, N: N_Ed,
       M_base: My.base, M_top: My.top, q: qz, forces: Fz.force, positions: Fz.at, H: Hz, V_stated: Vz,
       e_0: y.e_0, H_0: y.H_0}
  second_order_z:
    title: Second-order forces and deflection, bending about z
    when: given(about_z.spacing) and not z.solid
    solver: second_order_diagrams
    with:
      {axis: "'z'", supports: about_z.supports, length: length, EI: z.EI, S_v: z.S_v, N: N_Ed,
       M_base: Mz.base, M_top: Mz.top, q: qy, forces: Fy.force, positions: Fy.at, H: Hy, V_stated: Vy,
       e_0: z.e_0, H_0: z.H_0}
