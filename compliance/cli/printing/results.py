"""A result as the terminal shows it."""

import sys
from collections.abc import Iterator, Sequence
from typing import Literal

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from compliance.cli.terminal import emit, encodable
from compliance.files.errors import printable
from compliance.report import claims, comparisons, overview, side_by_side
from compliance.report.national_choices import tally
from compliance.report.typesetting import numbers
from compliance.results.checks import Verdict
from compliance.results.result import MemberResult, Result
from compliance.results.side_by_side import SideBySide
from compliance.tracing.national_choices import merged_choices
from compliance.tracing.wording import reference

_STYLES = {"pass": "green", "fail": "bold red", "incomplete": "bold yellow"}
_CLAIM_STYLES = {"agrees": "green", "follows": "yellow", "differs": "bold red", "not computed": "bold yellow"}
_PIPED_WIDTH = 160
_NARROWEST = 60
_MOST_MEMBER_LINES = 20
_MOST_REMARKS = 8
_MOST_NAMES = 5
_UNCONFIRMED = "Unconfirmed rules (the report says what is in doubt)"


def plain(text: str | None, style: str = "") -> Text:
    """Text that is never read as markup, and cannot steer the terminal."""
    return Text(encodable(printable(text or "")), style=style)


def verdict_text(verdict: Verdict) -> Text:
    return Text(verdict.upper(), style=_STYLES[verdict])


def table(*headers: str) -> Table:
    """A cell too long for its column is folded, never cut."""
    grid = Table(box=None, pad_edge=False, padding=(0, 1), header_style="bold")
    for header in headers:
        is_number = header == "Utilisation"
        whole = is_number or header == "Verdict"
        grid.add_column(header, justify="right" if is_number else "left", overflow="fold", no_wrap=whole)
    return grid


def show(*blocks: RenderableType) -> None:
    # A legacy Windows console prints colour codes as they are.
    colours: Literal["auto"] | None = None if Console().legacy_windows else "auto"
    console = Console(markup=False, emoji=False, highlight=False, color_system=colours)
    console.width = max(console.width, _NARROWEST) if sys.stdout and sys.stdout.isatty() else _PIPED_WIDTH
    with console.capture() as capture:
        for block in blocks:
            console.print(block)
    emit("\n".join(line.rstrip() for line in capture.get().splitlines()))


def print_result(result: Result, in_full: Sequence[MemberResult] | None = None) -> None:
    """By default, members are shown in full only where they are few. The verdict comes last, where the eye rests."""
    if in_full is None:
        in_full = result.members if len(result.members) <= overview.FEW_MEMBERS else ()
    blocks = [*_accounts(result), *(block for member in in_full for block in _member(member))]
    if len(in_full) < len(result.members):
        blocks += _overview(result)
    for heading, texts in (
        ("Files not used", result.files_not_used),
        ("Not verified in the project", result.not_verified),
    ):
        if texts:
            _, *reasons = _list(heading, _shortened(texts))
            blocks += [*reasons, ""]
    left_out = overview.not_checked(result.members)
    show(*blocks, *[plain(left_out)] * bool(left_out), _conclusion(result))


def print_side_by_side(compared: SideBySide) -> None:
    blocks: list[RenderableType] = []
    in_full = len(compared.members) <= overview.FEW_MEMBERS
    for member in compared.members if in_full else ():
        blocks.append(plain(member.name, "bold"))
        blocks += [block for sheet in side_by_side.sheets(compared, member) for block in _sheet(sheet)]
        for heading, remarks in side_by_side.reservations(compared, member).items():
            blocks += _list(heading, [remark.replace(numbers.NO_BREAK, " ") for remark in remarks])
        blocks.append("")
    if len(compared.members) > 1:
        blocks += [*(block for sheet in side_by_side.summary(compared) for block in _sheet(sheet)), ""]
    if not in_full:
        blocks.append("The report and the JSON give each member's checks, causes and reservations.")
    verdicts = "; ".join(f"{variant.label}: {variant.result.verdict}" for variant in compared.variants)
    conclusion = Text.assemble(("Worst verdict: ", "bold"), verdict_text(compared.verdict), plain(f" ({verdicts})"))
    left_out = overview.not_checked(member for variant in compared.variants for member in variant.result.members)
    show(*blocks, *map(plain, filter(None, [*compared.remarks, left_out])), conclusion)


