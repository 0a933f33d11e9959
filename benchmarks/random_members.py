"""Seeded random steel members from the catalogue, with loads in proportion to their strength."""

import csv
import math
import random
from dataclasses import dataclass
from typing import Any

import compliance
from compliance.resources import RULES

OPEN = ("ipe", "hea", "heb", "hem", "ub", "uc")
HOLLOW = tuple(f"{shape}-{finish}" for shape in ("shs", "rhs", "chs") for finish in ("hot-finished", "cold-formed"))
KINDS = ("column", "beam", "beam-column A", "beam-column B")
_SECTIONS_A_TABLE = 18


@dataclass(frozen=True)
class Member:
    """In N and mm. The moments are the largest; with end moments, those at the base."""

    name: str
    kind: str
    designation: str
    section: dict[str, float]
    grade: str
    length: float
    L_cr_z: float
    N: float
    M_y: float
    M_z: float
    psi_y: float
    psi_z: float
    loading: str  # about y: linear, uniform or concentrated
    method: str  # for lateral-torsional buckling

    @property
    def hollow(self) -> bool:
        return self.designation[1:3] == "HS"

    @property
    def V_z(self) -> float:
        return {"linear": 1 - self.psi_y, "uniform": 4, "concentrated": 2}[self.loading] * self.M_y / self.length

    def design(self) -> dict[str, Any]:
        about_y: dict[str, Any] = {
            "linear": {"My": _ends(self.M_y, self.psi_y)},
            "uniform": {"qz": f"{8 * self.M_y / self.length**2} N/mm"},
            "concentrated": {"Fz": [{"force": f"{2 * self.V_z} N", "at": f"{self.length / 2} mm"}]},
        }
        load = {"compression": f"{self.N} N", "Mz": _ends(self.M_z, self.psi_z), **about_y[self.loading]}
        keys = {"name": self.name, "material": self.grade, "section": self.designation, "length": f"{self.length} mm"}
        more: dict[str, Any] = {"about_z": {"buckling_length": f"{self.L_cr_z} mm"}, "loads": [load]}
        if self.M_y and not self.hollow:
            more["lateral_torsional"] = {"method": self.method}
        if self.kind.startswith("beam-column"):
            more["interaction"] = self.kind[-1]
        return keys | more


def _ends(moment: float, psi: float) -> list[str]:
    return [f"{moment / 1e6} kNm", f"{psi * moment / 1e6} kNm"]


def _sections(generator: random.Random) -> dict[str, dict[str, float]]:
    names: list[str] = []
    for table in (*OPEN, *HOLLOW):
        with next((RULES / "sections").rglob(f"{table}.csv")).open(encoding="utf-8") as file:
            names += generator.sample([row["designation"] for row in csv.DictReader(file)], _SECTIONS_A_TABLE)
    # So weak a steel puts every section in class 1, and under this load the result then holds all its properties.
    steel = {"grade": "S235", "f_y": "20 MPa"}
    load = {"compression": "1 kN", "My": "1 kNm", "Mz": "1 kNm"}
    probes = [
        {"name": name, "section": name, "material": steel, "length": "3 m", "interaction": "A", "loads": [load]}
        for name in names
    ]
    return {
        member.name: {"I_t": 0.0, "I_w": 0.0}
        | {
            name.removeprefix("section."): each.value
            for name, each in member.values.items()
            if name.startswith("section.") and isinstance(each.value, float)
        }
        for member in compliance.check({"members": probes}).members
    }


def random_members(count: int, seed: int) -> list[Member]:
    generator = random.Random(seed)
    sections = list(_sections(generator).items())
    return [_member(generator, number, *generator.choice(sections)) for number in range(count)]


def _member(generator: random.Random, number: int, designation: str, section: dict[str, float]) -> Member:
    kind = KINDS[number % len(KINDS)]
    f_y = generator.choice((235, 275, 355, 460))
    slenderness = generator.uniform(20, 200)
    length = round(max(slenderness * math.sqrt(section["I_z"] / section["A"]), 10 * section.get("h", 0)), -1)
    squash_or_euler = min(section["A"] * f_y, math.pi**2 * 210_000 * section["I_z"] / length**2)
    bent, combined = kind != "column", kind.startswith("beam-column")
    return Member(
        name=f"M{number}",
        kind=kind,
        designation=designation,
        section=section,
        grade="S460N" if f_y == 460 else f"S{f_y}",
        length=length,
        L_cr_z=length if bent else length * generator.choice((1, 0.5, 0.25)),
        N=0 if kind == "beam" else generator.uniform(0.05, 0.6) * squash_or_euler,
        M_y=generator.uniform(0.05, 0.6) * section["W_el_y"] * f_y if bent else 0,
        M_z=generator.choice((0, generator.uniform(0.05, 0.3))) * section["W_el_z"] * f_y if combined else 0,
        psi_y=generator.choice((1, generator.uniform(-1, 1))),
        psi_z=generator.uniform(-1, 1),
        loading=generator.choice(("linear", "linear", "linear", "uniform", "concentrated")) if bent else "linear",
        method=generator.choice(("rolled", "general")),
    )
