"""Every name that a user's program may rely on. `python -m tests.public_names` prints them, for a release to keep."""

import dataclasses
import inspect

from typer.main import get_command

import bidcheck
from bidcheck.cli.app import app_for
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.service.app import create_app
from bidcheck.service.server import Settings


def python_names():
    for name in bidcheck.__all__:
        yield f"python {name}"
        value = getattr(bidcheck, name)
        if inspect.isfunction(value):
            for place, parameter in enumerate(inspect.signature(value).parameters.values()):
                yield f"python {name}({parameter.name}{'' if parameter.kind is parameter.KEYWORD_ONLY else f' at {place}'})"
        elif dataclasses.is_dataclass(value):
            members = {*(field.name for field in dataclasses.fields(value)), *vars(value)}
            yield from (f"python {name}.{member}" for member in members if not member.startswith("_"))


def command_names(command, path="bidcheck"):
    yield from (f"command {path} {flag}" for parameter in command.params for flag in parameter.opts if flag[0] == "-")
    for name, inner in getattr(command, "commands", {}).items():
        yield from command_names(inner, f"{path} {name}")


def service_names():
    document = create_app(Settings("unused.db", ())).openapi()
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            yield f"route {method} {path}"
            yield from (f"route {method} {path} {parameter['name']}" for parameter in operation.get("parameters", []))
    for name, schema in document["components"]["schemas"].items():
        yield from (f"json {name}.{member}" for member in schema.get("properties", {}))


def rule_names():
    rules = bidcheck.load_rules()
    for what in ("rules", "parameters", "tables"):
        yield from (f"{what} {name}" for name in getattr(rules.library, what))
    yield from (f"fact {node.kind}.{node.label}" for node in rules.derived)
    yield from (f"field {key}.{name}" for key, kind in KINDS_BY_KEY.items() for name in kind.fields)


def public_names():
    return {*python_names(), *command_names(get_command(app_for())), *service_names(), *rule_names()}


if __name__ == "__main__":
    print("\n".join(sorted(public_names())))
