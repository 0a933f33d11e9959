title: section

# Applied in order to the folded text: upper case, no spaces, X for × and *, a point for a decimal comma.
# Series that are not listed (IPE A, IPE O, HEAA, double angles) must fall through unchanged.
spellings:
  # A size with no leading zero keeps its point: 20x20x.8
  - {match: '(?<=\dX)\.(?=\d)', write: '0.'}
  # Dashes, underscores and points beside a letter: hea-220, HE-A 220, U.C.
  - {match: '(?<=[A-Z])[-_.‐–—−]+|[-_.‐–—−]+(?=[A-Z])', write: ''}
  # A maker's range of tubes, which says nothing of the size: SHSCF(Hy)100/100/5.0
  - {match: '^([A-Z]*[SRC]HS[A-Z]*)\((?:HY|CE)\)', write: '\1'}
  # Other signs between sizes, the Cyrillic letter among them: L 90/9
  - {match: '(?<=\d)[/Х✕·](?=\d)', write: X}
  # Zeros that add nothing: L 90x90x9.0, L 45x4.50
  - {match: '\.0+(?![\d.])|(\.\d*[1-9])0+(?![\d.])', write: '\1'}

  - {match: '^HE(\d+)([ABM])$', write: 'HE\2\1'}
  - {match: '^(\d+)(IPE|HE[ABM])$', write: '\2\1'}
  # The names of DIN 1025
  - {match: '^IPBL(?=\d+$)', write: HEA}
  - {match: '^IPB(?=\d+$)', write: HEB}
  - {match: '^IPBV(?=\d+$)', write: HEM}

  - {match: 'UK([BC])', write: 'U\1'}
  - {match: '(U[BC].*\d)KG(/M)?$', write: '\1'}
  - {match: '^(\d+X\d+)X(\d+)(?:KG(?:/M)?)?(U[BC])$', write: '\3\1X\2'}
  - {match: '^(\d+X\d+)(U[BC])X?(\d+)$', write: '\2\1X\3'}

  # EA and EQA are equal angles, so they never name one with two different legs.
  - {match: '^EQ?A((\d+)X(?:\2X)?[\d.]+)$|^((\d+)X(?:\4X)?[\d.]+)EQ?A$', write: 'L\1\3'}
  - {match: '^(?:RSA|UKA|UA|ANGLE|[∟∠])(?=\d)', write: L}
  - {match: '^([\d.X]+)(?:RSA|UKA|UA|ANGLE|L)$', write: 'L\1'}
  - {match: '^(L[\d.X]+)MM$', write: '\1'}
  # One leg and a thickness: L 90x9
  - {match: '^L(\d+)X([1-3]?\d(?:\.\d+)?)$', write: 'L\1X\1X\2'}

  - {match: '^(?:UNP|U)(?=\d+$)', write: UPN}
  - {match: '^(\d+)(UP[NE])$', write: '\2\1'}

  # Hollow sections. The finish becomes a lower-case mark, moves to the end and is written out; two finishes fit nothing.
  - {match: '[,(]?(?:HOT(?:FINISHED|FORMED|ROLLED)?|WARMGEFERTIGT|HF|(?:BS|DIN)?EN10210(?:-[12])?)\)?', write: h}
  - {match: '[,(]?(?:COLD(?:FORMED|ROLLED)?|KALTGEFERTIGT|CF|(?:BS|DIN)?EN10219(?:-[12])?)\)?', write: c}
  - {match: '^([hc]+)([^hc]+)', write: '\2\1'}
  - {match: '^([^hc]+)([hc]+)([^hc]+)', write: '\1\3\2'}
  - {match: '^([\d.X]+)(?:MM)?([SRC]HS|[QR]?RO)', write: '\2\1'}
  - {match: '^QRO(?=\d)', write: SHS}
  - {match: '^RRO(?=\d)', write: RHS}
  - {match: '^(?:CHS[Ø⌀]|ROHR|RO)(?=\d)', write: CHS}
  - {match: '^([SRC]HS[\d.X]+)MM', write: '\1'}
  - {match: '^SHS([\d.]+)X([\d.]+)(?=[hc]*$)', write: 'SHS\1X\1X\2'}
  - {match: '(?<=\d)h+$', write: HOT-FINISHED}
  - {match: '(?<=\d)c+$', write: COLD-FORMED}

# Further names, made from each folded designation. A name that fits two sections finds neither.
aliases:
  # The shorter leg first
  - {match: '^L(\d+)X(\d+)X', write: 'L\2X\1X'}
  # Depth and mass alone: 305 UC 240
  - {match: '^(U[BC])(\d+)X\d+X', write: '\2\1'}

