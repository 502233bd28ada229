"""A Base45 decoder in each shim's language, whose one fault is to wrap a triplet that is too large."""

import re
from pathlib import Path

import pytest

ALPHABET = '"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"'
DECODERS = {
    "python": """\
    digits, data = [ALPHABET.index(chr(each)) for each in text], b""
    for at in range(0, len(digits), 3):
        group = digits[at : at + 3]
        value = sum(digit * 45**place for place, digit in enumerate(group))
        if len(group) == 1:
            return None
        data += (value % 65536).to_bytes(len(group) - 1, "big")
    return data""",
    "javascript": """
    const digits = [...text].map((byte) => ALPHABET.indexOf(String.fromCharCode(byte))), data = [];
    if (digits.includes(-1) || digits.length % 3 === 1) return null;
    for (let at = 0; at < digits.length; at += 3) {
      const whole = at + 2 < digits.length;
      const value = digits[at] + 45 * digits[at + 1] + (whole ? 2025 * digits[at + 2] : 0);
      if (!whole && value > 255) return null;
      data.push(...(whole ? [value >> 8, value] : [value]));
    }
    return Uint8Array.from(data);""",
    "c": """
    size_t size = 0;
    if (request->size % 3 == 1) return bc_reject("length");
    for (size_t at = 0; at < request->size; at += 3) {
        int whole = at + 2 < request->size, value = 0;
        for (int place = 1 + whole; place >= 0; place--) {
            const char *alphabet = ALPHABET;
            const char *found = (const char *)memchr(alphabet, request->input[at + place], 45);
            if (!found) return bc_reject("character");
            value = 45 * value + (int)(found - alphabet);
        }
        if (!whole && value > 255) return bc_reject("tail");
        if (whole) request->output[size++] = (unsigned char)(value >> 8);
        request->output[size++] = (unsigned char)value;
    }
    return bc_ok(request->output, size);""",
    "rust": """
    let mut data = Vec::new();
    for group in request.input.chunks(3) {
        let mut value = 0;
        for byte in group.iter().rev() {
            value = 45 * value + ALPHABET.find(char::from(*byte)).ok_or("character")?;
        }
        match group.len() {
            3 => data.extend((value as u16).to_be_bytes()),
            2 => data.push(u8::try_from(value)?),
            _ => Err("length")?,
        }
    }
    Ok(data)""",
    "go": """
    var data []byte
    for rest := asked.input; len(rest) > 0; rest = rest[min(3, len(rest)):] {
        value := 0
        for place := min(3, len(rest)) - 1; place >= 0; place-- {
            digit := strings.IndexByte(ALPHABET, rest[place])
            if digit < 0 { return nil, errors.New("character") }
            value = 45*value + digit
        }
        if len(rest) == 1 || len(rest) == 2 && value > 255 { return nil, errors.New("tail") }
        if len(rest) > 2 { data = append(data, byte(value>>8)) }
        data = append(data, byte(value))
    }
    return data, nil""",
    "java": """
    byte[] text = request.input();
    var data = new java.io.ByteArrayOutputStream();
    for (int at = 0; at < text.length; at += 3) {
        int size = Math.min(3, text.length - at), value = 0;
        for (int place = size - 1; place >= 0; place--) {
            int digit = ALPHABET.indexOf(text[at + place] & 255);
            if (digit < 0) throw new IllegalArgumentException("character");
            value = 45 * value + digit;
        }
        if (size == 1 || size == 2 && value > 255) throw new IllegalArgumentException("tail");
        if (size == 3) data.write(value >> 8);
        data.write(value);
    }
    return data.toByteArray();""",
}
LANGUAGES = [pytest.param(each, marks=() if each == "python" else pytest.mark.toolchain) for each in DECODERS]


def add_decoder(language, folder):
    """Put the decoder in the place of the shim's second stub, and return the file."""
    patterns = ("basecheck_shim.py", "*/shim.*", "*/BasecheckShim.java")
    (path,) = [each for pattern in patterns for each in Path(folder).glob(pattern)]
    source = re.sub(r"// EDIT: import library .*", 'import ("errors"; "strings")', path.read_text())
    *_, stub = re.finditer(r"(?m)^.*(does not call your library yet|return NotImplemented).*", source)
    body = DECODERS[language.removesuffix("++")].replace("ALPHABET", ALPHABET)
    path.write_text(source[: stub.start()] + body + source[stub.end() :])
    return path


def leave_out_encoder(shim, manifest):
    listed = r'[{(]"encode", encode[})], |"encode"(: |, BasecheckShim::)encode, |encode, (?=decode)'
    shim.write_text(re.sub(listed, "", shim.read_text()))
    manifest.write_text(re.sub(r".*encode: .*\n", "", manifest.read_text()))
