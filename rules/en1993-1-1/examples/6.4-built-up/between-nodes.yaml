examples:
  - title: A point load at the middle of a panel
    source: &statics Statics, with the panel as a simple span
    inputs: &light
      <<: &truss
        material: S355
        length: 8 m
        chord: SHS 60x60x4
        about_z: restrained
        lateral_torsional: restrained
        about_y: &face {spacing: 1000 mm, lacing: &lacing {pattern: N, panel: 2 m, planes: 1, diagonal: SHS 50x50x4, post: SHS 50x50x4}}
      Fz: [{force: 5 kN, at: 3 m}]
    expect: {y.M_ch: 2.5 kNm, y.V_ch: 2.5 kN, y.psi_ch: 1}
    verdict: pass
  - title: The panel collapses at 25 kN even with clamped ends
    source: 8 M_pl / a
    inputs: {<<: *truss, Fz: [{force: 26 kN, at: 3 m}]}
    verdict: fail
  - title: On a node, it does not bend the chord
    source: Statics
    inputs: {<<: *truss, Fz: [{force: 30 kN, at: 4 m}]}
    expect: {N_ch_Ed: 60 kN}
    verdict: pass
  - title: A distributed load is taken to reach the nodes, with a warning where that decides
    source: *statics
    inputs: &spread {<<: *truss, qz: 7.2 kN/m}
    verdict: pass
    mentions: ["State span_loads"]
  - source: q a² / 10
    inputs: {<<: *spread, span_loads: on-chord}
    expect: {y.M_ch: 2.88 kNm, y.V_ch: 8.64 kN}
    verdict: fail
  - source: *statics
    inputs: {<<: *light, qz: 1 kN/m, span_loads: on-chord}
    expect: {y.M_ch: 2.9 kNm, y.V_ch: 3.7 kN}
  - title: A node of V lacing lies at the middle of a panel of the other chord
    source: *statics
    inputs:
      <<: *truss
      about_y: {spacing: 1000 mm, lacing: {pattern: V, panel: 2 m, planes: 1, diagonal: SHS 50x50x4}}
      Fz: [{force: 4 kN, at: 4 m}]
      span_loads: on-chord
    expect: {y.M_ch: 2 kNm}
  - title: Two chords of four share the load
    source: *statics
    inputs: {<<: *light, about_y: &box {spacing: 1000 mm, lacing: {<<: *lacing, planes: 2}}, about_z: *box}
    expect: {y.M_ch: 1.25 kNm, y.V_ch: 1.25 kN}
  - title: With holes, the chord in tension has the more used section
    source: Statics
    inputs: {<<: *light, compression: 2 kN, holes: {number: 4, diameter: 18 mm}}
    expect: {N_ch_s: -8.4 kN}
    tolerance: 0.02
  - title: A load at a node of V lacing is taken on the chord that has it, with a warning where that decides
    source: Statics
    inputs:
      <<: *truss
      about_y: {spacing: 1000 mm, lacing: {pattern: V, panel: 2 m, planes: 1, diagonal: SHS 50x50x4}}
      Fz: [{force: 30 kN, at: 4 m}]
    verdict: pass
    mentions: ["State span_loads"]
  - title: Between battens, the load's moment adds to that of the panel's shear
    source: *statics
    inputs: &battened
      {material: S355, length: 6 m, chord: HEB 140, about_y: restrained, method: exact, Fy: [{force: 10 kN, at: 2.5 m}],
       about_z: {spacing: 400 mm, battens: {panel: 1 m, planes: 2, depth: 200 mm, thickness: 12 mm}}}
    expect: {z.M_ch: 4.184 kNm}
  - source: *statics
    inputs: {<<: *battened, overrides: {z.mu: {value: 0, reason: As in a slender member}}}
    expect: {z.M_ch: 3.958 kNm}
