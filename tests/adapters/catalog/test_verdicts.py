"""The verdicts of the libraries for Base64, Base32, Base16, Ascii85 and their dialects.

Each failure here was confirmed by calling the library without its shim.
"""

import json

import pytest

from basecheck import load_results
from basecheck.implementations import catalog
from basecheck_adapters.adapter import Request
from basecheck_adapters.ways import ONE_PIECE, PIECES, Call
from support import cli, write
from support.asking import adapter_for, ask, plain, require_as_checked
from support.conditions import assert_conditions_hold

pytestmark = [pytest.mark.catalog, pytest.mark.usefixtures("project")]

LAX = "line-break whitespace foreign-character"
LENIENT_PYTHON = {
    "base64": f"fail {LAX} sibling-alphabet",
    "base64-mime": "warn",
    "base64url": f"fail {LAX} sibling-alphabet",
}

# The verdict, and then the broken clauses.
VERDICTS = {
    "coreutils-base32": {"base32": "fail line-break"},
    "coreutils-base64": {"base64": "fail line-break"},
    "coreutils-basenc-rfc4648": {
        "base64url": "fail line-break",
        "base32hex": "fail line-break sibling-alphabet",
        "base16": "fail line-break",
    },
    "cpython-a85": {
        "ascii85": "fail dangling-character foreign-character whitespace",
        "ascii85-bare": "fail dangling-character",
    },
    "cpython-b16": {"base16": "warn"},
    "cpython-b32": {"base32": "warn", "base32hex": "warn"},
    "cpython-b64": LENIENT_PYTHON,
    "cpython-b64-validate": {"base64": "warn", "base64url": "fail sibling-alphabet"},
    "cpython-b85": {"b85": "fail dangling-character"},
    "cpython-encodebytes": {"base64-mime": "fail whitespace"},
    "cpython-fromhex": {"base16": "fail line-break whitespace"},
    "cpython-hexlify": {"base16": "warn"},
    "crate-base32": {
        "base32-nopad": "warn",
        "base32hex-nopad": "warn",
        "base32-crockford": "fail ignored-characters",
    },
    "crate-base64": {"base64": "fail tail", "base64url": "fail tail", "base64url-nopad": "fail tail"},
    "crate-base64-0-21": {"base64": "fail tail"},
    "crate-base64-nopad": {"base64-nopad": "fail tail", "base64-bcrypt": "fail tail"},
    "crate-base64-simd": {"base64": "pass", "base64url-nopad": "pass", "base64-whatwg": "warn"},
    "crate-base64ct": {
        "base64": "fail groups line-break",
        "base64url": "fail groups line-break",
        "base64url-nopad": "fail groups line-break",
    },
    "crate-base64ct-nopad": {
        "base64-nopad": "fail groups line-break",
        "base64-bcrypt": "fail groups line-break",
    },
    "crate-base85": {"b85": "fail overflow"},
    "crate-data-encoding": {
        "base64": "warn",
        "base64url": "warn",
        "base64url-nopad": "pass",
        "base64-mime": "fail whitespace",
        "base32": "warn",
        "base32hex": "warn",
        "base16": "warn",
    },
    "crate-data-encoding-nopad": {"base64-nopad": "pass", "base32-nopad": "pass", "base32hex-nopad": "pass"},
    "glib": {"base64-mime": "fail foreign-character", "base64": f"fail {LAX} sibling-alphabet"},
    "go-ascii85": {"ascii85-bare": "fail foreign-character overflow tail"},
    "go-base32": {"base32": f"fail {LAX}", "base32hex": f"fail {LAX}"},
    "go-base32-nopad": {
        "base32-nopad": "fail foreign-character line-break tail",
        "base32hex-nopad": "fail foreign-character line-break tail",
    },
    "go-base64": {
        "base64": "fail line-break",
        "base64url": "fail line-break",
        "base64url-nopad": "fail line-break",
    },
    "go-base64-raw": {"base64-nopad": "fail line-break"},
    "go-base64-strict": {
        "base64": "fail line-break",
        "base64url": "fail line-break",
        "base64url-nopad": "fail line-break",
    },
    "go-hex": {"base16": "warn"},
    "go-protojson": {"base64-protojson": "warn"},
    "go-segmentio-asm-avx2": {"base64": "fail line-break", "base64url": "fail line-break sibling-alphabet"},
    "java-base64": {
        "base64": "warn",
        "base64url": "warn",
        "base64url-nopad": "warn",
        "base64-mime": "fail whitespace",
    },
    "java-base64-nopad": {"base64-nopad": "warn"},
    "java-base64-streams": {
        "base64": f"fail {LAX}",
        "base64url": f"fail {LAX}",
        "base64url-nopad": "warn",
        "base64-mime": "fail whitespace",
    },
    "java-hexformat": {"base16": "warn"},
    "libsodium": {
        "base64": "fail foreign-character",
        "base64url": "fail foreign-character",
        "base64url-nopad": "fail foreign-character",
        "base16": "warn",
    },
    "maven-bcprov": {
        "base64": "fail line-break whitespace",
        "base32": f"fail {LAX}",
        "base16": "fail line-break whitespace",
    },
    "maven-commons-codec-1-15": {
        "base64-mime": "fail foreign-character",
        "base64url-nopad": f"fail {LAX} impossible-length sibling-alphabet",
        "base32": f"fail {LAX} sibling-alphabet",
        "base32hex": f"fail {LAX} sibling-alphabet",
        "base16": "fail foreign-character groups",
    },
    "maven-commons-codec-rfc4648": {
        "base64-mime": "fail foreign-character",
        "base64url-nopad": f"fail {LAX} impossible-length sibling-alphabet",
        "base32": f"fail {LAX} sibling-alphabet",
        "base32hex": f"fail {LAX} sibling-alphabet",
        "base16": "warn",
    },
    "maven-commons-codec-strict": {
        "base64": "pass",
        "base64url-nopad": "pass",
        "base32": "pass",
        "base32hex": "pass",
        "base16": "warn",
    },
    "maven-guava": {
        "base64": "warn",
        "base64url": "warn",
        "base32": "warn",
        "base32hex": "warn",
        "base16": "warn",
    },
    "maven-okio": {
        "base64-mime": "fail foreign-character line-length",
        "base64url": "fail line-break sibling-alphabet whitespace",
        "base16": "warn",
    },
    "mbedtls": {"base64-mime": "fail line-length whitespace"},
    "node-atob": {"base64-whatwg": "pass"},
    "node-buffer": {
        "base64": f"fail {LAX} sibling-alphabet",
        "base64url-nopad": f"fail {LAX} impossible-length sibling-alphabet",
        "base16": f"fail {LAX}",
    },
    "npm-base-64": {"base64-whatwg": "pass"},
    "npm-base64-js": {"base64": f"error {LAX} excess-padding inner-padding sibling-alphabet"},
    "npm-hi-base32": {"base32": "warn"},
    "npm-js-base64": {
        "base64": f"fail {LAX} sibling-alphabet",
        "base64url-nopad": f"fail {LAX} sibling-alphabet",
    },
    "npm-rfc4648": {
        "base64": "pass",
        "base64url": "pass",
        "base32": "pass",
        "base32hex": "pass",
        "base16": "fail foreign-character",
    },
    "npm-scure-base": {
        "base64": "pass",
        "base64url": "pass",
        "base64url-nopad": "pass",
        "base32": "pass",
        "base32hex": "pass",
        "base16": "warn",
    },
    "npm-scure-base-nopad": {
        "base64-nopad": "pass",
        "base32-nopad": "pass",
        "base32hex-nopad": "pass",
        "base32-crockford": "fail ignored-characters",
    },
    "openssl-evp-block": {
        "base64": "fail groups line-break long-input padding sibling-alphabet spare-bits tail whitespace"
    },
    "openssl-evp-update": {
        "base64": "fail groups line-break plain-output sibling-alphabet whitespace",
        "base64-mime": "fail foreign-character groups tail",
    },
    "perl-mime-base64": {
        "base64-mime": "warn",
        "base64url-nopad": f"fail {LAX} impossible-length sibling-alphabet",
    },
    "pypi-pdfminer-six": {"ascii85": "fail dangling-character foreign-character whitespace"},
    "pypi-protobuf": {"base64-protojson": "fail excess-padding foreign-character short-padding whitespace"},
    "pypi-pybase64": LENIENT_PYTHON,
    "pypi-pybase64-validate": {"base64": "warn", "base64url": "fail sibling-alphabet"},
    "pypi-pyjwt": {"base64url-nopad": "warn"},
    "pypi-pypdf": {"ascii85": "fail dangling-character"},
    "simdutf-fallback": {"base64-whatwg": "pass"},
    "simdutf-haswell": {"base64-whatwg": "warn", "base64url-nopad": "fail line-break whitespace"},
    "simdutf-icelake": {"base64-whatwg": "pass"},
    "simdutf-westmere": {"base64-whatwg": "warn"},
}

