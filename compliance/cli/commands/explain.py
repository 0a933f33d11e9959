"""`compliance explain`."""

from typing import Annotated

import typer

from compliance.cli.commands.options import AnnexOption, CodeOption, DesignArgument, RulesOption
from compliance.cli.terminal import emit
from compliance.files.errors import Fault, InputError, Place, printable, suggest


def explain(
    design: DesignArgument,
    member: Annotated[str, typer.Argument(metavar="MEMBER", help="The member's name.")],
    name: Annotated[str, typer.Argument(metavar="NAME", help="A value or a check, such as z.S_v.")],
    annex: AnnexOption = None,
    code: CodeOption = None,
    rules: RulesOption = None,
) -> None:
    """Show how one value or check was found."""
    from compliance import api
    from compliance.report import explanation

    members = {each.name: each for each in api.check(design, annex=annex, code=code, rules=rules or ()).members}
    if member not in members:
        raise InputError(
            Fault(f"no member is named {member[:60]}", Place(str(design)), suggest(member, members, most=3))
        )
    emit("\n".join(map(printable, explanation.explain(members[member], name).split("\n"))))
