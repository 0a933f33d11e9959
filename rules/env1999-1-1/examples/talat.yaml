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
