"""Mutation testing of the vectors: python tests/mutation [--jobs N] [--survivors] [--dialects]

Fails if a mutant of the oracle changes the outcome of some generated input and of no vector.
"""

import argparse
import gc
import multiprocessing
import resource
import signal
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, islice, zip_longest

from mutants import DIALECTS, HOMES, WRAPPER, affected_specs, all_mutants, load
from probes import probes_for

from basecheck_adapters.command import usable_cores
from basecheck_oracle.registry import SPECS

KILLED, HARMLESS, MISSED = "killed", "harmless", "missed"
HANG_SECONDS = 2  # of processor time without finishing one probe
MEMORY_BYTES = 2**31
MOST_GENERATED = 80_000  # for one mutant, however many specs share its code

PROBES = {}  # by spec id; filled before the workers fork


class Hang(Exception):
    pass


def raise_hang(_signal, _frame):
    raise Hang


def start_worker():
    signal.signal(signal.SIGPROF, raise_hang)
    if sys.platform != "darwin":  # macOS refuses memory limits
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, resource.getrlimit(resource.RLIMIT_AS)[1]))


def first_to_expose(specs, probes):
    try:
        for probe in probes:
            signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
            if probe.exposes(specs):
                return probe
        return None
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def in_turns(lists):
    """Take a probe of each spec in turn, since a mutant of shared code may show in only one."""
    return filter(None, chain.from_iterable(zip_longest(*lists)))


def fate(mutant):
    """Return what became of a mutant and, if the vectors missed it, an input that shows it."""
    try:
        specs = load(mutant)
    except SyntaxError:
        raise  # a badly spliced mutant must not count as a kill
    except Exception:
        return KILLED, ""
    relevant = [PROBES[spec_id] for spec_id in affected_specs(mutant.module)]
    if first_to_expose(specs, in_turns(each.vectors for each in relevant)):
        return KILLED, ""
    witness = first_to_expose(specs, islice(in_turns(each.generated for each in relevant), MOST_GENERATED))
    if not witness:
        return HARMLESS, ""
    # The longest vectors are slow, so they are kept for the mutants that need them.
    if first_to_expose(specs, (probe for each in relevant for probe in each.longest_vectors)):
        return KILLED, ""
    return MISSED, str(witness)


def main():
    parser = argparse.ArgumentParser(prog="python tests/mutation", description=__doc__.splitlines()[-1])
    parser.add_argument("--jobs", type=int, default=usable_cores(), help="how many processes to use")
    parser.add_argument("--survivors", action="store_true", help="list the mutants that change no outcome")
    parser.add_argument("--dialects", action="store_true", help="mutate only the code of dialects")
    arguments = parser.parse_args()

    PROBES.update({name: probes_for(SPECS[name]) for name in (*HOMES, *DIALECTS)})
    unmutated = load()
    for probe in (probe for probes in PROBES.values() for kind in probes for probe in kind):
        if probe.exposes(unmutated):
            sys.exit(f"The oracle fails without any mutation, so kills would mean nothing: {probe!s:.300}")

    mutants = [each for each in all_mutants() if each.module in WRAPPER or not arguments.dialects]
    fates = []
    gc.freeze()  # so that the workers share the probes and do not each copy them
    with ProcessPoolExecutor(arguments.jobs, multiprocessing.get_context("fork"), start_worker) as pool:
        for mutant, (verdict, witness) in zip(mutants, pool.map(fate, mutants), strict=True):
            fates.append(verdict)
            if verdict == MISSED:
                print(f"MISSED {mutant}\n  Add a vector like: {witness}", flush=True)
            elif verdict == HARMLESS and arguments.survivors:
                print(mutant, flush=True)

    wrapper = [verdict for mutant, verdict in zip(mutants, fates, strict=True) if mutant.module in WRAPPER]
    print(f"Of the dialects' {len(wrapper):,} mutants, their cases kill {wrapper.count(KILLED):,}.")
    killed, harmless, missed = map(fates.count, (KILLED, HARMLESS, MISSED))
    print(f"{len(mutants):,} mutants: {killed:,} killed by the vectors, {missed:,} missed.")
    print(f"The other {harmless:,} change no outcome on up to {MOST_GENERATED:,} generated probes each.")
    print(f"Score: {killed:,} of {killed + missed:,} ({killed / (killed + missed):.1%}).")
    return 1 if missed else 0


sys.exit(main())
