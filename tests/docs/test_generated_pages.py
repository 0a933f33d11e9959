import runpy
from pathlib import Path

import pytest

import compliance

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
# These keep their publications' own data.
NOT_PASSING = {"talat": "fail", "balaz-ipe240": "fail", "balaz-cfs": "incomplete"}


@pytest.fixture(scope="module")
def coverage():
    return runpy.run_path(str(ROOT / "tools" / "coverage_page.py"))["page"]()


def test_the_coverage_page_is_up_to_date(coverage):
    written = (ROOT / "docs" / "reference" / "coverage.md").read_text(encoding="utf-8")
    assert written == coverage, "run `python tools/coverage_page.py`"


def test_the_annex_page_is_up_to_date():
    written = (ROOT / "docs" / "reference" / "annexes.md").read_text(encoding="utf-8")
    assert written == runpy.run_path(str(ROOT / "tools" / "annex_page.py"))["page"](), (
        "run `python tools/annex_page.py`"
    )


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_gets_its_verdict_by_checks_that_the_page_lists(coverage, example):
    result = compliance.check(example)
    assert result.verdict == NOT_PASSING.get(example.stem, "pass")
    for member in result.members:
        assert [check.id for check in member.checks if f" {check.clause} |" not in coverage] == []
