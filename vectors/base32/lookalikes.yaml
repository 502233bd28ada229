# The characters 0 and 1, which look like letters of the alphabet.

- id: base32/decode/zero-and-one
  clause: zero-and-one
  note: Each alone, and both together.
  each:
    row:
      rows:
        zero: {text: "AAAAAAA0", as-i: "000000000e", as-l: "000000000e"}
        one: {text: "AAAAAAA1", as-i: "0000000008", as-l: "000000000b"}
        both: {text: "AAAA0101", as-i: "00000721c8", as-l: "0000072dcb"}
        in-tail: {text: "0A======", as-i: "70", as-l: "70"}
  text: {use: text}
  expect: reject
  readings: {one-is-i: {use: as-i}, one-is-l: {use: as-l}}
