"""Finds where a verdict first stops being a pass, assuming neither continuity nor a rising utilisation."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise

from compliance.results.capacity import Trial

# Only values with so many significant figures are tried, so the answer is itself a trial, and prints exactly.
FIGURES = 4
SMALLEST, LARGEST = 1e-6, 1e9
_LADDER = [10 ** (half / 2) for half in range(2 * round(math.log10(SMALLEST)), 2 * round(math.log10(LARGEST)) + 1)]
_SUBDIVISIONS = 16
# The survey runs to twice the capacity, in steps of 1 % of it.
_SURVEY = [step / 100 for step in range(1, 201)]
# A peak lower than this is not searched for a failure between its neighbours.
_NEAR_FAILURE = 0.9
_NOISE = 1e-9


def rounded(value: float) -> float:
    return float(f"{value:.{FIGURES}g}")


def boundary(trials: Mapping[float, Trial]) -> tuple[Trial | None, Trial | None]:
    """The last of the unbroken run of passes from the smallest value, and the trial that ends it."""
    last = None
    for _, trial in sorted(trials.items()):
        if trial.verdict != "pass":
            return last, trial
        last = trial
    return last, None


def next_values(trials: Mapping[float, Trial], stated: float | None) -> list[float]:
    """What to try next. The search is over when there is nothing."""
    for wanted in _stages(trials, stated):
        if new := {value for value in map(rounded, wanted) if value >= SMALLEST} - trials.keys():
            return sorted(new)
    return []


def _stages(trials: Mapping[float, Trial], stated: float | None) -> Iterator[list[float]]:
    yield [*_LADDER, stated or SMALLEST]
    last, beyond = boundary(trials)
    if last is None or beyond is None:
        yield [share * (stated or 1) for share in _SURVEY]
        return
    yield _between(last, beyond)
    yield [share * last.value for share in _SURVEY]
    passing = [trial for value, trial in sorted(trials.items()) if value <= last.value]
    yield [value for low, high in _beside_peaks(passing) for value in _between(low, high)]


def _between(low: Trial, high: Trial) -> list[float]:
    return [low.value + (high.value - low.value) * step / _SUBDIVISIONS for step in range(1, _SUBDIVISIONS)]


def _beside_peaks(passing: list[Trial]) -> Iterator[tuple[Trial, Trial]]:
    """Just before the utilisation jumps down, it may have passed 1."""
    for three in zip(passing, passing[1:], passing[2:], strict=False):
        before, peak, after = (trial.utilisation or 0 for trial in three)
        if peak > max(before + _NOISE, after + _NOISE, _NEAR_FAILURE):
            yield from pairwise(three)
