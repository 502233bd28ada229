title: Base64url
edition: RFC 4648, section 5
url: https://www.rfc-editor.org/rfc/rfc4648#section-5
summary: Base64 with two other digits, for URLs and file names. It is padded; JSON Web Tokens use base64url-nopad.
family: Base64
shares-vectors-of: [base64]

clauses:
  - {id: alphabet, like: base64, section: "5", text: "The digits 0 to 63 are A-Z, then a-z, then 0-9, then - and _."}
  - {id: groups, like: base64}
  - {id: tail, like: base64}
  - {id: padding, like: base64}
  - {id: plain-output, like: base64}
  - {id: foreign-character, like: base64}
  - {id: line-break, like: base64}
  - {id: whitespace, like: base64}
  - id: sibling-alphabet
    title: The standard alphabet
    section: "3.3"
    text: The digits + and / belong to base64, which is another encoding (section 5), so a decoder rejects them.
  - {id: long-input, like: base64}

questions:
  - {id: spare-bits, like: base64}
  - {id: missing-padding, like: base64}
  - {id: short-padding, like: base64}
  - {id: excess-padding, like: base64}
  - {id: inner-padding, like: base64}
  - {id: data-after-padding, like: base64}
  - {id: impossible-length, like: base64}

claims:
  - id: file-name
    section: "5"
    text: The text is safe as a file name.
    check: file-name
    status: holds
  - id: pad-needs-escaping
    section: "5"
    text: The text is not wholly safe in a URL, where the pad is usually escaped.
    check: only-characters
    given: {characters: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.~", denied: "yes"}
    status: holds

lookalike-alphabets:
  base64: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/

# What the shared vectors take from this spec.
values:
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
  pattern: "_YCamp6SW3mmNC-g_biylNl_xhCb"

axes:
  digit: {digits: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"}
  foreign-byte: {bytes: 00-08 0e-1f 21-2a 2c 2e 3a-3c 3e-40 5b-5e 60 7b-ff}
  # Next to a range of the alphabet, or a digit with its top bit set.
  neighbour: {bytes: 00 2c 2e 3a 40 5b 5e 60 7b 7f-80 c1 ff}
  sibling: {bytes: 2b 2f}
  # The extremes of a group.
  edge-group:
    rows:
      zeros: {data: "000000", text: "AAAA"}
      ones: {data: "ffffff", text: "____"}
      one: {data: "000001", text: "AAAB"}
      top-bit: {data: "800000", text: "gAAA"}
      digit-62: {data: "fbefbe", text: "----"}
      digits-62-and-63: {data: "fbffbf", text: "-_-_"}
  # The extremes of a short last group.
  edge-tail:
    rows:
      zeros-1: {data: "00", digits: "AA", pads: 2}
      zeros-2: {data: "0000", digits: "AAA", pads: 1}
      ones-1: {data: "ff", digits: "_w", pads: 2}
      ones-2: {data: "ffff", digits: "__8", pads: 1}
      digit-62-1: {data: "f8", digits: "-A", pads: 2}
      digit-62-2: {data: "fbe0", digits: "--A", pads: 1}
