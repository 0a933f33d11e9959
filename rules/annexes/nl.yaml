annex: NL
title: Dutch national annex, NEN-EN 1993-1-1/NB
aliases: [Netherlands]

en1993-1-1:
  confirms:
    gamma_M0: &factor {unconfirmed: Seen only in public code of unknown provenance}
    gamma_M2: *factor
    storey.alpha_cr_elastic: {source: &blueprints GitHub Blueprints-org/blueprints}
    lateral_torsional_reduction.lambda_LT_0: &staad {source: "STAAD.Pro help, Dutch annex of 2007"}
    lateral_torsional_reduction.beta: *staad
    lateral_torsional_reduction.f: *staad
    lateral_torsional_buckling.k_c: *staad
    interaction: *staad

  replaces:
    storey.alpha_cr_plastic: {clause: 5.2.1(3), value: 10, source: *blueprints}
    combined_actions.M_N_y_Rd:
      <<: &tube {clause: 6.2.9.1, national: true, source: "STAAD.Pro help, D.5.B.14.2"}
      cases: [{when: s.form == 'CHS', formula: "M_y_V_Rd * min(1.04 * (1 - n^1.7), 1)"}]
    combined_actions.M_N_z_Rd:
      <<: *tube
      cases: [{when: s.form == 'CHS', formula: "M_z_V_Rd * min(1.04 * (1 - n^1.7), 1)"}]

  kinds:
    section:
      # Annex NB.NB is used for I-sections. Other shapes keep the elastic solution.
      procedures:
        critical_moment:
          reads:
            [C_1, E, ends, G, L, length, overlong, point_loads, psi, qz, section, uniform_load, x_end, x_start, y.loading,
             y.V_extra, z_g]
          rules:
            L_g:
              clause: NB.NB.4.1
              title: Length between the forks
              unit: m
              formula: max(length, L)
              source: *blueprints
            L_kip:
              clause: NB.NB.4.3
              title: Equivalent length between restraints
              unit: m
              unconfirmed: &code Seen only in public code of unknown provenance
              cases:
                - {when: L >= 0.999 * length, formula: L, note: Between two forks}
                - {when: ends == 'pinned', formula: 1.4 * L, note: "With no end moments, the greatest factor"}
                - formula: clamp(1.4 - 0.8 * psi, 1, 1.4) * L
            tabulated:
              clause: NB.NB.4.3, Table NB.NB.1
              title: The segment has no point load, and no load that is known only by its shear
              formula: not overlong and point_loads == 0 and y.V_extra == 0
            load_case:
              clause: NB.NB.4.3, Table NB.NB.1
              title: Loading of the segment
              symbol: loading
              unconfirmed: *code
              cases:
                - {when: tabulated and not uniform_load, value: moments}
                - {when: tabulated and ends == 'pinned', value: uniform}
                - value: other
                  assumption: >-
                    The annex's C_1 and C_2 are not known here for this diagram. C_1 is the elastic solution, at most 2.3,
                    and the height of the load counts, by the elastic solution, only where it lowers the critical moment
            C_1_elastic:
              code: Mechanics
              clause: Stability
              title: Factor for the moment diagram, by the elastic solution
              symbol: C_1_el
              solver: moment_gradient_factor
              output: C_1
              with: {loading: y.loading, start: x_start, end: x_end, L: L, E: E, G: G, I_t: section.I_t, I_w: section.I_w}
            C_2:
              clause: NB.NB.4.3, Table NB.NB.1
              title: Factor for the height of the load
              unconfirmed: *code
              cases:
                - {when: load_case != 'uniform', value: 0}
                - when: qz > 0
                  formula: -0.45 * z_g / ((section.h - section.t_f) / 2)
                  note: &height 0.45 holds at the centre of a flange, and is negative where the load points at the shear centre
                - {formula: 0.45 * z_g / ((section.h - section.t_f) / 2), note: *height}
            S:
              clause: NB.NB.4.3
              equation: NB.NB.13
              title: Length that measures the warping stiffness
              unit: mm
              formula: section.h / 2 * sqrt(E * section.I_z / (G * section.I_t))
              unconfirmed: *code
            C:
              clause: NB.NB.4.3
              equation: NB.NB.11
              title: Coefficient for the loading and the supports
              formula: pi * C_1 * L_g / L_kip * (sqrt(1 + pi^2 * S^2 * (C_2^2 + 1) / L_kip^2) + pi * C_2 * S / L_kip)
              source: *blueprints
            alpha_web:
              clause: NB.NB.4.2(2)
              equation: NB.NB.9
              title: Measure of the web's distortion
              symbol: alpha_w
              formula: section.h * section.t_f * 1e12[mm4] / (section.t_w^3 * section.b * L_g^2)
              unconfirmed: *code
            k_red:
              clause: NB.NB.4.2(2)
              title: Reduction for distortion of the web
              cases:
                - {when: section.h / section.t_w <= 75, equation: NB.NB.7, value: 1, source: *blueprints}
                - {when: alpha_web <= 5000, formula: "min(1.03 - 5.4e-5 * alpha_web, 1)", unconfirmed: *code}
                - unverified: The web distorts too much for Annex NB.NB, whose check of the compression flange is not made
      limits:
        annex_B_only:
          clause: 6.3.3(5)
          title: This annex does not allow Annex A; set interaction to B, or leave it out
          when: given(interaction) and beam_column
          holds: interaction == 'B'
          unconfirmed: One software vendor's note says so; the annex was not seen
        web_rigid:
          clause: NB.NB.4.2(2)
          title: Off forks or under a varying load, a beam must have h / t_w of at most 75, since distortion of its web is not checked
          when: tips and section.form == 'I' and not plain_span
          holds: section.h / section.t_w <= 75
          source: *blueprints
      replaces:
        critical_moment.C_1:
          clause: NB.NB.4.3, Table NB.NB.1
          unconfirmed: *code
          cases:
            - {when: section.form == 'I' and load_case == 'moments', formula: "min(1.75 - 1.05 * psi + 0.3 * psi^2, 2.3)"}
            - {when: section.form == 'I' and load_case == 'uniform', value: 1.13}
            - when: section.form == 'I' and not overlong
              formula: min(C_1_elastic, 2.3)
              unconfirmed: &charts The annex's values for this diagram were not seen
        critical_moment.M_cr:
          clause: NB.NB.4.1
          cases:
            - when: section.form == 'I' and L_g < 5 * section.h
              formula: k_red * C_1 * C_z * M_cr_0
              unconfirmed: >-
                Annex NB.NB is not for beams shorter than five times their depth, and its check of the compression
                flange was not seen. This is the elastic solution
            - when: section.form == 'I' and load_case == 'other'
              formula: k_red * min(C_z, 1) * C / L_g * sqrt(E * section.I_z * G * section.I_t)
              unconfirmed: *charts
            - when: section.form == 'I'
              formula: k_red * C / L_g * sqrt(E * section.I_z * G * section.I_t)
              unconfirmed: *code
    chord:
      limits:
        chord_web_rigid:
          clause: NB.NB.4.2(2)
          title: A chord that can buckle laterally must have h / t_w of at most 75, since distortion of its web is not checked
          when: chord_tips and chord.form == 'I'
          holds: chord.h / chord.t_w <= 75
          source: *blueprints

  examples:
    - title: The coefficient C
      source: A test value in public code of unknown provenance
      inputs:
        {material: S235, section: IPE 300, length: 8 m, My: 20 kNm,
         overrides: {LT.C_1: {value: 1.529, reason: Example}, LT.C_2: {value: -0.078, reason: Example},
                     LT.L_kip: {value: 3733 mm, reason: Example}, LT.S: {value: 2006 mm, reason: Example}}}
      expect: {LT.C: 18.886}
      tolerance: 0.0002
    - title: One end moment
      source: &separate Recomputed from the formulas
      inputs: {<<: &beam {material: S235, section: {designation: IPE 300, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 6 m}, My: [50 kNm, 0 kNm]}
      expect: {LT.C_1: 1.75, LT.S: 1323.1 mm, LT.L_kip: 6 m, LT.k_red: 1, LT.M_cr: 160.24 kNm}
      verdict: pass
    - title: Double curvature
      source: *separate
      inputs: {<<: *beam, My: [50 kNm, -50 kNm]}
      expect: {LT.C_1: 2.3, LT.M_cr: 210.6 kNm}
    - title: Load on the top flange
      source: *separate
      inputs: {<<: *beam, qz: 10 kN/m, lateral_torsional: {load_height: top}}
      expect: {LT.C_1: 1.13, LT.C_2: -0.46664, LT.M_cr: 79.564 kNm}
    - title: Uplift on the top flange steadies the beam
      source: *separate
      inputs: {<<: *beam, qz: -10 kN/m, lateral_torsional: {load_height: top}}
      expect: {LT.C_2: 0.46664, LT.M_cr: 134.56 kNm}
    - title: Uplift on the bottom flange does not
      source: *separate
      inputs: {<<: *beam, qz: -10 kN/m, lateral_torsional: {load_height: bottom}}
      expect: {LT.M_cr: 79.564 kNm}
    - title: A restraint under a central load
      source: *separate
      inputs: {<<: *beam, Fz: [{force: 40 kN, at: 3 m}], lateral_torsional: {at: [3 m]}}
      expect: {LT.L_kip: 4.2 m, LT.M_cr: 264.74 kNm}
    - title: Restraints where the moment is zero
      source: Separate calculation. The moment is zero at 1 m and 5 m
      inputs: {<<: *beam, qz: 20 kN/m, My: -50 kNm, lateral_torsional: {at: [1 m, 5 m]}}
      expect: {LT.L_kip: 5.6 m}
    - title: A diagram whose factors are not known, with a load that steadies it
      source: Recomputed, with the elastic C_1 of 1.36 for a central load
      inputs: {<<: *beam, Fz: [{force: 40 kN, at: 3 m}], lateral_torsional: {load_height: bottom}}
      expect: {LT.load_case: other, LT.M_cr: 124.53 kNm}
    - title: Restraints beyond the member
      source: *separate
      inputs: {<<: *beam, My: [30 kNm, 0 kNm], lateral_torsional: {length: 8 m}}
      expect: {LT.C_1: 1, LT.M_cr: 63.616 kNm}
    - title: The engineer's C_1
      source: *separate
      inputs: {<<: *beam, My: 50 kNm, overrides: {LT.C_1: {value: 1.5, reason: Example}}}
      expect: {LT.M_cr: 137.35 kNm}
    - title: The engineer's M_cr
      source: Separate calculation. sqrt(147.7 / 200)
      inputs: {<<: *beam, My: 50 kNm, overrides: {LT.M_cr: {value: 200 kNm, reason: Example}}}
      expect: {LT.lambda_bar: 0.8593}
    - title: Shorter than five depths
      source: *separate
      inputs: {<<: *beam, length: 1.4 m, My: 50 kNm}
      expect: {LT.M_cr: 976.78 kNm}
    - title: Slender web
      source: *separate
      inputs: &girder
        {material: S235, section: {shape: I, welded: true, h: 1000 mm, b: 300 mm, t_w: 8 mm, t_f: 20 mm}, length: 8 m, My: 200 kNm}
      expect: {LT.alpha_web: 2034.5, LT.k_red: 0.92014}
    - source: Separate calculation. Over 5 m the measure of distortion is 5208
      inputs: {<<: *girder, length: 5 m}
      verdict: incomplete
    - title: A cantilever with a slender web
      source: Separate calculation. h / t_w is 125
      inputs: {<<: *girder, supports: cantilever, My: 20 kNm}
      verdict: incomplete
    - title: Annex A is closed
      source: The scope of the rules
      inputs: {<<: *beam, compression: 50 kN, My: 10 kNm, interaction: A}
      verdict: incomplete
    - title: Round tube
      source: *separate
      inputs: &pipe {material: S235, section: CHS 168.3x8 hot-finished, length: 1 m, compression: 500 kN, My: 10 kNm, Mz: 5 kNm}
      expect: {M_N_y_Rd: 33.298 kNm, M_N_z_Rd: 33.298 kNm}
    - source: *separate
      inputs: {<<: *pipe, compression: 50 kN}
      expect: {M_N_y_Rd: 48.349 kNm}
    - title: Plastic analysis of a frame
      source: Separate calculation. alpha_cr = 9 / 336 x 6000 / 12 = 13.39
      inputs: {material: S355, frame: {height: 6 m, plastic: true}, columns: [168 kN, 168 kN], H: 9 kN, drift: 12 mm}
      checks: {first_order: 0.7467}
      verdict: pass
    - title: Chords with slender webs
      source: Separate calculation. h / t_w is 80
      inputs:
        {material: S235, length: 6 m, chord: {shape: I, welded: true, h: 480 mm, b: 200 mm, t_w: 6 mm, t_f: 12 mm},
         compression: 100 kN, My: 20 kNm, about_z: {spacing: 500 mm, battens: {panel: 1 m, planes: 2, depth: 200 mm, thickness: 12 mm}}}
      verdict: incomplete
    - source: Worked separately from the clause
      inputs:
        {material: S235, section: {designation: IPE 300, I_z: 603.8 cm4, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 6 m,
         My: 50 kNm, lateral_torsional: {at: [3 m]}}
      expect: {LT.L_g: 6 m, LT.L_kip: 3 m}
    - source: Worked separately from the clause
      inputs:
        {material: S235, section: {designation: IPE 300, I_z: 603.8 cm4, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 1.4 m,
         My: 50 kNm, overrides: {LT.C_1: {value: 1.2, reason: Example}, LT.C_z: {value: 0.8, reason: Example}}}
      expect: {LT.M_cr: 937.71 kNm}
    - source: Worked separately from the clause
      inputs:
        {material: S235, section: {designation: IPE 300, I_z: 603.8 cm4, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 6 m,
         Fz: [{force: 40 kN, at: 3 m}], overrides: {LT.C_1: {value: 1.2, reason: Example}, LT.C_z: {value: 0.8,
         reason: Example}}}
      expect: {LT.M_cr: 87.903 kNm}
    - source: Separate calculation. h / t_w is 70
      inputs:
        {material: S235, length: 6 m, chord: {shape: I, welded: true, h: 420 mm, b: 200 mm, t_w: 6 mm, t_f: 12 mm},
         compression: 100 kN, My: 20 kNm, about_z: {spacing: 500 mm, battens: {panel: 1 m, planes: 2, depth: 200 mm,
         thickness: 12 mm}}}
      verdict: pass
