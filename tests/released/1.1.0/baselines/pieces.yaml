# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: d8008e13b8a844a3
findings:

- spec: base45
  clause: groups
  cause: decode-wrong-result@pieces
  verdict: fail
  what: decode gives a wrong result, only in pieces
  also:
  - dangling-character
  reason: ''
  cases:
    decode/carry@pieces: 16 35bed00c
    decode/digit-in-place-1@pieces: 16 53fd9b5e
    decode/digit-in-place-2@pieces: 16 3e443540
    decode/digit-in-place-3@pieces: 16 5805fe89
    decode/digit-run@pieces: 16 052d0311
    decode/edge-group-in-each-lane@pieces: 18 6296e395
    decode/edge-group@pieces: 17 1a5093b3
    decode/edge-tail@pieces: 17 d62c62b1
    decode/every-byte-shifted-0@pieces: 1 bb807afb
    decode/every-byte-shifted-1@pieces: 1 9cdaa901
    decode/example-ab@pieces: 1 562bf47a
    decode/example-base-45@pieces: 1 9737dbcc
    decode/example-hello@pieces: 1 e555eaae
    decode/example-ietf@pieces: 1 e19c3406
    decode/high-bytes@pieces: 1 c496e8b1
    decode/leading-space@pieces: 1 7113fb58
    decode/length@pieces: 21 903a44a8
    decode/long-run@pieces: 1 c2b4a2da
    decode/long@pieces: 4 44406394
    decode/lookalike@pieces: 15 c43b1b0e
    decode/near-repeat@pieces: 8 e09417ca
    decode/noise@pieces: 1 b3833119
    decode/one-byte@pieces: 17 cb7ced13
    decode/one-high-byte@pieces: 16 93d9454d
    decode/single-byte@pieces: 1 db31de8f
    decode/space-beside-text@pieces: 1 03ad222e
    decode/stringlike-data@pieces: 17 cf3fd288
    decode/three-groups@pieces: 16 7d031353
    decode/triplet-at-limit@pieces: 1 b868aa05
    decode/two-zero-digits@pieces: 1 50dd1d52
    decode/utf-8-data@pieces: 1 c648055b
    decode/zero-top-digit@pieces: 1 75444ef0
    decode/zeros-of-each-length@pieces: 17 8d0355ce
tested:

- spec: base45
  vector-digest: d8008e13b8a844a3
  vectors:
    decode: carry:18 dangling-at-each-length:30 dangling-character:28 dangling-far-in:1 digit-in-place-1:45 digit-in-place-2:45 digit-in-place-3:33 digit-run:45 edge-group:40 edge-group-in-each-lane:64 edge-tail:27 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 example-ab:1 example-base-45:1 example-hello:1 example-ietf:1 foreign-alone:48 foreign-at-end:96 foreign-at-start:96 foreign-byte:1055 foreign-byte-added:211 foreign-byte-in-block:211 foreign-far-in:3 foreign-in-each-gap:27 foreign-in-each-lane:96 foreign-in-each-place:66 framed:14 high-byte-in-text:1 high-bytes:1 leading-space:1 length:154 line-break:9 lone-character:45 long:13 long-run:2 lookalike:15 near-repeat:8 noise:1 one-byte:225 one-high-byte:31 overflow:24 overflow-at-each-length:30 overflow-before-tail:1 overflow-far-in:3 overflow-in-1-byte-tail:18 overflow-in-each-lane:66 overflow-top-digit:12 pair-just-over-limit:1 single-byte:1 space-beside-text:2 stringlike-data:24 tail-overflow-at-each-length:31 tail-top-digit:39 text-after-nul:1 three-groups:27 triplet-at-limit:1 triplet-just-over-limit:1 two-zero-digits:1 unicode-added:63 unicode-for-digit:63 unicode-for-digits:2 utf-8-data:1 zero-top-digit:1 zeros-of-each-length:30
  ways:
    decode: one-piece pieces
