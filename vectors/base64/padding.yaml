# Endings that no encoder writes, where the spec leaves them open. Each case has one such fault.

also: [base64url, base32, base32hex, base64-mime]
vectors:
- id: base64/decode/spare-bits
  clause: spare-bits
  also: [base64url, base32, base32hex, base64-mime, base64url-nopad]
  note: A check that misses one bit, or one size of group; or bits that leak into the data.
  each:
    tail: {use: spare-bits}
    groups: {numbers: 0 1 8}
  text: [&lead {repeat: {use: group}, times: groups}, {use: digits}, {repeat: {use: pad}, times: pads}]
  expect: reject
  readings: {discard: &all-data [&lead-data {repeat: {use: group-data}, times: groups}, {use: data}]}

- id: base64/decode/no-padding
  clause: missing-padding
  note: Each size of last group.
  each:
    tail: {use: tail}
    groups: {numbers: 0 1 8}
  text: [*lead, {use: digits}]
  expect: reject
  readings: {accept: *all-data, drop: *lead-data}

- id: base64/decode/too-few-pads
  clause: short-padding
  note: Each number of pads that is too small.
  each:
    tail: {use: underpadded}
    groups: {numbers: 0 1 8}
  text: [*lead, {use: digits}, &pads {repeat: "=", times: pads}]
  expect: reject
  readings: {accept: *all-data, drop: *lead-data}

- id: base64/decode/pads-after-padding
  clause: excess-padding
  note: Surplus pads, up to whole groups of them.
  each:
    tail: {use: tail}
    surplus: {numbers: 1-4 8}
    groups: {numbers: 0 1}
  text: [*lead, {use: digits}, *pads, {repeat: "=", times: surplus}]
  expect: reject
  readings: {after-group: reject, after-padding: *all-data, ignore: *all-data}

- id: base64/decode/pads-after-group
  clause: excess-padding
  note: Pads where none is needed. A size that is worked out from them can go below zero.
  each:
    surplus: {numbers: 1-9 16}
    groups: {numbers: 0-2}
  text: [*lead, {repeat: "=", times: surplus}]
  expect: reject
  readings: {after-group: *lead-data, after-padding: reject, ignore: *lead-data}

- id: base64/decode/pads-between-groups
  clause: inner-padding
  note: Pads that fill no group, at the start or between two.
  each:
    pads: {numbers: 1 2 4 8}
    groups: {numbers: 0-1}
  text: [*lead, *pads, {use: group}]
  expect: reject
  readings: {stop: *lead-data, ignore: [*lead-data, {use: group-data}]}

- id: base64/decode/pad-added-to-group
  clause: inner-padding
  note: Too few pads to end the group that they stand in.
  each:
    tail: {use: underpadded}
    groups: {numbers: 0-1}
  text: [*lead, {use: digits}, *pads, {use: rest}, {use: group}]
  expect: reject
  readings: {stop: *all-data}

- id: base64/decode/stray-pad-and-padding
  clause: inner-padding
  note: A decoder that skips the first pad must still count the digits before it.
  each:
    tail: {use: tail}
  text: ["=", {use: group}, "=", {use: digits}, *pads]
  expect: reject
  readings: {stop: "", ignore: [{use: group-data}, {use: data}]}

- id: base64/decode/pad-in-each-lane
  clause: inner-padding
  note: A block that takes the pad for a digit. In the last place of a group it would be that group's padding.
  each:
    at: {use: inner-place}
  text: {wrap: {put: "=", over: {repeat: {use: zero}, times: 200}, at: at}, at: line-length}
  expect: reject

- id: base64/decode/group-after-padding
  clause: data-after-padding
  note: Two texts that were joined.
  each:
    tail: {use: tail}
    groups: {numbers: 0-1}
  text: [*lead, {use: digits}, *pads, {use: group}]
  expect: reject
  readings: {stop: *all-data, concatenate: [*lead-data, {use: data}, {use: group-data}]}

- id: base64/decode/padded-twice
  clause: data-after-padding
  origin: regression
  note: A reader may take this in two pieces and reject it whole (Go issue 31626; issue 226 of the base64 crate).
  each:
    tail: {use: edge-tail}
    times: {numbers: 2 3}
  text: {repeat: [{use: digits}, *pads], times: times}
  expect: reject
  readings: {stop: {use: data}, concatenate: {repeat: {use: data}, times: times}}

- id: base64/decode/digits-after-padding
  clause: data-after-padding
  note: Too little after the padding to be a group.
  each:
    tail: {use: tail}
    digits-after: {numbers: 1-3}
  text: [{use: digits}, *pads, {repeat: {use: zero}, times: digits-after}]
  expect: reject
  readings: {stop: {use: data}}

- id: base64/decode/padding-in-each-lane
  clause: data-after-padding
  note: A padded group in each place of a block, and so at its end.
  each:
    tail: {use: tail}
    groups: {numbers: 2-16}
  text: {wrap: [*lead, {use: digits}, *pads, {repeat: {use: group}, times: 20}], at: line-length}
  expect: reject
  readings: {stop: *all-data}

- id: base64/decode/padding-at-buffer-edge
  clause: data-after-padding
  note: A padded group that ends one buffer, where a decoder takes each buffer for a whole text.
  each:
    edge: {use: buffer-edge}
  text: {wrap: [{cycle: {use: pattern}, times: before}, {use: padded-eight}, {use: group}], at: line-length}
  expect: reject

- id: base64/decode/pad-at-buffer-edge
  clause: inner-padding
  note: A pad that starts a buffer.
  each:
    edge: {use: small-buffer-edge}
  text: {wrap: [{cycle: {use: pattern}, times: before}, {put: "=", over: {repeat: {use: zero}, times: 24}, at: 8}], at: line-length}
  expect: reject

- id: base64/decode/impossible-length
  clause: impossible-length
  also: [base64url, base32, base32hex, base16, base64-mime, base64url-nopad]
  note: A last digit that completes no byte.
  each:
    tail: {use: impossible}
    groups: {numbers: 0-2 4 8}
  text: [*lead, {use: digits}]
  expect: reject
  readings: {drop: *all-data}

- id: base64/decode/impossible-length-after-blocks
  clause: impossible-length
  also: [base64url, base32, base32hex, base16, base64-mime, base64url-nopad, base64-whatwg]
  note: A check that misses what is left after whole blocks or buffers.
  each:
    length: {numbers: 16 32 48 64 128 256 1024 4096}
  text: {wrap: [{cycle: {use: pattern}, times: length}, {use: zero}], at: line-length}
  expect: reject

- id: base64/decode/impossible-length-padded
  clause: impossible-length
  note: The same, padded to a whole group.
  each:
    tail: {use: impossible}
    groups: {numbers: 0-1}
  text: [*lead, {use: digits}, *pads]
  expect: reject
  readings: {drop: *all-data}
