"""Checks structural members to the Eurocodes."""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.files.errors import ComplianceError, Fault, InputError, OutputError, RuleError
from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.api import capacity, check, compare, design_schema, export, size, write_report
    from compliance.results.capacity import Capacity
    from compliance.results.checks import CheckResult, LoadSource, Verdict
    from compliance.results.claims import AuditedClaim
    from compliance.results.result import MemberResult, Override, Result, TableAccount, Value
    from compliance.results.side_by_side import SideBySide
    from compliance.results.sizes import Size
    from compliance.results.sources import NationalChoice, Unconfirmed
    from compliance.verification.outcome import MovedResult, Verification
    from compliance.verification.running import verify
else:
    _HOMES = ("compliance.results.result", "compliance.api", "compliance.verification.running")

    # The engine loads on first use, so that the command can catch Ctrl-C and a broken install while it loads.
    def __getattr__(name: str) -> object:
        if name in __all__:
            for module in map(import_module, _HOMES):
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "AuditedClaim",
    "Capacity",
    "CheckResult",
    "ComplianceError",
    "Fault",
    "InputError",
    "LoadSource",
    "MemberResult",
    "MovedResult",
    "NationalChoice",
    "OutputError",
    "Override",
    "Result",
    "RuleError",
    "SideBySide",
    "Size",
    "TableAccount",
    "Unconfirmed",
    "Value",
    "Verdict",
    "Verification",
    "__version__",
    "capacity",
    "check",
    "compare",
    "design_schema",
    "export",
    "size",
    "verify",
    "write_report",
]
