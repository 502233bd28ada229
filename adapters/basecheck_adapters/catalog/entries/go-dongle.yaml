name: go-dongle
version: 1.3.0
language: Go
homepage: https://github.com/dromara/dongle
install:
  from: go
  package: github.com/dromara/dongle
specs:
  base45:
    stream: ./shim
    call: NewStdEncoder, NewStdDecoder, NewStreamEncoder, NewStreamDecoder
  base45-draft04:
    stream: ./shim
    call: NewStdEncoder, NewStdDecoder, NewStreamEncoder, NewStreamDecoder
reproducer:
  imports: import "github.com/dromara/dongle/coding/base45"
  encode: base45.NewStdEncoder().Encode({bytes})
  decode: base45.NewStdDecoder().Decode({bytes})
  decode-chunks: readAll(base45.NewStreamDecoder({reader}))
