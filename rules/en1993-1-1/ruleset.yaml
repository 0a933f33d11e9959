ruleset: en1993-1-1
code: EN 1993-1-1
edition: EN 1993-1-1:2005+A1:2014
title: Steel members
chosen_by: {material: '(EN ?\d{5}\S* ?)?S[ -]?\d', material.grade: '(EN ?\d{5}\S* ?)?S[ -]?\d', material.metal: steel}

include:
  - ../common/section.yaml
  - ../common/stability.yaml
  - ../common/significant-actions.yaml
  - 3.2-materials.yaml
  - 5-analysis/5.5-classes.yaml
  - ../en1993-1-5/4.4-effective-sections.yaml
  - ../en1993-1-3/5-effective-sections.yaml
  - ../en1993-1-3/6-resistances.yaml
  - 6.3-buckling/6.3.1-flexural-buckling.yaml

kinds:
  section:
    include:
      - ../common/loads.yaml
      - ../common/single/member.yaml
      - ../common/single/drawings.yaml
      - 6.2-cross-sections/6.2-member-section.yaml
      - ../common/single/forces.yaml
      - ../common/single/interaction-curve.yaml
      - 6.2-cross-sections/6.2-resistances.yaml
      - ../common/holes.yaml
      - 6.2-cross-sections/6.2.3-axial-force-and-bending.yaml
      - 6.2-cross-sections/6.2.6-shear-and-torsion.yaml
      - 6.2-cross-sections/6.2.9-combined-actions.yaml
      - 6.2-cross-sections/6.2-member-cross-sections.yaml
      - 6.3-buckling/6.3.1-member-buckling.yaml
      - ../common/single/twist.yaml
      - ../common/single/critical-moment.yaml
      - 6.3-buckling/6.3.2-lateral-torsional.yaml
      - 6.3-buckling/6.3.3-beam-columns.yaml
      - 5-analysis/5.3.2-bow-of-members.yaml
      - ../common/not-checked.yaml
    interaction_curves:
      interaction:
        beside:
          Cross-section alone:
            [tension, compression, y.bending, z.bending, torsion, resultant_shear, y.shear, z.shear,
             section_interaction, plate_interaction]
  chord:
    include:
      - ../common/loads.yaml
      - ../common/built-up/member.yaml
      - ../common/built-up/drawings.yaml
      - ../common/built-up/diagrams.yaml
      - ../common/built-up/interaction-curve.yaml
      - 6.4-built-up/6.4-chord-section.yaml
      - 5-analysis/5.3.2-sway.yaml
      - 6.2-cross-sections/6.2-resistances.yaml
      - ../common/holes.yaml
      - 6.2-cross-sections/6.2.3-axial-force-and-bending.yaml
      - 6.2-cross-sections/6.2.6-shear-and-torsion.yaml
      - 6.2-cross-sections/6.2.9-combined-actions.yaml
      - 6.3-buckling/6.3.1.4-torsional-buckling.yaml
      - 6.3-buckling/6.3.2-reduction.yaml
      - 6.3-buckling/6.3.3-interaction.yaml
      - 6.3-buckling/annex-B-interaction.yaml
      - 6.4-built-up/6.4.1-built-up-model.yaml
      - 6.4-built-up/6.4.2-lacing.yaml
      - 6.4-built-up/6.4.2-lacing-bars.yaml
      - 6.4-built-up/6.4.3-battens.yaml
      - 6.4-built-up/6.4.3-batten-plates.yaml
      - 6.4-built-up/6.4.1-chord-forces.yaml
      - 6.4-built-up/6.4-chords.yaml
      - 6.4-built-up/6.4-angle-chords.yaml
      - ../common/built-up/cross-check.yaml
      - ../common/not-checked.yaml
  frame:
    include:
      - 5-analysis/5.2.1-frame.yaml
      - 5-analysis/5.3.2-sway.yaml
