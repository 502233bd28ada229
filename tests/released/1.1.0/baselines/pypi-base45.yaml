# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: d8008e13b8a844a3
findings:

- spec: base45
  clause: foreign-character
  cause: final-newline@str
  verdict: fail
  what: drops line endings from the end, but only where the bad character is "\n", only as a str
  reason: ''
  cases:
    decode/foreign-alone@str: 3 29ed23b3
    decode/foreign-at-end@str: 6 1c61d2ca
    decode/foreign-in-each-gap@str: 1 5867249e

- spec: base45-draft04
  clause: foreign-character
  cause: final-newline@str
  verdict: fail
  what: drops line endings from the end, but only where the bad character is "\n", only as a str
  reason: ''
  cases:
    decode/foreign-alone@str: 3 ca18b55e
    decode/foreign-at-end@str: 6 8173c358
    decode/foreign-in-each-gap@str: 1 fc3e3af0
tested:

- spec: base45
  vector-digest: d8008e13b8a844a3
  vectors:
    decode: carry:18 dangling-at-each-length:30 dangling-character:28 dangling-far-in:1 digit-in-place-1:45 digit-in-place-2:45 digit-in-place-3:33 digit-run:45 edge-group:40 edge-group-in-each-lane:64 edge-tail:27 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 example-ab:1 example-base-45:1 example-hello:1 example-ietf:1 foreign-alone:48 foreign-at-end:96 foreign-at-start:96 foreign-byte:1055 foreign-byte-added:211 foreign-byte-in-block:211 foreign-far-in:3 foreign-in-each-gap:27 foreign-in-each-lane:96 foreign-in-each-place:66 framed:14 high-byte-in-text:1 high-bytes:1 leading-space:1 length:154 line-break:9 lone-character:45 long:13 long-run:2 lookalike:15 near-repeat:8 noise:1 one-byte:225 one-high-byte:31 overflow:24 overflow-at-each-length:30 overflow-before-tail:1 overflow-far-in:3 overflow-in-1-byte-tail:18 overflow-in-each-lane:66 overflow-top-digit:12 pair-just-over-limit:1 single-byte:1 space-beside-text:2 stringlike-data:24 tail-overflow-at-each-length:31 tail-top-digit:39 text-after-nul:1 three-groups:27 triplet-at-limit:1 triplet-just-over-limit:1 two-zero-digits:1 unicode-added:63 unicode-for-digit:63 unicode-for-digits:2 utf-8-data:1 zero-top-digit:1 zeros-of-each-length:30
    encode: carry:18 digit-in-place-1:45 digit-in-place-2:45 digit-in-place-3:33 digit-run:45 edge-group:40 edge-group-in-each-lane:64 edge-tail:27 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 example-ab:1 example-base-45:1 example-hello:1 example-ietf:1 high-bytes:1 leading-space:1 length:154 long:13 long-run:2 lookalike:15 near-repeat:8 noise:1 one-byte:225 one-high-byte:31 one-line:9 single-byte:1 stringlike-data:24 three-groups:27 triplet-at-limit:1 two-zero-digits:1 utf-8-data:1 zero-top-digit:1 zeros-of-each-length:30
  ways:
    encode: bytes bytearray view
    decode: bytes str

- spec: base45-draft04
  vector-digest: d8008e13b8a844a3
  vectors:
    decode: carry:18 dangling-at-each-length:30 dangling-character:28 dangling-far-in:1 digit-in-place-1:45 digit-in-place-2:45 digit-in-place-3:33 digit-run:45 edge-group:40 edge-group-in-each-lane:64 edge-tail:27 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 example-ab:1 example-base-45:1 example-hello:1 example-ietf:1 foreign-alone:48 foreign-at-end:96 foreign-at-start:96 foreign-byte:1055 foreign-byte-added:211 foreign-byte-in-block:211 foreign-far-in:3 foreign-in-each-gap:27 foreign-in-each-lane:96 foreign-in-each-place:66 framed:14 high-byte-in-text:1 high-bytes:1 leading-space:1 length:154 line-break:9 lone-character:45 long:13 long-run:2 lookalike:15 near-repeat:8 noise:1 one-byte:225 one-high-byte:31 overflow:24 overflow-at-each-length:30 overflow-before-tail:1 overflow-far-in:3 overflow-in-1-byte-tail:18 overflow-in-each-lane:66 overflow-top-digit:12 pair-just-over-limit:1 single-byte:1 space-beside-text:2 stringlike-data:24 tail-overflow-at-each-length:31 tail-top-digit:39 text-after-nul:1 three-groups:27 triplet-at-limit:1 triplet-just-over-limit:1 two-zero-digits:1 unicode-added:63 unicode-for-digit:63 unicode-for-digits:2 utf-8-data:1 zero-top-digit:1 zeros-of-each-length:30
    encode: carry:18 digit-in-place-1:45 digit-in-place-2:45 digit-in-place-3:33 digit-run:45 edge-group:40 edge-group-in-each-lane:64 edge-tail:27 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 example-ab:1 example-base-45:1 example-hello:1 example-ietf:1 high-bytes:1 leading-space:1 length:154 long:13 long-run:2 lookalike:15 near-repeat:8 noise:1 one-byte:225 one-high-byte:31 one-line:9 single-byte:1 stringlike-data:24 three-groups:27 triplet-at-limit:1 two-zero-digits:1 utf-8-data:1 zero-top-digit:1 zeros-of-each-length:30
  ways:
    encode: bytes bytearray view
    decode: bytes str
