"""One design under several annexes or codes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from compliance.files.errors import Fault, InputError
from compliance.inputs.reading import Design
from compliance.results.capacity import Capacity
from compliance.results.result import MemberResult, Result
from compliance.results.side_by_side import MemberSideBySide, SideBySide, Variant
from compliance.studies.capacity.study import capacities
from compliance.studies.compare.steps import Working, causes, like_named

MOST_VARIANTS = 32
MOST_SEARCHED = 10  # members, since each capacity is a search
_AXIAL = "compression"
Reader = Callable[[str | None, str | None, Sequence[str | None]], Design]


def side_by_side(
    read: Reader, assess: Callable[[Design], Result], annexes: Sequence[str], codes: Sequence[str]
) -> SideBySide:
    """`read` gives the design under an annex and a code, where None is the design's own, told of all the annexes."""
    designs = _designs(read, annexes, codes)
    variants = tuple(Variant(label, assess(design)) for label, design in designs.items())
    # A member of an analysis model may be usable under one code only, and the other's result then says so.
    common = set.intersection(*({member.name for member in variant.result.members} for variant in variants))
    rows = list(zip(*([each for each in own.result.members if each.name in common] for own in variants), strict=True))
    across = {row[0].name for row in rows if len({member.code for member in row}) > 1}
    remarks = _partly_applied(designs)
    if len(across) > MOST_SEARCHED:
        remarks.append(f"Capacities are searched for up to {MOST_SEARCHED} members: use `compliance capacity`")
        across = set()
    found = [_capacities(design, across) for design in designs.values()]
    members = tuple(_member(row, tuple(each.get(row[0].name) for each in found)) for row in rows)
    return SideBySide(variants, members, tuple(remarks))


def _designs(read: Reader, annexes: Sequence[str], codes: Sequence[str]) -> dict[str, Design]:
    if not annexes and not codes:
        raise InputError(Fault("name an annex or a code to compare", hint="for example --annex UK --annex DE"))
    if not all(name.strip() for name in (*annexes, *codes)):
        raise InputError(Fault("an annex or a code to compare is empty", hint="`none` gives the recommended values"))
    own_choice: Sequence[str | None] = [None]
    asked = list(product(annexes or own_choice, codes or own_choice))
    if len(asked) > MOST_VARIANTS:
        raise InputError(Fault(f"these are {len(asked)} variants, and at most {MOST_VARIANTS} can be compared"))
    asked = [(None, None), *asked] if len(asked) == 1 else asked
    compared = list(dict.fromkeys(annex for annex, _ in asked))
    designs = [read(annex, code, compared) for annex, code in asked]
    bases = [(" and ".join(dict.fromkeys(each.graph.code for each in own.members)), own.annex) for own in designs]
    varied = [len(set(part)) > 1 for part in zip(*bases, strict=True)]
    if not any(varied):
        code, annex = bases[0]
        message = f"there is nothing to compare: every variant is {code} with {annex or 'the recommended values'}"
        raise InputError(Fault(message, hint="name another annex or code; `--annex none` gives the recommended values"))
    labels = [
        ", ".join(part for part, shown in zip((code, annex or "Recommended"), varied, strict=True) if shown)
        for code, annex in bases
    ]
    return dict(zip(labels, designs, strict=True))


def _partly_applied(designs: Mapping[str, Design]) -> list[str]:
    without: dict[str, dict[str, None]] = {}
    for label, design in designs.items():
        for key in (key for member in design.members for key in member.foreign_keys):
            without.setdefault(key, {})[label] = None
    return [
        f"{key} applies only where an annex knows it, so not under {' or '.join(labels)}"
        for key, labels in without.items()
    ]


def _capacities(design: Design, names: set[str]) -> dict[str, Capacity | None]:
    groups = [
        group
        for group in design.groups
        if _AXIAL in group.batch.load_columns and any(subject.name in names for subject in group.subjects)
    ]
    found = capacities(replace(design, groups=groups), [_AXIAL]) if groups else ()
    return {each.name: each.capacity for each in found if each.name in names and each.capacity and each.capacity.stated}


def _member(results: tuple[MemberResult, ...], found: tuple[Capacity | None, ...]) -> MemberSideBySide:
    alike = all((each.checks, each.not_verified) == (results[0].checks, results[0].not_verified) for each in results)
    workings = [] if alike else [Working(each) for each in results]
    return MemberSideBySide(results[0].name, results, causes(workings), like_named(workings), found)
