"""How each program lays a table out, and how that layout is recognised."""
