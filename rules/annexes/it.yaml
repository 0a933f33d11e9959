# The Italian annex itself was not found. These are the choices of the national code, NTC 2018, for buildings.
annex: IT
title: Italian choices for EN 1993-1-1, from NTC 2018

en1993-1-1:
  confirms:
    gamma_M2: &themis {source: alezen9/themis}
    lateral_torsional_reduction.lambda_LT_0: &weak {<<: *themis, unconfirmed: Seen only in public code of unknown origin}
    lateral_torsional_reduction.beta: *weak

  replaces:
    gamma_M0: {<<: *themis, value: 1.05}
    gamma_M1: {<<: *themis, value: 1.05}
    eta: {<<: *weak, value: 1.0}
    # One table serves both methods, so the general one is a curve harsher than Table 6.4 for rolled sections.
    lateral_torsional_reduction.curve:
      <<: &ntc {code: NTC 2018, clause: 4.2.4.1.3, source: A public transcription of NTC 2018}
      cases:
        - when: s.form == 'I' and not s.plated
          table: {by: s.h / s.b, rows: {<= 2: b, "> 2": c}}

  procedures:
    flexural_buckling:
      reads: [A, I, L_cr, N_Ed]
      limits:
        slenderness_advised:
          <<: *ntc
          title: The buckling length should be at most 200 radii of gyration, or 250 in a secondary member
          when: N_Ed > 0
          holds: L_cr / sqrt(I / A) <= 200
          warns: true

  kinds:
    section:
      confirms:
        interaction: *weak
      replaces:
        critical_moment.M_cr:
          <<: *ntc
          note: The code takes a uniform moment, so the diagram and the height of the load can only lower it
          cases:
            - {when: symmetric_about_y, formula: "min(C_1, 1) * min(C_z, 1) * M_cr_0"}
    frame:
      confirms:
        storey.alpha_cr_elastic: &alpha_cr {unconfirmed: Seen only in public code of unknown origin}
        storey.alpha_cr_plastic: *alpha_cr

  examples:
    - title: A column, 5292 / 1.05 and 2748.1 / 1.05
      source: &separate Recomputed from the formulas
      inputs: {material: S355, section: HEB 300, length: 6 m, compression: 2000 kN}
      expect: {N_c_Rd: 5040 kN, z.N_b_Rd: 2617.3 kN}
    - title: A slenderness of 16000 / 75.8 = 211 leaves the verdict alone
      source: *separate
      inputs: {material: S355, section: HEB 300, length: 16 m, compression: 100 kN}
      verdict: pass
    - title: The general method at a slenderness of 1
      source: *separate
      inputs: &beam
        {material: S355, section: IPE 200, length: 6 m, qz: 1 kN/m, lateral_torsional: {method: general},
         overrides: {LT.lambda_bar: {value: 1, reason: A round figure}}}
      expect: {LT.curve: b, LT.chi: 0.597, eta: 1}
    - source: *separate
      inputs: {<<: *beam, section: IPE 400}
      expect: {LT.curve: c, LT.chi: 0.5399}
    - title: A uniform load has the critical moment of a uniform moment
      source: &closed The closed form for fork supports
      inputs:
        {material: S355, length: 6 m, qz: 10 kN/m,
         section: {designation: IPE 400, I_z: 1318e4 mm4, I_t: 51.08e4 mm4, I_w: 490e9 mm6}}
      expect: {LT.M_cr: 229.8 kNm}
    - source: *closed
      inputs:
        {material: S355, length: 4 m, qz: 1 kN/m,
         section: {designation: UPN 200, I_z: 148e4 mm4, I_t: 11.9e4 mm4, I_w: 9.07e9 mm6}}
      expect: {LT.M_cr: 45.53 kNm}
    - source: A slenderness of 211
      inputs: {material: S355, section: HEB 300, length: 16 m, about_y: restrained, compression: 100 kN}
      mentions: [at most 200 radii]
