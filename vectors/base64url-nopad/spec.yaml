title: Base64url without padding
edition: RFC 7515
url: https://www.rfc-editor.org/rfc/rfc7515#section-2
summary: The encoding of JSON Web Signatures and Tokens. It is RFC 4648's base64url, with the padding left off.
family: Base64
shares-vectors-of: [base64, base64url]

clauses:
  - {id: alphabet, like: base64url, section: "RFC 4648, section 5"}
  - {id: groups, like: base64, section: "RFC 4648, section 4"}
  - {id: tail, like: base64, section: "RFC 4648, section 3.5"}
  - id: padding
    title: No padding
    section: "2"
    text: The encoder writes no =, and a decoder takes a short last group without it.
  - {id: plain-output, like: base64, section: "2"}
  - {id: foreign-character, like: base64, section: "5.2", text: A decoder rejects a character outside the alphabet wherever it stands.}
  - {id: line-break, like: base64, section: "5.2"}
  - {id: whitespace, like: base64, section: "5.2"}
  - id: sibling-alphabet
    like: base64url
    section: "5.2"
    text: The digits + and / belong to base64, which is another encoding, so a decoder rejects them.
  - id: impossible-length
    title: A last lone character
    section: appendix C
    text: A text whose length leaves 1 when divided by 4 is malformed, so a decoder rejects it.
  - {id: long-input, like: base64, section: "RFC 4648, section 12"}

questions:
  - id: spare-bits
    like: base64
    section: RFC 4648, section 3.5
    why: Otherwise several texts give the same bytes, so a signed token can be changed and still verify.
  - id: padded-input
    title: Padding in the input
    section: "2"
    text: The encoding has no =, but it is not clear that a pad is among the further characters that section 5.2 has a decoder refuse.
    readings:
      - {id: reject, text: rejects the text}
      - {id: accept, text: takes a text with the right padding}
      - {id: strip, text: strips any number of pads from the end}
      - {id: stop, text: stops at the first pad}
    why: Otherwise a token has several spellings, and a list of revoked ones misses some.

errata:
  - section: appendix C
    text: The sample decoder swaps - and _ for + and /, and so lets + and / themselves through.

claims:
  - id: url-safe
    section: "2"
    text: The text needs no escapes in a URL.
    check: only-characters
    given: {characters: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.~"}
    status: holds

lookalike-alphabets:
  base64: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/

# What the shared vectors take from this spec.
values:
  pad: ""
