ruleset: en1999-1-1
code: EN 1999-1-1
edition: EN 1999-1-1:2007+A2:2013
title: Aluminium members
chosen_by: {material: &alloy '(EN[ -]?)?(AW|AA)|[5-7]\d{3}', material.grade: *alloy, material.metal: alumin}

include:
  - ../common/section.yaml
  - ../common/stability.yaml
  - ../common/significant-actions.yaml
  - 3.2-materials.yaml
  - 6.1-classes-and-welds/6.1.6-heat-affected-zone.yaml
  - 6.1-classes-and-welds/6.1.6-longitudinal-welds.yaml
  - 6.1-classes-and-welds/6.1.4-classes.yaml
  - 6.2-cross-sections/6.2.2-holes.yaml
  - 6.2-cross-sections/6.2-resistances.yaml
  - 6.2-cross-sections/6.2.6-shear-and-torsion.yaml
  - 6.2-cross-sections/6.2.9-combined-actions.yaml
  - 6.3-buckling/6.3.1-buckling.yaml

replaces:
  section_properties.r:
    cases:
      - when: form != 'bar' and not (given(d) or given(finish) or (given(welded) and welded))
        value: 0 mm
        assumption: The corners are taken as sharp
  section_properties.r_2:
    cases: [{when: form == 'RHS' and not given(finish), formula: "max(r - t_w, 0)"}]

borrowed:
  folder: ../en1993-1-1
  code: EN 1993-1-1
  title: Imperfections, frames and built-up members
  clause: 5.2, 5.3.2, 6.4
  unconfirmed: >-
    These clauses were not seen, and the rules are those of steel. Only the sway and bow imperfections and the shear
    stiffness of V lacing have a source, in Baláž, Koleková and Moroczová
  confirmed:
    phi_0: all
    sway.alpha_h: all
    sway.alpha_m: all
    sway.phi: all
    sway.H: all
    built_up_plane.H_0: all
    built_up_plane.H_tot: all
    built_up_plane.e_0: all
    lacing.d: &zigzag about.lacing.pattern == 'V'
    lacing.S_v_lacing: *zigzag
  numbers:
    6.69: 6.72
    Figure 6.9: Figure 6.17
    6.3.1.2(1): 6.3.1.2
    6.3.1.4(1): 6.3.1.4
    6.3.2.1(2): 6.3.2.1
    6.3.2.2(2): 6.3.2.3
    6.3.2.2(4): 6.3.2.2
    5.3.2(4)B: 5.3.2(4)
  foreign: [5.2.1(4)B, 5.2.2(5)B, 5.2.2(6)B]

kinds:
  section:
    include:
      - ../common/loads.yaml
      - ../common/single/member.yaml
      - ../common/single/drawings.yaml
      - ../common/single/forces.yaml
      - ../common/single/interaction-curve.yaml
      - ../common/single/twist.yaml
      - ../common/single/critical-moment.yaml
      - 6.3-buckling/6.3.2-lateral-torsional.yaml
      - 6.3-buckling/6.3.3-beam-columns.yaml
      - 6-members.yaml
      - 6.3-buckling/6.3.3.3-transverse-welds.yaml
      - 6.3-buckling/6.3.1.5-one-sided-struts.yaml
      - 5-analysis/5.3.2-bow.yaml
      - ../common/not-checked.yaml
    interaction_curves:
      interaction:
        beside:
          Cross-section alone:
            [tension, compression, y.bending, z.bending, torsion, resultant_shear, y.shear, z.shear, section_interaction]
  chord:
    include:
      - ../common/loads.yaml
      - ../common/built-up/member.yaml
      - ../common/built-up/drawings.yaml
      - ../common/built-up/diagrams.yaml
      - ../common/built-up/interaction-curve.yaml
      - 6.4-built-up/6.4-chord-section.yaml
      - 6.3-buckling/6.3.2-lateral-torsional.yaml
      - ../en1993-1-1/5-analysis/5.3.2-sway.yaml
      - ../en1993-1-1/6.4-built-up/6.4.1-built-up-model.yaml
      - ../en1993-1-1/6.4-built-up/6.4.2-lacing.yaml
      - 6.4-built-up/6.4.2-lacing-bars.yaml
      - ../en1993-1-1/6.4-built-up/6.4.3-battens.yaml
      - 6.4-built-up/6.4.3-batten-plates.yaml
      - ../en1993-1-1/6.4-built-up/6.4.1-chord-forces.yaml
      - 6.4-built-up/6.4-chords.yaml
      - ../common/built-up/cross-check.yaml
      - ../common/not-checked.yaml
  frame:
    include:
      - ../en1993-1-1/5-analysis/5.2.1-frame.yaml
      - ../en1993-1-1/5-analysis/5.3.2-sway.yaml
