examples:
  - source: T. Höglund, TALAT lecture 2301, example 9.2; the utilisation recomputed with the lower reduction
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m, compression: 110 kN,
       Fz: [{force: 8 kN, at: 1.9 m}], welds: [{type: transverse, at: 1.9 m}]}
    expect: {class_N: 3, class_y: 2, class_z: 3, alpha_y: 1.208, psi: 1.208, psi_c: 0.8, omega_0: 0.695}
    checks: {interaction: 1.0765}
    verdict: fail
  - source: The same, as printed
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m, compression: 110 kN,
       Fz: [{force: 8 kN, at: 1.9 m}], welds: [{type: transverse, at: 1.9 m}], overrides: {chi_min: {value: 0.779,
       reason: As published}}}
    checks: {interaction: 0.939}
    verdict: pass
  - source: The same with a TIG weld, by the closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m, compression: 110 kN,
       Fz: [{force: 8 kN, at: 1.9 m}], welds: [{type: transverse, at: 1.9 m, process: TIG}]}
    expect: {omega_0: 0.53429}
  - source: Both exponents at their upper bounds
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 34 mm, b: 34 mm, t: 15 mm}, length: 20 mm,
       compression: 10 kN, My: 0.1 kNm}
    expect: {psi: 2, psi_c: 2}
  - source: The softening of this alloy is not known
    inputs:
      {material: {grade: 7020 T6, f_o: 280 MPa, f_u: 350 MPa}, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm},
       length: 1 m, welds: [{type: transverse, at: 0.5 m}], compression: 10 kN}
    verdict: incomplete
  - source: Closed form, for a narrow section
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 30 mm, b: 30 mm, t: 3 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m}], compression: 1 kN}
    expect: {omega_0: 0.65}
  - source: Open sections are not covered
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       compression: 10 kN}
    verdict: incomplete
  - source: The strengths of this alloy are not known
    inputs: {material: 6063 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 1 m, compression: 10 kN}
    verdict: incomplete
  - source: Tension is not covered
    inputs: {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 1 m, tension: 10 kN}
    verdict: incomplete
  - source: High shear is not covered
    inputs: {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 1 m, Vz: 100 kN}
    verdict: incomplete
  - source: Lateral-torsional buckling is not covered
    inputs: {material: 6060 T6, section: {shape: RHS, h: 200 mm, b: 30 mm, t: 6 mm}, length: 12 m, My: 1 kNm}
    verdict: incomplete
  - source: A built-up member is not covered
    inputs:
      {material: 6060 T6, chord: RHS 100x100x6, length: 8 m, about_y: restrained, about_z: {spacing: 500 mm,
       lacing: {pattern: V, panel: 1 m, planes: 1, diagonal: RHS 40x40x3}}, compression: 10 kN}
    verdict: incomplete
  - source: Closed form, without the weld and bent about both axes
    inputs:
      <<: &box {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 3.8 m}
      compression: 110 kN
      My: 4 kNm
      Mz: 4 kNm
    expect: {chi_min: 0.58607}
    checks: {interaction: 0.78673}
  - source: Closed form. A weld adds no strength, although 156 / 1.25 MPa is above 100 / 1.1 MPa
    inputs:
      {<<: *box, material: {grade: 6060 T6, f_o: 100 MPa, f_u: 240 MPa}, welds: [{type: transverse, at: 1.9 m}],
       compression: 10 kN}
    expect: {omega_0: 1}
  - source: Tension in part of the member is not covered. By statics, 30 kN pulls above the load and 70 kN pushes below it
    inputs: {<<: *box, tension: 30 kN, Fx: [{force: 100 kN, at: 1.9 m}]}
    verdict: incomplete
    mentions: [Tension and torque must be negligible]
  - source: A step that leaves the whole member in compression is covered
    inputs: {<<: *box, compression: 30 kN, Fx: [{force: 40 kN, at: 1.9 m}]}
    verdict: pass
  - source: A shear of 48 % of the resistance, which is 148.1 kN, is covered
    inputs: {<<: *box, length: 0.2 m, Vz: 71 kN}
    verdict: pass
  - source: A reduction of 0.95 for lateral-torsional buckling, by the closed form, is not covered
    inputs: {<<: *box, section: {shape: RHS, h: 200 mm, b: 30 mm, t: 6 mm}, length: 3 m, My: 1 kNm}
    verdict: incomplete
    mentions: [no_lateral_buckling]
  - source: A torque under 0.01 W_t f_o, which is 0.307 kNm by the closed form of EN 10210-2, is negligible
    inputs: {<<: *box, compression: 10 kN, T: 0.29 kNm}
    verdict: pass
  - source: A torque above it is not covered
    inputs: {<<: *box, compression: 10 kN, T: 0.32 kNm}
    verdict: incomplete
    mentions: [actions_covered]
