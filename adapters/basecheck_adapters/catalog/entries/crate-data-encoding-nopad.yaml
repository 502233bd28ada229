name: crate-data-encoding-nopad
version: 2.11.1
language: Rust
homepage: https://github.com/ia0/data-encoding
install:
  from: crates
  package: data-encoding
  shim: crate-data-encoding
specs:
  base64-nopad:
    stream: ./shim base64-nopad
    call: data_encoding::BASE64_NOPAD
  base32-nopad:
    stream: ./shim base32-nopad
    call: data_encoding::BASE32_NOPAD
  base32hex-nopad:
    stream: ./shim base32hex-nopad
    call: data_encoding::BASE32HEX_NOPAD
reproducer:
  imports: use data_encoding::{codec};
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({bytes}).expect("rejected")'
  specs:
    base64-nopad: BASE64_NOPAD
    base32-nopad: BASE32_NOPAD
    base32hex-nopad: BASE32HEX_NOPAD
