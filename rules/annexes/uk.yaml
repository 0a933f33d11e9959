annex: UK
title: UK national annex to BS EN 1993-1-1 (NA+A1:2014)
aliases: [GB]

en1993-1-1:
  include: [../materials/steel-product-standards.yaml]

  confirms:
    gamma_M0: &factors {clause: NA.2.15, source: "MagmaWorks/Taxonomy; a sample report of steelbeamcalculator.co.uk"}
    gamma_M1: *factors
    lateral_torsional_reduction.lambda_LT_0: &rolled
      clause: NA.2.17
      source: &staad STAAD.Pro help, British annex
    lateral_torsional_reduction.beta: *rolled
    lateral_torsional_reduction.alpha_LT: {source: "Oasys GSA reference, EN 1993 national annexes"}
    lateral_torsional_reduction.f: {clause: NA.2.18, source: *staad}

  replaces:
    strength.product: {clause: NA.2.4, source: steelsnakes 0.0.1a11; the British material library of FEM-Design}
    eta: {value: 1.0, source: A sample report of steelbeamcalculator.co.uk; steelsnakes 0.0.1a11}
    lateral_torsional_reduction.lambda_LT_0: {<<: *rolled, cases: [{when: s.plated, value: 0.2}]}
    lateral_torsional_reduction.beta: {<<: *rolled, cases: [{when: s.plated, value: 1.0}]}
    lateral_torsional_reduction.curve:
      <<: *rolled
      cases:
        - when: method == 'rolled' and s.form == 'U'
          value: d
        - when: method == 'rolled' and (s.plated or (s.closed and s.finish == 'cold-formed'))
          table: {by: s.h / s.b, rows: {<= 2: c, "> 2": d}}
        - when: method == 'rolled'
          table: {by: s.h / s.b, rows: {<= 2: b, <= 3.1: c, "> 3.1": d}}

  procedures:
    # The annex's table of curves also has rows for hollow sections and channels, and none for the deepest plated ones.
    scope_of_curves:
      takes: {s: group}
      rules:
        beyond:
          <<: *rolled
          title: The section is welded or cold-formed, and deeper than the table of curves
          symbol: beyond
          formula: >-
            s.form in ('I', 'RHS') and (s.plated or (s.closed and s.finish == 'cold-formed')) and s.h / s.b > 3.1
        added:
          <<: *rolled
          title: The section is a rectangular tube or a rolled channel
          symbol: added
          formula: s.form == 'RHS' or (s.form == 'U' and not s.plated)

  kinds:
    section:
      confirms:
        interaction: &interaction {clause: NA.3.2, source: *staad}
      rules:
        lambda_y_twist:
          <<: *interaction
          title: Slenderness about y, or in torsion if that is higher
          symbol: lambda_bar_yT
          source: Oasys GSA reference, EN 1993 national annexes
          cases: [{when: can_twist, formula: "max(y.lambda_used, T.lambda_bar)"}, {formula: y.lambda_used}]
      uses:
        curves: {procedure: scope_of_curves, title: Lateral-torsional buckling, with: {s: section}}
        unsymmetric:
          procedure: interaction_factors_B
          title: Interaction factors of a section that is not doubly symmetric
          subscript: B
          with:
            {plastic: plastic_interaction, hollow: section.closed, twists: twists, n_y: n_y, n_z: n_z,
             lambda_y: lambda_y_twist, lambda_z: lambda_twist, lambda_twist: lambda_twist, C_my: C_my, C_mz: C_mz,
             C_mLT: C_mLT}
      limits:
        annex_A_symmetric:
          <<: *interaction
          title: Annex A is for doubly symmetric sections only; set interaction to B
          when: beam_column and interaction == 'A'
          holds: symmetric
      replaces:
        gamma_M2:
          cases:
            - when: section.form == 'lipped-C'
              <<: &cold_formed
                code: EN 1993-1-3
                clause: 2(3)
                value: 1.25
                unconfirmed: The annex to EN 1993-1-3 was not seen, so a cold-formed channel keeps the recommended factor
            - &fracture {clause: NA.2.15, value: 1.1, source: MagmaWorks/Taxonomy; steelsnakes 0.0.1a11}
        LT_method: &method
          <<: *rolled
          cases:
            - {when: curves.beyond, value: general}
            - {when: curves.added and given(lateral_torsional.method), formula: lateral_torsional.method}
            - when: curves.added
              value: rolled
              assumption: Lateral-torsional buckling follows 6.3.2.3, which the annex opens to tubes and channels
        lateral_torsional_buckling.k_c: {clause: NA.2.18, source: *staad, formula: "min(1 / sqrt(C_1), 1)"}
        k_yy: {<<: *interaction, cases: [{when: &open interaction == 'B' and not symmetric and N_bc > 0, formula: unsymmetric.k_yy}]}
        k_yz: {<<: *interaction, cases: [{when: *open, formula: unsymmetric.k_yz}]}
        k_zy: {<<: *interaction, cases: [{when: *open, formula: unsymmetric.k_zy}]}
        k_zz: {<<: *interaction, cases: [{when: *open, formula: unsymmetric.k_zz}]}
        bow.bow_elastic: &bow
          unconfirmed: The annex is thought to derive the bow from the buckling curve instead. This is the recommended bow
        bow.bow_plastic: *bow

    chord:
      uses:
        curves: {procedure: scope_of_curves, title: Lateral-torsional buckling of a chord, with: {s: chord}}
      replaces:
        gamma_M2: {cases: [{when: chord.form == 'lipped-C', <<: *cold_formed}, *fracture]}
        LT_method: *method
        chord_buckling.lambda_used:
          <<: *interaction
          cases: [{when: chord_twists and chord.form != 'I' and free and N_ch_Ed > 0, formula: "max(lambda_bar, T.chord.lambda_bar)"}]

    frame:
      inputs:
        structure:
          title: Kind of structure, for the limit on a first-order plastic analysis
          clause: NA.2.9
          choices: [clad, portal-under-gravity, other]
          default: other
      confirms:
        storey.alpha_cr_elastic: &alpha_cr {clause: NA.2.9, unconfirmed: Seen only in public code of unknown origin}
      replaces:
        storey.alpha_cr_plastic:
          <<: *alpha_cr
          cases:
            - when: structure == 'clad'
              value: 10
              assumption: The drift leaves out the stiffness of infill panels and sheeting
            - when: structure == 'portal-under-gravity'
              value: 5
              assumption: >-
                The portal carries gravity loads only, with H a notional force. Its span is at most 5 times the mean
                column height, its apex rises at most a quarter of the span, and its rafters meet the annex's limit
                on asymmetry

  examples:
    - title: A 19 mm flange lowers the strengths
      source: &separate Recomputed from the formulas
      inputs: {material: S355, section: HEB 300, length: 6 m, compression: 2000 kN}
      expect: {f_y: 345 MPa, z.N_b_Rd: 2713.6 kN}
    - title: Net section, 0.9 x (14908 - 4 x 26 x 19) x 470 / 1.1
      source: *separate
      inputs: {material: S355, section: HEB 300, length: 6 m, tension: 3000 kN, holes: {number: 4, diameter: 26 mm}}
      expect: {f_u: 470 MPa, N_u_Rd: 4973 kN}
    - title: A beam of the published table, with C_1 = 1.5
      source: SCI Blue Book
      inputs:
        {material: S275, section: UB 127x76x13, length: 3 m, My: 10 kNm,
         overrides: {LT.C_1: {value: 1.5, reason: A row of the table}}}
      expect: {LT.k_c: 0.8165, LT.curve: b, LT.M_b_Rd: 19.2 kNm}
      tolerance: 0.01
    - title: Shear area of a welded web, 1.0 x 360 x 10
      source: *separate
      inputs:
        {material: S355, section: &welded {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm},
         length: 6 m, qz: 10 kN/m}
      expect: {eta: 1, z.A_v: 3600 mm2}
    - title: Welded, h/b = 2
      source: &unit Equations 6.56 and 6.57, worked separately at a slenderness of 1
      inputs: &beam
        {material: S355, section: *welded, length: 6 m, My: 10 kNm,
         overrides: {LT.lambda_bar: &one {value: 1, reason: A round figure}}}
      expect: {LT.curve: c, LT.lambda_LT_0: 0.2, LT.beta: 1, LT.chi: 0.5399}
    - source: *unit
      inputs: {<<: *beam, section: {<<: *welded, h: 500 mm}}
      expect: {LT_method: rolled, LT.curve: d, LT.chi: 0.4671}
    - source: *unit
      inputs: {<<: *beam, section: {<<: *welded, h: 700 mm}}
      expect: {LT_method: general, LT.curve: d, LT.chi: 0.4671}
    - source: *unit
      inputs: {<<: *beam, section: IPE 400}
      expect: {LT.curve: c, LT.chi: 0.6391}
    - source: *unit
      inputs: {<<: *beam, section: UB 1016x305x222}
      expect: {LT.curve: d, LT.chi: 0.5599}
    - source: *unit
      inputs: {<<: *beam, section: UPN 200}
      expect: {LT_method: rolled, LT.curve: d, LT.chi: 0.5599}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 hot-finished}
      expect: {LT.curve: b, LT.chi: 0.6997}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 cold-formed}
      expect: {LT.curve: c, LT.chi: 0.6391}
    - source: *unit
      inputs: {<<: *beam, section: RHS 200x100x8 hot-finished, lateral_torsional: {method: general}}
      expect: {LT.curve: d, LT.chi: 0.4671}
    - title: A lipped channel keeps curve b and its own factor for fracture
      source: *unit
      inputs: {<<: *beam, section: &lipped {shape: lipped-C, h: 200 mm, b: 65 mm, c: 20 mm, t: 2 mm, r: 3 mm}, My: 1 kNm}
      expect: {LT.curve: b, LT.chi: 0.597}
    - title: A channel takes its torsional slenderness, so k_yy = 1 + 0.6 x 0.9 x 0.2 and k_zz = 1 + 0.6 x 0.9 x 0.3
      source: *separate
      inputs: &channel
        {material: S355, section: UPN 200, length: 1 m, compression: 100 kN, My: 5 kNm, Mz: 1 kNm,
         lateral_torsional: restrained, torsional_length: 1 m,
         overrides: {T.lambda_bar: {<<: *one, value: 0.9}, n_y: {<<: *one, value: 0.2}, n_z: {<<: *one, value: 0.3}}}
      expect: {k_yy: 1.108, k_yz: 1.162, k_zy: 0.8864, k_zz: 1.162}
    - title: One that cannot twist keeps its slenderness about y, 1000 / 77.0 / 76.4
      source: *separate
      inputs: {material: S355, section: UPN 200, length: 1 m, compression: 100 kN, My: 5 kNm, lateral_torsional: restrained}
      expect: {lambda_y_twist: 0.170}
    - title: Annex A is closed to a channel
      source: *staad
      inputs: {<<: *channel, interaction: A}
      verdict: incomplete
    - title: Channels as chords take their torsional slenderness; a 20 mm batten has its own strength
      source: *separate
      inputs:
        {material: S355, length: 6 m, chord: UPN 200, compression: 300 kN,
         about_z: {spacing: 250 mm, battens: {panel: 750 mm, planes: 2, depth: 150 mm, thickness: 20 mm}},
         overrides: {T.chord.lambda_bar: {<<: *one, value: 0.9}}}
      expect: {z.chord.lambda_used: 0.9, f_y: 355 MPa, z.batten.f_y: 345 MPa}
    - title: A cold-formed tie, 0.9 x (700 - 2 x 14 x 2) x 510 / 1.25
      source: *separate
      inputs:
        {material: S355, section: {<<: *lipped, A: 700 mm2}, length: 2 m, tension: 10 kN,
         holes: &holes {number: 2, diameter: 14 mm}}
      expect: {N_u_Rd: 236.5 kN}
    - title: Chords in tension
      source: *separate
      inputs: &tie
        {material: S355, length: 6 m, chord: IPE 240, tension: 100 kN, holes: *holes,
         about_z: &battens {spacing: 400 mm, battens: {panel: 750 mm, planes: 2, depth: 150 mm, thickness: 10 mm}}}
      expect: {gamma_M2: 1.1}
    - {source: *separate, inputs: {<<: *tie, chord: *lipped}, expect: {gamma_M2: 1.25}}
    - title: Tubes as bent chords
      source: *unit
      inputs:
        {material: S355, length: 6 m, chord: RHS 200x100x8 cold-formed, about_z: *battens, compression: 100 kN, My: 10 kNm,
         overrides: {LT.chord.lambda_bar: *one}}
      expect: {LT.chord.curve: c, LT.chord.chi: 0.6391}
    - title: The recommended bows, 6000 / 250 and 6000 / 200
      source: *separate
      inputs: {material: S355, section: HEB 300, length: 6 m, compression: 4000 kN, about_y: {buckling_length: 7 m, sway: true}}
      expect: {y.e_0: 24 mm, y.e_0_pl: 30 mm}
    - title: A clad frame with alpha_cr = 20 / 1000 x 6000 / 10
      source: *separate
      inputs: &frame
        {material: S355, frame: {height: 6 m, plastic: true}, structure: clad, columns: [500 kN, 500 kN], H: 20 kN,
         drift: 10 mm}
      checks: {first_order: 0.8333}
    - {source: *separate, inputs: {<<: *frame, structure: portal-under-gravity}, checks: {first_order: 0.4167}}
    - {source: *separate, inputs: {<<: *frame, structure: other}, checks: {first_order: 1.25}}

    # One for each row of the product strengths, at its thick end. The hole makes the tensile strength count.
    - source: &seen The published tables of the product standards, read again by grade
      inputs: &bar
        {material: {grade: S355, f_y: 350 MPa, f_u: 480 MPa}, section: &tube {shape: CHS, d: 500 mm, t: 20 mm},
         length: 1 m, tension: 10 kN, holes: {number: 1, diameter: 20 mm}}
      expect: {f_y: 350 MPa, f_u: 480 MPa}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 151 mm}}, verdict: incomplete}
    - {source: *seen, inputs: {<<: *bar, material: S460 MH, section: {<<: *tube, t: 41 mm}}, verdict: incomplete}
    - {source: *seen, inputs: {<<: *bar, material: S235, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 235 MPa, f_u: 360 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S235, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 225 MPa, f_u: 360 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S235, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 215 MPa, f_u: 360 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S235, section: {<<: *tube, t: 150 mm}}, expect: {f_y: 195 MPa, f_u: 350 MPa}, verdict: pass}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 2 mm}}, expect: {f_y: 275 MPa, f_u: 430 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 275 MPa, f_u: 410 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 265 MPa, f_u: 410 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 255 MPa, f_u: 410 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 245 MPa, f_u: 410 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 235 MPa, f_u: 410 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S275, section: {<<: *tube, t: 150 mm}}, expect: {f_y: 225 MPa, f_u: 400 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 2 mm}}, expect: {f_y: 355 MPa, f_u: 510 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 355 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 345 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 335 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 325 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 315 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355, section: {<<: *tube, t: 150 mm}}, expect: {f_y: 295 MPa, f_u: 450 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S450, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 450 MPa, f_u: 550 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S450, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 430 MPa, f_u: 550 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S450, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 410 MPa, f_u: 550 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S450, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 390 MPa, f_u: 550 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S450, section: {<<: *tube, t: 150 mm}}, expect: {f_y: 380 MPa, f_u: 530 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355 NH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 355 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355 NH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 345 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S355 NH, section: {<<: *tube, t: 65 mm}}, expect: {f_y: 335 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 N, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 420 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 N, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 400 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 390 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 370 MPa, f_u: 480 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 360 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 M, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 420 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 M, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 400 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 M, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 390 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 M, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 380 MPa, f_u: 480 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 M, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 370 MPa, f_u: 470 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 NH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 420 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 NH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 400 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 NH, section: {<<: *tube, t: 65 mm}}, expect: {f_y: 390 MPa, f_u: 520 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 MH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 420 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S420 MH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 400 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 M, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 460 MPa, f_u: 540 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 M, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 440 MPa, f_u: 540 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 M, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 430 MPa, f_u: 530 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 M, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 410 MPa, f_u: 510 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 M, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 400 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 410 MPa, f_u: 510 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 400 MPa, f_u: 500 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 NH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 460 MPa, f_u: 540 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 NH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 440 MPa, f_u: 540 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 NH, section: {<<: *tube, t: 65 mm}}, expect: {f_y: 430 MPa, f_u: 540 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 MH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 460 MPa, f_u: 530 MPa}}
    - {source: *seen, inputs: {<<: *bar, material: S460 MH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 440 MPa, f_u: 530 MPa}}
    - {source: &guard Unconfirmed; guards the row against slips, inputs: {<<: *bar, material: S235 W, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 235 MPa, f_u: 360 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S275 NH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 275 MPa, f_u: 370 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S275 MH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 265 MPa, f_u: 360 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S275 M, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 265 MPa, f_u: 370 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S275 M, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 255 MPa, f_u: 360 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S275 M, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 235 MPa, f_u: 350 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 M, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 345 MPa, f_u: 470 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 M, section: {<<: *tube, t: 63 mm}}, expect: {f_y: 335 MPa, f_u: 450 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 M, section: {<<: *tube, t: 80 mm}}, expect: {f_y: 325 MPa, f_u: 440 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 W, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 355 MPa, f_u: 470 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 MH, section: {<<: *tube, t: 16 mm}}, expect: {f_y: 355 MPa, f_u: 450 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S355 MH, section: {<<: *tube, t: 40 mm}}, expect: {f_y: 345 MPa, f_u: 450 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S460 Q, section: {<<: *tube, t: 50 mm}}, expect: {f_y: 460 MPa, f_u: 550 MPa}}
    - {source: *guard, inputs: {<<: *bar, material: S460 Q, section: {<<: *tube, t: 100 mm}}, expect: {f_y: 440 MPa, f_u: 550 MPa}}
