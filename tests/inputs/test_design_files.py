import copy
import json
import random

import pytest
import yaml

import compliance
from compliance.files.errors import MOST_FAULTS
from compliance.files.yaml_files import DEEPEST_NESTING, LARGEST_FILE

DESIGN = """\
members:
  - name: Stütze
    material: S355
    length: 10 m
    chord: HEA 220
    about_y: {buckling_length: 5 m}
    about_z:
      spacing: 800 mm
      lacing: {pattern: N, panel: 1.25 m, planes: 2, diagonal: L 90x90x9, post: L 80x80x8, joints: welded}
    loads:
      - {name: ULS, compression: 900.5 kN, Mz: 450 kN·m}
"""


@pytest.fixture
def check(tmp_path):
    def run(content):
        path = tmp_path / "design.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return compliance.check(path).members[0]

    return run


@pytest.fixture
def faults(check):
    def run(content):
        with pytest.raises(compliance.InputError) as raised:
            check(content)
        return raised.value.faults

    return run


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(check, faults, encoding, line_end):
    text = DESIGN.replace("\n", line_end)
    assert check(text.encode(encoding)) == check(DESIGN)
    assert [fault.line for fault in faults(text.replace("800 mm", "800").encode(encoding))] == [8]


@pytest.mark.parametrize("layout", [{"indent": 2}, {"indent": "\t"}, {"separators": (",", ":")}])
def test_json(check, layout):
    text = DESIGN.replace("Stütze", r"Stütze 𝛼 \ud835\udefc")
    assert check(json.dumps(yaml.safe_load(text), **layout)) == check(text)


def test_a_mapping_gives_what_its_file_gives(check):
    assert compliance.check(yaml.safe_load(DESIGN)).members[0] == check(DESIGN)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("900.5 kN", "900,5 kN"),
        ("1.25 m", "1,25 m"),
        ("    length: 10 m", "\xa0\xa0\xa0\xa0length:\xa010\xa0m"),
        ("450 kN·m", "450,000,000 Nmm"),
        ("450 kN·m", '["450,0 kNm", 450 kNm]'),
        ("450 kN·m", "[450 kNm,450 kNm]"),
        ("450 kN·m", "[&end 450 kNm, *end]"),
        ("{pattern: N,", "{<<: {pattern: n, planes: 1},"),
    ],
)
def test_other_spellings_give_the_same(check, old, new):
    assert check(DESIGN.replace(old, new)) == check(DESIGN)


def overriding(text):
    return f"{DESIGN}    overrides: {text}\n"


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (DESIGN.replace("900.5 kN", "1,250 kN"), 11, "two readings"),
        (DESIGN.replace("450 kN·m", "[6,5 kNm]"), 11, "decimal comma"),
        (DESIGN.replace("450 kN·m", "[0,5 kNm, 3 kNm]"), 11, "decimal comma"),
        (DESIGN.replace("450 kN·m", "[1 kNm]"), 11, "takes one value, or a list"),
        (DESIGN.replace("planes: 2", "planes: 1,5"), 9, "whole number"),
        (DESIGN.replace("900.5", "-900"), 11, "at least 0"),
        (DESIGN.replace("800 mm", ""), 8, "has no value"),
        (DESIGN.replace("800 mm", "100 mm"), 8, "overlap"),
        (DESIGN.replace("{buckling_length", "{bukling_length"), 6, "did you mean buckling_length"),
        (DESIGN.replace("HEA 220", "HEA 221"), 5, "HEA 220"),
        (DESIGN.replace("S355", "oak"), 3, "material"),
        (DESIGN.replace("10 m", "[10 m]"), 4, "single value"),
        (DESIGN.replace("10 m", "!!float 10"), 4, "tag"),
        (DESIGN.replace("5 m}", "5 m", 1), 6, "not valid YAML"),
        (DESIGN.replace("    length", "\tlength"), 4, "not tabs"),
        (DESIGN.replace("S355", "S355\x1b"), 3, "control character"),
        (DESIGN + "    length: 5 m\n", 12, "given twice"),
        (DESIGN + "    tension: 5 kN\n", 12, "belongs in a load"),
        (DESIGN + "annex: Atlantis\n", 12, "annex"),
        (DESIGN + "format: 2\n", 12, "reads format 1"),
        (DESIGN + "---\n" + DESIGN, 13, "more than one YAML document"),
        (DESIGN + DESIGN.removeprefix("members:\n"), 12, "two members are named"),
        (overriding("{z.Sv: {value: 1 kN, reason: Test}}"), 12, "z.S_v"),
        (overriding("{z.S_v: {value: 1 kN}}"), 12, "a value and a reason"),
        (overriding("{z.S_v: {value: 1 m, reason: Test}}"), 12, "unit of force"),
        (overriding("{length: {value: 1 m, reason: Test}}"), 12, "it is an input"),
        (overriding("{curve_z: {value: q, reason: Test}}"), 12, "choose from"),
        (DESIGN.replace("material", "Materail"), 3, "did you mean material"),
        (DESIGN.replace("Mz: ", "Mz:"), 11, "space after the colon"),
        (f"```yaml\n{DESIGN}```", 1, "Markdown fence"),
        ("", 1, "a design is a mapping"),
        ("members: []", 1, "one member or more"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_a_fault_has_its_file_line_and_cause(faults, text, line, says):
    (fault,) = faults(text)
    assert f"design.yaml:{line}: " in str(fault)
    assert says in f"{fault.message} {fault.hint}"


def test_every_fault_is_reported_at_once(faults):
    text = DESIGN.replace("10 m", "10").replace("HEA", "HEX").replace("pattern: N", "pattern: Q").replace("Mz", "Mx")
    second = DESIGN.removeprefix("members:\n").replace("Stütze", "C2").replace("800 mm", "100 mm")
    assert [fault.line for fault in faults(f"{text}{second}colour: red\n")] == [4, 5, 9, 11, 18, 22]


def test_an_override_replaces_a_value_and_is_reported(check):
    member = check(overriding("{z.S_v: {value: 134,1 MN, reason: Measured}}"))
    assert (member.values["z.S_v"].value, member.values["z.S_v"].origin) == (pytest.approx(134_100), "override")
    assert [(each.name, each.reason) for each in member.overrides] == [("z.S_v", "Measured")]


def test_a_resistance_of_zero_never_passes(check):
    assert check(overriding("{y.chord.N_b_Rd: {value: 0 kN, reason: Slip}}")).verdict == "fail"


@pytest.mark.parametrize("name", ["y.chord.N_b_Rd", "z.S_v", "N_ch_Ed"])
def test_a_negative_override_is_refused(check, name):
    with pytest.raises(compliance.InputError, match="cannot be negative"):
        check(overriding(f"{{{name}: {{value: -1000 kN, reason: Slip}}}}"))


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(20))


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("#" * (LARGEST_FILE + 1), "larger than the limit"),
        ("[" * 100_000, f"nested more than {DEEPEST_NESTING}"),
        (ALIASES, "aliases stand for more than"),
        ("a: &a [*a]", "no anchor before it"),
        ("".join(f"key{n}: 1\n" for n in range(2 * MOST_FAULTS)), "reading stopped"),
        (b"PK\x03\x04\x00\x81\xff", "is not text"),
    ],
    ids=["size", "depth", "aliases", "cycle", "faults", "binary"],
)
def test_limits(faults, content, says):
    assert says in faults(content)[0].message


