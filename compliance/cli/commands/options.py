"""The arguments and options that commands share."""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli.terminal import Format

DesignArgument = Annotated[Path, typer.Argument(metavar="DESIGN", help="The design file, in YAML or JSON.")]
AnnexOption = Annotated[
    str | None, typer.Option("--annex", metavar="ANNEX", help="The national annex, in place of the design's own.")
]
CodeOption = Annotated[
    str | None, typer.Option("--code", metavar="CODE", help="The code for all members, in place of their own.")
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="Your own rule set, annex or office rules. Repeatable."),
]
ReportOption = Annotated[
    list[Path] | None,
    typer.Option("--report", metavar="FILE", help="Write the calculation to FILE.html or FILE.pdf. Repeatable."),
]
ExportOption = Annotated[
    list[Path] | None,
    typer.Option("--export", metavar="FILE", help="Write the results to FILE.xlsx or FILE.csv. Repeatable."),
]
MembersOption = Annotated[
    list[str] | None,
    typer.Option(
        "--members",
        metavar="NAME",
        help="Show a member in full, or all or none: in the reports, or else in the terminal. Repeatable.",
    ),
]
CrossCheckOption = Annotated[
    bool, typer.Option("--cross-check", help="Compare each built-up member with a discrete frame.")
]
ShellOption = Annotated[
    bool, typer.Option("--shell", help="Compare each built-up member with a frame and a shell model. Needs CalculiX.")
]
ClaimToleranceOption = Annotated[
    str | None,
    typer.Option("--claim-tolerance", metavar="PERCENT", help="How far a claim may be off and still agree, as in 1%."),
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="How the result is printed.")]
