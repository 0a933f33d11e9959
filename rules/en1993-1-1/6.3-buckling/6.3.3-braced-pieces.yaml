procedures:
  # The pieces between the points that brace one axis, each with its own diagram. `lateral` restraints brace z.
  # A piece whose moment is below M_ref counts in proportion, since the interaction takes the larger moment.
  braced_pieces:
    takes:
      {about: group, axis: group, q: group, F: group, lateral: flag,
       M_ref: {unit: kNm, title: Least moment that the factor is applied to}}
    reads: [forks_stated, lateral_torsional, length]
    rules:
      L_known:
        <<: &B3 {clause: "Annex B, Table B.3"}
        title: Longest piece between the stated braces
        symbol: L_br
        unit: m
        cases:
          - {when: not (lateral and forks_stated), formula: axis.L_piece}
          - {when: given(lateral_torsional.length), formula: "min(axis.L_piece, lateral_torsional.length)"}
          - {solver: restrained_segments, with: &both {length: length, restraints: about.at, others: lateral_torsional.at}, output: longest}
      implied:
        <<: *B3
        title: The buckling length {} is too short to come from the ends alone
        formula: given(about.buckling_length) and about.buckling_length < 0.99 * min(axis.k_L, 0.7) * L_known
      braced: {<<: *B3, title: "The member is braced {} between its ends", formula: implied or L_known < 0.999 * length}
      spaced:
        <<: *B3
        title: The braces are known by their spacing
        formula: implied or (lateral and given(lateral_torsional.length) and L_known < axis.L_piece)
      spacing:
        <<: *B3
        title: Spacing of the braces
        symbol: s_br
        unit: m
        cases:
          - when: implied
            formula: about.buckling_length
            assumption: So short a buckling length implies braces, so C_m is that of the worst piece of that length
          - formula: L_known
      x_start:
        <<: *B3
        title: Start of the piece
        unit: m
        per: piece
        cases:
          - {when: spaced, solver: spaced_segments, with: {loading: axis.loading, spacing: spacing}}
          - {when: lateral, solver: restrained_segments, with: *both}
          - {solver: restrained_segments, with: {length: length, restraints: about.at}}
      x_end:
        <<: *B3
        title: End of the piece
        unit: m
        cases:
          - {when: spaced, formula: "min(x_start + spacing, length)"}
          - {when: lateral, solver: next_restraint, with: {<<: *both, start: x_start}}
          - {solver: next_restraint, with: {length: length, restraints: about.at, start: x_start}}
      L: {<<: *B3, title: Length of the piece, unit: m, formula: x_end - x_start}
      share: {<<: *B3, title: Share of the moment that the piece carries, symbol: m, formula: "min(diagram.M_max / M_ref, 1)"}
      C_m_share:
        <<: *B3
        title: Equivalent uniform moment factor, for that share
        symbol: C_m_w
        cases: [{when: share > 0.01, formula: C_m * share}, {value: 0}]
      C_mi_share:
        clause: Annex A, Table A.2
        title: Equivalent uniform moment factor, for that share
        symbol: C_mi_w
        cases: [{when: share > 0.01, formula: C_mi_0 * share}, {value: 0}]
    uses:
      diagram:
        procedure: moment_shape
        subscript: ""
        with: {M: axis.M, q: q.base, q_top: q.top, F: F, start: x_start, end: x_end}
      A: {procedure: moment_factor_A, as: "", with: {d: diagram, L: L, r: axis.r, known: axis.known, sways: axis.in_sway}}
      B: {procedure: moment_factor_B, as: "", with: {d: diagram, known: axis.known, sways: axis.in_sway}}