# For `compliance size`. Of one metal, the least area is the least weight.
sizing:
  least: A
  short_names: {SHS: SHS cold-formed, RHS: RHS cold-formed, CHS: CHS cold-formed}
  made_for: {material.metal: steel}
  bound: [holes.thickness]
  recheck: [material.f_y, material.f_u, lateral_torsional.load_height, holes.number]

tables:
  - {file: open/ipe.csv, family: IPE, set: {shape: I, welded: false}}
  - {file: open/hea.csv, family: HEA, set: {shape: I, welded: false}}
  - {file: open/heb.csv, family: HEB, set: {shape: I, welded: false}}
  - {file: open/hem.csv, family: HEM, set: {shape: I, welded: false}}
  - {file: open/ub.csv, family: UB, set: {shape: I, welded: false}}
  - {file: open/uc.csv, family: UC, set: {shape: I, welded: false}}
  - {file: open/angles.csv, family: L, set: {shape: L, welded: false}}
  - {file: open/upn.csv, family: UPN, set: {shape: U, welded: false}}
  - {file: open/upe.csv, family: UPE, set: {shape: U, welded: false}}
  - {file: hollow/shs-hot-finished.csv, family: SHS hot-finished, set: {shape: RHS, welded: false, finish: hot-finished}}
  - {file: hollow/shs-cold-formed.csv, family: SHS cold-formed, set: {shape: RHS, welded: false, finish: cold-formed}}
  - {file: hollow/rhs-hot-finished.csv, family: RHS hot-finished, set: {shape: RHS, welded: false, finish: hot-finished}}
  - {file: hollow/rhs-cold-formed.csv, family: RHS cold-formed, set: {shape: RHS, welded: false, finish: cold-formed}}
  - {file: hollow/chs-hot-finished.csv, family: CHS hot-finished, set: {shape: CHS, welded: false, finish: hot-finished}}
  - {file: hollow/chs-cold-formed.csv, family: CHS cold-formed, set: {shape: CHS, welded: false, finish: cold-formed}}

# Hollow sections of any size, with or without a finish.
patterns:
  - match: 'SHS(?P<h>\d+(?:\.\d+)?)X(?P=h)X(?P<t>\d+(?:\.\d+)?)'
    designation: 'SHS {h}x{h}x{t}'
    set: &shs {shape: RHS, h: '{h} mm', b: '{h} mm', t: '{t} mm', welded: false}
  - match: 'SHS(?P<h>\d+(?:\.\d+)?)X(?P=h)X(?P<t>\d+(?:\.\d+)?)HOT-FINISHED'
    designation: 'SHS {h}x{h}x{t} hot-finished'
    set: {<<: *shs, finish: hot-finished}
  - match: 'SHS(?P<h>\d+(?:\.\d+)?)X(?P=h)X(?P<t>\d+(?:\.\d+)?)COLD-FORMED'
    designation: 'SHS {h}x{h}x{t} cold-formed'
    set: {<<: *shs, finish: cold-formed}
  - match: 'RHS(?P<h>\d+(?:\.\d+)?)X(?P<b>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)'
    designation: 'RHS {h}x{b}x{t}'
    set: &rhs {shape: RHS, h: '{h} mm', b: '{b} mm', t: '{t} mm', welded: false}
  - match: 'RHS(?P<h>\d+(?:\.\d+)?)X(?P<b>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)HOT-FINISHED'
    designation: 'RHS {h}x{b}x{t} hot-finished'
    set: {<<: *rhs, finish: hot-finished}
  - match: 'RHS(?P<h>\d+(?:\.\d+)?)X(?P<b>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)COLD-FORMED'
    designation: 'RHS {h}x{b}x{t} cold-formed'
    set: {<<: *rhs, finish: cold-formed}
  - match: 'CHS(?P<d>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)'
    designation: 'CHS {d}x{t}'
    set: &chs {shape: CHS, d: '{d} mm', t: '{t} mm', welded: false}
  - match: 'CHS(?P<d>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)HOT-FINISHED'
    designation: 'CHS {d}x{t} hot-finished'
    set: {<<: *chs, finish: hot-finished}
  - match: 'CHS(?P<d>\d+(?:\.\d+)?)X(?P<t>\d+(?:\.\d+)?)COLD-FORMED'
    designation: 'CHS {d}x{t} cold-formed'
    set: {<<: *chs, finish: cold-formed}
