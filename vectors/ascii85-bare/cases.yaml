# What sets this variant apart: no marks, and no firm list of whitespace.

- id: ascii85-bare/both/no-marks
  clause: no-marks
  note: Digits that the marks have too are not stripped from either end.
  each:
    row:
      rows:
        group: {data: "4d616e20", text: "9jqo^"}
        tail: {data: "4d", text: "9`"}
        greater-than: {data: "5b4e0519", text: ">>>>>"}
        less-than: {data: "550204bf", text: "<<<<<"}
        both: {data: "55316e28", text: "<AAA>"}
  data-hex: {use: data}
  text: {use: text}

- id: ascii85-bare/decode/marks
  clause: foreign-character
  note: Here ~ has no meaning.
  each:
    text: {options: {end: "9jqo^~>", both: "<~9jqo^~>", opening: "<~9jqo^", tilde: "9jqo^~", empty: "~>"}}
  text: {use: text}
  expect: reject

- id: ascii85-bare/decode/line-break
  clause: whitespace
  note: CR and LF.
  each:
    space: {bytes: 0a 0d}
    at: {numbers: 0 2 5}
  text: {put: {use: space}, into: "9jqo^", at: at}
  data-hex: 4d616e20
  readings:
    reject: reject
    ignore-line-breaks: 4d616e20
    ignore-blanks: 4d616e20
    ignore-blanks-and-vt: 4d616e20
    ignore-any: 4d616e20

- id: ascii85-bare/decode/blank
  clause: whitespace
  note: Tab and space.
  each:
    space: {bytes: 09 20}
    at: {numbers: 0 2 5}
  text: {put: {use: space}, into: "9jqo^", at: at}
  data-hex: 4d616e20
  readings:
    reject: reject
    ignore-line-breaks: reject
    ignore-blanks: 4d616e20
    ignore-blanks-and-vt: 4d616e20
    ignore-any: 4d616e20

- id: ascii85-bare/decode/nul-or-form-feed
  clause: whitespace
  note: Those that PDF has and most languages lack.
  each:
    space: {bytes: 00 0c}
    at: {numbers: 0 2 5}
  text: {put: {use: space}, into: "9jqo^", at: at}
  data-hex: 4d616e20
  readings:
    reject: reject
    ignore-line-breaks: reject
    ignore-blanks: reject
    ignore-blanks-and-vt: reject
    ignore-any: 4d616e20

- id: ascii85-bare/decode/vertical-tab
  clause: whitespace
  note: The one that most languages have and PDF lacks.
  each:
    space: {bytes: 0b}
    at: {numbers: 0 2 5}
  text: {put: {use: space}, into: "9jqo^", at: at}
  expect: reject
  readings:
    reject: reject
    ignore-line-breaks: reject
    ignore-blanks: reject
    ignore-blanks-and-vt: 4d616e20
    ignore-any: 4d616e20

- id: ascii85-bare/decode/every-kind-of-whitespace
  clause: whitespace
  note: Only the widest reading takes them all.
  text: "9j\0\t\n\v\f\r qo^"
  expect: reject
  readings: {ignore: reject, ignore-blanks-and-vt: reject, ignore-any: 4d616e20}
