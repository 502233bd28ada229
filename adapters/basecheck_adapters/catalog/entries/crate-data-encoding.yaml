name: crate-data-encoding
version: 2.11.1
language: Rust
homepage: https://github.com/ia0/data-encoding
install:
  from: crates
  package: data-encoding
specs:
  base64:
    stream: ./shim base64
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
  base64-mime:
    stream: ./shim base64-mime
  base32:
    stream: ./shim base32
  base32hex:
    stream: ./shim base32hex
  base16:
    stream: ./shim base16
departures:
  base64-mime/whitespace: Its manual says that it ignores fewer characters than RFC 2045 asks.
reproducer:
  imports: use data_encoding::{codec};
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({bytes}).expect("rejected")'
  specs:
    base64: BASE64
    base64url: BASE64URL
    base64url-nopad: BASE64URL_NOPAD
    base64-mime: BASE64_MIME
    base32: BASE32
    base32hex: BASE32HEX
    base16: HEXUPPER
