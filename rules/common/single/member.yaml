# The keys of a member with one section, its buckling lengths, and the elastic forces at which it twists.
title: Buckling lengths

include:
  - restraints.yaml

types:
  supports: {title: Supports, choices: [pinned, cantilever, propped, fixed]}
  positions: {unit: m, at_least: 0, list: true, optional: true}
  flange_restraint:
    choices: [restrained]
    optional: true
    keys:
      length: {title: Spacing, symbol: L, unit: m, above: 0, optional: true}
      at: {type: positions, title: Positions from the base, symbol: x}
  member_axis:
    optional: true
    choices: [restrained]
    keys:
      buckling_length: {title: Buckling length, symbol: L_cr, unit: m, above: 0, optional: true}
      sway: {title: Buckles in a sway mode, flag: true, optional: true}
      supports: {type: supports, optional: true}
      at: {type: positions, title: Braces from the base, symbol: x_br}

inputs:
  section: {type: section, title: Section}
  supports: {type: supports, default: pinned}
  about_y: {type: member_axis, title: About y, subscript: y}
  about_z: {type: member_axis, title: About z, subscript: z}
  torsional_length: {title: Length between restraints against twist, symbol: L_T, unit: m, above: 0, optional: true}
  lateral_torsional:
    title: Restraint against lateral-torsional buckling
    choices: [restrained]
    optional: true
    keys:
      length: {title: Spacing of lateral restraints, symbol: L_LT, unit: m, above: 0, optional: true}
      at: {type: positions, title: Lateral restraints from the base, symbol: x_LT}
      top: {type: flange_restraint, title: Top flange, subscript: top}
      bottom: {type: flange_restraint, title: Bottom flange, subscript: bottom}
      root: {title: Root of the cantilever, choices: [fixed, free-to-warp], default: free-to-warp}
      method: {title: Method for lateral-torsional buckling, choices: [rolled, general], optional: true}
      load_height:
        title: Height of the load above the shear centre
        symbol: z_g
        unit: mm
        choices: [top, centre, bottom]
        optional: true

