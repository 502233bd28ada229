# The end mark, and PostScript's opening mark.

- id: ascii85/both/end-mark
  clause: end-mark
  note: The mark after each kind of ending, and after digits that are its own characters.
  each:
    row:
      rows:
        group: {data: "4d616e20", text: "9jqo^"}
        z: {data: "00000000", text: "z"}
        1-byte: {data: "4d", text: "9`"}
        2-bytes: {data: "4d61", text: "9jn"}
        3-bytes: {data: "4d616e", text: "9jqo"}
        greater-than: {data: "5b4e0519", text: ">>>>>"}
        less-than: {data: "550204bf", text: "<<<<<"}
        both: {data: "55316e28", text: "<AAA>"}
  data-hex: {use: data}
  text: [{use: text}, "~>"]

- id: ascii85/decode/end-mark-at-buffer-edge
  clause: end-mark
  note: The ~ ends one buffer, and the > starts the next.
  each:
    edge: {use: buffer-edge}
  text: [{cycle: {use: pattern}, times: groups, bytes: 5}, {repeat: "z", times: last}, "~>"]
  data-hex: [{cycle: {use: pattern-data}, times: groups, bytes: 4}, {repeat: "00000000", times: last}]

- id: ascii85/decode/opening-mark
  clause: opening-mark
  note: What PostScript writes.
  each:
    ending: {use: ending}
    lead: {options: {plain: "<~", before-a-line: "<~\n"}}
    groups: {numbers: 0-1}
  text: [{use: lead}, &groups {repeat: {use: group}, times: groups}, {use: text}, "~>"]
  expect: reject
  readings: {skip: &data [{repeat: {use: group-data}, times: groups}, {use: data}]}

- id: ascii85/decode/opening-mark-with-whitespace
  clause: opening-mark
  note: It matters whether the whitespace or the mark is taken off first.
  each:
    lead: {options: {after-a-line: "\n<~", split: "<\n~"}}
  text: [{use: lead}, "9jqo^~>"]
  expect: reject
  readings: {skip: reject, skip-with-whitespace: 4d616e20}

- id: ascii85/decode/digit-like-opening-mark
  clause: opening-mark
  note: A decoder that strips the mark's characters, and not the mark, takes digits with it.
  text: "<~>>>>><<<<<>>>>>~>"
  expect: reject
  readings: {skip: "5b4e0519550204bf5b4e0519"}

- id: ascii85/decode/foreign-after-opening-mark
  clause: foreign-character
  note: Whatever is made of the mark, the rest is still checked.
  each:
    text: {options: {letter: "<~9jqo^v~>", second-mark: "<~<~9jqo^~>", late-mark: "9jqo<~9jqo^~>"}}
  text: {use: text}
  expect: reject

- id: ascii85/decode/no-end-mark
  clause: missing-end-mark
  note: The text stops before the mark.
  each: &endings
    ending: {use: ending}
    rest: {options: {nothing: "", line-feed: "\n"}}
    groups: {numbers: 0-1}
  text: [*groups, {use: text}, {use: rest}]
  expect: reject
  readings: {accept: *data, half-mark: reject, accept-either: *data}

- id: ascii85/decode/half-an-end-mark
  clause: missing-end-mark
  note: The text stops in the middle of the mark.
  each: *endings
  text: [*groups, {use: text}, "~", {use: rest}]
  expect: reject
  readings: {accept: reject, half-mark: *data, accept-either: *data}

- id: ascii85/decode/split-end-mark
  clause: split-end-mark
  note: A wrapped line may end between the two.
  each:
    space: {options: {lf: "\n", crlf: "\r\n", space: " ", nul: "\0"}}
    ending: {use: ending}
    groups: {numbers: 1}
  text: [*groups, {use: text}, "~", {use: space}, ">"]
  expect: reject
  readings: {accept: *data}

- id: ascii85/decode/whitespace-after-end-mark
  clause: after-end-mark
  note: A stream in a PDF file usually ends so.
  each:
    rest: {options: {lf: "\n", crlf: "\r\n", space: " ", nul: "\0"}}
  text: ["9jqo^9`~>", {use: rest}]
  data-hex: 4d616e20 4d
  readings: {reject: reject, ignore: 4d616e20 4d}

- id: ascii85/decode/text-after-end-mark
  clause: after-end-mark
  note: Digits, a second text, a second mark, and what follows a stream in a PDF file.
  each:
    rest: {options: {digit: "9", group: "9jqo^", text: "9jqo^~>", mark: "~>", foreign: "x", endstream: "\nendstream"}}
  text: ["9jqo^9`~>", {use: rest}]
  expect: reject
  readings: {reject: reject, ignore: 4d616e20 4d}

- id: ascii85/encode/output-opening
  clause: output-opening
  note: One group.
  data-hex: 4d616e20
  text: "9jqo^~>"
  readings: {write: "<~9jqo^~>"}
