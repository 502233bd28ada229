title: Safe85L
edition: Version 2, May 2019
url: https://github.com/kstenerud/safe-encoding/blob/master/safe85-specification.md
summary: Safe85 behind a length field, for media with no end marker.
family: Safe85
lookalike-alphabets:
  Safe85 version 1: "!$%()*+,-.0123456789;=>@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
shares-vectors-of: [safe85]

clauses:
  - id: alphabet
    title: Alphabet
    section: Alphabet
    text: The chunks 0 to 84 are the printable ASCII characters in order, less space and nine marks.
  - id: groups
    title: Full groups
    section: Groups
    text: Four bytes are an unsigned big-endian number, written as five base-85 chunks with the highest first.
  - id: tail
    title: Partial groups
    section: Groups
    text: The last one to three bytes are a number of their own, in one chunk more than they have bytes. Nothing is padded.
  - id: overflow
    title: A full group above ffffffff
    section: Groups
    text: Five chunks that are worth more than ffffffff are not allowed.
  - id: whitespace
    title: Whitespace
    section: Whitespace
    text: A decoder discards tab, line feed, carriage return and space anywhere, inside the length field too. An encoder may write them.
  - id: length-field
    title: The length field
    section: Safe85L, Encoding
    text: >-
      The data's length comes first, five bits to a character with the highest first, and a sixth bit on all
      but the last. The encoder writes the shortest field.
  - id: length-character
    title: Characters of the length field
    section: Safe85L, Encoding
    text: Only the first 64 characters may stand in the field. One from j up is rejected.
  - id: unended-length
    title: A field that never ends
    section: Truncation Detection
    text: A text that ends before a character with the sixth bit clear is rejected, the empty text too.
  - id: truncation
    title: Less data than declared
    section: Truncation Detection
    text: Less data than declared is rejected. The field has no upper bound, so a huge length must not wrap or be allocated.
  - id: long-input
    title: Input of any size
    section: Encoding Process
    text: Nothing limits the length, so long input gives the same groups as short input.

questions:
  - id: tail-overflow
    title: A partial group too large for its bytes
    section: Encoding Process
    text: The encoder clears the unused high part of a partial group. Only full groups are given a limit for decoding.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: keeps the low bytes of a partial group that is too large}
    why: No encoder writes such a group, and it is the usual sign of a full group cut short.
  - id: foreign-character
    title: A character outside the alphabet
    section: Whitespace
    text: Only four characters count as whitespace. What others do, vertical tab and form feed among them, is not said.
    readings:
      - {id: reject, text: rejects the text}
      - {id: ignore, text: ignores characters outside the alphabet}
    why: A list of just four characters to discard would be pointless if all others were discarded too.
  - id: surplus-data
    title: More data than declared
    section: Safe85L Encoding
    text: The format is meant for media with no end marker, and does not say what follows the declared data.
    readings:
      - {id: reject, text: rejects the text}
      - {id: stop, text: stops at the declared length}
    why: A decoder that is handed one whole text would otherwise lose data without a word.
  - id: padded-length
    title: A length field with leading zeros
    section: Safe85L, Encoding
    text: The encoder uses as few characters as it can. The rule for reading the field takes any number.
    readings:
      - {id: accept, text: reads the field as written}
      - {id: reject, text: rejects a length field with leading zeros}
    why: The rule for reading gives such a field one clear value, and nothing forbids it.

claims:
  - id: detects-truncation
    section: Truncation Detection
    text: Every truncation is detected.
    check: detects-truncation
    status: holds
  - id: one-character-field
    section: Advantages over base85 padding
    text: Up to 31 bytes, the field takes one character.
    check: text-length
    given: {bytes: "31", characters: "40"}
    status: holds
  - id: file-name
    section: Advantages over base85
    text: The text is a legal POSIX file name, length aside.
    check: file-name
    status: holds

# What the shared vectors take from this spec.
values: {}

axes:
  # The length field, how many times the pattern follows it, and the offset of the last digit.
  long-text:
    rows:
      140: {field: "L7", times: 4, last: 141}
      1120: {field: "f!", times: 32, last: 1121}
  # How many characters are added before such a text, and after it.
  very-long-end:
    rows:
      4200-start: {field: "LR!", times: 120, before: 5, after: 0}
      4200-end: {field: "LR!", times: 120, before: 0, after: 5}
      16800-start: {field: "VM!", times: 480, before: 1, after: 0}
      16800-end: {field: "VM!", times: 480, before: 0, after: 1}
