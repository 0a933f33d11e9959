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
  V_base: {<<: &shear {clause: Statics, unit: kN, solver: forces_at, output: V}, title: Shear at the base, with: {loading: y.loading, x: "0[mm]"}}
  V_top: {<<: *shear, title: Shear at the top, with: {loading: y.loading, x: length}}
  free_end:
    clause: Statics
    title: An end has neither moment nor shear, to 0.2 % of the largest moment
    formula: >-
      (abs(y.M.top) <= 0.002 * M_y_Ed and V_top * length <= 0.002 * M_y_Ed)
      or (abs(y.M.base) <= 0.002 * M_y_Ed and V_base * length <= 0.002 * M_y_Ed)

uses:
  box: {procedure: uniform_critical_moment, title: Stiffness against twist, with: {s: section, L: L_unrestrained, I: section.I_z}}

replaces:
  twisting_forces.N_cr_T:
    replaced_where: not twist_solved
    cases:
      - when: twist_solved and one_flange and e_2 > 0.001[mm] and not skew
        unverified: A restraint of one flange is solved only for sections that are symmetric about y
      - when: twist_solved and given(torsional_length) and torsional_length > 1.001 * length
        unverified: With a restraint of one flange, torsional_length must lie within the member. Leave it out
      - when: twist_solved
        solver: held_critical_force
        output: N_cr
        with:
          {stiffness: stiffness, forks: forks, flanges: flanges, z_top: z_flange, z_bottom: -z_flange, i_0: i_0,
           free_top: free_top, root_fixed: root_fixed, clamped: T.ends,
           twist_alone: skew or not one_flange, braces: about_z.at}

limits:
  ends_held:
    clause: Stability
    title: >-
      A member that sways about z, or whose buckling length about z is above its length, has no fork at its top.
      State supports: cantilever or, only if its top is held against twist, lateral_torsional.length
    when: top_unknown and tips and twists
    holds: false
  ends_supported:
    clause: Stability
    title: >-
      An end with no moment and no shear about y looks free. State supports: cantilever, with the base at its root,
      or supports: pinned
    when: >-
      span_load_z and (y.M.base != 0 or y.M.top != 0) and not (given(supports) or given(about_y.supports))
      and bends_y and free_end and (compressed or (tips and twists))
    holds: false
  twist_by_flanges:
    clause: Stability
    title: A torsional length must not stand in for a restraint of the other flange
    when: given(torsional_length) and one_flange and compressed and not (skew or section.closed)
    holds: true
    assumption: >-
      torsional_length has no effect where a flange is held on its own. State each stay under
      lateral_torsional.bottom or lateral_torsional.top
  z_unbraced:
    clause: Stability
    title: Lateral restraints must not shorten the buckling length about z unless it is stated
    when: compressed and not given(about_z) and (held_all_along or one_flange or forks_stated)
    holds: true
    assumption: The restraints under lateral_torsional do not shorten the buckling length about z. State about_z if they brace it
