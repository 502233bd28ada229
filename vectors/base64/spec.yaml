title: Base64
edition: RFC 4648, section 4
url: https://www.rfc-editor.org/rfc/rfc4648#section-4
summary: Three bytes become four characters. These are the RFC's own rules, with none lifted by a spec that cites it.
family: Base64

clauses:
  - id: alphabet
    title: Alphabet
    section: "4"
    text: The digits 0 to 63 are A-Z, then a-z, then 0-9, then + and /.
  - id: groups
    title: Groups
    section: "4"
    text: Three bytes are cut into four digits of six bits, the highest first. No bytes give the empty text.
  - id: tail
    title: A short last group
    section: "3.5"
    text: A short last group takes as many digits as its bits need, and the encoder fills the last digit with zero bits.
  - id: padding
    title: Padding
    section: "3.2"
    text: The encoder fills a short last group with =, and a decoder takes a text that is padded so.
  - id: plain-output
    title: No line feeds in the output
    section: "3.1"
    text: The encoder adds no line feeds, not even at the end.
  - id: foreign-character
    title: A character outside the alphabet
    section: "3.3"
    text: A decoder rejects a character outside the alphabet wherever it stands, after the padding too.
  - id: line-break
    title: A line break in the input
    section: "3.3"
    text: CR and LF are outside the alphabet, so a decoder rejects them wherever they stand.
  - id: whitespace
    title: Other whitespace in the input
    section: "3.3"
    text: Space, tab, VT and FF are outside the alphabet, so a decoder rejects them wherever they stand.
  - id: sibling-alphabet
    title: The URL-safe alphabet
    section: "3.3"
    text: The digits - and _ belong to base64url, which is another encoding (section 5), so a decoder rejects them.
  - id: long-input
    title: Input of any size
    section: "12"
    text: Buffers must not overflow, so long input gives the same groups as short input.

questions:
  - id: spare-bits
    title: Spare bits that are not zero
    section: "3.5"
    text: The last digit of a short group has bits that fill no byte. A decoder may reject the text if any is set, and need not.
    readings:
      - {id: reject, text: rejects the text}
      - {id: discard, text: discards spare bits that are not zero}
    why: Otherwise several texts give the same bytes, and a changed text passes for the original (section 12).
  - id: missing-padding
    title: No padding
    section: "3.2"
    text: The encoder must pad, and nothing is said of a decoder that meets a short last group with no pads.
    readings:
      - {id: reject, text: rejects the text}
      - {id: accept, text: takes a short last group with no padding}
      - {id: drop, text: drops a short last group that has no padding}
    why: Missing padding is often the only sign that a text was cut short.
  - id: short-padding
    title: Too little padding
    section: "3.2"
    text: Nothing is said of a last group that has some pads, but too few to fill it.
    readings:
      - {id: reject, text: rejects the text}
      - {id: accept, text: takes a last group with too few pads}
      - {id: drop, text: drops a last group that has too few pads}
    why: No encoder writes it, padded or not, so the text is damaged.
  - id: excess-padding
    title: Too much padding
    section: "3.3"
    text: A spec that cites the RFC may have surplus pads ignored. The RFC does not say what happens otherwise.
    readings:
      - {id: reject, text: rejects the text}
      - {id: after-group, text: "ignores surplus pads after a whole group, and no others"}
      - {id: after-padding, text: "ignores surplus pads after the right padding, and no others"}
      - {id: ignore, text: ignores surplus pads}
    why: Otherwise any number of texts give the same bytes.
  - id: inner-padding
    title: A pad before the end
    section: "3.3"
    text: A spec that cites the RFC may have a pad before the end ignored. The RFC does not say what happens otherwise.
    readings:
      - {id: reject, text: rejects the text}
      - {id: stop, text: stops at a pad that stands before the end}
      - {id: ignore, text: ignores a pad that stands before the end}
    why: The other readings give different bytes for one text, which is how a filter and its consumer come to disagree.
  - id: data-after-padding
    title: Data after the padding
    section: "3.3"
    text: Two encodings that are joined have a padded group in the middle, and the RFC does not say what that means.
    readings:
      - {id: reject, text: rejects the text}
      - {id: stop, text: stops at the first padded group}
      - {id: concatenate, text: decodes what follows a padded group as a further text}
      - {id: ignore, text: "ignores the pads of a padded group, and runs its digits on into the next"}
    why: The other readings give three different results for one text.
  - id: impossible-length
    title: A length that no encoder writes
    section: "4"
    text: The text lists the lengths that a last group can have, and is silent on one whose last digit completes no byte.
    readings:
      - {id: reject, text: rejects the text}
      - {id: drop, text: drops a last digit that completes no byte}
    why: Such a text was cut short or damaged.

