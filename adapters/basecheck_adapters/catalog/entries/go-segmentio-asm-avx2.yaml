name: go-segmentio-asm-avx2
version: 1.2.1
language: Go
homepage: https://github.com/segmentio/asm
install:
  from: go
  package: github.com/segmentio/asm
  shim: go-segmentio-asm
  processor: AVX2
specs:
  base64:
    stream: ./shim base64
    call: base64.StdEncoding
  base64url:
    stream: ./shim base64url
    call: base64.URLEncoding
promises:
  base64:
    ignore: "\r\n"
    rejects: no
    source: the manual of Go's encoding/base64, with which its README calls it compatible
    summary: Its README calls it compatible with Go's own package, which ignores CR and LF.
  base64url:
    ignore: "\r\n"
    rejects: no
    source: the manual of Go's encoding/base64, with which its README calls it compatible
    summary: Its README calls it compatible with Go's own package, which ignores CR and LF.
departures:
  base64/groups/decode-writes-beyond-result@watched-output: Its manual says that Decode fills DecodedLen bytes.
  base64url/groups/decode-writes-beyond-result@watched-output: Its manual says that Decode fills DecodedLen bytes.
reproducer:
  imports: import "github.com/segmentio/asm/base64"
  encode: '{codec}.EncodeToString({bytes})'
  decode: '{codec}.DecodeString({string})'
  specs:
    base64: base64.StdEncoding
    base64url: base64.URLEncoding
