"""The solvers and drawings that rules may call. A rule file names a solver, never a module."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module

from compliance.solvers.registry import REGISTERED, Solver

_MODULES = (
    "solvers.sections.properties",
    "solvers.sections.zones",
    "solvers.spans.axial_force",
    "solvers.spans.strut",
    "solvers.spans.beam_forces",
    "solvers.spans.segments",
    "solvers.spans.critical_moment",
    "solvers.spans.held_member",
    "solvers.spans.second_order",
    "solvers.frames.built_up_frame",
    "solvers.frames.chord_panel",
    "drawings.cross_sections",
    "drawings.elevations",
    "drawings.force_diagrams",
    "drawings.deflected_frames",
)


@cache
def solvers() -> Mapping[str, Solver]:
    for module in _MODULES:
        import_module(f"compliance.{module}")
    return REGISTERED
