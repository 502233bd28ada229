"""`run`, `fuzz`, `sweep` and `stress`."""

import re
import shlex
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import click

from basecheck_adapters.errors import InputError

from .garbage import collect_seldom
from .options import (
    PATH,
    Seconds,
    baseline_options,
    example,
    option,
    output_options,
    selector_options,
    testing_options,
)

if TYPE_CHECKING:
    from basecheck_reports.record import Results

    from ..baseline.gate import Gate
    from ..cases.case import Case
    from ..implementations.implementation import Implementation
    from .outputs import Outputs


@click.command(
    epilog=example(
        "basecheck run --spec base45 --encode base45:b45encode --decode base45:b45decode",
        "basecheck run --spec z85 --encode-cmd 'basenc --z85 -w0' --decode-cmd 'basenc --z85 -d'",
        "basecheck run lib.yaml --baseline known.yaml",
    )
)
@selector_options()
@option("--only", multiple=True, metavar="PATTERN", help="Run the vectors whose id or clause matches.")
@option("--vectors", multiple=True, metavar="PATH", help="Run these vectors instead; 'builtin' adds ours.")
@option(
    "--case",
    "cases",
    multiple=True,
    metavar="OP:HEX[:WAY]",
    help="Run one input instead of vectors. OP=TEXT gives it as characters.",
)
@baseline_options()
@testing_options()
@output_options()
def run(**options: Any) -> int:
    """Run the vectors against implementations.

    With none named, it takes the project's basecheck.yaml, or else checks the oracle against itself.
    """
    collect_seldom()
    from ..running.run import run_vectors
    from ..running.selection import Scope
    from .outputs import Outputs
    from .selectors import select_implementations
    from .signals import interruptible

    _check_updating(options)
    if options["cases"] and (options["baseline"] or options["only"] or options["vectors"]):
        raise InputError("--case runs no vectors, so it goes with none of --baseline, --only and --vectors.")
    outputs, implementations = Outputs(options), select_implementations(options)
    gate = _gate(options, implementations)
    scope = Scope(options["only"], options["vectors"], _given_cases(options["cases"], implementations))
    with interruptible(options) as context:
        results = run_vectors(implementations, context, scope, gate)
    return _conclude(results, outputs, gate, implementations, options["update_baseline"])


@click.command(epilog=example("basecheck fuzz pypi-b45 pypi-base45 --spec base45 --seconds 10 --save found"))
@selector_options()
@option("--seconds", type=Seconds(), help="Search for this long in all; 10 by default.")
@option("--cases", type=click.IntRange(min=1), metavar="N", help="Try this many cases for each spec instead.")
@option("--seed", type=click.IntRange(0, 2**63 - 1), metavar="N", help="Repeat an earlier search.")
@option("--save", metavar="DIR", type=PATH, help="Write each finding as a vector file.")
@option("--baseline", metavar="FILE", type=PATH, help="Known findings, matched by clause and cause.")
@testing_options()
@output_options()
def fuzz(**options: Any) -> int:
    """Search for faults with generated inputs. What it finds is shrunk."""
    from ..files.writing import make_folder
    from ..fuzzing.campaign import Campaign
    from ..fuzzing.saving import save_vectors
    from .outputs import Outputs
    from .selectors import select_implementations
    from .signals import interruptible

    outputs, implementations = Outputs(options), select_implementations(options)
    gate = _gate(options, implementations)
    campaign = Campaign(options["seconds"], options["cases"], options["seed"], gate)
    if options["save"]:
        make_folder(options["save"])
    with interruptible(options) as context:
        results = campaign.run(implementations, context)
    saved = save_vectors(campaign.found, options["save"]) if options["save"] else 0
    code = outputs.write(results)
    if saved:
        words = [word for spec in options["specs"] for word in ("--spec", spec)]
        words += [word for each in implementations for word in each.selector]
        words += ["--vectors", str(options["save"]), *["--strict"] * options["strict"]]
        outputs.remark(f"Vector files saved: {saved}. Replay them with basecheck run {shlex.join(words)}")
    return code


