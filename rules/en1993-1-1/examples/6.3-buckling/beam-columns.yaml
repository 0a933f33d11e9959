examples:
  - source: &eccs ECCS 119, example 5, as quoted by SCIA and BuildSoft
    inputs: &ipe
      {material: S235, section: IPE 500, length: 3.75 m, lateral_torsional: {method: general}, interaction: A,
       compression: 500 kN, My: -100 kNm, qz: 170 kN/m, Mz: [25 kNm, 0 kNm]}
    expect: {z.chi: 0.644, C_mz: 0.771, C_mLT: 1.137, k_yy: 1.164, annex_A.C_zz: 1.014}
    tolerance: 0.01
  - {source: *eccs, inputs: {<<: *ipe, interaction: B}, expect: {C_my: 0.925, k_yy: 0.924, k_yz: 0.489}}
  - source: SCI P374, example 5, as quoted by others
    inputs:
      {material: S355, section: SHS 150x150x6.3 hot-finished, length: 3.5 m, compression: 600 kN,
       My: [20 kNm, 0 kNm], Mz: [5 kNm, 0 kNm]}
    checks: {y.interaction: 0.86, z.interaction: 0.79}
  - source: Single-Storey Steel Buildings, part 4, appendix D
    inputs: {material: S355, section: IPE 450, length: 1.7 m, compression: 127 kN, My: 356 kNm}
    expect: {k_zy: 0.997}
    checks: {z.interaction: 0.653}

  # Table B.3. Over 4 m, a load of 1 kN/m adds 2 kNm at the middle, and one of 1 kN adds 1 kNm.
  - source: &separate Table B.3, worked separately
    inputs:
      <<: &span {material: S355, section: HEB 300, length: 4 m, compression: 1000 kN}
      My: [100 kNm, 50 kNm]
    expect: {C_my: 0.8}
  - {source: *separate, inputs: {<<: *span, My: 100 kNm, qz: -25 kN/m}, expect: {C_my: 0.6}}
  - {source: *separate, inputs: {<<: *span, My: 100 kNm, qz: -75 kN/m}, expect: {C_my: 0.5}}
  - {source: *separate, inputs: {<<: *span, My: 100 kNm, Fz: [{force: -175 kN, at: 2 m}]}, expect: {C_my: 0.6}}
  - {source: *separate, inputs: {<<: *span, My: 50 kNm, Fz: [{force: 50 kN, at: 2 m}]}, expect: {C_my: 0.95}}
  - source: *separate
    inputs: {<<: *span, My: [100 kNm, -50 kNm], Fz: [{force: -100 kN, at: 2 m}]}
    expect: {C_my: 0.7}
  - source: *separate
    inputs: {<<: *span, My: [100 kNm, -20 kNm], Fz: [{force: -240 kN, at: 2 m}]}
    expect: {C_my: 0.87}
  - {source: *separate, inputs: {<<: *span, My: [100 kNm, -20 kNm], qz: -45 kN/m}, expect: {C_my: 0.6}}
  - {source: *separate, inputs: {<<: *span, My: [100 kNm, -20 kNm], qz: -120 kN/m}, expect: {C_my: 0.9353}}
  - source: *separate
    inputs: {<<: *span, My: [100 kNm, 0 kNm], about_y: &sway {buckling_length: 8 m, sway: true}, about_z: *sway}
    expect: {C_my: 0.9, C_mLT: 1}
  - {source: *separate, inputs: {<<: *span, Mz: [50 kNm, 0 kNm], about_z: {buckling_length: 2 m}}, expect: {C_mz: 0.8}}
  - {source: *separate, inputs: {<<: *span, Mz: [50 kNm, 0 kNm], about_z: {buckling_length: 6 m}}, expect: {C_mz: 1}}
  - {source: *separate, inputs: {<<: *span, Mz: [50 kNm, 0 kNm], about_z: restrained}, expect: {C_mz: 1}}

  # Table A.2, with N_cr,z = 11092 kN over 4 m.
  - source: &table_A2 Table A.2, worked separately
    inputs: {<<: *span, interaction: A, qy: 10 kN/m}
    expect: {C_mz: 1.0027}
    tolerance: 0.0001
  - {source: *table_A2, inputs: {<<: *span, interaction: A, Fy: [{force: 20 kN, at: 2 m}]}, expect: {C_mz: 0.9838}}
  - {source: *table_A2, inputs: {<<: *span, interaction: A, Mz: [20 kNm, 0 kNm], about_z: *sway}, expect: {C_mz: 1.087}}
  - source: The force is above the critical one
    inputs: {<<: *span, interaction: A, compression: 12000 kN, Mz: 20 kNm}
    expect: {k_zz: infinity}
    verdict: fail

  - source: &recomputed Recomputed by the second derivation in the tests
    inputs: &column
      {material: S355, section: HEB 300, length: 6 m, compression: 1000 kN, My: [150 kNm, -75 kNm], Mz: [40 kNm, 0 kNm]}
    checks: {y.interaction: 0.3954, z.interaction: 0.6524}
  - source: *recomputed
    inputs: {<<: *column, interaction: A}
    checks: {y.interaction: 0.5197, z.interaction: 0.5753}
  - source: *recomputed
    inputs: {<<: *column, interaction: A, section: HEA 300}
    checks: {y.interaction: 0.8831, z.interaction: 0.9877}
  - source: *recomputed
    inputs: {<<: *column, interaction: A, lateral_torsional: restrained}
    checks: {y.interaction: 0.4628, z.interaction: 0.5455}
  - source: *recomputed
    inputs: {<<: *column, interaction: A, compression: 0 kN, tension: 100 kN}
    checks: {y.interaction: 0.3063, z.interaction: 0.2198}
  - source: *recomputed
    inputs: {<<: *column, interaction: B, section: HEA 300}
    checks: {y.interaction: 0.6591, z.interaction: 0.9774}
  - source: *recomputed
    inputs: {<<: *column, interaction: B, lateral_torsional: restrained}
    checks: {y.interaction: 0.3954, z.interaction: 0.5404}
  - source: *recomputed
    inputs: {<<: *column, interaction: B, compression: 0 kN, tension: 100 kN}
    checks: {y.interaction: 0.1371, z.interaction: 0.3038}
  - source: *recomputed
    inputs: {<<: *column, section: HEA 300, lateral_torsional: restrained}
    checks: {y.interaction: 0.6591, z.interaction: 0.8159}
  - source: *recomputed
    inputs: {<<: *column, length: 1.5 m}
    checks: {y.interaction: 0.3244, z.interaction: 0.4674}
  - source: *recomputed
    inputs: {<<: *column, section: CHS 244.5x10 hot-finished}
    checks: {y.interaction: 1.0795, z.interaction: 0.9759}
  - source: Separate calculation. The centroid of a class 4 channel shifts, which gives a uniform moment
    inputs: {material: S355, section: {shape: U, h: 300 mm, b: 100 mm, t_w: 4 mm, t_f: 8 mm}, length: 2 m, compression: 200 kN}
    expect: {C_mz: 1}
