"""The command line. Each command is a module of `commands`, and `app` lists them."""

from compliance.cli.process import main

__all__ = ["main"]
