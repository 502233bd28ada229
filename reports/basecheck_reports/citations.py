"""The rule that a finding breaks, and the place in a spec where that stands."""

import re
from typing import NamedTuple

from .record import Finding, SpecText

IN_THE_DIALECT = "the dialect"  # the section of a rule that a dialect's keys make
_IETF = ("https://www.rfc-editor.org/", "https://datatracker.ietf.org/")
_OTHER_RFC = re.compile(r"RFC (\d+), section ([\d.]+)", re.ASCII)
_NUMBER = re.compile(r"[\d.]+", re.ASCII)
_OTHER_CODE = ("bytes", "str", "one-piece")  # such calls can have any fault of a codec's
_ANY_LIBRARY = "basecheck's own rule"


class Rule(NamedTuple):
    label: str  # "rule" or "question"
    title: str
    text: str
    source: str
    url: str = ""


def rule_for(finding: Finding, text: SpecText) -> Rule | None:
    """Return the rule that a finding breaks, or the question that it answers.

    A finding counts against the clause of its input, whose words may say nothing of the fault.
    """
    clause, valid = text.clause(finding.clause), finding.example.expected.value is not None
    if not finding.breaks_its_clause or (finding.verdict == "warn" and not clause.readings):
        return None
    if finding.verdict == "error" and (valid or clause.readings):
        words = "Every call ends in a result or an orderly rejection, and keeps within its buffers."
        return Rule("rule", "An orderly end", words, _ANY_LIBRARY)
    if valid and not clause.readings and finding.ways and not set(finding.ways) & set(_OTHER_CODE):
        words = "Valid input has one right result, however it is split and whichever buffers hold it."
        return Rule("rule", "One result for one input", words, _ANY_LIBRARY)
    beyond = " No reading of this allows the outcome." * bool(clause.readings and finding.harm != "differs")
    label, url = "question" if clause.readings else "rule", section_url(clause.section, text.url)
    return Rule(label, clause.title, (clause.text or clause.title) + beyond, citation(clause.section), url)


def citation(section: str) -> str:
    return f"section {section}" if section[:1].isdigit() else section


def section_url(section: str, spec_url: str) -> str:
    """Return the address of the section where it has one, as in the IETF's texts, or else the spec's."""
    if other := _OTHER_RFC.match(section):
        return f"{_IETF[0]}rfc/rfc{other[1]}#section-{other[2]}"
    if spec_url.startswith(_IETF) and (number := _NUMBER.match(section)):
        return f"{spec_url.partition('#')[0]}#section-{number[0]}"
    return spec_url
