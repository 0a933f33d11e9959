# Members beside a step in the rules.
examples:
  - title: A small moment does not give a class 4 strut its gross area
    source: &recomputed Recomputed from EN 1993-1-5 4.4 and 6.3.1
    inputs: &strut {material: S355, section: RHS 400x200x8 hot-finished, length: 7 m, compression: 1915 kN, My: [11 kNm, -11 kNm]}
    expect: {section_class: 3}
    checks: {strut.z.buckling: 1.024}
    tolerance: 0.01
  - title: Nor one that twists
    source: Recomputed, with 995 kN where twist is held at the ends only
    inputs:
      {material: S355, section: IPE 330, length: 8504 mm, about_y: restrained, about_z: restrained, compression: 1800 kN,
       My: [12 kNm, -12 kNm], overrides: {z.eta: {value: 1, reason: Example}}}
    checks: {strut.T.buckling: 1.809}
  - title: Nor one that cannot buckle, 1915 / (8000 x 0.355)
    source: &separate Worked separately
    inputs: {<<: *strut, about_y: restrained, about_z: restrained, overrides: {A_eff: {value: 8000 mm2, reason: Example}}}
    checks: {strut.compression: 0.6743}
  - title: End moments 2.5 % above those of a fixed span, 0.90 - 10 / 410 / 2
    source: *separate
    inputs: {material: S355, section: IPE 400, length: 6 m, My: -410 kNm, qz: 133.3 kN/m}
    expect: {LT.k_c: 0.8877}
    tolerance: 0.001
  - title: A small point load on a propped span
    source: *separate
    inputs: {material: S355, section: IPE 400, length: 6 m, supports: propped, qz: 50 kN/m, Fz: [{force: 0.1 kN, at: 1 m}]}
    expect: {LT.k_c: 0.91}
  - {source: Table 6.2, inputs: &plates {material: S355, length: 6 m, compression: 100 kN, section: &I {shape: I, h: 400 mm, b: 250 mm, t_w: 12 mm, t_f: 20 mm}}, expect: {curve_z: c}}
  - {source: Table 6.2, inputs: {<<: *plates, section: {<<: *I, r: 0 mm}}, expect: {curve_z: c}}
  - {source: Table 6.2, inputs: {<<: *plates, section: {<<: *I, r: 15 mm}}, expect: {curve_z: b}}
  - source: &heavy The curves of Table 6.2 for wide flanges over 100 mm
    inputs: {<<: *plates, section: UC 356x406x1299, material: {grade: S355, f_y: 295 MPa}}
    expect: {curve_y: d, curve_z: d}
  - {source: *heavy, inputs: {<<: *plates, section: UC 356x406x1299, material: {grade: S460, f_y: 380 MPa}}, expect: {curve_y: c, curve_z: c}}
  - title: A small M_z leaves a deep tube its class
    source: &table Table 5.2
    inputs: {material: S355, section: RHS 400x200x8 hot-finished, length: 2 m, My: 400 kNm, Mz: 2 kNm}
    expect: {section_class: 1}
  - title: And a small M_y a wide one
    source: *table
    inputs: {material: S355, section: {shape: RHS, h: 200 mm, b: 400 mm, t: 8 mm, finish: hot-finished}, length: 2 m, about_y: restrained, My: 2 kNm, Mz: 400 kNm}
    expect: {section_class: 1}
  - title: A tie with no compressed fibre
    source: *separate
    inputs: {material: S355, section: IPE 300, length: 12 m, tension: 1100 kN, My: 60 kNm}
    expect: {LT.buckles: false}
    verdict: pass
  - title: Nothing can buckle
    source: Gardner and Nethercot, Designers' Guide to EN 1993-1-1, example 6.6, as quoted by others
    inputs:
      {material: {grade: S275, f_y: 265 MPa}, section: UB 457x191x98, length: 1.4 m, about_y: restrained, about_z: restrained,
       lateral_torsional: restrained, compression: 1400 kN, My: 420 kNm}
    expect: {section_class: 2, M_N_y_Rd: 425.3 kNm, beam_column: false}
    verdict: pass
  - title: A class 3 girder, 2905 - (2905 - 2087) x (2 x 1050 / 1196 - 1)^2
    source: *separate
    inputs: &girder
      {material: S355, section: {shape: I, h: 1000 mm, b: 300 mm, t_w: 10 mm, t_f: 20 mm, welded: true}, length: 2 m,
       lateral_torsional: restrained, My: 2300 kNm, Vz: 1050 kN}
    expect: {M_pl_Rd: 2905 kNm, M_f_Rd: 2087 kNm, M_y_V_Rd: 2438 kNm}
  - title: Holes in a tube, (W_pl - A b) f_y
    source: *separate
    inputs:
      {material: S355, section: {designation: SHS 200x200x10 hot-finished, W_pl_z: 531 cm3}, length: 1 m, Mz: 10 kNm,
       holes: {number: 1, diameter: 20 mm}, overrides: {A_lost: {value: 200 mm2, reason: Example}}}
    expect: {M_z_Rd: 174.3 kNm}
  - title: M_z compresses a tube's web, 10 MPa x 9280 mm2
    source: *separate
    inputs:
      {material: S355, section: {designation: RHS 400x200x8 hot-finished, A: 9280 mm2, W_el_z: 670 cm3}, length: 2 m,
       My: 400 kNm, Mz: 6.7 kNm}
    expect: {N_web: 92.8 kN}
  - title: And M_y its flange
    source: *separate
    inputs:
      {material: S355, length: 2 m, about_y: restrained, My: 6.7 kNm, Mz: 400 kNm,
       section: {shape: RHS, h: 200 mm, b: 400 mm, t: 8 mm, finish: hot-finished, A: 9280 mm2, W_el_y: 670 cm3}}
    expect: {N_flange: 92.8 kN}
  - title: The strut that cannot buckle, 1915 x 1.1 / (8000 x 0.355)
    source: *separate
    inputs:
      <<: *strut
      about_y: restrained
      about_z: restrained
      overrides: {A_eff: {value: 8000 mm2, reason: Example}, gamma_M0: {value: 1.1, reason: Example}}
    expect: {class_lifted: true}
    checks: {strut.compression: 0.7417}
  - title: One end moment 2.5 % above that of a fixed span
    source: *separate
    inputs: &span {material: S355, section: IPE 400, length: 6 m, My: [-410 kNm, -400 kNm], qz: 133.3 kN/m}
    expect: {LT.k_c: 0.8877}
    tolerance: 0.001
  - title: Near a propped span, 0.91 - 20 / 620 / 2
    source: *separate
    inputs: {<<: *span, My: [-620 kNm, 0 kNm]}
    expect: {LT.k_c: 0.8938}
    tolerance: 0.001
  - title: Near a straight diagram, 1 / 1.66 - 18 / 400
    source: *separate
    inputs: {<<: *span, My: [-200 kNm, 200 kNm], qz: 4 kN/m, overrides: {LT.C_1: {value: 4, reason: Example}}}
    expect: {LT.k_c: 0.5574}
    tolerance: 0.001
  - title: The girder with less of its flange, (8184 - 200 x 0.98) x 0.355, and 2304 / 7238 in its web
    source: *separate
    inputs: {<<: *girder, overrides: {Delta_A_f: {value: 200 mm2, reason: Example}}}
    expect: {M_pl_Rd: 2835.7 kNm, share_y: 0.3183}
    tolerance: 0.0003
  - title: A strut with M_z alone, 200 x 1.1 / (0.5 x 5380 x 0.235)
    source: *separate
    inputs:
      {material: S235, section: {designation: IPE 300, A: 5380 mm2}, length: 2 m, compression: 200 kN, Mz: 5 kNm,
       overrides: {T.chi: {value: 0.5, reason: Example}, gamma_M1: {value: 1.1, reason: Example}}}
    expect: {n_z: 0.348}
  - title: A wide tube tips over its length, whatever its buckling length
    source: *separate
    inputs:
      {material: S355, section: {shape: RHS, h: 200 mm, b: 400 mm, t: 8 mm, finish: hot-finished}, length: 6 m,
       about_y: {buckling_length: 3 m}, Mz: 400 kNm}
    expect: {L_about_y: 6 m}
