"""Tries entries of a catalogue on the members of a group, each trial being a member of one batch."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from compliance.engine.batch import Batch
from compliance.engine.evaluation import Evaluation
from compliance.files.errors import Fault, RuleError
from compliance.files.yaml_files import Entries, Text
from compliance.inputs.batches import MemberGroup
from compliance.inputs.design.keys import Reading
from compliance.judging.assessment import Assessment
from compliance.judging.checks_and_limits import rejections
from compliance.judging.subject import Subject
from compliance.results.sizes import Outcome
from compliance.studies.sizing.families import Range

# A search with more loads than this goes in rounds, the lightest first, which bounds the memory.
LOADS_AT_ONCE = 20_000
Pair = tuple[int, str | None]  # a member of the group, and a designation or None for its own
Tried = dict[str, tuple[Outcome, float]]  # with the greatest utilisation, in rising order of the measure


class Trials:
    def __init__(self, group: MemberGroup, sized: Range, designations: Sequence[str]) -> None:
        self.group, self.sized, self.quiet = group, sized, group.graph.without_warnings()
        self._counts = np.bincount(group.batch.member_of_load)
        self._positions = {name: position for position, name in enumerate(designations)}
        entries = [self._read(name) for name in designations]
        paths = {path for each in entries for path in each} | set(filter(sized.owns, group.batch.member_columns))
        self._columns = {path: np.array([*(each.get(path, np.nan) for each in entries), np.nan]) for path in paths}

    def _read(self, designation: str) -> dict[str, float]:
        faults: list[Fault] = []
        reading, key = Reading(f"the catalogue's {designation}", faults), self.sized.key
        reading.mapping({key: self.group.graph.inputs[key]}, Entries({key: Text(designation)}))
        if faults:
            raise RuleError(faults)
        return reading.values

    def batch(self, pairs: Sequence[Pair], one_load: bool = False) -> Batch:
        """Nothing of the member's own entry reaches another."""
        stated, members = self.group.batch, np.array([member for member, _ in pairs], np.intp)
        entries = np.array([-1 if name is None else self._positions[name] for _, name in pairs], np.intp)
        counts = np.ones_like(members) if one_load else self._counts[members]
        firsts = (self._counts.cumsum() - self._counts)[members]
        loads = np.arange(counts.sum()) + np.repeat(firsts - counts.cumsum() + counts, counts)
        columns = {path: column[..., members] for path, column in stated.member_columns.items()}
        for path, column in self._columns.items():
            columns[path] = np.where(entries < 0, columns.get(path, np.nan), column[entries])
        return Batch(
            len(pairs),
            np.repeat(np.arange(len(pairs)), counts),
            columns,
            {path: column[..., loads] for path, column in stated.load_columns.items()},
            {name: column[members] for name, column in stated.overrides.items()},
        )

    def subject(self, pair: Pair) -> Subject:
        own = self.group.subjects[pair[0]]
        return own if pair[1] is None else replace(own, typed=[path for path in own.typed if not self.sized.owns(path)])

    def measures(self, member: int) -> dict[str, float]:
        """Of every entry, in N and mm."""
        batch = self.batch([(member, name) for name in self._positions], one_load=True)
        with np.errstate(all="ignore"):
            values = np.broadcast_to(Evaluation(batch).value(self.sized.least, None), batch.member_count)
        if lacking := [name for name, value in zip(self._positions, values, strict=True) if not np.isfinite(value)]:
            raise RuleError(Fault(f"{self.sized.least.name} has no value for {lacking[0]}, so it cannot be ranked"))
        return dict(zip(self._positions, values.tolist(), strict=True))

    def refusals(self, pairs: Sequence[Pair]) -> dict[Pair, str]:
        found = rejections(self.quiet, self.batch(pairs)) if pairs else ()
        return {pairs[row]: f"{limit.rejects}: {limit.title}" for limit, row, _ in found}

    def assess(self, pairs: Sequence[Pair]) -> Assessment:
        return Assessment(self.quiet, self.batch(pairs), [self.subject(pair) for pair in pairs])

    def search(self, ordered: Mapping[int, Sequence[str]]) -> dict[int, Tried]:
        """Every entry up to the first that passes: a heavier one may well fail, so none is skipped."""
        tried: dict[int, Tried] = {member: {} for member in ordered}
        waiting, start = list(ordered), 0
        while waiting := [member for member in waiting if start < len(ordered[member])]:
            step = max(1, LOADS_AT_ONCE // int(self._counts[waiting].sum()))
            pairs = [(member, name) for member in waiting for name in ordered[member][start : start + step]]
            outcomes, settled = self._outcomes(pairs), set()
            for member, name in pairs:
                if member not in settled:
                    tried[member][name] = outcomes.get((member, name), ("refused", np.inf))
                    if tried[member][name][0] == "pass":
                        settled.add(member)
            waiting, start = [member for member in waiting if member not in settled], start + step
        return tried

    def _outcomes(self, pairs: Sequence[Pair]) -> dict[Pair, tuple[Outcome, float]]:
        refused = self.refusals(pairs)
        if not (allowed := [pair for pair in pairs if pair not in refused]):
            return {}
        return {
            pair: ("pass" if passes else "fail" if fails else "incomplete", float(largest) if largest >= 0 else np.inf)
            for pair, passes, fails, largest in zip(allowed, *self.assess(allowed).outcomes(), strict=True)
        }
