examples:
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 2 m, compression: 50 kN, My: 10 kNm, Mz: 1 kNm}
    expect:
      {LT.M_cr: 51.175 kNm, LT.lambda_bar: 1.1921, chi_LT: 0.63206, LT.M_b_Rd: 41.791 kNm, eta_0: 2, gamma_0: 1.56,
       xi_0: 1.3819, xi_yc: 1.2632, eta_c: 0.8, xi_zc: 0.8, y.kappa_used: 1, M_y_c_Rd: 66.118 kNm,
       M_z_c_Rd: 10.989 kNm, m_z_c: 0.090999, m_y_c: 0.15125, y.half_wave: true, column: true}
    checks: {LT.buckling: 0.23929}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, about_z: {spacing: 300 mm,
       battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}}, compression: 100 kN, My: 4 kNm,
       overrides: {z.M_ch: {value: 0.5 kNm, reason: Example}}}
    expect:
      {sigma_noise: 0.48 MPa, chi_LT: 1, N_ch_c_Rd: 434.91 kN, m_y_b: 0.063128, m_z_b: 0.094956,
       z.batten.M_o_Rd: 8.1818 kNm, z.batten.omega_0: 0.47917, z.batten.V_Rd: 60.359 kN}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 100 mm, b: 60 mm, t: 8 mm, r: 0 mm}, length: 1 m,
       compression: 100 kN, My: 5 kNm, Mz: 3 kNm}
    checks: {section_interaction: 0.5635}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 1 m, compression: 300 kN, My: 20 kNm}
    checks: {section_interaction: 0.51905}
  - source: An angle in bending is not covered
    inputs:
      {material: 6061 T6, section: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, length: 1 m, compression: 10 kN,
       My: 0.5 kNm}
    verdict: incomplete
    mentions: [angle_unbent]
  - source: Worked separately from the clause
    inputs:
      {material: 6082 T4, section: {shape: RHS, h: 100 mm, b: 60 mm, t: 8 mm, r: 0 mm}, length: 3 m,
       compression: 10 kN, welds: [{type: longitudinal}]}
    expect: {z.kappa: 0.86609}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: RHS, h: 100 mm, b: 60 mm, t: 8 mm, r: 0 mm}, length: 2 m,
       compression: 10 kN, My: 1 kNm, welds: [{type: longitudinal}]}
    expect: {y.kappa_used: 0.95594, z.kappa_used: 1.0144, kappa_min: 0.95594}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 2 m, about_y: {buckling_length: 3 m}, compression: 10 kN, My: 1 kNm}
    expect: {y.half_wave: false}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: U, h: 100 mm, b: 60 mm, t_w: 8 mm, t_f: 8 mm}, length: 1 m,
       compression: 10 kN, My: 1 kNm, overrides: {T.chi: {value: 0.3, reason: Example}}}
    expect: {chi_z_T: 0.3, chi_y_T: 0.3}
  - source: Worked separately from the clause
    inputs:
      {material: 6082 T4, section: {shape: RHS, h: 100 mm, b: 60 mm, t: 8 mm, r: 0 mm}, length: 1 m,
       compression: 10 kN, My: 1 kNm, Mz: 1 kNm, holes: {number: 1, diameter: 2 mm, thickness: 2 mm}}
    expect: {M_y_c_Rd: 7.0669 kNm, M_z_c_Rd: 4.9344 kNm}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 4 m, lateral_torsional: {at: [1 m]}, compression: 10 kN, My: 5 kNm}
    expect: {chi_LT: 0.3899, u_LT: 0.19396}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 2 m, compression: 131 N, My: 5 kNm}
    expect: {column: false}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, compression: 100 kN, about_z: {spacing: 300 mm,
       battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}}, overrides: {n_b: {value: 0.3,
       reason: Example}, m_y_b: {value: 0.2, reason: Example}, m_z_b: {value: 0.1, reason: Example}}}
    checks: {chord.interaction: 0.74017}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, compression: 100 kN, about_z: {spacing: 300 mm,
       battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}}, My: 4 kNm, holes: {number: 1,
       diameter: 10 mm}, overrides: {z.M_ch: {value: 0.5 kNm, reason: Example}, chord.alpha_y: {value: 1.5,
       reason: Example}, chord.k_y_net: {value: 1, reason: Example}, chord.k_z_net: {value: 1, reason: Example}}}
    expect: {m_y_b: 0.059369, m_z_b: 0.094956}
  - source: Worked separately from the clause
    inputs:
      {material: {metal: aluminium, f_o: 200 MPa, f_u: 240 MPa, f_o_haz: 150 MPa, f_u_haz: 160 MPa, buckling_class: A},
       chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6}, length: 8 m,
       about_y: restrained, lateral_torsional: restrained, compression: 100 kN, about_z: {spacing: 300 mm,
       battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}}}
    expect: {z.batten.omega_0: 0.704}
  - source: The batten's depth is 37.5 thicknesses, and the limit 39.8
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, compression: 20 kN, about_z: {spacing: 300 mm,
       battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 4 mm}}}
    verdict: pass
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, compression: 100 kN, about_z: {spacing: 600 mm,
       lacing: {pattern: X, panel: 0.8 m, planes: 2, diagonal: {shape: RHS, h: 40 mm, b: 40 mm, t: 4 mm},
       post: {shape: RHS, h: 40 mm, b: 40 mm, t: 4 mm}, joints: welded}}, overrides: {z.diagonal.N_b_Rd: {value: 20 kN,
       reason: Example}}}
    expect: {z.diagonal.N_Rd_bar: 20 kN}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       length: 8 m, about_y: restrained, lateral_torsional: restrained, compression: 100 kN, about_z: {spacing: 600 mm,
       lacing: {pattern: X, panel: 0.8 m, planes: 2, diagonal: {shape: L, h: 50 mm, b: 50 mm, t: 6 mm},
       post: {shape: L, h: 50 mm, b: 50 mm, t: 6 mm}, joints: welded}}, overrides: {z.diagonal.N_b_Rd: {value: 20 kN,
       reason: Example}, z.diagonal.T.N_b_Rd: {value: 30 kN, reason: Example}}}
    expect: {z.diagonal.N_Rd_bar: 8 kN, z.post.T.inclined: true}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 2 m, My: 5 kNm}
    expect: {beam_column: false}
  - source: Worked separately from the clause
    inputs:
      {material: 6061 T6, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, length: 2 m, about_y: restrained,
       compression: 50 kN, about_z: {spacing: 58 mm, packs: {panel: 0.2 m, joints: two-bolts}},
       overrides: {z.solid.N_cr_TF: {value: 400 kN, reason: Example}}}
    expect: {z.solid.N_cr: 200 kN}
  - source: The interaction reads chi, and not the buckling resistance
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, length: 2 m, compression: 50 kN,
       My: 10 kNm, overrides: {z.N_b_Rd: {value: 60 kN, reason: From a test}}}
    verdict: incomplete
    mentions: [does not reach the interaction with bending]
