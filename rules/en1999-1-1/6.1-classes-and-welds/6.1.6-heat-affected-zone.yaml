title: Welds

inputs:
  welds:
    title: Welds
    list: true
    optional: true
    keys:
      type: {title: Direction, choices: [transverse, longitudinal]}
      process: {title: Process, choices: [MIG, TIG], default: MIG}
      at: {title: Distance of a transverse weld from the base, symbol: x_w, unit: m, at_least: 0, optional: true}
      y: {title: "Longitudinal weld from the centroid, along y", symbol: y_w, unit: mm, optional: true}
      z: {title: "Longitudinal weld from the centroid, along z", symbol: z_w, unit: mm, optional: true}

rules:
  welded_across: {clause: 6.1.6, title: There are transverse welds, formula: any(welds.type == 'transverse')}
  n_long: {clause: 6.1.6, title: Number of longitudinal welds, formula: count(welds.type == 'longitudinal')}
  welded_along: {clause: 6.1.6, title: There are longitudinal welds, formula: n_long > 0}
  TIG: {clause: 6.1.6, title: Some weld is made by TIG, formula: any(welds.process == 'TIG')}

limits:
  weld_placed:
    title: a transverse weld takes `at` and a longitudinal one may take y and z
    holds: >-
      not any((welds.type == 'transverse') != given(welds.at)
      or (welds.type == 'transverse' and (given(welds.y) or given(welds.z))))
    rejects: welds

procedures:
  weld_run:
    reads: [b_haz, welds]
    rules:
      l_run:
        clause: 6.1.6.3
        title: Longest run of transverse welds whose zones overlap
        unit: mm
        cases:
          - {when: count(welds.type == 'transverse') > 1, solver: weld_runs, with: {welds: welds.at, reach: b_haz}, output: longest}
          - value: 0 mm

  # `l_weld` is the length of a joint along the part, between its outermost welds.
  heat_affected_zone:
    takes: {s: group, across: flag, along: flag}
    reads: [f_o, f_u, gamma_M1, gamma_M2, l_weld, material, n_long, t_max, t_min, thick, TIG, welds, zones]
    rules:
      k_haz:
        clause: 3.2.2, Table 3.2b, note 4
        title: Factor for the process and the thickness
        cases:
          - {when: not given(material.alloy), unverified: "A welded material with no alloy must state f_o_haz and f_u_haz"}
          - {when: material.temper == 'O', value: 1}
          - when: material.alloy in ('AW-5083', 'AW-5754')
            table: {by: [TIG, t_max], rows: {false: {<= 15 mm: 1, otherwise: 0.9}, true: {<= 6 mm: 1, otherwise: 0.9}}}
          - table: {by: [TIG, t_max], rows: {false: {<= 15 mm: 1, otherwise: 0.8}, true: {<= 6 mm: 0.8, otherwise: 0.64}}}
      f_o_haz:
        clause: 6.1.6.2
        title: Proof strength beside a weld
        unit: MPa
        cases: [{when: given(material.f_o_haz), formula: material.f_o_haz}, {formula: k_haz * thick.f_o_haz}]
      f_u_haz:
        clause: 6.1.6.2
        title: Tensile strength beside a weld
        unit: MPa
        cases: [{when: given(material.f_u_haz), formula: material.f_u_haz}, {formula: k_haz * thick.f_u_haz}]
      rho_o_haz: {clause: 6.1.6.2, equation: 6.13, title: Softening of the proof strength, formula: "min(f_o_haz / f_o, 1)"}
      rho_u_haz: {clause: 6.1.6.2, equation: 6.14, title: Softening of the tensile strength, formula: "min(f_u_haz / f_u, 1)"}
      b_haz:
        clause: 6.1.6.3
        title: Extent of the softened zone
        unit: mm
        assumption: The metal cools to 60 °C between weld passes, and has aged after welding
        cases:
          - when: not TIG
            table: {by: t_max, rows: {<= 6 mm: 20 mm, <= 12 mm: 30 mm, <= 25 mm: 35 mm, otherwise: 40 mm}}
          - {when: "t_max <= 6[mm]", value: 30 mm}
          - unverified: No extent is given for a TIG weld in metal over 6 mm thick; override b_haz with one from tests
      long_zone:
        clause: 6.2.9.3
        title: A transverse zone is longer than the section's least width
        formula: s.form == 'bar' or l_weld + 2 * b_haz > min(s.h, s.b)
      omega_u:
        clause: 6.2.9.3
        equation: 6.44
        title: Tensile strength beside a weld, as a share of the proof strength
        formula: min(rho_u_haz * f_u / gamma_M2 / (f_o / gamma_M1), 1)
      omega_0:
        clause: 6.2.9.3
        title: Strength at a transverse weld, as a share
        cases:
          - {when: not across, value: 1}
          - when: long_zone
            equation: 6.45
            formula: min(rho_o_haz, omega_u)
            unconfirmed: No source was found for a long softened zone
          - {equation: 6.44, formula: omega_u}
      omega_t:
        clause: 6.2.3
        equation: 6.19b
        title: Strength in tension at a transverse weld, as a share
        cases:
          - {when: across and long_zone and not given(omega_0), formula: omega_u, note: The length of the zone does not count in tension}
          - formula: omega_0
      omega_V:
        clause: 6.2.6
        title: Strength in shear at a transverse weld, as a share
        cases:
          - {when: not across, formula: omega_0}
          - {when: given(omega_0), formula: "min(rho_o_haz, omega_0)", unconfirmed: &shear No source was found for softened metal in shear}
          - {formula: rho_o_haz, unconfirmed: *shear}
      A_haz:
        clause: 6.1.6.3
        title: Area that the longitudinal welds soften
        unit: mm2
        cases:
          - {when: zones.placed, formula: zones.A}
          - formula: min(n_long * zones.A_one, s.A)
            unconfirmed: A simplification of this program, on the safe side
      Delta_A_haz:
        clause: 6.1.6.2
        title: Area that the softening costs
        unit: mm2
        cases: [{when: along, formula: (1 - rho_o_haz) * A_haz}, {value: 0 mm2}]
      z_haz:
        clause: 6.1.6.3
        title: Softened zones from the y axis
        unit: mm
        cases:
          - when: s.closed and count(given(welds.z)) == n_long
            formula: min(largest_z + b_haz / 2, s.h / 2)
          - {formula: s.h / 2, assumption: &edge Longitudinal welds that do not state both y and z are taken at the extreme fibre}
      y_haz:
        clause: 6.1.6.3
        title: Softened zones from the z axis
        unit: mm
        cases:
          - when: s.closed and count(given(welds.y)) == n_long
            formula: min(largest_y + b_haz / 2, max(s.c_y, s.b - s.c_y))
          - {formula: "max(s.c_y, s.b - s.c_y)", assumption: *edge}
      largest_z: {clause: 6.1.6.3, title: Farthest weld along z, symbol: z_w_max, unit: mm, solver: farthest, with: {offsets: welds.z}, output: distance}
      largest_y: {clause: 6.1.6.3, title: Farthest weld along y, symbol: y_w_max, unit: mm, solver: farthest, with: {offsets: welds.y}, output: distance}
    limits:
      welds_listed:
        clause: 6.1.6
        title: A section that is welded from plates must list its longitudinal welds
        when: given(s.welded) and s.welded
        holds: along
      weldable:
        clause: 1.1.2
        title: A welded part must be at least 1.5 mm thick
        when: across or along
        holds: t_min >= 1.5[mm]
