annex: DK
title: Danish national annex, DS/EN 1993-1-1 DK NA
aliases: [Denmark]

en1993-1-1:
  include: [../materials/steel-product-standards.yaml]

  inputs:
    inspection: {title: Level of inspection, clause: 6.1(1), choices: [extended, normal, reduced], optional: true}

  rules:
    gamma_0:
      clause: 6.1(1)
      title: Factor for the combination of actions
      value: 1.0
      unconfirmed: It comes from the Danish annex to EN 1990, which was not seen
      assumption: The loads are an ordinary STR combination, for which gamma_0 is 1. Override it for any other
    gamma_3:
      clause: 6.1(1)
      title: Factor for the level of inspection
      unconfirmed: Only the value for normal inspection was seen, in public code of unknown provenance
      cases:
        - when: given(inspection)
          table: {by: inspection, rows: {extended: 0.95, normal: 1.00, reduced: 1.10}}
        - value: 1.10
          assumption: The level of inspection is taken as reduced, the least favourable. State inspection as normal or extended

  replaces:
    strength.product: {unconfirmed: "The only evidence for the product standards is the Danish library of FEM-Design (GitHub strusoft/femdesign-api)"}
    gamma_M0:
      clause: 6.1(1)
      formula: 1.10 * gamma_0 * gamma_3
      unconfirmed: Seen only in public code of unknown provenance
    gamma_M1:
      clause: 6.1(1)
      formula: 1.20 * gamma_0 * gamma_3
      unconfirmed: &bare The number was seen only in public code of unknown provenance, and there without the two factors
    gamma_M2: {clause: 6.1(1), formula: 1.35 * gamma_0 * gamma_3, unconfirmed: *bare}

  examples:
    - title: Normal inspection
      source: &separate Recomputed from the formulas
      inputs: &column {material: S235, section: IPE 300, length: 4 m, compression: 200 kN, inspection: normal}
      expect: {gamma_M0: 1.1, gamma_M1: 1.2, z.N_b_Rd: 464.57 kN}
      verdict: pass
    - source: *separate
      inputs: {<<: *column, inspection: extended}
      expect: {gamma_M0: 1.045, gamma_M1: 1.14}
    - source: *separate
      inputs: {<<: *column, inspection: reduced}
      expect: {gamma_M0: 1.21, gamma_M1: 1.32}
    - title: The level is not stated
      source: *separate
      inputs: {material: S235, section: IPE 300, length: 4 m, compression: 200 kN}
      expect: {gamma_M0: 1.21, gamma_M1: 1.32}
    - title: Tie with holes
      source: *separate
      inputs: {<<: *column, compression: 0 kN, tension: 500 kN, holes: {number: 2, diameter: 22 mm}}
      expect: {gamma_M2: 1.35, N_u_Rd: 1178.4 kN}
    - title: Battens
      source: *separate
      inputs:
        {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, compression: 800 kN, inspection: normal,
         about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
      expect: {z.batten.M_Rd: 7.7455 kNm}
    - title: A 19 mm flange lowers the strength
      source: EN 10025-2
      inputs: {material: S355, section: HEB 300, length: 4 m, compression: 200 kN}
      expect: {f_y: 345 MPa}
    - source: Worked separately from the clause
      inputs:
        {material: S235, section: IPE 300, length: 4 m, tension: 200 kN, My: 50 kNm, holes: {number: 2, diameter: 22 mm},
         inspection: reduced, overrides: {gamma_0: {value: 1.2, reason: Example}}}
      expect: {gamma_M0: 1.452, gamma_M1: 1.584, gamma_M2: 1.782}
