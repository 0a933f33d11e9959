inputs:
  class_3_interpolation: {title: Interpolate the shape factor in class 3, flag: true, default: false}

procedures:
  # All that a part needs to be checked.
  aluminium_part:
    takes: {s: group, across: flag, along: flag}
    uses:
      strength: {procedure: strength, as: "", with: {s: s}}
      welds: {procedure: heat_affected_zone, as: "", with: {s: s, across: across, along: along}}
      classes: {procedure: classes, as: "", with: {s: s, along: along}}
      axial: {procedure: axial_resistances, as: "", with: {s: s}}

  axial_resistances:
    takes: {s: group}
    reads: [A_eff, Delta_A_haz, f_o, f_u, gamma_M1, gamma_M2, holes, rho_o_haz, t_max, zones]
    rules:
      N_o_Rd: {clause: 6.2.3, equation: 6.18, title: Resistance to yielding in tension, unit: kN, formula: (s.A - Delta_A_haz) * f_o / gamma_M1}
      A_eff_haz:
        clause: 6.2.4
        title: Effective area with the softened zones
        unit: mm2
        cases:
          - {when: A_eff < s.A and zones.placed, formula: zones.k_eff * A_eff}
          - formula: max(A_eff - Delta_A_haz, rho_o_haz * A_eff)
      a_haz:
        clause: 6.3.1.1, Table 6.5
        title: Lesser share that the zones leave, of the gross and the effective area
        cases: [{when: Delta_A_haz == 0, value: 1}, {formula: "min(1 - Delta_A_haz / s.A, A_eff_haz / A_eff)"}]
      N_Rd:
        clause: 6.2.4
        equation: 6.22
        title: Compression resistance
        unit: kN
        cases: [{when: Delta_A_haz == 0, formula: A_eff * f_o / gamma_M1}, {formula: A_eff_haz * f_o / gamma_M1}]
      A_holes:
        clause: 6.2.2.2
        title: Area of the holes
        unit: mm2
        cases:
          - {when: given(holes.thickness), formula: holes.number * holes.diameter * holes.thickness}
          - {when: "s.form in ('I', 'U', 'RHS') and given(holes.plate) and holes.plate == 'web'", formula: holes.number * holes.diameter * s.t_w}
          - {when: "s.form in ('I', 'U', 'RHS') and given(holes.plate)", formula: holes.number * holes.diameter * s.t_f}
          - {when: s.form == 'bar', formula: "holes.number * holes.diameter * max(s.h, s.b)", assumption: The holes are taken through the bar's larger size}
          - {formula: holes.number * holes.diameter * t_max, assumption: The holes are taken in the thickest plate}
      A_net: {clause: 6.2.2.2, title: Net area, unit: mm2, formula: "max(s.A - A_holes - Delta_A_haz, 0)"}
      N_u_Rd:
        clause: 6.2.3
        equation: 6.19a
        title: Resistance of the net section
        unit: kN
        formula: 0.9 * A_net * f_u / gamma_M2
        unconfirmed: Weak sources only

  net_moment:
    takes: {A: mm2, I: mm4, W_el: mm3, W_el_haz: mm3}
    reads: [A_holes, f_u, gamma_M2]
    rules:
      c: {clause: 6.2.5.1, title: Centroid to the extreme fibre, unit: mm, formula: I / W_el}
      W_net:
        clause: 6.2.5.1
        title: Elastic modulus of the net section
        unit: mm3
        cases:
          - {when: A_holes >= A, value: 0 mm3}
          - formula: W_el_haz * max(1 - A_holes / A - A_holes * c^2 / I, 0)
            assumption: In bending, all the holes are taken at one extreme fibre
      M_u_Rd:
        clause: 6.2.5.1
        equation: 6.24
        title: Moment resistance of the net section {}
        unit: kNm
        formula: W_net * f_u / gamma_M2

  shape_factor:
    takes: {s: group, along: flag, class: ~, reserve: ~, W_el: mm3, W_pl: mm3, W_eff: mm3, I: mm4, lever: mm}
    reads: [class_3_interpolation, Delta_A_haz, left, rho_o_haz, t_min, zones.placed]
    rules:
      W_el_haz:
        clause: &table 6.2.5.1, Table 6.4
        title: Elastic modulus with the softened zones
        unit: mm3
        cases:
          - {when: along and zones.placed, formula: left.elastic * W_el}
          - when: along
            formula: >-
              max((I - Delta_A_haz * lever^2 * s.A / (s.A - Delta_A_haz)) / (I / W_el + Delta_A_haz * lever / (s.A - Delta_A_haz)),
              rho_o_haz * W_el)
            note: On the safe side, the zones are taken on one side of the axis
          - formula: W_el
      W_pl_haz:
        clause: *table
        title: Plastic modulus with the softened zones
        unit: mm3
        cases:
          - {when: along and zones.placed, formula: left.plastic * W_pl}
          - {when: along, formula: "max(W_pl - Delta_A_haz * lever - Delta_A_haz^2 / (4 * t_min), W_el_haz, rho_o_haz * W_pl)"}
          - formula: W_pl
      alpha:
        clause: *table
        title: Shape factor {}
        symbol: alpha_sh
        cases:
          - {when: class <= 2 and not along, formula: W_pl / W_el}
          - {when: class <= 2, formula: W_pl_haz / W_el, unconfirmed: &welded No source was found for welded sections}
          - when: class == 3 and class_3_interpolation
            equation: "6.26, 6.27"
            formula: (W_el_haz + reserve * (W_pl_haz - W_el_haz)) / W_el
            unconfirmed: One weak source, and none for welded sections
          - {when: class == 3 and not along, value: 1}
          - {when: class == 3, formula: W_el_haz / W_el, unconfirmed: *welded}
          - {when: not along, formula: W_eff / W_el}
          - {when: zones.placed and not given(W_el_haz), formula: left.effective * W_eff / W_el, unconfirmed: *welded}
          - {formula: W_eff / W_el * W_el_haz / W_el, unconfirmed: *welded}

  moment_resistances:
    takes: {s: group, along: flag}
    reads: [class_y, class_z, f_o, gamma_M1, reserve_y, reserve_z, W_eff_y, W_eff_z, y_haz, z_haz, zones]
    groups:
      y.shape.left: {elastic: zones.k_el_y, plastic: zones.k_pl_y, effective: zones.k_eff_y}
      z.shape.left: {elastic: zones.k_el_z, plastic: zones.k_pl_z, effective: zones.k_eff_z}
    uses:
      y.shape:
        procedure: shape_factor
        subscript: y
        label: about y
        with: {s: s, along: along, class: class_y, reserve: reserve_y, W_el: s.W_el_y, W_pl: s.W_pl_y, W_eff: W_eff_y, I: s.I_y, lever: z_haz}
      z.shape:
        procedure: shape_factor
        subscript: z
        label: about z
        with: {s: s, along: along, class: class_z, reserve: reserve_z, W_el: s.W_el_z, W_pl: s.W_pl_z, W_eff: W_eff_z, I: s.I_z, lever: y_haz}
      y.net: {procedure: net_moment, subscript: y, label: about y, with: {A: s.A, I: s.I_y, W_el: s.W_el_y, W_el_haz: y.shape.W_el_haz}}
      z.net: {procedure: net_moment, subscript: z, label: about z, with: {A: s.A, I: s.I_z, W_el: s.W_el_z, W_el_haz: z.shape.W_el_haz}}
    rules:
      alpha_y: {clause: *table, title: Shape factor about y, symbol: alpha_sh_y, formula: y.shape.alpha}
      alpha_z: {clause: *table, title: Shape factor about z, symbol: alpha_sh_z, formula: z.shape.alpha}
      M_y_Rd: {clause: 6.2.5.1, equation: 6.25, title: Moment resistance about y, unit: kNm, formula: alpha_y * s.W_el_y * f_o / gamma_M1}
      M_z_Rd: {clause: 6.2.5.1, equation: 6.25, title: Moment resistance about z, unit: kNm, formula: alpha_z * s.W_el_z * f_o / gamma_M1}
      k_y_net:
        <<: &net {clause: "6.2.5.1, 6.2.9.3"}
        title: Share of the moment resistance about y that the holes leave
        formula: min(y.net.M_u_Rd / M_y_Rd, 1)
      k_z_net:
        <<: *net
        title: Share of the moment resistance about z that the holes leave
        formula: min(z.net.M_u_Rd / M_z_Rd, 1)
