# The length and ending of lines.

- id: base64-mime/encode/line-length
  clause: line-length
  note: Data that just fills its lines, and just spills over. The pads count too.
  each:
    groups: {numbers: 18-20 37-39 56-58}
    ending: {use: ending}
  data-hex: [{repeat: {use: group-data}, times: groups}, {use: data}]
  text: {wrap: [{repeat: {use: group}, times: groups}, {use: digits}, {repeat: "=", times: pads}], at: 76}

- id: base64-mime/encode/line-ending
  clause: line-ending
  note: Two lines.
  data-hex: {repeat: {use: group-data}, times: 20}
  text: [{repeat: {use: group}, times: 19}, "\r\n", {use: group}]
  readings: {lf: [{repeat: {use: group}, times: 19}, "\n", {use: group}]}

- id: base64-mime/decode/full-line
  clause: whitespace
  note: A line of exactly 76 characters is within the limit, however it ends.
  each:
    ending: {options: {none: "", lf: "\n", crlf: "\r\n"}}
  text: [{repeat: {use: group}, times: 19}, {use: ending}]
  data-hex: {repeat: {use: group-data}, times: 19}

- id: base64-mime/decode/long-line
  clause: long-line
  note: One line, past the limit and past the usual line buffers.
  each:
    groups: {numbers: 20 21 33 65 250 257 1025 4100}
    first: {options: {alone: "", after-a-line: "\r\n"}}
  text: [{use: first}, {cycle: {use: pattern}, times: groups, bytes: 4}]
  data-hex: {cycle: {use: pattern-data}, times: groups, bytes: 3}
  readings: {reject: reject}

- id: base64-mime/decode/line-of-77
  clause: long-line
  note: One character too many.
  text: {wrap: {repeat: {use: group}, times: 20}, at: 77}
  data-hex: {repeat: {use: group-data}, times: 20}
  readings: {reject: reject}
