examples:
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       lateral_torsional: restrained, compression: 800 kN, overrides: {gamma_M0: {value: 1.1, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}}, My: 60 kNm, Mz: 10 kNm}
    expect: {n_y: 0.3138, n_z: 0.54387}
    checks: {y.interaction: 0.62201, z.interaction: 0.84543}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       lateral_torsional: restrained, compression: 800 kN, overrides: {gamma_M0: {value: 1.1, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}}, Mz: 10 kNm}
    checks: {z.interaction: 0.72612}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       lateral_torsional: restrained, compression: 800 kN, overrides: {gamma_M0: {value: 1.1, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}}, My: 60 kNm, about_z: restrained}
    expect: {z.chi_used: 1}
    checks: {y.interaction: 0.51266}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: RHS, h: 200 mm, b: 100 mm, t: 8 mm, r: 0 mm, r_2: 0 mm}, length: 4 m,
       compression: 300 kN, My: 10 kNm, overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2,
       reason: Example}}}
    expect: {n_z: 0.56276}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: U, h: 300 mm, b: 100 mm, t_w: 4 mm, t_f: 8 mm}, length: 2 m,
       compression: 100 kN, Mz: 2 kNm, My: 1 kNm, overrides: {Delta_M_z: {value: 0.5 kNm, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}, y.chi_used: {value: 0.9, reason: Example}, T.chi: {value: 0.6,
       reason: Example}, N_Rk: {value: 800 kN, reason: Example}}}
    expect: {M_z_bc: 2.5 kNm, n_y: 0.25}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       compression: 800 kN, My: 60 kNm, interaction: A}
    expect: {W_el_bc: 9.6818e5 mm3}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       My: [60 kNm, 30 kNm]}
    expect: {LT.psi: 0.5, LT.k_c: 0.85837}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       My: [60 kNm, -60 kNm], overrides: {LT.lambda_bar: {value: 1.8, reason: Example}}}
    expect: {LT.f: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: RHS, welded: true, h: 300 mm, b: 300 mm, t: 20 mm, weld_throat: 9.5 mm},
       length: 4 m, compression: 100 kN}
    expect: {thick_welds: false}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: RHS, welded: true, h: 300 mm, b: 300 mm, t: 20 mm, weld_throat: 10.5 mm},
       length: 4 m, compression: 100 kN}
    expect: {thick_welds: true}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 1 m,
       lateral_torsional: restrained, My: 50 kNm, Vz: 342.8 kN}
    expect: {high_shear: true}
  - source: Worked separately from the clause
    inputs: {material: S355, section: {shape: CHS, d: 200 mm, t: 10 mm}, length: 1 m, My: 20 kNm, Vz: 373.8 kN}
    expect: {high_shear: false}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: RHS, h: 200 mm, b: 100 mm, t: 8 mm, r: 0 mm, r_2: 0 mm}, length: 4 m,
       compression: 300 kN, My: 10 kNm, Mz: 5 kNm, Vy: 232.83 kN, Vz: 372.53 kN}
    expect: {a_w: 0.5, a_f: 0.23175}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 10 mm}, length: 1 m,
       compression: 200 kN, My: 20 kNm}
    expect: {section_class: 2, plastic: true}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 60 mm, c: 20 mm, t: 2 mm, r: 3 mm}, length: 1 m,
       My: 1 kNm, Vy: 30 kN, overrides: {y.V_Rd: {value: 40 kN, reason: Example}, M_y_Rd: {value: 5 kNm,
       reason: Example}}}
    checks: {section_interaction: 0.45}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {shape: I, welded: true, h: 800 mm, b: 300 mm, t_w: 8 mm, t_f: 20 mm}, length: 4 m,
       My: 100 kNm, Mz: 10 kNm, Vz: 450 kN}
    expect: {high_shear: true, web_squeezed: false}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {shape: RHS, h: 100 mm, b: 400 mm, t: 5 mm}, length: 1 m, compression: 950 kN,
       Vy: 350 kN}
    expect: {flange_squeezed: true}
  - source: Point loads on a lipped channel are not covered
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 60 mm, c: 20 mm, t: 2 mm, r: 3 mm}, length: 1 m,
       Fy: [{force: 0.1 kN, at: 0.5 m}]}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm, I_t: 64 cm4, I_w: 430000 cm6},
       length: 3.0 m, interaction: A, lateral_torsional: {method: general}, compression: 600 kN, My: 80 kNm,
       Mz: 10 kNm, overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {annex_A.mu_y: 0.99954, annex_A.mu_z: 0.96236, annex_A.w_y: 1.1241, annex_A.w_z: 1.5, annex_A.n_pl: 0.20475,
       annex_A.a_LT: 0.99559, annex_A.epsilon_y: 1.2505, annex_A.b_LT: 0.005599, annex_A.c_LT: 0.217,
       annex_A.d_LT: 0.061213, annex_A.e_LT: 0.56473, annex_A.C_yy: 0.99692, annex_A.C_yz: 0.96516,
       annex_A.C_zy: 0.91278, annex_A.C_zz: 0.9774, C_my: 1.002, C_mz: 1.0294, C_mLT: 1.1081, k_yy: 1.1336,
       k_yz: 0.84158, k_zy: 0.61915, k_zz: 1.1544}
    tolerance: 0.0002
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, welded: false, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm, I_t: 64 cm4, I_w: 430000 cm6},
       length: 1.2 m, interaction: A, lateral_torsional: {method: general}, compression: 1200 kN, My: 60 kNm,
       Mz: 15 kNm, overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {annex_A.mu_y: 1, annex_A.mu_z: 0.99819, annex_A.w_y: 1.1241, annex_A.w_z: 1.5, annex_A.n_pl: 0.40951,
       annex_A.a_LT: 0.99559, annex_A.epsilon_y: 0.46892, annex_A.b_LT: 0.001051, annex_A.c_LT: 0.029462,
       annex_A.d_LT: 0.12853, annex_A.e_LT: 0.77513, annex_A.C_yy: 1.0705, annex_A.C_yz: 1.3544, annex_A.C_zy: 1.0441,
       annex_A.C_zz: 1.1554, C_my: 1.0008, C_mz: 1.0094, C_mLT: 1.0344, k_yy: 0.97269, k_yz: 0.53752, k_zy: 0.51707,
       k_zz: 0.9075}
    tolerance: 0.0002
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 70 mm, c: 28 mm, t: 1.5 mm, r: 3 mm}, length: 1 m,
       compression: 20 kN}
    expect:
      {r_m: 3.75 mm, g_r: 1.0983 mm, c_p: 26.152 mm, lip.k_sigma: 0.60411, b_e2: 26.688 mm, c_eff: 21.722 mm,
       A_s: 73.496 mm2, I_s: 3857.9 mm4, b_1: 60.538 mm, stiffener.sigma_cr_s: 335.43 MPa, stiffener.chi_d: 0.72621,
       Delta_A_b: 19.391 mm2, Delta_A_c: 6.6441 mm2}
    tolerance: 0.0002
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 70 mm, c: 28 mm, t: 1.5 mm, r: 3 mm}, length: 1 m,
       compression: 20 kN, My: 1 kNm, Mz: 0.2 kNm, overrides: {gamma_M1: {value: 1.2, reason: Example},
       M_y_Rk: {value: 6 kNm, reason: Example}, chi_LT_bc: {value: 0.8, reason: Example}, W_N: {value: 5000 mm3,
       reason: Example}, Delta_M_z: {value: 0.1 kNm, reason: Example}, lipped.LT_z.M_b_Rd: {value: 1 kNm,
       reason: Example}}}
    expect: {lipped.m_y: 0.25, lipped.m_z: 0.26761}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 70 mm, c: 28 mm, t: 1.5 mm, r: 3 mm}, length: 1 m,
       compression: 20 kN, overrides: {gamma_M1: {value: 1.2, reason: Example}, W_N: {value: 5000 mm3,
       reason: Example}, Delta_M_z: {value: 0.1 kNm, reason: Example}}}
    expect: {lipped.m_z: 0.067606}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 70 mm, c: 28 mm, t: 1.5 mm, r: 3 mm}, length: 1 m,
       Vy: 2 kN, overrides: {gamma_M0: {value: 1.1, reason: Example}}}
    expect: {y.V_w_Rd: 38.466 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: HEB 300, I_z: 8563 cm4}, length: 4 m, compression: 4000 kN,
       interaction: A, Mz: 20 kNm, about_z: {buckling_length: 8 m, sway: true}, overrides: {z.r: {value: 0.8,
       reason: Example}}}
    expect: {C_mz: 1.193}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: HEB 300, I_z: 8563 cm4}, length: 4 m, compression: 4000 kN,
       interaction: A, Fy: [{force: 10 kN, at: 1 m}, {force: 10 kN, at: 3 m}]}
    expect: {C_mz: 1.0472}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: HEB 300, I_z: 8563 cm4}, length: 4 m, compression: 4000 kN,
       My: [100 kNm, 0 kNm], qz: -30 kN/m}
    expect: {C_my: 0.4}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: HEB 300, I_z: 8563 cm4}, length: 4 m, compression: 4000 kN, My: 100 kNm,
       qz: -25 kN/m, overrides: {y.alpha_s: {value: 0.9, reason: Example}}}
    expect: {C_my: 0.92}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: HEB 300, I_z: 8563 cm4}, length: 4 m, compression: 4000 kN,
       My: [100 kNm, -10 kNm], qz: -80 kN/m}
    expect: {C_my: 0.91659}
    tolerance: 0.0005
  - source: Worked separately from the clause
    inputs:
      {material: S235, length: 1 m, compression: 1 kN, section: {shape: lipped-C, h: 490 mm, b: 55 mm, c: 32.5 mm,
       t: 1 mm, r: 1 mm}}
    expect: {lip.k_sigma: 0.8242}
    verdict: pass
