"""Designs and their tables, read into batches. Start at `reading`."""
