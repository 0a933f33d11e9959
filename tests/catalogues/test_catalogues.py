import pytest

from compliance.catalogues.catalogue import load_catalogue
from compliance.files.errors import Refusal, RuleError
from compliance.resources import RULES

SECTIONS = load_catalogue(RULES / "sections" / "catalogue.yaml")

SPELLINGS = {
    "SHS 100x100x5 cold-formed": "SHSCF(Hy)100/100/5.0",
    "RHS 150x100x6 cold-formed": "RHSCF(Hy)150/100/6.0",
    "L 120x120x12": "EQA 120x12; EQA 120x120x12",
    "HEA 220": "HEA 220; HE220A; HE 220 A; HEA220; hea-220; HE-A 220; HE–220–A; HEA_220; IPBl 220; ＨＥＡ ２２０",
    "HEB 300": "IPB 300; HE 300 B; HE-B300; 300 HEB; HEB\u00a0300",
    "HEB 1000": "HE1000B",
    "HEM 280": "IPBv 280; HE280M",
    "IPE 240": "IPE240; ipe-240; I.P.E. 240",
    "UC 305x305x240": "305x305x240 UC; UC 305×305×240; UKC 305*305*240; 305x305 UC 240; 305 UC 240; 305x305x240UKC",
    "UB 127x76x13": "UKB 127x76x13; 127x76x13UB; 127x76 UB 13 kg/m; 127x76x13kg UB; UB127/76/13",
    "L 90x90x9": "L90x9; L 90/9; L 90x90x9.0; L 90x9,0; 90x90x9 EA; 90x90x9 RSA; 90x90x9 UKA; EA 90x9; ∟90х9; L90x9 mm",
    "L 100x100x10": "L 100x10; L 100.0x100.0x10.00",
    "L 45x45x4.5": "L 45x4,5; L45x45x4.50",
    "L 150x90x10": "L 90x150x10; 150x90x10 UA; RSA 90x150x10; L 150/90/10",
    "UPN 200": "UNP 200; U200; upn-200; 200 UPN",
    "UPE 200": "UPE200; 200 UPE",
    "SHS 150x150x6.3": "SHS 150x6.3; 150x150x6.3 SHS; QRO 150x6,3; SHS 150/150/6.30 mm",
    "SHS 150x150x6.3 hot-finished": "SHS 150x6.3 HF; HFSHS 150x6.3; 150x150x6.3 HFSHS; Hot finished SHS 150x6.3",
    "SHS 151x151x0.8 cold-formed": "CFSHS 151x.8; SHS 151x0.8 (cold formed); QRO 151x0.8 EN 10219-2",
    "RHS 200x100x8 hot-finished": "HFRHS 200x100x8; RRO 200x100x8, EN 10210; HFRHS 200x100x8 BS EN 10210-2",
    "RHS 100x200x8 cold-formed": "RHS 100x200x8 CF; EN 10219 100x200x8 RHS; CF RHS 100x200x8 cold-formed",
    "CHS 244.5x10": "RO 244,5x10; CHS Ø244.5x10.0; 244.5x10 CHS; Rohr 244.5/10",
    "CHS 244.5x10 hot-finished": "CHS 244.5x10 HF; HFCHS 244.5x10; 244.5x10 CHS hot-rolled",
}


def refusal(text, catalogue=SECTIONS):
    with pytest.raises(Refusal) as caught:
        catalogue.find(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "designation"), [(text, own) for own, texts in SPELLINGS.items() for text in texts.split("; ")]
)
def test_spellings(text, designation):
    assert SECTIONS.find(text).designation == designation


@pytest.mark.parametrize(
    "text",
    [
        *["IPE A 240", "IPE 240 A", "IPE O 240", "IPEo 240", "IPE 240 R", "IPN 240", "1/2 IPE 240", "IPE 2-40"],
        *["HEAA 220", "HE 220 AA", "HE 220", "HEA 220 B", "HE 300 C", "IPBll 220", "HEA 220.5", "HEA 22.0"],
        *["UBP 305x305x240", "UB 305x305x240", "305x305x240", "UB 305x102", "UC 305x305x240 UB"],
        *["2L 90x90x9", "L 90x90", "L 90x90x0.9", "L 90x90x90", "150x90x10 EA", "L 150x10x90", "L 90x9x9", "", " "],
        *["SHS 150x100x6", "RHS 150x6", "CHS 244.5x10x3", "HFSHS 150x6 CF", "CFRHS 200x100x8 EN 10210", "SHS 150"],
        *["IPE 240 HF", "UPN 201", "UAP 200", "2 UPN 200", "SHS 150x6 S355", "SHS 150x6 H", "SHS 150x6 c"],
    ],
)
def test_another_section_is_never_taken_for_a_listed_one(text):
    assert refusal(text).message == f"is not a known section: '{text}'"


