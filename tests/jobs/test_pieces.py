"""Incremental interfaces, each with one fault that only some splits or rooms show."""

from itertools import pairwise

import pytest

import basecheck
from basecheck import Codec, check
from basecheck.cases.calls import every_split, refitted, simpler_splits
from basecheck_adapters.ways import PIECES, Call
from basecheck_oracle import decode as oracle_decode
from support import (
    SPECS_WITH_SLOW_DIALECTS,
    causes,
    cli,
    only_spec,
    printed_command,
    results_of,
    right,
    write,
)

pytestmark = [pytest.mark.short_vectors, pytest.mark.usefixtures("project")]


def spoilt_when(spec, operation, condition):
    """An interface that loses its last byte under a condition on the pieces and the room."""
    whole = right(spec)[operation == "decode"]

    def chunks(pieces, room):
        output = whole(b"".join(pieces))
        return output[:-1] if condition(pieces, room, output) else output

    return Codec(spec, **{f"{operation}_chunks": chunks})


def cut_inside(pair):
    def condition(pieces, *_):
        return any(one[-1:] + other[:1] == pair for one, other in pairwise(pieces))

    return condition


FAULTS = {
    "empty-piece": ("z85", "encode", lambda pieces, *_: len(pieces) > 1 and b"" in pieces[1:-1]),
    "three-in-a-group": ("z85", "decode", lambda pieces, *_: [*map(len, pieces[:3])] == [1, 2, 7]),
    "inside-crlf": ("safe85", "decode", cut_inside(b"\r\n")),
    "inside-padding": ("base85-xml", "decode", cut_inside(b"__")),
    "inside-length-field": ("safe85l", "decode", lambda p, _, output: len(output) > 31 and len(p[0]) == 1),
    "buffer-size": ("base45", "encode", lambda pieces, *_: len(pieces) > 1 and len(pieces[0]) == 1024),
    "data-after-a-cut-crlf": (
        "safe85",
        "decode",
        lambda p, *_: len(p) == 2 and p[0][-1:] + p[1][:1] == b"\r\n" and p[1].strip(),
    ),
    "long-after-short": (
        "safe85",
        "encode",
        lambda p, *_: len(p) > 1 and len(p[0]) < 4 and len(p[1]) >= 4096,
    ),
    "room-of-one": ("base45", "decode", lambda _, room, __: room == 1),
    "exact-room": ("base45", "decode", lambda _, room, output: room == len(output) > 6),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", FAULTS)
def test_a_run_finds_it(name):
    (finding,) = only_spec(check(spoilt_when(*FAULTS[name]))).findings
    assert (finding.verdict, finding.ways) == ("fail", ["pieces"])


@pytest.mark.parametrize(
    ("name", "size", "call"),
    [
        ("empty-piece", 4, "in pieces of sizes 1, 0, 3"),
        ("room-of-one", 2, "in one piece, read with room for 1 byte"),
    ],
)
def test_fuzzing_finds_it_and_shrinks_the_split(name, size, call):
    (finding,) = only_spec(basecheck.fuzz(spoilt_when(*FAULTS[name]), cases=3000, seed=1)).findings
    assert finding.example.input.size <= size + 1
    assert finding.example.call == call


@pytest.mark.slow
@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
def test_a_sound_interface_passes_strictly(spec):
    encode, decode = right(spec)
    codec = Codec(
        spec,
        encode_chunks=lambda pieces, room: encode(b"".join(pieces)),
        decode=decode,
        decode_chunks=lambda pieces, room: decode(b"".join(pieces)),
    )
    assert causes(check(codec, strict=True)) == causes(basecheck.fuzz(codec, cases=3000, seed=1)) == []


def test_a_function_that_wants_its_pieces_as_str_is_told_so():
    with pytest.raises(basecheck.StartError, match="gets a list of bytes"):
        check(Codec("z85", decode_chunks=lambda pieces, room: right("z85")[1]("".join(pieces))), only="hello")


def test_an_encoder_may_write_another_right_text_for_another_split():
    encode, _ = right("spki-channel")
    codec = Codec("spki-channel", encode_chunks=lambda pieces, room: b"".join(map(encode, pieces)))
    assert check(codec, strict=True).exit_code == 0


@pytest.mark.parametrize("lenient_in_pieces", [True, False])
def test_a_split_that_changes_a_permitted_answer_is_a_warning(lenient_in_pieces):
    def chunks(pieces, room):
        lenient = (len(pieces) > 1) == lenient_in_pieces
        return oracle_decode("z85", b"".join(pieces), readings={"overflow": "wrap" if lenient else "reject"})

    results = check(Codec("z85", decode_chunks=chunks), only="overflow")
    assert ("warn", "overflow", "split-changes-answer@pieces") in causes(results)
    assert results.exit_code == 0
    (finding,) = [each for each in only_spec(results).findings if each.ways]
    assert "in one piece, " in finding.example.actual.message


@pytest.fixture
def library():
    write(
        "lib.py",
        """
        from basecheck_oracle.base45 import decode

        def each_as_the_last(pieces):
            return b"".join(map(decode, pieces))

        def lower_case_too(pieces, room):
            return decode(b"".join(pieces).upper())

        def sound(pieces, room):
            return decode(b"".join(pieces))
        """,
    )
    return ["--spec", "base45", "--decode", "lib:decode"]


def test_the_command_reproduces_the_split(library):
    results = results_of(
        "run", *library, "--decode-chunks", "lib:each_as_the_last", "--only", "groups", code=1
    )
    (finding,) = only_spec(results).findings
    assert ":pieces=" in finding.example.reproduce
    assert "only in pieces" in printed_command(finding.example.reproduce).stdout
    cli(
        "run", *library, "--decode-chunks", "lib:each_as_the_last", "--case", "decode:424238:pieces=3", code=0
    )


def test_a_fault_of_the_interface_in_one_piece_is_not_put_down_to_the_split(library):
    results = results_of(
        "run", *library, "--decode-chunks", "lib:lower_case_too", "--only", "foreign", code=1
    )
    (finding,) = only_spec(results).findings
    assert finding.explanation.endswith("only through the incremental interface")


def test_a_baseline_notices_that_the_interface_is_no_longer_tested(library):
    gated = ["run", *library, "--baseline", "known.yaml", "--only", "example"]
    cli(*gated, "--decode-chunks", "lib:sound", "--update-baseline", code=0)
    assert "untested: base45 decode is no longer called in pieces" in cli(*gated, code=1).stdout


@pytest.mark.parametrize(
    ("case", "code", "words"),
    [
        ("decode:424238:pieces=1,1", 2, "must add up to 3, not 2"),
        ("decode:424238:sideways", 2, "one of: bytes, str"),
        ("decode:424238:pieces=1,2", 3, "is not called in pieces"),
    ],
)
def test_a_call_that_cannot_be_made_is_refused(library, case, code, words):
    assert words in cli("run", *library, "--case", case, code=code).stderr


@pytest.mark.parametrize("size", range(20))
def test_every_split_adds_up_and_so_do_those_that_shrinking_makes(size):
    assert (
        len([each for each in every_split(size) if 0 not in each]) == 2 ** (size - 1) - 1
        or not 1 <= size <= 8
    )
    for pieces in every_split(size):
        call = Call(PIECES, pieces=pieces, room=3)
        assert {sum(pieces), *(sum(each.pieces) for each in simpler_splits(call))} == {size}
        assert {sum(each.pieces) for each in refitted(call, size // 2)} == {size // 2}
