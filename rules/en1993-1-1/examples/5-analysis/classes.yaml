# Recomputed figures follow tests/support/cross_section_reference.py or a closed form.
examples:
  - title: Web of class 1 in compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      compression: 500 kN
    expect: {section_class: 1}
  - title: Web of class 2 in compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 12 mm, t_f: 20 mm}
      length: 1 m
      compression: 500 kN
    expect: {section_class: 2}
  - title: Web of class 3 in compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 11 mm, t_f: 20 mm}
      length: 1 m
      compression: 500 kN
    expect: {section_class: 3}
  - title: Web of class 4 in compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 6 mm, t_f: 20 mm}
      length: 1 m
      compression: 500 kN
    expect: {section_class: 4, A_eff: 9382 mm2}
  - title: Outstands of class 2
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 15 mm, t_f: 12 mm}
      length: 1 m
      compression: 500 kN
      My: 50 kNm
    expect: {section_class: 2, W_y: 1461 cm3}
  - title: Outstands of class 3
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 15 mm, t_f: 9 mm}
      length: 1 m
      compression: 500 kN
      My: 50 kNm
    expect: {section_class: 3, W_y: 1036 cm3}
  - title: Outstands of class 4
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 15 mm, t_f: 6 mm}
      length: 1 m
      compression: 500 kN
      My: 50 kNm
    expect: {section_class: 4, A_eff: 7779 mm2, W_y: 766 cm3}
  - title: Web of class 1 in bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 200 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      My: 300 kNm
    expect: {section_class: 1, W_y: 5142 cm3}
  - title: Web of class 2 in bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 200 mm, t_w: 12 mm, t_f: 20 mm}
      length: 1 m
      My: 300 kNm
    expect: {section_class: 2, W_y: 4853 cm3}
  - title: Web of class 3 in bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 200 mm, t_w: 9 mm, t_f: 20 mm}
      length: 1 m
      My: 300 kNm
    expect: {section_class: 3, W_y: 3866 cm3}
  - title: Web of class 4 in bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 200 mm, t_w: 6 mm, t_f: 20 mm}
      length: 1 m
      My: 300 kNm
    expect: {section_class: 4, W_y: 3464 cm3}
  - title: Web of class 1 in bending and compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 300 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      compression: 100 kN
      My: 300 kNm
    expect: {section_class: 1, W_y: 6702 cm3}
  - title: Web of class 2 in bending and compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 300 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      compression: 600 kN
      My: 300 kNm
    expect: {section_class: 2, W_y: 6702 cm3}
  - title: Web of class 3 in bending and compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 300 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      compression: 2000 kN
      My: 300 kNm
    expect: {section_class: 3, W_y: 5844 cm3}
  - title: Web of class 4 in bending and compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 300 mm, t_w: 14 mm, t_f: 20 mm}
      length: 1 m
      compression: 4000 kN
      My: 300 kNm
    expect: {section_class: 4, A_eff: 19360 mm2, W_y: 5844 cm3}
  - title: Round tube of class 1
    source: Recomputed
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 10 mm}, length: 1 m, compression: 500 kN, My: 20 kNm}
    expect: {section_class: 1, W_y: 841.4 cm3}
  - title: Round tube of class 2
    source: Recomputed
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 7 mm}, length: 1 m, compression: 500 kN, My: 20 kNm}
    expect: {section_class: 2, W_y: 601.1 cm3}
  - title: Round tube of class 3
    source: Recomputed
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 5.5 mm}, length: 1 m, compression: 500 kN, My: 20 kNm}
    expect: {section_class: 3, W_y: 367.9 cm3}
  - title: Round tube of class 4
    source: Table 5.2
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 4 mm}, length: 1 m, compression: 100 kN}
    expect: {section_class: 4}
    verdict: incomplete
  - title: Round tube of class 4 in bending
    source: Table 5.2
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 4 mm}, length: 1 m, My: 10 kNm, Mz: 10 kNm}
    verdict: incomplete
  - title: Slender hollow section about y
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 400 mm, b: 300 mm, t: 4 mm}
      length: 1 m
      compression: 200 kN
      My: 50 kNm
    expect: {section_class: 4, A_eff: 2681 mm2, W_y: 480.3 cm3}
  - title: Slender hollow section about z
    source: Recomputed
    inputs: {material: S355, section: {shape: RHS, h: 400 mm, b: 300 mm, t: 4 mm}, length: 1 m, Mz: 50 kNm}
    expect: {section_class: 4, W_z: 350 cm3}
  - title: Wide hollow section about z
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 150 mm, b: 400 mm, t: 6 mm}
      length: 1 m
      compression: 100 kN
      Mz: 50 kNm
    expect: {section_class: 3, W_z: 623 cm3}
  - title: Slender channel in bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: U, h: 300 mm, b: 100 mm, t_w: 4 mm, t_f: 6 mm, r: 8 mm}
      length: 1 m
      My: 20 kNm
    expect: {section_class: 4, W_y: 208.6 cm3}
  - title: Slender channel in compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: U, h: 300 mm, b: 100 mm, t_w: 4 mm, t_f: 6 mm, r: 8 mm}
      length: 1 m
      compression: 100 kN
    expect: {A_eff: 1743 mm2, Delta_M_z: 0.03499 kNm}
  - title: Slender outstands about z, reduced as in uniform compression
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 15 mm, t_f: 6 mm}
      length: 1 m
      Mz: 10 kNm
    expect: {W_z: 60.81 cm3}
  - title: Tension relieves a web
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 800 mm, b: 200 mm, t_w: 9 mm, t_f: 20 mm}
      length: 1 m
      tension: 1000 kN
      My: 300 kNm
    expect: {bent_web.alpha: 0.2941, section_class: 1}
  - title: Stocky angle
    source: Table 5.2
    inputs: {material: S355, section: L 100x100x12, length: 1 m, compression: 100 kN}
    expect: {section_class: 3}
  - title: Angle of class 4 that loses nothing
    source: Recomputed
    inputs: {material: S355, section: {shape: L, h: 100 mm, b: 100 mm, t: 10 mm}, length: 1 m, compression: 100 kN}
    expect: {section_class: 4, A_eff: 1900 mm2}
  - title: Slender angle, with noise
    source: Recomputed
    inputs:
      material: S355
      section: {shape: L, h: 150 mm, b: 100 mm, t: 6 mm}
      length: 1 m
      compression: 50 kN
      My: 0.001 kNm
      Mz: 0.001 kNm
    expect: {A_eff: 899.6 mm2}
    verdict: pass
  - title: An angle in bending
    source: Outside the rules
    inputs: {material: S355, section: L 100x100x12, length: 1 m, My: 1 kNm}
    verdict: incomplete
  - title: By properties, with a class
    source: Recomputed
    inputs:
      material: S355
      section: {A: 5380 mm2, I_y: 8356 cm4, I_z: 604 cm4, class: 2}
      length: 1 m
      compression: 100 kN
    expect: {section_class: 2, N_c_Rd: 1910 kN}
  - title: By properties, with no class
    source: Outside the rules
    inputs: {material: S355, section: {A: 5380 mm2, I_y: 8356 cm4, I_z: 604 cm4}, length: 1 m, compression: 100 kN}
    verdict: incomplete
  - source: Single-Storey Steel Buildings, part 5, 4.1.1
    inputs:
      material: S355
      section: IPE 330
      length: 8504 mm
      about_z: {buckling_length: 1936 mm}
      compression: 1477 kN
    expect: {section_class: 4, A_eff: 6095 mm2, y.chi: 0.7952, y.N_b_Rd: 1720 kN, z.N_b_Rd: 1690 kN}
  - title: A class 3 flange takes the elastic modulus
    source: Recomputed
    inputs: {material: S355, section: HEA 300, length: 1 m, lateral_torsional: restrained, My: 400 kNm}
    expect: {section_class: 3, M_y_Rd: 447.1 kNm}
    verdict: pass
  - title: Bending relieves a web
    source: Recomputed
    inputs: {material: S355, section: IPE 600, length: 1 m, compression: 1000 kN, My: 600 kNm}
    expect: {section_class: 2}
