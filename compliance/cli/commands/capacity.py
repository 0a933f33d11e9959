"""`compliance capacity`."""

from functools import partial
from typing import Annotated

import typer

from compliance.cli import status
from compliance.cli.commands.options import (
    AnnexOption,
    CodeOption,
    DesignArgument,
    FormatOption,
    ReportOption,
    RulesOption,
)
from compliance.cli.commands.study import run_study
from compliance.cli.terminal import Format

VaryOption = Annotated[
    list[str] | None,
    typer.Option(
        "--vary", metavar="KEY", help="A key of the loads, such as compression, or all (the default). Repeatable."
    ),
]


def capacity(
    design: DesignArgument,
    vary: VaryOption = None,
    reports: ReportOption = None,
    output_format: FormatOption = Format.TEXT,
    annex: AnnexOption = None,
    code: CodeOption = None,
    rules: RulesOption = None,
) -> None:
    """Find the largest load that each member passes.

    Exit status: 0 found, 1 nothing passes, 2 bad input, 3 incomplete.
    """
    from compliance import api

    rules = rules or []
    study = partial(api.capacity, design, vary=vary or "all", annex=annex, code=code, rules=rules)
    result = run_study(study, [design, *rules], reports or [], output_format)
    raise typer.Exit(status.OF_VERDICT[result.verdict])
