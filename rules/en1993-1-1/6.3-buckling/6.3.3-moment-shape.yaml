procedures:
  # What Tables A.2 and B.3 ask about one plane's diagram between two positions.
  moment_shape:
    takes: {M: group, q: kN/m, q_top: {unit: kN/m, default: q}, F: group, start: mm, end: mm}
    reads: [length]
    groups:
      span:
        {length: length, M_base: M.base, M_top: M.top, q: q, q_top: q_top, forces: F.force, positions: F.at,
         moments: M.points.moment, moments_at: M.points.at, ends: M.points.ends}
    rules:
      M_start:
        <<: &diagram
          code: Mechanics
          clause: Statics
          solver: moment_diagram
          with: {loading: span, start: start, end: end}
        title: Moment at the start
        unit: kNm
      M_end: {<<: *diagram, title: Moment at the end, unit: kNm}
      M_span: {<<: *diagram, title: Moment in the span, symbol: M_s, unit: kNm}
      M_max: {<<: *diagram, title: Largest moment, unit: kNm}
      V_max: {<<: *diagram, title: Largest shear, unit: kN}
      uniform_load: {<<: *diagram, title: Carries a distributed load}
      point_loads: {<<: *diagram, title: Number of point loads, symbol: n_F}
      central: {<<: *diagram, title: "Has one point load, at the middle"}
      stepped: {<<: *diagram, title: Steps at a point moment}
      EI_deflection:
        {<<: *diagram, solver: chord_deflection, title: Largest deflection times the bending stiffness, symbol: EIδ, unit: N*mm3}
      M_middle:
        <<: *diagram
        title: Moment at the middle
        symbol: M_mid
        unit: kNm
        output: M_end
        with: {loading: span, start: start, end: (start + end) / 2}
      linear:
        clause: Annex B, Table B.3
        title: The diagram is straight, to 0.1 % of its largest moment
        formula: V_max * (end - start) <= abs(M_end - M_start) + 0.001 * M_max
      M_h:
        clause: Annex B, Table B.3
        title: Larger end moment
        unit: kNm
        cases: [{when: abs(M_start) >= abs(M_end), formula: M_start}, {formula: M_end}]
      psi:
        clause: Annex B, Table B.3
        title: Ratio of the end moments
        cases: [{when: abs(M_start) >= abs(M_end), formula: M_end / M_start}, {formula: M_start / M_end}]
