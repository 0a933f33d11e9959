# A rafter whose purlins hold its top flange, with one stay to the bottom flange for uplift.
project: {name: Workshop, reference: Rafter, revision: A}
members:
  - name: R1
    material: S355
    section: IPE 400
    length: 9 m
    lateral_torsional: {top: {length: 1.5 m}, bottom: {at: [4.5 m]}, load_height: top}
    loads:
      - {name: Snow drift, qz: [20 kN/m, 40 kN/m]}
      - {name: Uplift, qz: -25 kN/m}
