# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
format-version: 1
vector-digest: b372b064be36a00a
findings:

- spec: z85
  clause: whitespace
  cause: ignore
  verdict: warn
  what: ignores all whitespace
  reason: ''
  cases:
    decode/line-feed-or-space: 1 90ac0910
    decode/whitespace-alone: 6 b429f0b0
    decode/whitespace-but-line-feed: 1 0e612c9b
    decode/whitespace-far-in: 6 0293ecf9
    decode/whitespace-group: 2 1aaaf1f9
    decode/whitespace-in-each-gap: 22 110bf7e2
    decode/wrapped-lines: 2 b26d8319
