"""The reproducers of bug reports, run against the installed libraries in each language."""

import pytest
from msgspec.structs import replace

from basecheck.implementations import catalog
from basecheck.implementations.manifests import from_manifest
from basecheck_adapters.adapter import Request
from basecheck_adapters.shims.files import WRAPPERS
from basecheck_adapters.shims.templates import shim_template
from basecheck_adapters.ways import PIECES, Call
from basecheck_reports.bug_reports.page import render
from basecheck_reports.bug_reports.reproducer import program_for
from basecheck_reports.record import Answer, Template
from support import only_spec, results_of
from support.asking import ask, require, require_as_checked, set_up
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
    ("crate-base64", "base64", "--case", "encode:00000000:pieces=4:room=1"),
    ("libzmq", "z85", "--only", "decode/empty", "--only", "foreign-at-end/00/1/group"),
    ("go-ascii85", "ascii85-bare", "--only", "decode/edge-tail"),
    ("mbedtls", "base64-mime", "--case", "decode:5a6d20397a"),
    ("go-segmentio-asm-avx2", "base64url", "--case", "decode:2f" + "41" * 47),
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
    result, report = only_spec(results), render(results).get(f"{name}.md", "")
    assert result.findings
    assert str(require(name).folder) not in report
    for finding in result.findings:
        program = program_for(finding.example, result.template)
        is_reported = (program.language, program.code + "\n") in programs_in(report)
        assert is_reported != bool(result.admission(finding))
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


# For each language, a library that notes all that it can tell about its reader and its writer.
# Its words in capitals are helpers, which are spelt first for a shim and then for a template.
SPIES = {
    "java": """
        var seen = new ByteArrayOutputStream();
        InputStream source = READER;
        byte[] buffer = new byte[4];
        for (int turn = 0; turn < 6; turn++) {
            seen.write((source.available() + " " + source.markSupported() + " ").getBytes());
            seen.write((source.read(buffer, 0, 0) + " " + source.read(buffer, 1, 3) + ";").getBytes());
        }
        seen.write(WRITE sink -> new OutputStream() {
            public void write(int one) throws IOException { sink.write(one); }
            public void write(byte[] all, int at, int size) throws IOException {
                sink.write((all.length + " " + at + " " + size + ";").getBytes());
            }
        }));
        DRAIN(new ByteArrayInputStream(seen.toByteArray()))""",
    "go": """
        var seen bytes.Buffer
        var source io.Reader = READER
        _, hasShortcut := source.(io.WriterTo)
        for turn := 0; turn < 6; turn++ {
            count, err := source.Read(make([]byte, 3))
            fmt.Fprint(&seen, hasShortcut, count, err, ";")
        }
        var kept keeper
        WRITE func(io.Writer) io.WriteCloser { return &kept })
        for _, piece := range kept { fmt.Fprint(&seen, piece, cap(piece), ";") }
        DRAIN(&seen)""",
    "rust": """
        struct Spy<W>(W);
        impl<W: std::io::Write> std::io::Write for Spy<W> {
            fn write(&mut self, piece: &[u8]) -> std::io::Result<usize> {
                self.0.write(b"|").and(self.0.write(piece))
            }
            fn flush(&mut self) -> std::io::Result<()> { Ok(()) }
        }
        let (mut source, mut spy) = (READER, Spy(SINK));
        WRITE;
        let mut seen = spy.0.written;
        for _ in 0..6 {
            let mut buffers = [[0; 2]; 2];
            let mut parts: Vec<_> = buffers.iter_mut().map(|each| std::io::IoSliceMut::new(each)).collect();
            seen.push(source.read_vectored(&mut parts).unwrap() as u8);
        }
        DRAIN(&seen[..])""",
}
HELPERS = {
    "java": {
        "READER": ("request.stream()", "{reader}"),
        "WRITE": ("request.writeAll(", "writeAll({pieces},"),
        "DRAIN": ("return request.readAll", "readAll"),
    },
    "go": {
        "READER": ("asked.reader()", "{reader}"),
        "WRITE": ("asked.writeAll(", "writeAll({pieces},"),
        "DRAIN": ("return asked.readAll", "readAll"),
    },
    "rust": {
        "READER": ("request.reader()", "{reader}"),
        "SINK": ("request.sink()", "short_writer()"),
        "WRITE": ("request.write_all(&mut spy)?", "write_all(&mut spy, {pieces})"),
        "DRAIN": ("request.read_all", "read_all"),
    },
}
SHIMS = {
    "java": """
        import java.io.*;
        final class BasecheckShim {
            public static void main(String[] arguments) throws Exception {
                BasecheckProtocol.serve("", java.util.Map.of("decode-chunks", request -> { SPY; }));
            }
        }""",
    "go": """
        package main
        import ("bytes"; "fmt"; "io")
        func spy(asked request) ([]byte, error) { SPY }
        func main() { serve("", operations{"decode-chunks": spy}) }""",
    "rust": """
        mod protocol;
        use std::io::Read;
        fn main() -> std::io::Result<()> { protocol::serve("", &[("decode-chunks", |request| { SPY })]) }""",
}
GO_TYPES = """
    type keeper [][]byte
    func (kept *keeper) Write(p []byte) (int, error) { *kept = append(*kept, p); return len(p), nil }
    func (*keeper) Close() error { return nil }
"""
SPLITS = [((6,), 1), ((1, 0, 4, 1, 0), 3)]  # the sizes of the pieces, and the room


