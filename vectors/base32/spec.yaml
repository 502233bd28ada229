title: Base32
edition: RFC 4648, section 6
url: https://www.rfc-editor.org/rfc/rfc4648#section-6
summary: Five bytes become eight characters, all of them capitals or the digits 2 to 7.
family: Base32
shares-vectors-of: [base64]

clauses:
  - {id: alphabet, like: base64, section: "6", text: "The digits 0 to 31 are A-Z, then 2-7."}
  - {id: groups, like: base64, section: "6", text: "Five bytes are cut into eight digits of five bits, the highest first. No bytes give the empty text."}
  - {id: tail, like: base64}
  - {id: padding, like: base64}
  - {id: plain-output, like: base64}
  - {id: foreign-character, like: base64}
  - {id: line-break, like: base64}
  - {id: whitespace, like: base64}
  - id: sibling-alphabet
    title: The extended hex alphabet
    section: "3.3"
    text: The digits 8 and 9 belong to base32hex, which is another encoding (section 7), so a decoder rejects them.
  - {id: long-input, like: base64}

questions:
  - {id: spare-bits, like: base64}
  - {id: missing-padding, like: base64}
  - {id: short-padding, like: base64}
  - {id: excess-padding, like: base64}
  - {id: inner-padding, like: base64}
  - {id: data-after-padding, like: base64}
  - {id: impossible-length, like: base64, section: "6"}
  - id: lower-case
    title: Lower case in the input
    section: "3.4"
    text: The alphabet has capitals only, yet the encoding is meant for media that do not keep case (section 6).
    readings:
      - {id: reject, text: rejects lower-case letters}
      - {id: accept, text: reads lower-case letters as capitals}
    why: Otherwise one value has many texts, and comparing texts no longer compares values (section 12).
  - id: zero-and-one
    title: The characters 0 and 1
    section: "3.4"
    text: A decoder may read 0 as O, and 1 as I or L, though by default it should not.
    readings:
      - {id: reject, text: rejects the text}
      - {id: one-is-i, text: reads 0 as O and 1 as I}
      - {id: one-is-l, text: reads 0 as O and 1 as L}
    why: It is the default that the RFC asks for, and a 1 cannot be read with certainty.
  - id: output-case
    title: The case of the output
    section: "3.4"
    text: The table has capitals, but where the text is to go may decide which case is written.
    readings:
      - {id: upper, text: writes capitals}
      - {id: lower, text: writes lower-case letters}
    why: Every decoder must take capitals, and some take nothing else.

claims:
  - id: case-insensitive
    section: "6"
    text: No two texts differ only in case, so a decoder that accepts lower case loses nothing.
    check: case-insensitive
    status: holds
  - id: no-sort-order
    section: "7"
    text: The text does not sort as its data does.
    check: sort-order
    given: {lengths: equal, denied: "yes"}
    status: holds

lookalike-alphabets:
  Crockford: 0123456789ABCDEFGHJKMNPQRSTVWXYZ

# What the shared vectors take from this spec.
values:
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"
  group: "MZXW6YTB"
  group-data: "666f6f6261"
  pattern: "IV6HNHZZ3BSEDGOA4W63Z66ILM345EOL3YP4DMHKNNCPCMCDNXL742N5"
  pattern-data: "457c769f39d8644199c0e5bdbcfbc85b37ce91cbde1fc1b0ea6b44f130436dd7fe69bd"
  radix: 32
  size: 5
  width: 8
  zero: "A"
  zeros-before-pair: "AAAAAA"
  ones: 35468117025
  last-data: "66"
  last-digits: "MY"
  last-pads: 6
  padded-eight: "MY======"
  small-group: "mzxw6ytb"
  first-letter: 0

