"""Plane frames, and a built-up member as one."""
