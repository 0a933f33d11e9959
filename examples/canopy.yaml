# A cantilever, loaded on its top flange.
project: {name: Workshop, reference: Canopy, revision: A}
members:
  - name: K1
    material: S355
    section: IPE 300
    length: 3 m
    supports: cantilever
    lateral_torsional: {load_height: top, root: fixed}
    loads:
      - {name: ULS, Hz: 30 kN, qz: 6 kN/m}
