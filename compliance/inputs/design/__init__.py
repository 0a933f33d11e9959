"""The keys of a design file, read against the inputs that the rules declare."""
