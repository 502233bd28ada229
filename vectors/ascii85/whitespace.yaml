# PDF's whitespace, which is skipped. Without marks it is an open question, with the same recommended result.

also: [ascii85-bare]
vectors:
- id: ascii85/decode/whitespace-in-each-gap
  clause: whitespace
  note: Each kind at every offset, around z and in a short last group too.
  each:
    space: &spaces {bytes: 00 09 0a 0c 0d 20}
    at: {numbers: 0-10}
  text: [{put: {use: space}, into: "9jqo^z9jqo", at: at}, {use: end}]
  data-hex: 4d616e20 00000000 4d616e

- id: ascii85/decode/whitespace-run
  clause: whitespace
  note: Runs that make the raw length look right, and wrong, and that fill a block or a buffer.
  each:
    length: {numbers: 2-6 64 300 8200}
    at: {numbers: 0 1 5 6 7}
  text: [{put: {cycle: " \r\n\t", times: length}, into: "9jqo^9`", at: at}, {use: end}]
  data-hex: 4d616e20 4d

- id: ascii85/decode/whitespace-alone
  clause: whitespace
  note: Whitespace around empty data.
  each:
    space: *spaces
    length: {numbers: 1 2 5}
  text: [{repeat: {use: space}, times: length}, {use: end}]
  data-hex: ""

- id: ascii85/decode/whitespace-everywhere
  clause: whitespace
  note: Whitespace after every character.
  each:
    space: *spaces
  text: [{join: [{use: character}, {use: space}], each: character, over: "9jqo^zz9jn"}, {use: end}]
  data-hex: 4d616e20 00000000 00000000 4d61

- id: ascii85/decode/whitespace-in-each-lane
  clause: whitespace
  note: The only whitespace, in each place of a block.
  each:
    at: {numbers: 0-80}
  text: [{put: " ", into: {repeat: {use: pattern}, times: 5}, at: at}, {use: end}]
  data-hex: {repeat: {use: pattern-data}, times: 5}

- id: ascii85/decode/wrapped-lines
  clause: whitespace
  note: Lines that split groups, across several buffers.
  each:
    line: {numbers: 3 64 72 75 80 255}
  text: [{wrap: {repeat: {use: pattern}, times: 250}, at: line}, {use: end}]
  data-hex: {repeat: {use: pattern-data}, times: 250}
