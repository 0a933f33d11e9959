import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.invented_rules import HEAD, cited

import compliance
from compliance.report.pages.html import render_html
from compliance.resources import EXAMPLES
from compliance.rulebook import disk_cache, library, stack

PART = "rules:\n  R: {$ cases: [{when: ends == 'fixed', value: 8}, {value: 4}]}\nchecks:\n  c: {$ utilisation: N / R}\n"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs file modes")


class Install:
    """A copy of the package, whose shipped rules are small and may be changed."""

    def __init__(self, root):
        self.root, self.cache = root, root / "cache"
        shutil.copytree(Path(compliance.__file__).parent, root / "compliance", ignore=shutil.ignore_patterns("_data"))
        for path in root.rglob("*.py"):
            os.utime(path, (1e9, 1e9))
        self.write("rules/toy/ruleset.yaml", HEAD + "include: [part.yaml]\n")
        self.write("rules/toy/part.yaml", PART)
        self.write("design.yaml", "members: [{name: M, code: Toy, ends: fixed, loads: [{N: 2}]}]")

    def write(self, name, text):
        """Every version of a file has the same time, so only its content tells them apart."""
        (path := self.root / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(cited(text))
        os.utime(path, (1e9, 1e9))

    def utilisation(self, *options):
        line = [sys.executable, "-m", "compliance", "check", "design.yaml", "--format", "json", *options]
        variables = os.environ | {"COMPLIANCE_CACHE": str(self.cache), "PYTHONPATH": str(self.root)}
        done = subprocess.run(line, cwd=self.root, env=variables, capture_output=True, text=True, check=False)
        assert done.stderr == ""
        return json.loads(done.stdout)["utilisation"]

    def entries(self):
        return {path.name: path.stat().st_ino for path in self.cache.iterdir()}


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("COMPLIANCE_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(disk_cache, "_settled", lambda: True)
    monkeypatch.setattr(disk_cache, "_fingerprint", disk_cache._first_fingerprint)
    return tmp_path / "cache"


def test_a_change_of_a_rule_or_of_the_source_is_never_missed(tmp_path):
    install = Install(tmp_path)
    assert install.utilisation() == 2 / 8
    entries = install.entries()
    assert (install.utilisation(), install.entries(), len(entries)) == (2 / 8, entries, 2)
    install.write("rules/toy/part.yaml", PART.replace("8", "1"))
    assert install.utilisation() == 2 / 1
    source = (tmp_path / "compliance/rulebook/reading/definitions.py").read_text()
    install.write(
        "compliance/rulebook/reading/definitions.py", source.replace("Number(abs(number)", "Number(5 * abs(number)")
    )
    assert install.utilisation() == 2 / 5


def test_annexes_and_users_rules_never_get_the_plain_graph(tmp_path):
    install, layer = Install(tmp_path), "title: T\ntoy: {replaces: {R: {value: %d}}}\n"
    install.write("rules/annexes/xa.yaml", "annex: XA\n" + layer % 5)
    assert (install.utilisation(), install.utilisation("--annex", "XA")) == (2 / 8, 2 / 5)
    entries = install.entries()
    install.write("office.yaml", "office: O\n" + layer % 1)
    assert (install.utilisation("--rules", "office.yaml"), install.entries()) == (2 / 1, entries)


@pytest.mark.parametrize(
    ("own", "annex", "expected"),
    [
        ("annex: XB\ntitle: T\ntoy: {replaces: {R: {value: 1}}}\n", "XC", 2 / 5),
        ("annex: XA\ntitle: T\ntoy: {replaces: {R: {value: 1}}}\n", "XA", 2 / 1),
        ("annex: XA\ntitle: T\ntoy: {replaces: {R: {value: 1}}}\n", "XC", 2 / 1),
        ("annex: XA\ntitle: T\nother: {}\n", "XC", 2 / 8),
    ],
    ids=["not chosen", "hides", "hides what is extended", "hides with nothing"],
)
def test_a_users_annex_changes_only_the_graphs_that_rest_on_it(tmp_path, own, annex, expected):
    install = Install(tmp_path)
    install.write("rules/other/ruleset.yaml", "ruleset: other\nextends: toy\ncode: Other\n")
    install.write("rules/annexes/xa.yaml", "annex: XA\ntitle: T\ntoy: {replaces: {R: {value: 5}}}\n")
    install.write("rules/annexes/xc.yaml", "annex: XC\ntitle: T\nextends: XA\n")
    install.write("own.yaml", own)
    found = [install.utilisation("--annex", annex, *rules) for rules in ([], ["--rules", "own.yaml"], [])]
    assert found == [2 / 5, expected, 2 / 5]


def test_graphs_are_shared_unless_a_users_file_touches_them(tmp_path):
    def graph(opened, annex=None):
        return opened.graph(opened.rule_set("en1993-1-1"), annex and opened.annex(annex), "section")

    (path := tmp_path / "own.yaml").write_text("annex: UK\ntitle: T\nbs5950-1: {}\n")
    shipped, own = library.open_library([]), library.open_library([path])
    assert graph(own) is graph(shipped)
    assert graph(own, "UK") is not graph(shipped, "UK")
    assert own.stack(own.rule_set("en1993-1-1"), None).inputs("section") == graph(shipped).inputs
    with library.reading_rules_once():
        assert library.open_library([path]) is library.open_library([path]) is not own
    assert library.open_library([path]) is not library.open_library([path])


def test_nothing_is_kept_of_a_file_outside_the_rules_or_of_one_just_changed(tmp_path):
    install = Install(tmp_path)
    install.write("rules/toy/ruleset.yaml", HEAD + "include: [../../part.yaml]\n")
    for resistance in (8, 1):
        install.write("part.yaml", PART.replace("8", str(resistance)))
        assert install.utilisation() == 2 / resistance
    shutil.rmtree(install.cache)
    os.utime(tmp_path / "rules/toy/part.yaml", (4e9, 4e9))
    assert (install.utilisation(), install.cache.exists()) == (2, False)


@pytest.mark.parametrize("example", ["laced-column.yaml", "beam-column.yaml"])
def test_shipped_rules_give_the_same_report_from_the_cache(example, home, monkeypatch):
    monkeypatch.setattr(library, "_shipped_library", library.Library)
    linked = compliance.check(EXAMPLES / example)
    monkeypatch.setattr(stack, "link", None)
    loaded = compliance.check(EXAMPLES / example)
    assert (loaded.to_json(), render_html(loaded)) == (linked.to_json(), render_html(linked))


@pytest.mark.parametrize(
    "spoil",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-1]),
        lambda path: path.write_bytes(path.read_bytes().replace(b"first", b"wrong")),
        pytest.param(lambda path: path.chmod(0o666), marks=posix),
    ],
)
def test_a_spoilt_entry_is_built_again(spoil, home):
    assert [disk_cache.remembered("x", lambda text=text: text) for text in ("first", "second")] == ["first", "first"]
    spoil(*home.iterdir())
    assert [disk_cache.remembered("x", lambda text=text: text) for text in ("third", "fourth")] == ["third", "third"]


