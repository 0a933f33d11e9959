from pathlib import Path

import pytest

import compliance
from compliance.files.errors import ComplianceError
from compliance.rulebook.library import open_library
from compliance.rulebook.reading import installed

MEMBERS = "members: [{name: T, code: T1, area: 500 mm2, loads: [{tension: 10 kN}]}]\n"
ANNEX = "annex: XA\ntitle: Examplia\nties: {replaces: {gamma: {value: 2}}}\n"
OFFICE = "office: Acme\ntitle: Acme rules\nties: {replaces: {size: {value: 0.5}}}\n"


@pytest.fixture
def install(write, tmp_path, monkeypatch):
    """Lays a package out as an installer would."""

    def lay_out(name, **files):
        write(f"site/{name}-1.dist-info/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1\n")
        write(f"site/{name}-1.dist-info/entry_points.txt", f"[compliance.rules]\n{name} = {name}_rules\n")
        write(f"site/{name}_rules/__init__.py", "raise SystemExit('the package was imported')")
        for stem, text in files.items():
            write(f"site/{name}_rules/{stem}.yaml", text)
        monkeypatch.syspath_prepend(tmp_path / "site")

    return lay_out


def test_a_design_names_its_rules_and_office_rules_stack_on_the_annex(write):
    write("job/xa.yaml", "annex: XA\ntitle: Examplia\nties: {include: [more/factors.yaml]}\n")
    write("job/more/factors.yaml", "replaces: {gamma: {value: 2}}")
    design = write("job/design.yaml", "rules: [../ties.yaml, xa.yaml]\nannex: XA\n" + MEMBERS)
    result = compliance.check(design, rules=["ties.yaml", write("office.yaml", OFFICE)])
    assert result.utilisation == pytest.approx(10 / (0.5 * 100 / 2))
    assert result.members[0].layers == ("Examplia", "Acme rules")
    names = ["design.yaml", "ties.yaml", "xa.yaml", "office.yaml", "factors.yaml"]
    assert [Path(source).name for source in result.sources] == names


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("missing.yaml", "design.yaml:1: there is no rule file"),
        ("{a: b}", "design.yaml:1: rules takes a path"),
        ("", "design.yaml:1: rules takes a path"),
        ("package:absent", "design.yaml:1: no installed package"),
        ("[ties.yaml, xa.yaml, xb.yaml]", "xb.yaml:1: the annex XA is loaded twice"),
    ],
)
def test_faulty_rules_of_a_design_are_refused(write, rules, message):
    write("xa.yaml", ANNEX)
    write("xb.yaml", ANNEX)
    with pytest.raises(ComplianceError, match=message):
        compliance.check(write("design.yaml", f"rules: {rules}\n" + MEMBERS))


def test_installed_office_rules_apply_only_when_named(write, install):
    install("acme", ties=Path("ties.yaml").read_text(), xa=ANNEX, office=OFFICE)
    design = write("design.yaml", MEMBERS)
    assert compliance.check(design).utilisation == pytest.approx(0.1)
    assert compliance.check(design, annex="XA").utilisation == pytest.approx(0.2)
    named = compliance.check(write("named.yaml", "rules: package:acme\n" + MEMBERS), annex="XA")
    assert (named.utilisation, named.members[0].layers) == (pytest.approx(0.4), ("Examplia", "Acme rules"))
    assert "ties" not in open_library([]).rule_sets


def test_an_installed_annex_never_hides_a_shipped_one(install):
    install("acme", ties=Path("ties.yaml").read_text(), uk=ANNEX.replace("XA", "UK"))
    assert open_library([], ["UK"], ["T1"]).annex("UK").title != "Examplia"


def test_packages_are_not_sought_for_known_names(monkeypatch):
    monkeypatch.delattr(installed, "offered")
    assert open_library([], ["UK"], ["EN 1993-1-1"]) is open_library([])


def test_a_broken_package_matters_only_where_a_name_is_not_found(write, install):
    install("broken", bad="annex: [")
    install("acme", ties=Path("ties.yaml").read_text())
    design = write("design.yaml", MEMBERS)
    assert compliance.check(design).verdict == "pass"
    with pytest.raises(ComplianceError, match=r"bad\.yaml:1"):
        compliance.check(design, annex="XA")


def test_two_packages_with_one_name_are_refused(write, install):
    for name in ("one", "two"):
        install(name, ties=Path("ties.yaml").read_text())
    with pytest.raises(ComplianceError, match="one and two each offer T1"):
        compliance.check(write("design.yaml", MEMBERS))
