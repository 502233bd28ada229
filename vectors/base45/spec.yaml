title: Base45
edition: RFC 9285
url: https://www.rfc-editor.org/rfc/rfc9285
summary: Two bytes become three characters from the alphanumeric mode of QR codes.
family: Base45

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
    section: "6"
    text: A decoder rejects any character outside the alphabet, lower case, CR, LF and = included.
  - id: plain-output
    title: No line feeds or padding
    section: "1 and 6"
    text: The encoder adds no padding, and no line feeds (section 3, which takes over RFC 4648, section 3.1).
  - id: long-input
    title: Input of any size
    section: "4"
    text: Data of any length is encoded pair by pair, so long input gives the same groups as short input.
  - id: overflow
    title: A triplet above ffff
    section: "6"
    text: A decoder rejects three digits that are worth more than 65535.
  - id: tail-overflow
    title: A last pair above ff
    section: "6"
    text: A last pair that is worth more than 255 is no valid encoding, and a decoder rejects all of those.
  - id: dangling-character
    title: A last lone character
    section: "6"
    text: A text of 3n+1 characters is no valid encoding, and a decoder rejects all of those.

errata:
  - section: "4.3"
    text: Tables 2 to 4 label a row of decimal numbers as base 16.
  - section: "4.4"
    text: Table 5 labels the decoded bytes as base 8. Base 256 is meant.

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
