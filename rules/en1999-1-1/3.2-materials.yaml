title: Material and partial factors

inputs:
  material:
    title: Material
    catalogue: ../materials/aluminium.yaml
    named_by: grade
    keys:
      grade: {title: Alloy and temper, text: true, optional: true}
      metal: {title: Metal, choices: [aluminium], optional: true}
      alloy: {title: Alloy, choices: [AW-5083, AW-5754, AW-6005A, AW-6060, AW-6061, AW-6063, AW-6082, AW-7020], optional: true}
      temper: {title: Temper, choices: [O, F, H111, H112, H12, H22, H32, H14, H24, H34, T4, T5, T6, T64, T66], optional: true}
      product: {title: Product form, choices: [EP/O, EP/H, ET, ER/B, DT], optional: true}
      f_o: {title: Stated proof strength, symbol: f_o_stated, unit: MPa, above: 0, optional: true}
      f_u: {title: Stated tensile strength, symbol: f_u_stated, unit: MPa, above: 0, optional: true}
      f_o_haz: {title: Stated proof strength beside a weld, symbol: f_o_haz_stated, unit: MPa, above: 0, optional: true}
      f_u_haz: {title: Stated tensile strength beside a weld, symbol: f_u_haz_stated, unit: MPa, above: 0, optional: true}
      buckling_class: {title: Stated buckling class, symbol: BC_stated, choices: [A, B], optional: true}

parameters:
  E: {clause: 3.2.5(1), title: Modulus of elasticity, value: 70000 MPa}
  G: {clause: 3.2.5(1), title: Shear modulus, value: 27000 MPa}
  gamma_M1: {clause: "6.1.3, Table 6.1", title: Partial factor for yield and instability, value: 1.10, national: true}
  gamma_M2: {clause: "6.1.3, Table 6.1", title: Partial factor for fracture, value: 1.25, national: true}

limits:
  strength_stated:
    title: give an alloy and temper, or f_o, f_u and buckling_class
    holds: >-
      (given(material.alloy) and given(material.temper))
      or (given(material.f_o) and given(material.f_u) and given(material.buckling_class))
    rejects: material
  strengths_in_order:
    title: f_u cannot be less than f_o
    when: given(material.f_o) and given(material.f_u)
    holds: material.f_u >= material.f_o
    rejects: material.f_u

