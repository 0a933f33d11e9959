title: Material

inputs:
  material:
    title: Material
    catalogue: ../materials/steel.yaml
    named_by: grade
    keys:
      grade: {title: Grade, text: true, optional: true}
      metal: {title: Metal, choices: [steel], optional: true}
      nominal: {title: Strength class, symbol: steel, choices: [S235, S275, S355, S420, S450, S460], optional: true}
      delivery: {title: Delivery condition, choices: [N, M, W, Q, H, NH, MH, QH], optional: true}
      f_y: {title: Stated yield strength, symbol: Y_s, unit: MPa, above: 0, optional: true}
      f_u: {title: Stated tensile strength, symbol: U_s, unit: MPa, above: 0, optional: true}

parameters:
  E: {clause: 3.1.3, title: Modulus of elasticity, value: 205000 MPa}

limits:
  strength_stated:
    title: give a grade, or f_y
    holds: given(material.nominal) or given(material.f_y)
    rejects: material
  grade_covered:
    clause: 3.1.1, Table 9
    title: The rules cover yield strengths up to 460 MPa
    when: given(material.f_y)
    holds: material.f_y <= 460[MPa]

procedures:
  design_strength:
    takes: {t: mm}
    reads: [material]
    rules:
      Y_s:
        clause: 3.1.1, Table 9
        title: Yield strength
        unit: MPa
        cases:
          - {when: given(material.f_y), formula: material.f_y}
          - when: material.nominal in ('S275', 'S355', 'S460')
            source: steelsnakes 0.0.1a11
            table:
              by: [material.nominal, t]
              rows:
                S275: {<= 16 mm: 275 MPa, <= 40 mm: 265 MPa, <= 63 mm: 255 MPa, <= 80 mm: 245 MPa, <= 100 mm: 235 MPa}
                S355: {<= 16 mm: 355 MPa, <= 40 mm: 345 MPa, <= 63 mm: 335 MPa, <= 80 mm: 325 MPa, <= 100 mm: 315 MPa}
                S460: {<= 16 mm: 460 MPa, <= 40 mm: 440 MPa, <= 63 mm: 430 MPa, <= 80 mm: 410 MPa, <= 100 mm: 400 MPa}
          - unverified: The table lists S275, S355 and S460. State f_y and f_u for another steel
      p_y:
        clause: 3.1.1
        title: Design strength
        unit: MPa
        cases:
          - when: given(material.f_u)
            formula: min(Y_s, material.f_u / 1.2)
            unconfirmed: The clause was not seen
          - when: given(material.f_y)
            formula: Y_s
            assumption: The tensile strength is taken as at least 1.2 times the stated yield strength
          - formula: Y_s
