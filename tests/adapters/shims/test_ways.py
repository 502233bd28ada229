"""Each language's shim passes pieces, rooms and forms on as they were asked for."""

import re
from pathlib import Path

import pytest

from basecheck_adapters.adapter import Request
from basecheck_adapters.shims.templates import shim_template
from basecheck_adapters.ways import PIECES, Call
from support import causes, cli, only_spec, results_of, write
from support.asking import ask, plain, set_up

pytestmark = [pytest.mark.toolchain, pytest.mark.short_vectors]

# In each language, a writer that puts a bar after every write, and a reader that puts one after every read.
STREAMS = {
    "javascript": """
        import { Transform } from "node:stream";
        import { pipeThrough, serve } from "./protocol.mjs";
        const barred = (piece) => Buffer.concat([piece, Buffer.from("|")]);
        await serve("", {
          "encode-chunks": (pieces) =>
            pipeThrough(new Transform({ transform: (p, _, done) => done(null, barred(p)) }), pieces),
          "decode-chunks": (pieces) =>
            pipeThrough(new TransformStream({ transform: (p, to) => to.enqueue(barred(p)) }), pieces),
        });""",
    "go": """
        package main
        import ("bytes"; "io")
        type writer struct{ io.Writer }
        func (w writer) Write(p []byte) (int, error) {
            w.Writer.Write(p); w.Writer.Write([]byte("|")); return len(p), nil
        }
        func (writer) Close() error { return nil }
        func main() {
            serve("", operations{
                "encode-chunks": func(asked request) ([]byte, error) {
                    return asked.writeAll(func(w io.Writer) io.WriteCloser { return writer{w} })
                },
                "decode-chunks": func(asked request) ([]byte, error) {
                    var all bytes.Buffer
                    io.Copy(writer{&all}, asked.reader())
                    return asked.readAll(&all)
                },
            })
        }""",
    "java": """
        import java.io.*;
        final class BasecheckShim {
            static OutputStream barred(OutputStream to) {
                return new OutputStream() {
                    public void write(int one) throws IOException { write(new byte[] {(byte) one}, 0, 1); }
                    public void write(byte[] all, int at, int size) throws IOException {
                        to.write(all, at, size); to.write('|');
                    }
                };
            }
            public static void main(String[] arguments) throws Exception {
                BasecheckProtocol.serve("", java.util.Map.of(
                    "encode-chunks", request -> request.writeAll(BasecheckShim::barred),
                    "decode-chunks", request -> {
                        var all = new ByteArrayOutputStream();
                        request.stream().transferTo(barred(all));
                        return request.readAll(new ByteArrayInputStream(all.toByteArray()));
                    }));
            }
        }""",
    "rust": """
        mod protocol;
        use protocol::{serve, Answer, Request};
        use std::io::{copy, Result, Write};
        struct Barred(Vec<u8>);
        impl Write for Barred {
            fn write(&mut self, piece: &[u8]) -> Result<usize> {
                self.0.extend(piece); self.0.push(b'|'); Ok(piece.len())
            }
            fn flush(&mut self) -> Result<()> { Ok(()) }
        }
        fn encode(request: &Request) -> Answer {
            let mut all = Barred(vec![]);
            request.write_all(&mut all)?;
            Ok(all.0)
        }
        fn decode(request: &Request) -> Answer {
            assert!(request.input != b"panic", "planted");
            let mut all = Barred(vec![]);
            copy(&mut request.reader(), &mut all)?;
            request.read_all(&all.0[..])
        }
        fn main() -> Result<()> { serve("", &[("encode-chunks", encode), ("decode-chunks", decode)]) }""",
}


@pytest.mark.parametrize("language", STREAMS)
def test_streams_get_each_piece_and_are_read_to_their_end(language, tmp_path):
    adapter = set_up(shim_template(language, "z85"), tmp_path, lambda _: STREAMS[language])
    calls = [None, *(Call(PIECES, pieces=(1, 2, 3), room=room) for room in (0, 1, 4))]
    requests = [
        Request("z85", each, b"ab\xffdef", call=call) for each in ("encode", "decode") for call in calls
    ]
    *outcomes, last = ask(adapter, *requests, Request("z85", "decode", b"panic"))
    assert list(map(plain, outcomes)) == [b"ab\xffdef|", *[b"a|b\xff|def|"] * 3] * 2
    assert last.value == b"panic|" or re.fullmatch(r"panicked at shim\.rs:\d+: planted", last.message)
    assert (last.kind == "crash") == (language == "rust")


ALPHABET = '"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"'
# A Base45 encoder, which starts with a line that each test gives.
ENCODERS = {
    "javascript": """
        import { serve } from "./protocol.mjs";
        await serve("", { encode(data) {
          let text = "", size = data.length;
          FIRST;
          for (let at = 0; at < size; at += 2) {
            const whole = at + 1 < size, value = whole ? data[at] * 256 + data[at + 1] : data[at];
            for (let n = 0; n < 2 + whole; n++) text += ALPHABET[Math.floor(value / 45 ** n) % 45];
          }
          return text;
        } });""",
    "go": """
        package main
        func main() {
            serve("", operations{"encode": func(asked request) (text []byte, err error) {
                data, size := asked.input, len(asked.input)
                defer func() { FIRST }()
                for at := 0; at < size; at += 2 {
                    value, digits := int(data[at]), 2
                    if at+1 < size { value, digits = value*256+int(data[at+1]), 3 }
                    for ; digits > 0; digits, value = digits-1, value/45 {
                        text = append(text, ALPHABET[value%45])
                    }
                }
                return text, nil
            }})
        }""",
}


