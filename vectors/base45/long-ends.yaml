# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# The repeated text has 21 characters, and `last` is the offset of the last digit.

also: [base45-draft04]
vectors:
- id: base45/decode/foreign-at-long-end
  clause: foreign-character
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {tab: "\t", lf: "\n", vt: "\v", ff: "\f", cr: "\r", crlf: "\r\n", nul: "\0", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: &lengths {rows: {147: {times: 7, last: 146}, 1113: {times: 53, last: 1112}}}
    side: &sides {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    - {repeat: {use: character}, times: before}
    - &body {repeat: "02EKVTSEU38I:C4+P9NFO", times: times}
    - {repeat: {use: character}, times: after}
  expect: reject

- id: base45/decode/foreign-run-at-long-end
  clause: foreign-character
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {tab: "\t", lf: "\n", nul: "\0", quote: '"', bom: "\ufeff"}}
    length: *lengths
    side:
      rows:
        start: {before: 3, after: 0}
        end: {before: 0, after: 3}
        both: {before: 1, after: 1}
        both-uneven: {before: 2, after: 5}
  text: *around
  expect: reject

- id: base45/decode/foreign-for-digit-at-long-end
  clause: foreign-character
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {lf: "\n", nul: "\0", high: {hex: a0}}}
    length: *lengths
    side: *sides
  text:
    - {repeat: {put: {use: character}, over: *body, at: 0}, times: before}
    - {repeat: {put: {use: character}, over: *body, at: last}, times: after}
  expect: reject

- id: base45/decode/foreign-at-very-long-end
  clause: foreign-character
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {lf: "\n", nul: "\0"}}
    place:
      rows:
        4200-start: {times: 200, before: 3, after: 0}
        4200-end: {times: 200, before: 0, after: 3}
        16800-start: {times: 800, before: 1, after: 0}
        16800-end: {times: 800, before: 0, after: 1}
  text: *around
  expect: reject

- id: base45/decode/space-starting-long-text
  clause: alphabet
  note: A space is a digit, so trimming it changes the data.
  each:
    length: &space-lengths {rows: {147: {times: 7}, 1113: {times: 53}, 4200: {times: 200}, 16800: {times: 800}}}
  text: [" 00", *body]
  data-hex: ["0024", {repeat: "6f18eaecefe08fcd21ec4bbec092", times: times}]

- id: base45/decode/space-ending-long-text
  clause: dangling-character
  note: A space is a digit, and here it is one too many.
  each:
    length: *space-lengths
  text: [*body, " "]
  expect: reject

- id: base45/decode/spaces-at-long-end
  clause: overflow
  note: Three spaces keep the length right, and are a group that is too large.
  each:
    character: {options: {spaces: "   "}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject
