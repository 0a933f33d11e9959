"""Whether a claimed figure matches another, and which common slip would explain one that does not."""

import math
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from compliance.inputs.design.claims import Claim
from compliance.language.units import parse_unit
from compliance.results.steps import Plain
from compliance.rulebook.graph import Graph, Node
from compliance.studies.audit.trials import Recalculation
from compliance.tracing.trace import plain

COARSE = 0.05  # a figure that is rounded by more than this share matches too much to point to a cause
_AXIS = re.compile(r"(?<![a-z])[yz](?![a-z])|(?<=^q)[yz]$")


@dataclass(frozen=True)
class Matcher:
    claim: Claim
    tolerance: float

    @property
    def claimed(self) -> Plain:
        return plain(self.claim.node, self.claim.value)

    def agrees(self, value: Plain, widest: float = math.inf) -> bool:
        """`widest` bounds the share of the value that the claim's rounding may excuse."""
        claimed = self.claimed
        if not (isinstance(value, float) and isinstance(claimed, float)):
            return value is not None and _folded(value) == _folded(claimed)
        rounding = self.claim.rounding / parse_unit(self.claim.node.unit).size
        allowed = max(min(rounding, widest * abs(value) if widest < math.inf else widest), self.tolerance * abs(value))
        return math.isfinite(value) and abs(claimed - value) <= allowed + 1e-12 * abs(value)

    def fits(self, value: Plain) -> bool:
        return self.agrees(value, COARSE)


def _folded(value: Plain) -> str:
    return "".join(str(value).casefold().split())


def likely_cause(
    match: Matcher,
    trial: Recalculation,
    values: Iterable[Plain],
    read: Collection[Node],
    annexes: Iterator[tuple[str, Graph]],
) -> str:
    """`values` are the computed one, then any that the earlier claims give. Annexes are slow, so they come last."""
    computed, *others = values
    return (
        next(filter(None, (_factor(match, value) for value in (computed, *others))), "")
        or _other_axis(match, trial, computed, read)
        or _other_annex(match, trial, annexes)
    )


def _factor(match: Matcher, value: Plain) -> str:
    claimed = match.claimed
    if not (isinstance(value, float) and isinstance(claimed, float) and claimed and 1e-100 < abs(value) < 1e100):
        return ""
    if match.fits(-value):
        return "The sign is the opposite"
    power = round(math.log10(abs(claimed)) - math.log10(abs(value)))
    if not (0 < abs(power) <= 30 and match.fits(value * 10.0**power)):
        return ""
    if match.claim.is_check and power == 2:
        return "It is a percentage without its percent sign"
    factor = 10 ** abs(power) if abs(power) < 5 else f"1e{abs(power)}"
    return f"It is too {'large' if power > 0 else 'small'} by a factor of {factor}: a unit or a decimal point"


def _twin(name: str) -> str:
    return _AXIS.sub(lambda axis: "z" if axis[0] == "y" else "y", name)


def _namesake(graph: Graph, claim: Claim, name: str) -> Node | None:
    node = (
        next((each for each in graph.checks if each.name == name), None) if claim.is_check else graph.values.get(name)
    )
    return node if node and node.unit == claim.node.unit and not node.type.listed else None


def _other_axis(match: Matcher, trial: Recalculation, computed: Plain, read: Collection[Node]) -> str:
    claim = match.claim
    # The claim's own twin, then those of values that it merely passes on, as a minimum does.
    sources = sorted((each.name for each in read if each is not claim.node), key=lambda name: (len(name), name))
    for name in [claim.node.name, *([] if claim.is_check else sources)]:
        twin = _namesake(trial.graph, claim, _twin(name))
        if twin is None or twin.name == name:
            continue
        passed_on = name == claim.node.name or (name in trial.values and trial.values[name].value == computed)
        if passed_on and match.fits(trial.find(twin, claim.is_check).value):
            return f"It is the value for the other axis, {twin.name}"
    return ""


def _other_annex(match: Matcher, trial: Recalculation, annexes: Iterator[tuple[str, Graph]]) -> str:
    claim, fitting = match.claim, []
    if claim.node.definition is None and claim.node.name in trial.batch.member_columns | trial.batch.load_columns:
        return ""
    for annex, graph in annexes:
        node = _namesake(graph, claim, claim.node.name)
        if node and match.fits(Recalculation(graph, trial.batch).find(node, claim.is_check).value):
            if not annex:
                return "It is the value with no annex, from the recommended values"
            fitting.append(annex)
    return f"It is the value under the annex {' or '.join(fitting)}" if fitting else ""
