title: Base64 for MIME
edition: RFC 2045, section 6.8
url: https://www.rfc-editor.org/rfc/rfc2045#section-6.8
summary: Base64 in lines of up to 76 characters, with a decoder that skips what is not in the alphabet.
family: Base64
shares-vectors-of: [base64]

clauses:
  - {id: alphabet, like: base64, section: "6.8"}
  - {id: groups, like: base64, section: "6.8"}
  - {id: tail, like: base64, section: "6.8"}
  - {id: padding, like: base64, section: "6.8"}
  - id: line-length
    title: Lines
    section: "6.8"
    text: The encoder writes lines of at most 76 characters. It may break them anywhere, end the last, and add whitespace that a decoder must skip.
  - id: whitespace
    title: Whitespace in the input
    section: "6.8"
    text: A decoder skips CR, LF, space and tab wherever they stand.
  - {id: long-input, like: base64, section: "6.8", text: "Data of any length can be encoded, so long input gives the same groups as short input."}

questions:
  - id: foreign-character
    title: A character outside the alphabet
    section: "6.8"
    text: Such a character is to be ignored, though rejecting the message may be appropriate. It is never a digit, not even - or _.
    readings:
      - {id: ignore, text: ignores characters outside the alphabet}
      - {id: reject, text: rejects a character outside the alphabet}
    why: The text twice says to ignore it, and allows rejection only in some circumstances.
  - id: spare-bits
    like: base64
    section: "6.8"
    text: The encoder fills the last digit with zero bits. A decoder may reject other bits there, or discard them (RFC 4648, section 3.5).
    why: Otherwise several texts give the same bytes.
  - {id: missing-padding, like: base64, section: "6.8"}
  - {id: short-padding, like: base64, section: "6.8"}
  - {id: excess-padding, like: base64, section: "6.8", text: Nothing is said of more pads than the last group needs.}
  - {id: inner-padding, like: base64, section: "6.8", text: "A pad may be taken for the end of the data, and need not be."}
  - {id: data-after-padding, like: base64, section: "6.8", text: "A padded group may be taken for the end of the data, and need not be."}
  - {id: impossible-length, like: base64, section: "6.8"}
  - id: long-line
    title: A line of over 76 characters
    section: "6.8"
    text: The limit binds the encoder, and nothing is said of a decoder that meets a longer line.
    readings:
      - {id: accept, text: takes a line of any length}
      - {id: reject, text: rejects a line of over 76 characters}
    why: Line breaks carry no data, and unwrapped text is common.
  - id: line-ending
    title: Line endings in the output
    section: "6.8"
    text: Lines end in CRLF in transit, but a library may write its system's own line endings for a mailer to convert.
    readings:
      - {id: crlf, text: ends its lines with CRLF}
      - {id: lf, text: ends its lines with LF alone}
    why: The output can then go into a message as it is.

claims:
  - id: a-third-larger
    section: "6.8"
    text: The text is about a third larger than the data. That leaves out the line breaks.
    check: size-ratio
    given: {lengths: "57000", against: data, percent: "133.33"}
    status: refuted
  - id: no-hyphen
    section: "6.8"
    text: The text has no hyphen, so it cannot hold a multipart boundary.
    check: only-characters
    given: {characters: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=\r\n"}
    status: holds

lookalike-alphabets:
  base64url: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_

# What the shared vectors take from this spec.
values:
  line-length: 76

axes:
  skipped: {bytes: 09 0a 0d 20}