def test_fields_read_as_a_user_would_type_them():
    fields = {
        "shape": "I",
        "welded": "false",
        "h": "210 mm",
        "b": "220 mm",
        "t_w": "7 mm",
        "t_f": "11 mm",
        "r": "18 mm",
    }
    assert SECTIONS.find("HEA 220").fields == fields
    fields = {"shape": "L", "welded": "false", "h": "150 mm", "b": "90 mm", "t": "10 mm", "r": "12 mm", "r_2": "6 mm"}
    assert SECTIONS.find("L 90x150x10").fields == fields


def test_changing_an_entry_leaves_the_catalogue_alone():
    SECTIONS.find("IPE 240").fields.clear()
    assert SECTIONS.find("IPE 240").fields["shape"] == "I"


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("HEA 225", "nearby: HEA 220, HEA 240 and HEA 200"),
        ("HE 225 B", "nearby: HEB 220, HEB 240 and HEB 200"),
        ("HE 220", "nearby: HEA 220, HEB 220 and HEM 220"),
        ("L 90x11", "nearby: L 90x90x10, L 90x90x9"),
        ("305x165x41 UB", "nearby: UB 305x165x40, UB 305x165x46"),
        ("305x305x240", "nearby: UC 305x305x240"),
        ("girder", "the known series are IPE, "),
    ],
)
def test_suggestions(text, hint):
    assert hint in refusal(text).hint


@pytest.mark.parametrize("text", ["HEAA 300", "HE 300 AA", "IPE A 300", "IPEO 300", "IEP 300", "IPN 300", "UAP 300"])
def test_no_section_of_another_series_is_offered(text):
    assert "300" not in refusal(text).hint


def test_a_short_name_that_fits_two_sections_finds_neither():
    refused = refusal("457 UB 82")
    assert refused.message == "fits more than one section: '457 UB 82'"
    assert refused.hint == "did you mean UB 457x152x82 or UB 457x191x82?"


def test_long_text_is_refused():
    assert SECTIONS.find("IPE 240".ljust(80)).designation == "IPE 240"
    assert "the limit is 80 characters" in refusal("IPE 240".ljust(81)).message


BOARDS = "title: board\ntables:\n  - {file: boards.csv, family: B, set: {kind: sawn}}\n"
GRADES = r"""title: grade
spellings: [{match: '-', write: ''}]
patterns:
  - match: 'S(?P<strength>235|355)(?P<quality>J[R02])?'
    designation: 'S{strength} {quality}'
    set: {grade: 'S{strength}', quality: '{quality}'}
    examples: [S235, S355]
"""


def written(folder, catalogue, table="designation,h [mm]\nB 1,20\n", encoding="utf-8"):
    (folder / "boards.csv").write_bytes(table.encode(encoding))
    (folder / "catalogue.yaml").write_text(catalogue, encoding="utf-8")
    return folder / "catalogue.yaml"


def test_a_pattern_carries_its_own_data(tmp_path):
    grades = load_catalogue(written(tmp_path, GRADES))
    full, plain = grades.find("s 355-j2"), grades.find("S235")
    assert (full.designation, full.fields) == ("S355 J2", {"grade": "S355", "quality": "J2"})
    assert (plain.designation, plain.fields) == ("S235", {"grade": "S235"})
    assert refusal("S3550", grades).message == "is not a known grade: 'S3550'"
    assert refusal("S 350", grades).hint == "known grades nearby: S355 and S235"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_tables_in_any_encoding_and_separator(tmp_path, encoding, separator):
    table = "Designation|h [mm]|note|listed mass [kg/m]\r\nBö-1| 20 ||3\r\n|||\r\n\r\n".replace("|", separator)
    boards = load_catalogue(written(tmp_path, BOARDS + "spellings: [{match: '-', write: ''}]", table, encoding))
    assert boards.find("BÖ 1").fields == {"kind": "sawn", "h": "20 mm"}
    assert boards.families() == {"B": ["Bö-1"]}


