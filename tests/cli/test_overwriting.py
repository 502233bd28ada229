"""No report replaces a file that the user needs."""

import shutil

import pytest

from support import BASE45, cli, write

pytestmark = pytest.mark.usefixtures("project")


def test_an_output_flag_taken_for_a_switch_replaces_nothing(project):
    manifest = write("lib.yaml", "specs: {base45: {decode: 'b45:decode'}}")
    cli("run", manifest, "--only", "overflow", "--json", "a.json", code=1)
    shutil.copy("a.json", "b.json")
    before = {each: each.read_bytes() for each in project.glob("*.*") if each.is_file()}
    assert "lib.yaml is a YAML file" in cli("run", "--json", manifest, code=2).stderr
    assert "a.json is a results file" in cli("report", "--html", "a.json", "b.json", code=2).stderr
    assert {each: each.read_bytes() for each in before} == before
    cli("report", "b.json", "--json", "a.json", code=1)


def test_no_report_replaces_a_file_in_a_folder_of_vectors(project):
    vector = "- {id: base45/decode/mine, clause: overflow, text: GGW, expect: reject}"
    write("own/a.yaml", vector)
    assert "is an input" in cli("run", *BASE45, "--vectors", "own", "--json", "own/a.yaml", code=2).stderr
    assert (project / "own/a.yaml").read_text() == vector
    cli("run", *BASE45, "--vectors", "own", "--vectors", "builtin", "--json", "own/r.json", code=0)
