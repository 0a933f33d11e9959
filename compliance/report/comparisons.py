"""The rows of a comparison, the same in a report and in a terminal."""

from collections.abc import Mapping

from compliance.report.typesetting.numbers import quantity, utilisation
from compliance.results.result import Comparison, Value
from compliance.results.shells import ShellModel, ShellRow

SHELL_HEADINGS = ("Continuum", "Frame", "Shell")


def cells(comparison: Comparison, values: Mapping[str, Value]) -> list[str]:
    """The two values and their ratio. A dash stands for one that is missing."""
    sides = [values.get(name) for name in comparison.names]
    ratio = values[comparison.ratio].value if comparison.ratio in values else None
    shown = ["–" if side is None or side.value is None else quantity(side.value, side.unit) for side in sides]
    return [*shown, utilisation(ratio if isinstance(ratio, float) else None)]


def shell_cells(row: ShellRow) -> list[str]:
    return ["–" if each is None else quantity(each, row.unit) for each in (row.continuum, row.frame, row.shell)]


def shell_remarks(shell: ShellModel) -> list[str]:
    remarks = [
        f"The shell model has {shell.elements:,} elastic elements, solved by {shell.solver}. It changes no verdict"
    ]
    if shell.mode:
        remarks.append(
            f"In its lowest mode, what buckles is {shell.mode}. Its factor is on all the loads, and any mode counts; "
            "the other two are on the axial force, for the member as a whole"
        )
    return [*remarks, *shell.notes]