procedures:
  buckling_length:
    takes: {about: group}
    reads: [axial_loads, E, length, N_c_max, section.I_v, supports]
    rules:
      free:
        <<: &stability {code: Mechanics, clause: Stability}
        title: The member is free to buckle {}
        formula: about != 'restrained'
      ends:
        <<: *stability
        title: Supports {}
        symbol: supports
        cases: [{when: given(about.supports), formula: about.supports}, {formula: supports}]
      sways:
        <<: *stability
        title: The member sways {}
        cases:
          - {when: ends == 'cantilever', formula: not any(about.at >= 0.995 * length)}
          - {when: given(about.sway), formula: about.sway}
          - {value: false, assumption: The member is taken not to sway}
      top_moves:
        <<: *stability
        title: The top is not held {}, although the member is not stated to be a cantilever
        formula: >-
          ((given(about.sway) and about.sway) or (given(about.buckling_length) and about.buckling_length > 1.001 * length))
          and ends != 'cantilever'
      k_L:
        <<: *stability
        title: Buckling length of these supports, over the length
        table: &factors {by: ends, rows: {pinned: 1, cantilever: 2, propped: 0.7, fixed: 0.5}}
      L_piece:
        <<: *stability
        title: Longest piece between braces {}
        unit: mm
        cases:
          - when: any(about.at > 0)
            solver: restrained_segments
            with: {length: length, restraints: about.at}
            output: longest
            assumption: &braces Braces are taken as rigid. They hold the member against buckling, and carry none of its loads
          - formula: length
      L_cr:
        <<: *stability
        title: Buckling length {}
        unit: mm
        cases:
          - {when: given(about.buckling_length), formula: about.buckling_length}
          - when: ends == 'cantilever' and any(about.at > 0)
            solver: braced_cantilever
            with: {length: length, braces: about.at}
            assumption: *braces
          - when: top_moves and ends == 'propped'
            unverified: A propped member that sways must state its buckling_length, or be a cantilever
          - {when: any(about.at > 0) and not top_moves, formula: "min(L_piece, k_L * length)"}
          - {when: ends != 'pinned' and not top_moves, formula: k_L * length, assumption: The fixed ends are taken as rigid}
          - {formula: length, assumption: The buckling length is taken as the member's length}
      k_N:
        <<: *stability
        title: Gain in the critical force {} from the steps in the axial force
        cases:
          - when: given(about.buckling_length) or given(L_cr) or top_moves
            value: 1
            assumption: Where a buckling length is stated or the member sways, the largest compression is taken all along it
          - {solver: stepped_strut, with: {supports: ends, loads: axial_loads, braces: about.at}}
    limits:
      sway_length_stated:
        <<: *stability
        title: >-
          A member that sways {} should state its buckling length. Its own length is taken, which holds only where
          the stated forces include the second-order sway effects
        warns: true
        # A smaller force stays under 1 % of the critical one even at ten times the length.
        when: given(about.sway) and top_moves and N_c_max > 0.0001 * pi^2 * E * section.I_v / length^2
        holds: given(about.buckling_length)
      cantilever_length:
        <<: *stability
        title: The stated buckling length of a cantilever {} should be at least twice its length, unless it is braced
        warns: true
        when: given(about.buckling_length) and ends == 'cantilever' and not any(about.at > 0) and N_c_max > 0
        holds: about.buckling_length >= 1.998 * length
      length_fits_braces:
        <<: *stability
        title: The stated buckling length {} goes before the braces, and should not be much shorter than the pieces between them
        warns: true
        when: given(about.buckling_length) and any(about.at > 0) and N_c_max > 0
        holds: about.buckling_length >= 0.99 * min(k_L, 0.7) * L_piece
      length_in_metres:
        <<: *stability
        title: The buckling length {} should not be under 50 mm. Check its unit, or write the axis as restrained
        warns: true
        when: given(about.buckling_length) and N_c_max > 0
        holds: about.buckling_length >= 50[mm]
      length_idle:
        <<: *stability
        title: The buckling length {} is for compression only
        when: (given(about.buckling_length) or not free) and N_c_max == 0 and not top_moves
        holds: true
        assumption: >-
          about_y or about_z is given a buckling_length or as restrained, but under a load with no compression no check
          needed it. Restraints against lateral-torsional buckling belong under lateral_torsional
      cantilever_sways:
        title: a cantilever sways, so sway must be true or left out
        when: given(about.sway) and ends == 'cantilever'
        holds: about.sway
        rejects: about.sway
      braces_on_member:
        title: a brace lies beyond the member's length
        holds: not any(about.at > length)
        rejects: about.at

uses:
  section: {procedure: section_properties, title: Section properties, subscript: ""}
  y.length: {procedure: buckling_length, as: y, title: Flexural buckling about y, label: about y, subscript: y, with: {about: about_y}}
  z.length: {procedure: buckling_length, as: z, title: Flexural buckling about z, label: about z, subscript: z, with: {about: about_z}}

rules:
  skew:
    <<: *stability
    title: The principal axes are inclined to y and z
    cases:
      - {when: given(section.shape), formula: section.shape == 'L'}
      - formula: section.I_v < 0.999 * min(section.I_y, section.I_z)
  # A restraint in one direction does not hold an inclined axis, so the longer length counts.
  v.L_cr:
    <<: *stability
    title: Buckling length about the principal axes
    symbol: L_cr_v
    unit: mm
    cases:
      - {when: y.free and z.free, formula: "max(y.L_cr, z.L_cr)"}
      - {when: y.free, formula: y.L_cr, assumption: &one_way A restraint about one axis is taken not to hold the inclined principal axes}
      - {when: z.free, formula: z.L_cr, assumption: *one_way}
      - formula: T.L_cr
  T.ends:
    <<: *stability
    title: Supports against twist
    symbol: supports_T
    cases: [{when: z.ends == supports and not z.top_moves, formula: supports}, {value: pinned}]
  T.k_L: {<<: *stability, title: "Buckling length of these supports, over the length", symbol: k_L_T, table: {<<: *factors, by: T.ends}}
  turns_at_braces:
    <<: *stability
    title: The section can turn at the restraints that shorten the buckling length about z
    value: false
    doubted: State torsional_length, or the restraints under lateral_torsional
  T.L_cr:
    <<: *stability
    title: Buckling length for twist
    symbol: L_cr_T
    unit: mm
    cases:
      - {when: given(torsional_length), formula: torsional_length}
      - {when: free_top, formula: 2 * length}
      - {when: top_unknown, formula: z.L_cr, assumption: &as_z The torsional length is taken as the buckling length about z}
      - {when: not skew and forks_stated and L_forks > length, formula: L_forks}
      - {when: not skew and (forks_stated or one_flange), formula: "min(L_forks, T.k_L * length)"}
      - when: not z.free or (not given(about_z.buckling_length) and any(about_z.at > 0))
        formula: T.k_L * length
        assumption: The restraint about z is taken to act at the shear centre, and twist to be held at the ends only
      - when: not given(about_z.buckling_length) and z.ends != 'pinned'
        formula: T.k_L * length
      - {when: z.L_cr < length and turns_at_braces, formula: "max(z.L_cr, T.k_L * length)"}
      - when: z.L_cr < length
        formula: z.L_cr
        assumption: >-
          Twist is taken to be held at the spacing of the buckling length about z, which is shorter than the member.
          State torsional_length if those restraints let the section turn
      - {formula: z.L_cr, assumption: *as_z}
  # A section can still turn about a restraint. Leaving the restraint out gives a lower bound, wherever it acts.
  T.L_1:
    <<: *stability
    title: Length of the flexure about the first principal axis that goes with twist
    unit: mm
    cases:
      - {when: skew, formula: v.L_cr}
      - {when: y.free, formula: y.L_cr}
      - {formula: T.L_cr, assumption: &turns A restrained axis is taken as free between the restraints against twist in the torsional-flexural mode}
  T.L_2:
    <<: *stability
    title: Length of the flexure about the second principal axis that goes with twist
    unit: mm
    cases:
      - {when: skew, formula: v.L_cr}
      - {when: z.free, formula: z.L_cr}
      - {formula: T.L_cr, assumption: *turns}

limits:
  longer_than_deep:
    <<: *stability
    title: The length should not be less than the depth of the section. Check the length and its unit
    warns: true
    # Without dimensions, the depth is at least twice the radius of gyration.
    holds: >-
      ((given(section.h) or given(section.d)) and length >= section.h)
      or (not (given(section.h) or given(section.d)) and length >= 2 * sqrt(section.I_y / section.A))
