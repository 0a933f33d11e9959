"""The one door to users' files, so that a run can be recorded, or confined to the files of a record."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path


class Access:
    """The file system as it is."""

    may_write = True

    def locate(self, folder: Path, name: str, follow: bool = False) -> Path:
        """What a file in `folder` means by `name`. With `follow`, links are resolved."""
        return (folder / name).resolve() if follow else folder / name

    def packages(self, installed: Callable[[], dict[str, set[str]]]) -> dict[str, set[str]]:
        return installed()

    def package_folder(self, name: str, installed: Callable[[str], Path]) -> Path:
        return installed(name)

    def admit(self, path: Path) -> None:
        """Called before a file is opened. Raises `Refusal` if it may not be."""

    def read(self, path: Path, load: Callable[[], bytes]) -> bytes:
        self.admit(path)
        return load()

    def opens_table(self, path: Path, whole: bool) -> None:
        """Told of a table. Unless it is read `whole`, its content does not pass through `read`."""

    def uses(self, rule_files: tuple[str, ...]) -> None:
        """Told of the rule files that a member is checked by."""


_DIRECT = Access()
_current = ContextVar("access", default=_DIRECT)


def access() -> Access:
    return _current.get()


@contextmanager
def accessing(files: Access) -> Iterator[None]:
    token = _current.set(files)
    try:
        yield
    finally:
        _current.reset(token)
