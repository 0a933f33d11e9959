rules:
  lacing_crosses:
    clause: 6.3.3.3
    title: Some diagonals cross, and may be welded where they do
    formula: (given(about_y.lacing) and about_y.lacing.pattern == 'X') or (given(about_z.lacing) and about_z.lacing.pattern == 'X')

procedures:
  # The shear may act either way, so each bar is checked in compression and in tension.
  lacing_bar:
    takes: {s: group, L: mm, joints: word}
    reads: [k_e, lacing_crosses, N_Ed]
    uses:
      part: {procedure: aluminium_part, as: "", with: {s: s, across: welded_ends, along: seamed}}
      buckling:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_Ed, I: s.I_v, L_cr: L, along: seamed}
        replaces:
          s_w: &ends {cases: [{when: not lacing_crosses, formula: "sin(pi * min(b_haz / L, 0.5))"}]}
          buckling: {title: "Buckling of {}", verifies: []}
      T:
        procedure: twisting_bar
        when: one_sided
        with: {s: s, L: L, N_Ed: N_Ed, across: welded_ends, along: seamed}
    rules:
      welded_ends:
        clause: 6.1.6
        title: The ends of {} are welded
        cases:
          - {when: given(joints), formula: joints == 'welded'}
          - {value: true, assumption: "Joints that are not stated are taken as welded, which softens the parts that they join"}
      l_weld: &one_weld {clause: 6.1.6.3, title: "Length of a joint, between its outermost welds", value: 0 mm}
      # A bar that is welded from plates breaks the limit of `aluminium_part`, since `welds` are the chords'.
      seamed: {clause: 6.1.6, title: The bar has longitudinal welds, value: false}
      one_sided: {clause: 6.3.1.5, title: The bar is joined on one side of its centroid, formula: "s.form in ('L', 'U')"}
      N_e_Rd:
        clause: 6.3.1.5
        title: Buckling resistance with the eccentricity of the joints
        unit: kN
        formula: k_e * min(N_b_Rd, T.N_b_Rd)
      N_t_Rd:
        clause: 6.2.3
        title: Tension resistance
        unit: kN
        formula: omega_t * N_o_Rd
        assumption: The joints of the lacing, and its net section at any holes, are designed separately
      N_Rd_bar:
        clause: 6.4.2.1(1)
        title: Greatest force of either sign that passes the checks of {}
        symbol: N_Rd
        unit: kN
        cases: [{when: one_sided, formula: "min(N_t_Rd, N_e_Rd)"}, {formula: "min(N_t_Rd, N_b_Rd)"}]
    checks:
      tension:
        {clause: 6.2.3, equation: 6.17, title: "Tension in {}", when: N_Ed > 0, demand: N_Ed, resistance: N_t_Rd, verifies: []}
      eccentric_buckling:
        {clause: 6.3.1.5, title: "Buckling of {} that is joined on one side", when: N_Ed > 0 and one_sided, demand: N_Ed,
         resistance: N_e_Rd, verifies: []}
    limits:
      end_fixity:
        clause: 6.3.1.5
        title: An angle or channel used as {} must have a weld or two bolts, since the eccentricity of one bolt is not checked
        when: one_sided and given(joints)
        holds: joints != 'one-bolt'

  # Buckling reads the part under its own prefix, and would otherwise find the chord's.
  twisting_bar:
    takes: {s: group, L: mm, N_Ed: kN, across: flag, along: flag}
    reads: [lacing_crosses]
    uses:
      part: {procedure: aluminium_part, as: "", with: {s: s, across: across, along: along}}
      buckling:
        procedure: torsional_buckling
        label: of {}
        as: ""
        with: {N_Ed: N_Ed, s: s, skew: inclined, along: along, L_1: L, L_2: L, L_T: L}
        replaces: {s_twist: *ends}
    rules:
      l_weld: *one_weld
      inclined: {code: Geometry, clause: (section), title: The principal axes are inclined, formula: s.form == 'L'}
