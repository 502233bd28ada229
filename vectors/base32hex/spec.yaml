title: Base32 with the extended hex alphabet
edition: RFC 4648, section 7
url: https://www.rfc-editor.org/rfc/rfc4648#section-7
summary: Base32 with digits that carry on from those of hex, as DNSSEC uses it.
family: Base32
shares-vectors-of: [base64, base32]

clauses:
  - {id: alphabet, like: base64, section: "7", text: "The digits 0 to 31 are 0-9, then A-V."}
  - {id: groups, like: base32}
  - {id: tail, like: base32}
  - {id: padding, like: base32}
  - {id: plain-output, like: base32}
  - {id: foreign-character, like: base32}
  - {id: line-break, like: base32}
  - {id: whitespace, like: base32}
  - id: sibling-alphabet
    title: The ordinary Base32 alphabet
    section: "3.3"
    text: The digits W to Z belong to base32, which is another encoding (section 7), so a decoder rejects them.
  - {id: long-input, like: base32}

questions:
  - {id: spare-bits, like: base32}
  - {id: missing-padding, like: base32}
  - {id: short-padding, like: base32}
  - {id: excess-padding, like: base32}
  - {id: inner-padding, like: base32}
  - {id: data-after-padding, like: base32}
  - {id: impossible-length, like: base32}
  - {id: lower-case, like: base32}
  - {id: output-case, like: base32}

claims:
  - id: sort-order
    section: "7"
    text: The text sorts as its data does. The pad sorts above the digits 0 to 9, which spoils that.
    check: sort-order
    given: {lengths: any}
    status: refuted
  - id: sort-order-equal-lengths
    section: "7"
    text: The text sorts as its data does, among data of one length.
    check: sort-order
    given: {lengths: equal}
    status: holds

lookalike-alphabets:
  Crockford: 0123456789ABCDEFGHJKMNPQRSTVWXYZ

# What the shared vectors take from this spec.
values:
  alphabet: "0123456789ABCDEFGHIJKLMNOPQRSTUV"
  group: "CPNMUOJ1"
  pattern: "8LU7D7PPR1I436E0SMURPUU8BCRST4EBROFS3C7ADD2F2C23DNBVSQDT"
  zero: "0"
  zeros-before-pair: "000000"
  last-data: "66"
  last-digits: "CO"
  last-pads: 6
  padded-eight: "CO======"
  small-group: "cpnmuoj1"
  first-letter: 354681170250

