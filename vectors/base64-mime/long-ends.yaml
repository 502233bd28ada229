# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# The families for whitespace are in base64/.

- id: base64-mime/decode/foreign-at-long-end
  clause: foreign-character
  note: A fast path may take the first or the last character for a digit.
  each:
    character: {options: {nul: "\0", vt: "\v", ff: "\f", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: &lengths {rows: {144: {groups: 36}, 1120: {groups: 280}}}
    side: {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    wrap: [{repeat: {use: character}, times: before}, {cycle: {use: pattern}, times: groups, bytes: 4}, {repeat: {use: character}, times: after}]
    at: line-length
  data-hex: &data {cycle: {use: pattern-data}, times: groups, bytes: 3}
  readings: {reject: reject}

- id: base64-mime/decode/foreign-run-at-long-end
  clause: foreign-character
  note: Runs that make the raw length look right, and wrong, and both ends at once.
  each:
    character: {options: {nul: "\0", quote: '"', bom: "\ufeff"}}
    length: *lengths
    side:
      rows:
        start: {before: 4, after: 0}
        end: {before: 0, after: 4}
        both: {before: 1, after: 1}
        both-uneven: {before: 3, after: 4}
  text: *around
  data-hex: *data
  readings: {reject: reject}

- id: base64-mime/decode/foreign-at-very-long-end
  clause: foreign-character
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {nul: "\0"}}
    place:
      rows:
        4200-start: {groups: 1050, before: 4, after: 0}
        4200-end: {groups: 1050, before: 0, after: 4}
        16800-start: {groups: 4200, before: 1, after: 0}
        16800-end: {groups: 4200, before: 0, after: 1}
  text: *around
  data-hex: *data
  readings: {reject: reject}
