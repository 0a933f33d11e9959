examples:
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       compression: 800 kN, My: [60 kNm, 20 kNm], Mz: [4 kNm, 12 kNm], overrides: {gamma_M0: {value: 1.1,
       reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect:
      {N_c_Rd: 2930.4 kN, M_y_Rd: 351.24 kNm, M_z_Rd: 105.43 kNm, tau_Rd: 186.33 MPa, V_y_Ed: 2 kN, class_f_N: 1,
       bent_web.class_M: 1, bent_web.limit_1: 29.382, section_class: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       compression: 800 kN, holes: {number: 2, diameter: 20 mm}, overrides: {gamma_M0: {value: 1.1, reason: Example},
       gamma_M1: {value: 1.2, reason: Example}}}
    expect: {N_c_Rd: 2930.4 kN}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m,
       Mz: [4 kNm, 12 kNm], My: 1 kNm}
    expect: {M_z_x: 12 kNm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m, Mz: 10 kNm}
    expect: {class_w: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 300 mm, b: 200 mm, t_w: 10 mm, t_f: 16 mm}, length: 4 m, tension: 1 kN,
       My: 0.01 kNm}
    expect: {section_class: 1, sigma_0: 0.1775 MPa}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 500 mm, b: 200 mm, t_w: 8 mm, t_f: 16 mm}, length: 2 m,
       compression: 900 kN, My: 100 kNm}
    expect: {bent_web.limit_2: 37.47, bent_web.limit_3: 67.674}
  - source: Worked separately from the clause
    inputs: {material: S355, section: {shape: RHS, h: 100 mm, b: 80 mm, t: 5 mm}, length: 2 m, compression: 100 kN}
    expect: {section.r: 10 mm, c_w: 85 mm, c_f: 65 mm, web.class_N: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: RHS, h: 200 mm, b: 100 mm, t: 8 mm, W_t: 250 cm3}, length: 2 m, T: 10 kNm,
       overrides: {gamma_M0: {value: 1.1, reason: Example}, gamma_M1: {value: 1.2, reason: Example}}}
    expect: {section.r: 20 mm, T_Rd: 46.582 kNm}
    checks: {torsion: 0.21468}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {shape: RHS, h: 370 mm, b: 100 mm, t: 5 mm, W_t: 330 cm3}, length: 2 m, T: 10 kNm}
    expect: {z.slender: true, chi_T: 0.996}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs: {material: S235, section: {shape: RHS, h: 320 mm, b: 100 mm, t: 5 mm}, length: 2 m, T: 10 kNm}
    expect: {z.slender: true, y.slender: false, chi_T: 1}
  - source: Worked separately from the clause
    inputs: {material: S235, section: {shape: RHS, h: 100 mm, b: 320 mm, t: 5 mm}, length: 2 m, T: 10 kNm}
    expect: {y.slender: true, chi_T: 1}
  - source: Worked separately from the clause
    inputs: {material: S235, section: {shape: RHS, h: 305 mm, b: 305 mm, t: 5 mm}, length: 2 m, T: 10 kNm}
    expect: {z.slender: false, y.slender: false}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: lipped-C, h: 150 mm, b: 60 mm, c: 20 mm, t: 2 mm, r: 3 mm}, length: 1 m,
       compression: 10 kN}
    expect: {c_f: 55.657 mm, section_class: 4}
    tolerance: 0.001
  - source: Worked separately from the clause
    inputs: {material: S235, section: {shape: L, h: 150 mm, b: 100 mm, t: 11 mm}, length: 1 m, compression: 10 kN}
    expect: {ratio_legs: 11.364, class_N: 3}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {shape: L, h: 100 mm, b: 100 mm, t: 10 mm, I_u: 280 cm4}, length: 2 m,
       compression: 50 kN}
    expect: {T.N_1: 1450.8 kN}
  - source: An angle in bending is not covered
    inputs:
      {material: S235, section: {shape: L, h: 100 mm, b: 100 mm, t: 10 mm, I_u: 280 cm4}, length: 2 m,
       compression: 50 kN, My: 1 kNm}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {A: 5000 mm2, I_y: 2e7 mm4, I_z: 2e7 mm4, W_el_y: 2e5 mm3, class: 2}, length: 2 m,
       tension: 100 kN, T: 0.01 kNm}
    expect: {section_class: 2, T_Rd: 0.67839 kNm}
  - source: Worked separately from the clause
    inputs:
      {material: S235, section: {A: 5000 mm2, I_y: 2e7 mm4, I_z: 2e7 mm4, W_el_y: 2e5 mm3}, length: 2 m, My: 10 kNm}
    expect: {class_N: 3, buckles_laterally: false}
    verdict: incomplete
  - source: A torque of 1.95 % of W_t f_y / sqrt(3)
    inputs:
      {material: S235, section: {designation: HEB 200, W_t: 20 cm3}, length: 2 m, compression: 10 kN, T: 0.05291 kNm}
    verdict: pass
  - source: A torque of 2.05 % of W_t f_y / sqrt(3)
    inputs:
      {material: S235, section: {designation: HEB 200, W_t: 20 cm3}, length: 2 m, compression: 10 kN, T: 0.05563 kNm}
    verdict: incomplete
  - source: EN 1993-1-5, equation 8.1, with 253 against 264
    inputs:
      {material: S355, section: {shape: I, welded: true, h: 1080 mm, b: 150 mm, t_w: 3.95 mm, t_f: 40 mm}, length: 4 m,
       lateral_torsional: restrained, My: 100 kNm}
    verdict: pass
  - source: EN 1993-1-5, equation 8.1, with 270 against 255
    inputs:
      {material: S355, section: {shape: I, welded: true, h: 1080 mm, b: 150 mm, t_w: 3.7 mm, t_f: 40 mm}, length: 4 m,
       lateral_torsional: restrained, My: 100 kNm}
    verdict: incomplete
  - source: Worked separately from the clause
    inputs: {material: S355, section: {shape: bar, h: 60 mm, b: 20 mm}, length: 1 m, tension: 10 kN}
    expect: {t_max: 20 mm}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {shape: I, h: 500 mm, b: 400 mm, t_w: 40 mm, t_f: 82 mm}, length: 1 m, tension: 10 kN}
    mentions: [at most 80 mm]
  - source: Worked separately from the clause
    inputs: {material: S355, frame: {height: 3 m}, columns: [100 kN, 100 kN], H: 9 kN, drift: 1 mm}
    expect: {sway.alpha_h: 1}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: IPE 400, I_z: 1318 cm4, I_t: 51.08 cm4, I_w: 490000 cm6}, length: 6 m,
       My: [50 kNm, 0 kNm], lateral_torsional: {length: 6 m}}
    expect: {LT.overlong: false}
  - source: Worked separately from the clause
    inputs:
      {material: S355, section: {designation: UPN 200, I_z: 148 cm4, I_t: 11.9 cm4, I_w: 9070 cm6}, length: 4 m,
       qz: 1 kN/m, overrides: {LT.C_1: {value: 1.2, reason: Example}, LT.C_z: {value: 0.8, reason: Example}}}
    expect: {LT.M_cr: 43.711 kNm}
  - source: The dimensions just fit
    inputs:
      {material: S235, section: {shape: I, h: 300 mm, b: 50 mm, t_w: 10 mm, t_f: 12 mm, r: 20 mm}, length: 1 m,
       tension: 10 kN}
    verdict: pass
  - source: The dimensions just fit
    inputs:
      {material: S235, section: {shape: U, h: 60 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 10 mm, slope: 0.05},
       length: 1 m, tension: 10 kN}
    verdict: pass
  - source: A radius of zero is no radius
    inputs:
      {material: S235, section: {shape: I, welded: true, r: 0 mm, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm},
       length: 1 m, tension: 10 kN}
    verdict: pass
  - source: The inputs contradict each other
    inputs: {material: S235, section: {A: 5000 mm2, h: 100 mm}, length: 1 m, tension: 10 kN}
    refused: give a designation
  - source: The inputs contradict each other
    inputs:
      {material: S235, section: {shape: L, h: 100 mm, b: 100 mm, t: 8 mm, t_w: 8 mm}, length: 1 m, tension: 10 kN}
    refused: no t_w
  - source: The inputs contradict each other
    inputs:
      {material: S235, section: {shape: lipped-C, h: 150 mm, b: 60 mm, c: 20 mm, t: 2 mm, r: 3 mm, t_w: 2 mm},
       length: 1 m, tension: 10 kN}
    refused: no t_w
  - source: The inputs contradict each other
    inputs:
      {material: S235, section: {shape: I, welded: true, h: 100 mm, b: 200 mm, t_w: 8 mm, t_f: 20 mm,
       weld_throat: 21.5 mm}, length: 1 m, tension: 10 kN}
    refused: welds do not fit
  - source: The inputs contradict each other
    inputs:
      {material: S235, chord: IPE 240, length: 9 m, tension: 10 kN, about_z: {spacing: 400 mm, packs: {panel: 500 mm},
       lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: IPE 80}}}
    refused: spacing goes with
