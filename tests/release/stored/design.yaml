format: 1
project: {name: Stored design}
annex: UK
rules: office.yaml
members:
  - name: B1
    material: S355
    section: {designation: IPE 300, I_y: 8356 cm4}
    length: 6 m
    supports: cantilever    # the office's own key, which says nothing of how the member is held
    deflection: 300
    bearing: 80 mm
    lateral_torsional: {at: [3 m], load_height: top}
    overrides: {gamma_M0: {value: 1.05, reason: The client's}}
    loads: [{name: ULS, qz: 12 kN/m}]
