title: Strut

parameters:
  shear_share:
    clause: 4.7.8, 4.7.9
    title: Transverse shear as a share of the axial force
    symbol: k_v
    value: 0.025
    unconfirmed: The clauses were not seen
  strut_robertson:
    clause: Table 23, C.2
    title: Robertson constant of curve c, which serves a built-up strut about either axis
    symbol: a_R_c
    value: 5.5

rules:
  F_ch: {clause: 4.7.4, title: Force in a chord, unit: kN, formula: compression / n_ch}
  F_v: {clause: "4.7.8, 4.7.9", title: Transverse shear, unit: kN, formula: shear_share * compression}

uses:
  steel: {procedure: strut_part, as: "", title: Chord, with: {s: chord}}
  y:
    procedure: strut_axis
    title: Buckling about y
    label: about y
    subscript: y
    when: about_y != 'restrained'
    with: {about: about_y, I: chord.I_y, Z: chord.W_el_y, width: chord.h}
  z:
    procedure: strut_axis
    title: Buckling about z
    label: about z
    subscript: z
    when: about_z != 'restrained'
    with: {about: about_z, I: chord.I_z, Z: chord.W_el_z, width: chord.b}

procedures:
  strut_axis:
    takes: {about: group, I: mm4, Z: mm3, width: mm}
    reads: [chord.A, compression, length, n_ch, p_y_strut, strut_robertson]
    rules:
      k_E:
        clause: 4.7.3, Table 22
        title: Effective length factor
        source: steelsnakes 0.0.1a11
        table: {by: about.supports, rows: {pinned: 1.0, propped: 0.85, fixed: 0.7, cantilever: 2.0}}
      L_E:
        clause: 4.7.3
        title: Effective length
        unit: mm
        cases:
          - {when: given(about.buckling_length), formula: about.buckling_length}
          - when: given(about.sway) and about.sway and about.supports != 'cantilever'
            unverified: A member that sways must state its buckling length
          - {when: given(about.supports), formula: k_E * length}
          - {formula: length, assumption: The member is taken as pinned and held at both ends}
      r:
        code: Geometry
        clause: (section)
        title: Radius of gyration of the whole member
        unit: mm
        cases:
          - {when: given(about.spacing), formula: sqrt(I / chord.A + about.spacing^2 / 4)}
          - formula: sqrt(I / chord.A)
      lambda_m: {clause: 4.7.2, title: Slenderness of the whole member, formula: L_E / r}
      slenderness:
        clause: 4.7.2
        title: Slenderness for design
        symbol: lambda
        cases:
          - {when: not given(about.spacing), formula: lambda_m}
          - when: given(about.lacing)
            clause: 4.7.8 g)
            formula: max(lambda_m, 1.4 * chord.slenderness)
          - when: given(about.battens)
            clause: 4.7.9
            formula: max(sqrt(lambda_m^2 + chord.slenderness^2), 1.4 * chord.slenderness)
            unconfirmed: The clause was not seen
          - {clause: 4.7.13, unverified: Back-to-back struts are not covered}
      P_c: {clause: 4.7.4, title: Compression resistance, unit: kN, formula: n_ch * chord.A * p_c}
    uses:
      strength: {procedure: compressive_strength, as: "", with: {lambda_E: slenderness, p_y: p_y_strut, a_R: strut_robertson}}
      chord:
        procedure: chord_between_nodes
        title: Chord between nodes
        subscript: ch
        when: given(about.lacing) or given(about.battens)
        with: {about: about, A: chord.A}
      lacing: {procedure: lacing, as: "", title: Lacing, when: given(about.lacing), with: {about: about}}
      battens: {procedure: battens, as: "", title: Battens, when: given(about.battens), with: {about: about}}
    checks:
      buckling:
        clause: 4.7.4
        title: Buckling of the strut {}
        when: compression > 0
        demand: compression
        resistance: P_c
        verifies: [compression]

  chord_between_nodes:
    takes: {about: group, A: mm2}
    reads: [compression, F_ch, p_y_strut, r_min, robertson]
    rules:
      L_E:
        clause: 4.7.8 g), 4.7.9
        title: Length of a chord between nodes
        unit: mm
        cases:
          - {when: given(about.chord_buckling_length), formula: about.chord_buckling_length}
          - {when: given(about.lacing), formula: about.lacing.panel}
          - formula: about.battens.panel
      slenderness: {clause: "4.7.8 g), 4.7.9", title: Slenderness of a chord, symbol: lambda, formula: L_E / r_min}
      P_c: {clause: 4.7.4, title: Compression resistance of a chord, unit: kN, formula: A * p_c}
    uses:
      strength: {procedure: compressive_strength, as: "", with: {lambda_E: slenderness, p_y: p_y_strut, a_R: robertson}}
    checks:
      buckling:
        clause: 4.7.4
        title: Buckling of a chord between the nodes {}
        when: compression > 0
        demand: F_ch
        resistance: P_c
        verifies: []
    limits:
      stocky:
        clause: 4.7.8 g), 4.7.9
        title: The slenderness of a chord between nodes must not exceed 50
        holds: slenderness <= 50

limits:
  no_bending:
    clause: 4.8
    title: The strut must carry no moment, since the code has no rule for the bending of a built-up member
    holds: max(abs(My.base), abs(My.top), abs(Mz.base), abs(Mz.top)) == 0
    verifies: [My, Mz]
