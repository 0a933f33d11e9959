"""Compares utilisations with steelsnakes on random members, and tests a cause for every difference over 1 %.

A cause changes one assumption, in the peer's arguments or through our `overrides`. It explains a difference only
if both programs, run again, then agree within 0.1 %. The exit status is 1 if a difference is left.
"""

import argparse
import json
import math
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from typing import Any

import peer
from random_members import Member, random_members

import compliance
from compliance.results.result import MemberResult

DIFFERENT, EXPLAINED = 0.01, 0.001
_SECTION_CHECKS = ("compression", "y.bending", "z.bending", "section_interaction")
_SPAN_DIAGRAMS = {"uniform": "udl-simply-supported", "concentrated": "point-load-simply-supported"}


@dataclass
class Trial:
    """One member in both programs, with the assumptions that causes have changed."""

    member: Member
    result: MemberResult
    values: dict[str, Any]
    call: peer.Call
    overrides: dict[str, object] = field(default_factory=dict)
    section_class: int | None = None
    twists: bool | None = None
    rows_swapped: bool = False
    resultant: bool = False

    def ours(self) -> dict[str, float]:
        result = self.result
        if self.overrides:
            stated = {name: {"value": value, "reason": "As the peer"} for name, value in self.overrides.items()}
            result = compliance.check({"members": [self.member.design() | {"overrides": stated}]}).members[0]
        found = {check.id: math.inf if check.utilisation is None else check.utilisation for check in result.checks}
        return found | {"cross-section": max(found.get(name, 0) for name in _SECTION_CHECKS)}

    def ask(self, function: str, **arguments: Any) -> Any:
        m = self.member
        f_y = self.call("steel_material", grade=m.grade, t=m.section["t" if m.hollow else "t_f"])["fy"]
        section = peer.section_arguments(m.designation, m.section)
        return self.call(function, fy=f_y, section_class=self.section_class, **section, **arguments)

    def effective(self, *names: str) -> dict[str, float]:
        """The peer works out no effective sections."""
        ours = {"A_eff": "A_c", "W_eff_y": "W_y", "W_eff_z": "W_z"}
        slender = self.values["section_class"] == 4
        return {name: self.values[ours[name]] for name in names or ours if slender and ours[name] in self.values}

    def given_M_cr(self) -> dict[str, float]:
        """Under uniform moment the peer finds M_cr itself."""
        if (self.member.loading == "linear" and self.member.psi_y == 1) or "LT.M_cr" not in self.values:
            return {}
        return {"M_cr": self.values["LT.M_cr"] * 1e6, "C_1": self.values["LT.C_1"]}

    def peer_class(self, **forces: float) -> int:
        any_effective = {"A_eff": 1, "W_eff_y": 1, "W_eff_z": 1}
        return int(str(self.ask("check_cross_section", **forces, **any_effective)["section_class"])[-1])


def cross_section(trial: Trial) -> dict[str, float]:
    m = trial.member
    if m.M_z and m.loading != "linear":  # the two moments peak at different stations, and the peer takes one
        return {}
    M_y, M_z = (math.hypot(m.M_y, m.M_z), 0) if trial.resultant else (m.M_y, m.M_z)
    found = trial.ask("check_cross_section", N_Ed=m.N, M_y_Ed=M_y, M_z_Ed=M_z, **trial.effective())
    # The sum of powers in 6.41 can be less than either ratio; we report the largest of the three.
    ratios = [moment / found[name] for moment, name in ((M_y, "M_y_Rd"), (M_z, "M_z_Rd")) if moment]
    return {"cross-section": max([*found["utilisations"].values(), *ratios])}


def column(trial: Trial) -> dict[str, float]:
    m = trial.member
    lengths = {"L_cr_y": m.length, "L_cr_z": m.L_cr_z, "L_cr_T": None if m.hollow else m.L_cr_z}
    found = trial.ask("check_buckling_resistance", steel_grade=m.grade, **lengths, **trial.effective("A_eff"))
    return {f"{mode['axis']}.buckling": m.N / mode["N_b_Rd"] for mode in found["modes"]}


