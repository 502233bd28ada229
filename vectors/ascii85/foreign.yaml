# Characters outside the alphabet. The text around each is valid whether it is counted or skipped.

also: [ascii85-bare]
vectors:
- id: ascii85/decode/foreign-byte
  clause: foreign-character
  note: Every other byte, in place of the first, an inner and the last digit.
  each:
    byte: {use: foreign-byte}
    at: {numbers: 0 2 9}
  text: [{put: {use: byte}, over: "$$$$$$$$$$", at: at}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-byte-added
  clause: foreign-character
  note: Every other byte between two groups, where y would be btoa's four spaces.
  each:
    byte: {use: foreign-byte}
  text: [{use: group}, {use: byte}, {use: group}, {use: end}]
  expect: reject

- id: ascii85/decode/neighbour-in-each-place
  clause: foreign-character
  note: A range check that is one out, in one place of the first, a middle or the short last group.
  each:
    byte: &neighbours {bytes: 01 08 0e 1f 76 79 7b 7f 80 a1 ff}
    at: {numbers: 0-13}
  text: [{put: {use: byte}, over: "$$$$$$$$$$$$$!", at: at}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-at-either-end
  clause: foreign-character
  note: Characters that a decoder might trim, alone too.
  each:
    byte: *neighbours
    times: {numbers: 1 5}
    before: {numbers: 0-1}
    after: {numbers: 0-1}
  text: [{repeat: {use: group}, times: before}, {repeat: {use: byte}, times: times}, {repeat: {use: group}, times: after}, {use: end}]
  expect: reject

- id: ascii85/decode/stray-tilde
  clause: foreign-character
  note: A decoder that takes any ~ for the end, or skips it.
  each:
    text: {options: {first: "~9jqo^", between: "9jqo^~9jqo^", in-group: "9jq~o^", for-digit: "9jq~^", twice: "9jqo^~~", before-a-space: "9jqo^~ 9jqo^"}}
  text: [{use: text}, {use: end}]
  expect: reject

- id: ascii85/decode/unicode
  clause: foreign-character
  note: Characters that string functions take for digits or whitespace, in place of a digit and added.
  each:
    character:
      options:
        low-byte-is-0: "\u0130"
        low-byte-is-A: "\u0141"
        low-byte-is-lf: "\u010a"
        low-byte-is-space: "\u0120"
        low-byte-is-2: "\u2032"
        astral-low-byte: "\U0001f041"
        seven-bits-are-A: "\u00c1"
        e-acute: "\u00e9"
        arabic-digit: "\u0662"
        full-width-digit: "\uff12"
        full-width-letter: "\uff21"
        minus-sign: "\u2212"
        superscript: "\u00b2"
        dotless-i: "\u0131"
        long-s: "\u017f"
        kelvin: "\u212a"
        no-break-space: "\u00a0"
        next-line: "\u0085"
        line-separator: "\u2028"
        ideographic-space: "\u3000"
        zero-width-space: "\u200b"
        byte-order-mark: "\ufeff"
        replacement: "\ufffd"
        combining: "\u0301"
        low-byte-is-z: "\u017a"
    host: {rows: {first: {before: 0, after: 9}, last: {before: 9, after: 0}, added: {before: 5, after: 5}, added-first: {before: 0, after: 5}, added-last: {before: 5, after: 0}}}
  text: [{repeat: "$", times: before}, {use: character}, {repeat: "$", times: after}, {use: end}]
  expect: reject

- id: ascii85/decode/framed
  clause: foreign-character
  note: What real inputs carry around the text.
  each:
    text: {options: {btoa: "xbtoa Begin\n9jqo^\nxbtoa End", braces: "{9jqo^}", data-url: "data:text/plain,9jqo^"}}
  text: [{use: text}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-in-each-lane
  clause: foreign-character
  note: A check that misses one place in a block. Low bytes, high bytes and others are often checked apart.
  each:
    byte: {bytes: 1f 76 a1}
    at: {numbers: 0-79}
  text: [{put: {use: byte}, over: &blocks {repeat: "$", times: 200}, at: at}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-after-blocks
  clause: foreign-character
  note: A check that misses a later block, or what is left after the blocks.
  each:
    at: {numbers: 80-199}
  text: [{put: "v", over: *blocks, at: at}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-byte-in-block
  clause: foreign-character
  note: Blocks may be checked by ranges, and single groups by a table.
  each:
    byte: {use: foreign-byte}
  text: [{put: {use: byte}, over: *blocks, at: 27}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-ending-a-buffer
  clause: foreign-character
  note: The last character of a buffer.
  each:
    edge: {use: buffer-edge}
  text: [&buffer {cycle: {use: pattern}, times: groups, bytes: 5}, {put: "v", over: {repeat: "$", times: 20}, at: last}, {use: end}]
  expect: reject

- id: ascii85/decode/foreign-starting-a-buffer
  clause: foreign-character
  note: The first character of a buffer.
  each:
    edge: {use: buffer-edge}
  text: [*buffer, {put: "v", over: {repeat: "$", times: 20}, at: first}, {use: end}]
  expect: reject

- id: ascii85/decode/vertical-tab
  clause: foreign-character
  also: []
  note: C and most pattern languages count VT as whitespace, and PDF does not.
  each:
    at: {numbers: 0-7}
  text: [{put: "\v", into: "9jqo^9`", at: at}, "~>"]
  expect: reject
