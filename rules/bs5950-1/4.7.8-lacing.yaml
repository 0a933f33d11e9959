procedures:
  lacing:
    takes: {about: group}
    reads: [F_v]
    rules:
      run:
        clause: 4.7.8
        title: Length of a diagonal along the member
        symbol: a_d
        unit: mm
        cases: [{when: about.lacing.pattern == 'V', formula: about.lacing.panel / 2}, {formula: about.lacing.panel}]
      d:
        clause: 4.7.8
        title: Length of a diagonal
        unit: mm
        formula: sqrt(about.spacing^2 + run^2)
        assumption: A lacing bar buckles over its whole length between the axes of the chords
      inclination:
        clause: 4.7.8
        title: Angle between a diagonal and the axis, in degrees
        symbol: theta
        formula: atan(about.spacing / run) * 180 / pi
      diagonal.F:
        clause: 4.7.8
        title: Force in a diagonal
        symbol: F_d
        unit: kN
        assumption: The tie panels at the ends, the joints of the lacing and its net section at any holes are designed separately
        cases:
          - {when: about.lacing.pattern == 'X', formula: F_v * d / (2 * about.lacing.planes * about.spacing)}
          - formula: F_v * d / (about.lacing.planes * about.spacing)
      post.F: {clause: 4.7.8, title: Force in a post, symbol: F_p, unit: kN, formula: F_v / about.lacing.planes}
    uses:
      diagonal:
        procedure: lacing_bar
        title: Diagonal
        label: a diagonal of the lacing {}
        subscript: d
        with: {s: about.lacing.diagonal, L: d, joints: about.lacing.joints}
        sees: {material: about.lacing.material}
      post:
        procedure: lacing_bar
        title: Post
        label: a post of the lacing {}
        subscript: p
        when: given(about.lacing.post)
        with: {s: about.lacing.post, L: about.spacing, joints: about.lacing.joints}
        sees: {material: about.lacing.material}
    limits:
      lacing_angle:
        <<: &unseen {clause: 4.7.8, unconfirmed: The clause was not seen}
        title: The diagonals must lie at 40 to 70 degrees to the axis of the member
        holds: 40 <= inclination <= 70
      crossed_without_posts:
        <<: *unseen
        title: Crossed lacing must have no posts, since the forces from the shortening of the chords are not worked out
        when: about.lacing.pattern == 'X'
        holds: not given(about.lacing.post)

  # The shear may act either way, so each bar is checked in compression and in tension.
  lacing_bar:
    takes: {s: group, L: mm, joints: word}
    reads: [F]
    uses:
      steel: {procedure: strut_part, as: "", with: {s: s}}
      strength: {procedure: compressive_strength, as: "", with: {lambda_E: slenderness, p_y: p_y_strut, a_R: robertson}}
    rules:
      lambda_v: {clause: 4.7.8, title: Slenderness about the weakest axis, formula: L / r_min}
      slenderness:
        clause: 4.7.8
        title: Slenderness for design
        symbol: lambda
        cases:
          - when: s.form == 'L'
            clause: 4.7.10.2, Table 25
            formula: max(lambda_v, 0.7 * lambda_v + 15, 0.7 * L / sqrt(min(s.I_y, s.I_z) / s.A) + 30)
            note: No reduction is taken for the fixity of the ends
            source: steelsnakes 0.0.1a11
          - formula: lambda_v
      P_c:
        clause: 4.7.4
        title: Compression resistance
        unit: kN
        cases:
          - {when: s.form == 'L' and joints == 'one-bolt', clause: 4.7.10.2 c), formula: 0.8 * s.A * p_c}
          - formula: s.A * p_c
      P_t:
        clause: 4.6.1
        title: Tension resistance
        unit: kN
        cases:
          - when: s.form == 'L' and joints == 'welded'
            <<: &one_leg {clause: 4.6.3.1, note: The shorter leg is taken as the connected one, source: steelsnakes 0.0.1a11}
            formula: p_y * (s.A - 0.3 * (s.A - s.t * min(s.h, s.b)))
          - {<<: *one_leg, when: s.form == 'L', formula: "p_y * (s.A - 0.5 * (s.A - s.t * min(s.h, s.b)))"}
          - formula: p_y * s.A
    checks:
      buckling: {clause: 4.7.4, title: "Buckling of {}", when: F > 0, demand: F, resistance: P_c, verifies: []}
      tension: {clause: 4.6.1, title: "Tension in {}", when: F > 0, demand: F, resistance: P_t, verifies: []}
    limits:
      stocky:
        <<: *unseen
        title: The slenderness of {} must not exceed 180
        holds: lambda_v <= 180
