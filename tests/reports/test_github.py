"""GitHub's limits on annotations and on the job summary."""

import pytest
from msgspec.structs import replace

import basecheck
from basecheck_reports import github, markdown
from support import B45, cli, write


@pytest.fixture(scope="module")
def results():
    return basecheck.check("pypi-b45", only="base45/*tail-overflow*")


def many(results, count, **changes):
    (subject,) = results.implementations
    return replace(results, only=[], implementations=[replace(subject, **changes)] * count)


def test_the_worst_annotations_come_first_and_the_rest_are_counted(results):
    crowded, (result,) = many(results, 15), results.implementations[0].specs
    crash = replace(result, findings=[replace(result.findings[0], verdict="error", harm="crashes")])
    crowded.implementations += many(results, 1, name="crasher", specs=[crash]).implementations
    errors = [line for line in github.annotations(crowded).splitlines() if line.startswith("::error")]
    assert (len(errors), "crasher" in errors[0], "7 more" in errors[-1]) == (10, True, True)


def test_the_summary_is_limited_in_bytes(results):
    report = markdown.render(many(results, 1500, name="測" * 80))
    assert markdown.MAX_BYTES - 2000 < len(report.encode()) <= markdown.MAX_BYTES
    assert "left out for length" in report


def test_the_summary_leaves_room_for_what_the_step_wrote_before(project):
    summary = write("summary.md", "x" * (markdown.MAX_BYTES - 600))
    variables = {"GITHUB_ACTIONS": "true", "GITHUB_STEP_SUMMARY": "summary.md"}
    cli("run", "--spec", "base45", *B45, "--only", "tail-overflow", env=variables, code=1)
    assert "FAILED" in summary.read_text()
    assert summary.stat().st_size <= markdown.MAX_BYTES
