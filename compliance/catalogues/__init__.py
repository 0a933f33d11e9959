"""Designations and grades."""
