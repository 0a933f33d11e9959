# The keys of ../../common/holes.yaml, and `plate`, which steel does not read.
inputs:
  holes:
    title: Holes in the weakest cross-section
    optional: true
    keys:
      number: {title: Number, symbol: n_0, whole: true, at_least: 1}
      diameter: {title: Diameter, symbol: d_0, unit: mm, above: 0}
      thickness: {title: Thickness at the holes, symbol: t_0, unit: mm, above: 0, optional: true}
      both_legs: {title: An angle is connected by both legs, flag: true, default: false}
      plate: {title: Plate that has the holes, choices: [flange, web], optional: true}

procedures:
  # Used under the name of the shear's direction. `t` is the thickness of the plate that carries it.
  holes_in_shear:
    takes: {s: group, own: word, t: mm, t_other: mm}
    reads: [A_holes, holes]
    rules:
      A_0:
        clause: 6.2.6
        equation: 6.30
        title: Area of the holes in the shear plane {}
        unit: mm2
        cases:
          - {when: not given(holes), value: 0 mm2}
          - when: s.form not in ('I', 'U', 'RHS')
            formula: A_holes
            assumption: &sheared The holes are taken to lie in the plane of the shear
            unconfirmed: &holes No source was found for holes in shear
          - {when: given(holes.plate) and holes.plate != own, value: 0 mm2}
          - when: not given(holes.plate) and given(holes.thickness) and abs(holes.thickness / t_other - 1) < 0.001 < abs(t / t_other - 1)
            value: 0 mm2
            assumption: The holes are taken in the plate whose thickness they have; state holes.plate otherwise
          - when: given(holes.plate) or given(holes.thickness)
            formula: max(A_holes, holes.number * holes.diameter * t)
            assumption: *sheared
            unconfirmed: *holes
          - formula: holes.number * holes.diameter * t
            assumption: Holes are taken in the plate that carries the shear; state holes.plate otherwise
            unconfirmed: *holes
