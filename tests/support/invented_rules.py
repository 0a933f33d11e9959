"""Small invented rule sets, and solvers for them."""

import re

import numpy as np

import compliance
from compliance.solvers.registry import Port, solver

HEAD = """\
ruleset: toy
code: Toy
inputs:
  a: {default: 1}
  b: {optional: true}
  L: {unit: mm, default: 1000 mm}
  ends: {choices: [pinned, fixed, free], default: pinned}
  N: {per: load, default: 0}
  T: {per: load, default: 0}
  P: {per: load, list: true, optional: true, keys: {F: {}, at: {optional: true}}}
"""
rows_solved = []


@solver("Equal steps", {"n": Port("Steps"), "to": Port("End")}, {"x": Port("Positions", listed=True)})
def toy_steps(n, to):
    step = np.arange(n.max() + 1)[:, None]
    return {"x": np.where(step <= n, to * step / n, np.nan)}


@solver("A sum", {"u": Port("First"), "v": Port("Second", optional=True)}, {"total": Port("Sum")})
def toy_add(u, v):
    rows_solved.extend(u.tolist())
    return {"total": u + np.nan_to_num(v)}


@solver("A list's sum", {"items": Port("Items", listed=True)}, {"total": Port("Sum")})
def toy_total(items):
    return {"total": np.nansum(items, axis=0)}


def cited(text):
    """`{$ ...}` stands for an entry with a clause and a title."""
    return re.sub(r"\{\$", "{clause: 1, title: Toy,", text)


def write(folder, text, name="toy.yaml", head=HEAD):
    path = folder / name
    path.write_text(head + cited(text))
    return path


def run(rules, *members, **options):
    named = [{"name": f"M{index}", "code": "Toy", **member} for index, member in enumerate(members)]
    return compliance.check({"members": named}, rules=rules, **options).members


def loaded(*forces, **member):
    return {**member, "loads": [force if isinstance(force, dict) else {"N": force} for force in forces]}


def assert_in_order(calculation):
    seen = set()
    for step in calculation.steps:
        assert seen.issuperset(step.operands.values()), step.name
        seen.add(step)
    assert len({step.id for step in seen}) == len(calculation.steps)
