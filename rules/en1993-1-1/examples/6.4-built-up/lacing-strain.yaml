examples:
  - title: N lacing between fixed ends
    source: &truss Recomputed as a pin-jointed truss
    inputs: &fixed
      material: S355
      length: 10 m
      chord: HEA 220
      about_y: restrained
      about_z:
        spacing: 800 mm
        supports: fixed
        lacing: &parallel {pattern: N, panel: 1.25 m, planes: 2, diagonal: L 60x60x6, post: L 60x60x6, joints: welded}
      compression: 2500 kN
    expect: {Delta_N_lean: 269 kN, N_ch_d: 1563 kN, u_ch: 0.7197}
    verdict: pass
  - source: *truss
    inputs: {<<: *fixed, compression: 3800 kN}
    verdict: fail
    mentions: [all slope one way]
  - title: Crossed lacing with posts
    source: *truss
    inputs: {<<: *fixed, about_z: {spacing: 800 mm, lacing: {<<: *parallel, pattern: X}}}
    expect: {z.diagonal.Delta_N: 88.32 kN}
    verdict: fail
    mentions: [adds to that from the largest shear]
  - title: Stout lipped diagonals tear slight posts
    source: *truss
    inputs:
      <<: *fixed
      about_z:
        spacing: 800 mm
        lacing:
          {<<: *parallel, pattern: X, diagonal: {shape: lipped-C, h: 150 mm, b: 65 mm, c: 20 mm, t: 4 mm, r: 4 mm},
           post: {shape: CHS, d: 21.3 mm, t: 2 mm}}
    verdict: fail
  - title: Crossed channels are stout enough
    source: *truss
    inputs: {<<: *fixed, about_z: {spacing: 800 mm, lacing: {<<: *parallel, pattern: X, diagonal: UPN 160, post: UPN 160}}}
    verdict: pass
  - title: Posts bend the chords into a zigzag, which compresses every diagonal
    source: &springs Worked separately, with the lacing and the chords' bending as springs in series
    inputs: &zigzag
      material: S355
      length: 10.5 m
      chord: HEB 220
      about_y: restrained
      about_z:
        spacing: 400 mm
        lacing: &posts {pattern: V-posts, panel: 750 mm, planes: 2, diagonal: L 50x50x5, post: L 50x50x5, joints: welded}
      compression: 2520 kN
    expect: {z.V_Ed: 21.06 kN, z.Delta_V: 42.16 kN, z.diagonal.Delta_N: 44.79 kN, z.M_ch: 7.905 kNm, z.psi_ch: -1, z.V_ch: 21.08 kN}
    checks: {z.diagonal.total: 0.7794, z.post.total_tension: 0.1855}
    verdict: pass
  - title: In a tie it pulls them, and compresses the posts
    source: *springs
    inputs: {<<: *zigzag, compression: 0 kN, tension: 2520 kN, overrides: {z.V_Ed: {value: 21.06 kN, reason: As in the strut}}}
    checks: {z.diagonal.total_tension: 0.3942, z.post.total: 0.2444}
  - title: 6.4 alone would pass this load, at which a non-linear frame has collapsed
    source: A plane frame of elastic-plastic fibres, with imperfections, collapses at 5027 kN
    inputs: {<<: *zigzag, compression: 5130 kN}
    verdict: fail
  - source: The limits of the rules
    inputs: {<<: *zigzag, about_z: {spacing: 400 mm, lacing: {<<: *posts, pattern: V}}}
    verdict: incomplete
    mentions: [State the pattern as V-posts]
  - title: A step in the axial force kinks a pinned member with N lacing
    source: *truss
    inputs:
      {<<: *fixed, about_z: {spacing: 800 mm, lacing: *parallel}, compression: 0 kN, Fx: [{force: 2500 kN, at: 5 m}]}
    expect: {z.strain: 0.000925, z.V_lean: 3.852 kN, Delta_N_lean: 24.07 kN}
  - source: The limits of the rules
    inputs: {<<: *fixed, chord: {A: 6434 mm2, I_y: 5410e4 mm4, I_z: 1955e4 mm4}}
    verdict: incomplete
    mentions: [must state its class]
  - title: The lean adds to the chord force at the worst station
    source: Recomputed with a thousand shear-flexible elements
    inputs:
      {<<: *fixed, about_z: {spacing: 800 mm, lacing: *parallel}, compression: 0 kN, Fx: [{force: 2500 kN, at: 5 m}]}
    expect: {N_ch_d: 1311.4 kN}
  - title: And to one that is overridden
    source: *truss
    inputs: {<<: *fixed, overrides: {z.N_ch_max: {value: 1400 kN, reason: Example}}}
    expect: {N_ch_d: 1669 kN}
  - title: The posts of a cantilever take the shear of its bow
    source: Closed form
    inputs:
      material: S355
      length: 9 m
      chord: HEB 200
      about_y: restrained
      about_z: {spacing: 600 mm, supports: cantilever, lacing: {<<: *posts, pattern: N}}
      compression: 2390 kN
    expect: {z.post.N_d: 10.95 kN}
  - title: Four chords take the strain of the worst one
    source: Eq. 6.69 about both axes
    inputs:
      material: S235
      length: 6 m
      chord: L 90x90x9
      about_y: &face {spacing: 400 mm, lacing: {<<: *posts, panel: 500 mm, diagonal: L 40x40x4}}
      about_z: *face
      compression: 400 kN
    expect: {N_face: 112.5 kN}
  - title: Bending does not change which bars of two chords are pulled
    source: The mean strain of two chords is that of the axial force
    inputs: {<<: *zigzag, compression: 200 kN, Mz: 100 kNm}
    expect: {z.post.stretched: true}
  - source: The mean strain of two chords is that of the axial force
    inputs: {<<: *zigzag, compression: 0 kN, tension: 200 kN, Mz: 100 kNm}
    expect: {z.diagonal.stretched: true}
