"""The reproducers of bug reports, run against the installed libraries in each language."""

import pytest

from basecheck.implementations import catalog
from basecheck.implementations.manifests import from_manifest
from basecheck_adapters.shims.files import WRAPPERS
from basecheck_reports.bug_reports.page import render
from basecheck_reports.bug_reports.reproducer import program_for
from basecheck_reports.record import Template
from support import only_spec, results_of
from support.asking import require, require_as_checked
from support.reproducers import assert_shows, echoed, programs_in, run

# An entry, a spec, and the arguments that choose its cases.
CHOSEN = [
    ("cpython-b64-validate", "base64url", "--only", "sibling-digit-in-tail/2f/plus-1"),
    ("pypi-codext", "base45", "--case", "encode:0000:pieces=1,1"),
    ("coreutils-basenc", "z85", "--only", "whitespace-alone/0a/1"),
    ("npm-base45-web", "base45", "--only", "overflow/digit-1-over/alone"),
    ("npm-digitalbazaar-base45", "base45", "--case", "encode:0010:view"),
    ("go-base32", "base32", "--case", "decode:41414141414141417e:pieces=1,8"),
    ("maven-commons-codec-1-15", "base16", "--case", "decode:30303030:pieces=1,2,1"),
    ("crate-z85", "z85", "--only", "overflow/highest/alone"),
    ("crate-base64-0-21", "base64", "--case", "decode:4141413d41414141:pieces=4,4"),
    ("libzmq", "z85", "--only", "decode/empty", "--only", "foreign-at-end/00/1/group"),
    ("perl-mime-base64", "base64-mime", "--only", "edge-tail/zeros-1/0"),
    ("pypi-protobuf", "base64-protojson", "--only", "foreign-alone/2e/1"),
    ("go-protojson", "base64-protojson", "--only", "alias-mixed/2d/1/last", "--only", "spare-bits"),
    ("go-base32-nopad", "base32-nopad", "--case", "decode:4141:pieces=1,1"),
    ("crate-base32", "base32-crockford", "--only", "skipped-alone/2d/1"),
]


@pytest.mark.parametrize("name", catalog.names())
def test_a_template_is_sound_and_stands_in_for_every_wrapper(name):
    entry = catalog.load(name)
    templates = from_manifest(entry, WRAPPERS, name).templates
    wrappers = {path.stem for path in WRAPPERS.glob("*.py")}
    for spec, binding in entry.specs.items():
        if wrappers & {target.partition(":")[0] for target in binding.targets.values()}:
            assert not any(each in repr(templates[spec]) for each in wrappers)
    assert entry.manifest("1").reproducer == entry.reproducer


@pytest.mark.catalog
@pytest.mark.parametrize("chosen", CHOSEN, ids=lambda chosen: chosen[0])
def test_a_reproducer_shows_the_recorded_outcome(chosen, tmp_path):
    name, spec, *cases = chosen
    require_as_checked(name)
    results = results_of("run", name, "--spec", spec, *cases)
    result, report = only_spec(results), render(results)[f"{name}.md"]
    assert result.findings
    assert str(require(name).folder) not in report
    for finding in result.findings:
        program = program_for(finding.example, result.template)
        assert (program.language, program.code + "\n") in programs_in(report)
        assert_shows(run(program.language, program.code, tmp_path, name), program, finding.example.actual)


HOSTILE = (
    r""""; exit(1); " '\'' """ + r"\u0022 \\u000a ??/ ??' ${x} @{[ die ]} $0 `id` %s {bytes} io.EOF */ //"
)
EVERY_BYTE = HOSTILE.encode() + bytes(range(256)) + b"\x001\xffa" + b"ab" * 40_000 + b"\\"
CHARACTERS = (HOSTILE + "\0\r\n\x7f\x85\xe9\u2028\u202e\U0001f600" + "\xe9" * 100).encode()
ECHOES = {
    "javascript": "{bytes}",
    "go": "{bytes}",
    "java": "{bytes}",
    "rust": "{bytes}",
    "c": "show({bytes}, {size});",
    "perl": "{bytes}",
}


@pytest.mark.catalog
@pytest.mark.parametrize(
    ("language", "call", "content"),
    [
        *((language, call, EVERY_BYTE) for language, call in ECHOES.items()),
        *((language, "{string}", CHARACTERS) for language in ("javascript", "java", "rust")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_any_input_arrives_as_it_is(language, call, content, tmp_path):
    program = program_for(echoed(content), Template(language=language, calls={"decode": call}))
    assert program.code.isascii()
    assert len(program.code) < 3000
    assert bytes.fromhex(run(language, program.code, tmp_path).stdout.decode()) == content
