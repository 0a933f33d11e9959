examples:
  - source: Closed form. The chord's squash load is 4288 mm2 times 355 MPa
    inputs: &battened
      material: S355
      chord: {shape: I, h: 200 mm, b: 120 mm, t_w: 8 mm, t_f: 12 mm}
      length: 12 m
      about_y: restrained
      about_z: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}
      compression: 600 kN
      overrides: {N_ch_Ed: {value: 1000 kN, reason: From a frame analysis}}
    checks: {chord.compression: 0.65692}
    mentions: [taken at every station]
  - source: Closed form, as above, for four chords
    inputs:
      <<: *battened
      about_y: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {shape: CHS, d: 50 mm, t: 5 mm}}}
    checks: {chord.compression: 0.65692}
  - source: &partial The other checks would go on using the loads
    inputs: {<<: *battened, overrides: {z.N_cr_v: {value: 900 kN, reason: From an eigenvalue analysis}}}
    verdict: incomplete
    mentions: [does not reach the second-order forces]
  - source: *partial
    inputs: {<<: *battened, overrides: {z.H_tot: {value: 9 kN, reason: Example}}}
    verdict: incomplete
    mentions: [override sway.phi]
  - source: *partial
    inputs: {<<: *battened, overrides: {M_z_Ed: {value: 150 kNm, reason: Example}}}
    verdict: incomplete
    mentions: [change the loads instead]
  - source: *partial
    inputs: {material: S355, section: IPE 300, length: 6 m, qz: 5 kN/m, overrides: {M_y_Ed: {value: 150 kNm, reason: Example}}}
    verdict: incomplete
    mentions: [change the loads instead]
  - source: Statics. The moments are q L^2 / 8 and the greater end moment
    inputs: {<<: *battened, overrides: {}, interaction: A, qz: 0.5 kN/m, Mz: [4 kNm, -6 kNm]}
    expect: {M_y_Ed: 9 kNm, M_z_Ed: 6 kNm}
    mentions: [Annex A is not applied, checked to Annex B]
  - source: Statics, as above, with the axes exchanged
    inputs:
      <<: *battened
      overrides: {}
      about_y: {spacing: 300 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}
      about_z: restrained
      qy: 0.5 kN/m
      My: [4 kNm, -6 kNm]
    expect: {M_y_Ed: 6 kNm, M_z_Ed: 9 kNm}
  - source: A bar by properties may be open and thin
    inputs:
      <<: *battened
      overrides: {}
      about_z:
        spacing: 600 mm
        lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: &bar {A: 500 mm2, I_y: 2e5 mm4, I_z: 2e5 mm4, class: 3}}
    mentions: [twist_known]
  - source: Closed form. With no warping, N_cr,T = G I_t A / (I_y + I_z)
    inputs:
      <<: *battened
      overrides: {}
      about_z:
        spacing: 600 mm
        lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: {<<: *bar, I_t: 1000 mm4, I_w: 0 mm6, y_0: 0 mm, z_0: 0 mm}}
    expect: {z.diagonal.T.N_cr: 101.1 kN}
  - source: The buckling checks read the characteristic resistances
    inputs:
      {material: S355, section: HEB 200, length: 3 m, compression: 100 kN, My: 10 kNm, Mz: 5 kNm,
       overrides: {N_c_Rd: {value: 1000 kN, reason: Example}, M_y_Rd: {value: 100 kNm, reason: Example},
                   M_z_Rd: {value: 50 kNm, reason: Example}}}
    expect: {A_eff: 7808 mm2}
    checks: {compression: 0.1, y.bending: 0.1, z.bending: 0.1}
    verdict: pass
    mentions: [N_c_Rd is for the cross-section only, M_y_Rd is for the cross-section only, M_z_Rd is for the cross-section only]