@pytest.mark.parametrize(
    ("catalogue", "line", "message"),
    [
        ("", 0, "a catalogue must be a mapping with title"),
        ("title: board", 1, "a catalogue needs tables or patterns"),
        (BOARDS.replace("title: board", ""), 2, "a catalogue needs title"),
        (BOARDS + "spelling: []", 4, "spelling is not a key of a catalogue"),
        (BOARDS + "spellings: x", 4, "spellings must be a list"),
        (BOARDS + "spellings: [x]", 4, "a rewrite must be a mapping with match and write"),
        (BOARDS + "spellings: [{match: '(', write: x}]", 4, "match is not a regular expression"),
        (BOARDS + "spellings: [{match: [A], write: x}]", 4, "match must be text"),
        (BOARDS + r"aliases: [{match: A, write: '\1'}]", 4, "write cannot be used"),
        (BOARDS + r"aliases: [{match: A, write: '\g<x>'}]", 4, "write cannot be used"),
        (BOARDS.replace("boards.csv", "planks.csv"), 3, "the table planks.csv does not exist"),
        (BOARDS.replace("boards.csv", "../boards.csv"), 3, "is outside the catalogue's folder"),
        (BOARDS.replace("{kind: sawn}", "sawn"), 3, "set must be a mapping"),
        (GRADES.replace("'{quality}'", "'{quality.upper}'"), 6, "match has no group named quality.upper"),
        (GRADES.replace("[S235,", "[S275,"), 7, "the example S275 does not fit its pattern"),
        (GRADES.replace("[S235,", "[[S235],"), 7, "each example must be text"),
    ],
)
def test_bad_catalogues(tmp_path, catalogue, line, message):
    path = written(tmp_path, catalogue)
    with pytest.raises(RuleError) as caught:
        load_catalogue(path)
    [fault] = caught.value.faults
    assert (fault.file, fault.line) == (str(path), line)
    assert message in fault.message


def test_all_faults_come_together(tmp_path):
    with pytest.raises(RuleError) as caught:
        load_catalogue(written(tmp_path, BOARDS + "aliases: x\npatterns: y"))
    assert [fault.line for fault in caught.value.faults] == [4, 5]


def test_a_link_cannot_lead_out_of_the_folder(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner" / "boards.csv").symlink_to(tmp_path / "boards.csv")
    path = written(tmp_path, BOARDS).rename(tmp_path / "inner" / "catalogue.yaml")
    with pytest.raises(RuleError, match="outside the catalogue's folder"):
        load_catalogue(path)


def test_rewrites_cannot_grow_without_bound(tmp_path):
    boards = load_catalogue(written(tmp_path, BOARDS + "spellings:\n" + "  - {match: A, write: AA}\n" * 60))
    with pytest.raises(RuleError, match="makes the designation too long"):
        boards.find("A")


@pytest.mark.parametrize(
    ("table", "line", "message"),
    [
        ("", 1, "the first column must be designation"),
        ("designation,h [mm\n", 1, "the heading 'h [mm' cannot be read"),
        ("designation,h [mm],h [m]\n", 1, "the field h is given twice"),
        ("designation,kind\n", 1, "the field kind is given twice"),
        ("designation,h [mm]\nB 1,20,5\n", 2, "a row needs a designation and 2 cells"),
        ("designation,h [mm]\n,20\n", 2, "a row needs a designation"),
        ("designation,h [mm]\nB 1,20\nb1,30\n", 3, "b1 is listed twice"),
        ('designation,h [mm]\nB 1,"20', 2, "this is not valid CSV"),
    ],
)
def test_bad_tables_are_reported_when_first_read(tmp_path, table, line, message):
    boards = load_catalogue(written(tmp_path, BOARDS, table))
    with pytest.raises(RuleError) as caught:
        boards.find("B 1")
    [fault] = caught.value.faults
    assert (fault.file, fault.line) == (str(tmp_path / "boards.csv"), line)
    assert message in fault.message
