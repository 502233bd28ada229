"""The oracle and the derived cases on random dialects, against two models that share no code with them."""

import shutil
import subprocess
from itertools import islice
from pathlib import Path
from random import Random

import pytest

from basecheck.cases.specs import find_spec
from basecheck.fuzzing.generation import fuzz_cases
from basecheck.judging.judge import Judge
from basecheck.vectors.audit import audit
from basecheck.vectors.loading import load_vectors
from basecheck_adapters.adapter import Outcome
from basecheck_oracle.reader import Tracer
from basecheck_oracle.rulings import rule
from dialects.defining import file_of
from dialects.model import BASES, Model, random_definition
from support import write

pytestmark = pytest.mark.usefixtures("project")
CARGO = '[package]\nname = "model"\nedition = "2021"\n[dependencies]\ndata-encoding = "=2.11.1"\n'


def drawn(seed):
    """No text says how many pads go with a digit that is dropped, and the models differ there."""
    definition = random_definition(Random(seed))
    if definition.get("readings", {}).get("impossible-length") == "drop":
        del definition["readings"]["impossible-length"]
    return definition, find_spec(file_of(definition))


def disagreements(definition, spec, cases):
    """Nor does a key say what a stray ~ is, or a skipped character inside an end mark."""
    model, judge = Model(definition), Judge(spec)
    for case in cases:
        if case.operation == "decode" and spec.layout.end_mark and b"~" in case.input.replace(b"~>", b"", 1):
            continue
        try:
            outcome = Outcome("value", getattr(model, case.operation)(case.input))
        except ValueError:
            outcome = Outcome("reject")
        if judge(case, outcome).verdict != "pass":
            yield case.family, case.input[:60]


@pytest.mark.parametrize(
    "seeds",
    [range(16), *(pytest.param(range(at, at + 100), marks=pytest.mark.slow) for at in (100, 200, 300))],
)
def test_the_oracle_agrees_with_the_model_on_generated_inputs(seeds):
    for seed in seeds:
        definition, spec = drawn(seed)
        assert list(disagreements(definition, spec, islice(fuzz_cases(spec, seed), 700))) == [], definition


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_the_derived_cases_pass_their_check_and_blame_no_sound_codec(seed):
    definition, spec = drawn(seed)
    vectors = load_vectors([spec.id])
    assert list(audit(spec, vectors)) == []
    assert list(disagreements(definition, spec, vectors.cases(spec.id))) == []


def test_the_steps_of_any_dialect_add_up_and_lie_within_its_input():
    for seed in range(60):
        _, spec = drawn(seed)
        text = spec.spelling.unwrapped(
            spec.rules.base.operations["encode"].run(data := bytes(range(250, 202, -1)))
        )
        skipped = spec.rules.skipped[:1]
        for operation, given, result in (
            ("encode", data, text),
            ("decode", text[:3] + skipped + text[3:], data),
        ):
            rule(spec.operations[operation], given, {}, tracer := Tracer())
            assert b"".join(step.output for step in tracer.steps) == result
            assert all(0 <= step.start <= step.end <= len(given) for step in tracer.steps)


def crate_request(definition, rules):
    """Return how data-encoding states a dialect, or None if it cannot."""
    base, readings = BASES[definition["of"]], definition.get("readings", {})
    padding = definition.get("read-padding", base.padding)
    writes = definition.get("write-padding", "yes" if base.padding == "required" else "no") == "yes"
    exact = not base.padding or padding == ("required" if writes else "forbidden")
    if base.family != "bits" or base.skipped or not exact or definition.get("foreign") == "ignore":
        return None
    read = rules.aliases | (
        rules.other_case if definition.get("fold-case", "yes" * (not base.padding)) == "yes" else {}
    )
    fields = [
        definition.get("alphabet", base.alphabet).encode(),
        definition.get("pad", "=").encode() * writes,
        definition.get("ignore", "").encode(),
        bytes(read),
        bytes(read.values()),
    ]
    ending = rules.ending.hex() if rules.wrap else "-"
    checks = int(readings.get("spare-bits", "reject") == "reject")
    return f"spec {' '.join(each.hex() or '-' for each in fields)} {rules.wrap} {ending} {checks}"


@pytest.mark.toolchain
def test_the_oracle_agrees_with_the_crate_data_encoding():
    write("Cargo.toml", CARGO)
    shutil.copy(Path(__file__).with_name("data_encoding.rs"), write("src/main.rs", ""))
    subprocess.run(["cargo", "build", "--quiet", "--target-dir", "target"], check=True)
    compared = 0
    for seed in range(1000, 1600):
        definition, spec = drawn(seed)
        if not (request := crate_request(definition, spec.rules)):
            continue
        # The crate reads on after padding, which the oracle does not by default.
        pad, ending = spec.rules.pad, spec.rules.pad + spec.rules.skipped
        drawn_cases = islice(fuzz_cases(spec, seed), 700)
        cases = [each for each in drawn_cases if not pad or pad not in each.input.rstrip(ending)]
        lines = [request, *(f"{each.operation} {each.input.hex() or '-'}" for each in cases)]
        done = subprocess.run(
            "target/debug/model", input="\n".join(lines) + "\n", text=True, capture_output=True
        )
        first, *answers = done.stdout.splitlines()
        if first == "invalid":  # it cuts lines between groups only
            assert spec.rules.wrap % len(spec.layout.weights) or spec.rules.wrap > 255, definition
            continue
        compared += 1
        for case, answer in zip(cases, answers, strict=True):
            value = None if answer == "reject" else bytes.fromhex(answer[3:].strip("-"))
            outcome = Outcome("reject" if value is None else "value", value)
            assert Judge(spec)(case, outcome).verdict == "pass", (definition, case)
    assert compared > 100
