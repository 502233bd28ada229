# Tab, line feed, carriage return and space.

- id: z85/decode/whitespace-in-each-gap
  clause: whitespace
  note: Each kind at every offset.
  each:
    space: {bytes: 09 0a 0d 20}
    at: {numbers: 0-10}
  text: {put: {use: space}, into: "I[GI.9UsZN", at: at}
  expect: reject
  readings: {ignore: "8bbd0be91e1098bf"}

- id: z85/decode/whitespace-run
  clause: whitespace
  note: Runs that make the raw length look right, and wrong.
  each:
    length: {numbers: 2-6 300}
    at: {numbers: 0 1 7 10}
  text: {put: {cycle: " \r\n\t", times: length}, into: "I[GI.9UsZN", at: at}
  expect: reject
  readings: {ignore: "8bbd0be91e1098bf"}

- id: z85/decode/whitespace-group
  clause: whitespace
  note: Five of a kind are not a group.
  each:
    space: {bytes: 09 0a 0d 20}
  text: {put: {repeat: {use: space}, times: 5}, into: "I[GI.9UsZN", at: 5}
  expect: reject
  readings: {ignore: "8bbd0be91e1098bf"}

- id: z85/decode/whitespace-alone
  clause: whitespace
  note: Whitespace around empty data.
  each:
    space: {bytes: 09 0a 0d 20}
    length: {numbers: 1 2 5}
  text: {repeat: {use: space}, times: length}
  expect: reject
  readings: {ignore: ""}

- id: z85/decode/whitespace-everywhere
  clause: whitespace
  note: A space after every character.
  text: "I [ G I . 9 U s Z N "
  expect: reject
  readings: {ignore: "8bbd0be91e1098bf"}

- id: z85/decode/wrapped-lines
  clause: whitespace
  note: Lines that split groups, across several buffers.
  each:
    break:
      options:
        lf: "\n"
        crlf: "\r\n"
        indented: "\n    "
  text: {repeat: ["zY4^a[8fnKa).>oZ(>", {use: break}, "-vE0?4un(4T<F1tB%"], times: 300}
  expect: reject
  readings: {ignore: {repeat: "6f18eaecefe08fcd21ec4bbec092ab207c7c90e94a4f3ec67f9dde56", times: 300}}

- id: z85/decode/whitespace-for-digit
  clause: whitespace
  note: Whitespace is no digit.
  each:
    space: {bytes: 09 0a 0d 20}
    at: {numbers: 0 4 7 9}
  text: {put: {use: space}, over: "1111111111", at: at}
  expect: reject

- id: z85/decode/line-feed-or-space
  clause: whitespace
  note: A line feed alone tells the lenient readings from rejection.
  text: "\n"
  expect: reject
  readings: {ignore-line-feeds: "", ignore: ""}

- id: z85/decode/whitespace-but-line-feed
  clause: whitespace
  note: A decoder that ignores line feeds alone still rejects the other three.
  each:
    space: {bytes: 09 0d 20}
  text: ["I[GI.", {use: space}, "9UsZN"]
  expect: reject
  readings: {ignore-line-feeds: reject, ignore: "8bbd0be91e1098bf"}

- id: z85/decode/line-break-between-groups
  clause: whitespace
  note: A decoder that ignores line breaks takes both their characters.
  text: "I[GI.\r\n9UsZN"
  expect: reject
  readings: {ignore-line-feeds: reject, ignore-line-breaks: "8bbd0be91e1098bf", ignore: "8bbd0be91e1098bf"}

- id: z85/decode/whitespace-but-line-break
  clause: whitespace
  note: A decoder that ignores line breaks alone still rejects tab and space.
  each:
    space: {bytes: 09 20}
  text: ["I[GI.\n", {use: space}, "9UsZN"]
  expect: reject
  readings: {ignore-line-breaks: reject, ignore: "8bbd0be91e1098bf"}
