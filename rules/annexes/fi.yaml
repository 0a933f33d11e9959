annex: FI
title: Finnish national annex to SFS-EN 1993-1-1

en1993-1-1:
  confirms:
    gamma_M0: &staad {source: "STAAD.Pro help, Finnish annex"}
    gamma_M1: *staad
    gamma_M2: *staad
    lateral_torsional_reduction.lambda_LT_0: *staad
    lateral_torsional_reduction.beta: *staad
    strength.f_y: &table
      source: The Finnish material library of FEM-Design, in strusoft/femdesign-api
      unconfirmed: One program uses Table 3.1; what the annex permits was not seen
    strength.f_u: *table

  # Unlike the UK, Finland puts cold-formed tubes with welded sections.
  replaces:
    lateral_torsional_reduction.lambda_LT_0:
      <<: *staad
      cases: [{when: &plated s.plated or (s.closed and s.finish == 'cold-formed'), value: 0.2}]
    lateral_torsional_reduction.beta: {<<: *staad, cases: [{when: *plated, value: 1.0}]}
    lateral_torsional_reduction.curve:
      <<: *staad
      clause: 6.3.2.3(1)
      cases:
        - when: method == 'rolled' and (s.plated or (s.closed and s.finish == 'cold-formed'))
          table: {by: s.h / s.b, rows: {<= 2: c, "> 2": d}}
        - when: method == 'rolled'
          table: {by: s.h / s.b, rows: {<= 2: b, "> 2": c}}
    lateral_torsional_reduction.f:
      value: 1
      unconfirmed: The annex is thought to allow no gain from the moment diagram here. No source was found, and 1 is safe

  procedures:
    scope_of_curves:
      takes: {s: group}
      rules:
        beyond:
          <<: &scope {<<: *staad, clause: 6.3.2.3(1)}
          title: The section is deeper than the table of curves
          symbol: beyond
          formula: s.form in ('I', 'RHS') and s.h / s.b >= 3.1
        added:
          <<: *scope
          title: The section is a hot-finished or cold-formed rectangular tube
          symbol: added
          formula: s.form == 'RHS' and not s.plated

  kinds:
    section:
      confirms:
        interaction: *staad
      uses:
        curves: {procedure: scope_of_curves, title: Lateral-torsional buckling, with: {s: section}}
      replaces:
        LT_method: &method
          <<: *scope
          cases:
            - {when: curves.beyond, value: general}
            - {when: curves.added and given(lateral_torsional.method), formula: lateral_torsional.method}
            - when: curves.added
              value: rolled
              assumption: Lateral-torsional buckling follows 6.3.2.3, which the annex opens to tubes
    chord:
      uses:
        curves: {procedure: scope_of_curves, title: Lateral-torsional buckling of a chord, with: {s: chord}}
      replaces:
        LT_method: *method

  examples:
    - title: A uniform load gains nothing from f
      source: &unit Equations 6.56 and 6.57, worked separately at a slenderness of 1
      inputs: &beam
        {material: S355, section: IPE 200, length: 6 m, qz: 1 kN/m,
         overrides: {LT.lambda_bar: {value: 1, reason: A round figure}}}
      expect: {LT.curve: b, LT.f: 1, LT.chi_mod: 0.6997}
    - source: *unit
      inputs: {<<: *beam, section: IPE 400}
      expect: {LT.curve: c, LT.chi: 0.6391}
    - source: *unit
      inputs: {<<: *beam, section: UB 1016x305x222}
      expect: {LT_method: general, LT.curve: b, LT.chi: 0.597}
    - source: *unit
      inputs: {<<: *beam, section: {shape: I, welded: true, h: 500 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm}}
      expect: {LT.curve: d, LT.chi: 0.4671}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 hot-finished}
      expect: {LT.curve: b, LT.chi: 0.6997}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 cold-formed}
      expect: {LT.curve: c, LT.lambda_LT_0: 0.2, LT.beta: 1, LT.chi: 0.5399}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 hot-finished, lateral_torsional: {method: general}}
      expect: {LT.curve: d, LT.chi: 0.4671}
    - title: Tubes as bent chords
      source: *unit
      inputs:
        {material: S355, length: 6 m, chord: RHS 200x100x8 cold-formed, compression: 100 kN, My: 10 kNm,
         about_z: {spacing: 400 mm, battens: {panel: 750 mm, planes: 2, depth: 150 mm, thickness: 10 mm}},
         overrides: {LT.chord.lambda_bar: {value: 1, reason: A round figure}}}
      expect: {LT.chord.curve: c, LT.chord.chi: 0.5399}
    - source: Worked separately from the clause
      inputs:
        {material: S355, section: {shape: I, welded: true, h: 600 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm}, length: 6 m,
         qz: 1 kN/m}
      expect: {curves.beyond: false, curves.added: false}
