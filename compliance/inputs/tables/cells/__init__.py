"""CSV, tab-separated text and workbooks as sheets of text cells. Member tables and force tables both start here."""

from pathlib import Path

from compliance.files.access import access
from compliance.files.errors import Fault, InputError, Place, Refusal
from compliance.files.text_files import NO_CLUES, Clues
from compliance.inputs.tables.cells.sheet import Sheet
from compliance.inputs.tables.cells.text import text_sheet
from compliance.inputs.tables.cells.workbooks import is_workbook, workbook_sheets

__all__ = ["Sheet", "read_sheets"]


def read_sheets(path: Path, clues: Clues = NO_CLUES) -> list[Sheet]:
    """The sheets of a file, whose kind is told by its content. Cells are read when they are asked for."""
    try:
        access().admit(path)
        if not path.is_file():
            raise Refusal("is not a file" if path.exists() else "does not exist")
        with path.open("rb") as file:
            is_text = not is_workbook(file.read(4))
        if clues.stated and not is_text:
            raise Refusal("is a workbook, which has no encoding to state", "leave encoding out")
        sheets = [text_sheet(path, clues)] if is_text else workbook_sheets(path)
        access().opens_table(path, whole=not any(sheet.streamed for sheet in sheets))
        return sheets
    except Refusal as refusal:
        raise InputError(Fault(f"the table {refusal.message}", Place(str(path)), refusal.hint)) from None
    except OSError as error:
        raise InputError(Fault(f"the table cannot be read: {error.strerror}", Place(str(path)))) from None
