include:
  - ../../en1993-1-1/5-analysis/5.3.2-bow.yaml

replaces:
  bow.bow_elastic: &table
    clause: 5.3.2(3)b, Table 5.1
    unconfirmed: No source was found for the table
    table: {by: curve, columns: [bow_elastic, bow_plastic], rows: {A: [1/300, 1/250], B: [1/200, 1/150]}}
  bow.bow_plastic: *table

uses:
  y.bow:
    procedure: bow
    as: y
    title: Bow imperfections
    label: about y
    subscript: y
    when: N_Ed > 0 and y.free
    with: {N_Ed: N_Ed, L: length, I: section.I_y, curve: buckling_class, about: about_y}
  z.bow:
    procedure: bow
    as: z
    title: Bow imperfections
    label: about z
    subscript: z
    when: N_Ed > 0 and z.free
    with: {N_Ed: N_Ed, L: length, I: section.I_z, curve: buckling_class, about: about_z}
