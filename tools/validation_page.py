"""Writes docs/reference/validation.md by running the published cases of validation.yaml."""

import json
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

import compliance

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "reference" / "validation.md"
CASES = Path(__file__).with_name("validation.yaml")
SHELL_FIGURES = Path(__file__).with_name("validation-shell.json")
UNEXPLAINED = 0.005
_INTRODUCTION = f"""# Validation

Published figures beside ours. `python tools/validation_page.py` writes this page by running the cases of
`tools/validation.yaml`. The shell model is slow, so its figures are kept from the last run with `--shell`.

Section properties are computed from the dimensions, while publications take them from tables and round as they go.
That leaves small differences. One of more than {UNEXPLAINED * 100:g} % must have a note, or the page is not written.
"As quoted by others" marks a figure that was taken from a secondary source.

The [comparison with another library](../evidence/peer-comparison.md) covers random single members."""


def page(cases: Path = CASES) -> str:
    return "\n\n".join([_INTRODUCTION, *(block for case in _read(cases) for block in _case(case))]) + "\n"


def _read(path: Path) -> Any:
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def _design(case: dict[str, Any]) -> dict[str, Any]:
    member = _read(ROOT / "examples" / f"{case['design']}.yaml")["members"][0] if "design" in case else {"name": "M"}
    member |= case.get("member", {}) | ({"loads": [case["load"]]} if "load" in case else {})
    return {"members": [member]}


def _case(case: dict[str, Any]) -> Iterator[str]:
    result = compliance.check(_design(case), cross_check="shell" in case).members[0]
    known = {key: (each.value, each.unit) for key, each in result.values.items()}
    known |= {each.id: (each.utilisation, "") for each in result.checks}
    known |= json.loads(SHELL_FIGURES.read_text(encoding="utf-8"))[case["title"]] if "shell" in case else {}
    yield f"## {case['title']}"
    yield f"{case['source']}. {case.get('about', '')}".strip()
    rows = [_row(known, *figure) for figure in case["figures"]]
    yield "\n".join(["| Value | Published | Ours | Difference | Note |", "|---|--:|--:|--:|---|", *rows])


def _row(known: dict[str, Any], name: str, published: str, note: str = "") -> str:
    number, _, unit = published.partition(" ")
    ours, our_unit = known[name]
    if not isinstance(ours, float) or unit != our_unit:
        raise ValueError(f"{name} is {ours} {our_unit}, which cannot be compared with {published}")
    difference = ours / float(number) - 1
    if abs(difference) > UNEXPLAINED and not note:
        raise ValueError(f"{name} is {ours:g}, not {published}, and no note says why")
    percent = f"{difference * 100:+.1f} %" if abs(difference) >= 0.0005 else "0.0 %"
    return f"| `{name}` | {published} | {f'{_like(ours, number)} {unit}'.strip()} | {percent} | {note} |"


def _like(value: float, published: str) -> str:
    """With the published figure's decimals and power of ten."""
    digits, mark, power = published.partition("e")
    decimals = -int(Decimal(digits).as_tuple().exponent)
    return f"{value / 10 ** int(power or 0):.{decimals}f}{mark}{power}"


def _shell_figures(case: dict[str, Any]) -> dict[str, Any]:
    values = compliance.check(_design(case), shell=True).members[0].values
    return {name: (values[name].value, values[name].unit) for name, *_ in case["figures"] if name.startswith("shell.")}


if __name__ == "__main__":
    if "--shell" in sys.argv:
        figures = {case["title"]: _shell_figures(case) for case in _read(CASES) if "shell" in case}
        SHELL_FIGURES.write_text(json.dumps(figures, indent=1) + "\n", encoding="utf-8")
    PAGE.write_text(page(), encoding="utf-8")
