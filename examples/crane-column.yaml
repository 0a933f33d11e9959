# A laced column of a crane hall. The roof loads its top, and the crane girder one chord.
project: {name: Crane hall, reference: Column on grid line B}
members:
  - name: Crane column
    material: S355
    length: 12 m
    chord: HEB 240
    about_y: {buckling_length: 4 m}      # braced along the hall
    about_z:
      spacing: 700 mm
      supports: cantilever
      lacing: {pattern: V, panel: 1.5 m, planes: 2, diagonal: L 70x70x7, joints: welded}
    span_loads: at-nodes                 # side rails bring the wind to the nodes
    loads:
      - name: Crane leading
        compression: 400 kN              # at the top
        Fx: [{force: 1400 kN, at: 7.5 m}]
        moments_z: [{moment: 490 kNm, at: 7.5 m}]   # the crane's load, 350 mm from the axis
        Fy: [{force: 40 kN, at: 7.5 m}]             # its surge
        qy: 3 kN/m
      - name: Wind leading
        compression: 250 kN
        Hy: 45 kN
        qy: 6 kN/m
