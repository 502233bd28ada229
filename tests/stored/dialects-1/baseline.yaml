# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
format-version: 2
vector-digest: ''
findings:

- spec: no-z
  clause: zero-compression
  cause: encode-wrong-result
  verdict: fail
  what: encode gives a wrong result
  also:
  - groups
  reason: ''
  cases:
    encode/z-flood: 1 1b3dd261
tested:

- spec: licence-key
  vector-digest: 0c815a84b738c10f
  vectors:
    decode: examples:7
    encode: examples:7

- spec: no-z
  vector-digest: e0fea2bfedde151f
  vectors:
    encode: z-flood:1
