"""JUnit XML: a suite for each implementation and spec, and a test for each clause and promise."""

from functools import partial
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from .conclusions import NOTICE_LIMIT, beside_verdict, caveats, coverage, sibling_lines, way_lines, with_harm
from .printable import printable, show_example
from .record import Counts, Finding, Results, SpecResult, gravity

_TOTALS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def render(results: Results) -> str:
    root = Element("testsuites", name=f"basecheck {results.command}")
    for implementation, result in results.spec_results():
        suite = _suite(root, f"{implementation.name}.{result.spec}", results)
        for clause in sorted(result.clauses, key=partial(_gravity_under, result)):
            findings = [finding for finding in result.findings if finding.touches(clause)]
            _report(_test(suite, clause), findings, result.clauses[clause], result, results)
        if result.promise:
            _report(_test(suite, "promise"), result.breaches, result.promise.result.counts, result, results)
        covered = (f"covered: {coverage(each)}" for each in result.spaces)
        if lines := [*beside_verdict(results, result), *sibling_lines(result), *covered, *way_lines(result)]:
            SubElement(suite, "system-out").text = "\n".join(printable(each, NOTICE_LIMIT) for each in lines)

    # A CI server that reads only this file must see red whenever the exit code does.
    troubles = [(f"start {each.name}", each.problem) for each in results.implementations if each.problem]
    troubles += [("baseline", "\n".join(map(printable, results.baseline_problems)))] * bool(
        results.baseline_problems
    )
    if results.partial or (results.exit_code == 3 and not troubles):
        troubles.append(("complete", " ".join(caveats(results)) or "Nothing was tested."))
    doubts = [] if results.partial or results.exit_code == 3 else caveats(results)
    if troubles or doubts:
        suite = _suite(root, "basecheck", results)
        if doubts:
            SubElement(_test(suite, "complete"), "skipped", message=printable(" ".join(doubts), 2000))
        for name, problem in troubles:
            lines = [printable(line, 2000) for line in problem.split("\n")]
            SubElement(_test(suite, name), "error", message=lines[0], type="error").text = "\n".join(lines)

    for element in (root, *root):
        for attribute, tag in _TOTALS.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    del root.attrib["skipped"]  # the common schema has it on suites alone
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def _gravity_under(result: SpecResult, clause: str) -> int:
    return gravity(next((finding.harm for finding in result.findings if finding.touches(clause)), None))


def _suite(root: Element, name: str, results: Results) -> Element:
    return SubElement(
        root, "testsuite", name=printable(name), timestamp=printable(results.date[:19]), time="0"
    )


def _test(suite: Element, name: str) -> Element:
    return SubElement(suite, "testcase", classname=suite.attrib["name"], name=printable(name), time="0")


def _report(
    test: Element, findings: list[Finding], counts: Counts, result: SpecResult, results: Results
) -> None:
    details = "\n\n".join(_details(each, result) for each in findings)
    if gating := [finding for finding in findings if results.gates(finding)]:
        tag = "error" if gating[0].verdict == "error" else "failure"
        message = printable(with_harm(gating[0], result))
        SubElement(test, tag, message=message, type=gating[0].verdict).text = details
        return
    if known := [finding for finding in findings if finding.known]:
        reason = known[0].reason or with_harm(known[0], result)
        SubElement(test, "skipped", message=printable(f"known: {reason}"))
    elif not counts.tested:
        SubElement(test, "skipped", message=printable("; ".join(result.untested)))
    if details:
        SubElement(test, "system-out").text = details


def _details(finding: Finding, result: SpecResult) -> str:
    admission = result.admission(finding)
    lines = [f"{name}: {value}" for name, value in show_example(finding.example).items()]
    lines += [f"documented: {printable(admission, NOTICE_LIMIT)}"] * bool(admission)
    title = f"{with_harm(finding, result)} ({finding.verdict}, {finding.clause})"
    return "\n".join([printable(title), *lines])
