title: Ascii85 without marks
edition: rules borrowed from ISO 32000-2
summary: Ascii85 with no end mark, as Go and Python write it by default.
caveat: No standard defines ascii85-bare. Its rules are borrowed from PDF's Ascii85, so a failure breaks no spec that the library need have claimed.
family: Ascii85
shares-vectors-of: [ascii85]

clauses:
  - {id: alphabet, like: ascii85, section: &borrowed "borrowed from ISO 32000-2, 7.4.3"}
  - {id: groups, like: ascii85, section: *borrowed}
  - {id: tail, like: ascii85, section: *borrowed}
  - {id: zero-compression, like: ascii85, section: *borrowed}
  - id: no-marks
    title: No marks
    section: by definition
    text: The encoder writes neither <~ nor ~>, and a decoder needs neither. The encoder may add line breaks and blanks.
  - id: foreign-character
    like: ascii85
    section: *borrowed
    text: A decoder rejects any character that is no digit, z or whitespace, y and ~ among them.
  - {id: overflow, like: ascii85, section: *borrowed}
  - {id: inner-z, like: ascii85, section: *borrowed}
  - {id: dangling-character, like: ascii85, section: *borrowed}
  - {id: long-input, like: ascii85, section: *borrowed}

questions:
  - {id: written-zeros, like: ascii85, section: *borrowed}
  - {id: inexact-tail, like: ascii85, section: *borrowed}
  - {id: tail-overflow, like: ascii85, section: *borrowed}
  - id: whitespace
    title: Whitespace
    section: *borrowed
    text: PDF has its own list of whitespace, and outside PDF each library skips what its language calls whitespace.
    readings:
      - {id: ignore, text: "skips NUL, tab, LF, FF, CR and space, as PDF does"}
      - {id: reject, text: rejects all whitespace}
      - {id: ignore-line-breaks, text: "skips CR and LF, and no other whitespace"}
      - {id: ignore-blanks, text: "skips tab, LF, CR and space"}
      - {id: ignore-blanks-and-vt, text: "skips tab, LF, VT, CR and space"}
      - {id: ignore-any, text: "skips NUL, tab, LF, VT, FF, CR and space"}
    why: It is the only list that a standard gives for this encoding.

claims:
  - id: five-for-four
    section: *borrowed
    text: Four bytes take five characters, unless they are zeros.
    check: size-ratio
    given: {lengths: 4 8 400, against: data, percent: "125"}
    status: holds

# What the shared vectors take from this spec.
values:
  end: ""
