format-version: 1
name: go
specs:
  base45:
    stream: go run basecheck_shim/shim.go basecheck_shim/protocol.go
