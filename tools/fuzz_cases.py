"""Seeds and mutations for tools/fuzz.py. A case is a mapping of file names to their bytes."""

import copy
import io
import json
import re
import sys
import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

import xlsxwriter
import yaml

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))
from support import table_files  # noqa: E402

Case = dict[str, bytes]
BATCH = "batch.yaml"
ABSURD = "77777777777777777777"  # in any unit, no member of an ordinary size carries it
SMALL = ["0", "-0", "1e-300", "5e-324", "1e-30", "1e-9", "0.001", "-1e-300", "-1", "0.5", "1", "2", "3"]
NUMBERS = [*SMALL, "1e29", "-1e29", "1e9", "1e15", "1e4", "99", "1e300", "1e999", "4294967296"]
ODD = [
    *("", " ", "nan", "inf", "true", "{x}", "{", "}", "{0}", "%s", "\\", "\\1", "'", '"', "<b>", "=1+1", "a.b", "."),
    *(
        "..",
        "_",
        "a__b",
        "_bar",
        "²",
        "٣",
        "①",
        "ß",
        "İ",
        "\u202e",
        "\x1b[2J",
        "\n",
        "😀",
        "1/0",
        "0/0",
        "1,250",
        "1,5",
    ),
    *("9" * 5000, "x" * 300, "[", "(", "*", "[/b]", "otherwise", "<= 1", "< x", "this", "load", "member", "^a$", "/"),
    *("\0", "{99999999999}", "[[a]", " " * 50_000 + "b", "x" * 300 + ".yaml", "Pa9 " * 7),
]
UNITS = ["mm", "m", "kN", "kNm", "MPa", "mm2", "kN/m", "%", "deg", "m9", "m-9", "Pa9Pa9", "%9 %9", "1/mm", "kg", "s"]
FUNCTIONS = "sqrt abs sin tan atan exp ln floor ceil round given largest smallest sum count any not".split()  # noqa: SIM905
SIGNS = ["+", "-", "*", "/", "^", "<", ">=", "==", "!=", "and", "or"]
NAMES = "length d ends compression E I k x M points.at points.at thin M_Ed strut.N_cr pi infinity true 'fixed'".split()  # noqa: SIM905
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


@cache
def _parsed(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)


def seed(name: str) -> Any:
    return copy.deepcopy(_parsed(ROOT / "tools/fuzz_seeds.yaml")[name])


def dumped(tree: object) -> bytes:
    return yaml.dump(tree, Dumper=yaml.CSafeDumper, sort_keys=False, encoding="utf-8", allow_unicode=True)


def slots(tree: Any) -> Iterator[tuple[Any, Any]]:
    for key in list(tree) if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else ():
        yield tree, key
        yield from slots(tree[key])


def renumber(random: Random, tree: Any, numbers: list[str]) -> None:
    if found := [(own, key) for own, key in slots(tree) if _NUMBER.match(str(own[key])) and key != "clause"]:
        own, key = random.choice(found)
        own[key] = _NUMBER.sub(random.choice(numbers), own[key], count=1)


def mutate(random: Random, tree: Any, donor: Any) -> None:
    if not (places := list(slots(tree))):
        return
    (own, key), (other, other_key) = random.choice(places), random.choice(list(slots(donor)))
    graft, choice = copy.deepcopy(other[other_key]), random.randrange(9)
    if choice == 0:
        del own[key]
    elif choice == 1:
        own[key] = random.choice([graft, None, [], {}, [own[key]], [None], {"a": own[key]}])
    elif choice == 2 and isinstance(own, dict):
        own[random.choice([str(other_key), *random.sample(ODD, 1)])] = own.pop(key)
    elif choice in (3, 4) and isinstance(own, dict):  # a key from a similar mapping, which is likely to be legal
        alike = [(each, name) for each, name in slots(donor) if isinstance(each, dict) and key in each]
        other, other_key = random.choice(alike or [(own, key)])
        own[other_key] = copy.deepcopy(other[other_key])
    elif choice == 3:
        own.append(copy.deepcopy(own[key]))
    elif choice in (5, 6) and isinstance(own[key], str):
        own[key] = random.choice(["", own[key]]) + random.choice(ODD)
    else:
        renumber(random, tree, NUMBERS)


