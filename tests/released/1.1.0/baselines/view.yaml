# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: d8008e13b8a844a3
findings:

- spec: z85
  clause: groups
  cause: encode-wrong-result@view
  verdict: fail
  what: encode gives a wrong result, only as a view into a larger buffer
  reason: ''
  cases:
    encode/above-sign-bit@view: 1 97d76055
    encode/carry@view: 8 5d0c1194
    encode/digit-in-place-1@view: 8 7644373e
    encode/digit-in-place-2@view: 8 47dacf8a
    encode/digit-in-place-3@view: 8 c2c6d926
    encode/digit-in-place-4@view: 8 2a809ac3
    encode/digit-in-place-5@view: 8 0e0c2412
    encode/digit-run@view: 8 f0aef8df
    encode/edge-group-in-each-lane@view: 8 cb1c9479
    encode/edge-group@view: 8 e068b8c9
    encode/every-byte-shifted-0@view: 1 84c1b1fd
    encode/every-byte-shifted-1@view: 1 d2bcdb04
    encode/every-byte-shifted-2@view: 1 789ffbb7
    encode/every-byte-shifted-3@view: 1 f44d450c
    encode/hello-world@view: 1 91a45f05
    encode/length@view: 9 8ef07257
    encode/long-run@view: 1 0c524b9b
    encode/long@view: 1 29e590e4
    encode/lookalike@view: 8 c7dd15a6
    encode/lower-case-first@view: 1 42eee039
    encode/near-repeat@view: 8 58bf30a0
    encode/noise@view: 1 874c5ba8
    encode/stringlike-data@view: 8 5c7b5ef7
    encode/three-groups@view: 8 3ff1ce19
    encode/z-is-a-digit@view: 1 9eee1891
    encode/zeros-of-each-length@view: 9 17233334
tested:

- spec: z85
  vector-digest: d8008e13b8a844a3
  vectors:
    encode: above-sign-bit:1 carry:39 digit-in-place-1:83 digit-in-place-2:85 digit-in-place-3:85 digit-in-place-4:85 digit-in-place-5:85 digit-run:85 edge-group:48 edge-group-in-each-lane:32 empty:1 every-byte-shifted-0:1 every-byte-shifted-1:1 every-byte-shifted-2:1 every-byte-shifted-3:1 hello-world:1 length:45 long:9 long-run:2 lookalike:19 lower-case-first:1 near-repeat:13 noise:1 one-byte:1 partial-group:34 partial-group-at-each-length:11 partial-stringlike:3 stringlike-data:24 three-groups:27 z-is-a-digit:1 zeros-of-each-length:30
  ways:
    encode: bytes bytearray view