# The clauses under which an entry breaks its own promise, in each spec where it does. All others keep theirs.
BROKEN_PROMISES = {
    "crate-base85": {"b85": "ignored-characters"},
    "go-ascii85": {"ascii85-bare": "overflow"},
    "go-base32": dict.fromkeys(("base32", "base32hex"), "foreign-character whitespace"),
    "go-base32-nopad": dict.fromkeys(
        ("base32-nopad", "base32hex-nopad"), "ignored-characters foreign-character"
    ),
    "maven-commons-codec-1-15": dict.fromkeys(("base32", "base32hex"), "impossible-length"),
    "maven-commons-codec-rfc4648": dict.fromkeys(("base32", "base32hex"), "impossible-length"),
    "openssl-evp-update": {"base64": "sibling-alphabet"},
}

# A program starts once for each case, so it is spared the clauses that have thousands.
PROGRAM_CLAUSES = ["line-break", "whitespace", "sibling-alphabet", "tail", "padding", "plain-output"]


def in_pieces(*sizes, room=0):
    return Call(PIECES, pieces=sizes, room=room)


# A request, its usual outcome, and another call with its outcome. Then the verdict of the finding for that.
FAULTS_OF_ONE_WAY = {
    "maven-commons-codec-1-15 base16 decode": (b"4142434445", b"ABCDE", in_pieces(1, 2, 7), b"A$4D", "fail"),
    "go-base64 base64 decode": (b"AA==AA==", "reject", in_pieces(4, 4), bytes(2), "warn"),
    "crate-base64-0-21 base64 decode": (b"AA==AA==", "reject", in_pieces(4, 4), bytes(2), "warn"),
    "crate-base64ct base64 decode": (b"Zm9v\n", "reject", Call(ONE_PIECE), b"foo", "fail"),
    "go-base32 base32 decode": (b"AAAAAAAA~", "reject", in_pieces(1, 8), bytes(5), "fail"),
    "go-base32-nopad base32-nopad decode": (b"MZXW6YTB", b"fooba", in_pieces(4, 4), "reject", "fail"),
    "crate-base64ct-nopad base64-nopad decode": (b"Zm9v\n", "reject", Call(ONE_PIECE), b"foo", "fail"),
    "cpython-encodebytes base64-mime decode": (b"Zm\n9v", b"foo", Call(ONE_PIECE), "reject", "fail"),
    "openssl-evp-update base64-mime encode": (b"f", b"Zg==\n", in_pieces(0, 1), "reject", "fail"),
    "maven-bcprov base32 decode": ("MZXW6YT\u013d".encode(), "reject", Call("str"), b"foob", "fail"),
}


