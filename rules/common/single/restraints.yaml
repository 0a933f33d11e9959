# What the supports and restraints of a single member amount to. Every check of buckling reads this.
code: Mechanics
title: Supports and restraints

groups:
  forks: {both_at: lateral_torsional.at, both_spacing: lateral_torsional.length}
  flanges:
    {top_at: lateral_torsional.top.at, top_spacing: lateral_torsional.top.length, top_along: top_flange.along,
     bottom_at: lateral_torsional.bottom.at, bottom_spacing: lateral_torsional.bottom.length,
     bottom_along: bottom_flange.along}
  stiffness: {length: length, E: E, G: G, I_z: section.I_z, I_t: section.I_t, I_w: section.I_w}

procedures:
  flange_restraint:
    takes: {stated: group}
    reads: [length]
    rules:
      along: {clause: Stability, title: "The {} flange is held all along", formula: stated == 'restrained'}
    limits:
      one_layout:
        title: give the restraints by either length or at
        when: given(stated) and not along
        holds: given(stated.length) != any(stated.at >= 0)
        rejects: stated
      on_member:
        title: a restraint lies beyond the member's length
        holds: not any(stated.at > length)
        rejects: stated.at
      apart:
        title: at most 50 restraints of one flange are solved for; write restrained for closer ones
        holds: count(stated.at >= 0) <= 50 and (not given(stated.length) or length <= 50 * stated.length)
        rejects: stated

uses:
  top_flange: {procedure: flange_restraint, label: top, subscript: top, with: {stated: lateral_torsional.top}}
  bottom_flange: {procedure: flange_restraint, label: bottom, subscript: bottom, with: {stated: lateral_torsional.bottom}}

rules:
  held_all_along:
    clause: Stability
    title: Both flanges are held all along
    cases:
      - when: lateral_torsional == 'restrained'
        value: true
        assumption: &both >-
          A restraint that names no flange is taken to hold both flanges. For purlins, rails or a slab on one, state
          lateral_torsional.top or lateral_torsional.bottom
      - formula: top_flange.along and bottom_flange.along
  forks_stated:
    clause: Stability
    title: Both flanges are held at stated points
    cases:
      - {when: given(lateral_torsional.length) or any(lateral_torsional.at > 0), value: true, assumption: *both}
      - value: false
  one_flange:
    clause: Stability
    title: A flange is held on its own
    cases:
      - when: (given(lateral_torsional.top) or given(lateral_torsional.bottom)) and not held_all_along
        value: true
        assumption: >-
          A restraint of one flange, and any brace about z with it, holds that flange's face rigidly and lets the
          section turn. A positive qz acts from the top flange towards the bottom one
      - value: false
  z_flange:
    clause: Stability
    title: Height of a flange's restraint above the shear centre
    symbol: a
    unit: mm
    cases: [{when: one_flange, formula: section.h / 2}, {formula: 0}]
  tip_not_held:
    clause: Stability
    title: The top of the cantilever is free sideways too
    value: false
    doubted: "State supports: cantilever, or else about_z.supports"
  free_top:
    clause: Stability
    title: The top is free to move sideways and to twist
    cases:
      - when: y.ends == 'cantilever' and z.ends != 'cantilever' and not given(about_z.supports)
        formula: tip_not_held
        assumption: The member is a cantilever about y only, so its top is taken as held sideways and against twist
      - formula: z.ends == 'cantilever'
  root_fixed:
    clause: Stability
    title: The root is held against warping
    formula: free_top and lateral_torsional.root == 'fixed'
  L_forks:
    clause: Stability
    title: Longest length between restraints of both flanges
    symbol: L_f
    unit: m
    cases:
      - {when: not forks_stated, formula: length}
      - {when: given(lateral_torsional.length), formula: lateral_torsional.length}
      - {solver: restrained_segments, with: {length: length, restraints: lateral_torsional.at}, output: longest}
  top_unknown:
    clause: Stability
    title: Nothing that is stated holds the top sideways
    formula: z.top_moves and not (given(lateral_torsional.length) or any(lateral_torsional.at >= 0.995 * length))

limits:
  one_restraint_layout:
    title: give the restraints by length or by at, not both
    when: given(lateral_torsional.length)
    holds: count(lateral_torsional.at >= 0) == 0
    rejects: lateral_torsional.length
  restraints_on_member:
    title: a lateral restraint lies beyond the member's length
    holds: not any(lateral_torsional.at > length)
    rejects: lateral_torsional.at
  restraints_apart:
    title: at most 200 segments are checked; write lateral_torsional as restrained for a continuous restraint
    when: given(lateral_torsional.length)
    holds: length <= 200 * lateral_torsional.length
    rejects: lateral_torsional.length
