"""`compliance size`."""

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

FromOption = Annotated[
    list[str] | None,
    typer.Option(
        "--from",
        metavar="FAMILY",
        help="A family such as HEB, or several with commas. Repeatable. By default, that of each member's section.",
    ),
]


def size(
    design: DesignArgument,
    families: FromOption = None,
    reports: ReportOption = None,
    output_format: FormatOption = Format.TEXT,
    annex: AnnexOption = None,
    code: CodeOption = None,
    rules: RulesOption = None,
) -> None:
    """Find the lightest section with which each member passes.

    Exit status: 0 found, 1 nothing passes for some member, 2 bad input, 3 incomplete.
    """
    from compliance import api

    rules = rules or []
    study = partial(api.size, design, families=families or (), annex=annex, code=code, rules=rules)
    result = run_study(study, [design, *rules], reports or [], output_format)
    hopeless = any(member.size and member.size.status == "nothing passes" for member in result.members)
    raise typer.Exit(status.OF_VERDICT["fail" if hopeless else result.verdict])
