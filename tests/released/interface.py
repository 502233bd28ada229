"""Describes what the installed basecheck offers, one promise to a line.

To freeze a release, run this with it installed: python tests/released/interface.py tests/released/VERSION
"""

import inspect
import sys
from hashlib import sha256
from pathlib import Path

import click
import msgspec

import basecheck
import basecheck_oracle
from basecheck import strategies
from basecheck.cli import basecheck as command_line
from basecheck.running.sharing import other_calls
from basecheck.vectors.loading import load_vectors
from basecheck_adapters import catalog
from basecheck_adapters.ways import CASELESS, PHRASES
from basecheck_oracle.registry import SPECS


def promises():
    return [*_python_names(), *_result_fields(basecheck.Results), *_commands(command_line), *_ids()]


def _python_names():
    for module in (basecheck, strategies, basecheck_oracle):
        for name in module.__all__:
            public, title = getattr(module, name), f"{module.__name__}.{name}"
            if inspect.isclass(public) and issubclass(public, Exception):
                yield f"{title} is a {public.__base__.__name__}"
            elif callable(public) and not isinstance(public, type(msgspec.Struct)):
                yield from _signature(title, public)
            else:
                yield title
    yield from _signature("Rejection", basecheck_oracle.Rejection)


def _signature(title, function):
    """A new optional parameter at the end changes none of these lines. A new required one does."""
    parameters = inspect.signature(function).parameters.values()
    variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    required = [each.name for each in parameters if each.default is each.empty and each.kind not in variadic]
    yield f"{title} requires ({', '.join(required)})"
    for place, each in enumerate(parameters):
        where = "by keyword" if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD) else f"at {place}"
        yield f"{title} takes {each.replace(annotation=each.empty)} {where}"


def _result_fields(root):
    for kind in msgspec.json.schema(root)["$defs"]:
        members = dir(getattr(sys.modules[root.__module__], kind))
        yield from (f"{kind}.{name}" for name in members if not name.startswith("_"))


def _commands(command, path="basecheck"):
    yield f"{path} requires ({', '.join(each.name for each in command.params if each.required)})"
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for place, argument in enumerate(arguments):
        yield f"{path} takes {'any number of arguments' if argument.nargs < 0 else 'an argument'} at {place}"
    for option in (each for each in command.params if isinstance(each, click.Option)):
        value = "" if option.is_flag else " VALUE, repeatable" if option.multiple else " VALUE"
        yield from (f"{path} {flag}{value}" for flag in option.opts)
    for each in command.params:
        yield from (f"{path} {each.opts[0]} {choice}" for choice in getattr(each.type, "choices", ()))
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from _commands(subcommand, f"{path} {name}")


def _ids():
    yield from (f"catalogue entry {name}" for name in catalog.names())
    for spec in SPECS.values():
        yield from (f"{spec.id} operation {name}" for name in spec.operations)
        yield from (f"{spec.id} reading {each.id}={one}" for each in spec.questions for one in each.readings)


def vector_families(names=()):
    """Return a line for each family: its number of cases, and a checksum of their ids and inputs.

    A case belongs to the longest of `names` that its id starts with, or else to its first three parts.
    """
    families, names = {}, set(names)
    for vector in basecheck.iter_vectors():
        name = vector.id
        while name.count("/") > 2 and name not in names:
            name = name.rpartition("/")[0]
        families.setdefault(name, []).append((vector.id, vector.input, dict(vector.options)))
    return [f"{name} {len(cases)} {_checksum(cases)}" for name, cases in families.items()]


def shares(families, ways):
    """Return a line for each spec and way: how many calls these families get, and a checksum of them."""
    calls = {(spec, way): [] for spec in SPECS for way in ways}
    for spec in SPECS.values():
        cases = [case for case in load_vectors([spec.id]).cases(spec.id) if case.family in families]
        for case in other_calls(spec, cases, dict.fromkeys(spec.operations, ways)):
            call = case.call
            calls[spec.id, call.way].append(f"{case.id} {call.margin} {call.pieces} {call.room}")
    return [f"{spec} {way} {len(each)} {_checksum(each)}" for (spec, way), each in calls.items() if each]


def _checksum(items):
    return sha256(repr(sorted(items)).encode()).hexdigest()[:8]


if __name__ == "__main__":
    written = {case.family for family in load_vectors(SPECS).families for case in family.cases}
    files = {
        "interface.txt": promises(),
        "vectors.txt": vector_families(written),
        "shares.txt": shares(written, [way for way in PHRASES if way not in CASELESS]),
    }
    for file, lines in files.items():
        Path(sys.argv[1], file).write_text("\n".join(lines) + "\n")
