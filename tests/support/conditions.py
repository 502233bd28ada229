"""Holding each condition that a finding prints against new inputs.

It reads the sentence as a user would, and shares no trait and no variant with the diagnosis.
"""

import re
from functools import cache
from itertools import islice
from random import Random

from basecheck.api import resolve
from basecheck.cases.blocks import BlockCase
from basecheck.cases.case import called, generate
from basecheck.diagnosis.candidates import CandidateFinder
from basecheck.fuzzing.generation import fuzz_cases
from basecheck.jobs.context import RunContext
from basecheck.scheduling.scheduler import run_jobs
from basecheck_adapters.ways import Call
from basecheck_oracle.reader import Rejection, Tracer
from basecheck_oracle.rulings import rule

CONDITION = re.compile(r"(wherever|only where|when) ((?:the|a|digit) .+?)(?:, only (?:as|in|through) .*)?$")
WIDE = "a UTF-8 character beyond ASCII"
ITEM = r'"(?:\\.|[^"\\])+"|hex \w\w|\d[\d,]*\d|\d'
INPUTS = 400  # of each kind, for each condition


def assert_conditions_hold(implementation, results):
    for _, result in results.spec_results():
        # The way that a split is read in is no condition on the input.
        findings = (each for each in result.findings if "pieces" not in each.ways)
        if claims := [each for each in findings if CONDITION.search(each.explanation)]:

            def test(job, claims=claims, result=result):
                found = [line for each in claims for line in islice(contradictions(job, each, result), 3)]
                return result, found

            (subject,) = resolve([implementation])
            _, (found,) = run_jobs([subject.limited_to([result.spec])], RunContext(), test)
            assert not found, "\n".join(found)


def contradictions(job, finding, result):
    spec, example = job.spec, finding.example
    sentence, _, output = finding.explanation.partition("; the output ")
    word, condition = CONDITION.search(sentence).groups()
    call = Call(example.delivery.way, example.delivery.margin) if finding.ways else None
    options = tuple(example.options.items())
    cases = [generate(spec, example.operation, each, options=options) for each in new_inputs(spec, example)]
    finder, shown = CandidateFinder(job.judge, expected=[finding.cause.partition("@")[0]]), 0
    alike = (each.example for each in result.findings if each.verdict == finding.verdict)
    is_alone = sum(each.operation == example.operation and bool(each.expected.value) for each in alike) <= 1
    for case, outcome in job.ask([called(each, call) for each in cases]):
        judgment, holds = job.judge(case, outcome), meets(condition, spec, case)
        shows = judgment.verdict == finding.verdict and has_the_fault(
            finding, spec, case, outcome, judgment, finder(case, outcome, judgment)[0]
        )
        shown += shows
        plain = case.expected is not None and case.clause not in spec.doubts
        if (
            (shows and holds is False and (word != "wherever" or is_alone))
            or (word == "wherever" and plain and holds and judgment.verdict == "pass")
            or (shows and holds and output and is_alone and not looks(output, case, outcome.value))
        ):
            yield f"{spec.id}: {finding.explanation}; but {case.input[-80:]} gives {outcome.value}"[:400]
    if not shown:
        yield f"{spec.id}: {finding.explanation}; but no input shows it"


def has_the_fault(finding, spec, case, outcome, judgment, likeliest):
    cause, example = finding.cause.partition("@")[0], finding.example
    if (case.expected is None) != (example.expected.value is None) or outcome.kind != example.actual.kind:
        return False
    if cause == "other" or re.fullmatch(r"[\w-]+-(accepts-invalid|wrong-result|rejects-valid)|crash", cause):
        in_doubt = case.expected is None or case.clause in spec.doubts
        listed = any(reading != "other" for _, reading in judgment.readings)
        return not listed and (case.clause in (finding.clause, *finding.also) or not in_doubt)
    # Many faults give zeros, and some answers are right for two causes at once.
    telling = outcome.value is None or any(outcome.value) or case.input == whole_input(example)
    clauses = finding.clause, *finding.also, generate(spec, case.operation, whole_input(example)).clause
    return likeliest.cause == cause and not likeliest.beside and telling and case.clause in clauses


def whole_input(example):
    runs = example.delivery.whole_input
    return b"".join(bytes.fromhex(each.hex) * each.times for each in runs) if runs else example.input.content


@cache
def fuzzed(spec):
    inputs = {}
    for case in islice(fuzz_cases(spec, 2024), 3 * INPUTS):
        if len(case.input) < 1024 and not isinstance(case, BlockCase):
            inputs.setdefault(case.operation, []).append(case.input)
    return inputs


