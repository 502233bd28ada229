"""Go's codecs, against what their manual promises: the spec, with CR and LF skipped."""

from dataclasses import replace

import pytest

from basecheck.implementations import catalog
from basecheck.implementations.discovery import from_source
from basecheck.jobs.context import RunContext
from basecheck.running.run import run_vectors
from basecheck.running.selection import Scope
from basecheck_adapters.adapter import Settings
from dialects.defining import spec_of
from support import only_spec

pytestmark = [pytest.mark.catalog, pytest.mark.usefixtures("project")]


@pytest.mark.parametrize(
    ("name", "of", "faults"),
    [
        ("go-base64", "base64", []),
        ("go-base64-raw", "base64-nopad", []),
        # It takes byte ff for a pad. Its reader fails on a group that comes in pieces (golang/go 80704), and
        # so on one that its own buffer cuts.
        (
            "go-base32-nopad",
            "base32-nopad",
            [("accepts-invalid", []), ("refuses-valid", ["one-piece"]), ("refuses-valid", ["pieces"])],
        ),
    ],
)
def test_only_their_real_faults_are_left(name, of, faults):
    catalog.install(name)
    entry, spec = from_source(name), spec_of(of, ignore="\r\n")
    tested = replace(entry, bindings={spec.id: entry.bindings[of]})
    findings = only_spec(run_vectors([tested], RunContext(Settings(), False), Scope())).findings
    assert sorted((each.harm, each.ways) for each in findings if each.verdict != "warn") == faults
