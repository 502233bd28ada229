# Groups that are too large or too short, and last groups that no encoder writes.

also: [ascii85-bare]
vectors:
- id: ascii85/decode/overflow
  clause: overflow
  note: A check of the first digit alone, or of a sum that has wrapped already, misses some of these.
  each:
    bad:
      rows:
        just-over: {text: "s8W-\"", data: "00000000"}
        highest: {text: "uuuuu", data: "08780ec4"}
        one-more: {text: "s8W-#", data: "00000001"}
        sign-flips: {text: "sSr6#", data: "01000000"}
        digit-1-over: {text: "t!!!!", data: "023f0563"}
        digit-2-over: {text: "s9!!!", data: "000366ea"}
        digit-3-over: {text: "s8X!!", data: "0000183c"}
        digit-4-over: {text: "s8W.!", data: "00000054"}
        digit-1-highest: {text: "u!!!!", data: "055b8a14"}
        last-digit-highest: {text: "s8W-u", data: "00000053"}
    before: {numbers: 0-1}
    after: {numbers: 0-1}
  text: [&before {repeat: {use: group}, times: before}, {use: text}, {repeat: {use: group}, times: after}, {use: end}]
  expect: reject
  readings: {wrap: [&before-data {repeat: {use: group-data}, times: before}, {use: data}, {repeat: {use: group-data}, times: after}]}

- id: ascii85/decode/overflow-in-each-lane
  clause: overflow
  note: A check that misses one place in a block, or what is left after the blocks.
  each:
    bad: {options: {just-over: "s8W-\"", highest: "uuuuu"}}
    before: {numbers: 2-32}
    after: {numbers: 0 16}
  text: [*before, {use: bad}, {repeat: {use: group}, times: after}, {use: end}]
  expect: reject

- id: ascii85/decode/overflow-beside-others
  clause: overflow
  note: A group that whitespace splits, or that z or a short group stands beside, goes through other code.
  each:
    text: {options: {split: "s8W\n-\"", after-z: "zs8W-\"", before-z: "s8W-\"z", before-tail: "s8W-\"9`"}}
  text: [{use: text}, {use: end}]
  expect: reject

- id: ascii85/decode/overflow-at-buffer-edge
  clause: overflow
  note: A group that two buffers share.
  each:
    edge: {use: buffer-edge}
  text: [{cycle: {use: pattern}, times: groups, bytes: 5}, {use: group}, "s8W-\"", {use: group}, {use: end}]
  expect: reject

- id: ascii85/decode/lone-digit
  clause: dangling-character
  note: Each digit, alone and after a group. A check by value lets the lowest or the highest through.
  each:
    digit: {use: digit}
    before: {numbers: 0-1}
  text: [*before, {use: digit}, {use: end}]
  expect: reject
  readings: {drop: *before-data}

- id: ascii85/decode/lone-digit-after-others
  clause: dangling-character
  note: A check of the text's length is misled by z and by whitespace.
  each:
    other: {options: {z: "z", space: " ", group: "9jqo^"}}
    times: {numbers: 1-5 16 820}
  text: [{repeat: {use: other}, times: times}, "9", {use: end}]
  expect: reject

- id: ascii85/decode/lone-digit-before-whitespace
  clause: dangling-character
  note: Whitespace does not make it a group.
  each:
    spaces: {numbers: 1-4}
  text: [{use: group}, "9", {repeat: "\n", times: spaces}, {use: end}]
  expect: reject

- id: ascii85/decode/inexact-tail
  clause: inexact-tail
  note: The last digit is one higher than an encoder writes.
  each:
    tail:
      rows:
        1-plain: {text: "9a", data: "4d"}
        1-zeros: {text: "!\"", data: "00"}
        2-plain: {text: "9jo", data: "4d61"}
        2-zeros: {text: "!!\"", data: "0000"}
        3-plain: {text: "9jqp", data: "4d616e"}
        3-zeros: {text: "!!!\"", data: "000000"}
    before: {numbers: 0-1}
  text: [*before, {use: text}, {use: end}]
  data-hex: [*before-data, {use: data}]
  readings: {reject: reject}

- id: ascii85/decode/inexact-tail-below-carry
  clause: inexact-tail
  note: Filled with u, it is just short of the next value, so any higher filler carries into the data.
  each:
    tail:
      rows:
        1: {text: "7/", data: "44"}
        2: {text: "*'!", data: "1c38"}
        3: {text: "!!$!", data: "000054"}
  text: [{use: text}, {use: end}]
  data-hex: {use: data}
  readings: {reject: reject}

- id: ascii85/decode/tail-overflow
  clause: tail-overflow
  note: The lowest and the highest group of each size that overflows once it is filled.
  each:
    tail:
      rows:
        2-lowest: {text: "s8", data: "00"}
        2-highest: {text: "uu", data: "08"}
        3-lowest: {text: "s8W", data: "0000"}
        3-highest: {text: "uuu", data: "0878"}
        4-lowest: {text: "s8W-", data: "000000"}
        4-highest: {text: "uuuu", data: "08780e"}
    before: {numbers: 0-1}
  text: [*before, {use: text}, {use: end}]
  expect: reject
  readings: {wrap: [*before-data, {use: data}]}
