"""Tables from spreadsheets and analysis programs. Importing this package does not import Polars."""

from pathlib import Path

from compliance.inputs.tables.types import Account, ForceOptions, ForceTable, ModelMember

__all__ = ["Account", "ForceOptions", "ForceTable", "ModelMember", "read_forces", "read_model"]


def read_forces(path: Path, options: ForceOptions | None = None) -> ForceTable:
    """The member forces in a file, in the project's own axes, signs and units."""
    from compliance.inputs.tables.forces import read

    return read(path, options or ForceOptions())


def read_model(path: Path) -> dict[str, ModelMember]:
    """The members of a SAF, RFEM or ETABS workbook. Empty for any other table."""
    from compliance.inputs.tables.cells import read_sheets
    from compliance.inputs.tables.model_sheets import model_of

    return model_of(read_sheets(path))
