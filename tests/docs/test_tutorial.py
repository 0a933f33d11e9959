import math
import re
import shlex
from pathlib import Path

import pypdf
import pytest

import compliance

PAGE = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"^```(\w+)\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)
STATUS_OF_VERDICT = {"PASS": 0, "FAIL": 1, "INCOMPLETE": 3}


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def save(language, block):
    if language == "csv":
        Path("forces.csv").write_text(block, encoding="utf-8")
        return
    name, continued = re.match(r"# ([\w.]+)(, continued)?", block).groups()
    with Path(name).open("a" if continued else "w", encoding="utf-8") as file:
        file.write(block)


def save_the_files():
    for language, block in BLOCKS:
        if language != "console":
            save(language, block)


def pattern_of(shown):
    """Lines may be wrapped and padded otherwise, but nothing is left out or reordered except at a line of dots."""
    pieces = re.split(r"^\.\.\.$", shown, flags=re.MULTILINE)
    return ".*".join(re.escape(" ".join(piece.split())) for piece in pieces)


def test_the_tutorial_can_be_followed_from_an_empty_folder(command):
    statuses = []
    for language, block in BLOCKS:
        if language != "console":
            save(language, block)
            continue
        typed, shown = block.removeprefix("$ compliance ").split("\n", 1)
        done = command(*shlex.split(typed))
        assert re.fullmatch(pattern_of(shown), " ".join(done.out.split())), f"{typed}\n{done.out}{done.err}"
        verdict = re.search(r"^Verdict: (\w+)", shown, re.MULTILINE)
        assert done.status == (STATUS_OF_VERDICT[verdict[1]] if verdict else 0), typed
        statuses.append(done.status)
    assert statuses == [0, 1, 0, 0, 0, 0, 3, 0]

    first_page = pypdf.PdfReader("floor.pdf").pages[0].extract_text()
    for words in ("(your name)", "(the checker's name)", "Fingerprint"):
        assert words in first_page
    assert Path("frame.html").is_file()
    assert Path("frame.xlsx").is_file()


@pytest.mark.parametrize(
    ("design", "member", "moment_kNm", "W_pl_cm3"),
    [
        ("beam.yaml", "B1", 16 * 7.5**2 / 8, 1019),
        ("floor.yaml", "B1 finished", 33 * 7.5**2 / 8, 1307),
        ("frame.yaml", "G1", 248 * 6 / 4 + 1 * 6**2 / 8, 1702),
    ],
)
def test_bending_agrees_with_the_hand_formula(design, member, moment_kNm, W_pl_cm3):
    save_the_files()
    found = compliance.check(design).member(member).check("y.bending").utilisation
    assert found == pytest.approx(moment_kNm * 1e6 / (W_pl_cm3 * 1e3 * 355), rel=1e-3)


def test_the_failure_agrees_with_the_three_factor_formula():
    """An IPE 360 by its tabulated properties, in N and mm, with the usual C1 and C2 of a uniform load on forks."""
    I_z, I_t, I_w, W_pl, length = 1043e4, 37.32e4, 313.6e9, 1019e3, 7500
    C_1, C_2, z_g = 1.127, 0.454, 360 / 2
    euler = math.pi**2 * 210_000 * I_z / length**2
    M_cr = C_1 * euler * (math.sqrt(I_w / I_z + 81_000 * I_t / euler + (C_2 * z_g) ** 2) - C_2 * z_g)
    slenderness = math.sqrt(W_pl * 355 / M_cr)
    # 6.3.2.3 with curve c, as h / b > 2. At this slenderness f is 1.
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.4) + 0.75 * slenderness**2)
    chi = 1 / (phi + math.sqrt(phi**2 - 0.75 * slenderness**2))

    save_the_files()
    found = compliance.check("beam.yaml").member("B1").check("LT.buckling").utilisation
    assert found == pytest.approx(16 * length**2 / 8 / (chi * W_pl * 355), rel=5e-3)
