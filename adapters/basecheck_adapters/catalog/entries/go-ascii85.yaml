name: go-ascii85
version: 1.26.8
language: Go
homepage: https://pkg.go.dev/encoding/ascii85
install:
  from: goroot
  package: encoding/ascii85
  shim: go-encoding
specs:
  ascii85-bare:
    stream: ./shim ascii85-bare
    call: ascii85.Encode; n, _, err := ascii85.Decode(dst, src, true)
promises:
  ascii85-bare:
    ignore: "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f\
      \x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\x20"
    source: the package's documentation of Decode
    summary: Its manual says that spaces and control characters are ignored.
departures:
  # The promise does not cover it, since a few of its texts also overflow. That is a finding of its own.
  ascii85-bare/foreign-character/ignore-controls: Its manual says that control characters are ignored.
reproducer:
  imports: import "encoding/ascii85"
  encode: |
    text := make([]byte, ascii85.MaxEncodedLen({size}))
    text[:ascii85.Encode(text, {bytes})]
  decode: |
    data := make([]byte, 4*{size})
    size, _, err := ascii85.Decode(data, {bytes}, true)
    data[:size], err
  decode-result-size: |
    data := make([]byte, {room})
    size, _, err := ascii85.Decode(data, {bytes}, true)
    data[:size], err
  decode-chunks: readAll(ascii85.NewDecoder({reader}))
