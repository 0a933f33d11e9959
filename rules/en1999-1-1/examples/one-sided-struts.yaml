examples:
  - title: An angle that is bolted by one leg buckles about v
    source: &closed Closed form
    inputs: &bolted
      <<: &angle {material: 6082 T6, section: {shape: L, h: 60 mm, b: 60 mm, t: 10 mm}, length: 0.8 m, compression: 42 kN}
      joints: two-bolts
    expect: {N_e_Rd: 46.982 kN}
    verdict: pass
  - source: *closed
    inputs: {<<: *bolted, compression: 105 kN, connected_leg: long}
    checks: {eccentric_buckling: 2.2349}
    verdict: fail
  - title: Welded joints soften the ends
    source: Closed form. Each zone reaches 90 mm into the strut
    inputs: {<<: *angle, joints: welded}
    expect: {N_e_Rd: 43.762 kN}
  - source: *closed
    inputs: {<<: *angle, joints: both-legs, compression: 105 kN, holes: &holes {number: 1, diameter: 13 mm}}
    checks: {v.buckling: 0.89395}
    verdict: pass
  - title: An angle with holes is connected by one leg
    source: *closed
    inputs: {<<: *angle, compression: 105 kN, holes: *holes}
    verdict: fail
    mentions: [must state joints]
  - title: An angle that states no joints is concentric, with a warning
    source: *closed
    inputs: {<<: *angle, compression: 105 kN}
    verdict: pass
    mentions: [State joints]
  - title: A channel that is bolted by its web
    source: *closed
    inputs: &channel {<<: *bolted, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 6 mm, t_f: 9 mm}, length: 1.5 m}
    expect: {N_e_Rd: 33.673 kN}
  - title: A strut that cannot buckle keeps the same share of its section
    source: *closed
    inputs: {<<: *channel, about_y: restrained, about_z: restrained, lateral_torsional: restrained}
    expect: {N_e_Rd: 131.61 kN}
  - source: &scope The limits of the rule
    inputs: {<<: *angle, joints: one-bolt}
    verdict: incomplete
    mentions: [end_fixity]
  - source: *scope
    inputs: {<<: *angle, connected_leg: short}
    verdict: incomplete
    mentions: [end_fixity]
  - source: *scope
    inputs: {<<: *channel, compression: 10 kN, My: 0.2 kNm}
    verdict: incomplete
    mentions: [plain_strut]
  - source: *scope
    inputs: {<<: *channel, compression: 0 kN, tension: 10 kN}
    verdict: incomplete
    mentions: [plain_strut]
  - source: *scope
    inputs: {<<: *channel, joints: both-legs}
    verdict: incomplete
    mentions: [joints_of_shape]
  - source: *scope
    inputs: {<<: *bolted, section: {shape: T, h: 60 mm, b: 80 mm, t_w: 10 mm, t_f: 10 mm}}
    verdict: incomplete
    mentions: [must not be a tee]
  - title: Welded ends cost a slender angle nothing
    source: Closed form. Each zone reaches 90 mm into the strut
    inputs: {<<: *angle, joints: welded, length: 1.125 m}
    expect: {crest: 0.24869, N_e_Rd: 26.235 kN}
  - title: A strut of two bays
    source: *scope
    inputs: {<<: *channel, compression: 10 kN, about_y: {at: [0.75 m]}}
    verdict: incomplete
    mentions: [plain_strut]
