# Within `built_up_plane`. Aluminium uses this file too.
title: Built-up member

inputs:
  span_loads: {title: Where the transverse loads act, choices: [at-nodes, on-chord], optional: true}

rules:
  chord_may_be_loaded:
    <<: &statics {code: Mechanics, clause: Statics}
    title: The transverse loads act directly on either chord, and bend it between its nodes
    value: false
    doubted: "State span_loads: on-chord, or at-nodes if purlins or rails bring them there"
  on_chord:
    <<: *statics
    title: The transverse loads act directly on either chord
    cases:
      - {when: given(span_loads), formula: span_loads == 'on-chord'}
      - formula: chord_may_be_loaded
        assumption: A distributed load reaches the chords at their nodes, and a point load at a node acts on the chord that has it

procedures:
  # What bends one chord about the plane's axis, whether the member is built up about it or not.
  chord_bending:
    reads:
      [a, about, bent, Delta_V, F, I_ch, I_eff, length, loaded, M, M_d_x, M_noise, mu, n_ch, n_panels, on_chord, q, solid, V,
       V_d_x, x, zigzags]
    rules:
      staggered: {<<: *statics, title: "The chords' nodes {} are staggered", formula: given(about.lacing) and about.lacing.pattern == 'V'}
      either_chord:
        <<: *statics
        title: A point load at a node of one chord may act on the other
        formula: staggered and on_chord
      M_F: &between
        <<: *statics
        title: Moment from point loads between the nodes
        unit: kNm
        solver: panel_bending
        with:
          {length: length, forces: F.force, positions: F.at, panel: length / n_panels, staggered: staggered,
           either_chord: either_chord, x: x}
        output: M
      V_F: {<<: *between, title: Shear from point loads between the nodes, unit: kN, output: V}
      off_nodes:
        <<: *statics
        title: A point load bends a chord {} between its nodes
        formula: any(F.force != 0) and largest(M_F) > M_noise
      spread:
        <<: *statics
        title: A distributed load bends a chord {} between its nodes
        formula: q != 0 and abs(q) * a^2 / 10 > M_noise and on_chord
      M_local:
        <<: *statics
        title: Moment in a loaded chord, between its nodes
        unit: kNm
        cases:
          - {when: off_nodes and spread, formula: (M_F + abs(q) * a^2 / 10) * 2 / n_ch}
          - {when: off_nodes, formula: M_F * 2 / n_ch}
          - {when: spread, formula: abs(q) * a^2 / 10 * 2 / n_ch}
          - value: 0 kNm
      V_local:
        <<: *statics
        title: Shear in a loaded chord, between its nodes
        unit: kN
        cases:
          - {when: off_nodes and spread, formula: (V_F + 0.6 * abs(q) * a) * 2 / n_ch}
          - {when: off_nodes, formula: V_F * 2 / n_ch}
          - {when: spread, formula: 0.6 * abs(q) * a * 2 / n_ch}
          - value: 0 kN
      V_panel:
        clause: 6.4.3.1(1), Figure 6.11
        title: Shear that the chords carry across a panel
        unit: kN
        cases:
          - {when: not given(about.lacing), formula: V_d_x}
          - {code: Mechanics, clause: Truss, when: zigzags, formula: Delta_V}
          - value: 0 kN
      bends_chord:
        clause: 6.4.3.1(1)
        title: The chords are bent {}
        cases:
          - {<<: *statics, when: given(about.lacing), formula: zigzags or off_nodes or spread}
          - {when: given(about.spacing), formula: not solid}
          - formula: loaded and bent
      M_other: &other
        <<: *statics
        title: Largest moment {}, which the chords share
        unit: kNm
        solver: moment_diagram
        with:
          {length: length, M_base: M.base, M_top: M.top, q: q, forces: F.force, positions: F.at, V_stated: V,
           moments: M.points.moment, moments_at: M.points.at}
        output: M_max
        assumption: About the axis that is not built up the member is simply supported, and its largest forces act all along it
      V_other: {<<: *other, title: "Largest shear {}, which the chords share", unit: kN, output: V_max}
      M_panel:
        clause: 6.4.3.1(1), Figure 6.11
        title: Moment in one chord at a node
        unit: kNm
        formula: V_panel * a / (2 * n_ch)
      M_ch:
        clause: 6.4.3.1(1), Figure 6.11
        title: Moment in one chord {}
        unit: kNm
        cases:
          - {when: not bends_chord, value: 0 kNm}
          - {<<: *statics, when: not given(about.spacing), formula: M_other / n_ch}
          - {<<: *statics, when: given(about.lacing), formula: M_panel + M_local}
          - {when: mu == 0, formula: M_panel + M_local}
          - formula: M_panel + M_d_x * mu * I_ch / I_eff + M_local
            note: The second term is the share of the member's moment that the chord's own stiffness takes
      psi_ch:
        <<: *statics
        title: Ratio of a chord's end moments over its buckling length
        cases:
          - when: given(about.spacing) and M_ch > 0 and (not given(about.chord_buckling_length) or about.chord_buckling_length <= a)
            formula: 1 - 2 * M_panel / M_ch
          - {value: 1, note: Taken as uniform}
      V_ch:
        clause: 6.4.3.1(1), Figure 6.11
        title: Shear in one chord, for bending {}
        unit: kN
        cases:
          - {when: not bends_chord, value: 0 kN}
          - {<<: *statics, when: not given(about.spacing), formula: V_other / n_ch}
          - formula: V_panel / n_ch + V_local
    limits:
      planes:
        clause: 6.4.1(4)
        title: More than two planes must join four chords
        when: (given(about.lacing) and about.lacing.planes > 2) or (given(about.battens) and about.battens.planes > 2)
        holds: n_ch == 4
