"""The layouts of force tables, as descriptions.yaml gives them."""

from functools import cache
from pathlib import Path
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict, Field

from compliance.files.errors import Refusal, suggest
from compliance.inputs.tables.layouts.headers import plain

_OTHER_NAMES = {"rfem": "rfem6", "rstab": "rfem6", "rstab9": "rfem6", "rstab8": "rfem5", "staadpro": "staad"}


class RowClass(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    column: str
    pattern: str
    name: Literal["mode", "unfactored", "serviceability", "max", "min", "either_sign"] = Field(alias="is")
    without: str = ""  # applies only to tables that lack this column


class Layout(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str
    title: str
    keys: dict[str, list[str]]
    forces: dict[str, list[int | str]]
    axial: str | None = None
    optional: dict[str, list[str]] = {}
    unused: list[str] = []
    classes: list[RowClass] = []
    steps: list[str] = []
    two_header_rows: bool = False
    shear_signs_known: bool = True
    yields_to: str = ""
    notice: str = ""
    second_hand: str = ""

    def roles(self) -> dict[str, str]:
        """What each known header stands for. The role of an unused column is empty."""
        named: dict[str, list[str]] = {"": self.unused, **self.keys, **self.optional}
        named |= {component: list(map(str, entry[1:])) for component, entry in self.forces.items()}
        return {plain(name): role for role, names in named.items() for name in names}

    def sign(self, component: str, axial: str | None) -> int:
        if component == "N" and self.axial is None:
            return -1 if axial == "tension-positive" else 1
        return int(self.forces[component][0])

    def label(self, role: str) -> str:
        """What the program calls a column."""
        return str(self.forces[role][1]) if role in self.forces else self.keys.get(role, [role])[0]


@cache
def all_layouts() -> dict[str, Layout]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    described = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return {name: Layout(name=name, **entry) for name, entry in described.items()}


def layout_named(name: str) -> Layout:
    layouts = all_layouts()
    if found := layouts.get(_OTHER_NAMES.get(plain(name), plain(name))):
        return found
    raise Refusal(f"the layout {name!r} is not known", suggest(name, layouts))