def new_inputs(spec, example):
    """Yield the fuzzer's inputs, and then random edits of the example between whole groups."""
    random, given = Random(24), whole_input(example)
    yield from fuzzed(spec).get(example.operation, [])[:INPUTS]
    is_text = example.takes == "text"
    digits = spec.layout.alphabet if is_text else bytes(range(256))
    unit = len(spec.layout.weights) if is_text else spec.layout.group_bytes
    yield given
    for _ in range(INPUTS if len(given) < 512 else 30):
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
    subject, values = re.fullmatch(
        r"(.+?) (?:is worth|is text with|is|has|(?:ends|starts) with) (.+)", condition
    ).groups()
    measured = measure(condition.removesuffix(values), subject, spec, case)
    return None if measured is None else any(is_among(each, values) for each in measured)


def measure(phrase, subject, spec, case):
    run, given = spec.operations[case.operation], case.input
    rejection = rule(run, given, dict(case.options), Tracer()).result
    offset = rejection.offset if isinstance(rejection, Rejection) else None
    tracer = Tracer({question: readings[1] for question, readings in spec.all_readings.items()})
    if "group" in subject:
        rule(run, given, dict(case.options), tracer)
    steps = [step for step in tracer.steps if step.weights]
    groups = [(step, sum(map(int.__mul__, step.digits, step.weights))) for step in steps]
    sizes = [len(step.output) if run.takes == "text" else step.end - step.start for step in steps]
    whole = [step for step, size in zip(steps, sizes, strict=True) if size == spec.layout.group_bytes]
    starts = {step.start for step in whole}
    modulus = int(found[1]) if (found := re.search(r"modulo (\d+)", subject)) else 2**64
    if re.match("the fault's|the bad", subject) and offset is None:
        return None
    if subject == "the bad character":
        sound = spec.layout.alphabet + spec.layout.pad + spec.layout.end_mark + spec.layout.zero_group
        odd = set(given.translate(None, sound).decode(errors="surrogateescape"))
        first = min(odd, default="").encode(errors="surrogateescape")
        is_first = len(odd) == 1 and given[offset:].startswith(first)
        return [WIDE if len(first) > 1 else first[0]] if is_first else None
    if place := re.match(r"digit (\d)", subject):
        return [spec.layout.alphabet[step.digits[int(place[1]) - 1]] for step in whole]
    wide = [WIDE] * (not given.isascii() and given.decode(errors="ignore").encode() == given)
    return {
        "the input's length is ": [len(given)],
        f"the input's length modulo {modulus} is ": [len(given) % modulus],
        "the fault's offset is ": [offset],
        "the input is text with ": wide,
        "the input starts with ": given[:1],
        "the input ends with ": given[-1:],
        f"the {run.gives} has ": case.expected or b"",
        f"the {run.takes} has ": [*given, *[WIDE] * bool(re.search(rb"[\xc2-\xf4][\x80-\xbf]", given))],
        "the bad group is worth ": [value for step, value in groups if step.start == offset] or None,
        "a whole group is worth ": [value for step, value in groups if step.start in starts],
        "a short last group is worth ": [value for step, value in groups if step.start not in starts],
    }[phrase]


def is_among(value, words):
    if words.startswith("not "):
        return not is_among(value, words[4:])
    if value == WIDE:
        return WIDE in words
    if period := re.fullmatch(rf"(?:({ITEM}) more than )?a (?:positive )?multiple of ({ITEM})", words):
        rest = number(period[1] or "0")
        return value % number(period[2]) == rest and (value > rest or "positive" not in words)
    spans = re.findall(rf"(at least |at most )?({ITEM})(?: to ({ITEM}))?", words.replace(WIDE, ""))
    ranges = ((bound, number(low), number(high or low)) for bound, low, high in spans)
    return any(
        (low <= value or bound == "at most ") and (value <= high or bound == "at least ")
        for bound, low, high in ranges
    )


def number(item):
    if item.startswith('"'):
        return ord(item[1:-1].encode().decode("unicode_escape"))
    return int(item[4:], 16) if item.startswith("hex") else int(item.replace(",", ""))


def looks(words, case, output):
    excess = len(output) - len(case.expected or b"")
    seen = {"is empty": not output, "is all zeros": not any(output)}
    return (seen | {"is too long": excess > 0, "is too short": excess < 0})[words]
