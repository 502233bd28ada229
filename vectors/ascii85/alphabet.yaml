# Every digit in every place. This folder serves both variants: `end` is the end mark, or nothing.

also: [ascii85-bare]
vectors:
- id: ascii85/both/digit-in-place-1
  clause: alphabet
  note: Each digit where it counts 52,200,625-fold.
  each:
    digit: {digits: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrs"}
  data-hex: {number: digit, times: 52200625, plus: 1, bytes: 4}
  text: [{use: digit}, "!!!\"", {use: end}]

- id: ascii85/both/digit-in-place-2
  clause: alphabet
  note: Each digit where it counts 614,125-fold.
  each:
    digit: {use: digit}
  data-hex: {number: digit, times: 614125, plus: 1, bytes: 4}
  text: ["!", {use: digit}, "!!\"", {use: end}]

- id: ascii85/both/digit-in-place-3
  clause: alphabet
  note: Each digit where it counts 7,225-fold.
  each:
    digit: {use: digit}
  data-hex: {number: digit, times: 7225, plus: 1, bytes: 4}
  text: ["!!", {use: digit}, "!\"", {use: end}]

- id: ascii85/both/digit-in-place-4
  clause: alphabet
  note: Each digit where it counts 85-fold.
  each:
    digit: {use: digit}
  data-hex: {number: digit, times: 85, plus: 1, bytes: 4}
  text: ["!!!", {use: digit}, "\"", {use: end}]

- id: ascii85/both/digit-in-place-5
  clause: alphabet
  note: Each digit where it counts as itself.
  each:
    digit: {use: digit}
  data-hex: {number: digit, times: 1, plus: 52200625, bytes: 4}
  text: ["\"!!!", {use: digit}, {use: end}]

- id: ascii85/both/digit-in-each-lane
  clause: alphabet
  note: A run of one digit is neither padding nor a repeat count.
  each:
    digit: {use: digit}
  data-hex: {repeat: {number: digit, times: 621436, plus: 52200625, bytes: 4}, times: 17}
  text: [{repeat: ["\"", {repeat: {use: digit}, times: 4}], times: 17}, {use: end}]

- id: ascii85/both/digit-pairs
  clause: alphabet
  note: Every pair of digits, since fast codecs look two up at a time.
  each:
    first: {use: digit}
  data-hex: {join: ["1c39", {number: first, times: 85, plus: second, bytes: 2}], each: second, over: {use: alphabet}}
  text: [{join: ["*'\"", {use: first}, {use: second}], each: second, over: {use: alphabet}}, {use: end}]

- id: ascii85/both/lookalike
  clause: alphabet
  note: Valid texts that look like a mark, an escape or padding.
  each:
    row:
      rows:
        starts-with-less-than: {data: "55316e2b", text: "<AAAA"}
        ends-with-greater-than: {data: "64c0059d", text: "AAAA>"}
        angle-frame: {data: "55316e2b64c0059d", text: "<AAAAAAAA>"}
        quotes: {data: "044bf43164c00581", text: "\"AAAAAAAA\""}
        single-quotes: {data: "13da8ba664c00586", text: "'AAAAAAAA'"}
        backslash: {data: "65c1febf", text: "A\\nA\\"}
        percent-escape: {data: "63b82f63", text: "A%41%"}
        equals-padding: {data: "64c0059c64c00448", text: "AAAA=AAA=="}
        entity: {data: "11eecdf6", text: "&amp;"}
        comment: {data: "2be7222e", text: "/*A*/"}
        underscores: {data: "65dc7e28", text: "A____"}
        minus: {data: "25e47491", text: "-0001"}
        number: {data: "34474a9e", text: "1e100"}
        hash: {data: "064c005a", text: "#####"}
        four-spaces: {data: "20202020", text: "+<VdL"}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]
