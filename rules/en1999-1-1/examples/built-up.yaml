examples:
  - title: Bolted lacing
    source: &closed Recomputed with the closed forms of tests/rules/en1999-1-1/test_built_up.py
    inputs: &mast
      material: EN AW-6082 T6
      length: 8 m
      chord: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm, r: 0 mm}
      about_y: {buckling_length: 2 m}
      about_z: &bolted
        spacing: 500 mm
        lacing: &bolts {pattern: V, panel: 1 m, planes: 1, diagonal: &bar {shape: RHS, h: 40 mm, b: 40 mm, t: 3 mm}, joints: two-bolts}
      compression: 200 kN
    checks: {y.chord.buckling: 0.3085, z.chord.buckling: 0.2217, z.diagonal.buckling: 0.02635, z.diagonal.tension: 0.01922}
    verdict: pass
  - title: Joints that are not stated are welded
    source: *closed
    inputs: &welded {<<: *mast, about_z: {spacing: 500 mm, lacing: {pattern: V, panel: 1 m, planes: 1, diagonal: *bar}}}
    checks: {y.chord.buckling: 0.40968, z.chord.buckling: 0.32325, z.diagonal.buckling: 0.030081, z.diagonal.tension: 0.029521}
  - source: *closed
    inputs: {<<: *welded, joint_process: TIG}
    checks: {y.chord.buckling: 0.48546, z.chord.buckling: 0.40419, z.diagonal.buckling: 0.048879, z.diagonal.tension: 0.036902}
  - title: Welded battens
    source: *closed
    inputs: &battened
      {<<: *mast, about_z: {spacing: 300 mm, battens: &plates {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}}}
    checks: {z.batten.bending: 0.07412, z.batten.buckling: 0.074149, z.batten.shear: 0.03209, chord.interaction: 0.62017}
    tolerance: 0.01
  - source: *closed
    inputs: {<<: *mast, about_z: {spacing: 300 mm, battens: {<<: *plates, joints: two-bolts}}}
    checks: {z.batten.bending: 0.03706, z.batten.buckling: 0.03886, z.batten.shear: 0.01605, chord.interaction: 0.4153}
    tolerance: 0.01
  - title: Closely spaced chords
    source: *closed
    inputs: {<<: *mast, about_z: {spacing: 110 mm, packs: {panel: 0.5 m, joints: two-bolts}}}
    checks: {z.solid.buckling: 1.103}
  - title: Two angles
    source: &recomputed Recomputed from the dimensions
    inputs:
      {<<: *mast, length: 2 m, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, compression: 100 kN,
       about_z: {spacing: 58 mm, packs: {panel: 0.2 m, joints: two-bolts}}}
    expect: {z.solid.N_cr_F: 743.1 kN, v.chord.N_b_Rd: 321.8 kN}
  - title: Two angles with packs far apart
    source: A bent angle of aluminium is not covered
    inputs:
      {<<: *mast, length: 3 m, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, compression: 20 kN,
       about_z: {spacing: 58 mm, packs: {panel: 0.6 m, joints: two-bolts}}}
    verdict: incomplete
    mentions: [bent_square]
  - title: An angle as a diagonal takes 40 % of 29.5 kN
    source: *recomputed
    inputs: {<<: *mast, about_z: {<<: *bolted, lacing: {<<: *bolts, diagonal: &angle {shape: L, h: 40 mm, b: 40 mm, t: 6 mm}}}}
    expect: {z.diagonal.N_e_Rd: 11.8 kN}
  - title: A welded tie, bent about y
    source: Recomputed. The weld leaves 185 / 1.25 MPa of 2256 mm2, and each chord takes 2 kNm
    inputs: {<<: *welded, compression: 0 kN, tension: 300 kN, My: 4 kNm}
    expect: {N_ch_t_Rd: 333.9 kN}
    checks: {chord.interaction: 0.1638}
  - title: Open chords that bend about both axes
    source: Recomputed. The chords are held about y, and buckle between battens at 0.8 m
    inputs:
      {<<: *battened, chord: {shape: I, h: 120 mm, b: 80 mm, t_w: 6 mm, t_f: 8 mm}, about_y: restrained, My: 2 kNm,
       compression: 100 kN}
    expect: {N_ch_Rd: 191.35 kN, y.chord.N_Rd_axis: 216.36 kN}
    verdict: pass
  - title: Crossed lacing with posts
    source: &truss Recomputed as a pin-jointed truss
    inputs: {<<: *mast, about_z: {<<: *bolted, lacing: {<<: *bolts, pattern: X, post: *bar}}}
    expect: {z.diagonal.Delta_N: 15.07 kN}
    verdict: pass
  - source: *truss
    inputs:
      {<<: *mast, about_z: &crossed {spacing: 500 mm, lacing: {<<: *bolts, pattern: X, planes: 2, post: *bar}}, about_y: *crossed}
    expect: {z.S_v: 22239 kN}
    verdict: pass
  - title: N lacing leans
    source: *truss
    inputs: {<<: *mast, about_z: &leaning {spacing: 500 mm, supports: fixed, lacing: &parallel {<<: *bolts, pattern: N, post: *bar}}}
    expect: {Delta_N_lean: 23.02 kN}
    verdict: pass
  - source: *truss
    inputs: {<<: *mast, about_z: {<<: *leaning, supports: propped, lacing: {<<: *parallel, diagonal: *angle}}}
    expect: {Delta_N_lean: 17.16 kN}
  - source: *truss
    inputs: {<<: *mast, about_z: {<<: *leaning, supports: cantilever}, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}}
    expect: {Delta_N_lean: 10.78 kN}
  - title: A storey
    source: Recomputed. The sway is 1/200 * 0.8165 * 0.8660, and the factor 9 / 336 * 6000 / 12
    inputs: {material: EN AW-6082 T6, frame: {height: 6 m}, columns: [168 kN, 168 kN], H: 9 kN, drift: 12 mm}
    expect: {sway.phi: 0.003536, alpha_cr: 13.39}
    verdict: pass
  - title: Bow of a single member
    source: &bow Recomputed. 3 m over 300 and 250 in class A, and over 200 and 150 in class B
    inputs: &column
      {material: EN AW-6082 T6, length: 3 m, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, compression: 90 kN,
       about_y: {buckling_length: 3.3 m, sway: true}}
    expect: {y.e_0: 10 mm, y.e_0_pl: 12 mm}
  - source: *bow
    inputs: {<<: *column, material: EN AW-6082 T4}
    expect: {y.e_0: 15 mm, y.e_0_pl: 20 mm}
  - title: Holes in the chords
    source: Recomputed. The net section is 2100 mm2, and its moment resistance 13.47 kNm
    inputs:
      {<<: *mast, about_z: {spacing: 300 mm, battens: {<<: *plates, joints: two-bolts}}, compression: 0 kN, tension: 300 kN,
       My: 4 kNm, holes: &holes {number: 2, diameter: 13 mm}}
    expect: {N_ch_t_Rd: 468.7 kN, m_y_b: 0.1485}
  - source: &scope The limits of the rules
    inputs: {<<: *mast, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, compression: 0 kN, tension: 100 kN, holes: *holes}
    verdict: incomplete
    mentions: [connected by both legs]
  - source: *scope
    inputs: {<<: *mast, about_z: {<<: *bolted, lacing: {<<: *bolts, diagonal: *angle, joints: one-bolt}}}
    verdict: incomplete
    mentions: [eccentricity of one bolt]
  - source: *scope
    inputs: {<<: *mast, compression: 1 kN, about_z: {spacing: 300 mm, battens: {<<: *plates, thickness: 0.5 mm, joints: two-bolts}}}
    mentions: [at least 0.6 mm thick, too stocky to buckle in shear]
  - source: *scope
    inputs: {<<: *mast, welds: [{type: transverse, at: 9 m}]}
    refused: beyond the member's length
  - title: Chords that are battened about y and held about z can still twist between the battens
    source: The length is that of a panel
    inputs:
      {<<: *mast, chord: {shape: I, h: 120 mm, b: 80 mm, t_w: 6 mm, t_f: 8 mm}, about_z: restrained, compression: 100 kN,
       about_y: {spacing: 300 mm, battens: *plates}}
    expect: {L_LT: 800 mm}
    verdict: pass
  - source: *scope
    inputs: {material: EN AW-6082 T6, frame: {height: 6 m, storey_height: 7 m}, columns: [168 kN], H: 9 kN, drift: 12 mm}
    refused: cannot be higher than the structure
  - source: *scope
    inputs: {<<: *mast, compression: 1 kN, about_z: {spacing: 300 mm, battens: {<<: *plates, thickness: 0.59 mm, joints: two-bolts}}}
    mentions: [at least 0.6 mm thick]
