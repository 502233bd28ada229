# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.

- id: spki-channel/decode/literal-at-long-end
  clause: literal
  note: Outside a section every byte is data, so trimming loses some.
  each:
    character: {options: {tab: "\t", lf: "\n", vt: "\v", ff: "\f", cr: "\r", crlf: "\r\n", space: " ", nul: "\0", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: &lengths {rows: {140: {groups: 35}, 1120: {groups: 280}}}
    side: &sides {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: &around
    - &leading {repeat: {use: character}, times: before}
    - "{"
    - &digits {repeat: "QUJD", times: groups}
    - "}"
    - &trailing {repeat: {use: character}, times: after}
  data: &data [*leading, &decoded {repeat: "ABC", times: groups}, *trailing]

- id: spki-channel/decode/literal-run-at-long-end
  clause: literal
  note: Runs, and both ends at once.
  each:
    character: {options: {lf: "\n", space: " ", nul: "\0"}}
    length: *lengths
    side:
      rows:
        start: {before: 4, after: 0}
        end: {before: 0, after: 4}
        both: {before: 1, after: 1}
        both-uneven: {before: 3, after: 4}
  text: *around
  data: *data

- id: spki-channel/decode/literal-at-very-long-end
  clause: literal
  note: A path that starts only past a buffer of 4 or 16 KiB.
  each:
    character: {options: {lf: "\n", space: " ", nul: "\0"}}
    place:
      rows:
        4200-start: {groups: 1050, before: 4, after: 0}
        4200-end: {groups: 1050, before: 0, after: 4}
        16800-start: {groups: 4200, before: 1, after: 0}
        16800-end: {groups: 4200, before: 0, after: 1}
  text: *around
  data: *data

- id: spki-channel/decode/literal-around-long-text
  clause: literal
  note: A channel with no section may be copied by a path of its own.
  each:
    character: {options: {lf: "\n", space: " ", nul: "\0"}}
    length: *lengths
    side: {rows: {both: {before: 1, after: 1}}}
  text: &plain [*leading, *digits, *trailing]
  data: *plain

- id: spki-channel/decode/ignored-at-long-end
  clause: ignored-characters
  note: A fast path may take the first or the last character of a section for a digit.
  each:
    character: {options: {lf: "\n", space: " ", nul: "\0", quote: '"', high: {hex: a0}, bom: "\ufeff"}}
    length: *lengths
    side: *sides
  text: ["{", *leading, *digits, *trailing, "}"]
  data: *decoded