procedures:
  # The table at one thickness.
  tabulated_strength:
    takes: {t: mm, product: word}
    reads: [material]
    rules:
      f_o: &tabulated
        clause: 3.2.2, Table 3.2b
        title: Proof strength {}
        unit: MPa
        cases:
          - when: material.alloy != 'AW-7020'
            table: &rows
              by: [material.alloy, material.temper, product, t]
              columns: [f_o, f_u, f_o_haz, f_u_haz, buckling_class]
              rows:
                AW-5083:
                  O, H111, F, H112:
                    EP/O, EP/H, ET, ER/B: {<= 200 mm: [110 MPa, 270 MPa, 110 MPa, 270 MPa, B]}
                  H12, H22, H32:
                    DT: {<= 10 mm: [200 MPa, 280 MPa, 135 MPa, 270 MPa, B]}
                  H14, H24, H34:
                    DT: {<= 5 mm: [235 MPa, 300 MPa, 135 MPa, 270 MPa, A]}
                AW-5754:
                  O, H111, F, H112:
                    EP/O, EP/H, ET, ER/B: {<= 25 mm: [80 MPa, 180 MPa, 80 MPa, 180 MPa, B]}
                  H14, H24, H34:
                    DT: {<= 10 mm: [180 MPa, 240 MPa, 100 MPa, 180 MPa, B]}
                AW-6060:
                  T5:
                    EP/O, EP/H:
                      <= 5 mm: [120 MPa, 160 MPa, 50 MPa, 80 MPa, B]
                      <= 25 mm: [100 MPa, 140 MPa, 50 MPa, 80 MPa, B]
                    ET, ER/B: {<= 5 mm: [120 MPa, 160 MPa, 50 MPa, 80 MPa, B]}
                  T6:
                    EP/O, EP/H, ET, ER/B: {<= 15 mm: [140 MPa, 170 MPa, 60 MPa, 100 MPa, A]}
                    DT: {<= 20 mm: [160 MPa, 215 MPa, 60 MPa, 100 MPa, A]}
                  T64:
                    EP/O, EP/H, ET, ER/B: {<= 15 mm: [120 MPa, 180 MPa, 60 MPa, 100 MPa, A]}
                  T66:
                    EP/O, EP/H:
                      <= 3 mm: [160 MPa, 215 MPa, 65 MPa, 110 MPa, A]
                      <= 25 mm: [150 MPa, 195 MPa, 65 MPa, 110 MPa, A]
                    ET, ER/B: {<= 3 mm: [160 MPa, 215 MPa, 65 MPa, 110 MPa, A]}
                AW-6061:
                  T4:
                    EP/O, EP/H, ET, ER/B: {< 25 mm: [110 MPa, 180 MPa, 95 MPa, 150 MPa, B]}
                  T6:
                    EP/O, EP/H, ET, ER/B: {< 25 mm: [240 MPa, 260 MPa, 115 MPa, 175 MPa, A]}
                    DT: {<= 20 mm: [240 MPa, 290 MPa, 115 MPa, 175 MPa, A]}
                AW-6063:
                  T5:
                    EP/O, EP/H:
                      <= 3 mm: [130 MPa, 175 MPa, 60 MPa, 100 MPa, B]
                      <= 25 mm: [110 MPa, 160 MPa, 60 MPa, 100 MPa, B]
                    ET, ER/B: {<= 3 mm: [130 MPa, 175 MPa, 60 MPa, 100 MPa, B]}
                  T6:
                    EP/O, EP/H, ET, ER/B: {<= 25 mm: [160 MPa, 195 MPa, 65 MPa, 110 MPa, A]}
                    DT: {<= 20 mm: [190 MPa, 220 MPa, 65 MPa, 110 MPa, A]}
                  T66:
                    EP/O, EP/H:
                      <= 10 mm: [200 MPa, 245 MPa, 75 MPa, 130 MPa, A]
                      <= 25 mm: [180 MPa, 225 MPa, 75 MPa, 130 MPa, A]
                    ET, ER/B: {<= 10 mm: [200 MPa, 245 MPa, 75 MPa, 130 MPa, A]}
                    DT: {<= 20 mm: [195 MPa, 230 MPa, 75 MPa, 130 MPa, A]}
                AW-6005A:
                  T6:
                    EP/O, ER/B:
                      <= 5 mm: [225 MPa, 270 MPa, 115 MPa, 165 MPa, A]
                      <= 10 mm: [215 MPa, 260 MPa, 115 MPa, 165 MPa, A]
                      <= 25 mm: [200 MPa, 250 MPa, 115 MPa, 165 MPa, A]
                    EP/H, ET:
                      <= 5 mm: [215 MPa, 255 MPa, 115 MPa, 165 MPa, A]
                      <= 10 mm: [200 MPa, 250 MPa, 115 MPa, 165 MPa, A]
                AW-6082:
                  T4:
                    EP/O, EP/H, ET, ER/B: {<= 25 mm: [110 MPa, 205 MPa, 100 MPa, 160 MPa, B]}
                  T5:
                    EP/O, EP/H: {<= 5 mm: [230 MPa, 270 MPa, 125 MPa, 185 MPa, B]}
                  T6:
                    EP/O, EP/H, ET:
                      <= 5 mm: [250 MPa, 290 MPa, 125 MPa, 185 MPa, A]
                      <= 15 mm: [260 MPa, 310 MPa, 125 MPa, 185 MPa, A]
                    ER/B:
                      <= 20 mm: [250 MPa, 295 MPa, 125 MPa, 185 MPa, A]
                      <= 150 mm: [260 MPa, 310 MPa, 125 MPa, 185 MPa, A]
                    DT:
                      <= 5 mm: [255 MPa, 310 MPa, 125 MPa, 185 MPa, A]
                      <= 20 mm: [240 MPa, 310 MPa, 125 MPa, 185 MPa, A]
                AW-7020:
                  T6:
                    EP/O, EP/H, ET, ER/B:
                      <= 15 mm: [290 MPa, 350 MPa, 205 MPa, 280 MPa, A]
                      < 40 mm: [275 MPa, 350 MPa, 205 MPa, 280 MPa, A]
                    DT: {<= 20 mm: [280 MPa, 350 MPa, 205 MPa, 280 MPa, A]}
          - &unseen {table: *rows, unconfirmed: "The table's rows for 6082 and 7020 were not seen, and no strong source has this value"}
      f_u: {<<: *tabulated, title: "Tensile strength {}"}
      f_o_haz: &softened
        <<: *tabulated
        title: Proof strength beside a MIG weld
        cases:
          - &seen {when: "material.alloy not in ('AW-6082', 'AW-7020')", table: *rows}
          - when: >-
              (material.alloy == 'AW-7020' and product != 'DT' and t <= 15[mm]) or (material.alloy == 'AW-6082'
              and (material.temper == 'T4' or (material.temper == 'T6' and product in ('EP/O', 'EP/H', 'ET') and t <= 5[mm])))
            table: *rows
          - *unseen
      f_u_haz: {<<: *softened, title: Tensile strength beside a MIG weld}
      buckling_class: {<<: *tabulated, title: Buckling class, symbol: BC, unit: ~, cases: [*seen, *unseen]}

  strength:
    title: Strength
    takes: {s: group}
    reads: [material]
    uses:
      thick: {procedure: tabulated_strength, subscript: t, label: of the thickest part, with: {t: t_max, product: product}}
      thin: {procedure: tabulated_strength, subscript: thin, label: of the thinnest part, with: {t: t_min, product: product}}
    rules:
      t_max:
        clause: &table 3.2.2, Table 3.2b
        title: Greatest thickness
        unit: mm
        cases:
          - {when: s.form == 'bar', formula: "min(s.h, s.b)"}
          - {when: s.form == 'unknown', unverified: "A section by properties has no thickness, so its strengths must be stated"}
          - formula: max(s.t_f, s.t_w)
      t_min:
        clause: *table
        title: Least thickness
        unit: mm
        cases: [{when: "s.form in ('bar', 'unknown')", formula: t_max}, {formula: "min(s.t_f, s.t_w)"}]
      product:
        clause: *table
        title: Product form
        cases:
          - {when: given(material.product), formula: material.product}
          - assumption: The product is taken as extruded
            table: {by: s.form, rows: {bar: ER/B, CHS: ET, RHS: EP/H, otherwise: EP/O}}
      f_o:
        clause: *table
        title: Proof strength
        unit: MPa
        cases:
          - {when: given(material.f_o), formula: material.f_o}
          - {when: t_min < t_max, formula: "min(thick.f_o, thin.f_o)"}
          - formula: thick.f_o
      f_u:
        clause: *table
        title: Tensile strength
        unit: MPa
        cases:
          - {when: given(material.f_u), formula: material.f_u}
          - {when: t_min < t_max, formula: "min(thick.f_u, thin.f_u)"}
          - formula: thick.f_u
      buckling_class:
        clause: *table
        title: Buckling class
        symbol: BC
        cases: [{when: given(material.buckling_class), formula: material.buckling_class}, {formula: thick.buckling_class}]
      epsilon: {clause: "6.1.4.4, Table 6.2", title: Strength factor, formula: "sqrt(250[MPa] / f_o)"}
    limits:
      tabulated:
        clause: *table
        title: >-
          The table must list this alloy, temper and product form at the thickness t_max, and agree with any stated
          strength; otherwise state f_o, f_u and buckling_class
        when: not (given(material.f_o) and given(material.f_u) and given(material.buckling_class))
        holds: f_u >= f_o and buckling_class in ('A', 'B')
      shape_covered:
        clause: 1.1.2
        title: The section must be an I, a hollow section, a channel, an angle or a bar, at least 0.6 mm thick
        holds: s.form in ('I', 'RHS', 'CHS', 'U', 'L', 'bar') and t_min >= 0.6[mm]
