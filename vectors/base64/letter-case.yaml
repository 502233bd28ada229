# The alphabets that have letters of one case only.

also: [base32hex]
vectors:
- id: base32/decode/lower-case
  clause: lower-case
  note: Each letter in lower case, as a whole group.
  each:
    letter: {use: small-letter}
  text: {repeat: {use: letter}, times: width}
  expect: reject
  readings: {accept: {number: letter, times: ones, plus: first-letter, bytes: size}}

- id: base32/decode/mixed-case
  clause: lower-case
  note: One small letter, in each place of a block.
  each:
    at: {numbers: 0-71}
  text: {put: "b", over: {repeat: "B", times: 72}, at: at}
  expect: reject

- id: base32/encode/output-case
  clause: output-case
  also: [base32hex, base16]
  note: A group with letters in it.
  data-hex: {use: group-data}
  text: {use: group}
  readings: {lower: {use: small-group}}

- id: base16/decode/lower-case
  clause: lower-case
  also: []
  note: Each letter in lower case, in each place and in each lane of a block.
  each:
    letter: {use: small-letter}
    groups: {numbers: 1 48}
  text: {cycle: {use: letter}, times: groups, bytes: 2}
  data-hex: {repeat: {number: letter, times: ones, plus: first-letter}, times: groups}
  readings: {reject: reject}

- id: base16/decode/mixed-case
  clause: lower-case
  also: []
  note: Both cases in one byte, and in one text.
  text: aBCd0eF0
  data-hex: abcd0ef0
  readings: {reject: reject}
