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
    expect: {Delta_N_lean: 269 kN}
    verdict: pass
  - source: *truss
    inputs: {<<: *fixed, compression: 3800 kN}
    verdict: incomplete
    mentions: [The chords must also resist]
  - title: Crossed lacing with posts
    source: *truss
    inputs: {<<: *fixed, about_z: {spacing: 800 mm, lacing: {<<: *parallel, pattern: X}}}
    expect: {z.diagonal.Delta_N: 88.32 kN}
    verdict: incomplete
    mentions: [A diagonal about z must also resist]
  - title: Stout lipped diagonals tear slight posts
    source: *truss
    inputs:
      <<: *fixed
      about_z:
        spacing: 800 mm
        lacing:
          {<<: *parallel, pattern: X, diagonal: {shape: lipped-C, h: 150 mm, b: 65 mm, c: 20 mm, t: 4 mm, r: 4 mm},
           post: {shape: CHS, d: 21.3 mm, t: 2 mm}}
    verdict: incomplete
    mentions: [A post about z must also resist]
  - title: Crossed channels are stout enough
    source: *truss
    inputs: {<<: *fixed, about_z: {spacing: 800 mm, lacing: {<<: *parallel, pattern: X, diagonal: UPN 160, post: UPN 160}}}
    verdict: pass
  - source: The limits of the rules
    inputs: {<<: *fixed, chord: {A: 6434 mm2, I_y: 5410e4 mm4, I_z: 1955e4 mm4}}
    verdict: incomplete
    mentions: [must state its class]
