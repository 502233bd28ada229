# Characters outside the alphabet. One that replaces a digit leaves the length right for a decoder that
# counts it, and one that is added leaves it right for a decoder that skips it.

also: [base64url, base32, base32hex, base16, base64url-nopad, base64-whatwg]
vectors:
- id: base64/decode/foreign-byte
  clause: foreign-character
  note: Every other byte, in place of the first, an inner and the last digit.
  each:
    byte: {use: foreign-byte}
    at: {numbers: 0 2 7}
  text: {put: {use: byte}, over: &eight {cycle: {use: group}, times: 8}, at: at}
  expect: reject

- id: base64/decode/foreign-byte-added
  clause: foreign-character
  note: Every other byte, between two groups.
  each:
    byte: {use: foreign-byte}
  text: [{use: group}, {use: byte}, {use: group}]
  expect: reject

- id: base64/decode/neighbour-in-each-place
  clause: foreign-character
  note: A range check that is one out, in one place of the first or the last group.
  each:
    byte: {use: neighbour}
    at: {numbers: 0-15}
  text: {put: {use: byte}, over: {cycle: {use: group}, times: 16}, at: at}
  expect: reject

- id: base64/decode/foreign-at-start
  clause: foreign-character
  note: Characters that a decoder might trim. Eight of them keep the length right.
  each:
    byte: &trimmed {bytes: 00 1a 1c 1f 22 27 2e 7f 85 a0 ff}
    times: {numbers: 1 8}
  text: [{repeat: {use: byte}, times: times}, {use: group}]
  expect: reject

- id: base64/decode/foreign-at-end
  clause: foreign-character
  note: Characters that a decoder might trim, or never look at once it has seen the padding.
  each:
    byte: *trimmed
    ending: {use: ending}
    times: {numbers: 1 8}
  text: [{use: group}, {use: digits}, {repeat: {use: pad}, times: pads}, {repeat: {use: byte}, times: times}]
  expect: reject

- id: base64/decode/foreign-alone
  clause: foreign-character
  note: Nothing but foreign characters is not the empty text.
  each:
    byte: *trimmed
    times: {numbers: 1 2 8}
  text: {repeat: {use: byte}, times: times}
  expect: reject

- id: base64/decode/foreign-in-tail
  clause: foreign-character
  also: &with-tails [base64url, base32, base32hex, base64url-nopad, base64-whatwg]
  note: A short last group has code of its own, which may lack the check.
  each:
    byte: {bytes: 00 2a 80 c1}
    tail: {use: tail-place}
    groups: {numbers: 0 1}
  text:
    - {repeat: {use: group}, times: groups}
    - {put: {use: byte}, over: {repeat: {use: zero}, times: digits}, at: at}
    - {repeat: {use: pad}, times: pads}
  expect: reject

- id: base64/decode/foreign-for-pad
  clause: foreign-character
  also: *with-tails
  note: What other encodings pad with.
  each:
    byte: {bytes: 00 2a 2c 2e 7e bd}
    tail: {use: tail}
  text: [{use: digits}, {repeat: {use: byte}, times: pads}]
  expect: reject

- id: base64/decode/foreign-among-pads
  clause: foreign-character
  also: *with-tails
  note: A decoder that stops reading at the first pad, or looks at only the last.
  each:
    byte: {bytes: 00 2a ff}
    tail: {use: pad-place}
  text: [{use: digits}, {put: {use: byte}, over: {repeat: "=", times: pads}, at: at}]
  expect: reject

- id: base64/decode/text-after-nul
  clause: foreign-character
  note: A C string would end at the NUL.
  text: [*eight, {put: "\0", over: *eight, at: 0}]
  expect: reject

- id: base64/decode/unicode-for-digit
  clause: foreign-character
  note: One character of several bytes, where a decoder of strings sees the right length.
  each:
    character: {use: unicode}
    at: {numbers: 0 3 7}
  text: {put: {use: character}, over: *eight, at: at}
  expect: reject

- id: base64/decode/unicode-added
  clause: foreign-character
  note: One character of several bytes, added to a valid text.
  each:
    character: {use: unicode}
    at: {numbers: 0 8 16}
  text: {put: {use: character}, into: [*eight, *eight], at: at}
  expect: reject

- id: base64/decode/unicode-for-digits
  clause: foreign-character
  note: A character that is as many digits as it has bytes, or as its capital has letters.
  each:
    row:
      rows:
        2-bytes: {character: "\u0141", digits: 6}
        3-bytes: {character: "\u2041", digits: 5}
        4-bytes: {character: "\U0001f041", digits: 4}
        2-code-units: {character: "\U0001f041", digits: 6}
        upper-is-SS: {character: "\u00df", digits: 6}
        upper-is-FF: {character: "\ufb00", digits: 6}
  text: [{use: character}, {cycle: {use: group}, times: digits}]
  expect: reject

- id: base64/decode/framed
  clause: foreign-character
  note: What real inputs carry around the text, or inside it.
  each:
    frame:
      rows:
        data-url: {head: "data:;base64,", inside: "", foot: ""}
        double-quotes: {head: "\"", inside: "", foot: "\""}
        single-quotes: {head: "'", inside: "", foot: "'"}
        braces: {head: "{", inside: "", foot: "}"}
        angle-brackets: {head: "<", inside: "", foot: ">"}
        token-dots: {head: "", inside: ".", foot: ""}
        colons: {head: "", inside: ":", foot: ""}
        commas: {head: "", inside: ",", foot: ""}
        escaped-newline: {head: "", inside: "\\n", foot: ""}
        percent-escape: {head: "", inside: "%0A", foot: ""}
        percent-escaped-digits: {head: "", inside: "%41%41%41%41%41%41%41%41", foot: ""}
        entity: {head: "", inside: "&#13;", foot: ""}
  text: [{use: head}, *eight, {use: inside}, *eight, {use: foot}]
  expect: reject

