"""The second question about a library, beside whether it meets the spec: does it keep its own word?"""

from typing import Literal, NamedTuple

from .record import HARMS, Finding, Harm, Results, SpecResult

DOCUMENTED = "[documented]"
KEY = f"{DOCUMENTED}: the library's own manual admits to that finding."
_AGAINST_ITS_MANUAL: dict[Harm, str] = {
    "corrupts": "misreads input that its manual allows",
    "refuses-valid": "refuses input that its manual allows",
}


class OwnWord(NamedTuple):
    status: Literal["kept", "exceeded", "broken", "unclaimed", "silent"]
    words: str


class Breach(NamedTuple):
    """The gravest way in which an implementation breaks its promise for a spec."""

    name: str
    result: SpecResult
    finding: Finding
    specs: list[str]  # the result's, and any others where the same promise is broken in the same way


def undocumented(result: SpecResult) -> list[Finding]:
    """Return the faults that its manual does not admit, the gravest first. A promise shows those alone."""
    tested = result.promise.result if result.promise else result
    return [each for each in tested.findings if each.verdict != "warn" and not tested.admission(each)]


def harm_in_words(finding: Finding, result: SpecResult) -> str:
    """Say what a finding does, under the spec or its promise. What only a promise allows is not "valid"."""
    usual = HARMS[finding.harm]
    return usual if finding.harm in result.harms else _AGAINST_ITS_MANUAL.get(finding.harm, usual)


def own_word(result: SpecResult) -> OwnWord:
    if result.unclaimed:
        return OwnWord("unclaimed", "does not claim this spec")
    if result.breaches:
        return OwnWord("broken", "breaks its promise")
    if result.promise:
        so_far = " in what was tested" * bool(result.promise.result.partial)
        if harms := {each.harm for each in undocumented(result)}:
            but = "accepts more than its manual says" if harms == {"accepts-invalid"} else "has other faults"
            return OwnWord("exceeded", f"keeps its promise{so_far}, but {but}")
        return OwnWord("kept", f"keeps its promise{so_far}")
    faults, hidden = [each for each in result.findings if each.verdict != "warn"], undocumented(result)
    if len(hidden) == len(faults):
        return OwnWord("silent", "documents no such departure" if faults else "no departure found")
    if hidden:
        return OwnWord("exceeded", "departs further than its manual says")
    return OwnWord("kept", "departs only as its manual says")


def promise_in_words(result: SpecResult) -> str:
    """Return what its manual says: the promise, or why it does not claim the spec."""
    if result.unclaimed or not (promise := result.promise):
        return result.unclaimed
    accepts = any(each.harm == "accepts-invalid" for each in result.breaches[:1])
    return promise.words + " It says that invalid input is refused." * accepts


def manual_says(result: SpecResult, with_warnings: bool = False) -> list[str]:
    """Return its promise, and what its manual admits beyond that."""
    tested = result.promise.result if result.promise else result
    admissions = [tested.admission(each) for each in tested.findings if each.verdict != "warn"]
    warnings = (each for each in result.findings if each.verdict == "warn" and not each.promised)
    admissions += map(result.admission, warnings) if with_warnings else ()
    return list(filter(None, dict.fromkeys([promise_in_words(result), *admissions])))


def own_word_lines(result: SpecResult) -> list[str]:
    """Return the answer for a library that promises a dialect or disclaims the spec; else nothing."""
    said, how = promise_in_words(result), "".join(f": {each.explanation}" for each in result.breaches[:1])
    return [f"It {own_word(result).words}{how * (not result.unclaimed)}. {said}"] * bool(said)


def marked(words: str, result: SpecResult, finding: Finding | None) -> str:
    return f"{words} {DOCUMENTED}" if finding and result.admission(finding) else words


def breaches(results: Results) -> list[Breach]:
    found: dict[object, Breach] = {}
    for implementation, result in results.spec_results():
        for finding in () if result.unclaimed else result.breaches[:1]:
            key = implementation.name, promise_in_words(result), finding.explanation
            found.setdefault(key, Breach(implementation.name, result, finding, [])).specs.append(result.spec)
    return list(found.values())
