# Characters outside the alphabet, which are ignored or rejected and never anything else.

- id: base64-mime/decode/foreign-byte
  clause: foreign-character
  note: Every other byte, in a group, between two, and among the pads.
  each:
    byte: &others {bytes: 00-08 0b-0c 0e-1f 21-2a 2c-2e 3a-3c 3e-40 5b-60 7b-ff}
    at: {numbers: 2 4 7}
  text: {put: {use: byte}, into: "Zm9vYg==", at: at}
  data: foob
  readings: {reject: reject}

- id: base64-mime/decode/foreign-group
  clause: foreign-character
  note: Every other byte four times, which is a whole group to a decoder that takes it for a digit.
  each:
    byte: *others
  text: ["Zm9v", {repeat: {use: byte}, times: 4}, "YmFy"]
  data: foobar

- id: base64-mime/decode/foreign-in-each-gap
  clause: foreign-character
  note: A decoder may trim, or end the text, where it should skip.
  each:
    byte: {bytes: 00 0b-0c 1a 2a 2d-2e 5f 80 c1 ff}
    at: {numbers: 0-8}
  text: {put: {use: byte}, into: "Zm9vYmE=", at: at}
  data: fooba

- id: base64-mime/decode/foreign-alone
  clause: foreign-character
  note: Nothing but foreign characters.
  each:
    text: {options: {star: "*", url-safe-digits: "-_-_", dots: "....", nul: "\0"}}
  text: {use: text}
  data: ""

- id: base64-mime/decode/unicode
  clause: foreign-character
  note: Characters that string functions take for digits, once and as a whole group.
  each:
    character: {use: unicode}
    times: {numbers: 1 4}
  text: ["Zm9v", {repeat: {use: character}, times: times}, "YmFy"]
  data: foobar

- id: base64-mime/decode/foreign-in-each-lane
  clause: foreign-character
  note: A block that takes one for a digit.
  each:
    byte: {bytes: 00 2a 2d c1}
    at: {numbers: 0-72}
  text: [{put: {use: byte}, into: &line {cycle: {use: pattern}, times: 72}, at: at}, "\r\n", *line]
  data-hex: {repeat: {cycle: {use: pattern-data}, times: 54}, times: 2}

- id: base64-mime/decode/foreign-byte-in-block
  clause: foreign-character
  note: Blocks may be checked by ranges, and single groups by a table.
  each:
    byte: *others
  text: {put: {repeat: {use: byte}, times: 4}, into: *line, at: 27}
  data-hex: {cycle: {use: pattern-data}, times: 54}

- id: base64-mime/decode/foreign-at-buffer-edge
  clause: foreign-character
  note: The last character of one buffer, and the first of the next.
  each:
    edge:
      rows:
        256: {lines: 7}
        1024: {lines: 31}
        4096: {lines: 127}
        8192: {lines: 255}
        16384: {lines: 511}
        65536: {lines: 2047}
    at: {numbers: 31 32}
  text:
    - {repeat: [{use: pattern}, "\r\n\r\n"], times: lines}  # 32 characters each
    - {put: "*", into: {repeat: {use: pattern}, times: 2}, at: at}
  data-hex: [{repeat: {use: pattern-data}, times: lines}, {repeat: {use: pattern-data}, times: 2}]

- id: base64-mime/decode/framed
  clause: foreign-character
  note: What real inputs carry. The letters of a prefix are digits like any others.
  each:
    row:
      rows:
        quotes: {text: "\"Zm9v\"", data: "666f6f"}
        token-dots: {text: "Zm9v.YmFy", data: "666f6f626172"}
        quoted-reply: {text: "> Zm9v\r\n> YmFy\r\n", data: "666f6f626172"}
        boundary: {text: "Zm9v\r\n--\r\n", data: "666f6f"}
        data-url: {text: "data:;base64,AAZm9v", data: "75ab5a6dab1eeb8000666f6f"}
        pem: {text: "-----BEGIN KEY-----\nZm9v\n-----END CERTS-----\n", data: "04418834a118666f6f10d0c21114d2"}
  text: {use: text}
  data-hex: {use: data}
