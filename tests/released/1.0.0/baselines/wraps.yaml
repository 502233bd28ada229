# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
format-version: 1
vector-digest: b372b064be36a00a
findings:

- spec: base45
  clause: overflow
  cause: wrap
  verdict: fail
  what: wraps modulo 2^16
  reason: ''
  cases:
    decode/overflow: 24 aa10abce
    decode/overflow-at-each-length: 30 9c70ac75
    decode/overflow-before-tail: 1 b35a9528
    decode/overflow-far-in: 3 99864ba7
    decode/overflow-in-each-lane: 66 e3364e9f
    decode/overflow-top-digit: 12 a61b645b
    decode/triplet-just-over-limit: 1 06a2aa5e
