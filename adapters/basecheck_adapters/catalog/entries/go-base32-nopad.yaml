name: go-base32-nopad
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/base32
install:
  from: goroot
  package: encoding/base32
  shim: go-encoding
specs:
  base32-nopad:
    stream: ./shim base32-nopad
    call: base32.StdEncoding.WithPadding(base32.NoPadding)
  base32hex-nopad:
    stream: ./shim base32hex-nopad
    call: base32.HexEncoding.WithPadding(base32.NoPadding)
promises:
  base32-nopad:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
  base32hex-nopad:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
reproducer:
  imports: import "encoding/base32"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base32.NewDecoder({codec}, {reader}))
  specs:
    base32-nopad: base32.StdEncoding.WithPadding(base32.NoPadding)
    base32hex-nopad: base32.HexEncoding.WithPadding(base32.NoPadding)
