format-version: 1
name: stored
dialects:
  - licence-key.yaml
  - {id: no-z, of: ascii85-bare, zero-group: no}
specs:
  licence-key: {stream: basecheck serve licence-key.yaml}
  no-z: {encode-cmd: basecheck encode ascii85-bare}
