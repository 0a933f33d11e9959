"""`compliance compare`."""

from functools import partial
from typing import Annotated

import typer

from compliance.cli import status
from compliance.cli.commands.options import DesignArgument, FormatOption, ReportOption, RulesOption
from compliance.cli.commands.study import run_study
from compliance.cli.terminal import Format

AnnexesOption = Annotated[
    list[str] | None,
    typer.Option("--annex", metavar="ANNEX", help="A national annex, or none for the recommended values. Repeatable."),
]
CodesOption = Annotated[
    list[str] | None, typer.Option("--code", metavar="CODE", help="A code for all members. Repeatable.")
]


def compare(
    design: DesignArgument,
    annexes: AnnexesOption = None,
    codes: CodesOption = None,
    reports: ReportOption = None,
    output_format: FormatOption = Format.TEXT,
    rules: RulesOption = None,
) -> None:
    """Check a design under several annexes or codes, side by side.

    A single annex or code is compared with the design as it stands.

    Exit status, for the worst verdict: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
    from compliance import api

    rules = rules or []
    study = partial(api.compare, design, annexes=annexes or (), codes=codes or (), rules=rules)
    compared = run_study(study, [design, *rules], reports or [], output_format)
    raise typer.Exit(status.OF_VERDICT[compared.verdict])
