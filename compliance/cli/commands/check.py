"""`compliance check`."""

from functools import partial

import typer

from compliance.cli import status
from compliance.cli.commands.options import (
    AnnexOption,
    ClaimToleranceOption,
    CodeOption,
    CrossCheckOption,
    DesignArgument,
    ExportOption,
    FormatOption,
    MembersOption,
    ReportOption,
    RulesOption,
    ShellOption,
)
from compliance.cli.progress import ProgressBar
from compliance.cli.terminal import Format, emit, tell


def check(
    context: typer.Context,
    design: DesignArgument,
    reports: ReportOption = None,
    exports: ExportOption = None,
    members: MembersOption = None,
    output_format: FormatOption = Format.TEXT,
    annex: AnnexOption = None,
    code: CodeOption = None,
    rules: RulesOption = None,
    cross_check: CrossCheckOption = False,
    shell: ShellOption = False,
    claim_tolerance: ClaimToleranceOption = None,
) -> None:
    """Check the members of a design file.

    Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete.
    """
    if any(path.suffix.lower() == ".pdf" for path in reports or ()):
        from compliance.report.pages.pdf_process import head_start

        context.with_resource(head_start())
    from compliance import api, outputs
    from compliance.report.overview import chosen_members

    reports, exports, rules, members = reports or [], exports or [], rules or [], members or None
    outputs.refuse_bad_paths(reports, outputs.REPORT_SUFFIXES, [design, *rules])
    outputs.refuse_bad_paths(exports, outputs.EXPORT_SUFFIXES, [design, *rules])
    with ProgressBar("Reading") as bar:
        checking = partial(bar.show, "Checking")
        result = api.check(
            design,
            annex=annex,
            code=code,
            rules=rules,
            cross_check=cross_check,
            claim_tolerance=claim_tolerance,
            progress=checking,
            shell=shell,
            shell_progress=bar.show,
        )
        chosen = chosen_members(result, members) if members else None
        bar.show("Writing")
        outputs.write_results(result, reports, exports, members)
        as_json = result.to_json() if output_format is Format.JSON else None
    if cross_check and not any(api.CROSS_CHECK in member.values for member in result.members):
        tell("--cross-check had no effect: no member's rules have a cross-check")
    if shell and not any(member.shell for member in result.members):
        tell("--shell had no effect: no member is built up")
    if claim_tolerance and not any(member.claims for member in result.members):
        tell("--claim-tolerance had no effect: the design has no claims")
    if members and as_json and not reports:
        tell("--members had no effect: the JSON holds every member")
    if as_json:
        emit(as_json)
    else:
        from compliance.cli.printing.results import print_result

        print_result(result, None if reports else chosen)
    for path in dict.fromkeys([*reports, *exports]):
        tell(f"Wrote {path}")
    raise typer.Exit(status.OF_VERDICT[result.verdict])
