"""An audit in words, for the terminal and the report."""

from collections.abc import Sequence
from typing import NamedTuple, get_args

from compliance.report.typesetting import numbers
from compliance.results.claims import AuditedClaim, ClaimStatus, Figure, first_departure
from compliance.results.result import MemberResult
from compliance.tracing.wording import reference

_FIGURES = 5  # one more than a step shows, so that a small departure can be seen
_LOOKS = {"safer": "looks safer", "less safe": "looks less safe", "none": "no effect", None: ""}
_EFFECTS = {
    "safer": " It makes the design look safer than it is.",
    "less safe": " It makes the design look less safe than it is.",
    "none": " It changes no check.",
    None: "",
}


class ClaimLine(NamedTuple):
    claim: AuditedClaim
    clause: str
    load: str  # empty for the governing one
    claimed: str
    computed: str
    effect: str
    notes: str


def claim_lines(member: MemberResult) -> list[ClaimLine]:
    return [
        ClaimLine(
            claim,
            reference(claim.code, claim.clause, member.code) or "input",
            claim.load if claim.load and claim.load != member.load else "",
            _claimed(claim),
            _shown(claim, claim.computed),
            _LOOKS[claim.looks],
            " ".join(f"{note}." for note in (_carried(claim), _cause(claim), claim.remark) if note),
        )
        for claim in member.claims
    ]


def claim_tally(claims: Sequence[AuditedClaim]) -> str:
    statuses = [claim.status for claim in claims]
    counts = ((statuses.count(status), status) for status in get_args(ClaimStatus))
    return ", ".join(f"{count} {word if count == 1 else word.removesuffix('s')}" for count, word in counts if count)


def claim_basis(member: MemberResult) -> str:
    load = f" The load is {member.load} unless another is named." if member.load else ""
    return (
        f"A claim agrees within half its last printed digit, or {member.claims[0].tolerance * 100:g}"
        f"{numbers.NO_BREAK}%. One that follows is right once the earlier claims are put in.{load}"
        " Claims do not change the verdict."
    )


def claim_finding(member: MemberResult) -> str:
    if first := first_departure(member.claims):
        load = f" under {first.load}" if first.load and first.load != member.load else ""
        figures = f"claimed {_claimed(first)}, computed {_shown(first, first.computed)}"
        return f"First departure: {first.name}{load}, {figures}.{_EFFECTS[first.looks]}"
    if any(claim.status == "not computed" for claim in member.claims):
        return "Not every claim could be computed. None of the others differs."
    return "No claim differs."


def _shown(claim: AuditedClaim, figure: Figure | None) -> str:
    if claim.kind == "check" and isinstance(figure, float):
        return numbers.utilisation(figure)
    return numbers.quantity(figure, claim.unit, _FIGURES)


def _claimed(claim: AuditedClaim) -> str:
    """As printed, and again in the result's unit where that is another."""
    unit = claim.printed.lstrip("+-−0123456789.,eE ")
    if not isinstance(claim.claimed, float):
        return claim.printed
    if unit == claim.unit:
        return numbers.with_unit(claim.printed.removesuffix(unit).strip(), unit)
    return f"{claim.printed} = {_shown(claim, claim.claimed)}"


def _carried(claim: AuditedClaim) -> str:
    if not claim.rests_on:
        return ""
    given = f"With the claimed {', '.join(claim.rests_on)} it is {_shown(claim, claim.from_claims)}"
    return given if claim.status == "follows" else f"{given}, so it does not follow from the earlier claims"


def _cause(claim: AuditedClaim) -> str:
    return f"Likely cause: {claim.cause[0].lower()}{claim.cause[1:]}" if claim.cause else ""
