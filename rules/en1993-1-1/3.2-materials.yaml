title: Material and partial factors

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
      f_y: {title: Stated yield strength, symbol: f_y_stated, unit: MPa, above: 0, optional: true}
      f_u: {title: Stated tensile strength, symbol: f_u_stated, unit: MPa, above: 0, optional: true}

parameters:
  E: {clause: 3.2.6(1), title: Modulus of elasticity, value: 210000 MPa}
  G: {clause: 3.2.6(1), title: Shear modulus, value: 81000 MPa}
  gamma_M0: {clause: 6.1(1), title: Partial factor for cross-sections, value: 1.0, national: true}
  gamma_M1: {clause: 6.1(1), title: Partial factor for instability, value: 1.0, national: true}
  gamma_M2: {clause: 6.1(1), title: Partial factor for fracture in tension, value: 1.25, national: true}

limits:
  strength_stated:
    title: give a grade, or f_y
    holds: given(material.nominal) or given(material.f_y)
    rejects: material
  strengths_in_order:
    title: f_u cannot be less than f_y
    when: given(material.f_y) and given(material.f_u)
    holds: material.f_u >= material.f_y
    rejects: material.f_u

procedures:
  strength:
    title: Strength
    takes: {s: group}
    reads: [material]
    rules:
      t_max:
        clause: 3.2.1, Table 3.1
        title: Greatest thickness
        unit: mm
        cases:
          - {when: given(s.t_f), formula: "max(s.t_f, s.t_w)"}
          - {when: given(s.t), formula: s.t}
          - {when: s.form == 'bar', formula: "min(s.h, s.b)"}
          - {formula: "40[mm]", assumption: A section that is given by its properties is taken as at most 40 mm thick}
      f_y:
        clause: 3.2.1, Table 3.1
        title: Yield strength
        unit: MPa
        national: true
        cases:
          - {when: given(material.f_y), formula: material.f_y}
          - &by_delivery
            when: given(material.delivery)
            table:
              by: [material.delivery, material.nominal, t_max]
              columns: [f_y, f_u]
              rows:
                N:
                  S275: {<= 40 mm: [275 MPa, 390 MPa], <= 80 mm: [255 MPa, 370 MPa]}
                  S355: {<= 40 mm: [355 MPa, 490 MPa], <= 80 mm: [335 MPa, 470 MPa]}
                  S420: {<= 40 mm: [420 MPa, 520 MPa], <= 80 mm: [390 MPa, 520 MPa]}
                  S460: {<= 40 mm: [460 MPa, 540 MPa], <= 80 mm: [430 MPa, 540 MPa]}
                M:
                  S275: {<= 40 mm: [275 MPa, 370 MPa], <= 80 mm: [255 MPa, 360 MPa]}
                  S355: {<= 40 mm: [355 MPa, 470 MPa], <= 80 mm: [335 MPa, 450 MPa]}
                  S420: &S420_M {<= 40 mm: [420 MPa, 520 MPa], <= 80 mm: [390 MPa, 500 MPa]}
                  S460: &S460_M {<= 40 mm: [460 MPa, 540 MPa], <= 80 mm: [430 MPa, 530 MPa]}
                W:
                  S235: {<= 40 mm: [235 MPa, 360 MPa], <= 80 mm: [215 MPa, 340 MPa]}
                  S355: {<= 40 mm: [355 MPa, 490 MPa], <= 80 mm: [335 MPa, 490 MPa]}
                Q:
                  S460: {<= 40 mm: [460 MPa, 570 MPa], <= 80 mm: [440 MPa, 550 MPa]}
                H:
                  S235: {<= 40 mm: [235 MPa, 360 MPa], <= 80 mm: [215 MPa, 340 MPa]}
                  S275: {<= 40 mm: [275 MPa, 430 MPa], <= 80 mm: [255 MPa, 410 MPa]}
                  S355: {<= 40 mm: [355 MPa, 510 MPa], <= 80 mm: [335 MPa, 490 MPa]}
                # Up to 40 mm, the lower of the hot-finished and the cold-formed values.
                NH:
                  S275: {<= 40 mm: [275 MPa, 370 MPa], <= 80 mm: [255 MPa, 370 MPa]}
                  S355: {<= 40 mm: [355 MPa, 470 MPa], <= 80 mm: [335 MPa, 470 MPa]}
                  S420: {<= 40 mm: [420 MPa, 540 MPa], <= 80 mm: [390 MPa, 520 MPa]}
                  S460: {<= 40 mm: [460 MPa, 550 MPa], <= 80 mm: [430 MPa, 550 MPa]}
                MH:
                  S275: {<= 40 mm: [275 MPa, 360 MPa]}
                  S355: {<= 40 mm: [355 MPa, 470 MPa]}
                  S420: {<= 40 mm: [420 MPa, 500 MPa]}
                  S460: {<= 40 mm: [460 MPa, 530 MPa]}
          - &fine_grain
            when: material.nominal in ('S420', 'S460')
            assumption: The delivery condition is not stated, and is taken as M, which has the lowest strengths
            table: {by: [material.nominal, t_max], columns: [f_y, f_u], rows: {S420: *S420_M, S460: *S460_M}}
          - &non_alloy
            table:
              by: [material.nominal, t_max]
              columns: [f_y, f_u]
              rows:
                S235: {<= 40 mm: [235 MPa, 360 MPa], <= 80 mm: [215 MPa, 360 MPa]}
                S275: {<= 40 mm: [275 MPa, 430 MPa], <= 80 mm: [255 MPa, 410 MPa]}
                S355: {<= 40 mm: [355 MPa, 490 MPa], <= 80 mm: [335 MPa, 470 MPa]}
                S450: {<= 40 mm: [440 MPa, 550 MPa], <= 80 mm: [410 MPa, 550 MPa]}
      f_u:
        clause: 3.2.1, Table 3.1
        title: Tensile strength
        unit: MPa
        national: true
        cases:
          - {when: given(material.f_u), formula: material.f_u}
          - *by_delivery
          - *fine_grain
          - *non_alloy
      epsilon:
        clause: 5.5.2, Table 5.2
        title: Strength factor
        formula: sqrt(235[MPa] / f_y)
    limits:
      no_bar:
        clause: 5.5.2, Table 5.2
        title: The section must not be a solid bar, for which there are no steel rules here
        when: s.form == 'bar'
        holds: false
      thickness_tabulated:
        clause: 3.2.1, Table 3.1
        title: The greatest thickness t_max must be at most 80 mm, where the table ends; beyond that, state f_y and f_u
        when: not given(material.f_y) and t_max > 40[mm]
        holds: t_max <= 80[mm]
      grade_covered:
        clause: 3.2.1, Table 3.1
        title: The rules cover yield strengths up to 460 MPa
        when: given(material.f_y)
        holds: f_y <= 460[MPa]
