"""`compliance example`."""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli.terminal import emit, tell
from compliance.files.errors import Fault, InputError, OutputError, Place, suggest
from compliance.resources import EXAMPLES


def example(
    name: Annotated[str, typer.Argument(metavar="[NAME]", help="Which example.")] = "laced-column",
    list_names: Annotated[bool, typer.Option("--list", help="List the examples' names.")] = False,
) -> None:
    """Print a design file to start from.

    Save it with `compliance example > design.yaml`. The example `project` also writes its two tables into the
    current folder, and replaces no file.
    """
    files = {path.stem: path for path in sorted(EXAMPLES.rglob("*.yaml"), key=lambda path: path.stem)}
    if list_names:
        emit("\n".join(files))
    elif path := files.get(name.casefold().removesuffix(".yaml")):
        if path.parent != EXAMPLES:
            _copy_tables(path.parent)
        emit(path.read_text(encoding="utf-8").rstrip("\n"))
    else:
        hint = suggest(name, files, most=3) or "see `compliance example --list`"
        raise InputError(Fault(f"no example is named {name[:60]}", hint=hint))


def _copy_tables(folder: Path) -> None:
    from compliance.outputs import write_files

    tables = {Path(path.name): path.read_bytes() for path in sorted(folder.glob("*.csv"))}
    for path, content in tables.items():
        if _is_taken(path, content):
            raise OutputError(Fault("exists already", Place(str(path)), "run this in an empty folder"))
    new = {path: content for path, content in tables.items() if not path.exists()}
    write_files(new)
    for path in new:
        tell(f"Wrote {path}")


def _is_taken(path: Path, content: bytes) -> bool:
    try:
        if path.is_file():
            return path.stat().st_size != len(content) or path.read_bytes() != content
        return path.is_symlink() or path.exists()
    except OSError:
        return True
