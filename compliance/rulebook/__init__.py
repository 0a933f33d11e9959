"""From rule files to a linked graph: read them, merge their layers, and link the names."""
