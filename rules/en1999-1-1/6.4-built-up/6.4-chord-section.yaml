title: Strength and class of a chord

inputs:
  joint_process: {title: "Process of the welds of lacing, battens and packs", choices: [MIG, TIG], optional: true}

replaces:
  TIG:
    cases:
      - {when: joints_welded and given(joint_process) and joint_process == 'TIG', value: true}
      - when: joints_welded and not given(joint_process) and not any(welds.process == 'TIG')
        value: false
        assumption: The joints are taken as made by MIG; state joint_process otherwise

procedures:
  # Used under the name of an axis.
  welded_joints:
    takes: {about: group}
    reads: [chord.h, holes]
    rules:
      welded:
        clause: 6.1.6
        title: The joints {} are welded
        cases:
          - {when: not given(about.spacing), value: false}
          - {when: given(about.lacing.joints), formula: about.lacing.joints == 'welded'}
          - {when: given(about.battens.joints), formula: about.battens.joints == 'welded'}
          - {when: given(about.packs.joints), formula: about.packs.joints == 'welded'}
          - {value: true, assumption: "Joints that are not stated are taken as welded, which softens the parts that they join"}
      l_joint:
        clause: 6.1.6.3
        title: Length of a welded joint {} along a chord
        unit: mm
        cases:
          - {when: not welded, value: 0 mm}
          - when: given(about.lacing.post)
            formula: max(about.lacing.diagonal.h, about.lacing.diagonal.b, about.lacing.post.h, about.lacing.post.b)
            unconfirmed: &node One weak source for the length that a node softens
          - {when: given(about.lacing), formula: "max(about.lacing.diagonal.h, about.lacing.diagonal.b)", unconfirmed: *node}
          - {when: given(about.battens), formula: about.battens.depth, unconfirmed: *node}
          - {formula: chord.h, assumption: A welded pack is taken to be as long as a chord is deep}
    limits:
      bolt_holes:
        clause: 6.2.2
        title: The chords' net section at the bolts {} must be adequate
        when: given(about.spacing) and not welded and not given(holes)
        holds: true
        assumption: The bolts of the joints fill their holes, and a chord's net section at them is designed separately

uses:
  y.joints: {procedure: welded_joints, label: about y, subscript: y, with: {about: about_y}}
  z.joints: {procedure: welded_joints, label: about z, subscript: z, with: {about: about_z}}
  part:
    procedure: aluminium_part
    as: ""
    title: Strength and class of a chord
    with: {s: chord, across: chord_softened, along: welded_along}
  zones: {procedure: longitudinal_zones, title: Softened zones of a chord, subscript: haz, when: welded_along, with: {s: chord}}
  run: {procedure: weld_run, as: ""}

rules:
  l_weld:
    clause: 6.1.6.3
    title: Length of a joint, between its outermost welds
    unit: mm
    formula: max(y.joints.l_joint, z.joints.l_joint, l_run)
  joints_welded: {clause: 6.1.6, title: Some joints are welded, formula: y.joints.welded or z.joints.welded}
  chord_softened:
    clause: 6.3.3.3
    title: Transverse welds soften the chords
    cases:
      - when: joints_welded or welded_across
        value: true
        assumption: A weld is taken to soften a chord's whole section, and one under welds to lie at the worst position
      - value: false
  sigma_noise:
    code: Mechanics
    clause: Statics
    title: Stress that counts as noise
    symbol: sigma_0
    unit: MPa
    formula: 0.002 * f_o
    note: A threshold of this program, not of the standard

limits:
  welds_on_chords:
    title: a weld lies beyond the member's length
    holds: not any(given(welds.at) and welds.at > length)
    rejects: welds.at
