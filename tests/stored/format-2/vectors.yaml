format-version: 1
vectors:
- id: base45/decode/over
  clause: overflow
  also: [base45-draft04]
  origin: regression
  note: Too large.
  each:
    place:
      rows:
        alone: {before: "", head: ""}
        second: {before: BB8, head: "4142"}
  text: [{use: before}, GGW]
  expect: reject
  readings: {wrap: [{use: head}, "0000"]}
- id: base45-draft04/decode/foreign
  clause: foreign-character
  each:
    byte: {bytes: 21 61}
    at: {numbers: 0-1}
  text: {put: {use: byte}, over: "10", at: at}
  expect: reject
- id: safe85/both/digit
  clause: alphabet
  each:
    digit: {digits: "!$("}
  data-hex: {number: digit, times: 85, plus: 1, bytes: 2}
  text: ["!", {use: digit}, {hex: "24"}]
- id: base85-xml/encode-padded/zeros
  clause: padded-output
  data-hex: {repeat: "00", times: 8}
  options: {length: 4}
  text: {cycle: zz__, times: 2, bytes: 2}
- id: spki-channel/protect/letters
  clause: protect
  text: {ascending: 41-43}
  result: "{QUJD}"
