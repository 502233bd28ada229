# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: ''
findings:

- spec: base32
  clause: spare-bits
  cause: discard
  verdict: warn
  what: discards spare bits that are not zero
  reason: ''
  cases:
    decode/spare-bits: 39 9207c2e2

- spec: base32hex
  clause: spare-bits
  cause: discard
  verdict: warn
  what: discards spare bits that are not zero
  reason: ''
  cases:
    decode/spare-bits: 39 d3824717
tested:

- spec: base32
  vector-digest: 182733cae6d96f9f
  vectors:
    decode: digit-in-each-lane:32 digit-in-place:256 digit-pairs:32 digits-after-padding:12 edge-group:24 edge-group-in-each-lane:56 edge-tail:24 empty:1 escaped-padding:4 every-byte:1 examples:7 foreign-after-blocks:72 foreign-alone:33 foreign-among-pads:42 foreign-at-buffer-edge:20 foreign-at-each-length:66 foreign-at-end:110 foreign-at-start:22 foreign-byte:561 foreign-byte-added:187 foreign-byte-in-block:187 foreign-for-pad:24 foreign-in-each-lane:512 foreign-in-long-text:3 foreign-in-tail:144 framed:12 group-after-padding:8 hyphens-and-signs:21 impossible-length:30 impossible-length-after-blocks:8 impossible-length-padded:12 last-digit:30 last-group-at-buffer-edge:10 length:170 line-break-after-text:30 line-break-among-pads:42 line-break-at-buffer-edge:12 line-break-for-digit:16 line-break-in-each-gap:51 line-break-in-each-lane:64 line-break-in-one-group:6 long:7 long-run:4 lookalike:3 lower-case:26 mixed-case:72 neighbour-in-each-place:176 no-padding:12 noise:1 pad-added-to-group:20 pad-at-buffer-edge:6 pad-in-each-lane:112 padded-twice:16 padding:15 padding-at-buffer-edge:10 padding-in-each-lane:60 pads-after-group:30 pads-after-padding:40 pads-between-groups:8 pem:1 sibling-digit:32 sibling-digit-added:6 sibling-digit-in-block:10 sibling-digit-in-tail:8 small-buffer:75 spare-bits:39 stray-pad-and-padding:4 stringlike-data:23 text-after-nul:1 too-few-pads:30 unicode-added:78 unicode-for-digit:78 unicode-for-digits:6 whitespace-after-text:40 whitespace-among-pads:28 whitespace-for-digit:32 whitespace-in-block:16 whitespace-in-each-gap:68 whitespace-in-one-group:6 wrapped-lines:6 zero-and-one:4 zeros-of-each-length:32
    encode: digit-in-each-lane:32 digit-in-place:256 digit-pairs:32 edge-group:24 edge-group-in-each-lane:56 edge-tail:24 empty:1 every-byte:1 examples:7 last-digit:30 last-group-at-buffer-edge:10 length:170 long:7 long-run:4 lookalike:3 noise:1 one-line:10 output-case:1 padding:15 small-buffer:75 stringlike-data:23 zeros-of-each-length:32
  ways:
    encode: bytes bytearray view
    decode: bytes str bytearray view

- spec: base32hex
  vector-digest: 182733cae6d96f9f
  vectors:
    decode: digit-in-each-lane:32 digit-in-place:256 digit-pairs:32 digits-after-padding:12 edge-group:24 edge-group-in-each-lane:56 edge-tail:24 empty:1 escaped-padding:4 every-byte:1 examples:7 foreign-after-blocks:72 foreign-alone:33 foreign-among-pads:42 foreign-at-buffer-edge:20 foreign-at-each-length:66 foreign-at-end:110 foreign-at-start:22 foreign-byte:573 foreign-byte-added:191 foreign-byte-in-block:191 foreign-for-pad:24 foreign-in-each-lane:512 foreign-in-long-text:3 foreign-in-tail:144 framed:12 group-after-padding:8 hyphens-and-signs:21 impossible-length:30 impossible-length-after-blocks:8 impossible-length-padded:12 last-digit:30 last-group-at-buffer-edge:10 length:170 line-break-after-text:30 line-break-among-pads:42 line-break-at-buffer-edge:12 line-break-for-digit:16 line-break-in-each-gap:51 line-break-in-each-lane:64 line-break-in-one-group:6 long:7 long-run:4 lookalike:5 lower-case:22 mixed-case:72 neighbour-in-each-place:160 no-padding:12 noise:1 pad-added-to-group:20 pad-at-buffer-edge:6 pad-in-each-lane:112 padded-twice:16 padding:15 padding-at-buffer-edge:10 padding-in-each-lane:60 pads-after-group:30 pads-after-padding:40 pads-between-groups:8 pem:1 sibling-digit:64 sibling-digit-added:12 sibling-digit-in-block:20 sibling-digit-in-tail:16 small-buffer:75 spare-bits:39 stray-pad-and-padding:4 stringlike-data:23 text-after-nul:1 too-few-pads:30 unicode-added:78 unicode-for-digit:78 unicode-for-digits:6 whitespace-after-text:40 whitespace-among-pads:28 whitespace-for-digit:32 whitespace-in-block:16 whitespace-in-each-gap:68 whitespace-in-one-group:6 wrapped-lines:6 zeros-of-each-length:32
    encode: digit-in-each-lane:32 digit-in-place:256 digit-pairs:32 edge-group:24 edge-group-in-each-lane:56 edge-tail:24 empty:1 every-byte:1 examples:7 last-digit:30 last-group-at-buffer-edge:10 length:170 long:7 long-run:4 lookalike:5 noise:1 one-line:10 output-case:1 padding:15 small-buffer:75 stringlike-data:23 zeros-of-each-length:32
  ways:
    encode: bytes bytearray view
    decode: bytes str bytearray view
