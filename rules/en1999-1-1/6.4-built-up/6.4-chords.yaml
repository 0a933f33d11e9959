title: Chords

inputs:
  lateral_torsional:
    title: Restraint of a chord against lateral-torsional buckling
    choices: [restrained]
    optional: true
    keys:
      length: {title: Spacing of lateral restraints, symbol: L_LT, unit: m, above: 0, optional: true}

procedures:
  # Battens bend a chord most where they hold it, so only the nodes of lacing are points of contraflexure.
  welds_at_nodes:
    takes: {about: group, plane: group, other: group, other_welded: flag}
    reads: [L_cr, welded_across]
    rules:
      at_nodes:
        clause: 6.3.3.3
        title: A chord buckles {} between nodes of its lacing, and has no weld between them
        cases:
          - when: >-
              not given(about.lacing) or welded_across or given(about.chord_buckling_length) or abs(L_cr / plane.a - 1) > 0.001
              or (about.lacing.pattern == 'V' and given(about.lacing.post))
            value: false
          - {when: not other_welded, value: true}
          - {when: "not given(other.lacing) or (other.lacing.pattern == 'V' and given(other.lacing.post))", value: false}
          - formula: abs(other.lacing.panel / plane.a - max(round(other.lacing.panel / plane.a), 1)) <= 0.001
            assumption: The welded nodes of adjacent faces coincide; for staggered nodes state chord_buckling_length

  chord_buckling:
    takes: {about: group, plane: group, I: mm4}
    reads: [at_nodes, joints_welded, l_node, N_ch_d, welded_along]
    uses:
      length: {procedure: chord_length, as: "", with: {about: about, plane: plane}}
      buckling:
        procedure: flexural_buckling
        as: ""
        when: free
        with: {N_Ed: N_ch_d, I: I, L_cr: L_cr, along: welded_along}
        replaces:
          s_w: {cases: [{when: joints_welded and at_nodes, formula: "sin(pi * min(l_node / L_cr, 0.5))"}]}
          buckling: {title: "Buckling of a chord {}"}

  # Closely spaced chords as one section, of which each chord takes its share.
  solid_member:
    takes: {plane: group}
    reads: [chord.form, N_c_max, n_ch, welded_along]
    rules:
      N_share: {clause: 6.4.4(1), title: Share of one chord in the force, symbol: N_ch, unit: kN, formula: N_c_max / n_ch}
    uses:
      section: {procedure: solid_section, as: "", with: {plane: plane}}
      buckling:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_share, along: welded_along}
        replaces:
          N_cr:
            title: Share of one chord in the critical force
            cases: [{when: chord.form == 'L', clause: 6.3.1.4, formula: N_cr_TF / n_ch}, {formula: N_cr_F / n_ch}]
          buckling: {clause: 6.4.4(1), title: "Buckling as one section {}"}

uses:
  y.solid:
    procedure: solid_member
    title: Buckling as one section about y
    label: about y
    subscript: y_s
    when: given(about_y.packs)
    with: {plane: y}
  z.solid:
    procedure: solid_member
    title: Buckling as one section about z
    label: about z
    subscript: z_s
    when: given(about_z.packs)
    with: {plane: z}
  y.chord:
    procedure: chord_buckling
    title: Buckling of a chord about y
    label: about y
    subscript: y_ch
    with: {about: about_y, plane: y, I: chord.I_y}
  z.chord:
    procedure: chord_buckling
    title: Buckling of a chord about z
    label: about z
    subscript: z_ch
    with: {about: about_z, plane: z, I: chord.I_z}
  y.nodes:
    procedure: welds_at_nodes
    as: y.chord
    title: Buckling of a chord about y
    label: about y
    subscript: y_ch
    with: {about: about_y, plane: y, other: about_z, other_welded: z.joints.welded}
  z.nodes:
    procedure: welds_at_nodes
    as: z.chord
    title: Buckling of a chord about z
    label: about z
    subscript: z_ch
    with: {about: about_z, plane: z, other: about_y, other_welded: y.joints.welded}
  v.chord:
    procedure: flexural_buckling
    title: Buckling of a chord about v
    label: of a chord about v
    subscript: v_ch
    when: skew
    with: {N_Ed: N_ch_d, I: chord.I_v, L_cr: L_nodes, along: welded_along}
    replaces: {s_w: {cases: [{when: nodes_only, formula: &node "sin(pi * min(l_node / L_nodes, 0.5))"}]}}
  T.chord:
    procedure: torsional_buckling
    title: Torsional buckling of a chord
    label: of a chord
    subscript: T_ch
    when: N_ch_d > 0 and chord_twists
    with: {N_Ed: N_ch_d, s: chord, skew: skew, along: welded_along, L_1: L_1, L_2: L_nodes, L_T: L_T}
    replaces: {s_twist: {cases: [{when: nodes_only and L_T == L_nodes and L_1 == L_nodes, formula: *node}]}}
  chord.actions:
    procedure: significant_actions
    as: chord
    title: Cross-section of a chord
    subscript: ch
    with: {s: chord, N_Ed: N_ch_s, M_y_Ed: y.M_ch, M_z_Ed: z.M_ch, strength: f_o}
  chord.section:
    procedure: cross_section
    as: chord
    title: Cross-section of a chord
    label: in a chord
    subscript: ch
    when: chord_bent and N_ch_x < infinity
    with:
      {s: chord, along: welded_along, at_weld: chord_softened, N_Ed: N_ch_s, M_y: y.M_ch, M_z: z.M_ch, V_y: z.V_ch,
       V_z: y.V_ch, T_Ed: T_ch}
  LT.chord:
    procedure: lateral_torsional_reduction
    title: Lateral-torsional buckling of a chord
    subscript: LT_ch
    with: {M_cr: M_cr_ch, M_Rd: chord.M_y_Rd, class: class_y}

