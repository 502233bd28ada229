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
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
departures:
  base64/line-break: Its manual says that CR and LF are ignored.
  base64url/line-break: Its manual says that CR and LF are ignored.
  base64url-nopad/line-break: Its manual says that CR and LF are ignored.
reproducer:
  imports: import "encoding/base64"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  decode-chunks: readAll(base64.NewDecoder({codec}, {reader}))
  specs:
    base64: base64.StdEncoding
    base64url: base64.URLEncoding
    base64url-nopad: base64.RawURLEncoding
