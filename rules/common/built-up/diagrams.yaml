# For a rule set that gives each built-up plane its stiffnesses and imperfections.
drawings:
  second_order_y:
    title: Second-order forces and deflection, bending about y
    when: given(about_y.spacing) and not y.solid
    solver: second_order_diagrams
    with:
      {axis: "'y'", column: y.beam_column, loads: axial_loads, N_constant: y.N_constant, V_extra: y.V_extra,
       M_extra: y.M_extra, e_0: y.e_0, H_0: y.H_0, e_top: y.e_bow}
  second_order_z:
    title: Second-order forces and deflection, bending about z
    when: given(about_z.spacing) and not z.solid
    solver: second_order_diagrams
    with:
      {axis: "'z'", column: z.beam_column, loads: axial_loads, N_constant: z.N_constant, V_extra: z.V_extra,
       M_extra: z.M_extra, e_0: z.e_0, H_0: z.H_0, e_top: z.e_bow}