def _sheet(sheet: side_by_side.Sheet) -> Iterator[RenderableType]:
    def shown(cell: side_by_side.Cell) -> Text:
        text = plain(cell.text.replace(numbers.NO_BREAK, " "))
        if cell.verdict:
            text = Text.assemble(text, " ", verdict_text(cell.verdict))
        return Text.assemble(text, plain(f" ({cell.detail})", "dim")) if cell.detail else text

    grid = table()
    for heading in sheet.headings:
        grid.add_column(plain(heading), overflow="fold")
    for row in sheet.rows:
        grid.add_row(*map(shown, row))
    yield from ("", plain(sheet.title, "bold"), grid)


def _member(member: MemberResult) -> Iterator[RenderableType]:
    basis = ", ".join((member.edition, *(member.layers or ["recommended values"])))
    yield Text.assemble(plain(f"{member.name}: ", "bold"), verdict_text(member.verdict), plain(f"  ({basis})"))
    if choices := tally(member.national_choices):
        yield plain(choices)
    if member.capacity:
        yield from _list(numbers.capacity(member.capacity).replace(numbers.NO_BREAK, " "), [*member.capacity.remarks])
    if member.size:
        yield from _list(member.size.heading, member.size.remarks)
    if member.checks:
        checks = table("Check", "Title", "Clause", "Utilisation", "Load", "Verdict")
        checks.columns[0].min_width = min(max(len(check.id) for check in member.checks), 24)
        for check in member.checks:
            clause = reference(check.code, check.clause, member.code)
            cells = (check.id, check.title, clause, numbers.utilisation(check.utilisation), check.load)
            checks.add_row(*map(plain, cells), verdict_text(check.verdict))
        yield from ("", checks)
    sources = {f"{check.load}: {check.source}": None for check in member.checks if check.source}
    yield from _list("Governing rows", [*sources])
    yield from _compared(member, "Compared")
    for heading, remarks in _remarks(member).items():
        yield from _list(heading, remarks)
    yield from _claims(member)
    yield ""


def _accounts(result: Result) -> Iterator[RenderableType]:
    for kind, account in result.accounts:
        entries = Table.grid(padding=(0, 2))
        entries.add_column(no_wrap=True)
        entries.add_column(overflow="fold")
        previous = ""
        for label, text in overview.account_entries(account):
            entries.add_row("" if label == previous else label, plain(text, "yellow" if label == "Notice" else ""))
            previous = label
        yield from (plain(f"{kind} {account.file}", "bold"), Padding.indent(entries, 2), "")


def _overview(result: Result) -> Iterator[RenderableType]:
    """Each remark once, and a line for each of the worst members."""
    everyone = result.members
    if choices := tally(merged_choices(choice for member in everyone for choice in member.national_choices)):
        yield plain(choices)
    for member in everyone:
        if member.capacity:
            heading = f"{member.name}. {numbers.capacity(member.capacity)}".replace(numbers.NO_BREAK, " ")
            yield from _list(heading, member.capacity.remarks)
        if member.size:
            yield from _list(f"{member.name}. {member.size.heading}", member.size.remarks)
    for member in everyone:
        yield from _compared(member, member.name)
    yield from _list(_UNCONFIRMED, _unconfirmed_clauses(everyone))
    gathered = overview.gathered_remarks(everyone)
    for heading in (overview.ASSUMPTIONS, overview.OVERRIDES, overview.WARNINGS, overview.NOT_VERIFIED):
        found = gathered[heading].items()
        texts = [f"{text} [{overview.whose(names, everyone, _MOST_NAMES)}]" for text, names in found]
        yield from _list(heading, _shortened(texts))
    audited = sorted((member for member in everyone if member.claims), key=lambda member: not member.first_departure)
    found_in = [f"{each.name}: {claims.claim_tally(each.claims)}. {claims.claim_finding(each)}" for each in audited]
    yield from _list("Claims (--members shows a member's in full)", _shortened([*map(_spaced, found_in)]))
    yield from ("", *_worst_members(everyone), "")


