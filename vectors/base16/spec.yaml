title: Base16
edition: RFC 4648, section 8
url: https://www.rfc-editor.org/rfc/rfc4648#section-8
summary: Hex. A byte becomes two characters.
shares-vectors-of: [base64]

clauses:
  - {id: alphabet, like: base64, section: "8", text: "The digits 0 to 15 are 0-9, then A-F."}
  - {id: groups, like: base64, section: "8", text: "A byte is cut into two digits of four bits, the higher first. No bytes give the empty text."}
  - {id: plain-output, like: base64}
  - {id: foreign-character, like: base64, text: "A decoder rejects a character outside the alphabet wherever it stands, = and the x of 0x too."}
  - {id: line-break, like: base64}
  - {id: whitespace, like: base64}
  - {id: long-input, like: base64}

questions:
  - {id: impossible-length, like: base64, section: "8", title: An odd length, text: "Every byte takes two digits, and nothing is said of a text with one left over."}
  - id: lower-case
    title: Lower case in the input
    section: "8"
    text: The table has capitals only, yet the section calls the encoding case-insensitive.
    readings:
      - {id: accept, text: reads lower-case letters as capitals}
      - {id: reject, text: rejects lower-case letters}
    why: Most hex is written in lower case.
  - {id: output-case, like: base32}

claims:
  - id: case-insensitive
    section: "8"
    text: The text survives a change of case.
    check: case-insensitive
    status: holds
  - id: two-for-one
    section: "8"
    text: A byte takes two characters, with no padding.
    check: size-ratio
    given: {lengths: 1-9, against: data, percent: "200"}
    status: holds

# What the shared vectors take from this spec.
values:
  alphabet: "0123456789ABCDEF"
  group: "6F"
  group-data: "6f"
  pattern: "F5B1652258B791"
  pattern-data: "f5b1652258b791"
  radix: 16
  size: 1
  width: 2
  zero: "0"
  zeros-before-pair: ""
  ones: 17
  last-data: "6f"
  last-digits: "6F"
  last-pads: 0
  small-group: "6f"
  first-letter: 170

axes:
  digit: {digits: "0123456789ABCDEF"}
  foreign-byte: {bytes: 00-08 0e-1f 21-2f 3a-40 47-60 67-ff}
  # Next to a range of the alphabet, or a digit with its top bit set.
  neighbour: {bytes: 00 2f 3a 40 47 60 67 7f-80 c1 ff}
  small-letter: {digits: "abcdef"}
  # Numbers of groups: each that fits a few vector blocks, and those around the sizes of buffers.
  few-groups: {numbers: 0-130}
  more-groups: {numbers: 255-257 511-513 1023-1025}
  many-groups: {numbers: 2048 4096 8192 16384 32768 65536}
  groups-before-edge: {numbers: 2049 4097 8193 16385 65537}
  # What a digit counts for in each place of a group.
  place:
    rows:
      1: {at: 0, weight: 16}
      2: {at: 1, weight: 1}
  # The extremes of a group.
  edge-group:
    rows:
      zeros: {data: "00", text: "00"}
      ones: {data: "ff", text: "FF"}
      one: {data: "01", text: "01"}
      top-bit: {data: "80", text: "80"}
  # No short last group, and one of each size.
  ending:
    rows:
      whole: {data: "", digits: "", pads: 0}
  # A last group that no encoder writes, and the bytes that it fills.
  impossible:
    rows:
      1: {data: "", digits: "6", pads: 0}
