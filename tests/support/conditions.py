"""Holding each condition that a finding prints against new inputs.

It reads the sentence as a user would, and shares no trait and no variant with the diagnosis.
"""

import re
from itertools import islice
from random import Random

from basecheck.api import resolve
from basecheck.cases.blocks import BlockCase
from basecheck.cases.case import called, generate
from basecheck.diagnosis.candidates import CandidateFinder
from basecheck.fuzzing.generation import fuzz_cases
from basecheck.jobs.context import RunContext
from basecheck.results.compiling import compile_result
from basecheck.results.reproducing import Rerun
from basecheck.scheduling.scheduler import run_jobs
from basecheck_adapters.ways import Call
from basecheck_oracle.reader import Rejection, Tracer
from basecheck_oracle.rulings import rule

CONDITION = re.compile(
    r"(wherever|only where|when) (.+?)(?:, only (?:as|in|through) .*)?(?:; the output .*)?$"
)
OUTPUT = re.compile(r"; the output (.+)")
WIDE = "a UTF-8 character beyond ASCII"
ITEM = r'"(?:\\.|[^"\\])+"|hex \w\w|\d[\d,]*\d|\d'
INPUTS = 600  # of each kind, for each condition


def assert_conditions_hold(implementation, results):
    """Return how many findings had something to check."""
    checked = 0
    for _, result in results.spec_results():
        if claims := [
            f for f in result.findings if CONDITION.search(f.explanation) or OUTPUT.search(f.explanation)
        ]:

            def test(job, claims=claims, result=result):
                found = [
                    problem for each in claims for problem in islice(contradictions(job, each, result), 3)
                ]
                return compile_result(job.finish(confirm=False), Rerun("run")), found

            (subject,) = resolve([implementation])
            _, (found,) = run_jobs([subject.limited_to([result.spec])], RunContext(), test)
            assert not found, "\n".join(found)
            checked += len(claims)
    return checked


def contradictions(job, finding, result):
    spec, example = job.spec, finding.example
    claim, output = CONDITION.search(finding.explanation), OUTPUT.search(finding.explanation)
    call = Call(example.delivery.way, example.delivery.margin) if finding.ways else None
    cases = [called(generate(spec, example.operation, each, options=tuple(example.options.items())), call)
             for each in new_inputs(spec, example)]  # fmt: skip
    finder, shown = CandidateFinder(job.judge, expected=[finding.cause.partition("@")[0]]), 0
    is_alone = sum(each.example.operation == example.operation and each.verdict == finding.verdict
                   and each.example.expected.value is not None for each in result.findings) <= 1  # fmt: skip
    for case, outcome in job.ask(cases):
        if (judgment := job.judge(case, outcome)).verdict == "skip":
            continue
        shows = judgment.verdict == finding.verdict and has_the_fault(
            finding, finder, case, outcome, judgment
        )
        holds = claim and meets(claim[2], spec, case)
        plain = case.expected is not None and case.clause not in spec.doubts
        shown += shows
        if claim and claim[1] == "wherever":
            wrong = plain and (
                (holds and judgment.verdict == "pass") or (shows and holds is False and is_alone)
            )
        else:
            wrong = shows and holds is False
        if wrong or (
            shows and output and holds is not False and is_alone and not looks(output[1], case, outcome)
        ):
            yield f"{spec.id}: {finding.explanation}; but {case.input[-80:]} gives {outcome.value}"[:400]
    if not shown:
        yield f"{spec.id}: {finding.explanation}; but no input shows it"


def has_the_fault(finding, finder, case, outcome, judgment):
    cause, example = finding.cause.partition("@")[0], finding.example
    if (case.expected is None) != (example.expected.value is None) or outcome.kind != example.actual.kind:
        return False
    likeliest = finder(case, outcome, judgment)[0]
    if cause == "other" or re.fullmatch(r"[\w-]+-(accepts-invalid|wrong-result|rejects-valid)|crash", cause):
        in_doubt = case.expected is None or case.clause in finder._spec.doubts
        listed = any(reading != "other" for _, reading in judgment.readings)
        return not listed and (case.clause in (finding.clause, *finding.also) or not in_doubt)
    # Many faults give zeros, and some answers are right for two causes at once.
    telling = outcome.value is None or any(outcome.value) or case.input == whole_input(example)
    return likeliest.cause == cause and not likeliest.beside and telling and case.clause in (
        finding.clause, *finding.also, generate(finder._spec, case.operation, whole_input(example)).clause
    )  # fmt: skip


def whole_input(example):
    runs = example.delivery.whole_input
    return b"".join(bytes.fromhex(each.hex) * each.times for each in runs) if runs else example.input.content


