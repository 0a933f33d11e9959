title: Cross-section

uses:
  loaded:
    procedure: section_under_load
    as: ""
    title: Cross-section
    with: {s: section, N_Ed: N_Ed, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed}
  cross_section:
    procedure: cross_section
    as: ""
    title: Cross-section
    with:
      {s: section, gamma_M: gamma_M0, N_Ed: N_Ed, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed, V_y_Ed: V_y_Ed, V_z_Ed: V_z_Ed,
       T_Ed: T_Ed, M_y: M_y_x, M_z: M_z_x, V_y: V_y_x, V_z: V_z_x, N_min: N_min, N_x: N_x}

replaces:
  class_under_load.N_class: {cases: [{when: N_steps and N_Ed < 0, formula: 0, note: A tension that steps does not help the class}]}
  effective_area.A_eff: {informs: true, when: N_c_max > 0}

rules:
  x_governing:
    clause: 6.2.1
    title: Position of the most used cross-section
    unit: mm
    informs: true
    when: span_load_z or span_load_y
    formula: at_largest(x, u_normal)

limits:
  local_forces:
    code: EN 1993-1-5
    clause: 6
    title: Point loads must be taken by stiffeners, or checked separately
    when: count(Fz.force != 0) + count(Fy.force != 0) > 0
    holds: true
    assumption: The web's resistance to local forces, at point loads and supports, is checked separately
  shear_lag:
    code: EN 1993-1-5
    clause: 3.1
    title: The flanges of a welded section must be narrow enough for shear lag to be neglected
    when: bends_y and section.form in ('I', 'RHS') and section.welded
    holds: true
    assumption: Shear lag in the flanges is neglected
  N_c_Rd_stated:
    clause: 6.2.4(2)
    title: An override of N_c_Rd is for the cross-section only; for buckling, override A_c or N_b_Rd
    when: given(N_c_Rd) and N_Ed > 0
    holds: false
    warns: true
  M_y_Rd_stated:
    clause: 6.2.5(2)
    title: An override of M_y_Rd is for the cross-section only; to reach buckling too, override W_y
    when: given(M_y_Rd) and bends_y
    holds: false
    warns: true
  M_z_Rd_stated:
    clause: 6.2.5(2)
    title: An override of M_z_Rd is for the cross-section only; to reach buckling too, override W_z
    when: given(M_z_Rd) and bends_z
    holds: false
    warns: true
