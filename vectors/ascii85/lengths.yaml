# Lengths around line widths, buffer sizes and counters. The pattern has seven groups, so no buffer holds a
# whole number of it.

also: [ascii85-bare]
vectors:
- id: ascii85/both/length
  clause: groups
  note: Each length past the usual line widths, so that a line ends at each place in the end mark.
  each:
    groups: {numbers: 0-34 50-52 63-65 127-129 204-205 255-257}
    ending: {use: ending}
  data-hex: [{cycle: {use: pattern-data}, times: groups, bytes: 4}, {use: data}]
  text: [{cycle: {use: pattern}, times: groups, bytes: 5}, {use: text}, {use: end}]

- id: ascii85/both/buffer
  clause: long-input
  note: Lengths around a buffer of 2, 4 or 8 KiB, of bytes or of characters.
  each:
    groups: {numbers: 409 512 818-819 1023-1024 1638 2048}
    ending: {use: ending}
  data-hex: [{cycle: {use: pattern-data}, times: groups, bytes: 4}, {use: data}]
  text: [{cycle: {use: pattern}, times: groups, bytes: 5}, {use: text}, {use: end}]

- id: ascii85/both/long
  clause: long-input
  note: Lengths on both sides of large buffers and 16-bit counters.
  each:
    groups: {numbers: 4097 13107 16384 32769}
  data-hex: {cycle: {use: pattern-data}, times: groups, bytes: 4}
  text: [{cycle: {use: pattern}, times: groups, bytes: 5}, {use: end}]

- id: ascii85/both/long-run
  clause: long-input
  note: A long run of the highest group.
  data-hex: {repeat: "ffffffff", times: 1100}
  text: [{repeat: "s8W-!", times: 1100}, {use: end}]
