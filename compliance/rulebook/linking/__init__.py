"""Unfolds procedures, resolves names, and checks dimensions and levels."""
