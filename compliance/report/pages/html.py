"""The report as one self-contained HTML page."""

import base64
import hashlib
import os
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import cache
from pathlib import PurePath
from typing import Literal

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from compliance.files.errors import InputError
from compliance.files.text_files import legible
from compliance.report import overview
from compliance.report.claims import claim_basis, claim_finding, claim_lines, claim_tally
from compliance.report.comparisons import SHELL_HEADINGS, cells, shell_cells, shell_remarks
from compliance.report.figures.charts import capacity_chart, interaction_chart
from compliance.report.figures.shell_pictures import shell_picture
from compliance.report.figures.svg import draw
from compliance.report.national_choices import chosen_value, standing, tally
from compliance.report.pages.abridged import abridge
from compliance.report.pages.layout import arrange_inputs, by_doubt, first_uses, shared_arguments
from compliance.report.pages.repeats import blocks
from compliance.report.pages.template_cache import CompiledLoader
from compliance.report.side_by_side import reservations, sheets, summary
from compliance.report.typesetting import numbers
from compliance.report.typesetting.lines import LineWriter, clause_of
from compliance.report.typesetting.notation import HtmlNotation, Piece, in_a_sentence, one_line
from compliance.resources import TEMPLATES
from compliance.results.checks import LoadSource, passed_on
from compliance.results.result import MemberResult, Result
from compliance.results.side_by_side import SideBySide
from compliance.results.steps import Step
from compliance.tracing.national_choices import merged_choices
from compliance.tracing.wording import reference
from compliance.version import __version__

Medium = Literal["screen", "paper"]


@dataclass(frozen=True)
class Stamp:
    """What the pages say of how they came about."""

    date: date
    version: str = __version__
    fingerprint: str = ""  # of the record, if there is one
    own_rules: tuple[str, ...] = ()


class Chapter:
    """One member as the templates see it. Its ids begin with its number, so they are unique in the report."""

    def __init__(self, number: int, member: MemberResult, medium: Medium) -> None:
        self.id, self.member = f"m{number}", member
        whole = member.calculation()
        abridged = abridge(whole, member.code)
        self.calculation = abridged.calculation
        self.inputs = arrange_inputs(self.calculation.inputs)
        # On paper a link for each symbol would double the time of the layout.
        notation = HtmlNotation(f"{self.id}-" if medium == "screen" else None)
        self.writer = LineWriter(member, notation, abridged.codes)
        steps = self.calculation.steps
        self.blocks = list(blocks(self.calculation.parts))
        printed = [row.steps[0] for block in self.blocks for row in block.rows if not row.like]
        self._firsts = {field: first_uses(printed, field) for field in ("call", "method", "note", "source")}
        self.national_sources = list(dict.fromkeys(each.source for each in member.national_choices if each.source))
        lines = abridged.stands_for
        self.values = {
            step.name: lines[step] for step in reversed(whole.steps) if step.kind != "check" and step in lines
        }
        self.checks = {step.name: step for step in steps if step.kind == "check"}

    def anchor(self, step: Step) -> str:
        return f"{self.id}-{step.id}"

    def first(self, step: Step, field: str) -> Step:
        """The step at which this one's call, method, note or source is printed in full."""
        return self._firsts[field][getattr(step, field)]

    def is_first(self, step: Step, field: str) -> bool:
        return self.first(step, field) is step

    def clause(self, step: Step) -> str:
        return clause_of(step, self.member)


def render_html(
    result: Result | SideBySide,
    medium: Medium = "screen",
    members: Collection[str] | None = None,
    stamp: Stamp | None = None,
) -> str:
    """`members` chooses the full calculations, by name or as `all` or `none`."""
    stamp = stamp or Stamp(report_date())
    page = _environment().get_template("report.html" if isinstance(result, Result) else "comparison.html")
    return page.render(
        result=result,
        medium=medium,
        sources=[legible(PurePath(source).name) for source in result.sources],
        date=stamp.date.isoformat(),
        version=stamp.version,
        stamp=stamp,
        **(_contents(result, medium, members) if isinstance(result, Result) else {"script": ""}),
    )


def _contents(result: Result, medium: Medium, asked: Collection[str] | None) -> dict[str, object]:
    places = {member.name: number for number, member in enumerate(result.members, 1)}
    # A calculation takes five times as long on paper.
    most = overview.MOST_CALCULATIONS if medium == "screen" else overview.FEW_MEMBERS
    chosen = overview.chosen_members(result, asked, most)
    chapters = [Chapter(places[member.name], member, medium) for member in chosen]
    several = len(result.members) > 1
    rows_left_out = not all(table.is_plain for table in result.member_tables)
    script = (TEMPLATES / "project/summary.js").read_text(encoding="utf-8") if several and medium == "screen" else ""
    return {
        "chapters": chapters,
        "anchors": {chapter.member.name: chapter.id for chapter in chapters},
        "asked": asked is not None,
        "most_calculations": most,
        "has_summary": several or not chapters or result.tables or rows_left_out or result.not_verified,
        "national_choices": merged_choices(each for member in result.members for each in member.national_choices),
        "script": Markup(script),
        # The page's policy lets this script run, and no other.
        "script_hash": Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()),
    }


def _cited(source: LoadSource) -> str:
    return str(replace(source, file=passed_on(source.file)))


def report_date() -> date:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date() if epoch else date.today()
    except (ValueError, OverflowError, OSError):
        raise InputError(f"SOURCE_DATE_EPOCH must be whole seconds since 1970, not {epoch[:40]!r}") from None


def _shown(value: object) -> object:
    """Every value that a template prints. Only typeset pieces are markup; all other text is then escaped."""
    if isinstance(value, Piece):
        return Markup(value.text)
    return one_line(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=CompiledLoader(),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"utilisation": numbers.utilisation, "quantity": numbers.quantity, "draw": draw}
    environment.filters |= {"cells": cells, "interaction_chart": interaction_chart}
    environment.filters |= {each.__name__: each for each in (shell_cells, shell_remarks, shell_picture)}
    environment.globals |= {"shell_headings": SHELL_HEADINGS}
    environment.filters |= {"capacity_heading": numbers.capacity, "capacity_chart": capacity_chart}
    environment.filters |= {"chosen_value": chosen_value, "standing": standing, "tally": tally}
    environment.filters |= {each.__name__: each for each in (claim_basis, claim_finding, claim_lines, claim_tally)}
    environment.filters |= {"by_doubt": by_doubt, "shared_arguments": shared_arguments, "in_a_sentence": in_a_sentence}
    environment.globals |= {"sheets": sheets, "summary": summary, "reservations": reservations}
    environment.filters |= {"worst_first": overview.worst_first, "account_entries": overview.account_entries}
    environment.filters |= {"not_checked": overview.not_checked}
    environment.filters |= {"remarks": overview.remarks, "gathered_remarks": overview.gathered_remarks}
    environment.filters |= {"whose": overview.whose, "cited": _cited, "passed_on": passed_on}
    environment.globals |= {"cite": reference, "gathered_headings": (overview.ASSUMPTIONS, overview.UNCONFIRMED)}
    return environment
