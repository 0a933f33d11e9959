examples:
  - title: Four chords as a discrete frame
    source: Baláž et al., Built-up CFS column with lacings and battens, Table 3, second order by the program IQ 100
    inputs:
      material: {metal: steel, f_y: 500 MPa, f_u: 550 MPa}
      length: 8.25 m
      chord: {shape: lipped-C, h: 170 mm, b: 138 mm, c: 45 mm, t: 6 mm, r: 5 mm}
      cross_check: true
      about_y:
        spacing: 1.5 m
        supports: cantilever
        lacing: {pattern: V, panel: 1.5 m, planes: 1, diagonal: {A: 806.5 mm2, I_y: 1.35e6 mm4, I_z: 6.39e5 mm4}}
      about_z:
        spacing: 216.8 mm
        battens: {panel: 750 mm, planes: 4, depth: 200 mm, thickness: 4 mm}
      compression: 1000 kN
      My: 90 kNm
      Hz: 41.52 kN
    expect: {y.frame.N_ch_max: 402.12 kN, y.frame.N_ch_min: 97.88 kN}
    tolerance: 0.01
  - title: Lacing with posts
    source: Closed form. With no lateral load, the chords share the force but for the bow
    inputs: &laced
      material: S355
      length: 10 m
      chord: HEA 220
      cross_check: true
      about_y: restrained
      about_z: &axis
        spacing: 800 mm
        lacing: &lacing {pattern: N, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, post: L 80x80x8, joints: welded}
      compression: 1000 kN
    # 500 + 1000 x 0.02 / (1 - 1000 / 42650 - 1000 / 134000) / 0.8, with Brown's critical force and shear stiffness
    expect: {z.frame.A_post: 1227 mm2, z.frame.N_ch_max: 525.8 kN}
  - title: A strut that is loaded only at its middle
    source: Timoshenko and Gere give 1.892 π² E I / L², here with I = 2 x (6434 x 400² + 19.55e6) mm⁴ and stiff lacing
    inputs:
      <<: *laced
      length: 40 m
      about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: HEB 300, joints: welded}}
      compression: 0 kN
      Fx: [{force: 1000 kN, at: 20 m}]
    expect: {z.frame.N_cr: 5142 kN}
    tolerance: 0.01
  - title: A battened cantilever takes the worse of the sway and the bow
    source: >-
      Statics, under a force far below the critical one. A batten takes V a / 4, where V is 10 kN / 300 with the sway
      and, near the top, 10 kN x 48 mm x π / 24 m with the bow. The batten at the top relieves those next to it a little
    inputs:
      <<: *laced
      length: 12 m
      about_z: {spacing: 800 mm, supports: cantilever, battens: {panel: 1 m, planes: 2, depth: 300 mm, thickness: 20 mm}}
      compression: 10 kN
    expect: {z.frame.M_b_sway: 0.008333 kNm, z.frame.M_b: 0.01571 kNm}
    tolerance: 0.06
  - source: A chord is past its Euler force between the nodes, 25,900 kN
    inputs: {<<: *laced, compression: 60000 kN}
    mentions: [The frame must be stable]
  - source: The frame sees only its supports
    inputs: {<<: *laced, about_z: {<<: *axis, buckling_length: 15 m}}
    mentions: [must be that of the supports]
  - source: The frame has 402 diagonals
    inputs: {<<: *laced, length: 20.1 m, about_z: {<<: *axis, lacing: {pattern: V, panel: 0.1 m, planes: 2, diagonal: IPE 80}}}
    mentions: [no more than 400]
  - source: Packs have no frame
    inputs: {<<: *laced, about_z: {spacing: 230 mm, packs: {panel: 0.5 m}}}
    mentions: [has no frame for packs]
  - source: &understated The continuum's figure is overridden with one that is far off
    inputs: {<<: *laced, overrides: {z.N_ch_max: {value: 490 kN, reason: Less than half the force}}}
    mentions: [chord compression]
  - source: *understated
    inputs: {<<: *laced, compression: 0 kN, Mz: 400 kNm, overrides: {z.N_ch_min: {value: 0 kN, reason: No tension}}}
    mentions: [chord tension]
  - source: *understated
    inputs: {<<: *laced, overrides: {z.N_cr_v: {value: 50000 kN, reason: More than with rigid lacing}}}
    mentions: ["The continuum's critical force"]
