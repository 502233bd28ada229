name: go-base32
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/base32
install:
  from: goroot
  package: encoding/base32
  shim: go-encoding
specs:
  base32:
    stream: ./shim base32
    call: base32.StdEncoding
  base32hex:
    stream: ./shim base32hex
    call: base32.HexEncoding
promises:
  base32:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
  base32hex:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
reproducer:
  imports: import "encoding/base32"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base32.NewDecoder({codec}, {reader}))
  specs:
    base32: base32.StdEncoding
    base32hex: base32.HexEncoding
