include:
  - 5.3.2-bow.yaml

uses:
  y.bow:
    procedure: bow
    as: y
    title: Bow imperfections
    label: about y
    subscript: y
    when: N_Ed > 0 and y.free
    with: {N_Ed: N_Ed, L: length, I: section.I_y, curve: curve_y, about: about_y}
  z.bow:
    procedure: bow
    as: z
    title: Bow imperfections
    label: about z
    subscript: z
    when: N_Ed > 0 and z.free
    with: {N_Ed: N_Ed, L: length, I: section.I_z, curve: curve_z, about: about_z}
