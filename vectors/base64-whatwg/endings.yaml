# Padding, lengths and spare bits, on each of which the steps rule.

- id: base64-whatwg/decode/examples-discarded-bits
  clause: spare-bits
  origin: spec
  section: decode, step 9
  note: The two texts of the note.
  each:
    text: {options: {YQ: YQ, YR: YR}}
  text: {use: text}
  data: a

- id: base64-whatwg/decode/spare-bits
  clause: spare-bits
  note: Each spare bit, with padding and without.
  each:
    tail: {use: spare-bits}
    pad: {options: {padded: "=", unpadded: ""}}
    groups: {numbers: 0 1 16}
  text: [&lead {repeat: {use: group}, times: groups}, {use: digits}, {repeat: {use: pad}, times: pads}]
  data-hex: &data [{repeat: {use: group-data}, times: groups}, {use: data}]

- id: base64-whatwg/decode/no-padding
  clause: optional-padding
  note: Each size of last group, after each number of groups that a block may hold.
  each:
    tail: {use: tail}
    groups: {numbers: 0-17 64 256 1024}
  text: [*lead, {use: digits}]
  data-hex: *data

- id: base64-whatwg/decode/no-padding-with-whitespace
  clause: optional-padding
  note: Whitespace does not count towards the length.
  each:
    tail: {use: tail}
    spaces: {numbers: 1-4}
    at: {numbers: 0-2}
  text: {put: {repeat: " ", times: spaces}, into: {use: digits}, at: at}
  data-hex: {use: data}

- id: base64-whatwg/decode/wrong-number-of-pads
  clause: misplaced-padding
  note: Every number of pads that is wrong, after each number of digits.
  each:
    ending:
      options:
        0-and-1: "="
        0-and-2: "=="
        0-and-3: "==="
        0-and-4: "===="
        0-and-5: "====="
        1-and-1: "Z="
        1-and-2: "Z=="
        1-and-3: "Z==="
        1-and-4: "Z===="
        2-and-1: "Zg="
        2-and-3: "Zg==="
        2-and-4: "Zg===="
        2-and-6: "Zg======"
        3-and-2: "Zm8=="
        3-and-3: "Zm8==="
        3-and-5: "Zm8====="
    groups: {numbers: 0 1 16}
    spaces: {numbers: 0-3}
  text: [*lead, {use: ending}, {repeat: "\n", times: spaces}]
  expect: reject

- id: base64-whatwg/decode/pad-before-the-end
  clause: misplaced-padding
  note: Only the end may have pads.
  each:
    text:
      options:
        first: "=Zm9"
        added-first: "=Zm9v"
        second: "Z=9v"
        third: "Zm=v"
        added-to-group: "Zm=9v"
        between-groups: "Zm9v=Zm9v"
        group-of-pads: "Zm9v====Zm9v"
        around-a-digit: "Z=g="
        two-texts: "Zg==Zg=="
        two-texts-one-pad: "Zm8=Zm8="
        group-after: "Zg==Zm9v"
        digit-after: "Zg==Z"
        tail-after: "Zg==Zg"
        after-a-line: "Zg==\nZg=="
  text: {use: text}
  expect: reject

- id: base64-whatwg/decode/pad-in-each-lane
  clause: misplaced-padding
  note: A block that takes the pad for a digit, or for its own end.
  each:
    at: {numbers: 0-198}
  text: {put: "=", over: {repeat: "A", times: 200}, at: at}
  expect: reject

- id: base64-whatwg/decode/padding-in-each-lane
  clause: misplaced-padding
  note: Two pads that end a group, in each place of a block.
  each:
    groups: {numbers: 1-32}
  text: [*lead, "Zg==", {repeat: {use: group}, times: 20}]
  expect: reject

- id: base64-whatwg/decode/padding-at-buffer-edge
  clause: misplaced-padding
  note: Padding that ends one buffer, and a pad that starts the next.
  each:
    edge: {use: buffer-edge}
    rest: {options: {ends: "Zm9vZg==Zm9v", starts: "Zm9vZm9v=m9v"}}
  text: [{cycle: {use: pattern}, times: before}, {use: rest}]
  expect: reject

- id: base64-whatwg/decode/impossible-length
  clause: impossible-length
  note: A last lone digit, which whitespace does not make into a group.
  each:
    tail: {use: impossible}
    groups: {numbers: 0-2}
    spaces: {numbers: 0-3}
  text: [*lead, {use: digits}, {repeat: " ", times: spaces}]
  expect: reject

- id: base64-whatwg/decode/vertical-tab
  clause: whitespace
  note: C and most pattern languages count VT as whitespace, and this spec does not.
  each:
    at: {numbers: 0-8}
  text: {put: "\v", into: "Zm9vYg==", at: at}
  expect: reject

- id: base64-whatwg/decode/foreign-after-whitespace
  clause: foreign-character
  note: Text with whitespace often goes to other code, which may skip more.
  each:
    byte: {use: neighbour}
    groups: {numbers: 1 20}
  text: [" ", *lead, "\n", {use: byte}, {use: group}]
  expect: reject
