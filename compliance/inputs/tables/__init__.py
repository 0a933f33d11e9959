"""Tables from spreadsheets and analysis programs. Importing this package does not import Polars."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from compliance.files.errors import Fault, InputError, Place
from compliance.inputs.tables.types import Account, ForceOptions, ForceTable, ModelMember

__all__ = ["Account", "ForceOptions", "ForceTable", "ModelMember", "read_forces", "refusing_panics"]


def read_forces(path: Path, options: ForceOptions | None = None) -> ForceTable:
    """The member forces in a file, in the project's own axes, signs and units."""
    from compliance.inputs.tables.forces import read

    with refusing_panics(str(path)):
        return read(path, options or ForceOptions())


@contextmanager
def refusing_panics(file: str) -> Iterator[None]:
    """Polars and calamine each raise a class of their own for a panic, and it is no `Exception`."""
    try:
        yield
    except BaseException as error:
        if type(error).__name__ != "PanicException":
            raise
        message = f"the table cannot be read: its parser stopped with {str(error)[:200]!r}"
        raise InputError(Fault(message, Place(file), "open it in a spreadsheet program, and save it again")) from None
