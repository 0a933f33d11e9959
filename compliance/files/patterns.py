"""Regular expressions from rule files. Python's own cannot be stopped, so a user's run on the `regex` package."""

import math
import re
import time
import warnings
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any

from compliance.files.errors import Fault, Place, Refusal, RuleError
from compliance.resources import RULES

SECONDS = 1.0  # for all the slow matches of one pattern
_QUICK = 0.002
_MOST_REPEATS = 100_000  # `regex` writes counted repeats out in full


class Pattern:
    def __init__(self, source: str, place: Place, flags: int = 0) -> None:
        """One that Python only warns of is refused too, because its meaning is due to change."""
        self.source, self.place, self._spent = source, place, 0.0
        self._is_shipped = Path(place.file).is_relative_to(RULES)
        self._compiled = _compiled(source, flags, self._is_shipped)
        self.group_names: list[str] = list(self._compiled.groupindex)

    def starts(self, text: str) -> bool:
        return self._run(self._compiled.match, text) is not None

    def groups(self, text: str) -> dict[str, str] | None:
        """The named groups, if the whole text fits."""
        return found.groupdict("") if (found := self._run(self._compiled.fullmatch, text)) else None

    def replace(self, template: str, text: str) -> str:
        return str(self._run(self._compiled.sub, template, text))

    def _run(self, method: Callable[..., Any], *arguments: str) -> Any:
        if self._is_shipped:
            return method(*arguments)
        start = time.thread_time()
        try:
            return method(*arguments, timeout=max(SECONDS - self._spent, _QUICK))
        except (TimeoutError, MemoryError):
            message = f"this pattern takes too long on {arguments[-1][:80]!r}"
            raise RuleError(Fault(message, self.place, "take out repeats within repeats, as in (x+)+")) from None
        finally:
            self._spent += max(time.thread_time() - start - _QUICK, 0)


@lru_cache(maxsize=1024)
def _compiled(source: str, flags: int, is_shipped: bool) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            plain = re.compile(source, flags)
        except (re.error, OverflowError, RecursionError, ValueError, Warning) as error:
            raise Refusal(str(error)) from None
    if is_shipped:
        return plain
    import regex

    if math.prod(int(count) for count in re.findall(r"\{([1-9]\d*)", source)) > _MOST_REPEATS:
        raise Refusal(f"it asks for more than {_MOST_REPEATS:,} repeats")
    try:
        return regex.compile(source, flags)
    except (regex.error, RecursionError, ValueError) as error:
        raise Refusal(str(error)) from None
