# Lengths around vector blocks, line widths, buffer sizes and counters. The pattern has seven groups, so no
# buffer holds a whole number of it.

also: [base64url, base32, base32hex, base16, base64url-nopad, base64-mime, base64-whatwg]
vectors:
- id: base64/both/length
  clause: groups
  note: Each length, past the usual blocks and line widths.
  each:
    groups: {use: few-groups}
    ending: {use: ending}
  data-hex: &data [{cycle: {use: pattern-data}, times: groups, bytes: size}, {use: data}]
  text: &text
    wrap: [{cycle: {use: pattern}, times: groups, bytes: width}, {use: digits}, {repeat: {use: pad}, times: pads}]
    at: line-length

- id: base64/both/small-buffer
  clause: long-input
  note: Each length around a small buffer of bytes or of characters.
  each:
    groups: {use: more-groups}
    ending: {use: ending}
  data-hex: *data
  text: *text

- id: base64/both/long
  clause: long-input
  note: Whole groups that just fit a large buffer.
  each:
    groups: {use: many-groups}
  data-hex: {cycle: {use: pattern-data}, times: groups, bytes: size}
  text: {wrap: {cycle: {use: pattern}, times: groups, bytes: width}, at: line-length}

- id: base64/both/last-group-at-buffer-edge
  clause: long-input
  origin: regression
  note: A last group that just fills a buffer, or spills over one (coreutils commit 709d1f82 lost bytes so).
  each:
    groups: {use: groups-before-edge}
  data-hex: [{cycle: {use: pattern-data}, times: groups, bytes: size}, {use: last-data}]
  text:
    wrap: [{cycle: {use: pattern}, times: groups, bytes: width}, {use: last-digits}, {repeat: {use: pad}, times: last-pads}]
    at: line-length

- id: base64/both/long-run
  clause: long-input
  note: A long run of one group.
  each:
    edge: {use: edge-group}
  data-hex: {repeat: {use: data}, times: 700}
  text: {wrap: {repeat: {use: text}, times: 700}, at: line-length}

- id: base64/encode/one-line
  clause: plain-output
  also: [base64url, base32, base32hex, base16, base64url-nopad, base64-whatwg]
  note: No line feed at the end, nor after 60, 64, 72 or 76 characters.
  each:
    groups: {numbers: 1 8 10 16 17 19 20 38 39 130}
  data-hex: {repeat: {use: group-data}, times: groups}
  text: {repeat: {use: group}, times: groups}
