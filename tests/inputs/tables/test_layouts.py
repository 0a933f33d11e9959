import pytest
from support import table_files as files
from support.table_files import EXPECTED, read, split, stations, write_workbook

from compliance.files.errors import InputError
from compliance.inputs.tables.cells import read_sheets
from compliance.inputs.tables.model_sheets import model_of

LAYOUTS = {
    "generic": files.GENERIC,
    "ETABS": files.ETABS,
    "SAP2000": files.SAP2000,
    "RFEM 6": files.RFEM6,
    "RFEM 5": files.RFEM5,
    "Robot": files.ROBOT,
    "STAAD": files.STAAD,
    "SCIA": files.SCIA,
    "MIDAS": files.MIDAS,
    "SAF": files.SAF["ResultInternalForce1D"].replace("B1;Load combination;;CO2;0;-70;0;0;0;0;0\n", ""),
}
HEADER_ROWS = {"ETABS": 3, "SAP2000": 3, "RFEM 6": 2, "SCIA": 5}


def joined(rows):
    return "\n".join("\t".join(row) for row in rows)


def mirrored(text):
    rows = split(text)
    return joined((row + [""] * (max(map(len, rows)) - len(row)))[::-1] for row in rows)


FORMS = {
    "as it is": lambda text: text,
    "workbook": lambda text: {"Notes": "a;b", "CO1": text},
    "upper case": str.upper,
    "titles and blank lines": lambda text: "Job 12, hall\n\n" + text.replace("\n", "\r\n\r\n"),
    "columns reversed": mirrored,
    "decimal commas": lambda text: joined(split(text)).replace(".0", ",0"),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_internal_forces(tmp_path, layout, form):
    axial = "tension-positive" if layout == "generic" else None
    table = read(tmp_path, FORMS[form](LAYOUTS[layout]), axial=axial)
    assert table.account.layout.startswith(layout)
    assert stations(table) == (EXPECTED[::2] if layout == "STAAD" else EXPECTED)
    assert table.rows["bound"].count() == 0
    assert bool(table.doubts) == (layout == "SAF")  # whose axes are stated on another sheet


@pytest.mark.parametrize("layout", sorted(LAYOUTS.keys() - {"STAAD", "RFEM 5"}))
def test_row_order_changes_nothing(tmp_path, layout):
    lines, top = LAYOUTS[layout].splitlines(), HEADER_ROWS.get(layout, 1)
    axial = "tension-positive" if layout == "generic" else None
    assert stations(read(tmp_path, "\n".join(lines[:top] + lines[top:][::-1]), axial=axial)) == EXPECTED


def test_the_account_names_the_mapping_and_every_row(tmp_path):
    table = read(tmp_path, {"Beams": files.ETABS})
    assert table.account.rows_used == 3
    assert table.account.set_aside == {"mode shapes": 1, "unfactored load cases": 2}
    assert "My = M3 of the file (major axis, sagging positive)" in table.account.mapping
    assert table.rows.select("member", "sheet", "row").rows() == [("12", "Beams", row) for row in (4, 5, 6)]


def test_unfactored_cases_are_used_when_chosen_or_alone(tmp_path):
    alone = "\n".join(line for line in files.ETABS.splitlines() if "ULS" not in line)
    for table in (read(tmp_path, files.ETABS, only=["dead"]), read(tmp_path, alone)):
        assert table.rows["N"].to_list() == [50e3, 50e3]
        assert any("unfactored load cases Dead" in notice for notice in table.account.notices)


@pytest.mark.parametrize(("name", "says"), [("Modal", "mode shapes"), ("Deadd", "did you mean Dead")])
def test_only_must_name_a_load(tmp_path, name, says):
    with pytest.raises(InputError, match=says):
        read(tmp_path, files.ETABS, only=["ULS", name])


def test_a_load_answers_to_its_number(tmp_path):
    assert read(tmp_path, files.STAAD, only=["101"]).rows.height == 2
    with pytest.raises(InputError, match="no load '10'"):
        read(tmp_path, files.STAAD, only=["10"])


def test_steps_are_separate_loads(tmp_path):
    table = read(tmp_path, files.ETABS.replace("Combination;;;", "Combination;Step By Step;2;"), only=["ULS"])
    assert set(table.rows["load"]) == {"ULS (step 2)"}


def envelope(tmp_path, *rows):
    table = read(tmp_path, "\n".join([*files.ETABS.splitlines()[:3], *(f"L1;B7;12;E;{row}" for row in rows)]))
    return table, {bound: (N / 1e3, My / 1e6) for bound, N, My in table.rows.select("bound", "N", "My").rows()}


def test_a_reversed_sign_swaps_the_bounds_of_that_component_only(tmp_path):
    table, bounds = envelope(tmp_path, "Combination;Max;;0;20;0;0;0;0;9", "Combination;Min;;0;-300;0;0;0;0;-4")
    assert bounds == {"max": (300, 9), "min": (-20, -4)}
    assert not table.doubts


def test_half_an_envelope_is_a_doubt_and_a_spectrum_has_both_signs(tmp_path):
    assert "without a minimum" in envelope(tmp_path, "Combination;Max;;0;20;0;0;0;0;9")[0].doubts["12"][0]
    assert envelope(tmp_path, "LinRespSpec;Max;;0;20;0;0;0;0;9")[1] == {"max": (20, 9), "min": (-20, -9)}


def test_midas_envelopes_pair_up_by_name(tmp_path):
    head = files.MIDAS.splitlines()[0]
    table = read(tmp_path, f"{head}\n1,E(max),I[1],5,0,0,0,7,0\n1,E(min),I[1],-9,0,0,0,2,0")
    assert table.rows.select("load", "bound", "N", "My").rows() == [("E", "max", 9e3, 7e6), ("E", "min", -5e3, 2e6)]


def test_rfem_sets_summaries_aside_and_describes_its_members(tmp_path):
    table = read(tmp_path, files.RFEM6, name="CO12_members.csv")
    assert table.account.set_aside == {"summary rows": 8, "notes without forces": 1}
    assert table.rows.select("member", "load").unique().rows() == [("5", "CO12")]
    assert (table.model["5"].section, table.model["5"].length) == ("IPE 240", "4.000 m")


def test_an_rfem_extreme_between_the_stations_is_kept(tmp_path):
    ends = "\n".join(line for line in files.RFEM6.splitlines() if not line.startswith("5;;2.0;E;;"))
    assert stations(read(tmp_path, ends)) == EXPECTED


def test_an_rfem_station_without_a_location_is_not_taken_for_a_summary(tmp_path):
    with pytest.raises(InputError, match=r":4: .* is empty"):
        read(tmp_path, files.RFEM6.replace("5;;2.0;E;;", "5;;;E;;"))


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (files.RFEM6.replace("E;M_y;", "E;M_u;"), "principal axes"),
        ("\n".join(line for line in files.RFEM6.splitlines() if ";M;;" not in line and ";E;;" not in line), "extreme"),
        (files.SCIA.replace("Section", "Global"), "only its extreme"),
        (files.SAF | {"Model": "LCS of cross-section;YMinusZX\nName;hall"}, "only ZYX"),
        ("\n".join([files.STAAD.splitlines()[0], "7\t1\t2\t-9\t-2\t0\t0\t0\t8", "\t\t1\t9\t2\t0\t0\t0\t0"]), "swapped"),
    ],
)
def test_doubts(tmp_path, content, says):
    (reasons,) = read(tmp_path, content).doubts.values()
    assert says in reasons[0]


