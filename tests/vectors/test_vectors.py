import json
import shutil
from dataclasses import replace

import jsonschema
import pytest

import basecheck
from basecheck.vectors import spec_file
from basecheck.vectors.audit import audit
from basecheck.vectors.loading import load_vectors
from basecheck_oracle.registry import SPECS
from support import B45, SPECS_WITH_SLOW_DIALECTS, cli, results_of


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
def test_our_vectors_pass_their_check(spec):
    assert "the oracle agrees" in cli("vectors", "check", spec, code=0).stdout


@pytest.mark.parametrize(
    ("files", "old", "new", "words"),
    [
        ("examples.yaml", "86 4f d2 6f", "86 4f d2 6e", "but the spec gives"),
        ("examples.yaml", 'zero: "00000000"', 'zero: "00000001"', "under the reading zero"),
        ("examples.yaml", "clause: text-length", "clause: overflow", "the spec rejects it under text-length"),
        ("lengths.yaml", "clause: long-input", "clause: groups", "z85/long-input has no case"),
        ("spec.yaml", "id: wrap", "id: clamp", "not those of the oracle"),
        (
            "whitespace.yaml fast-paths.yaml long-ends.yaml",
            None,
            None,
            "no case tells ignore-line-feeds from ignore",
        ),
    ],
)
def test_the_check_finds_each_kind_of_damage(tmp_path, monkeypatch, files, old, new, words):
    shutil.copytree(spec_file.ROOT / "z85", tmp_path / "z85")
    for damaged in (tmp_path / "z85" / name for name in files.split()):
        damaged.write_text(damaged.read_text().replace(old, new) if old else "[]")
    monkeypatch.setattr(spec_file, "ROOT", tmp_path)
    monkeypatch.setitem(SPECS, "z85", replace(SPECS["z85"]))  # so that its spec.yaml is read again
    assert any(words in problem for problem in audit(SPECS["z85"], load_vectors(["z85"])))


def test_list_shows_every_clause_with_its_cases():
    rows = [line.split() for line in cli("vectors", "list", "base45", code=0).stdout.splitlines()[2:] if line]
    assert [row[0] for row in rows] == [*spec_file.clause_ids("base45"), "total"]
    assert rows[-1][2] == f"{len(cli('vectors', 'list', 'base45', '--ids').stdout.split()):,}"


def test_an_export_alone_is_enough_to_judge_as_run_does():
    export = json.loads(cli("vectors", "export", "base45-draft04", code=0).stdout)
    jsonschema.validate(export | {"cases": export["cases"][::50]}, json.loads(cli("schema", "export").stdout))
    results = results_of("run", "--spec", "base45-draft04", *B45)
    assert export["vector_digest"] == results.vector_digest
    exported = {case["id"]: case for case in export["cases"]}
    verdicts = set()
    for result in results.implementations[0].specs[0].cases:
        case, value = exported[result.id], result.outcome.value
        if result.verdict != "skip" and (value is None or value.size <= 256):
            output = value and value.hex
            permitted = case["undefined"] or output in [each["output_hex"] for each in case["permitted"]]
            assert result.verdict == (
                "pass" if output == case["expected_hex"] else "warn" if permitted else "fail"
            )
            verdicts.add(result.verdict)
    assert verdicts == {"pass", "warn", "fail"}


def test_vectors_from_python():
    by_id = {vector.id: vector for vector in basecheck.iter_vectors("base45", "base45-draft04")}
    firm, left_open = (
        by_id[f"{spec}/decode/triplet-just-over-limit"] for spec in ("base45", "base45-draft04")
    )
    assert (firm.input, firm.expected, firm.clause, firm.open, left_open.open) == (
        b"GGW",
        None,
        "overflow",
        False,
        True,
    )
