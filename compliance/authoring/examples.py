"""Runs the examples that stand in rule files."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from compliance.files.errors import Fault, Place, Refusal, suggest
from compliance.files.yaml_files import Entries, Items, Text, place_of
from compliance.inputs.batches import MemberGroup, group
from compliance.inputs.design.members import Member, MemberReader
from compliance.judging.assessment import Assessment
from compliance.judging.member_results import member_results
from compliance.language.units import parse_quantity, parse_unit
from compliance.results.result import MemberResult, Value
from compliance.results.steps import Plain
from compliance.rulebook.library import Library
from compliance.rulebook.reading.schema import Example, LayerFile, RuleSetFile


@dataclass(frozen=True)
class Expectation:
    name: str
    expected: str
    found: Plain
    unit: str
    agrees: bool


@dataclass(frozen=True)
class Outcome:
    example: Example
    faults: tuple[Fault, ...]
    expectations: tuple[Expectation, ...] = ()
    result: MemberResult | None = None


@dataclass(frozen=True)
class RuleExample:
    example: Example
    rule_set: RuleSetFile
    annex: LayerFile | None

    @property
    def place(self) -> Place:
        return place_of(self.example.source)

    def run(self, library: Library) -> Outcome:
        return run_examples(library, [self]).outcomes[0]

    def read(self, library: Library, faults: list[Fault]) -> Member | None:
        return MemberReader(library, self.annex, self.rule_set, faults).read(self._entries(library), 1)

    def judge_refusal(self, faults: Sequence[Fault]) -> Outcome:
        example = self.example
        if not example.refused:
            return Outcome(example, tuple(faults))
        if example.expect or example.checks or example.verdict or example.mentions:
            return Outcome(example, (Fault("an example that is refused has no result to expect", self.place),))
        if any(example.refused in fault.message for fault in faults):
            return Outcome(example, ())
        return Outcome(
            example, (Fault("the inputs are refused for another reason", place_of(example.refused)), *faults)
        )

    def judge(self, result: MemberResult) -> Outcome:
        example = self.example
        if example.refused:
            return Outcome(example, (Fault("the inputs are not refused", place_of(example.refused)),), (), result)
        faults: list[Fault] = []
        checks = {each.id: Value(each.utilisation, "", "", "") for each in result.checks}
        expectations = []
        for expected, known in ((example.expect, result.values), (example.checks, checks)):
            for name, text in expected.items():
                if name not in known:
                    faults.append(Fault(f"{name} is not worked out here", place_of(name), suggest(name, known)))
                    continue
                value = known[name]
                expectations.append(
                    Expectation(name, text, value.value, value.unit, _agrees(text, value, example.tolerance))
                )
                if not expectations[-1].agrees:
                    shown = f"{value.value:.6g} {value.unit}".strip() if isinstance(value.value, float) else value.value
                    faults.append(Fault(f"{name} is {shown}, not {text}", place_of(text)))
        if example.verdict not in (None, result.verdict):
            hint = "; ".join(result.not_verified)
            faults.append(Fault(f"the verdict is {result.verdict}, not {example.verdict}", self.place, hint))
        remarks = [*result.not_verified, *result.warnings, *result.assumptions]
        for text in example.mentions:
            if not any(text in remark for remark in remarks):
                faults.append(Fault(f"the result does not mention {text}", place_of(text)))
        if not (example.expect or example.checks or example.verdict or example.mentions):
            hint = "give expect, checks, verdict, mentions or refused"
            faults.append(Fault("the example expects nothing", self.place, hint))
        return Outcome(example, tuple(faults), tuple(expectations), result)

    def _entries(self, library: Library) -> Entries:
        """An example gives the keys of its member and of its one load side by side."""
        inputs = self.example.inputs
        kinds = library.kinds(self.rule_set)
        declared = library.graph(self.rule_set, self.annex, next((k for k in kinds if k in inputs), kinds[0])).inputs
        load = Entries({key: node for key, node in inputs.items() if key in declared and declared[key].per == "load"})
        own = {key: node for key, node in inputs.items() if key not in load}
        member = Entries({"name": Text(self.example.title or "Example"), "loads": Items([load]), **own})
        for entries in (member, load):
            vars(entries).update(vars(self.example.source))
        return member


@dataclass(frozen=True)
class Run:
    outcomes: list[Outcome]  # in the order of the examples
    read: list[MemberGroup]  # with the members that a limit rejects
    assessed: list[MemberGroup]


def run_examples(library: Library, examples: Sequence[RuleExample]) -> Run:
    """Examples that share their rules are evaluated as one batch."""
    faults: list[list[Fault]] = [[] for _ in examples]
    members = {index: member for index, each in enumerate(examples) if (member := each.read(library, faults[index]))}
    read = group(list(members.values()))
    accepted = {index: member for index, member in members.items() if not faults[index]}
    assessed = read if len(accepted) == len(members) else group(list(accepted.values()))
    results = {each.graph: iter(member_results(Assessment(each.graph, each.batch, each.subjects))) for each in assessed}
    outcomes = [
        each.judge(next(results[accepted[index].graph])) if index in accepted else each.judge_refusal(faults[index])
        for index, each in enumerate(examples)
    ]
    return Run(outcomes, read, assessed)


def _agrees(text: str, value: Value, tolerance: float) -> bool:
    if not isinstance(value.value, float):
        return text == (str(value.value).lower() if isinstance(value.value, bool) else value.value)
    try:
        expected = math.inf if text == "infinity" else parse_quantity(text, value.unit) / parse_unit(value.unit).size
    except Refusal:
        return False
    return math.isclose(value.value, expected, rel_tol=max(tolerance, 1e-9), abs_tol=1e-9)


def examples_in(library: Library, file: RuleSetFile | LayerFile) -> Iterator[RuleExample]:
    """The examples of a file and of those that it includes."""
    annex = file if isinstance(file, LayerFile) and file.annex else None
    layers = {file.ruleset: file} if isinstance(file, RuleSetFile) else file.layers
    for name, layer in layers.items():
        for example in library.examples(layer):
            yield RuleExample(example, library.rule_sets[name], annex)
