"""A built-up member as a shell model, which CalculiX solves."""
