# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
format-version: 1
vector-digest: b372b064be36a00a
findings:

- spec: safe85l
  clause: foreign-character
  cause: other
  verdict: warn
  what: gives a result that matches no listed reading
  reason: ''
  cases:
    decode/foreign-at-start: 144 263f919c
    decode/foreign-byte: 1002 24e51ab0
    decode/foreign-byte-added: 167 3c199f87
    decode/foreign-in-each-place: 100 7fc97e81
    decode/foreign-in-each-tail: 18 251b089b
    decode/foreign-in-field: 30 bed32f2a
    decode/framed: 5 e996677c
    decode/unicode-added: 42 683ada15
    decode/unicode-for-digit: 63 16adee87
    decode/unicode-for-digits: 3 5f86efb8

- spec: safe85l
  clause: length-character
  cause: decode-accepts-invalid
  verdict: fail
  what: decode accepts input that must be rejected
  reason: ''
  cases:
    decode/high-character-continues: 3 db1cdb0b
    decode/high-character-ends-field: 21 3bf32d62
    decode/high-character-second: 4 c6e37b71
    decode/high-character-skipped: 1 d457c08d
    decode/high-character-whole: 2 acb56cd6

- spec: safe85l
  clause: length-field
  cause: decode-wrong-result
  verdict: fail
  what: decode gives a wrong result
  also:
  - alphabet
  - groups
  - tail
  - whitespace
  reason: ''
  cases:
    decode/carry: 39 a212abb9
    decode/digit-in-place-1: 83 623422d0
    decode/digit-in-place-2: 85 ecf48de6
    decode/digit-in-place-3: 85 ea96765f
    decode/digit-in-place-4: 85 c2374db4
    decode/digit-in-place-5: 85 f4c4eca5
    decode/digit-run: 85 7ff19afd
    decode/digit-run-in-2-byte-tail: 85 433ce62f
    decode/digit-run-in-3-byte-tail: 85 a2492576
    decode/edge-group: 48 3b946f0c
    decode/edge-tail: 29 c00e0630
    decode/edge-tail-after-group: 29 c2acccdd
    decode/example: 1 193ce76b
    decode/example-fields: 3 3b8f2d3b
    decode/length-32n: 2 0a462d29
    decode/length-4n-plus-0: 19 f1266cb2
    decode/length-4n-plus-1: 20 b206c7b0
    decode/length-4n-plus-2: 19 729a7534
    decode/length-4n-plus-3: 19 ee50b124
    decode/lookalike: 16 86804d98
    decode/near-repeat: 13 e49337cb
    decode/one-byte: 255 ede5f9d8
    decode/one-high-byte: 1 a7fd5d9f
    decode/same-groups: 3 780345bd
    decode/stringlike-data: 24 51f00fc3
    decode/top-digit-of-2-byte-tail: 10 461abb85
    decode/top-digit-of-3-byte-tail: 28 68b19ce3
    decode/whitespace-everywhere: 1 a8189782
    decode/whitespace-group: 4 a46d3010
    decode/whitespace-in-1-byte-tail: 8 2a63f6d1
    decode/whitespace-in-2-byte-tail: 8 0b93dd33
    decode/whitespace-in-3-byte-tail: 8 ba2d9513
    decode/whitespace-in-each-gap: 56 939ce85a
    decode/whitespace-run: 20 ca4fa739
    decode/zeros-of-each-length: 19 413177a4

- spec: safe85l
  clause: overflow
  cause: decode-accepts-invalid
  verdict: fail
  what: decode accepts input that must be rejected
  reason: ''
  cases:
    decode/overflow: 32 1125bc24
    decode/overflow-at-each-length: 12 21730a20
    decode/overflow-before-tail: 1 1ee8d85a
    decode/overflow-with-whitespace: 6 32506784

- spec: safe85l
  clause: padded-length
  cause: other
  verdict: warn
  what: gives a result that matches no listed reading
  reason: ''
  cases:
    decode/padded-length: 18 d0b2aa56

- spec: safe85l
  clause: surplus-data
  cause: other
  verdict: warn
  what: gives a result that matches no listed reading
  reason: ''
  cases:
    decode/foreign-alone: 36 045a96e9
    decode/foreign-at-end: 144 6997c61d
    decode/framed: 3 e2f9ab85
    decode/surplus: 42 a06de251
    decode/surplus-chunk: 85 8f496d36
    decode/text-after-nul: 1 0b77dadf
    decode/unicode-added: 21 beb3f3e7

- spec: safe85l
  clause: tail-overflow
  cause: other
  verdict: warn
  what: gives a result that matches no listed reading
  reason: ''
  cases:
    decode/overflow-in-1-byte-tail: 18 83f510f7
    decode/overflow-in-2-byte-tail: 21 53b13857
    decode/overflow-in-3-byte-tail: 24 d5b26921
    decode/tail-overflow-at-each-length: 12 9d6d046d

- spec: safe85l
  clause: truncation
  cause: decode-accepts-invalid
  verdict: fail
  what: decode accepts input that must be rejected
  reason: ''
  cases:
    decode/cut-anywhere: 42 bc822700
    decode/huge-character-count: 2 d7715147
    decode/huge-length: 54 91e3fc54
    decode/length-counts-bytes: 1 c0c3502d
    decode/one-byte-short: 11 e3da39bc
    decode/padded-length-cut-short: 1 730d3b3b
    decode/too-few-bytes: 14 20ddbde1
    decode/whitespace-for-data: 4 fd5a7f0a

- spec: safe85l
  clause: unended-length
  cause: decode-accepts-invalid
  verdict: fail
  what: decode accepts input that must be rejected
  reason: ''
  cases:
    decode/field-cut-short: 32 48189479
    decode/field-never-ends: 24 d6cd3a02
    decode/no-field: 3 341217cf