- id: base64/decode/data-url
  clause: foreign-character
  also: [base64-whatwg]
  note: A data URL with a media type.
  text: ["data:image/png;base64,", *eight]
  expect: reject

- id: base64/decode/escaped-padding
  clause: foreign-character
  also: *with-tails
  note: Pads as a URL carries them.
  each:
    tail: {use: tail}
  text: [{use: digits}, {repeat: "%3D", times: pads}]
  expect: reject

- id: base64/decode/foreign-in-each-lane
  clause: foreign-character
  note: A check that misses one place in a block. Low bytes, high bytes and others are often checked apart.
  each:
    byte: {bytes: 00 2a 7b c1}
    at: {numbers: 0-127}
  text: {put: {use: byte}, over: &blocks {cycle: {use: group}, times: 200}, at: at}
  expect: reject

- id: base64/decode/foreign-after-blocks
  clause: foreign-character
  note: A check that misses what is left after the whole blocks.
  each:
    at: {numbers: 128-199}
  text: {put: "*", over: *blocks, at: at}
  expect: reject

- id: base64/decode/foreign-byte-in-block
  clause: foreign-character
  note: Blocks may be checked by ranges, and single groups by a table.
  each:
    byte: {use: foreign-byte}
  text: {put: {use: byte}, over: *blocks, at: 27}
  expect: reject

- id: base64/decode/foreign-at-each-length
  clause: foreign-character
  note: Some lengths have a path of their own, such as those of keys and of exactly one block.
  each:
    groups: {numbers: 1-33}
    side:
      rows:
        first: {before: 0, after: 1}
        last: {before: 1, after: 0}
  text:
    - {repeat: {repeat: {use: group}, times: groups}, times: before}
    - {put: "*", over: {use: group}, at: before}
    - {repeat: {repeat: {use: group}, times: groups}, times: after}
  expect: reject

- id: base64/decode/foreign-at-buffer-edge
  clause: foreign-character
  note: The last character of one buffer, and the first of the next.
  each:
    edge: {use: buffer-edge}
    at: {numbers: 7 8}
  text: [{cycle: {use: pattern}, times: before}, {put: "*", over: {cycle: {use: group}, times: 24}, at: at}]
  expect: reject

- id: base64/decode/foreign-in-long-text
  clause: foreign-character
  note: A later buffer's success may overwrite an earlier one's error, and long input may skip the check.
  each:
    place:
      rows:
        start: {at: 5, length: 4200}
        middle: {at: 5003, length: 16400}
        end: {at: 4199, length: 4200}
  text: {put: "*", over: {cycle: {use: pattern}, times: length}, at: at}
  expect: reject

- id: base64/decode/sibling-digit
  clause: sibling-alphabet
  also: *with-tails
  note: A digit of the twin alphabet, in each place of two groups.
  each:
    byte: {use: sibling}
    at: {numbers: 0-15}
  text: {put: {use: byte}, over: {cycle: {use: group}, times: 16}, at: at}
  expect: reject

- id: base64/decode/sibling-digit-added
  clause: sibling-alphabet
  also: *with-tails
  note: The same, for a decoder that skips it.
  each:
    byte: {use: sibling}
    at: {numbers: 0 8 16}
  text: {put: {use: byte}, into: [*eight, *eight], at: at}
  expect: reject

- id: base64/decode/sibling-digit-in-tail
  clause: sibling-alphabet
  also: *with-tails
  note: A short last group may be looked up in the other table.
  each:
    byte: {use: sibling}
    tail: {use: tail}
  text: [{put: {use: byte}, over: {use: digits}, at: 0}, {repeat: {use: pad}, times: pads}]
  expect: reject

- id: base64/decode/sibling-digit-in-block
  clause: sibling-alphabet
  also: *with-tails
  note: A block may be looked up in the other table, and a decoder may choose its table by what it sees.
  each:
    byte: {use: sibling}
    at: {numbers: 0 27 63 100 199}
  text: {put: {use: byte}, over: {cycle: {use: pattern}, times: 200}, at: at}
  expect: reject

- id: base64/decode/pem
  clause: sibling-alphabet
  also: [base64-whatwg]
  note: A PEM file's first and last lines are no part of the text.
  text: ["-----BEGIN KEY-----\n", {use: group}, "\n-----END KEY-----\n"]
  expect: reject

- id: base64url/decode/pem
  clause: whitespace
  also: [base64url-nopad]
  note: Here a PEM file's hyphens are digits, and its space is the first fault.
  text: ["-----BEGIN KEY-----\n", {use: group}, "\n-----END KEY-----\n"]
  expect: reject

- id: base32/decode/hyphens-and-signs
  clause: foreign-character
  also: [base32hex, base16]
  note: What number parsers let through, and the separators of keys and UUIDs.
  each:
    mark: {bytes: 2b 2d 5f}
    at: {numbers: 0-3 6-8}
  text: {put: {use: mark}, over: {cycle: {use: group}, times: 16}, at: at}
  expect: reject

- id: base32/decode/pem
  clause: foreign-character
  also: [base32hex, base16]
  note: A PEM file's first and last lines are no part of the text.
  text: ["-----BEGIN KEY-----\n", {use: group}, "\n-----END KEY-----\n"]
  expect: reject
