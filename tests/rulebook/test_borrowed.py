import pytest
from support.invented_rules import loaded, run, write

from compliance.files.errors import RuleError

LENT = """\
rules:
  mapped: {clause: "2.1, Figure 3", equation: 2.10, title: Mapped, formula: 2 * N}
  unmapped: {clause: "2.2, Table 4", equation: 2.11, title: Unmapped, formula: mapped}
  moved: {clause: 2.3, title: Moved, cases: [{when: N > 0, clause: Table 9, equation: 2.10, formula: unmapped}]}
  foreign: {clause: "2.4, Table 4", title: Foreign, cases: [{when: N > 0, equation: 2.10, formula: moved}]}
  renumbered: {clause: 2.5, title: Renumbered, formula: foreign, unconfirmed: Its own doubt}
  statics: {code: Mechanics, clause: Figure 3, equation: 2.11, title: Statics, formula: renumbered}
"""
OWN = """\
include: [other/lent.yaml]
borrowed:
  folder: other
  code: Other
  title: Lent rules
  clause: 2
  unconfirmed: Not seen
  numbers: {2.10: 2.20, Figure 3: Figure 7, 2.5: 2.6}
  foreign: [2.4]
rules:
  own: {clause: "1, Table 4", equation: 2.11, title: Own, formula: statics}
checks:
  c: {$ utilisation: own}
"""


@pytest.fixture
def borrowing(tmp_path):
    def check(text=OWN):
        (tmp_path / "other").mkdir()
        write(tmp_path / "other", LENT, "lent.yaml", "")
        return run([write(tmp_path, text)], loaded(0.1))[0]

    return check


@pytest.mark.parametrize(
    ("name", "cited"),
    [
        ("mapped", ("Toy", "2.1, Figure 7", "2.20")),
        ("unmapped", ("Toy", "2.2", "")),
        ("moved", ("Toy", "2", "2.20")),
        ("foreign", ("Other", "2.4, Table 4", "2.10")),
        ("renumbered", ("Toy", "2.6", "")),
        ("statics", ("Mechanics", "Figure 3", "2.11")),
        ("own", ("Toy", "1, Table 4", "2.11")),
    ],
)
def test_a_borrowed_rule_never_shows_the_lenders_number_as_its_own(borrowing, name, cited):
    step = next(step for step in borrowing().calculation().steps if step.name == name)
    assert (step.code, step.clause, step.equation) == cited
    assert bool(step.unconfirmed) == (name not in ("statics", "own"))


def test_the_common_doubt_is_listed_once_beside_a_rules_own(borrowing):
    doubts = sorted((each.title, each.code, each.clause, each.doubt) for each in borrowing().unconfirmed)
    assert doubts == [("Lent rules", "Toy", "2", "Not seen"), ("Renumbered", "Toy", "2.6", "Its own doubt")]


def test_a_misspelt_folder_is_refused(borrowing):
    with pytest.raises(RuleError, match="othre is not a folder"):
        borrowing(OWN.replace("folder: other", "folder: othre"))


def test_a_confirmed_rule_or_case_carries_no_common_doubt(borrowing):
    result = borrowing(OWN.replace("  foreign:", "  confirmed: {mapped: all, moved: N>0}\n  foreign:"))
    doubted = {step.name for step in result.calculation().steps if step.unconfirmed}
    assert doubted == {"unmapped", "foreign", "renumbered"}


def test_a_confirmed_case_must_exist(borrowing):
    with pytest.raises(RuleError, match="moved has no case with this condition"):
        borrowing(OWN.replace("  foreign:", "  confirmed: {moved: N < 0}\n  foreign:"))
