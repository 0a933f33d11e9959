# The annex has its own M_cr and C_1, in its Annex E. They were not seen, so the elastic solution stands.
annex: BE
title: Belgian national annex, NBN EN 1993-1-1 ANB
aliases: [Belgium]

en1993-1-1:
  # A public Belgian design program quotes 3.2.1(1) of the 2018 annex as requiring the product standards' strengths.
  include: [../materials/steel-product-standards.yaml]

  confirms:
    gamma_M0: &factor {source: &code GitHub LLE4000/DEV_Etudes_structure}
    gamma_M1: *factor
    gamma_M2: *factor
    eta: {source: &shear "GitHub LLE4000/DEV_Etudes_structure, citing NBN EN 1993-1-5 ANB:2011"}
    lateral_torsional_reduction.f: {source: &both "STAAD.Pro help, Belgian annex; GitHub LLE4000/DEV_Etudes_structure"}
    lateral_torsional_buckling.k_c: {source: *both}

  replaces:
    lateral_torsional_reduction.lambda_LT_0: {clause: 6.3.2.3(1), value: 0.2, source: *both}
    lateral_torsional_reduction.beta: {clause: 6.3.2.3(1), value: 1.0, source: *both}

  kinds:
    section:
      inputs:
        restraints_ignored:
          title: A beam in a building, with lateral restraints that its critical moment wholly ignores
          clause: 6.3.2.3(1)
          flag: true
          default: false
      rules:
        restraints_in_reserve:
          clause: 6.3.2.3(1)
          title: The beam has restraints that its critical moment ignores
          source: *both
          cases:
            - {when: section.form != 'I' or not restraints_ignored, value: false}
            - when: L_forks < 0.999 * length or one_flange
              value: false
              assumption: The critical moment counts the stated lateral restraints, so restraints_ignored earns nothing
            - value: true
      replaces:
        lateral_torsional_reduction.lambda_LT_0:
          {clause: 6.3.2.3(1), source: *both, cases: [{when: restraints_in_reserve, value: 0.4}]}
        lateral_torsional_reduction.beta:
          {clause: 6.3.2.3(1), source: *both, cases: [{when: restraints_in_reserve, value: 0.75}]}
        eta: {source: *shear, cases: [{when: not (given(section.welded) and section.welded), value: 1.0}]}
        interaction:
          clause: 6.3.3(5)
          value: A
          source: &method GitHub LLE4000/DEV_Etudes_structure
          assumption: The interaction factors are those of Annex A
        moment_factor_A.C_mi_0:
          clause: Annex A, Table A.2
          formula: max(C_mi_table, 1 - r)
          source: *code
          unconfirmed: The annex sets a floor, whose value was not seen. This is the French one
    chord:
      replaces:
        eta: {source: *shear, cases: [{when: not (given(chord.welded) and chord.welded), value: 1.0}]}
      limits:
        chord_method:
          clause: 6.3.3(5)
          title: This annex prefers Annex A, but a bent chord is checked to Annex B
          when: chord_bent
          holds: false
          warns: true
          source: *method

  examples:
    - title: Strength by the product standard
      source: EN 10025-2, for a flange of 19 mm
      inputs: {material: S355, section: HEB 300, length: 4 m, compression: 200 kN}
      expect: {f_y: 345 MPa}
    - title: Rolled beam
      source: &separate Recomputed from the formulas
      inputs: &beam {material: S235, section: {designation: IPE 300, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 4 m, My: 50 kNm, Vz: 50 kN}
      expect: {LT.lambda_LT_0: 0.2, LT.beta: 1, LT.chi: 0.62153, eta: 1}
      verdict: pass
    - title: Restraints that the critical moment ignores
      source: *separate
      inputs: {<<: *beam, restraints_ignored: true}
      expect: {LT.lambda_LT_0: 0.4, LT.beta: 0.75, LT.chi: 0.72305}
    - title: Restraints that it counts
      source: *separate
      inputs: {<<: *beam, length: 8 m, lateral_torsional: {at: [4 m]}, restraints_ignored: true}
      expect: {LT.lambda_LT_0: 0.2, LT.chi: 0.62153}
    - title: Welded beam
      source: *shear
      inputs: {<<: *beam, section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm}}
      expect: {eta: 1.2}
    - title: The floor governs in double curvature
      source: *separate
      inputs: {<<: *beam, compression: 200 kN, My: [30 kNm, -30 kNm]}
      expect: {interaction: A, y.C_mi_0: 0.98152}
      tolerance: 0.0005
    - title: Battened column, bent about y
      source: *both
      inputs:
        {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, compression: 300 kN, My: [10 kNm, 0 kNm],
         about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
      expect: {LT.chord.lambda_LT_0: 0.2, LT.chord.beta: 1, eta: 1}
