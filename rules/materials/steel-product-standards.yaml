# The least strengths that the product standards guarantee. An annex that chooses them in 3.2.1(1) includes this file.
# The examples stand in the UK annex.
procedures:
  strength:
    reads: [material]
    rules:
      product:
        clause: 3.2.1(1)
        title: Delivery condition in the product standard
        cases:
          - {when: given(material.delivery), formula: material.delivery}
          - when: material.nominal in ('S420', 'S460')
            value: unstated
            assumption: The delivery condition is not stated, so each strength is the lowest of the fine-grain conditions
          - value: non-alloy
      product_seen:
        clause: 3.2.1(1)
        title: A published table of this product was seen
        symbol: seen
        formula: >-
          product in ('non-alloy', 'H') or (product in ('N', 'NH') and material.nominal != 'S275')
          or (product in ('M', 'MH', 'unstated') and material.nominal in ('S420', 'S460'))

replaces:
  strength.f_y:
    clause: 3.2.1(1)
    source: &source >-
      EN 10025-2 as tabulated at readle.co.uk/references/steel-grades-eurocodes.php; EN 10025-3, EN 10025-4, EN 10210-1
      and EN 10219-1 as transcribed in a public Belgian design program
    cases:
      - when: not given(material.f_y) and product_seen
        table:
          by: [material.nominal, product, t_max]
          rows:
            S235:
              non-alloy, H: &S235 {<= 16 mm: 235 MPa, <= 40 mm: 225 MPa, <= 100 mm: 215 MPa, <= 150 mm: 195 MPa}
            S275:
              non-alloy, H: &S275
                {<= 16 mm: 275 MPa, <= 40 mm: 265 MPa, <= 63 mm: 255 MPa, <= 80 mm: 245 MPa, <= 100 mm: 235 MPa, <= 150 mm: 225 MPa}
            S355:
              non-alloy, N, H: &S355
                {<= 16 mm: 355 MPa, <= 40 mm: 345 MPa, <= 63 mm: 335 MPa, <= 80 mm: 325 MPa, <= 100 mm: 315 MPa, <= 150 mm: 295 MPa}
              NH: {<= 16 mm: 355 MPa, <= 40 mm: 345 MPa, <= 65 mm: 335 MPa}
            S420:
              N, unstated: {<= 16 mm: 420 MPa, <= 40 mm: 400 MPa, <= 63 mm: 390 MPa, <= 80 mm: 370 MPa, <= 100 mm: 360 MPa}
              M: {<= 16 mm: 420 MPa, <= 40 mm: 400 MPa, <= 63 mm: 390 MPa, <= 80 mm: 380 MPa, <= 100 mm: 370 MPa}
              NH: {<= 16 mm: 420 MPa, <= 40 mm: 400 MPa, <= 65 mm: 390 MPa}
              MH: {<= 16 mm: 420 MPa, <= 40 mm: 400 MPa}
            S450:
              non-alloy: {<= 16 mm: 450 MPa, <= 40 mm: 430 MPa, <= 63 mm: 410 MPa, <= 80 mm: 390 MPa, <= 150 mm: 380 MPa}
            S460:
              N, M, unstated: {<= 16 mm: 460 MPa, <= 40 mm: 440 MPa, <= 63 mm: 430 MPa, <= 80 mm: 410 MPa, <= 100 mm: 400 MPa}
              NH: {<= 16 mm: 460 MPa, <= 40 mm: 440 MPa, <= 65 mm: 430 MPa}
              MH: {<= 16 mm: 460 MPa, <= 40 mm: 440 MPa}
      - when: not given(material.f_y)
        <<: &unseen
          source: EN 10025-3 to EN 10025-6, EN 10210-1 and EN 10219-1, not seen
          unconfirmed: No table of this grade and delivery condition was seen. State f_y and f_u to be sure
        table:
          by: [material.nominal, product, t_max]
          rows:
            S235: {W: *S235}
            S275: {"N, M": *S275, "NH, MH": {<= 16 mm: 275 MPa, <= 40 mm: 265 MPa}}
            S355: {"M, W": *S355, MH: {<= 16 mm: 355 MPa, <= 40 mm: 345 MPa}}
            S460: {Q: {<= 50 mm: 460 MPa, <= 100 mm: 440 MPa}}
  # The bottom of each range.
  strength.f_u:
    clause: 3.2.1(1)
    source: *source
    cases:
      - when: not given(material.f_u) and product_seen
        table:
          by: [material.nominal, product, t_max]
          rows:
            S235: {"non-alloy, H": {<= 100 mm: 360 MPa, <= 150 mm: 350 MPa}}
            S275: {"non-alloy, H": {< 3 mm: 430 MPa, <= 100 mm: 410 MPa, <= 150 mm: 400 MPa}}
            S355:
              non-alloy, H: {< 3 mm: 510 MPa, <= 100 mm: 470 MPa, <= 150 mm: 450 MPa}
              N, NH: {<= 100 mm: 470 MPa}
            S420:
              N, NH: {<= 100 mm: 520 MPa}
              M: {<= 40 mm: 520 MPa, <= 63 mm: 500 MPa, <= 80 mm: 480 MPa, <= 100 mm: 470 MPa}
              MH, unstated: {<= 63 mm: 500 MPa, <= 80 mm: 480 MPa, <= 100 mm: 470 MPa}
            S450: {non-alloy: {<= 100 mm: 550 MPa, <= 150 mm: 530 MPa}}
            S460:
              N, NH: {<= 100 mm: 540 MPa}
              M: {<= 40 mm: 540 MPa, <= 63 mm: 530 MPa, <= 80 mm: 510 MPa, <= 100 mm: 500 MPa}
              MH, unstated: {<= 63 mm: 530 MPa, <= 80 mm: 510 MPa, <= 100 mm: 500 MPa}
      - when: not given(material.f_u)
        <<: *unseen
        table:
          by: [material.nominal, product, t_max]
          rows:
            S235: {W: {<= 100 mm: 360 MPa}}
            S275:
              N, NH: {<= 100 mm: 370 MPa}
              M: {<= 40 mm: 370 MPa, <= 63 mm: 360 MPa, <= 100 mm: 350 MPa}
              MH: {<= 40 mm: 360 MPa}
            S355:
              M: {<= 40 mm: 470 MPa, <= 63 mm: 450 MPa, <= 100 mm: 440 MPa}
              W: {<= 100 mm: 470 MPa}
              MH: {<= 40 mm: 450 MPa}
            S460: {Q: {<= 100 mm: 550 MPa}}
  strength.thickness_tabulated:
    clause: 3.2.1(1)
    source: *source
    title: The greatest thickness t_max must be at most 150 mm, where the table ends; beyond that, state f_y and f_u
    holds: t_max <= 150[mm]
