title: Z85
edition: ZeroMQ RFC 32
url: https://rfc.zeromq.org/spec/32/
summary: Four bytes become five characters that are safe inside quotes. There are no partial groups.

clauses:
  - id: alphabet
    title: Alphabet
    section: Formal Specification
    text: The digits 0 to 84 are 0-9, then a-z, then A-Z, then 23 punctuation marks in a fixed order.
  - id: groups
    title: Groups
    section: Formal Specification
    text: Four bytes are an unsigned big-endian number, written as five base-85 digits with the highest first. No bytes give the empty text.
  - id: data-length
    title: Length of the data
    section: Formal Specification
    text: >-
      The data's length must divide by 4, so an encoder rejects any other.
      The text leaves padding to the application.
  - id: text-length
    title: Length of the text
    section: Formal Specification
    text: >-
      The text's length must divide by 5, so a decoder rejects any other.
      The text leaves padding to the application.
  - id: long-input
    title: Input of any size
    section: Security Considerations
    text: Buffers must be large enough, so long input gives the same groups as short input.

questions:
  - id: overflow
    title: A group above ffffffff
    section: Formal Specification
    text: Five digits can reach 4,437,053,124. The text takes each group for a 32-bit number and stops there.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: wraps modulo 2^32}
    why: No encoder writes such a group, and wrapping gives two texts for the same bytes.
  - id: foreign-character
    title: A character outside the alphabet
    section: Formal Specification
    text: The text gives 85 characters a value, and does not say what any other character does.
    readings:
      - {id: reject, text: rejects the text}
      - {id: end-at-nul, text: ends the input at a NUL byte}
      - {id: zero, text: counts a character outside the alphabet as zero}
      - {id: ignore, text: ignores characters outside the alphabet}
    why: Every other reading turns a damaged key into a different key, with no sign of it.
  - id: whitespace
    title: Whitespace
    section: Formal Specification
    text: Tab, line feed, carriage return and space have no value, and wrapped lines are never mentioned.
    readings:
      - {id: reject, text: rejects the text}
      - {id: ignore-line-feeds, text: "ignores line feeds, and no other whitespace"}
      - {id: ignore-line-breaks, text: "ignores CR and LF, and no other whitespace"}
      - {id: ignore, text: ignores all whitespace}
    why: The length rule counts every character, and text that one decoder takes should suit all others.

claims:
  - id: xml-safe
    section: Problem Statement
    text: Ascii85 is faulted as unusable in XML, which implies that Z85 can stand there unescaped.
    check: xml-safe
    status: refuted
  - id: string-safe
    section: Problem Statement
    text: The text can stand between single or double quotes in source code and JSON.
    check: string-safe
    status: holds
  - id: shell-safe
    section: Problem Statement
    text: The text can stand between single quotes on a command line.
    check: shell-safe
    status: holds
  - id: visible-zeros
    section: Problem Statement
    text: Zero bytes show as zeros.
    check: decodes-to
    given: {text: "00000", data-hex: "00000000"}
    status: holds

# What the shared vectors take from this spec.
values:
  pattern: "zY4^a[8fnKa).>oZ(>-vE0?4un(4T<F1tB%"
  pattern-data: "6f18eaecefe08fcd21ec4bbec092ab207c7c90e94a4f3ec67f9dde56"
