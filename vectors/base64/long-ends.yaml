# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# `last` is the offset of the last digit, and `bytes` the size of the data in Base64.

also: [base64url, base32, base32hex, base16, base64url-nopad]
vectors:
- id: base64/decode/line-break-at-long-end
  clause: line-break
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {lf: "\n", cr: "\r", crlf: "\r\n"}}
    length: &lengths {rows: {144: {length: 144, last: 143, bytes: 108}, 1120: {length: 1120, last: 1119, bytes: 840}}}
    side: &sides {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    - &leading {repeat: {use: character}, times: before}
    - &body {cycle: {use: pattern}, times: length}
    - &trailing {repeat: {use: character}, times: after}
  expect: reject

- id: base64/decode/line-break-run-at-long-end
  clause: line-break
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {lf: "\n"}}
    length: *lengths
    side: &runs
      rows:
        start: {before: 8, after: 0}
        end: {before: 0, after: 8}
        both: {before: 1, after: 1}
        both-uneven: {before: 3, after: 4}
  text: &around-padded [*leading, *body, {use: last-digits}, {repeat: {use: pad}, times: last-pads}, *trailing]
  expect: reject

- id: base64/decode/line-break-for-digit-at-long-end
  clause: line-break
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {lf: "\n"}}
    length: *lengths
    side: *sides
  text: &for-digit
    - {repeat: {put: {use: character}, over: *body, at: 0}, times: before}
    - {repeat: {put: {use: character}, over: *body, at: last}, times: after}
  expect: reject

- id: base64/decode/line-break-at-very-long-end
  clause: line-break
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {lf: "\n"}}
    place: &very-long
      rows:
        4200-start: {length: 4200, bytes: 3150, before: 8, after: 0}
        4200-end: {length: 4200, bytes: 3150, before: 0, after: 8}
        16800-start: {length: 16800, bytes: 12600, before: 1, after: 0}
        16800-end: {length: 16800, bytes: 12600, before: 0, after: 1}
  text: *around
  expect: reject

- id: base64/decode/whitespace-at-long-end
  clause: whitespace
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {tab: "\t", vt: "\v", ff: "\f", space: " "}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject

- id: base64/decode/whitespace-run-at-long-end
  clause: whitespace
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {space: " "}}
    length: *lengths
    side: *runs
  text: *around-padded
  expect: reject

- id: base64/decode/whitespace-for-digit-at-long-end
  clause: whitespace
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {space: " "}}
    length: *lengths
    side: *sides
  text: *for-digit
  expect: reject

- id: base64/decode/whitespace-at-very-long-end
  clause: whitespace
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {space: " "}}
    place: *very-long
  text: *around
  expect: reject

- id: base64/decode/foreign-at-long-end
  clause: foreign-character
  also: &foreign-specs [base64url, base32, base32hex, base16, base64url-nopad, base64-whatwg]
  note: A fast path may trim what the code for short texts rejects.
  each:
    character: {options: {nul: "\0", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
    side: *sides
  text: *around
  expect: reject

- id: base64/decode/foreign-run-at-long-end
  clause: foreign-character
  also: *foreign-specs
  note: Runs that keep the length right for a decoder that checks it before it trims, and both ends at once.
  each:
    character: {options: {nul: "\0", quote: '"', bom: "\ufeff"}}
    length: *lengths
    side: *runs
  text: *around-padded
  expect: reject

- id: base64/decode/foreign-for-digit-at-long-end
  clause: foreign-character
  also: *foreign-specs
  note: The first or the last digit may have code of its own, which lacks the check.
  each:
    character: {options: {nul: "\0", high: {hex: a0}}}
    length: *lengths
    side: *sides
  text: *for-digit
  expect: reject

- id: base64/decode/foreign-at-very-long-end
  clause: foreign-character
  also: *foreign-specs
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {nul: "\0"}}
    place: *very-long
  text: *around
  expect: reject

- id: base64-mime/decode/whitespace-at-long-end
  clause: whitespace
  also: &skipping [base64-whatwg]
  note: A fast path may take the first or the last character for a digit.
  each:
    character: {use: skipped}
    length: *lengths
    side: *sides
  text: &in-lines {wrap: *around, at: line-length}
  data-hex: &data {cycle: {use: pattern-data}, times: bytes}

- id: base64-mime/decode/whitespace-run-at-long-end
  clause: whitespace
  also: *skipping
  note: Runs that make the raw length look right, and wrong, and both ends at once.
  each:
    character: {options: {crlf: "\r\n", space: " "}}
    length: *lengths
    side: *runs
  text: {wrap: *around-padded, at: line-length}
  data-hex: [*data, {use: last-data}]

- id: base64-mime/decode/whitespace-at-very-long-end
  clause: whitespace
  also: *skipping
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {lf: "\n", space: " "}}
    place: *very-long
  text: *in-lines
  data-hex: *data
