"""A matrix's results file shares vectors and outcomes, and loses nothing by that."""

import json

import jsonschema
import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

import basecheck
from basecheck_reports import formats
from basecheck_reports.record import VERDICTS, Answer, CaseResult, Excerpt
from support import cli, write

pytestmark = pytest.mark.short_vectors

VALUES = st.builds(
    Excerpt.of, st.sampled_from([b"", b"a", b"b" * 256, b"c" * 300]), st.sampled_from([0, 280])
)
ANSWERS = st.builds(
    Answer,
    st.sampled_from(["value", "reject", "crash"]),
    st.none() | VALUES,
    st.sampled_from(["", "61", "no"]),
)
IDS = st.sampled_from(["s/encode/a", "s/encode/a/1", "s/encode/a/2", "s/encode/a/2@view", "s/encode/ab", ""])
CASES = st.lists(
    st.builds(
        CaseResult,
        IDS,
        st.sampled_from(["", "x"]),
        st.sampled_from(VERDICTS),
        ANSWERS,
        st.sampled_from([None, 0]),
    ),
    max_size=8,
)


@pytest.fixture(scope="module")
def run():
    return basecheck.check("pypi-base45", "pypi-b45")


@pytest.fixture(scope="module")
def matrix(run):
    return replace(run, command="matrix")


def test_a_matrix_is_much_smaller_and_opens_whole(matrix):
    written = basecheck.render(matrix, "json")
    assert json.loads(written)["format_version"] == 2
    assert len(written) < len(msgspec.json.encode(matrix)) / 2
    assert formats.parse(written) == matrix


def test_other_results_keep_their_cases_where_programs_read_them(run):
    written = json.loads(basecheck.render(run, "json"))
    assert written["format_version"] == 1
    assert written["implementations"][1]["specs"][0]["cases"][0].keys() >= {"id", "verdict", "outcome"}


@given(st.lists(CASES, max_size=3))
def test_any_cases_come_back_as_they_were(matrix, runs):
    first = matrix.implementations[0]
    tested = [replace(first, specs=[replace(first.specs[0], cases=cases)]) for cases in runs]
    results = replace(matrix, implementations=tested, disagreements=[], specs=[])
    assert formats.parse(basecheck.render(results, "json")) == results


def test_the_schema_takes_it(matrix):
    first = matrix.implementations[0]
    small = replace(first, specs=[replace(first.specs[0], cases=first.specs[0].cases[::50])])
    written = json.loads(basecheck.render(replace(matrix, implementations=[small]), "json"))
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", "results").stdout))
    assert (validator.is_valid(written), validator.is_valid(written | {"cases": [7]})) == (True, False)


@pytest.mark.parametrize(
    "damage",
    [
        lambda file: file["cases"].pop(),
        lambda file: file["cases"][0]["verdicts"].pop(),
        lambda file: file["cases"][0]["outcomes"].append(-5_000_000),
        lambda file: file["cases"][0]["vectors"].extend([[0, 5_000_000]] * 999),
        lambda file: file["outcomes"].clear(),
        lambda file: file["vectors"].clear(),
    ],
)
@pytest.mark.usefixtures("project")
def test_a_file_whose_parts_do_not_fit_is_refused(matrix, damage):
    file = json.loads(basecheck.render(matrix, "json"))
    damage(file)
    message = cli("report", write("damaged.json", json.dumps(file)), code=2).stderr
    assert "damaged.json: " in message
    assert "do not fit together" in message
