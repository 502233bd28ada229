title: Ascii85
edition: ISO 32000-2, section 7.4.3
url: https://www.iso.org/standard/75839.html
summary: PDF's ASCII85Decode filter. Four bytes become five characters, and the text ends with ~>. The standard is not free to pass on, so these clauses rest on a summary of it.
family: Ascii85

clauses:
  - id: alphabet
    title: Alphabet
    section: "7.4.3"
    text: The digits 0 to 84 are the ASCII characters from ! to u, in order.
  - id: groups
    title: Groups
    section: "7.4.3"
    text: Four bytes are an unsigned big-endian number, written as five base-85 digits with the highest first.
  - id: tail
    title: A short last group
    section: "7.4.3"
    text: A last group of n bytes is filled with zero bytes, encoded without z, and cut to n+1 digits. A decoder fills it with the highest digit.
  - id: zero-compression
    title: A group of zeros
    section: "7.4.3"
    text: A whole group of four zero bytes is written as z.
  - id: end-mark
    title: The end mark
    section: "7.4.3"
    text: The encoder ends the text with ~>, and a decoder takes that as the end.
  - id: whitespace
    title: Whitespace
    section: "7.4.3"
    text: A decoder skips NUL, tab, LF, FF, CR and space wherever they stand before the end mark. An encoder may add them.
  - id: foreign-character
    title: A character outside the alphabet
    section: "7.4.3"
    text: A decoder rejects any other character, y and VT among them, and a ~ that starts no end mark.
  - id: overflow
    title: A group above ffffffff
    section: "7.4.3"
    text: A decoder rejects five digits that are worth more than four bytes hold.
  - id: inner-z
    title: A z inside a group
    section: "7.4.3"
    text: A decoder rejects a z that stands after the first digit of a group.
  - id: dangling-character
    title: A last lone character
    section: "7.4.3"
    text: A decoder rejects a last group of one digit.
  - id: long-input
    title: Input of any size
    section: "7.4.3"
    text: The filter takes a stream of any length, so long input gives the same groups as short input.

questions:
  - id: written-zeros
    title: Five zero digits
    section: "7.4.3"
    text: An encoder writes z for !!!!!, and the long form is not among the errors that the text lists.
    readings:
      - {id: accept, text: reads five zero digits as four zero bytes}
      - {id: reject, text: rejects five zero digits}
    why: Their value is plain, and encoders that lack z are common.
  - id: inexact-tail
    title: A last group that no encoder writes
    section: "7.4.3"
    text: Several short groups give the same bytes once they are filled, and an encoder writes only one.
    readings:
      - {id: accept, text: takes a short last group that no encoder writes}
      - {id: reject, text: rejects a short last group that no encoder writes}
    why: The rule for decoding gives it a value, and it is not among the errors that the text lists.
  - id: tail-overflow
    title: A last group that overflows
    section: "7.4.3"
    text: A short group can be above ffffffff only once it is filled, and the rule on overflow speaks of five characters.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: wraps a short last group that is too large}
    why: No encoder writes it, and wrapping turns the highest bytes into the lowest.
  - id: opening-mark
    title: An opening mark in the input
    section: "7.4.3"
    text: PostScript starts such a string with <~, and PDF's filter has no such mark. Both < and > are digits too.
    readings:
      - {id: reject, text: rejects the text}
      - {id: skip, text: skips a leading <~}
      - {id: skip-with-whitespace, text: "skips a leading <~, with any whitespace before or inside it"}
    why: In PDF a ~ can only start the end mark.
  - id: missing-end-mark
    title: No end mark
    section: "7.4.3"
    text: Nothing is said of a text that stops before its end mark, or in the middle of it.
    readings:
      - {id: reject, text: rejects the text}
      - {id: accept, text: takes a text with no end mark}
      - {id: half-mark, text: takes a last ~ for the end mark}
      - {id: accept-either, text: "takes a text with no end mark, or with only its ~"}
    why: The mark is the only sign that nothing was cut off.
  - id: split-end-mark
    title: Whitespace inside the end mark
    section: "7.4.3"
    text: The filter skips all whitespace, which as first printed included any between ~ and >.
    readings:
      - {id: reject, text: rejects the text}
      - {id: accept, text: skips whitespace inside the end mark}
    why: Erratum 293 makes it an error.
  - id: after-end-mark
    title: Bytes after the end mark
    section: "7.4.3"
    text: The mark ends the data, and nothing is said of what follows it.
    readings:
      - {id: ignore-whitespace, text: "ignores whitespace after the end mark, and nothing else"}
      - {id: reject, text: "rejects anything after the end mark, even whitespace"}
      - {id: ignore, text: ignores all that follows the end mark}
    why: A line ending usually follows the mark, and anything else there is data that would be lost unseen.
  - id: output-opening
    title: An opening mark in the output
    section: "7.4.3"
    text: An encoder that serves PostScript too may start with <~.
    readings:
      - {id: omit, text: writes no opening mark}
      - {id: write, text: starts its output with <~}
    why: A PDF reader need not take it.

errata:
  - section: "7.4.3"
    text: Erratum 293 says that no whitespace may stand between the two characters of the end mark.

claims:
  - id: five-for-four
    section: "7.4.3"
    text: Four bytes take five characters, unless they are zeros.
    check: size-ratio
    given: {lengths: "80000", against: data, percent: "125"}
    status: holds
  - id: not-xml-safe
    section: "Z85, Problem Statement"
    text: The text cannot stand in XML unescaped.
    check: xml-safe
    given: {denied: "yes"}
    status: holds

# What the shared vectors take from this spec.
values:
  alphabet: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu"
  group: "9jqo^"
  group-data: "4d616e20"
  pattern: "gHHH1=ON#37M^*:$#9(Z!0q==J\\!+)m_$*n"
  pattern-data: "db3e183358d288b34616749d096af3d100956b1b81ba2452eebcb9e7"
  end: "~>"

axes:
  digit: {digits: "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu"}
  foreign-byte: {bytes: 01-08 0e-1f 76-79 7b-7d 7f-ff}
  # No short last group, and one of each size.
  ending:
    rows:
      whole: {data: "", text: ""}
      plus-1: {data: "4d", text: "9`"}
      plus-2: {data: "4d61", text: "9jn"}
      plus-3: {data: "4d616e", text: "9jqo"}
  # Groups that leave five to nine characters of a buffer of this size.
  buffer-edge:
    rows:
      256: {groups: 50, last: 5, first: 6}
      512: {groups: 101, last: 6, first: 7}
      1024: {groups: 203, last: 8, first: 9}
      2048: {groups: 408, last: 7, first: 8}
      4096: {groups: 818, last: 5, first: 6}
      8192: {groups: 1637, last: 6, first: 7}
      16384: {groups: 3275, last: 8, first: 9}
      32768: {groups: 6552, last: 7, first: 8}
      65536: {groups: 13106, last: 5, first: 6}