def test_a_folder_that_cannot_be_made_changes_nothing(home):
    home.write_text("a file")
    assert [disk_cache.remembered("x", lambda n=n: n) for n in (1, 2)] == [1, 2]


def test_files_that_change_while_they_are_read_are_not_kept(home, monkeypatch):
    monkeypatch.setattr(disk_cache, "_fingerprint", lambda: b"changed")
    assert [disk_cache.remembered("x", lambda n=n: n) for n in (1, 2)] == [1, 2]


@posix
def test_the_cache_is_private_and_bounded_and_spares_other_files(home, monkeypatch):
    monkeypatch.setattr(disk_cache, "MOST_BYTES", 2500)
    disk_cache.remembered(0, lambda: bytes(1000))
    assert [path.stat().st_mode & 0o777 for path in (home, *home.iterdir())] == [0o700, 0o600]
    (other := home / "notes.txt").write_bytes(bytes(5000))
    for name in range(1, 5):
        disk_cache.remembered(name, lambda: bytes(1000))
    assert (len(list(home.iterdir())), other.exists()) == (3, True)


def test_the_folder_follows_the_platform_unless_it_is_switched_off(tmp_path, monkeypatch):
    monkeypatch.setenv("COMPLIANCE_CACHE", "off")
    assert disk_cache.folder() is None
    monkeypatch.delenv("COMPLIANCE_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "xdg"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "local"))
    bases = {"linux": tmp_path / "xdg", "win32": tmp_path / "local", "darwin": Path.home() / "Library/Caches"}
    for platform, base in bases.items():
        monkeypatch.setattr(sys, "platform", platform)
        assert disk_cache.folder() == base / "eurocode-compliance"
