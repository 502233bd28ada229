import re

import pytest

from basecheck_adapters.adapter import Request
from basecheck_adapters.errors import InputError
from basecheck_adapters.shims.templates import shim_template
from support.asking import ask, plain, set_up

# For each language: the body of an encoder that prints and returns its input; and that of a decoder that
# takes a string, rejects "r", breaks on "c", and returns any other input.
LIBRARIES = {
    "javascript": (
        'console.log("noise"); process.stdout.write("more"); return data;',
        """const given = asText(text);
        if (given === "r") throw new TypeError("bad\\ninput");
        if (given === "c") return given.missing.member;
        const results = { null: null, false: false, wide: [256, 0], holed: Array(1), number: 5, list: [65] };
        return given in results ? results[given] : given;""",
    ),
    "c": (
        'puts("noise"); fflush(stdout); return bc_ok(request->input, request->size);',
        """char first = *bc_string(request);
        if (first == 'r') return bc_reject("bad\\ninput");
        if (first == 'c') abort();
        if (first == 'z') return (bc_answer){0};
        return bc_ok(memcpy(request->output, request->input, request->size), request->size);""",
    ),
    "rust": (
        'println!("noise"); Ok(request.input.clone())',
        """match request.text()? {
            "r" => Ok(vec!["r".parse::<u8>()?]),
            "c" => panic!("broken\\ncode"),
            other => Ok(other.into()),
        }""",
    ),
    "go": (
        'fmt.Println("noise"); return asked.input, nil',
        """switch string(asked.input) {
        case "r": return nil, fmt.Errorf("bad\\ninput")
        case "c": return asked.input[:len(asked.input)+99], nil
        }
        return asked.input, nil""",
    ),
    "java": (
        'System.out.println("noise"); return request.input();',
        """return switch (request.text()) {
            case "r" -> throw new IllegalArgumentException("bad\\ninput");
            case "c" -> ((String) null).length();
            case "null" -> null;
            case "wide" -> new int[] {256, 0};
            default -> request.text();
        };""",
    ),
}
EVERY_BYTE = bytes(range(256))
MARKED_TEXT = "\ufeff é\n".encode()
DECODED = {b"r": "reject", b"c": "crash", b"": b"", MARKED_TEXT: MARKED_TEXT}
ALSO_DECODED = {
    "javascript": {
        b"\xff": "skip",
        b"null": "reject",
        b"false": "reject",
        b"wide": "crash",
        b"holed": "crash",
        b"number": "crash",
        b"list": b"A",
    },
    "c": {b"\xff\0a": b"\xff\0a", b"zeroed": "crash"},
    "rust": {b"\xff": "skip"},
    "go": {b"\xff": b"\xff"},
    "java": {b"\xff": "skip", b"null": "reject", b"wide": "crash"},
}


@pytest.mark.parametrize("language", LIBRARIES)
def test_a_template_is_a_few_files_in_a_folder_of_its_own(language):
    template = shim_template(language, "some-spec")
    assert len(template.files) <= 4
    assert all(name.startswith("basecheck_shim/") for name in template.files)
    source = template.files[template.edit]
    assert "some-spec" in source
    assert "EDIT" in source
    assert bool(template.build) == (language != "javascript")


def test_an_unknown_language_gets_advice():
    with pytest.raises(InputError, match=r"Did you mean rust\?"):
        shim_template("Rust", "z85")


@pytest.mark.toolchain
@pytest.mark.parametrize("language", LIBRARIES)
def test_an_unedited_template_builds_and_skips(language, tmp_path):
    outcomes = ask(
        set_up(shim_template(language, "z85"), tmp_path),
        Request("z85", "encode", b""),
        Request("z85", "decode", b"00000"),
        Request("base85-xml", "encode-padded", b"\xff", options=(("length", 5),)),
    )
    assert [each.kind for each in outcomes] == ["skip"] * 3
    assert "does not call your library yet" in outcomes[0].message


@pytest.mark.toolchain
@pytest.mark.parametrize("language", LIBRARIES)
def test_an_edited_template_passes_on_what_the_library_did(language, tmp_path):
    def edit(source):
        bodies = iter(LIBRARIES[language])
        source = re.sub(r"// EDIT: import library .*", 'import "fmt"', source)
        return re.sub(r".*does not call your library yet.*", lambda _: next(bodies), source)

    expected = {("encode", data): data for data in (b"", EVERY_BYTE, EVERY_BYTE * 4096)}
    expected |= {("decode", text): result for text, result in (DECODED | ALSO_DECODED[language]).items()}
    adapter = set_up(shim_template(language, "z85"), tmp_path, edit)
    outcomes = ask(adapter, *(Request("z85", *asked) for asked in expected))
    assert [plain(each) for each in outcomes] == list(expected.values())
