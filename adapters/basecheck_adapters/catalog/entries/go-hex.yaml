name: go-hex
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/hex
install:
  from: goroot
  package: encoding/hex
  shim: go-encoding
specs:
  base16:
    stream: ./shim base16
