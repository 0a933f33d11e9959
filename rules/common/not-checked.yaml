# What lies outside every member's verdict.
not_checked:
  deflection: true
  vibration: true
  connections: true
  fire: true
  fatigue: true
