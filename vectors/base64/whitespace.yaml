# Whitespace, where the spec has it rejected. Line breaks have a clause to themselves, since many decoders
# skip those and nothing else.

also: [base64url, base32, base32hex, base16, base64url-nopad]
vectors:
- id: base64/decode/line-break-in-each-gap
  clause: line-break
  note: Each kind at every offset. A pattern that ends in $ lets a final line feed through.
  each:
    space: &breaks {options: {lf: "\n", cr: "\r", crlf: "\r\n"}}
    at: &gaps {numbers: 0-16}
  text: &in-each-gap {put: {use: space}, into: {cycle: {use: group}, times: 16}, at: at}
  expect: reject

- id: base64/decode/whitespace-in-each-gap
  clause: whitespace
  note: Each kind at every offset.
  each:
    space: &spaces {bytes: 09 0b 0c 20}
    at: *gaps
  text: *in-each-gap
  expect: reject

- id: base64/decode/line-break-in-one-group
  clause: line-break
  note: The shortest such text, for a report to show.
  each:
    space: {bytes: 0a 0d}
    at: &first-gaps {numbers: 0-2}
  text: &in-one-group {put: {use: space}, into: {use: group}, at: at}
  expect: reject

- id: base64/decode/whitespace-in-one-group
  clause: whitespace
  note: The shortest such text, for a report to show.
  each:
    space: {bytes: 09 20}
    at: *first-gaps
  text: *in-one-group
  expect: reject

- id: base64/decode/line-break-for-digit
  clause: line-break
  note: The length is right if it counts, and number parsers trim it.
  each:
    space: {bytes: 0a 0d}
    at: &places {numbers: 0-7}
  text: &for-digit {put: {use: space}, over: {cycle: {use: group}, times: 8}, at: at}
  expect: reject

- id: base64/decode/whitespace-for-digit
  clause: whitespace
  note: The length is right if it counts. Number parsers trim it, and a form turns + into a space.
  each:
    space: *spaces
    at: *places
  text: *for-digit
  expect: reject

- id: base64/decode/line-break-after-text
  clause: line-break
  note: After each kind of ending. Eight of them keep the length right.
  each:
    space: *breaks
    ending: {use: ending}
    times: &runs {numbers: 1 8}
  text: &after [{use: digits}, {repeat: {use: pad}, times: pads}, {repeat: {use: space}, times: times}]
  expect: reject

- id: base64/decode/whitespace-after-text
  clause: whitespace
  note: After each kind of ending. Eight of them keep the length right.
  each:
    space: *spaces
    ending: {use: ending}
    times: *runs
  text: *after
  expect: reject

- id: base64/decode/line-break-among-pads
  clause: line-break
  also: &padded [base64url, base32, base32hex]
  note: Padding has code of its own.
  each:
    space: *breaks
    tail: {use: pad-place}
  text: &among-pads [{use: digits}, {put: {use: space}, into: {repeat: "=", times: pads}, at: at}]
  expect: reject

- id: base64/decode/whitespace-among-pads
  clause: whitespace
  also: *padded
  note: Padding has code of its own.
  each:
    space: {bytes: 09 20}
    tail: {use: pad-place}
  text: *among-pads
  expect: reject

- id: base64/decode/wrapped-lines
  clause: line-break
  note: The lines of PEM and MIME, which this spec does not have.
  each:
    space: *breaks
    line: {numbers: 64 76}
  text: {repeat: [{cycle: {use: group}, times: line}, {use: space}], times: 8}
  expect: reject

- id: base64/decode/line-break-in-each-lane
  clause: line-break
  note: A block that fails may go to slower code that is more lenient.
  each:
    at: {numbers: 17-80}
  text: {put: "\n", into: &blocks {cycle: {use: group}, times: 200}, at: at}
  expect: reject

- id: base64/decode/whitespace-in-block
  clause: whitespace
  note: The same for other whitespace.
  each:
    space: *spaces
    at: {numbers: 27 32 64 150}
  text: {put: {use: space}, into: *blocks, at: at}
  expect: reject

- id: base64/decode/line-break-at-buffer-edge
  clause: line-break
  note: A decoder that trims each buffer.
  each:
    edge: {use: small-buffer-edge}
    at: {numbers: 7 8}
  text: [{cycle: {use: pattern}, times: before}, {put: "\n", into: {cycle: {use: group}, times: 24}, at: at}]
  expect: reject
