examples:
  - title: Laced class 4 channels are bent by the shift of their centroid
    source: &separate Recomputed from the plates' dimensions
    inputs: &column
      material: S355
      length: 6 m
      chord: {shape: U, h: 200 mm, b: 80 mm, t_w: 3 mm, t_f: 8 mm}
      about_y: restrained
      about_z: {spacing: 400 mm, lacing: &lacing {pattern: V, panel: 800 mm, planes: 2, diagonal: CHS 48.3x4, joints: welded}}
      compression: 600 kN
    expect: {N_ch_Ed: 319.5 kN, chord.Delta_M_z: 1.083 kNm}
    checks: {chord.section_interaction: 0.7075}
  - title: A channel as a diagonal buckles with twist
    source: *separate
    inputs:
      <<: *column
      chord: HEA 160
      about_z:
        spacing: 400 mm
        lacing:
          <<: *lacing
          diagonal: {shape: U, h: 60 mm, b: 40 mm, t_w: 4 mm, t_f: 4 mm, I_t: 700 mm4, I_w: 14e6 mm6, y_0: 26 mm}
    expect: {z.diagonal.T.N_cr: 102.5 kN, z.diagonal.T.N_b_Rd: 68.9 kN}
    verdict: pass
  - title: So does an I-section
    source: *separate
    inputs:
      <<: *column
      chord: HEA 160
      about_z: {spacing: 400 mm, lacing: {<<: *lacing, diagonal: {designation: IPE 80, I_t: 7000 mm4, I_w: 120e6 mm6}}}
    expect: {z.diagonal.T.N_cr: 1159 kN}
    verdict: pass
  - title: The shift of a class 4 diagonal is not checked
    source: Separate calculation. The flanges have c / t = 19
    inputs:
      <<: *column
      chord: HEA 160
      about_z: {spacing: 400 mm, lacing: {<<: *lacing, diagonal: {shape: U, h: 60 mm, b: 40 mm, t_w: 2 mm, t_f: 2 mm}}}
    verdict: incomplete
  - title: A chord's shift acts together with the lean of N lacing
    source: Separate calculation. The web has c / t = 61
    inputs:
      <<: *column
      compression: 100 kN
      about_z: {spacing: 400 mm, supports: fixed, lacing: {<<: *lacing, pattern: N, panel: 500 mm, post: CHS 48.3x4}}
    verdict: pass
