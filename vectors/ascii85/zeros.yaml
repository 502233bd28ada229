# The character z, and zeros that are not z.

also: [ascii85-bare]
vectors:
- id: ascii85/both/z-run
  clause: zero-compression
  origin: regression
  note: Each z is four bytes, so output outgrows input (dcurrie/ascii85 pull 2).
  each:
    groups: {numbers: 1-11 64 1025}
    ending: {use: ending}
  data-hex: [{repeat: "00000000", times: groups}, {use: data}]
  text: [{repeat: "z", times: groups}, {use: text}, {use: end}]

- id: ascii85/both/z-flood
  clause: zero-compression
  note: More output than a 16-bit counter holds, from less input than that.
  data-hex: {repeat: "00000000", times: 16385}
  text: [{repeat: "z", times: 16385}, {use: end}]

- id: ascii85/both/zero-run
  clause: zero-compression
  origin: regression
  note: A short last group of zeros is never z (cryptii issue 88).
  each:
    row:
      rows:
        1: {data: "00", text: "!!"}
        2: {data: "0000", text: "!!!"}
        3: {data: "000000", text: "!!!!"}
        4: {data: "00000000", text: "z"}
        5: {data: "0000000000", text: "z!!"}
        6: {data: "000000000000", text: "z!!!"}
        7: {data: "00000000000000", text: "z!!!!"}
        8: {data: "0000000000000000", text: "zz"}
        9: {data: "000000000000000000", text: "zz!!"}
        10: {data: "00000000000000000000", text: "zz!!!"}
        11: {data: "0000000000000000000000", text: "zz!!!!"}
        12: {data: "000000000000000000000000", text: "zzz"}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]

- id: ascii85/both/unaligned-zeros
  clause: zero-compression
  note: Zeros that straddle two groups are not z, in bytes or in digits.
  each:
    row:
      rows:
        four-bytes-at-1: {data: "0100000000010101", text: "!<<*\"!!**$"}
        four-bytes-at-2: {data: "0101000000000101", text: "!<E0#!!!$#"}
        four-bytes-at-3: {data: "0101010000000001", text: "!<E3$!!!!\""}
        into-tail: {data: "01000000000000", text: "!<<*\"!!!!"}
        eight-digits: {data: "031c84b100000001", text: "\"!!!!!!!!\""}
        five-digits: {data: "031c84b100001c39", text: "\"!!!!!!\"!!"}
        digits-into-tail: {data: "031c84b100", text: "\"!!!!!!"}
        after-z: {data: "0000000000000001", text: "z!!!!\""}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]

- id: ascii85/both/z-in-each-lane
  clause: zero-compression
  note: A z shifts every later group by one character.
  each:
    before: {numbers: 0-16}
    run: {numbers: 1 5}
  data-hex: [{repeat: {use: group-data}, times: before}, {repeat: "00000000", times: run}, {repeat: {use: group-data}, times: 17}]
  text: [{repeat: {use: group}, times: before}, {repeat: "z", times: run}, {repeat: {use: group}, times: 17}, {use: end}]

- id: ascii85/both/z-last
  clause: zero-compression
  note: The last whole group has code of its own.
  each:
    before: {numbers: 1-3 16}
  data-hex: [{repeat: {use: group-data}, times: before}, "00000000"]
  text: [{repeat: {use: group}, times: before}, "z", {use: end}]

- id: ascii85/both/z-across-buffers
  clause: zero-compression
  note: Buffers then end at every place in a group.
  data-hex: {repeat: [{use: pattern-data}, "00000000"], times: 500}
  text: [{repeat: [{use: pattern}, "z"], times: 500}, {use: end}]

- id: ascii85/decode/z-inside-a-group
  clause: inner-z
  note: A decoder that expands each z first, or takes it for a digit, finds a length that suits it.
  each:
    before: {options: {nothing: "", group: "9jqo^", z: "z", blocks: {repeat: "9jqo^", times: 40}}}
    text:
      options:
        added-1: "!z!!!!"
        added-2: "!!z!!!"
        added-3: "!!!z!!"
        added-4: "!!!!z!"
        for-2: "!z!!!"
        for-3: "!!z!!"
        for-4: "!!!z!"
        for-5: "!!!!z"
        after-a-lone-digit: "!z"
        after-a-tail: "9jz"
        before-a-group: "9jz9jqo^"
        after-whitespace: "9j zqo^"
        after-a-line: "9jqo\nz^"
  text: [{use: before}, {use: text}, {use: end}]
  expect: reject

- id: ascii85/decode/z-inside-at-buffer-edge
  clause: inner-z
  note: A z that starts a buffer, in the middle of a group.
  each:
    edge: {use: buffer-edge}
  text: [{repeat: "!!!!\"", times: groups}, {put: "z", into: "!!!!\"!!!!\"", at: first}, {use: end}]
  expect: reject

- id: ascii85/decode/five-zero-digits
  clause: written-zeros
  note: The long form of z, wherever it forms a group.
  each:
    before: {numbers: 0 1 16}
    ending: {use: ending}
  text: [{repeat: {use: group}, times: before}, "!!!!!", {use: text}, {use: end}]
  data-hex: [{repeat: {use: group-data}, times: before}, "00000000", {use: data}]
  readings: {reject: reject}

- id: ascii85/decode/five-zero-digits-first
  clause: written-zeros
  note: The same before a whole group.
  text: ["!!!!!", {use: group}, {use: end}]
  data-hex: ["00000000", {use: group-data}]
  readings: {reject: reject}
