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
departures:
  ascii85-bare/foreign-character: Its manual says that control characters are ignored.
reproducer:
  imports: import "encoding/ascii85"
  encode: |
    text := make([]byte, ascii85.MaxEncodedLen({size}))
    text[:ascii85.Encode(text, {bytes})]
  decode: |
    data := make([]byte, 4*{size})
    size, _, err := ascii85.Decode(data, {bytes}, true)
    data[:size], err
  decode-chunks: readAll(ascii85.NewDecoder({reader}))
