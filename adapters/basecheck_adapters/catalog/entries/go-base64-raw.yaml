name: go-base64-raw
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/base64
install:
  from: goroot
  package: encoding/base64
  shim: go-encoding
specs:
  base64-nopad:
    stream: ./shim base64-nopad
    call: base64.RawStdEncoding
promises:
  base64-nopad:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
reproducer:
  imports: import "encoding/base64"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base64.NewDecoder({codec}, {reader}))
  specs:
    base64-nopad: base64.RawStdEncoding