def _worst_members(members: Sequence[MemberResult]) -> Iterator[RenderableType]:
    worst = overview.worst_first(members)[:_MOST_MEMBER_LINES]
    sourced = any(member.source for member in worst)
    lines = table("Member", "Governing check", "Clause", "Utilisation", "Load", "Verdict", *["Source"] * sourced)
    for member in worst:
        check = member.governing
        governing = (check.id, reference(check.code, check.clause)) if check else ("", "")
        cells = (member.name, *governing, numbers.utilisation(member.utilisation), member.load)
        source = [plain(str(member.source or ""))] * sourced
        lines.add_row(*map(plain, cells), verdict_text(member.verdict), *source)
    if len(worst) < len(members):
        yield plain(f"The worst {len(worst)} of {len(members)} members (--report and --export list all)", "bold")
    yield lines


def _shortened(remarks: Sequence[str]) -> list[str]:
    more = len(remarks) - _MOST_REMARKS
    return [*remarks[:_MOST_REMARKS], f"and {more} more: see --report or --export"] if more > 1 else [*remarks]


def _compared(member: MemberResult, subject: str) -> Iterator[RenderableType]:
    for headings in dict.fromkeys(each.headings for each in member.comparisons):
        rows = table()
        rows.add_column(plain(f"{subject}, load {member.load}" if member.load else subject), overflow="fold")
        for heading in (*headings, "Ratio"):
            rows.add_column(plain(heading), justify="right", overflow="fold")
        for each in member.comparisons:
            if each.headings == headings:
                cells = (cell.replace(numbers.NO_BREAK, " ") for cell in comparisons.cells(each, member.values))
                rows.add_row(plain(each.title), *map(plain, cells))
        yield from ("", rows)
    if member.shell and not member.shell.reason:
        rows = table()
        rows.add_column(plain(f"{subject} with the shell model"), overflow="fold")
        for heading in comparisons.SHELL_HEADINGS:
            rows.add_column(heading, justify="right", overflow="fold")
        for row in member.shell.rows:
            rows.add_row(
                *(plain(each.replace(numbers.NO_BREAK, " ")) for each in (row.title, *comparisons.shell_cells(row)))
            )
        yield from ("", rows, *_list("Shell model", comparisons.shell_remarks(member.shell)))


def _claims(member: MemberResult) -> Iterator[RenderableType]:
    if not member.claims:
        return
    rows, notes = table("Claim", "Clause", "Claimed", "Computed", "Status", "Effect"), []
    for line in claims.claim_lines(member):
        name = f"{line.claim.name}, load {line.load}" if line.load else line.claim.name
        cells = (plain(_spaced(cell)) for cell in (name, line.clause, line.claimed, line.computed))
        rows.add_row(*cells, plain(line.claim.status, _CLAIM_STYLES[line.claim.status]), plain(line.effect))
        notes += [f"{name}: {_spaced(line.notes)}"] if line.notes else []
    yield from ("", plain(f"Claims: {claims.claim_tally(member.claims)}", "bold"))
    yield from (plain(_spaced(claims.claim_basis(member))), "", rows)
    yield from _list("Notes on the claims", notes)
    yield from ("", plain(_spaced(claims.claim_finding(member)), "bold"))


def _spaced(text: str) -> str:
    return text.replace(numbers.NO_BREAK, " ")


def _remarks(member: MemberResult) -> dict[str, Sequence[str]]:
    remarks = overview.remarks(member)
    del remarks[overview.UNCONFIRMED]
    return {"Remarks": member.remarks} | remarks | {_UNCONFIRMED: _unconfirmed_clauses([member])}


def _unconfirmed_clauses(members: Sequence[MemberResult]) -> list[str]:
    clauses = dict.fromkeys(reference(rule.code, rule.clause) for member in members for rule in member.unconfirmed)
    return ["; ".join(clauses)] if clauses else []


def _list(heading: str, remarks: Sequence[str]) -> Iterator[RenderableType]:
    if remarks:
        items = Table.grid(padding=(0, 1))
        items.add_column()
        items.add_column(overflow="fold")
        for remark in remarks:
            items.add_row("-", plain(remark))
        yield from ("", plain(heading, "bold"), Padding.indent(items, 2))


def _conclusion(result: Result) -> Text:
    line = Text.assemble(("Verdict: ", "bold"), verdict_text(result.verdict))
    if result.utilisation is not None:
        line += plain(f", greatest utilisation {numbers.utilisation(result.utilisation)}")
    if len(result.members) > 1:
        verdicts = [member.verdict for member in result.members]
        line += f" ({', '.join(f'{verdicts.count(each)} {each}' for each in _STYLES if each in verdicts)})"
    if result.not_verified:
        line += "; part of the project was not verified"
    return line
