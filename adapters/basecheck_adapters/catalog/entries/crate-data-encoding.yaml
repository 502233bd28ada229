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
    call: data_encoding::BASE64
  base64url:
    stream: ./shim base64url
    call: data_encoding::BASE64URL
  base64url-nopad:
    stream: ./shim base64url-nopad
    call: data_encoding::BASE64URL_NOPAD
  base64-mime:
    stream: ./shim base64-mime
    call: data_encoding::BASE64_MIME
  base32:
    stream: ./shim base32
    call: data_encoding::BASE32
  base32hex:
    stream: ./shim base32hex
    call: data_encoding::BASE32HEX
  base16:
    stream: ./shim base16
    call: data_encoding::HEXUPPER
promises:
  base64-mime:
    ignore: "\r\n"
    foreign: reject
    wrap: 76
    line-ending: crlf
    source: the crate's documentation of BASE64_MIME and of wrapping
    summary: Its manual says that it writes lines of 76 characters, and ignores only CR and LF.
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