axes:
  digit: {digits: "0123456789ABCDEFGHIJKLMNOPQRSTUV"}
  foreign-byte: {bytes: 00-08 0e-1f 21-2f 3a-3c 3e-40 5b-60 77-ff}
  # Next to a range of the alphabet, or a digit with its top bit set.
  neighbour: {bytes: 00 2f 3a 40 60 77 7f-80 c1 ff}
  small-letter: {digits: "abcdefghijklmnopqrstuv"}
  sibling: {bytes: 57-5a}
  # The extremes of a group.
  edge-group:
    rows:
      zeros: {data: "0000000000", text: "00000000"}
      ones: {data: "ffffffffff", text: "VVVVVVVV"}
      one: {data: "0000000001", text: "00000001"}
      top-bit: {data: "8000000000", text: "G0000000"}
  # No short last group, and one of each size.
  ending:
    rows:
      whole: {data: "", digits: "", pads: 0}
      plus-1: {data: "66", digits: "CO", pads: 6}
      plus-2: {data: "666f", digits: "CPNG", pads: 4}
      plus-3: {data: "666f6f", digits: "CPNMU", pads: 3}
      plus-4: {data: "666f6f62", digits: "CPNMUOG", pads: 1}
  # The extremes of a short last group.
  edge-tail:
    rows:
      zeros-1: {data: "00", digits: "00", pads: 6}
      zeros-2: {data: "0000", digits: "0000", pads: 4}
      zeros-3: {data: "000000", digits: "00000", pads: 3}
      zeros-4: {data: "00000000", digits: "0000000", pads: 1}
      ones-1: {data: "ff", digits: "VS", pads: 6}
      ones-2: {data: "ffff", digits: "VVVG", pads: 4}
      ones-3: {data: "ffffff", digits: "VVVVU", pads: 3}
      ones-4: {data: "ffffffff", digits: "VVVVVVO", pads: 1}
  # A short last group of each size.
  tail:
    rows:
      plus-1: {data: "66", digits: "CO", pads: 6}
      plus-2: {data: "666f", digits: "CPNG", pads: 4}
      plus-3: {data: "666f6f", digits: "CPNMU", pads: 3}
      plus-4: {data: "666f6f62", digits: "CPNMUOG", pads: 1}
  # Each pad of each short last group.
  pad-place:
    rows:
      plus-1-pad-1: {data: "66", digits: "CO", pads: 6, at: 0}
      plus-1-pad-2: {data: "66", digits: "CO", pads: 6, at: 1}
      plus-1-pad-3: {data: "66", digits: "CO", pads: 6, at: 2}
      plus-1-pad-4: {data: "66", digits: "CO", pads: 6, at: 3}
      plus-1-pad-5: {data: "66", digits: "CO", pads: 6, at: 4}
      plus-1-pad-6: {data: "66", digits: "CO", pads: 6, at: 5}
      plus-2-pad-1: {data: "666f", digits: "CPNG", pads: 4, at: 0}
      plus-2-pad-2: {data: "666f", digits: "CPNG", pads: 4, at: 1}
      plus-2-pad-3: {data: "666f", digits: "CPNG", pads: 4, at: 2}
      plus-2-pad-4: {data: "666f", digits: "CPNG", pads: 4, at: 3}
      plus-3-pad-1: {data: "666f6f", digits: "CPNMU", pads: 3, at: 0}
      plus-3-pad-2: {data: "666f6f", digits: "CPNMU", pads: 3, at: 1}
      plus-3-pad-3: {data: "666f6f", digits: "CPNMU", pads: 3, at: 2}
      plus-4-pad-1: {data: "666f6f62", digits: "CPNMUOG", pads: 1, at: 0}
  # Every digit that can end a short last group.
  last-digit:
    rows:
      plus-1-0: {data: "60", digits: "C0", pads: 6}
      plus-1-4: {data: "61", digits: "C4", pads: 6}
      plus-1-8: {data: "62", digits: "C8", pads: 6}
      plus-1-12: {data: "63", digits: "CC", pads: 6}
      plus-1-16: {data: "64", digits: "CG", pads: 6}
      plus-1-20: {data: "65", digits: "CK", pads: 6}
      plus-1-24: {data: "66", digits: "CO", pads: 6}
      plus-1-28: {data: "67", digits: "CS", pads: 6}
      plus-2-0: {data: "666e", digits: "CPN0", pads: 4}
      plus-2-16: {data: "666f", digits: "CPNG", pads: 4}
      plus-3-0: {data: "666f60", digits: "CPNM0", pads: 3}
      plus-3-2: {data: "666f61", digits: "CPNM2", pads: 3}
      plus-3-4: {data: "666f62", digits: "CPNM4", pads: 3}
      plus-3-6: {data: "666f63", digits: "CPNM6", pads: 3}
      plus-3-8: {data: "666f64", digits: "CPNM8", pads: 3}
      plus-3-10: {data: "666f65", digits: "CPNMA", pads: 3}
      plus-3-12: {data: "666f66", digits: "CPNMC", pads: 3}
      plus-3-14: {data: "666f67", digits: "CPNME", pads: 3}
      plus-3-16: {data: "666f68", digits: "CPNMG", pads: 3}
      plus-3-18: {data: "666f69", digits: "CPNMI", pads: 3}
      plus-3-20: {data: "666f6a", digits: "CPNMK", pads: 3}
      plus-3-22: {data: "666f6b", digits: "CPNMM", pads: 3}
      plus-3-24: {data: "666f6c", digits: "CPNMO", pads: 3}
      plus-3-26: {data: "666f6d", digits: "CPNMQ", pads: 3}
      plus-3-28: {data: "666f6e", digits: "CPNMS", pads: 3}
      plus-3-30: {data: "666f6f", digits: "CPNMU", pads: 3}
      plus-4-0: {data: "666f6f60", digits: "CPNMUO0", pads: 1}
      plus-4-8: {data: "666f6f61", digits: "CPNMUO8", pads: 1}
      plus-4-16: {data: "666f6f62", digits: "CPNMUOG", pads: 1}
      plus-4-24: {data: "666f6f63", digits: "CPNMUOO", pads: 1}
  # Each spare bit set alone, and all together.
  spare-bits:
    rows:
      plus-1-bit-0: {data: "66", digits: "CP", pads: 6}
      plus-1-bit-1: {data: "66", digits: "CQ", pads: 6}
      plus-1-all: {data: "66", digits: "CR", pads: 6}
      plus-2-bit-0: {data: "6661", digits: "CPGH", pads: 4}
      plus-2-bit-1: {data: "6661", digits: "CPGI", pads: 4}
      plus-2-bit-2: {data: "6661", digits: "CPGK", pads: 4}
      plus-2-bit-3: {data: "6661", digits: "CPGO", pads: 4}
      plus-2-all: {data: "6661", digits: "CPGV", pads: 4}
      plus-3-bit-0: {data: "666f61", digits: "CPNM3", pads: 3}
      plus-4-bit-0: {data: "666f6f61", digits: "CPNMUO9", pads: 1}
      plus-4-bit-1: {data: "666f6f61", digits: "CPNMUOA", pads: 1}
      plus-4-bit-2: {data: "666f6f61", digits: "CPNMUOC", pads: 1}
      plus-4-all: {data: "666f6f61", digits: "CPNMUOF", pads: 1}
  # Some pads, but too few; and the digits that would make the group whole.
  underpadded:
    rows:
      plus-1-with-1: {data: "66", digits: "CO", pads: 1, rest: "000000"}
      plus-1-with-2: {data: "66", digits: "CO", pads: 2, rest: "000000"}
      plus-1-with-3: {data: "66", digits: "CO", pads: 3, rest: "000000"}
      plus-1-with-4: {data: "66", digits: "CO", pads: 4, rest: "000000"}
      plus-1-with-5: {data: "66", digits: "CO", pads: 5, rest: "000000"}
      plus-2-with-1: {data: "666f", digits: "CPNG", pads: 1, rest: "0000"}
      plus-2-with-2: {data: "666f", digits: "CPNG", pads: 2, rest: "0000"}
      plus-2-with-3: {data: "666f", digits: "CPNG", pads: 3, rest: "0000"}
      plus-3-with-1: {data: "666f6f", digits: "CPNMU", pads: 1, rest: "000"}
      plus-3-with-2: {data: "666f6f", digits: "CPNMU", pads: 2, rest: "000"}
  # A last group that no encoder writes, and the bytes that it fills.
  impossible:
    rows:
      1: {data: "", digits: "C", pads: 7}
      1-zero: {data: "", digits: "0", pads: 7}
      3: {data: "66", digits: "CPN", pads: 5}
      3-zero: {data: "66", digits: "CP0", pads: 5}
      6: {data: "666f6f", digits: "CPNMUO", pads: 2}
      6-zero: {data: "666f6f", digits: "CPNMU0", pads: 2}
