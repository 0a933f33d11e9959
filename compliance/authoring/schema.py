"""The JSON Schema of rule files, from the models that read them. Names and dimensions are judged at load."""

from pydantic.json_schema import models_json_schema

from compliance.inputs.schema import Schema
from compliance.rulebook.reading.schema import Content, LayerFile, RuleSetFile


def rule_file_schema() -> Schema:
    _, whole = models_json_schema([(model, "validation") for model in (RuleSetFile, LayerFile, Content)])
    models = whole["$defs"]
    for model in models.values():
        for key, declared in model["properties"].items():
            declared.pop("title", None)
            if key in ("replaces", "confirms", "examples") and "include" in model["properties"]:
                declared["type"] = [declared["type"], "null"]
    # A take may be only its unit, and YAML 1.1 reads 1e-6 as text.
    models["Take"]["type"] = ["object", "string", "null"]
    models["Example"]["properties"]["tolerance"]["type"] = ["number", "string"]
    models["LayerFile"]["oneOf"] = [{"required": ["annex"]}, {"required": ["office"]}]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Rule file for compliance",
        "if": {"required": ["ruleset"]},
        "then": {"$ref": "#/$defs/RuleSetFile"},
        "else": {
            "if": {"anyOf": models["LayerFile"]["oneOf"]},
            "then": {"$ref": "#/$defs/LayerFile"},
            "else": {"$ref": "#/$defs/Content"},
        },
        "$defs": models,
    }
