title: Lateral-torsional buckling

include:
  - 6.3.2-reduction.yaml

rules:
  LT_method:
    clause: 6.3.2.3(1)
    title: Method for lateral-torsional buckling
    symbol: method
    cases:
      - when: section.form != 'I'
        formula: "'general'"
        note: The method of 6.3.2.3 is for I-sections only
      - {when: given(lateral_torsional.method), formula: lateral_torsional.method}
      - formula: "'rolled'"
        assumption: Lateral-torsional buckling follows 6.3.2.3, for rolled and equivalent welded sections
  tips:
    clause: 6.3.2.1(2)
    title: The member can buckle laterally under this load
    formula: bends_y and buckles_laterally and any(LT.buckles and LT.M_Ed > 0)
  twists:
    clause: 6.3.3(1)
    title: Susceptible to torsional deformation
    cases:
      - when: buckles_laterally and section.closed
        formula: sqrt(section.W_pl_y * f_y / box.M_cr_0) > LT.lambda_LT_0
        note: A hollow section counts only where uniform bending would reduce its resistance
      - formula: buckles_laterally
  L_about_y:
    code: Mechanics
    clause: Stability
    title: Length for lateral buckling under bending about z
    symbol: L_LT_z
    unit: m
    cases: [{when: y.free, formula: "max(length, y.L_cr)"}, {formula: length}]

