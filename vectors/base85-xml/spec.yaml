title: Base85 for XML
edition: draft-kwiatkowski-base85-for-xml-02
url: https://datatracker.ietf.org/doc/html/draft-kwiatkowski-base85-for-xml-02
summary: Four bytes become five characters that XML never escapes, with optional padding and z for four zeros.
shares-vectors-of: [z85]

clauses:
  - id: alphabet
    title: Alphabet
    section: "2.1"
    text: The digits 0 to 84 are 0-9, A-Z, a-y, 22 punctuation marks, and last z and the underscore.
  - id: groups
    title: Full quanta
    section: 2.2 and 3.1
    text: Four octets are a big-endian number in five digits, the highest first. The last digit is base 84, the rest base 85. No bytes give the empty text.
  - id: tail
    title: A short last quantum
    section: 2.2 and 3.1
    text: The last one to three octets are a number of their own, in one digit more. Its last digit too is base 84.
  - id: zero-compression
    title: z for four zero octets
    section: "3.2"
    text: A z that starts a quantum is a whole quantum of zeros. A shorter or unaligned run of zeros is never z.
  - id: zero-quantum
    title: "00000"
    section: "3.2"
    text: The quantum 00000 is a violation, and is rejected.
  - id: leading-underscore
    title: A first digit of 83
    section: "3.2"
    text: As the first digit of a full quantum, 83 is written as an underscore.
  - id: padding
    title: Trailing padding
    section: "3.1"
    text: A decoder strips any number of trailing underscores.
  - id: padded-output
    title: Padding on request
    section: "3.1"
    text: Asked for a length, an encoder appends underscores up to it.
  - id: plain-output
    title: No line feeds or unasked padding
    section: "5"
    text: The encoder adds no line feeds, and no padding unless asked.
  - id: foreign-character
    title: A character outside the alphabet
    section: "5"
    text: A decoder rejects any character outside the alphabet, other than the four kinds of whitespace.
  - id: long-input
    title: Input of any size
    section: Security Considerations
    text: Buffers must not overflow, so long input gives the same quanta as short input.

questions:
  - id: whitespace
    title: Whitespace
    section: "5"
    text: Whitespace is rejected in general, but may be ignored in an XML document. Nothing else is permitted.
    readings:
      - {id: reject, text: rejects the text}
      - {id: ignore, text: "ignores whitespace, as in an XML document"}
    why: A bare codec cannot know that its text came from XML, and ignored characters are a covert channel.
  - id: overflow
    title: A quantum too large for its octets
    section: "3"
    text: The draft notes that five digits can exceed 2^32, and does not say what a decoder does with those.
    readings:
      - {id: reject, text: rejects the text}
      - {id: wrap, text: keeps the low octets of a quantum that is too large}
    why: The draft cares for round trips, and wrapping gives two texts for the same octets.
  - id: dangling-character
    title: A last lone character
    section: "2.2"
    text: A last quantum of 2 to 5 characters has a meaning. One of a single character has none.
    readings:
      - {id: reject, text: rejects the text}
      - {id: drop, text: drops a final lone character}
    why: A lone character shows that the text was cut short.
  - id: inner-padding
    title: An underscore that ends an inner quantum
    section: "3.1"
    text: The underscore is disallowed as a last digit, and only trailing ones are stripped. Inner ones are not discussed.
    readings:
      - {id: reject, text: rejects the text}
      - {id: digit, text: reads the underscore as 84}
      - {id: padding, text: treats the underscore as padding of its own quantum}
    why: No encoder writes it, and the other two readings give different octets.
  - id: short-length
    title: Padding to less than the encoding takes
    section: "3.1"
    text: A client may ask for a total length. The draft does not cover one that is too small.
    readings:
      - {id: unpadded, text: returns the encoding unpadded}
      - {id: reject, text: rejects a length that is too short}
    why: Padding is optional, and the unpadded text is the canonical form.

errata:
  - section: "3.1"
    text: Section 3.2 overturns two examples. 00000 is a violation, and zL@33 is seven octets, not ffffffff.
  - section: "6"
    text: The 89.84% is the ratio of total lengths for 1 to 32 octets. The mean of the ratios is 87.80%.

claims:
  - id: xml-safe
    section: "2.1"
    text: The text needs no escaping in content, in attributes with either quote, or in entity values.
    check: xml-safe
    status: holds
  - id: quarter-larger
    section: "6"
    text: The text is about 25% larger than the data.
    check: size-ratio
    given: {lengths: "12000", against: data, percent: "125"}
    status: holds
  - id: fifteen-sixteenths
    section: "6"
    text: Long data takes 93.75% of the space of Base64.
    check: size-ratio
    given: {lengths: "12000", against: base64, percent: "93.75"}
    status: holds
  - id: zeros
    section: "6"
    text: A long run of zeros takes 18.75% of the space of Base64.
    check: size-ratio
    given: {lengths: "12000", against: base64, fill: "00", percent: "18.75"}
    status: holds
  - id: short-blocks-on-average
    section: "6"
    text: Blocks of 1 to 32 octets take 89.84% of the space of Base64 on average.
    check: size-ratio
    given: {lengths: 1-32, against: base64, average: mean, percent: "89.84"}
    status: refuted
  - id: short-blocks-in-total
    section: "6"
    text: Blocks of 1 to 32 octets take 89.84% of the space of Base64 in total.
    check: size-ratio
    given: {lengths: 1-32, against: base64, percent: "89.84"}
    status: holds
  - id: 128-bits
    section: "6"
    text: A 128-bit number takes 83.33% of the space of Base64.
    check: size-ratio
    given: {lengths: "16", against: base64, percent: "83.33"}
    status: holds
  - id: overhead
    section: "6"
    text: Long data has three quarters of the overhead of Base64.
    check: size-ratio
    given: {lengths: "12000", against: base64, measure: overhead, percent: "75"}
    status: holds
  - id: overhead-at-128-bits
    section: "6"
    text: A 128-bit number has half the overhead of Base64.
    check: size-ratio
    given: {lengths: "16", against: base64, measure: overhead, percent: "50"}
    status: holds

# What the shared vectors take from this spec.
values:
  pattern: "aBFz8`1Ge1B2)s`#rhLqefRV!OEI=#fg:PM"
