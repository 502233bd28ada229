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
    call: hex.EncodeToString, DecodeString, NewEncoder, NewDecoder
promises:
  base16:
    readings: {output-case: lower}
    source: the package's documentation of NewEncoder and Decode
    summary: Its manual says that it writes lower case.
reproducer:
  imports: import "encoding/hex"
  encode: hex.EncodeToString({bytes})
  decode: hex.DecodeString({string})
  decode-chunks: readAll(hex.NewDecoder({reader}))
