"""Small projects in a folder, for tests of how files are read.

An HEB 200 in S355 has A = 78.1 cm2 and i_z = 50.7 mm. On curve c it resists 1443 kN over 4 m and 828 kN over 6 m.
"""

import pytest
import xlsxwriter

import compliance

COLUMN = {"material": "S355", "section": "HEB 200", "loads": [{"compression": "900 kN"}]}
OVER_4_M, OVER_6_M = (pytest.approx(900 / resistance, rel=0.003) for resistance in (1443, 828))
FORCE_HEADER = ["member", "load", "x [m]", "N [kN]", "Vy [kN]", "Vz [kN]", "T [kNm]", "My [kNm]", "Mz [kNm]"]


def force_rows(member="C1", load="U", force=900, length=4):
    return [[member, load, x, -force, 0, 0, 0, 0, 0] for x in (0, length)]


def as_text(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def workbook(path, sheets, change=None):
    """`change` gets each sheet by its name, before the file is closed."""
    with xlsxwriter.Workbook(path) as book:
        pages = {name: book.add_worksheet(name) for name in sheets}
        for name, rows in sheets.items():
            for number, row in enumerate(rows):
                pages[name].write_row(number, 0, row)
        if change:
            change(pages)
    return path


def check_members(path, **defaults):
    return compliance.check({"defaults": COLUMN | defaults, "members": [str(path)]})


def check_forces(path, names=("C1",), **keys):
    defaults = {"material": "S355", "section": "HEB 200", "length": "4 m"}
    table = {"file": str(path), "axial": "tension-positive", **keys}
    return compliance.check({"defaults": defaults, "members": [{"name": name} for name in names], "forces": [table]})