def test_a_sorted_staad_table_is_refused(tmp_path):
    rows = [f"7\t{load}\t{node}\t1\t0\t0\t0\t0\t0" for node in (1, 2) for load in (101, 102)]
    with pytest.raises(InputError, match="not a pair of start and end rows"):
        read(tmp_path, "\n".join([files.STAAD.splitlines()[0], *rows]))


def test_saf_workbook(tmp_path):
    table = read(tmp_path, files.SAF)
    assert (stations(table), table.doubts) == (EXPECTED, {})
    assert table.account.set_aside == {"serviceability combinations": 1, "unfactored load cases": 1}
    member = table.model["B1"]
    assert (member.section, member.material, member.length) == ("IPE240", "S 355", "4000.0 mm")
    with pytest.raises(InputError, match="a model but no member forces"):
        read(tmp_path, {name: rows for name, rows in files.SAF.items() if "Result" not in name})


RFEM_MODEL = {
    "Materials": "Material No.;\n;Material Name\n1;S275 | EN 1993",
    "Sections": "Section No.;;\n;Section Name;Material\n2;IPE 240;1 - S275 | Isotropic",
    "Members": "Member No.;Section;Length\n;Start i;L [m]\n5;2;4",
}
ETABS_MODEL = {
    "Frame Assigns - Summary": "TABLE: frames\nLabel;UniqueName;Length;Analysis Section\n;;m;\nB7;5;4;IPE 240",
    "Frame Prop - Summary": "TABLE: sections\nName;Material;Area\n;;cm²\nIPE 240;S275;39",
}


@pytest.mark.parametrize("sheets", [RFEM_MODEL, ETABS_MODEL])
def test_models(tmp_path, sheets):
    member = model_of(read_sheets(write_workbook(tmp_path / "model.xlsx", sheets)))["5"]
    assert (member.section, member.material, member.length) == ("IPE 240", "S275", "4 m")
