annex: FR
title: French national annex, NF EN 1993-1-1/NA
aliases: [France]

en1993-1-1:
  include: [../materials/steel-product-standards.yaml]

  confirms:
    gamma_M0: &factor {unconfirmed: Seen only in public code of unknown provenance}
    gamma_M1: *factor
    gamma_M2: *factor
    lateral_torsional_reduction.f: {source: &f "STAAD.Pro help, French annex, clause 6.3.2.3(2)"}
    lateral_torsional_buckling.k_c: {source: *f}

  replaces:
    strength.product: {unconfirmed: "The annex is believed to step the strengths as the product standards do; no source was found"}
    lateral_torsional_reduction.lambda_LT_0:
      clause: 6.3.2.3(1)
      source: &curves STAAD.Pro help, D5.D.6.4
      cases:
        - {when: s.form != 'I', value: 0.2}
        - {when: s.plated, formula: "min(0.3 * s.b / s.h, 0.4)", note: &cap The standard allows no more than 0.4}
        - {formula: "min(0.2 + 0.1 * s.b / s.h, 0.4)", note: *cap}
    lateral_torsional_reduction.beta: {clause: 6.3.2.3(1), value: 1.0, source: *curves}
    # The annex gives other sections 0.76, which is their curve d beneath.
    lateral_torsional_reduction.alpha_LT:
      clause: 6.3.2.3(1)
      source: *curves
      cases:
        - {when: method == 'rolled' and s.plated, formula: "max(0.5 - 0.25 * s.b / s.h * lambda_bar^2, 0)"}
        - {when: method == 'rolled', formula: "max(0.4 - 0.2 * s.b / s.h * lambda_bar^2, 0)"}

  kinds:
    section:
      inputs:
        ends_free_on_plan: {title: The ends are free to rotate on plan, clause: 6.3.2.3(2), flag: true, default: false}
      replaces:
        lateral_torsional_reduction.f:
          clause: 6.3.2.3(2)
          source: *f
          cases: [{when: not ends_free_on_plan, value: 1, note: The factor is only for ends that are free to rotate on plan}]
        interaction:
          clause: 6.3.3(5)
          value: A
          source: &method STAAD.Pro help, D5.D.6.6
          assumption: The interaction factors are those of Annex A
        moment_factor_A.C_mi_0:
          clause: Annex A, Table A.2
          formula: max(C_mi_table, 1 - r)
          source: STAAD.Pro help, D5.D.6.6; GitHub LLE4000/DEV_Etudes_structure
    chord:
      limits:
        chord_method:
          clause: 6.3.3(5)
          title: This annex prefers Annex A, but a bent chord is checked to Annex B
          when: chord_bent
          holds: false
          warns: true
          source: *method

  examples:
    - title: Rolled beam under a uniform moment
      source: &separate Recomputed from the formulas
      inputs: &beam {material: S235, section: {designation: IPE 300, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 4 m, My: 50 kNm}
      expect: {LT.lambda_LT_0: 0.25, LT.beta: 1, LT.alpha_LT: 0.30753, LT.chi: 0.64722, LT.f: 1, LT.M_b_Rd: 95.578 kNm}
      verdict: pass
    - title: So slender that the imperfection vanishes
      source: Separate calculation. The slenderness squared is 147.7 / 30, and chi is its inverse
      inputs: {<<: *beam, My: 20 kNm, overrides: {LT.M_cr: {value: 30 kNm, reason: Example}}}
      expect: {LT.alpha_LT: 0, LT.M_b_Rd: 30 kNm}
    - title: Ends free to rotate on plan
      source: *separate
      inputs: {<<: *beam, My: [50 kNm, 0 kNm], ends_free_on_plan: true, overrides: {LT.M_cr: {value: 250 kNm, reason: Example}}}
      expect: {LT.k_c: 0.7519, LT.f: 0.87618}
    - title: Without that statement the diagram earns nothing
      source: *separate
      inputs: {<<: *beam, My: [50 kNm, 0 kNm]}
      expect: {LT.f: 1}
    - title: Welded beam
      source: *separate
      inputs:
        <<: *beam
        section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm}
        overrides: {LT.M_cr: {value: 400 kNm, reason: Example}}
      expect: {LT.lambda_LT_0: 0.15, LT.alpha_LT: 0.41085}
    - title: Other sections
      source: *curves
      inputs: {<<: *beam, section: RHS 200x100x8 hot-finished, length: 10 m, My: 20 kNm}
      expect: {LT.lambda_LT_0: 0.2, LT.alpha_LT: 0.76}
    - title: The general case keeps its curve
      source: Tables 6.3 and 6.4
      inputs: {<<: *beam, lateral_torsional: {method: general}}
      expect: {LT.alpha_LT: 0.21}
    - title: The floor governs in double curvature
      source: *separate
      inputs: {<<: *beam, compression: 200 kN, My: [30 kNm, -30 kNm]}
      expect: {interaction: A, y.C_mi_0: 0.98152}
      tolerance: 0.0005
    - title: The table governs under a uniform moment
      source: *separate
      inputs: {<<: *beam, compression: 200 kN, My: 30 kNm}
      expect: {y.C_mi_0: 1.0045}
      tolerance: 0.0005
    - title: A batten keeps curve d
      source: Table 6.3
      inputs:
        {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, compression: 800 kN,
         about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
      expect: {z.batten.alpha_LT: 0.76}
      verdict: pass
    - title: A 19 mm flange lowers the strength
      source: EN 10025-2
      inputs: {material: S355, section: HEB 300, length: 4 m, compression: 200 kN}
      expect: {f_y: 345 MPa}
