# The keys of a built-up member.
title: Built-up member

types:
  built_up_axis:
    optional: true
    choices: [restrained]
    keys:
      buckling_length: {title: Buckling length, symbol: L_cr, unit: m, above: 0, optional: true}
      sway: {title: Buckles in a sway mode, flag: true, optional: true}
      spacing: {title: Distance between chord centroids, symbol: h_0, unit: mm, above: 0, optional: true}
      supports: {title: Supports, choices: [pinned, cantilever, propped, fixed], default: pinned}
      columns_in_row: {title: Columns in the row, symbol: m, whole: true, at_least: 1, default: 1}
      chord_buckling_length: {title: Buckling length of a chord, symbol: L_ch, unit: mm, above: 0, optional: true}
      lacing:
        title: Lacing
        optional: true
        keys:
          pattern: {title: Pattern, choices: [V, V-posts, N, X]}
          panel: &panel {title: Panel length, symbol: a, unit: m, above: 0}
          planes: &planes {title: Number of planes, symbol: n, whole: true, at_least: 1, at_most: 4}
          diagonal: {type: section, title: Diagonal, subscript: d}
          post: {type: section, title: Post, subscript: p, optional: true}
          joints: &joints {title: Joints, choices: [welded, two-bolts, one-bolt], optional: true}
          material: &material {like: material}
      battens:
        title: Battens
        optional: true
        keys:
          panel: *panel
          planes: *planes
          depth: {title: Depth along the member, symbol: h_b, unit: mm, above: 0}
          thickness: {title: Thickness, symbol: t_b, unit: mm, above: 0}
          joints: {title: Joints, choices: [welded, two-bolts], optional: true}
          material: *material
      packs:
        title: Packs
        optional: true
        keys:
          panel: {<<: *panel, title: Distance between the packs}
          star: {title: Angles battened in a star, flag: true, optional: true}
          joints: *joints

inputs:
  chord: {type: section, title: Chord, subscript: ch}
  about_y: {type: built_up_axis, title: About y, subscript: y}
  about_z: {type: built_up_axis, title: About z, subscript: z}

procedures:
  # Used under the name of the axis's input.
  built_up_keys:
    takes: {width: mm, centroid: mm}
    reads: [battens, chord.form, chord_buckling_length, columns_in_row, lacing, packs, spacing, supports, sway]
    uses:
      lacing.diagonal: {procedure: section_properties, title: Diagonal, subscript: d, when: given(lacing)}
      lacing.post: {procedure: section_properties, title: Post, subscript: p, when: given(lacing.post)}
    limits:
      connected:
        title: spacing goes with one of lacing, battens and packs
        holds: >-
          given(spacing) == (given(lacing) or given(battens) or given(packs))
          and not (given(lacing) and (given(battens) or given(packs))) and not (given(battens) and given(packs))
        rejects: this
      built_up_only:
        title: >-
          supports, columns_in_row and chord_buckling_length are for an axis with a spacing;
          for the other axis, give its buckling_length
        when: not given(spacing)
        holds: not (given(supports) or given(columns_in_row) or given(chord_buckling_length))
        rejects: this
      row_of_cantilevers:
        title: columns_in_row is for a cantilever, whose sway imperfection it reduces
        when: given(spacing) and given(columns_in_row)
        holds: supports == 'cantilever'
        rejects: columns_in_row
      cantilever_sways:
        title: a cantilever sways, so sway must be true or left out
        when: given(sway) and supports == 'cantilever'
        holds: sway
        rejects: sway
      chords_apart:
        title: the chords must not overlap
        when: given(spacing)
        holds: spacing >= 1.99 * min(centroid, width - centroid)
        rejects: spacing
      battens_apart:
        title: the battens must not overlap, so their depth must be less than the panel
        when: given(battens)
        holds: battens.depth < battens.panel
        rejects: battens.depth
      star_of_angles:
        title: a star is made of angles
        when: given(packs.star) and packs.star
        holds: chord.form == 'L'
        rejects: packs.star
      post_stated:
        title: this pattern needs a post
        when: given(lacing) and lacing.pattern in ('V-posts', 'N')
        holds: given(lacing.post)
        rejects: lacing
      joints_stated:
        title: joints must be stated for angles (welded, two-bolts or one-bolt)
        when: given(lacing) and (lacing.diagonal.form == 'L' or lacing.post.form == 'L')
        holds: given(lacing.joints)
        rejects: lacing

uses:
  chord: {procedure: section_properties, title: Chord, subscript: ch}
  about_y: {procedure: built_up_keys, subscript: y, with: {width: chord.h, centroid: chord.c_z}}
  about_z: {procedure: built_up_keys, subscript: z, with: {width: chord.b, centroid: chord.c_y}}

rules:
  n_ch:
    code: Geometry
    clause: (section)
    title: Number of chords
    cases: [{when: given(about_y.spacing) and given(about_z.spacing), value: 4}, {value: 2}]

limits:
  built_up:
    title: a built-up member needs a spacing under about_y or about_z
    holds: given(about_y.spacing) or given(about_z.spacing)
    rejects: chord
  longer_than_deep:
    code: Mechanics
    clause: Stability
    title: The length should not be less than the spacing of the chords. Check the length and its unit
    warns: true
    holds: not ((given(about_y.spacing) and length < about_y.spacing) or (given(about_z.spacing) and length < about_z.spacing))