procedures:
  lateral_torsional_buckling:
    title: Lateral-torsional buckling
    reads:
      [f_y, free_top, Fz, LT_method, My, one_flange, qz, section, span_load_z, W_y, y.loading, y.steps,
       y.unknown, y.V_extra]
    uses:
      critical: {procedure: critical_moment, as: ""}
      reduction:
        procedure: lateral_torsional_reduction
        as: ""
        with: {M_cr: M_cr, W: W_y, f_y: f_y, s: section, method: LT_method, k_c: k_c_held, unstable: buckles}
    rules:
      M_start:
        <<: &diagram
          code: Mechanics
          clause: Statics
          solver: moment_diagram
          with: {loading: y.loading, start: x_start, end: x_end}
        title: Moment at the start of the segment
        unit: kNm
      M_end: {<<: *diagram, title: Moment at the end of the segment, unit: kNm}
      M_span: {<<: *diagram, title: Moment within the segment, unit: kNm}
      point_loads: {<<: *diagram, title: Point loads within the segment, symbol: n_F}
      uniform_load: {<<: *diagram, title: Carries a distributed load}
      central: {<<: *diagram, title: One point load at the middle}
      stepped: {<<: *diagram, title: Steps at a point moment}
      psi:
        clause: 6.3.2.3, Table 6.6
        title: Ratio of the end moments
        cases:
          - {when: M_start == M_end, value: 1}
          - {when: abs(M_start) >= abs(M_end), formula: M_end / M_start}
          - formula: M_start / M_end
      M_free: {<<: *diagram, solver: free_moments, title: Extreme moment of the span loads alone, unit: kNm}
      M_mean: {<<: *diagram, solver: free_moments, title: Mean moment of the span loads alone, unit: kNm}
      M_fixed:
        code: Mechanics
        clause: Statics
        title: End moment that fixed ends would give
        unit: kNm
        cases: [{when: central and not uniform_load, formula: ((M_start + M_end) / 2 - M_span) / 2}, {formula: -M_mean}]
      # The table's diagrams are those of pinned, propped and fixed spans; one within 2 % counts as the same.
      ends:
        clause: 6.3.2.3, Table 6.6
        title: End conditions of a span that has this diagram
        cases:
          - {when: y.steps and stepped, formula: "'other'"}
          - {when: "max(abs(M_start), abs(M_end)) <= 0.02 * M_Ed", formula: "'pinned'"}
          - {when: psi >= 0.98 and abs(M_start - M_fixed) <= 0.02 * M_Ed, formula: "'fixed'"}
          - {when: abs(psi) <= 0.02 and abs(M_start + M_end - 1.5 * M_fixed) <= 0.02 * M_Ed, formula: "'propped'"}
          - formula: "'other'"
      spread:
        <<: &table {clause: "6.3.2.3, Table 6.6"}
        title: How far the span load is spread, from 0 for a point load to 1 for a uniform one
        symbol: s_q
        formula: clamp(6 * M_mean / M_free - 3, 0, 1)
      k_linear: {<<: *table, title: Correction for end moments alone, symbol: k_c_lin, formula: 1 / (1.33 - 0.33 * psi)}
      k_fixed: {<<: *table, title: Correction for a fixed span, symbol: k_c_fix, formula: 0.90 * spread + 0.77 * (1 - spread)}
      k_propped: {<<: *table, title: Correction for a propped span, symbol: k_c_prop, formula: 0.91 * spread + 0.82 * (1 - spread)}
      off_fixed:
        <<: *table
        title: Departure of the end moments from those of a fixed span
        symbol: d_fix
        formula: max(abs(M_start - M_fixed), abs(M_end - M_fixed)) / M_Ed
      off_propped:
        <<: *table
        title: Departure of the end moments from those of a propped span
        symbol: d_prop
        formula: min(max(abs(M_start - 1.5 * M_fixed), abs(M_end)), max(abs(M_end - 1.5 * M_fixed), abs(M_start))) / M_Ed
      k_c:
        <<: *table
        title: Correction for the moment diagram
        national: true
        cases:
          - {when: overlong, value: 1}
          - {when: not span_load_z or abs(M_free) <= 0.002 * M_Ed, formula: k_linear}
          - {when: (point_loads == 0 or central) and ends == 'fixed', formula: k_fixed}
          - {when: (point_loads == 0 or central) and ends == 'propped', formula: k_propped}
          - {when: ends == 'pinned' and point_loads == 0 and not given(qz.base), value: 0.94, note: Uniform load}
          - {when: ends == 'pinned' and central and not uniform_load, value: 0.86, note: Central point load}
          - {when: C_1 <= 1.2, formula: "min(1 / sqrt(C_1), 1)", clause: "Annex A, Table A.1", note: The diagram is not in Table 6.6}
          - formula: >-
              max(1 / sqrt(C_1), k_linear - abs(M_free) / (2 * M_Ed), k_fixed - off_fixed / 2, k_propped - off_propped / 2)
            clause: Annex A, Table A.1
            note: >-
              The diagram is not in Table 6.6. Near one that is, this program lets the factor fall only gradually from
              the table's, which is on the safe side
      k_c_held:
        clause: 6.3.2.3(2)
        title: Correction for the moment diagram, with these supports and restraints
        symbol: k_c_r
        cases:
          - {when: free_top, value: 1, note: Table 6.6 has no cantilever}
          - {when: y.V_extra > 0 and not one_flange, formula: k_c + (1 - k_c) * y.unknown}
          - {when: y.V_extra > 0, value: 1}
          - when: one_flange
            formula: 1 - (1 - k_c) * sqrt(min(C_1 * C_z * M_cr_0 / M_cr, 1))
            note: The diagram's gain fades as the restraints shorten the length that buckles, which is on the safe side
          - formula: k_c
    checks:
      buckling:
        clause: 6.3.2.1
        equation: 6.54
        title: Lateral-torsional buckling
        when: buckles
        demand: M_Ed
        resistance: M_b_Rd
        verifies: [My, qz, Fz]

uses:
  LT: {procedure: lateral_torsional_buckling, title: Lateral-torsional buckling, when: bends_y, subscript: LT}
  LT_z:
    procedure: uniform_critical_moment
    title: Lateral-torsional buckling under bending about z
    subscript: z
    with: {s: section, L: L_about_y, I: section.I_y}

limits:
  stable_about_z:
    clause: 6.3.2.2(4)
    title: A section bent about z, where z is its stronger axis, is too stocky to buckle laterally (else make y the stronger axis)
    when: bends_z and section.form != 'L' and section.I_z > 1.001 * section.I_y
    holds: sqrt(W_z * f_y / LT_z.M_cr_0) <= LT.lambda_LT_0
