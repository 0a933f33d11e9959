"""`compliance schema`."""

import json

from compliance.cli.commands.options import RulesOption
from compliance.cli.terminal import emit


def schema(rules: RulesOption = None) -> None:
    """Print the JSON Schema of design files, for editors."""
    from compliance import api

    emit(json.dumps(api.design_schema(rules or ()), indent=1))
