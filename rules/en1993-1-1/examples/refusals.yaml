# Inputs that contradict each other.
examples:
  - source: &contradiction The inputs contradict each other
    inputs: {<<: &member {material: S355, section: HEB 300, length: 4 m, compression: 100 kN}, tension: 1 kN}
    refused: compression or tension
  - source: *contradiction
    inputs: {<<: *member, Fz: [{force: 1 kN, at: 4.1 m}]}
    refused: lies beyond
  - source: *contradiction
    inputs: {<<: *member, Fy: [{force: 1 kN, at: 4.1 m}]}
    refused: lies beyond
  - source: *contradiction
    inputs: {<<: *member, material: {metal: steel}}
    refused: give a grade
  - source: *contradiction
    inputs: {<<: *member, material: {metal: steel, f_y: 400 MPa, f_u: 390 MPa}}
    refused: f_u cannot be less
  - source: *contradiction
    inputs: {<<: *member, lateral_torsional: {length: 2 m, at: [1 m]}}
    refused: by length or by at
  - source: *contradiction
    inputs: {<<: *member, lateral_torsional: {at: [4.1 m]}}
    refused: restraint lies beyond
  - source: *contradiction
    inputs: {<<: *member, lateral_torsional: {length: 19.9 mm}}
    refused: at most 200 segments
  - source: *contradiction
    inputs: {<<: *member, section: {h: 300 mm}}
    refused: give a designation
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t: 8 mm}}
    refused: no t or d
  - source: *contradiction
    inputs: {<<: *member, section: {shape: L, h: 100 mm, t: 8 mm}}
    refused: takes h, b and t
  - source: *contradiction
    inputs: {<<: *member, section: {shape: RHS, welded: true, h: 300 mm, b: 150 mm, t_w: 8 mm}}
    refused: a welded box takes
  - source: *contradiction
    inputs: {<<: *member, section: {shape: CHS, d: 100 mm, t: 5 mm, h: 100 mm}}
    refused: takes d and t
  - source: *contradiction
    inputs: {<<: *member, section: {shape: lipped-C, h: 200 mm, b: 70 mm, c: 20 mm, t: 2 mm}}
    refused: the inner radius r
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, c: 20 mm}}
    refused: only the shape lipped-C
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, welded: true}}
    refused: can be welded
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, welded: true, r: 5 mm}}
    refused: has no radii
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 9 mm, weld_throat: 5 mm}}
    refused: weld_throat needs
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, finish: hot-finished}}
    refused: has a finish
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r_2: 3 mm}}
    refused: takes no r_2
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, slope: 0.05}}
    refused: only a channel
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, slope: 0.05, gauge: 143 mm}}
    refused: must lie on the flange
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, class: 1}}
    refused: follows from the shape
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 44 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 10 mm}}
    refused: plates and radii do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 72 mm}}
    refused: plates and radii do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 44 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 10 mm}}
    refused: radii and slope do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 300 mm, b: 23 mm, t_w: 8 mm, t_f: 12 mm, r: 10 mm, r_2: 5 mm}}
    refused: radii and slope do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, slope: 0.085}}
    refused: too steep
  - source: *contradiction
    inputs: {<<: *member, section: {shape: U, h: 58 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, r: 10 mm, slope: 0.05}}
    refused: too steep
  - source: *contradiction
    inputs: {<<: *member, section: {shape: L, h: 100 mm, b: 20 mm, t: 8 mm, r: 12 mm}}
    refused: thickness and radii do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: L, h: 100 mm, b: 24 mm, t: 8 mm, r: 12 mm, r_2: 5 mm}}
    refused: thickness and radii do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: L, h: 100 mm, b: 100 mm, t: 8 mm, r_2: 16.5 mm}}
    refused: thickness and radii do not fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: lipped-C, h: 100 mm, b: 70 mm, c: 50 mm, t: 2 mm, r: 3 mm}}
    refused: lips must not meet
  - source: *contradiction
    inputs: {<<: *member, section: {shape: lipped-C, h: 100 mm, b: 10 mm, c: 20 mm, t: 2 mm, r: 3 mm}}
    refused: bends must fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: lipped-C, h: 100 mm, b: 70 mm, c: 4.9 mm, t: 2 mm, r: 3 mm}}
    refused: bends must fit
  - source: *contradiction
    inputs: {<<: *member, section: {shape: CHS, d: 100 mm, t: 50 mm}}
    refused: walls and corner radii
  - source: *contradiction
    inputs: {<<: *member, section: {shape: RHS, h: 100 mm, b: 50 mm, t: 5 mm, r: 26 mm, r_2: 19 mm}}
    refused: walls and corner radii
  - source: *contradiction
    inputs: {<<: *member, section: {shape: RHS, h: 100 mm, b: 50 mm, t: 5 mm, r: 25 mm, r_2: 20.5 mm}}
    refused: walls and corner radii
  - source: *contradiction
    inputs: {<<: *member, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 5 mm, r: 10 mm, r_2: 2.4 mm}}
    refused: corners much thinner
  - source: *contradiction
    inputs: {<<: *member, section: {shape: I, h: 300 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, welded: true, weld_throat: 51 mm}}
    refused: welds do not fit

  - source: *contradiction
    inputs: &built_up {material: S355, chord: HEA 220, length: 10 m, compression: 100 kN, about_z: {buckling_length: 5 m}}
    refused: needs a spacing
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {spacing: 800 mm}}
    refused: spacing goes with
  - source: *contradiction
    inputs:
      <<: *built_up
      about_y: {supports: fixed}
      about_z: &axis {spacing: 800 mm, battens: &battens {panel: 1 m, planes: 2, depth: 200 mm, thickness: 10 mm}}
    refused: for an axis with a spacing
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {<<: *axis, columns_in_row: 2}}
    refused: is for a cantilever
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {<<: *axis, supports: cantilever, sway: false}}
    refused: a cantilever sways
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {<<: *axis, spacing: 215 mm}}
    refused: chords must not overlap
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {<<: *axis, battens: {<<: *battens, depth: 1 m}}}
    refused: battens must not overlap
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {spacing: 230 mm, packs: {panel: 0.5 m, star: true}}}
    refused: made of angles
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {spacing: 800 mm, lacing: {pattern: N, panel: 1 m, planes: 2, diagonal: IPE 80}}}
    refused: needs a post
  - source: *contradiction
    inputs: {<<: *built_up, about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: L 50x50x5}}}
    refused: joints must be stated
  - source: Metres were meant
    inputs:
      {<<: *built_up, length: 10 mm, about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1 mm, planes: 2, diagonal: IPE 80}}}
    mentions: [less than the spacing]
