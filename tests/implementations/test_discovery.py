"""A command with no arguments never tests the oracle where the user has a manifest."""

import pytest

from support import cli, write

pytestmark = pytest.mark.usefixtures("project")
MANIFEST = "name: mine\nspecs:\n  base45:\n    decode: lib:decode"
QUICK = ["--spec", "base45", "--only", "tail-overflow"]


@pytest.mark.parametrize(
    "command", [["run", *QUICK], ["fuzz", "--cases", 300], ["sweep", "--shard", "1/200"]]
)
def test_a_subfolder_of_a_repository_uses_the_manifest_above(command):
    write(".git", "")
    write("basecheck.yaml", MANIFEST)
    write("lib.py", "from b45 import decode")
    shown = cli(*command, cwd=write("src/deep/file", "").parent, code=1).stdout
    assert "mine on base45: fail" in shown
    assert "../../basecheck.yaml" in shown


@pytest.mark.parametrize(
    ("name", "content"),
    [
        *((name, "") for name in (".basecheck.yaml", "base-check.yml", "basechek.yaml", "basecheck.toml")),
        *((name, "") for name in ("basecheck.yaml.txt", "basecheck.yam", "Base_Check.YAML")),
        ("basecheck.json", '{"specs": {"z85": {"decode": "lib:decode"}}}'),
        ("conformance.yaml", MANIFEST),
        ("tests/basecheck.yaml", MANIFEST),
    ],
)
def test_a_manifest_under_another_name_is_named(name, content):
    write(".git", "")
    write(name, content)
    assert f"but there is {name}." in cli("run", code=2).stderr


def test_outside_a_repository_a_manifest_above_is_named_and_not_run(project):
    write("basecheck.yaml", f"{MANIFEST}\nbuild: touch built")
    assert "there is ../basecheck.yaml" in cli("run", cwd=write("sub/file", "").parent, code=2).stderr
    assert not (project / "built").exists()


def test_with_no_manifest_in_the_project_the_last_line_says_that_no_library_was_tested(project):
    write("basecheck.yaml", MANIFEST)
    for name in (".git", "basecheck.xml", "basecheck.json", "basecheck-known.yaml", "basecheck_shim.py"):
        write(f"other/{name}", '{"specs": [{"id": "z85"}]}')
    shown = cli("run", *QUICK, "--badges", "badges", cwd="other", code=0).stdout
    assert "no library was tested" in shown.splitlines()[-1]
    assert "PASSED" not in shown
    assert "base45: self-check" in (project / "other/badges/basecheck-oracle-base45.svg").read_text()
