import pytest
from support.invented_rules import loaded, run, write

from compliance.files.errors import RuleError

CHECK = "checks:\n  c: {$ utilisation: N * r}\n"
EULER = "procedures:\n  euler:\n    takes: {k: mm}\n    rules:\n      r: {$ unit: mm, formula: k}\n"


def rule(body):
    return f"rules:\n  r: {{$ {body}}} #!\n"


# The line at fault is marked #!
@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rule("formula: endz"), "r uses the unknown name endz did you mean ends?"),
        ("rules:\n  r: {$ formula: s}\n  s: {$ formula: r} #!\n", "s depends on itself: r → s → r"),
        ("rules:\n  r: {$ formula: 1}\n  r: {$ formula: 2} #!\n", "twice"),
        ("parameters:\n  r: {$ value: 1}\n" + rule("formula: 2"), "r is defined twice"),
        (rule("formula: L + a"), "r adds"),
        (rule("formula: L"), "state its `unit`"),
        (rule("unit: kN, formula: L"), "r must be"),
        (rule("formula: sin(L)"), "divide by a unit"),
        (rule("formula: L^a"), "not a small, fixed number"),
        (rule("formula: ends == 'fixd'"), "'fixd', which the value can never be did you mean fixed?"),
        (rule("formula: sqr(a)"), "unknown function sqr did you mean sqrt?"),
        (rule("formula: a a"), "is not a formula that can be read"),
        (rule("formula: a.__class__"), "cannot contain"),
        (rule(f"formula: {'-' * 50}a"), "nested more than 40 deep"),
        (rule("formla: a"), "unknown key rules.r.formla did you mean formula?"),
        (rule("formula: a, value: 1"), "has both value and formula"),
        (rule("formula: a, when: a > 1"), "only a rule that `informs`"),
        (rule("cases: [{formula: 1}, {formula: 2}]"), "a case without `when` that is not the last"),
        (rule("cases: [{when: a, formula: 1}]"), "needs a condition here"),
        (rule("table: {by: ends, rows: {fixd: 1}}"), "which the value can never be"),
        (rule("table: {by: ends, rows: {fixed: [1, 2]}}"), "does not fit the table's"),
        (rule("table: {by: ends, columns: [s], rows: {fixed: [1]}}"), "no column r"),
        (rule("table: {by: ends, rows: {otherwise: 1, fixed: 2}}"), "rows after `otherwise`"),
        (rule("table: {by: L, rows: {<= 4 kN: 1}}"), "r compares"),
        (rule("solver: toy_ad"), "unknown solver toy_ad did you mean toy_add?"),
        (rule("solver: toy_add, with: {u: 1}"), "for r, which it does not give"),
        (rule("solver: toy_add, output: total"), "must give u to toy_add"),
        (rule("solver: toy_add, output: total, with: {u: 1, w: 1}"), "does not take w"),
        (rule("formula: P.F"), "gives a list, not one value"),
        (rule("per: station, formula: a"), "has `per`, but gives no list"),
        (rule("formula: largest(N)"), "takes largest of a single value"),
        (
            "rules:\n  x: {$ per: point, formula: P.F}\n  y: {$ per: spot, formula: P.F}\n  r: {$ formula: x + y} #!\n",
            "mixes values of each point and of each spot",
        ),
        ("rules:\n  r: {title: R, formula: 1} #!\n", "r needs a clause"),
        (EULER + "uses:\n  y: {procedure: eulr} #!\n", "unknown procedure eulr did you mean euler?"),
        (EULER + "uses:\n  y: {procedure: euler} #!\n", "y must give k to euler"),
        (EULER + "uses:\n  y: {procedure: euler, with: {k: 2 * a}} #!\n", "y.k must be"),
        ("procedures:\n  p:\n    uses:\n      q: {procedure: p} #!\nuses:\n  y: {procedure: p}\n", "p uses itself"),
        ("checks:\n  c: {$ demand: N} #!\n", "needs demand and resistance"),
        ("checks:\n  c: {$ utilisation: N, verifies: [M]} #!\n", "names the unknown input M"),
        ("include: [absent.yaml] #!\n", "is not a YAML file that can be included"),
        ("extends: nothing #!\n", "is not a rule set that can be extended"),
        ("rules:\n  gamma: {$ value: 1}\nreplaces:\n  gama: {value: 2} #!\n", "no rule gama to replace did you mean"),
    ],
)
def test_a_fault_has_its_message_file_and_line(tmp_path, text, message):
    path = write(tmp_path, text)
    with pytest.raises(RuleError) as caught:
        run(path, loaded(1))
    (fault,) = caught.value.faults
    assert message in f"{fault.message} {fault.hint}"
    assert fault.file == str(path)
    assert path.read_text().splitlines()[fault.line - 1].endswith("#!")


def test_all_faults_come_together(tmp_path):
    with pytest.raises(RuleError) as caught:
        run(write(tmp_path, "rules:\n  r: {$ formula: u}\n  s: {$ formula: L + 1}\n  t: {$ formula: r}\n"), {})
    assert [fault.message.split()[0] for fault in caught.value.faults] == ["r", "s"]


LINKS = ["formula: @", "formula: 1 * (1 * @)", f"formula: {'-' * 38}@", "solver: toy_add, output: total, with: {u: @}"]


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("length", [15, 90, 105, 185, 300])
def test_a_chain_runs_or_is_refused_but_never_overflows(tmp_path, link, order, length):
    lines = [f"  v{index + 1}: {{$ {link.replace('@', f'v{index}')}}}\n" for index in range(length)]
    text = f"rules:\n  v0: {{$ formula: a}}\n{''.join(lines[::order])}  r: {{$ formula: v{length}}}\n{CHECK}"
    try:
        (member,) = run(write(tmp_path, text), loaded(0.5))
    except RuleError as error:
        assert length > 15
        assert all("too long" in fault.message and fault.line for fault in error.faults)
    else:
        assert length < 300
        assert member.utilisation == 0.5
        assert len(member.calculation().steps) > length


def test_a_clause_stays_text(tmp_path):
    text = "checks:\n  c: {clause: 6.10, title: C, utilisation: N * 1e-1}\n"
    (check,) = run(write(tmp_path, text), loaded(5))[0].checks
    assert (check.clause, check.utilisation) == ("6.10", 0.5)