axes:
  digit: {digits: "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"}
  foreign-byte: {bytes: 00-08 0e-1f 21-2f 3a-3c 3e-40 5b-60 7b-ff}
  # Next to a range of the alphabet, or a digit with its top bit set.
  neighbour: {bytes: 00 2f 3a 40 5b 60 7b 7f-80 c1 ff}
  small-letter: {digits: "abcdefghijklmnopqrstuvwxyz"}
  sibling: {bytes: 38-39}
  # Numbers of groups: each that fits a few vector blocks, and those around the sizes of buffers.
  few-groups: {numbers: 0-33}
  more-groups: {numbers: 50-52 63-65 101-103 127-129 203-205}
  many-groups: {numbers: 409 512 819 1024 1638 3276 13107}
  groups-before-edge: {numbers: 255 410 511 820 1023 1639 2047 3277 8191 13108}
  # Offsets in which a pad does not complete a padded group.
  inner-place: {numbers: 0-6 8-14 16-22 24-30 32-38 40-46 48-54 56-62 64-70 72-78 80-86 88-94 96-102 104-110 112-118 120-126}
  # Each digit of each short last group.
  tail-place:
    rows:
      1-of-2: {digits: 2, at: 0, pads: 6}
      2-of-2: {digits: 2, at: 1, pads: 6}
      1-of-4: {digits: 4, at: 0, pads: 4}
      2-of-4: {digits: 4, at: 1, pads: 4}
      3-of-4: {digits: 4, at: 2, pads: 4}
      4-of-4: {digits: 4, at: 3, pads: 4}
      1-of-5: {digits: 5, at: 0, pads: 3}
      2-of-5: {digits: 5, at: 1, pads: 3}
      3-of-5: {digits: 5, at: 2, pads: 3}
      4-of-5: {digits: 5, at: 3, pads: 3}
      5-of-5: {digits: 5, at: 4, pads: 3}
      1-of-7: {digits: 7, at: 0, pads: 1}
      2-of-7: {digits: 7, at: 1, pads: 1}
      3-of-7: {digits: 7, at: 2, pads: 1}
      4-of-7: {digits: 7, at: 3, pads: 1}
      5-of-7: {digits: 7, at: 4, pads: 1}
      6-of-7: {digits: 7, at: 5, pads: 1}
      7-of-7: {digits: 7, at: 6, pads: 1}
  # What a digit counts for in each place of a group.
  place:
    rows:
      1: {at: 0, weight: 34359738368}
      2: {at: 1, weight: 1073741824}
      3: {at: 2, weight: 33554432}
      4: {at: 3, weight: 1048576}
      5: {at: 4, weight: 32768}
      6: {at: 5, weight: 1024}
      7: {at: 6, weight: 32}
      8: {at: 7, weight: 1}
  # The extremes of a group.
  edge-group:
    rows:
      zeros: {data: "0000000000", text: "AAAAAAAA"}
      ones: {data: "ffffffffff", text: "77777777"}
      one: {data: "0000000001", text: "AAAAAAAB"}
      top-bit: {data: "8000000000", text: "QAAAAAAA"}
  # No short last group, and one of each size.
  ending:
    rows:
      whole: {data: "", digits: "", pads: 0}
      plus-1: {data: "66", digits: "MY", pads: 6}
      plus-2: {data: "666f", digits: "MZXQ", pads: 4}
      plus-3: {data: "666f6f", digits: "MZXW6", pads: 3}
      plus-4: {data: "666f6f62", digits: "MZXW6YQ", pads: 1}
  # The extremes of a short last group.
  edge-tail:
    rows:
      zeros-1: {data: "00", digits: "AA", pads: 6}
      zeros-2: {data: "0000", digits: "AAAA", pads: 4}
      zeros-3: {data: "000000", digits: "AAAAA", pads: 3}
      zeros-4: {data: "00000000", digits: "AAAAAAA", pads: 1}
      ones-1: {data: "ff", digits: "74", pads: 6}
      ones-2: {data: "ffff", digits: "777Q", pads: 4}
      ones-3: {data: "ffffff", digits: "77776", pads: 3}
      ones-4: {data: "ffffffff", digits: "777777Y", pads: 1}
  # A short last group of each size.
  tail:
    rows:
      plus-1: {data: "66", digits: "MY", pads: 6}
      plus-2: {data: "666f", digits: "MZXQ", pads: 4}
      plus-3: {data: "666f6f", digits: "MZXW6", pads: 3}
      plus-4: {data: "666f6f62", digits: "MZXW6YQ", pads: 1}
  # Each pad of each short last group.
  pad-place:
    rows:
      plus-1-pad-1: {data: "66", digits: "MY", pads: 6, at: 0}
      plus-1-pad-2: {data: "66", digits: "MY", pads: 6, at: 1}
      plus-1-pad-3: {data: "66", digits: "MY", pads: 6, at: 2}
      plus-1-pad-4: {data: "66", digits: "MY", pads: 6, at: 3}
      plus-1-pad-5: {data: "66", digits: "MY", pads: 6, at: 4}
      plus-1-pad-6: {data: "66", digits: "MY", pads: 6, at: 5}
      plus-2-pad-1: {data: "666f", digits: "MZXQ", pads: 4, at: 0}
      plus-2-pad-2: {data: "666f", digits: "MZXQ", pads: 4, at: 1}
      plus-2-pad-3: {data: "666f", digits: "MZXQ", pads: 4, at: 2}
      plus-2-pad-4: {data: "666f", digits: "MZXQ", pads: 4, at: 3}
      plus-3-pad-1: {data: "666f6f", digits: "MZXW6", pads: 3, at: 0}
      plus-3-pad-2: {data: "666f6f", digits: "MZXW6", pads: 3, at: 1}
      plus-3-pad-3: {data: "666f6f", digits: "MZXW6", pads: 3, at: 2}
      plus-4-pad-1: {data: "666f6f62", digits: "MZXW6YQ", pads: 1, at: 0}
  # Every digit that can end a short last group.
  last-digit:
    rows:
      plus-1-0: {data: "60", digits: "MA", pads: 6}
      plus-1-4: {data: "61", digits: "ME", pads: 6}
      plus-1-8: {data: "62", digits: "MI", pads: 6}
      plus-1-12: {data: "63", digits: "MM", pads: 6}
      plus-1-16: {data: "64", digits: "MQ", pads: 6}
      plus-1-20: {data: "65", digits: "MU", pads: 6}
      plus-1-24: {data: "66", digits: "MY", pads: 6}
      plus-1-28: {data: "67", digits: "M4", pads: 6}
      plus-2-0: {data: "666e", digits: "MZXA", pads: 4}
      plus-2-16: {data: "666f", digits: "MZXQ", pads: 4}
      plus-3-0: {data: "666f60", digits: "MZXWA", pads: 3}
      plus-3-2: {data: "666f61", digits: "MZXWC", pads: 3}
      plus-3-4: {data: "666f62", digits: "MZXWE", pads: 3}
      plus-3-6: {data: "666f63", digits: "MZXWG", pads: 3}
      plus-3-8: {data: "666f64", digits: "MZXWI", pads: 3}
      plus-3-10: {data: "666f65", digits: "MZXWK", pads: 3}
      plus-3-12: {data: "666f66", digits: "MZXWM", pads: 3}
      plus-3-14: {data: "666f67", digits: "MZXWO", pads: 3}
      plus-3-16: {data: "666f68", digits: "MZXWQ", pads: 3}
      plus-3-18: {data: "666f69", digits: "MZXWS", pads: 3}
      plus-3-20: {data: "666f6a", digits: "MZXWU", pads: 3}
      plus-3-22: {data: "666f6b", digits: "MZXWW", pads: 3}
      plus-3-24: {data: "666f6c", digits: "MZXWY", pads: 3}
      plus-3-26: {data: "666f6d", digits: "MZXW2", pads: 3}
      plus-3-28: {data: "666f6e", digits: "MZXW4", pads: 3}
      plus-3-30: {data: "666f6f", digits: "MZXW6", pads: 3}
      plus-4-0: {data: "666f6f60", digits: "MZXW6YA", pads: 1}
      plus-4-8: {data: "666f6f61", digits: "MZXW6YI", pads: 1}
      plus-4-16: {data: "666f6f62", digits: "MZXW6YQ", pads: 1}
      plus-4-24: {data: "666f6f63", digits: "MZXW6YY", pads: 1}
  # Each spare bit set alone, and all together.
  spare-bits:
    rows:
      plus-1-bit-0: {data: "66", digits: "MZ", pads: 6}
      plus-1-bit-1: {data: "66", digits: "M2", pads: 6}
      plus-1-all: {data: "66", digits: "M3", pads: 6}
      plus-2-bit-0: {data: "6661", digits: "MZQR", pads: 4}
      plus-2-bit-1: {data: "6661", digits: "MZQS", pads: 4}
      plus-2-bit-2: {data: "6661", digits: "MZQU", pads: 4}
      plus-2-bit-3: {data: "6661", digits: "MZQY", pads: 4}
      plus-2-all: {data: "6661", digits: "MZQ7", pads: 4}
      plus-3-bit-0: {data: "666f61", digits: "MZXWD", pads: 3}
      plus-4-bit-0: {data: "666f6f61", digits: "MZXW6YJ", pads: 1}
      plus-4-bit-1: {data: "666f6f61", digits: "MZXW6YK", pads: 1}
      plus-4-bit-2: {data: "666f6f61", digits: "MZXW6YM", pads: 1}
      plus-4-all: {data: "666f6f61", digits: "MZXW6YP", pads: 1}
  # Some pads, but too few; and the digits that would make the group whole.
  underpadded:
    rows:
      plus-1-with-1: {data: "66", digits: "MY", pads: 1, rest: "AAAAAA"}
      plus-1-with-2: {data: "66", digits: "MY", pads: 2, rest: "AAAAAA"}
      plus-1-with-3: {data: "66", digits: "MY", pads: 3, rest: "AAAAAA"}
      plus-1-with-4: {data: "66", digits: "MY", pads: 4, rest: "AAAAAA"}
      plus-1-with-5: {data: "66", digits: "MY", pads: 5, rest: "AAAAAA"}
      plus-2-with-1: {data: "666f", digits: "MZXQ", pads: 1, rest: "AAAA"}
      plus-2-with-2: {data: "666f", digits: "MZXQ", pads: 2, rest: "AAAA"}
      plus-2-with-3: {data: "666f", digits: "MZXQ", pads: 3, rest: "AAAA"}
      plus-3-with-1: {data: "666f6f", digits: "MZXW6", pads: 1, rest: "AAA"}
      plus-3-with-2: {data: "666f6f", digits: "MZXW6", pads: 2, rest: "AAA"}
  # A last group that no encoder writes, and the bytes that it fills.
  impossible:
    rows:
      1: {data: "", digits: "M", pads: 7}
      1-zero: {data: "", digits: "A", pads: 7}
      3: {data: "66", digits: "MZX", pads: 5}
      3-zero: {data: "66", digits: "MZA", pads: 5}
      6: {data: "666f6f", digits: "MZXW6Y", pads: 2}
      6-zero: {data: "666f6f", digits: "MZXW6A", pads: 2}
