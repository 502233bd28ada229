"""Under a baseline, fuzzing is green on an unchanged lenient decoder, and red on a new fault."""

from contextlib import chdir
from pathlib import Path

import pytest

from support import cli, only_spec, printed_command, results_of, write

pytestmark = pytest.mark.short_vectors
LIBRARY = """
import base64

def decode(text):
    data = base64.urlsafe_b64decode(text + b"=" * (-len(text) %% 4))
    %s
    return data
"""
GATED = [
    *("--spec", "base64url-nopad", "--decode", "lib:decode", "--text-type", "bytes", "--form", "none"),
    *("--baseline", "known.yaml"),
]


@pytest.fixture(scope="module")
def first_baseline(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("adopted")):
        write("lib.py", LIBRARY % "pass")
        cli("run", *GATED, "--update-baseline", code=0)
        return Path("known.yaml").read_text()


@pytest.fixture
def adopted(project, first_baseline):
    write("known.yaml", first_baseline)


def fuzz(extra, seed=1, code=1):
    write("lib.py", LIBRARY % extra)
    return only_spec(results_of("fuzz", *GATED, "--strict", "--cases", 3000, "--seed", seed, code=code))


@pytest.mark.usefixtures("adopted")
@pytest.mark.parametrize("seed", [1, *(pytest.param(each, marks=pytest.mark.slow) for each in range(2, 8))])
def test_inputs_that_only_join_listed_faults_are_known(seed):
    assert {each.known for each in fuzz("pass", seed, code=0).findings} == {True}


@pytest.mark.usefixtures("adopted")
@pytest.mark.parametrize(
    ("condition", "needed"),
    [
        pytest.param("data and b'~' in text and b'/' in text", [b"~", b"/"], id="only-where-two-meet"),
        pytest.param(
            "data and text.count(b'\\n') > 1", [b"\n"], id="in-a-listed-one", marks=pytest.mark.slow
        ),
        pytest.param("len(text) == 12", [], id="on-valid-input", marks=pytest.mark.slow),
    ],
)
def test_a_new_fault_is_red_and_its_example_shows_it(condition, needed):
    new = [each for each in fuzz(f"data += b'!' * bool({condition})").findings if not each.known]
    for example in (each.example for each in new):
        assert example.actual.value.content.endswith(b"!")
        assert all(each in example.input.content for each in needed)
    assert printed_command(new[0].example.reproduce).returncode == 1


@pytest.mark.usefixtures("project")
def test_one_listed_fault_with_pads_does_not_excuse_another():
    library = """
    from basecheck_oracle import Reader, get_spec
    def decode(text):
        return get_spec("base64").operations["decode"].run(bytes(text), Reader(%r))
    """
    gated = ["--spec", "base64", "--decode", "lib:decode", "--baseline", "known.yaml", "--strict"]
    write("lib.py", library % {"missing-padding": "accept"})
    cli("run", *gated, "--update-baseline", code=0)
    write("lib.py", library % {"missing-padding": "accept", "excess-padding": "ignore"})
    assert "WARN base64/excess-padding" in cli("fuzz", *gated, "--cases", 2000, "--seed", 1, code=1).stdout


@pytest.mark.slow
@pytest.mark.usefixtures("project")
def test_a_listed_exception_is_known_under_any_clause_but_not_on_valid_input():
    library = """
    from basecheck_oracle import decode as right
    def decode(text):
        if %s:
            raise TypeError(f"no room for {len(text)}")
        return right("base64", text)
    """
    gated = ["--spec", "base64", "--decode", "lib:decode", "--text-type", "str", "--baseline", "known.yaml"]
    listed, fuzz = "text.startswith('=') and len(text) == 4", ["fuzz", *gated, "--cases", 20_000, "--seed", 1]
    write("lib.py", library % listed)
    cli("run", *gated, "--update-baseline", code=0)
    cli(*fuzz, code=0)
    write("lib.py", library % f"{listed} or len(text) == 44")
    cli(*fuzz, code=1)


@pytest.mark.slow
@pytest.mark.usefixtures("project")
def test_a_character_of_several_bytes_is_one_defect():
    """This decoder of strings pads by their length, skips what is foreign and takes both alphabets."""
    library = """
    import base64
    def decode(text):
        digits = text.encode("ascii", "ignore")
        return base64.urlsafe_b64decode(digits + b"=" * (-len(text) % 4))
    """
    gated = [*GATED[:4], "--text-type", "str", "--baseline", "known.yaml"]
    write("lib.py", library)
    cli("run", *gated, "--update-baseline", code=0)
    cli("fuzz", *gated, "--cases", 20_000, "--seed", 1, code=0)
