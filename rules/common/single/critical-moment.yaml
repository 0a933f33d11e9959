# Elastic lateral-torsional buckling of each segment between forks, or of a whole cantilever.
code: Mechanics
title: Elastic critical moment

rules:
  buckles_laterally:
    clause: Stability
    title: Can buckle laterally when bent about y
    cases:
      - {when: held_all_along, formula: "false"}
      - {when: "section.form not in ('unknown', 'bar') and not section.closed", formula: "true"}
      - {formula: section.I_v < 0.999 * section.I_y, note: Only bending about the stronger axis is unstable}
  symmetric_about_y:
    clause: Geometry
    title: The section is symmetric about y
    symbol: symmetric
    cases:
      - {when: section.form != 'unknown', formula: section.form != 'L'}
      - {when: "section.I_v < 0.999 * min(section.I_y, section.I_z)", formula: "false"}
      - {when: given(section.z_0), formula: section.z_0 == 0}
      - {formula: "true", assumption: The section is taken as symmetric about y for its critical moment}
  compressed_fibre:
    clause: Stability
    title: A fibre is in compression
    cases:
      - {when: N_steps, value: true}
      - formula: tension == 0 or sigma_N + sigma_y + sigma_z > 0
  plain_span:
    clause: Stability
    title: The member is a span on forks, with no point moment and no load that varies linearly
    formula: y.ends == 'pinned' and z.ends == 'pinned' and not one_flange and not given(qz.base) and not y.steps
  load_on_top:
    clause: Stability
    title: The load acts on the top flange
    value: false
    doubted: State lateral_torsional.load_height

