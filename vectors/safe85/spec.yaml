title: Safe85
edition: Version 2, May 2019
url: https://github.com/kstenerud/safe-encoding/blob/master/safe85-specification.md
summary: Four bytes become five characters that seldom need escaping. Whitespace is free, and nothing is padded.
family: Safe85
lookalike-alphabets:
  Safe85 version 1: "!$%()*+,-.0123456789;=>@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"

clauses:
  - id: alphabet
    title: Alphabet
    section: Alphabet
    text: The chunks 0 to 84 are the printable ASCII characters in order, less space and nine marks.
  - id: groups
    title: Full groups
    section: Groups
    text: Four bytes are an unsigned big-endian number, written as five base-85 chunks with the highest first. No bytes give the empty text.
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
    text: A decoder discards tab, line feed, carriage return and space anywhere. An encoder may write them.
  - id: dangling-character
    title: A last lone character
    section: Final Group
    text: A final group of one character is truncated data, and is rejected.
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

errata:
  - section: Features
    text: The list offers run-length encoding, which the text never defines. It is left from a preview version.

claims:
  - id: sorts-at-equal-length
    section: Alphabet
    text: Texts sort as their data does, for data of one length.
    check: sort-order
    given: {lengths: equal}
    status: holds
  - id: sorts
    section: Alphabet
    text: Texts sort as their data does.
    check: sort-order
    given: {lengths: any}
    status: refuted
  - id: detects-truncation
    section: Advantages over base85
    text: Truncation is reliably detected. (The section Final Group takes this back.)
    check: detects-truncation
    status: refuted
  - id: five-for-four
    section: Encoding
    text: The text is 1.25 times as long as the data.
    check: size-ratio
    given: {lengths: 4 8 1000, against: data, percent: "125"}
    status: holds
  - id: xml-safe
    section: Features
    text: The text needs no escaping in SGML formats such as XML.
    check: xml-safe
    status: refuted
  - id: string-safe
    section: Features
    text: The text needs no escaping in JSON or in a string literal.
    check: string-safe
    status: holds
  - id: uri-safe
    section: Features
    text: The text may stand in a URI's path, query or fragment. (A later note relies on lenient scanners.)
    check: only-characters
    given: {characters: "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-._~!$&'()*+,;=:@"}
    status: refuted
  - id: file-name
    section: Advantages over base85
    text: The text of any data but the empty is a legal POSIX file name, length aside.
    check: file-name
    status: holds
  - id: mac-file-name
    section: Advantages over base85
    text: The text is a safe file name on a Mac, whose file systems ignore case by default.
    check: case-insensitive
    status: refuted

# What the shared vectors take from this spec.
values:
  pattern: "Lf*m1w.6@W1vhtAgutiHQ!q*G@u*asR$FN|"
  pattern-data: "6f18eaecefe08fcd21ec4bbec092ab207c7c90e94a4f3ec67f9dde56"

axes:
  # The length field, how many times the pattern follows it, and the offset of the last digit.
  long-text:
    rows:
      140: {field: "", times: 4, last: 139}
      1120: {field: "", times: 32, last: 1119}
  # How many characters are added before such a text, and after it.
  very-long-end:
    rows:
      4200-start: {field: "", times: 120, before: 5, after: 0}
      4200-end: {field: "", times: 120, before: 0, after: 5}
      16800-start: {field: "", times: 480, before: 1, after: 0}
      16800-end: {field: "", times: 480, before: 0, after: 1}
