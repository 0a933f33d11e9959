"""Invented results of whole projects."""

from dataclasses import replace

from support.invented_results import strut

from compliance.results.checks import LoadSource
from compliance.results.result import Result, TableAccount

ACCOUNT = TableAccount(
    "in/forces.xlsx",
    "Invented layout",
    ("N is positive in tension", "M3 is My"),
    "kN and m",
    120,
    {"a mode shape": 30},
    ("Envelopes are combined on the safe side",),
)
SOURCE = LoadSource("in/forces.xlsx", "Beams", (7, 8, 9, 12))


def member(name, utilisation, verdict=None, **words):
    verdict = verdict or ("fail" if utilisation is None or utilisation > 1 else "pass")
    plain = strut(name, utilisation=utilisation, verdict=verdict, **words)
    return replace(plain, source=SOURCE, checks=(replace(plain.checks[0], source=SOURCE),))


def project(*members, **fields):
    return Result(members, tables=(ACCOUNT,), **fields)
