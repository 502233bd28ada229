# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
format-version: 1
vector-digest: b372b064be36a00a
findings:

- spec: base45
  clause: foreign-character
  cause: zero
  verdict: fail
  what: counts a character outside the alphabet as zero
  reason: ''
  cases:
    decode/foreign-alone: 18 b945592b
    decode/foreign-at-end: 36 dd48bf5b
    decode/foreign-at-start: 36 7dab9160
    decode/foreign-byte: 230 04a1b1ca
    decode/foreign-byte-added: 46 153efe8f
    decode/foreign-byte-in-block: 46 69913fd8
    decode/foreign-far-in: 3 40a70114
    decode/foreign-in-each-gap: 27 d73643cd
    decode/foreign-in-each-lane: 96 f76d0bdb
    decode/foreign-in-each-place: 22 230dba91
    decode/framed: 6 43928670
    decode/line-break: 6 bfb9f41c
    decode/text-after-nul: 1 5203ccb0

- spec: base45
  clause: overflow
  cause: wrap
  verdict: fail
  what: wraps modulo 2^16
  also:
  - tail-overflow
  reason: ''
  cases:
    decode/overflow: 24 aa10abce
    decode/overflow-at-each-length: 30 9c70ac75
    decode/overflow-before-tail: 1 b35a9528
    decode/overflow-far-in: 3 99864ba7
    decode/overflow-in-1-byte-tail: 18 f24ab9ac
    decode/overflow-in-each-lane: 66 e3364e9f
    decode/overflow-top-digit: 12 a61b645b
    decode/pair-just-over-limit: 1 53d7f91a
    decode/tail-overflow-at-each-length: 31 9b69d5e9
    decode/tail-top-digit: 39 4780bba9
    decode/triplet-just-over-limit: 1 06a2aa5e

- spec: base45-draft04
  clause: foreign-character
  cause: zero
  verdict: fail
  what: counts a character outside the alphabet as zero
  reason: ''
  cases:
    decode/foreign-alone: 18 7e5d5c39
    decode/foreign-at-end: 36 d79a1a28
    decode/foreign-at-start: 36 3d875138
    decode/foreign-byte: 230 bc06cdb5
    decode/foreign-byte-added: 46 b8088172
    decode/foreign-byte-in-block: 46 6d9ccb75
    decode/foreign-far-in: 3 bb5ee5d1
    decode/foreign-in-each-gap: 27 5d51fdbc
    decode/foreign-in-each-lane: 96 9e07a0fe
    decode/foreign-in-each-place: 22 f669f595
    decode/framed: 6 b9a71699
    decode/line-break: 6 b01b7235
    decode/text-after-nul: 1 c37f894c

- spec: base45-draft04
  clause: overflow
  cause: wrap
  verdict: warn
  what: wraps modulo 2^16
  reason: ''
  cases:
    decode/overflow: 24 0232a200
    decode/overflow-at-each-length: 30 b60a8cce
    decode/overflow-before-tail: 1 7728de4a
    decode/overflow-far-in: 3 fea0a755
    decode/overflow-in-each-lane: 66 8bbacdf3
    decode/overflow-top-digit: 12 6ff54f2d
    decode/triplet-just-over-limit: 1 64ab6b29

- spec: base45-draft04
  clause: tail-overflow
  cause: wrap
  verdict: warn
  what: wraps modulo 256
  reason: ''
  cases:
    decode/overflow-in-1-byte-tail: 18 27f4b642
    decode/pair-just-over-limit: 1 a897a834
    decode/tail-overflow-at-each-length: 31 78a31172
    decode/tail-top-digit: 39 665a2936
