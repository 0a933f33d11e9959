# A cross-section: by designation, by dimensions or by properties. A stated property goes before a computed one.
types:
  dimension: {unit: mm, above: 0, optional: true}
  section:
    catalogue: ../sections/catalogue.yaml
    named_by: designation
    keys:
      designation: {title: Designation, text: true, optional: true}
      shape: {title: Shape, choices: [I, L, U, RHS, CHS, lipped-C, bar, T], optional: true}
      welded: {title: Welded from plates, flag: true, default: false}
      finish: {title: Finish of the hollow section, choices: [hot-finished, cold-formed], default: cold-formed}
      class: {title: Class of the section, whole: true, at_least: 1, at_most: 4, optional: true}
      h: {type: dimension, title: Depth}
      b: {type: dimension, title: Width}
      c: {type: dimension, title: Length of a lip}
      d: {type: dimension, title: Outside diameter}
      t_w: {type: dimension, title: Web thickness}
      t_f: {type: dimension, title: Flange thickness}
      t: {type: dimension, title: Thickness}
      r: {title: Root or corner radius, unit: mm, at_least: 0, default: 0 mm}
      r_2: {title: Toe or inner corner radius, unit: mm, at_least: 0, optional: true}
      slope: {title: Slope of the inner face of a flange, symbol: s, at_least: 0, at_most: 0.2, optional: true}
      gauge: {type: dimension, title: From the toe to where a tapered flange is measured, symbol: u}
      weld_throat: {type: dimension, title: Throat of the welds, symbol: a}
      A: {title: Area, unit: mm2, above: 0, optional: true}
      I_y: {title: Second moment of area about y, unit: mm4, above: 0, optional: true}
      I_z: {title: Second moment of area about z, unit: mm4, above: 0, optional: true}
      I_u: {title: Second moment of area about the major principal axis, unit: mm4, above: 0, optional: true}
      I_v: {title: Second moment of area about the minor principal axis, unit: mm4, above: 0, optional: true}
      I_t: {title: Torsion constant, unit: mm4, above: 0, optional: true}
      I_w: {title: Warping constant, unit: mm6, at_least: 0, optional: true}
      W_el_y: {title: Elastic modulus about y, unit: mm3, above: 0, optional: true}
      W_el_z: {title: Elastic modulus about z, unit: mm3, above: 0, optional: true}
      W_pl_y: {title: Plastic modulus about y, unit: mm3, above: 0, optional: true}
      W_pl_z: {title: Plastic modulus about z, unit: mm3, above: 0, optional: true}
      W_t: {title: Elastic torsion modulus, unit: mm3, above: 0, optional: true}
      y_0: {title: "Shear centre from the centroid, along y", unit: mm, at_least: 0, optional: true}
      z_0: {title: "Shear centre from the centroid, along z", unit: mm, at_least: 0, optional: true}
      u_0: {title: "Shear centre from the centroid, along u", unit: mm, at_least: 0, optional: true}
      v_0: {title: "Shear centre from the centroid, along v", unit: mm, at_least: 0, optional: true}
      c_y: {title: Centroid from the left edge, unit: mm, above: 0, optional: true}
      c_z: {title: Centroid from the bottom edge, unit: mm, above: 0, optional: true}

