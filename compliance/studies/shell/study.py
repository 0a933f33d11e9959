"""Runs each built-up member's shell model once, under its governing load. It warns, and changes no verdict."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from compliance.inputs.batches import MemberGroup
from compliance.inputs.reading import Design
from compliance.results.interactions import Interaction
from compliance.results.result import Details, MemberResult, Result, Value
from compliance.results.shells import ShellModel
from compliance.results.steps import Calculation
from compliance.solvers.shells.analysis import Model
from compliance.solvers.shells.calculix import SolverError
from compliance.solvers.shells.member import NotModelledError
from compliance.studies.shell.findings import Findings
from compliance.studies.shell.reading import Described

Stage = Callable[[str, int, int], object]
_ANALYSES = ("linear", "buckling", "second-order")


def with_shells(design: Design, result: Result, program: str, stage: Stage | None) -> Result:
    results = {member.name: member for member in result.members}
    built_up = list(_built_up(design))
    for number, (group, position) in enumerate(built_up):
        name = group.subjects[position].name

        def begin(analysis: str, number: int = number) -> None:
            if stage:
                done = number * len(_ANALYSES) + _ANALYSES.index(analysis)
                stage(f"Shell model {number + 1} of {len(built_up)}, {analysis}", done, len(built_up) * len(_ANALYSES))

        results[name] = _with_shell(results[name], group, position, program, begin)
    return replace(result, members=tuple(results.values()))


def _built_up(design: Design) -> Iterator[tuple[MemberGroup, int]]:
    for group in design.groups:
        if "about_z.spacing" in group.graph.fields:
            yield from ((group, position) for position in range(len(group.subjects)))


def _with_shell(
    member: MemberResult, group: MemberGroup, position: int, program: str, begin: Callable[[str], None]
) -> MemberResult:
    governing = list(group.subjects[position].loads).index(member.load)
    load = np.flatnonzero(group.batch.member_of_load == position)[governing : governing + 1]
    described = Described(group.graph, group.batch.take(load)[0])
    try:
        model = Model(described.member())
        found = Findings(model, *model.solve(program, begin), member.values)
    except NotModelledError as error:
        reason = f"There is no shell model of this member: {error}"
    except SolverError as error:
        reason = f"The shell model gave no result: {error}"
    else:
        return replace(
            member,
            shell=found.summary(member.load, described.notes),
            warnings=(*member.warnings, *found.warnings()),
            _details=_WithValues(member._details, found.values),
        )
    return replace(member, shell=ShellModel(member.load, reason), warnings=(*member.warnings, reason))


@dataclass(frozen=True)
class _WithValues:
    own: Details
    added: Mapping[str, Value]

    def values(self) -> Mapping[str, Value]:
        return {**self.own.values(), **self.added}

    def calculation(self) -> Calculation:
        return self.own.calculation()

    def interactions(self) -> tuple[Interaction, ...]:
        return self.own.interactions()
