from collections import Counter
from pathlib import Path

import pytest

from compliance.authoring.examples import examples_in
from compliance.authoring.testing import try_rules
from compliance.resources import RULES
from compliance.rulebook.library import open_library


@pytest.fixture(scope="module")
def trial():
    return try_rules()


def test_every_example_passes(trial):
    assert trial.outcomes
    assert not trial.failures, "\n".join(str(fault) for outcome in trial.failures for fault in outcome.faults)


def test_an_example_reaches_every_branch(trial):
    by_file = Counter(str(Path(each.place.file).relative_to(RULES)) for each in trial.unreached)
    assert trial.targets
    assert not by_file, f"`compliance rules test` lists the {by_file.total()} that are unreached: {dict(by_file)}"


@pytest.mark.parametrize("rule_set", open_library([]).rule_sets)
def test_rule_set_has_examples(rule_set):
    library = open_library([])
    assert any(examples_in(library, library.rule_sets[rule_set]))