@pytest.mark.toolchain
@pytest.mark.parametrize("language", SPIES)
def test_a_library_cannot_tell_the_streams_of_a_reproducer_from_those_of_a_shim(language, tmp_path):
    in_shim = in_template = SPIES[language]
    for word, (for_shim, for_template) in HELPERS[language].items():
        in_shim, in_template = in_shim.replace(word, for_shim), in_template.replace(word, for_template)
    types = GO_TYPES * (language == "go")
    shim = SHIMS[language].replace("SPY", in_shim) + types
    adapter = set_up(shim_template(language, "z85"), tmp_path, lambda _: shim)
    calls = [Call(PIECES, pieces=pieces, room=room) for pieces, room in SPLITS]
    outcomes = ask(adapter, *(Request("z85", "decode", b"abcdef", call=call) for call in calls))
    for (pieces, room), outcome in zip(SPLITS, outcomes, strict=True):
        example = echoed(b"abcdef", way=PIECES, pieces=list(pieces), room=room)
        program = program_for(example, Template(language=language, calls={"decode-chunks": in_template}))
        done = run(language, program.code + types, tmp_path)
        assert bytes.fromhex(done.stdout.decode()) == outcome.value, done.stderr.decode()


ENDLESS = {
    "java": "readAll(new InputStream() { public int read() { return 0; } })",
    "go": 'import "crypto/rand"\nreadAll(rand.Reader)',
    "rust": "read_all(std::io::repeat(0))",
}


@pytest.mark.toolchain
@pytest.mark.parametrize("language", ENDLESS)
def test_a_stream_that_never_ends_is_read_only_until_it_is_too_long(language, tmp_path):
    example = echoed(b"abcdef", way=PIECES, room=1)
    program = program_for(example, Template(language=language, calls={"decode-chunks": ENDLESS[language]}))
    assert len(bytes.fromhex(run(language, program.code, tmp_path).stdout.decode())) == 16384 + 32 * 6 + 1


@pytest.mark.toolchain
def test_go_shows_a_slice_past_the_end_of_the_input(tmp_path):
    example = replace(echoed(b"abc"), actual=Answer("crash", message="panicked: slice bounds out of range"))
    program = program_for(example, Template(language="go", calls={"decode": "text := {bytes}\ntext[:4]"}))
    assert_shows(run("go", program.code, tmp_path), program, example.actual)
