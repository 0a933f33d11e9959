examples:
  - source: SCI P364, example 9, as quoted by others
    inputs: {material: {grade: S355, f_y: 345 MPa}, section: UC 356x368x129, length: 6 m, compression: 3500 kN}
    expect: {y.N_b_Rd: 5010 kN, z.N_b_Rd: 3678 kN, T.N_b_Rd: 4017 kN}
    tolerance: 0.01
  - source: Single-Storey Steel Buildings, part 5, 4.1.1
    inputs: &braced
      {material: S355, section: IPE 330, length: 8504 mm, about_z: {buckling_length: 1936 mm}, compression: 1477 kN}
    expect: {y.N_b_Rd: 1720 kN, z.N_b_Rd: 1690 kN, T.L_cr: 1936 mm}
    verdict: pass
  - source: Recomputed, with twist held at the ends only
    inputs: {<<: *braced, torsional_length: 8504 mm}
    expect: {T.N_b_Rd: 995 kN}
    verdict: fail
  - source: Recomputed. A lateral restraint alone does not hold twist
    inputs: {<<: *braced, about_z: restrained}
    expect: {T.N_b_Rd: 995 kN}
    verdict: fail
  # With these properties, i_0^2 = 20000 mm2 and the critical forces are 1000 kN.
  - source: Closed form for three equal forces, N / (1 + e / i_0)
    inputs: &coupled
      material: S235
      section: &offset
        {A: 1000 mm2, I_y: 7.5e6 mm4, I_z: 7.5e6 mm4, I_t: 246914 mm4, I_w: 0 mm6, y_0: 70.711 mm, z_0: 0 mm, class: 3}
      length: 3942.67 mm
      compression: 100 kN
    expect: {T.N_cr_T: 1000 kN, T.N_cr: 666.7 kN}
  - source: The same, with the offset along z and a restraint that leaves the section free to turn
    inputs: {<<: *coupled, section: {<<: *offset, y_0: 0 mm, z_0: 70.711 mm}, about_z: restrained}
    expect: {T.N_cr: 666.7 kN}
  - source: The same, with the offset along both axes
    inputs: {<<: *coupled, section: {<<: *offset, y_0: 50 mm, z_0: 50 mm}, about_y: restrained}
    expect: {T.N_cr: 666.7 kN}
  - source: Recomputed with I_v = 59.86 cm4 from makers' tables
    inputs: &angle {material: S235, section: L 100x100x8, length: 2 m, about_z: {buckling_length: 1 m}, compression: 50 kN}
    expect: {v.N_cr: 310.2 kN}
  - {source: The same, inputs: {<<: *angle, about_z: restrained}, expect: {v.N_cr: 310.2 kN}}
  - {source: The same over 1 m, inputs: {<<: *angle, about_y: restrained}, expect: {v.N_cr: 1241 kN}}
  - {source: The torsional length, inputs: {<<: *angle, about_y: restrained, about_z: restrained}, expect: {T.L_1: 2 m}}