@pytest.mark.usefixtures("project")
@pytest.mark.parametrize(
    ("language", "line", "found"),
    [
        ("javascript", "", []),
        ("javascript", "data = new Uint8Array(data.buffer)", ["encode-wrong-result@view"]),
        ("javascript", "if (data.equals) data = Buffer.from(data.buffer)", ["encode-wrong-result@pooled"]),
        ("javascript", "const given = data; data = [...data]; given.reverse()", ["changes-its-input"]),
        ("go", "", []),
        ("go", "_ = append(data, 0)", ["writes-past-the-end-of-its-input@spare-capacity"]),
        ("go", "if size > 0 { data[0]++ }", ["changes-its-input"]),
    ],
)
def test_forms_of_input(language, line, found):
    cli("init", "--spec", "base45", "--language", language, code=0)
    (shim,) = Path("basecheck_shim").glob("shim.*")
    write(shim, ENCODERS[language].replace("FIRST", line).replace("ALPHABET", ALPHABET))
    assert [cause for _, _, cause in causes(results_of("run", "--strict", code=int(bool(found))))] == found


@pytest.mark.parametrize(
    ("stream", "outcome"),
    [
        ('new Transform({ encoding: "utf8", transform: (piece, _, done) => done(null, piece) })', b"abcdef"),
        ("new Transform({ transform: (piece, _, done) => done(new Error()) })", "reject"),
        ("new Transform({ transform() { throw new Error(); } })", "crash"),
        ("new TransformStream({ transform() { throw new Error(); } })", "reject"),
    ],
    ids=["strings", "passes-an-error", "throws", "web"],
)
def test_each_kind_of_javascript_stream_ends_as_it_would_in_a_pipe(stream, outcome, tmp_path):
    imports = STREAMS["javascript"].partition("const barred")[0]
    source = f'{imports} await serve("", {{ "decode-chunks": (pieces) => pipeThrough({stream}, pieces) }});'
    request = Request("z85", "decode", b"abcdef", call=Call(PIECES, pieces=(1, 2, 0, 3), room=2))
    outcomes = ask(set_up(shim_template("javascript", "z85"), tmp_path, lambda _: source), *[request] * 3)
    assert list(map(plain, outcomes)) == [outcome] * 3


def test_rusts_sink_shows_a_writer_that_ignores_a_short_write(tmp_path):
    body = "let mut sink = request.sink(); sink.write(&request.input)?; Ok(sink.written)"
    source = re.sub(
        r"(?s)let mut all = Barred\(vec!\[\]\);\s+request.write_all.*?Ok\(all.0\)", body, STREAMS["rust"]
    )
    requests = [
        Request("z85", "encode", b"abc", call=Call(PIECES, pieces=(3,), room=room)) for room in (0, 2)
    ]
    outcomes = ask(set_up(shim_template("rust", "z85"), tmp_path, lambda _: source), *requests)
    assert list(map(plain, outcomes)) == [b"abc", b"ab"]


def test_a_javascript_encoder_that_misreads_a_string_gets_a_note(project):
    cli("init", "--spec", "base16", "--language", "javascript", code=0)
    write(
        "basecheck_shim/shim.mjs",
        """
        import { serve } from "./protocol.mjs";
        const digits = (item) => (item & 255).toString(16).toUpperCase().padStart(2, "0");
        await serve("", { encode: (data) => Array.from(data, digits).join("") });""",
    )
    (note,) = only_spec(results_of("run", "--strict", code=0)).notes
    assert note.startswith("encode takes a str as data and answers wrongly")


def test_a_javascript_result_whose_type_depends_on_the_data_warns(project):
    cli("init", "--spec", "base16", "--language", "javascript", code=0)
    write(
        "basecheck_shim/shim.mjs",
        """
        import { serve } from "./protocol.mjs";
        const encode = (data) => Buffer.from(data).toString("hex").toUpperCase() || new Uint8Array();
        await serve("", { encode });""",
    )
    assert causes(results_of("run", code=0)) == [("warn", "groups", "encode-result-type")]


# Each gives its input back in one buffer. JavaScript's throws for an empty input.
REUSING = {
    "javascript": """
        import { serve } from "./protocol.mjs";
        class Empty extends RangeError {}
        const scratch = new Uint8Array(9);
        await serve("", { decode(text) {
          if (!text.length) throw new Empty();
          scratch.set(text);
          return scratch.subarray(0, text.length);
        } });""",
    "go": """
        package main
        var scratch = make([]byte, 9)
        func main() {
            serve("", operations{"decode": func(r request) ([]byte, error) {
                return append(scratch[:0], r.input...), nil
            }})
        }""",
}


@pytest.mark.parametrize("language", REUSING)
def test_a_reply_says_what_callers_rely_on(language, tmp_path):
    adapter = set_up(shim_template(language, "z85"), tmp_path, lambda _: REUSING[language])
    outcomes = ask(adapter, *(Request("z85", "decode", text) for text in (b"a", b"ab", b"c", b"")))
    assert [each.reused for each in outcomes[:3]] == [False, False, True]
    types = ("Uint8Array", "Empty,RangeError,Error") if language == "javascript" else ("", "")
    assert (outcomes[0].type, outcomes[3].raised) == types
