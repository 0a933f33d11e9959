"""A default never decides a pass in silence: the members that rest on a doubted one are checked the other way too."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from compliance.judging.assessment import Assessment
from compliance.judging.notes import Doubted, PassesByDefault
from compliance.tracing.comparisons import resting_on


def passes_by_default(assessment: Assessment) -> Iterator[tuple[int, PassesByDefault]]:
    """Each member that holds as it stands, and fails with a doubted flag true."""
    graph, largest = assessment.graph, assessment.largest
    for (_, note), resting in assessment.notes.items():
        if not isinstance(note, Doubted):
            continue
        if not len(loads := np.flatnonzero((resting & (largest <= 1))[assessment.batch.member_of_load])):
            continue
        batch, members = assessment.batch.take(loads)
        batch = replace(batch, overrides=batch.overrides | {note.flag.name: np.ones(len(members))})
        checks = list(resting_on(note.flag.name, graph.checks))
        affected = replace(graph, checks=checks, limits=[], not_checked={})
        worse = Assessment(affected, batch, [assessment.subjects[each] for each in members]).largest
        for member, found in zip(members[worse > 1].tolist(), worse[worse > 1].tolist(), strict=True):
            yield member, PassesByDefault(note.flag, float(largest[member]), found)
