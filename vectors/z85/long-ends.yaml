# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# The pattern has 35 characters, and `last` is the offset of the last digit.

also: [base85-xml]
vectors:
- id: z85/decode/whitespace-at-long-end
  clause: whitespace
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {tab: "\t", lf: "\n", cr: "\r", crlf: "\r\n", space: " "}}
    length: &lengths {rows: {140: {times: 4, last: 139}, 1120: {times: 32, last: 1119}}}
    side: &sides {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    - {repeat: {use: character}, times: before}
    - &body {repeat: {use: pattern}, times: times}
    - {repeat: {use: character}, times: after}
  expect: reject
  readings: {ignore: &data {repeat: {use: pattern-data}, times: times}}

- id: z85/decode/whitespace-run-at-long-end
  clause: whitespace
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {lf: "\n", space: " "}}
    length: *lengths
    side: &runs
      rows:
        start: {before: 5, after: 0}
        end: {before: 0, after: 5}
        both: {before: 1, after: 1}
        both-uneven: {before: 3, after: 4}
  text: *around
  expect: reject
  readings: {ignore: *data}

- id: z85/decode/whitespace-for-digit-at-long-end
  clause: whitespace
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {lf: "\n", space: " "}}
    length: *lengths
    side: *sides
  text: &for-digit
    - {repeat: {put: {use: character}, over: *body, at: 0}, times: before}
    - {repeat: {put: {use: character}, over: *body, at: last}, times: after}
  expect: reject

- id: z85/decode/whitespace-at-very-long-end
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
  expect: reject
  readings: {ignore: *data}

- id: z85/decode/foreign-at-long-end
  clause: foreign-character
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {nul: "\0", vt: "\v", ff: "\f", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject

- id: z85/decode/foreign-run-at-long-end
  clause: foreign-character
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {nul: "\0", quote: '"', bom: "\ufeff"}}
    length: *lengths
    side: *runs
  text: *around
  expect: reject

- id: z85/decode/foreign-for-digit-at-long-end
  clause: foreign-character
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {nul: "\0", high: {hex: a0}}}
    length: *lengths
    side: *sides
  text: *for-digit
  expect: reject

- id: z85/decode/foreign-at-very-long-end
  clause: foreign-character
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {nul: "\0"}}
    place: *very-long
  text: *around
  expect: reject
