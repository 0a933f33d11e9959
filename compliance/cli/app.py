"""The list of commands. A command imports what it needs when it runs, so that it never slows another."""

from typing import Annotated

import typer

from compliance.cli.commands import capacity, check, compare, example, explain, rules, schema, size, verify
from compliance.cli.terminal import emit
from compliance.version import __version__

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None, no_args_is_help=True)
app.command()(check.check)
app.command()(capacity.capacity)
app.command()(size.size)
app.command()(compare.compare)
app.command()(verify.verify)
app.command()(explain.explain)
app.command()(example.example)
app.command()(schema.schema)
app.add_typer(rules.app, name="rules")


def _show_version(asked: bool) -> None:
    if asked:
        emit(f"compliance {__version__}")
        raise typer.Exit


@app.callback()
def compliance(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version and exit.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Check structural members to the Eurocodes.

    Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
