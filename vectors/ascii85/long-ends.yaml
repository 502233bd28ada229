# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# The pattern has 35 characters, and `last` is the offset of the last digit.

also: [ascii85-bare]
vectors:
- id: ascii85/decode/whitespace-at-long-end
  clause: whitespace
  note: A fast path may take the first or the last character for a digit.
  each:
    character: {options: {nul: "\0", tab: "\t", lf: "\n", ff: "\f", cr: "\r", space: " "}}
    length: &lengths {rows: {140: {times: 4, last: 139}, 1120: {times: 32, last: 1119}}}
    side: &sides {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    - {repeat: {use: character}, times: before}
    - &body {repeat: {use: pattern}, times: times}
    - {repeat: {use: character}, times: after}
    - {use: end}
  data-hex: &data {repeat: {use: pattern-data}, times: times}

- id: ascii85/decode/whitespace-run-at-long-end
  clause: whitespace
  note: Runs that make the raw length look right, and wrong, and both ends at once.
  each:
    character: {options: {crlf: "\r\n", space: " "}}
    length: *lengths
    side: &runs
      rows:
        start: {before: 5, after: 0}
        end: {before: 0, after: 5}
        both: {before: 1, after: 1}
        both-uneven: {before: 3, after: 4}
  text: *around
  data-hex: *data

- id: ascii85/decode/whitespace-at-very-long-end
  clause: whitespace
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {lf: "\n", space: " "}}
    place: &very-long
      rows:
        4200-start: {times: 120, before: 5, after: 0}
        4200-end: {times: 120, before: 0, after: 5}
        16800-start: {times: 480, before: 1, after: 0}
        16800-end: {times: 480, before: 0, after: 1}
  text: *around
  data-hex: *data

- id: ascii85/decode/foreign-at-long-end
  clause: foreign-character
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {bar: "|", high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject

- id: ascii85/decode/foreign-run-at-long-end
  clause: foreign-character
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {bar: "|", high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
    side: *runs
  text: *around
  expect: reject

- id: ascii85/decode/foreign-for-digit-at-long-end
  clause: foreign-character
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {bar: "|", high: {hex: a0}}}
    length: *lengths
    side: *sides
  text:
    - {repeat: {put: {use: character}, over: *body, at: 0}, times: before}
    - {repeat: {put: {use: character}, over: *body, at: last}, times: after}
    - {use: end}
  expect: reject

- id: ascii85/decode/foreign-at-very-long-end
  clause: foreign-character
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {bar: "|"}}
    place: *very-long
  text: *around
  expect: reject

- id: ascii85/decode/vertical-tab-at-long-end
  clause: foreign-character
  also: []
  note: Most functions that trim take VT for whitespace, and PDF does not.
  each:
    character: {options: {vt: "\v"}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject

- id: ascii85-bare/decode/vertical-tab-at-long-end
  clause: whitespace
  also: []
  note: Most functions that trim take VT for whitespace, and PDF does not.
  each:
    character: {options: {vt: "\v"}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject
  readings: {ignore-any: *data}

- id: ascii85/decode/whitespace-after-long-text
  clause: after-end-mark
  also: []
  note: A fast path may look for the mark in the last two characters only.
  each:
    character: {options: {lf: "\n", crlf: "\r\n", space: " ", nul: "\0"}}
    length: *lengths
  text: &after-mark [*body, "~>", {use: character}]
  data-hex: *data
  readings: {reject: reject}

- id: ascii85/decode/foreign-after-long-text
  clause: after-end-mark
  also: []
  note: A fast path may stop reading at the mark.
  each:
    character: {options: {vt: "\v", bar: "|", high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
  text: *after-mark
  expect: reject
  readings: {ignore: *data}
