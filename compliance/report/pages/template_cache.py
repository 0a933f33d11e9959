"""Keeps the compiled templates for the next process: compiling them takes longer than a check."""

import marshal
from collections.abc import Callable
from types import CodeType

import jinja2

from compliance.resources import TEMPLATES
from compliance.rulebook.disk_cache import remembered


class CompiledLoader(jinja2.BaseLoader):
    def __init__(self) -> None:
        self._codes: dict[str, CodeType] = {}

    def load(self, environment: jinja2.Environment, name: str, globals: object = None) -> jinja2.Template:
        self._codes = self._codes or _codes(environment.compile)
        if name not in self._codes:
            raise jinja2.TemplateNotFound(name)
        return environment.template_class.from_code(environment, self._codes[name], environment.make_globals(None))


def _codes(compile_template: Callable[[str, str, str], CodeType]) -> dict[str, CodeType]:
    paths = sorted(path for path in TEMPLATES.rglob("*") if path.suffix in (".html", ".css", ".js"))
    sources = {path.relative_to(TEMPLATES).as_posix(): path.read_text(encoding="utf-8") for path in paths}

    def build() -> bytes:
        return marshal.dumps({name: compile_template(source, name, name) for name, source in sources.items()})

    codes: dict[str, CodeType] = marshal.loads(remembered((jinja2.__version__, sources), build))
    return codes
