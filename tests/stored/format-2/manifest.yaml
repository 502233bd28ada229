format-version: 1
name: stored
version: 1.0
language: Python
homepage: https://example.org/stored
build: "true"
specs:
  base45-draft04:
    decode: b45:decode
    text-type: str
    rejects-with: [ValueError, IndexError]
    readings: {tail-overflow: wrap}
    error-value: "ERROR:*"
  safe85:
    encode-cmd: basecheck encode safe85
    decode-cmd: [basecheck, decode, safe85]
    reject-exit-codes: [1]
  base85-xml:
    stream: basecheck serve
readings:
  base85-xml/whitespace: reject
