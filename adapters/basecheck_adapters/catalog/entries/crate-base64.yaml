name: crate-base64
version: 0.23.1
language: Rust
homepage: https://github.com/marshallpierce/rust-base64
install:
  from: crates
  package: base64
specs:
  base64:
    stream: ./shim base64
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
