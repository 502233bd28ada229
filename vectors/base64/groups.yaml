# Whole groups at their extremes, and short last groups.

also: [base64url, base32, base32hex, base16, base64url-nopad, base64-mime, base64-whatwg]
vectors:
- id: base64/both/empty
  clause: groups
  note: Empty data is valid.
  data-hex: ""
  text: ""

- id: base64/both/edge-group
  clause: groups
  note: The extremes, alone and before, between and after other groups.
  each:
    edge: {use: edge-group}
    before: {numbers: 0-2}
    after: {numbers: 0 2}
  data-hex: [{repeat: {use: group-data}, times: before}, {use: data}, {repeat: {use: group-data}, times: after}]
  text: [{repeat: {use: group}, times: before}, {use: text}, {repeat: {use: group}, times: after}]

- id: base64/both/edge-group-in-each-lane
  clause: groups
  note: The extremes, in each place of a block of 16 groups.
  each:
    edge: {use: edge-group}
    at: {numbers: 3-16}
  data-hex: [{repeat: {use: group-data}, times: at}, {use: data}, {repeat: {use: group-data}, times: 32}]
  text:
    wrap: [{repeat: {use: group}, times: at}, {use: text}, {repeat: {use: group}, times: 32}]
    at: line-length

- id: base64/both/zeros-of-each-length
  clause: groups
  note: Keys and digests have paths of their own, and big numbers lose their leading zeros.
  each:
    groups: {numbers: 2-33}
  data-hex: {cycle: "00", times: groups, bytes: size}
  text: {wrap: {cycle: {use: zero}, times: groups, bytes: width}, at: line-length}

- id: base64/both/last-digit
  clause: tail
  also: &with-tails [base64url, base32, base32hex, base64url-nopad, base64-mime, base64-whatwg]
  note: Every digit that can end a text, since strict decoders keep a list of them.
  each:
    tail: {use: last-digit}
  data-hex: {use: data}
  text: [{use: digits}, {repeat: {use: pad}, times: pads}]

- id: base64/both/edge-tail
  clause: tail
  also: *with-tails
  note: Zeros are not padding, and nothing of the group before may reach the spare bits.
  each:
    tail: {use: edge-tail}
    groups: {numbers: 0 1 4}
  data-hex: [{cycle: {use: pattern-data}, times: groups, bytes: size}, {use: data}]
  text: [{cycle: {use: pattern}, times: groups, bytes: width}, {use: digits}, {repeat: {use: pad}, times: pads}]

- id: base64/both/padding
  clause: padding
  also: *with-tails
  note: Each size of last group, with exactly the padding that the spec gives it.
  each:
    ending: {use: ending}
    groups: {numbers: 1-3}
  data-hex: [{repeat: {use: group-data}, times: groups}, {use: data}]
  text: [{repeat: {use: group}, times: groups}, {use: digits}, {repeat: {use: pad}, times: pads}]
