"""The probes: a few plain cases that show how a codec can be called, before any case is counted."""

from basecheck_oracle.reader import Rejection
from basecheck_oracle.spec import Spec

from .calls import suits
from .case import SAMPLE_DATA, Case, called, generate, sample

# The family of a case that went wrong where none was being counted. No vector can have this name.
PROBE = "(probe)"
SIZE_FUNCTIONS = "(size-functions)"  # likewise, for the questions to a size function
STRESS = "(stress"  # and the start of each part's, as in "(stress-threads)"
_BINARY = b"basecheck\xe9\xff\x80"


def is_of_vectors(family: str) -> bool:
    """Return whether a family's cases are fixed, so that a baseline can count them."""
    return not any(each in family for each in (PROBE, SIZE_FUNCTIONS, STRESS))


def probes(spec: Spec, operation: str) -> list[Case]:
    """Return the plain sample, then ones with a short last group, and then ones that lack their pads."""
    cases = [sample(spec, operation)]
    for size in (11, 10):
        try:
            cases.append(sample(spec, operation, SAMPLE_DATA[:size]))
        except Rejection:
            break
    if spec.operations[operation].takes == "text" and spec.layout.pad:
        bare = (each.input.rstrip(spec.layout.pad) for each in cases if each.input.endswith(spec.layout.pad))
        cases += [generate(spec, operation, text, "sample") for text in list(bare)]
    return [case for case in cases if case.expected is not None or spec.operations[operation].takes == "text"]


def binary_first(spec: Spec, operation: str) -> list[Case]:
    """Put data that is no text first, so that a function from str to str does not seem to take a str."""
    case = sample(spec, operation, _BINARY)
    binary = spec.operations[operation].gives == "data" and suits(spec, case, "str")
    return [*[case] * binary, *probes(spec, operation)]


def as_probe(spec: Spec, case: Case) -> Case:
    """Return any call as a case of this spec, with no id."""
    family = f"{spec.id}/{case.operation}/{PROBE}"
    return called(generate(spec, case.operation, case.input, family, case.options), case.call)
