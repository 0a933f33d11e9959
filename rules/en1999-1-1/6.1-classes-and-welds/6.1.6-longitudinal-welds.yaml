procedures:
  # Used once, as `zones`, for the section that `welds` belong to.
  longitudinal_zones:
    takes: {s: group}
    reads:
      [A_haz, b_haz, Delta_A_haz, effective_y, effective_z, flange, n_long, rho_o_haz, t_max, W_eff_y, W_eff_z, wall, web,
       welds, y_haz, z_haz]
    groups:
      geometry:
        {shape: s.shape, h: s.h, b: s.b, t_w: t_w, t_f: t_f, t: s.t, r: s.r, r_2: s.r_2, slope: s.slope, gauge: s.gauge,
         welds_y: welds.y, welds_z: welds.z, reach: b_haz, edge: l_edge}
    rules:
      placed:
        clause: &extent 6.1.6.3
        title: The softened zones lie where the welds are stated
        formula: >-
          count(given(welds.y) and given(welds.z)) == n_long
          and not (given(A_haz) or given(Delta_A_haz) or given(y_haz) or given(z_haz))
      l_edge:
        clause: *extent
        title: Distance from a free edge within which a weld softens the whole outstand
        unit: mm
        formula: 3 * b_haz
        unconfirmed: No source was found for the rule of a near free edge
      t_w: {clause: *extent, title: Thickness along z, unit: mm, cases: [&bar {when: s.form == 'bar', formula: t_max}, {formula: s.t_w}]}
      t_f: {clause: *extent, title: Thickness along y, unit: mm, cases: [*bar, {formula: s.t_f}]}
      A:
        <<: &solved {clause: *extent, solver: softened_zones, with: {geometry: geometry, rho: rho_o_haz}}
        title: Area within the zones
        symbol: A_zones
        unit: mm2
      gap: {<<: *solved, title: Greatest distance from a weld to the metal, symbol: e_w, unit: mm}
      share_y: {<<: *solved, title: Softened share of the shear area along y, symbol: a_V_y}
      share_z: {<<: *solved, title: Softened share of the shear area along z, symbol: a_V_z}
      k_el_y: {<<: *solved, title: Share of the elastic modulus about y that the zones leave}
      k_el_z: {<<: *solved, title: Share of the elastic modulus about z that the zones leave}
      k_pl_y: {<<: *solved, title: Share of the plastic modulus about y that the zones leave}
      k_pl_z: {<<: *solved, title: Share of the plastic modulus about z that the zones leave}
      rho_f:
        clause: 6.1.5
        title: Reduction of the thickness of the flanges
        cases: [{when: s.form == 'RHS', formula: wall.rho_c}, {formula: flange.rho_c}]
      k_eff:
        <<: &lesser {clause: 6.2.5.2, unconfirmed: One weak source for the lesser of the two thicknesses in a class 4 part}
        title: Share of the effective area that the zones leave
        cases:
          - {when: s.form == 'CHS', formula: "1 - max(1 - rho_o_haz / web.rho_c, 0) * A / s.A"}
          - {when: s.form == 'L', solver: thinned_zones, output: k, with: {geometry: geometry, rho: rho_o_haz, rho_w: rho_f, rho_f: rho_f}}
          - {solver: thinned_zones, output: k, with: {geometry: geometry, rho: rho_o_haz, rho_w: web.rho_c, rho_f: rho_f}}
      k_eff_y:
        <<: *lesser
        title: Share of the effective modulus about y that the zones leave
        cases:
          - when: s.form in ('CHS', 'L')
            solver: softened_zones
            output: k_el_y
            with: {geometry: geometry, rho: "min(rho_o_haz * s.W_el_y / W_eff_y, 1)"}
          - solver: thinned_zones
            output: k
            with: {geometry: geometry, rho: rho_o_haz, about: "'y'", rho_w: effective_y.rho_c, rho_f: rho_f, b_c: effective_y.b_c}
      k_eff_z:
        <<: *lesser
        title: Share of the effective modulus about z that the zones leave
        cases:
          - when: s.form == 'RHS'
            solver: thinned_zones
            output: k
            with: {geometry: geometry, rho: rho_o_haz, about: "'z'", rho_w: web.rho_c, rho_f: effective_z.rho_c, b_c: effective_z.b_c}
          - solver: softened_zones
            output: k_el_z
            with: {geometry: geometry, rho: "min(rho_o_haz * s.W_el_z / W_eff_z, 1)"}
      A_one:
        clause: *extent
        title: Area that one weld of unknown position softens
        symbol: A_1
        unit: mm2
        cases:
          - {when: s.closed, formula: 2 * b_haz * t_max}
          - when: s.form == 'I' and s.welded and s.b - s.t_w >= 2 * l_edge
            formula: (2 * b_haz + s.t_w) * s.t_f + b_haz * s.t_w
            assumption: Each longitudinal weld is taken to lie at a junction of the plates
          - when: s.form in ('I', 'U')
            formula: max(s.b * s.t_f, b_haz * s.t_w) + b_haz * s.t_w
            assumption: &anywhere Each longitudinal weld is taken where it softens most. State its y and z for a closer figure
          - {when: s.form == 'bar', formula: 2 * l_edge * t_max, assumption: *anywhere}
          - {formula: s.A, assumption: *anywhere}
    limits:
      on_metal:
        clause: *extent
        title: A longitudinal weld must lie on the section's metal, to one thickness; y and z are measured from the centroid
        when: placed
        holds: gap <= t_max
