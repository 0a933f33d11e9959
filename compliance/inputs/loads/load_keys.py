"""Which keys of a load a member's rules can take from a force table."""

from compliance.language.units import parse_unit
from compliance.rulebook.graph import LOAD, Graph
from compliance.rulebook.layers.hiding import as_hidden

_UNITS = {"compression": "kN", "tension": "kN", "V": "kN", "F": "kN", "q": "kN/m", "M": "kNm", "m": "kNm", "T": "kNm"}
_FIRST_PARTS = {"M": ".base", "F": ".force", "m": ".moment"}
_STEPS = {"Fx", "moments_y", "moments_z"}
# Without steps these hold the extreme of the whole member. With them they hold the forces at its ends.
_END_FORCES = {"compression", "tension", "My", "Mz"}


def has_key(graph: Graph, path: str) -> bool:
    """Whether the rules declare this key of a load, in the same form as the shipped ones."""
    key = path.partition(".")[0]
    own = graph.fields.get(key + _FIRST_PARTS.get(key[0], ""))
    if own is None or own.level is not LOAD or own.type.kind != "number" or path not in graph.fields:
        return False
    unit = _UNITS.get(key) or _UNITS[key[0]]
    return own.type.dimension == parse_unit(unit).dimension and bool(own.type.listed) == (key[0] in "Fm")


def supports_key(graph: Graph) -> str:
    """The key for both axes, which goes with the one for each axis of a single member."""
    return as_hidden("supports", graph.hidden) if "about_y.at" in graph.fields else ""


def takes_steps(graph: Graph) -> bool:
    """Whether the rules verify loads at a height, and no rule of a user's would overlook them."""
    judges = [*graph.checks, *graph.limits]
    verified = {key for node in judges for key in node.actions}
    if not all(key in verified and key not in graph.hidden and has_key(graph, key) for key in _STEPS):
        return False
    return not _END_FORCES & graph.read_by_users
