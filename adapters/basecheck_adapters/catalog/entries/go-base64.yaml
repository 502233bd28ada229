name: go-base64
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/base64
install:
  from: goroot
  package: encoding/base64
  shim: go-encoding
specs:
  base64:
    stream: ./shim base64
    call: base64.StdEncoding
  base64url:
    stream: ./shim base64url
    call: base64.URLEncoding
  base64url-nopad:
    stream: ./shim base64url-nopad
    call: base64.RawURLEncoding
promises:
  base64:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
  base64url:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
  base64url-nopad:
    ignore: "\r\n"
    source: the package's documentation of Decode and DecodeString
    summary: Its manual says that CR and LF are ignored.
departures:
  base64/groups/decode-writes-beyond-result@watched-output: Its manual lets Decode write up to DecodedLen bytes.
  base64url/groups/decode-writes-beyond-result@watched-output: Its manual lets Decode write up to DecodedLen bytes.
reproducer:
  imports: import "encoding/base64"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base64.NewDecoder({codec}, {reader}))
  specs:
    base64: base64.StdEncoding
    base64url: base64.URLEncoding
    base64url-nopad: base64.RawURLEncoding
