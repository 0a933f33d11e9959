examples:
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 400 mm, b: 200 mm, t_w: 4 mm, t_f: 8 mm}, length: 2 m, My: 10 kNm,
       Mz: 1 kNm}
    expect:
      {G: 27000 MPa, c_w: 384 mm, bent_web.beta: 38.4, Delta_A_f: 522.83 mm2, effective_y.z_f: 196 mm,
       effective_y.b_c: 216.32 mm, effective_y.beta: 44.876, effective_y.Delta_A: 334.02 mm2,
       effective_y.e_M: 33.636 mm, W_eff_y: 4.8664e5 mm3, W_eff_z: 71114 mm3}
    tolerance: 0.0002
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 100 mm, b: 200 mm, t: 4 mm, r: 10 mm}, length: 2 m,
       compression: 10 kN}
    expect: {c_w: 80 mm, c_f: 180 mm, Delta_A_f: 278.92 mm2}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 8 mm, t_f: 8 mm, r: 6 mm}, length: 2 m,
       compression: 10 kN}
    expect: {c_f: 36 mm, web.class: 1}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: L, h: 100 mm, b: 100 mm, t: 5 mm, r: 20 mm, A: 1060 mm2}, length: 1 m,
       compression: 10 kN}
    expect: {c_f: 75 mm, A_eff: 726.67 mm2}
  - source: Worked separately from the clause
    inputs: {material: 6061 T6, section: {shape: bar, h: 40 mm, b: 20 mm}, length: 1 m, compression: 10 kN}
    expect: {class_N: 1}
  - source: The wall is under 0.6 mm
    inputs:
      {material: {metal: aluminium, f_o: 200 MPa, f_u: 240 MPa, buckling_class: A}, section: {shape: CHS, d: 20 mm,
       t: 0.5 mm}, length: 1 m, tension: 1 kN}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       compression: 10 kN}
    expect: {can_twist: false}
  - source: The weld is off the section
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       compression: 10 kN, welds: [{type: longitudinal, z: 102 mm}]}
    refused: welds
  - source: A transverse weld has no offset
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       compression: 10 kN, welds: [{type: transverse, at: 1 m, y: 10 mm}]}
    refused: welds
  - source: Worked separately from the clause
    inputs:
      {material: {metal: aluminium, f_o: 100 MPa, f_u: 240 MPa, f_o_haz: 105 MPa, f_u_haz: 200 MPa, buckling_class: B},
       section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m, tension: 10 kN,
       welds: [{type: transverse, at: 1 m}, {type: longitudinal}]}
    expect: {rho_o_haz: 1, omega_0: 1}
  - source: The wall is too thin to weld
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 20 mm, b: 20 mm, t: 1.4 mm}, length: 1 m, tension: 1 kN,
       welds: [{type: transverse, at: 0.5 m}]}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 80 mm, t_w: 12 mm, t_f: 12 mm}, length: 2 m,
       tension: 10 kN, My: 2 kNm, welds: [{type: longitudinal, y: 0 mm, z: 30 mm}], holes: {number: 2, diameter: 10 mm,
       thickness: 8 mm}}
    expect: {A_haz: 720 mm2, A_holes: 160 mm2, A_net: 3497 mm2, y.shape.W_pl_haz: 259228 mm3}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 8 mm}, length: 2 m, My: 0.2 kNm, Mz: 0.2 kNm,
       welds: [{type: longitudinal, y: 20 mm, z: 46 mm}], overrides: {A_haz: {value: 600 mm2, reason: From a test}}}
    expect: {y_haz: 35 mm, z_haz: 50 mm}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: U, h: 100 mm, b: 60 mm, t_w: 8 mm, t_f: 8 mm}, length: 2 m, Mz: 0.2 kNm,
       welds: [{type: longitudinal}]}
    expect: {y_haz: 40.706 mm}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 400 mm, b: 200 mm, t_w: 4 mm, t_f: 8 mm, W_el_y: 700 cm3},
       length: 2 m, My: 10 kNm, welds: [{type: longitudinal}], overrides: {W_eff_y: {value: 560 cm3, reason: Example},
       y.shape.W_el_haz: {value: 630 cm3, reason: Example}}}
    expect: {alpha_y: 0.72}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 300 mm, b: 100 mm, t: 4 mm, W_t: 220 cm3}, length: 2 m, T: 1 kNm}
    expect: {T_Rd: 12.439 kNm}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 300 mm, b: 100 mm, t: 4 mm, W_t: 220 cm3}, length: 2 m, T: 1 kNm,
       welds: [{type: longitudinal}]}
    expect: {T_Rd: 5.9602 kNm}
  - source: Worked separately from the clause
    inputs: {material: 6061 T6, section: {shape: CHS, d: 100 mm, t: 10 mm}, length: 1 m, Vy: 30 kN, Vz: 40 kN}
    checks: {resultant_shear: 0.23397}
  - source: A torque of 1.95 % of the resistance
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, W_t: 10 cm3}, length: 2 m,
       tension: 10 kN, T: 0.02456 kNm}
    verdict: pass
  - source: A torque of 2.05 % of the resistance
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, W_t: 10 cm3}, length: 2 m,
       tension: 10 kN, T: 0.02582 kNm}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       compression: 100 kN, My: 5 kNm, Mz: 1 kNm, welds: [{type: transverse, at: 1 m}]}
    expect: {M_y_u_Rd: 36.09 kNm, M_z_u_Rd: 5.6411 kNm, n: 0.1717, m_y: 0.11785, m_z: 0.11091}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       tension: 100 kN, My: 5 kNm, Mz: 1 kNm, Vy: 158.72 kN, holes: {number: 2, diameter: 10 mm}}
    expect: {M_y_u_Rd: 45.534 kNm, M_z_u_Rd: 5.4015 kNm, k_S: 0.75, n: 0.1817, m_y: 0.14641, m_z: 0.24685}
  - source: Worked separately from the clause
    inputs:
      {material: 6082 T4, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m,
       compression: 10 kN, My: 5 kNm, Mz: 1 kNm, holes: {number: 1, diameter: 2 mm, thickness: 2 mm}}
    expect: {k_y_net: 1, k_z_net: 1}
  - source: The web, at 10.3 epsilon, is of class 1 and the flanges, at 5.1 epsilon, of class 3
    inputs: {material: 6061 T6, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 8 mm, t_f: 8 mm}, length: 1 m, Mz: 1 kNm}
    expect: {class_z: 3}
