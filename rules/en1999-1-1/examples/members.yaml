examples:
  - source: Recomputed; the reductions agree with an independent open-source checker
    inputs:
      {material: 6063 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 3 m,
       about_z: {buckling_length: 1.5 m}, compression: 200 kN}
    expect: {class_N: 4, A_eff: 3027.5 mm2, y.chi: 0.8909, z.chi: 0.675}
    verdict: pass
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, length: 3 m,
       welds: [{type: longitudinal, y: 0 mm, z: 47 mm}, {type: longitudinal, y: 0 mm, z: -47 mm}], compression: 50 kN}
    expect: {y.kappa: 0.8548, y.N_b_Rd: 142.92 kN}
  - source: Closed form
    inputs:
      {material: 6082 T4, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, length: 3 m,
       welds: [{type: longitudinal, y: 0 mm, z: 47 mm}, {type: longitudinal, y: 0 mm, z: -47 mm}], compression: 50 kN}
    expect: {y.kappa: 0.80067, y.N_b_Rd: 104.96 kN}
  - source: Closed form
    inputs:
      {material: 6082 T4, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, length: 0.3 m,
       welds: [{type: longitudinal, y: 0 mm, z: 47 mm}, {type: longitudinal, y: 0 mm, z: -47 mm}], compression: 50 kN}
    expect: {y.kappa: 1, y.N_b_Rd: 218.65 kN}
  - source: Recomputed at 2000 stations
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 3 m,
       lateral_torsional: restrained, compression: 40 kN, My: [8 kNm, -2 kNm], Mz: 0.5 kNm}
    checks: {z.buckling: 0.39127, y.interaction: 0.33373, LT.interaction: 0.654, z.interaction: 0.62301}
  - source: Recomputed at 2000 stations
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 3 m,
       lateral_torsional: restrained, welds: [{type: transverse, at: 300 mm}], compression: 40 kN, My: [8 kNm, 2 kNm],
       Mz: 0.5 kNm}
    checks: {z.buckling: 0.39127, y.interaction: 0.51588, LT.interaction: 0.77242, z.interaction: 0.62301}
  - source: Recomputed at 2000 stations
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3 m,
       lateral_torsional: restrained, welds: [{type: transverse, at: 2500 mm}], compression: 40 kN, My: [8 kNm, 0 kNm],
       Mz: 0.5 kNm}
    checks: {z.buckling: 0.15944, interaction: 0.39533}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm, I_t: 79627 mm4},
       length: 3 m, lateral_torsional: {at: [1.5 m]}, welds: [{type: transverse, at: 0.5 m}], My: 10 kNm}
    expect: {LT.chi: 0.96723}
    checks: {LT.interaction: 0.36477}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 7 mm, I_t: 36259 mm4}, length: 3 m,
       lateral_torsional: {at: [1.5 m]}, welds: [{type: transverse, at: 0.5 m}], My: 10 kNm}
    expect: {LT.chi: 0.87296}
    checks: {LT.interaction: 0.81616}
  - source: Closed form. The crest of the mode may lie anywhere
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3 m,
       about_z: {buckling_length: 6 m, sway: true}, compression: 50 kN, My: [8 kNm, 0 kNm]}
    checks: {interaction: 0.77105}
  - source: TALAT 2301 example 9.2, recomputed with the strengths and exponent of this edition
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m,
       welds: [{type: transverse, at: 1.9 m}], compression: 110 kN, Fz: [{force: 8 kN, at: 1.9 m}]}
    expect: {omega_0: 0.6286}
    checks: {interaction: 1.052}
    verdict: fail
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m, compression: 110 kN,
       Mz: 4 kNm}
    checks: {interaction: 0.72695}
  - source: Where twist can govern, the softened zones are deducted in full
    inputs:
      {material: 6082 T6, section: {shape: U, h: 200 mm, b: 80 mm, t_w: 8 mm, t_f: 10 mm}, length: 3 m,
       welds: [{type: longitudinal}, {type: longitudinal}], compression: 20 kN, My: 1 kNm}
    expect: {z.kappa_used: 1}
  - source: An override of the factor stands for welds that are not stated, so it acts at every station
    inputs:
      {material: EN AW-6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm, r: 0 mm}, length: 3 m,
       compression: 50 kN, My: 5 kNm, overrides: {omega_0: {value: 0.6, reason: Brackets are welded on site}}}
    expect: {omega_0_x: 0.6}
  - source: Closed form. Braced about z, the box buckles about y with its crest at midspan
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m,
       about_z: {buckling_length: 1.9 m}, compression: 110 kN, My: 8 kNm}
    expect: {beam_column: true}
    checks: {interaction: 0.60864}
  - source: Closed form. At a lateral slenderness of 0.33 over twice its length, the box needs no fork at its top
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3 m,
       about_z: {buckling_length: 6 m, sway: true}, My: 8 kNm}
    expect: {twists: false}
    verdict: pass
  - source: Closed form, for two equal segments
    inputs:
      {material: 6061 T6, section: &beam {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4,
       I_w: 17000 cm6}, length: 4 m, lateral_torsional: {at: [2 m]}, compression: 20 kN, My: 20 kNm}
    checks: {LT.interaction: 0.66621}
  - source: Closed form, for a channel without welds that twists at a slenderness of 1
    inputs: &channel
      {material: 6082 T6, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 6 mm, t_f: 9 mm}, length: 0.5 m,
       compression: 100 kN, overrides: {T.lambda_bar: {value: 1, reason: Example}}}
    expect: {T.N_b_Rd: 208.88 kN}
  - source: The threshold is 0.05 % of the resistance to twisting, or 49.4 N
    inputs: {<<: *channel, compression: 47 N, My: 1 kNm, overrides: {T.chi: {value: 0.3, reason: Example}}}
    expect: {reduces: false}
  - source: The threshold is 0.05 % of the resistance of a member that is held, or 454 N
    inputs:
      {material: 6061 T6, section: *beam, length: 2 m, about_y: restrained, about_z: restrained,
       lateral_torsional: restrained, compression: 430 N, My: 5 kNm}
    expect: {column: false}
