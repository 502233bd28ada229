"""A baseline outlives an upgrade: only a fault that it does not list turns it red."""

import re
import shutil
from pathlib import Path

import pytest

from basecheck.vectors import spec_file
from support import REPOSITORY, cli, write

RELEASED = REPOSITORY / "tests" / "released" / "1.0.0" / "baselines"
LIBRARY = """
from basecheck_oracle import Reader, base45

def decode(text):
    return b"?" if text == b"ZZZ" * 3 and %r else base45.decode(text, Reader(%r))
"""
WRAPS = {"overflow": "wrap"}
SELECTOR = ["--spec", "base45", "--decode", "lib:decode", "--baseline", "known.yaml"]
NEWER = """
- {id: base45/decode/newer-overflow, clause: overflow, text: ":::", expect: reject}
- {id: base45/decode/newer-fault, clause: overflow, text: ZZZZZZZZZ, expect: reject}
"""


@pytest.fixture(params=["released", "present", "unknown"])
def upgraded(request, project, monkeypatch):
    """A baseline of a decoder that wraps; then a new family of cases, and more cases in an old one."""
    write("lib.py", LIBRARY % (False, WRAPS))
    if request.param == "present":
        cli("run", *SELECTOR, "--update-baseline", code=0)
    else:
        text = (RELEASED / "wraps.yaml").read_text()
        write(
            "known.yaml", re.sub("digest: .*", "digest: other", text) if request.param == "unknown" else text
        )
    folder = shutil.copytree(spec_file.ROOT / "base45", project / "vectors" / "base45")
    write(folder / "newer.yaml", NEWER)
    grown = (folder / "fast-paths.yaml").read_text().replace("numbers: 3-32", "numbers: 3-33")
    assert grown != (folder / "fast-paths.yaml").read_text()
    write(folder / "fast-paths.yaml", grown)
    monkeypatch.setattr(spec_file, "ROOT", folder.parent)
    return request.param


@pytest.mark.slow
def test_newer_cases_of_a_renamed_finding_stay_green(upgraded):
    write("known.yaml", Path("known.yaml").read_text().replace("cause: wrap", "cause: older-name"))
    assert "KNOWN base45/overflow" in cli("run", *SELECTOR, "--strict", code=0).stdout
    assert "KNOWN base45/overflow" in cli("fuzz", *SELECTOR, "--cases", 2000, "--seed", 1, code=0).stdout


def test_a_fault_that_only_newer_tests_show_is_red_and_says_so(upgraded):
    write("lib.py", LIBRARY % (True, WRAPS))
    assert re.search(
        "is not in the baseline; newer tests (may have )?found it", cli("run", *SELECTOR, code=1).stdout
    )


@pytest.mark.parametrize("upgraded", ["released", "present"], indirect=True)
def test_a_regression_in_older_tests_is_still_red(upgraded):
    write("lib.py", LIBRARY % (False, WRAPS | {"tail-overflow": "wrap"}))
    shown = cli("run", *SELECTOR, code=1).stdout
    assert "spread: base45/overflow" in shown
    assert "found it" not in shown


@pytest.mark.slow
@pytest.mark.parametrize("name", ["pypi-b45", "short", "breaks", "limit"])
def test_a_released_baseline_is_green_though_its_findings_are_now_grouped_and_named_otherwise(name, project):
    source = name if name.startswith("pypi") else RELEASED / f"{name}-manifest.yaml"
    arguments = [source, "--baseline", RELEASED / f"{name}.yaml", "--strict"]
    cli("run", *arguments, code=0)
    cli("fuzz", *arguments, "--cases", 2000, "--seed", 1, code=0)