errata:
  - section: the RFC's errata list
    text: Errata 2837 and 5855 are editorial, and change no rule. The list was not read in full.

claims:
  - id: four-for-three
    section: "4"
    text: Three bytes take four characters.
    check: size-ratio
    given: {lengths: 3 6 300, against: data, percent: "133.33"}
    status: holds
  - id: no-sort-order
    section: "7"
    text: The text does not sort as its data does.
    check: sort-order
    given: {lengths: equal, denied: "yes"}
    status: holds

lookalike-alphabets:
  base64url: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_
  bcrypt: ./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789
  IMAP: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+,"

# What the shared vectors take from this spec.
values:
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
  group: "Zm9v"
  group-data: "666f6f"
  pattern: "/YCamp6SW3mmNC+g/biylNl/xhCb"
  pattern-data: "fd809a9a9e925b79a6342fa0fdb8b294d97fc6109b"
  radix: 64
  size: 3
  width: 4
  zero: "A"
  zeros-before-pair: "AA"
  ones: 266305
  last-data: "66"
  last-digits: "Zg"
  last-pads: 2
  padded-eight: "Zm9vZg=="
  pad: "="
  line-length: 0

axes:
  digit: {digits: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"}
  foreign-byte: {bytes: 00-08 0e-1f 21-2a 2c 2e 3a-3c 3e-40 5b-5e 60 7b-ff}
  # Next to a range of the alphabet, or a digit with its top bit set.
  neighbour: {bytes: 00 2a 2c 2e 3a 40 5b 60 7b 7f-80 c1 ff}
  sibling: {bytes: 2d 5f}
  # Numbers of groups: each that fits a few vector blocks, and those around the sizes of buffers.
  few-groups: {numbers: 0-66}
  more-groups: {numbers: 84-86 127-129 169-171 255-257 340-342}
  many-groups: {numbers: 682 1024 1365 2048 2730 5461 21845}
  groups-before-edge: {numbers: 511 683 1023 1366 2047 2731 4095 5462 16383 21846}
  # Offsets in which a pad does not complete a padded group.
  inner-place: {numbers: 0-2 4-6 8-10 12-14 16-18 20-22 24-26 28-30 32-34 36-38 40-42 44-46 48-50 52-54 56-58 60-62 64-66 68-70 72-74 76-78 80-82 84-86 88-90 92-94 96-98 100-102 104-106 108-110 112-114 116-118 120-122 124-126}
  # Each digit of each short last group.
  tail-place:
    rows:
      1-of-2: {digits: 2, at: 0, pads: 2}
      2-of-2: {digits: 2, at: 1, pads: 2}
      1-of-3: {digits: 3, at: 0, pads: 1}
      2-of-3: {digits: 3, at: 1, pads: 1}
      3-of-3: {digits: 3, at: 2, pads: 1}
  # What a digit counts for in each place of a group.
  place:
    rows:
      1: {at: 0, weight: 262144}
      2: {at: 1, weight: 4096}
      3: {at: 2, weight: 64}
      4: {at: 3, weight: 1}
  # The extremes of a group.
  edge-group:
    rows:
      zeros: {data: "000000", text: "AAAA"}
      ones: {data: "ffffff", text: "////"}
      one: {data: "000001", text: "AAAB"}
      top-bit: {data: "800000", text: "gAAA"}
      digit-62: {data: "fbefbe", text: "++++"}
      digits-62-and-63: {data: "fbffbf", text: "+/+/"}
  # No short last group, and one of each size.
  ending:
    rows:
      whole: {data: "", digits: "", pads: 0}
      plus-1: {data: "66", digits: "Zg", pads: 2}
      plus-2: {data: "666f", digits: "Zm8", pads: 1}
  # The extremes of a short last group.
  edge-tail:
    rows:
      zeros-1: {data: "00", digits: "AA", pads: 2}
      zeros-2: {data: "0000", digits: "AAA", pads: 1}
      ones-1: {data: "ff", digits: "/w", pads: 2}
      ones-2: {data: "ffff", digits: "//8", pads: 1}
      digit-62-1: {data: "f8", digits: "+A", pads: 2}
      digit-62-2: {data: "fbe0", digits: "++A", pads: 1}
  # A short last group of each size.
  tail:
    rows:
      plus-1: {data: "66", digits: "Zg", pads: 2}
      plus-2: {data: "666f", digits: "Zm8", pads: 1}
  # Each pad of each short last group.
  pad-place:
    rows:
      plus-1-pad-1: {data: "66", digits: "Zg", pads: 2, at: 0}
      plus-1-pad-2: {data: "66", digits: "Zg", pads: 2, at: 1}
      plus-2-pad-1: {data: "666f", digits: "Zm8", pads: 1, at: 0}
  # Every digit that can end a short last group.
  last-digit:
    rows:
      plus-1-0: {data: "64", digits: "ZA", pads: 2}
      plus-1-16: {data: "65", digits: "ZQ", pads: 2}
      plus-1-32: {data: "66", digits: "Zg", pads: 2}
      plus-1-48: {data: "67", digits: "Zw", pads: 2}
      plus-2-0: {data: "6660", digits: "ZmA", pads: 1}
      plus-2-4: {data: "6661", digits: "ZmE", pads: 1}
      plus-2-8: {data: "6662", digits: "ZmI", pads: 1}
      plus-2-12: {data: "6663", digits: "ZmM", pads: 1}
      plus-2-16: {data: "6664", digits: "ZmQ", pads: 1}
      plus-2-20: {data: "6665", digits: "ZmU", pads: 1}
      plus-2-24: {data: "6666", digits: "ZmY", pads: 1}
      plus-2-28: {data: "6667", digits: "Zmc", pads: 1}
      plus-2-32: {data: "6668", digits: "Zmg", pads: 1}
      plus-2-36: {data: "6669", digits: "Zmk", pads: 1}
      plus-2-40: {data: "666a", digits: "Zmo", pads: 1}
      plus-2-44: {data: "666b", digits: "Zms", pads: 1}
      plus-2-48: {data: "666c", digits: "Zmw", pads: 1}
      plus-2-52: {data: "666d", digits: "Zm0", pads: 1}
      plus-2-56: {data: "666e", digits: "Zm4", pads: 1}
      plus-2-60: {data: "666f", digits: "Zm8", pads: 1}
  # Each spare bit set alone, and all together.
  spare-bits:
    rows:
      plus-1-bit-0: {data: "66", digits: "Zh", pads: 2}
      plus-1-bit-1: {data: "66", digits: "Zi", pads: 2}
      plus-1-bit-2: {data: "66", digits: "Zk", pads: 2}
      plus-1-bit-3: {data: "66", digits: "Zo", pads: 2}
      plus-1-all: {data: "66", digits: "Zv", pads: 2}
      plus-2-bit-0: {data: "6661", digits: "ZmF", pads: 1}
      plus-2-bit-1: {data: "6661", digits: "ZmG", pads: 1}
      plus-2-all: {data: "6661", digits: "ZmH", pads: 1}
  # Some pads, but too few; and the digits that would make the group whole.
  underpadded:
    rows:
      plus-1-with-1: {data: "66", digits: "Zg", pads: 1, rest: "AA"}
  # A last group that no encoder writes, and the bytes that it fills.
  impossible:
    rows:
      1: {data: "", digits: "Z", pads: 3}
      1-zero: {data: "", digits: "A", pads: 3}
  # Eight characters short of the sizes that buffers have.
  buffer-edge:
    rows:
      256: {before: 248}
      512: {before: 504}
      1000: {before: 992}
      1024: {before: 1016}
      2048: {before: 2040}
      4096: {before: 4088}
      8192: {before: 8184}
      16384: {before: 16376}
      32768: {before: 32760}
      65536: {before: 65528}
  small-buffer-edge:
    rows:
      256: {before: 248}
      512: {before: 504}
      1024: {before: 1016}
      2048: {before: 2040}
      4096: {before: 4088}
      8192: {before: 8184}
  # Characters that string functions take for digits, letters or whitespace.
  unicode:
    options:
      low-byte-is-0: "\u0130"
      low-byte-is-A: "\u0141"
      low-byte-is-pad: "\u013d"
      low-byte-is-lf: "\u010a"
      low-byte-is-space: "\u0120"
      low-byte-is-2: "\u2032"
      astral-low-byte: "\U0001f041"
      seven-bits-are-A: "\u00c1"
      e-acute: "\u00e9"
      arabic-digit: "\u0662"
      full-width-digit: "\uff12"
      full-width-letter: "\uff21"
      full-width-plus: "\uff0b"
      minus-sign: "\u2212"
      superscript: "\u00b2"
      dotless-i: "\u0131"
      long-s: "\u017f"
      kelvin: "\u212a"
      no-break-space: "\u00a0"
      next-line: "\u0085"
      line-separator: "\u2028"
      ideographic-space: "\u3000"
      zero-width-space: "\u200b"
      byte-order-mark: "\ufeff"
      replacement: "\ufffd"
      combining: "\u0301"