def results_of(name):
    found = require_as_checked(name)
    is_program = catalog.load(name).install.origin == "program" and name in VERDICTS
    done = cli("run", name, *(f"--only={each}" for each in PROGRAM_CLAUSES if is_program), "--json", "-")
    assert done.returncode in (0, 1), done.stderr
    results = load_results(write("results.json", done.stdout))
    assert_conditions_hold(name, results)
    assert_own_word_is_known(name, [result for _, result in results.spec_results()])
    [implementation] = json.loads(done.stdout)["implementations"]
    assert implementation["version"] == found.manifest.version
    return {result["spec"]: result for result in implementation["specs"]}


def assert_own_word_is_known(name, results):
    """Each departure admits some finding, and just the listed promises are broken."""
    broken = {each.spec: {one.clause for one in each.breaches} for each in results if each.breaches}
    assert broken == {spec: set(words.split()) for spec, words in BROKEN_PROMISES.get(name, {}).items()}
    for result in results:
        tested = [result, *([result.promise.result] if result.promise else [])]
        keys = {f"{each.clause}/{each.cause}" for one in tested for each in one.findings}
        assert set(result.departures) <= keys


def standing(result):
    """The verdict, and the broken clauses."""
    verdict = next(each for each in ("error", "fail", "warn", "pass") if result["counts"][each])
    clauses = result["clauses"].items()
    return {verdict, *(clause for clause, counts in clauses if counts.get("fail") or counts.get("error"))}


def test_every_entry_is_accounted_for():
    entries = map(catalog.load, catalog.names())
    specs = {entry.name: set(entry.specs) for entry in entries if not {"z85", "base45"} & set(entry.specs)}
    assert {name: set(verdicts) for name, verdicts in VERDICTS.items()} == specs


@pytest.mark.parametrize("name", VERDICTS)
def test_the_verdicts(name):
    results = results_of(name)
    assert {spec: standing(result) for spec, result in results.items()} == {
        spec: set(words.split()) for spec, words in VERDICTS[name].items()
    }
    # These share the run, which is slow.
    for row, (*_, call, _, verdict) in FAULTS_OF_ONE_WAY.items():
        entry, spec, operation = row.split()
        if entry == name:
            assert any(
                (each["verdict"], each["example"]["operation"]) == (verdict, operation)
                and call.way in each.get("ways", ())
                for each in results[spec]["findings"]
            )


@pytest.mark.parametrize("name", [name for name in catalog.names() if name not in VERDICTS])
def test_no_condition_of_another_entry_is_contradicted(name):
    assert results_of(name)


@pytest.mark.parametrize("row", FAULTS_OF_ONE_WAY)
def test_a_fault_of_one_way_of_calling(row):
    name, spec, operation = row.split()
    given, usual, call, other, _ = FAULTS_OF_ONE_WAY[row]
    requests = [Request(spec, operation, given, call=each) for each in (None, call)]
    assert list(map(plain, ask(adapter_for(require_as_checked(name), spec), *requests))) == [usual, other]


def test_long_texts_lend_no_weight_to_a_name_that_short_ones_contradict():
    """It counts a foreign character as -1, which in some places gives what a zero would."""
    findings = results_of("npm-base45")["base45"]["findings"]
    assert {each["cause"] for each in findings} & {"minus-one", "zero"} == {"minus-one"}
