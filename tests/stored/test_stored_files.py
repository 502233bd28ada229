"""Files of every released format, frozen as users would have them. Add a folder; never edit one."""

import json
from pathlib import Path

import msgspec
import pytest

import basecheck

FOLDERS = sorted(Path(__file__).parent.glob("format-*"))
every_folder = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


def verdicts(results):
    return {case.id: case.verdict for _, result in results.spec_results() for case in result.cases}


@every_folder
def test_results_open_whole(folder):
    stored = json.loads((folder / "results.json").read_text())
    opened = msgspec.to_builtins(basecheck.load_results(folder / "results.json"))
    results = opened["implementations"][0]["specs"]
    findings = [each for result in results for each in result.get("findings", [])]
    harms = {(each["verdict"], each.pop("harm")) for each in findings}
    assert harms == {("fail", "accepts-invalid"), ("warn", "differs")}
    assert opened == stored | {"disagreements": []}


@every_folder
def test_the_manifest_vectors_and_baseline_still_give_those_results(folder):
    files = {"vectors": [folder / "vectors.yaml"], "baseline": folder / "baseline.yaml"}
    results = basecheck.check(folder / "manifest.yaml", strict=True, **files)
    assert verdicts(results) == verdicts(basecheck.load_results(folder / "results.json"))
    assert results.exit_code == 0
    assert {each.reason for _, result in results.spec_results() for each in result.findings} == {
        "Kept for old callers."
    }


def test_a_matrix_of_version_2_opens_whole():
    folder = Path(__file__).with_name("matrix-2")
    opened = basecheck.load_results(folder / "results.json")
    assert json.loads(msgspec.json.encode(opened)) == json.loads((folder / "as-version-1.json").read_text())


def test_dialects_of_version_1_mean_what_they_did():
    folder = Path(__file__).with_name("dialects-1")
    stored = basecheck.load_results(folder / "results.json")
    assert json.loads(msgspec.json.encode(stored)) == json.loads((folder / "results.json").read_text())
    results = basecheck.check(
        folder / "manifest.yaml", strict=True, only=stored.only, baseline=folder / "baseline.yaml"
    )
    assert [each.dialect.definition for each in results.specs] == [
        each.dialect.definition for each in stored.specs
    ]
    assert verdicts(results) == verdicts(stored)
    assert results.exit_code == 0


def test_a_comparison_of_version_1_still_fits_its_record():
    stored = (Path(__file__).with_name("comparison-1") / "comparison.json").read_bytes()
    comparison = msgspec.json.decode(stored, type=basecheck.Comparison)
    assert json.loads(basecheck.render(comparison, "json")) == json.loads(stored)
    assert comparison.exit_code == 1