def slots(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


def test_any_shape_gives_a_result_or_a_compliance_error():
    whole = yaml.safe_load(overriding("{z.S_v: {value: 134 MN, reason: Measured}}") + "project: {name: Hall}\n")
    whole["members"][0] |= {"code": "EN 1993-1-1", "material": {"grade": "S355", "f_y": "345 MPa"}}
    whole["members"][0]["loads"].append({"My": ["1 kNm", "2 kNm"], "Fz": [{"force": "1 kN", "at": "1 m"}]})
    odd = [None, [], {}, [None], [[]], [{}], {"x": None}, {1: 2}, "", " ", "x" * 600, True, 0, -1, 1e308, float("nan")]
    odd += ["restrained", "1e-300 m", "1e25 m", "1e25 kN", "0 kN", {"A": "1 mm2"}, {"shape": "L"}, {"designation": []}]
    choose, outcomes = random.Random(1), set()
    for _ in range(300):
        design = copy.deepcopy(whole)
        parent, key = choose.choice(list(slots(design)))
        if choose.random() < 0.1:
            del parent[key]
        else:
            parent[key] = choose.choice([*odd, [parent[key]], [parent[key]] * 2])
        try:
            outcomes.add(json.loads(compliance.check(design).to_json())["verdict"])
        except compliance.InputError as error:
            outcomes.add("refused" if str(error) else "silent")
    assert {"refused", "incomplete"} <= outcomes <= {"refused", "incomplete", "pass", "fail"}


def test_a_second_merge_key_is_refused(tmp_path):
    (path := tmp_path / "d.yaml").write_text("members:\n- &a {name: A}\n- <<: *a\n  <<: {length: 9 m}\n")
    with pytest.raises(compliance.InputError, match=r"d.yaml:4: the key << is given twice"):
        compliance.check(path)


@pytest.mark.parametrize("key", ["members", "forces", "rules"])
@pytest.mark.parametrize("written", [r"C:\Users\jo\m.csv", r"C:\Work\m.csv", r"tables\forces.csv", r"tables\new.csv"])
def test_a_windows_path_in_double_quotes_is_explained(tmp_path, key, written):
    (path := tmp_path / "d.yaml").write_text(f'{key}: ["{written}"]\n')
    with pytest.raises(compliance.InputError, match=r"(?s)d.yaml:1: .*write a path with /, or in single quotes"):
        compliance.check(path)


@pytest.mark.parametrize(
    "loads",
    [
        '  - name: "ULS 1\n    compression: 2000 kN\n  - name: ULS 2"\n',
        "  - {name: 'A, tension: 1 kN}\n  - {name: B'}\n",
    ],
)
def test_stray_quotation_marks_swallow_no_load(tmp_path, loads):
    (path := tmp_path / "d.yaml").write_text(f"members:\n- name: C1\n  loads:\n{loads}")
    with pytest.raises(compliance.InputError, match=r"d.yaml:4: this quoted text runs on to line"):
        compliance.check(path)


def test_quoted_text_may_run_on_where_it_is_indented(tmp_path):
    member = "{name: C1, material: S355, section: HEB 200, length: 4 m}"
    (path := tmp_path / "d.yaml").write_text(f'project:\n  notes: "Hall 2.\n    Note: new"\nmembers: [{member}]\n')
    assert compliance.check(path).project["notes"] == "Hall 2. Note: new"
