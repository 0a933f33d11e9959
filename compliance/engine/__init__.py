"""A graph evaluated over arrays, and nothing else. Start at `evaluation`."""
