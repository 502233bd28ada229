# Whitespace and foreign characters at the start and end of long texts, where a fast path may trim them.
# The other families are in base64/.

- id: base64-whatwg/decode/vertical-tab-at-long-end
  clause: whitespace
  note: Most functions that trim take VT for whitespace, and this spec does not.
  each:
    length: {numbers: 144 1120}
    side: {rows: {start: {before: 1, after: 0}, end: {before: 0, after: 1}}}
  text: [{repeat: "\v", times: before}, {cycle: {use: pattern}, times: length}, {repeat: "\v", times: after}]
  expect: reject
