"""The lightest section that passes."""
