"""The largest load that passes."""
