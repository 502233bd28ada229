"""Making mutants of the oracle with mutmut's operators, and loading them beside the real one.

mutmut's own runner mutates only function bodies, which would spare the alphabets and weights.
"""

import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

import libcst
import libcst.matchers as match
from libcst.metadata import MetadataWrapper, WhitespaceInclusivePositionProvider
from mutmut.mutation.mutators import mutation_operators

import basecheck_oracle
from basecheck.cases.dialects import adopt
from basecheck_oracle import output_meaning, reader, rules, spec
from basecheck_oracle.builtin_dialects import KEYS
from basecheck_oracle.dialect import dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rules import Keys

ORACLE = Path(basecheck_oracle.__file__).parent
# The registry lists a spec after those that it imports.
HOMES = {
    each.id: name.rpartition(".")[2]
    for each in SPECS.values()
    for name, module in sys.modules.items()
    if name.startswith("basecheck_oracle.") and name != "basecheck_oracle.registry"
    if any(each is one for one in (getattr(module, "SPEC", None), *getattr(module, "SPECS", ())))
}
MODULES = ["digits", *dict.fromkeys(HOMES.values())]
WRAPPER = ["spelling", "relay", "dialect"]  # what makes a dialect of a spec
# Between them they have every key, and every way of padding on each kind of base.
DIALECTS = {
    "lenient": ("base32", Keys(pad=".", read_padding="optional", foreign="ignore", aliases={"8": "B"})),
    "mail": ("base64-mime", Keys(write_padding=False, ignore="\r\n-", wrap=30)),
    "padded": ("base64url-nopad", Keys(write_padding=True, read_padding="required", ignore=" ")),
    "marked": (
        "ascii85",
        Keys(
            alphabet=SPECS["z85"].layout.alphabet.decode(),
            zero_group=False,
            ignore="\n_",
            wrap=7,
            readings={"output-opening": "write", "opening-mark": "skip"},
        ),
    ),
    "spaced": ("z85", Keys(ignore=" ", aliases={"_": "-"})),
    "channel": (
        "spki-channel",
        Keys(alphabet=SPECS["base64url"].layout.alphabet.decode(), aliases={",": "_"}),
    ),
} | {name: KEYS[name] for name in ("base32-nopad", "base32-crockford", "base64-protojson")}
for _name in DIALECTS.keys() - KEYS.keys():
    adopt(dialect(_name, SPECS[DIALECTS[_name][0]], DIALECTS[_name][1]))
PACKAGE = "mutated_oracle"
SHARED = (reader, spec, rules, output_meaning)

DESCRIPTIONS = "SPECS?|__all__|_?QUESTIONS|_PADDED|_PLAIN|_DIGITS_IN|_LAYOUT|_LANDMARKS|reason"
MEANINGS = {
    run.meaning.__name__ for each in SPECS.values() for run in each.operations.values() if run.meaning
}
MEANINGS -= {"decode"}
# These build a dialect's description, or tell a reader what was done and where.
NARRATION = {
    "dialect",
    "_tell",
    "_layout",
    "step",
    "notice",
    "hears_steps",
    "offset_of",
    "_kept",
    "check_round_trip",
    "rules_of",
}

# Types, a spec's description of itself, and the narration for `explain` compute no outcome.
NOT_CODEC = (
    match.Annotation()
    | match.Assign(targets=[match.AssignTarget(match.Name(match.MatchRegex(DESCRIPTIONS)))])
    | match.Call(match.Name("Question"))
    | match.FunctionDef(match.Name(match.MatchIfTrue(lambda name: name in {"spec", *MEANINGS, *NARRATION})))
    | match.Call(match.Attribute(match.Name("reader"), match.Name("step")))
)
# Nor does the wording of a rejection.
WORDED = match.Call(match.Name("Rejection") | match.Attribute(match.Name("reader"), match.Name("tolerate")))


class Mutant(NamedTuple):
    module: str
    line: int
    before: str
    after: str
    source: str

    def __str__(self):
        before, after = (" ".join(code.split()) for code in (self.before, self.after))
        return f"{self.module}.py:{self.line}: {before}  ->  {after}"


def all_mutants():
    return [mutant for module in (*MODULES, *WRAPPER) for mutant in _mutants_of(module)]


def _mutants_of(module):
    source = _source(module)
    wrapper = MetadataWrapper(libcst.parse_module(source))
    spans, lines = wrapper.resolve(WhitespaceInclusivePositionProvider), source.splitlines(keepends=True)

    def offset(position):
        return sum(map(len, lines[: position.line - 1])) + position.column

    for node in _codec_nodes(wrapper.module):
        for kind, _, operator in mutation_operators:
            for changed in operator(node) if isinstance(node, kind) else ():
                start, end = offset(spans[node].start), offset(spans[node].end)
                code = wrapper.module.code_for_node(changed)
                mutated = source[:start] + code + source[end:]
                yield Mutant(module, spans[node].start.line, source[start:end], code, mutated)


def _codec_nodes(node):
    if not match.matches(node, NOT_CODEC | WORDED):
        yield node
        for child in node.children:
            yield from _codec_nodes(child)


def affected_specs(module):
    """The ids of the specs whose code is this module or imports it."""
    if module in WRAPPER:
        return list(DIALECTS)
    reached = {module}
    for name in MODULES:
        if any(f"from .{each} import" in _source(name) for each in reached):
            reached.add(name)
    return [spec_id for spec_id, name in HOMES.items() if name in reached]


def load(mutant=None):
    """Build a second oracle in memory, and return its specs by id."""
    package = sys.modules[PACKAGE] = ModuleType(PACKAGE)
    # These are shared, so that a mutant raises the real Rejection.
    sys.modules |= {f"{PACKAGE}.{each.__name__.rpartition('.')[2]}": each for each in SHARED}
    for name in (*MODULES, *WRAPPER):
        module = sys.modules[f"{PACKAGE}.{name}"] = ModuleType(f"{PACKAGE}.{name}")
        module.__package__ = PACKAGE
        setattr(package, name, module)
        exec(mutant.source if mutant and mutant.module == name else _compiled(name), vars(module))
    modules = [getattr(package, name) for name in MODULES[1:]]
    specs = {each.id: each for module in modules for each in getattr(module, "SPECS", None) or [module.SPEC]}
    wrapped = DIALECTS if not mutant or mutant.module in WRAPPER else {}
    return specs | {
        name: package.dialect.dialect(name, SPECS[of], keys) for name, (of, keys) in wrapped.items()
    }


@cache
def _source(module):
    return (ORACLE / f"{module}.py").read_text()


@cache
def _compiled(module):
    return compile(_source(module), module, "exec")
