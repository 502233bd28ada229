# Whitespace, where the spec has it skipped.

also: [base64-whatwg]
vectors:
- id: base64-mime/decode/whitespace-in-each-gap
  clause: whitespace
  note: Each kind at every offset, between and after the pads too.
  each:
    space: {use: skipped}
    text:
      rows:
        whole: {text: "Zm9vYmFy", data: "foobar"}
        one-pad: {text: "Zm9vYmE=", data: "fooba"}
        two-pads: {text: "Zm9vYg==", data: "foob"}
    at: {numbers: 0-8}
  text: {put: {use: space}, into: {use: text}, at: at}
  data: {use: data}

- id: base64-mime/decode/whitespace-run
  clause: whitespace
  note: Runs that make the raw length look right, and wrong, and that fill a block.
  each:
    length: {numbers: 2-5 16 64 300}
    at: {numbers: 0 1 4 6 7 8}
  text: {put: {cycle: " \r\n\t", times: length}, into: "Zm9vYg==", at: at}
  data: foob

- id: base64-mime/decode/whitespace-alone
  clause: whitespace
  note: Whitespace around empty data.
  each:
    space: {use: skipped}
    length: {numbers: 1-5}
  text: {repeat: {use: space}, times: length}
  data: ""

- id: base64-mime/decode/whitespace-everywhere
  clause: whitespace
  note: Whitespace after every character.
  each:
    space: {use: skipped}
  text: {join: [{use: character}, {use: space}], each: character, over: "Zm9vYmFyZg=="}
  data: foobarf

- id: base64-mime/decode/whitespace-in-each-lane
  clause: whitespace
  note: A block that is squeezed after its whitespace is taken out.
  each:
    space: {bytes: 0a 20}
    at: {numbers: 0-72}
  text: [{put: {use: space}, into: &line {cycle: {use: pattern}, times: 72}, at: at}, "\r\n", *line]
  data-hex: {repeat: {cycle: {use: pattern-data}, times: 54}, times: 2}

- id: base64-mime/decode/line-width
  clause: whitespace
  note: Lines of each width, most of which split groups. A fast path may expect 64 or 76.
  each:
    line: {numbers: 1-76}
  text: {wrap: [{repeat: {use: pattern}, times: 8}, "Zg=="], at: line}
  data-hex: [{repeat: {use: pattern-data}, times: 8}, "66"]

- id: base64-mime/decode/line-ending
  clause: whitespace
  note: Full lines with each kind of ending, the last one too.
  each:
    break: {options: {lf: "\n", crlf: "\r\n", blank-line: "\r\n\r\n"}}
    groups: {numbers: 16 19}
    lines: {numbers: 1 3 70}
  text: {repeat: [{repeat: {use: group}, times: groups}, {use: break}], times: lines}
  data-hex: {repeat: {repeat: {use: group-data}, times: groups}, times: lines}

- id: base64-mime/decode/uneven-lines
  clause: whitespace
  note: A decoder that measures the first line and trusts the rest to match.
  text: {repeat: [{repeat: {use: group}, times: 19}, "\r\n", {repeat: {use: group}, times: 5}, "\n  Zm", "\n9v\n"], times: 3}
  data-hex: {repeat: {use: group-data}, times: 75}

- id: base64-mime/decode/mixed-line-endings
  clause: whitespace
  note: A decoder that looks at the first line's ending and trusts the rest to match.
  each:
    endings: {rows: {crlf-first: {first: "\r\n", rest: "\n"}, lf-first: {first: "\n", rest: "\r\n"}}}
    groups: {numbers: 16 19}
  text: [&full-line {repeat: {use: group}, times: groups}, {use: first}, {repeat: [*full-line, {use: rest}], times: 3}]
  data-hex: {repeat: {repeat: {use: group-data}, times: groups}, times: 4}

- id: base64-mime/decode/split-groups-across-buffers
  clause: whitespace
  note: Buffers then end inside a group, and inside a line break.
  each:
    line: {numbers: 3 61 75}
  text: {wrap: {repeat: {use: pattern}, times: 330}, at: line}
  data-hex: {repeat: {use: pattern-data}, times: 330}

- id: base64-mime/decode/padding-across-buffers
  clause: whitespace
  note: The last group, with one buffer's edge at each place in it.
  each:
    edge: {use: small-buffer-edge}
    at: {numbers: 4-8}
  text: [{repeat: "\n", times: before}, {repeat: " ", times: at}, "Zg==\r\n"]
  data: f

- id: base64-mime/decode/buffer-of-whitespace
  clause: whitespace
  note: A buffer that gives no bytes is not the end.
  each:
    at: {numbers: 0 2 4 7 8}
  text: {put: {repeat: "\r\n", times: 8200}, into: "Zm9vYg==", at: at}
  data: foob