procedures:
  critical_moment:
    title: Elastic critical moment
    reads:
      [buckles_laterally, compressed_fibre, E, flanges, forks, forks_stated, free_top, G, Hz, lateral_torsional, length,
       load_on_top, M_y_Ed, one_flange, plain_span, root_fixed, section, span_load_z, stiffness, symmetric_about_y,
       y.ends, y.loading, y.M.base, y.M.top, y.V_extra, z_flange]
    rules:
      x_start:
        clause: Stability
        title: Start of the segment
        unit: m
        per: segment
        cases:
          - {when: free_top, solver: restrained_segments, with: {length: length}}
          - when: given(lateral_torsional.length)
            solver: spaced_segments
            with: {loading: y.loading, spacing: lateral_torsional.length}
          - solver: restrained_segments
            with: {length: length, restraints: lateral_torsional.at}
      x_end:
        clause: Stability
        title: End of the segment
        unit: m
        cases:
          - {when: free_top or not forks_stated, formula: length}
          - {when: given(lateral_torsional.length), formula: "min(x_start + lateral_torsional.length, length)"}
          - solver: next_restraint
            with: {length: length, restraints: lateral_torsional.at, start: x_start}
      overlong:
        clause: Stability
        title: The restraints lie beyond the member
        formula: given(lateral_torsional.length) and lateral_torsional.length > 1.001 * length
      L:
        clause: Stability
        title: Length between lateral restraints
        unit: m
        cases:
          - when: given(lateral_torsional.length) and (overlong or not free_top)
            formula: lateral_torsional.length
          - when: free_top or one_flange or any(lateral_torsional.at >= 0)
            formula: x_end - x_start
          - formula: length
            assumption: The member is held against lateral movement and twist at its ends only
      M_Ed:
        clause: Statics
        title: Largest moment in the segment
        unit: kNm
        solver: moment_diagram
        with: &segment {loading: y.loading, start: x_start, end: x_end}
        output: M_max
      z_g:
        clause: Stability
        title: Height of the load above the shear centre
        unit: mm
        cases:
          - {when: not given(lateral_torsional.load_height) and load_on_top, formula: section.h / 2}
          - when: not given(lateral_torsional.load_height)
            formula: 0[mm]
            assumption: The transverse load acts at the height of the shear centre
          - {when: lateral_torsional.load_height.choice == 'top', formula: section.h / 2}
          - {when: lateral_torsional.load_height.choice == 'bottom', formula: -section.h / 2}
          - {when: lateral_torsional.load_height.choice == 'centre', formula: "0[mm]"}
          - formula: lateral_torsional.load_height
      C_1:
        clause: Stability
        title: Factor for the moment diagram
        replaced_where: plain_span
        cases:
          - when: overlong
            value: 1
            assumption: The lateral restraints are further apart than the member is long, so the moment between them is taken as uniform
          - {when: not span_load_z and y.M.base == y.M.top, value: 1, note: Uniform moment}
          - solver: moment_gradient_factor
            with: {<<: [*segment, &beam {L: L, E: E, G: G, I_t: section.I_t, I_w: section.I_w}]}
      C_z:
        clause: Stability
        title: Factor for the height of the load
        replaced_where: plain_span
        cases:
          - when: y.V_extra > 0 and (z_g != 0 or C_1 > 1)
            formula: min(C_V / C_1, C_z_stretched, 1)
            note: It also allows for what the load that is not stated does to the diagram
            assumption: &unstated >-
              The stated shear shows a span load that is not stated. It is taken at the load height, in its worse
              direction. State it as qz or Fz for a closer figure
          - {when: not span_load_z or z_g == 0, value: 1}
          - when: overlong
            formula: min(C_z_stretched, 1)
          - &height {solver: load_height_factor, with: {<<: [*segment, *beam], I_z: section.I_z, z_g: z_g}, output: C_z}
      C_z_stretched:
        <<: *height
        clause: Stability
        title: Factor for the height of the load, with the diagram stretched between the restraints
      C_V:
        clause: Stability
        title: Factor for the diagram and the height, under a load that is known by its shear
        solver: unstated_load_factor
        with: {<<: [*segment, *beam], I_z: section.I_z, z_g: z_g, V: y.V_extra}
      M_cr_member:
        clause: Stability
        title: Elastic critical moment of the whole member, with its supports and restraints
        symbol: M_cr_FE
        unit: kNm
        solver: held_critical_moment
        output: M_cr
        with:
          <<: &held
            {loading: y.loading, stiffness: stiffness, flanges: flanges, z_top: z_flange, z_bottom: -z_flange, z_g: z_g,
             V_extra: y.V_extra}
          forks: forks
          free_top: free_top
          root_fixed: root_fixed
          propped: y.ends != 'cantilever'
      M_cr_segment:
        clause: Stability
        title: Elastic critical moment of the segment alone, on forks
        symbol: M_cr_seg
        unit: kNm
        solver: held_critical_moment
        output: M_cr
        with: {<<: [*segment, *held]}
      M_cr:
        clause: Stability
        title: Elastic critical moment
        unit: kNm
        national: true
        replaced_where: plain_span
        cases:
          - {when: not symmetric_about_y, unverified: The critical moment is solved only for sections that are symmetric about y}
          - {when: free_top and overlong, formula: "min(M_cr_member, C_z * M_cr_0)"}
          - {when: free_top or (one_flange and not forks_stated), formula: M_cr_member}
          - when: one_flange and overlong
            unverified: With a restraint of one flange, lateral_torsional.length must lie within the member. Leave it out
          - when: one_flange
            formula: max(M_cr_segment, M_cr_member * max(M_Ed / M_y_Ed, 1e-9))
            note: The segment does not buckle before the whole member does
          - formula: C_1 * C_z * M_cr_0
      buckles:
        clause: Stability
        title: The segment can buckle laterally
        cases:
          - {when: not (buckles_laterally and compressed_fibre), value: false}
          - when: one_flange and M_cr > 0.2 * E * section.W_el_y
            value: false
            note: "The compressed flange is held. A threshold of this program: the slenderness is below about 0.1"
          - value: true
    limits:
      through_shear_centre:
        clause: Stability
        title: The load on a channel must pass through its shear centre
        when: section.form == 'U' and (span_load_z or (free_top and Hz != 0)) and buckles_laterally
        holds: true
        assumption: The transverse load on the channel passes through its shear centre, so that it causes no torque
      load_by_its_shear:
        clause: Stability
        title: A load that is known by its shear must be taken at its worst
        when: (free_top or one_flange) and y.V_extra > 0
        holds: true
        assumption: *unstated
      spaced_from_root:
        clause: Stability
        title: A spacing must not be taken to hold a cantilever's top
        when: >-
          free_top and (given(lateral_torsional.length) or given(lateral_torsional.top.length)
          or given(lateral_torsional.bottom.length))
        holds: true
        assumption: A spacing of restraints is not taken to put one at the free top. State the positions with at if there is one
    uses:
      uniform: {procedure: uniform_critical_moment, as: "", with: {s: section, L: L, I: section.I_z}}
