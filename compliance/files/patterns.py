"""Regular expressions from users' files."""

import re
import warnings

from compliance.files.errors import Refusal


def compile_pattern(source: str) -> re.Pattern[str]:
    """One that Python only warns of is refused too, because its meaning is due to change."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            return re.compile(source)
        except (re.error, OverflowError, RecursionError, ValueError, Warning) as error:
            raise Refusal(str(error)) from None