rules:
  l_node: {clause: 6.1.6.3, title: From a node to the edge of its softened zone, unit: mm, formula: l_weld / 2 + b_haz}
  nodes_only:
    clause: 6.3.3.3
    title: A chord is welded only at the ends of its length between connections
    formula: joints_welded and (y.chord.at_nodes or not given(about_y.spacing)) and (z.chord.at_nodes or not given(about_z.spacing))
  N_ch_c_Rd: {clause: 6.2.4, title: Compression resistance of a chord, unit: kN, formula: omega_0 * N_Rd}
  N_ch_t_Rd: {clause: 6.2.3, title: Tension resistance of a chord, unit: kN, formula: chord.N_t_Rd}
  chi_LT:
    clause: 6.3.3.2
    title: Reduction for lateral-torsional buckling
    cases: [{when: chord_tips, formula: LT.chord.chi}, {value: 1}]
  chi_LT_w:
    clause: 6.3.3.3
    title: Reduction for lateral-torsional buckling and transverse welds
    cases:
      - {when: chord_tips and not given(chi_LT), formula: "min(chi_LT, omega_0 * LT.chord.chi_haz)"}
      - formula: chi_LT * omega_0
  xi_ch:
    <<: &clause {clause: 6.3.3.1, unconfirmed: No source was found for this edition}
    title: Exponent for a bent chord
    value: 0.8
    assumption: A bent chord takes the least exponents, and its largest moment at the crest of its buckling mode
  n_b:
    <<: *clause
    title: Share of a chord's least buckling resistance
    cases: [{when: N_ch_x > 0, formula: N_ch_x / N_ch_Rd}, {value: 0}]
  m_y_b:
    <<: *clause
    title: Share of a chord's resistance about y, with a shape factor of 1.25 at most
    cases:
      - {when: y.M_ch == 0, value: 0}
      - when: given(holes)
        formula: y.M_ch / (chi_LT_w * chord.M_y_Rd * min(1.25 / chord.alpha_y, chord.k_y_net))
      - formula: y.M_ch / (chi_LT_w * chord.M_y_Rd * min(1.25 / chord.alpha_y, 1))
  m_z_b:
    <<: *clause
    title: Share of a chord's resistance about z, with a shape factor of 1.25 at most
    cases:
      - {when: z.M_ch == 0, value: 0}
      - {when: given(holes), formula: "z.M_ch / (omega_0 * chord.M_z_Rd * min(1.25 / chord.alpha_z, chord.k_z_net))"}
      - formula: z.M_ch / (omega_0 * chord.M_z_Rd * min(1.25 / chord.alpha_z, 1))
  u_b:
    <<: *clause
    title: Utilisation of a chord by bending and compression
    cases:
      - {when: chord.closed, equation: 6.62, formula: n_b^xi_ch + (m_y_b^1.7 + m_z_b^1.7)^0.6}
      - {equation: "6.59, 6.60, 6.63", formula: n_b^xi_ch + m_y_b + m_z_b^xi_ch}

checks:
  chord_tension:
    clause: 6.2.3
    equation: 6.17
    title: Tension in a chord
    when: N_ch_t_Ed > 0
    demand: N_ch_t_Ed
    resistance: N_ch_t_Rd
    verifies: [tension]
  # kappa can leave a stocky chord more than its softened section has.
  chord_compression:
    clause: 6.2.4
    equation: 6.20
    title: Compression in a chord with longitudinal welds
    when: welded_along and 0 < N_ch_d < infinity
    demand: N_ch_d
    resistance: N_ch_c_Rd
    verifies: []
  chord.interaction:
    clause: 6.3.3
    title: Bending and compression of a chord
    when: chord_bent and N_ch_x < infinity and (N_ch_x > 0 or y.M_ch > 0)
    utilisation: u_b
    verifies: []

limits:
  chord_connection:
    clause: 6.2.3
    title: An angle chord with holes must be connected by both legs
    when: chord.form == 'L' and given(holes) and N_ch_t_Ed > 0
    holds: holes.both_legs
