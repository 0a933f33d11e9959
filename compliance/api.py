"""The public functions."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from compliance.files.errors import InputError
from compliance.inputs.design.claims import given_tolerance
from compliance.inputs.reading import Design, read_design
from compliance.inputs.schema import schema_of
from compliance.judging.assessment import Assessment
from compliance.judging.member_results import member_results
from compliance.outputs import write_reports, write_results
from compliance.record.origin import recorded
from compliance.results.interactions import Interaction
from compliance.results.result import MemberResult, Result
from compliance.results.side_by_side import SideBySide
from compliance.rulebook.library import open_library

FilePath = str | os.PathLike[str]
Source = FilePath | Mapping[str, object]
Rules = FilePath | Iterable[FilePath]
Progress = Callable[[int, int], object]
CROSS_CHECK = "cross_check"


@recorded
def check(
    design: Source,
    *,
    annex: str | None = None,
    code: str | None = None,
    rules: Rules = (),
    cross_check: bool = False,
    forces: object = None,
    axial: str | None = None,
    units: Mapping[str, str] | None = None,
    unlisted: str | None = None,
    claim_tolerance: str | None = None,
    progress: Progress | None = None,
    shell: bool = False,
    shell_progress: Callable[[str, int, int], object] | None = None,
) -> Result:
    """Check a design, given as the path of a file or as the same data in a mapping.

    `annex` and `code` go before what the design says. `rules` are a user's own rule files or folders.
    `cross_check` sets that key on every member whose rules have it.
    `forces` is a table in the generic layout: a mapping of columns, or a pandas or Polars frame. `axial`, `units` and
    `unlisted` say of it what they say of a file. `progress` is called with the loads done and their total.
    `claim_tolerance`, such as "1 %", is how far a claim may be off and still agree.
    `shell` also solves each built-up member as a shell model, with CalculiX, and implies `cross_check`.
    `shell_progress` is called before each analysis, with its name, the analyses done and their total.
    Raises `InputError` or `RuleError`, with every fault that was found.
    """
    options = {"axial": axial, "units": units, "unlisted": unlisted}
    if forces is None and (stray := [key for key, value in options.items() if value]):
        raise InputError(f"{stray[0]} describes `forces`, which is not given")
    arrays = None if forces is None else (forces, options)
    tolerance = None if claim_tolerance is None else given_tolerance(claim_tolerance)
    program = None
    if shell:
        from compliance.solvers.shells.calculix import find_solver

        program = find_solver()
    stated = read(design, annex, code, rules, [CROSS_CHECK] if cross_check or shell else [], arrays, audits=True)
    result = assess(stated, progress)
    if program:
        from compliance.studies.shell.study import with_shells

        result = with_shells(stated, result, program, shell_progress)
    if not any(member.claims for member in stated.members):
        return result
    from compliance.studies.audit.study import audited

    return audited(stated, result, stated.claim_tolerance if tolerance is None else tolerance)


@recorded
def capacity(
    design: Source,
    *,
    vary: str | Iterable[str] = "all",
    annex: str | None = None,
    code: str | None = None,
    rules: Rules = (),
) -> Result:
    """Check each member at the largest load below which it passes, which is its `capacity`.

    `vary` is a key of the loads, several keys, or `all` for every action. The other arguments are those of `check`.
    """
    from compliance.studies.capacity.study import capacities

    stated = read(design, annex, code, rules)
    return _result(stated, capacities(stated, [vary] if isinstance(vary, str) else list(vary)))


@recorded
def size(
    design: Source,
    *,
    families: str | Iterable[str] = (),
    annex: str | None = None,
    code: str | None = None,
    rules: Rules = (),
) -> Result:
    """Check each member with the lightest section that passes every load, which its `size` names.

    `families` are those of the catalogue; by default, that of each member's own section. The other arguments are those
    of `check`.
    """
    from compliance.studies.sizing.study import sizes

    stated = read(design, annex, code, rules)
    return _result(stated, sizes(stated, [families] if isinstance(families, str) else list(families)))


@recorded
def compare(
    design: Source, *, annexes: str | Iterable[str] = (), codes: str | Iterable[str] = (), rules: Rules = ()
) -> SideBySide:
    """Check a design under each of the annexes with each of the codes, and find what causes the differences.

    The annex `none` gives the recommended values. A single variant is compared with the design as it stands.
    """
    from compliance.studies.compare.study import side_by_side

    paths = rule_paths(rules)
    asked = [[names] if isinstance(names, str) else list(names) for names in (annexes, codes)]
    return side_by_side(
        lambda annex, code, compared: read(design, annex, code, paths, compared=compared), assess, *asked
    )


def write_report(
    result: Result | SideBySide, path: FilePath, *more: FilePath, members: str | Iterable[str] | None = None
) -> None:
    """Write the report to each path, as HTML or PDF by its suffix.

    `members` chooses the full calculations: names, `all` or `none`. By default they are those of the worst members.
    Raises `OutputError`, and leaves existing files as they were, if one cannot be written or is an input of the result.
    """
    asked = None if members is None else [members] if isinstance(members, str) else list(members)
    write_reports(result, [Path(each) for each in (path, *more)], asked)


def export(result: Result, path: FilePath, *more: FilePath) -> None:
    """Write the results to each path, as a workbook or CSV by its suffix, with the guards of `write_report`."""
    write_results(result, [], [Path(each) for each in (path, *more)])


def design_schema(rules: Rules = ()) -> dict[str, Any]:
    """The JSON Schema of design files, for the shipped rule sets and those in `rules`."""
    return schema_of(open_library(rule_paths(rules)))


def rule_paths(rules: Rules) -> list[Path]:
    return [Path(path) for path in ([rules] if isinstance(rules, str | os.PathLike) else rules)]


def read(
    design: Source,
    annex: str | None,
    code: str | None,
    rules: Rules,
    flags: Sequence[str] = (),
    arrays: tuple[object, Mapping[str, object]] | None = None,
    compared: Sequence[str | None] = (),
    audits: bool = False,
) -> Design:
    source = design if isinstance(design, Mapping) else Path(design)
    return read_design(source, annex, code, rule_paths(rules), flags, arrays, compared, audits=audits)


def assess(design: Design, progress: Progress | None = None) -> Result:
    done, total = 0, sum(len(group.batch.member_of_load) for group in design.groups)

    def advance(loads: int) -> None:
        nonlocal done
        done += loads
        if progress:
            progress(done, total)

    advance(0)
    assessments = (Assessment(group.graph, group.batch, group.subjects, advance) for group in design.groups)
    return _result(design, (member for each in assessments for member in member_results(each, _interactions)))


def _interactions(assessment: Assessment, member: int) -> Iterable[Interaction]:
    """Only a report asks for the curves, so only a report waits for their study to load."""
    from compliance.studies.interaction_curves.study import interactions

    return interactions(assessment, member)


def _result(design: Design, members: Iterable[MemberResult]) -> Result:
    by_name = {member.name: member for member in members}
    ordered = tuple(by_name[member.name] for member in design.members)
    read = design.sources, design.tables, design.not_verified
    unread = tuple(design.library.files_not_used(design.annex, design.sources)) if design.library else ()
    return Result(
        ordered, design.project, design.annex, *read, member_tables=design.member_tables, files_not_used=unread
    )
