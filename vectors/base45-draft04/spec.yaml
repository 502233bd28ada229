title: Base45, draft 04
edition: draft-faltstrom-base45-04
url: https://datatracker.ietf.org/doc/html/draft-faltstrom-base45-04
summary: The April 2021 draft of Base45. It has the RFC's arithmetic, and is silent on three kinds of bad text.
family: Base45
shares-vectors-of: [base45]

clauses:
  - id: alphabet
    title: Alphabet
    section: "4.2"
    text: The digits 0 to 44 are 0-9, then A-Z, then space and eight marks in a fixed order. Space is a digit like any other.
  - id: groups
    title: Groups
    section: "4"
    text: Two bytes are a big-endian number, written as three base-45 digits with the lowest first. No bytes give the empty text.
  - id: tail
    title: A last odd byte
    section: "4"
    text: A last odd byte is written as two digits, the lowest first.
  - id: foreign-character
    title: A character outside the alphabet
    section: "3"
    text: A decoder rejects any character outside the alphabet, lower case, CR, LF and = included (RFC 4648, section 3.3).
  - id: plain-output
    title: No line feeds or padding
    section: "3"
    text: The encoder adds no line feeds (RFC 4648, section 3.1) and no padding.
  - id: long-input
    title: Input of any size
    section: "6"
    text: Buffers must not overflow, so long input gives the same groups as short input.

questions:
  - id: overflow
    title: A triplet above ffff
    section: "4.4"
    text: Three digits can reach 91,124. The draft turns the number into two bytes, and is silent on one that does not fit.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: wraps modulo 2^16}
      - {id: extra-byte, text: writes an extra byte for a triplet that is too large}
    why: No encoder writes such a triplet, and RFC 9285 went on to require rejection.
  - id: tail-overflow
    title: A last pair above ff
    section: "4"
    text: Two digits can reach 2,024. The draft defines the pair for one byte only.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: wraps modulo 256}
      - {id: extra-byte, text: writes an extra byte for a pair that is too large}
    why: No encoder writes such a pair, and RFC 9285 went on to require rejection.
  - id: dangling-character
    title: A last lone character
    section: "6"
    text: The draft asks for care with lengths that do not divide by 3, and does not say what 3n+1 means.
    readings:
      - {id: reject, text: rejects the text}
      - {id: drop, text: drops a final lone character}
      - {id: byte, text: reads a final lone character as a byte}
    why: A lone character shows that the text was cut short, and RFC 9285 went on to require rejection.

errata:
  - section: "4.4"
    text: It has the number turned into two bytes in base 8. Base 256 is meant.
  - section: "6"
    text: The formula for the length of an encoding uses N and never says what N is.

claims:
  - id: qr-alphanumeric
    section: "4"
    text: The text uses only the characters of a QR code's alphanumeric mode.
    check: only-characters
    given: {characters: "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"}
    status: holds
  - id: three-for-two
    section: "4"
    text: Two bytes take three characters.
    check: size-ratio
    given: {lengths: 2 4 1000, against: data, percent: "150"}
    status: holds