procedures:
  # Used under the name of the input that holds the section.
  section_properties:
    title: Section properties
    reads: [c, class, d, finish, gauge, shape, slope, t, weld_throat, welded]
    rules:
      form:
        <<: &geometry {code: Geometry, clause: (section)}
        title: Shape
        cases: [{when: given(shape), formula: shape}, {formula: "'unknown'"}]
      closed: {<<: *geometry, title: The section is hollow, formula: "given(shape) and shape in ('RHS', 'CHS')"}
      h: {<<: *geometry, title: Depth, unit: mm, cases: &diameter [{when: given(d), formula: d}]}
      b: {<<: *geometry, title: Width, unit: mm, cases: *diameter}
      t_w: {<<: *geometry, title: Web thickness, unit: mm, cases: &wall [{when: given(t), formula: t}]}
      t_f: {<<: *geometry, title: Flange thickness, unit: mm, cases: *wall}
      r:
        <<: *geometry
        title: Root or corner radius
        unit: mm
        cases:
          - {when: given(d), formula: d / 2}
          - {when: form == 'bar' or (given(welded) and welded), value: 0 mm}
          - when: closed and finish == 'hot-finished'
            <<: &hot_finished
              code: EN 10210-2
              clause: A.3
              unconfirmed: The clause was not seen; the radii reproduce published section tables
            formula: 1.5 * t
          - when: closed and t <= 6[mm]
            <<: &cold_formed
              code: EN 10219-2
              clause: B.3
              unconfirmed: The clause was not seen; the radii reproduce published section tables
            formula: 2 * t
          - {<<: *cold_formed, when: "closed and t <= 10[mm]", formula: 2.5 * t}
          - {<<: *cold_formed, when: closed, formula: 3 * t}
      r_2:
        <<: *geometry
        title: Toe or inner corner radius
        unit: mm
        cases:
          - {when: "shape in ('I', 'lipped-C', 'bar') or (given(welded) and welded)", value: 0 mm}
          - {when: not closed, value: 0 mm, assumption: The toes are taken as square}
          - {<<: *hot_finished, when: shape == 'RHS' and not given(r) and finish == 'hot-finished', formula: t}
          - {formula: "max(r - t, 0)"}
      A:
        <<: *geometry
        title: Area
        unit: mm2
        cases: &solved
          - &solid {when: form == 'bar', solver: section_properties, with: {shape: shape, h: h, b: b, r: r}}
          - &one_wall
            when: given(t)
            solver: section_properties
            with: {shape: shape, h: h, b: b, t: t, r: r, r_2: r_2, c: c}
          - &plates
            when: given(shape)
            solver: section_properties
            with: {shape: shape, h: h, b: b, t_w: t_w, t_f: t_f, r: r, r_2: r_2, slope: slope, gauge: gauge}
      I_y: {<<: *geometry, title: Second moment of area about y, unit: mm4, cases: *solved}
      I_z: {<<: *geometry, title: Second moment of area about z, unit: mm4, cases: *solved}
      I_u:
        <<: *geometry
        title: Second moment of area about the major principal axis
        unit: mm4
        cases:
          - *solid
          - *one_wall
          - *plates
          - {formula: "max(I_y, I_z)", assumption: The axes y and z are taken as the principal axes}
      I_v:
        <<: *geometry
        title: Second moment of area about the minor principal axis
        unit: mm4
        cases:
          - *solid
          - *one_wall
          - *plates
          - {formula: "min(I_y, I_z)", assumption: The axes y and z are taken as the principal axes}
      I_t: {<<: *geometry, title: Torsion constant, unit: mm4, cases: *solved}
      I_w: {<<: *geometry, title: Warping constant, unit: mm6, cases: *solved}
      W_el_y: {<<: *geometry, title: Elastic modulus about y, unit: mm3, cases: *solved}
      W_el_z: {<<: *geometry, title: Elastic modulus about z, unit: mm3, cases: *solved}
      W_pl_y: {<<: *geometry, title: Plastic modulus about y, unit: mm3, cases: *solved}
      W_pl_z: {<<: *geometry, title: Plastic modulus about z, unit: mm3, cases: *solved}
      W_t: {<<: *geometry, title: Elastic torsion modulus, unit: mm3, cases: *solved}
      y_0: {<<: *geometry, title: "Shear centre from the centroid, along y", unit: mm, cases: *solved}
      z_0: {<<: *geometry, title: "Shear centre from the centroid, along z", unit: mm, cases: *solved}
      u_0: {<<: *geometry, title: "Shear centre from the centroid, along u", unit: mm, cases: *solved}
      v_0: {<<: *geometry, title: "Shear centre from the centroid, along v", unit: mm, cases: *solved}
      c_y: {<<: *geometry, title: Centroid from the left edge, unit: mm, cases: *solved}
      c_z: {<<: *geometry, title: Centroid from the bottom edge, unit: mm, cases: *solved}
    limits:
      described:
        title: give a designation, a shape with its dimensions, or properties that include A
        holds: >-
          given(shape) or (given(A) and not (given(h) or given(b) or given(d) or given(t) or given(t_w) or given(t_f)
          or given(r) or given(r_2)))
        rejects: this
      no_tee:
        <<: *geometry
        title: The section must not be a tee, which is not checked
        when: given(shape) and shape == 'T'
        holds: false
      flanged:
        title: this shape takes h, b, t_w and t_f, and no t or d
        when: form in ('I', 'U')
        holds: given(h) and given(b) and given(t_w) and given(t_f) and not (given(t) or given(d))
        rejects: this
      one_thickness:
        title: this shape takes h, b and t, and no t_w, t_f or d
        when: form == 'L' or (form == 'RHS' and not welded)
        holds: given(h) and given(b) and given(t) and not (given(t_w) or given(t_f) or given(d))
        rejects: this
      box:
        title: a welded box takes h, b and either t or both t_w and t_f, and no d
        when: form == 'RHS' and welded
        holds: given(h) and given(b) and given(t_w) == given(t_f) and given(t) != given(t_f) and not given(d)
        rejects: this
      round:
        title: this shape takes d and t, and no other dimension
        when: form == 'CHS'
        holds: given(d) and given(t) and not (given(h) or given(b) or given(t_w) or given(t_f) or given(r) or given(r_2))
        rejects: this
      solid:
        title: a bar takes h and b, or d if it is round, and no other dimension
        when: form == 'bar'
        holds: >-
          given(h) == given(b) and given(h) != given(d)
          and not (given(t) or given(t_w) or given(t_f) or given(r) or given(r_2))
        rejects: this
      lipped:
        title: this shape takes h, b, c, t and the inner radius r, and no t_w, t_f, d or r_2
        when: form == 'lipped-C'
        holds: >-
          given(h) and given(b) and given(c) and given(t) and given(r)
          and not (given(t_w) or given(t_f) or given(d) or given(r_2))
        rejects: this
      has_lips: {title: only the shape lipped-C takes c, when: given(c), holds: form == 'lipped-C', rejects: c}
      weldable:
        title: only the shapes I and RHS can be welded from plates
        when: welded
        holds: form in ('I', 'RHS')
        rejects: welded
      square_corners:
        title: a section welded from plates has no radii; state weld_throat instead
        when: welded
        holds: not (given(r) and r > 0) and not (given(r_2) and r_2 > 0)
        rejects: this
      has_welds: {title: "weld_throat needs welded: true", when: given(weld_throat), holds: welded, rejects: weld_throat}
      has_finish:
        title: only a hollow section that is not welded from plates has a finish
        when: given(finish)
        holds: closed and not welded
        rejects: finish
      has_toes: {title: an I-section takes no r_2, when: given(r_2), holds: form != 'I', rejects: r_2}
      has_taper: {title: only a channel takes a slope, when: given(slope), holds: form == 'U', rejects: slope}
      gauge_on_flange:
        title: gauge needs a slope, and must lie on the flange
        when: given(gauge)
        holds: given(slope) and gauge <= b - t_w
        rejects: gauge
      class_not_derived:
        title: the class follows from the shape; state it only for a section given by its properties
        when: given(class)
        holds: not given(shape)
        rejects: class
      flanges_fit:
        title: the plates and radii do not fit within h and b
        when: form == 'I'
        holds: h > 2 * (t_f + r) and b > t_w and b >= t_w + 2 * r
        rejects: this
      channel_fits:
        title: the plates, radii and slope do not fit within h and b
        when: form == 'U'
        holds: h > 2 * (t_f + r) and b > t_w + r + r_2 and r_2 <= t_f
        rejects: this
      taper_fits:
        title: the slope is too steep for these flanges
        when: form == 'U' and given(slope)
        holds: t_f > slope * (b - t_w) and h > 2 * (t_f + r + slope * (b - t_w))
        rejects: slope
      legs_fit:
        title: the thickness and radii do not fit within h and b
        when: form == 'L'
        holds: min(h, b) > t + r and min(h, b) >= t + r + r_2 and r_2 <= 2 * t
        rejects: this
      lips_fit:
        title: the bends must fit within b and c, and the lips must not meet
        when: form == 'lipped-C'
        holds: b > 2 * (r + t) and r + t <= c < h / 2
        rejects: this
      walls_fit:
        title: the walls and corner radii do not fit within the outside dimensions
        when: closed
        holds: h > 2 * t_f and b > 2 * t_w and 2 * r <= min(h, b) and 2 * r_2 <= min(h - 2 * t_f, b - 2 * t_w)
        rejects: this
      corners_full:
        title: these radii leave the corners much thinner than the walls
        when: form == 'RHS'
        holds: r - r_2 <= 1.5 * min(t_w, t_f)
        rejects: this
      welds_fit:
        title: the welds do not fit between the plates
        when: given(weld_throat) and welded
        holds: 2 * sqrt(2) * weld_throat < min(h - 2 * t_f, b - t_w)
        rejects: weld_throat
