examples:
  - title: Laced column
    source: D. Brown, The buckling resistance of laced columns (SCI)
    inputs: &brown
      material: S355
      length: 10 m
      chord: HEA 220
      about_y: restrained
      about_z:
        spacing: 800 mm
        chord_buckling_length: 1125 mm
        lacing: {pattern: N, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, post: L 80x80x8, joints: welded}
      compression: 4167 kN
    expect:
      {z.e_0: 20 mm, z.I_eff: 2058e6 mm4, z.N_cr: 42650 kN, z.M_Ed: 95.66 kNm, N_ch_Ed: 2203 kN, z.chord.N_b_Rd: 2203 kN}
    checks: {z.chord.buckling: 1.0}
  - source: Recomputed. The force is above 1 / (1 / 42650 + 1 / 133150) = 32300 kN
    inputs: {<<: *brown, compression: 40000 kN}
    expect: {z.M_Ed: infinity}
    verdict: fail
  - title: Battened column
    source: &reference Recomputed with tests/support/built_up_reference.py
    inputs: &battened
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, compression: 800 kN,
       about_z: &battens {spacing: 250 mm, battens: &plates {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
    expect: {z.S_v: 9578 kN, z.M_Ed: 40.24 kNm, z.V_Ed: 10.54 kN, z.batten.M_Ed: 2.634 kNm, N_ch_Ed: 555.6 kN}
    verdict: pass
  - title: Slender, so the chords add no stiffness
    source: *reference
    inputs: {<<: *battened, length: 24 m, compression: 200 kN, method: exact}
    expect: {z.mu: 0, z.S_v: 9578 kN, z.M_Ed: 18.56 kNm, z.V_Ed: 2.792 kN, z.batten.V_Ed: 5.584 kN}
  - title: Propped, under a uniform load
    source: *reference
    inputs: {<<: *battened, about_z: {<<: *battens, supports: propped}, qy: 3 kN/m}
    expect: {z.N_cr_v: 2631 kN, z.S_v: 9578 kN, z.M_Ed: 92.41 kNm, z.V_Ed: 35.03 kN, z.batten.V_Ed: 70.05 kN}
  - title: Fixed, under a uniform load
    source: *reference
    inputs: {<<: *battened, about_z: {<<: *battens, supports: fixed}, qy: 3 kN/m}
    expect: {z.N_cr_v: 4163 kN, z.S_v: 9578 kN, z.M_Ed: 57.92 kNm, z.V_Ed: 26.62 kN, z.batten.V_Ed: 53.25 kN}
  - title: Tie with a moment
    source: *reference
    inputs: {<<: *battened, compression: 0 kN, tension: 500 kN, Mz: 30 kNm}
    expect: {z.S_v: 9578 kN, z.M_Ed: 31.37 kNm, z.V_Ed: 5.822 kN, z.batten.V_Ed: 11.64 kN}
    verdict: pass
  - title: The largest moment is not at mid-length
    source: *reference
    inputs: {<<: *battened, Mz: [40 kNm, 0 kNm]}
    expect: {z.M_Ed: 85.99 kNm}
  - title: A longer buckling length
    source: *reference
    inputs: {<<: *battened, compression: 200 kN, about_z: {<<: *battens, buckling_length: 24 m}}
    expect: {z.e_0: 48 mm, z.N_cr_v: 420.6 kN, z.M_Ed: 18.3 kNm}
  - title: Panels that do not divide the length
    source: &separate Separate calculation
    inputs: {<<: *battened, length: 11.5 m}
    expect: {z.n_panels: 11.5}
  - title: V lacing under a point load
    source: *reference
    inputs:
      {<<: *brown, method: exact, compression: 900 kN, Fy: [{force: 100 kN, at: 5 m}],
       about_z: {spacing: 800 mm, lacing: &zigzag {pattern: V, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, joints: welded}}}
    expect: {z.S_v: 249200 kN, z.M_Ed: 273.8 kNm, z.V_Ed: 58.88 kN, z.diagonal.N_Ed: 37.36 kN}
    verdict: pass
  - title: V-posts lacing under a point load
    source: *reference
    inputs:
      {<<: *brown, method: exact, compression: 900 kN, Fy: [{force: 100 kN, at: 5 m}],
       about_z: {spacing: 800 mm, lacing: {pattern: V-posts, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, post: L 80x80x8, joints: welded}}}
    expect: {z.S_v: 159500 kN, z.M_Ed: 274.4 kNm, z.V_Ed: 59 kN, z.diagonal.N_Ed: 54.72 kN, z.post.N_Ed: 50 kN}
    verdict: pass
  - title: X lacing under a point load
    source: *reference
    inputs:
      {<<: *brown, method: exact, compression: 900 kN, Fy: [{force: 100 kN, at: 5 m}],
       about_z: {spacing: 800 mm, lacing: {pattern: X, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, joints: welded}}}
    expect: {z.S_v: 319100 kN, z.M_Ed: 273.6 kNm, z.V_Ed: 58.83 kN, z.diagonal.N_Ed: 27.28 kN}
    verdict: pass
  - title: Cantilever laced about y
    source: *reference
    inputs: &mast
      {material: S355, length: 10 m, chord: HEA 220, compression: 900 kN, Hz: 20 kN, about_z: restrained,
       about_y: {spacing: 800 mm, supports: cantilever, lacing: *zigzag}}
    expect: {y.S_v: 249200 kN, y.M_Ed: 248.4 kNm, y.V_Ed: 25.72 kN, y.diagonal.N_Ed: 16.32 kN}
    verdict: pass
  - title: Four angles, bent both ways at opposite ends
    source: *reference
    inputs: &box
      {material: S235, length: 10 m, chord: L 90x90x9, method: exact, about_y: &face {spacing: 800 mm, lacing: *zigzag},
       about_z: *face, compression: 800 kN, My: [100 kNm, 0 kNm], Mz: [0 kNm, 100 kNm]}
    expect: {N_ch_Ed: 286.5 kN, v.chord.N_b_Rd: 273.6 kN}
  - title: Two chords bent about the other axis
    source: *separate
    inputs: {<<: *battened, about_y: {buckling_length: 4 m}, qz: 2 kN/m}
    expect: {y.M_ch: 18 kNm, y.V_ch: 6 kN}
  - title: Two deep chords buckle laterally as a whole, though each is held at every batten
    source: *separate
    inputs:
      {material: S355, length: 20 m, chord: IPE 500, My: 900 kNm,
       about_z: {spacing: 220 mm, battens: {panel: 1 m, planes: 2, depth: 200 mm, thickness: 12 mm}}}
    expect: {M_cr_pair: 556.1 kNm}
    verdict: fail
  - title: Angles back to back, within Table 6.9
    source: *separate
    inputs: &packed
      {material: S235, length: 3 m, chord: L 90x90x9, compression: 200 kN, about_z: {spacing: 60 mm, packs: {panel: 250 mm}}}
    expect: {z.solid: true, z.a_max: 263.5 mm, z.solid.N_cr_F: 1177 kN}
    verdict: pass
  - title: A star of equal angles
    source: *separate
    inputs: {<<: *packed, about_z: {spacing: 60 mm, packs: {panel: 1 m, star: true}}}
    expect: {z.a_max: 1230 mm, z.solid.I: 367.6e4 mm4}
  - title: A star of unequal angles
    source: *separate
    inputs: {<<: *packed, chord: L 150x90x10, about_z: {spacing: 60 mm, packs: {panel: 1 m, star: true}}}
    expect: {z.solid.I: 894e4 mm4}
  - title: Channels with packs beyond Table 6.9
    source: *separate
    inputs: {<<: *packed, chord: UPN 200, about_z: {spacing: 50 mm, packs: {panel: 600 mm}}}
    expect: {z.solid: false, z.S_v: 17040 kN}
    verdict: pass
  - title: Tubes with packs about y
    source: *separate
    inputs:
      {<<: *packed, chord: SHS 100x100x5 hot-finished, about_z: restrained, about_y: {spacing: 110 mm, packs: {panel: 500 mm}}}
    expect: {y.solid.N_b_Rd: 820.2 kN}
    verdict: pass
  - title: Noise is neglected
    source: *separate
    inputs: {<<: *packed, My: 0.001 kNm, Mz: 0.001 kNm, T: 0.001 kNm}
    expect: {z.solid: true}
    verdict: pass
  - title: Wind, where equation 6.70 alone gives too little shear
    source: *reference
    inputs: {<<: *brown, compression: 900 kN, qy: 36 kN/m}
    expect: {z.M_Ed: 481.4 kNm, z.V_Ed: 191.8 kN}
  - title: A shorter buckling length keeps the bow of the whole length
    source: *reference
    inputs: {<<: *battened, about_z: {<<: *battens, buckling_length: 6 m, chord_buckling_length: 1.2 m}}
    expect: {z.e_0: 24 mm, z.psi_ch: 1, z.N_cr_v: 4163 kN}
  - title: A battened column past its critical force
    source: *reference
    inputs: {<<: *battened, compression: 1600 kN}
    expect: {z.M_Ed: infinity}
    verdict: fail
  - title: Stated restraints against twist
    source: *separate
    inputs: {<<: *battened, My: 20 kNm, torsional_length: 3 m, lateral_torsional: {length: 3 m, method: general}}
    expect: {L_T: 3 m, L_LT: 3 m, L_pair: 3 m, LT_method: general}
  - title: One plane of tubes does not hold a chord against twist
    source: *reference
    inputs:
      {<<: *brown, compression: 500 kN,
       about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1.25 m, planes: 1, diagonal: CHS 48.3x4 hot-finished}}}
    expect: {L_T: 10 m, z.diagonal.N_b_Rd: 152 kN}
    verdict: pass
  - title: Channels bent about y
    source: *separate
    inputs: {<<: *battened, chord: UPN 200, length: 4 m, compression: 100 kN, My: 10 kNm}
    expect: {y.M_ch: 5 kNm, LT_method: general}
    verdict: pass
  - title: A torque
    source: &outside Outside the rules
    inputs: {<<: *battened, T: 1 kNm}
    verdict: incomplete
  - title: A top force on a pinned member
    source: *outside
    inputs: {<<: *battened, Hy: 1 kN}
    verdict: incomplete
  - title: Two panels
    source: *outside
    inputs: {<<: *battened, length: 2 m}
    verdict: incomplete
  - title: Sway without a cantilever
    source: *outside
    inputs: {<<: *battened, about_z: {<<: *battens, sway: true}}
    verdict: incomplete
  - title: Sway about the other axis, with no length
    source: *outside
    inputs: {<<: *battened, compression: 100 kN, about_y: {sway: true}}
    verdict: incomplete
  - title: The simplified method for a cantilever
    source: *outside
    inputs: {<<: *mast, method: simplified}
    verdict: incomplete
  - title: A cantilever with no length about its other axis
    source: *outside
    inputs: {<<: *mast, compression: 100 kN, about_z: {sway: false}}
    verdict: incomplete
  - title: A cantilever loaded along its free axis
    source: *outside
    inputs: {<<: *mast, compression: 10 kN, Hz: 0 kN, about_z: {buckling_length: 20 m}, qy: 0.2 kN/m}
    verdict: incomplete
  - title: A chord length under half a panel
    source: *outside
    inputs: {<<: *battened, about_z: {<<: *battens, chord_buckling_length: 100 mm}}
    verdict: incomplete
  - title: Two chords in three planes
    source: *outside
    inputs: {<<: *battened, about_z: {spacing: 250 mm, battens: {<<: *plates, planes: 3}}}
    verdict: incomplete
  - title: Four chords with one plane of lacing
    source: *outside
    inputs: {<<: *box, compression: 100 kN, about_y: {spacing: 800 mm, lacing: {<<: *zigzag, planes: 1}}}
    verdict: incomplete
  - title: A deep and narrow box in bending
    source: *outside
    inputs:
      {<<: *box, length: 40 m, compression: 0 kN, My: 500 kNm, Mz: 0 kNm, about_y: {<<: *face, spacing: 2 m},
       about_z: {<<: *face, spacing: 200 mm}}
    verdict: incomplete
  - title: A diagonal with no class
    source: *outside
    inputs:
      {<<: *brown, compression: 500 kN,
       about_z: {spacing: 800 mm, lacing: {<<: *zigzag, diagonal: {A: 800 mm2, I_y: 1e6 mm4, I_z: 6e5 mm4}}}}
    verdict: incomplete
  - title: One bolt in an angle
    source: *outside
    inputs: {<<: *mast, about_y: {spacing: 800 mm, supports: cantilever, lacing: {<<: *zigzag, joints: one-bolt}}}
    verdict: incomplete
  - title: Angle chords with holes in bending
    source: *outside
    inputs: {<<: *packed, compression: 50 kN, My: 1 kNm, holes: {number: 1, diameter: 18 mm}}
    verdict: incomplete
  - title: Packs between distant chords
    source: *outside
    inputs: {<<: *packed, compression: 10 kN, about_z: {spacing: 400 mm, packs: {panel: 250 mm}}}
    verdict: incomplete
  - title: A star beyond Table 6.9
    source: *outside
    inputs:
      {<<: *packed, length: 4.5 m, compression: 20 kN, about_z: {spacing: 60 mm, packs: {panel: 1.5 m, star: true}}}
    verdict: incomplete