def damaged(random: Random, content: bytes, chance: float = 0.08) -> bytes:
    while random.random() < chance:
        at, chance = random.randrange(len(content) + 1), 0.5
        put = random.choice([b"", random.randbytes(1), random.choice(ODD).encode(), b"&a ", b"*a", b'"\\ud800"', b"\r"])
        content = content[:at] + put + content[at + random.choice([0, 1, 1, 8, 10**6]) :]
    return content


def formula(random: Random, depth: int = 3) -> str:
    choice = random.randrange(8) if depth else random.randrange(3)
    if choice < 3:
        number = random.choice(NUMBERS)
        return [random.choice(NAMES), number, random.choice([number, f"{number}[{random.choice(UNITS)}]"])][choice]
    a, b = formula(random, depth - 1), formula(random, depth - 1)
    if choice < 6:
        return f"({a} {random.choice(SIGNS)} {b})"
    calls = [f"min({a}, {b})", f"at_largest({a}, {b})", f"clamp({a}, {b}, {a})", f"({a} in ({b}, {a}))"]
    return f"{random.choice(FUNCTIONS)}({a})" if choice == 6 else random.choice(calls)


def _with_rules(random: Random, rules: Any, design: Any) -> Case:
    return {"design.yaml": dumped(design | {"rules": "rules.yaml"}), "rules.yaml": damaged(random, dumped(rules), 0.04)}


def formulas(random: Random) -> Case:
    rules = seed("rules")
    own, key = random.choice([slot for slot in slots(rules) if slot[1] in ("formula", "when", "holds", "demand")])
    new = formula(random, random.randrange(4))
    own[key] = random.choice([new, f"({own[key]}) * {new}", f"({own[key]}) * {new}", f"({own[key]}) ^ {new}"])
    return _with_rules(random, rules, seed("strut"))


def rules(random: Random) -> Case:
    tree = seed("rules")
    for _ in range(random.choice([1, 1, 2, 3])):
        mutate(random, tree, seed("rules"))
    return _with_rules(random, tree, seed("strut"))


def annexes(random: Random) -> Case:
    tree = seed("annex")
    for _ in range(random.choice([1, 1, 2, 3])):
        mutate(random, tree, seed(random.choice(["annex", "rules"])))
    design = seed("strut") | {"annex": "XA", "rules": ["rules.yaml", "annex.yaml"]}
    files = {"design.yaml": dumped(design), "rules.yaml": dumped(seed("rules"))}
    return files | {"annex.yaml": damaged(random, dumped(tree))}


def _examples() -> list[Any]:
    return [_parsed(path) for path in sorted(ROOT.glob("examples/*.yaml"))] + seed("designs")


def _example(random: Random) -> Any:
    """One of their members, alone in its design."""
    tree = copy.deepcopy(random.choice(_examples()))
    tree["members"] = [member := random.choice(tree["members"])]
    if "code" not in member:  # an audit links every annex, which is quick only where few have rules for the code
        for each in (member, *member["loads"]):
            each.pop("claims", None)
    return tree | ({"annex": random.choice(["UK", "NL"])} if random.random() < 0.2 else {})


def _overload(random: Random, member: Any) -> None:
    member.pop("overrides", None)
    for _ in range(random.randrange(3)):
        renumber(random, member, SMALL)
    key = random.choice(["compression", "tension", "My", "Mz", "Vz", "Vy", "T"])
    member["loads"][0][key] = f"{ABSURD} {'kNm' if key[0] in 'MT' else 'kN'}"
    member["name"] += ABSURD


def designs(random: Random) -> Case:
    tree, choice = _example(random), random.random()
    if choice < 0.25:
        _overload(random, tree["members"][0])
        return {"design.yaml": dumped(tree)}
    for _ in range(random.choice([1, 1, 2, 3])):
        renumber(random, tree["members"], NUMBERS) if choice < 0.65 else mutate(random, tree, _examples())
    return {"design.yaml": damaged(random, dumped(tree), 0.04)}


