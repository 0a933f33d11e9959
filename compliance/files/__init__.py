"""Users' files: access, encodings, YAML with places, and faults."""
