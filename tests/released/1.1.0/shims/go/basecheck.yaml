format-version: 1
name: library
build: go build -o basecheck_shim/shim basecheck_shim/shim.go basecheck_shim/protocol.go
specs:
  base45:
    stream: ./basecheck_shim/shim
