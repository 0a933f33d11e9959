examples:
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN, overrides: {gamma_M0: {value: 1.1, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {z.I_1: 1.9989e8 mm4, z.lambda: 78.602, z.mu: 0.95198, z.I_eff: 1.9955e8 mm4, z.S_v_battens: 10140 kN,
       z.S_v_max: 14357 kN, z.N_cr_v: 2238.2 kN, z.alpha_cr: 3.7304, z.gamma: 1.0629, z.epsilon: 1.4803,
       z.k_II: 1.3663, z.M_Ed: 19.674 kNm, z.N_ch_max: 363.41 kN, z.N_ch_min: 236.59 kN, z.n_panels: 12,
       z.batten.W_el: 24000 mm3, z.batten.M_cr: 69.655 kNm, z.batten.M_Rd: 7.7455 kNm, z.batten.V_Rd: 149.06 kN,
       z.batten.Phi: 0.61806, z.batten.chi: 0.8868, z.chord.N_b_Rd: 1143.3 kN}
    checks: {z.stability: 0.26807, z.batten.bending: 0.16625, z.batten.shear: 0.05759, z.batten.buckling: 0.20451}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN, overrides: {gamma_M1: {value: 1.2, reason: Example},
       z.M_x: {value: 40 kNm, reason: Example}, z.V_x: {value: 20 kN, reason: Example}}}
    expect:
      {N_ch_x: 428.93 kN, z.M_panel: 5 kNm, z.M_ch: 5.6609 kNm, z.psi_ch: -0.7665, z.V_ch: 10 kN, z.chord.n: 0.37515,
       y.chord.n: 0.33813, z.chord.C_m: 0.4, M_z_tot: 5.6609 kNm}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 30000 cm6},
       length: 12 m, about_y: {buckling_length: 4 m}, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 600 kN, My: 20 kNm, Vz: 10 kN}
    expect:
      {y.chord.C_m: 1, C_mLT: 1, sigma_noise: 0.71 MPa, y.M_ch: 10 kNm, y.V_ch: 5 kN, I_w_pair: 1.3703e12 mm6,
       M_cr_pair: 278.25 kNm, M_cr_ch: 139.13 kNm, L_LT: 1000 mm, L_pair: 12000 mm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: restrained, about_z: {spacing: 600 mm, supports: pinned, lacing: {pattern: X, panel: 1 m, planes: 2,
       diagonal: {shape: CHS, d: 50 mm, t: 5 mm}, post: {shape: CHS, d: 50 mm, t: 5 mm}}}, compression: 600 kN,
       overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {z.strain: 0.00033316, z.diagonal.Delta_N: 34.045 kN, z.post.Delta_N: 35.032 kN, z.diagonal.N_t_Rd: 228.12 kN,
       z.diagonal.N_Rd_bar: 118.65 kN}
    verdict: pass
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: restrained, about_z: {spacing: 600 mm, supports: cantilever, lacing: {pattern: N, panel: 1 m,
       planes: 2, diagonal: {shape: CHS, d: 50 mm, t: 5 mm}, post: {shape: CHS, d: 50 mm, t: 5 mm}}},
       compression: 600 kN, Hy: 5 kN, overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2,
       reason: Example}}}
    expect:
      {z.V_lean: 0.37271 kN, Delta_N_lean: 4.9695 kN, z.diagonal.Delta_N: 0.36221 kN, z.post.Delta_N: 0.18636 kN,
       N_ch_c_Rd: 1268.5 kN, z.H_tot: 7.1213 kN}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: restrained, about_z: {spacing: 600 mm, supports: fixed, lacing: {pattern: N, panel: 1 m, planes: 2,
       diagonal: {shape: CHS, d: 50 mm, t: 5 mm}, post: {shape: CHS, d: 50 mm, t: 5 mm}}}, compression: 600 kN,
       overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {z.V_lean: 11.34 kN, Delta_N_lean: 75.603 kN, z.diagonal.Delta_N: 11.021 kN, z.post.Delta_N: 5.6702 kN,
       N_ch_c_Rd: 1268.5 kN}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS, d: 50 mm,
       t: 5 mm}}}, about_z: {spacing: 600 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS,
       d: 50 mm, t: 5 mm}}}, compression: 600 kN, My: 400 kNm, Mz: 100 kNm}
    expect: {M_share_box: 0.013461, N_ch_Ed: 502.07 kN, N_ch_t_Ed: 202.07 kN, L_nodes: 1000 mm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: U, h: 200 mm, b: 75 mm, t_w: 9 mm, t_f: 12 mm}, length: 6 m, about_y: restrained,
       about_z: {spacing: 600 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS, d: 50 mm,
       t: 5 mm}}}, compression: 100 kN}
    expect: {chord_shifted: false}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, buckling_length: 12 m, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 600 kN, overrides: {z.psi_ch: {value: 0.5, reason: Example},
       chord.Delta_M_z: {value: 1 kNm, reason: Example}, z.M_ch: {value: 3 kNm, reason: Example}}}
    expect: {z.own_length: true, z.chord.C_m: 0.8, M_z_tot: 4 kNm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, buckling_length: 24 m, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 100 kN, overrides: {z.I_eff: {value: 2e8 mm4, reason: Example}}}
    expect: {z.EI: 10500 kN*m2}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN, torsional_length: 6 m, overrides: {z.M_x: {value: 0 kNm,
       reason: Example}, T.chord.N_b_Rd: {value: 500 kN, reason: Example}}}
    expect: {n_zT: 0.6}
  - source: Only a cantilever takes a force at its top
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN, Hz: 1 kN}
    verdict: incomplete
  - source: Outside the range of the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 2.8 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN}
    mentions: [enough_panels]
  - source: Outside the range of the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, chord_buckling_length: 480 mm, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 600 kN}
    mentions: [chord_length_possible]
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_z: restrained, about_y: {spacing: 300 mm, battens: {panel: 0.8 m, planes: 2, depth: 150 mm,
       thickness: 10 mm}}, compression: 600 kN, overrides: {y.Delta_N_x: {value: 50 kN, reason: Example}}}
    expect: {N_ch_x: 350 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, tension: 600 kN, overrides: {z.Delta_N_x: {value: 50 kN, reason: Example}}}
    expect: {N_ch_s: -350 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS, d: 50 mm,
       t: 5 mm}}}, about_z: {spacing: 600 mm, lacing: {pattern: V, panel: 2 m, planes: 2, diagonal: {shape: CHS,
       d: 50 mm, t: 5 mm}}}, compression: 600 kN}
    expect: {L_nodes: 2000 mm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 12 m,
       about_y: restrained, about_z: {spacing: 300 mm, buckling_length: 15 m, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 100 kN, torsional_length: 3 m, My: 10 kNm}
    expect: {L_LT: 3000 mm, L_pair: 15000 mm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS, d: 50 mm,
       t: 5 mm}}}, about_z: {spacing: 600 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS,
       d: 50 mm, t: 5 mm}}}, compression: 600 kN, My: 400 kNm, overrides: {y.N_cr_v: {value: 9000 kN, reason: Example},
       z.N_cr_v: {value: 1500 kN, reason: Example}, y.S_v: {value: 50000 kN, reason: Example}, z.S_v: {value: 20000 kN,
       reason: Example}}}
    expect: {M_share_box: 0.15416}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: restrained, about_z: {spacing: 600 mm, supports: pinned, lacing: {pattern: X, panel: 1 m, planes: 2,
       diagonal: IPE 80, post: {shape: CHS, d: 50 mm, t: 5 mm}}}, compression: 600 kN,
       overrides: {z.diagonal.N_b_Rd: {value: 50 kN, reason: Example}, z.diagonal.T.N_b_Rd: {value: 40 kN,
       reason: Example}}}
    expect: {z.diagonal.N_Rd_bar: 40 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 8 m,
       about_y: restrained, about_z: {spacing: 600 mm, supports: pinned, lacing: {pattern: X, panel: 1 m, planes: 2,
       diagonal: {shape: lipped-C, h: 150 mm, b: 60 mm, c: 20 mm, t: 2 mm, r: 3 mm}, post: {shape: CHS, d: 50 mm,
       t: 5 mm}}}, compression: 600 kN, overrides: {z.diagonal.N_b_Rd: {value: 50 kN, reason: Example},
       z.diagonal.T.N_b_Rd: {value: 40 kN, reason: Example}, z.diagonal.y_N: {value: 5 mm, reason: Example},
       z.diagonal.W_N: {value: 5000 mm3, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect: {z.diagonal.N_Rd_bar: 31.79 kN}
  - source: A cantilever that is restrained about y may be loaded along z
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 6 m,
       about_y: restrained, about_z: {spacing: 300 mm, supports: cantilever, battens: {panel: 1 m, planes: 2,
       depth: 120 mm, thickness: 10 mm}}, compression: 50 kN, qz: 0.5 kN/m}
    verdict: pass
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 6 m,
       about_y: restrained, about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm,
       thickness: 10 mm}}, compression: 600 kN}
    expect: {z.mu: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: I, welded: false, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}, length: 6 m,
       about_y: restrained, compression: 100 kN, about_z: {spacing: 130 mm, packs: {panel: 1 m}},
       overrides: {z.V_Ed: {value: 13 kN, reason: Example}}}
    expect: {z.V_pack: 100 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S235, chord: {shape: L, h: 120 mm, b: 80 mm, t: 10 mm, A: 1900 mm2, I_y: 280 cm4, I_z: 100 cm4,
       I_t: 6 cm4, u_0: 30 mm, v_0: 20 mm}, length: 2 m, about_y: restrained, compression: 100 kN,
       about_z: {spacing: 50 mm, packs: {panel: 0.2 m}}}
    expect: {z.solid.N_cr_T: 2476.4 kN, z.solid.beta_0: 0.33121, z.solid.N_cr_TF: 1501.3 kN}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs:
      {material: S355, chord: {shape: U, h: 200 mm, b: 75 mm, t_w: 9 mm, t_f: 12 mm}, length: 4 m, about_y: restrained,
       about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}},
       compression: 100 kN, torsional_length: 3 m}
    expect: {L_1: 3000 mm}
