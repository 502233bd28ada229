# Characters outside the alphabet. The text around each is valid whether it is counted or skipped, where it
# can be.

- id: z85/decode/foreign-byte
  clause: foreign-character
  note: Every other byte, in place of each digit of a group, and of the last digit.
  each:
    byte: {bytes: 00-08 0b-0c 0e-1f 22 27 2c 3b 5c 5f-60 7c 7e-ff}
    at: {numbers: 0-4 9}
  text: {put: {use: byte}, over: "1111111111", at: at}
  expect: reject

- id: z85/decode/foreign-byte-added
  clause: foreign-character
  note: Every other byte, five times, so that the length is right either way.
  each:
    byte: {bytes: 00-08 0b-0c 0e-1f 22 27 2c 3b 5c 5f-60 7c 7e-ff}
  text: ["Hello", {repeat: {use: byte}, times: 5}, "World"]
  expect: reject
  readings: {zero: 864fd26f 00000000 b559f75b, ignore: 864fd26f b559f75b}

- id: z85/decode/foreign-in-each-place
  clause: foreign-character
  note: A check that misses the first, a middle or the last group.
  each:
    byte: {bytes: 00 22 7f-80 ff}
    at: {numbers: 0-14}
  text: {put: {use: byte}, over: "111111111111111", at: at}
  expect: reject

- id: z85/decode/foreign-at-start
  clause: foreign-character
  note: Characters that a decoder might trim.
  each:
    byte: {bytes: 00 0b-0c 1f 22 27 5c 5f 7e-80 ff}
    times: {numbers: 1 2 5}
    host:
      rows:
        group: {text: "5&rTl"}
  text: [{repeat: {use: byte}, times: times}, {use: text}]
  expect: reject

- id: z85/decode/foreign-at-end
  clause: foreign-character
  note: Characters that a decoder might trim, or take for padding or the end.
  each:
    byte: {bytes: 00 0b-0c 1f 22 27 5c 5f 7e-80 ff}
    times: {numbers: 1 2 5}
    host:
      rows:
        group: {text: "5&rTl"}
  text: [{use: text}, {repeat: {use: byte}, times: times}]
  expect: reject

- id: z85/decode/foreign-alone
  clause: foreign-character
  note: Nothing but foreign characters is not the empty text.
  each:
    byte: {bytes: 00 0b-0c 1f 22 27 5c 5f 7e-80 ff}
    times: {numbers: 1 2 5}
  text: {repeat: {use: byte}, times: times}
  expect: reject

- id: z85/decode/text-after-nul
  clause: foreign-character
  note: A C string would end at the NUL.
  text: "5&rTl\01111"
  expect: reject
  readings: {end-at-nul: "12345678"}

- id: z85/decode/unicode-for-digit
  clause: foreign-character
  note: One character of several bytes, where a decoder of strings sees the right length.
  each:
    character: &characters
      options:
        low-byte-is-0: "\u0130"
        low-byte-is-A: "\u0141"
        low-byte-is-1: "\u2031"
        astral-low-byte: "\U0001f031"
        seven-bits-are-1: "\u00b1"
        e-acute: "\u00e9"
        arabic-digit: "\u0661"
        full-width-digit: "\uff11"
        full-width-letter: "\uff21"
        superscript: "\u00b2"
        upper-is-I: "\u0131"
        upper-is-S: "\u017f"
        kelvin: "\u212a"
        no-break-space: "\u00a0"
        next-line: "\u0085"
        line-separator: "\u2028"
        ideographic-space: "\u3000"
        zero-width-space: "\u200b"
        byte-order-mark: "\ufeff"
        replacement: "\ufffd"
        combining: "\u0301"
    at: {numbers: 0 6 9}
  text: {put: {use: character}, over: "1111111111", at: at}
  expect: reject

- id: z85/decode/unicode-added
  clause: foreign-character
  note: One character of several bytes, added to a valid text.
  each:
    character: *characters
    at: {numbers: 0 5 10}
  text: {put: {use: character}, into: "1111111111", at: at}
  expect: reject

- id: z85/decode/unicode-for-digits
  clause: foreign-character
  note: One character of several bytes, where a decoder of bytes sees the right length.
  each:
    text:
      options:
        2-bytes: "000\u0130"
        3-bytes: "00\u2031"
        4-bytes: "0\U0001f031"
  text: {use: text}
  expect: reject

- id: z85/decode/framed
  clause: foreign-character
  note: Frames, escapes and habits of other encodings.
  each:
    text:
      options:
        ascii85-frame: "<~5&rTl~>"
        ascii85-end: "5&rTl~>"
        double-quotes: "\"5&rTl\""
        single-quotes: "'5&rTl'"
        escaped-newline: "5&rTl\\n"
        entity: "5&rTl&amp;"
  text: {use: text}
  expect: reject

- id: z85/decode/foreign-far-in
  clause: foreign-character
  note: A check that runs on the first buffer alone.
  each:
    after:
      rows:
        30: {groups: 30}
        1700: {groups: 1700}
        3400: {groups: 3400}
  text: [{repeat: "5&rTl", times: groups}, "1\"1115&rTl"]
  expect: reject

- id: z85/decode/foreign-in-a-short-text
  clause: foreign-character
  note: A decoder that counts a foreign character as zero still applies the length rule.
  text: "~1"
  expect: reject
  readings: {zero: reject, ignore: reject}
