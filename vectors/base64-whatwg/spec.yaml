title: Forgiving base64
edition: WHATWG Infra Standard
url: https://infra.spec.whatwg.org/#forgiving-base64
summary: What atob, btoa and data URLs follow. It leaves nothing open, so a decoder that is too strict fails as surely as one that is too lax.
family: Base64
shares-vectors-of: [base64]

clauses:
  - {id: alphabet, like: base64, section: "decode, step 8"}
  - {id: groups, like: base64, section: "decode, step 8"}
  - {id: tail, like: base64, section: "encode; decode, step 9"}
  - {id: padding, like: base64, section: "encode; decode, step 2"}
  - {id: plain-output, like: base64, section: encode}
  - id: whitespace
    title: Whitespace
    section: decode, step 1
    text: A decoder removes tab, LF, FF, CR and space wherever they stand, between the pads too. It rejects VT.
  - id: optional-padding
    title: Input with no padding
    section: decode, step 2
    text: A decoder takes a short last group with no pads at all.
  - id: misplaced-padding
    title: Misplaced padding
    section: decode, steps 2 and 4
    text: Only one or two pads at the end of a text whose length divides by 4 are removed. A decoder rejects any other.
  - id: impossible-length
    title: A last lone character
    section: decode, step 3
    text: A decoder rejects a text whose number of digits leaves 1 when divided by 4.
  - id: spare-bits
    title: Spare bits
    section: decode, step 9
    text: A decoder discards the bits of the last digit that fill no byte, whatever they are.
  - {id: foreign-character, like: base64, section: "decode, step 4"}
  - {id: sibling-alphabet, like: base64, section: "decode, step 4", text: "The digits - and _ belong to base64url, so a decoder rejects them."}
  - {id: long-input, like: base64, section: "decode, step 8", text: "The steps set no limit, so long input gives the same groups as short input."}

claims:
  - id: discarded-bits
    section: decode, step 9
    text: YR decodes to the same byte as YQ.
    check: decodes-to
    given: {text: YR, data-hex: "61"}
    status: holds

lookalike-alphabets:
  base64url: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_

# What the shared vectors take from this spec.
values: {}

axes:
  skipped: {bytes: 09 0a 0c 0d 20}
