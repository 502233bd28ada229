name: go-base64-strict
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/base64
install:
  from: goroot
  package: encoding/base64
  shim: go-encoding
specs:
  base64:
    stream: ./shim base64 strict
    call: base64.StdEncoding.Strict()
  base64url:
    stream: ./shim base64url strict
    call: base64.URLEncoding.Strict()
  base64url-nopad:
    stream: ./shim base64url-nopad strict
    call: base64.RawURLEncoding.Strict()
promises:
  base64:
    ignore: "\r\n"
    readings: {spare-bits: reject}
    source: the package's documentation of Decode and Strict
    summary: Its manual says that CR and LF are ignored, and that spare bits must be zero.
  base64url:
    ignore: "\r\n"
    readings: {spare-bits: reject}
    source: the package's documentation of Decode and Strict
    summary: Its manual says that CR and LF are ignored, and that spare bits must be zero.
  base64url-nopad:
    ignore: "\r\n"
    readings: {spare-bits: reject}
    source: the package's documentation of Decode and Strict
    summary: Its manual says that CR and LF are ignored, and that spare bits must be zero.
departures:
  base64/groups/decode-writes-beyond-result@watched-output: Its manual lets Decode write up to DecodedLen bytes.
  base64url/groups/decode-writes-beyond-result@watched-output: Its manual lets Decode write up to DecodedLen bytes.
reproducer:
  imports: import "encoding/base64"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base64.NewDecoder({codec}, {reader}))
  specs:
    base64: base64.StdEncoding.Strict()
    base64url: base64.URLEncoding.Strict()
    base64url-nopad: base64.RawURLEncoding.Strict()
