# The text's own example, and padding in the input.

- id: base64url-nopad/both/examples-appendix
  clause: padding
  origin: spec
  section: appendix C
  note: It has both of the URL-safe digits, and would have one pad.
  data-hex: 03ecffe0c1
  text: A-z_4ME

- id: base64url-nopad/decode/right-padding
  clause: padded-input
  note: What a base64url encoder writes.
  each:
    tail: {use: tail}
    groups: {numbers: 0 1 16}
  text: [&lead {repeat: {use: group}, times: groups}, {use: digits}, {repeat: "=", times: pads}]
  expect: reject
  readings:
    accept: &data [{repeat: {use: group-data}, times: groups}, {use: data}]
    strip: *data

- id: base64url-nopad/decode/wrong-padding
  clause: padded-input
  note: Too few pads, or too many.
  each:
    row:
      rows:
        0-and-1: {text: "=", data: ""}
        0-and-4: {text: "====", data: ""}
        2-and-1: {text: "Zg=", data: "66"}
        2-and-3: {text: "Zg===", data: "66"}
        3-and-2: {text: "Zm8==", data: "666f"}
    groups: {numbers: 0 1}
  text: [*lead, {use: text}]
  expect: reject
  readings: {accept: reject, strip: *data}

- id: base64url-nopad/decode/pad-before-the-end
  clause: padded-input
  note: Digits follow the pad.
  each:
    row:
      rows:
        first: {text: "=Zm9v", data: ""}
        in-group: {text: "Zg=9v", data: "66"}
        two-texts: {text: "Zg==Zg==", data: "66"}
        tail-after: {text: "Zg==Zg", data: "66"}
  text: {use: text}
  expect: reject
  readings: {accept: reject, strip: reject, stop: {use: data}}

- id: base64url-nopad/decode/pad-in-each-lane
  clause: padded-input
  note: A block that takes the pad for a digit.
  each:
    at: {numbers: 0-127}
  text: {put: "=", over: {repeat: "A", times: 200}, at: at}
  expect: reject

- id: base64url-nopad/decode/padding-at-buffer-edge
  clause: padded-input
  note: A padded group that ends one buffer.
  each:
    edge: {use: buffer-edge}
  text: [{cycle: {use: pattern}, times: before}, {use: padded-eight}, {use: group}]
  expect: reject
