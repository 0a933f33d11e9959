"""Results built directly, so that the report is tested apart from the engine. The strut is Euler's."""

from dataclasses import dataclass

from compliance.language.formula import names_in, parse_formula
from compliance.results.checks import CheckResult
from compliance.results.result import MemberResult, Override
from compliance.results.sources import Unconfirmed
from compliance.results.steps import Argument, Calculation, Dimension, Drawing, Figure, Label, Part, Shape, Step

CODE = "Office rule S1"


@dataclass
class Recorded:
    recorded: Calculation

    def values(self):
        return {}

    def calculation(self):
        return self.recorded

    def interactions(self):
        return ()


class Steps(dict):
    """Steps by name. A formula's operands are the steps added before it."""

    def add(self, name, value, unit="", formula=None, *, when=None, unless=(), **fields):
        formula, condition = (text and parse_formula(text) for text in (formula, when))
        passed_over = tuple(map(parse_formula, unless))
        trees = [formula, condition, *passed_over, *(argument.formula for argument in fields.get("arguments", ()))]
        operands = {used: self[used] for tree in trees if tree for used in names_in(tree) if used in self}
        kind = fields.setdefault("kind", "formula" if formula else "input")
        given = kind in ("input", "default")
        usual = {"symbol": name.rpartition(".")[2], "title": f"Title of {name}", "origin": kind if given else CODE}
        usual |= {} if given else {"code": CODE, "clause": "1.1"}
        self[name] = Step(
            id=name,
            name=name,
            value=value,
            unit=unit,
            formula=formula,
            condition=condition,
            passed_over=passed_over,
            operands=operands,
            **usual | fields,
        )
        return self[name]


def member_of(steps, name="C1", *, drawings=(), checks=(), verdict="pass", **fields):
    inputs = tuple(step for step in steps.values() if step.kind in ("input", "default"))
    part = Part("Buckling", None, tuple(step for step in steps.values() if step not in inputs))
    usual = {"layers": (), "not_verified": (), "assumptions": (), "overrides": (), "unconfirmed": ()}
    return MemberResult(
        name=name,
        code=CODE,
        edition=f"{CODE}:2020",
        verdict=verdict,
        utilisation=checks[0].utilisation if checks else None,
        load=checks[0].load if checks else None,
        checks=checks,
        _details=Recorded(Calculation(inputs, (part,), drawings)),
        **usual | fields,
    )


def strut(name="C1", *, utilisation=0.64790, verdict="pass", load="ULS 1", text="From a test"):
    steps = Steps()
    steps.add("L", 1500.0, "mm")
    steps.add("d", 40.0, "mm")
    steps.add("ends", "pinned", kind="default")
    steps.add("N_Ed", 30.0, "kN", load=load)
    steps.add("E", 210000.0, "MPa", kind="override", origin="override", note=text)
    steps.add("gamma_M", 2.5, kind="parameter", origin="Examplia", code="Examplia NA")
    arguments = (Argument("diameter", "Diameter", parse_formula("d"), 40.0, "mm"),)
    run = {"kind": "solver", "method": "Integrated round the outline.", "call": "round", "arguments": arguments}
    steps.add("A", 1256.637, "mm2", informs=True, **run)
    steps.add("I", 125663.7, "mm4", **run)
    steps.add("k", 1.0, "", "1.0", when="ends == 'pinned'", kind="table")
    steps.add("margin", 1.0, "", "1.0", unless=["d < 20[mm]"], unconfirmed="the limit of 20 mm")
    steps.add("N_cr", 115.757, "kN", "pi^2 * E * I / (k * L)^2", clause="1.4", equation="1")
    steps.add("slender", True, "", "k * L / (d / 4) >= 100", kind="limit")
    steps.add("strut.buckling", utilisation, "", "N_Ed / (N_cr / (gamma_M * margin))", kind="check", load=load)
    outline = Shape((((0, 0), (40, 0), (40, 1500), (0, 1500)),))
    figure = Figure((outline,), (Dimension((0, 0), (0, 1500), "1500"),), (Label((40, 750), text, "right"),), text)
    return member_of(
        steps,
        name,
        verdict=verdict,
        checks=(CheckResult("strut.buckling", "Elastic buckling", CODE, "1.5", verdict, utilisation, load),),
        drawings=(Drawing("Elevation", figure),),
        layers=("Examplian annex",),
        not_verified=("Torsion has no rule",) * (verdict == "incomplete"),
        assumptions=("The ends are pinned",),
        overrides=(Override("E", 210000.0, "MPa", text),),
        unconfirmed=(Unconfirmed("margin", "Extra margin", CODE, "1.3", "the limit of 20 mm"),),
    )
