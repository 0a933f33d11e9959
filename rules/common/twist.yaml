# What the restraints of a single member mean for its twist. The rule set defines `tips`, `twists` and the use `T`.
code: Mechanics
title: Torsional and torsional-flexural buckling

rules:
  twist_held:
    clause: Stability
    title: The member cannot twist
    formula: not given(torsional_length) and held_all_along and not skew
  twist_solved:
    clause: Stability
    title: The member twists about a held flange, or from a free top
    formula: (one_flange and not skew) or (free_top and not given(torsional_length))
  L_unrestrained:
    clause: Stability
    title: Longest length between lateral restraints
    symbol: L_max
    unit: m
    cases:
      - {when: top_unknown, formula: "max(2 * length, z.L_cr)"}
      - {when: free_top, formula: "max(2 * length, L_forks)"}
      - formula: L_forks

uses:
  box: {procedure: uniform_critical_moment, title: Stiffness against twist, with: {s: section, L: L_unrestrained, I: section.I_z}}

replaces:
  twisting_forces.N_cr_T:
    replaced_where: not twist_solved
    cases:
      - when: twist_solved and one_flange and e_2 > 0.001[mm] and not skew
        unverified: A restraint of one flange is solved only for sections that are symmetric about y
      - when: twist_solved
        solver: held_critical_force
        output: N_cr
        with:
          {stiffness: stiffness, forks: forks, flanges: flanges, z_top: z_flange, z_bottom: -z_flange, i_0: i_0,
           twist_spacing: torsional_length, free_top: free_top, root_fixed: root_fixed, clamped: T.ends,
           twist_alone: skew or not one_flange, braces: about_z.at}

limits:
  ends_held:
    clause: Stability
    title: >-
      A member that sways about z, or whose buckling length about z is above its length, has no fork at its top.
      State supports: cantilever, or the length between restraints as lateral_torsional.length
    when: top_unknown and tips and twists
    holds: false