def extremes(random: Random) -> Case:
    """Many copies of a member, one a line, with extreme numbers. A batch takes little longer than one member."""
    original, lines = _example(random)["members"][0], ["members:"]
    original.pop("claims", None)
    for number in range(40):
        member = copy.deepcopy(original) | {"name": f"M{number}"}
        if random.random() < 0.4:
            _overload(random, member)
        else:
            for _ in range(random.choice([1, 1, 2])):
                renumber(random, member, ["1e-300", "5e-324", "1e-150", "1e-30", "1e-6", "1e6", "1e23", "1e29"])
        lines.append(f"- {json.dumps(member)}")
    return {BATCH: "\n".join(lines).encode()}


def _mutate_rows(random: Random, rows: list[list[str]]) -> None:
    row, other = random.choice(rows), random.choice(rows)
    column, choice = random.randrange(len(row) or 1), random.randrange(10)
    if choice == 0 and len(rows) > 1:
        rows.remove(row)
    elif choice == 1:
        rows.insert(random.randrange(len(rows) + 1), list(row))
    elif choice == 2:
        new = random.choice([[], [""], [random.choice(ODD + NUMBERS)]])
        for each in rows[random.choice([0, 1, 2, 3]) if new else 0 :]:
            each[column : column + 1] = new
    elif choice == 3:
        del rows[random.randrange(len(rows)) + 1 :]
    elif row and other:
        cell, unit = row[column], random.choice(UNITS + ODD)
        renumbered = _NUMBER.sub(lambda _: random.choice(NUMBERS), cell, count=random.randrange(2))
        changes = [random.choice(ODD), random.choice(other), renumbered, renumbered, cell + random.choice(ODD)]
        row[column] = [*changes, re.sub(r"kN|\bm\b", lambda _: unit, cell)][choice - 4]


def _table(random: Random, source: str | dict[str, Any]) -> tuple[str, bytes]:
    book = copy.deepcopy(source) if isinstance(source, dict) else {"CO1": source}
    sheets = {name: table_files.split(rows) if isinstance(rows, str) else rows for name, rows in book.items()}
    for _ in range(random.choice([1, 1, 2, 4])):
        _mutate_rows(random, random.choice(list(sheets.values())))
    if len(sheets) == 1 and random.random() < 0.65:
        text = "\n".join(map(random.choice("\t;").join, sheets["CO1"]))
        return "CO1.csv", damaged(random, text.encode(random.choice(["utf-8", "utf-8", "utf-16"])))
    with xlsxwriter.Workbook(packed := io.BytesIO(), {"strings_to_numbers": True, "in_memory": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, cells in enumerate(rows):
                sheet.write_row(number, 0, [cell if cell[:2] not in ("99", "1e") else f" {cell}" for cell in cells])
    if random.random() < 0.25:
        with zipfile.ZipFile(packed) as old, zipfile.ZipFile(packed := io.BytesIO(), "w") as new:
            for name in old.namelist():
                new.writestr(name, damaged(random, old.read(name), 0.3 if "sheet" in name else 0.05))
    return "CO1.xlsx", damaged(random, packed.getvalue())


def members(random: Random) -> Case:
    name, content = _table(random, seed("member table"))
    return {"design.yaml": dumped({"members": name}), name: content}


def forces(random: Random) -> Case:
    layouts = {"GENERIC": "B1", "ETABS": "12", "SAP2000": "roof 1", "RFEM6": "5", "RFEM5": "5", "ROBOT": "3"}
    layout, member = random.choice([*layouts.items(), ("STAAD", "7"), ("SCIA", "B1"), ("MIDAS", "21"), ("SAF", "B1")])
    source = getattr(table_files, layout)
    if isinstance(source, str) and random.random() < 0.2:
        source = re.sub(r"\b100(000|\.0)?\b", ABSURD, source)
    name, content = _table(random, source)
    entry = {"file": name} | ({"axial": "tension-positive"} if layout == "GENERIC" else {})
    design = {"members": [{"name": member, "material": "S355", "section": "HEB 240", "length": "4 m"}], "forces": entry}
    if layout in ("SAF", "RFEM6") and random.random() < 0.5:
        design = {"defaults": {"material": "S355"}, "forces": entry}
    return {"design.yaml": dumped(design), name: content}