def beam(trial: Trial) -> dict[str, float]:
    m, found = trial.member, {}
    if m.V_z:
        found["z.shear"] = m.V_z / trial.ask("check_cross_section", V_z_Ed=m.V_z, eta=1.2)["V_pl_z_Rd"]
    diagram = {"diagram": _SPAN_DIAGRAMS.get(m.loading, "linear"), "psi": m.psi_y, **trial.given_M_cr()}
    lateral = trial.ask(
        "check_lateral_torsional_buckling", L=m.length, method=m.method, **diagram, **trial.effective("W_eff_y")
    )
    return found | ({"LT.buckling": m.M_y / lateral["M_b_Rd"]} if lateral["susceptible"] else {})


def beam_column(trial: Trial) -> dict[str, float]:
    m = trial.member
    found = trial.ask(
        "check_bending_and_axial_compression",
        **{"N_Ed": m.N, "M_y_Ed": m.M_y, "M_z_Ed": m.M_z, "psi_y": m.psi_y, "psi_z": m.psi_z},
        **{"L_cr_y": m.length, "L_cr_z": m.length, "method": m.kind[-1], "ltb_method": m.method},
        steel_grade=m.grade,
        susceptible_to_torsion=trial.twists,
        **trial.given_M_cr(),
        **trial.effective(),
        **_span_load_factors(trial),
    )
    return {"y.interaction": found["utilisation_y"], "z.interaction": found["utilisation_z"]}


def _span_load_factors(trial: Trial) -> dict[str, float]:
    """The peer's beam-column takes end moments only, so these come from its own functions for the tables."""
    m, call = trial.member, trial.call
    if m.loading == "linear":
        return {}
    k_c = call("correction_factor_kc", diagram=_SPAN_DIAGRAMS[m.loading])
    same_k_c = {"psi_LT": (1.33 - 1 / k_c) / 0.33}
    if m.kind.endswith("B"):
        C_m = call("equivalent_moment_factor_B3", alpha_h=0, loading=m.loading)
        return same_k_c | {"C_my": C_m, "C_mLT": C_m}
    row = next(other for other in _SPAN_DIAGRAMS if other != m.loading) if trial.rows_swapped else m.loading
    N_cr = call("elastic_critical_force", I=m.section["I_y"], L_cr=m.length)
    return same_k_c | {"C_my": call("equivalent_moment_factor_A2", N_Ed=m.N, N_cr_i=N_cr, loading=row)}


# Each cause says whether it can apply to the member, and changes the trial if so.


def table_A2_rows(trial: Trial) -> bool:
    trial.rows_swapped = trial.member.kind.endswith("A") and trial.member.loading != "linear"
    return trial.rows_swapped


def web_class_under_biaxial_bending(trial: Trial) -> bool:
    m = trial.member
    if not m.M_z:
        return False
    # M_z stresses a tube's web as an axial force does.
    N = m.N + (m.M_z / m.section["W_el_z"] * m.section["A"] if m.hollow else 0)
    trial.section_class = trial.peer_class(N_Ed=N, M_y_Ed=m.M_y)
    return True


def hollow_section_twists(trial: Trial) -> bool:
    if trial.member.designation.startswith("RHS"):
        trial.twists = True
    return bool(trial.twists)


def hollow_section_plateau(trial: Trial) -> bool:
    return _override(
        trial, trial.member.hollow and trial.values.get("LT.lambda_bar", 1) <= 0.4, {"LT.lambda_LT_0": 0.2}
    )


def shear_buckling(trial: Trial) -> bool:
    return _override(trial, trial.values.get("z.slender", False), {"z.slender": False})


def resultant_moment_on_tube(trial: Trial) -> bool:
    trial.resultant = trial.member.designation.startswith("CHS") and trial.values["section_class"] == 3
    return trial.resultant


