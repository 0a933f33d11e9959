"""One invented member under one load, written out as each program would.

It is 4 m long and carries 100 kN of compression and 2 kNm of torque. About the major axis it is simply supported
under 10 kN/m with 8 kNm more at its end: M = 22 x - 5 x², V = 22 - 10 x. About the minor axis M = 3 + x and V = 1.
"""

import xlsxwriter

from compliance.inputs.tables import ForceOptions, read_forces

# x, N, Vy, Vz, |T|, My, Mz in m, kN and kNm, in the project's signs
EXPECTED = [(x, 100, 1, 22 - 10 * x, 2, 22 * x - 5 * x**2, 3 + x) for x in (0, 2, 4)]

GENERIC = """\
member,load,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]
B1,ULS 1,0.0,-100.0,1,22,2,0,3
B1,ULS 1,2.0,-100.0,1,2,2,24,5
B1,ULS 1,4.0,-100.0,1,-18,2,8,7
"""
ETABS = """\
TABLE:  Element Forces - Beams
Story;Beam;Unique Name;Output Case;Case Type;Step Type;Step Number;Station;P;V2;V3;T;M2;M3
;;;;;;;m;kN;kN;kN;kN-m;kN-m;kN-m
L1;B7;12;ULS;Combination;;;0;-100;-22;-1;2;3;0
L1;B7;12;ULS;Combination;;;2;-100;-2;-1;2;5;24
L1;B7;12;ULS;Combination;;;4;-100;18;-1;2;7;8
L1;B7;12;Dead;LinStatic;;;0;-50;0;0;0;0;0
L1;B7;12;Dead;LinStatic;;;4;-50;0;0;0;0;0
L1;B7;12;Modal;LinModEigen;Mode;1;0;-900;0;0;0;0;0
"""
SAP2000 = """\
TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3
Text\tmm\tText\tText\tText\tN\tKN\tKN\tKN-m\tKN-m\tKN-m
roof 1\t0\tULS\tCombination\t\t-100000\t-22\t-1\t2\t3\t0
roof 1\t2000\tULS\tCombination\t\t-100000\t-2\t-1\t2\t5\t24
roof 1\t4000\tULS\tCombination\t\t-100000\t18\t-1\t2\t7\t8
"""
RFEM6 = """\
Member No.;Node;Location;;;Forces [kN];;;Moments [kNm];;;
;No.;x [m];Flags;;N;V_y / V_u;V_z / V_v;M_T;M_y / M_u;M_z / M_v;Section (Material) | Member Comment
5;1;0.0;M;;-100;-1;22;2;0;3;@
5;;2.0;E;;-100;-1;2;2;24;5;@
5;2;4.0;M;;-100;-1;-18;2;8;7;@
Extremes;1;0.0;M;N;-100;-1;22;2;0;3;@
5;1;0.0;M;N;-100;-1;22;2;0;3;@
5;;2.0;E;M_y;-100;-1;2;2;24;5;@
Total;;;;;-100;-1;22;2;24;7;@
5;;;;;-100;-1;-18;2;0;3;@
;;;;;;;;;;;
;Total max/min values with corresponding values;;;;;;;;;;
9;3;1.0;M;N;700;0;0;0;0;0;
Total;;;;;700;0;22;2;24;7;
max/min;;;;;-100;-1;-18;0;0;0;
""".replace("@", "Beam | 2 - IPE 240 | L : 4.000 m | roof")
RFEM5 = """\
Member;Node;Location;Forces [kN];;;Moments [kNcm];;
No.;No.;x [m];N;Vy;Vz;MT;My;Mz
5;1;0,00;-100;-1;22;200;0;300
;;2,00;-100;-1;2;200;2400;500
;2;4,00;-100;-1;-18;200;800;700
;Max My;2,00;-100;-1;2;200;2400;500
"""
ROBOT = """\
Bar/Point/Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)
 3/ 8/ 10 (C),100,-1,22,2,0,3
 3/ 2/3/ 10 (C),100,-1,2,2,24,5
 3/ 4/ 10 (C),100,-1,-18,2,8,7
 3/ 8/ 1,40,0,0,0,0,0
 3/ 4/ 1,40,0,0,0,0,0
"""
STAAD = """\
Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm
7\t101 1.35G + 1.5Q\t1\t100\t22\t1\t-2\t3\t0
\t\t2\t-100\t18\t-1\t2\t-7\t8
"""
SCIA = """\
1D internal forces
Combination: ULS
Extreme 1D: Section
Name;dx;Case;N;V_{y};V_{z};M_{x};M_{y};M_{z}
;[m];;[kN];[kN];[kN];[kNm];[kNm];[kNm]
B1;0,000;ULS;-100;-1;22;2;0;3
B1;2,000;ULS;-100;-1;2;2;24;5
B1;4,000;ULS;-100;-1;-18;2;8;7
Name;Combination key
ULS;1.35*LC1
"""
MIDAS = """\
Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)
21,ULS,I[1],-100,-1,-22,2,0,3
21,ULS,2/4,-100,-1,-2,2,24,5
21,ULS,J[2],-100,-1,18,2,8,7
"""
SAF = {
    "Model": "LCS of cross-section;ZYX\nSystem of units;Metric",
    "StructuralMaterial": "Name;Type;Quality\nM1;Steel;S 355",
    "StructuralCrossSection": "Name;Material;Cross-section type;Profile\nCS1;M1;Manufactured;IPE240",
    "StructuralPointConnection": "Name;Coordinate X [m];Coordinate Y [m];Coordinate Z [m]\nN1;0;0;1\nN2;2.4;3.2;1",
    "StructuralCurveMember": [["Name", "Cross section", "Nodes", "Segments"], ["B1", "CS1", "N1;N2", "Line"]],
    "StructuralLoadCombination": "Name;Category\nCO1;ULS (Ultimate Limit State)\nCO2;SLS (Serviceability Limit State)",
    "ResultInternalForce1D": """\
Member;Result for;Load case;Load combination;Section at [m];N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]
B1;Load combination;;CO1;0;-100;-1;22;2;0;3
B1;Load combination;;CO1;2;-100;-1;2;2;24;5
B1;Load combination;;CO1;4;-100;-1;-18;2;8;7
B1;Load combination;;CO2;0;-70;0;0;0;0;0
B1;Load case;LC1;;0;-50;0;0;0;0;0""",
}


def read(folder, content, name="CO1.csv", encoding="utf-8", **options):
    """Writes text, or a workbook for a mapping of sheets, and reads it back."""
    path = folder / name
    if isinstance(content, dict):
        path = write_workbook(path.with_suffix(".xlsx"), content)
    else:
        path.write_bytes(content.encode(encoding))
    return read_forces(path, ForceOptions(**options))


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        for name, content in sheets.items():
            sheet = book.add_worksheet(name)
            for number, cells in enumerate(split(content) if isinstance(content, str) else content):
                sheet.write_row(number, 0, cells)
    return path


def split(text):
    separator = next(mark for mark in "\t;," if mark in text)
    return [line.split(separator) for line in text.splitlines()]


def stations(table):
    """The rows in the form of EXPECTED."""
    return sorted(
        (
            row["fraction"] * 4 if row["x"] is None else row["x"] / 1e3,
            *(round(row[name] / 1e3, 9) for name in ("N", "Vy", "Vz")),
            *(round(row[name] / 1e6, 9) for name in ("T", "My", "Mz")),
        )
        for row in table.rows.iter_rows(named=True)
    )