def new_inputs(spec, example):
    """Yield the fuzzer's inputs, and then random edits of the example between whole groups."""
    random, given = Random(24), whole_input(example)
    drawn = (each for each in fuzz_cases(spec, 2024) if not isinstance(each, BlockCase))
    own = [each.input for each in islice(drawn, 3 * INPUTS) if each.operation == example.operation]
    yield from (each for each in own[:INPUTS] if len(each) < 4096)
    is_text = example.takes == "text"
    digits = spec.layout.alphabet if is_text else bytes(range(256))
    unit = len(spec.layout.weights) if is_text else spec.layout.group_bytes
    yield given
    for _ in range(INPUTS if len(given) < 2048 else 60):
        edited = bytearray(given)
        for _ in range(random.randrange(4)):
            at = random.choice([random.randint(0, len(edited)), max(0, len(edited) - random.randrange(8))])
            source = random.choice([digits, digits, given[-8:] or digits, bytes(range(256))])
            edited[at : at + random.randrange(2)] = random.choices(source, k=random.choice([0, 1, 1, 2]))
        groups = random.choice([0, 0, 1, 2, 30, len(given) // unit, max(0, len(given) // unit - 1)])
        yield bytes(random.choices(digits, k=unit * groups)) + edited


def meets(condition, spec, case):
    """Return None if the condition is about something that the input lacks, or has several of."""
    if condition == "the input is empty":
        return not case.input
    subject, values = re.fullmatch(r"(.+?) (?:is worth|is|has|(?:ends|starts) with) (.+)", condition).groups()
    measured = measure(condition.removesuffix(values), subject, spec, case)
    return None if measured is None else any(is_among(each, values) for each in measured)


def measure(phrase, subject, spec, case):
    run, given, width = spec.operations[case.operation], case.input, len(spec.layout.weights)
    rejection = rule(run, given, dict(case.options), Tracer()).result
    offset = rejection.offset if isinstance(rejection, Rejection) else None
    tracer = Tracer({question: readings[1] for question, readings in spec.all_readings.items()})
    rule(run, given, dict(case.options), tracer)
    groups = [
        (step, sum(map(int.__mul__, step.digits, step.weights))) for step in tracer.steps if step.weights
    ]
    whole = [step for step, _ in groups if len(step.digits) == width]
    modulus = int(found[1]) if (found := re.search(r"modulo (\d+)", subject)) else 2**64
    if re.match("the fault's|the bad", subject) and offset is None:
        return None
    if subject == "the bad character":
        sound = spec.layout.alphabet + spec.layout.pad + spec.layout.end_mark + spec.layout.zero_group
        odd = set(given.translate(None, sound).decode(errors="surrogateescape"))
        is_first = len(odd) == 1 and given[offset:].startswith(
            first := min(odd).encode(errors="surrogateescape")
        )
        return [WIDE if len(first) > 1 else first[0]] if is_first else None
    if place := re.match(r"digit (\d)", subject):
        return [spec.layout.alphabet[step.digits[int(place[1]) - 1]] for step in whole]
    wide = [WIDE] * (not given.isascii() and given.decode(errors="ignore").encode() == given)
    return {
        "the input's length is ": [len(given)],
        f"the input's length modulo {modulus} is ": [len(given) % modulus],
        "the fault's offset is ": [offset],
        f"the fault's offset modulo {modulus} is ": [(offset or 0) % modulus],
        "the fault's distance from the end is ": [len(given) - (offset or 0)],
        "the input has ": wide,
        "the input starts with ": given[:1],
        "the input ends with ": given[-1:],
        f"the {run.gives} has ": case.expected or b"",
        f"the {run.takes} has ": given,
        "the bad group is worth ": [value for step, value in groups if step.start == offset] or None,
        "a whole group is worth ": [value for step, value in groups if step in whole],
        "a short last group is worth ": [value for step, value in groups if step not in whole],
    }[phrase]


def is_among(value, words):
    if words.startswith("not "):
        return not is_among(value, words[4:])
    if value == WIDE:
        return WIDE in words
    if period := re.fullmatch(rf"(?:({ITEM}) more than )?a multiple of ({ITEM})", words):
        return value % number(period[2]) == number(period[1] or "0")
    spans = re.findall(rf"(at least |at most )?({ITEM})(?: to ({ITEM}))?", words.replace(WIDE, ""))
    return any(
        (0 if bound == "at most " else number(low)) <= value
        and (bound == "at least " or value <= number(high or low))
        for bound, low, high in spans
    )


def number(item):
    if item.startswith('"'):
        return ord(item[1:-1].encode().decode("unicode_escape"))
    return int(item[4:], 16) if item.startswith("hex") else int(item.replace(",", ""))


def looks(words, case, outcome):
    value = outcome.value
    if ending := re.fullmatch(r'always ends in (?:hex (\w+)|"(.+)")', words):
        spelt = ending[2] and ending[2].encode().decode("unicode_escape").encode("latin-1")
        return value.endswith(spelt or bytes.fromhex(ending[1]))
    if size := re.fullmatch(r"is (?:(\d+) bytes? )?too (long|short)", words):
        excess = (len(value) - len(case.expected)) * (1 if size[2] == "long" else -1)
        return excess == int(size[1]) if size[1] else excess > 0
    return {"is empty": not value, "is all zeros": not any(value)}[words]