def _override(trial: Trial, applies: bool, overrides: dict[str, object]) -> bool:
    if applies:
        trial.overrides |= overrides
    return applies


Cause = Callable[[Trial], bool]
Comparison = Callable[[Trial], dict[str, float]]
_OF_BEAM_COLUMNS = (
    table_A2_rows,
    web_class_under_biaxial_bending,
    hollow_section_twists,
    hollow_section_plateau,
)
CAUSES: dict[Comparison, tuple[Cause, ...]] = {
    cross_section: (web_class_under_biaxial_bending, resultant_moment_on_tube),
    column: (),
    beam: (hollow_section_plateau, shear_buckling),
    beam_column: _OF_BEAM_COLUMNS,
}


def difference(comparison: Comparison, trial: Trial) -> float:
    """The largest relative difference, negative where our utilisation is the lower; infinite if the peer refuses."""
    try:
        theirs = comparison(trial)
    except peer.Refused:
        return math.inf
    ours = trial.ours()
    return max((ours.get(name, 0) / value - 1 for name, value in theirs.items()), key=abs, default=0)


def explanation(comparison: Comparison, start: Trial) -> tuple[Cause, ...]:
    """The fewest causes that remove the difference, or none."""

    def fresh() -> Trial:
        return Trial(start.member, start.result, start.values, start.call)

    possible = [cause for cause in CAUSES[comparison] if cause(fresh())]
    for number in range(1, len(possible) + 1):
        for causes in combinations(possible, number):
            trial = fresh()
            if all(cause(trial) for cause in causes) and abs(difference(comparison, trial)) <= EXPLAINED:
                return causes
    return ()


def compare(members: list[Member], call: peer.Call) -> int:
    """Prints the counts, and gives the number of differences that have no cause."""
    counts: Counter[str] = Counter()
    by_cause: dict[str, list[float]] = {}
    results = compliance.check({"members": [member.design() for member in members]}).members
    for member, result in zip(members, results, strict=True):
        if result.not_verified:
            counts[f"left out: {result.not_verified[0]}"] += 1
            continue
        trial = Trial(member, result, {name: each.value for name, each in result.values.items()}, call)
        largest = 0.0
        for comparison in (cross_section, {"column": column, "beam": beam}.get(member.kind, beam_column)):
            gap = difference(comparison, trial)
            largest = max(largest, abs(gap))
            if abs(gap) > DIFFERENT:
                causes = explanation(comparison, trial)
                for name in [cause.__name__ for cause in causes] or ["unexplained"]:
                    by_cause.setdefault(name, []).append(gap)
                if not causes:
                    print(f"unexplained, {comparison.__name__} {gap:+.1%}: {json.dumps(member.design())}")
                    with suppress(peer.Refused):
                        print(f"  peer {comparison(trial)}\n  ours {trial.ours()}")
        band = "within 0.1 %" if largest <= EXPLAINED else "within 1 %" if largest <= DIFFERENT else "over 1 %"
        counts[f"{member.kind}: {band}"] += 1
    for name, count in sorted(counts.items()):
        print(f"{count:5}  {name}")
    for name, gaps in sorted(by_cause.items()):
        finite = [gap for gap in gaps if math.isfinite(gap)] or [math.nan]
        refusals = gaps.count(math.inf)
        print(f"{len(gaps):5}  {name}: ours {min(finite):+.1%} to {max(finite):+.1%}, {refusals} refused by peer")
    return len(by_cause.get("unexplained", []))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=2200)
    parser.add_argument("--seed", type=int, default=1993)
    parser.add_argument("--peer", type=Path, default=peer.DEFAULT_HOME, help="folder for the peer's environment")
    options = parser.parse_args()
    with peer.running(peer.install(options.peer)) as call:
        return 1 if compare(random_members(options.members, options.seed), call) else 0


if __name__ == "__main__":
    sys.exit(main())