@click.command(
    epilog=example(
        "basecheck sweep pypi-base45 --spec base45 --shard 1/4 --json shard-1.json",
        "basecheck sweep cpython-b64-validate --spec base64 --every-group",
    )
)
@selector_options()
@option("--every-group", is_flag=True, help="Try every value of a whole group instead, in each direction.")
@option("--shard", metavar="I/N", help="Do part I of N, counted from 1; `report` merges the parts.")
@testing_options()
@output_options()
def sweep(**options: Any) -> int:
    """Try every input in each spec's small spaces, or every value of a whole group."""
    from ..sweeping.sweep import run_sweep
    from .outputs import Outputs
    from .selectors import select_implementations
    from .signals import interruptible

    shard = None
    if options["shard"] is not None:
        written = re.fullmatch(r"(\d{1,4})/(\d{1,4})", options["shard"])
        if not written or not 1 <= int(written[1]) <= int(written[2]):
            raise InputError(
                f"--shard {options['shard']}: write I/N, such as 1/4, with I from 1 to N and N up to 9999."
            )
        shard = int(written[1]), int(written[2])
    outputs, implementations = Outputs(options), select_implementations(options)
    with interruptible(options, long=options["every_group"]) as context:
        results = run_sweep(implementations, context, shard, options["every_group"])
    return outputs.write(results)


@click.command(
    epilog=example(
        "basecheck stress lib.yaml --baseline known.yaml",
        "basecheck stress java-base64 --spec base64 --part threads",
    )
)
@selector_options()
@option("--seconds", type=Seconds(), default=20.0, help="Take about this long in all; 20 by default.")
@option(
    "--part",
    "parts",
    multiple=True,
    type=click.Choice(["size", "repetition", "threads"], case_sensitive=False),
    help="Do only this part; repeatable.",
)
@baseline_options()
@testing_options()
@output_options()
def stress(**options: Any) -> int:
    """Run the vectors, and then try huge inputs, many calls and several threads."""
    collect_seldom()
    from ..stressing.stress import run_stress
    from .outputs import Outputs
    from .selectors import select_implementations
    from .signals import interruptible

    _check_updating(options)
    outputs, implementations = Outputs(options), select_implementations(options)
    gate = _gate(options, implementations)
    with interruptible(options) as context:
        results = run_stress(implementations, context, options["seconds"], options["parts"], gate)
    return _conclude(results, outputs, gate, implementations, options["update_baseline"])


def _check_updating(options: dict[str, Any]) -> None:
    if options["update_baseline"] and not options["baseline"]:
        raise InputError("--update-baseline needs --baseline FILE.")


def _conclude(
    results: "Results",
    outputs: "Outputs",
    gate: "Gate | None",
    implementations: "Sequence[Implementation]",
    updating: bool,
) -> int:
    """Write the reports and any baseline, and return the exit code."""
    for advice in gate.advice if gate else ():
        outputs.remark(advice)
    if gate and (others := gate.others([each.name for each in implementations])):
        outputs.remark(f"The baseline also lists {', '.join(others)}, which did not run.")
    code = outputs.write(results)
    if gate and updating and (code == 3 or results.partial):
        outputs.remark("The baseline was left as it was, because the run is incomplete.")
    elif gate and updating:
        gate.save()
        outputs.remark(f"Wrote {gate.path}. Known findings: {len(gate.updated.findings)}.")
    elif results.baseline_problems:
        command = shlex.join(["basecheck", *sys.argv[1:], "--update-baseline"])
        outputs.remark(f"If this is intended, update the baseline with: {command}")
    return code


def _gate(options: dict[str, Any], implementations: "Sequence[Implementation]") -> "Gate | None":
    if not (path := options["baseline"]):
        return None
    from ..baseline.gate import Gate
    from ..files.writing import check_writable

    if updating := options.get("update_baseline", False):
        check_writable(path)
    return Gate(path, strict=options["strict"], several=len(implementations) > 1, updating=updating)


def _given_cases(written: Sequence[str], implementations: "Sequence[Implementation]") -> "list[Case]":
    from basecheck_oracle.registry import SPECS

    from ..cases.notation import parse_case

    specs = dict.fromkeys(spec for each in implementations for spec in each.bindings)
    return [parse_case(SPECS[spec], each) for spec in specs for each in written]
