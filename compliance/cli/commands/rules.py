"""`compliance rules`: the commands for authors."""

import json
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import status
from compliance.cli.commands.options import FormatOption, RulesOption
from compliance.cli.terminal import Format, emit, tell

app = typer.Typer(rich_markup_mode=None, no_args_is_help=True, help="Read, compare, start and test rule files.")

CodeFilter = Annotated[str | None, typer.Option("--code", metavar="CODE", help="Only the rules of this code.")]
AnnexBeneath = Annotated[
    str | None, typer.Option("--annex", metavar="ANNEX", help="The rules as they stand under this annex.")
]


@app.command("list")
def list_rules(
    search: Annotated[str, typer.Argument(metavar="[WORD]", help="A clause number, or part of a name or title.")] = "",
    code: CodeFilter = None,
    annex: AnnexBeneath = None,
    national: Annotated[bool, typer.Option("--national", help="Only national choices.")] = False,
    unconfirmed: Annotated[bool, typer.Option("--unconfirmed", help="Only rules that are in doubt.")] = False,
    changed: Annotated[bool, typer.Option("--changed", help="Only what an annex or office rules give.")] = False,
    rules: RulesOption = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """List rules, checks and limits."""
    from compliance.authoring.index import open_index
    from compliance.cli.printing.rules import print_list

    found = [
        rule
        for rule in open_index(rules or [], code, annex).rules()
        if rule.is_listed and rule.matches(search)
        if (rule.national or not national) and (rule.doubts or not unconfirmed) and (rule.changed or not changed)
    ]
    print_list(found, output_format)


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="NAME", help="Such as z.chi, flexural_buckling.chi or 6.3.1.2.")],
    code: CodeFilter = None,
    annex: AnnexBeneath = None,
    rules: RulesOption = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Show a rule. It gives the formula, clause, origin, file and line, and what uses it."""
    from compliance.authoring.index import open_index
    from compliance.cli.printing.rules import print_rules

    print_rules(open_index(rules or [], code, annex).find(name), output_format)


@app.command()
def diff(
    first: Annotated[str, typer.Argument(metavar="ANNEX", help="An annex, or `recommended`.")],
    second: Annotated[str, typer.Argument(metavar="[ANNEX]", help="Default: the recommended values.")] = "",
    code: CodeFilter = None,
    rules: RulesOption = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Show the rules in which two annexes differ."""
    from compliance.authoring.differences import differences
    from compliance.authoring.index import open_index
    from compliance.cli.printing.rules import print_differences
    from compliance.rulebook.library import reading_rules_once

    with reading_rules_once():
        left, right = (open_index(rules or [], code, name) for name in ((first, second) if second else (None, first)))
    print_differences((left.label, right.label), differences(left, right), output_format)


@app.command()
def new_annex(
    name: Annotated[str, typer.Argument(metavar="ID", help="The annex's id, such as a country's two letters.")],
    output: Annotated[Path | None, typer.Option("--output", metavar="FILE", help="Write to a new file.")] = None,
    code: CodeFilter = None,
    rules: RulesOption = None,
) -> None:
    """Print an annex to start from. It has every national choice, with its recommended value."""
    from compliance.authoring.index import open_index
    from compliance.authoring.new_annex import annex_text, write_new

    text = annex_text(name, open_index(rules or [], code, None))
    if output:
        write_new(output, text)
        tell(f"Wrote {output}")
    else:
        emit(text.rstrip("\n"))


@app.command()
def schema() -> None:
    """Print the JSON Schema of rule files, for editors."""
    from compliance.authoring.schema import rule_file_schema

    emit(json.dumps(rule_file_schema(), indent=1))


@app.command("test")
def run_tests(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Rule files or folders. Default: all the shipped rules."),
    ] = None,
    rules: RulesOption = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Run the examples of rule files. It lists the rules and branches that no example reaches.

    Exit status: 0 all examples pass, 1 an example fails, 2 a file does not load.
    """
    from compliance.authoring.testing import try_rules
    from compliance.cli.printing.rules import print_tested

    tested = try_rules(paths, rules or []) if paths else try_rules(rules or [])
    print_tested(tested, output_format)
    raise typer.Exit(status.OF_VERDICT["fail" if tested.failures else "pass"])
