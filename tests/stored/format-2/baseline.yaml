# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: 90421521367d04fd
findings:

- spec: base45-draft04
  clause: foreign-character
  cause: zero
  verdict: fail
  what: counts a character outside the alphabet as zero
  reason: Kept for old callers.
  cases:
    decode/foreign: 2 101da15d

- spec: base45-draft04
  clause: overflow
  cause: wrap
  verdict: warn
  what: wraps modulo 2^16
  reason: Kept for old callers.
  cases:
    decode/over: 2 b249cc04
tested:

- spec: base45-draft04
  vector-digest: 90421521367d04fd
  vectors:
    decode: foreign:4 over:2

- spec: base85-xml
  vector-digest: 90421521367d04fd
  vectors:
    encode-padded: zeros:1

- spec: safe85
  vector-digest: 90421521367d04fd
  vectors:
    decode: digit:3
    encode: digit:3
