# No material chooses this rule set: a design asks for it with `code`.
ruleset: bs5950-1
code: BS 5950-1
edition: BS 5950-1:2000
title: Laced and battened struts

include:
  - ../common/loads.yaml
  - ../common/section.yaml
  - ../common/not-checked.yaml
  - 3.1-materials.yaml
  - 3.5-classes.yaml
  - annex-C-compressive-strength.yaml

kinds:
  chord:
    include:
      - ../common/built-up/member.yaml
      - ../common/built-up/drawings.yaml
      - 4.7-built-up-struts.yaml
      - 4.7.8-lacing.yaml
      - 4.7.9-battens.yaml
